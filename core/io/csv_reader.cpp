#include "core/io/csv_reader.h"

#include "core/io/csv_cells.h"
#include "core/io/csv_heading.h"
#include "core/io/data_points.h"
#include "core/io/touchstone_options.h"
#include "core/tr.h"

namespace scatterflow::touchstone {
namespace {

bool isRemark(const LineScanner& scanner)
{
    return scanner.content().empty() || scanner.startsWith('#') || scanner.startsWith('%') ||
           scanner.content().starts_with("//");
}

/// Names are read with patterns, which is slow, so a file may have only so much text that is not numbers.
class TextAllowance {
public:
    void spend(const LineScanner& scanner)
    {
        constexpr std::size_t costOfLine = 100;
        constexpr std::size_t costOfCell = 16;
        const std::string_view text = scanner.content().empty() ? scanner.comment() : scanner.content();
        const auto cells = std::ranges::count_if(
            text, [](char c) { return std::string_view(",;|\t ").find(c) != std::string_view::npos; });
        m_spent += costOfLine + costOfCell * static_cast<std::size_t>(cells) + text.size();
    }
    [[nodiscard]] bool isExceeded() const { return m_spent > std::size_t{4} << 20U; }

private:
    std::size_t m_spent = 0;
};

bool namesMatrix(const ColumnName& name)
{
    return name.part && name.entry && name.entry->kind != Entry::Kind::PortImpedance;
}

[[noreturn]] void refuseColumns(std::size_t line)
{
    refuseLine(line, Tr::tr("the columns need names that tell the frequency and each S-parameter's two parts, such as "
                            "frequency_hz, S11_re, S11_im or Freq (GHz), S11 (dB), S11 (deg)"));
}

/// The rows below one heading.
class RowReader {
public:
    RowReader(Heading heading, const LineScanner& firstRow)
        : m_heading(std::move(heading)), m_separator(m_heading.separator)
    {
        chooseSeparator(firstRow.content());
        const bool hasS = std::ranges::any_of(m_heading.names, [](const ColumnName& name) {
            return namesMatrix(name) && name.entry->kind == Entry::Kind::S;
        });
        const std::optional<int> unit = m_heading.names[m_heading.frequency].powerOfTen;
        for (std::size_t cell = 0; cell < m_heading.names.size(); ++cell) {
            const ColumnName& name = m_heading.names[cell];
            if (name.isFrequency && cell != m_heading.frequency && name.powerOfTen == unit)
                m_furtherFrequencies.push_back(cell);
            if (!name.part || !name.entry)
                continue;
            if (!hasS || name.entry->kind == Entry::Kind::S || name.entry->kind == Entry::Kind::PortImpedance)
                m_sources.push_back(
                    {cell, {*name.entry, *name.part, m_heading.cells[static_cast<qsizetype>(cell)], m_heading.line}});
        }
    }

    [[nodiscard]] const Heading& heading() const { return m_heading; }
    [[nodiscard]] bool hasMatrix() const { return std::ranges::any_of(m_heading.names, namesMatrix); }

    /// Returns false, and takes nothing, for a line without a number in the frequency's place.
    bool read(const LineScanner& scanner)
    {
        const std::size_t line = scanner.line();
        splitCells(scanner.content(), m_separator, m_cells);
        if (m_cells.size() <= m_heading.frequency || !startsLikeNumber(m_cells[m_heading.frequency]))
            return false;
        // Tabs at the end of a line are gone with its other blanks.
        const std::size_t columns = m_heading.names.size();
        requireNoFailedCell(m_cells.back(), line);
        if (filledCells(m_cells) > columns || (m_cells.size() < columns && m_separator != "\t"))
            refuseLine(line, Tr::tr("this row has %1 values, but line %2 names %3 columns")
                                 .arg(filledCells(m_cells))
                                 .arg(m_heading.line)
                                 .arg(columns));
        requireRoomFor((m_table.frequencies.size() + 1) * ((m_sources.size() + 1) / 2), line);
        // The values come first, since they show the decimal mark.
        for (Source& source : m_sources)
            readCell(source, line);
        const double hertz = frequencyIn(m_heading.frequency, line);
        for (const std::size_t cell : m_furtherFrequencies) {
            if (frequencyIn(cell, line) != hertz)
                refuseLine(line, Tr::tr("the traces in this row have different frequencies"));
        }
        m_table.frequencies.push_back(hertz);
        m_table.lines.push_back(static_cast<std::uint32_t>(line));
        return true;
    }

    [[nodiscard]] Table finish(Problems& warnings)
    {
        if (!hasMatrix() || m_table.frequencies.empty())
            return {};
        checkFrequencyUnit(warnings);
        for (Source& source : m_sources) {
            if (source.isComplex) {
                source.column.part = Part::Real;
                m_table.columns.push_back({source.column.entry, Part::Imaginary, source.column.name, m_heading.line,
                                           std::move(source.imaginary)});
            }
            m_table.columns.push_back(std::move(source.column));
        }
        return std::move(m_table);
    }

private:
    struct Source {
        std::size_t cell = 0;
        Column column;
        std::vector<double> imaginary{}; ///< Of a column that names no part
        bool isComplex = false;
    };

    /// Names in a comment may be parted otherwise than the numbers.
    void chooseSeparator(std::string_view row)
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

    [[nodiscard]] auto filledCell(std::size_t cell, std::size_t line) const
    {
        if (cell >= m_cells.size() || m_cells[cell].empty())
            refuseLine(
                line,
                Tr::tr("the column %1 has no value here").arg(inQuotes(m_heading.cells[static_cast<qsizetype>(cell)])));
        return m_cells[cell];
    }

    double frequencyIn(std::size_t cell, std::size_t line)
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

    void readCell(Source& source, std::size_t line)
    {
        const std::string_view cell = filledCell(source.cell, line);
        const Part part = source.column.part;
        if (part != Part::Whole) {
            const std::string_view degrees = part == Part::Degrees || part == Part::Angle ? "°" : "";
            source.column.values.push_back(m_reader.number(cell, line, 0, part == Part::Decibels ? "dB" : degrees));
            return;
        }
        const std::optional<Complex> value = m_reader.complex(cell, line);
        source.isComplex = source.isComplex || value.has_value();
        source.column.values.push_back(value ? value->real() : m_reader.number(cell, line));
        source.imaginary.push_back(value.value_or(0).imag());
    }

    void checkFrequencyUnit(Problems& warnings) const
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

    Heading m_heading;
    std::string_view m_separator;
    std::vector<Source> m_sources;
    std::vector<std::size_t> m_furtherFrequencies; ///< Some analysers repeat the frequency for each trace
    std::vector<std::string_view> m_cells;
    CellReader m_reader;
    Table m_table;
    std::optional<double> m_largestWithoutUnit;
};

/// A file may hold several tables, each below its own heading, and perhaps between BEGIN and END.
class CsvReader {
public:
    explicit CsvReader(std::string_view text) : m_scanner(text), m_bytes(text.size()) {}

    std::optional<Body> read(const ReadingOptions& options)
    {
        ReadingProgress progress(options, m_bytes);
        while (m_scanner.next()) {
            readLine();
            progress.reach(m_scanner);
            if (progress.isStopped())
                return std::nullopt;
        }
        if (m_inBlock)
            refuseLine(m_scanner.line(), Tr::tr("the file is cut off: BEGIN has no END"));
        endTable();
        if (m_table.columns.empty())
            refuseWithoutData();
        if (m_leftOut > 0)
            addWarning(m_warnings, m_leftOut,
                       Tr::tr("this line does not belong to the S-parameters, and was left out"));
        return networkOf(m_table, std::move(m_warnings));
    }

private:
    [[noreturn]] void refuseWithoutData() const
    {
        if (m_scanner.line() == 0)
            throw InputError(Tr::tr("the file is empty"));
        if (m_firstRow == 0)
            refuseLine(m_scanner.line(), Tr::tr("the file ends here, before any data"));
        refuseColumns(m_lastHeading > 0 ? m_lastHeading : m_firstRow);
    }

    void readLine()
    {
        const std::string_view content = m_scanner.content();
        if (isRemark(m_scanner)) {
            requireNoFailedCell(content, m_scanner.line());
            readText();
        } else if (startsWithWord(content, "BEGIN") || startsWithWord(content, "END")) {
            endTable();
            m_inBlock = startsWithWord(content, "BEGIN");
        } else if (!m_rows || m_preamble.heading()) {
            readOutsideTable();
        } else if (!m_rows->read(m_scanner)) {
            m_stray = m_stray > 0 ? m_stray : m_scanner.line();
            readText();
        } else if (m_stray > 0) {
            refuseLine(m_stray, Tr::tr("this line stands between rows of data, but has no frequency"));
        }
    }

    void readText()
    {
        m_allowance.spend(m_scanner);
        if (!m_allowance.isExceeded())
            m_preamble.read(m_scanner);
        else if (!isRemark(m_scanner))
            refuseLine(m_scanner.line(), Tr::tr("the file has too much text besides its data"));
        if (m_preamble.heading() && m_preamble.heading()->line == m_stray)
            m_stray = 0;
    }

    [[nodiscard]] bool startsRows() const
    {
        const std::optional<Heading>& heading = m_preamble.heading();
        std::vector<std::string_view> cells;
        if (heading)
            splitCells(m_scanner.content(), heading->separator, cells);
        const bool hasFrequency =
            heading && heading->frequency < cells.size() && startsLikeNumber(cells[heading->frequency]);
        return hasFrequency || isDataRow(m_scanner.content());
    }

    /// Text right below a heading is a row of units, or else may be a broken first row.
    void readTextAboveRows()
    {
        const std::optional<Heading>& heading = m_preamble.heading();
        const bool belowNames = heading && !heading->isComment && std::ranges::any_of(heading->names, namesMatrix);
        const QStringList before = belowNames ? heading->cells : QStringList();
        readText();
        if (belowNames && heading->cells == before && heading->line != m_scanner.line())
            leaveOut(m_scanner.line());
    }

    void readOutsideTable()
    {
        const std::optional<Heading>& heading = m_preamble.heading();
        if (!startsRows()) {
            readTextAboveRows();
            return;
        }
        m_firstRow = m_firstRow > 0 ? m_firstRow : m_scanner.line();
        if (!heading) {
            leaveOut(m_scanner.line());
            return;
        }
        // Files that were joined repeat their heading.
        if (!m_rows || m_rows->heading().text != heading->text) {
            endTable();
            Problems assumed;
            m_rows.emplace(m_preamble.completedHeading(assumed), m_scanner);
            if (m_table.columns.empty())
                m_warnings.insert(m_warnings.end(), assumed.begin(), assumed.end());
            m_references = m_preamble.references();
            m_lastHeading = heading->line;
        }
        m_preamble.forgetHeading();
        if (!m_rows->read(m_scanner))
            m_stray = m_scanner.line();
    }

    void leaveOut(std::size_t line) { m_leftOut = m_leftOut > 0 ? m_leftOut : line; }

    void endTable()
    {
        if (!m_rows)
            return;
        leaveOut(m_rows->hasMatrix() ? m_stray : m_rows->heading().line);
        Problems assumed;
        Table table = m_rows->finish(assumed);
        if (m_table.columns.empty())
            m_warnings.insert(m_warnings.end(), assumed.begin(), assumed.end());
        table.references = m_references;
        joinTable(m_table, std::move(table), m_warnings);
        m_rows.reset();
        m_stray = 0;
    }

    LineScanner m_scanner;
    std::size_t m_bytes;
    Preamble m_preamble;
    TextAllowance m_allowance;
    std::optional<RowReader> m_rows;
    std::vector<double> m_references; ///< Of m_rows
    Table m_table;
    Problems m_warnings;
    bool m_inBlock = false;
    // Lines, or 0 for none.
    std::size_t m_stray = 0; ///< Text after the last row, which is a footer unless more rows follow
    std::size_t m_leftOut = 0;
    std::size_t m_firstRow = 0;
    std::size_t m_lastHeading = 0;
};

/// What kinds of line stand above the first row of numbers.
struct Opening {
    bool hasOptions = false;
    bool hasBareMark = false;
    bool hasKeyword = false;
    bool hasText = false;
};

Opening openingOf(std::string_view text)
{
    Opening opening;
    TextAllowance allowance;
    for (LineScanner scanner(text); scanner.nextContent() && !allowance.isExceeded(); allowance.spend(scanner)) {
        if (scanner.startsWith('#')) {
            const HashLine kind = classifyHashLine(scanner);
            opening.hasOptions = opening.hasOptions || kind == HashLine::Options;
            opening.hasBareMark = opening.hasBareMark || kind == HashLine::Bare;
        } else if (keywordOf(scanner) == u"version" || keywordOf(scanner) == u"numberofports") {
            opening.hasKeyword = true;
            break;
        } else if (!isDataRow(scanner.content())) {
            opening.hasText = true;
        } else if (opening.hasOptions || opening.hasBareMark || numbersIn(scanner.content())) {
            break;
        }
    }
    return opening;
}

std::optional<Heading> firstHeading(std::string_view text)
{
    Preamble preamble;
    TextAllowance allowance;
    for (LineScanner scanner(text); scanner.next();) {
        const bool isRow = !isRemark(scanner) && isDataRow(scanner.content());
        allowance.spend(scanner);
        if (allowance.isExceeded() || (isRow && preamble.heading()))
            break;
        if (!isRow)
            preamble.read(scanner);
    }
    return preamble.heading();
}

} // namespace

bool isCsvFile(std::string_view text, const QString& file)
{
    const Opening opening = openingOf(text);
    if (opening.hasKeyword || (opening.hasOptions && !opening.hasText))
        return false;
    // Touchstone's comments may say anything, so there only a line of its own counts as a heading.
    const std::optional<Heading> heading = firstHeading(text);
    if (opening.hasOptions)
        return heading && !heading->isComment && std::ranges::any_of(heading->names, namesMatrix);
    if (opening.hasBareMark)
        return heading && !heading->isTouchstoneComment;
    return heading || file.endsWith(".csv", Qt::CaseInsensitive);
}

std::optional<Body> readCsv(std::string_view text, const ReadingOptions& options)
{
    return CsvReader(text).read(options);
}

} // namespace scatterflow::touchstone
