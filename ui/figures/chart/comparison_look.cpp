#include "ui/figures/chart/comparison_look.h"

#include "core/tr.h"

#include <array>

namespace scatterflow {
namespace {

/// Each family's members, as places among the comparisons.
std::vector<std::vector<std::size_t>> familiesAmong(const std::vector<Comparison>& comparisons)
{
    std::vector<std::vector<std::size_t>> families;
    for (std::size_t index = 0; index < comparisons.size(); ++index) {
        if (comparisons[index].kind != Comparison::Kind::Family)
            continue;
        if (families.empty() || comparisons[families.back().front()].family != comparisons[index].family)
            families.emplace_back();
        families.back().push_back(index);
    }
    return families;
}

ComparisonLook lookOfFamily(std::size_t family, double strength)
{
    const std::array<ComparisonLook, 3> looks{{{Qt::SolidLine, strength, 1, "───"},
                                               {Qt::DashDotDotLine, strength, 1.4, "─··─"},
                                               {Qt::DotLine, strength, 1.4, "┈┈┈"}}};
    return looks.at(family % looks.size());
}

QString rangeOfFamily(const std::vector<Comparison>& comparisons, const std::vector<std::size_t>& members, bool isAlone)
{
    return (isAlone ? Tr::tr("thin: %1 (pale) to %2") : Tr::tr("%1 (pale) to %2"))
        .arg(comparisons[members.front()].label, comparisons[members.back()].label.section(" = ", -1));
}

} // namespace

QPen tracePen(const Theme& colours, std::size_t colour, Qt::PenStyle style, std::size_t place)
{
    if (!colours.monochrome)
        return {colours.series(colour), 2, style};
    return {colours.ink, place % 10 >= 5 ? 1.0 : 2.0, static_cast<Qt::PenStyle>(1 + place % 5)};
}

// Without colours, the dashes stay with the trace, and a comparison shows by being grey.
QPen ComparisonLook::penBeside(QPen present, const Theme& colours) const
{
    present.setColor(withAlpha(present.color(), colours.monochrome ? strength / 2 : strength));
    present.setWidthF(colours.monochrome ? width : width * present.widthF() / 2);
    if (!colours.monochrome)
        present.setStyle(style);
    return present;
}

ComparisonLook lookOf(const std::vector<Comparison>& comparisons, std::size_t index)
{
    const Comparison::Kind kind = comparisons[index].kind;
    const auto earlier = std::ranges::count(std::span(comparisons).first(index), kind, &Comparison::kind);
    if (kind == Comparison::Kind::Frozen)
        return earlier % 2 == 0 ? ComparisonLook{Qt::DashLine, 0.6, 1, "╌╌"}
                                : ComparisonLook{Qt::DotLine, 0.6, 1.4, "┄┄"};
    if (kind == Comparison::Kind::Overlay)
        return earlier % 2 == 0 ? ComparisonLook{Qt::DotLine, 1, 2, "····"}
                                : ComparisonLook{Qt::DashDotLine, 1, 1, "–·–·"};
    const std::vector<std::vector<std::size_t>> families = familiesAmong(comparisons);
    const auto family = std::ranges::find_if(families, [&](const auto& members) { return members.back() >= index; });
    const double share = static_cast<double>(index - family->front() + 1) / static_cast<double>(family->size());
    return lookOfFamily(static_cast<std::size_t>(family - families.begin()), 0.2 + 0.5 * share);
}

QStringList describeFamilies(const std::vector<Comparison>& comparisons)
{
    const std::vector<std::vector<std::size_t>> families = familiesAmong(comparisons);
    QStringList texts;
    for (const std::vector<std::size_t>& members : families) {
        const QString sample = families.size() > 1 ? lookOf(comparisons, members.back()).sample + u' ' : QString();
        texts << sample + rangeOfFamily(comparisons, members, families.size() == 1);
    }
    return texts;
}

void addComparisonKeys(std::vector<Chart::Key>& legend, const std::vector<Comparison>& comparisons,
                       const Theme& colours, bool needsPhases)
{
    for (std::size_t index = 0; index < comparisons.size(); ++index) {
        if (needsPhases && comparisons[index].turned)
            continue;
        const QString label = comparisons[index].label.simplified().left(50);
        if (comparisons[index].kind != Comparison::Kind::Family && (legend.empty() || legend.back().before != label))
            legend.push_back({lookOf(comparisons, index).penBeside({colours.ink, 2}, colours), label});
    }
    const std::vector<std::vector<std::size_t>> families = familiesAmong(comparisons);
    for (const std::vector<std::size_t>& members : families)
        legend.push_back({lookOf(comparisons, members.back()).penBeside({colours.ink, 2}, colours),
                          rangeOfFamily(comparisons, members, families.size() == 1).simplified().left(70)});
}

} // namespace scatterflow
