#include "core/analysis/comparisons.h"

namespace scatterflow {
namespace {

/// Magnitudes alone cannot be referred to other impedances. An entry that the file lacks is undefined.
SweepResult withPhases(const NetworkData& data, double radians)
{
    SweepResult result = asResult(data, {});
    for (std::size_t entry = 0; entry < data.entries(); ++entry) {
        double phase = radians * static_cast<double>(1 + entry * entry);
        for (Complex& value : result.trace(entry / data.ports(), entry % data.ports())) {
            value = data.alwaysZero[entry] ? Complex(undefined) : std::polar(std::abs(value), phase);
            phase += radians;
        }
    }
    return result;
}

} // namespace

const WaveNames& Curves::waves() const
{
    static const WaveNames none;
    return network ? network->graph.netlist.waves : none;
}

std::vector<Comparison> overlaysOf(const Diagram& diagram, const std::vector<double>& references,
                                   const std::vector<double>& reactances)
{
    std::vector<Comparison> overlays;
    for (const Embedded& overlay : diagram.view.overlays) {
        const NetworkData& data = *overlay.data;
        const auto result = std::make_shared<const SweepResult>(data.hasPhases ? asResult(data, references, reactances)
                                                                               : withPhases(data, 0));
        overlays.push_back({Comparison::Kind::Overlay, data.name(), result});
        if (!data.hasPhases)
            overlays.back().turned = std::make_shared<const SweepResult>(withPhases(data, 1));
    }
    return overlays;
}

} // namespace scatterflow
