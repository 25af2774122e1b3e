#include "core/time/data_reach.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

double longestTimeOf(const NetworkData& data, double band)
{
    const std::vector<double>& f = data.frequencies;
    double widest = f[1] - f[0];
    for (std::size_t point = 1; point < f.size() && f[point - 1] < band; ++point)
        widest = std::max(widest, f[point] - f[point - 1]);
    return 0.5 / widest;
}

/// One entry below the data, fitted to their first point and to one at about twice its frequency.
class LowEnd {
public:
    LowEnd(const NetworkData& data, std::size_t entry) : m_first(data.frequencies.front())
    {
        const std::vector<double>& f = data.frequencies;
        const auto valueAt = [&](std::size_t point) { return data.s[point * data.entries() + entry]; };
        std::size_t second = 0;
        while (second + 1 < f.size() && f[second] < 1.99 * m_first) {
            ++second;
            m_turn += std::arg(valueAt(second) * std::conj(valueAt(second - 1)));
        }
        const double ratio = f[second] / m_first;
        m_turn /= ratio - 1;
        m_near = valueAt(0) * std::polar(1.0, -m_turn);
        const Complex far = valueAt(second) * std::polar(1.0, -m_turn * ratio);
        // Over less than that, a curvature would be mostly noise.
        if (ratio > 1.5)
            m_bend = Complex(far.real() - m_near.real(), far.imag() / ratio - m_near.imag()) / (ratio * ratio - 1);
        const auto third = static_cast<std::size_t>(std::ranges::lower_bound(f, 1.49 * f[second]) - f.begin());
        if (third == f.size())
            return;
        const double x = f[third] / m_first;
        const Complex last = valueAt(third) * std::polar(1.0, -m_turn * x);
        const Complex between =
            m_near + (Complex(last.real(), last.imag() / x) - m_near) * ((ratio * ratio - 1) / (x * x - 1));
        m_misfit = std::abs(Complex(between.real(), between.imag() * ratio) - far);
    }

    /// It gets no gain that the first point has not.
    [[nodiscard]] Complex at(double frequency) const
    {
        const double x = frequency / m_first;
        const Complex fitted = m_near + m_bend * (x * x - 1);
        const Complex value(fitted.real(), fitted.imag() * x);
        const double most = std::max(1.0, std::abs(m_near));
        return value * std::polar(most / std::max(most, std::abs(value)), m_turn * x);
    }

    /// How far the same law, laid through the first point and one at three times its frequency, misses the one between.
    [[nodiscard]] double misfit() const { return m_misfit; }
    [[nodiscard]] double turn() const { return m_turn; }

private:
    double m_first;
    double m_turn = 0; ///< Of the phase by the delay, from 0 Hz to the first point
    Complex m_near;
    Complex m_bend;
    double m_misfit = 0;
};

/// About how long the extrapolation keeps the step's level within 0.01.
double longestSureTimeOf(const NetworkData& data)
{
    double misfit = 0;
    for (std::size_t entry = 0; entry < data.entries() && data.frequencies.front() > 0; ++entry) {
        const LowEnd end(data, entry);
        misfit = std::max(misfit, end.misfit() / std::max(1.0, std::abs(data.s[entry])));
    }
    return misfit > 0 ? 0.01 / (8 * misfit * data.frequencies.front()) : std::numeric_limits<double>::infinity();
}

std::shared_ptr<const NetworkData> fromZero(const NetworkData& data)
{
    std::vector<LowEnd> ends;
    double turn = 0;
    for (std::size_t entry = 0; entry < data.entries(); ++entry)
        turn = std::max(turn, std::abs(ends.emplace_back(data, entry).turn()));
    const int added = static_cast<int>(std::min(16 + 4 * turn, 2000.0));
    NetworkData extended;
    extended.file = data.file;
    extended.references = data.references;
    for (int point = 0; point < added; ++point) {
        const double frequency = extended.frequencies.emplace_back(data.frequencies.front() * point / added);
        for (const LowEnd& end : ends)
            extended.s.push_back(end.at(frequency));
    }
    extended.frequencies.insert(extended.frequencies.end(), data.frequencies.begin(), data.frequencies.end());
    extended.s.insert(extended.s.end(), data.s.begin(), data.s.end());
    extended.survey();
    return std::make_shared<const NetworkData>(std::move(extended));
}

} // namespace

double highestDataFrequency(const Netlist& netlist)
{
    double highest = std::numeric_limits<double>::infinity();
    for (const auto& [block, data] : netlist.tables) {
        if (data->frequencies.size() < 2)
            throw InputError(netlist.pathOf(block) + ": " + Tr::tr("data of one frequency say nothing about time"));
        highest = std::min(highest, data->frequencies.back());
    }
    return highest;
}

double longestDataTime(const Netlist& netlist, double band)
{
    double longest = std::numeric_limits<double>::infinity();
    for (const BlockTable& table : netlist.tables)
        longest = std::min(longest, longestTimeOf(*table.data, band));
    return longest;
}

Problems beyondData(const Netlist& netlist, const TimeWindow& window)
{
    const auto hertz = [](double frequency) { return formatEngineering(frequency, "Hz"); };
    const auto seconds = [](double time) { return formatEngineering(time, "s", 3); };
    Problems warnings;
    for (const BlockTable& table : netlist.tables) {
        const auto warn = [&](const QString& cause) {
            warnings.push_back({Problem::Severity::Warning, {netlist.pathOf(table.block)}, {}, cause});
        };
        const double first = table.data->frequencies.front();
        const double last = table.data->frequencies.back();
        if (window.rise * last < 0.995)
            warn(Tr::tr("its data end at %1, so they carry a rise time of %2 or more; a shorter one makes ripples that "
                        "are not real")
                     .arg(hertz(last), seconds(1 / last)));
        const double longest = longestTimeOf(*table.data, 1 / window.rise);
        if (window.stop > 1.005 * longest)
            warn(Tr::tr("its data are up to %1 apart, so they carry a length of %2 or less; later echoes are lost or "
                        "out of place")
                     .arg(hertz(0.5 / longest), seconds(longest)));
        else if (window.stop * first > 0.505)
            warn(Tr::tr("its data start only at %1, so they carry a length of %2 or less; after that the step's level "
                        "rests on the extrapolation")
                     .arg(hertz(first), seconds(0.5 / first)));
        else if (const double sure = longestSureTimeOf(*table.data); window.stop > sure)
            warn(Tr::tr("its data still change fast where they start, at %1, so after about %2 the step's level rests "
                        "on an unsure extrapolation")
                     .arg(hertz(first), formatEngineering(sure, "s", 2)));
    }
    return warnings;
}

QStringList extendDataToZero(Netlist& netlist)
{
    QStringList notes;
    // The old ones stay alive until all that point at them have been met.
    const std::vector<std::shared_ptr<const NetworkData>> tables = netlist.tape.tables();
    std::map<const NetworkData*, std::shared_ptr<const NetworkData>> extended;
    for (auto& [block, data] : netlist.tables) {
        if (data->frequencies.front() == 0)
            continue;
        if (!extended.contains(data)) {
            extended[data] = fromZero(*data);
            notes << Tr::tr(
                         "%1: below %2 its data are extrapolated to 0 Hz, with their delay, a real part even in f and "
                         "an imaginary part odd in f")
                         .arg(netlist.pathOf(block), formatEngineering(data->frequencies.front(), "Hz"));
        }
        data = extended[data].get();
    }
    for (std::size_t index = 0; index < tables.size(); ++index) {
        if (const auto found = extended.find(tables[index].get()); found != extended.end())
            netlist.tape.replaceTable(index, found->second);
    }
    return notes;
}

} // namespace scatterflow
