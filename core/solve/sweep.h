// Solves a network at many frequencies.
#pragma once

#include "core/flow/plan.h"
#include "core/solve/sweep_result.h"

#include <functional>
#include <stop_token>

namespace scatterflow {

struct SweepOptions {
    unsigned threads = 0; ///< 0 for every core. The result is the same for any number.
    std::stop_token stop{};
    /// Told the finished share, from 0 to 1, by one of the working threads at a time.
    std::function<void(double)> progress{};
    bool derivatives = false;       ///< Whether the result carries dS/df, which takes several times as long
    std::vector<WaveProbe> waves{}; ///< Those that the result carries beside S. Each takes a sweep of its own.
    bool noise = false;             ///< Whether the result of a two-port carries its noise
};

/// A diagram's flow graph with its plan: what the sweep, the waves and the derivation all start from.
struct Network {
    FlowGraph graph;
    Plan plan;
};

struct Solution {
    std::shared_ptr<const Network> network; ///< Null if the diagram has an error
    SweepResult result;                     ///< Without points if the diagram has an error or the sweep was stopped
    Problems problems;                      ///< The diagram's own, and an error for frequencies without a solution
};

/// Adds the netlist's problems to `problems`, and gives null if there is an error among them.
[[nodiscard]] std::shared_ptr<const Network> prepareNetwork(Netlist netlist, Problems& problems);

/// The network of posed(). Throws InputError if its plan would not fit in memory.
[[nodiscard]] Network posedNetwork(const FlowGraph& graph, NodeId source, const std::vector<NodeId>& sinks);

/// Adds an error to `problems` for each way in which frequencies have no solution.
[[nodiscard]] SweepResult sweep(const Network& network, std::vector<double> frequencies, Problems& problems,
                                const SweepOptions& options = {});

/// All of it, over the diagram's own sweep.
[[nodiscard]] Solution solve(Netlist netlist, const SweepOptions& options = {});
[[nodiscard]] Solution solve(const Diagram& diagram, const SweepOptions& options = {});

} // namespace scatterflow
