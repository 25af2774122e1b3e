// Opens a Qucs schematic: its circuit, and its sweep, sliders and plotted traces.
#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/circuit/substitution.h"
#include "core/exchange/qucs_sheet.h"
#include "core/io/files.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QDir>
#include <QRegularExpression>

namespace scatterflow {
namespace qucs {
namespace {

std::vector<const Component*> activeComponents(const Schematic& schematic, const QStringList& models)
{
    std::vector<const Component*> found;
    for (const QString& model : models) {
        for (const Component& component : schematic.components) {
            if (component.model == model && component.state == Component::State::Active)
                found.push_back(&component);
        }
    }
    return found;
}

struct Stretch {
    double from = 0;
    double to = 0;
    double points = 1;
    bool isLogarithmic = false;
    bool isEven = true;
};

/// From the properties Type, Start, Stop and Points. A list stands in place of the points.
Stretch stretchOf(const QString& type, const QStringList& given, const ForeignScope& scope)
{
    if (type == u"lin" || type == u"log") {
        const auto [from, to] = std::minmax({scope.fixedNumber(given.value(0)), scope.fixedNumber(given.value(1))});
        return {from, to, from == to ? 1 : std::round(scope.fixedNumber(given.value(2))), type == u"log"};
    }
    std::set<double> values;
    for (const QString& word : listedValues(given.value(2)))
        values.insert(scope.fixedNumber(word));
    Stretch stretch{*values.begin(), *values.rbegin(), static_cast<double>(values.size())};
    double step = 0;
    for (const double value : values)
        stretch.isEven &= std::abs((value - stretch.from) * (stretch.points - 1) -
                                   step++ * (stretch.to - stretch.from)) <= 1e-9 * std::abs(stretch.to);
    return stretch;
}

void takeSweep(const Component& simulation, const ForeignScope& scope, Importing& importing)
{
    const Stretch sweep = stretchOf(simulation.properties.value(0), simulation.properties.mid(1), scope);
    importing.diagram.settings.sweep = {editableText(sweep.from, Quantity::Frequency),
                                        editableText(sweep.to, Quantity::Frequency),
                                        sweep.isEven ? sweep.points : 201.0, sweep.isLogarithmic};
    if (!sweep.isEven)
        importing.warn(simulation.line, Tr::tr("its list of frequencies becomes an even sweep between the same ends"));
}

/// Qucs-S sweeps a part by its name too.
void addSlider(const QString& name, const Stretch& range, const ForeignScope& scope, Diagram& diagram)
{
    QString target = scope.variableOf(name);
    if (const std::optional<std::size_t> block = findBlock(diagram, name); block && target.isEmpty()) {
        for (const char* key : {"r", "l", "c"})
            target = diagram.blocks[*block].params.contains(key) ? name + u'.' + key : target;
    }
    if (!target.isEmpty() && range.from < range.to &&
        std::ranges::count(diagram.view.sliders, target, &Tuning::target) == 0)
        diagram.view.sliders.push_back({target, range.from, range.to});
}

void takeSimulation(const Component& simulation, const ForeignScope& scope, Importing& importing)
{
    const QStringList& given = simulation.properties;
    try {
        if (simulation.model == u".SW") {
            addSlider(given.value(2), stretchOf(given.value(1), given.mid(3), scope), scope, importing.diagram);
        } else if (simulation.model == u".Opt") {
            for (const QString& line : given.filter("Var="))
                addSlider(line.mid(4).section(u'|', 0, 0), stretchOf("lin", line.split(u'|').mid(3, 2) << "2", scope),
                          scope, importing.diagram);
        } else {
            takeSweep(simulation, scope, importing);
        }
    } catch (const InputError& error) {
        importing.warn(simulation.line, Tr::tr("%1 is left out: %2").arg(simulation.name, error.message()));
    }
}

/// The schematic's own, and those on its page of plots.
QStringList graphsOf(const Schematic& schematic, Importing& importing)
{
    const QFileInfo page(QFileInfo(schematic.path).dir(), QFileInfo(schematic.display).fileName());
    try {
        if (page.suffix() == u"dpl" && page.isFile())
            return schematic.graphs + Schematic(importing.read(page.filePath()), page.filePath()).graphs;
    } catch (const InputError& error) {
        importing.warn({page.filePath(), 1}, Tr::tr("%1 is left out: %2").arg(page.fileName(), error.message()));
    }
    return schematic.graphs;
}

/// The entries that the graphs show, as they are or through equations. Without graphs, those that the equations name.
QStringList tracesOf(const Schematic& schematic, const QStringList& graphs, const std::vector<int>& ports)
{
    constexpr qsizetype mostTraces = 8;
    static const QRegularExpression token(R"(\bs(?:db|m|p|r|i)?[[(_](\d+)\s*[,_]\s*(\d+)|\w+)");
    std::map<QString, QString> equations;
    QStringList texts = graphs;
    for (const Component* component : activeComponents(schematic, {"Eqn", "NutmegEq"})) {
        for (const QString& line : component->properties.filter("=")) {
            equations[line.section(u'=', 0, 0).trimmed().toLower()] = line.section(u'=', 1);
            texts << (graphs.isEmpty() ? line.section(u'=', 1) : QString());
        }
    }
    QStringList traces;
    for (qsizetype next = 0; next < texts.size(); ++next) {
        for (const QRegularExpressionMatch& match : token.globalMatch(texts[next].toLower())) {
            const auto indexOf = [&](int group) {
                return static_cast<std::size_t>(std::ranges::find(ports, match.captured(group).toInt()) -
                                                ports.begin());
            };
            if (auto equation = equations.extract(match.captured()))
                texts << equation.mapped();
            else if (match.lastCapturedIndex() == 2 && std::max(indexOf(1), indexOf(2)) < ports.size())
                traces << entryName(indexOf(1), indexOf(2));
        }
    }
    traces.removeDuplicates();
    traces = traces.mid(0, mostTraces);
    traces.sort();
    return traces;
}

/// What most blocks have alike moves to the diagram's setting.
void shareValue(Diagram& diagram, const QString& key, Value& setting, const std::function<bool(const Block&)>& counts)
{
    std::map<QString, int> tally;
    const auto forEachValue = [&](const std::function<void(Block&, const QString&)>& visit) {
        forEachBlockList(diagram, [&](std::vector<Block>& blocks) {
            for (Block& block : blocks) {
                if (const Value* value = counts(block) ? findValue(block, key) : nullptr)
                    visit(block, typedText(*value));
            }
        });
    };
    forEachValue([&](Block&, const QString& text) {
        if (namesIn(text, {}).isEmpty() && !text.contains(u'j'))
            ++tally[text];
    });
    if (tally.empty())
        return;
    setting = std::ranges::max_element(tally, {}, [](const auto& entry) { return entry.second; })->first;
    forEachValue([&](Block& block, const QString& text) {
        if (Value(text) == setting)
            block.params.erase(key);
    });
}

bool isSchematic(std::string_view text, const QString& file)
{
    const std::string_view start = touchstone::trimmed(text);
    return start.starts_with("<Qucs Schematic") || start.starts_with("<QucsStudio Schematic") ||
           file.endsWith(".sch", Qt::CaseInsensitive);
}

Diagram readSchematic(const QByteArray& bytes, const OpeningOptions& options)
{
    Importing importing(options);
    const Importing::Visit visit(importing, QFileInfo(options.path).canonicalFilePath(),
                                 QFileInfo(options.path).fileName());
    const Schematic schematic(QString::fromUtf8(toUtf8(bytes)), options.path);
    Project project{importing};
    SheetReader reader(project, schematic, nullptr);
    Subcircuit circuit = reader.read();
    Diagram& diagram = importing.diagram;
    diagram.settings.title = QFileInfo(options.path).completeBaseName();
    diagram.settings.variables = std::move(circuit.variables);
    diagram.blocks = std::move(circuit.blocks);
    diagram.wires = std::move(circuit.wires);
    diagram.notes = std::move(circuit.notes);
    shareValue(diagram, "z0", diagram.settings.referenceImpedance, isPort);
    shareValue(diagram, "temperature", diagram.settings.temperature,
               [](const Block& block) { return !isSubcircuit(block); });
    if (const std::vector<const Component*> sweeps = activeComponents(schematic, {".SP", ".AC"}); !sweeps.empty())
        takeSimulation(*sweeps.front(), reader.scope(), importing);
    for (const Component* simulation : activeComponents(schematic, {".SW", ".Opt"}))
        takeSimulation(*simulation, reader.scope(), importing);
    if (const QStringList traces = tracesOf(schematic, graphsOf(schematic, importing), reader.portNumbers());
        !traces.isEmpty())
        diagram.view.traces = traces;
    linkSubcircuits(diagram);
    return std::move(diagram);
}

} // namespace
} // namespace qucs

const InputFormat qucsSchematicFormat{.name = "Qucs schematic",
                                      .sharedNames = "*.sch",
                                      .recognises = qucs::isSchematic,
                                      .readDiagram = qucs::readSchematic};

} // namespace scatterflow
