#include "core/values/number_reader.h"

#include "core/tr.h"
#include "core/values/decimal.h"
#include "core/values/power_of_ten.h"

#include <algorithm>

namespace scatterflow {
namespace {

Extended scaleOf(const Unit& unit)
{
    Extended power = 1;
    for (int i = std::abs(unit.powerOfTen); i > 0; --i)
        power *= 10;
    return unit.factor * (unit.powerOfTen < 0 ? 1 / power : power);
}

/// The no-break, figure and thin spaces, which print sets between the digits of one number.
bool isNarrowGap(QChar c)
{
    return QStringView(u"\u00a0\u2007\u2009\u200a\u202f").contains(c);
}

/// Whether `group`, after the gap, goes on with the digits so far. `last` is the group before it.
bool continuesDigits(QStringView digits, QStringView last, QChar gap, QStringView group)
{
    const auto leading = std::ranges::find_if_not(group, isDigit) - group.begin();
    if (std::ranges::all_of(digits, isDigit))
        return leading == 3 && last.size() <= 3 && digits.front() != u'0';
    // A plain space in a fraction could part a magnitude from its angle, as in 0.707 120.
    const bool onlyZeros = std::ranges::all_of(digits, [](QChar c) { return c == u'0' || !isDigit(c); });
    const auto trailing = std::find_if_not(last.rbegin(), last.rend(), isDigit) - last.rbegin();
    return (isNarrowGap(gap) || onlyZeros) && trailing == 3 && leading == group.size() && leading <= 3;
}

/// "j" or "jkΩ" after a number.
bool startsImaginary(QStringView word)
{
    return !word.isEmpty() && isImaginaryUnit(word.front()) && !unitNamed(word);
}

} // namespace

QString NumberReader::takeDigits()
{
    QStringView last = m_scanner->peekWhile(isNumeral);
    if (inList && last.size() > 1 && last.endsWith(u','))
        last.chop(1);
    m_scanner->skip(last.size());
    QString digits = last.toString();
    while (isDigit(m_scanner->peek(1))) {
        const QChar gap = m_scanner->typed();
        if (gap != u' ' && gap != u'\'' && gap != u'’' && !isNarrowGap(gap))
            break;
        Scanner ahead = *m_scanner;
        ahead.skip();
        const QStringView group = ahead.takeWhile(isNumeral);
        if (!continuesDigits(digits, last, gap, group) || (group == u"10" && ahead.isAtPower()))
            break;
        digits += group;
        last = group;
        *m_scanner = ahead;
    }
    return digits;
}

std::optional<int> NumberReader::takeExponent()
{
    Scanner& scanner = *m_scanner;
    const qsizetype digitsAt = scanner.peek(1) == u'-' || scanner.peek(1) == u'+' ? 2 : 1;
    if ((scanner.peek() != u'e' && scanner.peek() != u'E') || !isDigit(scanner.peek(digitsAt)))
        return std::nullopt;
    const int sign = scanner.peek(1) == u'-' ? -1 : 1;
    scanner.skip(digitsAt);
    int exponent = 0;
    for (const QChar digit : scanner.takeWhile(isDigit))
        exponent = std::min(10 * exponent + (digit.unicode() - u'0'), 9999);
    return sign * exponent;
}

/// The letters that come next, unless they are a factor. What can be a unit is one.
QStringView NumberReader::takeUnitWord()
{
    m_scanner->skipSpaces();
    const QStringView word = m_scanner->peekWhile(isUnitLetter);
    if (word.isEmpty())
        return word;
    const bool isUnit = unitNamed(word) || (isImaginaryUnit(word.front()) && unitNamed(word.sliced(1)));
    return !isUnit && m_startsFactor() ? QStringView() : m_scanner->takeWhile(isUnitLetter);
}

ExpressionStep NumberReader::number(const Place& place)
{
    Scanner& scanner = *m_scanner;
    const qsizetype start = scanner.position();
    QString digits = takeDigits();
    const std::optional<int> typedExponent = takeExponent();
    const std::optional<int> exponent =
        typedExponent ? typedExponent
                      : takePowerOfTen(scanner, {digits, start, m_expected, place.opensText && !place.imaginary,
                                                 place.bindsTightly});
    scanner.skipSpaces();
    const bool spaced = scanner.followsSpace();
    const qsizetype wordStart = scanner.position();
    QStringView word = place.takesUnit ? takeUnitWord() : QStringView();
    QString joined;
    bool imaginary = place.imaginary;
    if (!imaginary && startsImaginary(word)) {
        imaginary = true;
        word = word.size() > 1 ? word.sliced(1) : takeUnitWord();
    } else if (word.size() == 1 && !spaced && !exponent && isDigit(scanner.peek()) &&
               std::ranges::all_of(digits, isDigit)) {
        // The letter stands for the decimal point, as on a resistor: 4k7, 4R7, 4n7 H.
        digits.append(u'.').append(scanner.takeWhile(isDigit));
        const QStringView rest = takeUnitWord();
        const bool onlyMarksPoint = word.front().toLower() == u'r' && !rest.isEmpty();
        joined = onlyMarksPoint ? rest.toString() : word.toString().append(rest);
        word = joined;
    }
    scanner.skipSpaces();
    const bool alone = place.opensText && scanner.atEnd();
    const Unit found = word.isEmpty() ? Unit{} : unit(word, wordStart, spaced && !alone);
    const bool raisesUnit =
        found.quantity && (scanner.typed() == u'⁻' || (exponent && !typedExponent)) && scanner.isAtPower();
    if (raisesUnit)
        scanner.fail(start, Tr::tr("it is ambiguous whether the power belongs to the unit alone; write brackets"));
    try {
        const Extended value = parseDecimal(digits, exponent.value_or(0) + found.powerOfTen) * found.factor;
        return {.number = imaginary ? Precise{0, value} : Precise{value},
                .quantity = found.quantity,
                .scale = scaleOf(found),
                .smallOmega = word.endsWith(u'ω')};
    } catch (const InputError& error) {
        scanner.fail(start, error.message());
    }
}

std::optional<ExpressionStep> NumberReader::unitOfOperand()
{
    m_scanner->skipSpaces();
    const qsizetype start = m_scanner->position();
    const QStringView word = takeUnitWord();
    if (word.isEmpty())
        return std::nullopt;
    const Unit found = unit(word, start, true);
    return ExpressionStep{.kind = ExpressionStep::Kind::WithUnit,
                          .number = scaleOf(found),
                          .quantity = found.quantity,
                          .smallOmega = word.endsWith(u'ω')};
}

/// The second word of "kilo ohm", "kilo-ohm" or "k Ω".
std::optional<Unit> NumberReader::takeUnitAfterPrefix(QStringView prefix)
{
    Scanner ahead = *m_scanner;
    if (prefix.size() > 3 && ahead.peek() == u'-' && !ahead.followsSpace())
        ahead.skip();
    ahead.skipSpaces();
    const QStringView word = ahead.takeWhile(isUnitLetter);
    // On their own, these are the frequency and the angular frequency.
    if (word.isEmpty() || word == u"f" || word == u"ω")
        return std::nullopt;
    const std::optional<Unit> whole = unitNamed(prefix.toString().append(word));
    if (!whole || !whole->quantity || !unitNamed(word))
        return std::nullopt;
    *m_scanner = ahead;
    return whole;
}

Unit NumberReader::unit(QStringView word, qsizetype start, bool standsApart)
{
    // Anywhere else it is kilo, as in a resistor's 4.7K.
    if (m_expected == Quantity::Temperature && word.compare(u"K", Qt::CaseInsensitive) == 0)
        return {.quantity = Quantity::Temperature};
    std::optional<Unit> found = unitNamed(word);
    if (found && !found->quantity) {
        if (const std::optional<Unit> whole = takeUnitAfterPrefix(word))
            return perLength(*whole);
    }
    const bool wantsLength = m_expected == Quantity::Length;
    if ((word == u"m" && (wantsLength || standsApart || m_expected == Quantity::Any)) || (word == u"M" && wantsLength))
        return {.quantity = Quantity::Length};
    // An "f" that stands apart is more likely the frequency than femto.
    if (!found || (word == u"f" && standsApart))
        m_scanner->fail(
            start,
            Tr::tr("%1 in %2 is not a unit; to multiply, write *").arg(inQuotes(word.toString()), m_scanner->quoted()));
    return perLength(*found);
}

/// Reads the "/m" of "dB/m" or "nH/m", or the "per metre", if it is there.
Unit NumberReader::perLength(const Unit& amount)
{
    Scanner ahead = *m_scanner;
    if (!ahead.take(u'/')) {
        const QStringView word = ahead.takeWhile(isUnitLetter);
        if (word != u"per" && word != u"pro")
            return amount;
    }
    const std::optional<Quantity> spread =
        amount.quantity ? quantityOf(dimensionOf(*amount.quantity).times({.metre = -1})) : std::nullopt;
    if (!spread || dimensionOf(*spread).metre != -1)
        return amount;
    ahead.skipSpaces();
    const QStringView word = ahead.takeWhile(continuesName);
    const auto length = word == u"m" || word == u"M" ? Unit{.quantity = Quantity::Length} : unitNamed(word);
    if (length && length->quantity == Quantity::Length) {
        *m_scanner = ahead;
        return {amount.powerOfTen - length->powerOfTen, amount.factor / length->factor, spread};
    }
    if (!word.isEmpty() && isDigit(word.front()) &&
        (amount.quantity == Quantity::Level || dimensionOf(m_expected).metre < 0))
        m_expected = Quantity::Any; // The "m" of "dB/100m" is a metre.
    return amount;
}

} // namespace scatterflow
