// Reads MDIF: blocks between BEGIN and END whose columns are named after a %, at values that VAR lines give.
#include "core/io/column_names.h"
#include "core/io/data_points.h"
#include "core/io/formats.h"
#include "core/io/touchstone_options.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow::touchstone {
namespace {

/// A column of one number, or of two that make a complex one.
struct MdifColumn {
    QString name;
    std::size_t first = 0; ///< Its place among a row's numbers
    bool isComplex = false;
    bool isNormalised = false; ///< Whether it is named n21x and so on, and the option line tells what it is
};

struct MdifBlock {
    bool isNoise = false;
    std::size_t headingLine = 0;
    std::optional<Options> options{};
    std::vector<MdifColumn> columns{};
    std::size_t width = 0;
    std::vector<double> numbers{};
    std::vector<std::uint32_t> lines{}; ///< Of each row

    [[nodiscard]] double number(std::size_t row, const MdifColumn& column) const
    {
        return numbers[row * width + column.first];
    }
    [[nodiscard]] Complex pair(std::size_t row, const MdifColumn& column) const
    {
        return fromPair(number(row, column), numbers[row * width + column.first + 1],
                        options ? options->style : ComplexStyle::RealImaginary);
    }
    [[nodiscard]] double reference() const { return options ? options->references.front() : 50; }
};

QStringList mdifWords(const LineScanner& scanner)
{
    static const QRegularExpression innerBlanks(R"((?<=[,(\[]) | (?=[,()\[\]]))");
    constexpr std::size_t longest = 1U << 20U;
    return toText(scanner.content().substr(1, longest))
        .simplified()
        .remove(innerBlanks)
        .split(u' ', Qt::SkipEmptyParts);
}

void declareColumn(MdifBlock& block, const QString& word, std::size_t line)
{
    static const QRegularExpression typed(R"(^(.*?)(?:\((real|int(?:eger)?|complex|string|[0-3])\))?$)");
    static const QRegularExpression half(R"(^n(\d\d|\d+_\d+)([xy])$)");
    const QRegularExpressionMatch match = typed.match(word.toLower());
    const QString type = match.captured(2);
    MdifColumn column{word.left(match.capturedLength(1)), block.width};
    ++block.width;
    if (const QRegularExpressionMatch part = half.match(match.captured(1)); part.hasMatch()) {
        const QString name = u'n' + part.captured(1);
        const bool continues = !block.columns.empty() && block.columns.back().name == name &&
                               block.columns.back().isNormalised && !block.columns.back().isComplex;
        if (continues != (part.captured(2) == u"y"))
            refuseLine(line, Tr::tr("%1 needs its other half beside it, x before y").arg(inQuotes(word)));
        if (continues)
            block.columns.back().isComplex = true;
        else
            block.columns.push_back({name, column.first, false, true});
        return;
    }
    column.isComplex =
        type == u"complex" || type == u"3" || (type.isEmpty() && readColumnName(column.name).part == Part::Whole);
    block.width += column.isComplex ? 1 : 0;
    block.columns.push_back(std::move(column));
}

/// Adds the column to the table, unless it is no part of the network.
void addMdifColumn(Table& table, const MdifBlock& block, const MdifColumn& column)
{
    const QChar kind = block.options ? block.options->kind : u'S';
    if (column.isNormalised && (!block.options || !column.isComplex || kind == u'H' || kind == u'G'))
        refuseLine(block.headingLine, Tr::tr("%1 needs both halves, and an option line for S, Y or Z such as "
                                             "# GHz S MA R 50")
                                          .arg(inQuotes(column.name)));
    const ColumnName name = readColumnName(column.isNormalised ? kind + column.name.mid(1) : column.name);
    if (!name.entry || !name.part || (column.isComplex && (name.part != Part::Whole || !name.isPlain)) ||
        (name.isPlain && !name.qualifiers.unknown.isEmpty()))
        return;
    Column first{*name.entry, column.isComplex ? Part::Real : *name.part, column.name, block.headingLine};
    first.qualifiers = name.qualifiers;
    if (column.isNormalised && kind != u'S')
        first.qualifiers.scale = kind == u'Z' ? block.reference() : 1 / block.reference();
    Column second = first;
    second.part = Part::Imaginary;
    for (std::size_t row = 0; row < block.lines.size(); ++row) {
        const Complex value = column.isComplex ? block.pair(row, column) : block.number(row, column);
        first.values.push_back(value.real());
        second.values.push_back(value.imag());
    }
    table.columns.push_back(std::move(first));
    if (column.isComplex)
        table.columns.push_back(std::move(second));
}

/// With no frequencies if the block is over something else.
Table tableOfBlock(const MdifBlock& block)
{
    Table table;
    if (block.columns.empty() || !readColumnName(block.columns.front().name).isFrequency)
        return table;
    for (std::size_t row = 0; row < block.lines.size(); ++row)
        table.frequencies.push_back(checkedFrequency(block.number(row, block.columns.front()), block.lines[row]));
    table.lines = block.lines;
    if (block.options)
        table.references = block.options->references;
    for (const MdifColumn& column : block.isNoise ? std::span<const MdifColumn>() : std::span(block.columns).subspan(1))
        addMdifColumn(table, block, column);
    if (std::ranges::all_of(table.columns, [](const Column& c) { return c.entry.kind == Entry::Kind::PortImpedance; }))
        table.columns.clear();
    return table;
}

/// Γopt is converted from the block's own R to `reference`.
std::vector<NoisePoint> noiseOfBlock(const MdifBlock& block, double reference)
{
    const auto columnCalled = [&](const QString& name, bool isComplex) -> const MdifColumn& {
        const auto found = std::ranges::find_if(block.columns, [&](const MdifColumn& column) {
            return column.name.compare(name, Qt::CaseInsensitive) == 0 && column.isComplex == isComplex;
        });
        if (found == block.columns.end() || !block.options)
            refuseLine(block.headingLine,
                       Tr::tr("noise data need an option line, and the columns F, nfmin, n11x, n11y and rn"));
        return *found;
    };
    const MdifColumn& figure = columnCalled("nfmin", false);
    const MdifColumn& best = columnCalled("n11", true);
    const MdifColumn& resistance = columnCalled("rn", false);
    const double step = (block.reference() - reference) / (block.reference() + reference);
    const std::vector<double> frequencies = tableOfBlock(block).frequencies;
    std::vector<NoisePoint> noise;
    for (std::size_t row = 0; row < frequencies.size(); ++row) {
        const Complex reflection = block.pair(row, best);
        noise.push_back({frequencies[row], block.number(row, figure), (reflection + step) / (1.0 + step * reflection),
                         block.number(row, resistance) * block.reference()});
        if (!std::isfinite(noise.back().minimumFigure + noise.back().resistance) ||
            !isFinite(noise.back().bestReflection))
            refuseLine(block.lines[row],
                       Tr::tr("a line of noise data needs 5 finite numbers, and this has %1 numbers").arg(block.width));
    }
    return noise;
}

class MdifReader : public DataReader {
public:
    using DataReader::DataReader;

    std::optional<Body> read()
    {
        constexpr int mostBlocks = 10'000;
        int blocks = 0;
        while (!isStopped() && !m_ended && m_scanner.nextContent()) {
            if (startsWithWord(m_scanner.content(), "VAR")) {
                readVariable();
            } else if (startsWithWord(m_scanner.content(), "BEGIN")) {
                ++blocks;
                if (blocks > mostBlocks)
                    refuse(Tr::tr("the file has too much text besides its data"));
                readBlock();
            } else if (isDataRow(m_scanner.content())) {
                refuse(Tr::tr("these numbers stand outside BEGIN and END"));
            }
        }
        if (isStopped())
            return std::nullopt;
        if (m_table.columns.empty())
            refuse(Tr::tr("this MDIF file has no S-parameters over frequency"));
        return networkOf(m_table, std::move(m_warnings), m_options);
    }

private:
    /// A variable after the first data starts a further sweep.
    void readVariable()
    {
        static const auto assignment = caseless(R"(^"?VAR\s*([^\s(=]*)[^=]*=?\s*(.*))");
        constexpr std::size_t longest = 200;
        const QRegularExpressionMatch match =
            assignment.match(toText(m_scanner.content().substr(0, longest)).simplified());
        const QString name = match.captured(1);
        if (m_table.columns.empty()) {
            if (readColumnName(name).entry == Entry{Entry::Kind::PortImpedance})
                m_references = referencesIn(match.captured(2));
            m_variables.insert(name, match.captured(2));
        } else if (m_variables.value(name) != match.captured(2)) {
            warnOfFurtherSweep(m_warnings, name, m_scanner.line());
            m_ended = true;
        }
    }

    void readOptionLine(MdifBlock& block)
    {
        // ADS wraps the options, and adds a frequency conversion, which is none for 1 and 0.
        static const auto wrapping = caseless(R"(^#\s*(?:AC\s*\()?|(?:\bFC\s+1(?:\.0*)?\s+0(?:\.0*)?)?\s*\)?$)");
        constexpr std::size_t longest = 500;
        const QString text = toText(m_scanner.content().substr(0, longest)).simplified();
        block.options = optionsIn(QString(text).remove(wrapping));
        if (!block.options)
            refuse(Tr::tr("%1 is not an option; an option line reads like # GHz S MA R 50").arg(inQuotes(text)));
    }

    void readRow(MdifBlock& block)
    {
        if (block.width == 0)
            refuse(Tr::tr("no line with % names the columns of these numbers"));
        const std::size_t begun = block.numbers.size() % block.width;
        if (block.lines.empty())
            m_powerOfTen = readColumnName(block.columns.front().name)
                               .powerOfTen.value_or(block.options ? block.options->powerOfTen : 0);
        if (begun == 0)
            block.lines.push_back(static_cast<std::uint32_t>(m_scanner.line()));
        m_reader.read(m_scanner.content(), m_scanner.line(), block.numbers, begun == 0 ? m_powerOfTen : 0);
        requireRoomFor(block.numbers.size() / 2, m_scanner.line());
        if (block.numbers.size() > block.lines.size() * block.width)
            refuseRow(block);
    }

    [[noreturn]] static void refuseRow(const MdifBlock& block)
    {
        refuseLine(block.lines.back(), Tr::tr("this row has %1 values, but line %2 names %3 columns")
                                           .arg(block.numbers.size() - (block.lines.size() - 1) * block.width)
                                           .arg(block.headingLine)
                                           .arg(block.width));
    }

    void declareColumns(MdifBlock& block)
    {
        block.headingLine = block.headingLine > 0 ? block.headingLine : m_scanner.line();
        for (const QString& word : mdifWords(m_scanner)) {
            if (block.width > 8 * limits::ports * limits::ports)
                refuse(Tr::tr("the file has too much text besides its data"));
            declareColumn(block, word, m_scanner.line());
        }
    }

    void readBlock()
    {
        const QString name = toText(m_scanner.content().substr(0, 100)).toUpper();
        MdifBlock block{.isNoise = name.contains(u"NDATA")};
        // Such blocks tell of compression and mixing, with options of their own.
        const bool isOther = name.contains(u"GCOMP") || name.contains(u"IMTDATA");
        while (!isStopped()) {
            if (!m_scanner.nextContent())
                refuse(Tr::tr("the file is cut off: BEGIN has no END"));
            reportProgress();
            if (startsWithWord(m_scanner.content(), "END")) {
                endBlock(block);
                return;
            }
            if (isOther || startsWithWord(m_scanner.content(), "REM"))
                continue;
            if (startsWithWord(m_scanner.content(), "VAR"))
                readVariable();
            else if (m_scanner.startsWith('#') && block.lines.empty())
                readOptionLine(block);
            else if (m_scanner.startsWith('%') && block.lines.empty())
                declareColumns(block);
            else
                readRow(block);
        }
    }

    void endBlock(const MdifBlock& block)
    {
        if (block.numbers.size() != block.lines.size() * block.width)
            refuseRow(block);
        if (m_ended)
            return;
        if (block.isNoise) {
            m_table.noise = noiseOfBlock(block, m_table.references.empty() ? 50 : m_table.references.front());
            return;
        }
        Table table = tableOfBlock(block);
        if (table.references.empty())
            table.references = m_references;
        table.noise = m_table.noise;
        joinTable(m_table, std::move(table), m_warnings);
    }

    NumberReader m_reader;
    int m_powerOfTen = 0;
    QHash<QString, QString> m_variables;
    std::vector<double> m_references; ///< From a variable called Z0
    Table m_table;
    Problems m_warnings;
    bool m_ended = false;
};

/// Some analysers' tables have BEGIN and END too, but not these names after it.
bool isMdif(std::string_view text, const QString& /*file*/)
{
    static const auto typicalName = caseless(R"(\((?:real|complex|[013])\)(?:\s|$)|\bn\d\dx\b)");
    constexpr int mostLines = 200;
    constexpr std::size_t longest = 500;
    QString begin;
    LineScanner scanner(text);
    for (int lines = 0; lines < mostLines && scanner.nextContent() && !isDataRow(scanner.content()); ++lines) {
        const QString line = toText(scanner.content().substr(0, longest)).simplified();
        if (startsWithWord(scanner.content(), "BEGIN"))
            begin = line.toUpper();
        else if (scanner.startsWith('%') && !begin.isEmpty())
            return begin.contains(u"ACDATA") || line.contains(typicalName);
    }
    return false;
}

} // namespace
} // namespace scatterflow::touchstone

const scatterflow::InputFormat scatterflow::mdifFormat{.name = "MDIF",
                                                       .writers = "ADS, AWR, and makers of transistors",
                                                       .ownNames = "*.mdif",
                                                       .sharedNames = "*.mdf *.s2d",
                                                       .mimeType = "application/x-mdif",
                                                       .recognises = touchstone::isMdif,
                                                       .readData = touchstone::readWith<touchstone::MdifReader>};
