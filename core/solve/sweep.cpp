#include "core/solve/sweep.h"

#include "core/input_error.h"
#include "core/solve/failure.h"
#include "core/solve/lanes.h"
#include "core/solve/noise.h"
#include "core/solve/parallel.h"
#include "core/solve/tangent.h"

#include <mutex>

namespace scatterflow {
namespace {

/// The small graph that a program with postponed nodes leaves, with its nodes numbered anew.
struct Remainder {
    Remainder(const Program& program, const PortNodes& allPorts, const std::vector<NodeId>& postponed)
    {
        std::map<NodeId, NodeId> renumbered;
        const auto renumber = [&](const std::vector<NodeId>& nodes, std::vector<NodeId>& into) {
            for (const NodeId node : nodes)
                into.push_back(renumbered[node] = nodeCount++);
        };
        renumber(allPorts.sources, ports.sources);
        renumber(allPorts.sinks, ports.sinks);
        renumber(postponed, order);
        for (const auto& [from, to] : program.outputs)
            branches.push_back({renumbered.at(from), renumbered.at(to), {}});
    }

    NodeId nodeCount = 0;
    PortNodes ports;
    std::vector<NodeId> order;
    std::vector<NumericBranch> branches;
};

/// Each frequency takes the fastest of three ways that can be trusted there: the whole plan on lanes; lanes for all but
/// a few postponed nodes; or the careful solver alone.
class Sweeper {
public:
    Sweeper(const Network& network, std::vector<double> frequencies, const SweepOptions& options)
        : m_graph(network.graph), m_plan(network.plan), m_options(options),
          m_result(std::move(frequencies), m_graph.portReferences(), m_graph.portReactances()),
          m_states(m_result.points())
    {
    }

    SweepResult run(Problems& problems)
    {
        replayPlan();
        leaveGapsOutsideData();
        // Compiling costs about as much as solving a few frequencies carefully.
        constexpr std::size_t worthCompiling = 16;
        for (std::vector<std::size_t> open = pointsIn(Suspect); open.size() >= worthCompiling && !stopped();) {
            replayWithPostponedNodes(open);
            const std::size_t before = open.size();
            open = pointsIn(Suspect);
            if (before - open.size() < worthCompiling / 2)
                break;
        }
        solveTheRest();
        if (stopped())
            return {};
        report(problems);
        return std::move(m_result);
    }

private:
    enum State : std::uint8_t { Solved = 0, Suspect = 1, Delicate = 2 };

    /// The points that go wrong in one way.
    struct Tally {
        std::size_t first = 0;
        NodeId culprit = 0; ///< At the first
        std::size_t count = 0;

        void add(std::size_t point, NodeId node)
        {
            if (count == 0 || point < first) {
                first = point;
                culprit = node;
            }
            ++count;
        }
    };

    [[nodiscard]] bool stopped() const { return m_options.stop.stop_requested(); }

    [[nodiscard]] std::vector<std::size_t> pointsIn(State state) const
    {
        std::vector<std::size_t> points;
        for (std::size_t point = 0; point < m_states.size(); ++point) {
            if (m_states[point] == state)
                points.push_back(point);
        }
        return points;
    }

    /// `cost` is that of one point, in lane instructions. A piece is worth a thread's start, yet short enough to stop
    /// soon.
    void share(std::size_t points, std::size_t cost, std::size_t batch,
               const std::function<std::size_t(std::size_t, std::size_t)>& solveAndCount)
    {
        constexpr std::size_t pieceCost = 400'000;
        const std::size_t piece = batch * std::max<std::size_t>(1, pieceCost / ((cost + 1) * batch));
        const bool worthSharing = points > 2 * piece;
        unsigned threads = m_options.threads;
        if (threads == 0)
            threads = worthSharing ? availableCores() : 1;
        shareOut(points, piece, threads, m_options.stop, [&](std::size_t first, std::size_t count) {
            const std::size_t solved = solveAndCount(first, count);
            if (!m_options.progress)
                return;
            const std::scoped_lock lock(m_mutex);
            m_finished += solved;
            m_options.progress(static_cast<double>(m_finished) / static_cast<double>(m_result.points()));
        });
    }

    /// Faults the result's pages in while compiling. Otherwise all threads would first wait for the same pages, and in
    /// a short sweep of many ports that takes as long as the sweep.
    Program compileWhileMemoryArrives()
    {
        constexpr std::size_t entriesPerPage = 4096 / sizeof(Complex);
        const std::size_t entries = m_result.ports() * m_result.ports() * m_result.points();
        const bool worthAThread = entries > 256 * entriesPerPage && entries < 4096 * entriesPerPage;
        if (!worthAThread || m_options.threads == 1 || availableCores() == 1)
            return compileProgram(m_graph, m_plan);
        Program program;
        shareOut(2, 1, 2, {}, [&](std::size_t task, std::size_t /*count*/) {
            if (task == 0) {
                program = compileProgram(m_graph, m_plan);
                return;
            }
            Complex* const first = m_result.trace(0, 0).data();
            for (std::size_t entry = 0; entry < entries; entry += entriesPerPage)
                first[entry] = 0;
        });
        return program;
    }

    void replayPlan()
    {
        const Program program = compileWhileMemoryArrives();
        share(m_result.points(), costOf(program), batchSize(program), [&](std::size_t first, std::size_t count) {
            Complex* const values = m_result.ports() > 0 ? &m_result.trace(0, 0)[first] : nullptr;
            runOnLanes(program, std::span(m_result.frequencies()).subspan(first, count),
                       {values, m_result.points(), &m_states[first]});
            return static_cast<std::size_t>(std::count(&m_states[first], &m_states[first] + count, Solved));
        });
    }

    void leaveGapsOutsideData()
    {
        const std::vector<double>& frequencies = m_result.frequencies();
        if (m_graph.netlist.tables.empty() || frequencies.empty())
            return;
        const auto [lowest, highest] = std::ranges::minmax(frequencies);
        if (!m_graph.netlist.tableLacking(lowest) && !m_graph.netlist.tableLacking(highest))
            return;
        for (std::size_t point = 0; point < frequencies.size(); ++point) {
            if (m_graph.netlist.tableLacking(frequencies[point]))
                accept(point, solveAt(m_graph, m_plan, frequencies[point]));
        }
    }

    void replayWithPostponedNodes(const std::vector<std::size_t>& points)
    {
        const std::vector<NodeId> postponed =
            unsafeNodesAt(m_graph, m_plan, m_result.frequencies()[points[points.size() / 2]]);
        if (postponed.empty())
            return;
        const Program program = compileProgram(m_graph, m_plan, postponed);
        const Remainder remainder(program, m_graph.ports, postponed);
        const std::size_t cost = costOf(program) + scalarCost * program.outputs.size();
        share(points.size(), cost, batchSize(program), [&](std::size_t first, std::size_t count) {
            return solveThroughRemainder(program, remainder, std::span(points).subspan(first, count));
        });
    }

    std::size_t solveThroughRemainder(const Program& program, const Remainder& remainder,
                                      std::span<const std::size_t> points)
    {
        std::vector<double> frequencies;
        for (const std::size_t point : points)
            frequencies.push_back(m_result.frequencies()[point]);
        std::vector<Complex> gains(program.outputs.size() * points.size());
        std::vector<std::uint8_t> suspect(points.size());
        runOnLanes(program, frequencies, {gains.data(), points.size(), suspect.data()});

        std::vector<NumericBranch> branches = remainder.branches;
        std::size_t solved = 0;
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (suspect[i] != 0)
                continue;
            for (std::size_t k = 0; k < branches.size(); ++k)
                branches[k].gain = gains[k * points.size() + i];
            const PointSolution solution =
                solveCarefully(remainder.nodeCount, branches, remainder.order, remainder.ports);
            // The lanes' gains are doubles. Where their rounding could matter, the point is solved again from the
            // start.
            if (solution.failure || solution.sensitivity > 1e5L) {
                m_states[points[i]] = Delicate;
            } else {
                accept(points[i], solution);
                ++solved;
            }
        }
        return solved;
    }

    void solveTheRest()
    {
        std::ranges::replace(m_states, Suspect, Delicate);
        const std::vector<std::size_t> points = pointsIn(Delicate);
        share(points.size(), scalarCost * (m_plan.updates + m_graph.netlist.tape.size()), 1,
              [&](std::size_t first, std::size_t count) {
                  for (const std::size_t point : std::span(points).subspan(first, count))
                      accept(point, solveAt(m_graph, m_plan, m_result.frequencies()[point]));
                  return count;
              });
    }

    void accept(std::size_t point, const PointSolution& solution)
    {
        m_states[point] = Solved;
        for (std::size_t row = 0; row < m_result.ports(); ++row) {
            for (std::size_t column = 0; column < m_result.ports(); ++column)
                m_result.trace(row, column)[point] = Complex(solution.failure ? undefined : solution.s(row, column));
        }
        if (solution.failure) {
            const std::scoped_lock lock(m_mutex);
            m_gaps[*solution.failure].add(point, solution.culprit);
        } else if (solution.uncertainty > mostQuietUncertainty) {
            const std::scoped_lock lock(m_mutex);
            m_uncertain.add(point, solution.culprit);
            m_uncertainty = std::max(m_uncertainty, solution.uncertainty);
        }
    }

    void report(Problems& problems) const
    {
        for (const auto& [failure, gap] : m_gaps)
            problems.push_back(
                describeFailure(m_graph, failure, gap.culprit, m_result.frequencies()[gap.first], gap.count - 1));
        if (m_uncertain.count > 0)
            problems.push_back(describeUncertainty(m_graph, m_uncertainty, m_uncertain.culprit,
                                                   m_result.frequencies()[m_uncertain.first], m_uncertain.count - 1));
    }

    /// A step of the careful solver, in lane instructions per point.
    static constexpr std::size_t scalarCost = 100;

    const FlowGraph& m_graph;
    const Plan& m_plan;
    const SweepOptions& m_options;
    SweepResult m_result;
    std::vector<std::uint8_t> m_states;
    std::mutex m_mutex;
    std::size_t m_finished = 0;
    std::map<Failure, Tally> m_gaps;
    Tally m_uncertain;
    double m_uncertainty = 0; ///< The largest
};

/// Where the network has no solution, its own sweep has mostly said so already.
void sweepWave(const FlowGraph& graph, const WaveProbe& probe, SweepResult& result, Problems& problems,
               const SweepOptions& options)
{
    const std::optional<Observable> wanted = graph.netlist.waves.findObservable(probe.wave);
    const std::optional<Wave> source = graph.netlist.waves.find(probe.source);
    if (!wanted || !source || result.wave(probe))
        return;
    Problems found;
    try {
        Network network{graph, {}};
        const std::vector<WeightedNode> taps = tapsOf(graph, *wanted, *source, network.graph.netlist.tape);
        network.graph = posedForSum(std::move(network.graph), graph.nodeOf(*source), taps);
        network.plan = planElimination(network.graph);
        SweepResult values =
            sweep(network, result.frequencies(), found,
                  {.threads = options.threads, .stop = options.stop, .derivatives = options.derivatives});
        if (values.points() > 0)
            result.addWave(probe, std::move(values));
    } catch (const InputError& error) {
        found.push_back({.cause = error.message()});
    }
    if (!hasError(problems))
        std::ranges::copy_if(found, std::back_inserter(problems),
                             [known = problems](const Problem& each) { return std::ranges::count(known, each) == 0; });
}

} // namespace

std::shared_ptr<const Network> prepareNetwork(Netlist netlist, Problems& problems)
{
    problems.insert(problems.end(), netlist.problems.begin(), netlist.problems.end());
    if (hasError(netlist.problems))
        return nullptr;
    try {
        auto network = std::make_shared<Network>();
        network->graph = buildFlowGraph(std::move(netlist));
        network->plan = planElimination(network->graph);
        return network;
    } catch (const InputError& error) {
        problems.push_back({.cause = error.message()});
        return nullptr;
    }
}

Network posedNetwork(const FlowGraph& graph, NodeId source, const std::vector<NodeId>& sinks)
{
    Network network{posed(graph, source, sinks), {}};
    network.plan = planElimination(network.graph);
    return network;
}

SweepResult sweep(const Network& network, std::vector<double> frequencies, Problems& problems,
                  const SweepOptions& options)
{
    SweepResult result = Sweeper(network, std::move(frequencies), options).run(problems);
    if (result.points() == 0)
        return result;
    if (options.derivatives && result.ports() > 0) {
        if (SweepResult slopes = derivativesByFrequency(network, result, problems, options); slopes.points() > 0)
            result.setDerivatives(std::move(slopes));
    }
    if (options.noise && result.ports() == 2) {
        if (SweepResult noise = noiseOver(network, result.frequencies(), problems, options); noise.points() > 0)
            result.setNoise(std::move(noise));
    }
    for (const WaveProbe& probe : options.waves)
        sweepWave(network.graph, probe, result, problems, options);
    return options.stop.stop_requested() ? SweepResult() : std::move(result);
}

Solution solve(Netlist netlist, const SweepOptions& options)
{
    Solution solution;
    solution.network = prepareNetwork(std::move(netlist), solution.problems);
    if (solution.network)
        solution.result =
            sweep(*solution.network, solution.network->graph.netlist.sweep.all(), solution.problems, options);
    return solution;
}

Solution solve(const Diagram& diagram, const SweepOptions& options)
{
    return solve(compileNetlist(diagram), options);
}

} // namespace scatterflow
