#include "core/io/csv_cells.h"

#include "core/io/touchstone_options.h"
#include "core/io/touchstone_point.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow::touchstone {
namespace {

std::string_view unquoted(std::string_view cell)
{
    cell = trimmed(cell);
    const bool quoted =
        cell.size() >= 2 && (cell.front() == '"' || cell.front() == '\'') && cell.back() == cell.front();
    return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

/// Where the first cell ends.
std::size_t cellLength(std::string_view line, std::string_view separator)
{
    // Only these stand within names, as in "S(1,1)".
    const bool heedsBrackets = separator.front() == ',' || separator.front() == ' ';
    bool quoted = false;
    int depth = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const char c = line[i];
        if (c == '"')
            quoted = !quoted;
        else if (heedsBrackets && (c == '(' || c == '[' || c == '{'))
            ++depth;
        else if (depth > 0 && (c == ')' || c == ']' || c == '}'))
            --depth;
        if (c != separator.front() || quoted || depth > 0 || !line.substr(i).starts_with(separator))
            continue;
        const std::string_view rest = line.substr(i + 1, 8);
        const bool unitFollows =
            separator == " " && (rest.starts_with('(') || rest.starts_with('[')) && !startsLikeNumber(rest);
        if (!unitFollows)
            return i;
    }
    return line.size();
}

/// Digits in groups of three, where that cannot be a decimal mark: "1,000,000", "1.000,5", "1 000" or "1'000".
std::optional<std::string> withoutGrouping(std::string_view cell)
{
    static const QRegularExpression grouped(
        R"(^([-+−]?[1-9]\d{0,2})(?|(([ '’\x{a0}\x{202f}\x{2009}])\d{3}(?:\3\d{3})*)|(([.,])\d{3}(?=[.,])(?:\3\d{3})*))(?:(?!\3)[.,](\d+))?$)");
    const auto marks = std::ranges::count_if(cell, [](char c) { return c == '.' || c == ','; });
    if (marks < 2 && cell.find_first_of(" '\xC2\xE2", 1) == std::string_view::npos)
        return std::nullopt;
    const QRegularExpressionMatch match = grouped.match(toText(cell.substr(0, 64)));
    if (!match.hasMatch() || cell.size() > 64)
        return std::nullopt;
    // An exponent in place of the decimal mark leaves the file's own mark open.
    const QString digits = match.captured(1) + match.captured(2).remove(match.captured(3)) + match.captured(4);
    return (digits + "e-" + QString::number(match.capturedLength(4))).toStdString();
}

} // namespace

void splitCells(std::string_view line, std::string_view separator, std::vector<std::string_view>& cells)
{
    constexpr std::size_t mostCells = 8 * limits::ports * limits::ports;
    cells.clear();
    while (cells.size() <= mostCells) {
        const std::size_t length = cellLength(line, separator);
        cells.push_back(unquoted(line.substr(0, length)));
        if (length == line.size())
            return;
        line.remove_prefix(length + separator.size());
        if (separator.front() == ' ')
            line = trimmed(line);
    }
}

std::size_t filledCells(const std::vector<std::string_view>& cells)
{
    std::size_t count = cells.size();
    while (count > 0 && cells[count - 1].empty())
        --count;
    return count;
}

double CellReader::number(std::string_view cell, std::size_t line, int powerOfTen, std::string_view unit)
{
    std::string_view digits = cell;
    if (!unit.empty() && digits.ends_with(unit))
        digits = trimmed(digits.substr(0, digits.size() - unit.size()));
    const std::optional<std::string> ungrouped = withoutGrouping(digits);
    m_numbers.clear();
    m_reader.read(ungrouped ? *ungrouped : digits, line, m_numbers, powerOfTen);
    if (m_numbers.size() != 1)
        refuseLine(line, Tr::tr("%1 is not a number").arg(inQuotes(toText(cell))));
    if (const std::size_t mark = digits.find_first_of(".,"); !ungrouped && mark != std::string_view::npos)
        m_decimalMark = digits[mark];
    return m_numbers.front();
}

double CellReader::frequency(std::string_view cell, std::size_t line, int powerOfTen)
{
    constexpr int gigahertz = 9; // Nobody has thousands of these.
    const std::size_t mark = cell.find_first_not_of("0123456789");
    const char groupMark = m_decimalMark == '.' ? ',' : '.';
    const bool isGrouped = m_decimalMark != 0 && powerOfTen < gigahertz && mark >= 1 && mark <= 3 &&
                           cell.size() == mark + 4 && cell[mark] == groupMark && cell.front() != '0' &&
                           cell.find_last_not_of("0123456789") == mark;
    return isGrouped ? number(std::string(cell).erase(mark, 1), line, powerOfTen) : number(cell, line, powerOfTen);
}

std::optional<Complex> CellReader::complex(std::string_view cell, std::size_t line)
{
    static const QString digits = R"([\d.,]++(?:[eE][-+−]?\d+)?+)";
    static const QRegularExpression rectangular(R"(^\(?\s*(?:([-+−]?)" + digits + R"()\s*(?=[-+−]))?([-+−]?)\s*(?|()" +
                                                digits + R"()\s*\*?[ij]|[ij]\s*\*?()" + digits + R"())\s*\)?$)");
    static const QRegularExpression polar(R"(^\+?()" + digits + R"()\s*[/∠<]\s*([-+−]?)" + digits + R"()\s*°?$)");
    // LTspice's two forms
    static const QRegularExpression inDecibels(R"(^\(([-+]?[\d.eE+-]+)dB,\s*([-+]?[\d.eE+-]+)\D{0,2}\)$)");
    static const QRegularExpression twoParts(R"(^\(?([-+]?\d+\.[\deE+-]+),\s*([-+]?\d+\.[\deE+-]+)\)?$)");
    constexpr std::size_t longest = 200;
    const QString text = cell.size() > longest ? QString() : toText(cell);
    const auto valueOf = [&](const QString& part) { return part.isEmpty() ? 0 : number(part.toStdString(), line); };
    if (const QRegularExpressionMatch match = rectangular.match(text); match.hasMatch())
        return Complex(valueOf(match.captured(1)), valueOf(match.captured(2) + match.captured(3)));
    if (const QRegularExpressionMatch match = polar.match(text); match.hasMatch())
        return fromPolar(valueOf(match.captured(1)), valueOf(match.captured(2)));
    if (const QRegularExpressionMatch match = inDecibels.match(text); match.hasMatch())
        return fromPolar(std::pow(10, valueOf(match.captured(1)) / 20), valueOf(match.captured(2)));
    if (const QRegularExpressionMatch match = twoParts.match(text); match.hasMatch())
        return Complex(valueOf(match.captured(1)), valueOf(match.captured(2)));
    return std::nullopt;
}

std::optional<int> takeFrequencyUnit(std::string_view& cell)
{
    if (!cell.ends_with('z') && !cell.ends_with('Z'))
        return std::nullopt;
    const std::size_t length = cell.find_last_not_of("kKmMgGtThHzZ") + 1;
    const std::optional<int> power = powerOfFrequencyUnit(toText(cell.substr(length)));
    if (power)
        cell = trimmed(cell.substr(0, length));
    return power;
}

} // namespace scatterflow::touchstone
