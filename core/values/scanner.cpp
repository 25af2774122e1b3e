#include "core/values/scanner.h"

#include "core/tr.h"

#include <algorithm>

namespace scatterflow {

QChar Scanner::plainSign(QChar c)
{
    if (QStringView(u"−–‐‑‒—﹣－").contains(c))
        return u'-';
    if (QStringView(u"·×⋅∙•∗✕").contains(c))
        return u'*';
    if (QStringView(u"÷∕⁄").contains(c))
        return u'/';
    if (QStringView(u"<@∡").contains(c))
        return u'∠';
    const bool invisible = QStringView(u"\u200b\u2060\ufeff").contains(c);
    return invisible ? QChar(u' ') : c;
}

bool Scanner::takePowerSign()
{
    skipSpaces();
    if (peek() != u'*' || peek(1) != u'*')
        return take(u'^');
    skip(2);
    return true;
}

std::optional<int> Scanner::takeSuperscript()
{
    skipSpaces();
    if (typed().unicode() < 0x80)
        return std::nullopt;
    constexpr QStringView digits = u"⁰¹²³⁴⁵⁶⁷⁸⁹";
    const bool negative = typed() == u'⁻' || typed() == u'¯';
    const qsizetype signs = negative || typed() == u'⁺' ? 1 : 0;
    if (!digits.contains(typed(signs)))
        return std::nullopt;
    int value = 0;
    for (skip(signs); digits.contains(typed()); skip())
        value = std::min(10 * value + static_cast<int>(digits.indexOf(typed())), 99'999);
    return negative ? -value : value;
}

bool Scanner::isAtPower() const
{
    Scanner ahead = *this;
    return ahead.takePowerSign() || ahead.takeSuperscript().has_value();
}

void Scanner::fail(qsizetype start, const QString& cause) const
{
    throw ExpressionError(cause, start, since(start).size());
}

void Scanner::failAsUnexpected() const
{
    if (atEnd())
        fail(m_at, Tr::tr("%1 ends too early").arg(quoted()));
    const QString rest = m_text.sliced(m_at).trimmed().toString();
    throw ExpressionError(Tr::tr("%1 cannot be read from %2 on").arg(quoted(), inQuotes(rest)), m_at, rest.size());
}

} // namespace scatterflow
