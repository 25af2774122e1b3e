#include "core/io/csv_heading.h"

#include "core/io/csv_cells.h"
#include "core/io/data_points.h"
#include "core/io/text_list.h"
#include "core/io/touchstone_options.h"
#include "core/tr.h"

#include <QRegularExpression>
#include <set>
#include <utility>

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
    cells.resize(filledCells(cells));
    return textsOf(cells, toText);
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
    QStringList numbered = cells;
    heading.portNames = numberNamedPorts(numbered);
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const QString& cell = cells[i];
        ColumnName name = readColumnName(numbered[i]);
        heading.cells << cell;
        heading.names.push_back(name);
        if (name.secondPart) {
            name.part = name.secondPart;
            heading.cells << cell;
            heading.names.push_back(name);
        }
    }
    // Beside the frequency, f0 is a design variable.
    static const QRegularExpression numberedF(R"(^[fF]_?\d)");
    const bool saysFrequency = !cells.filter("freq", Qt::CaseInsensitive).isEmpty();
    for (qsizetype i = 0; i < heading.cells.size() && saysFrequency; ++i) {
        if (heading.cells[i].contains(numberedF))
            heading.names[static_cast<std::size_t>(i)].isFrequency = false;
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

bool isDerivedMagnitude(const ColumnName& name)
{
    return name.part == Part::Loss || name.part == Part::Vswr;
}

/// A loss or a VSWR counts only where no other columns give its entry, and beside other entries only with a phase.
void dropNeedlessMagnitudes(std::vector<ColumnName>& names)
{
    const auto isAngle = [](const ColumnName& name) { return name.part >= Part::Degrees && name.part <= Part::Angle; };
    std::set<std::pair<std::size_t, std::size_t>> given;
    for (const ColumnName& name : names) {
        const Entry entry = name.entry.value_or(Entry());
        if (name.isOfMatrix() && !isDerivedMagnitude(name) && !isAngle(name))
            given.emplace(entry.row, entry.column);
    }
    for (auto name = names.begin(); name != names.end() && !given.empty(); ++name) {
        const auto next = std::next(name);
        const bool hasAngle = next != names.end() && isAngle(*next) && (!next->entry || next->entry == name->entry);
        const Entry entry = name->entry.value_or(Entry());
        if (!isDerivedMagnitude(*name) || (hasAngle && !given.contains({entry.row, entry.column})))
            continue;
        if (hasAngle && !next->entry)
            *next = {};
        *name = {};
    }
}

/// Programs that leave their units out, and are known by their headings.
void completeKnownUnits(Heading& heading)
{
    const QString first = heading.cells.front();
    const auto libreName = caseless(R"(S\d\d[_ ](Magnitude|Real)$)");
    const bool likeLibreVna =
        heading.cells.contains(u"Frequency", Qt::CaseInsensitive) && !heading.cells.filter(libreName).isEmpty();
    // A spreadsheet drops the comma at the end, and then the file could be anyone's.
    const bool isLibreVna = likeLibreVna && first == u"Frequency" && heading.text.ends_with(',');
    const bool isLtspice = first == u"Freq." && heading.separator == "\t" && heading.cells.back().endsWith(u')');
    if ((isLibreVna || isLtspice) && !heading.names.front().powerOfTen)
        heading.names.front().powerOfTen = 0;
    for (ColumnName& name : heading.names) {
        name.qualifiers.mayBeGain = likeLibreVna && name.part == Part::Magnitude;
        if (isLibreVna && name.part == Part::Magnitude)
            name.part = Part::Decibels;
        if (isLibreVna && name.part == Part::Angle)
            name.part = Part::Degrees;
    }
}

/// Beside one reflection, a reference impedance without a port's number is that port's.
void assignReference(std::vector<ColumnName>& names)
{
    std::set<Entry> entries;
    for (const ColumnName& name : names) {
        if (name.entry && name.entry->kind == Entry::Kind::S)
            entries.insert(*name.entry);
    }
    if (entries.size() != 1 || entries.begin()->row != entries.begin()->column || entries.begin()->row == 1)
        return;
    for (ColumnName& name : names) {
        if (name.entry == Entry{Entry::Kind::PortImpedance})
            name.entry = Entry{Entry::Kind::PortImpedance, entries.begin()->row};
    }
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
    readSetting(toText(text.substr(0, longestSetting)), scanner.line());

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
    static const auto reference = caseless(R"(\bR\W*\d)");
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

void Preamble::readSetting(const QString& text, std::size_t line)
{
    static const auto unit = caseless(R"(^"?freq(?:uency)?[ _]units?\W+([kmgt]?hz)\W*$)");
    static const auto dataUnit = caseless(R"(^data units?\W+(.*))");
    static const auto traces = caseless(R"(^parameters?\W+(.*))");
    static const auto format = caseless(R"(^"?(?:trace |data )?format\W+(.*))");
    static const auto measured = caseless(R"(^"?(?:meas\w*(?: type)?|s?.?parameters?|trace)\W+s\d\d\W*$)");
    static const QRegularExpression gap("[,;\\t]");
    if (const QRegularExpressionMatch match = unit.match(text); match.hasMatch())
        m_powerOfTen = powerOfFrequencyUnit(match.captured(1));
    if (const QRegularExpressionMatch match = dataUnit.match(text); match.hasMatch())
        m_dataUnit = match.captured(1).split(gap, Qt::SkipEmptyParts);
    if (const QRegularExpressionMatch match = traces.match(text); match.hasMatch())
        m_traces = match.captured(1).split(gap, Qt::SkipEmptyParts);
    if (const QRegularExpressionMatch match = format.match(text); match.hasMatch())
        m_format = match.captured(1);
    if (text.startsWith(u"Parameters = {")) // CST's
        m_variant = text;
    if (std::vector<Entry> entries = entriesNamedIn(text); !entries.empty()) {
        m_mentioned = std::move(entries);
        m_mentionLine = line;
        m_mentionIsSetting = text.contains(measured);
    }
    readReference(text, line);
}

void Preamble::readReference(const QString& text, std::size_t line)
{
    static const auto setting =
        caseless(R"(^"?(?:(?:system |port )?z_?(?:0|o|ref)|(?:ref\w*|system|port)[ _.]+(?:imp(?:edance|\.)?|z0)))"
                 R"((?:[\s(\[/]+(\p{L}+)[)\]]?)?[\s:=,;"]+(\(?\d.*?)[\s,;"]*$)");
    static const QRegularExpression sentence(R"(\p{L}{2}.*\s\p{L}{2})");
    const QRegularExpressionMatch match = setting.match(text);
    const QString value = (match.captured(2) + u' ' + match.captured(1)).trimmed();
    if (!match.hasMatch())
        return;
    std::vector<double> references = referencesIn(value);
    if (references.empty())
        references = referencesIn(match.captured(2));
    if (!references.empty())
        m_references = std::move(references);
    else if (!value.contains(sentence))
        m_fault = notUnderstood(value, text, line);
}

void Preamble::completeParts(Heading& heading) const
{
    const ColumnName format = readColumnName(m_format);
    std::optional<Part> formatted = format.part;
    for (std::size_t i = 0; i < heading.names.size(); ++i) {
        ColumnName& name = heading.names[i];
        if (name.isFrequency && !name.powerOfTen)
            name.powerOfTen = m_powerOfTen;
        name.qualifiers.variant += m_variant;
        if (name.part == Part::Whole && !m_dataUnit.isEmpty()) {
            const QString unit = m_dataUnit.value(m_dataUnit.size() == 1 ? 0 : static_cast<qsizetype>(i) - 1);
            const ColumnName stated = readColumnName(unit);
            name.part = stated.part.value_or(Part::Whole);
            name.qualifiers.scale = stated.qualifiers.scale;
        }
        if (heading.cells[static_cast<qsizetype>(i)].compare(u"Formatted Data", Qt::CaseInsensitive) == 0) {
            name = format;
            name.part = std::exchange(formatted, format.secondPart);
        }
    }
}

void Preamble::completeEntries(Heading& heading, Problems& warnings) const
{
    const bool namesEntries = std::ranges::any_of(
        heading.names, [](const ColumnName& name) { return name.entry && name.entry->kind == Entry::Kind::S; });
    std::optional<Entry> previous;
    std::vector<ColumnName*> unnamed;
    for (ColumnName& name : heading.names) {
        if (!name.part || name.entry)
            previous = name.entry;
        else if (name.trace > 0 && !m_traces.isEmpty())
            name.entry = readColumnName(m_traces.value(static_cast<qsizetype>(name.trace) - 1)).entry;
        else if (previous || namesEntries) // "S21 (dB), Phase (deg)"
            name.entry = previous;
        else if (name.qualifiers.unknown.isEmpty() || !unnamed.empty())
            unnamed.push_back(&name);
    }
    for (std::size_t i = 0; i < heading.names.size(); ++i) {
        static const auto direction = caseless(R"(^(?:phi|theta)\b)");
        const QString& cell = heading.cells[static_cast<qsizetype>(i)];
        if (const std::optional<Entry>& entry = heading.names[i].entry;
            entry && entry->kind == Entry::Kind::S && cell.contains(direction) && entriesNamedIn(cell).empty())
            addWarning(warnings, heading.line,
                       Tr::tr("%1 was taken as the phase of the column before it").arg(inQuotes(cell)));
    }
    if (unnamed.empty())
        return;
    const bool fits = m_mentioned.size() == 1 || (!m_mentioned.empty() && unnamed.size() % m_mentioned.size() == 0 &&
                                                  m_mentionLine + 1 == heading.line);
    for (std::size_t i = 0; i < unnamed.size(); ++i)
        unnamed[i]->entry = fits ? m_mentioned[i * m_mentioned.size() / unnamed.size()] : Entry{Entry::Kind::S, 1, 1};
    if (!fits)
        addWarning(warnings, heading.line, Tr::tr("the data do not say which S-parameter they are; S11 is assumed"));
    else if (!m_mentionIsSetting && m_mentionLine + 1 < heading.line)
        addWarning(warnings, heading.line,
                   Tr::tr("the columns name no S-parameter; the one in line %1 is assumed").arg(m_mentionLine));
}

Heading Preamble::completedHeading(Problems& warnings) const
{
    Q_ASSERT(m_heading);
    Heading heading = m_heading.value_or(Heading());
    completeKnownUnits(heading);
    completeParts(heading);
    dropNeedlessMagnitudes(heading.names);
    completeEntries(heading, warnings);
    assignReference(heading.names);
    if (heading.portNames.size() > 1)
        addWarning(warnings, heading.line,
                   Tr::tr("the ports are numbered in this order: %1").arg(heading.portNames.join(", ")));
    return heading;
}

} // namespace scatterflow::touchstone
