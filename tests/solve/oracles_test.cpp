// The solver against others: stored answers from scikit-rf, Kirchhoff's laws in long double, and ngspice.
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "tests/support/circuits.h"
#include "tests/support/kirchhoff.h"
#include "tests/support/random_network.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

std::vector<Complex> matrixFrom(const QJsonValue& rows)
{
    std::vector<Complex> matrix;
    for (const auto row : rows.toArray()) {
        for (const auto entry : row.toArray())
            matrix.emplace_back(entry.toArray().at(0).toDouble(), entry.toArray().at(1).toDouble());
    }
    return matrix;
}

/// Counts the points that differ, and prints the first.
int missesOf(const Diagram& diagram, double tolerance)
{
    const Solution solution = solve(diagram);
    int misses = solution.result.points() == 0 ? 1 : 0;
    for (std::size_t point = 0; point < solution.result.points(); ++point) {
        const double frequency = solution.result.frequencies()[point];
        const std::vector<Complex> got = matrixOf(solution.result, point);
        const std::vector<Complex> wanted = solveByKirchhoff(diagram, frequency);
        if (distance(got, wanted) > tolerance && misses++ == 0)
            qWarning("at %.17g Hz%s\n%s", frequency, describe(got, wanted).data(), printSflow(diagram).data());
    }
    return misses;
}

/// The sanitizers make each network about ten times as slow.
std::uint64_t networks(std::uint64_t count)
{
    return qEnvironmentVariableIsSet("SCATTERFLOW_SANITIZED") ? count / 10 : count;
}

/// Rows of frequency, real and imaginary part for S11, S12, S21 and S22, between nodes "a" and "b".
QList<QByteArray> runNgspice(const QString& parts)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("in.cir"),
              ("two-port\nV1 a 0 dc 0 ac 1 portnum 1 z0 50\nV2 b 0 dc 0 ac 0 portnum 2 z0 50\n" + parts +
               "\n.control\nset numdgt=15\nsp lin 3 1e9 3e9\nwrdata out.txt S_1_1 S_1_2 S_2_1 S_2_2\n.endc\n.end\n")
                  .toUtf8());
    QProcess ngspice;
    ngspice.setWorkingDirectory(folder.path());
    ngspice.start("ngspice", {"-b", "-n", "in.cir"});
    ngspice.waitForFinished();
    return readFile(folder.filePath("out.txt")).trimmed().split('\n');
}

} // namespace

class OraclesTest : public QObject {
    Q_OBJECT

private slots:
    void storedAnswers()
    {
        const QFileInfoList files = QDir(sourceFile("tests/data/reference")).entryInfoList({"*.sflow"});
        QCOMPARE(files.size(), 23);
        for (const QFileInfo& file : files) {
            const QJsonDocument wanted =
                QJsonDocument::fromJson(readFile(file.dir().filePath(file.baseName() + ".expected.json")));
            const Solution solution = solve(loadDiagram(file.filePath()));
            QCOMPARE(solution.result.points(), wanted["s"].toArray().size());
            for (int point = 0; point < wanted["s"].toArray().size(); ++point) {
                const auto index = static_cast<std::size_t>(point);
                VERIFY_NEAR(solution.result.frequencies()[index], wanted["frequency"][point].toDouble(), 1e-14);
                VERIFY_NEAR(matrixOf(solution.result, index), matrixFrom(wanted["s"][point]), 1e-11);
            }
        }
    }

    void randomNetworks()
    {
        for (std::uint64_t seed = 0; seed < networks(2000); ++seed)
            QCOMPARE(missesOf(randomNetwork(seed, seed % 2 == 0 ? Parts::Any : Parts::Lossless), 1e-10), 0);
    }

    void degenerateNetworksOnTheirResonances()
    {
        for (std::uint64_t seed = 0; seed < networks(2000); ++seed) {
            Diagram diagram = randomNetwork(seed, Parts::Degenerate);
            // Enough points, now and then, for the sweep to compile a program with postponed nodes.
            diagram.settings.sweep = seed % 10 == 0 ? SweepSettings{0.0, 20e9, 41.0} : SweepSettings{0.0, 4e9, 5.0};
            QCOMPARE(missesOf(diagram, 1e-10), 0);
        }
    }

    void degenerateNetworksAHairBeside()
    {
        for (std::uint64_t seed = 0; seed < networks(2000); ++seed) {
            Diagram diagram = randomNetwork(seed, Parts::Degenerate);
            const double hair = 1e9 * std::pow(10.0, -3.0 - static_cast<double>(seed % 13));
            diagram.settings.sweep = {hair, 2e9 + hair, 3.0};
            QCOMPARE(missesOf(diagram, 1e-9), 0);
        }
    }

    void ngspice()
    {
        const Block coil{"L1", "series", {{"r", 3.0}, {"l", 8e-9}}};
        const Block tank{"Y1", "shunt", {{"r", 400.0}, {"l", 5e-9}, {"c", 2e-12}, {"topology", "parallel"}}};
        const Block line{"T1", "line", {{"z0", 75.0}, {"angle", 72.0}, {"f0", 1e9}}};
        Diagram bridged = twoPort({line});
        bridged.blocks.push_back({"C1", "series", {{"c", 1e-12}}});
        join(bridged, "P1.1 C1.1");
        join(bridged, "P2.1 C1.2");
        const std::vector<std::pair<Diagram, QString>> circuits{
            {twoPort({coil, tank}), "R1 a m 3\nL1 m b 8n\nR2 b 0 400\nL2 b 0 5n\nC2 b 0 2p"},
            {twoPort({line, coil}), "T1 a 0 n 0 Z0=75 TD=0.2n\nR1 n m 3\nL1 m b 8n"},
            {bridged, "T1 a 0 b 0 Z0=75 TD=0.2n\nC1 a b 1p"},
        };
        for (const auto& [diagram, parts] : circuits) {
            const QList<QByteArray> rows = runNgspice(parts);
            QCOMPARE(rows.size(), 3);
            for (const QByteArray& row : rows) {
                const QList<QByteArray> numbers = row.simplified().split(' ');
                std::vector<Complex> wanted;
                for (qsizetype i = 0; i + 2 < numbers.size(); i += 3)
                    wanted.emplace_back(numbers[i + 1].toDouble(), numbers[i + 2].toDouble());
                VERIFY_NEAR(matrixAt(diagram, numbers[0].toDouble()), wanted, 1e-9);
            }
        }
    }
};

QTEST_GUILESS_MAIN(OraclesTest)
#include "oracles_test.moc"
