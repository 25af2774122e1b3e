#include "ui/drawing/companions.h"

#include "core/edit/tuning.h"
#include "core/solve/sweep.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {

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

std::vector<Tuning> familiesOf(const Diagram& diagram)
{
    std::vector<Tuning> families;
    std::ranges::copy_if(diagram.view.sliders, std::back_inserter(families),
                         [](const Tuning& slider) { return slider.steps > 1; });
    return families;
}

std::vector<Companion> solveFamilies(const Diagram& diagram, const std::stop_token& stop)
{
    std::vector<Companion> family;
    for (const Tuning& slider : familiesOf(diagram)) {
        const std::optional<NamedConstant> present = tunedValue(diagram, slider.target);
        for (int step = 0; present && step < slider.steps && !stop.stop_requested(); ++step) {
            Diagram variant = diagram;
            const double value = std::lerp(slider.from, slider.to, static_cast<double>(step) / (slider.steps - 1));
            tune(variant, slider.target, value);
            if (Solution solution = solve(variant, {.stop = stop}); solution.result.points() > 0)
                family.push_back(
                    {Companion::Kind::Family,
                     describeTarget(diagram, slider.target) + " = " + formatQuantity(value, present->quantity, 3),
                     std::make_shared<const SweepResult>(std::move(solution.result))});
        }
    }
    return family;
}

std::vector<Companion> overlaysOf(const Diagram& diagram, const std::vector<double>& references)
{
    std::vector<Companion> overlays;
    for (const Embedded& overlay : diagram.view.overlays)
        overlays.push_back({Companion::Kind::Overlay, overlay.data->name(),
                            std::make_shared<const SweepResult>(asResult(*overlay.data, references))});
    return overlays;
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

} // namespace scatterflow
