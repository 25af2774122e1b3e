#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/blocks/substrate.h"
#include "core/circuit/wave_names.h"
#include "core/input_error.h"
#include "core/io/data_points.h"
#include "core/io/files.h"
#include "core/io/formats.h"
#include "core/io/json_fields.h"
#include "core/io/later_keys.h"
#include "core/io/sflow.h"
#include "core/io/touchstone.h"
#include "core/io/view_fields.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/scope.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QSet>

namespace scatterflow {
namespace {

QJsonObject parseObject(const QByteArray& text)
{
    if (text.trimmed().isEmpty())
        throw InputError(Tr::tr("the file is empty"));
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError) {
        const qsizetype line = text.left(std::max(0, error.offset - 1)).count('\n') + 1;
        throw InputError(Tr::tr("line %1: this is not valid JSON: %2").arg(line).arg(error.errorString()));
    }
    if (document.object().value("format") != "scatterflow")
        throw InputError(Tr::tr(R"(this is not a Scatterflow diagram: it lacks "format": "scatterflow")"));
    return document.object();
}

class Reader : JsonFields {
public:
    Reader(QByteArray& text, Problems& warnings)
        : JsonFields(outlineJson(text)), m_root(parseObject(text)), m_warnings(warnings)
    {
    }

    Diagram read()
    {
        readVersion();
        keepForeignKeys({}, m_root,
                        {"format",     "version", "title",    "z0",        "temperature", "sweep",    "variables",
                         "blocks",     "wires",   "notes",    "plot",      "sliders",     "overlays", "nodes",
                         "branches",   "tasks",   "variants", "goals",     "tolerances",  "time",     "subcircuits",
                         "references", "names",   "pairs",    "substrates"});
        readSettings();
        readList("blocks", &Reader::readBlock);
        readList("wires", &Reader::readWire);
        readLaterList("nodes", &Reader::readNode, {"id", "at"});
        readList("notes", &Reader::readNote);
        readLaterList("tasks", &Reader::readTask, {"text", "ask", "of", "at"});
        readLaterList("variants", &Reader::readVariation, {"variable", "choices", "from", "to", "step"});
        readList("sliders", &Reader::readSlider);
        readLaterList("tolerances", &Reader::readTolerance, {"target", "percent", "distribution"});
        readView();
        readLaterKey({}, m_root, "subcircuits", [this] { readDefinitions(); });
        const WaveNames waves(m_diagram, checkedNetsOf(m_diagram));
        readLaterKey({}, m_root, "branches", [&] { readBranches(waves); });
        return std::move(m_diagram);
    }

private:
    void warn(const QString& cause) const { touchstone::addWarning(m_warnings, 0, cause); }

    static QString describeUnknownKey(const QString& key)
    {
        return Tr::tr("the key %1 is unknown and has no effect").arg(inQuotes(key));
    }

    /// A file of a version that did not know the key may hold data of its own there. If `read` refuses those or makes
    /// nothing of them, they are kept as they were.
    void readLaterKey(const QString& place, const QJsonObject& parent, const QString& key,
                      const std::function<void()>& read)
    {
        if (!parent.contains(key))
            return;
        if (m_version >= versionOfKey(place, key)) {
            read();
            return;
        }
        const std::tuple before(m_diagram, m_warnings, m_root);
        QString reason;
        try {
            read();
            if (m_diagram != std::get<Diagram>(before))
                return;
        } catch (const InputError& error) {
            reason = error.message();
        }
        std::tie(m_diagram, m_warnings, m_root) = before;
        if (key == u"subcircuits")
            enterDefinition({});
        callPlace(place);
        keepForeignKeys(place, {{key, parent[key]}}, {});
        if (!reason.isEmpty())
            m_warnings.back().cause += ' ' + Tr::tr("(version %1 knows it, but would say: %2)")
                                                 .arg(QString::number(versionOfKey(place, key)), reason);
    }

    /// In an older file, an item with any other key than those `known` is not one of ours.
    void readLaterList(const QString& key, void (Reader::*readItem)(const QJsonObject&), const QStringList& known)
    {
        readLaterKey({}, m_root, key, [&] {
            readList(key, readItem);
            for (const auto item : m_version < versionOfKey({}, key) ? m_root.value(key).toArray() : QJsonArray()) {
                for (const QString& inner : item.toObject().keys()) {
                    if (!known.contains(inner))
                        refuse(describeUnknownKey(inner));
                }
            }
        });
    }

    void readBranches(const WaveNames& waves)
    {
        readList("branches", &Reader::readBranch);
        for (std::size_t branch = 0; branch < m_diagram.branches.size(); ++branch) {
            if (const std::optional<QString> cause = describeLooseEnd(waves, m_diagram.branches[branch])) {
                enter("branches", branch);
                refuse(describeBranch(m_diagram.branches[branch]) + ": " + *cause);
            }
        }
    }

    /// Refuses a block without its definition, and a wire without its pin.
    Nets checkedNetsOf(const Diagram& diagram)
    {
        for (std::size_t index = 0; index < diagram.blocks.size(); ++index) {
            if (const Block& block = diagram.blocks[index]; isSubcircuit(block) && !block.declaration.type) {
                enter("blocks", index);
                callPlace(block.id);
                refuse(describeUnknownDefinition(block, m_diagram.subcircuits));
            }
        }
        Nets nets = findNets(diagram);
        for (std::size_t wire = 0; wire < diagram.wires.size(); ++wire) {
            if (!nets.wireEnds[wire]) {
                enter("wires", wire);
                refuse(describeLooseWire(diagram, diagram.wires[wire]));
            }
        }
        return nets;
    }

    Subcircuit readDefinition()
    {
        if (!m_root.value("nodes").toArray().isEmpty() || !m_root.value("branches").toArray().isEmpty())
            refuse(Tr::tr("generators, free nodes and branches, and tasks stand outside of sub-circuits"));
        m_ids.clear();
        keepForeignKeys({}, m_root, {"variables", "blocks", "wires", "notes", "plot", "time", "goals", "overlays"});
        readVariables();
        readList("blocks", &Reader::readBlock);
        readList("wires", &Reader::readWire);
        readList("notes", &Reader::readNote);
        readView();
        return asSubcircuit(std::exchange(m_diagram, {}));
    }

    void readDefinitions()
    {
        enterDefinition({});
        const QJsonObject definitions = object(m_root, "subcircuits");
        const QJsonObject root = m_root;
        Diagram whole = std::exchange(m_diagram, {});
        for (const QString& name : definitions.keys()) {
            if (name.trimmed().isEmpty())
                refuse(Tr::tr("a definition's name must not be empty"));
            enterDefinition(name);
            m_root = object(definitions, name);
            whole.subcircuits[name] = readDefinition();
            enterDefinition({});
        }
        m_root = root;
        m_diagram = std::move(whole);
        linkSubcircuits(m_diagram);
        for (const auto& [name, definition] : m_diagram.subcircuits) {
            enterDefinition(name);
            checkedNetsOf(asDiagram(definition));
        }
        enterDefinition({});
    }

    void readVersion()
    {
        const double version = m_root.value("version").toDouble();
        if (version > sflowVersion)
            refuse(
                Tr::tr("the file has version %1, but this Scatterflow reads up to version %2; use a newer Scatterflow")
                    .arg(version)
                    .arg(sflowVersion));
        if (version < 1 || version != std::round(version))
            refuse(Tr::tr(R"("version" must be a whole number from 1)"));
        m_version = static_cast<int>(version);
    }

    void keepForeignKeys(const QString& place, const QJsonObject& object, std::initializer_list<const char*> known)
    {
        for (auto entry = object.begin(); entry != object.end(); ++entry) {
            const QString key = entry.key();
            if (std::ranges::any_of(known, [&](const char* name) { return key == QLatin1String(name); }))
                continue;
            m_diagram.foreignKeys[place].insert(key, entry.value());
            warn(atPlace(describeUnknownKey(key)));
        }
    }

    void readVariables()
    {
        const QJsonObject variables = object(m_root, "variables");
        for (auto entry = variables.begin(); entry != variables.end(); ++entry)
            m_diagram.settings.variables.emplace(entry.key(), value(entry.value(), entry.key()));
    }

    void readTemperature()
    {
        m_diagram.settings.temperature = value(m_root.value("temperature"), "temperature");
        if (m_version >= versionOfKey({}, "temperature"))
            return;
        Tape tape;
        static_cast<void>(
            Scope(m_diagram.settings.variables, tape)
                .readNumber(m_diagram.settings.temperature, Quantity::Temperature, Range::FixedNonNegative));
    }

    void readNames()
    {
        const QJsonObject names = object(m_root, "names");
        for (const QString& key : names.keys()) {
            const QString name = text(names, key).trimmed();
            if (!isVariableName(name))
                refuse(Tr::tr("%1 is no name for %2; write a word such as b_L").arg(inQuotes(name), inQuotes(key)));
            m_diagram.settings.names.emplace(key, name);
        }
    }

    void readPairs()
    {
        enter("pairs", ~std::size_t{0});
        if (!m_root.value("pairs").isArray())
            refuse(Tr::tr("%1 must be a list in square brackets").arg(inQuotes("pairs")));
        PortPairs& pairs = m_diagram.settings.pairs;
        for (const auto pair : m_root.value("pairs").toArray()) {
            pairs.emplace_back();
            for (const auto port : pair.toArray())
                pairs.back().push_back(port.toInt());
        }
        try {
            checkPairs(pairs);
        } catch (const InputError& error) {
            refuse(inQuotes("pairs") + ": " + error.message());
        }
    }

    void readSubstrates()
    {
        const QJsonObject all = object(m_root, "substrates");
        for (const QString& name : all.keys()) {
            callPlace("substrate " + name);
            const QJsonObject values = object(all, name);
            Substrate& substrate = m_diagram.settings.substrates[name];
            for (const QString& key : values.keys()) {
                if (m_version < versionOfKey({}, "substrates") && !substrateType().parameter(key))
                    refuse(describeUnknownKey(key));
                substrate.emplace(key, value(values[key], key));
            }
            if (m_version < versionOfKey({}, "substrates") &&
                !(values.contains(u"height") && values.contains(u"eps_r")))
                refuse(Tr::tr("%1 is missing").arg(inQuotes(values.contains(u"height") ? "eps_r" : "height")));
        }
        callPlace({});
    }

    void readSettings()
    {
        Settings& settings = m_diagram.settings;
        settings.title = text(m_root, "title", QString());
        if (m_root.contains("z0"))
            settings.referenceImpedance = value(m_root.value("z0"), "z0");
        readVariables();
        readLaterKey({}, m_root, "temperature", [this] { readTemperature(); });
        readLaterKey({}, m_root, "references", [&] {
            settings.localReferences = choice(text(m_root, "references"), "references", {"common", "local"}) == 1;
        });
        readLaterKey({}, m_root, "names", [this] { readNames(); });
        readLaterKey({}, m_root, "pairs", [this] { readPairs(); });
        readLaterKey({}, m_root, "substrates", [this] { readSubstrates(); });
        if (!m_root.contains("sweep"))
            refuse(Tr::tr("%1 is missing").arg(inQuotes("sweep")));
        const QJsonObject sweep = object(m_root, "sweep");
        callPlace("sweep");
        keepForeignKeys("sweep", sweep, {"start", "stop", "points", "scale"});
        const QString scale = text(sweep, "scale", "linear").trimmed().toLower();
        if (scale != u"linear" && scale != u"log" && scale != u"data")
            refuse(Tr::tr(R"("scale" must be "linear", "log" or "data", not %1)").arg(inQuotes(scale)));
        settings.sweep = {value(sweep["start"], "start"), value(sweep["stop"], "stop"),
                          scale == u"data" && !sweep.contains(u"points") ? SweepSettings().points
                                                                         : value(sweep["points"], "points"),
                          scale == u"log", scale == u"data"};
    }

    void readList(const QString& key, void (Reader::*readItem)(const QJsonObject&))
    {
        enter(key, ~std::size_t{0});
        const QJsonValue json = m_root.value(key);
        if (!json.isUndefined() && !json.isArray())
            refuse(Tr::tr("%1 must be a list in square brackets").arg(inQuotes(key)));
        const QJsonArray items = json.toArray();
        for (qsizetype index = 0; index < items.size(); ++index) {
            enter(key, items[index].isObject() ? static_cast<std::size_t>(index) : ~std::size_t{0});
            if (!items[index].isObject())
                refuse(Tr::tr("item %1 of %2 must be an object in curly brackets").arg(index + 1).arg(inQuotes(key)));
            (this->*readItem)(items[index].toObject());
        }
    }

    [[nodiscard]] Embedded embedded(const QJsonObject& json, bool magnitudesSuffice = false) const
    {
        const QString file = text(json, "file");
        const QByteArray content = text(json, "text").toUtf8();
        QString fault;
        // The release that saved it may have skipped a unit that is refused now.
        for (const bool lenient : {false, true}) {
            try {
                Embedded read{
                    parseTouchstone(content, file, {.magnitudesSuffice = magnitudesSuffice, .lenient = lenient})};
                if (lenient)
                    warn(Tr::tr("%1. The data were read in spite of that").arg(fault));
                return read;
            } catch (const InputError& error) {
                if (!lenient)
                    fault = Tr::tr("in the embedded data of %1: %2").arg(inQuotes(file), error.message());
            }
        }
        refuse(fault);
    }

    [[nodiscard]] Argument argument(const QJsonValue& json, const QString& key, const BlockType& type) const
    {
        if (const Parameter* parameter = type.parameter(key);
            json.isObject() && parameter && parameter->kind == Parameter::Kind::Data)
            return embedded(json.toObject());
        if (!json.isArray())
            return value(json, key);
        ValueGrid grid;
        for (const auto row : json.toArray()) {
            if (!row.isArray())
                refuse(Tr::tr("%1 must be one value, such as \"30+j40\", or for a matrix a list of rows, such as [[0, "
                              "1], [1, 0]]")
                           .arg(inQuotes(key)));
            grid.emplace_back();
            for (const auto entry : row.toArray())
                grid.back().push_back(value(entry, key));
        }
        return grid;
    }

    void readBlock(const QJsonObject& json)
    {
        Block block{.id = text(json, "id"), .type = {}};
        if (block.id.trimmed().isEmpty())
            refuse(Tr::tr("a block's id must not be empty"));
        if (m_ids.contains(block.id))
            refuse(Tr::tr("two blocks have the id %1").arg(inQuotes(block.id)));
        m_ids.insert(block.id);
        callPlace(block.id);
        block.type = text(json, "type");
        if (!findBlockType(block.type))
            refuse(describeUnknownType(block.type));
        keepForeignKeys(placeOf(block), json, {"id", "type", "params", "at", "rotation", "mirrored"});
        const QJsonObject params = object(json, "params");
        for (auto entry = params.begin(); entry != params.end(); ++entry)
            block.params.emplace(entry.key(), argument(entry.value(), entry.key(), *findBlockType(block.type)));
        if (json.contains(u"at"))
            block.at = point(json["at"]);
        if (json.contains(u"rotation")) {
            const int degrees = json["rotation"].toInt(1);
            if (degrees % 90 != 0)
                refuse(Tr::tr(R"("rotation" must be 0, 90, 180 or 270)"));
            block.rotation = (degrees % 360 + 360) % 360;
        }
        block.mirrored = flag(json, "mirrored").value_or(false);
        m_diagram.blocks.push_back(std::move(block));
    }

    [[nodiscard]] Pin pin(const QJsonObject& wire, const QString& key) const
    {
        const QString name = text(wire, key);
        const qsizetype dot = name.lastIndexOf(u'.');
        bool numbered = false;
        const int number = QStringView(name).mid(dot + 1).toInt(&numbered);
        if (dot < 1 || !numbered)
            refuse(Tr::tr("%1 is not a pin; write the block and the pin's number, such as TL1.2").arg(inQuotes(name)));
        return {name.left(dot), number};
    }

    void readWire(const QJsonObject& json)
    {
        Wire wire{pin(json, "from"), pin(json, "to")};
        if (json.contains(u"x") || json.contains(u"y")) {
            const bool vertical = json.contains(u"x");
            const double at = number(json[vertical ? "x" : "y"], vertical ? "x" : "y");
            wire.bend = {vertical, qRound(std::clamp<double>(at, -limits::coordinate, limits::coordinate))};
        }
        keepForeignKeys(placeOf(wire), json, {"from", "to", "x", "y"});
        m_diagram.wires.push_back(std::move(wire));
    }

    void readNode(const QJsonObject& json)
    {
        FreeNode node{text(json, "id")};
        if (node.id.trimmed().isEmpty())
            refuse(Tr::tr("%1 is missing").arg(inQuotes("id")));
        if (m_nodeIds.contains(node.id))
            refuse(Tr::tr("two nodes have the id %1").arg(inQuotes(node.id)));
        if (m_diagram.nodes.size() == limits::freeNodes)
            refuse(Tr::tr("the diagram would pass the limit of %1 nodes").arg(limits::freeNodes));
        m_nodeIds.insert(node.id);
        callPlace(node.id);
        if (json.contains(u"at"))
            node.at = point(json["at"]);
        keepForeignKeys(placeOf(node), json, {"id", "at"});
        m_diagram.nodes.push_back(std::move(node));
    }

    void readBranch(const QJsonObject& json)
    {
        if (m_diagram.branches.size() == limits::freeBranches)
            refuse(Tr::tr("the diagram would pass the limit of %1 branches").arg(limits::freeBranches));
        FreeBranch branch{text(json, "from"), text(json, "to")};
        callPlace(describeBranch(branch));
        branch.gain = value(json["gain"], "gain");
        if (json.contains(u"bend"))
            branch.bend = point(json["bend"], "bend");
        if (json.contains(u"label"))
            branch.label = point(json["label"], "label");
        keepForeignKeys(placeOf(branch), json, {"from", "to", "gain", "bend", "label"});
        m_diagram.branches.push_back(std::move(branch));
    }

    void readNote(const QJsonObject& json)
    {
        m_diagram.notes.push_back(
            {text(json, "text"), point(json["at"]), std::clamp(json["width"].toInt(Note().width), 4, 1000)});
    }

    void readTask(const QJsonObject& json)
    {
        const qsizetype kind = choice(text(json, "ask", taskKindKeys().front()), "ask", taskKindKeys());
        Task task{text(json, "text"), static_cast<Task::Kind>(kind), text(json, "of", QString()),
                  valueOrNone(json, "at")};
        const QJsonValue points = json["points"];
        const QJsonValue unknowns = json["unknowns"];
        const bool arePoints = points.isUndefined() || points.toDouble(-1) >= 0;
        const bool areNames =
            unknowns.isUndefined() ||
            (unknowns.isArray() && std::ranges::all_of(unknowns.toArray().toVariantList(), [](const QVariant& each) {
                 return each.typeId() == QMetaType::QString;
             }));
        // Before version 3, these keys were a file's own, and were passed over.
        if (m_version >= 3 && !arePoints)
            refuse(Tr::tr(R"("points" must be a number from 0)"));
        if (m_version >= 3 && !areNames)
            refuse(Tr::tr(R"("unknowns" must be a list of names, such as ["Z_1"])"));
        task.points = arePoints ? points.toDouble() : 0;
        if (task.kind == Task::Kind::Design && areNames)
            task.unknowns = unknowns.toVariant().toStringList();
        m_diagram.exercise.tasks.push_back(std::move(task));
    }

    void readVariation(const QJsonObject& json)
    {
        Variation variation{text(json, "variable")};
        for (const auto choice : json["choices"].toArray())
            variation.choices.push_back(value(choice, "choices"));
        if (variation.choices.empty()) {
            variation.from = value(json["from"], "from");
            variation.to = value(json["to"], "to");
            variation.step = valueOrNone(json, "step");
        }
        m_diagram.exercise.variations.push_back(std::move(variation));
    }

    /// Before version 3 this key was unknown, and unknown keys of a slider or a tolerance are dropped.
    [[nodiscard]] QJsonObject withoutLaterKey(QJsonObject json, const QString& key) const
    {
        if (m_version < 3 && json.contains(key)) {
            json.remove(key);
            warn(atPlace(describeUnknownKey(key)));
        }
        return json;
    }

    /// Version 1 knew only the range and the family, and passed over whatever else a slider had.
    void readSlider(const QJsonObject& json)
    {
        try {
            m_diagram.view.sliders.push_back(sliderIn(withoutLaterKey(json, "x_axis"), *this));
        } catch (const InputError& error) {
            if (m_version > 1)
                throw;
            m_diagram.view.sliders.push_back(sliderIn(
                {{"target", json["target"]}, {"from", json["from"]}, {"to", json["to"]}, {"steps", json["steps"]}},
                *this));
            warn(error.message());
        }
    }

    void readTolerance(const QJsonObject& json)
    {
        if (m_diagram.view.tolerances.size() == limits::tolerances)
            refuse(Tr::tr("the diagram would pass the limit of %1 tolerances").arg(limits::tolerances));
        m_diagram.view.tolerances.push_back(toleranceIn(withoutLaterKey(json, "absolute"), *this));
    }

    void readGoal(const QJsonObject& json)
    {
        if (m_diagram.view.goals.size() == limits::goals)
            refuse(Tr::tr("the diagram would pass the limit of %1 goals").arg(limits::goals));
        m_diagram.view.goals.push_back(goalIn(json, *this));
    }

    void readOverlay(const QJsonObject& json) { m_diagram.view.overlays.push_back(embedded(json, true)); }

    /// An object of the top level, whose other keys are kept.
    QJsonObject section(const char* key, std::initializer_list<const char*> known)
    {
        enter(key, ~std::size_t{0});
        QJsonObject json = object(m_root, key);
        callPlace(key);
        keepForeignKeys(key, json, known);
        return json;
    }

    void readView()
    {
        readLaterList("goals", &Reader::readGoal, {"trace", "from", "to", "min", "max", "weight"});
        readList("overlays", &Reader::readOverlay);
        const QJsonObject plot =
            section("plot", {"traces", "quantity", "log_frequency", "markers", "cursor", "smith_grid", "smith_chain",
                             "vswr_circles", "q_circles", "sensitivity", "circles", "circles_of", "gain_circles",
                             "noise_circles", "axes", "trace_styles"});
        for (const QString& key : plot.keys())
            readLaterKey("plot", plot, key, [&] { readPlotKey(key, plot, *this, m_diagram.view); });
        if (plot.contains(u"cursor"))
            m_diagram.cursor = number(plot["cursor"], "cursor");
        readLaterKey({}, m_root, "time", [this] {
            const QJsonObject time = section("time", {"parameter", "response", "rise", "stop", "distance", "velocity",
                                                      "bounces", "markers", "axes"});
            m_diagram.view.time = timeViewIn(time, *this);
            readLaterKey("time", time, "axes", [&] { m_diagram.view.time.axes = axisLimitsIn(time, *this); });
        });
    }

    QJsonObject m_root; ///< Or the definition that is being read
    int m_version = 1;
    Problems& m_warnings;
    Diagram m_diagram;
    QSet<QString> m_ids;
    QSet<QString> m_nodeIds;
};

bool isSflow(std::string_view text, const QString& file)
{
    const std::string_view start = touchstone::trimmed(text);
    const bool looksLikeData = start.starts_with('!') || start.starts_with('#') || start.starts_with("CITIFILE");
    // The name counts too, so that a broken diagram gets a message about its JSON.
    return start.starts_with('{') || (file.endsWith(".sflow", Qt::CaseInsensitive) && !looksLikeData);
}

} // namespace

const InputFormat sflowFormat{.name = "Scatterflow",
                              .ownNames = "*.sflow",
                              .mimeType = "application/x-scatterflow",
                              .recognises = isSflow,
                              .readDiagram = [](const QByteArray& bytes, const OpeningOptions& options) {
                                  return parseSflow(bytes, options.warnings);
                              }};

Diagram parseSflow(const QByteArray& bytes, Problems* warnings)
{
    Problems ignored;
    Problems& found = warnings ? *warnings : ignored;
    bool guessed = false;
    QByteArray text = toUtf8(bytes, &guessed);
    if (guessed)
        touchstone::addWarning(found, 0, Tr::tr("the file is not UTF-8, so it was read as Windows-1252"));
    return Reader(text, found).read();
}

} // namespace scatterflow
