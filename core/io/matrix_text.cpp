#include "core/io/matrix_text.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QRegularExpression>

#include <algorithm>

namespace scatterflow {
namespace {

using Rows = QList<QStringList>;

/// Cuts at the separators that stand outside round brackets.
QStringList splitOutsideBrackets(const QString& text, QChar separator)
{
    QStringList parts{QString()};
    int depth = 0;
    for (const QChar c : text) {
        depth += c == u'(' ? 1 : 0;
        depth -= c == u')' ? 1 : 0;
        if (c == separator && depth <= 0)
            parts << QString();
        else
            parts.back() += c;
    }
    return parts;
}

/// Blanks part entries, but also stand around a sign, before a unit, and where NumPy pads a number. In source code,
/// "1 -2i" is two entries; in what NumPy prints it is one.
QStringList splitAtBlanks(const QString& row, bool padded)
{
    static const QRegularExpression imaginary(R"(^[-+].*[\d.][ij]$)");
    static const QRegularExpression joinsLeft(R"(^([-+*/∠<@]$|[*/∠°]|[pnuµmkM]?(Ω|[Oo]hms?|S)$|dB|deg))");
    static const QRegularExpression joinsRight(R"([-+*/∠<@]$)");
    QStringList entries;
    for (const QString& word : splitOutsideBrackets(row.simplified(), u' ')) {
        const bool completes =
            !entries.isEmpty() && (word.contains(joinsLeft) || entries.back().contains(joinsRight) ||
                                   (padded && word.contains(imaginary) && !entries.back().endsWith(u'j')));
        if (completes)
            entries.back() += (word.front().isLetter() ? " " : "") + word;
        else if (!word.isEmpty())
            entries << word;
    }
    return entries;
}

Rows splitCells(const QStringList& lines, QChar separator, bool padded)
{
    Rows rows;
    for (const QString& line : lines) {
        if (line.trimmed().isEmpty())
            continue;
        rows << (separator == u' ' ? splitAtBlanks(line, padded) : splitOutsideBrackets(line, separator));
        if (rows.back().size() > 1 && rows.back().back().trimmed().isEmpty() && separator != u'\t')
            rows.back().removeLast();
    }
    return rows;
}

bool isSquare(const Rows& rows)
{
    return std::ranges::all_of(rows, [&](const QStringList& row) { return row.size() == rows.size(); });
}

/// A comma may part entries or be a decimal mark, so the reading that gives a square matrix wins.
Rows splitRows(const QStringList& lines, const QString& separators, bool padded)
{
    std::optional<Rows> first;
    for (const QChar separator : separators) {
        if (separator != u' ' && !lines.join(QString()).contains(separator))
            continue;
        Rows rows = splitCells(lines, separator, padded);
        if (isSquare(rows) || separator == u'\t')
            return rows;
        if (!first)
            first = rows;
    }
    return first.value_or(Rows());
}

[[noreturn]] void refuseSurroundings()
{
    throw InputError(Tr::tr("only a factor or a plain transposition can stand around the matrix's brackets"));
}

Rows rowsOf(QString text)
{
    static const QRegularExpression lineEnd(R"(\r\n|[\r\n])");
    static const QRegularExpression innerRow(R"(\[([^\[\]]*)\])");
    static const QRegularExpression nested(R"(\[\s*\[)");
    if (text.contains(nested)) {
        static const QRegularExpression frame(R"(^\[[\s,;]*\]$)");
        if (!QString(text).remove(innerRow).contains(frame))
            refuseSurroundings();
        QStringList lines;
        for (const QRegularExpressionMatch& match : innerRow.globalMatch(text))
            lines << match.captured(1).simplified();
        return splitRows(lines, text.contains(u',') ? "," : " ", true);
    }
    if (const QRegularExpressionMatch match = innerRow.match(text); match.hasMatch()) {
        if (match.capturedLength() != text.size())
            refuseSurroundings();
        static const QRegularExpression continued(R"(\.\.\.[^\n]*\n)");
        const QStringList lines =
            match.captured(1).remove(continued).replace(u'\t', u' ').replace(u';', u'\n').split(lineEnd);
        return splitRows(lines, match.captured(1).contains(u',') ? "," : " ", false);
    }
    return splitRows(text.remove(u'"').split(lineEnd), "\t;, ", false);
}

/// A spreadsheet's range may have the ports' numbers along its top and its left, with an empty corner.
Rows withoutHeads(Rows rows)
{
    static const QRegularExpression notDigits(R"(^[\p{L}\s]*|\s+$)");
    bool headed = rows.size() > 2 && isSquare(rows) && rows[0][0].trimmed().isEmpty();
    for (qsizetype i = 1; headed && i < rows.size(); ++i)
        headed =
            QString(rows[0][i]).remove(notDigits).toInt() == i && QString(rows[i][0]).remove(notDigits).toInt() == i;
    if (!headed)
        return rows;
    rows.removeFirst();
    for (QStringList& row : rows)
        row.removeFirst();
    return rows;
}

/// What stands around the brackets, as in 1/sqrt(2)*[…].' or np.array([…])/2, or above what MATLAB prints.
struct Surroundings {
    QString before;
    QString after;
    bool transposed = false;

    [[nodiscard]] QString around(const QString& entry) const
    {
        return before.isEmpty() && after.isEmpty() ? entry : before + u'(' + entry + u')' + after;
    }
};

/// Takes them off the text.
Surroundings takeSurroundings(QString& text)
{
    static const QRegularExpression assignment(R"(^\s*(>>+\s*)?[\w.]+\s*=\s*)");
    static const QRegularExpression commonFactor(R"(^\s*1\.0+(e[-+]\d+) \*\s*\n)");
    static const QRegularExpression package(R"(\b(np|numpy|math|cmath)\.)");
    static const QRegularExpression before(R"(^(-|.*\*|)\s*((as)?array\(|matrix\(|)$)");
    static const QRegularExpression after(
        R"(^(?:,\s*(?:dtype\s*=\s*)?\w+\s*)?(\)|)\s*(\.'|\.T|)\s*(?:\.?([*/][^;']*))?;?$)");
    text.remove(assignment).remove(package);
    const qsizetype open = text.indexOf(u'[');
    const qsizetype close = text.lastIndexOf(u']');
    if (open < 0 && close < 0) {
        const QString factor = commonFactor.match(text).captured(1);
        text.remove(commonFactor);
        return {factor.isEmpty() ? QString() : u'1' + factor + u'*', {}};
    }
    const QRegularExpressionMatch left = before.match(text.left(open).simplified().replace(".*", "*"));
    const QRegularExpressionMatch right = after.match(text.mid(close + 1).simplified());
    if (open < 0 || close < open || !left.hasMatch() || !right.hasMatch() ||
        left.captured(2).isEmpty() != right.captured(1).isEmpty())
        refuseSurroundings();
    text = text.mid(open, close + 1 - open);
    return {left.captured(1), right.captured(3), !right.captured(2).isEmpty()};
}

} // namespace

ValueGrid parseMatrixText(const QString& text)
{
    static const QRegularExpression barePoint(R"((?<=\d)\.(?![\d.]))");
    if (text.size() > 1 << 21)
        throw InputError(Tr::tr("the text is too long to be a matrix"));
    if (text.contains("Columns "))
        throw InputError(Tr::tr("MATLAB has printed this matrix in parts; copy the output of mat2str instead"));
    QString body = text;
    const Surroundings surroundings = takeSurroundings(body);
    const Rows rows = withoutHeads(rowsOf(body));
    if (rows.isEmpty() || rows.size() > static_cast<qsizetype>(limits::ports))
        throw InputError(Tr::tr("the matrix has %1 rows; it needs one, and the limit is %2 ports")
                             .arg(rows.size())
                             .arg(limits::ports));
    ValueGrid grid;
    for (const QStringList& row : rows) {
        if (row.size() != rows.front().size())
            throw InputError(Tr::tr("row %1 has a length of %2, but row 1 of %3")
                                 .arg(grid.size() + 1)
                                 .arg(row.size())
                                 .arg(rows.front().size()));
        grid.emplace_back();
        for (const QString& cell : row) {
            const QString entry = cell.simplified().remove(barePoint);
            grid.back().emplace_back(entry.isEmpty() ? "0" : surroundings.around(entry));
        }
    }
    for (std::size_t row = 0; surroundings.transposed && isSquare(rows) && row < grid.size(); ++row) {
        for (std::size_t column = 0; column < row; ++column)
            std::swap(grid[row][column], grid[column][row]);
    }
    return grid;
}

QString complexSource(const Complex& number, Language language)
{
    if (!isFinite(number))
        return language == Language::NumPy ? "np.nan" : "NaN";
    return u'(' + exactText(number.real()) + (number.imag() < 0 ? u'-' : u'+') + exactText(std::abs(number.imag())) +
           (language == Language::NumPy ? "j)" : "i)");
}

QString matrixSource(const QString& name, std::span<const Complex> entries, Language language)
{
    const auto size = static_cast<std::size_t>(std::lround(std::sqrt(entries.size())));
    QStringList rows;
    for (std::size_t row = 0; row < size; ++row) {
        QStringList cells;
        for (const Complex& entry : entries.subspan(row * size, size))
            cells << complexSource(entry, language).remove(u'(').remove(u')');
        rows << cells.join(", ");
    }
    return language == Language::NumPy ? name + " = np.array([\n    [" + rows.join("],\n    [") + "],\n])\n"
                                       : name + " = [\n    " + rows.join(";\n    ") + "\n];\n";
}

} // namespace scatterflow
