#include "core/flow/free_branches.h"

#include "core/blocks/registry.h"
#include "core/circuit/card_symbols.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

class BranchReader {
public:
    /// `ofDiagram` has the variables alone, and `context` the cards' symbols too.
    BranchReader(const Scope& ofDiagram, const BlockContext& context, Netlist& netlist)
        : m_ofDiagram(ofDiagram), m_context(context), m_netlist(netlist)
    {
    }

    std::optional<BranchModel> read(const FreeBranch& branch, std::size_t index)
    {
        const auto report = [&](const QString& cause, Problem::Severity severity = Problem::Severity::Error) {
            m_netlist.problems.push_back(
                {.severity = severity, .field = describeBranch(branch), .cause = cause, .branch = index});
            return std::nullopt;
        };
        const WaveNames& waves = m_netlist.waves;
        const std::optional<Wave> from = waves.find(branch.from);
        const std::optional<Wave> to = waves.find(branch.to);
        if (!from || !to)
            return report(describeLooseEnd(waves, branch).value_or(QString()));
        if (to->kind != Wave::Kind::Free && waves.isSource(*to))
            return report(Tr::tr("%1 is a source, so no branch can enter it; reverse the branch").arg(branch.to));
        try {
            const SpeltValue reading = m_context.scope.readWithSpelling(branch.gain, Quantity::Ratio, Range::Any);
            for (const QString& slip : likelySlips(reading.spelling, Quantity::Ratio))
                report(slip, Problem::Severity::Warning);
            return BranchModel{*from, *to, named(branch.gain, reading.term, index)};
        } catch (const InputError& error) {
            return report(error.message());
        }
    }

private:
    /// Branches with one variable for their gain share its symbol.
    TermId named(const Value& gain, Term term, std::size_t index)
    {
        const QString variable = m_ofDiagram.variableNamedBy(gain);
        if (!m_context.symbolic || (variable.isEmpty() && term.id() == Tape::one))
            return term.id();
        if (variable.isEmpty())
            return term.tape().symbol(
                {.base = "g_" + QString::number(index + 1), .owner = {}, .role = SymbolRole::BranchGain},
                m_context.inVariables(gain, term).id());
        if (!m_variables.contains(variable))
            m_variables[variable] =
                term.tape().symbol({.base = variable, .owner = {}, .variable = variable}, term.id());
        return m_variables[variable];
    }

    const Scope& m_ofDiagram;
    const BlockContext& m_context;
    Netlist& m_netlist;
    std::map<QString, TermId> m_variables;
};

std::map<QString, Term> termsOnCards(const Diagram& diagram, Netlist& netlist)
{
    std::map<QString, Term> terms;
    for (const auto& [name, entry] : cardSymbolsOf(diagram)) {
        const BlockModel* model = netlist.modelAt(entry.block);
        TermId term = Tape::one;
        if (model)
            term = entry.symbol.term.isEmpty() ? model->entry(entry.symbol.row, entry.symbol.column)
                                               : model->terms.at(entry.symbol.term);
        terms.emplace(name, Term(netlist.tape, term) * Precise(entry.symbol.factor));
    }
    return terms;
}

} // namespace

std::optional<QString> objectionToNodeName(const Diagram& diagram, const QString& name)
{
    if (!isVariableName(name) || isReservedName(name))
        return Tr::tr("a node's name is a word such as x1 or b_s, other than f, j and pi");
    if (diagram.settings.variables.contains(name))
        return Tr::tr("a variable is called %1 too; rename one of them").arg(inQuotes(name));
    const int number = name.front() == u'a' || name.front() == u'b' ? name.mid(1).toInt() : 0;
    if (number > 0 && name.mid(1) == QString::number(number) &&
        std::ranges::count(diagram.blocks, number, portNumberOf) > 0)
        return Tr::tr("%1 is a wave of port %2; give the node another name").arg(name).arg(number);
    return std::nullopt;
}

void compileFreeGraph(const Diagram& diagram, const BlockContext& context, Netlist& netlist)
{
    if (diagram.nodes.size() > limits::freeNodes || diagram.branches.size() > limits::freeBranches) {
        netlist.problems.push_back(
            {.cause = Tr::tr("%1 nodes and %2 branches pass the limit of %3 nodes and %4 branches")
                          .arg(diagram.nodes.size())
                          .arg(diagram.branches.size())
                          .arg(limits::freeNodes)
                          .arg(limits::freeBranches)});
        return;
    }
    for (std::size_t index = 0; index < diagram.nodes.size(); ++index) {
        const QString& id = diagram.nodes[index].id;
        std::optional<QString> objection = objectionToNodeName(diagram, id);
        if (netlist.waves.find(id) != Wave{Wave::Kind::Free, index})
            objection = Tr::tr("two nodes have the id %1").arg(inQuotes(id));
        if (objection)
            netlist.problems.push_back({.field = Tr::tr("node %1").arg(id), .cause = *objection, .node = id});
    }
    if (diagram.branches.empty())
        return;
    const std::map<QString, Term> cards = termsOnCards(diagram, netlist);
    const Scope scope = context.scope.with(cards);
    const auto textbook = context.textbook ? std::optional(context.textbook->with(cards)) : std::nullopt;
    const BlockContext withCards{.scope = scope,
                                 .referenceImpedance = context.referenceImpedance,
                                 .angularFrequency = context.angularFrequency,
                                 .symbolic = context.symbolic,
                                 .textbook = textbook ? &*textbook : nullptr};
    BranchReader reader(context.scope, withCards, netlist);
    for (std::size_t index = 0; index < diagram.branches.size(); ++index)
        netlist.branches[index] = reader.read(diagram.branches[index], index);
}

} // namespace scatterflow
