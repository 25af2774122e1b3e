// Typed values: units, spellings, variables, and how numbers are printed.
#include "core/io/files.h"
#include "core/values/format.h"
#include "core/values/scope.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Complex read(const QString& text, Quantity quantity, const Variables& variables = {})
{
    Tape tape;
    const TermId term = Scope(variables, tape).read(text, quantity, Range::Any).id();
    return Complex(tape.evaluate(1e9)[term]);
}

QString refusal(const QString& text, Quantity quantity, const Variables& variables = {})
{
    return refusalOf([&] { read(text, quantity, variables); });
}

Complex parsePython(const QString& text)
{
    if (!text.endsWith(u'j'))
        return text.toDouble();
    const qsizetype sign = std::max<qsizetype>({0, text.lastIndexOf(u'+'), text.lastIndexOf(u'-')});
    return {text.left(sign).toDouble(), text.mid(sign).chopped(1).toDouble()};
}

} // namespace

class ValuesTest : public QObject {
    Q_OBJECT

private slots:
    void unitsPerLength()
    {
        VERIFY_NEAR(read("2,5 nH/cm", Quantity::InductancePerLength) / 250e-9, 1.0, 1e-15);
        VERIFY_NEAR(read("30 Ω/100m", Quantity::ResistancePerLength), 0.3, 1e-15);
        VERIFY_NEAR(read("58 MS/m", Quantity::Conductivity), 58e6, 0);
        VERIFY_NEAR(read("5 mS / km", Quantity::ConductancePerLength) / 5e-6, 1.0, 1e-15);
        VERIFY_NEAR(read("100 pF/m * 2 cm", Quantity::Capacitance) / 2e-12, 1.0, 1e-15);
        VERIFY_NEAR(read("100 Ω/n", Quantity::Impedance, {{"n", 4.0}}), 25.0, 0);
        VERIFY_CONTAINS(refusal("100 pF", Quantity::CapacitancePerLength),
                        "is a capacitance; enter a capacitance per length");
    }

    void theTableOfTypedValuesHolds()
    {
        const std::map<QString, Quantity> kinds{{"r", Quantity::Impedance},   {"z", Quantity::Impedance},
                                                {"l", Quantity::Inductance},  {"c", Quantity::Capacitance},
                                                {"length", Quantity::Length}, {"angle", Quantity::Angle},
                                                {"f0", Quantity::Frequency},  {"s", Quantity::Ratio}};
        const QStringList rows =
            QString::fromUtf8(readFile(sourceFile("tests/data/values.tsv"))).trimmed().split(u'\n').mid(1);
        QVERIFY(rows.size() > 60);
        for (const QString& row : rows) {
            const QStringList cells = row.split(u'\t');
            if (cells[2] == u"error")
                QVERIFY2(!refusal(cells[1], kinds.at(cells[0])).isEmpty(), qUtf8Printable(row));
            else
                QVERIFY2(std::abs(read(cells[1], kinds.at(cells[0])) / parsePython(cells[2]) - 1.0) < 1e-14,
                         qUtf8Printable(row));
        }
    }

    void unitsCarryThroughExpressions()
    {
        const Variables variables{{"len", "30 cm"}, {"L", "10 nH"}, {"C", "4 pF"}, {"att", "6 dB"}};
        VERIFY_NEAR(read("len/2 + 5 mm", Quantity::Length, variables), 0.155, 1e-15);
        VERIFY_NEAR(read("sqrt(L/C)", Quantity::Impedance, variables), 50.0, 1e-15);
        VERIFY_NEAR(read("-att", Quantity::Ratio, variables), std::pow(10, -0.3), 1e-15);
        VERIFY_NEAR(read("sqrt(50 * 200 Ω)", Quantity::Impedance), 100.0, 1e-15);
        VERIFY_NEAR(read("L/50^2", Quantity::Capacitance, variables) * 1e12, 4.0, 1e-15);
        VERIFY_NEAR(read("att/2", Quantity::Level, variables), 3.0, 1e-15);
        VERIFY_NEAR(read("sin(30°)", Quantity::Number), 0.5, 1e-15);
        VERIFY_NEAR(read("exp(-j*90°*f/1e9)", Quantity::Ratio), -1i, 1e-15);
        VERIFY_NEAR(read("(pi/2) rad", Quantity::Angle), 90.0, 1e-15);
        VERIFY_NEAR(read("λ/4", Quantity::Angle), 90.0, 1e-15);
        VERIFY_NEAR(read("0.1 dB/cm", Quantity::Attenuation), 10.0, 1e-15);
        VERIFY_NEAR(read("5 dB/100m", Quantity::Attenuation), 0.05, 1e-15);
        VERIFY_NEAR(read("c0/(1 GHz)/4", Quantity::Length), 0.0749481145, 1e-15);
        VERIFY_NEAR(read("sqrt(-4)", Quantity::Ratio), 2i, 1e-15);
    }

    void radiansAndDecibelsAreNotMistaken()
    {
        const Variables variables{{"r", "0.5∠60°"}};
        VERIFY_NEAR(read("abs(r)∠arg(r)", Quantity::Ratio, variables), std::polar(0.5, std::numbers::pi / 3), 1e-15);
        VERIFY_NEAR(read("cos(arg(r) + 30°)", Quantity::Ratio, variables), 0.0, 1e-15);
        for (const char* text :
             {"atan(1)", "atan(1)*180/pi", "atan(1)/pi*180", "acos(0)/2", "pi/2 - atan(1)", "(atan(1)) rad"})
            VERIFY_NEAR(read(text, Quantity::Angle), 45.0, 1e-14);
        VERIFY_NEAR(read("j(-20 dB)", Quantity::Ratio), 0.1i, 1e-15);
        VERIFY_NEAR(read("-26 dB + 6 dB", Quantity::Ratio), 0.1, 1e-15);
        VERIFY_NEAR(read("1 - (-20 dB∠0°)", Quantity::Ratio), 0.9, 1e-15);
        VERIFY_CONTAINS(refusal("1 - (-6 dB)", Quantity::Ratio), "ambiguous");
        VERIFY_CONTAINS(refusal("-j3 dB", Quantity::Ratio), "must be real");
    }

    void aMultipleOfPiIsInRadians()
    {
        for (const char* text : {"pi/2", "0.5*π", "90*pi/180", "2*pi*f*250p", "pi - acos(0)", "pi/4 + 45°", "pi/2 rad"})
            VERIFY_NEAR(read(text, Quantity::Angle), 90.0, 1e-14);
        VERIFY_NEAR(read("1∠pi", Quantity::Ratio), -1.0, 1e-15);
        VERIFY_NEAR(read("1∠-2*pi*f*250p", Quantity::Ratio), -1i, 1e-15);
        VERIFY_NEAR(read("0.5*180/pi", Quantity::Angle), 90 / std::numbers::pi, 1e-15);
        VERIFY_NEAR(read("90° - asin(0.5)", Quantity::Angle), 60.0, 1e-14);
        VERIFY_NEAR(read("1 + atan(1)", Quantity::Number), 1 + std::numbers::pi / 4, 1e-15);
        VERIFY_CONTAINS(refusal("90 - asin(0.5)", Quantity::Angle), "ambiguous");
        VERIFY_CONTAINS(refusal("1∠2*(180 - atan(1))", Quantity::Ratio), "ambiguous");
        VERIFY_CONTAINS(refusal("pi * 5 mm", Quantity::Angle), "is a length");
    }

    void aUnitAtTheEndIsNotTakenForLessThanWasMeant()
    {
        for (const char* text : {"1+j2 kΩ", "1.2-0.5j kOhm", "-1 + j*2 kΩ"})
            VERIFY_CONTAINS(refusal(text, Quantity::Impedance), "(1+j2) kΩ");
        VERIFY_CONTAINS(refusal("30+5 mm", Quantity::Length), "ambiguous");
        for (const char* text : {"(1+j2) kΩ", "1k+j2k", "1000+j2k", "1 kΩ + j2 kΩ", "1000+j2000 Ω"})
            VERIFY_NEAR(read(text, Quantity::Impedance), Complex(1000, 2000), 1e-15);
        VERIFY_NEAR(read(typeable({1500, -2e4}, Quantity::Impedance), Quantity::Impedance), Complex(1500, -2e4), 1e-15);
        VERIFY_NEAR(read("3/8 λ", Quantity::Angle), 135.0, 1e-15);
        VERIFY_NEAR(read("1/2 in", Quantity::Length), 0.0127, 1e-15);
        VERIFY_NEAR(read("1/(1/50 Ω + 1/75 Ω)", Quantity::Impedance), 30.0, 1e-15);
        VERIFY_NEAR(read("1/2 ns", Quantity::Frequency), 5e8, 1e-15);
        VERIFY_CONTAINS(refusal("j*6.28 f*1n", Quantity::Impedance), "to multiply, write *");
    }

    void refusalsNameTheCause()
    {
        QCOMPARE(refusal("50 pF", Quantity::Length), "\"50 pF\" is a capacitance; enter a length such as 30 mm");
        VERIFY_CONTAINS(refusal("2*len", Quantity::Impedance, {{"len", "1 m"}}), "is a length");
        VERIFY_CONTAINS(refusal("1 nH + 1 pF", Quantity::Inductance), "different units");
        VERIFY_CONTAINS(refusal("100 * 1 pF", Quantity::Impedance), "is a capacitance");
        VERIFY_CONTAINS(refusal("1,000", Quantity::Impedance), "write 1000 or 1.000");
        VERIFY_CONTAINS(refusal("6 dB / 2", Quantity::Ratio), "ambiguous");
        VERIFY_CONTAINS(refusal("1/0", Quantity::Impedance), "no finite value");
        VERIFY_CONTAINS(refusal("1e999", Quantity::Impedance), "too large");
        VERIFY_CONTAINS(refusal("2 len", Quantity::Number, {{"len", 3.0}}), "to multiply, write *");
        VERIFY_CONTAINS(refusal(" ", Quantity::Number), "empty");
    }

    void nestingHasALimit()
    {
        const auto nested = [](int depth) { return QString(depth, u'(') + u'1' + QString(depth, u')'); };
        VERIFY_NEAR(read(nested(200), Quantity::Number), 1.0, 0);
        VERIFY_CONTAINS(refusal(nested(201), Quantity::Number), "nesting limit of 200");
        VERIFY_CONTAINS(refusal(QString(100'000, u'-') + u'1', Quantity::Number), "nesting limit of 200");
    }

    void variablesMayChainButNotCircle()
    {
        Variables variables{{"v3000", "f/1e9"}};
        for (int i = 0; i < 3000; ++i)
            variables[QString("v%1").arg(i)] = QString("(v%1 + v%1)/2 + 1").arg(i + 1);
        VERIFY_NEAR(read("v0", Quantity::Number, variables), 3001.0, 1e-14);

        Tape tape;
        const Scope circle({{"a", "b + 1"}, {"b", "2*a"}}, tape);
        VERIFY_CONTAINS(circle.errors().at("b"), "circle: a → b → a");
        QVERIFY(circle.variables().empty());
    }

    void numbersArePrintedForPeople()
    {
        QCOMPARE(formatEngineering(2.4e9, "Hz"), "2.4 GHz");
        QCOMPARE(formatEngineering(999.96e6, "Hz"), "1 GHz");
        QCOMPARE(formatEngineering(-1.5e-12, "F"), "−1.5 pF");
        QCOMPARE(formatQuantity(Complex(30, -40), Quantity::Impedance), "30 − j40 Ω");
        QCOMPARE(formatRatio(-0.5i, ComplexStyle::MagnitudeAngle), "0.500 ∠ −90.0°");
        QCOMPARE(formatRatio(1.4e-8i, ComplexStyle::MagnitudeAngle), "≈ 0");
        QCOMPARE(formatRatio(1.4e-8i, ComplexStyle::MagnitudeAngle, 0), "1.4e−08 ∠ 90.0°");
        QCOMPARE(formatRatio(1e-8, ComplexStyle::DecibelAngle), "−160.00 dB ∠ 0.0°");
        QCOMPARE(formatRatio(5e-5, ComplexStyle::MagnitudeAngle), "5.0e−05 ∠ 0.0°");
        QCOMPARE(formatQuantity(Complex(50, -1e-6), Quantity::Impedance), "50 Ω");
        QCOMPARE(formatRatio(0.1, ComplexStyle::DecibelAngle), "−20.00 dB ∠ 0.0°");
        QCOMPARE(formatRatio(0, ComplexStyle::DecibelAngle), "−∞ dB");
        QCOMPARE(formatRatio({0.25, -1e-17}, ComplexStyle::RealImaginary), "0.250 + j0.000");
        QCOMPARE(formatRatio(Complex(undefined), ComplexStyle::RealImaginary), "—");
    }

    void editableTextLosesNoDigit()
    {
        for (const Quantity quantity : {Quantity::Length, Quantity::Capacitance, Quantity::Frequency,
                                        Quantity::Impedance, Quantity::Time, Quantity::Attenuation}) {
            for (const double value : {0.0, 0.0749481145, 1.0 / 3, 2.75087669e-14, 1e-3, 1.5, 7e21, -4.7e3})
                QCOMPARE(read(editableText(value, quantity), quantity).real() - value, 0.0);
        }
    }
};

QTEST_GUILESS_MAIN(ValuesTest)
#include "values_test.moc"
