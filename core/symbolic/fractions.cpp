#include "core/symbolic/fractions.h"

#include "core/values/format.h"

namespace scatterflow {
namespace {

std::optional<Formula> writeSize(long double size, Numerals preferred)
{
    const bool isShort = asDecimal(size, 6) && size < 1e6L && size > 1e-4L;
    const std::optional<SmallFraction> fraction = asSmallFraction(size);
    if (isShort && (preferred == Numerals::Decimals || !fraction))
        return Formula::number(static_cast<double>(size));
    if (fraction)
        return fraction->written();
    if (const std::optional<SmallFraction> square = asSmallFraction(size * size); square && square->top <= 1000)
        return Formula::root(SmallFraction{square->top}.written()) /
               Formula::root(SmallFraction{square->bottom}.written());
    if (const std::optional<SmallFraction> halfTurns = asSmallFraction(size / pi); halfTurns && halfTurns->top <= 1000)
        return halfTurns->written() * Formula::pi();
    return std::nullopt;
}

} // namespace

Formula SmallFraction::written() const
{
    return Formula::number(static_cast<double>(top)) / Formula::number(static_cast<double>(bottom));
}

std::optional<SmallFraction> asSmallFraction(long double number)
{
    constexpr long largestDenominator = 720;
    constexpr long double rounding = std::max(1e-17L, 8 * std::numeric_limits<long double>::epsilon());
    for (long denominator = 1; denominator <= largestDenominator && std::abs(number) < 1e9L; ++denominator) {
        const long double numerator = number * static_cast<long double>(denominator);
        if (std::abs(numerator - std::round(numerator)) <= rounding * std::abs(numerator))
            return SmallFraction{std::lround(numerator), denominator};
    }
    return std::nullopt;
}

std::optional<std::pair<long, int>> asDecimal(long double number, int digits)
{
    if (number == 0 || !(std::abs(number) < 1e100L && std::abs(number) > 1e-100L))
        return number == 0 ? std::optional(std::pair(0L, 0)) : std::nullopt;
    int exponent = static_cast<int>(std::floor(std::log10(std::abs(number)))) - digits + 1;
    const long double scaled = number / std::pow(10.0L, exponent);
    if (std::abs(scaled - std::round(scaled)) > std::numeric_limits<double>::epsilon() * std::abs(scaled))
        return std::nullopt;
    long whole = std::lround(scaled);
    for (; whole % 10 == 0; whole /= 10)
        ++exponent;
    return std::pair(whole, exponent);
}

std::optional<Formula> writeNumber(const Precise& number, Numerals preferred)
{
    if (!isFinite(number) || (number.real() != 0 && number.imag() != 0))
        return std::nullopt;
    const long double part = number.real() + number.imag();
    const std::optional<Formula> size = writeSize(std::abs(part), preferred);
    if (!size)
        return std::nullopt;
    const Formula whole = number.imag() == 0 ? *size : Formula::imaginary() * *size;
    return part < 0 ? -whole : whole;
}

Formula inDecimals(const Complex& value, int digits)
{
    const auto part = [&](double number) {
        return Formula::number(
            std::abs(number) < noiseFloor * std::abs(value) ? 0 : QString::number(number, 'g', digits).toDouble());
    };
    return part(value.real()) + part(value.imag()) * Formula::imaginary();
}

} // namespace scatterflow
