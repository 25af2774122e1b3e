// Reads a CITIfile, as network analysers and circuit simulators write it.
#include "core/io/column_names.h"
#include "core/io/csv_cells.h"
#include "core/io/data_points.h"
#include "core/io/formats.h"
#include "core/io/touchstone_options.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

#include <map>

namespace scatterflow::touchstone {
namespace {

struct Segment {
    double start = 0;
    double stop = 0;
    std::size_t points = 1;
    std::size_t line = 0;
};

/// Its segments are not expanded to points until the data have shown that there are as many as it announces.
struct SweptVariable {
    QString name;
    std::size_t points = 0;
    std::size_t line = 0;
    bool isFrequency = false;
    int powerOfTen = 0;
    std::vector<Segment> segments{}; ///< A listed value is a segment of one point
    std::size_t listed = 0;
};

struct DataArray {
    QString name;
    std::size_t line = 0;
    std::vector<Column> columns{}; ///< None for what is not a part of the network, such as an error term
    bool isUnnamed = false;
};

/// Variables and arrays are declared first. Their values follow, in the same order.
struct Package {
    QString name;
    std::vector<SweptVariable> variables;
    std::vector<DataArray> arrays;
    std::vector<double> references;
    QString fault;
    std::size_t points = 1; ///< Of each array: the product over the variables, of which the last changes fastest
    std::size_t listsRead = 0;
    std::size_t arraysRead = 0;
};

std::vector<Part> partsOfFormat(const QString& format, std::size_t line)
{
    static const std::map<QString, std::vector<Part>> formats{
        {"RI", {Part::Real, Part::Imaginary}},   {"MAGANGLE", {Part::Linear, Part::Degrees}},
        {"MA", {Part::Linear, Part::Degrees}},   {"DBANGLE", {Part::Decibels, Part::Degrees}},
        {"DB", {Part::Decibels, Part::Degrees}}, {"MAG", {Part::Linear}}};
    const auto found = formats.find(format.toUpper());
    if (found == formats.end())
        refuseLine(line, Tr::tr("%1 is not a choice here; choose %2").arg(inQuotes(format), "RI, MAGANGLE, DBANGLE"));
    return found->second;
}

/// The array's values along the frequency, at the first value of every other variable.
void keepFirstSweep(std::vector<double>& values, std::size_t points, std::size_t stride)
{
    for (std::size_t point = 0; point < points; ++point)
        values[point] = values[point * stride];
    values.resize(points);
}

void addFrequencies(const SweptVariable& frequency, Table& table)
{
    for (const Segment& segment : frequency.segments) {
        for (std::size_t i = 0; i < segment.points; ++i) {
            const double steps = static_cast<double>(std::max<std::size_t>(segment.points - 1, 1));
            const double between = segment.start + (segment.stop - segment.start) * static_cast<double>(i) / steps;
            const bool isLast = i > 0 && i + 1 == segment.points;
            table.frequencies.push_back(checkedFrequency(isLast ? segment.stop : between, segment.line));
            table.lines.push_back(static_cast<std::uint32_t>(segment.line));
        }
    }
}

class CitiReader : public DataReader {
public:
    using DataReader::DataReader;

    std::optional<Body> read()
    {
        while (m_scanner.nextContent() && !startsWithWord(m_scanner.content(), "CITIFILE")) {
        }
        try {
            while (nextLine())
                readKeyword();
        } catch (const InputError&) {
            // To the readers of lists and arrays, a stop looks like the end of the file.
            if (!isStopped())
                throw;
        }
        if (isStopped())
            return std::nullopt;
        endPackage();
        const auto hasColumns = [](const Table& table) { return !table.columns.empty(); };
        const auto* best = std::ranges::find_if(m_tables, hasColumns);
        if (best == m_tables.end() && m_unlisted)
            refuseUnlisted(*m_unlisted);
        if (best == m_tables.end())
            refuse(Tr::tr("this CITIfile has no S-parameters over frequency"));
        const auto* lesser = std::find_if(best + 1, m_tables.cend(), hasColumns);
        if (lesser != m_tables.end() || m_unlisted)
            warn(m_unlisted ? m_unlisted->line : lesser->columns.front().line,
                 Tr::tr("raw data, memory traces and formatted traces were left out"));
        return networkOf(*best, std::move(m_warnings), m_options);
    }

private:
    [[noreturn]] void refuseKeyword() const
    {
        refuse(Tr::tr("%1 is not a keyword that can stand here").arg(inQuotes(toText(m_scanner.content()))));
    }

    [[noreturn]] static void refuseUnlisted(const SweptVariable& frequency)
    {
        refuseLine(frequency.line, Tr::tr("the values of %1 are missing").arg(inQuotes(frequency.name)));
    }

    /// The format asks readers to pass over keywords that they do not know, and those may open a list.
    void skipKeyword(const QString& keyword)
    {
        static const QRegularExpression unknown(R"(^(?!(?:VAR|DATA|SEG|END|(?:VAR|SEG)_LIST_END)$)[A-Z][A-Z_\d:.]*$)");
        if (!keyword.contains(unknown))
            refuseKeyword();
        warn(m_scanner.line(), Tr::tr("%1 is not data, and was skipped").arg(inQuotes(toText(m_scanner.content()))));
        const std::string end = QString(keyword).replace("_BEGIN", "_END").toStdString();
        while (keyword.endsWith(u"_BEGIN") && nextInList(end)) {
        }
    }

    void warn(std::size_t line, const QString& cause) { addWarningUnlessMany(m_warnings, line, cause); }

    /// Skips comments, and the lines with # in which a device keeps its own settings.
    bool nextLine()
    {
        while (!isStopped() && m_scanner.nextContent()) {
            reportProgress();
            if (!m_scanner.startsWith('#') && !startsWithWord(m_scanner.content(), "COMMENT"))
                return true;
        }
        return false;
    }

    /// Goes to the next line of a list. Returns false at its end, which some programs mark with a plain END.
    bool nextInList(std::string_view end)
    {
        if (!nextLine())
            refuse(Tr::tr("the file is cut off: BEGIN has no END"));
        return !startsWithWord(m_scanner.content(), end) && !startsWithWord(m_scanner.content(), "END");
    }

    [[nodiscard]] QStringList words() const
    {
        static const QRegularExpression gap(R"([\s,;"]+(?![^\[]*\]))");
        constexpr std::size_t longest = 500;
        return toText(m_scanner.content().substr(0, longest)).simplified().split(gap, Qt::SkipEmptyParts);
    }

    void readKeyword()
    {
        constexpr std::size_t mostKeywords = 16 * limits::ports * limits::ports;
        ++m_keywords;
        if (m_keywords > mostKeywords)
            refuse(Tr::tr("the file has too much text besides its data"));
        const QStringList line = words();
        const QString keyword = line.value(0).toUpper();
        if (keyword == u"CITIFILE")
            endPackage();
        else if (keyword == u"NAME")
            readName(line.value(1));
        else if (keyword == u"CONSTANT")
            readConstant(line);
        else if (keyword == u"VAR" && line.size() >= 4 && m_package.arraysRead == 0)
            declareVariable(line);
        else if (keyword == u"DATA" && line.size() >= 3)
            declareArray(line);
        else if (keyword == u"VAR_LIST_BEGIN" || keyword == u"SEG_LIST_BEGIN")
            readList(keyword == u"SEG_LIST_BEGIN");
        else if (keyword == u"BEGIN")
            readArray();
        else
            skipKeyword(keyword);
    }

    /// Some programs start a further package with its name alone.
    void readName(const QString& name)
    {
        if (m_package.arraysRead > 0)
            endPackage();
        m_package.name = name.toUpper();
    }

    void readConstant(const QStringList& line)
    {
        const std::optional<Entry> entry = readColumnName(line.value(1)).entry;
        if (entry != Entry{Entry::Kind::PortImpedance})
            return;
        const QString value = line.mid(2).join(u' ');
        m_package.references = referencesIn(value);
        if (m_package.references.empty()) {
            m_package.references = {referenceIn(line.value(2), m_scanner.line())};
            m_package.fault = notUnderstood(value, line.join(u' '), m_scanner.line());
        }
    }

    void declareVariable(const QStringList& line)
    {
        const std::size_t points = countIn(line.back(), limits::resultEntries, m_scanner.line());
        m_package.points *= points;
        requireRoomFor(m_package.points, m_scanner.line());
        const ColumnName name = readColumnName(line[1]);
        m_package.variables.push_back(
            {line[1], points, m_scanner.line(), name.isFrequency, name.powerOfTen.value_or(0)});
    }

    void declareArray(const QStringList& line)
    {
        DataArray array{line[1], m_scanner.line()};
        array.isUnnamed = array.name.compare(u"S", Qt::CaseInsensitive) == 0;
        // A simulator may put the name of its analysis in front, as in SP1.SP.S[2,1].
        const ColumnName name = readColumnName(array.isUnnamed ? "S11" : array.name.section(u'.', -1));
        // Gamma[1] is a propagation constant, which only a lenient reading takes for a reflection.
        const bool isUnderstood = name.qualifiers.unknown.isEmpty() || m_options.lenient;
        if (name.entry && name.part == Part::Whole && name.isPlain && isUnderstood) {
            for (const Part part : partsOfFormat(line.back(), array.line))
                array.columns.push_back({*name.entry, part, array.name, array.line});
        }
        m_package.arrays.push_back(std::move(array));
    }

    [[nodiscard]] Segment readSegment(int powerOfTen)
    {
        const std::size_t at = m_scanner.line();
        const QStringList line = words();
        if (line.size() != 4 || line.front().toUpper() != u"SEG")
            refuse(Tr::tr("a segment reads like SEG 1e9 2e9 101"));
        return {m_reader.number(line[1].toStdString(), at, powerOfTen),
                m_reader.number(line[2].toStdString(), at, powerOfTen), countIn(line[3], limits::resultEntries, at),
                at};
    }

    void readList(bool ofSegments)
    {
        if (m_package.listsRead == m_package.variables.size())
            refuseKeyword();
        SweptVariable& variable = m_package.variables[m_package.listsRead];
        ++m_package.listsRead;
        while (nextInList(ofSegments ? "SEG_LIST_END" : "VAR_LIST_END")) {
            Segment segment{.line = m_scanner.line()};
            if (ofSegments)
                segment = readSegment(variable.powerOfTen);
            else if (variable.isFrequency)
                segment.start = m_reader.number(m_scanner.content(), m_scanner.line(), variable.powerOfTen);
            variable.listed += segment.points;
            if (variable.isFrequency && variable.listed <= variable.points)
                variable.segments.push_back(segment);
        }
        requireCount(variable.name, variable.listed, variable.points);
    }

    void requireCount(const QString& name, std::size_t found, std::size_t announced) const
    {
        if (found != announced)
            refuse(Tr::tr("%1 ends here after %2 values, but VAR announces %3")
                       .arg(inQuotes(name), QString::number(found), QString::number(announced)));
    }

    void readArray()
    {
        if (m_package.arraysRead == m_package.arrays.size() || m_package.variables.empty())
            refuse(Tr::tr("no lines with VAR and DATA declare the values that begin here"));
        DataArray& array = m_package.arrays[m_package.arraysRead];
        ++m_package.arraysRead;
        std::size_t count = 0;
        for (; nextInList("END"); ++count) {
            if (!array.columns.empty() && count < m_package.points)
                readValue(array);
        }
        requireCount(array.name, count, m_package.points);
    }

    void readValue(DataArray& array)
    {
        const std::string_view content = m_scanner.content();
        const std::size_t wanted = array.columns.size();
        for (const std::string_view separator : cellSeparators) {
            if (wanted > 1 && content.find(separator) == std::string_view::npos)
                continue;
            splitCells(content, separator, m_cells);
            if (filledCells(m_cells) != wanted)
                continue;
            for (std::size_t i = 0; i < wanted; ++i)
                array.columns[i].values.push_back(m_reader.number(m_cells[i], m_scanner.line()));
            return;
        }
        // Wide blanks may part the numbers too.
        const std::vector<double> numbers = numbersIn(content).value_or(std::vector<double>());
        if (numbers.size() != wanted)
            refuse(Tr::tr("each line of %1 needs %2 numbers").arg(inQuotes(array.name), QString::number(wanted)));
        for (std::size_t i = 0; i < wanted; ++i)
            array.columns[i].values.push_back(numbers[i]);
    }

    void endPackage()
    {
        Package package = std::move(m_package);
        m_package = {};
        if (package.arraysRead < package.arrays.size())
            refuseLine(package.arrays[package.arraysRead].line,
                       Tr::tr("the values of %1 are missing").arg(inQuotes(package.arrays[package.arraysRead].name)));
        const bool hasMatrix = std::ranges::any_of(package.arrays, [](const DataArray& array) {
            return !array.columns.empty() && array.columns.front().entry.kind != Entry::Kind::PortImpedance;
        });
        const auto frequency = std::ranges::find_if(package.variables, &SweptVariable::isFrequency);
        if (!hasMatrix || frequency == package.variables.end())
            return;
        const bool isStored = package.name.contains(u"RAW_DATA") || package.name.contains(u"MEMORY");
        const bool isFormatted = package.name.contains(u"FORMAT") || package.name.contains(u"DISPLAY");
        if (frequency->listed == 0 && !isStored && !isFormatted)
            refuseUnlisted(*frequency);
        if (frequency->listed == 0) {
            m_unlisted = *frequency;
            return;
        }
        if (isFormatted)
            package.fault = atLine(frequency->line, Tr::tr("the package %1 holds the numbers of the analyser's screen, "
                                                           "in a unit that it does not name; save the data array")
                                                        .arg(package.name));
        joinTable(m_tables.at(isFormatted ? 2 : static_cast<std::size_t>(isStored)), tableOf(package, *frequency),
                  m_warnings);
    }

    Table tableOf(Package& package, const SweptVariable& frequency)
    {
        Table table;
        addFrequencies(frequency, table);
        table.references = package.references;
        table.fault = package.fault;
        std::size_t stride = 1;
        for (const SweptVariable& other : package.variables) {
            stride = &other == &frequency ? 1 : stride * other.points;
            if (&other != &frequency && other.points > 1)
                warnOfFurtherSweep(m_warnings, other.name, other.line);
        }
        for (DataArray& array : package.arrays) {
            if (array.isUnnamed)
                warn(array.line, Tr::tr("the data do not say which S-parameter they are; S11 is assumed"));
            for (Column& column : array.columns) {
                keepFirstSweep(column.values, frequency.points, stride);
                table.columns.push_back(std::move(column));
            }
        }
        return table;
    }

    CellReader m_reader;
    std::vector<std::string_view> m_cells;
    std::size_t m_keywords = 0;
    Package m_package;
    /// The data; raw data and memory traces; formatted traces. The first that has columns counts.
    std::array<Table, 3> m_tables;
    std::optional<SweptVariable> m_unlisted; ///< The frequency of a lesser package that does not list its values
    Problems m_warnings;
};

bool isCitiFile(std::string_view text, const QString& /*file*/)
{
    constexpr int mostTitles = 20;
    LineScanner scanner(text);
    for (int titles = 0; titles <= mostTitles && scanner.nextContent(); titles += scanner.startsWith('#') ? 0 : 1) {
        if (startsWithWord(scanner.content(), "CITIFILE"))
            return true;
    }
    return false;
}

} // namespace
} // namespace scatterflow::touchstone

const scatterflow::InputFormat scatterflow::citiFormat{.name = "CITIfile",
                                                       .writers = "HP, Agilent and Keysight analysers, and ADS",
                                                       .ownNames = "*.cti *.citi",
                                                       .sharedNames = "*.cit *.d[1-2]",
                                                       .mimeType = "application/x-citifile",
                                                       .firstBytes = "CITIFILE",
                                                       .recognises = touchstone::isCitiFile,
                                                       .readData = touchstone::readWith<touchstone::CitiReader>};
