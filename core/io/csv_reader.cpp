// Reads tables of S-parameters with named columns, as analysers, simulators and spreadsheets write them.
#include "core/io/csv_rows.h"
#include "core/io/data_points.h"
#include "core/io/formats.h"
#include "core/io/touchstone_comments.h"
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

[[noreturn]] void refuseColumns(std::size_t line, const QString& unread)
{
    refuseLine(line, Tr::tr("the columns need names that tell the frequency and each S-parameter's two parts, such as "
                            "frequency_hz, S11_re, S11_im or Freq (GHz), S11 (dB), S11 (deg)") +
                         (unread.isEmpty() ? QString() : Tr::tr("; %1 is no such name").arg(inQuotes(unread))));
}

/// A file may hold several tables, each below its own heading, and perhaps between BEGIN and END.
class CsvReader : public DataReader {
public:
    using DataReader::DataReader;

    std::optional<Body> read()
    {
        while (m_scanner.next()) {
            readLine();
            reportProgress();
            if (isStopped())
                return std::nullopt;
        }
        if (m_inBlock)
            refuse(Tr::tr("the file is cut off: BEGIN has no END"));
        if (m_rowAfterStray > 0)
            refuseStray();
        endTable();
        m_table.fault = m_preamble.fault();
        if (m_table.columns.empty())
            refuseWithoutData();
        if (m_leftOut > 0)
            addWarning(m_warnings, m_leftOut,
                       Tr::tr("this line does not belong to the S-parameters, and was left out"));
        return networkOf(m_table, std::move(m_warnings), m_options);
    }

private:
    [[noreturn]] void refuseWithoutData() const
    {
        if (m_scanner.line() == 0)
            throw InputError(Tr::tr("the file is empty"));
        if (m_firstRow == 0)
            refuse(Tr::tr("the file ends here, before any data"));
        refuseColumns(m_lastHeading > 0 ? m_lastHeading : m_firstRow, m_unread);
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
        } else if (m_stray > 0) {
            readAfterStray(*m_rows);
        } else if (!m_rows->read(m_scanner)) {
            m_stray = m_scanner.line();
            m_strayHasNumbers = isDataRow(content);
            readText();
        }
    }

    [[noreturn]] void refuseStray() const
    {
        refuseLine(m_stray, Tr::tr("this line stands between rows of data, but has no frequency"));
    }

    /// Text may be followed by the same sweep again, or by a row of settings if a heading comes after those.
    void readAfterStray(RowReader& rows)
    {
        if (rows.restartsSweep(m_scanner)) {
            m_stray = m_rowAfterStray = 0;
            rows.read(m_scanner);
        } else if (!rows.isRow(m_scanner)) {
            m_lastWasRow = false;
            readText();
        } else if (m_lastWasRow && m_rowAfterStray > 0) {
            refuseStray();
        } else {
            m_rowAfterStray = m_scanner.line();
            m_lastWasRow = true;
        }
    }

    void readText()
    {
        m_allowance.spend(m_scanner);
        if (!m_allowance.isExceeded())
            m_preamble.read(m_scanner);
        else if (!isRemark(m_scanner))
            refuse(Tr::tr("the file has too much text besides its data"));
        if (m_stray > 0 && m_preamble.heading() && !m_preamble.heading()->isComment) {
            leaveOut(m_strayHasNumbers && m_preamble.heading()->line != m_stray ? m_stray : m_rowAfterStray);
            m_stray = m_rowAfterStray = 0;
        }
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
        const bool belowNames = heading && !heading->isComment && heading->hasMatrix();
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
        Problems assumed;
        Heading completed = m_preamble.completedHeading(assumed);
        if (!m_rows || m_rows->heading().text != completed.text || m_rows->heading().names != completed.names) {
            endTable();
            m_rows.emplace(std::move(completed), m_scanner, m_options);
            if (m_table.columns.empty())
                m_warnings.insert(m_warnings.end(), assumed.begin(), assumed.end());
            m_references = m_preamble.references();
            m_lastHeading = heading->line;
            m_unread = heading->cells.value(static_cast<qsizetype>(heading->frequency) + 1);
        }
        m_preamble.forgetHeading();
        m_strayHasNumbers = true;
        m_stray = m_rows->read(m_scanner) ? 0 : m_scanner.line();
    }

    void leaveOut(std::size_t line) { m_leftOut = m_leftOut > 0 ? m_leftOut : line; }

    void endTable()
    {
        if (!m_rows)
            return;
        leaveOut(m_rows->heading().hasMatrix() ? m_stray : m_rows->heading().line);
        Problems assumed;
        Table table = m_rows->finish(assumed);
        if (m_table.columns.empty())
            m_warnings.insert(m_warnings.end(), assumed.begin(), assumed.end());
        table.references = m_references;
        joinTable(m_table, std::move(table), m_warnings);
        m_rows.reset();
        leaveOut(m_rowAfterStray);
        m_stray = m_rowAfterStray = 0;
    }

    Preamble m_preamble;
    TextAllowance m_allowance;
    std::optional<RowReader> m_rows;
    std::vector<double> m_references; ///< Of m_rows
    QString m_unread;                 ///< The last heading's first name after the frequency
    Table m_table;
    Problems m_warnings;
    bool m_inBlock = false;
    bool m_strayHasNumbers = false;
    bool m_lastWasRow = false;
    // Lines, or 0 for none.
    std::size_t m_stray = 0; ///< Text after the last row, which is a footer unless more rows follow
    std::size_t m_rowAfterStray = 0;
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

/// The name's extension counts only where the text is neither a table nor Touchstone.
bool isCsvFile(std::string_view text, const QString& file)
{
    const Opening opening = openingOf(text);
    if (opening.hasKeyword || (opening.hasOptions && !opening.hasText))
        return false;
    // Touchstone's comments may say anything, so there only a line of its own counts as a heading.
    const std::optional<Heading> heading = firstHeading(text);
    if (opening.hasOptions)
        return heading && !heading->isComment && heading->hasMatrix();
    if (opening.hasBareMark)
        return heading && !heading->isTouchstoneComment;
    if ((!heading || heading->isComment) && portsByName(file) > 0 && unmarkedOptions(text))
        return false;
    return heading || file.endsWith(".csv", Qt::CaseInsensitive);
}

} // namespace
} // namespace scatterflow::touchstone

const scatterflow::InputFormat scatterflow::csvFormat{
    .name = "CSV",
    .writers = "Analysers, antenna analysers, HFSS, CST, Palace, LTspice and spreadsheets",
    .sharedNames = "*.csv *.tsv *.prn *.txt",
    .recognises = touchstone::isCsvFile,
    .readData = touchstone::readWith<touchstone::CsvReader>};
