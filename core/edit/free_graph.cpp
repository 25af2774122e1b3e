#include "core/edit/free_graph.h"

#include "core/circuit/card_symbols.h"
#include "core/circuit/pure_symbols.h"
#include "core/flow/free_branches.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

void requireEnterable(const WaveNames& waves, const FreeBranch& branch)
{
    if (const std::optional<QString> cause = describeLooseEnd(waves, branch))
        throw InputError(*cause);
    if (const Wave to = waves.find(branch.to).value_or(Wave()); to.kind != Wave::Kind::Free && waves.isSource(to))
        throw InputError(Tr::tr("%1 is a source, so no branch can enter it").arg(branch.to));
}

void defineSymbol(Diagram& diagram, const QString& name, const QString& value)
{
    if (hasNode(diagram, name))
        throw InputError(Tr::tr("%1 is a node; a gain needs another name").arg(inQuotes(name)));
    diagram.settings.variables[name] = value;
}

} // namespace

bool hasNode(const Diagram& diagram, const QString& id)
{
    return std::ranges::count(diagram.nodes, id, &FreeNode::id) > 0;
}

QString addNode(Diagram& diagram, QPoint at, const QString& wantedId)
{
    if (diagram.nodes.size() >= limits::freeNodes)
        throw InputError(Tr::tr("the diagram would pass the limit of %1 nodes").arg(limits::freeNodes));
    std::set<QString> taken;
    for (const FreeNode& node : diagram.nodes)
        taken.insert(node.id);
    QString id = wantedId;
    for (int number = 1; taken.contains(id) || objectionToNodeName(diagram, id); ++number)
        id = u'x' + QString::number(number);
    diagram.nodes.push_back({id, at});
    return id;
}

QPoint inLineWithNodes(const Diagram& diagram, QPoint at, std::optional<std::size_t> moving)
{
    QPoint inLine = at;
    for (std::size_t node = 0; node < diagram.nodes.size(); ++node) {
        const QPoint other = diagram.nodes[node].at.value_or(at);
        if (node == moving || (other - at).manhattanLength() <= 2)
            continue;
        inLine.rx() = std::abs(other.x() - at.x()) <= 1 ? other.x() : inLine.x();
        inLine.ry() = std::abs(other.y() - at.y()) <= 1 ? other.y() : inLine.y();
    }
    return inLine;
}

void renameNode(Diagram& diagram, const QString& id, const QString& newId)
{
    if (newId == id)
        return;
    if (const std::optional<QString> objection = objectionToNodeName(diagram, newId))
        throw InputError(*objection);
    if (hasNode(diagram, newId))
        throw InputError(Tr::tr("another node is called %1").arg(inQuotes(newId)));
    for (FreeNode& node : diagram.nodes) {
        if (node.id == id) {
            renameKey(diagram.foreignKeys, placeOf(node), placeOf(FreeNode{newId}));
            node.id = newId;
        }
    }
    renameWaves(diagram, {{id, newId}});
}

void requireRoomForBranches(const Diagram& diagram, std::size_t more)
{
    if (diagram.branches.size() + more > limits::freeBranches)
        throw InputError(Tr::tr("the diagram would pass the limit of %1 branches").arg(limits::freeBranches));
}

std::size_t addBranch(Diagram& diagram, const QString& from, const QString& to, const Value& gain)
{
    requireRoomForBranches(diagram, 1);
    const FreeBranch branch{from, to, gain};
    requireEnterable(WaveNames(diagram), branch);
    diagram.branches.push_back(branch);
    return diagram.branches.size() - 1;
}

void reverseBranches(Diagram& diagram, const Selection& selection)
{
    const WaveNames waves(diagram);
    for (const std::size_t index : selection.branches) {
        FreeBranch& branch = diagram.branches[index];
        std::swap(branch.from, branch.to);
        requireEnterable(waves, branch);
    }
}

void renameWaves(Diagram& diagram, const std::map<QString, QString>& names)
{
    const auto renamed = [&](const QString& name) { return names.contains(name) ? names.at(name) : name; };
    for (FreeBranch& branch : diagram.branches) {
        const QString place = placeOf(branch);
        branch.from = renamed(branch.from);
        branch.to = renamed(branch.to);
        renameKey(diagram.foreignKeys, place, placeOf(branch));
    }
    std::map<QString, QString> given;
    for (const auto& [wave, name] : diagram.settings.names)
        given.emplace(renamed(wave), name);
    diagram.settings.names = std::move(given);
    static const QRegularExpression word(R"((?<![\w.])[^\W\d]\w*(?:\.[abuvip]\w*|\^[^\W\d]\w*)?(?!\w|\s*\())",
                                         QRegularExpression::UseUnicodePropertiesOption);
    for (QString& trace : diagram.view.traces) {
        QString changed;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : word.globalMatch(trace)) {
            changed += trace.mid(done, match.capturedStart() - done) + renamed(match.captured());
            done = match.capturedEnd();
        }
        changed += trace.mid(done);
        renameKey(diagram.view.traceStyles, trace, changed);
        trace = changed;
    }
}

void dropLooseBranches(Diagram& diagram)
{
    if (diagram.branches.empty() && diagram.settings.names.empty())
        return;
    const WaveNames waves(diagram);
    static const QRegularExpression waveOfBlock(R"(^[^/(]+\.[ab]\w+$)");
    std::erase_if(diagram.settings.names,
                  [&](const auto& named) { return named.first.contains(waveOfBlock) && !waves.find(named.first); });
    std::erase_if(diagram.branches,
                  [&](const FreeBranch& branch) { return describeLooseEnd(waves, branch).has_value(); });
}

std::optional<std::pair<QString, QString>> asDefinition(const QString& typed)
{
    const QString name = typed.section(u'=', 0, 0).trimmed();
    if (!typed.contains(u'=') || !isVariableName(name) || isReservedName(name))
        return std::nullopt;
    return std::pair(name, typed.section(u'=', 1).trimmed());
}

QStringList newSymbolsIn(const Diagram& diagram, const QString& typed, SymbolPlace place)
{
    QStringList names = unknownNamesIn(typed, diagram.settings.variables);
    if (place == SymbolPlace::Branch && !names.isEmpty())
        names.removeIf([cards = cardSymbolsOf(diagram)](const QString& name) { return cards.contains(name); });
    return names;
}

void nameInFormulas(Diagram& diagram, const QString& what, const QString& name)
{
    std::map<QString, QString>& names = diagram.settings.names;
    const QString before = names.contains(what) ? names.at(what) : QString();
    names.erase(what);
    if (!name.isEmpty() && (!isVariableName(name) || isReservedName(name)))
        throw InputError(Tr::tr("%1 is no name for %2; write a word such as b_L").arg(inQuotes(name), inQuotes(what)));
    const auto isTaken = [&](const auto& other) { return other.second == name; };
    if (diagram.settings.variables.contains(name) || WaveNames(diagram).find(name) ||
        std::ranges::any_of(names, isTaken))
        throw InputError(Tr::tr("%1 names something else already").arg(inQuotes(name)));
    if (!before.isEmpty() && WaveNames(diagram).find(what))
        renameWaves(diagram, {{before, name.isEmpty() ? what : name}});
    if (!name.isEmpty())
        names.emplace(what, name);
}

void storeWithSymbols(Diagram& diagram, QString typed, const std::function<void(const QString&)>& write,
                      SymbolPlace place)
{
    // Among gains a, b, c and d, a lone e or f is neither Euler's number nor the frequency.
    static const QRegularExpression lone(R"(^(\s*[-−+]?\s*[ef])(\s*(=.*)?)$)");
    if (place != SymbolPlace::Quantity && (!diagram.settings.variables.contains("e") || !typed.contains(u'e')))
        typed.replace(lone, R"(\1_\2)");
    const QStringList usedBefore = standInsFor(diagram).lacking;
    const auto definition = asDefinition(typed);
    if (definition)
        defineSymbol(diagram, definition->first, definition->second);
    for (const QString& name : newSymbolsIn(diagram, definition ? definition->second : typed, place))
        defineSymbol(diagram, name, {});
    write(definition ? definition->first : typed);
    const QStringList used = standInsFor(diagram).lacking;
    Variables& variables = diagram.settings.variables;
    for (const QString& name : usedBefore) {
        const auto names = [&](const auto& variable) { return variablesIn(variable.second, variables).contains(name); };
        if (!used.contains(name) && isPureSymbol(variables.at(name)) && std::ranges::none_of(variables, names))
            variables.erase(name);
    }
}

} // namespace scatterflow
