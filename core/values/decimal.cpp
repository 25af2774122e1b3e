#include "core/values/decimal.h"

#include "core/input_error.h"
#include "core/tr.h"

#include <QStringList>
#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>

namespace scatterflow {
namespace {

bool isGroupedInThousands(const QString& digits, QChar separator)
{
    const QStringList groups = digits.split(separator);
    const QString& first = groups.front();
    return !first.isEmpty() && first.size() <= 3 && first.front() != u'0' &&
           std::all_of(groups.begin() + 1, groups.end(), [](const QString& group) { return group.size() == 3; });
}

[[noreturn]] void refuse(const QString& digits)
{
    throw InputError(Tr::tr("%1 is not a number").arg(inQuotes(digits)));
}

QString withDecimalPoint(const QString& digits)
{
    const qsizetype last = std::max(digits.lastIndexOf(u'.'), digits.lastIndexOf(u','));
    if (last < 0)
        return digits;
    const QChar mark = digits[last];
    const QChar other = mark == u'.' ? u',' : u'.';
    if (digits.count(mark) > 1) {
        if (digits.contains(other) || !isGroupedInThousands(digits, mark))
            refuse(digits);
        return QString(digits).remove(mark);
    }
    QString whole = digits.left(last);
    const QString fraction = digits.mid(last + 1);
    if (whole.contains(other)) {
        if (!isGroupedInThousands(whole, other))
            refuse(digits);
    } else if (mark == u',' && isGroupedInThousands(digits, mark)) {
        throw InputError(Tr::tr("%1 is ambiguous; write %2%3 or %2.%3").arg(inQuotes(digits), whole, fraction));
    }
    return whole.remove(other) + u'.' + fraction;
}

} // namespace

double parseDecimal(const QString& digits, int powerOfTen)
{
    const QByteArray text = withDecimalPoint(digits).toLatin1() + 'e' + QByteArray::number(powerOfTen);
    double value = 0;
    // Newer versions of fast_float report an underflow as out of range, but all give 0 for it and ∞ for an overflow.
    if (fast_float::from_chars(text.begin(), text.end(), value).ptr != text.end())
        refuse(digits);
    if (!std::isfinite(value))
        throw InputError(Tr::tr("the number is too large"));
    return value;
}

} // namespace scatterflow
