#include "core/io/touchstone_lines.h"

#include "core/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <fast_float/fast_float.h>

namespace scatterflow::touchstone {
namespace {

/// Besides spaces and tabs, the marks with which old programs end a file.
bool isBlank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r') || c == '\x1a' || c == '\0';
}

std::string_view trimmed(std::string_view text)
{
    constexpr std::array<std::string_view, 2> wideBlanks{"\xC2\xA0", "\xEF\xBB\xBF"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        while (!text.empty() && isBlank(text.front()))
            text.remove_prefix(1);
        while (!text.empty() && isBlank(text.back()))
            text.remove_suffix(1);
        for (const std::string_view blank : wideBlanks)
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
    }
    return text;
}

/// Reads the digits again with another exponent, so that 1.1 GHz is exactly 1100000000 Hz.
double scaled(std::string_view digits, double value, int powerOfTen)
{
    std::array<char, 64> buffer{};
    if (powerOfTen == 0 || !std::isnormal(value) || digits.size() > buffer.size() - 16)
        return value * std::pow(10.0, powerOfTen);
    const std::size_t mark = std::min(digits.find_first_of("eE"), digits.size());
    int exponent = 0;
    if (mark < digits.size())
        std::from_chars(digits.data() + mark + (digits[mark + 1] == '+' ? 2 : 1), digits.data() + digits.size(),
                        exponent);
    char* end = std::copy_n(digits.data(), mark, buffer.data());
    *end++ = 'e';
    end = std::to_chars(end, buffer.data() + buffer.size(), exponent + powerOfTen).ptr;
    fast_float::from_chars(buffer.data(), end, value);
    return value;
}

/// Numbers with decimal points, between blanks. On anything else it appends nothing and returns false.
bool readTidy(std::string_view content, std::vector<double>& numbers, int firstPowerOfTen)
{
    const std::size_t before = numbers.size();
    const char* const end = content.data() + content.size();
    for (const char* at = content.data(); at != end;) {
        if (*at == ' ' || *at == '\t') {
            ++at;
            continue;
        }
        if (*at == '+' && at + 1 != end && at[1] != '-')
            ++at;
        double value = 0;
        const auto [stop, error] = fast_float::from_chars(at, end, value);
        if (error != std::errc() || (stop != end && *stop != ' ' && *stop != '\t')) {
            numbers.resize(before);
            return false;
        }
        const bool shifts = numbers.size() == before && firstPowerOfTen != 0;
        numbers.push_back(shifts ? scaled({at, stop}, value, firstPowerOfTen) : value);
        at = stop;
    }
    return true;
}

} // namespace

QString atLine(std::size_t line, const QString& cause)
{
    return Tr::tr("line %1").arg(line) + ": " + cause;
}

void refuseLine(std::size_t line, const QString& cause)
{
    throw InputError(atLine(line, cause));
}

QString toText(std::string_view bytes)
{
    return QString::fromUtf8(bytes.data(), std::ssize(bytes));
}

bool LineScanner::next()
{
    m_content = m_comment = {};
    while (m_next < m_text.size() && m_content.empty() && m_comment.empty()) {
        // Looking a short way ahead keeps the search fast, whichever line end the file does not use.
        std::size_t end = m_next;
        for (std::size_t found = std::string_view::npos; found == std::string_view::npos && end < m_text.size();) {
            const std::string_view piece = m_text.substr(end, 512);
            const std::size_t feed = piece.find('\n');
            found = std::min(feed, piece.substr(0, feed).find('\r'));
            end += std::min(found, piece.size());
        }
        const std::string_view whole = m_text.substr(m_next, end - m_next);
        m_next = end + (m_text.substr(end).starts_with("\r\n") ? 2 : 1);
        ++m_line;
        const std::size_t mark = whole.find('!');
        m_content = trimmed(whole.substr(0, mark));
        if (m_content == "\"" && mark != std::string_view::npos)
            m_content = {}; // A spreadsheet quotes a comment that holds a comma.
        m_comment = mark == std::string_view::npos ? std::string_view() : trimmed(whole.substr(mark + 1));
    }
    return !m_content.empty() || !m_comment.empty();
}

bool LineScanner::nextContent()
{
    while (next()) {
        if (!m_content.empty())
            return true;
    }
    return false;
}

void NumberReader::read(std::string_view content, std::size_t line, std::vector<double>& numbers, int firstPowerOfTen)
{
    if (!readTidy(content, numbers, firstPowerOfTen))
        readUntidy(content, line, numbers, firstPowerOfTen);
    if (m_lineWithPoint == 0 && content.find('.') != std::string_view::npos)
        m_lineWithPoint = line;
    if (m_lineWithPoint != 0 && m_lineWithComma != 0)
        refuseLine(line, Tr::tr("the numbers have a point in line %1 and a comma in line %2, so it is unclear which is "
                                "the decimal mark")
                             .arg(m_lineWithPoint)
                             .arg(m_lineWithComma));
}

void NumberReader::readUntidy(std::string_view content, std::size_t line, std::vector<double>& numbers,
                              int firstPowerOfTen)
{
    // Commas and semicolons may stand between numbers too, as in a table that a spreadsheet has written.
    const bool onlyCommas =
        content.find_first_of(" \t;") == std::string_view::npos && std::ranges::count(content, ',') > 1;
    std::string tidy(content);
    for (std::size_t i = 0; i < tidy.size(); ++i) {
        const std::string_view rest = content.substr(i);
        const bool parts = rest[0] == ',' && (onlyCommas || rest.size() == 1 || isBlank(rest[1]));
        if (parts || rest[0] == ';' || isBlank(rest[0])) {
            tidy[i] = ' ';
        } else if (rest[0] == ',') {
            tidy[i] = '.';
            m_lineWithComma = m_lineWithComma == 0 ? line : m_lineWithComma;
        } else if (rest[0] == 'd' || rest[0] == 'D') {
            tidy[i] = 'e'; // Fortran's exponent
        } else if (rest.starts_with("\xC2\xA0")) {
            tidy[i] = tidy[i + 1] = ' ';
        }
    }
    // Each stand-in is as long as what it replaces, so that a message can quote the line.
    for (const auto& [odd, plain] :
         {std::pair<std::string_view, std::string_view>("−", "  -"), {"-1.#INF", "   -inf"}}) {
        for (std::size_t at = tidy.find(odd); at != std::string::npos; at = tidy.find(odd, at))
            tidy.replace(at, odd.size(), plain);
    }
    if (readTidy(tidy, numbers, firstPowerOfTen))
        return;
    for (std::size_t first = 0; first < tidy.size();) {
        const std::size_t last = std::min(tidy.find(' ', first), tidy.size());
        if (!readTidy(std::string_view(tidy).substr(first, last - first), numbers, 0))
            refuseLine(
                line,
                Tr::tr("%1 is not a number")
                    .arg(inQuotes(toText(content.substr(first, last - first)).remove(QRegularExpression("\\p{C}")))));
        first = last + 1;
    }
}

std::optional<std::vector<double>> numbersIn(std::string_view text)
{
    std::vector<double> numbers;
    if (text.find_first_not_of("0123456789+-.,eE \t") != std::string_view::npos)
        return std::nullopt;
    try {
        NumberReader().read(text, 1, numbers);
    } catch (const InputError&) {
        return std::nullopt;
    }
    return numbers;
}

} // namespace scatterflow::touchstone
