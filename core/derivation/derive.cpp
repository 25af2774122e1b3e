#include "core/symbolic/derivation.h"

#include "core/algebra/exact.h"
#include "core/circuit/pure_symbols.h"
#include "core/derivation/even_odd.h"
#include "core/derivation/length.h"
#include "core/derivation/node_names.h"
#include "core/derivation/question.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/symbolic/components.h"
#include "core/symbolic/mason.h"
#include "core/symbolic/reduction.h"
#include "core/textbook/spot_check.h"
#include "core/textbook/textbook.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QSet>

namespace scatterflow {
namespace {

Diagram withStandIns(Diagram diagram, unsigned seed)
{
    diagram.settings.variables = standInsFor(diagram, seed).variables;
    return diagram;
}

class Deriver {
public:
    Deriver(const Diagram& diagram, DerivationRequest request)
        : m_typed(diagram), m_diagram(withStandIns(diagram, 0)), m_request(std::move(request))
    {
        if (m_request.method != Method::EvenOdd)
            return;
        m_request.level = std::max(m_request.level, Level::Textbook);
        m_derivation.modes = std::make_shared<const Modes>(findModes(diagram, m_request.plane));
        if (m_request.isRatio())
            throw InputError(Tr::tr("even and odd modes give entries such as S21, not other ratios of waves"));
    }

    std::optional<Derivation> run()
    {
        pose();
        // All graphs have the same nodes, since those depend on the wiring and the reference impedances alone.
        const FlowGraph symbolic = m_request.level == Level::Blocks ? FlowGraph() : graphIn(quantities());
        const FlowGraph& graph = m_request.level == Level::Blocks ? m_derivation.network->graph : symbolic;
        const Naming naming(graph);
        m_derivation.tape = graph.netlist.tape;
        nameNodesAndResult(graph, naming);
        if (m_request.level == Level::Blocks)
            deriveInBlocks(graph, naming);
        else if (m_request.level == Level::Components)
            deriveInComponents(graph, naming);
        else
            deriveAsInABook(graph);
        if (stopped())
            return std::nullopt;
        if (!SpotCheck(m_derivation, graph).confirms(m_derivation.formula).value_or(true))
            m_derivation.note = Tr::tr(
                "The solver could not confirm this formula: worked out in numbers, it misses the solver's value.");
        forgetStandIns();
        if (m_request.level == Level::Exact)
            giveExactValue();
        return std::move(m_derivation);
    }

private:
    [[nodiscard]] bool stopped() const { return m_request.stop.stop_requested(); }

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
        return m_question ? m_question->posedOn(std::move(graph)) : graph;
    }

    void pose()
    {
        Problems problems;
        const auto prepared = [&](Netlist netlist) {
            std::shared_ptr<const Network> network = prepareNetwork(std::move(netlist), problems);
            requireNoError(problems);
            return network;
        };
        std::shared_ptr<const Network> network = m_derivation.whole = prepared(compileNetlist(m_diagram));
        if (!network->graph.netlist.innerNets.empty()) {
            Netlist folded = network->graph.netlist;
            folded.foldSubcircuits();
            network = prepared(std::move(folded));
        }
        m_derivation.network = network;
        if (m_request.isRatio()) {
            const FlowGraph& graph = network->graph;
            const Question question = m_question.emplace(Question::of(graph, m_request));
            FlowGraph asked = question.posedOn(graph);
            Plan plan = planElimination(asked);
            m_derivation.network = std::make_shared<const Network>(Network{std::move(asked), std::move(plan)});
            const FlowGraph& flat = m_derivation.whole->graph;
            m_derivation.whole = std::make_shared<const Network>(posedNetwork(
                flat, flat.nodeOf(question.drive), {flat.nodeOf(question.to), flat.nodeOf(question.from)}));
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
        [[maybe_unused]] const DerivationLength beforeAnyStep(network->graph, m_request.level);
    }

    void nameNodesAndResult(const FlowGraph& graph, const Naming& naming)
    {
        QStringList variables;
        for (const auto& [name, value] : m_diagram.settings.variables)
            variables << name;
        const std::vector<Wave> asked =
            m_question ? std::vector{m_question->to, m_question->from} : std::vector<Wave>();
        const bool writesVariables = m_request.level >= Level::Textbook || !m_diagram.branches.empty();
        m_derivation.nodes = nameNodes(graph, naming, asked, writesVariables ? variables : QStringList());
        m_derivation.parameter = m_request.text();
        if (m_question) {
            const auto wave = [&](Wave each) { return Formula::symbol(m_derivation.nodes[graph.nodeOf(each)].name); };
            m_derivation.name = {"ratio", "H"};
            m_derivation.subject = wave(m_question->to) / wave(m_question->from);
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
        for (auto branch = graph.branches.begin(); branch != graph.branches.end() && !stopped(); ++branch) {
            const Formula gain = gainOf(*branch);
            if (gain.is(0))
                continue;
            const Element& element = graph.elements[branch->element];
            m_derivation.branches.push_back({.from = branch->from, .to = branch->to, .gain = gain});
            if (element.kind == Element::Kind::Free)
                m_derivation.branches.back().drawn = element.origin;
            branches.push_back(*branch);
        }
        return branches;
    }

    void reduceAndApplyMason(const std::vector<Branch>& branches)
    {
        if (!stopped())
            reduce(m_derivation, branches, m_request);
        if (!stopped())
            m_derivation.mason = applyMasonsRule(m_derivation);
    }

    DerivationSymbol symbolOfFreeBranch(std::size_t index, TermId gain) const
    {
        const FreeBranch& branch = m_diagram.branches[index];
        if (const QString text = typedText(branch.gain).trimmed(); m_diagram.settings.variables.contains(text))
            return {nameAsTyped(text), gain, Tr::tr("a variable")};
        Name name = numberedName("g", index + 1, "g_");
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
        ComponentAlgebra algebra(graph, naming, m_derivation.symbols);
        const std::vector<Branch> branches =
            writeGains(graph, [&](const Branch& branch) { return algebra.gainOf(branch); });
        reduceAndApplyMason(branches);
        if (!stopped() && !m_derivation.divisor())
            m_derivation.formula = algebra.closedForm(m_derivation, branches).value_or(m_derivation.formula);
    }

    void deriveAsInABook(const FlowGraph& graph)
    {
        Glossary glossary(graph);
        const std::vector<Branch> branches =
            writeGains(graph, [&](const Branch& branch) { return glossary.gainOf(branch); });
        m_derivation.symbols = glossary.symbols();
        m_derivation.definitions = glossary.definitions();
        reduceAndApplyMason(branches);
        if (stopped())
            return;
        if (!m_derivation.modes)
            chooseTextbookForm(m_derivation, graph, glossary, m_request.stop);
        // The whole network's entry needs no mark where no block's is called the same, or its only block's is the same.
        const auto isNamesake = [this](const auto& each) {
            return each.name.letter == u"S" && each.name.subscript == m_derivation.name.subscript &&
                   each.name.primes == 0 && each.name.superscript.isEmpty();
        };
        const bool isOneBlock = m_diagram.blocks.size() == graph.netlist.ports.size() + 1 && m_diagram.branches.empty();
        if (!m_question && std::ranges::none_of(m_derivation.symbols, isNamesake) &&
            (m_derivation.modes || (isOneBlock && m_derivation.order.empty()) ||
             std::ranges::none_of(m_derivation.definitions, isNamesake))) {
            m_derivation.name.superscript.clear();
            m_derivation.subject = Formula::symbol(m_derivation.name);
        }
        if (m_derivation.modes)
            deriveByModes(m_derivation, glossary, m_request);
    }

    /// The stand-ins have served for checking. A symbol has no value if others would change it.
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
            symbol.hasValue = first.size() == second.size() && first[symbol.term] == second[symbol.term];
    }

    void giveExactValue()
    {
        const double frequency = m_request.frequency.value_or(m_derivation.network->graph.netlist.sweep.middle());
        const Complex value = m_derivation.solvedAt(frequency).value;
        if (!isFinite(value))
            return;
        const std::optional<Formula> exact = exactGain(graphIn(Quantities::Exact), m_derivation.ends(), frequency);
        const bool agrees =
            exact && std::abs(Valuation(m_derivation, frequency).of(*exact) - value) <= 1e-7 * (1 + std::abs(value));
        m_derivation.formula = agrees && exact ? *exact : inDecimals(value);
        m_derivation.note.clear();
        if (const auto matrix = m_derivation.modes ? exactMatrix(m_diagram, frequency) : std::nullopt)
            m_derivation.steps.back().equations.push_back({Formula::symbol({"S", "S"}), *matrix});
        if (!agrees)
            m_derivation.note =
                Tr::tr("At %1 there is no short form in whole numbers and roots, so these are decimals.")
                    .arg(formatEngineering(frequency, "Hz", 6));
    }

    const Diagram& m_typed;
    const Diagram m_diagram; ///< With stand-ins for the pure symbols
    DerivationRequest m_request;
    std::optional<Question> m_question;
    Derivation m_derivation;
};

} // namespace

std::optional<Derivation> derive(const Diagram& diagram, const DerivationRequest& request)
{
    return Deriver(diagram, request).run();
}

} // namespace scatterflow
