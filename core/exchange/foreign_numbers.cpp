#include "core/exchange/foreign_numbers.h"

#include <array>

namespace scatterflow {
namespace {

struct ScaleWord {
    QStringView start;
    int powerOfTen = 0;
    double factor = 1;
};

constexpr auto spiceScales = std::to_array<ScaleWord>({{u"meg", 6},
                                                       {u"mil", -7, 254},
                                                       {u"t", 12},
                                                       {u"g", 9},
                                                       {u"k", 3},
                                                       {u"m", -3},
                                                       {u"u", -6},
                                                       {u"µ", -6},
                                                       {u"μ", -6},
                                                       {u"n", -9},
                                                       {u"p", -12},
                                                       {u"f", -15},
                                                       {u"af", -18},
                                                       {u"ah", -18},
                                                       {u"r", 0}});
// qucsator takes P for peta, which no part means. Qucs-S hands P, N and U to SPICE as pico, nano and micro.
constexpr auto qucsScales = std::to_array<ScaleWord>(
    {{u"mil", -7, 254}, {u"in", -4, 254}, {u"ft", -4, 3048}, {u"yd", -4, 9144}, {u"cm", -2}, {u"meg", 6},
     {u"E", 18},        {u"P", -12},      {u"N", -9},        {u"U", -6},        {u"T", 12},  {u"G", 9},
     {u"M", 6},         {u"k", 3},        {u"K", 3},         {u"m", -3},        {u"u", -6},  {u"µ", -6},
     {u"μ", -6},        {u"n", -9},       {u"p", -12},       {u"f", -15},       {u"a", -18}});

bool isAsciiDigit(QChar c)
{
    return c >= u'0' && c <= u'9';
}

template <typename Test>
QStringView takeRun(QStringView text, qsizetype& at, Test test)
{
    const qsizetype start = at;
    while (at < text.size() && test(text[at]))
        ++at;
    return text.mid(start, at - start);
}

int takeExponent(QStringView text, qsizetype& at)
{
    if (!text.mid(at).startsWith(u'e', Qt::CaseInsensitive))
        return 0;
    const bool isNegative = text.mid(at + 1).startsWith(u'-');
    qsizetype end = at + (isNegative || text.mid(at + 1).startsWith(u'+') ? 2 : 1);
    const QStringView digits = takeRun(text, end, isAsciiDigit);
    at = digits.isEmpty() ? at : end;
    return static_cast<int>(std::min(digits.toDouble(), 9999.0)) * (isNegative ? -1 : 1);
}

/// SPICE ignores the letters after a scale. In Qucs they must be a unit, so that "2 pi" is no number.
std::optional<ScaleWord> scaleOf(QStringView word, Syntax syntax)
{
    static const QStringList units{"", "ohm", "ohms", "ω", "s", "h", "f", "hz", "v", "a", "w", "m", "eg", "ch"};
    const auto isUnit = [&](QStringView rest) {
        return syntax == Syntax::Spice || units.contains(rest.toString().toLower());
    };
    const auto fits = [&](const ScaleWord& scale) {
        return word.startsWith(scale.start, syntax == Syntax::Spice ? Qt::CaseInsensitive : Qt::CaseSensitive) &&
               isUnit(word.mid(scale.start.size()));
    };
    const auto scales = syntax == Syntax::Spice ? std::span<const ScaleWord>(spiceScales) : qucsScales;
    if (const auto found = std::ranges::find_if(scales, fits); found != scales.end())
        return *found;
    // Any other letter may be a µ in an encoding that was not recognised.
    const bool isPlain = word.isEmpty() || word.front().unicode() < 128 || word.front().toLower() == u'ω';
    if (word == u"a")
        return ScaleWord{word, -18};
    return isUnit(word) && isPlain ? std::optional(ScaleWord()) : std::nullopt;
}

} // namespace

double withoutRoundingNoise(double number)
{
    return QString::number(number, 'e', 14).toDouble();
}

std::optional<double> takeForeignNumber(QStringView text, qsizetype& at, Syntax syntax)
{
    qsizetype end = at;
    QString digits = takeRun(text, end, [](QChar c) { return isAsciiDigit(c) || c == u'.'; }).toString();
    if (digits.count(u'.') > 1 || digits.size() == digits.count(u'.'))
        return std::nullopt;
    const int exponent = takeExponent(text, end);
    if (syntax == Syntax::Qucs)
        takeRun(text, end, [](QChar c) { return c == u' '; });
    const QStringView word = takeRun(text, end, [](QChar c) { return c.isLetter(); });
    const bool isLevel = syntax == Syntax::Qucs && word.startsWith(u"dB");
    const std::optional<ScaleWord> scale = scaleOf(isLevel ? word.mid(2) : word, syntax);
    if (!scale)
        return std::nullopt;
    // As in 4k7
    if (!scale->start.isEmpty() && word.size() == scale->start.size() && !digits.contains(u'.'))
        digits += u'.' + takeRun(text, end, isAsciiDigit).toString() + u'0';
    const auto scaled = [&](int power) { return (digits + u'e' + QString::number(exponent + power)).toDouble(); };
    double number = scaled(isLevel ? 0 : scale->powerOfTen);
    if (isLevel) {
        // The sign belongs to the level, and not to the ratio.
        const bool isNegative = text.left(at).endsWith(u'-');
        number = (isNegative ? -1 : 1) * std::pow(10, (isNegative ? -number : number) / 10 + scale->powerOfTen);
    } else if (scale->factor != 1) {
        number = withoutRoundingNoise(number * scale->factor);
    }
    at = end;
    return std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::optional<double> foreignNumber(QStringView text, Syntax syntax)
{
    text = text.trimmed();
    qsizetype at = text.startsWith(u'-') || text.startsWith(u'+') ? 1 : 0;
    const std::optional<double> size = takeForeignNumber(text, at, syntax);
    if (!size || at < text.size())
        return std::nullopt;
    return text.startsWith(u'-') ? -*size : *size;
}

} // namespace scatterflow
