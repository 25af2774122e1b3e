#include "core/exchange/spice_library.h"

#include "core/tr.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace scatterflow::spice {
namespace {

/// Past the group that starts at `at`, or past that one character. Round brackets group only if `round` says so.
qsizetype pastGroup(QStringView text, qsizetype at, bool round)
{
    const QChar first = text[at];
    if (first == u'\'' || first == u'"')
        return text.indexOf(first, at + 1) < 0 ? text.size() : text.indexOf(first, at + 1) + 1;
    if (first != u'{' && (first != u'(' || !round))
        return at + 1;
    const QChar last = first == u'{' ? u'}' : u')';
    for (qsizetype open = 0; at < text.size(); ++at) {
        open += static_cast<int>(text[at] == first) - static_cast<int>(text[at] == last);
        if (open == 0)
            return at + 1;
    }
    return at;
}

bool isSeparator(QChar c)
{
    return c.isSpace() || c == u',' || c == u'(' || c == u')';
}

QStringView withoutComment(QStringView line)
{
    for (qsizetype at = 0; at < line.size(); ++at) {
        const bool standsApart = at == 0 || line[at - 1].isSpace();
        const bool isDollar = line[at] == u'$' && !line.mid(at).startsWith(u"$G_", Qt::CaseInsensitive) &&
                              !line.mid(at).startsWith(u"$N_", Qt::CaseInsensitive);
        if (line[at] == u';' || (standsApart && (isDollar || line.mid(at).startsWith(u"// "))))
            return line.left(at).trimmed();
    }
    return line;
}

struct Commented {
    Statement statement;
    QString comment;
};

std::vector<Commented> statementsIn(QString text, const QString& path)
{
    static const QRegularExpression decoration(R"(^[\s*=#-]+|[\s*=#-]+$)");
    std::vector<Commented> all;
    QStringView comment;
    int number = 0;
    // Files from DOS may end in Ctrl+Z.
    text.replace("\r\n", "\n").replace(u'\r', u'\n').remove(QChar(0x1a)).replace("\\\\\n", "\n+");
    for (const QStringView whole : QStringView(text).tokenize(u'\n')) {
        ++number;
        const QStringView line = withoutComment(whole.trimmed());
        if (line.startsWith(u'*')) {
            comment = std::ranges::any_of(line, [](QChar c) { return c.isLetterOrNumber(); }) ? line : comment;
        } else if (line.startsWith(u'+') && !all.empty()) {
            all.back().statement.text.append(u' ').append(line.mid(1));
        } else if (!line.isEmpty()) {
            all.push_back({{line.toString(), {path, number}}, {}});
            if (line.startsWith(u'.') && !comment.isEmpty())
                all.back().comment = comment.left(200).toString().remove(decoration);
            comment = {};
        }
    }
    return all;
}

/// In lower case. Empty for a part.
QString commandOf(const QString& text)
{
    if (!text.startsWith(u'.'))
        return {};
    return text.left(std::ranges::find_if(text, isSeparator) - text.begin()).toLower();
}

/// Whether a statement is read, or has no bearing on an S-matrix.
bool isUnderstood(const QString& command, const QString& text)
{
    static const QRegularExpression known(
        R"(^\.(param\w*|func|global|connect|temp|opt\w*|ac|sp|net|dc|op|tran|noise|tf|pz|sens|four|disto|)"
        R"(ic|nodeset|print|plot|probe|save|meas\w*|title|backanno|width|lin|(un)?prot\w*|else\w*|endif)$)");
    static const QRegularExpression shunts(R"(\b[rgc]shunt\b)", QRegularExpression::CaseInsensitiveOption);
    return command.contains(known) && !(command.startsWith(u".opt") && text.contains(shunts));
}

/// What follows .include or .lib: a file, which may stand in quotes, and for .lib perhaps a section.
QStringList fileAndSection(const QString& text)
{
    static const QRegularExpression parts(R"re(^\S+\s+(?|"([^"]*)"|'([^']*)'|(\S+))\s*(.*)$)re");
    const QRegularExpressionMatch match = parts.match(text);
    if (commandOf(text) != u".lib" && !match.captured(2).isEmpty())
        return {text.mid(match.capturedStart(1)), {}};
    return {match.captured(1), match.captured(2).toLower()};
}

/// Whether a .lib with one word starts a section, and does not name a file.
bool startsSection(std::span<const Commented> rest)
{
    if (commandOf(rest.front().statement.text) != u".lib" || !fileAndSection(rest.front().statement.text)[1].isEmpty())
        return false;
    for (const Commented& next : rest.subspan(1)) {
        const QString command = commandOf(next.statement.text);
        if (command == u".endl" || (command == u".lib" && fileAndSection(next.statement.text)[1].isEmpty()))
            return command == u".endl";
    }
    return false;
}

} // namespace

Fields::Fields(const QString& text)
{
    std::vector<std::pair<qsizetype, qsizetype>> keys; // From the start of a key to its equals sign
    for (qsizetype at = 0; at < text.size(); at = pastGroup(text, at, true)) {
        if (text[at] != u'=')
            continue;
        qsizetype start = QStringView(text).left(at).trimmed().size();
        const qsizetype earliest = keys.empty() ? 0 : keys.back().second + 1;
        start = std::max(start, earliest);
        while (start > earliest && (text[start - 1].isLetterOrNumber() || text[start - 1] == u'_'))
            --start;
        keys.emplace_back(start, at);
    }
    for (std::size_t index = 0; index < keys.size(); ++index) {
        const auto [start, sign] = keys[index];
        const qsizetype end = index + 1 < keys.size() ? keys[index + 1].first : text.size();
        const QString value = text.mid(sign + 1, end - sign - 1).trimmed();
        assignments.emplace_back(text.mid(start, sign - start).trimmed(),
                                 value.endsWith(u',') ? value.chopped(1) : value);
    }
    const QStringView head = QStringView(text).left(keys.empty() ? text.size() : keys.front().first);
    for (qsizetype at = 0; at < head.size();) {
        const qsizetype start = at;
        while (at < head.size() && !isSeparator(head[at]) && (at == start || head[at] != u'{'))
            at = pastGroup(head, at, false);
        if (const QStringView word = head.mid(start, at - start); word.isEmpty()) {
            ++at;
        } else if (word.compare(u"params:", Qt::CaseInsensitive) != 0) {
            words << word.toString();
            ends.push_back(at);
        }
    }
}

QString Fields::valueOf(const QString& key) const
{
    QString found;
    for (const auto& [name, value] : assignments)
        found = name.compare(key, Qt::CaseInsensitive) == 0 ? value : found;
    return found;
}

const Circuit* Circuit::find(const QString& wanted) const
{
    if (const auto found = children.find(wanted.toLower()); found != children.end())
        return found->second;
    return parent ? parent->find(wanted) : nullptr;
}

const Statement* Circuit::findModel(const QString& wanted) const
{
    if (const auto found = models.find(wanted.toLower()); found != models.end())
        return &found->second;
    return parent ? parent->findModel(wanted) : nullptr;
}

Library::Library(const QString& text, const QString& path, Importing& importing)
    : m_importing(importing), m_circuits(1), m_open{&m_circuits.front()}
{
    read(text, path, {});
    if (m_circuits.size() == 1 && top().parts.empty() && !m_firstSection.isEmpty()) {
        importing.warn({path, 1},
                       Tr::tr("the file has only sections, so the first is read, %1").arg(inQuotes(m_firstSection)));
        read(text, path, QString(m_firstSection));
    }
    for (Circuit* unclosed : std::span(m_open).subspan(1))
        unclosed->fault = unclosed->head.line.saying(Tr::tr("%1 has no .ends").arg(inQuotes(unclosed->name)));
}

std::vector<const Circuit*> Library::subcircuits() const
{
    std::vector<const Circuit*> all;
    for (const Circuit& circuit : m_circuits) {
        if (circuit.parent == &top() && top().find(circuit.name) == &circuit)
            all.push_back(&circuit);
    }
    return all;
}

void Library::read(const QString& text, const QString& path, const QString& section)
{
    const QString key = QFileInfo(path).canonicalFilePath() + u'\n' + section;
    const Importing::Visit visit(m_importing, key, (QFileInfo(path).fileName() + u' ' + section).trimmed());
    // A library that two others include has the same sub-circuits both times.
    if (m_open.size() == 1 && !m_included.insert(key).second)
        return;
    std::vector<Commented> all = statementsIn(text, path);
    QString present;
    bool isScript = false;
    bool hasEnded = false; // Libraries go on with further sub-circuits.
    bool isFound = section.isEmpty();
    for (std::size_t index = 0; index < all.size(); ++index) {
        const QString command = commandOf(all[index].statement.text);
        if (isScript || command == u".control") {
            isScript = command != u".endc";
        } else if (command == u".alter") {
            break; // What follows changes the circuit for another run.
        } else if (command == u".end" || (hasEnded && command.isEmpty() && m_open.size() == 1)) {
            hasEnded = true;
        } else if (command == u".endl") {
            present.clear();
        } else if (command == u".lib" && startsSection(std::span(all).subspan(index))) {
            present = fileAndSection(all[index].statement.text)[0].toLower();
            m_firstSection = m_firstSection.isEmpty() ? present : m_firstSection;
            isFound = isFound || present == section;
        } else if (present == section) {
            take(std::move(all[index].statement), command, all[index].comment);
        }
    }
    if (!isFound)
        throw InputError(Tr::tr("%1 has no section %2").arg(QFileInfo(path).fileName(), inQuotes(section)));
}

void Library::take(Statement statement, const QString& command, const QString& comment)
{
    constexpr std::size_t deepest = 100;
    Circuit& circuit = *m_open.back();
    if (command.isEmpty()) {
        circuit.parts.push_back(std::move(statement));
    } else if (command == u".subckt" || command == u".macro") {
        const QString name = Fields(statement.text).words.value(1);
        if (name.isEmpty() || m_open.size() > deepest)
            throw InputError(
                statement.line.saying(Tr::tr("this sub-circuit has no name, or those before it have no .ends")));
        m_open.push_back(&m_circuits.emplace_back(Circuit{name, statement, comment, &circuit}));
        if (!circuit.children.emplace(name.toLower(), m_open.back()).second)
            m_importing.warn(statement.line,
                             Tr::tr("%1 is defined a second time; the first one counts").arg(inQuotes(name)));
    } else if (command == u".ends" || command == u".eom") {
        if (m_open.size() > 1)
            m_open.pop_back();
    } else if (command == u".model") {
        circuit.models.emplace(statement.text.simplified().section(u' ', 1, 1).toLower(), statement);
    } else if (command == u".lib" || command.startsWith(u".inc")) {
        include(statement);
    } else if (command == u".if") {
        circuit.fault = statement.line.saying(Tr::tr("Scatterflow does not read .if; keep only the lines that apply"));
    } else {
        if (!isUnderstood(command, statement.text))
            m_importing.warn(statement.line, Tr::tr("%1 is left out").arg(inQuotes(statement.text)));
        circuit.commands.push_back(std::move(statement));
    }
}

// Outside of sub-circuits, a file that is missing does no harm until something needs what it defines.
void Library::include(const Statement& statement)
{
    const QStringList named = fileAndSection(statement.text);
    QString path;
    try {
        path = m_importing.find(named[0], statement.line.file);
        read(m_importing.read(path), path, named[1]);
    } catch (const InputError& error) {
        // Only the innermost statement is named.
        if (!path.isEmpty())
            throw InputError(std::exchange(m_hasFailed, true) ? error.message()
                                                              : statement.line.saying(error.message()));
        if (m_open.size() > 1)
            m_open.back()->fault = statement.line.saying(error.message());
        else
            m_importing.warn(statement.line, error.message());
    }
}

} // namespace scatterflow::spice
