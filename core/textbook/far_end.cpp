#include "core/textbook/far_end.h"

#include "core/symbolic/simplify.h"
#include "core/textbook/stages.h"

namespace scatterflow {
namespace {

/// The reduction is recursive.
constexpr std::size_t mostTreeElements = 1'000;
/// A continued fraction reads well at a length at which other formulas do not.
constexpr std::size_t longestNest = 26;
constexpr std::size_t longestStage = 10;

/// The part of the network that is seen when looking into a pin of an element.
struct Side {
    std::size_t element = 0;
    std::size_t pin = 0;
};

/// An impedance or an admittance. An open end is an admittance of 0, and a short an impedance of 0.
struct Immittance {
    bool isAdmittance = false;
    Formula value;

    [[nodiscard]] bool isInfiniteAs(bool admittance) const { return admittance != isAdmittance && value.is(0); }
    [[nodiscard]] Formula as(bool admittance) const
    {
        return admittance == isAdmittance ? value : Formula::number(1) / value;
    }
};

class FarEndReduction {
public:
    FarEndReduction(const FlowGraph& graph, Glossary& glossary, Immittances scale)
        : m_graph(graph), m_glossary(glossary), m_scale(scale), m_sides(graph.nodeCount), m_onPath(graph.nodeCount)
    {
        for (std::size_t element = 0; element < graph.elements.size(); ++element) {
            for (std::size_t pin = 0; pin < pinsOf(element); ++pin)
                m_sides[terminalOf({element, pin}).incident] = {element, pin};
        }
        for (const Branch& branch : graph.branches)
            m_branches.emplace(std::tuple(branch.element, branch.row, branch.column), &branch);
    }

    std::optional<WrittenForm> run(NodeId source, NodeId sink)
    {
        // A generator's source reaches the network through the echoes between the two.
        const auto feed = std::ranges::find(m_graph.branches, source, &Branch::from);
        const bool generated = feed != m_graph.branches.end() && kindOf(feed->element) == Element::Kind::Source;
        const std::optional<Side> start = m_sides[generated ? feed->to : source];
        if (!start)
            return std::nullopt;
        m_target = sink;
        m_unit = referenceAt(*start);
        std::vector<bool> seen(m_graph.elements.size());
        seen[beyond(*start).element] = true;
        const bool reflects = sink == terminalOf(*start).outgoing;
        if (!isTree(*start, seen) || (!reflects && !m_onPath[terminalOf(*start).incident]))
            return std::nullopt;
        const Formula input = generated ? m_stages.add(m_reflection, reflection(*start), 0) : Formula();
        Formula result = reflects ? reflection(*start) : waveTransfer(*start);
        if (generated)
            result = (reflects ? input : result) / (one - entry(beyond(*start).element, 0, 0) * input);
        const NodeId entrance = terminalOf(*start).incident;
        return m_stages.finish(result, {input, m_reflections[entrance], m_immittances[entrance].value},
                               m_glossary.names());
    }

    std::optional<WrittenForm> impedanceAt(NodeId source)
    {
        m_wantsImpedance = true;
        const std::optional<Side> start = treeFrom(source, source);
        const Immittance inside = start ? immittance(*start, false) : Immittance{true, {}};
        if (inside.isInfiniteAs(false))
            return std::nullopt;
        return m_stages.finish(inside.as(false), {inside.value}, m_glossary.names());
    }

    std::vector<ChainMatrix> partsBetween(NodeId source, NodeId sink)
    {
        const std::optional<Side> start = treeFrom(source, sink);
        return start ? partsFrom(*start) : std::vector<ChainMatrix>();
    }

    std::vector<std::vector<ChainMatrix>> waysBetween(NodeId source, NodeId sink)
    {
        const std::optional<Side> start = m_sides[source];
        const std::optional<Side> end = m_sides[sink];
        if (!start || !end)
            return {};
        const Side fork = *start;
        const Side join = beyond(*end);
        if (kindOf(fork.element) != Element::Kind::Junction || kindOf(join.element) != Element::Kind::Junction ||
            pinsOf(fork.element) != pinsOf(join.element) || fork.element == join.element)
            return {};
        m_target = sink;
        m_join = join.element;
        std::vector<bool> seen(m_graph.elements.size());
        seen[fork.element] = true;
        std::vector<std::vector<ChainMatrix>> ways;
        for (const Side arm : allBehind(fork)) {
            if (!isTree(arm, seen) || !m_onPath[terminalOf(arm).incident] || ways.emplace_back(partsFrom(arm)).empty())
                return {};
        }
        return ways;
    }

private:
    [[nodiscard]] bool isEnd(Side side) const
    {
        return terminalOf(side).incident == m_target || side.element == m_join;
    }

    std::vector<ChainMatrix> partsFrom(Side side)
    {
        std::vector<ChainMatrix> parts;
        for (; !isEnd(side); side = nextOnPath(side)) {
            if (passesVoltage(side))
                continue;
            const std::optional<ChainMatrix> matrix = matrixOf(side);
            if (!matrix)
                return {};
            if (!(*matrix)[1].is(0) || !(*matrix)[2].is(0))
                parts.push_back(*matrix);
        }
        return parts;
    }

    /// The side that the source enters, if a tree lies behind it which has the target.
    std::optional<Side> treeFrom(NodeId source, NodeId target)
    {
        const std::optional<Side> start = m_sides[source];
        if (!start)
            return std::nullopt;
        m_target = target;
        std::vector<bool> seen(m_graph.elements.size());
        seen[beyond(*start).element] = true;
        return isTree(*start, seen) && m_onPath[source] ? start : std::nullopt;
    }

    std::optional<ChainMatrix> matrixOf(Side side)
    {
        if (const std::optional<Formula> propagation = propagationOf(side)) {
            const Formula cosine = simplified(Formula::call("cosh", *propagation));
            const Formula sine = simplified(Formula::call("sinh", *propagation));
            return ChainMatrix{cosine, simplified(referenceAt(side) * sine), simplified(sine / referenceAt(side)),
                               cosine};
        }
        if (const std::optional<Formula> ohms = impedanceOf(side)) {
            if (modelOf(side).connection == Connection::Series)
                return ChainMatrix{one, *ohms, {}, one};
            return ohms->is(0) ? std::nullopt : std::optional(ChainMatrix{one, {}, simplified(one / *ohms), one});
        }
        if (kindOf(side.element) != Element::Kind::Junction)
            return std::nullopt;
        Formula admittance;
        for (const Side arm : allBehind(side)) {
            if (m_onPath[terminalOf(arm).incident])
                continue;
            FarEndReduction alone(m_graph, m_glossary, Immittances::Absolute);
            const Immittance inside = alone.immittance(arm, true);
            if (inside.isInfiniteAs(true))
                return std::nullopt;
            const WrittenForm written = alone.m_stages.finish(inside.as(true), {}, m_glossary.names());
            if (!written.definitions.empty())
                return std::nullopt;
            admittance = admittance + written.formula;
        }
        return ChainMatrix{one, {}, admittance, one};
    }

    [[nodiscard]] Element::Kind kindOf(std::size_t element) const { return m_graph.elements[element].kind; }
    [[nodiscard]] std::size_t pinsOf(std::size_t element) const { return m_graph.elements[element].terminals.size(); }
    [[nodiscard]] const Terminal& terminalOf(Side side) const
    {
        return m_graph.elements[side.element].terminals[side.pin];
    }
    /// The pin that this one is wired to.
    [[nodiscard]] Side beyond(Side side) const { return m_sides[terminalOf(side).outgoing].value_or(Side()); }
    /// What lies behind a two-port.
    [[nodiscard]] Side behind(Side side) const { return beyond({side.element, 1 - side.pin}); }

    [[nodiscard]] std::vector<Side> allBehind(Side side) const
    {
        std::vector<Side> sides;
        for (std::size_t pin = 0; pin < pinsOf(side.element); ++pin) {
            if (pin != side.pin)
                sides.push_back(beyond({side.element, pin}));
        }
        return sides;
    }

    /// Whether what lies behind this side has no ring. It also marks the path to the target.
    bool isTree(Side side, std::vector<bool>& seen)
    {
        const NodeId here = terminalOf(side).incident;
        m_onPath[here] = m_onPath[here] || isEnd(side);
        if (side.element == m_join)
            return true;
        if (seen[side.element] || (pinsOf(side.element) > 2 && kindOf(side.element) != Element::Kind::Junction))
            return false;
        seen[side.element] = true;
        for (const Side next : allBehind(side)) {
            if (!isTree(next, seen))
                return false;
            m_onPath[here] = m_onPath[here] || m_onPath[terminalOf(next).incident];
        }
        return true;
    }

    [[nodiscard]] Side nextOnPath(Side side) const
    {
        const std::vector<Side> sides = allBehind(side);
        return *std::ranges::find_if(sides, [this](Side next) { return m_onPath[terminalOf(next).incident]; });
    }

    Formula entry(std::size_t element, std::size_t row, std::size_t column)
    {
        const auto found = m_branches.find({element, row, column});
        return found == m_branches.end() ? Formula() : m_glossary.gainOf(*found->second);
    }

    [[nodiscard]] BlockModel modelOf(Side side) const
    {
        return kindOf(side.element) == Element::Kind::Block
                   ? m_graph.netlist.models[side.element].value_or(BlockModel())
                   : BlockModel();
    }

    std::optional<Formula> impedanceOf(Side side)
    {
        return kindOf(side.element) == Element::Kind::Block ? m_glossary.impedanceOf(side.element) : std::nullopt;
    }

    /// γl of a line that is matched to its reference.
    std::optional<Formula> propagationOf(Side side)
    {
        const BlockModel model = modelOf(side);
        return model.propagation && !model.lineImpedance ? m_glossary.formulaOf(*model.propagation) : std::nullopt;
    }

    Formula referenceAt(Side side) { return m_glossary.referenceOf(terminalOf(side).referenceImpedance); }
    [[nodiscard]] Formula scaled(const Formula& ohms) const
    {
        return simplified(m_scale == Immittances::Normalised ? ohms / m_unit : ohms);
    }
    [[nodiscard]] bool passesVoltage(Side side) const
    {
        return kindOf(side.element) == Element::Kind::Step || kindOf(side.element) == Element::Kind::Through;
    }

    /// Whether an impedance or an admittance suits the spot better than a reflection.
    bool isLumped(Side side)
    {
        if (passesVoltage(side))
            return isLumped(behind(side));
        return kindOf(side.element) == Element::Kind::Junction || impedanceOf(side).has_value();
    }

    Immittance staged(bool admittance, const Formula& value, std::size_t longestLine)
    {
        const QString capital = admittance ? "Y" : "Z";
        const QString letter = m_scale == Immittances::Normalised ? capital.toLower() : capital;
        return {admittance, m_stages.add({letter, letter}, value, longestLine)};
    }

    Immittance sum(bool admittance, Formula own, Side side)
    {
        std::optional<Immittance> only;
        for (const Side next : allBehind(side)) {
            Immittance part = immittance(next, admittance);
            if (part.isInfiniteAs(admittance))
                return part;
            if (!part.value.is(0))
                only = own.is(0) ? std::optional(part) : std::nullopt;
            own = own + part.as(admittance);
        }
        return only ? *only : staged(admittance, own, longestNest);
    }

    /// A line transforms an impedance and an admittance by the same formula.
    Immittance throughLine(Side side, const Formula& propagation, bool admittance)
    {
        Immittance load = immittance(behind(side), admittance);
        admittance = admittance && (!m_wantsImpedance || load.value.is(0));
        Formula own = simplified(Immittance{false, scaled(referenceAt(side))}.as(admittance));
        const Formula tangent = simplified(Formula::call("tanh", propagation));
        if (load.value.is(0))
            return staged(admittance, load.isAdmittance == admittance ? own * tangent : own / tangent, longestNest);
        if (areAlike(simplified(load.as(admittance)), own))
            return load;
        const Formula end = staged(admittance, load.as(admittance), longestStage).value;
        return staged(admittance, own * (end + own * tangent) / (own + end * tangent), longestStage);
    }

    Immittance immittanceAnew(Side side, bool admittance)
    {
        if (passesVoltage(side))
            return immittance(behind(side), admittance);
        if (kindOf(side.element) == Element::Kind::Junction)
            return sum(true, {}, side);
        if (const std::optional<Formula> ohms = impedanceOf(side)) {
            Immittance own{false, scaled(*ohms)};
            const bool shunts = modelOf(side).connection == Connection::Shunt;
            if (pinsOf(side.element) == 1 || own.isInfiniteAs(shunts))
                return own;
            return sum(shunts, simplified(own.as(shunts)), side);
        }
        if (const std::optional<Formula> propagation = propagationOf(side))
            return throughLine(side, *propagation, admittance);
        const Formula back = reflection(side);
        const Immittance reference{false, scaled(referenceAt(side))};
        if (back.is(0) || back.is(1) || (-back).is(1))
            return back.is(0) ? reference : Immittance{back.is(1), {}};
        const Formula echo = m_stages.add(m_reflection, back, longestStage);
        const Formula signedEcho = admittance ? -echo : echo;
        return staged(admittance, reference.as(admittance) * (one + signedEcho) / (one - signedEcho), longestStage);
    }

    /// `admittance` is only a wish: a shunt part gives an admittance, and a series part an impedance.
    Immittance immittance(Side side, bool admittance)
    {
        const NodeId node = terminalOf(side).incident;
        if (!m_immittances.contains(node))
            m_immittances.emplace(node, immittanceAnew(side, admittance));
        return m_immittances.at(node);
    }

    /// The a and b for which a lumped side's reflection is (a − b)/(a + b): Z and Z0, or 1 and Y·Z0.
    std::pair<Formula, Formula> againstReference(Side side)
    {
        const Immittance inside = immittance(side, false);
        const Formula reference = scaled(referenceAt(side));
        return inside.isAdmittance ? std::pair(one, simplified(reference * inside.value))
                                   : std::pair(inside.value, reference);
    }

    Formula reflectionAnew(Side side)
    {
        Formula own = isLumped(side) && pinsOf(side.element) > 1 ? Formula() : entry(side.element, side.pin, side.pin);
        if (pinsOf(side.element) == 1)
            return own;
        if (kindOf(side.element) == Element::Kind::Through)
            return reflection(behind(side));
        if (isLumped(side)) {
            const auto [inside, reference] = againstReference(side);
            const Formula back = (inside - reference) / (inside + reference);
            const bool refersLoad = passesVoltage(side) && pinsOf(behind(side).element) == 1;
            const Formula ofLoad = refersLoad ? reflection(behind(side)) : Formula();
            if (ofLoad.kind() != Formula::Kind::Symbol)
                return m_stages.add(m_reflection, back, longestStage);
            Name name = ofLoad.name();
            name.identifier += "_line";
            name.customary = false;
            name.primes = std::min(name.primes + 1, 2);
            return m_stages.addNamed(m_glossary.names().apartFromTyped(name), back);
        }
        const Formula load = reflection(behind(side));
        if (kindOf(side.element) == Element::Kind::Step)
            return m_stages.add(m_reflection, (own + load) / (one + own * load), longestStage);
        const std::size_t far = 1 - side.pin;
        const Formula there = entry(side.element, far, side.pin);
        const Formula farBack = entry(side.element, far, far);
        const Formula echo = entry(side.element, side.pin, far) * there * load / (one - farBack * load);
        return own.is(0) && farBack.is(0) && lengthOf(simplified(echo)) <= 7
                   ? simplified(echo)
                   : m_stages.add(m_reflection, own + echo, longestStage);
    }

    Formula reflection(Side side)
    {
        const NodeId node = terminalOf(side).incident;
        if (!m_reflections.contains(node))
            m_reflections.emplace(node, reflectionAnew(side));
        return m_reflections.at(node);
    }

    /// 1 + Γ, which is the voltage over that of the incident wave.
    Formula voltageFactor(Side side)
    {
        if (!isLumped(side))
            return one + reflection(side);
        const auto [inside, reference] = againstReference(side);
        return Formula::number(2) * inside / (inside + reference);
    }

    Formula rootOfReferences(Side side)
    {
        return Formula::root(simplified(referenceAt(side) / referenceAt(m_sides[m_target].value_or(Side()))));
    }

    /// The target's wave over the wave into this side.
    Formula waveTransfer(Side side)
    {
        if (terminalOf(side).incident == m_target)
            return one;
        if (isLumped(side)) {
            const Formula factor = voltageFactor(side);
            return rootOfReferences(side) * factor * voltageTransfer(side);
        }
        const std::size_t far = 1 - side.pin;
        const Formula farBack = entry(side.element, far, far);
        const Formula echoes = farBack.is(0) ? one : one - farBack * reflection(behind(side));
        const Formula own = entry(side.element, far, side.pin) / echoes;
        return m_stages.add(m_transfer, own * waveTransfer(behind(side)), longestNest);
    }

    /// The voltage of the target's wave over the voltage at this side.
    Formula voltageTransfer(Side side)
    {
        const bool arrived = terminalOf(side).incident == m_target;
        const std::optional<Formula> propagation = arrived ? std::nullopt : propagationOf(side);
        if (arrived || (!propagation && !passesVoltage(side) && !isLumped(side))) {
            const Formula factor = voltageFactor(side);
            return waveTransfer(side) / rootOfReferences(side) / factor;
        }
        const Side next = nextOnPath(side);
        Formula share = one;
        if (propagation) {
            const Formula load = scaled(referenceAt(side)) * immittance(next, true).as(true);
            share = one / (Formula::call("cosh", *propagation) + load * Formula::call("sinh", *propagation));
        } else if (impedanceOf(side) && modelOf(side).connection == Connection::Series &&
                   !immittance(next, false).isInfiniteAs(false)) {
            share = immittance(next, false).as(false);
            share = share / immittance(side, false).as(false);
        }
        return m_stages.add(m_transfer, share * voltageTransfer(next), longestNest);
    }

    const Formula one = Formula::number(1);
    const Name m_reflection{"Gamma", "r"};
    const Name m_transfer{.identifier = "H", .letter = "H", .role = SymbolRole::Transfer};
    const FlowGraph& m_graph;
    Glossary& m_glossary;
    Immittances m_scale;
    std::vector<std::optional<Side>> m_sides; ///< By the node of the incident wave
    std::vector<bool> m_onPath;               ///< Likewise
    std::map<std::tuple<std::size_t, std::size_t, std::size_t>, const Branch*> m_branches;
    NodeId m_target = 0;
    std::optional<std::size_t> m_join; ///< The junction at which parallel ways end
    bool m_wantsImpedance = false;     ///< Each line then has the tangent formula in impedances
    Formula m_unit;                    ///< What normalised values are divided by
    Stages m_stages;
    std::map<NodeId, Immittance> m_immittances;
    std::map<NodeId, Formula> m_reflections;
};

bool mayBeTree(const FlowGraph& graph)
{
    return graph.netlist.branches.empty() && graph.elements.size() <= mostTreeElements &&
           std::ranges::none_of(graph.elements, &Element::hasPowerWaves);
}

} // namespace

std::optional<WrittenForm> impedanceFromFarEnd(const FlowGraph& graph, NodeId source, Glossary& glossary)
{
    return mayBeTree(graph) ? FarEndReduction(graph, glossary, Immittances::Absolute).impedanceAt(source)
                            : std::nullopt;
}

std::vector<ChainMatrix> partsBetween(const FlowGraph& graph, NodeId source, NodeId sink, Glossary& glossary)
{
    return mayBeTree(graph) ? FarEndReduction(graph, glossary, Immittances::Absolute).partsBetween(source, sink)
                            : std::vector<ChainMatrix>();
}

std::vector<std::vector<ChainMatrix>> waysBetween(const FlowGraph& graph, NodeId source, NodeId sink,
                                                  Glossary& glossary)
{
    return mayBeTree(graph) ? FarEndReduction(graph, glossary, Immittances::Absolute).waysBetween(source, sink)
                            : std::vector<std::vector<ChainMatrix>>();
}

std::optional<WrittenForm> reduceFromFarEnd(const FlowGraph& graph, NodeId source, NodeId sink, Glossary& glossary,
                                            Immittances scale)
{
    if (!mayBeTree(graph))
        return std::nullopt;
    return FarEndReduction(graph, glossary, scale).run(source, graph.untapped(sink));
}

} // namespace scatterflow
