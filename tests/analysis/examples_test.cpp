// Every example opens without a warning and shows its textbook figure.
#include "core/io/sflow.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram example(const QString& name)
{
    return loadDiagram(sourceFile("resources/examples/" + name + ".sflow"));
}

using Matrix = std::vector<Complex>;

} // namespace

class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void allAreCleanAndLaidOut()
    {
        const QFileInfoList files = QDir(sourceFile("resources/examples")).entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 39);
        for (const QFileInfo& file : files) {
            Problems warnings;
            const Diagram diagram = loadDiagram(file.filePath(), &warnings);
            QVERIFY(warnings.empty() && !diagram.notes.empty());
            QCOMPARE(messagesOf(diagram), "");
            QVERIFY(std::ranges::all_of(diagram.blocks, [](const Block& block) { return block.at.has_value(); }));
        }
    }

    void basics()
    {
        VERIFY_NEAR(std::abs(matrixAt(example("01-matched-line"), 1e9)[2]), std::pow(10, -0.6 / 20), 1e-14);
        VERIFY_NEAR(matrixAt(example("02-series-impedance"), 0)[0], 1.0 / 3, 1e-14);
        VERIFY_NEAR(matrixAt(example("03-cascade"), 2e9)[2], 0.8 * 0.7 / 1.3, 1e-14);
        VERIFY_NEAR(std::abs(matrixAt(example("04-standing-waves"), 1.23e9)[0]), 0.5, 1e-14);
        const Matrix section = matrixAt(example("05-l-section"), 1e9);
        VERIFY_NEAR(section[1], section[2], 1e-14);
        QVERIFY(std::abs(section[0] - section[3]) > 0.1);
        VERIFY_NEAR(std::abs(matrixAt(example("06-ripple"), 1e9)[2]), 1.0, 1e-13);
        VERIFY_NEAR(std::abs(matrixAt(example("06-ripple"), 1e9 * 675 / 585)[2]), 1.0 / 3, 1e-13);
    }

    void matchesAndFilters()
    {
        VERIFY_NEAR(matrixAt(example("07-quarter-wave"), 1e9)[0], 0.0, 1e-14);
        VERIFY_NEAR(matrixAt(example("08-single-stub"), 2e9)[0], 0.0, 1e-7);
        VERIFY_NEAR(matrixAt(example("09-t-attenuator"), 1e9), Matrix({0, 0.5, 0.5, 0}), 1e-14);
        for (const double x : {0.3, 1.0, 1.5}) {
            const double chebyshev = 16 * std::pow(x, 5) - 20 * std::pow(x, 3) + 5 * x;
            VERIFY_NEAR(std::norm(matrixAt(example("10-chebyshev"), x * 1e9)[2]),
                        1 / (1 + (std::pow(10, 0.05) - 1) * chebyshev * chebyshev), 5e-4);
        }
    }

    void libraryParts()
    {
        const Matrix isolated = matrixAt(example("14-isolator"), 2e9);
        VERIFY_NEAR(std::abs(isolated[0]), 0.6 * std::pow(10, -20.5 / 20), 1e-14);
        VERIFY_NEAR(std::abs(isolated[2]), 0.8 * std::pow(10, 9.5 / 20), 1e-14);
        const Matrix balanced = matrixAt(example("15-balanced-amplifier"), 2e9);
        VERIFY_NEAR(balanced[0], 0.0, 1e-14);
        VERIFY_NEAR(std::abs(balanced[2]), 3 * std::cos(5 * std::numbers::pi / 180), 1e-14);
        VERIFY_NEAR(matrixAt(example("16-microstrip"), 2e9)[0], 0.0, 0.015);
        VERIFY_NEAR(matrixAt(example("17-sliding-short"), 1e9)[2],
                    -std::exp(-2i * std::numbers::pi * 0.05 / 0.299792458), 1e-14);
        QVERIFY(std::abs(matrixAt(example("18-measured-transistor"), 2e9)[2]) > 2);
        VERIFY_NEAR(std::abs(matrixAt(example("19-lossy-resonator"), 1e9)[2]),
                    100 / (100 + 200 * std::numbers::pi / 60), 1e-6);
    }

    void measurements()
    {
        const double omega = 2 * std::numbers::pi * 1.5e9;
        const Complex antenna(38, omega * 12e-9 - 1 / (omega * 0.9e-12));
        VERIFY_NEAR(matrixAt(example("34-sol-calibration"), 1.5e9)[0], (antenna - 50.0) / (antenna + 50.0), 1e-4);
        for (const double x : {0.5, 1.0, 1.8})
            VERIFY_NEAR(std::norm(matrixAt(example("35-trl-calibration"), x * 2e9)[2]), 1 / (1 + std::pow(x, 6)), 1e-4);
        const Matrix pair = matrixAt(example("36-balanced-pair"), 1.5e9);
        const double skew = omega * 2e-3 * std::numbers::sqrt3 / 299'792'458;
        VERIFY_NEAR(std::abs(pair[8] - pair[9] + pair[12] - pair[13]) / 2, std::sin(skew / 2), 1e-12);
    }

    void boards()
    {
        const Diagram filter = example("37-coupled-filter");
        QVERIFY(std::abs(matrixAt(filter, 2.4e9)[0]) < 0.2 && std::abs(matrixAt(filter, 2.25e9)[2]) < 0.3);
        const Matrix divider = matrixAt(example("38-wilkinson-board"), 2.4e9);
        VERIFY_NEAR(std::abs(divider[3]), std::sqrt(0.5), 0.01);
        VERIFY_NEAR(Matrix({divider[0], divider[4], divider[7]}), Matrix(3), 0.03);
    }

    void multiportsAndTheTransistor()
    {
        const double h = std::sqrt(0.5);
        const Complex q = -1i * h;
        VERIFY_NEAR(matrixAt(example("11-wilkinson"), 1e9), Matrix({0, q, q, q, 0, 0, q, 0, 0}), 1e-14);
        VERIFY_NEAR(matrixAt(example("12-branch-line"), 1e9),
                    Matrix({0, q, -h, 0, q, 0, 0, -h, -h, 0, 0, q, 0, -h, q, 0}), 1e-14);
        const auto polar = [](double size, double degrees) {
            return std::polar(size, degrees * std::numbers::pi / 180);
        };
        const Complex load = polar(0.6, -60);
        VERIFY_NEAR(matrixAt(example("13-transistor"), 2e9)[0],
                    polar(0.65, -140) + polar(0.24, 125) * load / (1.0 - polar(0.5, -40) * load), 1e-14);
    }
};

QTEST_GUILESS_MAIN(ExamplesTest)
#include "examples_test.moc"
