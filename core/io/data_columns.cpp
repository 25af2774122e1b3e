#include "core/io/data_columns.h"

#include "core/io/data_points.h"
#include "core/io/text_list.h"
#include "core/io/touchstone_options.h"
#include "core/limits.h"
#include "core/tr.h"

#include <map>
#include <numeric>
#include <set>

namespace scatterflow::touchstone {
namespace {

QString nameOfEntry(const Entry& entry)
{
    const QString comma = std::max(entry.row, entry.column) > 9 ? "," : "";
    const QString modes = entry.kind == Entry::Kind::MixedMode ? QString(entry.modes.first) + entry.modes.second : "";
    return QStringView(u"SZYSZ").at(static_cast<int>(entry.kind)) + modes + QString::number(entry.row) + comma +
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

/// Analysers write a return loss with either sign.
bool isMostlyNegative(const Column& column)
{
    return std::accumulate(column.values.begin(), column.values.end(), 0.0) < 0;
}

/// The two columns that give an entry.
struct ColumnPair {
    const Column* first = nullptr;
    const Column* second = nullptr; ///< Null for a real port impedance, and for a magnitude alone
    ComplexStyle style = ComplexStyle::RealImaginary;
    double sign = 1;

    [[nodiscard]] Complex at(std::size_t point) const
    {
        double size = sign * first->qualifiers.scale * first->values[point];
        if (first->part == Part::Vswr)
            size = 1 - 2 / (size + 1);
        if (!second)
            return fromPair(size, 0, style);
        const double scale = second->part == Part::Radians ? 180 / std::numbers::pi : 1;
        return fromPair(size, scale * second->qualifiers.scale * second->values[point], style);
    }
};

class NetworkBuilder {
public:
    NetworkBuilder(const Table& table, Problems warnings, const ReadingOptions& options)
        : m_table(table), m_options(options)
    {
        m_body.warnings = std::move(warnings);
    }

    Body build()
    {
        if (!m_table.fault.isEmpty() && !m_options.lenient)
            throw InputError(m_table.fault);
        chooseColumns();
        numberPorts();
        if (m_kind == Entry::Kind::MixedMode)
            pairPorts();
        fillMatrices();
        applyReferences();
        sortPoints(m_body, m_table.lines);
        if (m_body.data.ports() == 2)
            m_body.data.noise = m_table.noise;
        m_body.data.survey();
        return std::move(m_body);
    }

private:
    using Parts = std::map<Part, const Column*>;

    void warn(std::size_t line, const QString& cause) { addWarning(m_body.warnings, line, cause); }

    /// The first column of each part. One that is not understood counts only where nothing else gives its entry.
    [[nodiscard]] std::map<Entry, Parts> partsOfEntries()
    {
        std::map<Entry, Parts> parts;
        QStringList repeated;
        QString variant;
        const auto counts = [&](const Column& column) {
            return column.entry.kind == m_kind || column.entry.kind == Entry::Kind::PortImpedance;
        };
        for (const Column& column : m_table.columns) {
            Q_ASSERT(column.values.size() == m_table.frequencies.size());
            if (!counts(column) || !column.qualifiers.unknown.isEmpty())
                continue;
            const QString& own = column.qualifiers.variant;
            variant = variant.isEmpty() ? own : variant;
            const bool isOtherVariant = !own.isEmpty() && own != variant && !m_options.lenient;
            if (isOtherVariant || !parts[column.entry].emplace(column.part, &column).second)
                repeated << inQuotes(column.name);
        }
        repeated.removeDuplicates();
        if (!repeated.isEmpty())
            warn(
                0,
                Tr::tr("an entry is given more than once, and the first counts; left out: %1").arg(firstFew(repeated)));
        for (const Column& column : m_table.columns) {
            if (!counts(column) || column.qualifiers.unknown.isEmpty())
                continue;
            const auto given = parts.find(column.entry);
            if (given != parts.end() && pairIn(given->second).second)
                continue;
            if (!m_options.lenient)
                throw InputError(notUnderstood(column.qualifiers.unknown, column.name, column.line));
            if (column.entry.kind == m_kind)
                parts[column.entry].emplace(column.part, &column);
        }
        return parts;
    }

    void chooseColumns()
    {
        for (const Column& column : m_table.columns)
            m_kind = std::min(m_kind, column.entry.kind);
        Q_ASSERT(m_kind != Entry::Kind::PortImpedance);
        const std::map<Entry, Parts> parts = partsOfEntries();
        for (const auto& [entry, given] : parts) {
            // One program wrote them all, so one negative magnitude tells the unit of the others.
            for (const auto& [part, column] : given) {
                const bool lacksUnit = part == Part::Mag || part == Part::Magnitude ||
                                       (part == Part::Whole && given.size() == 1 && entry.kind == Entry::Kind::S);
                m_magnitudesInDecibels = m_magnitudesInDecibels || (lacksUnit && hasNegative(*column)) ||
                                         (column->qualifiers.mayBeGain && std::ranges::max(column->values) > 1);
            }
        }
        for (const auto& [entry, given] : parts)
            (entry.kind == m_kind ? m_entries : m_impedances)[entry] = pairOf(entry, given);
        warnOfUnits();
        warnOfLabels();
    }

    /// Real and imaginary part, or else the magnitude and the phase as far as they are given.
    [[nodiscard]] ColumnPair pairIn(const Parts& given) const
    {
        const auto any = [&](std::initializer_list<Part> wanted) -> const Column* {
            const auto* found = std::ranges::find_if(wanted, [&](Part part) { return given.contains(part); });
            return found == wanted.end() ? nullptr : given.at(*found);
        };
        if (any({Part::Real}) && any({Part::Imaginary}))
            return {any({Part::Real}), any({Part::Imaginary})};
        const Column* size = any({Part::Linear, Part::Decibels, Part::Mag, Part::Magnitude, Part::Loss, Part::Vswr});
        const Column* angle = any({Part::Degrees, Part::Radians, Part::Angle});
        if (!size && !angle)
            size = any({Part::Whole});
        if (!size)
            return {};
        const bool isLinear = size->part == Part::Linear || size->part == Part::Vswr;
        const bool inDecibels =
            size->part == Part::Decibels || size->part == Part::Loss || (!isLinear && m_magnitudesInDecibels);
        return {size, angle, inDecibels ? ComplexStyle::DecibelAngle : ComplexStyle::MagnitudeAngle,
                size->part == Part::Loss && !isMostlyNegative(*size) ? -1.0 : 1.0};
    }

    [[nodiscard]] ColumnPair pairOf(const Entry& entry, const Parts& given)
    {
        const Column& alone = *given.begin()->second;
        const bool isRealPart =
            alone.part != Part::Imaginary && (alone.part < Part::Degrees || alone.part == Part::Whole);
        if (entry.kind == Entry::Kind::PortImpedance && given.size() == 1 && isRealPart)
            return {&alone};
        const ColumnPair pair = pairIn(given);
        if (pair.first && (pair.first->part == Part::Linear || pair.first->part == Part::Vswr) &&
            hasNegative(*pair.first))
            refuseLine(pair.first->line,
                       Tr::tr("%1 has negative values, so it is no linear magnitude").arg(inQuotes(pair.first->name)));
        if (pair.second)
            return pair;
        const bool isMagnitude = pair.first && entry.kind == Entry::Kind::S;
        if (isMagnitude && m_options.magnitudesSuffice) {
            m_body.data.hasPhases = false;
            return pair;
        }
        refuseLine(alone.line,
                   Tr::tr("%1 alone does not give %2; export magnitude and phase, or real and imaginary part")
                           .arg(inQuotes(alone.name), nameOfEntry(entry)) +
                       (isMagnitude ? Tr::tr(". Magnitudes alone can be compared on the plot") : QString()));
    }

    void warnOfUnits()
    {
        const Column* size = nullptr;
        const Column* angle = nullptr;
        for (const auto& [entry, pair] : m_entries) {
            const Part part = pair.first->part;
            if (!size &&
                (part == Part::Magnitude || part == Part::Whole || (part == Part::Mag && m_magnitudesInDecibels)))
                size = pair.first;
            if (!angle && pair.second && pair.second->part == Part::Angle)
                angle = pair.second;
            if (part == Part::Loss && pair.sign > 0 && entry.row != entry.column)
                warn(pair.first->line, Tr::tr("%1 has negative values; they were taken as a loss, not as a gain")
                                           .arg(inQuotes(pair.first->name)));
        }
        if (size && m_magnitudesInDecibels)
            warn(size->line, Tr::tr("%1 names no unit; dB is assumed").arg(inQuotes(size->name)));
        else if (size)
            warn(size->line,
                 Tr::tr("%1 names no unit; it is assumed to be linear, not in dB").arg(inQuotes(size->name)));
        if (angle)
            warn(angle->line, Tr::tr("%1 names no unit; degrees are assumed").arg(inQuotes(angle->name)));
    }

    void warnOfLabels()
    {
        QStringList labels;
        for (const auto& [entry, pair] : m_entries) {
            for (const Column* column : {pair.first, pair.second}) {
                if (column && !column->qualifiers.label.isEmpty())
                    labels << inQuotes(column->qualifiers.label);
            }
        }
        labels.removeDuplicates();
        if (!labels.isEmpty())
            warn(headingLine(),
                 Tr::tr("these words were taken for the names of traces, not for units: %1").arg(firstFew(labels)));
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
        const QStringList numbers = textsOf(m_ports, [](std::size_t port) { return QString::number(port); });
        warn(0, Tr::tr("the file's ports (%1) are numbered from 1 here").arg(firstFew(numbers)));
    }

    /// The file does not tell the ports behind its modes, so each balanced port becomes the next two.
    void pairPorts()
    {
        std::set<std::size_t> balanced;
        for (const auto& [entry, pair] : m_entries) {
            for (const auto& [port, letter] :
                 {std::pair(entry.row, entry.modes.first), std::pair(entry.column, entry.modes.second)}) {
                if (letter != u's')
                    balanced.insert(port);
            }
        }
        if (!m_impedances.empty() || m_table.references.size() > 1 || m_ports.size() + balanced.size() > limits::ports)
            refuseLine(headingLine(), Tr::tr("mixed-mode columns need one reference impedance for all ports"));
        PortPairs& pairs = m_body.data.pairs;
        int count = 0;
        for (const std::size_t port : m_ports) {
            pairs.push_back({++count});
            if (balanced.contains(port))
                pairs.back().push_back(++count);
        }
        m_modes = modesOf(pairs, static_cast<std::size_t>(count));
        warn(headingLine(), Tr::tr("the mixed-mode columns were converted to single-ended ports, with these pairs: %1")
                                .arg(pairsText(pairs)));
    }

    [[nodiscard]] Entry entryAt(std::size_t row, std::size_t column) const
    {
        if (m_modes.empty())
            return {m_kind, m_ports[row], m_ports[column]};
        const PortMode& out = m_modes[row];
        const PortMode& in = m_modes[column];
        return {m_kind, m_ports[out.port], m_ports[in.port], {out.letter.unicode(), in.letter.unicode()}};
    }

    [[nodiscard]] bool isScattering() const { return m_kind == Entry::Kind::S || m_kind == Entry::Kind::MixedMode; }
    [[nodiscard]] Count headingLine() const { return m_entries.begin()->second.first->line; }

    void fillMatrices()
    {
        NetworkData& data = m_body.data;
        data.references.assign(std::max(m_ports.size(), m_modes.size()), 50);
        data.frequencies = m_table.frequencies;
        requireRoomFor(data.entries() * data.frequencies.size(), headingLine());
        std::vector<const ColumnPair*> pairs;
        QStringList missing;
        for (std::size_t i = 0; i < data.entries(); ++i) {
            const Entry entry = entryAt(i / data.ports(), i % data.ports());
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
        for (std::size_t first = 0; first < data.s.size() && !m_modes.empty(); first += data.entries())
            toSingleEnded(std::span(data.s).subspan(first, data.entries()), m_modes);
    }

    void checkMissing(const QStringList& missing)
    {
        if (missing.isEmpty())
            return;
        // A few columns must not stand for gigabytes of zeros. And in Z or Y, a 0 would change every entry of S.
        constexpr std::size_t mostZeros = limits::resultEntries / 10;
        if (!isScattering() || static_cast<std::size_t>(missing.size()) * m_table.frequencies.size() > mostZeros)
            refuseLine(headingLine(), Tr::tr("the matrix lacks %1").arg(firstFew(missing)));
        if (m_body.data.hasPhases)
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
            if (!data.hasPhases && !areRealConstants(portImpedances(), data.ports()))
                refuseLine(headingLine(), Tr::tr("without phases, the data cannot be converted to a real reference"));
            // CITIfile's port impedances come from ADS, whose waves are power waves.
            adoptImpedances(m_body, portImpedances(), WaveDefinition::Power);
        } else if (stated.size() == 1) {
            data.references.assign(data.ports(), stated.front());
        } else if (stated.size() == data.ports()) {
            data.references = stated;
        } else if (isScattering()) {
            warn(0, Tr::tr("the file names no reference impedance; 50 Ω is assumed"));
        }
        if (!isScattering())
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
    const ReadingOptions& m_options;
    Body m_body;
    Entry::Kind m_kind = Entry::Kind::PortImpedance;
    bool m_magnitudesInDecibels = false;
    std::map<Entry, ColumnPair> m_entries;
    std::map<Entry, ColumnPair> m_impedances;
    std::vector<std::size_t> m_ports; ///< The file's number of each port
    std::vector<PortMode> m_modes;    ///< Of the rows and columns, for mixed-mode entries
};

} // namespace

void joinTable(Table& first, Table further, Problems& warnings)
{
    if (further.columns.empty() || further.frequencies.empty())
        return;
    if (first.columns.empty())
        first = std::move(further);
    else if (first.frequencies == further.frequencies && first.references == further.references)
        std::ranges::move(further.columns, std::back_inserter(first.columns));
    else
        addWarningUnlessMany(
            warnings, further.columns.front().line,
            Tr::tr("these data have other frequencies or references than the first, and were left out"));
}

Body networkOf(const Table& table, Problems warnings, const ReadingOptions& options)
{
    return NetworkBuilder(table, std::move(warnings), options).build();
}

QString notUnderstood(const QString& word, const QString& whole, std::size_t line)
{
    return atLine(
        line,
        Tr::tr("%1 in %2 is not understood, so the numbers could be misread").arg(inQuotes(word), inQuotes(whole)));
}

void warnOfFurtherSweep(Problems& warnings, const QString& variable, std::size_t line)
{
    addWarningUnlessMany(warnings, line,
                         Tr::tr("%1 is swept too; only the data for its first value count").arg(inQuotes(variable)));
}

} // namespace scatterflow::touchstone
