// Builds S-matrices from named columns of numbers, as all formats but Touchstone hold them.
#pragma once

#include "core/io/touchstone_body.h"

namespace scatterflow::touchstone {

/// What a column is a part of.
struct Entry {
    enum class Kind { S, Z, Y, MixedMode, PortImpedance };

    Kind kind = Kind::S;
    std::size_t row = 0; ///< From 1. For a port impedance this is the port, or 0 for all of them
    std::size_t column = 0;
    std::pair<char16_t, char16_t> modes{}; ///< For a mixed-mode entry: d, c or s, of its row and its column

    auto operator<=>(const Entry&) const = default;
};

enum class Part {
    Real,
    Imaginary,
    Linear,
    Decibels,
    Mag,       ///< Linear by custom, but in dB where it is negative
    Magnitude, ///< Linear or in dB
    Loss,      ///< In dB, as a return loss
    Vswr,
    Degrees,
    Radians,
    Angle, ///< Without a unit
    Whole  ///< No part is named, so the cells should be complex numbers
};

/// The words in a column's name that are neither its entry nor its part.
struct Qualifiers {
    double scale = 1;       ///< Of a unit such as % or mrad
    QString unknown{};      ///< What stands like a unit or a function, and is not understood. No such column is used
    QString label{};        ///< What seems to name the trace
    bool mayBeGain = false; ///< Whether a magnitude above 1 is more likely in dB
    QString variant{};      ///< The values of a simulator's design variables

    bool operator==(const Qualifiers&) const = default;
};

struct Column {
    Entry entry;
    Part part = Part::Whole;
    QString name; ///< As in the file
    std::size_t line = 0;
    std::vector<double> values{};
    Qualifiers qualifiers{};
};

/// Columns over one list of frequencies.
struct Table {
    std::vector<double> frequencies;
    std::vector<std::uint32_t> lines; ///< Of each frequency
    std::vector<Column> columns;
    std::vector<double> references; ///< One, one for each port, or none if the file does not say
    std::vector<NoisePoint> noise{};
    QString fault{}; ///< The refusal of a setting above the data, which a lenient reading skips
};

/// Joins the columns of a further block or package to the first. Leaves them out, with a warning, if their frequencies
/// are others.
void joinTable(Table& first, Table further, Problems& warnings);

/// Takes S-parameters, or else Z or Y in ohms and siemens, or else mixed-mode ones. Whatever has to be assumed gets a
/// warning, after the given ones. Throws InputError.
[[nodiscard]] Body networkOf(const Table& table, Problems warnings, const ReadingOptions& options);

/// The refusal of a unit or a qualifier.
[[nodiscard]] QString notUnderstood(const QString& word, const QString& whole, std::size_t line);
void warnOfFurtherSweep(Problems& warnings, const QString& variable, std::size_t line);

} // namespace scatterflow::touchstone
