// The kinds of quantity that a value can be, and the dimensions that tell them apart.
#pragma once

#include <QString>

#include <optional>

namespace scatterflow {

enum class Quantity {
    Any,   ///< A variable, which takes its kind from its own text
    Ratio, ///< A wave ratio, which may be typed in dB
    Number,
    Impedance,
    Admittance,
    Inductance,
    Capacitance,
    Frequency,
    Time,
    Length,
    Angle,       ///< In degrees
    Level,       ///< In dB
    Attenuation, ///< In dB/m
    ResistancePerLength,
    InductancePerLength,
    ConductancePerLength,
    CapacitancePerLength,
    Conductivity,
    Temperature, ///< In K
    Voltage,
    Current,
    Power,
    PowerLevel, ///< In dBm
};

/// The exponents of the base units.
struct Dimension {
    double ohm = 0;
    double second = 0;
    double metre = 0;
    double degree = 0;
    double decibel = 0;
    double kelvin = 0;
    double volt = 0;

    bool operator==(const Dimension&) const = default;
    [[nodiscard]] Dimension times(const Dimension& other) const;
    [[nodiscard]] Dimension toThe(double exponent) const;
};

[[nodiscard]] Dimension dimensionOf(Quantity quantity);
[[nodiscard]] std::optional<Quantity> quantityOf(const Dimension& dimension);
/// "Ω", "Hz", or nothing for a plain number.
[[nodiscard]] QString unitOf(Quantity quantity);
/// The same for any dimension, also one without a name: "Ω²", "dB/Hz".
[[nodiscard]] QString unitOfDimension(const Dimension& dimension);
/// "a capacitance"
[[nodiscard]] QString nameOf(Quantity quantity);
/// "enter a length such as 30 mm"
[[nodiscard]] QString adviceFor(Quantity quantity);

} // namespace scatterflow
