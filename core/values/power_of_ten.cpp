#include "core/values/power_of_ten.h"

#include "core/tr.h"

#include <algorithm>

namespace scatterflow {
namespace {

/// The sign between a number and its 10. A printed one is ×, · or x.
enum class Times { None, Star, Printed };

Times takeTimes(Scanner& scanner)
{
    scanner.skipSpaces();
    const QChar sign = scanner.typed();
    if (scanner.peek() != u'*' && sign != u'x' && sign != u'X')
        return Times::None;
    scanner.skip();
    scanner.skipSpaces();
    return sign == u'*' ? Times::Star : Times::Printed;
}

std::optional<int> takeSmallInteger(Scanner& scanner)
{
    const bool negative = scanner.take(u'-');
    if (!negative)
        scanner.take(u'+');
    scanner.skipSpaces();
    const QStringView digits = scanner.takeWhile(isNumeral);
    if (digits.isEmpty() || digits.size() > 2 || !std::ranges::all_of(digits, isDigit))
        return std::nullopt;
    return negative ? -digits.toInt() : digits.toInt();
}

/// Whether the letters after an exponent are a part of it, as in 10^2j, 10^1e0 and 10^500m.
bool continuesExponent(Scanner scanner, Quantity expected)
{
    scanner.skipSpaces();
    const bool spaced = scanner.followsSpace();
    const QStringView word = scanner.peekWhile(isUnitLetter);
    if (word.isEmpty() || (word == u"m" && expected == Quantity::Length))
        return false;
    if (spaced)
        return word.size() == 1 && isImaginaryUnit(word.front());
    const std::optional<Unit> unit = unitNamed(word);
    return !unit || unit->quantity.value_or(Quantity::Number) == Quantity::Number;
}

/// After a 10: ⁻¹², ^-12, ^(-12) or ^{-12}.
std::optional<int> takeRaisedExponent(Scanner& scanner, Quantity expected)
{
    Scanner ahead = scanner;
    std::optional<int> exponent = ahead.takeSuperscript();
    if (!exponent && ahead.takePowerSign()) {
        const bool round = ahead.take(u'(');
        const bool curly = !round && ahead.take(u'{');
        exponent = takeSmallInteger(ahead);
        const char16_t closing = round ? u')' : u'}';
        const bool ends = round || curly ? ahead.take(closing) : !continuesExponent(ahead, expected);
        if (!ends)
            return std::nullopt;
    }
    if (!exponent || ahead.isAtPower())
        return std::nullopt;
    scanner = ahead;
    return exponent;
}

/// What follows a 10 in "10−12 F", which is a power that has lost its superscript, or a difference.
struct LoweredExponent {
    int exponent = 0;
    bool printedSign = false; ///< Not the keyboard's
    bool spacedOut = false;   ///< With a space on either side of the sign
    bool imaginary = false;
    bool endsText = false;
    std::optional<Unit> unit{};
};

std::optional<LoweredExponent> takeLoweredExponent(Scanner& scanner)
{
    scanner.skipSpaces();
    if (scanner.peek() != u'-' && scanner.peek() != u'+')
        return std::nullopt;
    LoweredExponent found{.printedSign = scanner.typed() != scanner.peek(),
                          .spacedOut = scanner.followsSpace() && scanner.peek(1).isSpace()};
    const std::optional<int> exponent = takeSmallInteger(scanner);
    if (!exponent || scanner.isAtPower())
        return std::nullopt;
    found.exponent = *exponent;
    Scanner ahead = scanner;
    ahead.skipSpaces();
    const QStringView word = ahead.takeWhile(isUnitLetter);
    found.unit = word == u"m" ? Unit{.quantity = Quantity::Length} : unitNamed(word);
    if (isDigit(ahead.peek()) || (word == u"e" && !ahead.isAtPower()))
        return std::nullopt; // 10−4k7 or 10−1e-3
    found.imaginary = !found.unit && !word.isEmpty() && isImaginaryUnit(word.front());
    ahead.skipSpaces();
    found.endsText = ahead.atEnd();
    return found;
}

/// Nobody works out whole farads, henries or seconds as a difference.
bool isAlwaysTiny(const LoweredExponent& lowered, Quantity expected)
{
    if (lowered.exponent >= 0 || lowered.imaginary ||
        (lowered.unit ? lowered.unit->powerOfTen != 0 : !lowered.endsText))
        return false;
    return dimensionOf(lowered.unit ? lowered.unit->quantity.value_or(expected) : expected).second == 1;
}

enum class Verdict { Power, Arithmetic, Ambiguous };

Verdict judge(const LoweredExponent& lowered, Times times, const Mantissa& mantissa)
{
    if (isAlwaysTiny(lowered, mantissa.expected))
        return Verdict::Power;
    if (lowered.spacedOut)
        return Verdict::Arithmetic;
    if (times == Times::None)
        return lowered.printedSign && lowered.unit ? Verdict::Ambiguous : Verdict::Arithmetic;
    if (times == Times::Printed || lowered.printedSign)
        return lowered.imaginary ? Verdict::Ambiguous : Verdict::Power;
    // From the keyboard, 5*10-3 is 47. But 1.5*10 is no way to write 15.
    const bool looksPasted = lowered.unit || !std::ranges::all_of(mantissa.digits, isDigit);
    return looksPasted && !lowered.imaginary ? Verdict::Ambiguous : Verdict::Arithmetic;
}

[[noreturn]] void failAsPowerOrNot(const Scanner& scanner, const Mantissa& mantissa, int exponent)
{
    scanner.fail(mantissa.start,
                 Tr::tr("%1 is ambiguous; write 10^%2 for a power of ten, or else use * and brackets")
                     .arg(inQuotes(scanner.since(mantissa.start).toString()), QString::number(exponent)));
}

std::optional<int> takeIfPower(Scanner& scanner, Times times, const Mantissa& mantissa)
{
    Scanner ahead = scanner;
    const std::optional<LoweredExponent> lowered = takeLoweredExponent(ahead);
    const Verdict verdict = lowered ? judge(*lowered, times, mantissa) : Verdict::Arithmetic;
    if (!lowered || verdict == Verdict::Arithmetic)
        return std::nullopt;
    if (verdict == Verdict::Ambiguous)
        failAsPowerOrNot(ahead, mantissa, lowered->exponent);
    scanner = ahead;
    return lowered->exponent;
}

/// The 109 of "2.4 × 109 Hz" may have been 10⁹.
void refuseMergedExponent(const Scanner& scanner, QStringView factor, const Mantissa& mantissa)
{
    if (!factor.startsWith(u"10") || factor.size() < 3 || factor[2] == u'0' || !std::ranges::all_of(factor, isDigit))
        return;
    constexpr int largestLikely = 18;
    if (const int exponent = factor.sliced(2).toInt(); exponent > 1 && exponent <= largestLikely)
        failAsPowerOrNot(scanner, mantissa, exponent);
}

std::optional<int> takeFactorOfTen(Scanner& scanner, const Mantissa& mantissa)
{
    Scanner ahead = scanner;
    const Times times = takeTimes(ahead);
    const QStringView factor = ahead.takeWhile(isNumeral);
    if (times == Times::Printed)
        refuseMergedExponent(ahead, factor, mantissa);
    if (factor != u"10")
        return std::nullopt;
    const bool typedPower = Scanner(ahead).takePowerSign();
    if (mantissa.bindsTightly && typedPower)
        return std::nullopt; // Operators keep their order: 1/2*10^3 is 500.
    std::optional<int> exponent = takeRaisedExponent(ahead, mantissa.expected);
    if (exponent && mantissa.bindsTightly && times == Times::Star)
        return std::nullopt;
    if (!exponent && times != Times::None)
        exponent = takeIfPower(ahead, times, mantissa);
    if (!exponent)
        return std::nullopt;
    if (mantissa.bindsTightly)
        ahead.fail(mantissa.start, Tr::tr("it is ambiguous how much of %1 belongs together; write brackets")
                                       .arg(inQuotes(ahead.since(mantissa.start).toString())));
    scanner = ahead;
    return exponent;
}

} // namespace

std::optional<int> takePowerOfTen(Scanner& scanner, const Mantissa& mantissa)
{
    if (mantissa.digits == u"10") {
        std::optional<int> exponent = takeRaisedExponent(scanner, mantissa.expected);
        if (!exponent && mantissa.opensText)
            exponent = takeIfPower(scanner, Times::None, mantissa);
        if (exponent)
            return *exponent - 1;
    }
    return takeFactorOfTen(scanner, mantissa);
}

} // namespace scatterflow
