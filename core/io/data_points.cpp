#include "core/io/data_points.h"

#include "core/io/touchstone_point.h"
#include "core/limits.h"
#include "core/tr.h"

#include <numeric>
#include <utility>

namespace scatterflow::touchstone {
namespace {

QString nameOfWaves(WaveDefinition waves)
{
    if (waves == WaveDefinition::Power)
        return Tr::tr("power waves");
    return waves == WaveDefinition::Pseudo ? Tr::tr("pseudo waves") : Tr::tr("travelling waves");
}

} // namespace

void addWarning(Problems& warnings, std::size_t line, const QString& cause)
{
    warnings.push_back({.severity = Problem::Severity::Warning, .cause = line > 0 ? atLine(line, cause) : cause});
}

void addWarningUnlessMany(Problems& warnings, std::size_t line, const QString& cause)
{
    constexpr std::size_t enough = 10;
    if (warnings.size() < enough)
        addWarning(warnings, line, cause);
}

double checkedFrequency(double hertz, std::size_t line)
{
    if (!(hertz >= 0 && hertz < 1e100))
        refuseLine(line, Tr::tr("the frequency is negative, undefined or too large"));
    return hertz + 0.0;
}

void requireRoomFor(std::size_t entries, std::size_t line)
{
    if (entries > limits::resultEntries)
        refuseLine(line, Tr::tr("the data pass the limit of %1 for ports² × points").arg(limits::resultEntries));
}

bool isReference(double ohms)
{
    return ohms >= 1e-12 && ohms <= 1e12;
}

Complex fromPair(double first, double second, ComplexStyle style)
{
    if (style == ComplexStyle::RealImaginary)
        return {first, second};
    return fromPolar(style == ComplexStyle::DecibelAngle ? std::exp(first * (std::numbers::ln10 / 20)) : first, second);
}

void requireFinite(Complex entry, std::size_t row, std::size_t column, std::size_t line)
{
    if (!(std::abs(entry.real()) + std::abs(entry.imag()) < 1e100))
        refuseLine(line,
                   Tr::tr("the entry in row %1 and column %2 is undefined or too large").arg(row + 1).arg(column + 1));
}

bool areRealConstants(std::span<const Complex> impedances, std::size_t ports)
{
    for (std::size_t i = 0; i < impedances.size(); ++i) {
        const double first = impedances[i % ports].real();
        if (impedances[i] != first || !isReference(first))
            return false;
    }
    return true;
}

void adoptImpedances(Body& body, std::span<const Complex> impedances, WaveDefinition waves)
{
    NetworkData& data = body.data;
    const std::size_t ports = data.ports();
    Q_ASSERT(impedances.size() == data.frequencies.size() * ports);
    const bool fixed = areRealConstants(impedances, ports);
    for (std::size_t port = 0; port < ports; ++port)
        data.references[port] = fixed ? impedances[port].real() : 50;
    if (fixed)
        return;
    for (std::size_t point = 0; point < data.frequencies.size(); ++point) {
        if (!renormalise(std::span(data.s).subspan(point * data.entries(), data.entries()),
                         impedances.subspan(point * ports, ports), data.references, waves))
            throw InputError(Tr::tr("the port impedances at %1 cannot be converted to 50 Ω")
                                 .arg(formatEngineering(data.frequencies[point], "Hz", 9)));
    }
    addWarning(body.warnings, 0,
               Tr::tr("the port impedances are complex or change with frequency, so the data were read as %1 and "
                      "converted to 50 Ω")
                   .arg(nameOfWaves(waves)));
}

void sortPoints(Body& body, std::span<const std::uint32_t> lines)
{
    NetworkData& data = body.data;
    Q_ASSERT(lines.size() == data.frequencies.size());
    if (std::ranges::adjacent_find(data.frequencies, std::greater_equal<>()) == data.frequencies.end())
        return;
    const std::vector<double> frequencies = std::exchange(data.frequencies, {});
    const std::vector<Complex> s = std::exchange(data.s, {});
    if (const auto falls = std::ranges::is_sorted_until(frequencies); falls != frequencies.end())
        addWarning(body.warnings, lines[static_cast<std::size_t>(falls - frequencies.begin())],
                   Tr::tr("the frequencies do not rise, so the points were sorted"));
    std::vector<std::uint32_t> order(frequencies.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t point) { return frequencies[point]; });
    data.s.reserve(s.size());
    std::optional<std::uint32_t> repeated;
    for (const std::uint32_t point : order) {
        if (data.frequencies.empty() || frequencies[point] > data.frequencies.back()) {
            const std::span matrix = std::span(s).subspan(point * data.entries(), data.entries());
            data.frequencies.push_back(frequencies[point]);
            data.s.insert(data.s.end(), matrix.begin(), matrix.end());
        } else if (!repeated) {
            repeated = point;
        }
    }
    if (repeated)
        addWarning(body.warnings, lines[*repeated],
                   Tr::tr("the frequency %1 is repeated; of each repeated frequency, the first point counts")
                       .arg(formatEngineering(frequencies[*repeated], "Hz", 9)));
}

void DataReader::reportProgress()
{
    constexpr std::size_t bytesPerReport = 1U << 20U;
    if (m_scanner.bytesRead() < m_reported + bytesPerReport)
        return;
    m_reported = m_scanner.bytesRead();
    if (m_options.progress)
        m_options.progress(std::min(1.0, static_cast<double>(m_reported) / static_cast<double>(m_bytes)));
    m_stopped = m_options.stop.stop_requested();
}

} // namespace scatterflow::touchstone
