#include "core/values/units.h"

#include "core/values/complex.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace scatterflow {
namespace {

struct UnitSpelling {
    QStringView text; ///< In lower case
    Quantity quantity;
    Extended factor = 1;
    bool takesPrefix = false;
};

constexpr auto spellings = std::to_array<UnitSpelling>({
    {u"ω", Quantity::Impedance, 1, true}, // Both the Greek capital and the ohm sign have this lower case.
    {u"ohm", Quantity::Impedance, 1, true},
    {u"ohms", Quantity::Impedance, 1, true},
    {u"r", Quantity::Impedance, 1, true},
    {u"hz", Quantity::Frequency, 1, true},
    {u"h", Quantity::Inductance, 1, true},
    {u"f", Quantity::Capacitance, 1, true},
    {u"s", Quantity::Time, 1, true},
    {u"m", Quantity::Length, 1, true},
    {u"mil", Quantity::Length, 25.4e-6L},
    {u"mils", Quantity::Length, 25.4e-6L},
    {u"in", Quantity::Length, 0.0254L},
    {u"inch", Quantity::Length, 0.0254L},
    {u"inches", Quantity::Length, 0.0254L},
    {u"ft", Quantity::Length, 0.3048L},
    {u"°", Quantity::Angle},
    {u"º", Quantity::Angle},
    {u"deg", Quantity::Angle},
    {u"degree", Quantity::Angle},
    {u"degrees", Quantity::Angle},
    {u"rad", Quantity::Angle, 180 / pi},
    {u"λ", Quantity::Angle, 360},
    {u"lambda", Quantity::Angle, 360},
    {u"db", Quantity::Level},
    {u"np", Quantity::Level, 1 / nepersPerDecibel},
    {u"%", Quantity::Number, 0.01L},
    {u"hertz", Quantity::Frequency, 1, true},
    {u"henry", Quantity::Inductance, 1, true},
    {u"henrys", Quantity::Inductance, 1, true},
    {u"henries", Quantity::Inductance, 1, true},
    {u"farad", Quantity::Capacitance, 1, true},
    {u"farads", Quantity::Capacitance, 1, true},
    {u"siemens", Quantity::Admittance, 1, true},
    {u"mho", Quantity::Admittance, 1, true},
    {u"mhos", Quantity::Admittance, 1, true},
    {u"sec", Quantity::Time, 1, true},
    {u"second", Quantity::Time, 1, true},
    {u"seconds", Quantity::Time, 1, true},
    {u"sekunde", Quantity::Time, 1, true},
    {u"sekunden", Quantity::Time, 1, true},
    {u"meter", Quantity::Length, 1, true},
    {u"meters", Quantity::Length, 1, true},
    {u"metre", Quantity::Length, 1, true},
    {u"metres", Quantity::Length, 1, true},
    {u"metern", Quantity::Length, 1, true},
    {u"micron", Quantity::Length, 1e-6L},
    {u"microns", Quantity::Length, 1e-6L},
    {u"thou", Quantity::Length, 25.4e-6L},
    {u"zoll", Quantity::Length, 0.0254L},
    {u"foot", Quantity::Length, 0.3048L},
    {u"feet", Quantity::Length, 0.3048L},
    {u"fuß", Quantity::Length, 0.3048L},
    {u"fuss", Quantity::Length, 0.3048L},
    {u"˚", Quantity::Angle},
    {u"grad", Quantity::Angle},
    {u"radian", Quantity::Angle, 180 / pi},
    {u"radians", Quantity::Angle, 180 / pi},
    {u"radiant", Quantity::Angle, 180 / pi},
    {u"wavelength", Quantity::Angle, 360},
    {u"wavelengths", Quantity::Angle, 360},
    {u"wellenlänge", Quantity::Angle, 360},
    {u"wellenlängen", Quantity::Angle, 360},
    {u"decibel", Quantity::Level},
    {u"decibels", Quantity::Level},
    {u"dezibel", Quantity::Level},
    {u"neper", Quantity::Level, 1 / nepersPerDecibel},
    {u"nepers", Quantity::Level, 1 / nepersPerDecibel},
    {u"percent", Quantity::Number, 0.01L},
    {u"prozent", Quantity::Number, 0.01L},
    {u"v", Quantity::Voltage, 1, true},
    {u"volt", Quantity::Voltage, 1, true},
    {u"volts", Quantity::Voltage, 1, true},
    {u"a", Quantity::Current, 1, true},
    {u"w", Quantity::Power, 1, true},
    {u"watt", Quantity::Power, 1, true},
    {u"watts", Quantity::Power, 1, true},
    {u"dbm", Quantity::PowerLevel},
});

struct PrefixWord {
    QStringView text;
    int powerOfTen;
};

constexpr auto prefixWords = std::to_array<PrefixWord>({{u"femto", -15},
                                                        {u"pico", -12},
                                                        {u"piko", -12},
                                                        {u"nano", -9},
                                                        {u"micro", -6},
                                                        {u"mikro", -6},
                                                        {u"milli", -3},
                                                        {u"kilo", 3},
                                                        {u"meg", 6},
                                                        {u"mega", 6},
                                                        {u"giga", 9},
                                                        {u"tera", 12}});

bool isSpelt(QStringView word, QStringView lowerCase)
{
    return std::ranges::equal(word, lowerCase, {}, [](QChar c) { return c.toLower(); });
}

std::optional<int> prefixPower(QStringView prefix)
{
    if (prefix.size() != 1) {
        const auto* found =
            std::ranges::find_if(prefixWords, [&](const PrefixWord& word) { return isSpelt(prefix, word.text); });
        return found == prefixWords.end() ? std::nullopt : std::optional(found->powerOfTen);
    }
    if (prefix.front() == u'M')
        return 6;
    constexpr std::u16string_view letters = u"fpnuµμmkgt";
    constexpr std::array powers{-15, -12, -9, -6, -6, -6, -3, 3, 9, 12};
    const std::size_t index = letters.find(prefix.front().toLower().unicode());
    return index == std::u16string_view::npos ? std::nullopt : std::optional(powers.at(index));
}

std::optional<int> prefixPowerBefore(QStringView prefix, QStringView unit, Quantity quantity)
{
    if (prefix.isEmpty())
        return 0;
    if (quantity == Quantity::Length &&
        (isSpelt(prefix, u"c") || isSpelt(prefix, u"centi") || isSpelt(prefix, u"zenti")))
        return -2;
    if (quantity == Quantity::Impedance && isSpelt(prefix, u"kil"))
        return 3; // As in "kilohm"
    if (isSpelt(prefix, u"m")) {
        // Nobody means millihertz by "mhz", or megametres and megahenries by "MM" and "MH".
        if (quantity == Quantity::Frequency)
            return prefix == u"m" && (unit == u"Hz" || unit == u"Hertz") ? -3 : 6;
        if (quantity != Quantity::Impedance && quantity != Quantity::Admittance && quantity != Quantity::Power)
            return -3;
    }
    return prefixPower(prefix);
}

} // namespace

std::optional<Unit> unitNamed(QStringView word)
{
    if (word.isEmpty())
        return std::nullopt;
    if (const auto power = prefixPower(word); power && word != u"F")
        return Unit{.powerOfTen = *power, .quantity = std::nullopt};
    const QChar last = word.back().toLower();
    for (const UnitSpelling& spelling : spellings) {
        if (spelling.text.back() != last)
            continue;
        const QStringView unit = word.right(spelling.text.size());
        const QStringView prefix = word.chopped(unit.size());
        if (!isSpelt(unit, spelling.text) || unit == u"a" || (!prefix.isEmpty() && !spelling.takesPrefix))
            continue;
        const Quantity quantity = unit == u"S" ? Quantity::Admittance : spelling.quantity;
        if (const auto power = prefixPowerBefore(prefix, unit, quantity))
            return Unit{*power, spelling.factor, quantity};
    }
    return std::nullopt;
}

std::optional<Unit> parseUnit(const QString& word)
{
    return unitNamed(word);
}

} // namespace scatterflow
