#include "core/solve/precision.h"

#include <deque>
#include <map>
#include <random>

namespace scatterflow {
namespace {

/// Whether 1 − SᴴS is positive within rounding, which holds if elimination meets positive pivots only.
bool isContraction(const PreciseMatrix& s)
{
    const std::size_t size = s.rows;
    PreciseMatrix loss{size, size};
    for (std::size_t row = 0; row < size; ++row) {
        loss(row, row) = 1 + vanishingPivot;
        for (std::size_t column = 0; column < size; ++column) {
            for (std::size_t k = 0; k < size; ++k)
                loss(row, column) -= std::conj(s(k, row)) * s(k, column);
        }
    }
    for (std::size_t k = 0; k < size; ++k) {
        const long double pivot = loss(k, k).real();
        if (!(pivot > 0))
            return false;
        for (std::size_t row = k + 1; row < size; ++row) {
            for (std::size_t column = k + 1; column < size; ++column)
                loss(row, column) -= loss(row, k) * loss(k, column) / pivot;
        }
    }
    return true;
}

/// Moves each gain by about a double's last digit, in a direction that is the same on every machine.
void shake(std::vector<NumericBranch>& branches, std::minstd_rand& directions)
{
    constexpr long double rounding = std::numeric_limits<double>::epsilon();
    for (NumericBranch& branch : branches) {
        const long double turns = static_cast<long double>(directions()) / std::minstd_rand::modulus;
        branch.gain += branch.gain * std::polar(rounding, 2 * pi * turns);
    }
}

} // namespace

std::vector<std::size_t> elementsOnLoopsThrough(const FlowGraph& graph, NodeId node, const std::vector<Precise>& values,
                                                long double weakest)
{
    std::vector<Branch> live;
    std::ranges::copy_if(graph.branches, std::back_inserter(live),
                         [&](const Branch& branch) { return std::norm(values[branch.gain]) > weakest * weakest; });
    const std::vector<bool> leadsBack = reachableNodes(graph.nodeCount, live, {node}, true);
    std::ranges::stable_sort(live, {}, &Branch::from);

    std::vector<std::size_t> elements;
    std::vector<bool> seen(graph.nodeCount);
    std::vector<bool> listed(graph.elements.size());
    seen[node] = true;
    for (std::deque<NodeId> open{node}; !open.empty(); open.pop_front()) {
        const NodeId from = open.front();
        for (auto branch = std::ranges::lower_bound(live, from, {}, &Branch::from);
             branch != live.end() && branch->from == from; ++branch) {
            if (!leadsBack[branch->to])
                continue;
            if (!listed[branch->element])
                elements.push_back(branch->element);
            listed[branch->element] = true;
            if (!seen[branch->to])
                open.push_back(branch->to);
            seen[branch->to] = true;
        }
    }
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
    return !matrices.empty() &&
           std::ranges::all_of(matrices, [](const auto& element) { return isContraction(element.second); });
}

double uncertaintyOf(const PreciseMatrix& s, const FlowGraph& graph, const Plan& plan, double frequency)
{
    constexpr double rounding = std::numeric_limits<double>::epsilon();
    std::minstd_rand directions; // NOLINT(cert-msc32-c,cert-msc51-cpp): the result must not change from run to run
    long double largest = 0;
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
