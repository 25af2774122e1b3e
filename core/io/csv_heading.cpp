#include "core/io/csv_heading.h"

#include "core/io/csv_cells.h"
#include "core/io/data_points.h"
#include "core/io/touchstone_options.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow::touchstone {
namespace {

/// Without the marks that make it a comment, and without the DATA that a FieldFox puts before its names.
std::string_view withoutMarks(std::string_view text)
{
    text = trimmed(text.substr(std::min(text.find_first_not_of("#%!/"), text.size())));
    constexpr std::string_view data = "DATA Freq";
    return text.starts_with(data) ? text.substr(data.find('F')) : text;
}

QStringList cellsOfLine(std::string_view text, std::string_view separator)
{
    std::vector<std::string_view> cells;
    splitCells(text, separator, cells);
    QStringList result;
    for (std::size_t i = 0, count = filledCells(cells); i < count; ++i)
        result << toText(cells[i]);
    return result;
}

std::ptrdiff_t namedParts(const Heading& heading)
{
    return std::ranges::count_if(heading.names, [](const ColumnName& name) { return name.part.has_value(); });
}

/// Nothing unless one cell names the frequency, and none is a number, as in "Frequency,1e9".
std::optional<Heading> headingOf(const QStringList& cells)
{
    if (cells.size() < 2 || std::ranges::any_of(cells, [](const QString& cell) { return numberIn(cell).has_value(); }))
        return std::nullopt;
    Heading heading;
    for (const QString& cell : cells) {
        ColumnName name = readColumnName(cell);
        heading.cells << cell;
        heading.names.push_back(name);
        if (name.secondPart) {
            name.part = name.secondPart;
            heading.cells << cell;
            heading.names.push_back(name);
        }
    }
    const auto frequency = std::ranges::find_if(heading.names, &ColumnName::isFrequency);
    if (frequency != heading.names.end()) {
        heading.frequency = static_cast<std::size_t>(frequency - heading.names.begin());
        return heading;
    }
    // A data frame leaves its index, which is the frequency, without a name.
    if (!cells.front().isEmpty() || !heading.names[1].entry)
        return std::nullopt;
    heading.names.front().isFrequency = true;
    return heading;
}

std::optional<Heading> headingIn(std::string_view text)
{
    for (const std::string_view separator : cellSeparators) {
        if (text.find(separator) == std::string_view::npos)
            continue;
        if (std::optional<Heading> heading = headingOf(cellsOfLine(text, separator))) {
            heading->text = text;
            heading->separator = separator;
            return heading;
        }
    }
    return std::nullopt;
}

} // namespace

void Preamble::read(const LineScanner& scanner)
{
    const std::string_view line = scanner.content().empty() ? scanner.comment() : scanner.content();
    const std::string_view text = withoutMarks(line);
    const bool isComment = scanner.content().empty() || text.size() != line.size();
    if (scanner.startsWith('#') && classifyHashLine(scanner) == HashLine::Options && readOptionLine(scanner))
        return;
    constexpr std::size_t longestSetting = 1000;
    readSetting(toText(text.substr(0, longestSetting)));

    const std::optional<Heading> twoRows = m_headingIsLast && !isComment ? withUnitsRow(text) : std::nullopt;
    m_headingIsLast = false;
    if (twoRows) {
        m_heading = twoRows;
        return;
    }
    std::optional<Heading> found = headingIn(text);
    // A sentence that mentions the frequency does not replace real names, nor a comment the table's own line.
    const bool isSentence = found && namedParts(*found) == 0 && (isComment || found->separator == " ");
    if (!found || isSentence || (isComment && m_heading && !m_heading->isComment && namedParts(*m_heading) > 0))
        return;
    found->line = scanner.line();
    found->isComment = isComment;
    found->isTouchstoneComment = scanner.content().empty();
    m_heading = std::move(found);
    m_headingIsLast = !isComment;
}

/// Touchstone's defaults do not hold for a table, so only what the line spells out counts.
bool Preamble::readOptionLine(const LineScanner& scanner)
{
    static const QRegularExpression reference(R"(\bR\W*\d)", QRegularExpression::CaseInsensitiveOption);
    try {
        Problems aside;
        const Options options = readOptions(scanner, aside);
        const QString text = toText(scanner.content());
        if (text.contains(u"Hz", Qt::CaseInsensitive))
            m_powerOfTen = options.powerOfTen;
        if (text.contains(reference))
            m_references = options.references;
        return true;
    } catch (const InputError&) {
        return false;
    }
}

/// A spreadsheet may have the units, or the parts, in a second row.
std::optional<Heading> Preamble::withUnitsRow(std::string_view text) const
{
    if (!m_heading || startsWithWord(text, "BEGIN"))
        return std::nullopt;
    QStringList cells = cellsOfLine(m_heading->text, m_heading->separator);
    const QStringList lower = cellsOfLine(text, m_heading->separator);
    if (lower.size() < 2 ||
        std::ranges::any_of(lower, [](const QString& cell) { return readColumnName(cell).entry.has_value(); }))
        return std::nullopt;
    cells.resize(std::max(cells.size(), lower.size()));
    for (qsizetype i = 0; i < lower.size(); ++i)
        cells[i] = (cells[i] + u' ' + lower[i]).trimmed();
    std::optional<Heading> joined = headingOf(cells);
    if (joined) {
        joined->line = m_heading->line;
        joined->text = m_heading->text;
        joined->separator = m_heading->separator;
    }
    return joined;
}

void Preamble::readSetting(const QString& text)
{
    const auto pattern = [](const QString& written) {
        return QRegularExpression(written, QRegularExpression::CaseInsensitiveOption);
    };
    static const QRegularExpression unit = pattern(R"(^"?freq(?:uency)?[ _]units?\W+([kmgt]?hz)\W*$)");
    static const QRegularExpression dataUnit = pattern(R"(^data units?\W+(.*))");
    static const QRegularExpression traces = pattern(R"(^parameters?\W+(.*))");
    static const QRegularExpression reference = pattern(
        R"(^"?(?:(?:system |port )?z_?(?:0|o|ref)|(?:ref\w*|system|port)[ _.]+(?:impedance|z0))(?:[\s(\[]+(?:ohms?|Ω)[)\]]?)?[\s:=,;"]+(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\s*(?:ohms?|Ω)?[\s,;"]*$)");
    static const QRegularExpression gap("[,;\\t]");
    if (const QRegularExpressionMatch match = unit.match(text); match.hasMatch())
        m_powerOfTen = powerOfFrequencyUnit(match.captured(1));
    if (const QRegularExpressionMatch match = dataUnit.match(text); match.hasMatch())
        m_dataUnit = match.captured(1).split(gap, Qt::SkipEmptyParts);
    if (const QRegularExpressionMatch match = traces.match(text); match.hasMatch())
        m_traces = match.captured(1).split(gap, Qt::SkipEmptyParts);
    if (const QRegularExpressionMatch match = reference.match(text); match.hasMatch()) {
        if (const double ohms = numberIn(match.captured(1)).value_or(0); isReference(ohms))
            m_references = {ohms};
    }
}

Heading Preamble::completedHeading(Problems& warnings) const
{
    Q_ASSERT(m_heading);
    Heading heading = m_heading.value_or(Heading());
    const bool namesEntries = std::ranges::any_of(
        heading.names, [](const ColumnName& name) { return name.entry && name.entry->kind == Entry::Kind::S; });
    std::optional<Entry> previous;
    bool assumed = false;
    for (std::size_t i = 0; i < heading.names.size(); ++i) {
        ColumnName& name = heading.names[i];
        if (name.isFrequency && !name.powerOfTen)
            name.powerOfTen = m_powerOfTen;
        if (name.part == Part::Whole && !m_dataUnit.isEmpty()) {
            const qsizetype index = m_dataUnit.size() == 1 ? 0 : static_cast<qsizetype>(i) - 1;
            name.part = readColumnName(m_dataUnit.value(index)).part.value_or(Part::Whole);
        }
        if (!name.part || name.entry) {
            previous = name.entry;
        } else if (name.trace > 0 && !m_traces.isEmpty()) {
            name.entry = readColumnName(m_traces.value(static_cast<qsizetype>(name.trace) - 1)).entry;
        } else if (previous || namesEntries) {
            // "S21 (dB), Phase (deg)"
            name.entry = previous;
        } else {
            name.entry = {Entry::Kind::S, 1, 1};
            assumed = true;
        }
    }
    if (assumed)
        addWarning(warnings, heading.line, Tr::tr("the data do not say which S-parameter they are; S11 is assumed"));
    return heading;
}

} // namespace scatterflow::touchstone
