#include "core/io/data_columns.h"

#include "core/io/data_points.h"
#include "core/io/touchstone_options.h"
#include "core/limits.h"
#include "core/tr.h"

#include <map>
#include <set>

namespace scatterflow::touchstone {
namespace {

QString nameOfEntry(const Entry& entry)
{
    const QString comma = std::max(entry.row, entry.column) > 9 ? "," : "";
    return QStringView(u"SZYZ").at(static_cast<int>(entry.kind)) + QString::number(entry.row) + comma +
           QString::number(entry.column);
}

QString firstFew(const QStringList& names)
{
    constexpr qsizetype few = 6;
    return names.first(std::min(few, names.size())).join(", ") + (names.size() > few ? ", …" : "");
}

bool hasNegative(const Column& column)
{
    return std::ranges::any_of(column.values, [](double value) { return value < 0; });
}

/// The two columns that give an entry.
struct ColumnPair {
    const Column* first = nullptr;
    const Column* second = nullptr; ///< Null for a real port impedance
    ComplexStyle style = ComplexStyle::RealImaginary;

    [[nodiscard]] Complex at(std::size_t point) const
    {
        if (!second)
            return first->values[point];
        const double scale = second->part == Part::Radians ? 180 / std::numbers::pi : 1;
        return fromPair(first->values[point], scale * second->values[point], style);
    }
};

class NetworkBuilder {
public:
    NetworkBuilder(const Table& table, Problems warnings) : m_table(table) { m_body.warnings = std::move(warnings); }

    Body build()
    {
        chooseColumns();
        numberPorts();
        fillMatrices();
        applyReferences();
        sortPoints(m_body, m_table.lines);
        m_body.data.survey();
        return std::move(m_body);
    }

private:
    using Parts = std::map<Part, const Column*>;

    void warn(std::size_t line, const QString& cause) { addWarning(m_body.warnings, line, cause); }

    void chooseColumns()
    {
        for (const Column& column : m_table.columns)
            m_kind = std::min(m_kind, column.entry.kind);
        Q_ASSERT(m_kind != Entry::Kind::PortImpedance);
        std::map<Entry, Parts> parts;
        QStringList repeated;
        for (const Column& column : m_table.columns) {
            Q_ASSERT(column.values.size() == m_table.frequencies.size());
            if (column.entry.kind != m_kind && column.entry.kind != Entry::Kind::PortImpedance)
                continue;
            const Column*& first = parts[column.entry][column.part];
            if (first)
                repeated << inQuotes(column.name);
            else
                first = &column;
            // One program wrote them all, so one negative magnitude tells the unit of the others.
            if ((column.part == Part::Mag || column.part == Part::Magnitude) && hasNegative(column))
                m_magnitudesInDecibels = true;
        }
        repeated.removeDuplicates();
        if (!repeated.isEmpty())
            warn(
                0,
                Tr::tr("an entry is given more than once, and the first counts; left out: %1").arg(firstFew(repeated)));
        for (const auto& [entry, given] : parts)
            (entry.kind == m_kind ? m_entries : m_impedances)[entry] = pairOf(entry, given);
        warnOfUnits();
    }

    [[nodiscard]] ColumnPair pairOf(const Entry& entry, const Parts& given) const
    {
        const auto any = [&](std::initializer_list<Part> wanted) -> const Column* {
            const auto* found = std::ranges::find_if(wanted, [&](Part part) { return given.contains(part); });
            return found == wanted.end() ? nullptr : given.at(*found);
        };
        const Column* real = any({Part::Real});
        const Column* imaginary = any({Part::Imaginary});
        if (real && imaginary)
            return {real, imaginary};
        const Column* size = any({Part::Linear, Part::Decibels, Part::Mag, Part::Magnitude});
        const Column* angle = any({Part::Degrees, Part::Radians, Part::Angle});
        if (size && angle) {
            if (size->part == Part::Linear && hasNegative(*size))
                refuseLine(size->line,
                           Tr::tr("%1 has negative values, so it is no linear magnitude").arg(inQuotes(size->name)));
            const bool inDecibels =
                size->part == Part::Decibels || (size->part != Part::Linear && m_magnitudesInDecibels);
            return {size, angle, inDecibels ? ComplexStyle::DecibelAngle : ComplexStyle::MagnitudeAngle};
        }
        const Column& alone = *given.begin()->second;
        if (entry.kind == Entry::Kind::PortImpedance && given.size() == 1 && !imaginary && !angle)
            return {&alone};
        refuseLine(alone.line,
                   Tr::tr("%1 alone does not give %2; export magnitude and phase, or real and imaginary part")
                       .arg(inQuotes(alone.name), nameOfEntry(entry)));
    }

    void warnOfUnits()
    {
        const Column* size = nullptr;
        const Column* angle = nullptr;
        for (const auto& [entry, pair] : m_entries) {
            const Part part = pair.first->part;
            if (!size && (part == Part::Magnitude || (part == Part::Mag && m_magnitudesInDecibels)))
                size = pair.first;
            if (!angle && pair.second->part == Part::Angle)
                angle = pair.second;
        }
        if (size && m_magnitudesInDecibels)
            warn(size->line,
                 Tr::tr("%1 names no unit; dB is assumed, since magnitudes are negative").arg(inQuotes(size->name)));
        else if (size)
            warn(size->line,
                 Tr::tr("%1 names no unit; it is assumed to be linear, not in dB").arg(inQuotes(size->name)));
        if (angle)
            warn(angle->line, Tr::tr("%1 names no unit; degrees are assumed").arg(inQuotes(angle->name)));
    }

    /// A measurement between an analyser's ports 3 and 4 is a two-port.
    void numberPorts()
    {
        std::set<std::size_t> used;
        for (const auto& [entry, pair] : m_entries)
            used.insert({entry.row, entry.column});
        m_ports.assign(used.begin(), used.end());
        if (m_ports.size() > limits::ports)
            refuseLine(headingLine(),
                       Tr::tr("%1 ports pass the limit of %2 ports").arg(m_ports.size()).arg(limits::ports));
        if (m_ports.back() == m_ports.size())
            return;
        QStringList numbers;
        for (const std::size_t port : m_ports)
            numbers << QString::number(port);
        warn(0, Tr::tr("the file's ports (%1) are numbered from 1 here").arg(firstFew(numbers)));
    }

    [[nodiscard]] Count headingLine() const { return m_entries.begin()->second.first->line; }

    void fillMatrices()
    {
        NetworkData& data = m_body.data;
        data.references.assign(m_ports.size(), 50);
        data.frequencies = m_table.frequencies;
        requireRoomFor(data.entries() * data.frequencies.size(), headingLine());
        std::vector<const ColumnPair*> pairs;
        QStringList missing;
        for (std::size_t i = 0; i < data.entries(); ++i) {
            const Entry entry{m_kind, m_ports[i / data.ports()], m_ports[i % data.ports()]};
            pairs.push_back(m_entries.contains(entry) ? &m_entries.at(entry) : nullptr);
            if (!pairs.back())
                missing << nameOfEntry(entry);
        }
        checkMissing(missing);
        data.s.resize(data.entries() * data.frequencies.size());
        for (std::size_t i = 0; i < data.s.size(); ++i) {
            const std::size_t point = i / pairs.size();
            const std::size_t entry = i % pairs.size();
            data.s[i] = pairs[entry] ? pairs[entry]->at(point) : 0;
            requireFinite(data.s[i], entry / data.ports(), entry % data.ports(), m_table.lines[point]);
        }
    }

    void checkMissing(const QStringList& missing)
    {
        if (missing.isEmpty())
            return;
        // A few columns must not stand for gigabytes of zeros. And in Z or Y, a 0 would change every entry of S.
        constexpr std::size_t mostZeros = limits::resultEntries / 10;
        if (m_kind != Entry::Kind::S ||
            static_cast<std::size_t>(missing.size()) * m_table.frequencies.size() > mostZeros)
            refuseLine(headingLine(), Tr::tr("the matrix lacks %1").arg(firstFew(missing)));
        warn(0, Tr::tr("the matrix lacks %1; 0 is assumed there").arg(firstFew(missing)));
    }

    [[nodiscard]] std::vector<Complex> portImpedances() const
    {
        std::vector<Complex> impedances(m_ports.size() * m_table.frequencies.size());
        for (std::size_t port = 0; port < m_ports.size(); ++port) {
            auto given = m_impedances.find({Entry::Kind::PortImpedance, m_ports[port]});
            if (given == m_impedances.end())
                given = m_impedances.find({Entry::Kind::PortImpedance});
            if (given == m_impedances.end())
                refuseLine(m_impedances.begin()->second.first->line,
                           Tr::tr("port impedances are given, but none for port %1").arg(m_ports[port]));
            for (std::size_t point = 0; point < m_table.frequencies.size(); ++point)
                impedances[point * m_ports.size() + port] = given->second.at(point);
        }
        return impedances;
    }

    void applyReferences()
    {
        NetworkData& data = m_body.data;
        const std::vector<double>& stated = m_table.references;
        if (m_kind == Entry::Kind::S && !m_impedances.empty()) {
            // CITIfile's port impedances come from ADS, whose waves are power waves.
            adoptImpedances(m_body, portImpedances(), WaveDefinition::Power);
        } else if (stated.size() == 1) {
            data.references.assign(data.ports(), stated.front());
        } else if (stated.size() == data.ports()) {
            data.references = stated;
        } else if (m_kind == Entry::Kind::S) {
            warn(0, Tr::tr("the file names no reference impedance; 50 Ω is assumed"));
        }
        if (m_kind != Entry::Kind::S)
            convertToScattering();
    }

    void convertToScattering()
    {
        NetworkData& data = m_body.data;
        const std::vector<Given> given(data.ports(), m_kind == Entry::Kind::Z ? Given::Current : Given::Voltage);
        for (std::size_t point = 0; point < data.frequencies.size(); ++point) {
            const std::span matrix = std::span(data.s).subspan(point * data.entries(), data.entries());
            normalise(matrix, given, data.references);
            if (!toScattering(matrix, given))
                refuseLine(m_table.lines[point], Tr::tr("with these values its S-matrix is infinite"));
        }
        warn(0, Tr::tr("the file has no S-parameters, so its impedances in Ω or admittances in S were converted for %1")
                    .arg(formatEngineering(data.references.front(), "Ω", 9)));
    }

    const Table& m_table;
    Body m_body;
    Entry::Kind m_kind = Entry::Kind::PortImpedance;
    bool m_magnitudesInDecibels = false;
    std::map<Entry, ColumnPair> m_entries;
    std::map<Entry, ColumnPair> m_impedances;
    std::vector<std::size_t> m_ports; ///< The file's number of each port
};

} // namespace

void joinTable(Table& first, Table further, Problems& warnings)
{
    constexpr std::size_t enough = 10;
    if (further.columns.empty() || further.frequencies.empty())
        return;
    if (first.columns.empty())
        first = std::move(further);
    else if (first.frequencies == further.frequencies && first.references == further.references)
        std::ranges::move(further.columns, std::back_inserter(first.columns));
    else if (warnings.size() < enough)
        addWarning(warnings, further.columns.front().line,
                   Tr::tr("these data have other frequencies or references than the first, and were left out"));
}

Body networkOf(const Table& table, Problems warnings)
{
    return NetworkBuilder(table, std::move(warnings)).build();
}

} // namespace scatterflow::touchstone
