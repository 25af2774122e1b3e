#include "core/exchange/qucs_sheet.h"

#include "core/blocks/substrate.h"
#include "core/circuit/substitution.h"
#include "core/exchange/author_layout.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QRegularExpression>

namespace scatterflow::qucs {
namespace {

/// Simulations, equations, settings and commands, none of which is ever run.
bool isNoPart(const QString& model)
{
    static const QStringList names{"Eqn",          "NutmegEq",     "SpicePar",     "SpGlobPar",  "SpiceCSPar",
                                   "SpiceFunc",    "SpiceIC",      "SpiceNodeset", "SpiceModel", "SpiceLib",
                                   "SpiceInclude", "SpiceOptions", "SPICEINIT",    "INCLSCR",    "CMD",
                                   "SUBST",        "K_SPICE",      "XSP_CMlib",    "XSP_CMod"};
    return model.startsWith(u'.') || names.contains(model);
}

/// For small signals, sources and probes are shorts or opens between their first two pins.
std::optional<bool> isShortOrOpen(const QString& model)
{
    static const QStringList shorts{"Vdc",  "Vac",    "Vnoise", "Vpulse", "Vrect",  "Vexp",    "Vfile", "Vac_SPICE",
                                    "vPWL", "IProbe", "WProbe", "AM_Mod", "PM_Mod", "DCBlock", "BiasT"};
    static const QStringList opens{"Idc",  "Iac",   "Inoise", "Ipulse", "Irect",
                                   "Iexp", "Ifile", "iPWL",   "VProbe", "DCFeed"};
    if (shorts.contains(model) || opens.contains(model))
        return shorts.contains(model);
    return std::nullopt;
}

bool isActive(const Component& component)
{
    return component.state == Component::State::Active;
}

/// Qucs does not wrap a text, so its authors break long lines by hand. A note wraps by itself.
std::vector<Note> notesOf(const Schematic& schematic)
{
    static const QRegularExpression byHand(R"((?<=[^\n]{45})(?<![.:]) *\n *(?=\p{L}))");
    std::vector<std::pair<QPoint, QString>> texts = schematic.texts;
    std::ranges::stable_sort(texts, {}, [](const auto& text) { return text.first.y(); });
    std::vector<Note> notes;
    for (auto& [at, text] : texts) {
        if (!text.trimmed().isEmpty())
            notes.push_back({(schematic.isOurs ? text : text.replace(byHand, " ")).trimmed(), {}});
    }
    return notes;
}

} // namespace

QString fromSpiceSpelling(const QString& text)
{
    static const QRegularExpression number(R"((?<![\w.])(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?(\p{L}+\d*)?)");
    QString spelt;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : number.globalMatch(text)) {
        const std::optional<double> value = foreignNumber(match.captured(), Syntax::Spice);
        spelt += text.mid(done, match.capturedStart() - done) + (value ? exactText(*value) : match.captured());
        done = match.capturedEnd();
    }
    return spelt + text.mid(done);
}

QStringList listedValues(const QString& text)
{
    return QString(text).remove(u'[').remove(u']').replace(u',', u';').split(u';');
}

SheetReader::SheetReader(Project& project, const Schematic& schematic, const SheetReader* around)
    : m_project(project), m_schematic(schematic), m_around(around),
      m_scope(Syntax::Qucs, around ? &around->m_scope : nullptr)
{
}

// A sweep and an optimiser define their variables too, unless an equation does.
void SheetReader::declareParameters()
{
    for (const auto& [name, text] : m_schematic.parameters)
        m_scope.declare(name, text, ForeignScope::Level::Given);
    for (const Component& component : m_schematic.components) {
        const bool isSpice = component.model == u"SpicePar" || component.model == u"SpGlobPar";
        for (const QString& line :
             isActive(component) && (isSpice || component.model == u"Eqn") ? component.properties : QStringList()) {
            if (const QString text = line.section(u'=', 1); line.contains(u'='))
                m_scope.declare(line.section(u'=', 0, 0).trimmed(), isSpice ? fromSpiceSpelling(text) : text);
        }
    }
    const auto offer = [&](const QString& name, const QString& text) {
        if (!name.isEmpty() && !m_scope.knows(name))
            m_scope.declare(name, text);
    };
    for (const Component& component : m_schematic.components) {
        const QStringList& given = component.properties;
        // SPICE does not heed the case.
        for (const QString& line : isActive(component) && component.model == u"SpicePar" ? given : QStringList()) {
            const QString name = line.section(u'=', 0, 0).trimmed();
            offer(name.toLower(), name);
            offer(name.toUpper(), name);
        }
        if (isActive(component) && component.model == u".SW")
            offer(given.value(2), given.value(1) == u"lin" || given.value(1) == u"log"
                                      ? given.value(3)
                                      : listedValues(given.value(5)).front());
        for (const QString& line :
             isActive(component) && component.model == u".Opt" ? given.filter("Var=") : QStringList())
            offer(line.mid(4).section(u'|', 0, 0), line.section(u'|', 2, 2));
    }
}

// The diagram holds all substrates, so that of a sub-circuit cannot use its variables.
void SheetReader::addSubstrate(const Component& component)
{
    const Model& model = *modelNamed("SUBST");
    const Values values = model.valuesOf(component);
    Substrate substrate;
    const auto put = [&](const QString& key, const QString& text) {
        const Quantity quantity = substrateType().parameter(key)->quantity;
        substrate[key] =
            m_around ? foldedValue(exactText(m_scope.fixedNumber(text)), quantity) : m_scope.value(text, quantity);
    };
    for (const auto& [key, text] : values) {
        if (substrateType().parameter(key) && (key != u"roughness" || foreignNumber(text, Syntax::Qucs) != 0))
            put(key, text);
    }
    if (foreignNumber(values.at("rho"), Syntax::Qucs) != 0)
        put("conductivity", "1/(" + values.at("rho") + u')');
    Substrates& all = m_project.importing.diagram.settings.substrates;
    QString name = component.name;
    for (int number = 2; all.try_emplace(name, substrate).first->second != substrate; ++number)
        name = component.name + u'_' + QString::number(number);
    m_substrates[component.name] = name;
}

QString SheetReader::substrateNamed(const QString& name) const
{
    if (const auto found = m_substrates.find(name); found != m_substrates.end())
        return found->second;
    if (!m_around)
        throw InputError(Tr::tr("there is no substrate %1, or it cannot be read").arg(inQuotes(name)));
    return m_around->substrateNamed(name);
}

bool SheetReader::isOwnPort(const Component& component) const
{
    if (!isActive(component) || component.model != (m_hasSources ? u"Pac" : u"Port"))
        return false;
    return component.properties.value(6) != u"true";
}

void SheetReader::numberPorts()
{
    const std::vector<Component>& all = m_schematic.components;
    m_hasSources = m_around == nullptr;
    m_hasSources = m_hasSources && std::ranges::any_of(all, [&](const Component& each) { return isOwnPort(each); });
    std::map<int, const Component*> ports;
    for (const Component& component : all) {
        const int number = component.properties.value(0, "1").toInt();
        if (isOwnPort(component) && !ports.emplace(number, &component).second)
            throw InputError(component.line.saying(Tr::tr("%1 has the port number %2 as well; give each port its own")
                                                       .arg(ports.at(number)->name, QString::number(number))));
    }
    for (const auto& [number, port] : ports) {
        m_portNumbers.push_back(number);
        if (!m_around && number != std::ssize(m_portNumbers))
            m_project.importing.warn(port->line, Tr::tr("%1 is port %2 here, since our numbers have no gaps")
                                                     .arg(port->name, QString::number(m_portNumbers.size())));
    }
}

Node SheetReader::nodeAt(QPoint point)
{
    const auto [entry, isNew] = m_nodes.try_emplace({point.x(), point.y()});
    if (isNew)
        entry->second = m_parts.addNode(point);
    ++m_meetings[entry->second];
    return entry->second;
}

void SheetReader::addWires()
{
    std::map<QString, Node> labels{{"gnd", groundNode}};
    for (const Segment& wire : m_schematic.wires) {
        const Node from = nodeAt(wire.from);
        m_parts.join(from, wire.to == wire.from ? from : nodeAt(wire.to));
        if (!wire.label.isEmpty())
            m_parts.join(from, labels.try_emplace(wire.label, from).first->second);
    }
}

bool SheetReader::takePins(const Component& component, const std::vector<QPoint>& offsets)
{
    m_pins.clear();
    for (const QPoint offset : offsets) {
        m_pins.push_back(nodeAt(component.at + component.turn.applied(offset)));
        if (!isActive(component))
            m_parts.join(m_pins.front(), m_pins.back());
    }
    return isActive(component);
}

std::vector<Terminals> SheetReader::terminals(std::size_t returns) const
{
    std::vector<Terminals> ports(m_pins.size() - returns);
    for (std::size_t port = 0; port < ports.size(); ++port)
        ports[port] = {m_pins[port], port < returns ? m_pins[ports.size() + port] : groundNode};
    return ports;
}

// The file does not say where a part has its pins, but wires end there.
std::vector<Node> SheetReader::loosePinsAround(QPoint centre)
{
    constexpr int reach = 50;
    constexpr int usual = 30;
    std::vector<Node> nodes;
    for (auto each = m_nodes.lower_bound({centre.x() - reach, INT_MIN});
         each != m_nodes.end() && each->first.first <= centre.x() + reach; ++each) {
        const QPoint offset = QPoint(each->first.first, each->first.second) - centre;
        const bool isUsual = offset.manhattanLength() == usual && (offset.x() == 0 || offset.y() == 0);
        if (std::abs(offset.y()) <= reach && (isUsual || m_meetings[each->second] == 1))
            nodes.push_back(each->second);
    }
    return nodes;
}

void SheetReader::addComponent(const Component& component)
{
    const QString& kind = component.model;
    const Model* model = modelNamed(kind == u"Rus" ? "R" : kind);
    if (const std::optional<bool> isShort = isShortOrOpen(kind)) {
        if (takePins(component, model ? model->pins : pinsOfBox(2, false)) && *isShort)
            m_parts.join(m_pins[0], m_pins[1]);
    } else if (kind == u"GND") {
        if (takePins(component, model->pins))
            m_parts.join(m_pins[0], groundNode);
    } else if (model) {
        if (takePins(component, model->pins))
            addModelled(component, *model);
    } else if (kind == u"MUTX") {
        const std::vector<QPoint> pins =
            pinsOfCoilRow(std::clamp(component.properties.value(0).toInt(), 2, mostCoilsInRow));
        if (takePins(component, pins))
            addCoils(component, component.properties.mid(1), terminals(pins.size() / 2));
    } else if (kind.startsWith(u"RFEDD")) {
        addMatrix(component);
    } else if (kind.startsWith(u"SPfile")) {
        addDataFile(component);
    } else if (kind == u"Sub") {
        addSubcircuit(component);
    } else if (kind == u"SPICE" || kind == u"SpLib") {
        addSpiceFile(component);
    } else {
        const QString named = kind == u"Lib" ? component.properties.mid(0, 2).join(u'/') : kind;
        throw InputError(Tr::tr("Scatterflow has no linear model of the part %1").arg(inQuotes(named)));
    }
}

void SheetReader::addCoupling(const Component& component)
{
    const auto coil = [&](const QString& name) {
        const auto found = std::ranges::find_if(m_parts.parts(), [&](const NodePart& part) {
            return part.block.id.compare(name, Qt::CaseInsensitive) == 0 && part.block.type == u"series" &&
                   part.block.params.contains("l") && !part.block.params.contains("q_l");
        });
        if (found == m_parts.parts().end())
            throw InputError(Tr::tr("there is no inductor %1").arg(inQuotes(name)));
        return static_cast<std::size_t>(found - m_parts.parts().begin());
    };
    const QStringList& given = component.properties;
    m_parts.couple(component.name, coil(given.value(0)), coil(given.value(1)),
                   m_scope.value(fromSpiceSpelling(given.value(2)), Quantity::Number));
}

Subcircuit SheetReader::read()
{
    declareParameters();
    numberPorts();
    addWires();
    std::vector<std::pair<const Component*, QString>> unplaced;
    const auto each = [&](const auto& applies, void (SheetReader::*add)(const Component&)) {
        for (const Component& component : m_schematic.components) {
            const std::size_t first = m_parts.parts().size();
            m_pins.clear();
            try {
                if (component.state != Component::State::Open && applies(component))
                    (this->*add)(component);
            } catch (const InputError& error) {
                if (m_pins.empty())
                    unplaced.emplace_back(&component, component.line.saying(error.message()));
                else
                    m_parts.giveUp(first, component.name, m_pins, component.line.saying(error.message()), component.at);
            }
        }
    };
    each([](const Component& one) { return isActive(one) && one.model == u"SUBST"; }, &SheetReader::addSubstrate);
    each([](const Component& one) { return !isNoPart(one.model); }, &SheetReader::addComponent);
    each([](const Component& one) { return isActive(one) && one.model == u"K_SPICE"; }, &SheetReader::addCoupling);
    for (const auto& [component, cause] : unplaced)
        m_parts.giveUp(m_parts.parts().size(), component->name, loosePinsAround(component->at), cause, component->at);

    WiredCircuit wired = std::move(m_parts).wired();
    Diagram sheet = newDiagram();
    sheet.settings.variables = m_scope.variablesFor(wired.blocks);
    sheet.blocks = std::move(wired.blocks);
    sheet.wires = std::move(wired.wires);
    sheet.notes = notesOf(m_schematic);
    sheet.subcircuits = std::move(m_project.importing.diagram.subcircuits);
    layOutAsDrawn(sheet, wired.places);
    m_project.importing.diagram.subcircuits = std::move(sheet.subcircuits);
    return {std::move(sheet.settings.variables), std::move(sheet.blocks), std::move(sheet.wires),
            std::move(sheet.notes)};
}

} // namespace scatterflow::qucs
