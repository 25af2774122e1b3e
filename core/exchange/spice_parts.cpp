#include "core/exchange/spice_parts.h"

#include "core/blocks/registry.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow::spice {
namespace {

void declareParameters(const Circuit& circuit, ForeignScope& scope, ForeignScope::Level level)
{
    static const QRegularExpression function(R"(^\.(?:func|param)\s+(\w+)\s*\(([^)]*)\)\s*=?(.*)$)",
                                             QRegularExpression::CaseInsensitiveOption);
    for (const auto& [name, text] : Fields(circuit.head.text).assignments)
        scope.declare(name, text, ForeignScope::Level::Given);
    for (const Statement& command : circuit.commands) {
        if (const QRegularExpressionMatch match = function.match(command.text); match.hasMatch()) {
            scope.declareFunction(match.captured(1), Fields(match.captured(2)).words, match.captured(3));
        } else if (command.text.startsWith(".param", Qt::CaseInsensitive)) {
            const Fields fields(command.text);
            for (qsizetype word = 1; word + 1 < fields.words.size(); word += 2)
                scope.declare(fields.words[word], fields.words[word + 1], level);
            for (const auto& [name, text] : fields.assignments)
                scope.declare(name, text, level);
        }
    }
}

/// A .model, with its type as the third word. Its parameters may stand in brackets.
Fields fieldsOfModel(const Statement& model)
{
    static const QRegularExpression bracketed(R"(^(\S+\s+\S+\s+\w+)\s*\((.*)\)\s*$)");
    static const QRegularExpression spread(R"(\s(dev|lot)(/\S+)?[\s=]+\S+)", QRegularExpression::CaseInsensitiveOption);
    Fields fields(QString(model.text).replace(bracketed, R"(\1 \2)").remove(spread));
    std::erase_if(fields.assignments, [](const auto& each) {
        return each.first.size() > 1 && foreignNumber(each.second, Syntax::Spice) == 0 && each.first.back().isDigit();
    });
    return fields;
}

/// What the part is, if it is none that a linear network can hold.
QString whyUnknown(QChar letter)
{
    if (letter == u'd')
        return Tr::tr("a diode is not linear");
    if (QStringView(u"qjmz").contains(letter))
        return Tr::tr("a transistor is not linear; use its small-signal model or its S-parameters");
    if (letter == u's' || letter == u'w')
        return Tr::tr("a switch is not linear");
    return Tr::tr("Scatterflow has no part whose name starts with %1").arg(letter.toUpper());
}

/// How many of a statement's words after the name are nodes, as far as that can be told.
qsizetype nodeCountOf(const Fields& fields, const Circuit& circuit)
{
    const QChar letter = fields.words.front().front().toLower();
    const qsizetype rest = fields.words.size() - 1;
    if (letter == u'k')
        return 0;
    if (QStringView(u"rlcvidbefghw").contains(letter))
        return std::min<qsizetype>(rest, 2);
    if (QStringView(u"tos").contains(letter))
        return std::min<qsizetype>(rest, 4);
    for (qsizetype word = 3; letter != u'x' && word <= rest; ++word) {
        if (circuit.findModel(fields.words[word]))
            return word - 1;
    }
    return std::max<qsizetype>(rest - 1, 0);
}

} // namespace

void requireKnownKeys(const Fields& fields, const QString& keys)
{
    for (const auto& [key, value] : fields.assignments) {
        if (!keys.split(u' ').contains(key.toLower()) || key.isEmpty())
            throw InputError(Tr::tr("Scatterflow does not know its parameter %1").arg(inQuotes(key)));
    }
}

void requireWords(const Fields& fields, qsizetype least, qsizetype most)
{
    if (fields.words.size() < least)
        throw InputError(Tr::tr("a node or a value is missing"));
    if (fields.words.size() > most)
        throw InputError(Tr::tr("%1 is not expected here").arg(inQuotes(fields.words[most])));
}

Subcircuit Definitions::outermost(const Circuit& circuit, const QStringList& pins, const QString& given)
{
    ForeignScope scope(Syntax::Spice);
    declareParameters(library.top(), scope, ForeignScope::Level::Global);
    if (circuit.parent)
        declareParameters(circuit, scope, ForeignScope::Level::Own);
    for (const auto& [name, text] : Fields(given).assignments)
        scope.declare(name, text);
    return PartReader(*this, circuit, scope, true).read(pins);
}

Block Definitions::blockFor(const QString& id, const Circuit& circuit, ForeignScope& caller, const Assignments& given)
{
    if (!m_made.contains(&circuit)) {
        ForeignScope scope(Syntax::Spice, &caller);
        declareParameters(circuit, scope, ForeignScope::Level::Own);
        const QString name =
            importing.addDefinition(circuit.name, PartReader(*this, circuit, scope, false).read(circuit.pins()));
        m_made.emplace(&circuit, std::pair(name, std::move(scope)));
    }
    const auto& [name, scope] = m_made.at(&circuit);
    return scope.blockFor(id, name, caller, given);
}

PartReader::PartReader(Definitions& definitions, const Circuit& circuit, ForeignScope& scope, bool isOutermost)
    : m_definitions(definitions), m_circuit(circuit), m_scope(scope), m_isOutermost(isOutermost)
{
    static const QRegularExpression temperature(R"(\b(?:temp|tnom)[\s=]+(\S+))",
                                                QRegularExpression::CaseInsensitiveOption);
    for (const Statement& command : definitions.library.top().commands) {
        if (command.text.startsWith(".global", Qt::CaseInsensitive))
            m_globalNodes << Fields(command.text.toLower()).words.mid(1);
        for (const QRegularExpressionMatch& match : temperature.globalMatch(command.text))
            m_hasTemperature |= !command.text.startsWith(".param", Qt::CaseInsensitive) &&
                                foreignNumber(match.captured(1), Syntax::Spice) != 27;
    }
}

Subcircuit PartReader::read(const QStringList& pins)
{
    for (const Circuit* circuit = &m_circuit; circuit; circuit = circuit->parent) {
        if (!circuit->fault.isEmpty())
            throw InputError(circuit->fault);
    }
    m_takesPorts = pins.isEmpty() && !m_circuit.parent;
    if ((pins.isEmpty() && !m_takesPorts) || std::cmp_greater(pins.size(), limits::ports))
        throw InputError(m_circuit.head.line.saying(Tr::tr("a sub-circuit needs 1 to %1 pins").arg(limits::ports)));
    const SourceLine& start = m_circuit.head.line;
    const Importing::Visit visit(m_definitions.importing, start.file + u'\n' + QString::number(start.number),
                                 m_circuit.name);
    m_nodes["0"] = groundNode;
    for (qsizetype index = 0; index < pins.size(); ++index) {
        // A pin is no ground, even if it is called GND.
        const Node pin = m_nodes.try_emplace(pins[index].toLower(), m_parts.addNode()).first->second;
        const bool isTelling = pins[index].front().isLetter() && !pins[index].contains(u'.');
        m_parts.add({isTelling ? pins[index] : QString("P%1").arg(index + 1),
                     "port",
                     {{"number", static_cast<double>(index + 1)}}},
                    {{pin}});
    }
    std::vector<const Statement*> statements;
    for (const Statement& statement : m_circuit.parts) {
        // The first line of a whole netlist is its title.
        if (m_circuit.parent || statement.line.number > 1 || &statement != &m_circuit.parts.front())
            statements.push_back(&statement);
        m_names.insert(statement.text.left(200).simplified().section(u' ', 0, 0).toLower());
    }
    std::ranges::stable_sort(statements, {},
                             [](const Statement* each) { return each->text.startsWith(u'k', Qt::CaseInsensitive); });
    for (const Statement* statement : statements)
        addOrGiveUp(*statement);
    for (const Statement& command : m_circuit.commands) {
        if (command.text.startsWith(".connect", Qt::CaseInsensitive))
            m_parts.join(node(Fields(command.text).words.value(1)), node(Fields(command.text).words.value(2)));
    }
    for (const auto& [name, lead] : m_leads) {
        m_parts.join(lead.start, lead.between.value_or(Terminals()).plus);
        m_parts.join(lead.end, lead.between.value_or(Terminals()).minus);
    }
    WiredCircuit wired = std::move(m_parts).wired();
    return {m_scope.variablesFor(wired.blocks), std::move(wired.blocks), std::move(wired.wires)};
}

Node PartReader::node(const QString& name)
{
    const QString key = name.toLower();
    if (const auto known = m_nodes.find(key); known != m_nodes.end())
        return known->second;
    if (key == u"gnd" || key == u"gnd!")
        return groundNode;
    if (!m_isOutermost && (m_globalNodes.contains(key) || key.startsWith(u"$g_")))
        throw InputError(Tr::tr("%1 is a global node; make it a pin of the sub-circuit").arg(inQuotes(name)));
    return m_nodes[key] = m_parts.addNode();
}

PartReader::Lead& PartReader::leadOf(const QString& part)
{
    const auto [lead, isNew] = m_leads.try_emplace(part.toLower());
    if (isNew)
        lead->second.start = lead->second.end = m_parts.addNode();
    return lead->second;
}

Terminals PartReader::ownTerminals(const Fields& fields)
{
    Lead& lead = leadOf(fields.words[0]);
    if (lead.between)
        throw InputError(Tr::tr("another part has the same name"));
    const Terminals own{m_parts.addNode(), node(fields.words[2])};
    lead.between = {node(fields.words[1]), own.plus};
    return own;
}

Terminals PartReader::sensorOf(const Control& control)
{
    if (control.of.size() > (control.isCurrent ? 1 : 2) || control.of.front().isEmpty())
        throw InputError(Tr::tr("%1 is not expected here").arg(inQuotes(control.of.join(u','))));
    if (!control.isCurrent)
        return {node(control.of[0]), control.of.size() > 1 ? node(control.of[1]) : groundNode};
    const QString name = control.of.front().toLower();
    if (!m_names.contains(name) || !QStringView(u"vrlcefghb").contains(name.front()))
        throw InputError(Tr::tr("there is no part %1 whose current it could sense").arg(inQuotes(control.of.front())));
    Lead& lead = leadOf(name);
    const Node from = std::exchange(lead.end, m_parts.addNode());
    return {from, lead.end};
}

void PartReader::addOrGiveUp(const Statement& statement)
{
    static const QRegularExpression flags(R"(\s(noiseless|nocontrol|steplimit|nosteplimit|lininterp)(?=\s|$))",
                                          QRegularExpression::CaseInsensitiveOption);
    const Statement plain{QString(statement.text).remove(flags), statement.line};
    Fields fields(plain.text);
    if (fields.words.isEmpty())
        fields.words << "?";
    const std::size_t first = m_parts.parts().size();
    try {
        addPart(plain, fields);
    } catch (const InputError& error) {
        std::vector<Node> nodes;
        for (const QString& name : fields.words.mid(1, nodeCountOf(fields, m_circuit))) {
            const auto known =
                m_nodes.try_emplace(name.toLower(), name.toLower() == u"gnd" ? groundNode : m_parts.addNode());
            nodes.push_back(known.first->second);
        }
        std::erase_if(m_coils, [&](const auto& coil) { return coil.second >= first; });
        m_parts.giveUp(first, fields.words.front(), nodes, statement.line.saying(error.message()));
    }
}

void PartReader::addPart(const Statement& statement, const Fields& fields)
{
    const QChar letter = fields.words.front().front().toLower();
    if (QStringView(u"rlc").contains(letter))
        addLumped(fields);
    else if (QStringView(u"efghb").contains(letter))
        addControlledSource(statement, fields);
    else if (letter == u'k')
        addCoupling(fields);
    else if (letter == u't' || letter == u'o')
        addLine(fields);
    else if (letter == u'x')
        addInstance(fields);
    else if (letter == u'v' || letter == u'i')
        addIndependentSource(Fields(QString(statement.text).replace(u'=', u' ')));
    else
        throw InputError(whyUnknown(letter));
}

// It may be a list, as TC is.
bool PartReader::isZero(const QString& text) const
{
    try {
        return std::ranges::all_of(text.split(u',', Qt::SkipEmptyParts),
                                   [&](const QString& each) { return m_scope.fixedNumber(each) == 0; });
    } catch (const InputError&) {
        return false;
    }
}

// With its model's factor, and without the multiplier.
QString PartReader::lumpedValue(const Fields& fields)
{
    const QString letter = fields.words.front().left(1).toLower();
    QString value = letter == u"r" && !fields.valueOf("ac").isEmpty() ? fields.valueOf("ac") : fields.valueOf(letter);
    QString ofModel;
    bool drifts = !isZero(fields.valueOf("tc")) || !isZero(fields.valueOf("tc1")) || !isZero(fields.valueOf("tc2"));
    bool isWarm = m_hasTemperature || !fields.valueOf("temp").isEmpty() || !isZero(fields.valueOf("dtemp"));
    bool hasValue = false;
    for (const QString& word : fields.words.mid(3)) {
        if (const Statement* model = m_circuit.findModel(word)) {
            const Fields declared = fieldsOfModel(*model);
            requireKnownKeys(declared, letter + " res cap ind tc1 tc2 tce tnom t_abs t_measured  kf af");
            ofModel =
                declared.valueOf(letter) + declared.valueOf("res") + declared.valueOf("cap") + declared.valueOf("ind");
            drifts = drifts || !isZero(declared.valueOf("tc1")) || !isZero(declared.valueOf("tc2")) ||
                     !isZero(declared.valueOf("tce"));
            isWarm = isWarm ||
                     !(declared.valueOf("tnom") + declared.valueOf("t_abs") + declared.valueOf("t_measured")).isEmpty();
            // In PSpice's RES, CAP and IND, the model's value is a factor. In ngspice's R, C and L it is a default.
            if (declared.words.value(2).size() == 3 && !ofModel.isEmpty())
                ofModel.prepend(u'*');
        } else if (std::exchange(hasValue, true)) {
            throw InputError(Tr::tr("%1 is not expected here").arg(inQuotes(word)));
        } else if (value.isEmpty()) {
            value = word;
        }
    }
    if (drifts && isWarm)
        throw InputError(Tr::tr("its value drifts with the temperature; give the value that it has there"));
    if (value.isEmpty() && (ofModel.isEmpty() || ofModel.startsWith(u'*')))
        throw InputError(Tr::tr("a node or a value is missing"));
    if (ofModel.startsWith(u'*'))
        value = u'(' + value + ")*(" + ofModel.mid(1) + u')';
    const QString scale = fields.valueOf("scale");
    value = value.isEmpty() ? ofModel : value;
    return scale.isEmpty() ? value : u'(' + value + ")*(" + scale + u')';
}

// Rser and Lser lie in series with the part, and Rpar and Cpar across the whole.
void PartReader::addLumped(const Fields& fields)
{
    requireWords(fields, 3, 5);
    const QString& id = fields.words.front();
    const QString letter = id.left(1).toLower();
    if (!(fields.valueOf("q") + fields.valueOf("flux")).isEmpty())
        throw InputError(Tr::tr("its value depends on a voltage or a current, so it is not linear"));
    const std::map<QString, QString> own{
        {"r", " ac noisy"}, {"l", " rser rpar cpar"}, {"c", " rser lser rpar cpar rlshunt"}};
    requireKnownKeys(fields,
                     letter + own.at(letter) + " m scale ic tc tc1 tc2 temp dtemp v irms ipk mfg pn type tol pwr");
    const QString times = fields.valueOf("m");
    const auto put = [&](Block& block, const QString& key, const QString& text) {
        const QString all = u'(' + text + (key == u"c" ? ")*(" : ")/(") + times + u')';
        block.params[key] =
            m_scope.value(times.isEmpty() ? text : all, findBlockType("series")->parameter(key)->quantity);
    };
    const auto putUnlessZero = [&](Block& block, const QString& key, const QString& parasitic) {
        if (!isZero(fields.valueOf(parasitic)))
            put(block, key, fields.valueOf(parasitic));
    };
    Block main{id, "series"};
    Block lead{id + "_lead", "series"};
    Block across{id + "_par", "series"};
    put(main, letter, lumpedValue(fields));
    putUnlessZero(main, "r", "rser");
    putUnlessZero(isZero(fields.valueOf("rlshunt")) ? main : lead, "l", "lser");
    if (!lead.params.empty())
        putUnlessZero(lead, "r", "rlshunt");
    putUnlessZero(across, "r", "rpar");
    putUnlessZero(across, "c", "cpar");
    const Terminals whole = ownTerminals(fields);
    const Node middle = lead.params.empty() ? whole.minus : m_parts.addNode();
    if (letter == u"l")
        m_coils[id.toLower()] = m_parts.parts().size();
    m_parts.add(std::move(main), {{whole.plus, middle}});
    for (auto [block, from] : {std::pair(lead, middle), std::pair(across, whole.plus)}) {
        if (block.params.size() > 1)
            block.params["topology"] = Value("parallel");
        if (!block.params.empty())
            m_parts.add(std::move(block), {{from, whole.minus}});
    }
}

void PartReader::addCoupling(const Fields& fields)
{
    requireKnownKeys(fields, "k");
    QStringList coils = fields.words.mid(1);
    if (m_circuit.findModel(coils.value(coils.size() - 1)))
        throw InputError(Tr::tr("a magnetic core is not linear"));
    requireWords(fields, fields.assignments.empty() ? 4 : 3, limits::ports / 2 + 2);
    const Value factor =
        m_scope.value(fields.assignments.empty() ? coils.takeLast() : fields.valueOf("k"), Quantity::Number);
    std::vector<std::size_t> parts;
    for (const QString& coil : coils) {
        if (!m_coils.contains(coil.toLower()))
            throw InputError(Tr::tr("there is no inductor %1").arg(inQuotes(coil)));
        parts.push_back(m_coils.at(coil.toLower()));
    }
    for (std::size_t second = 1; second < parts.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first)
            m_parts.couple(fields.words.front(), parts[first], parts[second], factor);
    }
}

void PartReader::addLine(const Fields& fields)
{
    requireWords(fields, fields.words.front().startsWith(u'o', Qt::CaseInsensitive) ? 6 : 5, 7);
    Fields all = fields;
    if (fields.words.size() > 5) {
        static const QRegularExpression flags(R"(\s(no\w+|\w+interp|trunc\w+|steplimit)(?!\w|\s*=))",
                                              QRegularExpression::CaseInsensitiveOption);
        const Statement* model = m_circuit.findModel(fields.words[5]);
        if (!model)
            throw InputError(Tr::tr("there is no model %1").arg(inQuotes(fields.words[5])));
        const Fields declared = fieldsOfModel({QString(model->text).remove(flags), {}});
        all.assignments.insert(all.assignments.begin(), declared.assignments.begin(), declared.assignments.end());
        if (fields.words.size() > 6)
            all.assignments.emplace_back("len", fields.words[6]);
    }
    requireKnownKeys(all, "z0 zo td f nl ic len r l g c rel abs compactrel compactabs");
    Block line{fields.words.front(), all.valueOf("len").isEmpty() ? "line" : "rlgc"};
    const auto put = [&](const QString& key, const QString& text) {
        if (text.isEmpty())
            throw InputError(Tr::tr("a line needs Z0 with TD or F, or LEN with R, L, G and C"));
        line.params[key] = m_scope.value(text, typeOf(line)->parameter(key)->quantity, {{{"s", "(j*2*pi*f)"}}});
    };
    if (line.type == u"rlgc") {
        put("length", all.valueOf("len"));
        for (const char* key : {"r", "l", "g", "c"})
            put(key, all.valueOf(key).isEmpty() ? "0" : all.valueOf(key));
    } else {
        const bool byDelay = !all.valueOf("td").isEmpty();
        if (!(all.valueOf("r") + all.valueOf("g") + all.valueOf("c")).isEmpty())
            put("length", {});
        // In HSPICE, TD is the delay per length L.
        const QString length = all.valueOf("l").isEmpty() ? QString() : "*(" + all.valueOf("l") + u')';
        const QString turns = all.valueOf("nl").isEmpty() ? "0.25" : all.valueOf("nl");
        put("z0", all.valueOf("z0").isEmpty() ? all.valueOf("zo") : all.valueOf("z0"));
        put("f0", byDelay ? "1G" : all.valueOf("f"));
        put("angle", byDelay ? "360G*(" + all.valueOf("td") + u')' + length : "360*(" + turns + u')');
    }
    const QStringList& words = fields.words;
    m_parts.add(std::move(line), {{node(words[1]), node(words[2])}, {node(words[3]), node(words[4])}});
}

void PartReader::addInstance(const Fields& fields)
{
    requireWords(fields, 3, limits::ports + 2);
    const Circuit* inner = m_circuit.find(fields.words.back());
    if (!inner)
        throw InputError(Tr::tr("there is no sub-circuit %1").arg(inQuotes(fields.words.back())));
    std::vector<Terminals> ports;
    for (const QString& name : fields.words.mid(1, fields.words.size() - 2))
        ports.push_back({node(name)});
    if (std::ssize(ports) != inner->pins().size())
        throw InputError(
            Tr::tr("it has %1 nodes, but %2 has %3 pins")
                .arg(QString::number(ports.size()), inQuotes(inner->name), QString::number(inner->pins().size())));
    // Unless the sub-circuit has a parameter of that name, m is the number of copies side by side.
    constexpr int mostCopies = 100;
    const bool isMultiplied = !fields.valueOf("m").isEmpty() && Fields(inner->head.text).valueOf("m").isEmpty();
    const double copies = isMultiplied ? m_scope.fixedNumber(fields.valueOf("m")) : 1;
    if (copies < 1 || copies > mostCopies || copies != std::round(copies))
        throw InputError(Tr::tr("m must be a whole number from 1 to %1").arg(mostCopies));
    Assignments given = fields.assignments;
    std::erase_if(given, [&](const auto& each) { return isMultiplied && each.first.toLower() == u"m"; });
    const Block block = m_definitions.blockFor(fields.words.front(), *inner, m_scope, given);
    for (int copy = 0; copy < static_cast<int>(copies); ++copy)
        m_parts.add(block, ports);
}

// For small signals, a voltage source is a short and a current source is an open.
void PartReader::addIndependentSource(const Fields& fields)
{
    requireWords(fields, 3, fields.words.size());
    const auto after = [&](const QString& key) {
        const qsizetype at =
            fields.words.indexOf(QRegularExpression(key, QRegularExpression::CaseInsensitiveOption), 3);
        return at < 0 ? QString() : fields.words.value(at + 1);
    };
    for (const QString& word : fields.words.mid(3)) {
        if (QStringList{"r", "tbl", "table", "load"}.contains(word, Qt::CaseInsensitive))
            throw InputError(Tr::tr("Scatterflow does not know its parameter %1").arg(inQuotes(word)));
    }
    if (fields.words.front().startsWith(u'i', Qt::CaseInsensitive))
        return;
    const QString& id = fields.words.front();
    const Terminals own = ownTerminals(fields);
    if (m_takesPorts && !after("portnum").isEmpty()) {
        Block port{id, "port", {{"number", m_scope.fixedNumber(after("portnum"))}}};
        port.params["z0"] = m_scope.value(after("z0").isEmpty() ? "50" : after("z0"), Quantity::Impedance);
        m_parts.add(std::move(port), {own});
    } else if (!isZero(after("rser")) || !after("portnum").isEmpty()) {
        const QString ohms = after("portnum").isEmpty() ? after("rser") : after("z0");
        m_parts.add({id, "series", {{"r", m_scope.value(ohms.isEmpty() ? "50" : ohms, Quantity::Impedance)}}}, {own});
    } else {
        m_parts.join(own.plus, own.minus);
    }
    if (!isZero(after("cpar")))
        m_parts.add({id + "_par", "series", {{"c", m_scope.value(after("cpar"), Quantity::Capacitance)}}}, {own});
}

} // namespace scatterflow::spice
