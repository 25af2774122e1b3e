#include "ui/figures/chart/companion_look.h"

#include "core/tr.h"

#include <array>

namespace scatterflow {
namespace {

/// Each family's members, as places among the companions.
std::vector<std::vector<std::size_t>> familiesAmong(const std::vector<Companion>& companions)
{
    std::vector<std::vector<std::size_t>> families;
    for (std::size_t index = 0; index < companions.size(); ++index) {
        if (companions[index].kind != Companion::Kind::Family)
            continue;
        if (families.empty() || companions[families.back().front()].family != companions[index].family)
            families.emplace_back();
        families.back().push_back(index);
    }
    return families;
}

CompanionLook lookOfFamily(std::size_t family, double strength)
{
    const std::array<CompanionLook, 3> looks{{{Qt::SolidLine, strength, 1, "───"},
                                              {Qt::DashDotDotLine, strength, 1.4, "─··─"},
                                              {Qt::DotLine, strength, 1.4, "┈┈┈"}}};
    return looks.at(family % looks.size());
}

QString rangeOfFamily(const std::vector<Companion>& companions, const std::vector<std::size_t>& members, bool isAlone)
{
    return (isAlone ? Tr::tr("thin: %1 (pale) to %2") : Tr::tr("%1 (pale) to %2"))
        .arg(companions[members.front()].label, companions[members.back()].label.section(" = ", -1));
}

} // namespace

QPen tracePen(const Theme& colours, std::size_t colour, Qt::PenStyle style, std::size_t place)
{
    if (!colours.monochrome)
        return {colours.series(colour), 2, style};
    return {colours.ink, place % 10 >= 5 ? 1.0 : 2.0, static_cast<Qt::PenStyle>(1 + place % 5)};
}

// Without colours, the dashes stay with the trace, and a companion shows by being grey.
QPen CompanionLook::penBeside(QPen present, const Theme& colours) const
{
    present.setColor(withAlpha(present.color(), colours.monochrome ? strength / 2 : strength));
    present.setWidthF(colours.monochrome ? width : width * present.widthF() / 2);
    if (!colours.monochrome)
        present.setStyle(style);
    return present;
}

CompanionLook lookOf(const std::vector<Companion>& companions, std::size_t index)
{
    const Companion::Kind kind = companions[index].kind;
    const auto earlier = std::ranges::count(std::span(companions).first(index), kind, &Companion::kind);
    if (kind == Companion::Kind::Frozen)
        return {Qt::DashLine, 0.6, 1, "╌╌"};
    if (kind == Companion::Kind::Overlay)
        return earlier % 2 == 0 ? CompanionLook{Qt::DotLine, 1, 2, "····"}
                                : CompanionLook{Qt::DashDotLine, 1, 1, "–·–·"};
    const std::vector<std::vector<std::size_t>> families = familiesAmong(companions);
    const auto family = std::ranges::find_if(families, [&](const auto& members) { return members.back() >= index; });
    const double share = static_cast<double>(index - family->front() + 1) / static_cast<double>(family->size());
    return lookOfFamily(static_cast<std::size_t>(family - families.begin()), 0.2 + 0.5 * share);
}

QStringList describeFamilies(const std::vector<Companion>& companions)
{
    const std::vector<std::vector<std::size_t>> families = familiesAmong(companions);
    QStringList texts;
    for (const std::vector<std::size_t>& members : families) {
        const QString sample = families.size() > 1 ? lookOf(companions, members.back()).sample + u' ' : QString();
        texts << sample + rangeOfFamily(companions, members, families.size() == 1);
    }
    return texts;
}

void addCompanionKeys(std::vector<Chart::Key>& legend, const std::vector<Companion>& companions, const Theme& colours,
                      bool needsPhases)
{
    for (std::size_t index = 0; index < companions.size(); ++index) {
        if (needsPhases && companions[index].turned)
            continue;
        const QString label = companions[index].label.simplified().left(50);
        if (companions[index].kind != Companion::Kind::Family && (legend.empty() || legend.back().before != label))
            legend.push_back({lookOf(companions, index).penBeside({colours.ink, 2}, colours), label});
    }
    const std::vector<std::vector<std::size_t>> families = familiesAmong(companions);
    for (const std::vector<std::size_t>& members : families)
        legend.push_back({lookOf(companions, members.back()).penBeside({colours.ink, 2}, colours),
                          rangeOfFamily(companions, members, families.size() == 1).simplified().left(70)});
}

} // namespace scatterflow
