#include "core/solve/precision.h"

#include "core/model/breadth_first.h"
#include "core/values/passivity.h"

#include <map>
#include <random>

namespace scatterflow {
namespace {

/// Moves each gain by about a double's last digit, in a direction that is the same on every machine.
void shake(std::vector<NumericBranch>& branches, std::minstd_rand& directions)
{
    constexpr Extended rounding = std::numeric_limits<double>::epsilon();
    for (NumericBranch& branch : branches) {
        const Extended turns = static_cast<Extended>(directions()) / std::minstd_rand::modulus;
        branch.gain += branch.gain * std::polar(rounding, 2 * pi * turns);
    }
}

} // namespace

std::vector<std::size_t> elementsOnLoopsThrough(const FlowGraph& graph, NodeId node, const std::vector<Precise>& values,
                                                Extended weakest)
{
    std::vector<Branch> live;
    std::ranges::copy_if(graph.branches, std::back_inserter(live),
                         [&](const Branch& branch) { return std::norm(values[branch.gain]) > weakest * weakest; });
    const std::vector<bool> leadsBack = reachableNodes(graph.nodeCount, live, {node}, true);
    std::ranges::stable_sort(live, {}, &Branch::from);

    std::vector<std::size_t> elements;
    std::vector<bool> listed(graph.elements.size());
    BreadthFirst walk(graph.nodeCount);
    walk.meet(node);
    walk.spread([&](std::size_t from) {
        for (auto branch = std::ranges::lower_bound(live, from, {}, &Branch::from);
             branch != live.end() && branch->from == from; ++branch) {
            if (!leadsBack[branch->to])
                continue;
            if (!listed[branch->element])
                elements.push_back(branch->element);
            listed[branch->element] = true;
            walk.meet(branch->to);
        }
    });
    return elements;
}

bool isPassiveResonance(const FlowGraph& graph, NodeId node, const std::vector<Precise>& values)
{
    std::map<std::size_t, PreciseMatrix> matrices;
    for (const std::size_t element : elementsOnLoopsThrough(graph, node, values, weakestInResonator)) {
        const std::size_t pins = graph.elements[element].terminals.size();
        if (pins == 0)
            return false; // Nothing says that a free branch is passive.
        matrices.emplace(element, PreciseMatrix{pins, pins});
    }
    for (const Branch& branch : graph.branches) {
        if (const auto found = matrices.find(branch.element); found != matrices.end())
            found->second(branch.row, branch.column) = values[branch.gain];
    }
    return !matrices.empty() && std::ranges::all_of(matrices, [](const auto& element) {
        const PreciseMatrix& s = element.second;
        return leastLossOf(std::vector<Complex>(s.entries.begin(), s.entries.end()), s.rows) > -vanishingPivot;
    });
}

double uncertaintyOf(const PreciseMatrix& s, const FlowGraph& graph, const Plan& plan, double frequency)
{
    constexpr double rounding = std::numeric_limits<double>::epsilon();
    std::minstd_rand directions; // NOLINT(cert-msc32-c,cert-msc51-cpp): the result must not change from run to run
    Extended largest = 0;
    for (const double side : {1 - rounding, 1 + rounding}) {
        std::vector<NumericBranch> branches = branchesAt(graph, plan.branches, frequency * side);
        shake(branches, directions);
        const PointSolution shaken = solveCarefully(graph.nodeCount, branches, plan.order, graph.ports);
        for (std::size_t entry = 0; entry < s.entries.size() && !shaken.failure; ++entry) {
            const Precise value = s.entries[entry];
            largest = std::max(largest, std::abs(shaken.s.entries[entry] - value) / std::max(1.0L, std::abs(value)));
        }
    }
    return static_cast<double>(largest);
}

} // namespace scatterflow
