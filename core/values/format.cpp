#include "core/values/format.h"

#include <QLocale>
#include <QStringList>

#include <algorithm>
#include <array>
#include <charconv>

namespace scatterflow {
namespace {

QString withMinusSign(QString text)
{
    return text.replace(u'-', u'−');
}

QString withUnit(const QString& number, const QString& unit)
{
    return unit.isEmpty() || unit == u"°" ? number + unit : number + u' ' + unit;
}

bool takesPrefix(Quantity quantity)
{
    const Dimension dimension = dimensionOf(quantity);
    return dimension != Dimension{} && dimension.degree == 0 && dimension.decibel == 0 && dimension.kelvin == 0;
}

/// Moves the point in a number written as "d.ddde±xx", so that no digit is rounded again.
QString engineering(const QString& scientific, const QString& unit)
{
    const QStringList parts = scientific.split(u'e');
    const int exponent = parts.value(1).toInt();
    const auto thousands = static_cast<int>(std::floor(exponent / 3.0));
    static const QStringList prefixes{"f", "p", "n", "µ", "m", "", "k", "M", "G", "T"};
    const bool negative = scientific.startsWith(u'-');
    QString digits = QString(parts.front()).remove(u'-').remove(u'.');
    while (digits.size() > 1 && digits.endsWith(u'0'))
        digits.chop(1);
    const bool inRange = thousands >= -5 && thousands <= 4;
    const int whole = inRange ? exponent - 3 * thousands + 1 : 1;
    digits = digits.size() > whole ? digits.insert(whole, u'.') : digits.leftJustified(whole, u'0');
    if (negative)
        digits.prepend(u'-');
    return inRange ? withUnit(digits, prefixes[thousands + 5] + unit)
                   : withUnit(digits + u'e' + QString::number(exponent), unit);
}

QString formatSize(double size)
{
    return std::abs(size) >= 1e5 ? withMinusSign(QString::number(size, 'e', 2)) : formatFixed(size, 3);
}

} // namespace

void appendExact(std::string& text, double number)
{
    std::array<char, 32> buffer{};
    const bool whole = std::abs(number) < 1e15 && number == std::trunc(number);
    const char* end = whole ? std::to_chars(buffer.begin(), buffer.end(), static_cast<long long>(number)).ptr
                            : std::to_chars(buffer.begin(), buffer.end(), number).ptr;
    text.append(buffer.data(), static_cast<std::size_t>(end - buffer.data()));
}

QString exactText(double number)
{
    std::string text;
    appendExact(text, number);
    return QString::fromStdString(text);
}

QString typedText(const Value& value)
{
    const auto* number = std::get_if<double>(&value);
    return number ? exactText(*number) : std::get<QString>(value);
}

QString editableText(const Value& value, Quantity quantity)
{
    const auto* number = std::get_if<double>(&value);
    if (!number)
        return std::get<QString>(value);
    if (!takesPrefix(quantity))
        return withUnit(exactText(*number), unitOf(quantity));
    return engineering(QString::number(*number, 'e', QLocale::FloatingPointShortest), unitOf(quantity));
}

QString typeable(const Complex& number, Quantity quantity, int digits)
{
    const auto rounded = [digits](double part) { return QString::number(part, 'g', digits).toDouble(); };
    if (number.imag() == 0)
        return editableText(rounded(number.real()), quantity);
    return withUnit(exactText(rounded(number.real())) + (number.imag() < 0 ? "-j" : "+j") +
                        exactText(rounded(std::abs(number.imag()))),
                    unitOf(quantity));
}

QString formatEngineering(double number, const QString& unit, int digits)
{
    if (!std::isfinite(number))
        return withUnit("∞", unit);
    return withMinusSign(engineering(QString::number(number, 'e', digits - 1), unit));
}

QString formatQuantity(double number, Quantity quantity, int digits)
{
    if (takesPrefix(quantity))
        return formatEngineering(number, unitOf(quantity), digits);
    return withUnit(withMinusSign(QString::number(number, 'g', digits)), unitOf(quantity));
}

QString formatQuantity(const Complex& number, Quantity quantity, int digits)
{
    if (!isFinite(number))
        return withUnit("∞", unitOf(quantity));
    const double negligible = std::abs(number) * std::pow(10.0, -std::min(digits + 2, 12));
    if (std::abs(number.imag()) <= negligible)
        return formatQuantity(number.real(), quantity, digits);
    const auto part = [&](double x) { return formatQuantity(x, Quantity::Number, digits); };
    const QString imaginary = u'j' + part(std::abs(number.imag()));
    if (std::abs(number.real()) <= negligible)
        return withUnit((number.imag() < 0 ? "−" : "") + imaginary, unitOf(quantity));
    return withUnit(part(number.real()) + (number.imag() < 0 ? " − " : " + ") + imaginary, unitOf(quantity));
}

QString formatFixed(double number, int decimals)
{
    const bool roundsToZero = std::abs(number) < 0.5 * std::pow(10.0, -decimals);
    return withMinusSign(QString::number(roundsToZero ? 0.0 : number, 'f', decimals));
}

double decibels(const Complex& ratio)
{
    return 20 * std::log10(std::abs(ratio));
}

QString formatRatio(const Complex& ratio, ComplexStyle style, double negligible)
{
    if (!isFinite(ratio))
        return "—";
    if (style == ComplexStyle::RealImaginary) {
        const QString imaginary = formatSize(ratio.imag());
        return formatSize(ratio.real()) + (imaginary.startsWith(u'−') ? " − j" + imaginary.mid(1) : " + j" + imaginary);
    }
    const bool inDecibels = style == ComplexStyle::DecibelAngle;
    if (ratio == 0.0)
        return inDecibels ? "−∞ dB" : "0";
    if (std::abs(ratio) < noiseFloor)
        return inDecibels ? QString("< %1 dB").arg(formatFixed(decibels(noiseFloor), 0)) : "0";
    if (!inDecibels && std::abs(ratio) < negligible)
        return "≈ 0";
    const double degrees = std::arg(ratio) * 180 / std::numbers::pi;
    QString size = inDecibels ? formatFixed(decibels(ratio), 2) + " dB" : formatSize(std::abs(ratio));
    if (!inDecibels && std::abs(ratio) < 5e-4)
        size = withMinusSign(QString::number(std::abs(ratio), 'e', 1));
    return size + " ∠ " + formatFixed(degrees <= -179.95 ? 180 : degrees, 1) + u'°';
}

QString withSubscripts(QString name)
{
    for (QChar& c : name)
        c = c >= u'0' && c <= u'9' ? QChar(u'₀' + c.digitValue()) : c;
    return name;
}

} // namespace scatterflow
