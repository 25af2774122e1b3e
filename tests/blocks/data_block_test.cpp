// A block from Touchstone data: between its points, outside them, and inside a saved diagram.
#include "core/analysis/waves.h"
#include "core/blocks/registry.h"
#include "core/edit/data.h"
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "core/io/touchstone.h"
#include "core/layout/geometry.h"
#include "core/symbolic/derivation.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;

/// A one-port with a point at 1 GHz, 2 GHz and so on.
std::shared_ptr<const NetworkData> onePort(const Matrix& values)
{
    QByteArray text = "# RI\n";
    for (std::size_t i = 0; i < values.size(); ++i)
        text += QString::asprintf("%zu %.17g %.17g\n", i + 1, values[i].real(), values[i].imag()).toUtf8();
    return parseTouchstone(text, "a.s1p");
}

Block blockOf(const std::shared_ptr<const NetworkData>& data)
{
    return {"Q1", "touchstone", {{"data", Embedded{data}}}};
}

Complex turned(double degrees)
{
    return std::polar(1.0, degrees * std::numbers::pi / 180);
}

} // namespace

class DataBlockTest : public QObject {
    Q_OBJECT

private slots:
    void aFastPhaseKeepsItsMagnitude()
    {
        VERIFY_NEAR(onePort({1, turned(-120)})->at(1.5e9, 0), turned(-60), 1e-15);
        VERIFY_NEAR(onePort({1, 1, turned(-120), turned(-120)})->at(2.5e9, 0), turned(-60), 1e-15);
        VERIFY_NEAR(onePort({1, turned(-178), turned(-356), turned(-534)})->at(2.25e9, 0), turned(-222.5), 1e-14);
        VERIFY_NEAR(onePort({0.2 * turned(170), 0.4 * turned(-170)})->at(1.5e9, 0), -0.3, 1e-15);
    }

    void aNullIsPassedStraight()
    {
        VERIFY_NEAR(onePort({0.5, -0.5})->at(1.5e9, 0), 0.0, 1e-16);
        VERIFY_NEAR(onePort({0, 1i})->at(1.5e9, 0), 0.5i, 1e-16);
        VERIFY_NEAR(onePort({1e-10, 0.1i})->at(1.5e9, 0), 0.05i, 1e-10);
        VERIFY_NEAR(onePort({-0.08 + 0.008i, 0.08 + 0.008i, 0.24 + 0.008i})->at(1.5e9, 0), 0.008i, 0.003);
        // A notch behind a delay, on and beside the axis.
        for (const double miss : {0.0, 0.02}) {
            const auto notch = [&](double x) { return Complex(0.2 * (x - 2.4), miss) * turned(-30 * x); };
            VERIFY_NEAR(onePort({notch(1), notch(2), notch(3), notch(4)})->at(2.4e9, 0), notch(2.4), miss / 4 + 1e-15);
        }
    }

    void sparseDataWarnOnlyWhereTheyAreInterpolated()
    {
        Diagram diagram = withPorts(blockOf(onePort({1, turned(-20), turned(-140)})));
        QCOMPARE(messagesOf(diagram), "");
        diagram.settings.sweep.points = 5.0;
        VERIFY_CONTAINS(messagesOf(diagram), "Q1: the data are too sparse to interpolate safely: from 2 GHz to 3 GHz");
    }

    void aSteepFallIsSparseButAResolvedNullIsNot()
    {
        QCOMPARE(onePort({0.9, 0.05 * turned(-170)})->sparse.size(), 1);
        QCOMPARE(onePort({0.26, 0.12, -0.02, -0.16})->sparse.size(), 0);
    }

    void nothingIsExtrapolated()
    {
        for (const Complex value : {0.0, 0.5}) {
            Diagram diagram = withPorts(blockOf(onePort({value, value})));
            diagram.settings.sweep = {0.0, 3e9, 301.0};
            const Solution solution = solve(diagram);
            QCOMPARE(std::ranges::count_if(solution.result.trace(0, 0), isFinite<double>), 101);
            VERIFY_CONTAINS(solution.problems.at(0).text(), "Q1: its data cover only 1 GHz to 2 GHz");
            QVERIFY(!WaveField(solution.network, 2.5e9).isSolved());
            fitSweepToData(diagram);
            QCOMPARE(diagram.settings.sweep, SweepSettings({"1 GHz", "2 GHz", 301.0}));
            QCOMPARE(messagesOf(diagram), "");
        }
    }

    void otherReferencesGetAStep()
    {
        const auto line = parseTouchstone("# R 75\n1 0 0 1 -90 1 -90 0 0\n3 0 0 1 -130 1 -130 0 0", "a.s2p");
        const Matrix wanted = matrixAt(twoPort({{"T", "line", {{"z0", 75.0}, {"angle", 110.0}, {"f0", 2e9}}}}), 2e9);
        VERIFY_NEAR(matrixAt(twoPort({blockOf(line)}), 2e9), wanted, 1e-14);
        for (const Level level : {Level::Blocks, Level::Components}) {
            const Derivation derivation = derive(twoPort({blockOf(line)}), {1, 0, level}).value_or(Derivation());
            VERIFY_NEAR(Valuation(derivation, 2e9).of(derivation.formula), wanted[2], 1e-14);
        }
        VERIFY_NEAR(matrixOf(asResult(*line, {50, 50}), 0), matrixAt(twoPort({blockOf(line)}), 1e9), 1e-14);
    }

    void theDiagramAroundDataGivesThemBack()
    {
        const auto data =
            parseTouchstone("# MHz RI R 50 75\n0 1 2 3 4 5 6 7 8\n1.1 0 0 1 0 1 0 0 0\n900 0.1 0 0 1 0 1 0 0", "a.s2p");
        Diagram diagram = diagramAround(data);
        const SweepResult result = solve(diagram).result;
        QCOMPARE(result.frequencies(), data->frequencies);
        QCOMPARE(result.references(), data->references);
        QCOMPARE(matrixOf(result, 0), Matrix({1.0 + 2i, 5.0 + 6i, 3.0 + 4i, 7.0 + 8i}));
        diagram.settings.sweep.start = "1 MHz";
        QCOMPARE(solve(diagram).result.points(), 2);
        diagram.settings.sweep.start = "1 GHz";
        VERIFY_CONTAINS(messagesOf(diagram), "no block has data between");
    }

    void thePortsOfAMultiportDoNotOverlap()
    {
        for (const int ports : {1, 3, 4, 16}) {
            const Diagram diagram =
                diagramAround(parseTouchstone("#\n1" + QByteArray(" 0 0").repeated(ports * ports), "a"));
            for (const Block& block : diagram.blocks)
                QCOMPARE(std::ranges::count_if(
                             diagram.blocks,
                             [&](const Block& other) { return footprintOf(other).meets(footprintOf(block)); }),
                         1);
        }
    }

    void aSavedDiagramTravelsAlone()
    {
        const QByteArray saved = readFile(sourceFile("tests/data/formats/version-1-data.sflow"));
        const Diagram diagram = parseSflow(saved);
        QCOMPARE(printSflow(diagram), saved);
        QCOMPARE(dataOf(diagram.blocks[1])->s, Matrix({0.5i, -0.25}));
        QCOMPARE(diagram.view.overlays.at(0).data->name(), "b.s1p");
        VERIFY_CONTAINS(refusalOf([&] { static_cast<void>(parseSflow(QByteArray(saved).replace("0.5 90", "x 90"))); }),
                        "line 10: Q1: in the embedded data of \"parts/a.s1p\": line 3: \"x\" is not a number");
        VERIFY_CONTAINS(messagesOf(twoPort({{"Q1", "touchstone"}})), "Q1, data: there are no data");
    }

    void frequenciesThatDifferByRoundingAreOnePoint()
    {
        const auto block = [](const QString& id, const QByteArray& unit, const QByteArrayList& frequencies) {
            const QByteArray row = " 0 0 1 0 1 0 0 0\n";
            const QByteArray text = "# " + unit + " RI\n" + frequencies.join(row) + row;
            return Block{id, "touchstone", {{"data", Embedded{parseTouchstone(text, "a.s2p")}}}};
        };
        Diagram diagram = twoPort({block("A", "GHz", {"1", "1.333333333", "1.5", "3"}),
                                   block("B", "Hz", {"1e9", "1333333333.33333", "3e9"})});
        diagram.settings.sweep.followsData = true;
        QCOMPARE(solve(diagram).result.points(), 4);
    }
};

QTEST_GUILESS_MAIN(DataBlockTest)
#include "data_block_test.moc"
