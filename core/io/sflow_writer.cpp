#include "core/blocks/common_pin.h"
#include "core/blocks/de_embedding.h"
#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/overrides.h"
#include "core/circuit/pure_symbols.h"
#include "core/input_error.h"
#include "core/io/files.h"
#include "core/io/json_text.h"
#include "core/io/later_keys.h"
#include "core/io/sflow.h"
#include "core/io/text_list.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

using json::member;

QStringList foreignKeys(const Diagram& diagram, const QString& place)
{
    const auto found = diagram.foreignKeys.find(place);
    return found == diagram.foreignKeys.end() ? QStringList() : json::members(found->second);
}

QString print(QPoint point)
{
    return json::array({QString::number(point.x()), QString::number(point.y())});
}

// Each of these gives one member, or none for a value that is empty, absent or false.

QStringList given(const char* key, const Value& value)
{
    return isPureSymbol(value) ? QStringList() : QStringList{member(key, json::value(value))};
}

QStringList givenPoint(const char* key, const std::optional<QPoint>& point)
{
    return point ? QStringList{member(key, print(*point))} : QStringList();
}

QStringList givenFlag(const char* key, bool isSet)
{
    return isSet ? QStringList{member(key, "true")} : QStringList();
}

template <typename Items, typename Print>
QStringList givenArray(const char* key, const Items& items, Print printItem)
{
    return items.empty() ? QStringList() : QStringList{member(key, json::array(textsOf(items, printItem)))};
}

/// An array with each item on a line.
template <typename Items, typename Print>
QStringList givenLines(const char* key, const Items& items, Print printItem)
{
    return items.empty() ? QStringList() : QStringList{member(key, json::lines(textsOf(items, printItem)))};
}

/// Embedded files may be large, so their bytes join the document last, in place of a mark that JSON never holds.
class EmbeddedTexts {
public:
    QString print(const Embedded& embedded)
    {
        m_texts.push_back(embedded.data->text);
        return json::object({member("file", json::string(embedded.data->file)), member("text", QString(mark))});
    }

    [[nodiscard]] QByteArray fillInto(const QByteArray& document) const
    {
        const QByteArrayList parts = document.split(mark);
        QByteArray whole = parts.front();
        for (qsizetype i = 0; i < m_texts.size(); ++i) {
            json::appendString(whole, m_texts[i]);
            whole += parts[i + 1];
        }
        return whole;
    }

private:
    static constexpr char mark = '\1';
    QByteArrayList m_texts;
};

QString print(const Argument& argument, EmbeddedTexts& texts)
{
    if (const auto* embedded = std::get_if<Embedded>(&argument))
        return texts.print(*embedded);
    if (const auto* value = std::get_if<Value>(&argument))
        return json::value(*value);
    const auto printRow = [](const std::vector<Value>& row) { return json::array(textsOf(row, json::value)); };
    return json::array(textsOf(std::get<ValueGrid>(argument), printRow));
}

/// In the order of the type's declaration, then any that it does not know.
QString printParams(const BlockType* type, std::map<QString, Argument> rest, EmbeddedTexts& texts)
{
    QStringList members;
    if (type) {
        for (const Parameter& parameter : type->parameters) {
            if (const auto entry = rest.extract(parameter.key))
                members << member(parameter.key, print(entry.mapped(), texts));
        }
    }
    for (const auto& [key, argument] : rest)
        members << member(key, print(argument, texts));
    return json::object(members);
}

// The bindings below name every member, so that one which is added does not compile until it is saved.

QString printBlock(const Block& block, const Diagram& diagram, EmbeddedTexts& texts)
{
    const auto& [id, type, params, at, rotation, mirrored, declaration] = block;
    QStringList members{member("id", json::string(id)), member("type", json::string(type)),
                        member("params", printParams(findBlockType(type), params, texts))};
    members << givenPoint("at", at);
    if (rotation)
        members << member("rotation", QString::number(*rotation));
    return json::object(members + givenFlag("mirrored", mirrored) + foreignKeys(diagram, placeOf(block)));
}

QString printWire(const Wire& wire, const Diagram& diagram)
{
    const auto& [from, to, bend] = wire;
    QStringList members{member("from", json::string(from.text())), member("to", json::string(to.text()))};
    if (bend)
        members << member(bend->vertical ? "x" : "y", QString::number(bend->at));
    return json::object(members + foreignKeys(diagram, placeOf(wire)));
}

QString printNode(const FreeNode& node, const Diagram& diagram)
{
    const auto& [id, at] = node;
    return json::object(QStringList{member("id", json::string(id))} + givenPoint("at", at) +
                        foreignKeys(diagram, placeOf(node)));
}

QString printBranch(const FreeBranch& branch, const Diagram& diagram)
{
    const auto& [from, to, gain, bend, label] = branch;
    const QStringList members{member("from", json::string(from)), member("to", json::string(to)),
                              member("gain", json::value(gain))};
    return json::object(members + givenPoint("bend", bend) + givenPoint("label", label) +
                        foreignKeys(diagram, placeOf(branch)));
}

QString printGoal(const Goal& goal)
{
    const auto& [trace, from, to, min, max, weight] = goal;
    return json::object(QStringList{member("trace", json::string(trace))} + given("from", from) + given("to", to) +
                        given("min", min) + given("max", max) +
                        (weight == 1 ? QStringList() : given("weight", weight)));
}

QString printTolerance(const Tolerance& tolerance)
{
    const auto& [target, percent, normal, absolute] = tolerance;
    const QString width =
        tolerance.isAbsolute() ? member("absolute", json::value(absolute)) : member("percent", json::value(percent));
    return json::object({member("target", json::string(target)), width,
                         member("distribution", json::string(normal ? "normal" : "uniform"))});
}

QString printTask(const Task& task)
{
    const auto& [text, kind, of, at, unknowns, points] = task;
    QStringList members{member("text", json::string(text)),
                        member("ask", json::string(taskKindKeys().at(static_cast<int>(kind))))};
    members << given("of", of) << given("at", at) << givenArray("unknowns", unknowns, json::string);
    if (points > 0)
        members << member("points", json::value(points));
    return json::object(members);
}

QString printVariation(const Variation& variation)
{
    const auto& [variable, choices, from, to, step] = variation;
    const QStringList range = given("from", from) + given("to", to) + given("step", step);
    return json::object(QStringList{member("variable", json::string(variable))} +
                        (choices.empty() ? range : givenArray("choices", choices, json::value)));
}

QString printNote(const Note& note)
{
    const auto& [text, at, width] = note;
    return json::object(
        {member("text", json::string(text)), member("at", print(at)), member("width", QString::number(width))});
}

QString printSlider(const Tuning& slider)
{
    const auto& [target, from, to, steps, step, series, locked, isAxis] = slider;
    QStringList members{member("target", json::string(target)), member("from", json::value(from)),
                        member("to", json::value(to))};
    if (steps > 0)
        members << member("steps", QString::number(steps));
    if (series > 0)
        members << member("series", json::string(u'E' + QString::number(series)));
    else if (step > 0)
        members << member("step", json::value(step));
    return json::object(members + givenFlag("locked", locked) + givenFlag("x_axis", isAxis));
}

QString printAxis(const AxisLimits& axis)
{
    const auto& [role, unit, min, max] = axis;
    QStringList members{member("axis", json::string(axisRoleKeys().at(static_cast<int>(role))))};
    members << given("unit", unit);
    if (min)
        members << member("min", json::value(*min));
    if (max)
        members << member("max", json::value(*max));
    return json::object(members);
}

QString printTraceStyle(const std::pair<const QString, TraceStyle>& styled)
{
    const auto& [name, onSecondAxis, onSmithChart] = styled.second;
    return json::object(QStringList{member("trace", json::string(styled.first))} + given("name", name) +
                        given("axis", QString(onSecondAxis ? "y2" : "")) + givenFlag("smith", onSmithChart));
}

/// What differs from the default.
QStringList printTimeView(const TimeView& view)
{
    const auto& [parameter, shape, rise, stop, overDistance, velocity, bounces, markers, axes] = view;
    if (view == TimeView())
        return {};
    QStringList members{member("parameter", json::string(parameter)),
                        member("response", json::string(timeShapeKeys().at(static_cast<int>(shape))))};
    members << given("rise", rise) << given("stop", stop) << given("velocity", velocity)
            << givenFlag("distance", overDistance);
    if (!bounces)
        members << member("bounces", "false");
    return members + givenArray("axes", axes, printAxis) + givenArray("markers", markers, json::value);
}

/// The sliders, what differs from the default plots, and the overlays.
QStringList printView(const Diagram& diagram, EmbeddedTexts& texts)
{
    const auto& [traces, quantity, logFrequency, markers, smithGrid, smithChain, sliders, overlays, goals, tolerances,
                 vswrCircles, qCircles, sensitivity, amplifier, time, axes, traceStyles] = diagram.view;
    QStringList plot;
    if (traces != ViewSettings().traces)
        plot << member("traces", json::array(textsOf(traces, json::string)));
    if (quantity != ViewSettings().quantity)
        plot << member("quantity", json::string(quantity));
    if (logFrequency)
        plot << member("log_frequency", *logFrequency ? "true" : "false");
    plot << givenArray("markers", markers, json::value);
    if (diagram.cursor)
        plot << member("cursor", json::value(*diagram.cursor));
    if (smithGrid != ViewSettings().smithGrid)
        plot << member("smith_grid", json::string(smithGridKeys().at(static_cast<int>(smithGrid))));
    plot << givenFlag("smith_chain", smithChain);
    plot << givenArray("vswr_circles", vswrCircles, json::value) << givenArray("q_circles", qCircles, json::value);
    if (!sensitivity.isEmpty())
        plot << member("sensitivity", json::string(sensitivity));
    const auto keyOf = [](CircleKind kind) { return json::string(circleKindKeys().at(static_cast<int>(kind))); };
    plot << givenArray("circles", amplifier.kinds, keyOf);
    if (!amplifier.block.isEmpty())
        plot << member("circles_of", json::string(amplifier.block));
    plot << givenArray("gain_circles", amplifier.gains, json::value);
    plot << givenArray("noise_circles", amplifier.figures, json::value);
    plot << givenArray("axes", axes, printAxis) << givenArray("trace_styles", traceStyles, printTraceStyle);
    plot << foreignKeys(diagram, "plot");

    QStringList members = givenLines("sliders", sliders, printSlider) + givenLines("goals", goals, printGoal) +
                          givenLines("tolerances", tolerances, printTolerance);
    if (!plot.isEmpty())
        members << member("plot", json::object(plot));
    if (const QStringList overTime = printTimeView(time) + foreignKeys(diagram, "time"); !overTime.isEmpty())
        members << member("time", json::object(overTime));
    return members + givenLines("overlays", overlays, [&](const Embedded& each) { return texts.print(each); });
}

QString printVariables(const Variables& variables)
{
    QStringList definitions;
    for (const auto& [name, value] : variables)
        definitions << member(name, json::value(value));
    return member("variables", json::object(definitions));
}

QStringList printSettings(const Settings& settings, const QStringList& foreign)
{
    const auto& [title, referenceImpedance, sweep, variables, temperature, localReferences, names, pairs, substrates] =
        settings;
    const auto& [start, stop, points, logarithmic, followsData] = sweep;
    const QString spacing = logarithmic ? "log" : "linear";
    const QStringList range{member("start", json::value(start)), member("stop", json::value(stop)),
                            member("points", json::value(points)),
                            member("scale", json::string(followsData ? "data" : spacing))};
    QStringList members{member("title", json::string(title)), member("z0", json::value(referenceImpedance))};
    members << given("temperature", temperature);
    if (localReferences)
        members << member("references", json::string("local"));
    members << member("sweep", json::object(range + foreign)) << printVariables(variables);
    const auto printPair = [](const std::vector<int>& pair) {
        return json::array(textsOf(pair, [](int port) { return QString::number(port); }));
    };
    members << givenArray("pairs", pairs, printPair);
    QStringList boards;
    for (const auto& [name, values] : substrates) {
        EmbeddedTexts none;
        boards << member(name, printParams(&substrateType(), asBlock(name, values).params, none));
    }
    if (!boards.isEmpty())
        members << member("substrates", json::lines(boards, "{}"));
    QStringList named;
    for (const auto& [what, name] : names)
        named << member(what, json::string(name));
    return named.isEmpty() ? members : members << member("names", json::object(named));
}

/// All that a diagram and a definition have in common, from the blocks on.
QStringList printContent(const Diagram& diagram, EmbeddedTexts& texts)
{
    const auto& [settings, view, blocks, wires, notes, foreign, cursor, nodes, branches, exercise, subcircuits] =
        diagram;
    const auto& [tasks, variations] = exercise;
    const QStringList blockLines = textsOf(blocks, [&](const Block& each) { return printBlock(each, diagram, texts); });
    const QStringList wireLines = textsOf(wires, [&](const Wire& each) { return printWire(each, diagram); });
    QStringList members{member("blocks", json::lines(blockLines)), member("wires", json::lines(wireLines))};
    members << givenLines("nodes", nodes, [&](const FreeNode& each) { return printNode(each, diagram); });
    members << givenLines("branches", branches, [&](const FreeBranch& each) { return printBranch(each, diagram); });
    members << givenLines("notes", notes, printNote);
    members << givenLines("tasks", tasks, printTask) << givenLines("variants", variations, printVariation);
    members << printView(diagram, texts);
    QStringList definitions;
    for (const auto& [name, definition] : subcircuits) {
        QStringList inner = printContent(asDiagram(definition), texts);
        inner.prepend(printVariables(definition.variables));
        definitions << member(name, QString::fromUtf8(json::document(inner)).trimmed().replace(u'\n', "\n    "));
    }
    if (!definitions.isEmpty())
        members << member("subcircuits", json::lines(definitions, "{}"));
    return members + foreignKeys(diagram, {});
}

/// Whether it names a function over a band, a mixed-mode entry, a voltage, a current or a power.
bool isTraceOfVersion3(const QString& trace)
{
    static const QRegularExpression later(R"((?<![\p{L}_])(max|min|mean)\s*\(|\.([uvi]\d+|p|pav)\b|\bS[sdc]{2}\d)",
                                          QRegularExpression::CaseInsensitiveOption);
    return trace.contains(later);
}

bool isTaskOfVersion3(const Task& task)
{
    static const QRegularExpression entryOrRatio(R"(^\s*([Ss][\d_,]+|[\w.^]+\s*/\s*[\w.^]+)\s*$)",
                                                 QRegularExpression::UseUnicodePropertiesOption);
    return task.kind == Task::Kind::Design || task.points > 0 || isTraceOfVersion3(task.of) ||
           (task.kind == Task::Kind::Formula && !task.of.contains(entryOrRatio));
}

bool needsVersion3(const ViewSettings& view)
{
    return !view.axes.empty() || !view.time.axes.empty() || !view.traceStyles.empty() ||
           view.time.shape == TimeShape::Envelope || !parseEntryName(view.time.parameter) ||
           std::ranges::any_of(view.sliders, &Tuning::isAxis) ||
           std::ranges::any_of(view.tolerances, &Tolerance::isAbsolute) ||
           std::ranges::any_of(view.traces, isTraceOfVersion3) ||
           std::ranges::any_of(view.goals, isTraceOfVersion3, &Goal::trace) || isTraceOfVersion3(view.sensitivity);
}

/// The lowest version that holds the diagram, so that people with older releases can open it.
int oldestVersionFor(const Diagram& diagram)
{
    const auto hasLaterView = [](const auto& definition) { return needsVersion3(definition.second.view); };
    if (needsVersion3(diagram.view) || std::ranges::any_of(diagram.subcircuits, hasLaterView) ||
        std::ranges::any_of(diagram.exercise.tasks, isTaskOfVersion3) || diagram.settings.localReferences ||
        !diagram.settings.names.empty() || !diagram.settings.pairs.empty() || !diagram.settings.substrates.empty())
        return 3;
    const auto isEntry = [](const QString& trace) { return parseEntryName(trace).has_value(); };
    const auto isOldVariable = [](const auto& variable) {
        return !isPureSymbol(variable.second) && !variable.first.contains(u'^');
    };
    const bool isOld = diagram.subcircuits.empty() && diagram.view.time == TimeView() &&
                       std::ranges::all_of(diagram.view.traces, isEntry) && diagram.nodes.empty() &&
                       diagram.branches.empty() && std::ranges::all_of(diagram.settings.variables, isOldVariable);
    const bool designs = !diagram.view.goals.empty() || !diagram.view.tolerances.empty() ||
                         std::ranges::any_of(diagram.view.sliders, &Tuning::locked);
    int version =
        isOld && diagram.exercise == Exercise() && !designs && isPureSymbol(diagram.settings.temperature) ? 1 : 2;
    for (const Block* used : blocksInUse(diagram)) {
        const Block& block = *used;
        const BlockType* type = findBlockType(block.type);
        if (!type)
            continue;
        if ((isDeembedded(block) && pinCount(block) > 2) || (hasCommonPin(block) && pinCount(block) == 2))
            return 3;
        const auto own =
            type->isPort && block.params.contains("z0") ? findConstant(diagram, block.id + ".z0") : std::nullopt;
        version = std::max(version, own && own->value.imag() != 0 ? 2 : type->formatVersion);
        for (const Parameter& parameter : type->parameters) {
            if (parameter.formatVersion > version && block.params.contains(parameter.key))
                version = parameter.formatVersion;
        }
    }
    return version;
}

/// Renames an unknown key, "time" to "own_time", if the version in which the file is saved has a meaning for it.
void renameTakenKeys(std::map<QString, QJsonObject>& foreign, int version)
{
    for (auto& [place, keys] : foreign) {
        for (const QString& key : keys.keys()) {
            if (const int since = versionOfKey(place, key); since == 1 || since > version)
                continue;
            QString free = "own_" + key;
            while (keys.contains(free))
                free.prepend("own_");
            keys.insert(free, keys.take(key));
        }
    }
}

/// Version 1 has always been saved with circles and sensitivities, which older releases pass over.
bool usesLaterPlotKeys(const ViewSettings& view)
{
    return !view.vswrCircles.empty() || !view.qCircles.empty() || !view.sensitivity.isEmpty() ||
           view.amplifier != AmplifierCircles();
}

} // namespace

QByteArray printSflow(const Diagram& diagram)
{
    const int version = oldestVersionFor(diagram);
    Diagram saved = diagram;
    renameTakenKeys(saved.foreignKeys, std::max(version, usesLaterPlotKeys(diagram.view) ? 2 : 1));
    for (auto& [name, definition] : saved.subcircuits)
        renameTakenKeys(definition.foreignKeys, version);
    EmbeddedTexts texts;
    QStringList members{member("format", json::string("scatterflow")), member("version", QString::number(version))};
    members << printSettings(saved.settings, foreignKeys(saved, "sweep")) << printContent(saved, texts);
    return texts.fillInto(json::document(members));
}

void saveDiagram(const Diagram& diagram, const QString& path)
{
    const QByteArray content = printSflow(diagram);
    if (static_cast<std::size_t>(content.size()) > limits::fileBytes)
        throw InputError(
            Tr::tr("%1: with its data the diagram passes the size limit of %2 MB, and would not open again")
                .arg(path, QString::number(limits::fileBytes >> 20U)));
    writeFile(path, content);
}

} // namespace scatterflow
