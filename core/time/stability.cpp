#include "core/time/stability.h"

#include "core/time/determinant.h"
#include "core/time/winding.h"
#include "core/tr.h"
#include "core/values/passivity.h"

#include <set>
#include <span>

namespace scatterflow {
namespace {

Precise denominatorOf(const Excerpt& reciprocals, const Precise& frequency)
{
    Precise product = 1;
    for (const Precise& factor : reciprocals.at(frequency))
        product /= factor;
    return product;
}

std::vector<double> evenPlaces(double from, double to)
{
    constexpr int steps = 37;
    std::vector<double> places;
    for (int step = 0; step <= steps; ++step)
        places.push_back(std::lerp(from, to, static_cast<double>(step) / steps));
    return places;
}

/// The poles of the whole are the zeros of its determinant and the poles that its blocks have on their own.
class StabilityCheck {
public:
    StabilityCheck(const FlowGraph& graph, const std::vector<TermTrait>& traits, const StabilityBand& band,
                   std::stop_token stop)
        : m_graph(graph), m_netlist(graph.netlist), m_traits(traits), m_band(band), m_stop(std::move(stop))
    {
    }

    Problems run()
    {
        findSuspects();
        if (m_suspects.empty())
            return {};
        const std::vector<Branch> loops = loopsThroughSuspects();
        chooseBand(loops);
        double poles = 0;
        for (const std::uint32_t element : m_suspects) {
            const double own = ownPolesOf(element);
            poles += own;
            if (own > 0.5)
                m_named.insert(element);
        }
        // Parts without gain and without poles of their own are passive, and so is whatever is made of them.
        if (loops.empty() || (poles < 0.5 && m_suspects == m_withoutGain))
            return verdictOn(poles);
        return addResonancesToAxis(loops) ? judgeLoops(loops, poles) : untold();
    }

private:
    [[nodiscard]] bool isBlock(std::size_t element) const { return element < m_netlist.flatCount(); }

    /// A negative L or C is lossless, and unstable all the same.
    void findSuspects()
    {
        constexpr int probes = 7;
        constexpr double measuringError = 0.1;
        std::vector<std::vector<Precise>> values;
        for (int probe = 0; probe < probes; ++probe)
            values.push_back(m_netlist.tape.evaluate(std::min(m_band.highest, m_band.dataEnd) * std::pow(0.23, probe)));
        for (std::uint32_t block = 0; isBlock(block); ++block) {
            const BlockModel& model = *m_netlist.modelAt(block);
            const auto amplifies = [&](const std::vector<Precise>& all) {
                std::vector<Complex> s;
                std::ranges::transform(model.s, std::back_inserter(s),
                                       [&](TermId entry) { return Complex(all[entry]); });
                const double tolerance = traitOf(model, m_traits).isSampled ? measuringError : 1e-9;
                return std::ranges::none_of(s, isUndefined<double>) &&
                       leastLossOf(s, model.references.size()) <= -tolerance;
            };
            const auto isOdd = [&](const FieldTerm& field) {
                return m_traits[field.term].varies || values[0][field.term].real() < 0;
            };
            if (model.isUnfolded || !model.undone.empty())
                continue;
            if (std::ranges::any_of(values, amplifies))
                m_suspects.insert(block);
            else if (traitOf(model, m_traits).varies && std::ranges::any_of(model.fields, isOdd))
                m_suspects.insert(*m_withoutGain.insert(block).first);
        }
        for (const auto& [block, data] : m_netlist.tables) {
            for (std::size_t first = 0; first < data->s.size() && m_netlist.modelAt(block)->undone.empty();
                 first += data->entries() * (data->frequencies.size() / 256 + 1)) {
                if (leastLossOf(std::span(data->s).subspan(first, data->entries()), data->ports()) <= -measuringError)
                    m_suspects.insert(static_cast<std::uint32_t>(block));
            }
        }
        for (const Branch& branch : m_graph.branches) {
            if (m_graph.elements[branch.element].kind == Element::Kind::Free)
                m_suspects.insert(branch.element);
        }
    }

    /// The branches of each strongly connected part that contains a possibly active element.
    std::vector<Branch> loopsThroughSuspects()
    {
        std::vector<NodeId> parts(m_graph.nodeCount, m_graph.nodeCount);
        std::set<NodeId> chosen;
        for (const Branch& branch : m_graph.branches) {
            if (!m_suspects.contains(branch.element) || m_stop.stop_requested())
                continue;
            if (parts[branch.from] == m_graph.nodeCount) {
                const std::vector<bool> ahead = reachableNodes(m_graph.nodeCount, m_graph.branches, {branch.from});
                const std::vector<bool> behind =
                    reachableNodes(m_graph.nodeCount, m_graph.branches, {branch.from}, true);
                for (NodeId node = 0; node < m_graph.nodeCount; ++node)
                    parts[node] = ahead[node] && behind[node] ? branch.from : parts[node];
            }
            if (parts[branch.from] == parts[branch.to]) {
                chosen.insert(parts[branch.from]);
                m_named.insert(branch.element);
            }
        }
        std::vector<Branch> loops;
        std::ranges::copy_if(m_graph.branches, std::back_inserter(loops), [&](const Branch& branch) {
            return parts[branch.from] == parts[branch.to] && chosen.contains(parts[branch.from]);
        });
        return loops;
    }

    /// Without delays, decades cost little. With them, each turn of the phase takes its steps.
    void chooseBand(const std::vector<Branch>& loops)
    {
        std::map<std::uint32_t, double> delays;
        for (const Branch& branch : m_graph.branches) {
            if (m_suspects.contains(branch.element))
                delays[branch.element] = std::max(delays[branch.element], m_traits[branch.gain].delay);
        }
        bool hasData = false;
        for (const Branch& branch : loops) {
            delays[branch.element] = std::max(delays[branch.element], m_traits[branch.gain].delay);
            hasData = hasData || m_traits[branch.gain].isSampled;
        }
        double delay = hasData ? 0.125 * m_band.dataTime : 0;
        for (const auto& [element, own] : delays)
            delay += own;
        const double wide = delay > 0 ? std::clamp(m_band.highest, 50 / delay, 2000 / delay) : 1e300;
        const double top = hasData ? m_band.dataEnd : std::min(std::max(1e6 * m_band.highest, 1e13), wide);
        for (double f = m_band.lowest; f < top && m_axis.size() < 200'000;) {
            m_axis.push_back(f);
            f += delay > 0 ? std::min(0.4 * f, 0.11 / delay) : 0.4 * f;
        }
        m_axis.push_back(top);
    }

    /// Round half of the right half of the s-plane: past 0, up the axis, and on an arc back to real s.
    void goRound(Winding& winding, const std::function<Precise(const Precise&)>& function) const
    {
        const auto onArc = [&](Extended radius) {
            return [&function, radius](double angle) { return function(std::polar<Extended>(radius, angle)); };
        };
        winding.follow(onArc(m_axis.front()), evenPlaces(-std::numbers::pi / 2, -hair));
        winding.follow([&](double f) { return function({f, -hair * f}); }, m_axis);
        winding.follow(onArc(m_axis.back()), evenPlaces(-hair, -std::numbers::pi / 2));
    }

    /// The terms among the ingredients of these branches that divide by something.
    [[nodiscard]] std::vector<TermId> reciprocalsIn(const std::vector<Branch>& branches, std::uint32_t element) const
    {
        const Tape& tape = m_netlist.tape;
        std::vector<TermId> gains;
        for (const Branch& branch : branches) {
            if (branch.element == element && m_traits[branch.gain].varies && m_traits[branch.gain].isAnalytic)
                gains.push_back(branch.gain);
        }
        std::vector<TermId> reciprocals;
        const Excerpt whole(tape, gains);
        std::ranges::copy_if(whole.terms(), std::back_inserter(reciprocals), [&](TermId term) {
            const Operation& operation = tape[term];
            const bool isNegativePower = operation.op == Op::Function && operation.function == Function::Power &&
                                         tape.isConstant(operation.b) && tape.value(operation.b).real() < 0;
            return operation.op == Op::Inverse || operation.op == Op::LoopFactor || isNegativePower;
        });
        return reciprocals;
    }

    /// The zeros of all that its gains divide by. Data are taken to be stable between their own references.
    [[nodiscard]] double ownPolesOf(std::uint32_t element) const
    {
        const std::vector<TermId> reciprocals = reciprocalsIn(m_graph.branches, element);
        if (reciprocals.empty() || m_stop.stop_requested())
            return 0;
        const Excerpt factors(m_netlist.tape, reciprocals);
        Winding winding(mostWork / factors.terms().size());
        goRound(winding, [&](const Precise& f) { return denominatorOf(factors, f); });
        return winding.metZero() || winding.gaveUp() ? 0 : std::round(winding.halfTurns());
    }

    /// A sharp resonance of a block takes the determinant once round within its own width, and shows nowhere else. Its
    /// denominator keeps half a turn for good, which leads the way there. Returns whether all have been looked for.
    bool addResonancesToAxis(const std::vector<Branch>& loops)
    {
        std::map<std::uint32_t, std::vector<Branch>> byElement;
        for (const Branch& branch : loops)
            byElement[branch.element].push_back(branch);
        std::vector<double> decades{m_axis.front()};
        while (decades.back() < m_axis.back())
            decades.push_back(std::min(1.4 * decades.back(), m_axis.back()));
        std::vector<double> added;
        std::size_t workLeft = mostWork;
        for (const auto& [element, branches] : byElement) {
            const Excerpt factors(m_netlist.tape, reciprocalsIn(branches, element));
            if (factors.terms().empty() || m_stop.stop_requested())
                continue;
            const bool delays =
                std::ranges::any_of(branches, [&](const Branch& b) { return m_traits[b.gain].delay > 0; });
            Winding winding(workLeft / factors.terms().size());
            winding.follow([&](double f) { return denominatorOf(factors, {f, -hair * f}); }, delays ? m_axis : decades);
            if (winding.gaveUp())
                return false;
            workLeft = winding.valuesLeft() * factors.terms().size();
            std::ranges::copy(winding.halvings(), std::back_inserter(added));
        }
        for (const auto& [block, data] : m_netlist.tables)
            std::ranges::copy_if(data->frequencies, std::back_inserter(added),
                                 [&, isInLoop = byElement.contains(static_cast<std::uint32_t>(block))](double f) {
                                     return isInLoop && f > m_axis.front() && f < m_axis.back();
                                 });
        m_axis.insert(m_axis.end(), added.begin(), added.end());
        std::ranges::sort(m_axis);
        m_axis.erase(std::unique(m_axis.begin(), m_axis.end()), m_axis.end());
        return true;
    }

    /// As if all gains faded below and above the band without turning. That needs no complex frequencies.
    [[nodiscard]] Winding fadedWinding(const Determinant& determinant) const
    {
        Winding winding(mostWork / determinant.cost());
        std::vector<Precise> low = determinant.gainsAt(m_axis.front());
        for (Precise& gain : low)
            gain = std::abs(gain.imag()) < 1e-3L * std::abs(gain.real()) ? gain.real() : gain;
        const std::vector<Precise> high = determinant.gainsAt(m_axis.back());
        winding.follow([&](double scale) { return determinant.of(low, scale); }, evenPlaces(0, 1));
        winding.follow([&](double f) { return valueOf(determinant, f); }, m_axis);
        winding.follow([&](double scale) { return determinant.of(high, scale); }, evenPlaces(1, 0));
        return winding;
    }

    [[nodiscard]] Precise valueOf(const Determinant& determinant, const Precise& frequency) const
    {
        return m_stop.stop_requested() ? undefined : determinant.of(determinant.gainsAt(frequency));
    }

    [[nodiscard]] Problems judgeLoops(const std::vector<Branch>& loops, double poles) const
    {
        const auto all = [&](bool TermTrait::*trait, bool wanted) {
            return std::ranges::all_of(loops,
                                       [&](const Branch& branch) { return m_traits[branch.gain].*trait == wanted; });
        };
        const auto isUndone = [&](const Branch& branch) {
            return isBlock(branch.element) && !m_netlist.modelAt(branch.element)->undone.empty();
        };
        const bool isExact =
            all(&TermTrait::isCausal, true) && all(&TermTrait::isAnalytic, true) && !all(&TermTrait::varies, false);
        // A de-embedded block has poles of its own that its original cancels, and cannot be faded.
        const auto hidesPoles = [&](const Branch& branch) {
            return isUndone(branch) && (!isExact || m_traits[branch.gain].varies);
        };
        if (std::ranges::any_of(loops, hidesPoles))
            return std::ranges::includes(m_withoutGain, m_named) ? verdictOn(poles) : untold();
        const Determinant determinant(m_netlist.tape, loops);
        if (isExact) {
            Winding winding(mostWork / determinant.cost());
            goRound(winding, [&](const Precise& f) { return valueOf(determinant, f); });
            if (!winding.metZero())
                return winding.gaveUp() ? untold() : verdictOn(poles + winding.halfTurns());
        }
        const Winding faded = fadedWinding(determinant);
        if (faded.gaveUp())
            return untold();
        return verdictOn(faded.metZero() ? 1 : poles + faded.halfTurns());
    }

    [[nodiscard]] Problem about(const QString& cause, Problem::Severity severity) const
    {
        constexpr qsizetype mostNamed = 12;
        QStringList blocks;
        QStringList names;
        for (auto element = m_named.begin(); element != m_named.end() && names.size() < mostNamed; ++element) {
            if (isBlock(*element)) {
                names << blocks.emplace_back(m_netlist.pathOf(*element));
                continue;
            }
            const BranchModel branch = m_netlist.branches[m_graph.elements[*element].origin].value_or(BranchModel());
            names << describeBranch({m_netlist.waves.nameOf(branch.from), m_netlist.waves.nameOf(branch.to)});
        }
        return {severity, blocks, {}, cause.arg(names.join(", "))};
    }

    [[nodiscard]] Problems untold() const
    {
        return {about(
            Tr::tr(
                "the stability of the loops through %1 could not be checked; if they are unstable, the curve is wrong"),
            Problem::Severity::Warning)};
    }

    [[nodiscard]] Problems verdictOn(double poles) const
    {
        if (poles < 0.5)
            return {};
        return {
            about(Tr::tr("the network is unstable: waves through %1 grow without bound, so it has no step response"),
                  Problem::Severity::Error)};
    }

    /// In operations of the tape and updates of the graph, for one way round.
    static constexpr std::size_t mostWork = 20'000'000;
    /// The axis keeps so far to the right of poles that lie on it.
    static constexpr double hair = 1e-10;

    const FlowGraph& m_graph;
    const Netlist& m_netlist;
    const std::vector<TermTrait>& m_traits;
    StabilityBand m_band;
    std::stop_token m_stop;
    std::set<std::uint32_t> m_suspects;    ///< The elements that may not be passive
    std::set<std::uint32_t> m_withoutGain; ///< Those of them that only have an odd value
    std::set<std::uint32_t> m_named;       ///< Those of them that lie on a loop, or are unstable on their own
    std::vector<double> m_axis;
};

} // namespace

Problems instabilityOf(const FlowGraph& graph, const std::vector<TermTrait>& traits, const StabilityBand& band,
                       const std::stop_token& stop)
{
    return StabilityCheck(graph, traits, band, stop).run();
}

} // namespace scatterflow
