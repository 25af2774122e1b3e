#include "core/symbolic/fractions.h"

#include "core/values/format.h"

namespace scatterflow {
namespace {

std::optional<Formula> writeSize(Extended size, Numerals preferred)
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

std::optional<SmallFraction> asSmallFraction(Extended number)
{
    constexpr int largestDenominator = 720;
    constexpr Extended rounding = std::max(1e-17L, 8 * std::numeric_limits<Extended>::epsilon());
    for (int denominator = 1; denominator <= largestDenominator && std::abs(number) < 1e9L; ++denominator) {
        const Extended numerator = number * static_cast<Extended>(denominator);
        if (std::abs(numerator - std::round(numerator)) <= rounding * std::abs(numerator))
            return SmallFraction{std::llround(numerator), denominator};
    }
    return std::nullopt;
}

std::optional<std::pair<std::int64_t, int>> asDecimal(Extended number, int digits)
{
    if (number == 0 || !(std::abs(number) < 1e100L && std::abs(number) > 1e-100L))
        return number == 0 ? std::optional(std::pair<std::int64_t, int>()) : std::nullopt;
    int exponent = static_cast<int>(std::floor(std::log10(std::abs(number)))) - digits + 1;
    const Extended scaled = number / std::pow(10.0L, exponent);
    if (std::abs(scaled - std::round(scaled)) > std::numeric_limits<double>::epsilon() * std::abs(scaled))
        return std::nullopt;
    std::int64_t whole = std::llround(scaled);
    for (; whole % 10 == 0; whole /= 10)
        ++exponent;
    return std::pair(whole, exponent);
}

std::optional<Formula> writeNumber(const Precise& number, Numerals preferred)
{
    if (!isFinite(number) || (number.real() != 0 && number.imag() != 0))
        return std::nullopt;
    const Extended part = number.real() + number.imag();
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
