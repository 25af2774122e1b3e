// What the readers of all data formats do alike: check, sort and renormalise points, warn, and report progress.
#pragma once

#include "core/io/touchstone_body.h"
#include "core/values/conversions.h"

namespace scatterflow::touchstone {

/// `line` is 0 for a warning about the whole file.
void addWarning(Problems& warnings, std::size_t line, const QString& cause);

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

/// Tells the caller of a reader how far it has come, about once a megabyte.
class ReadingProgress {
public:
    ReadingProgress(const ReadingOptions& options, std::size_t bytes) : m_options(options), m_bytes(bytes) {}

    void reach(const LineScanner& scanner);
    [[nodiscard]] bool isStopped() const { return m_stopped; }

private:
    const ReadingOptions& m_options;
    std::size_t m_bytes;
    std::size_t m_reported = 0;
    bool m_stopped = false;
};

} // namespace scatterflow::touchstone
