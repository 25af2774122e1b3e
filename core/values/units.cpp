#include "core/values/units.h"

#include "core/values/complex.h"

#include <array>

namespace scatterflow {
namespace {

struct Spelling {
    QStringView text; ///< In lower case
    Quantity quantity;
    long double factor = 1;
    bool takesPrefix = false;
};

constexpr auto spellings = std::to_array<Spelling>({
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
});

std::optional<int> prefixPower(const QString& prefix)
{
    if (prefix == u"M" || prefix.compare(u"meg", Qt::CaseInsensitive) == 0)
        return 6;
    if (prefix.size() != 1)
        return std::nullopt;
    constexpr QStringView letters = u"fpnuµμmkgt";
    constexpr std::array powers{-15, -12, -9, -6, -6, -6, -3, 3, 9, 12};
    const qsizetype index = letters.indexOf(prefix.front().toLower());
    return index < 0 ? std::nullopt : std::optional(powers.at(static_cast<std::size_t>(index)));
}

std::optional<int> prefixPowerBefore(const QString& prefix, const QString& unit, Quantity quantity)
{
    if (prefix.isEmpty())
        return 0;
    const QString lower = prefix.toLower();
    if (quantity == Quantity::Length && lower == u"c")
        return -2;
    if (lower == u"m") {
        // Nobody means millihertz by "mhz", or megametres and megahenries by "MM" and "MH".
        if (quantity == Quantity::Frequency)
            return prefix + unit == u"mHz" ? -3 : 6;
        if (quantity != Quantity::Impedance && unit != u"S")
            return -3;
    }
    return prefixPower(prefix);
}

} // namespace

std::optional<Unit> parseUnit(const QString& word)
{
    if (const auto power = prefixPower(word); power && word != u"F")
        return Unit{.powerOfTen = *power, .quantity = std::nullopt};
    for (const Spelling& spelling : spellings) {
        const QString unit = word.right(spelling.text.size());
        const QString prefix = word.chopped(unit.size());
        if (unit.toLower() != spelling.text || (!prefix.isEmpty() && !spelling.takesPrefix))
            continue;
        if (const auto power = prefixPowerBefore(prefix, unit, spelling.quantity))
            return Unit{*power, spelling.factor, unit == u"S" ? Quantity::Admittance : spelling.quantity};
    }
    return std::nullopt;
}

} // namespace scatterflow
