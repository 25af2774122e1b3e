// The scalar solver: one frequency, in extended precision, judging each pivot as it comes.
#pragma once

#include "core/flow/plan.h"
#include "core/solve/dense_remainder.h"

namespace scatterflow {

struct NumericBranch {
    NodeId from = 0;
    NodeId to = 0;
    Precise gain;
};

struct PointSolution {
    PreciseMatrix s;
    PreciseMatrix waves;     ///< A row for each node and a column for each source, if they were asked for
    bool uniqueWaves = true; ///< False if a resonance that the ports neither excite nor see could be added
    std::optional<Failure> failure;
    NodeId culprit = 0;            ///< On failure, a node of the loop or of the block; else the most sensitive one
    Extended sensitivity = 1;      ///< Roughly, how much an error in the gains grows in the result
    std::vector<NodeId> order{};   ///< The order that was really taken, without the dense nodes
    std::vector<NodeId> trapped{}; ///< Those of `order` that carry a resonance which the ports neither excite nor see
    std::vector<NodeId> denseNodes{}; ///< Those left to Eigen
    double uncertainty = 0; ///< How far the rounding of the values may have moved `s`. Only solveAt() finds it.
};

/// A result that is more uncertain than this comes with a warning.
constexpr double mostQuietUncertainty = 1e-6;

enum class Waves { Skip, Keep };

/// Eliminates in the given order, postpones a node while its pivot is bad, and solves densely for those that remain.
[[nodiscard]] PointSolution solveCarefully(NodeId nodeCount, const std::vector<NumericBranch>& branches,
                                           const std::vector<NodeId>& order, const PortNodes& ports,
                                           Waves waves = Waves::Skip);

[[nodiscard]] std::vector<NumericBranch> branchesAt(const FlowGraph& graph, const std::vector<Branch>& branches,
                                                    double frequency);
[[nodiscard]] PointSolution solveAt(const FlowGraph& graph, const Plan& plan, double frequency,
                                    Waves waves = Waves::Skip);

constexpr std::size_t mostPostponedOnLanes = 48;
/// The nodes that the lanes must leave standing in order to meet only safe pivots at this frequency.
/// None if there are more than `mostPostponedOnLanes`, since each one left standing links up with all the others.
[[nodiscard]] std::vector<NodeId> unsafeNodesAt(const FlowGraph& graph, const Plan& plan, double frequency);

} // namespace scatterflow
