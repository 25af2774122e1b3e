// Values as print and people write them, and the warnings for those that were likely meant otherwise.
#include "core/values/scope.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

constexpr double omega = 2e9 * std::numbers::pi;

Complex at1GHz(const QString& text, Quantity quantity, const Variables& variables = {})
{
    Tape tape;
    const TermId term = Scope(variables, tape).read(text, quantity, Range::Any).id();
    return Complex(tape.evaluate(1e9)[term]);
}

/// Those of the texts, parted by |, that do not have the value, each with what it gives instead.
QString misread(const QString& texts, Quantity quantity, Complex wanted, const Variables& variables = {})
{
    QStringList wrong;
    for (const QString& text : texts.split(u'|')) {
        Complex got;
        const QString refusal = refusalOf([&] { got = at1GHz(text, quantity, variables); });
        if (!(std::abs(got / wanted - 1.0) < 1e-14))
            wrong << QString("%1: %2 %3 %4").arg(text, refusal).arg(got.real()).arg(got.imag());
    }
    return wrong.join(u'\n');
}

/// Those of the texts that are not refused for this cause.
QString notRefused(const QString& texts, Quantity quantity, const QString& cause)
{
    QStringList wrong;
    for (const QString& text : texts.split(u'|')) {
        const QString refusal = refusalOf([&] { at1GHz(text, quantity); });
        if (refusal.isEmpty() || !refusal.contains(cause))
            wrong << text + ": " + refusal;
    }
    return wrong.join(u'\n');
}

QString warningsOf(const QString& type, const std::map<QString, Argument>& params, const Variables& variables = {})
{
    Diagram diagram = withPorts({.id = "X1", .type = type, .params = params});
    diagram.settings.variables = variables;
    return messagesOf(diagram);
}

} // namespace

#define VERIFY_NONE(list) QVERIFY2((list).isEmpty(), qUtf8Printable(list))

class SpellingsTest : public QObject {
    Q_OBJECT

private slots:
    void powersOfTen()
    {
        VERIFY_NONE(misread("2.2 × 10−12 F|2.2×10-12 F|2.2 x 10-12|2.2X10^-12F|2,2·10–12|2.2*10-12 F|2.2*10-12|"
                            "2.2 × 10 −12 F|2.2 × 10 − 12 F|2.2×10^(−12) F|2.2*10^{-12} F|2.2*10**-12 F|2.2 10⁻¹² F|"
                            "2.2×10⁻³ nF|2.2 × 10−3 nF|2.2E−12",
                            Quantity::Capacitance, 2.2e-12));
        VERIFY_NONE(misread("10−9 H|10-9|10⁻⁹ H|10^-9 H|10^-3 µH", Quantity::Inductance, 1e-9));
        VERIFY_NONE(misread("1.5×10−3 m|1.5·10^-3m|1.5 x 10-3|15*10⁻⁴ m", Quantity::Length, 1.5e-3));
        VERIFY_NONE(misread("10³ Ω|10^3 Ω|10^0 k|1×10+3|10^3|2 × 500|1 × 1000 Ω", Quantity::Impedance, 1000));
        VERIFY_NONE(misread("5×10−3 dB", Quantity::Ratio, std::pow(10, 5e-3 / 20)));
        VERIFY_NONE(misread("2¹⁰|4⁵|0.5⁻¹⁰", Quantity::Number, 1024));
    }

    void arithmeticKeepsItsMeaning()
    {
        VERIFY_NONE(
            misread("5*10-3|5 × 10 − 3|5*10 - 3 Ω|10+37|47*10^2^0/10|0.94/2*10^2|470*10^-1", Quantity::Impedance, 47));
        VERIFY_NONE(misread("10−5j|10-5i Ω|10−j5|1*10-5j|10 − 5j Ω", Quantity::Impedance, {10, -5}));
        VERIFY_NONE(misread("10^0.5|10^500m|10^50%|10^(1/2)|10^5e-1", Quantity::Number, std::sqrt(10)));
        VERIFY_NONE(misread("10^(-6 dB/20)", Quantity::Number, std::pow(10, -0.3)));
    }

    void whatCouldBeReadInTwoWaysIsRefused()
    {
        VERIFY_NONE(notRefused("2.4 × 109 Hz|2.4·1012|2×10^9 s^-1|5 s⁻¹", Quantity::Frequency, "ambiguous"));
        VERIFY_NONE(notRefused("1.5*10-3|2*10-3 m|10−3 m", Quantity::Length, "ambiguous"));
        VERIFY_NONE(notRefused("1/2π|1/2√2|√2π|e^jπ/2|e^2π|1/√2 e^(j45°)|2.2e^-12|2.2 e^(-3)|1/2×10⁻³|1/2 × 10−3",
                               Quantity::Ratio, "ambiguous"));
        VERIFY_NONE(
            notRefused("10 20|1 00|1 0000|1000 000|0 500|0.707 120|1  000|π2|ω0|jωL|2 x 3", Quantity::Impedance, ""));
    }

    void factorsStandSideBySide()
    {
        const Variables parts{{"L", "10 nH"}, {"C", "2 pF"}, {"X", "30 Ω"}, {"ZL", "jωL"}};
        VERIFY_NONE(misread("2π/3|2 π / 3|2pi/3|2π/3 rad|(2/3)π|2π rad/3|ω*1ns/3", Quantity::Angle, 120));
        VERIFY_NONE(
            misread("jω*10nH|jωL|j ω L|jω·L|j*omega*L|jomega*L|j2πfL|j2πf*L|2πjfL|jω10nH|jω 10 nH|jω(L/2+L/2)|iωL|ZL",
                    Quantity::Impedance, 1i * omega * 10e-9, parts));
        VERIFY_NONE(misread("1/jωC|1/(jωC)|-j/ωC|1/(j2πfC)", Quantity::Impedance, -1i / (omega * 2e-12), parts));
        VERIFY_NONE(misread("ω²LC|ω^2*L*C", Quantity::Number, omega * omega * 2e-20, parts));
        VERIFY_NONE(misread("50+jX", Quantity::Impedance, {50, 30}, parts));
        VERIFY_NONE(misread("0.5 e^(j30°)|0.5e^(j30°)|0.5 e^j30°|0.5·e^{jπ/6}|0.5 exp(j30°)|(1/2) e^(j 30 deg)|0.5∠π/6",
                            Quantity::Ratio, std::polar(0.5, std::numbers::pi / 6)));
        VERIFY_NONE(misread("e^jπ|e^-jπ|je^(jπ/2)|e^(-jω*500ps)", Quantity::Ratio, -1));
        VERIFY_NONE(misread("50√2|50√2 Ω|100/√2 Ω|√5000 Ω|√(50*100)|50 sqrt(2)|100*√2/2", Quantity::Impedance,
                            50 * std::numbers::sqrt2));
        VERIFY_NONE(misread("20 lg(2)|20log10(2)|20*LG(2) dB", Quantity::Level, 20 * std::log10(2)));
    }

    void aVariableWinsOverANewName()
    {
        VERIFY_NONE(misread("jω|j*ω|j*omega", Quantity::Impedance, 3i, {{"ω", 3.0}, {"omega", 3.0}}));
        VERIFY_NONE(misread("jωL|jX", Quantity::Impedance, 7, {{"jωL", 7.0}, {"jX", 7.0}, {"L", 1.0}, {"X", 1.0}}));
        VERIFY_NONE(misread("50 ω|50ω|0.05 kω", Quantity::Impedance, 50));
        VERIFY_CONTAINS(warningsOf("series", {{"z", Value("j1e-9ω")}}), "write *ω");
    }

    void digitsComeInGroups()
    {
        VERIFY_NONE(
            misread("1 234 567,5|1\u2009234\u2009567.5 Ω|1\u202f234,567\u202f5 kΩ|1\u00a0234\u00a0567.5|1'234'567.5",
                    Quantity::Impedance, 1234567.5));
        VERIFY_NONE(misread("0.000 001 H", Quantity::Inductance, 1e-6));
    }

    void unitsAreWordsToo()
    {
        VERIFY_NONE(misread(
            "4.7 kiloohm|4,7 Kiloohm|4.7 kilohms|4.7 kilo ohm|4.7 kilo-ohms|4.7 k Ω|0.0047 Megaohm|0.0047 megohm",
            Quantity::Impedance, 4700));
        VERIFY_NONE(misread("2 picofarads|2 Pikofarad|2 pFarad|2e-12 farad|2 pico", Quantity::Capacitance, 2e-12));
        VERIFY_NONE(misread("3 microhenries|3 Mikrohenry|3000 nano henry", Quantity::Inductance, 3e-6));
        VERIFY_NONE(misread("2 gigahertz|2000 Megahertz|2e9 Hertz", Quantity::Frequency, 2e9));
        VERIFY_NONE(misread("1 Zoll|25.4 millimetres|2,54 Zentimeter|25400 microns|1000 thou|1/12 foot|0.0254 meters",
                            Quantity::Length, 0.0254));
        VERIFY_NONE(misread("90 Grad|0.25 wavelengths|1/4 Wellenlänge|π/2 radians|90˚", Quantity::Angle, 90));
        VERIFY_NONE(misread("5 Nanosekunden|5 nanoseconds|5 nsec", Quantity::Time, 5e-9));
        VERIFY_NONE(misread("20 Millisiemens|20 mmho|2e-8 MSiemens", Quantity::Admittance, 0.02));
        VERIFY_NONE(misread("3 Dezibel pro Meter|3 decibels per metre|0.03 dB/Zentimeter", Quantity::Attenuation, 3));
        VERIFY_NONE(misread("50 Prozent|50 percent", Quantity::Ratio, 0.5));
    }

    void aNaturalLogarithmInDecibelsWarns()
    {
        VERIFY_NONE(misread("20*log(2)", Quantity::Level, 20 * std::numbers::ln2));
        const Variables variables{{"a", "20*b"}, {"b", "log(2)"}};
        for (const char* loss : {"20*log(2)", "a", "1 dB + a*1 dB"})
            VERIFY_CONTAINS(warningsOf("attenuator", {{"loss", Value(loss)}}, variables), "log10");
        VERIFY_CONTAINS(messagesOf(withPorts(matrixBlock("X1", {{"(20*log(0.5)) dB"}}))), "S11: log is");
        for (const char* loss : {"20*log10(2)", "8.686*ln(2)", "20*log(2)/log(10)"})
            VERIFY_NONE(warningsOf("attenuator", {{"loss", Value(loss)}}, variables));
        VERIFY_NONE(warningsOf("series", {{"r", Value("60*log(2.3)")}}));
    }

    void aForgottenPrefixWarns()
    {
        for (const char* type : {"series", "shunt", "load"}) {
            VERIFY_CONTAINS(warningsOf(type, {{"c", Value("3.3")}}), "was 3.3 pF meant?");
            VERIFY_CONTAINS(warningsOf(type, {{"l", Value(10.0)}}), "was 10 nH meant?");
        }
        VERIFY_CONTAINS(warningsOf("shunt", {{"c", Value("2*C")}}, {{"C", 235.0}}), "was 470 pF meant?");
        VERIFY_CONTAINS(warningsOf("shunt", {{"c", Value(3.3e-24)}}), "was 3.3 pF meant?");
        VERIFY_CONTAINS(warningsOf("shunt", {{"c", Value("3.3 F")}}), "was 3.3 pF meant?");
        VERIFY_CONTAINS(warningsOf("rlgc", {{"length", Value(1.0)}, {"l", Value(250.0)}, {"c", Value(1e-10)}}),
                        "was 250 nH/m meant?");
        for (const char* choke : {"0", "1 H", "4.7 H", "100m", "1e-6", "L"})
            VERIFY_NONE(warningsOf("shunt", {{"l", Value(choke)}}, {{"L", "1 H"}}));
        for (const char* blocking : {"1 F", "100 µF", "1e-9"})
            VERIFY_NONE(warningsOf("series", {{"c", Value(blocking)}}));

        Diagram wide = twoPort({{.id = "X1", .type = "series", .params = {{"l", Value(3.3)}}}});
        wide.settings.sweep.start = 0.0;
        VERIFY_CONTAINS(messagesOf(wide), "nH meant?");
        wide.settings.sweep.start = 50.0;
        VERIFY_NONE(messagesOf(wide));
    }
};

QTEST_GUILESS_MAIN(SpellingsTest)
#include "spellings_test.moc"
