// Builds S-matrices from named columns of numbers, as CSV and CITIfile hold them.
#pragma once

#include "core/io/touchstone_body.h"

namespace scatterflow::touchstone {

/// What a column is a part of.
struct Entry {
    enum class Kind { S, Z, Y, PortImpedance };

    Kind kind = Kind::S;
    std::size_t row = 0; ///< From 1. For a port impedance this is the port, or 0 for all of them
    std::size_t column = 0;

    auto operator<=>(const Entry&) const = default;
};

enum class Part {
    Real,
    Imaginary,
    Linear,
    Decibels,
    Mag,       ///< Linear by custom, but in dB where it is negative
    Magnitude, ///< Linear or in dB
    Degrees,
    Radians,
    Angle, ///< Without a unit
    Whole  ///< No part is named, so the cells should be complex numbers
};

struct Column {
    Entry entry;
    Part part = Part::Whole;
    QString name; ///< As in the file
    std::size_t line = 0;
    std::vector<double> values{};
};

/// Columns over one list of frequencies.
struct Table {
    std::vector<double> frequencies;
    std::vector<std::uint32_t> lines; ///< Of each frequency
    std::vector<Column> columns;
    std::vector<double> references; ///< One, one for each port, or none if the file does not say
};

/// Joins the columns of a further block or package to the first. Leaves them out, with a warning, if their frequencies
/// are others.
void joinTable(Table& first, Table further, Problems& warnings);

/// Takes S-parameters, or else Z or Y in ohms and siemens. Whatever has to be assumed gets a warning, after the given
/// ones. Throws InputError.
[[nodiscard]] Body networkOf(const Table& table, Problems warnings);

} // namespace scatterflow::touchstone
