// What the readers of all data formats do alike: check, sort and renormalise points, warn, and report progress.
#pragma once

#include "core/io/touchstone_body.h"
#include "core/values/conversions.h"

#include <QRegularExpression>

namespace scatterflow::touchstone {

/// `line` is 0 for a warning about the whole file.
void addWarning(Problems& warnings, std::size_t line, const QString& cause);
/// For what a file may repeat without end: it is left out once there are ten warnings.
void addWarningUnlessMany(Problems& warnings, std::size_t line, const QString& cause);

[[nodiscard]] inline QRegularExpression caseless(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

/// Throws InputError for a frequency that cannot be one. Turns −0 into 0.
[[nodiscard]] double checkedFrequency(double hertz, std::size_t line);
/// Throws InputError beyond the limit.
void requireRoomFor(std::size_t entries, std::size_t line);
[[nodiscard]] bool isReference(double ohms);
/// The complex number that two numbers stand for.
[[nodiscard]] Complex fromPair(double first, double second, ComplexStyle style);
/// Throws InputError unless the entry is finite, with room to compute.
void requireFinite(Complex entry, std::size_t row, std::size_t column, std::size_t line);

/// Whether each port has one real value at all points.
[[nodiscard]] bool areRealConstants(std::span<const Complex> impedances, std::size_t ports);
/// `impedances` go point by point, and port by port within a point. If each port has one real value, those become the
/// references. Otherwise the data are converted to 50 Ω, with a warning.
void adoptImpedances(Body& body, std::span<const Complex> impedances, WaveDefinition waves);
/// Of points at the same frequency, the first one stays. `lines` tells where each point starts.
void sortPoints(Body& body, std::span<const std::uint32_t> lines);

/// The base of each format's reader: its place in the text, its refusals and its progress.
class DataReader {
public:
    DataReader(std::string_view text, const ReadingOptions& options)
        : m_scanner(text), m_options(options), m_bytes(text.size())
    {
    }

protected:
    [[noreturn]] void refuse(const QString& cause) const { refuseLine(m_scanner.line(), cause); }
    /// Tells the caller how far the scanner has come, about once a megabyte, and looks whether it wants a stop.
    void reportProgress();
    [[nodiscard]] bool isStopped() const { return m_stopped; }

    LineScanner m_scanner;
    const ReadingOptions& m_options;
    std::size_t m_bytes;

private:
    std::size_t m_reported = 0;
    bool m_stopped = false;
};

/// For InputFormat::readData.
template <typename Reader>
std::optional<Body> readWith(std::string_view text, const QString& /*file*/, const ReadingOptions& options)
{
    return Reader(text, options).read();
}

} // namespace scatterflow::touchstone
