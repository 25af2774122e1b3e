// A place in the text of a typed value. A copy looks ahead, and assigning the copy back takes what it has read.
#pragma once

#include "core/values/expression.h"

namespace scatterflow {

[[nodiscard]] inline bool isDigit(QChar c)
{
    return c >= u'0' && c <= u'9';
}

[[nodiscard]] inline bool isNumeral(QChar c)
{
    return isDigit(c) || c == u'.' || c == u',';
}

[[nodiscard]] inline bool isUnitLetter(QChar c)
{
    return c.isLetter() || c == u'°' || c == u'˚' || c == u'%';
}

[[nodiscard]] inline bool startsName(QChar c)
{
    return c.isLetter() || c == u'_';
}

[[nodiscard]] inline bool continuesName(QChar c)
{
    return startsName(c) || isDigit(c);
}

[[nodiscard]] inline bool isImaginaryUnit(QChar c)
{
    return c == u'j' || c == u'i' || c == u'J';
}

class Scanner {
public:
    /// The text must outlive the scanner.
    explicit Scanner(QStringView text) : m_text(text) {}

    [[nodiscard]] qsizetype position() const { return m_at; }
    [[nodiscard]] bool atEnd() const { return m_at >= m_text.size(); }
    [[nodiscard]] bool followsSpace() const { return m_at > 0 && peek(-1).isSpace(); }
    [[nodiscard]] QStringView since(qsizetype start) const { return m_text.sliced(start, m_at - start).trimmed(); }
    /// The whole text, for a message.
    [[nodiscard]] QString quoted() const { return inQuotes(m_text.trimmed().toString()); }

    /// A character as it was typed, or null beyond the end.
    [[nodiscard]] QChar typed(qsizetype ahead = 0) const
    {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : QChar();
    }

    /// The same, with the signs that word processors and other programs write mapped to the plain ones.
    [[nodiscard]] QChar peek(qsizetype ahead = 0) const
    {
        const QChar c = typed(ahead);
        return c.unicode() < 0x80 && c != u'<' && c != u'@' ? c : plainSign(c);
    }

    void skip(qsizetype count = 1) { m_at += count; }

    void skipSpaces()
    {
        while (peek().isSpace())
            ++m_at;
    }

    /// Skips spaces, and the sign if it comes next.
    bool take(QChar sign)
    {
        skipSpaces();
        const bool found = peek() == sign;
        m_at += found ? 1 : 0;
        return found;
    }

    [[nodiscard]] QStringView peekWhile(bool (*accepts)(QChar)) const
    {
        qsizetype length = 0;
        while (accepts(typed(length)))
            ++length;
        return m_text.sliced(m_at, length);
    }

    QStringView takeWhile(bool (*accepts)(QChar))
    {
        const QStringView found = peekWhile(accepts);
        m_at += found.size();
        return found;
    }

    /// ^ or **
    bool takePowerSign();
    /// A whole number such as ⁻¹².
    std::optional<int> takeSuperscript();
    [[nodiscard]] bool isAtPower() const;

    /// Throws an error about the text from `start` up to here.
    [[noreturn]] void fail(qsizetype start, const QString& cause) const;
    [[noreturn]] void failAsUnexpected() const;

private:
    [[nodiscard]] static QChar plainSign(QChar c);

    QStringView m_text;
    qsizetype m_at = 0;
};

} // namespace scatterflow
