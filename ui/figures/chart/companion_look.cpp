#include "ui/figures/chart/companion_look.h"

#include "core/tr.h"

namespace scatterflow {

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
    const auto members = static_cast<double>(std::ranges::count(companions, kind, &Companion::kind));
    return {Qt::SolidLine, 0.2 + 0.5 * static_cast<double>(earlier + 1) / members, 1, {}};
}

QString describeFamily(const std::vector<Companion>& companions)
{
    QStringList labels;
    for (const Companion& companion : companions) {
        if (companion.kind == Companion::Kind::Family)
            labels << companion.label;
    }
    return labels.isEmpty() ? QString() : Tr::tr("thin: %1 (pale) to %2").arg(labels.front(), labels.back());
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
    if (const QString family = describeFamily(companions); !family.isEmpty())
        legend.push_back({QPen(withAlpha(colours.ink, 0.4), 1), family.simplified().left(70)});
}

} // namespace scatterflow
