// The textbook and the exact level: the book's forms, their length, and their agreement with the solver.
#include "core/io/sflow.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/simplify.h"
#include "tests/support/circuits.h"
#include "tests/support/derivations.h"
#include "tests/support/kirchhoff.h"
#include "tests/support/random_network.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

const DerivationRequest reflection{0, 0, Level::Textbook};

Block line(const QString& id, const Value& impedance, double angle = 90)
{
    return {id, "line", {{"z0", impedance}, {"angle", angle}, {"f0", 1e9}}};
}

Diagram loaded(std::vector<Block> blocks, double ohms = 120)
{
    blocks.insert(blocks.begin(), port(1));
    blocks.push_back({"ZL1", "load", {{"r", ohms}}});
    return chain(blocks);
}

/// The formula and the definitions that it needs, as a program reads them.
QStringList linesOf(const Derivation& derivation)
{
    QStringList lines{print(derivation.formula, Dialect::Program)};
    for (const std::size_t index : derivation.definitionsFor(derivation.formula)) {
        const Definition& definition = derivation.definitions[index];
        lines << definition.name.identifier + " = " + print(definition.formula, Dialect::Program);
    }
    return lines;
}

QString exactly(const Diagram& diagram, std::size_t row, std::size_t column, double frequency = 1e9)
{
    return formulaOf(diagram, {.row = row, .column = column, .level = Level::Exact, .frequency = frequency},
                     Dialect::Program);
}

Diagram example(const QString& name)
{
    return loadDiagram(sourceFile("resources/examples/" + name + ".sflow"));
}

} // namespace

class TextbookTest : public QObject {
    Q_OBJECT

private slots:
    void aLoadIsItsReflection()
    {
        QCOMPARE(linesOf(derived(loaded({line("TL1", 50.0, 30)}), reflection)),
                 QStringList({"Gamma_L*exp(-2*I*theta)", "Gamma_L = (R_L - Z_0)/(R_L + Z_0)"}));
        QCOMPARE(formulaOf(loaded({matrixBlock("Q1", {{0.1, 0.2}, {0.3, 0.4}})}), reflection, Dialect::Program),
                 "S11_Q1 + S12_Q1*S21_Q1*Gamma_L/(1 - S22_Q1*Gamma_L)");
    }

    void transformersAndLaddersGrowByALineForEachPart()
    {
        for (const int parts : {3, 6, 12}) {
            std::vector<Block> lines;
            std::vector<Block> ladder;
            for (int part = 1; part <= parts; ++part) {
                lines.push_back(line(QString("TL%1").arg(part), 50.0 + 5 * part));
                ladder.push_back(part % 2 == 1 ? Block{QString("L%1").arg(part), "series", {{"l", part * 1e-9}}}
                                               : Block{QString("C%1").arg(part), "shunt", {{"c", part * 1e-12}}});
            }
            for (const Diagram& diagram : {loaded(lines, 120.0), loaded(ladder, 120.0)}) {
                const Derivation derivation = derived(diagram, reflection);
                std::size_t length = lengthOf(derivation.formula);
                for (const std::size_t index : derivation.definitionsFor(derivation.formula))
                    length += lengthOf(derivation.definitions[index].formula);
                QVERIFY2(length <= 15 * parts + 5, qPrintable(linesOf(derivation).join(u'\n')));
                VERIFY_NEAR(Valuation(derivation, 1.3e9).of(derivation.formula), solveByKirchhoff(diagram, 1.3e9)[0],
                            1e-12);
            }
        }
    }

    void aStubIsATangent()
    {
        const Diagram stub = twoPort({{"ST1", "stub", {{"angle", 30.0}, {"f0", 1e9}, {"end", QString("open")}}}});
        VERIFY_CONTAINS(linesOf(derived(stub, reflection)).join(u' '), "tan(theta)");
    }

    void randomNetworksAgreeWithKirchhoff()
    {
        int indeterminate = 0;
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            const Diagram diagram = randomNetwork(seed, Parts::Any, 4);
            const std::vector<Complex> wanted = solveByKirchhoff(diagram, 1.3e9);
            const auto ports = static_cast<std::size_t>(std::lround(std::sqrt(wanted.size())));
            const DerivationRequest request{seed % ports, seed / 3 % ports, Level::Textbook};
            const Derivation derivation = derived(diagram, request);
            const Valuation valuation(derivation, 1.3e9);
            if (!explainIndeterminate(derivation, valuation, 1.3e9).isEmpty()) {
                qInfo() << seed << explainIndeterminate(derivation, valuation, 1.3e9);
                ++indeterminate;
                continue;
            }
            const Complex entry = wanted[request.row * ports + request.column];
            VERIFY_NEAR(valuation.of(derivation.formula), entry, 1e-8);
            for (std::size_t step = 0; step < derivation.steps.size(); ++step)
                VERIFY_NEAR(valueAfter(derivation, valuation, step), entry, 1e-8);
        }
        QVERIFY(indeterminate < 5);
    }

    void exactValuesHaveWholeNumbersAndRoots()
    {
        QCOMPARE(exactly(example("11-wilkinson"), 1, 0), "-I/sqrt(2)");
        QCOMPARE(exactly(example("11-wilkinson"), 2, 1), "0");
        QCOMPARE(exactly(example("12-branch-line"), 2, 0), "-1/sqrt(2)");
        QCOMPARE(exactly(twoPort({{"R1", "series", {{"r", 50.0}}}}), 1, 0), "2/3");
        QCOMPARE(exactly(twoPort({line("TL1", 50.0, 30)}), 1, 0), "(sqrt(3) - I)/2");
        // Two binomial sections from 50 Ω to 100 Ω
        QCOMPARE(exactly(loaded({line("TL1", QString("50*2^0.25")), line("TL2", QString("50*2^0.75"))}, 100.0), 0, 0),
                 "0");
    }

    void aNearMissIsNotTakenForExact()
    {
        const Derivation near = derived(twoPort({line("TL1", 50.0, 45.000001)}), {1, 0, Level::Exact});
        VERIFY_CONTAINS(near.note, "decimals");
        QVERIFY(exactly(loaded({line("TL1", 70.7107)}, 100.0), 0, 0) != "0");
    }

    void theExamplesGiveTheBooksFormulas()
    {
        const auto usual = [](const QString& name) {
            const Diagram diagram = example(name);
            return formulaOf(diagram, usualRequest(compileNetlist(diagram), Level::Textbook), Dialect::Program);
        };
        QCOMPARE(usual("22-error-model"), "e_00 + e_10*e_01*Gamma/(1 - e_11*Gamma)");
        QCOMPARE(usual("23-leakage"), "S21_F1 + leak");
        const Complex g1 = 4.0 / (1.0 + 3i);
        const Complex g2 = 2.0 / (1.0 + 1i);
        const Complex g3 = 3.0 / (1.0 + 0.6i);
        const Complex forward = g1 * (g2 * g3 + 0.2);
        VERIFY_NEAR(traceAt(example("20-mason"), "C/R", 3e8),
                    forward / ((1.0 + 0.25 * g1) * (1.0 + 0.5 * g3) + 0.6 * forward), 1e-14);

        const auto polar = [](double size, double angle) { return std::polar(size, angle * std::numbers::pi / 180); };
        const Complex source = polar(0.5, 120);
        const Complex load = polar(0.4, 60);
        const Complex delta =
            (1.0 - polar(0.6, -160) * source) * (1.0 - polar(0.5, -90) * load) - polar(0.1, 50) * source * load;
        const Diagram amplifier = example("21-transducer-gain");
        VERIFY_NEAR(traceAt(amplifier, amplifier.view.traces.front(), 2e9),
                    10 * std::log10(6.25 * 0.75 * 0.84 / std::norm(delta)), 1e-13);
    }
};

QTEST_GUILESS_MAIN(TextbookTest)
#include "textbook_test.moc"
