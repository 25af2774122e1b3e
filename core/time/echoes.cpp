#include "core/time/echoes.h"

#include <set>

namespace scatterflow {
namespace {

using Ticks = std::int64_t;

/// Follows an edge through the graph in the order of time. What meets at one node and one time goes on as one.
class EchoTracer {
public:
    EchoTracer(const TimeResponse& response, const std::stop_token& stop)
        : m_response(response), m_graph(response.network->graph), m_tick(response.window.stop * 0x1p-44),
          m_hops(m_graph.nodeCount)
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
        for (std::size_t step = 0; !m_open.empty(); ++step) {
            if (step == mostSteps || stop.stop_requested())
                return std::nullopt;
            const auto [place, packet] = *m_open.begin();
            m_open.erase(m_open.begin());
            double& passed = m_passed[place];
            // Loops without delay are followed further, since what they return may cancel a strong wave.
            const bool isDelayed = packet.trail == none || m_trail[packet.trail].second->tap.delay > 0;
            if (std::abs(packet.sum) < (isDelayed ? faintest : 1e-3 * faintest) &&
                (packet.best < faintest || packet.best < passed * (1 - 1e-9)))
                continue;
            passed = std::max(passed, packet.best);
            if (place.second == m_graph.ports.sinks[m_response.row])
                merge(arrivals[place.first], packet);
            for (const Hop& hop : m_hops[place.second])
                follow(place.first, packet, hop);
        }
        return collect(arrivals, faintest);
    }

private:
    static constexpr std::size_t none = ~std::size_t{0};

    struct Packet {
        double sum = 0;
        double best = 0;          ///< The strength of the strongest path
        std::size_t trail = none; ///< Its last hop
        bool isShaped = false;
        bool hasOthers = false;
        Complex probe{};
    };

    [[nodiscard]] NodeId source() const { return m_graph.ports.sources[m_response.column]; }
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

    void follow(Ticks now, const Packet& packet, const Hop& hop)
    {
        if (const auto section = m_sections.find(hop.branch); section != m_sections.end() && &hop == &firstOf(hop))
            merge(m_legs[{now, hop.branch}], packet);
        Ticks time = now + ticksOf(hop.tap.delay);
        if (time > ticksOf(m_response.window.stop) + m_sameTime)
            return;
        const auto known = m_times.lower_bound(std::max(now, time - m_sameTime));
        time = known != m_times.end() && *known <= time + m_sameTime ? *known : *m_times.insert(time).first;
        m_trail.emplace_back(packet.trail, &hop);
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

    [[nodiscard]] Echoes collect(const std::map<Ticks, Packet>& arrivals, double faintest) const
    {
        const auto strengthOf = [](const Packet& packet) {
            const bool cancels = packet.hasOthers && std::abs(packet.probe) < 1e-9 * packet.best;
            return std::max(std::abs(packet.sum), packet.isShaped && !cancels ? packet.best : 0);
        };
        Echoes echoes{{}, {m_chain, {}}};
        Passages passages(m_graph, m_hops);
        for (const auto& [time, packet] : arrivals) {
            if (strengthOf(packet) < faintest)
                continue;
            Echo& echo = echoes.all.emplace_back(Echo{static_cast<double>(time) * m_tick, packet.sum, packet.isShaped,
                                                      packet.hasOthers, strengthOf(packet)});
            for (std::size_t hop = packet.trail; hop != none; hop = m_trail[hop].first)
                echo.path.push_back(*m_trail[hop].second);
            std::ranges::reverse(echo.path);
            echo.passages = passages.along(echo.path);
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
    std::vector<BounceDiagram::Section> m_chain;
    std::map<std::size_t, std::pair<double, double>> m_sections; ///< From where to where each of its branches leads
    // Of one trace
    std::set<Ticks> m_times;
    std::map<std::pair<Ticks, NodeId>, Packet> m_open;
    std::map<std::pair<Ticks, NodeId>, double> m_passed;
    std::vector<std::pair<std::size_t, const Hop*>> m_trail; ///< Each hop with the one before it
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
    if (response.time.empty())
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
