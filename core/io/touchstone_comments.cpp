#include "core/io/touchstone_comments.h"

#include "core/io/data_points.h"
#include "core/io/touchstone_options.h"
#include "core/tr.h"

#include <QRegularExpression>

#include <map>

namespace scatterflow::touchstone {
namespace {

constexpr std::size_t mostHeaderLines = 2000;

struct BalancedNames {
    QStringList entries; ///< "sdc21" and so on, each once
    std::size_t line = 0;
    bool isStated = false; ///< Whether a comment calls them the file's measurements
};

BalancedNames balancedNamesAbove(const LineScanner& end)
{
    static const QRegularExpression mixed(R"((?<![a-z])(?:re|im|db|mag|ang)?(s[sdc][sdc][1-9][1-9])(?!\d))");
    static const QRegularExpression single(R"((?<![a-z])s\d\d(?!\d))");
    constexpr std::size_t longest = 4000;
    BalancedNames names;
    for (LineScanner scanner = end.restarted();
         scanner.next() && scanner.line() <= std::min(end.line(), mostHeaderLines);) {
        const QString comment = toText(scanner.comment().substr(0, longest)).toLower();
        // A formula such as Sdd21 = (S21 − S23 − S41 + S43)/2 stands above single-ended data.
        if (!comment.contains(mixed) || comment.contains(single))
            continue;
        if (comment.contains(u"measurements:"))
            names = {.entries = {}, .isStated = true};
        names.line = names.line > 0 ? names.line : scanner.line();
        for (const QRegularExpressionMatch& match : mixed.globalMatch(comment))
            names.entries << match.captured(1);
        names.entries.removeDuplicates();
    }
    return names;
}

/// The mode and port of each row, such as "d1". Empty unless the entries are the whole matrix in the file's order.
QStringList rowsOfEntries(const QStringList& entries, qsizetype ports, bool byColumns)
{
    QStringList rows;
    if (entries.size() != ports * ports)
        return {};
    for (qsizetype row = 0; row < ports; ++row)
        rows << QString(entries[row * (ports + 1)][1]) + entries[row * (ports + 1)][3];
    for (qsizetype i = 0; i < entries.size(); ++i) {
        const QString& out = rows[byColumns ? i % ports : i / ports];
        const QString& in = rows[byColumns ? i / ports : i % ports];
        if (entries[i] != QString("s") + out[0] + in[0] + out[1] + in[1])
            return {};
    }
    return rows;
}

/// As [Mixed-Mode Order] would name them. Empty unless each port is single-ended or has both of its modes.
QStringList modesOfRows(const QStringList& rows)
{
    std::map<QChar, QString> modesOfPort;
    for (const QString& row : rows)
        modesOfPort[row[1]] += row[0];
    std::map<QChar, QString> pins;
    int next = 1;
    for (const auto& [port, modes] : modesOfPort) {
        if (modes != u"s" && modes != u"dc" && modes != u"cd")
            return {};
        pins[port] = modes == u"s" ? QString::number(next) : QString("%1,%2").arg(next).arg(next + 1);
        next += static_cast<int>(modes.size());
    }
    QStringList modes;
    for (const QString& row : rows)
        modes << row[0].toUpper() + pins[row[1]];
    return modes;
}

} // namespace

std::size_t portsByName(const QString& file)
{
    static const auto extension = caseless(R"(\.[syzhg](\d{1,4})p$)");
    return extension.match(file).captured(1).toUInt();
}

std::optional<UnmarkedOptions> unmarkedOptions(std::string_view text)
{
    static const auto whole = caseless(R"(^[!#\s]*((?=.*\b[kmgt]?hz\b)(?=.*\b(?:ma|db|ri)\b)(?=.*\b[syzhg]\b).*))");
    constexpr std::size_t longest = 100;
    std::optional<UnmarkedOptions> found;
    for (LineScanner scanner(text);
         scanner.next() && scanner.line() <= mostHeaderLines && !isDataRow(scanner.content());) {
        const std::string_view written = scanner.content().empty() ? scanner.comment() : scanner.content();
        const QRegularExpressionMatch match = whole.match(toText(written.substr(0, longest)));
        if (const std::optional<Options> options = match.hasMatch() ? optionsIn(match.captured(1)) : std::nullopt)
            found = {*options, scanner.line()};
    }
    return found;
}

void readBalancedPorts(const LineScanner& end, std::size_t ports, Header& header, Problems& warnings)
{
    const BalancedNames names = balancedNamesAbove(end);
    const auto count = static_cast<qsizetype>(ports);
    if (names.entries.isEmpty() || (!names.isStated && names.entries.size() < count * count))
        return;
    const bool hasOneReference = header.references.size() <= 1 && header.options.references.size() == 1;
    if (hasOneReference && header.triangle == Triangle::Full)
        header.modes = modesOfRows(rowsOfEntries(names.entries, count, ports == 2 && !header.twoPortByRows));
    header.modeLine = names.line;
    const QStringList pairs = header.modes.filter("D").replaceInStrings("D", "").replaceInStrings(",", "–");
    const QString example = u'S' + names.entries.front().mid(1);
    if (header.modes.isEmpty())
        addWarning(warnings, names.line,
                   Tr::tr("the comments name balanced parameters such as %1, but not both modes of each port in "
                          "order; each row of the matrix was taken as a port of its own")
                       .arg(example));
    else if (!pairs.isEmpty())
        addWarning(warnings, names.line,
                   Tr::tr("the comments name balanced parameters such as %1, so the data were converted to "
                          "single-ended ports, with these pairs: %2")
                       .arg(example, pairs.join(", ")));
}

} // namespace scatterflow::touchstone
