#include "core/solve/tangent.h"

#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// Each path x → y becomes x → y, x′ → y′, and two that lead from x to y′.
constexpr std::size_t updatesPerUpdate = 4;

/// Sweeps a network's tangent by ln(f + offset). The offset gives that a meaning at 0 Hz.
class FrequencyTangent {
public:
    FrequencyTangent(const Network& network, double offset, const SweepOptions& options)
        : m_offset(offset), m_options{.threads = options.threads, .stop = options.stop},
          m_tangent(tangentOf(network, [offset](Term input) {
              return input.id() == Tape::frequency ? std::optional(input + offset) : std::nullopt;
          }))
    {
    }

    [[nodiscard]] SweepResult at(const std::vector<double>& frequencies) const
    {
        Problems gaps; // They are NaN in the result, and no fault of the diagram.
        SweepResult slopes = sweep(m_tangent, frequencies, gaps, m_options);
        for (std::size_t entry = 0; entry < slopes.ports() * slopes.ports(); ++entry) {
            const std::span<Complex> values = slopes.trace(entry / slopes.ports(), entry % slopes.ports());
            for (std::size_t point = 0; point < values.size(); ++point)
                values[point] /= frequencies[point] + m_offset;
        }
        return slopes;
    }

    /// Where a part is an ideal open, as a capacitor at 0 Hz, the chain rule meets 0·∞ although S is smooth. There the
    /// derivative is the limit from above, if two frequencies a hair higher agree on it.
    void fillWithLimits(SweepResult& slopes, const std::vector<std::size_t>& points) const
    {
        constexpr double hair = 1e-7;
        std::vector<double> beside;
        for (const std::size_t point : points) {
            const double frequency = slopes.frequencies()[point];
            for (const double steps : {1, 2})
                beside.push_back(frequency + steps * hair * (frequency + m_offset));
        }
        const SweepResult near = at(beside);
        for (std::size_t entry = 0; entry < near.ports() * near.ports(); ++entry) {
            const std::size_t row = entry / near.ports();
            const std::size_t column = entry % near.ports();
            for (std::size_t i = 0; i < points.size(); ++i) {
                const Complex nearer = near.trace(row, column)[2 * i];
                const Complex farther = near.trace(row, column)[2 * i + 1];
                const double scale = std::abs(nearer) + 1 / (beside[2 * i] + m_offset);
                if (std::abs(nearer - farther) < 1e-3 * scale)
                    slopes.trace(row, column)[points[i]] = 2.0 * nearer - farther;
            }
        }
    }

private:
    double m_offset;
    SweepOptions m_options;
    Network m_tangent;
};

double offsetFor(const std::vector<double>& frequencies)
{
    constexpr double withoutSweep = 1e6;
    if (std::ranges::find(frequencies, 0.0) == frequencies.end())
        return 0;
    const auto first = std::ranges::find_if(frequencies, [](double frequency) { return frequency > 0; });
    return first == frequencies.end() ? withoutSweep : *first;
}

} // namespace

Network tangentOf(const Network& network, const std::function<std::optional<Term>(Term input)>& seed)
{
    Network tangent{network.graph, {}};
    FlowGraph& graph = tangent.graph;
    Tape& tape = graph.netlist.tape;
    const std::vector<Branch>& branches = network.plan.branches;
    std::vector<TermId> gains(branches.size());
    std::ranges::transform(branches, gains.begin(), &Branch::gain);
    const std::vector<TermId> changes = differentiate(tape, gains, [&](TermId input) { return seed({tape, input}); });

    const NodeId copy = graph.nodeCount;
    graph.nodeCount = 2 * copy;
    graph.branches.clear();
    const auto add = [&](Branch branch, NodeId fromShift, NodeId toShift, TermId gain) {
        branch.from += fromShift;
        branch.to += toShift;
        branch.gain = gain;
        graph.branches.push_back(branch);
    };
    for (std::size_t i = 0; i < branches.size(); ++i) {
        if (changes[i] != Tape::zero)
            add(branches[i], 0, copy, changes[i]);
        add(branches[i], copy, copy, gains[i]);
        add(branches[i], 0, 0, gains[i]);
    }
    for (NodeId& sink : graph.ports.sinks)
        sink += copy;

    // The copy is eliminated in the original's order, so it has the same pivots.
    const std::vector<bool> driven = reachableNodes(graph.nodeCount, graph.branches, graph.ports.sources);
    std::ranges::copy_if(graph.branches, std::back_inserter(tangent.plan.branches),
                         [&](const Branch& branch) { return driven[branch.from]; });
    for (const NodeId node : network.plan.order) {
        tangent.plan.order.push_back(node);
        if (driven[node + copy])
            tangent.plan.order.push_back(node + copy);
    }
    tangent.plan.updates = updatesPerUpdate * network.plan.updates;
    return tangent;
}

SweepResult derivativesByFrequency(const Network& network, const SweepResult& result, Problems& problems,
                                   const SweepOptions& options)
{
    if (updatesPerUpdate * network.plan.updates > limits::planUpdates) {
        problems.push_back({.severity = Problem::Severity::Warning,
                            .cause = Tr::tr("the network is too large for exact derivatives, so delays come from the "
                                            "differences between neighbouring frequencies")});
        return {};
    }
    const FrequencyTangent tangent(network, offsetFor(result.frequencies()), options);
    SweepResult slopes = tangent.at(result.frequencies());
    std::vector<std::size_t> missing;
    for (std::size_t point = 0; point < slopes.points(); ++point) {
        if (isFinite(result.trace(0, 0)[point]) && !isFinite(slopes.trace(0, 0)[point]))
            missing.push_back(point);
    }
    if (!missing.empty())
        tangent.fillWithLimits(slopes, missing);
    return slopes;
}

} // namespace scatterflow
