#include "core/analysis/chain.h"

namespace scatterflow {
namespace {

struct State {
    Complex voltage;
    Complex current; ///< Towards the load
};

/// A series block keeps the current and a shunt block the voltage, so a straight line between the two states follows
/// the circle that a Smith chart shows for it. Any other block jumps.
std::vector<State> statesThrough(const WaveField& field, PinIndex entry, std::size_t drive)
{
    const PinWaves in = field.at(entry, drive);
    const PinWaves out = field.at({entry.block, 1 - entry.pin}, drive);
    const State near{in.voltage(), in.current()};
    const State far{out.voltage(), -out.current()};
    const auto agree = [](Complex a, Complex b) { return std::abs(a - b) <= 1e-9 * std::abs(a); };
    const std::optional<LineWaves> line = field.line(entry.block, drive);
    if (!line && !agree(near.voltage, far.voltage) && !agree(near.current, far.current))
        return {far, near};

    const int steps =
        line ? std::clamp(static_cast<int>(std::min(std::abs(line->propagation.imag()), 100.0) * 40), 40, 2000) : 200;
    std::vector<State> states;
    for (int step = 0; step <= steps; ++step) {
        const double share = static_cast<double>(step) / steps;
        if (line) {
            const double position = entry.pin == 0 ? 1 - share : share;
            states.push_back({line->at(position).voltage(), (entry.pin == 0 ? 1.0 : -1.0) * line->currentAt(position)});
        } else {
            states.push_back({far.voltage + share * (near.voltage - far.voltage),
                              far.current + share * (near.current - far.current)});
        }
    }
    return states;
}

} // namespace

std::vector<ChainArc> traceChain(const WaveField& field, std::size_t drive)
{
    const Netlist& netlist = field.graph().netlist;
    std::vector<ChainArc> arcs;
    if (drive >= netlist.ports.size() || !netlist.branches.empty())
        return {};
    const Complex reference = field.impedanceOf(drive);
    for (PinIndex pin{netlist.ports[drive], 0};;) {
        const std::vector<PinIndex>& net = netlist.nets.pins[netlist.nets.netOf(pin)];
        const PinIndex entry = net.front() == pin ? net.back() : net.front();
        if (net.size() > 2 || netlist.nets.pinCount(entry.block) > 2)
            return {};
        if (net.size() == 1 || netlist.nets.pinCount(entry.block) == 1)
            break;
        ChainArc& arc = arcs.emplace_back(ChainArc{netlist.ids[entry.block], {}});
        for (const auto& [voltage, current] : statesThrough(field, entry, drive)) {
            if (const Complex r = (voltage - std::conj(reference) * current) / (voltage + reference * current);
                isFinite(r))
                arc.reflections.push_back(r);
        }
        pin = {entry.block, 1 - entry.pin};
    }
    std::erase_if(arcs, [](const ChainArc& arc) { return arc.reflections.empty(); });
    std::ranges::reverse(arcs);
    return arcs;
}

} // namespace scatterflow
