// Every SIMD target of this processor against the scalar solver.
#include "core/solve/careful.h"
#include "core/solve/lanes.h"
#include "tests/support/circuits.h"
#include "tests/support/random_network.h"

#include <hwy/targets.h>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// Runs the check once with each target that the lanes were compiled for, and returns their names.
QStringList onEveryTarget(const std::function<void()>& check)
{
    QStringList tried;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        if (qstrcmp(laneTargetName(), hwy::TargetName(target)) != 0)
            continue;
        tried << laneTargetName();
        check();
    }
    hwy::SetSupportedTargetsForTest(0);
    return tried;
}

/// A graph of one branch, whose gain the test writes to the tape.
struct OneBranch {
    FlowGraph graph;
    Tape& tape = graph.netlist.tape;

    struct Result {
        std::vector<Complex> values;
        std::vector<std::uint8_t> suspect;
    };

    [[nodiscard]] Program compile(TermId gain)
    {
        graph.nodeCount = 2;
        graph.branches = {{0, 1, gain}};
        graph.ports = {{0}, {1}};
        return compileProgram(graph, planElimination(2, graph.branches, graph.ports));
    }

    [[nodiscard]] static Result run(const Program& program, std::span<const double> frequencies)
    {
        Result result{std::vector<Complex>(frequencies.size()), std::vector<std::uint8_t>(frequencies.size())};
        runOnLanes(program, frequencies, {result.values.data(), frequencies.size(), result.suspect.data()});
        return result;
    }

    /// Data that are the values at the frequencies 0, 1, 2 and so on.
    TermId listed(std::vector<Complex> values)
    {
        auto data = std::make_shared<NetworkData>();
        data->references = {50};
        data->frequencies = FrequencyRange{0, values.size() - 1.0, values.size()}.all();
        std::ranges::transform(data->frequencies, data->frequencies.begin(), [](double f) { return std::round(f); });
        data->s = std::move(values);
        return tape.sample(data, 0);
    }
};

constexpr std::size_t ordinaryArguments = 400;

/// First ordinary ones, then every pair of parts that lie on or beside a cut, a pole or the edge of a range.
std::vector<Complex> arguments()
{
    std::vector<Complex> all;
    std::mt19937_64 random(1);
    std::uniform_real_distribution<double> part(-4, 4);
    while (all.size() < ordinaryArguments) {
        const double re = part(random);
        all.emplace_back(re, all.size() < ordinaryArguments / 2 ? 0 : part(random));
    }
    std::vector<double> parts;
    for (const double size :
         {0.0, 1e-200,           1e-100, 1e-17, 1e-8,  1e-3, 0.5, 1 - 1e-9, 1.0,  1 + 1e-3, std::numbers::pi / 2,
          2.0, std::numbers::pi, 40.0,   400.0, 720.0, 1e5,  1e9, 1e100,    1e200})
        parts.insert(parts.end(), {size, -size});
    for (const double re : parts) {
        for (const double im : parts)
            all.emplace_back(re, im);
    }
    all.insert(all.end(), {Complex(infinity), Complex(undefined), {1, std::numeric_limits<double>::infinity()}});
    return all;
}

/// How much the function may miss by, in last digits of its result. It cannot be better than its argument's rounding.
double allowedError(Function function, const Precise& z, const Precise& exponent)
{
    const Precise wanted = applyFunction(function, z, exponent);
    const long double moved = std::abs(applyFunction(function, z * (1 - 1e-12L), exponent) - wanted) * 1e12L;
    // A complex exponent turns the result by Im b·ln|z|, and a double holds that angle only to its last digit.
    const long double angle = std::abs(exponent) + std::abs(exponent.imag() * std::log(std::abs(z)));
    const long double turned = function == Function::Power ? std::abs(wanted) * angle : 0;
    return static_cast<double>(2e-15L * (std::abs(wanted) + moved + turned)) + 1e-250;
}

void verifyFunction(Function function, const Precise& exponent, double leastTrustedShare)
{
    const std::vector<Complex> z = arguments();
    OneBranch one;
    const TermId argument = one.listed(z);
    const Program program = one.compile(
        one.tape.call(function, argument, function == Function::Power ? one.tape.constant(exponent) : argument));
    const std::vector<double>& frequencies = one.tape.tables().front()->frequencies;
    const auto [values, suspect] = OneBranch::run(program, frequencies);
    for (std::size_t i = 0; i < z.size(); ++i) {
        const auto place = [&, value = values[i]] {
            return QString("%1, function %2: ").arg(laneTargetName()).arg(static_cast<int>(function)).toUtf8() +
                   describe({z[i], Complex(exponent), value}, {Complex(applyFunction(function, z[i], exponent))});
        };
        const auto alone = OneBranch::run(program, std::span(frequencies).subspan(i, 1));
        if (alone.suspect[0] != suspect[i])
            QFAIL(place());
        if (suspect[i] != 0)
            continue;
        const auto miss = static_cast<double>(std::abs(Precise(values[i]) - applyFunction(function, z[i], exponent)));
        if (!(miss <= allowedError(function, z[i], exponent)) || alone.values[0] != values[i])
            QFAIL(place());
    }
    QVERIFY(std::count(suspect.begin(), suspect.begin() + ordinaryArguments, 0) >=
            leastTrustedShare * ordinaryArguments);
}

void verifyNetworks(Parts parts)
{
    std::size_t trusted = 0;
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        Diagram diagram = randomNetwork(seed, parts, 12);
        diagram.blocks.push_back({"Cable", "line", {{"length", "150 * sqrt(1 + sin(f/1e9)^2)"}}});
        join(diagram, "P1.1 Cable.1");
        Problems problems;
        const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
        const Program program = compileProgram(network->graph, network->plan);
        // 37 points fill no batch evenly.
        SweepResult result(FrequencyRange{1e7, 5e9, 37}.all(), network->graph.portReferences());
        std::vector<std::uint8_t> suspect(result.points());
        runOnLanes(program, result.frequencies(), {result.trace(0, 0).data(), result.points(), suspect.data()});
        for (std::size_t point = 0; point < result.points(); ++point) {
            if (suspect[point] != 0)
                continue;
            ++trusted;
            const PreciseMatrix wanted = solveAt(network->graph, network->plan, result.frequencies()[point]).s;
            VERIFY_NEAR(matrixOf(result, point), std::vector<Complex>(wanted.entries.begin(), wanted.entries.end()),
                        1e-9);
        }
    }
    QVERIFY(trusted > 1000);
}

/// All frequencies must stay on the lanes, and agree with the tape's own evaluation.
void verifyTerm(OneBranch& one, TermId term, const std::vector<double>& frequencies, double tolerance)
{
    const auto [values, suspect] = OneBranch::run(one.compile(term), frequencies);
    QCOMPARE(std::ranges::count(suspect, 1), 0);
    for (std::size_t i = 0; i < frequencies.size(); ++i)
        VERIFY_NEAR(values[i], Complex(one.tape.evaluate(frequencies[i])[term]), tolerance);
}

} // namespace

class LanesTest : public QObject {
    Q_OBJECT

private slots:
    void everyTargetAgreesWithTheScalarPath()
    {
        const QStringList tried = onEveryTarget([] {
            verifyNetworks(Parts::Any);
            verifyNetworks(Parts::Reciprocal);
        });
        qInfo("targets: %s", qPrintable(tried.join(u' ')));
        QVERIFY(tried.contains(laneTargetName()));
    }

    void everyFunctionIsRightOrSuspect()
    {
        onEveryTarget([] {
            for (int number = 0; number < static_cast<int>(Function::Power); ++number)
                verifyFunction(static_cast<Function>(number), 0, 1);
            for (const Precise exponent :
                 {Precise(2), Precise(-3), Precise(0.7), Precise(20), Precise(0.5, -1.5), Precise(0)})
                verifyFunction(Function::Power, exponent, 1);
            verifyFunction(Function::RequireReal, 0, 0.5);
            verifyFunction(Function::RequirePositive, 0, 0.2);
        });
    }

    void aRootBesideItsCutIsLeftToTheCarefulSolver()
    {
        onEveryTarget([] {
            OneBranch one;
            const TermId z = one.listed({{-4, 0}, {-4, -1e-15}, {-4, 1e-15}, {-4, -1e-3}});
            const auto [values, suspect] =
                OneBranch::run(one.compile(one.tape.call(Function::Sqrt, z, z)), std::vector{0.0, 1.0, 2.0, 3.0});
            QCOMPARE(suspect, std::vector<std::uint8_t>({0, 1, 1, 0}));
            QCOMPARE(values[0], 2i);
            // The conjugate has a negative zero, which is still above the cut.
            const TermId mirrored = one.tape.call(Function::Conj, z, z);
            for (const Function function :
                 {Function::Sqrt, Function::Log, Function::Arg, Function::Asin, Function::Acos})
                verifyTerm(one, one.tape.call(function, mirrored, mirrored), {0, 3}, 1e-15);
        });
    }

    void aPowerOfTheFrequencyKeepsItsDigits()
    {
        onEveryTarget([] {
            OneBranch one;
            for (const double exponent : {0.7, 2.0, 3.3})
                verifyTerm(one, one.tape.call(Function::Power, Tape::frequency, one.tape.constant(exponent)),
                           FrequencyRange{1e6, 1e11, 50}.all(), 1e-15);
        });
    }

    void dataAreInterpolatedAsByTheCarefulSolver()
    {
        onEveryTarget([] {
            OneBranch one;
            const TermId data = one.listed({1, 0.9i, -0.5, 0, 0.5, {0.1, -0.4}, -0.01, 0.3i, -0.3i});
            std::vector<double> frequencies = FrequencyRange{0, 8, 161}.all();
            frequencies.insert(frequencies.end(), {8 + 1e-12, 3 - 1e-13, 3 + 1e-13, 0.5, 7.5, 2, 2, 1e-300});
            verifyTerm(one, data, frequencies, 2e-15);
            std::ranges::shuffle(frequencies, std::mt19937_64(1));
            verifyTerm(one, data, frequencies, 2e-15);
            QCOMPARE(OneBranch::run(one.compile(data), std::vector{7.9, 8.1, 0.5}).suspect,
                     std::vector<std::uint8_t>({0, 1, 0}));
        });
    }

    void slopesOfDataAreThoseOfTheCarefulSolver()
    {
        onEveryTarget([] {
            OneBranch one;
            const TermId data = one.listed({1, 0.9i, -0.5, 0, 0.5, {0.1, -0.4}, -0.01, 0.3i, -0.3i});
            verifyTerm(one, one.tape.slope(data), FrequencyRange{0, 8, 161}.all(), 1e-14);
        });
    }

    void physicalLinesStayOnTheLanes()
    {
        const Diagram diagram = twoPort({{"MS",
                                          "microstrip",
                                          {{"length", 0.1},
                                           {"width", 2e-3},
                                           {"height", 8e-4},
                                           {"eps_r", 3.55},
                                           {"tan_delta", 0.003},
                                           {"conductivity", 58e6}}},
                                         {"CX",
                                          "coax",
                                          {{"length", 0.3},
                                           {"inner", 9e-4},
                                           {"outer", 3e-3},
                                           {"eps_r", 2.1},
                                           {"tan_delta", 4e-4},
                                           {"conductivity", 58e6}}}});
        const std::shared_ptr<const Network> network = solve(diagram).network;
        onEveryTarget([&] {
            for (const Branch& branch : network->graph.branches) {
                OneBranch one;
                one.tape = network->graph.netlist.tape;
                verifyTerm(one, branch.gain, FrequencyRange{1e3, 1e10, 40, true}.all(), 1e-13);
            }
        });
    }

    void equalPartsAreWorkedOutOnce()
    {
        std::vector<Block> lines;
        for (int i = 0; i < 12; ++i)
            lines.push_back({QString("T%1").arg(i), "line", {{"z0", 50.0}, {"length", i % 2 == 0 ? 0.03 : 0.07}}});
        const Solution solution = solve(twoPort(lines));
        const Program program = compileProgram(solution.network->graph, solution.network->plan);
        QCOMPARE(std::ranges::count(program.instructions, Code::Exp, &Instruction::code), 2);
        const double phase = 2 * std::numbers::pi * solution.result.frequencies()[1] * 0.6 / 299'792'458;
        VERIFY_NEAR(solution.result.trace(1, 0)[1], std::polar(1.0, -phase), 1e-13);
    }

    void aReciprocalNetworkWorksOutEachPathOnce()
    {
        std::vector<Block> lines;
        for (int i = 0; i < 50; ++i)
            lines.push_back({QString("T%1").arg(i), "line", {{"z0", 40.0 + i}, {"length", 0.03}}});
        const std::shared_ptr<const Network> network = solve(twoPort(lines)).network;
        QVERIFY(network->plan.byLinks);
        const Plan byNodes = planElimination(network->graph.nodeCount, network->graph.branches, network->graph.ports);
        QVERIFY(compileProgram(network->graph, network->plan).instructions.size() <
                compileProgram(network->graph, byNodes).instructions.size());
        lines.push_back({"ISO", "isolator", {}});
        QVERIFY(!solve(twoPort(lines)).network->plan.reciprocal);
    }
};

QTEST_GUILESS_MAIN(LanesTest)
#include "lanes_test.moc"
