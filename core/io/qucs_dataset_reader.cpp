// Reads the S-parameters and the noise from a dataset that Qucs or Qucs-S has simulated.
#include "core/io/column_names.h"
#include "core/io/csv_cells.h"
#include "core/io/data_points.h"
#include "core/io/formats.h"
#include "core/io/touchstone_options.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

#include <map>
#include <set>

namespace scatterflow::touchstone {
namespace {

/// The values between <indep …> or <dep …> and its end.
struct DatasetVector {
    QString name;
    QStringList over; ///< The variables that it depends on, of which the first changes fastest
    std::size_t line = 0;
    std::size_t count = 0;
    std::vector<Complex> values{}; ///< Only of the vectors that are needed
};

/// S[2,1] from Qucsator, ac.v(s_2_1) from ngspice, or ac.S(2,1) from Xyce. A name such as S21 is a user's equation.
std::optional<Entry> entryOfVector(const QString& name)
{
    static const auto entry = caseless(R"(^(?:[\w.]+\.)?(?:v\()?s[\[(_]([1-9]\d{0,2})[,_]([1-9]\d{0,2})[\])]*$)");
    const QRegularExpressionMatch match = entry.match(name);
    if (!match.hasMatch())
        return std::nullopt;
    return Entry{Entry::Kind::S, match.captured(1).toUInt(), match.captured(2).toUInt()};
}

class DatasetReader : public DataReader {
public:
    using DataReader::DataReader;

    std::optional<Body> read()
    {
        m_scanner.nextContent();
        while (!isStopped() && m_scanner.nextContent())
            readVector();
        if (isStopped())
            return std::nullopt;
        Table table;
        for (const DatasetVector& vector : m_entries)
            joinTable(table, tableOf(vector), m_warnings);
        if (table.columns.empty())
            refuse(Tr::tr("this dataset has no S-parameters over frequency"));
        addNoise(table);
        return networkOf(table, std::move(m_warnings), m_options);
    }

private:
    void readVector()
    {
        static const auto opening = caseless(R"(^<(in)?dep (\S+) ([^>]+)>$)");
        constexpr std::size_t longest = 500;
        constexpr std::size_t mostVectors = 8 * limits::ports * limits::ports;
        const QString tag = toText(m_scanner.content().substr(0, longest)).simplified();
        const QRegularExpressionMatch match = opening.match(tag);
        if (!match.hasMatch())
            refuse(Tr::tr("%1 is not a keyword that can stand here").arg(inQuotes(tag)));
        if (m_entries.size() + m_others.size() > mostVectors)
            refuse(Tr::tr("the file has too much text besides its data"));
        const bool isVariable = match.capturedLength(1) > 0;
        DatasetVector vector{match.captured(2), match.captured(3).split(u' ', Qt::SkipEmptyParts), m_scanner.line()};
        const bool isEntry = !isVariable && entryOfVector(vector.name);
        readValues(vector, isEntry || readColumnName(vector.name).isFrequency || m_noiseNames.contains(vector.name));
        if (isVariable && !isStopped())
            requireCount(vector, static_cast<double>(countIn(match.captured(3), limits::resultEntries, vector.line)));
        if (isEntry)
            m_entries.push_back(std::move(vector));
        else
            m_others.try_emplace(match.captured(2), std::move(vector));
    }

    void readValues(DatasetVector& vector, bool isNeeded)
    {
        for (; !isStopped(); ++vector.count) {
            if (!m_scanner.nextContent())
                refuse(Tr::tr("the file is cut off within %1").arg(inQuotes(vector.name)));
            if (m_scanner.content().starts_with("</"))
                return;
            reportProgress();
            if (!isNeeded)
                continue;
            ++m_values;
            requireRoomFor(m_values / 2, m_scanner.line());
            const std::optional<Complex> value = m_reader.complex(m_scanner.content(), m_scanner.line());
            vector.values.push_back(value ? *value : m_reader.number(m_scanner.content(), m_scanner.line()));
        }
    }

    static void requireCount(const DatasetVector& vector, double count)
    {
        if (static_cast<double>(vector.count) != count)
            refuseLine(vector.line,
                       Tr::tr("%1 has %2 values, but needs %3")
                           .arg(inQuotes(vector.name), QString::number(vector.count), QString::number(count, 'g', 15)));
    }

    /// The values along the frequency, at the first value of every other variable. Nothing without a frequency.
    std::vector<Complex> firstSweepOf(const DatasetVector& vector, const DatasetVector*& frequency)
    {
        double points = 1;
        std::size_t stride = 1;
        frequency = nullptr;
        for (const QString& name : vector.over) {
            const auto found = m_others.find(name);
            if (found == m_others.end() || found->second.count == 0)
                refuseLine(vector.line, Tr::tr("the values of %1 are missing").arg(inQuotes(name)));
            const DatasetVector& variable = found->second;
            points *= static_cast<double>(variable.count);
            if (!frequency && readColumnName(name).isFrequency)
                frequency = &variable;
            else if (variable.count > 1 && m_swept.insert(name).second)
                warnOfFurtherSweep(m_warnings, name, variable.line);
            stride *= frequency ? 1 : variable.count;
        }
        requireCount(vector, points);
        std::vector<Complex> values;
        for (std::size_t point = 0; frequency && point < frequency->count; ++point)
            values.push_back(vector.values[point * stride]);
        return values;
    }

    Table tableOf(const DatasetVector& vector)
    {
        const DatasetVector* frequency = nullptr;
        const std::vector<Complex> values = firstSweepOf(vector, frequency);
        const Entry entry = entryOfVector(vector.name).value_or(Entry());
        Table table;
        table.columns = {{entry, Part::Real, vector.name, vector.line},
                         {entry, Part::Imaginary, vector.name, vector.line}};
        for (std::size_t point = 0; point < values.size(); ++point) {
            const std::size_t line = frequency->line + point + 1;
            table.frequencies.push_back(checkedFrequency(frequency->values[point].real(), line));
            table.lines.push_back(static_cast<std::uint32_t>(line));
            table.columns.front().values.push_back(values[point].real());
            table.columns.back().values.push_back(values[point].imag());
        }
        return table;
    }

    void addNoise(Table& table)
    {
        std::vector<std::vector<Complex>> columns;
        for (const QString& name : m_noiseNames) {
            const auto found = m_others.find(name);
            if (found == m_others.end() || found->second.over != m_entries.front().over)
                return;
            const DatasetVector* frequency = nullptr;
            columns.push_back(firstSweepOf(found->second, frequency));
        }
        for (std::size_t point = 0; point < table.frequencies.size() && point < columns[0].size(); ++point) {
            const NoisePoint row{table.frequencies[point], 10 * std::log10(columns[0][point].real()), columns[1][point],
                                 columns[2][point].real()};
            if (std::isfinite(row.minimumFigure + row.resistance) && isFinite(row.bestReflection))
                table.noise.push_back(row);
        }
    }

    const QStringList m_noiseNames{"Fmin", "Sopt", "Rn"};
    CellReader m_reader;
    std::vector<DatasetVector> m_entries;
    std::map<QString, DatasetVector> m_others;
    std::set<QString> m_swept; ///< The variables that have their warning
    std::size_t m_values = 0;
    Problems m_warnings;
};

bool isDataset(std::string_view text, const QString& /*file*/)
{
    LineScanner scanner(text);
    return scanner.nextContent() &&
           toText(scanner.content().substr(0, 40)).simplified().startsWith(u"<Qucs Dataset", Qt::CaseInsensitive);
}

} // namespace
} // namespace scatterflow::touchstone

const scatterflow::InputFormat scatterflow::qucsDatasetFormat{.name = "Qucs dataset",
                                                              .writers = "Qucs and Qucs-S",
                                                              .sharedNames = "*.dat *.dat.ngspice *.dat.xyce",
                                                              .mimeType = "application/x-qucs-dataset",
                                                              .firstBytes = "<Qucs Dataset",
                                                              .recognises = touchstone::isDataset,
                                                              .readData =
                                                                  touchstone::readWith<touchstone::DatasetReader>};
