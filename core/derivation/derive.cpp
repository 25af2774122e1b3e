#include "core/symbolic/derivation.h"

#include "core/algebra/algebra_lock.h"
#include "core/algebra/exact.h"
#include "core/circuit/pure_symbols.h"
#include "core/derivation/distinct_names.h"
#include "core/derivation/even_odd.h"
#include "core/derivation/length.h"
#include "core/derivation/node_names.h"
#include "core/derivation/trace_formula.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/model/disjoint_sets.h"
#include "core/symbolic/components.h"
#include "core/symbolic/fractions.h"
#include "core/symbolic/mason.h"
#include "core/symbolic/reduction.h"
#include "core/textbook/poles.h"
#include "core/textbook/spot_check.h"
#include "core/textbook/textbook.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QSet>

namespace scatterflow {
namespace {

struct WaveRatio {
    Wave to;
    Wave from;
    Wave drive;
    /// Every way from the drive to `to` leads through `from`, which can so be taken as the source. Otherwise both are
    /// worked out from the drive, and divided.
    bool startsAtDivisor = true;

    /// The graph that is to be reduced.
    [[nodiscard]] FlowGraph posedOn(FlowGraph graph) const
    {
        const NodeId source = graph.nodeOf(startsAtDivisor ? from : drive);
        std::vector<NodeId> sinks{graph.nodeOf(to)};
        if (!startsAtDivisor)
            sinks.push_back(graph.nodeOf(from));
        return posed(std::move(graph), source, sinks);
    }
};

/// Throws InputError for a name that is no wave, or a divisor that is always 0.
WaveRatio ratioAskedFor(const FlowGraph& graph, const DerivationRequest& request)
{
    const WaveNames& waves = graph.netlist.waves;
    const auto named = [&](const QString& name) {
        const std::optional<Wave> wave = waves.find(name);
        if (!wave)
            throw InputError(
                Tr::tr("there is no node %1; name a free node, or a wave such as a1 or Q1.b2").arg(inQuotes(name)));
        return *wave;
    };
    WaveRatio ratio{named(request.to), named(request.from), {}};
    if (waves.isSource(ratio.to) && waves.isSource(ratio.from) && ratio.to != ratio.from)
        throw InputError(
            Tr::tr("%1 and %2 are both sources, so neither depends on the other").arg(request.to, request.from));
    if (waves.sources().empty())
        throw InputError(Tr::tr("no source drives %1").arg(request.from));
    ratio.drive = waves.sources().front();
    for (const Wave wave : {ratio.to, ratio.from})
        ratio.drive = waves.isSource(wave) ? wave : ratio.drive;

    const NodeId drive = graph.nodeOf(ratio.drive);
    const NodeId divisor = graph.nodeOf(ratio.from);
    if (!reachableNodes(graph.nodeCount, graph.branches, {drive})[divisor])
        throw InputError(Tr::tr("%1 is 0 while %2 drives, so nothing can be divided by it")
                             .arg(request.from, waves.nameOf(ratio.drive)));
    std::vector<Branch> around;
    std::ranges::copy_if(graph.branches, std::back_inserter(around),
                         [&](const Branch& branch) { return branch.to != divisor; });
    ratio.startsAtDivisor =
        drive == divisor || !reachableNodes(graph.nodeCount, around, {drive})[graph.nodeOf(ratio.to)];
    return ratio;
}

Diagram withStandIns(Diagram diagram, unsigned seed)
{
    diagram.settings.variables = standInsFor(diagram, seed).variables;
    return diagram;
}

/// If both of its parts are short decimals.
std::optional<Formula> asSimpleNumber(const Complex& value)
{
    const auto isShort = [&](double part) {
        return std::abs(part - QString::number(part, 'g', 6).toDouble()) <= 1e-12 * std::abs(value);
    };
    const auto cleaned = [&](double part) { return std::abs(part) <= 1e-12 * std::abs(value) ? 0 : part; };
    return isShort(value.real()) && isShort(value.imag())
               ? std::optional(inDecimals({cleaned(value.real()), cleaned(value.imag())}, 6))
               : std::nullopt;
}

/// Whether a way along the wires leads from a junction back to it.
bool hasRing(const Diagram& diagram)
{
    const Nets nets = findNets(diagram);
    DisjointSets joined(nets.pins.size());
    bool closes = false;
    for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
        for (std::size_t pin = 1; pin < nets.pinCount(block); ++pin) {
            closes = closes || joined.find(nets.netOf({block, 0})) == joined.find(nets.netOf({block, pin}));
            joined.join(nets.netOf({block, 0}), nets.netOf({block, pin}));
        }
    }
    return closes && std::ranges::any_of(nets.pins, [](const auto& net) { return net.size() > 2; });
}

class Deriver {
public:
    Deriver(const Diagram& diagram, DerivationRequest request)
        : m_typed(diagram), m_diagram(withStandIns(diagram, 0)), m_request(std::move(request))
    {
        if (!m_request.trace.isEmpty()) {
            const Netlist netlist = compileNetlist(m_diagram);
            requireNoError(netlist.problems);
            m_trace = traceAskedFor(m_request.trace, m_diagram.settings.variables, netlist);
            m_request.level = std::max(m_request.level, Level::Textbook);
            m_request = leadingPartOf(*m_trace, netlist, m_request);
        }
        if (m_request.method != Method::EvenOdd)
            return;
        m_request.level = std::max(m_request.level, Level::Textbook);
        m_derivation.modes = std::make_shared<const Modes>(findModes(diagram, m_request.plane));
        if (m_request.isRatio())
            throw InputError(Tr::tr("even and odd modes give entries such as S21, not other ratios of waves"));
    }

    Derivation run()
    {
        pose();
        // All graphs have the same nodes, since those depend on the wiring and the reference impedances alone.
        const FlowGraph symbolic = m_request.level == Level::Blocks ? FlowGraph() : graphIn(quantities());
        const FlowGraph& graph = m_request.level == Level::Blocks ? m_derivation.network->graph : symbolic;
        const Naming naming(graph);
        m_derivation.tape = graph.netlist.tape;
        nameNodesAndResult(graph, naming);
        std::optional<Glossary> glossary;
        if (m_request.level == Level::Blocks)
            deriveInBlocks(graph, naming);
        else if (m_request.level == Level::Components)
            deriveInComponents(graph, naming);
        else
            deriveAsInABook(graph, glossary.emplace(graph));
        throwIfStopped();
        if (!SpotCheck(m_derivation, graph).confirms(m_derivation.formula).value_or(true))
            m_derivation.note = Tr::tr(
                "The solver could not confirm this formula: worked out in numbers, it misses the solver's value.");
        m_derivation.reduced.left = m_derivation.subject;
        if (m_trace && glossary)
            goOnToTrace(*m_trace, graph, *glossary);
        takeGivenName();
        if (m_request.level == Level::Exact)
            avoidPoles(m_derivation, frequency(), m_request.stop);
        forgetStandIns();
        if (m_request.level == Level::Exact)
            giveExactValue();
        keepNamesApart(m_derivation);
        return std::move(m_derivation);
    }

private:
    void throwIfStopped() const
    {
        if (m_request.stop.stop_requested())
            throw Stopped();
    }

    [[nodiscard]] double frequency() const
    {
        return m_request.frequency.value_or(m_derivation.network->graph.netlist.sweep.middle());
    }

    [[nodiscard]] Quantities quantities() const
    {
        if (m_request.level == Level::Blocks)
            return Quantities::Numbers;
        return m_request.level == Level::Components ? Quantities::Symbols : Quantities::Textbook;
    }

    [[nodiscard]] FlowGraph graphIn(Quantities kind) const
    {
        Netlist netlist = compileNetlist(m_diagram, kind);
        requireNoError(netlist.problems);
        FlowGraph graph = buildFlowGraph(std::move(netlist));
        return m_ratio ? m_ratio->posedOn(std::move(graph)) : graph;
    }

    void pose()
    {
        Problems problems;
        const auto prepared = [&](Netlist netlist) {
            std::shared_ptr<const Network> network = prepareNetwork(std::move(netlist), problems);
            requireNoError(problems);
            return network;
        };
        std::shared_ptr<const Network> network = m_own = m_derivation.whole = prepared(compileNetlist(m_diagram));
        if (!network->graph.netlist.innerNets.empty()) {
            Netlist folded = network->graph.netlist;
            folded.foldSubcircuits();
            network = prepared(std::move(folded));
        }
        m_derivation.network = network;
        if (m_request.isRatio()) {
            const FlowGraph& graph = network->graph;
            const WaveRatio ratio = m_ratio.emplace(ratioAskedFor(graph, m_request));
            FlowGraph asked = ratio.posedOn(graph);
            Plan plan = planElimination(asked);
            m_derivation.network = std::make_shared<const Network>(Network{std::move(asked), std::move(plan)});
            const FlowGraph& flat = m_derivation.whole->graph;
            m_derivation.whole = std::make_shared<const Network>(
                posedNetwork(flat, flat.nodeOf(ratio.drive), {flat.nodeOf(ratio.to), flat.nodeOf(ratio.from)}));
        } else if (const std::size_t needed = std::max(m_request.row, m_request.column) + 1;
                   needed > network->graph.netlist.ports.size()) {
            throw InputError(
                Tr::tr("there is no %1, since the diagram has no port %2").arg(m_request.text()).arg(needed));
        } else {
            m_derivation.row = m_request.row;
            m_derivation.column = m_request.column;
        }
        // The value beside the formula comes from the whole network, also from the parts that the derivation leaves
        // out.
        requireWritable(m_derivation.whole->plan, 3 * limits::derivationUpdates);
        requireShort(network->graph, m_request.level);
    }

    void nameNodesAndResult(const FlowGraph& graph, const Naming& naming)
    {
        QStringList variables;
        for (const auto& [name, value] : m_diagram.settings.variables)
            variables << name;
        const std::vector<Wave> asked = m_ratio ? std::vector{m_ratio->to, m_ratio->from} : std::vector<Wave>();
        const bool writesVariables = m_request.level >= Level::Textbook || !m_diagram.branches.empty();
        m_derivation.nodes = nameNodes(graph, naming, asked, writesVariables ? variables : QStringList());
        m_derivation.parameter = m_request.text();
        if (m_ratio) {
            const auto wave = [&](Wave each) { return Formula::symbol(m_derivation.nodes[graph.nodeOf(each)].name); };
            m_derivation.name = {"ratio", "H"};
            m_derivation.subject = wave(m_ratio->to) / wave(m_ratio->from);
            return;
        }
        // "tot" keeps the whole network's entry apart from the first block's.
        m_derivation.name = {m_request.text().replace(u',', u'x'), "S", m_request.text().mid(1), "tot"};
        m_derivation.subject = Formula::symbol(m_derivation.name);
    }

    /// Returns the branches that have a gain, in the order in which the derivation has them.
    template <typename GainOf>
    std::vector<Branch> writeGains(const FlowGraph& graph, GainOf gainOf)
    {
        std::vector<Branch> branches;
        for (const Branch& branch : graph.branches) {
            throwIfStopped();
            const Formula gain = gainOf(branch);
            if (gain.is(0))
                continue;
            const Element& element = graph.elements[branch.element];
            m_derivation.branches.push_back({.from = branch.from, .to = branch.to, .gain = gain});
            if (element.kind == Element::Kind::Free)
                m_derivation.branches.back().drawn = element.origin;
            branches.push_back(branch);
        }
        return branches;
    }

    void reduceAndApplyMason(const std::vector<Branch>& branches)
    {
        reduce(m_derivation, branches, m_request);
        throwIfStopped();
        m_derivation.mason = applyMasonsRule(m_derivation);
    }

    DerivationSymbol symbolOfFreeBranch(std::size_t index, TermId gain) const
    {
        const FreeBranch& branch = m_diagram.branches[index];
        if (const QString text = typedText(branch.gain).trimmed(); m_diagram.settings.variables.contains(text))
            return {nameAsTyped(text), gain, Tr::tr("a variable")};
        Name name = numberedName("g", index + 1, "g_");
        name.role = SymbolRole::BranchGain;
        while (m_diagram.settings.variables.contains(name.identifier))
            name.identifier += u'_';
        return {name, gain, describeBranch(branch)};
    }

    void deriveInBlocks(const FlowGraph& graph, const Naming& naming)
    {
        QSet<QString> listed;
        reduceAndApplyMason(writeGains(graph, [&](const Branch& branch) {
            const Tape& tape = m_derivation.tape;
            if (tape.isConstant(branch.gain) && std::abs(tape.value(branch.gain) - 1.0L) < foldingError)
                return Formula::number(1);
            const Element& element = graph.elements[branch.element];
            const DerivationSymbol symbol =
                element.kind == Element::Kind::Free
                    ? symbolOfFreeBranch(element.origin, branch.gain)
                    : DerivationSymbol{naming.entry(branch.element, branch.row, branch.column), branch.gain,
                                       naming.describeEntry(branch.element, branch.row, branch.column)};
            if (!listed.contains(symbol.name.identifier))
                m_derivation.symbols.push_back(symbol);
            if (symbol.name.typed)
                listed.insert(symbol.name.identifier);
            return Formula::symbol(symbol.name);
        }));
    }

    void deriveInComponents(const FlowGraph& graph, const Naming& naming)
    {
        ComponentAlgebra algebra(graph, naming, m_derivation.symbols, m_request.stop);
        const std::vector<Branch> branches =
            writeGains(graph, [&](const Branch& branch) { return algebra.gainOf(branch); });
        reduceAndApplyMason(branches);
        if (!m_derivation.divisor())
            m_derivation.formula = algebra.closedForm(m_derivation, branches).value_or(m_derivation.formula);
    }

    void goOnToTrace(const Trace& trace, const FlowGraph& graph, Glossary& glossary)
    {
        const auto derivePart = [this](DerivationRequest part) {
            part.level = Level::Textbook;
            part.stop = m_request.stop;
            const bool isLeading = part.text() == m_request.text();
            return isLeading ? m_leading : Deriver(m_diagram, part).run();
        };
        m_leading = m_derivation;
        TraceParts parts(m_derivation, graph, glossary, derivePart, trace, m_request);
        deriveTrace(m_derivation, trace, m_own, parts, frequency());
    }

    void takeGivenName()
    {
        const std::map<QString, QString>& names = m_diagram.settings.names;
        if (!names.contains(m_derivation.parameter))
            return;
        m_derivation.name = nameAsTyped(names.at(m_derivation.parameter));
        m_derivation.name.identifier += "_result"; // A block's symbol may be spelt the same.
        m_derivation.subject = Formula::symbol(m_derivation.name);
        if (m_trace)
            return;
        m_derivation.reduced.left = m_derivation.subject;
        if (m_derivation.modes)
            m_derivation.steps.back().equations.front().left = m_derivation.subject;
    }

    /// A result that is a calibration's entry says how that follows from the readings and the error terms.
    void writeOutSolution(Glossary& glossary)
    {
        const Formula result = m_derivation.formula;
        const auto symbol = std::ranges::find_if(m_derivation.symbols, [&](const DerivationSymbol& each) {
            return result.kind() == Formula::Kind::Symbol && each.name.identifier == result.name().identifier;
        });
        const bool isEntry = !m_ratio && symbol != m_derivation.symbols.end();
        if (const auto solution =
                isEntry ? glossary.solutionOf(symbol->term, m_derivation.definitions) : std::nullopt) {
            m_derivation.formula = *solution;
            m_derivation.symbols = glossary.symbols();
        }
    }

    void deriveAsInABook(const FlowGraph& graph, Glossary& glossary)
    {
        const std::vector<Branch> branches =
            writeGains(graph, [&](const Branch& branch) { return glossary.gainOf(branch); });
        m_derivation.symbols = glossary.symbols();
        m_derivation.definitions = glossary.definitions();
        reduceAndApplyMason(branches);
        if (!m_derivation.modes)
            chooseTextbookForm(m_derivation, graph, glossary, m_request);
        // The entry of a lone block is the result, and needs no name of its own.
        if (const Formula named = m_derivation.formula;
            named.kind() == Formula::Kind::Symbol && named.name().role == SymbolRole::Entry) {
            for (const std::size_t index : m_derivation.definitionsFor(named))
                m_derivation.formula = m_derivation.formula.substituted(m_derivation.definitions[index].name,
                                                                        m_derivation.definitions[index].formula);
        }
        writeOutSolution(glossary);
        // The result drops its superscript "tot" unless it could then be mistaken for an entry of a block.
        const auto readsTheSame = [this](const auto& each) {
            return each.name.letter == u"S" && each.name.subscript == m_derivation.name.subscript &&
                   each.name.primes == 0 && each.name.superscript.isEmpty();
        };
        const bool isOneBlock = m_diagram.blocks.size() == graph.netlist.ports.size() + 1 && m_diagram.branches.empty();
        if (!m_ratio && std::ranges::none_of(m_derivation.symbols, readsTheSame) &&
            (m_derivation.modes || (isOneBlock && m_derivation.order.empty()) ||
             std::ranges::none_of(m_derivation.definitions, readsTheSame))) {
            m_derivation.name.superscript.clear();
            m_derivation.subject = Formula::symbol(m_derivation.name);
        }
        if (m_derivation.modes)
            deriveByModes(m_derivation, glossary, m_request);
    }

    /// Pure symbols had stand-in values for the checks. A symbol whose value depends on those must not show one.
    void forgetStandIns()
    {
        m_derivation.lacking = standInsFor(m_typed).lacking;
        if (m_derivation.lacking.isEmpty())
            return;
        Netlist other = compileNetlist(withStandIns(m_typed, 1), quantities());
        const double frequency = other.ordinaryFrequency(std::numbers::inv_sqrtpi);
        const std::vector<Precise> first = m_derivation.tape.evaluate(frequency);
        const std::vector<Precise> second = hasError(other.problems)
                                                ? std::vector<Precise>()
                                                : buildFlowGraph(std::move(other)).netlist.tape.evaluate(frequency);
        for (DerivationSymbol& symbol : m_derivation.symbols)
            symbol.hasValue = symbol.term < second.size() && first[symbol.term] == second[symbol.term];
    }

    void giveExactValue()
    {
        const double frequency = this->frequency();
        const Complex value = m_derivation.solvedAt(frequency).value;
        if (!isFinite(value))
            return;
        const std::optional<Formula> exact =
            m_trace ? asSimpleNumber(value)
                    : exactGain(graphIn(Quantities::Exact), m_derivation.ends(), frequency, value, m_request.stop);
        m_derivation.cascade.clear();
        m_derivation.formula = exact.value_or(inDecimals(value));
        m_derivation.note.clear();
        if (const auto matrix = m_derivation.modes ? exactMatrix(m_diagram, frequency, m_request.stop) : std::nullopt)
            m_derivation.steps.back().equations.push_back({Formula::symbol({"S", "S"}), *matrix});
        if (!exact)
            m_derivation.note =
                Tr::tr("At %1 there is no short form in whole numbers and roots, so these are decimals.")
                    .arg(formatEngineering(frequency, "Hz", 6));
    }

    const Diagram& m_typed;
    const Diagram m_diagram; ///< With stand-ins for the pure symbols
    DerivationRequest m_request;
    std::optional<WaveRatio> m_ratio;
    std::optional<Trace> m_trace;
    std::shared_ptr<const Network> m_own; ///< The diagram's, with its own ports
    Derivation m_leading;                 ///< Of the entry or the ratio whose steps go with the trace
    Derivation m_derivation;
};

} // namespace

std::optional<Derivation> derive(const Diagram& diagram, const DerivationRequest& request)
{
    if (request.method == Method::Automatic) {
        DerivationRequest chosen = request;
        chosen.method = Method::EvenOdd;
        try {
            if (request.level >= Level::Textbook && hasRing(diagram))
                return derive(diagram, chosen);
        } catch (const InputError&) {
            // Without a symmetry the reduction is left, which tells of any other fault too.
        }
        chosen.method = Method::Reduction;
        return derive(diagram, chosen);
    }
    try {
        return Deriver(diagram, request).run();
    } catch (const Stopped&) {
        return std::nullopt;
    }
}

} // namespace scatterflow
