#include "core/values/expression.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/decimal.h"

#include <algorithm>

namespace scatterflow {
namespace {

using Kind = ExpressionStep::Kind;

bool isDigit(QChar c)
{
    return c >= u'0' && c <= u'9';
}

bool isNumeral(QChar c)
{
    return isDigit(c) || c == u'.' || c == u',';
}

bool isUnitLetter(QChar c)
{
    return c.isLetter() || c == u'°' || c == u'%';
}

bool startsName(QChar c)
{
    return c.isLetter() || c == u'_';
}

bool continuesName(QChar c)
{
    return startsName(c) || isDigit(c);
}

bool isImaginaryUnit(QChar c)
{
    return c == u'j' || c == u'i' || c == u'J';
}

/// Maps the signs that word processors and other programs write to the plain ones.
QString withPlainSigns(QString text)
{
    for (QChar& c : text) {
        if (QStringView(u"−–‐‑").contains(c))
            c = u'-';
        else if (QStringView(u"·×⋅∙").contains(c))
            c = u'*';
        else if (QStringView(u"<@∡").contains(c))
            c = u'∠';
    }
    return text.replace("**", "^").replace("²", "^2").replace("³", "^3").trimmed();
}

/// Recursive descent, loosest binding first: sum, polar form, product, sign, power, operand.
class Parser {
public:
    Parser(const QString& text, Quantity expected) : m_text(withPlainSigns(text)), m_expected(expected) {}

    Expression parse()
    {
        if (m_text.isEmpty())
            throw InputError(Tr::tr("the value is empty"));
        sum();
        if (m_at < m_text.size())
            unexpected();
        return std::move(m_steps);
    }

private:
    [[nodiscard]] QChar peek(qsizetype ahead = 0) const
    {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : QChar();
    }

    void skipSpaces()
    {
        while (peek().isSpace())
            ++m_at;
    }

    bool take(QChar sign)
    {
        skipSpaces();
        const bool found = peek() == sign;
        m_at += found ? 1 : 0;
        return found;
    }

    QString takeWhile(bool (*accepts)(QChar))
    {
        const qsizetype start = m_at;
        while (accepts(peek()))
            ++m_at;
        return m_text.mid(start, m_at - start);
    }

    [[noreturn]] void unexpected() const
    {
        if (m_at >= m_text.size())
            throw InputError(Tr::tr("%1 ends too early").arg(inQuotes(m_text)));
        throw InputError(Tr::tr("%1 cannot be read from %2 on").arg(inQuotes(m_text), inQuotes(m_text.mid(m_at))));
    }

    void push(Kind kind) { m_steps.push_back({.kind = kind}); }

    void leftToRight(void (Parser::*part)(), QChar firstSign, Kind first, QChar secondSign, Kind second)
    {
        (this->*part)();
        while (true) {
            const bool isFirst = take(firstSign);
            if (!isFirst && !take(secondSign))
                return;
            (this->*part)();
            push(isFirst ? first : second);
        }
    }

    void sum() { leftToRight(&Parser::polar, u'+', Kind::Add, u'-', Kind::Subtract); }
    void product() { leftToRight(&Parser::signedPower, u'*', Kind::Multiply, u'/', Kind::Divide); }

    void polar()
    {
        product();
        if (take(u'∠')) {
            product();
            push(Kind::Polar);
        }
    }

    // Every recursion passes through here.
    void signedPower()
    {
        if (m_depth++ > limits::nesting)
            throw InputError(Tr::tr("the expression passes the nesting limit of %1 levels").arg(limits::nesting));
        if (take(u'-')) {
            signedPower();
            push(Kind::Negate);
        } else if (take(u'+')) {
            signedPower();
        } else {
            operand();
            if (take(u'^')) {
                signedPower();
                push(Kind::Power);
            }
        }
        --m_depth;
    }

    void operand()
    {
        if (take(u'(')) {
            bracket();
            unitAfterBracket();
        } else if (isNumeral(peek())) {
            number(false);
        } else if (takeLeadingImaginaryUnit()) {
            number(true);
        } else if (startsName(peek())) {
            nameOrCall();
        } else {
            unexpected();
        }
    }

    bool takeLeadingImaginaryUnit()
    {
        const qsizetype gap = peek(1).isSpace() ? 2 : 1;
        const bool found = isImaginaryUnit(peek()) && isNumeral(peek(gap));
        m_at += found ? gap : 0;
        return found;
    }

    void nameOrCall()
    {
        const QString name = takeWhile(continuesName);
        const bool isCall = take(u'(');
        if (isCall)
            bracket();
        m_steps.push_back({.kind = isCall ? Kind::Call : Kind::Name, .name = name});
        if (isCall)
            unitAfterBracket();
    }

    void bracket()
    {
        sum();
        if (take(u')'))
            return;
        if (m_at >= m_text.size())
            throw InputError(Tr::tr("%1 lacks a closing bracket").arg(inQuotes(m_text)));
        unexpected();
    }

    void unitAfterBracket()
    {
        skipSpaces();
        if (!isUnitLetter(peek()))
            return;
        const Unit found = unit(takeWhile(isUnitLetter), true);
        m_steps.push_back({.kind = Kind::WithUnit,
                           .number = found.factor * std::pow(10.0L, found.powerOfTen),
                           .quantity = found.quantity});
    }

    std::optional<int> takeExponent()
    {
        const qsizetype digitsAt = peek(1) == u'-' || peek(1) == u'+' ? 2 : 1;
        if (peek().toLower() != u'e' || !isDigit(peek(digitsAt)))
            return std::nullopt;
        const int sign = peek(1) == u'-' ? -1 : 1;
        m_at += digitsAt;
        return sign * static_cast<int>(std::min(takeWhile(isDigit).toDouble(), 9999.0));
    }

    void number(bool imaginary)
    {
        const bool first = m_steps.empty();
        QString digits = takeWhile(isNumeral);
        const std::optional<int> exponent = takeExponent();
        const bool spaced = peek().isSpace();
        skipSpaces();
        QString word = takeWhile(isUnitLetter);
        if (!imaginary && !word.isEmpty() && isImaginaryUnit(word.front()) && !parseUnit(word)) {
            imaginary = true;
            skipSpaces();
            word = word.size() > 1 ? word.mid(1) : takeWhile(isUnitLetter);
        } else if (word.size() == 1 && !spaced && !exponent && isDigit(peek()) &&
                   std::ranges::all_of(digits, isDigit)) {
            // The letter stands for the decimal point, as on a resistor: 4k7, 4R7, 4n7 H.
            digits += u'.' + takeWhile(isDigit);
            skipSpaces();
            const QString rest = takeWhile(isUnitLetter);
            word = word.toLower() == u"r" && !rest.isEmpty() ? rest : word + rest;
        }
        const bool alone = first && m_at >= m_text.size();
        const Unit found = word.isEmpty() ? Unit{} : unit(word, spaced && !alone);
        const long double value = parseDecimal(digits, exponent.value_or(0) + found.powerOfTen) * found.factor;
        m_steps.push_back({.number = imaginary ? Precise{0, value} : Precise{value},
                           .quantity = found.quantity,
                           .scale = found.factor * std::pow(10.0L, found.powerOfTen)});
    }

    Unit unit(const QString& word, bool standsApart)
    {
        const bool wantsLength = m_expected == Quantity::Length;
        if ((word == u"m" && (wantsLength || standsApart || m_expected == Quantity::Any)) ||
            (word == u"M" && wantsLength))
            return {.quantity = Quantity::Length};
        // An "f" that stands apart is more likely the frequency than femto.
        const std::optional<Unit> found = word == u"f" && standsApart ? std::nullopt : parseUnit(word);
        if (!found)
            throw InputError(
                Tr::tr("%1 in %2 is not a unit; to multiply, write *").arg(inQuotes(word), inQuotes(m_text)));
        return perLength(*found);
    }

    /// Reads the "/m" of "dB/m" or "nH/m", if it is there.
    Unit perLength(const Unit& amount)
    {
        const std::optional<Quantity> spread =
            amount.quantity ? quantityOf(dimensionOf(*amount.quantity).times({.metre = -1})) : std::nullopt;
        if (!spread || dimensionOf(*spread).metre != -1)
            return amount;
        const qsizetype start = m_at;
        if (take(u'/')) {
            skipSpaces();
            const QString word = takeWhile(continuesName);
            const auto length = word.toLower() == u"m" ? Unit{.quantity = Quantity::Length} : parseUnit(word);
            if (length && length->quantity == Quantity::Length)
                return {amount.powerOfTen - length->powerOfTen, amount.factor / length->factor, spread};
            if (!word.isEmpty() && isDigit(word.front()) &&
                (amount.quantity == Quantity::Level || dimensionOf(m_expected).metre < 0))
                m_expected = Quantity::Any; // The "m" of "dB/100m" is a metre.
        }
        m_at = start;
        return amount;
    }

    QString m_text;
    Quantity m_expected;
    qsizetype m_at = 0;
    int m_depth = 0;
    Expression m_steps;
};

/// Where a length is wanted, "1/2 in" is half an inch: the unit of the last number belongs to the whole fraction.
Expression withUnitOfFraction(Expression expression, Quantity expected)
{
    const auto isPlainNumber = [](const ExpressionStep& step) {
        return step.kind == Kind::Number ? !step.quantity
                                         : step.kind != Kind::WithUnit && (step.name.isEmpty() || step.name == u"pi");
    };
    if (expression.size() < 3 || expression.back().kind != Kind::Divide)
        return expression;
    ExpressionStep& divisor = expression[expression.size() - 2];
    if (divisor.kind != Kind::Number || divisor.quantity != expected ||
        !std::all_of(expression.begin(), expression.end() - 2, isPlainNumber))
        return expression;
    const ExpressionStep unit{.kind = Kind::WithUnit, .number = divisor.scale, .quantity = expected};
    divisor = {.number = divisor.number / divisor.scale};
    expression.push_back(unit);
    return expression;
}

} // namespace

Expression parseExpression(const QString& text, Quantity expected)
{
    return withUnitOfFraction(Parser(text, expected).parse(), expected);
}

bool isName(const QString& text)
{
    const bool imaginaryNumber = text.size() > 1 && isImaginaryUnit(text[0]) && isDigit(text[1]);
    return !text.isEmpty() && startsName(text.front()) && std::ranges::all_of(text, continuesName) && !imaginaryNumber;
}

} // namespace scatterflow
