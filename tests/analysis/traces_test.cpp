// Traces: their values against closed forms and Kirchhoff's laws, their units, gaps and errors.
#include "core/analysis/matrix_forms.h"
#include "core/analysis/trace.h"
#include "core/io/files.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Trace traceOf(const QString& text, std::size_t ports = 2, const Variables& variables = {})
{
    const std::variant<Trace, TraceError> read = Trace::read(text, variables, ports);
    if (const auto* error = std::get_if<TraceError>(&read))
        qFatal("%s: %s", qUtf8Printable(text), qUtf8Printable(error->cause));
    return std::get<Trace>(read);
}

/// The faulty part of the text, a colon, and the cause.
QString faultIn(const QString& text, std::size_t ports = 2, const Variables& variables = {})
{
    const std::variant<Trace, TraceError> read = Trace::read(text, variables, ports);
    const auto* error = std::get_if<TraceError>(&read);
    return error ? text.mid(error->position, error->length) + ": " + error->cause : QString();
}

std::vector<Complex> valuesOf(const QString& text, const Diagram& diagram)
{
    const SweepResult result = solve(diagram, {.derivatives = true}).result;
    return traceOf(text, result.ports(), diagram.settings.variables).over(result);
}

Complex at1GHz(const QString& text, const Diagram& diagram)
{
    return valuesOf(text, diagram).front();
}

Block lumped(const QString& id, const QString& type, const QString& key, const QString& value)
{
    return {.id = id, .type = type, .params = {{key, Value(value)}}};
}

/// 30 cm of matched line in air.
Diagram matchedLine()
{
    return twoPort({lumped("TL1", "line", "length", "30 cm")});
}

constexpr double omega = 2e9 * std::numbers::pi;
constexpr double lineDelay = 0.3 / 299'792'458;

} // namespace

class TracesTest : public QObject {
    Q_OBJECT

private slots:
    void theResultsOfATeeAreItsClosedForms()
    {
        Diagram tee = twoPort({lumped("Z1", "series", "l", "10 nH"), lumped("Y1", "shunt", "c", "2 pF"),
                               lumped("Z2", "series", "r", "20")});
        for (Block& block : tee.blocks) {
            if (block.id == u"P2")
                block = port(2, 75);
        }
        const Complex a = 1i * omega * 10e-9;
        const Complex b = 1.0 / (1i * omega * 2e-12);
        const Complex determinant = a * b + (a + b) * 20.0;
        const Complex input = a + 1.0 / (1.0 / b + 1.0 / 95);
        const double reflection = std::abs((input - 50.0) / (input + 50.0));
        VERIFY_NEAR(at1GHz("Z11", tee), a + b, 1e-12);
        VERIFY_NEAR(at1GHz("z2_1", tee), b, 1e-12);
        VERIFY_NEAR(at1GHz("Y12", tee), -b / determinant, 1e-14);
        VERIFY_NEAR(at1GHz("Y22", tee), (a + b) / determinant, 1e-14);
        VERIFY_NEAR(at1GHz("Zin1", tee), input, 1e-13);
        VERIFY_NEAR(at1GHz("Zin2", tee), 20.0 + 1.0 / (1.0 / b + 1.0 / (a + 50.0)), 1e-13);
        VERIFY_NEAR(at1GHz("VSWR(S11)", tee), (1 + reflection) / (1 - reflection), 1e-13);
        VERIFY_NEAR(at1GHz("dB(S11) + 3", tee), 20 * std::log10(reflection) + 3, 1e-13);
        VERIFY_NEAR(at1GHz("10^(db(S11)/20)", tee), reflection, 1e-13);
        VERIFY_NEAR(at1GHz("20*log10(abs(Z21)) - db(Z21)/1 dB", tee), 0.0, 1e-13);
        VERIFY_NEAR(at1GHz("deg(Z21)", tee), -90.0, 1e-12);
        VERIFY_NEAR(at1GHz("im(Z11 - Z21)/ω*1e9", tee), 10.0, 1e-12);
    }

    void theStabilityOfAnAttenuatorIsItsClosedForm()
    {
        const Diagram pad = withPorts(matrixBlock("X1", {{0.0, 0.5}, {0.5, 0.0}}));
        VERIFY_NEAR(at1GHz("K", pad), (1 + 0.0625) / 0.5, 1e-15);
        VERIFY_NEAR(at1GHz("μ", pad), 4.0, 1e-15);
        const Diagram transistor = withPorts(matrixBlock("Q1", {{"0.6∠-60", "0.05∠26"}, {"1.9∠81", "0.5∠-60"}}));
        const Stability stability = stabilityOf(matrixAt(transistor, 1e9));
        VERIFY_NEAR(at1GHz("K", transistor), stability.k, 1e-14);
        VERIFY_NEAR(at1GHz("mu", transistor), stability.mu, 1e-14);
    }

    void whatDoesNotExistIsAGap()
    {
        const Diagram series = twoPort({lumped("Z1", "series", "r", "30")});
        QVERIFY(isUndefined(at1GHz("Z21", series)));
        VERIFY_NEAR(at1GHz("Y21", series), -1.0 / 30, 1e-15);
        for (const char* text : {"deg(S11)", "delay(S11)", "S21/S11", "sqrt(abs(S11) - 1)", "1/(f - 1 GHz)"})
            QVERIFY2(isUndefined(at1GHz(text, matchedLine())), text);
        VERIFY_NEAR(traceOf("sqrt(abs(S11) - 1)").complexOver(solve(matchedLine()).result).front(), 1i, 1e-15);
        constexpr double endless = std::numeric_limits<double>::infinity();
        QCOMPARE(at1GHz("db(S11) + 3", matchedLine()).real(), -endless);
        QCOMPARE(at1GHz("-db(S11)", matchedLine()).real(), endless);
        QCOMPARE(at1GHz("vswr(S21)", matchedLine()).real(), endless);
        const SweepResult twoPorts = solve(series).result;
        QVERIFY(std::ranges::all_of(traceOf("S31", 3).over(twoPorts), isUndefined<double>));
        VERIFY_NEAR(traceOf("S21", 3).over(twoPorts).front(), 100.0 / 130, 1e-15);
    }

    void thePhaseUnwraps()
    {
        Diagram line = matchedLine();
        line.settings.sweep = {1e8, 3e9, 30.0};
        for (const char* text : {"unwrap(S21)", "unwrap(deg(S21))", "unwrap(arg(S21))"})
            VERIFY_NEAR(valuesOf(text, line).back(), -360 * 3e9 * lineDelay, 1e-13);
    }

    void withoutDerivativesTheDelayComesFromNeighbours()
    {
        Diagram line = matchedLine();
        line.settings.sweep = {1e8, 3e9, 30.0};
        const Trace delay = traceOf("delay(S21)*1e9");
        QVERIFY(delay.needsDerivatives());
        QVERIFY(!traceOf("unwrap(S21)").needsDerivatives());
        const SweepResult result = solve(line).result;
        QVERIFY(!result.hasDerivatives());
        VERIFY_NEAR(delay.over(result)[7], lineDelay * 1e9, 1e-13);
    }

    void aVariableWinsOverAResult()
    {
        Diagram line = matchedLine();
        line.settings.variables = {{"K", 7.0}, {"S21", "2*f/1 GHz"}};
        VERIFY_NEAR(at1GHz("K*S21*abs(S12)", line), 14.0, 1e-15);
    }

    void unitsComeOutRight()
    {
        const std::vector<std::pair<QString, QString>> units{{"db(S21)", "dB"},
                                                             {"db(S21)-db(S31)", "dB"},
                                                             {"db(S21)+3", "dB"},
                                                             {"-db(S11)/2", "dB"},
                                                             {"db(Zin1/50)", "dB"},
                                                             {"deg(S21/S31)", "°"},
                                                             {"unwrap(S21)", "°"},
                                                             {"delay(S21)", "s"},
                                                             {"delay(S21)*c0", "m"},
                                                             {"im(Zin1)", "Ω"},
                                                             {"Zin1 - 50", "Ω"},
                                                             {"Y21", "S"},
                                                             {"1/Zin1", "S"},
                                                             {"im(Zin1)/(2*pi*f)", "H"},
                                                             {"im(Y11)/ω", "F"},
                                                             {"Z11*Z22", "Ω²"},
                                                             {"db(S21)/f", "dB/Hz"},
                                                             {"db(S21)/len", "dB/m"},
                                                             {"vswr(S11)", ""},
                                                             {"delay(S21)*1e9", ""},
                                                             {"delay(S21)/1 ns", ""},
                                                             {"re(Zin1/50)", ""},
                                                             {"50*(1+S11)*Y11", ""},
                                                             {"deg(S21)*pi/180", ""},
                                                             {"1-abs(S11)^2-abs(S21)^2", ""}};
        for (const auto& [text, unit] : units)
            QCOMPARE(text + ": " + traceOf(text, 3, {{"len", "1 m/20"}}).unit(), text + ": " + unit);
        QCOMPARE(traceOf("im(Zin1)/(2*pi*f)").quantity(), Quantity::Inductance);
        QCOMPARE(traceOf("delay(S21)*1e9").quantity(), Quantity::Number);
    }

    void theFormTellsWhatToPlot()
    {
        for (const char* text : {"db(S21)", "K", "mu", "1-abs(S11)^2", "delay(Z21)*1e9", "im(Zin1)/f", "f", "3"})
            QVERIFY2(traceOf(text).isReal(), text);
        for (const char* text : {"S21", "Zin1", "j*db(S21)", "S11^2"})
            QVERIFY2(!traceOf(text).isReal(), text);
        QCOMPARE(traceOf("db(S21)-3").shape(), TraceShape::Decibels);
        QCOMPARE(traceOf("abs(S21)").shape(), TraceShape::Magnitude);
        QCOMPARE(traceOf("deg(Zin1)").shape(), TraceShape::WrappedPhase);
        QCOMPARE(traceOf("vswr(S11)").shape(), TraceShape::Vswr);
        QCOMPARE(traceOf("im(Zin1)").shape(), TraceShape::WithPoles);
        QCOMPARE(traceOf("unwrap(S21)").shape(), TraceShape::Plain);
    }

    void aFaultHasItsPlace()
    {
        QCOMPARE(faultIn(" 1 + db(S41)", 3), "S41: there is no S41, since the diagram has no port 4");
        VERIFY_CONTAINS(faultIn("S01"), "no port 0");
        VERIFY_CONTAINS(faultIn("2*K", 3), "K: only a two-port");
        VERIFY_CONTAINS(faultIn("abs(S11)² + S123"), "S123: \"S123\" is neither");
        VERIFY_CONTAINS(faultIn("1 + foo(S21)"), "foo(S21): \"foo\" is not a function");
        VERIFY_CONTAINS(faultIn("2*(db(S21) + Zin1)"), "db(S21) + Zin1: values with different units");
        VERIFY_CONTAINS(faultIn("db(S21"), "(S21: \"db(S21\" lacks a closing bracket");
        VERIFY_CONTAINS(faultIn("db(db(S21))"), "in dB already");
        VERIFY_CONTAINS(faultIn("vswr(Zin1)"), "takes a reflection");
        VERIFY_CONTAINS(faultIn("delay(S21*delay(S21))"), "of a delay");
        VERIFY_CONTAINS(faultIn("S21*x", 2, {{"x", "1 +"}}), "x: the variable");
        VERIFY_CONTAINS(faultIn(""), "empty");
    }

    void everyNameThatIsOfferedCanBeRead()
    {
        for (const std::size_t ports : {1, 2, 12}) {
            const std::vector<TraceName> names = traceNames(ports);
            QCOMPARE(names.size(), 3 * ports * ports + ports + (ports == 2 ? 11 : 0) + 8);
            for (const TraceName& name : names) {
                VERIFY_CONTAINS(name.example, name.name);
                QCOMPARE(faultIn(name.example, ports), "");
            }
        }
    }

    void aBandHasItsGreatestLeastAndMeanValue()
    {
        // db(S21) falls straight from −10 at 1 GHz to −30 at 3 GHz.
        Diagram ramp = twoPort({lumped("A1", "attenuator", "loss", "10*f/1 GHz")});
        ramp.settings.variables["edge"] = QString("2.5 GHz");
        for (const auto& [text, wanted] : {std::pair("max(db(S21))", -10.0),
                                           {"min(db(S21))", -30},
                                           {"max(db(S21), 1.2 GHz, edge)", -12},
                                           {"MIN(db(S21),1,2GHz,2,5GHz)", -25},
                                           {"mean(db(S21)*2, 1200000000, 2.5e9)", -37},
                                           {"mean(db(S21); 2 GHz; 2 GHz)", -20},
                                           {"db(S21) - min(db(S21))", 20}})
            VERIFY_NEAR(at1GHz(text, ramp), wanted, 1e-12);
        ramp.settings.sweep.logarithmic = true;
        VERIFY_NEAR(at1GHz("mean(db(S21))", ramp), -20.0, 1e-12);
        QVERIFY(isUndefined(at1GHz("max(db(S21), 2 GHz, 4 GHz)", ramp)));
        QCOMPARE(traceOf("max(db(S21))").unit(), "dB");
        QVERIFY(traceOf("max(delay(S21))").needsDerivatives());
        VERIFY_NEAR(at1GHz("max(delay(S21))", matchedLine()) / lineDelay, 1.0, 1e-12);
        // The mean of f is 2 GHz and has no slope, so the phase is atan(f/2 GHz).
        VERIFY_NEAR(at1GHz("delay(mean(f) + j*f)", ramp) * omega, -0.4, 1e-12);
        VERIFY_CONTAINS(faultIn("max(S21)"), "takes a real trace");
        VERIFY_CONTAINS(faultIn("max(db(S21), 1 GHz)"), "for a band");
        VERIFY_CONTAINS(faultIn("max(db(S21), 1 pF, f)"), "fixed frequencies");
        VERIFY_CONTAINS(faultIn("max(db(S21), 2 GHz, 1 GHz)"), "ends below its start");
        QVERIFY(!faultIn("db(S21, 1 GHz, 2 GHz)").isEmpty());
    }

    void theManualHasEveryDeclaration()
    {
        const QString manual = QString::fromUtf8(readFile(sourceFile("docs/traces.md")));
        for (const TraceName& name : traceOverview()) {
            const QString row = QString("| `%1` | %2 | %3 |")
                                    .arg(name.isFunction ? name.name + "(x)" : name.name, name.unit,
                                         QString(name.help).replace("|", "\\|"));
            QVERIFY2(manual.contains(row), qUtf8Printable(row));
        }
    }
};

QTEST_GUILESS_MAIN(TracesTest)
#include "traces_test.moc"
