// Waves, power, properties, other matrix forms and curves.
#include "core/analysis/chain.h"
#include "core/analysis/curves.h"
#include "core/analysis/matrix_forms.h"
#include "core/analysis/properties.h"
#include "tests/support/circuits.h"
#include "tests/support/random_network.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;

WaveField fieldOf(const Diagram& diagram, double frequency = 1e9)
{
    return {solve(diagram).network, frequency};
}

QString propertiesOf(const Matrix& s, std::size_t ports)
{
    QStringList names;
    for (const Property property : allProperties) {
        if (deviationsOf(s, ports).holds(property))
            names << nameOf(property);
    }
    return names.join(u' ');
}

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void wavesObeyKirchhoffAndThePowerBalance()
    {
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            const WaveField field = fieldOf(randomNetwork(seed, static_cast<Parts>(seed % 4)), 2e9);
            QVERIFY(field.isSolved());
            const std::size_t drive = seed % field.ports();
            for (const std::vector<PinIndex>& net : field.graph().netlist.nets.pins) {
                Complex current;
                for (const PinIndex pin : net) {
                    VERIFY_NEAR(field.at(pin, drive).voltage(), field.at(net.front(), drive).voltage(), 1e-9);
                    current += field.at(pin, drive).current();
                }
                VERIFY_NEAR(current, 0.0, 1e-9);
            }
            const PowerBudget budget = field.budget(drive);
            double total = budget.reflected;
            for (const auto* shares : {&budget.transmitted, &budget.absorbed}) {
                for (const PowerBudget::Share& share : *shares)
                    total += share.power;
            }
            QCOMPARE(budget.incident, 0.5);
            VERIFY_NEAR(total, 0.5, 1e-9);
        }
    }

    void aSeriesResistorObeysOhm()
    {
        const WaveField field = fieldOf(twoPort({{"Z1", "series", {{"z", 100.0}}}}));
        const PinWaves in = field.at({1, 0}, 0);
        VERIFY_NEAR(in.impedance(), 150.0, 1e-14);
        VERIFY_NEAR(in.reflection(), 0.5, 1e-15);
        VERIFY_NEAR(in.current(), 2 * std::sqrt(50) / 200, 1e-15);
        VERIFY_NEAR(field.budget(0).absorbed.at(0).power, 100 * std::norm(in.current()) / 2, 1e-15);
    }

    void aMismatchedLoadMakesAStandingWave()
    {
        const WaveField field = fieldOf(
            chain({port(1), {"TL1", "line", {{"angle", 180.0}, {"f0", 1e9}}}, {"ZL1", "load", {{"z", 150.0}}}}));
        const LineWaves line = field.line(1, 0).value_or(LineWaves());
        VERIFY_NEAR(line.standingWaveRatio(), 3.0, 1e-14);
        VERIFY_NEAR(std::abs(line.at(1).voltage()), 1.5 * std::sqrt(50), 1e-14);
        VERIFY_NEAR(line.at(0.5).impedance(), 50.0 / 3, 1e-14);
        QVERIFY(!field.line(2, 0));
    }

    void aChainIsTracedAlongTheChartsCircles()
    {
        const std::vector<ChainArc> arcs = traceChain(fieldOf(chain({port(1),
                                                                     {"Z1", "series", {{"z", "-j50"}}},
                                                                     {"TL1", "line", {{"angle", 45.0}, {"f0", 1e9}}},
                                                                     {"ZL1", "load", {{"z", 150.0}}}})),
                                                      0);
        QCOMPARE(arcs.size(), 2);
        QCOMPARE(arcs[0].block, "TL1");
        VERIFY_NEAR(arcs[0].reflections.front(), 0.5, 1e-14);
        VERIFY_NEAR(arcs[0].reflections.back(), -0.5i, 1e-14);
        for (const Complex& r : arcs[1].reflections)
            VERIFY_NEAR(((1.0 + r) / (1.0 - r)).real(), 0.6, 1e-13);
    }

    void properties()
    {
        QCOMPARE(propertiesOf({0, 1i, 1i, 0}, 2), "reciprocal symmetric lossless passive matched");
        QCOMPARE(propertiesOf({0.6, 0.8, 0.8, -0.6}, 2), "reciprocal lossless passive");
        QCOMPARE(propertiesOf({0, 0, 1, 1, 0, 0, 0, 1i, 0}, 3), "lossless passive matched");
        // Each column's power is below 1, yet driving both ports together gains.
        QCOMPARE(propertiesOf({0.6, 0.6, 0.6, 0.6}, 2), "reciprocal symmetric");
        VERIFY_NEAR(deviationsOf(Matrix(9, 0.5i), 3).of(Property::Passive), 1.25, 1e-14);
    }

    void matrixForms()
    {
        // 30 Ω in series, then 100 Ω to ground, between ports of 50 and 75 Ω.
        const Matrix s = matrixAt(
            chain({port(1), {"Z1", "series", {{"z", 30.0}}}, {"Y1", "shunt", {{"z", 100.0}}}, port(2, 75)}), 1e9);
        const std::vector<double> references{50, 75};
        VERIFY_NEAR(convertMatrix(s, references, MatrixForm::Z).entries, Matrix({130, 100, 100, 100}), 1e-13);
        VERIFY_NEAR(convertMatrix(s, references, MatrixForm::Y).entries,
                    Matrix({1 / 30.0, -1 / 30.0, -1 / 30.0, 1 / 30.0 + 0.01}), 1e-13);
        VERIFY_NEAR(convertMatrix(s, references, MatrixForm::ABCD).entries, Matrix({1.3, 30, 0.01, 1}), 1e-13);
        const std::vector<double> fifty{50, 50};
        VERIFY_NEAR(convertMatrix(Matrix{0, 0.5, 0.5, 0}, fifty, MatrixForm::T).entries, Matrix({0.5, 0, 0, 2}), 0);
        VERIFY_CONTAINS(convertMatrix(Matrix(4, 0.5), fifty, MatrixForm::Z).whyNot, "no Z-matrix");
        VERIFY_CONTAINS(convertMatrix(Matrix{1, 0, 0, 1}, fifty, MatrixForm::ABCD).whyNot, "divides by S21");
        const Stability pad = stabilityOf(Matrix{0, 0.5, 0.5, 0});
        VERIFY_NEAR(pad.k, 17.0 / 8, 1e-15);
        VERIFY_NEAR(pad.mu, 4.0, 1e-15);
    }

    void curvesAndSearches()
    {
        Diagram diagram = twoPort({{"TL1", "line", {{"length", "c0 * 2 ns"}}}});
        diagram.settings.sweep = {0.0, 2e9, 2001.0};
        const Solution line = solve(diagram);
        const std::vector<double>& frequencies = line.result.frequencies();
        VERIFY_NEAR(curveOf(line.result.trace(1, 0), frequencies, CurveKind::UnwrappedPhase, 50).back(), -1440.0,
                    1e-12);
        VERIFY_NEAR(curveOf(line.result.trace(1, 0), frequencies, CurveKind::GroupDelay, 50)[250] * 1e9, 2.0, 1e-9);

        // A series resonator is R/2πL wide, with both ports in R.
        diagram.blocks[1] = {"TL1", "series", {{"l", 1e-7}, {"c", "1/((2*pi*1e9)^2 * 1e-7)"}}};
        const std::vector<double> curve =
            curveOf(solve(diagram).result.trace(1, 0), frequencies, CurveKind::Decibels, 50);
        QCOMPARE(findExtreme(curve, true), 1000);
        const Band band = findBand(curve, frequencies, 1000, -10 * std::log10(2));
        VERIFY_NEAR(band.high.value_or(0) - band.low.value_or(0), 100 / (2e-7 * std::numbers::pi), 1e-4);
    }
};

QTEST_GUILESS_MAIN(AnalysisTest)
#include "analysis_test.moc"
