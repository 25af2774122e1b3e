#include "core/io/csv_rows.h"

#include "core/io/data_points.h"
#include "core/tr.h"

namespace scatterflow::touchstone {

RowReader::RowReader(Heading heading, const LineScanner& firstRow, const ReadingOptions& options)
    : m_heading(std::move(heading)), m_separator(m_heading.separator)
{
    chooseSeparator(firstRow.content());
    const bool hasS = std::ranges::any_of(m_heading.names, [](const ColumnName& name) {
        return name.isOfMatrix() && name.entry->kind == Entry::Kind::S;
    });
    const std::optional<int> unit = m_heading.names[m_heading.frequency].powerOfTen;
    for (std::size_t cell = 0; cell < m_heading.names.size(); ++cell) {
        const ColumnName& name = m_heading.names[cell];
        if (name.isFrequency && cell != m_heading.frequency && name.powerOfTen == unit)
            m_furtherFrequencies.push_back(cell);
        if (!name.part || !name.entry ||
            (options.lenient && name.entry->kind != Entry::Kind::S && !name.qualifiers.unknown.isEmpty()))
            continue;
        if (hasS && name.entry->kind != Entry::Kind::S && name.entry->kind != Entry::Kind::PortImpedance)
            continue;
        const QString& written = m_heading.cells[static_cast<qsizetype>(cell)];
        m_sources.push_back({cell, {*name.entry, *name.part, written, m_heading.line, {}, name.qualifiers}});
    }
}

bool RowReader::isRow(const LineScanner& scanner)
{
    splitCells(scanner.content(), m_separator, m_cells);
    if (m_cells.size() <= m_heading.frequency)
        return false;
    const std::string_view cell = m_cells[m_heading.frequency];
    const bool isDateOrTime = std::ranges::any_of(cell, [](char c) { return c == ':' || c == '/'; }) ||
                              (cell.size() >= 10 && cell[4] == '-' && cell[7] == '-');
    return startsLikeNumber(cell) && !isDateOrTime;
}

bool RowReader::restartsSweep(const LineScanner& scanner)
{
    return isRow(scanner) && m_cells[m_heading.frequency] == m_firstFrequency &&
           filledCells(m_cells) == m_heading.names.size();
}

bool RowReader::isOfOtherVariant(double hertz)
{
    const std::vector<double>& frequencies = m_table.frequencies;
    for (std::size_t cell = 0; cell < m_heading.frequency && frequencies.empty(); ++cell) {
        if (!m_heading.names[cell].entry)
            m_constants.emplace_back(cell, m_cells[cell]);
    }
    const auto differs = [this](const auto& constant) { return m_cells[constant.first] != constant.second; };
    const auto changed = std::ranges::find_if(m_constants, differs);
    if (changed == m_constants.end())
        return false;
    // An index changes in every row, and a variable only where the sweep starts again.
    if (!m_sweptCell && frequencies.size() > 1 && hertz <= frequencies.back() && frequencies[0] < frequencies[1])
        m_sweptCell = changed->first;
    if (!m_sweptCell)
        std::erase_if(m_constants, differs);
    return m_sweptCell.has_value();
}

bool RowReader::read(const LineScanner& scanner)
{
    const std::size_t line = scanner.line();
    if (!isRow(scanner))
        return false;
    if (m_table.frequencies.empty())
        m_firstFrequency = m_cells[m_heading.frequency];
    // Tabs at the end of a line are gone with its other blanks.
    const std::size_t columns = m_heading.names.size();
    requireNoFailedCell(m_cells.back(), line);
    if (filledCells(m_cells) > columns || (m_cells.size() < columns && m_separator != "\t"))
        refuseLine(line, Tr::tr("this row has %1 values, but line %2 names %3 columns")
                             .arg(filledCells(m_cells))
                             .arg(m_heading.line)
                             .arg(columns));
    requireRoomFor((m_table.frequencies.size() + 1) * ((m_sources.size() + 1) / 2), line);
    const std::size_t rows = m_table.frequencies.size();
    // The values come first, since they show the decimal mark.
    for (Source& source : m_sources)
        readCell(source, line);
    const double hertz = frequencyIn(m_heading.frequency, line);
    for (const std::size_t cell : m_furtherFrequencies) {
        if (frequencyIn(cell, line) != hertz)
            refuseLine(line, Tr::tr("the traces in this row have different frequencies"));
    }
    if (isOfOtherVariant(hertz)) {
        for (Source& source : m_sources) {
            source.column.values.resize(rows);
            source.imaginary.resize(std::min(rows, source.imaginary.size()));
        }
        return true;
    }
    m_table.frequencies.push_back(hertz);
    m_table.lines.push_back(static_cast<std::uint32_t>(line));
    return true;
}

Table RowReader::finish(Problems& warnings)
{
    if (!m_heading.hasMatrix() || m_table.frequencies.empty())
        return {};
    checkFrequencyUnit(warnings);
    if (m_sweptCell)
        warnOfFurtherSweep(warnings, m_heading.cells[static_cast<qsizetype>(*m_sweptCell)], m_heading.line);
    // A memory trace counts only where there is no live one.
    std::stable_partition(m_sources.begin(), m_sources.end(), [](const Source& source) {
        return !source.column.name.contains(u"mem", Qt::CaseInsensitive);
    });
    for (Source& source : m_sources) {
        if (source.isComplex) {
            source.column.part = Part::Real;
            m_table.columns.push_back({source.column.entry, Part::Imaginary, source.column.name, m_heading.line,
                                       std::move(source.imaginary), source.column.qualifiers});
        }
        m_table.columns.push_back(std::move(source.column));
    }
    return std::move(m_table);
}

/// Names in a comment may be parted otherwise than the numbers.
void RowReader::chooseSeparator(std::string_view row)
{
    const auto fits = [&](std::string_view separator) {
        splitCells(row, separator, m_cells);
        return filledCells(m_cells) == m_heading.names.size();
    };
    if (m_separator.front() == ' ' && fits(" "))
        m_separator = " ";
    else if (const auto* found = std::ranges::find_if(cellSeparators, fits);
             found != cellSeparators.end() && !fits(m_separator))
        m_separator = *found;
}

std::string_view RowReader::filledCell(std::size_t cell, std::size_t line) const
{
    if (cell >= m_cells.size() || m_cells[cell].empty())
        refuseLine(
            line,
            Tr::tr("the column %1 has no value here").arg(inQuotes(m_heading.cells[static_cast<qsizetype>(cell)])));
    return m_cells[cell];
}

double RowReader::frequencyIn(std::size_t cell, std::size_t line)
{
    std::string_view digits = filledCell(cell, line);
    std::optional<int> power = takeFrequencyUnit(digits);
    if (!power)
        power = m_heading.names[cell].powerOfTen;
    const double hertz = checkedFrequency(m_reader.frequency(digits, line, power.value_or(0)), line);
    if (!power)
        m_largestWithoutUnit = std::max(m_largestWithoutUnit.value_or(0), hertz);
    return hertz;
}

void RowReader::readCell(Source& source, std::size_t line)
{
    const std::string_view cell = filledCell(source.cell, line);
    const Part part = source.column.part;
    if (part != Part::Whole) {
        const std::string_view degrees = part == Part::Degrees || part == Part::Angle ? "°" : "";
        source.column.values.push_back(
            m_reader.number(cell, line, 0, part == Part::Decibels || part == Part::Loss ? "dB" : degrees));
        return;
    }
    const std::optional<Complex> value = m_reader.complex(cell, line);
    source.isComplex = source.isComplex || value.has_value();
    source.column.values.push_back(value ? value->real() : m_reader.number(cell, line));
    source.imaginary.push_back(value.value_or(0).imag());
}

void RowReader::checkFrequencyUnit(Problems& warnings) const
{
    // In MHz this would be beyond 100 GHz, and few sweeps end below it in Hz.
    constexpr double leastInHertz = 1e5;
    if (!m_largestWithoutUnit)
        return;
    if (*m_largestWithoutUnit < leastInHertz)
        refuseLine(m_heading.line, Tr::tr("the frequencies have no unit, and could be in any; name their column "
                                          "like Frequency (GHz)"));
    addWarning(warnings, m_heading.line, Tr::tr("the frequencies have no unit; Hz is assumed"));
}

} // namespace scatterflow::touchstone
