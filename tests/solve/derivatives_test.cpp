// Derivatives from the tape, against closed forms and against differences of Kirchhoff's laws.
#include "core/analysis/trace.h"
#include "core/blocks/registry.h"
#include "core/io/any_file.h"
#include "core/io/touchstone.h"
#include "core/solve/tangent.h"
#include "tests/support/circuits.h"
#include "tests/support/kirchhoff.h"
#include "tests/support/random_network.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Values = std::vector<Complex>;
constexpr double turn = 2 * std::numbers::pi;

/// f·dy/df from four neighbours, with an error of the order of the step's fourth power.
Values byDifferences(const std::function<Values(double)>& at, double frequency, double step)
{
    Values sum;
    for (const auto& [steps, weight] : {std::pair{-2, 1.0}, {-1, -8.0}, {1, 8.0}, {2, -1.0}}) {
        const Values values = at(frequency * (1 + steps * step));
        sum.resize(values.size());
        for (std::size_t i = 0; i < values.size(); ++i)
            sum[i] += values[i] * weight / (12 * step);
    }
    return sum;
}

/// f·dS/df
Values fromTheTape(Diagram diagram, double frequency)
{
    diagram.settings.sweep = {frequency, frequency, 1.0};
    const SweepResult result = solve(diagram, {.derivatives = true}).result;
    Values slopes;
    for (std::size_t entry = 0; entry < result.ports() * result.ports(); ++entry)
        slopes.push_back(result.derivative(entry / result.ports(), entry % result.ports())[0] * frequency);
    return slopes;
}

/// In nanoseconds, swept as the trace asks.
Values delaysOf(const QString& argument, const Diagram& diagram)
{
    const auto ports = compileNetlist(diagram).ports.size();
    const Trace trace = std::get<Trace>(Trace::read("delay(" + argument + ")*1e9", diagram.settings.variables, ports));
    return trace.over(solve(diagram, {.derivatives = trace.needsDerivatives()}).result);
}

Block valued(const QString& type, const std::map<QString, Argument>& params)
{
    return {.id = "X1", .type = type, .params = params};
}

} // namespace

class DerivativesTest : public QObject {
    Q_OBJECT

private slots:
    void everyFunctionHasItsDerivative()
    {
        for (int code = 0; code <= static_cast<int>(Function::RequirePositive); ++code) {
            const auto function = static_cast<Function>(code);
            Tape tape;
            const Term f = Term(tape, Tape::frequency) * 1e-9L;
            const Term x = function >= Function::RequireReal ? f * f : f * f * Precise(0.3, 0.4) + inverse(f + 1.0L);
            const TermId y =
                (function == Function::Power ? pow(x, exp(f)) + pow(x, f.constant(3)) : call(function, x)).id();
            const TermId slope =
                differentiate(tape, {&y, 1}, [&](TermId) { return Term(tape, Tape::frequency); }).front();
            const auto at = [&](double frequency) { return Values{Complex(tape.evaluate(frequency)[y])}; };
            VERIFY_NEAR(Complex(tape.evaluate(1.3e9)[slope]), byDifferences(at, 1.3e9, 1e-4).front(), 1e-10);
        }
    }

    void randomNetworksFollowKirchhoff()
    {
        for (const Parts parts : {Parts::Any, Parts::Lossless, Parts::Degenerate}) {
            int compared = 0;
            for (std::uint64_t seed = 0; seed < 60; ++seed) {
                const Diagram diagram = randomNetwork(seed, parts);
                const auto at = [&](double frequency) { return solveByKirchhoff(diagram, frequency); };
                const Values wanted = byDifferences(at, 1e9, 2e-5);
                // Beside a very sharp resonance, differences are no answer.
                if (distance(wanted, byDifferences(at, 1e9, 4e-5)) > 1e-7 || hasError(solve(diagram).problems))
                    continue;
                ++compared;
                const Values got = fromTheTape(diagram, 1e9);
                QVERIFY2(distance(got, wanted) < 1e-6,
                         QByteArray::number(qulonglong{seed}) + ": " + describe(got, wanted));
            }
            QVERIFY(compared > 40);
        }
    }

    void realLinesAgreeWithTheirOwnDifferences()
    {
        for (const QString& name : QStringList{"coax", "microstrip", "rlgc", "coupled_lines", "stub"}) {
            Block block = findBlockType(name)->newBlock();
            block.id = "X1";
            if (name == u"rlgc")
                block.params["r"] = Value("2 + 1e-4*sqrt(f)");
            const Diagram diagram = withPorts(block);
            const auto at = [&](double frequency) { return matrixAt(diagram, frequency); };
            VERIFY_NEAR(fromTheTape(diagram, 1.7e9), byDifferences(at, 1.7e9, 1e-5), 1e-8);
        }
    }

    void aCoarseSweepHasTheExactDelay()
    {
        Diagram cable = twoPort({valued("line", {{"length", Value("30 m")}})});
        VERIFY_NEAR(delaysOf("S21", cable), Values(3, 30 / 0.299792458), 1e-12);
        VERIFY_NEAR(delaysOf("S21^2/conj(S12)*db(S21/2)", cable), Values(3, 90 / 0.299792458), 1e-12);
        VERIFY_NEAR(delaysOf("e^(-jω*70 ns)", cable), Values(3, 70), 1e-13);
        const Diagram chirp = withPorts(matrixBlock("X1", {{"0.5 e^(-j*40*(f/1 GHz)^2)"}}));
        VERIFY_NEAR(delaysOf("S11", chirp), (Values{80 / turn, 160 / turn, 240 / turn}), 1e-12);
    }

    void impedancesAndAdmittancesHaveDelays()
    {
        // Each is R + jωL or its inverse, with L/R = 0.5 ns.
        const std::map<QString, Argument> coil{{"r", Value("20")}, {"l", Value("10 nH")}};
        const auto lag = [](double gigahertz) { return Complex(0.5 / (1 + std::pow(0.5 * turn * gigahertz, 2))); };
        VERIFY_NEAR(delaysOf("Y21", twoPort({valued("series", coil)})), (Values{lag(1), lag(2), lag(3)}), 1e-13);
        VERIFY_NEAR(delaysOf("1/Z12", twoPort({valued("shunt", coil)})), (Values{lag(1), lag(2), lag(3)}), 1e-13);
        VERIFY_NEAR(delaysOf("Zin1 - 50", twoPort({valued("series", coil)})), (Values{-lag(1), -lag(2), -lag(3)}),
                    1e-13);
        // Not reciprocal: Z21 = 2·Z0·S21 and Z12 = 0.
        const Diagram amplifier = withPorts(matrixBlock("X1", {{0.0, 0.0}, {"3 e^(-jω*2 ns)", 0.0}}));
        VERIFY_NEAR(delaysOf("Z21", amplifier), Values(3, 2), 1e-13);
    }

    void aCapacitorHasADelayAtZeroHertz()
    {
        // A series C has S11 = 1/(1 + 2jωC·Z0), and a shunt C has S21 = 1/(1 + jωC·Z0/2).
        for (const double points : {1.0, 3.0}) {
            Diagram series = twoPort({valued("series", {{"c", Value("2 pF")}})});
            Diagram shunt = twoPort({valued("shunt", {{"c", Value("2 pF")}})});
            series.settings.sweep = shunt.settings.sweep = {0.0, 1e9, points};
            VERIFY_NEAR(delaysOf("S11", series).front(), 0.2, 1e-7);
            VERIFY_NEAR(delaysOf("S21", shunt).front(), 0.05, 1e-13);
        }
    }

    void dataHaveTheDelayOfTheirInterpolation()
    {
        // The phase falls by 20°, 40° and 70° over 1, 1 and 2 GHz.
        const auto data = parseTouchstone("# GHz MA\n1 0.9 0\n2 0.8 -20\n3 0.7 -60\n5 0.6 -130\n", "a.s1p");
        Diagram diagram = withPorts(valued("touchstone", {{"data", Embedded{data}}}));
        diagram.settings.sweep = {1e9, 5.5e9, 10.0};
        const Values delays = delaysOf("S11", diagram);
        const Values degreesPerGigahertz{20, 20, 30, 40, (2 * 40 + 35) / 3.0, 35, 35, 35, 35};
        for (std::size_t point = 0; point < degreesPerGigahertz.size(); ++point)
            VERIFY_NEAR(delays[point] * 360.0, degreesPerGigahertz[point], 1e-13);
        QVERIFY(isUndefined(delays.back()));
    }

    void theCarefulSolversFrequenciesHaveDerivatives()
    {
        for (const char* name : {"singular-parallel-lines", "singular-two-shorts", "zero-pivot", "wilkinson"}) {
            Problems warnings;
            const Diagram diagram =
                loadDiagramOrData(sourceFile(QString("tests/data/reference/%1.sflow").arg(name)), &warnings);
            const auto at = [&](double frequency) { return matrixAt(diagram, frequency); };
            for (const double frequency : {1e9, 2e9, 1e9 + 1e-3, 1e9 + 10, 2e9 + 1e3})
                VERIFY_NEAR(fromTheTape(diagram, frequency), byDifferences(at, frequency, 1e-4), 1e-6);
        }
    }

    void aSymbolCanBeTheInput()
    {
        // S21 = 2·Z0/(2·Z0 + R)
        Problems problems;
        const Diagram diagram = twoPort({valued("series", {{"r", Value(25.0)}})});
        const auto network = prepareNetwork(compileNetlist(diagram, Quantities::Symbols), problems);
        const Network tangent = tangentOf(*network, [](Term input) {
            const bool isR = input.id() != Tape::frequency && input.tape().name(input.id()) == Symbol{"R", "X1"};
            return isR ? std::optional(input.constant(1)) : std::nullopt;
        });
        VERIFY_NEAR(sweep(tangent, {1e9}, problems).trace(1, 0)[0], -100.0 / (125 * 125), 1e-15);
    }
};

QTEST_GUILESS_MAIN(DerivativesTest)
#include "derivatives_test.moc"
