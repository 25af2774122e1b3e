#include "core/values/quantity.h"

#include "core/tr.h"

#include <QStringList>

#include <algorithm>
#include <array>
#include <cmath>

namespace scatterflow {
namespace {

struct QuantityFacts {
    Quantity quantity;
    Dimension dimension;
    const char* unit;
    const char* name;
    const char* example;
};

constexpr std::array<QuantityFacts, 23> quantityFacts{{
    {Quantity::Number, {}, "", QT_TRANSLATE_NOOP("scatterflow::Tr", "a plain number"), "2"},
    {Quantity::Any, {}, "", QT_TRANSLATE_NOOP("scatterflow::Tr", "a value"), "30 mm"},
    {Quantity::Ratio, {}, "", QT_TRANSLATE_NOOP("scatterflow::Tr", "a wave ratio"), "0.5∠30°"},
    {Quantity::Impedance, {.ohm = 1}, "Ω", QT_TRANSLATE_NOOP("scatterflow::Tr", "an impedance"), "50 Ω"},
    {Quantity::Admittance, {.ohm = -1}, "S", QT_TRANSLATE_NOOP("scatterflow::Tr", "an admittance"), "20 mS"},
    {Quantity::Inductance,
     {.ohm = 1, .second = 1},
     "H",
     QT_TRANSLATE_NOOP("scatterflow::Tr", "an inductance"),
     "10 nH"},
    {Quantity::Capacitance,
     {.ohm = -1, .second = 1},
     "F",
     QT_TRANSLATE_NOOP("scatterflow::Tr", "a capacitance"),
     "2 pF"},
    {Quantity::Frequency, {.second = -1}, "Hz", QT_TRANSLATE_NOOP("scatterflow::Tr", "a frequency"), "1 GHz"},
    {Quantity::Time, {.second = 1}, "s", QT_TRANSLATE_NOOP("scatterflow::Tr", "a time"), "1 ns"},
    {Quantity::Length, {.metre = 1}, "m", QT_TRANSLATE_NOOP("scatterflow::Tr", "a length"), "30 mm"},
    {Quantity::Angle, {.degree = 1}, "°", QT_TRANSLATE_NOOP("scatterflow::Tr", "an angle"), "90°"},
    {Quantity::Level, {.decibel = 1}, "dB", QT_TRANSLATE_NOOP("scatterflow::Tr", "a level"), "3 dB"},
    {Quantity::Attenuation,
     {.metre = -1, .decibel = 1},
     "dB/m",
     QT_TRANSLATE_NOOP("scatterflow::Tr", "a loss per length"),
     "0.5 dB/m"},
    {Quantity::ResistancePerLength,
     {.ohm = 1, .metre = -1},
     "Ω/m",
     QT_TRANSLATE_NOOP("scatterflow::Tr", "a resistance per length"),
     "2 Ω/m"},
    {Quantity::InductancePerLength,
     {.ohm = 1, .second = 1, .metre = -1},
     "H/m",
     QT_TRANSLATE_NOOP("scatterflow::Tr", "an inductance per length"),
     "250 nH/m"},
    {Quantity::ConductancePerLength,
     {.ohm = -1, .metre = -1},
     "S/m",
     QT_TRANSLATE_NOOP("scatterflow::Tr", "a conductance per length"),
     "1 mS/m"},
    {Quantity::CapacitancePerLength,
     {.ohm = -1, .second = 1, .metre = -1},
     "F/m",
     QT_TRANSLATE_NOOP("scatterflow::Tr", "a capacitance per length"),
     "100 pF/m"},
    {Quantity::Conductivity,
     {.ohm = -1, .metre = -1},
     "S/m",
     QT_TRANSLATE_NOOP("scatterflow::Tr", "a conductivity"),
     "58 MS/m"},
    {Quantity::Temperature, {.kelvin = 1}, "K", QT_TRANSLATE_NOOP("scatterflow::Tr", "a temperature"), "290 K"},
    {Quantity::Voltage, {.volt = 1}, "V", QT_TRANSLATE_NOOP("scatterflow::Tr", "a voltage"), "10 V"},
    {Quantity::Current, {.ohm = -1, .volt = 1}, "A", QT_TRANSLATE_NOOP("scatterflow::Tr", "a current"), "20 mA"},
    {Quantity::Power, {.ohm = -1, .volt = 2}, "W", QT_TRANSLATE_NOOP("scatterflow::Tr", "a power"), "10 mW"},
    {Quantity::PowerLevel,
     {.ohm = -1, .decibel = 1, .volt = 2},
     "dBm",
     QT_TRANSLATE_NOOP("scatterflow::Tr", "a power level"),
     "0 dBm"},
}};

const QuantityFacts& factsOf(Quantity quantity)
{
    return *std::ranges::find(quantityFacts, quantity, &QuantityFacts::quantity);
}

QString raisedUnit(const QString& unit, double exponent)
{
    if (exponent == 0.5)
        return u'√' + unit;
    if (exponent == 2 || exponent == 3)
        return unit + (exponent == 2 ? u'²' : u'³');
    return exponent == 1 ? unit : unit + u'^' + QString::number(exponent);
}

} // namespace

Dimension Dimension::times(const Dimension& other) const
{
    return {ohm + other.ohm,         second + other.second, metre + other.metre, degree + other.degree,
            decibel + other.decibel, kelvin + other.kelvin, volt + other.volt};
}

Dimension Dimension::toThe(double exponent) const
{
    return {ohm * exponent,     second * exponent, metre * exponent, degree * exponent,
            decibel * exponent, kelvin * exponent, volt * exponent};
}

Dimension dimensionOf(Quantity quantity)
{
    return factsOf(quantity).dimension;
}

std::optional<Quantity> quantityOf(const Dimension& dimension)
{
    const auto* facts = std::ranges::find(quantityFacts, dimension, &QuantityFacts::dimension);
    return facts == quantityFacts.end() ? std::nullopt : std::optional(facts->quantity);
}

QString unitOf(Quantity quantity)
{
    return factsOf(quantity).unit;
}

QString unitOfDimension(const Dimension& dimension)
{
    if (const std::optional<Quantity> quantity = quantityOf(dimension))
        return unitOf(*quantity);
    QStringList above;
    QStringList below;
    const auto add = [&](const QString& unit, double exponent) {
        if (exponent != 0)
            (exponent > 0 ? above : below) << raisedUnit(unit, std::abs(exponent));
    };
    add("V", dimension.volt);
    add(dimension.ohm > 0 ? "Ω" : "S", std::abs(dimension.ohm));
    add("°", dimension.degree);
    add("dB", dimension.decibel);
    add("K", dimension.kelvin);
    add("m", dimension.metre);
    // A level or an angle is rather taken per hertz than times a second.
    const bool inHertz = dimension.second > 0 ? dimension.degree > 0 || dimension.decibel > 0 : dimension.metre <= 0;
    add(inHertz ? "Hz" : "s", inHertz ? -dimension.second : dimension.second);
    below.prepend(above.isEmpty() ? "1" : above.join(u'·'));
    return below.join(u'/');
}

QString nameOf(Quantity quantity)
{
    return Tr::tr(factsOf(quantity).name);
}

QString adviceFor(Quantity quantity)
{
    return Tr::tr("enter %1 such as %2").arg(nameOf(quantity), factsOf(quantity).example);
}

} // namespace scatterflow
