// Cuts the text of a Touchstone file into lines, comments and numbers.
#pragma once

#include "core/input_error.h"

#include <optional>
#include <string_view>
#include <vector>

namespace scatterflow::touchstone {

[[noreturn]] void refuseLine(std::size_t line, const QString& cause);
[[nodiscard]] QString atLine(std::size_t line, const QString& cause);
[[nodiscard]] QString toText(std::string_view bytes);
/// Without blanks at its ends.
[[nodiscard]] std::string_view trimmed(std::string_view text);
/// Whether it starts like a number: with a digit, perhaps after a sign, a decimal mark, a quote or a bracket.
[[nodiscard]] bool startsLikeNumber(std::string_view text);
/// Whether most of the line's words start like numbers, as in a row of data and not in a title or a heading.
[[nodiscard]] bool isDataRow(std::string_view content);
/// Whether the line's first word is this one, in any case.
[[nodiscard]] bool startsWithWord(std::string_view content, std::string_view word);
/// Throws InputError if the line starts with what a spreadsheet shows for a failed cell, which is no comment.
void requireNoFailedCell(std::string_view content, std::size_t line);

/// A place in a file. A copy goes on from the same place, and so can look ahead.
class LineScanner {
public:
    explicit LineScanner(std::string_view text) : m_text(text) {}

    /// Goes to the next line that is not blank.
    bool next();
    /// Goes to the next line that is more than a comment.
    bool nextContent();

    /// A scanner at the start of the same text.
    [[nodiscard]] LineScanner restarted() const { return LineScanner(m_text); }

    /// All of it, from the start.
    [[nodiscard]] std::string_view text() const { return m_text; }

    /// From 1.
    [[nodiscard]] std::size_t line() const { return m_line; }
    /// What stands before the comment, without blanks at its ends.
    [[nodiscard]] std::string_view content() const { return m_content; }
    [[nodiscard]] std::string_view comment() const { return m_comment; }
    [[nodiscard]] bool startsWith(char c) const { return m_content.starts_with(c); }
    /// Whether the content reaches the end of the text, without even a line end.
    [[nodiscard]] bool endsAbruptly() const
    {
        return m_content.data() + m_content.size() == m_text.data() + m_text.size();
    }
    [[nodiscard]] std::size_t bytesRead() const { return m_next; }

private:
    std::string_view m_text;
    std::size_t m_next = 0;
    std::size_t m_line = 0;
    std::string_view m_content;
    std::string_view m_comment;
};

/// Reads the numbers on lines, and sees to it that all of them have the same decimal mark.
class NumberReader {
public:
    /// Appends them. The first one is multiplied by a power of ten, with one rounding. Throws InputError.
    void read(std::string_view content, std::size_t line, std::vector<double>& numbers, int firstPowerOfTen = 0);

private:
    void readUntidy(std::string_view content, std::size_t line, std::vector<double>& numbers, int firstPowerOfTen);

    std::size_t m_lineWithPoint = 0;
    std::size_t m_lineWithComma = 0;
};

/// Nothing if the text holds anything but numbers.
[[nodiscard]] std::optional<std::vector<double>> numbersIn(std::string_view text);

} // namespace scatterflow::touchstone
