#include "core/time/determinant.h"

#include "core/flow/reducible_graph.h"

namespace scatterflow {
namespace {

/// The product of an elimination's pivots is the graph's determinant.
struct PivotProduct {
    using Gain = Precise;

    Precise* product = nullptr;

    [[nodiscard]] static Precise add(const Precise& a, const Precise& b) { return a + b; }
    [[nodiscard]] static Precise multiply(const Precise& a, const Precise& b) { return a * b; }
    [[nodiscard]] Precise loopFactor(const Precise& gain) const
    {
        *product *= 1.0L - gain;
        return 1.0L / (1.0L - gain);
    }
};

std::vector<TermId> gainsOf(const std::vector<Branch>& branches)
{
    std::vector<TermId> gains;
    std::ranges::transform(branches, std::back_inserter(gains), &Branch::gain);
    return gains;
}

} // namespace

Determinant::Determinant(const Tape& tape, std::vector<Branch> branches)
    : m_branches(std::move(branches)), m_gains(tape, gainsOf(m_branches))
{
    std::map<NodeId, NodeId> numbers;
    for (Branch& branch : m_branches) {
        for (NodeId* end : {&branch.from, &branch.to})
            *end = numbers.try_emplace(*end, static_cast<NodeId>(numbers.size())).first->second;
    }
    m_nodes = static_cast<NodeId>(numbers.size());
    std::vector<Branch> driven = m_branches;
    for (NodeId node = 0; node < m_nodes; ++node)
        driven.push_back({m_nodes, node});
    m_plan = planElimination(m_nodes + 1, driven, {{m_nodes}, {}});
}

Precise Determinant::of(const std::vector<Precise>& gains, Extended scale) const
{
    Precise product = 1;
    ReducibleGraph<PivotProduct> graph(m_nodes, {&product});
    for (std::size_t index = 0; index < gains.size(); ++index)
        graph.add(m_branches[index].from, m_branches[index].to, gains[index] * (scale * (1 - 1e-8L)));
    for (const NodeId node : m_plan.order)
        graph.eliminate(node);
    return product;
}

} // namespace scatterflow
