// Turns the numbers of one point of a Touchstone file into a single-ended S-matrix.
#pragma once

#include "core/io/touchstone_header.h"
#include "core/values/conversions.h"
#include "core/values/mixed_modes.h"

namespace scatterflow::touchstone {

/// A magnitude and an angle in degrees. Multiples of 90° come out exact.
[[nodiscard]] Complex fromPolar(double magnitude, double degrees);

class PointDecoder {
public:
    /// Throws InputError if the header does not fit this many ports.
    PointDecoder(const Header& header, std::size_t ports);

    /// How many numbers follow a point's frequency.
    [[nodiscard]] std::size_t numbers() const { return 2 * m_places.size(); }
    [[nodiscard]] const std::vector<double>& references() const { return m_references; }
    /// Empty for a file of single-ended parameters.
    [[nodiscard]] PortPairs pairs() const;
    /// Fills `s` row by row. Throws InputError that names `line`.
    void decode(std::span<const double> values, std::span<Complex> s, std::size_t line) const;

private:
    void readModes();

    const Header& m_header;
    std::size_t m_ports;
    std::vector<std::pair<std::size_t, std::size_t>> m_places; ///< The row and column of each pair of numbers
    std::vector<double> m_references;
    std::vector<double> m_rowReferences; ///< Of the file's rows, which may be modes
    std::vector<Given> m_given;          ///< Empty for S-parameters
    std::vector<PortMode> m_modes;
};

} // namespace scatterflow::touchstone
