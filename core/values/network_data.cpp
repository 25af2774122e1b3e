#include "core/values/network_data.h"

#include "core/tr.h"
#include "core/values/data_arc.h"
#include "core/values/format.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <map>

namespace scatterflow {
namespace {

constexpr double halfTurn = std::numbers::pi;

/// One entry's values around the stretch between two neighbouring points.
class Stretch {
public:
    Stretch(const NetworkData& data, std::size_t entry, std::size_t first)
        : m_data(data), m_entry(entry), m_first(first), m_from(value(first)), m_to(value(first + 1)),
          m_hasBefore(first > 0), m_hasAfter(first + 2 < data.frequencies.size())
    {
    }

    /// The value turns steadily, and moves on a straight line as seen by someone who turns with it.
    [[nodiscard]] Complex at(double share) const
    {
        const double angle = steadyTurn();
        return ((1 - share) * m_from + share * m_to * std::polar(1.0, -angle)) * std::polar(1.0, angle * share);
    }

    /// The derivative of at() by frequency.
    [[nodiscard]] Complex slopeAt(double share) const
    {
        const double angle = steadyTurn();
        const Complex straight = (m_to * std::polar(1.0, -angle) - m_from) * std::polar(1.0, angle * share);
        return (straight + Complex(0, angle) * at(share)) /
               (m_data.frequencies[m_first + 1] - m_data.frequencies[m_first]);
    }

    /// at(), for all but the stretch's very ends.
    [[nodiscard]] DataArc arc(double start, double stop) const
    {
        const double origin = m_data.frequencies[m_first];
        const double angle = steadyTurn();
        return {start,  stop,
                origin, 1 / (m_data.frequencies[m_first + 1] - origin),
                m_from, m_to * std::polar(1.0, -angle) - m_from,
                angle};
    }

    /// The step is longer than the values are large, as after a turn of 60°. Weak entries are mostly noise, and a short
    /// step through a null is safe.
    [[nodiscard]] bool isSparse() const
    {
        const double larger = std::max(std::norm(m_from), std::norm(m_to));
        return larger > 0.1 * 0.1 && std::norm(m_to - m_from) > 1.01 * larger && (larger > 0.3 * 0.3 || !dips());
    }

private:
    [[nodiscard]] Complex value(std::size_t point) const { return m_data.s[point * m_data.entries() + m_entry]; }

    /// The turn after a point, scaled to the width of this stretch.
    [[nodiscard]] double turnAfter(std::size_t point) const
    {
        const std::vector<double>& f = m_data.frequencies;
        const Complex turn = value(point + 1) * std::conj(value(point));
        return turn == 0.0 ? 0
                           : std::clamp(std::arg(turn) * (f[m_first + 1] - f[m_first]) / (f[point + 1] - f[point]),
                                        -halfTurn, halfTurn);
    }

    /// Whether the magnitude rises on each side that the data have.
    [[nodiscard]] bool dips() const
    {
        return (m_hasBefore || m_hasAfter) &&
               (!m_hasBefore || std::norm(value(m_first - 1)) > 1.2 * std::norm(m_from)) &&
               (!m_hasAfter || std::norm(value(m_first + 2)) > 1.2 * std::norm(m_to));
    }

    /// Mostly this is the stretch's own turn, so that magnitude and phase each change linearly. In a null the phase
    /// jumps, and only the neighbours tell how much of the turn is steady.
    [[nodiscard]] double steadyTurn() const
    {
        const double own = turnAfter(m_first);
        // At an end of the data, a mere slope looks like half a dip; only a jump of the phase makes it a null.
        const bool null = dips() && ((m_hasBefore && m_hasAfter) || std::abs(own) > halfTurn / 2);
        const bool touchesZero =
            std::min(std::norm(m_from), std::norm(m_to)) <= 1e-6 * std::max(std::norm(m_from), std::norm(m_to));
        if (!null && !touchesZero && std::abs(own) < 0.97 * halfTurn)
            return own;
        if (!m_hasBefore && !m_hasAfter)
            return 0;
        const double before = turnAfter(m_hasBefore ? m_first - 1 : m_first + 1);
        const double after = turnAfter(m_hasAfter ? m_first + 1 : m_first - 1);
        return std::clamp(own, std::min(before, after), std::max(before, after));
    }

    const NetworkData& m_data;
    std::size_t m_entry;
    std::size_t m_first;
    Complex m_from;
    Complex m_to;
    bool m_hasBefore;
    bool m_hasAfter;
};

std::vector<std::shared_ptr<const NetworkData>> columnsOfNoise(const NetworkData& data)
{
    std::map<double, std::array<Complex, 3>> rows;
    for (const auto& [frequency, figure, reflection, resistance] : data.noise)
        rows.emplace(frequency, std::array<Complex, 3>{figure, reflection, resistance});
    std::vector<std::shared_ptr<const NetworkData>> columns;
    for (std::size_t index = 0; index < 3 && !rows.empty(); ++index) {
        NetworkData column;
        column.file = data.file;
        column.references = {data.references.front()};
        for (const auto& [frequency, values] : rows) {
            column.frequencies.push_back(frequency);
            column.s.push_back(values.at(index));
        }
        column.survey();
        columns.push_back(std::make_shared<const NetworkData>(std::move(column)));
    }
    return columns;
}

} // namespace

void NetworkData::survey()
{
    noiseColumns = columnsOfNoise(*this);
    alwaysZero.assign(entries(), true);
    sparse.clear();
    for (std::size_t point = 0; point < frequencies.size(); ++point) {
        bool tooFar = false;
        for (std::size_t entry = 0; entry < entries(); ++entry) {
            if (alwaysZero[entry] && s[point * entries() + entry] != 0.0)
                alwaysZero[entry] = false;
            tooFar = tooFar || (point + 1 < frequencies.size() && Stretch(*this, entry, point).isSparse());
        }
        if (tooFar)
            sparse.push_back(point);
    }
}

bool NetworkData::covers(double frequency) const
{
    return frequency >= frequencies.front() * (1 - frequencyTolerance) &&
           frequency <= frequencies.back() * (1 + frequencyTolerance);
}

Complex NetworkData::at(double frequency, std::size_t entry) const
{
    if (!covers(frequency))
        return Complex(undefined);
    frequency = std::clamp(frequency, frequencies.front(), frequencies.back());
    const auto point =
        static_cast<std::size_t>(std::ranges::upper_bound(frequencies, frequency) - frequencies.begin()) - 1;
    if (frequency == frequencies[point])
        return s[point * entries() + entry];
    return Stretch(*this, entry, point)
        .at((frequency - frequencies[point]) / (frequencies[point + 1] - frequencies[point]));
}

Complex NetworkData::slopeAt(double frequency, std::size_t entry) const
{
    if (!covers(frequency) || frequencies.size() < 2)
        return Complex(undefined);
    const auto above = std::ranges::upper_bound(frequencies, frequency * (1 + frequencyTolerance));
    const auto point =
        std::clamp<std::size_t>(static_cast<std::size_t>(above - frequencies.begin()), 1, frequencies.size() - 1) - 1;
    const double width = frequencies[point + 1] - frequencies[point];
    const Complex slope = Stretch(*this, entry, point).slopeAt((frequency - frequencies[point]) / width);
    if (point == 0 || frequency > frequencies[point] * (1 + frequencyTolerance))
        return slope;
    // The weights of a parabola through the three points.
    const double widthBefore = frequencies[point] - frequencies[point - 1];
    return (slope * widthBefore + Stretch(*this, entry, point - 1).slopeAt(1) * width) / (widthBefore + width);
}

DataArc arcAt(const NetworkData& data, std::size_t entry, double frequency)
{
    const std::vector<double>& listed = data.frequencies;
    const auto above = static_cast<std::size_t>(std::ranges::upper_bound(listed, frequency) - listed.begin());
    DataArc single{.start = frequency, .stop = frequency, .origin = frequency};
    if (above > 0 && listed[above - 1] == frequency) {
        single.from = data.s[(above - 1) * data.entries() + entry];
        return single;
    }
    if (above > 0 && above < listed.size()) {
        const double start = listed[above - 1] * (1 + 2 * frequencyTolerance);
        const double stop = listed[above] * (1 - 2 * frequencyTolerance);
        if (frequency >= start && frequency <= stop)
            return Stretch(data, entry, above - 1).arc(start, stop);
    }
    single.from = data.at(frequency, entry);
    return single;
}

DataArc slopeArcAt(const NetworkData& data, std::size_t entry, double frequency)
{
    DataArc arc = arcAt(data, entry, frequency);
    const Complex spin(0, arc.turn);
    const bool isSingle = arc.perHertz == 0;
    arc.from = isSingle ? data.slopeAt(frequency, entry) : (arc.step + spin * arc.from) * arc.perHertz;
    arc.step *= spin * arc.perHertz;
    return arc;
}

QString NetworkData::name() const
{
    static const QRegularExpression separator(R"([/\\])");
    return file.section(separator, -1);
}

QString NetworkData::rangeText() const
{
    const QString first = formatEngineering(frequencies.front(), "Hz", 12);
    return frequencies.size() == 1 ? first
                                   : Tr::tr("%1 to %2").arg(first, formatEngineering(frequencies.back(), "Hz", 12));
}

} // namespace scatterflow
