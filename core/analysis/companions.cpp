#include "core/analysis/companions.h"

namespace scatterflow {

const WaveNames& Curves::waves() const
{
    static const WaveNames none;
    return network ? network->graph.netlist.waves : none;
}

std::vector<Companion> overlaysOf(const Diagram& diagram, const std::vector<double>& references,
                                  const std::vector<double>& reactances)
{
    std::vector<Companion> overlays;
    for (const Embedded& overlay : diagram.view.overlays)
        overlays.push_back({Companion::Kind::Overlay, overlay.data->name(),
                            std::make_shared<const SweepResult>(asResult(*overlay.data, references, reactances))});
    return overlays;
}

} // namespace scatterflow
