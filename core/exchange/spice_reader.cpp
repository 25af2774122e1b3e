#include "core/exchange/spice_reader.h"

#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/edit/data.h"
#include "core/edit/definitions.h"
#include "core/exchange/spice_parts.h"
#include "core/io/files.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace scatterflow {
namespace spice {
namespace {

constexpr const char* extensions = "*.cir *.lib *.sub *.sp *.spi *.spice *.ckt *.mod *.net *.inc";

bool isSpice(std::string_view text, const QString& file)
{
    static const QRegularExpression subcircuit(R"((^|[\r\n])[ \t]*\.subckt\s)",
                                               QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression statement(R"((^|[\r\n])[ \t]*(\*|\.[a-zA-Z]{2}))");
    const QString start = QString::fromUtf8(text.data(), std::ssize(text));
    const bool isNamedSo = QString(extensions).split(u' ').contains("*." + QFileInfo(file).suffix().toLower());
    return start.contains(subcircuit) || (isNamedSo && start.contains(statement));
}

/// ngspice marks the ports of a whole netlist so.
bool hasPorts(const Circuit& top)
{
    return std::ranges::any_of(top.parts, [](const Statement& part) {
        return part.text.startsWith(u'v', Qt::CaseInsensitive) && part.text.contains("portnum", Qt::CaseInsensitive);
    });
}

QString listOf(const std::vector<const Circuit*>& circuits, const QString& wanted)
{
    constexpr qsizetype mostNamed = 50;
    QStringList names;
    for (const Circuit* circuit : circuits)
        names << circuit->name;
    if (names.size() > mostNamed && !wanted.isEmpty() && !names.filter(wanted, Qt::CaseInsensitive).isEmpty())
        names = names.filter(wanted, Qt::CaseInsensitive);
    return names.mid(0, mostNamed).join(", ") +
           (names.size() > mostNamed ? u' ' + Tr::tr("and %1 more").arg(names.size() - mostNamed) : QString());
}

const Circuit& chosenCircuit(const Library& library, const QString& name)
{
    const std::vector<const Circuit*> all = library.subcircuits();
    if (name.isEmpty() && hasPorts(library.top()))
        return library.top();
    if (all.empty())
        throw InputError(Tr::tr("it has no .subckt, and no source with a portnum that would be a port"));
    if (name.isEmpty() && all.size() > 1)
        throw InputError(Tr::tr("it has several sub-circuits; pick one with --subcircuit: %1").arg(listOf(all, name)));
    if (const Circuit* found = name.isEmpty() ? all.front() : library.top().find(name))
        return *found;
    throw InputError(Tr::tr("it has no sub-circuit %1, but these: %2").arg(inQuotes(name), listOf(all, name)));
}

/// From .ac or .sp, if that gives plain numbers.
void takeSweep(const Circuit& top, SweepSettings& sweep)
{
    for (const Statement& command : top.commands) {
        const QStringList words = Fields(command.text.toLower()).words;
        const auto number = [&](qsizetype word) { return foreignNumber(words.value(word), Syntax::Spice).value_or(0); };
        const bool isLinear = words.value(1) == u"lin";
        if ((words.value(0) != u".ac" && words.value(0) != u".sp") || number(2) < 1 || number(4) < number(3) ||
            number(isLinear ? 4 : 3) <= 0)
            continue;
        const double spans = std::log(number(4) / number(3)) / std::log(words[1] == u"oct" ? 2 : 10);
        sweep = {editableText(number(3), Quantity::Frequency), editableText(number(4), Quantity::Frequency),
                 isLinear ? std::round(number(2)) : std::round(number(2) * spans) + 1, !isLinear};
    }
}

Diagram readSpice(const QByteArray& bytes, const OpeningOptions& options)
{
    Importing importing(options);
    const Library library(QString::fromUtf8(toUtf8(bytes)), options.path, importing);
    const Circuit& circuit = chosenCircuit(library, options.subcircuit);
    Subcircuit read = Definitions(library, importing).outermost(circuit, circuit.pins());
    Diagram& diagram = importing.diagram;
    diagram.settings.title = circuit.parent ? circuit.name : QFileInfo(options.path).completeBaseName();
    diagram.settings.variables = std::move(read.variables);
    diagram.blocks = std::move(read.blocks);
    diagram.wires = std::move(read.wires);
    takeSweep(library.top(), diagram.settings.sweep);
    linkSubcircuits(diagram);
    if (std::ranges::any_of(blocksInUse(diagram), [](const Block* block) { return dataOf(*block) != nullptr; }))
        fitSweepToData(diagram);
    return std::move(diagram);
}

} // namespace
} // namespace spice

const InputFormat spiceFormat{
    .name = "SPICE", .sharedNames = spice::extensions, .recognises = spice::isSpice, .readDiagram = spice::readSpice};

std::vector<LibraryPart> partsOfSpiceFile(const QString& path)
{
    const OpeningOptions options{path};
    Importing importing(options);
    const spice::Library library(QString::fromUtf8(toUtf8(readFile(path))), path, importing);
    std::vector<LibraryPart> parts;
    if (spice::hasPorts(library.top()))
        return parts;
    for (const spice::Circuit* circuit : library.subcircuits())
        parts.push_back({circuit->name, circuit->pins(), circuit->comment});
    return parts;
}

Diagram asOneBlock(Diagram diagram)
{
    Diagram clip;
    clip.settings.substrates = std::move(diagram.settings.substrates);
    clip.subcircuits = std::exchange(diagram.subcircuits, {});
    const QString name = freshDefinitionName(clip.subcircuits, diagram.settings.title);
    clip.subcircuits[name] = {diagram.settings.variables, diagram.blocks, diagram.wires, diagram.notes};
    clip.blocks.push_back({"U1", "subcircuit", {{definitionKey, Value(name)}}});
    linkSubcircuits(clip);
    return clip;
}

} // namespace scatterflow
