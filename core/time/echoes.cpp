#include "core/time/echoes.h"

#include "core/time/passages.h"
#include <set>

namespace scatterflow {
namespace {

using Ticks = std::int64_t;

/// Follows an edge through the graph in the order of time. What meets at one node and one time goes on as one.
class EchoTracer {
public:
    EchoTracer(const TimeResponse& response, const std::stop_token& stop)
        : m_response(response), m_graph(response.network->graph), m_tick(response.window.stop * 0x1p-44),
          m_hops(m_graph.nodeCount), m_passages(m_graph, m_hops, sink())
    {
        constexpr int mostTransforms = 64;
        const TimeWindow& window = response.window;
        const std::vector<TermTrait> traits = traitsOf(m_graph.netlist.tape, 0.16 * window.band());
        const std::vector<bool> driven = reachableNodes(m_graph.nodeCount, m_graph.branches, {source()});
        std::map<TermId, std::vector<Tap>> taps;
        int transforms = 0;
        for (std::size_t index = 0; index < m_graph.branches.size() && !stop.stop_requested(); ++index) {
            const Branch& branch = m_graph.branches[index];
            const TermTrait& trait = traits[branch.gain];
            if (!driven[branch.from])
                continue;
            if (!taps.contains(branch.gain)) {
                transforms +=
                    (trait.delay > 0 || trait.isSampled) && m_graph.netlist.tape[branch.gain].op != Op::Exp ? 1 : 0;
                if (transforms > mostTransforms) {
                    m_hops.assign(m_hops.size(), {});
                    return;
                }
                taps[branch.gain] = tapsOf(m_graph.netlist.tape, branch.gain, trait, window, stop);
            }
            for (const Tap& tap : taps[branch.gain])
                m_hops[branch.from].push_back({index, tap});
        }
        // Delays that were read off a curve are only so exact.
        m_sameTime = transforms > 0 ? ticksOf(window.rise / 8) : 1 << 14;
        findChain();
    }

    /// Nothing if there are too many waves above `faintest`, or if it is stopped.
    std::optional<Echoes> trace(double faintest, const std::stop_token& stop)
    {
        constexpr std::size_t mostSteps = 60'000;
        m_times = {0};
        m_open = {{{0, source()}, {.sum = 1, .best = 1, .probe = 1}}};
        m_trail.clear();
        m_legs.clear();
        m_passed.clear();
        std::map<Ticks, Packet> arrivals;
        for (std::size_t steps = 0; !m_open.empty();) {
            if (steps > mostSteps || stop.stop_requested())
                return std::nullopt;
            const auto [place, packet] = *m_open.begin();
            m_open.erase(m_open.begin());
            // A shaped wave that comes round a loop without delay is followed only if it has grown.
            double& passed = m_passed[place];
            if (std::abs(packet.sum) < faintest && (packet.best < faintest || packet.best < passed * (1 - 1e-9)))
                continue;
            passed = std::max(passed, packet.best);
            for (const Crossing& crossing : m_passages.from(place.second)) {
                ++steps;
                const Packet beyond = cross(packet, crossing);
                if (crossing.to == sink())
                    merge(arrivals[place.first], beyond);
                for (const Hop& hop : m_hops[crossing.to]) {
                    if (!hop.isInstant())
                        follow(place.first, beyond, hop);
                }
            }
        }
        return collect(arrivals, faintest);
    }

private:
    static constexpr std::size_t none = ~std::size_t{0};

    struct Packet {
        double sum = 0;
        double best = 0;          ///< The strength of the strongest path
        std::size_t trail = none; ///< Its last stage
        bool isShaped = false;
        bool hasOthers = false;
        Complex probe{};
    };

    /// Of a path: one hop, or the instant ways between two.
    struct Stage {
        std::size_t before = none;
        const Hop* hop = nullptr;
        const Crossing* crossing = nullptr;
    };

    [[nodiscard]] NodeId source() const { return m_graph.ports.sources[m_response.column]; }
    [[nodiscard]] NodeId sink() const { return m_graph.ports.sinks[m_response.row]; }
    [[nodiscard]] Ticks ticksOf(double time) const
    {
        return std::llround(std::min(time, 2 * m_response.window.stop) / m_tick);
    }

    static void merge(Packet& into, const Packet& packet)
    {
        into = {into.sum + packet.sum,
                std::max(into.best, packet.best),
                packet.best > into.best ? packet.trail : into.trail,
                into.isShaped || packet.isShaped,
                into.best > 0 || packet.hasOthers,
                into.probe + packet.probe};
    }

    Packet cross(const Packet& packet, const Crossing& crossing)
    {
        const double gain = crossing.gain.value_or(0);
        m_trail.push_back({packet.trail, nullptr, &crossing});
        return {packet.sum * gain,
                packet.best * crossing.strength,
                m_trail.size() - 1,
                packet.isShaped || !crossing.gain,
                packet.hasOthers || crossing.branches.size() > crossing.strongest.size(),
                packet.probe * crossing.gain.value_or(crossing.strength)};
    }

    void follow(Ticks now, const Packet& packet, const Hop& hop)
    {
        if (const auto section = m_sections.find(hop.branch); section != m_sections.end() && &hop == &firstOf(hop))
            merge(m_legs[{now, hop.branch}], packet);
        Ticks time = now + ticksOf(hop.tap.delay);
        if (time > ticksOf(m_response.window.stop) + m_sameTime)
            return;
        const auto known = m_times.lower_bound(std::max(now, time - m_sameTime));
        time = known != m_times.end() && *known <= time + m_sameTime ? *known : *m_times.insert(time).first;
        m_trail.push_back({packet.trail, &hop});
        merge(m_open[{time, m_graph.branches[hop.branch].to}],
              {hop.tap.isShaped ? 0 : packet.sum * hop.tap.gain, packet.best * std::abs(hop.tap.gain),
               m_trail.size() - 1, packet.isShaped || hop.tap.isShaped, packet.hasOthers,
               packet.probe * hop.tap.probe});
    }

    [[nodiscard]] const Hop& firstOf(const Hop& hop) const
    {
        return *std::ranges::find(m_hops[m_graph.branches[hop.branch].from], hop.branch, &Hop::branch);
    }

    /// From the driven port through two-ports to a load or a port.
    void findChain()
    {
        const Netlist& netlist = m_graph.netlist;
        std::map<NodeId, std::pair<std::size_t, std::size_t>> entered;
        for (std::size_t element = 0; element < m_graph.elements.size(); ++element) {
            const std::vector<Terminal>& pins = m_graph.elements[element].terminals;
            for (std::size_t pin = 0;
                 pin < pins.size() && (element >= netlist.flatCount() || !netlist.modelAt(element)->isUnfolded); ++pin)
                entered[pins[pin].incident] = {element, pin};
        }
        double position = 0;
        for (NodeId node = source(); netlist.branches.empty();) {
            const auto [element, pin] = entered.at(node);
            const std::vector<Terminal>& pins = m_graph.elements[element].terminals;
            if (pins.size() == 1)
                return;
            if (pins.size() > 2)
                break;
            const auto hopTo = [&](const Terminal& from, const Terminal& to) {
                const std::vector<Hop>& hops = m_hops[from.incident];
                const auto found = std::ranges::find(hops, to.outgoing,
                                                     [&](const Hop& hop) { return m_graph.branches[hop.branch].to; });
                return found == hops.end() ? nullptr : &*found;
            };
            node = pins[1 - pin].outgoing;
            const Hop* forth = hopTo(pins[pin], pins[1 - pin]);
            if (!forth || forth->tap.delay == 0 || element >= netlist.flatCount() ||
                !netlist.modelAt(element)->propagation)
                continue;
            m_chain.push_back({netlist.pathOf(element), position, position + forth->tap.delay});
            position = m_chain.back().to;
            m_sections[forth->branch] = {m_chain.back().from, position};
            if (const Hop* back = hopTo(pins[1 - pin], pins[pin]))
                m_sections[back->branch] = {position, m_chain.back().from};
        }
        m_chain.clear();
        m_sections.clear();
    }

    /// Once the waves have died down, or would be too many to tell apart.
    [[nodiscard]] double endOf(const BounceDiagram& bounces) const
    {
        const double way = m_chain.empty() ? 0 : m_chain.back().to;
        double last = 2 * way;
        for (const BounceDiagram::Leg& leg : bounces.legs)
            last = std::abs(leg.height) < 0.005 ? last : std::max(last, leg.start + std::abs(leg.to - leg.from));
        return std::min({m_response.window.stop, 1.25 * last, 12 * way});
    }

    void retrace(std::size_t last, Echo& echo) const
    {
        std::vector<Stage> stages;
        for (std::size_t stage = last; stage != none; stage = m_trail[stage].before)
            stages.push_back(m_trail[stage]);
        std::ranges::reverse(stages);
        for (const auto& [before, hop, crossing] : stages) {
            if (hop) {
                echo.path.push_back(*hop);
                continue;
            }
            const std::size_t count = crossing->strongest.size();
            if (crossing->gain && count > 0 && crossing->branches.size() > count)
                echo.passages.push_back({echo.path.size(), count, *crossing->gain, crossing->branches});
            for (const Hop* instant : crossing->strongest)
                echo.path.push_back(*instant);
        }
    }

    [[nodiscard]] Echoes collect(const std::map<Ticks, Packet>& arrivals, double faintest) const
    {
        const auto strengthOf = [](const Packet& packet) {
            const bool cancels = packet.hasOthers && std::abs(packet.probe) < 1e-9 * packet.best;
            return std::max(std::abs(packet.sum), packet.isShaped && !cancels ? packet.best : 0);
        };
        Echoes echoes{{}, {m_chain, {}}};
        for (const auto& [time, packet] : arrivals) {
            if (strengthOf(packet) < faintest)
                continue;
            Echo& echo = echoes.all.emplace_back(Echo{static_cast<double>(time) * m_tick, packet.sum, packet.isShaped,
                                                      packet.hasOthers, strengthOf(packet)});
            retrace(packet.trail, echo);
        }
        for (const auto& [leg, packet] : m_legs) {
            const auto [from, to] = m_sections.at(leg.second);
            if (strengthOf(packet) >= faintest)
                echoes.bounces.legs.push_back({leg.second, from, to, static_cast<double>(leg.first) * m_tick,
                                               packet.isShaped ? strengthOf(packet) : packet.sum, packet.isShaped});
        }
        echoes.bounces.end = endOf(echoes.bounces);
        return echoes;
    }

    const TimeResponse& m_response;
    const FlowGraph& m_graph;
    double m_tick;
    Ticks m_sameTime = 0;
    std::vector<std::vector<Hop>> m_hops; ///< By the node that they leave
    Passages m_passages;
    std::vector<BounceDiagram::Section> m_chain;
    std::map<std::size_t, std::pair<double, double>> m_sections; ///< From where to where each of its branches leads
    // Of one trace
    std::set<Ticks> m_times;
    std::map<std::pair<Ticks, NodeId>, Packet> m_open;
    std::map<std::pair<Ticks, NodeId>, double> m_passed;
    std::vector<Stage> m_trail;
    std::map<std::pair<Ticks, std::size_t>, Packet> m_legs;
};

} // namespace

std::optional<std::size_t> Echoes::nearest(double time, double reach) const
{
    const auto appeal = [&](const Echo& echo) {
        const double distance = (time - echo.delay) / reach;
        return std::abs(distance) > 3 ? 0 : std::sqrt(echo.strength) * std::exp(-distance * distance);
    };
    const auto best = std::ranges::max_element(all, {}, appeal);
    return best == all.end() || appeal(*best) == 0 ? std::nullopt : std::optional<std::size_t>(best - all.begin());
}

Echoes echoesOf(const TimeResponse& response, double faintest, const std::stop_token& stop)
{
    if (response.step.empty() || !response.trace.isEmpty())
        return {};
    const Netlist& netlist = response.network->graph.netlist;
    for (std::size_t block = 0; block < netlist.flatCount(); ++block) {
        if (!netlist.modelAt(block)->undone.empty())
            return {};
    }
    EchoTracer tracer(response, stop);
    while (faintest < 0.5 && !stop.stop_requested()) {
        if (std::optional<Echoes> echoes = tracer.trace(faintest, stop))
            return std::move(*echoes);
        faintest *= 10;
    }
    return {};
}

} // namespace scatterflow
