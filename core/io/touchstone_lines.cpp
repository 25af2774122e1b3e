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

/// The bytes of the typographic minus or dash with which the text starts; else 0.
std::size_t minusLength(std::string_view text)
{
    static constexpr std::array<std::string_view, 8> signs{"−", "–", "—", "‐", "‑", "‒", "﹣", "－"};
    return !text.empty() && (text.front() & 0x80) != 0 && std::ranges::count(signs, text.substr(0, 3)) > 0 ? 3 : 0;
}

/// The bytes of the blank with which the text starts, which may be a no-break or thin space or a byte-order mark.
std::size_t blankLength(std::string_view text)
{
    static constexpr std::array<std::string_view, 4> wide{"\u00A0", "\u2009", "\u202F", "\uFEFF"};
    if (text.empty() || (text.front() & 0x80) == 0)
        return !text.empty() && isBlank(text.front()) ? 1 : 0;
    const auto* found = std::ranges::find_if(wide, [&](std::string_view blank) { return text.starts_with(blank); });
    return found == wide.end() ? 0 : found->size();
}

/// The bytes of the gap between numbers with which the text starts. A comma is one unless it may be a decimal mark.
std::size_t gapLength(std::string_view text, bool commasPart)
{
    const bool endsWord = text.size() == 1 || isBlank(text[1]) || text[1] == ',' || text[1] == '"';
    if (text.front() == ';' || text.front() == '"' || (text.front() == ',' && (commasPart || endsWord)))
        return 1;
    return blankLength(text);
}

/// As fast_float reads it: with a decimal point, a plain minus, and e for Fortran's d.
void spellPlainly(std::string_view word, std::string& plain)
{
    plain.clear();
    while (!word.empty()) {
        const std::size_t minus = minusLength(word);
        if (minus > 0)
            plain += '-';
        else if (word.front() == ',')
            plain += '.';
        else
            plain += word.front() == 'd' || word.front() == 'D' ? 'e' : word.front();
        word.remove_prefix(std::max<std::size_t>(minus, 1));
    }
    if (plain == "-1.#INF" || plain == "-∞")
        plain = "-inf";
}

/// As a spreadsheet writes an empty row.
bool holdsOnlySeparators(std::string_view content)
{
    return content.find_first_not_of(",;\"\t ") == std::string_view::npos;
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
        // Only newer versions of fast_float report a number as out of range. All give 0 or ∞ for it.
        if (error == std::errc::invalid_argument || (stop != end && *stop != ' ' && *stop != '\t')) {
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

std::string_view trimmed(std::string_view text)
{
    while (const std::size_t blank = blankLength(text))
        text.remove_prefix(blank);
    for (;;) {
        if (!text.empty() && isBlank(text.back()))
            text.remove_suffix(1);
        else if (text.ends_with("\u00A0"))
            text.remove_suffix(2);
        else
            return text;
    }
}

bool startsLikeNumber(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of("\"( "), text.size()));
    text.remove_prefix(text.starts_with('+') || text.starts_with('-') ? 1 : minusLength(text));
    text.remove_prefix(text.starts_with('.') || text.starts_with(',') ? 1 : 0);
    return !text.empty() && text.front() >= '0' && text.front() <= '9';
}

bool isDataRow(std::string_view content)
{
    constexpr int enough = 16;
    int words = 0;
    int numbers = 0;
    while (!content.empty() && words < enough) {
        const std::string_view word = content.substr(0, content.find_first_of(" \t,;|\""));
        const bool isSign = word == "+" || word == "-" || word == "/";
        words += word.empty() || isSign ? 0 : 1;
        numbers += startsLikeNumber(word) ? 1 : 0;
        content.remove_prefix(std::min(word.size() + 1, content.size()));
    }
    return 2 * numbers > words;
}

bool startsWithWord(std::string_view content, std::string_view word)
{
    content.remove_prefix(content.starts_with('"') ? 1 : 0);
    return content.size() >= word.size() && qstrnicmp(content.data(), word.data(), word.size()) == 0 &&
           (holdsOnlySeparators(content.substr(word.size(), 1)) || blankLength(content.substr(word.size())) > 0);
}

void requireNoFailedCell(std::string_view content, std::size_t line)
{
    static const QRegularExpression failed(
        R"(^#(?:(?:DIV/0|VALUE|WERT|REF|BEZUG|NUM|ZAHL|NULL)$|(?:N/A|NV|NAME\?|##+)(?="?[,;\t ]+"?-?[\d.]+[,;\t ])))");
    constexpr std::size_t enough = 80;
    if (!content.starts_with('#'))
        return;
    if (const QRegularExpressionMatch match = failed.match(toText(content.substr(0, enough))); match.hasMatch())
        refuseLine(line, Tr::tr("%1 is not a number").arg(inQuotes(match.captured())));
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
        // A spreadsheet fills empty rows with separators, and quotes a remark that holds one.
        if (holdsOnlySeparators(m_content))
            m_content = {};
        else if (m_content.starts_with("\"#") || m_content.starts_with("\"["))
            m_content.remove_prefix(1);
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
    content = content.substr(0, std::min(content.find(" #"), content.find("\t#")));
    // Commas and semicolons may stand between numbers too, as in a table that a spreadsheet has written.
    const bool commasPart =
        content.find_first_of(" \t;\"") == std::string_view::npos && std::ranges::count(content, ',') > 1;
    const std::size_t before = numbers.size();
    std::string plain;
    while (!content.empty()) {
        if (const std::size_t gap = gapLength(content, commasPart); gap > 0) {
            content.remove_prefix(gap);
            continue;
        }
        std::size_t length = 1;
        while (length < content.size() && gapLength(content.substr(length), commasPart) == 0)
            ++length;
        const std::string_view word = content.substr(0, length);
        content.remove_prefix(length);
        if (m_lineWithComma == 0 && word.find(',') != std::string_view::npos)
            m_lineWithComma = line;
        spellPlainly(word, plain);
        if (!readTidy(plain, numbers, numbers.size() == before ? firstPowerOfTen : 0))
            refuseLine(line,
                       Tr::tr("%1 is not a number").arg(inQuotes(toText(word).remove(QRegularExpression("\\p{C}")))));
    }
}

std::optional<std::vector<double>> numbersIn(std::string_view text)
{
    std::vector<double> numbers;
    const auto isForeign = [](char c) {
        return (c & 0x80) == 0 && std::string_view("0123456789+-.,;eE \t").find(c) == std::string_view::npos;
    };
    if (std::ranges::any_of(text, isForeign))
        return std::nullopt;
    try {
        NumberReader().read(text, 1, numbers);
    } catch (const InputError&) {
        return std::nullopt;
    }
    return numbers;
}

} // namespace scatterflow::touchstone
