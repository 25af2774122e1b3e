// Every SIMD target of this processor against the scalar solver.
#include "core/solve/careful.h"
#include "core/solve/lanes.h"
#include "tests/support/circuits.h"
#include "tests/support/random_network.h"

#include <hwy/targets.h>

using namespace scatterflow;
using namespace scatterflow::test;

class LanesTest : public QObject {
    Q_OBJECT

private slots:
    void everyTargetAgreesWithTheScalarPath()
    {
        QStringList tried;
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            tried << laneTargetName();
            std::size_t trusted = 0;
            for (std::uint64_t seed = 0; seed < 60; ++seed) {
                Diagram diagram = randomNetwork(seed, Parts::Any, 12);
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
                    VERIFY_NEAR(matrixOf(result, point),
                                std::vector<Complex>(wanted.entries.begin(), wanted.entries.end()), 1e-9);
                }
            }
            QVERIFY(trusted > 1000);
        }
        hwy::SetSupportedTargetsForTest(0);
        qInfo("targets: %s", qPrintable(tried.join(u' ')));
        QVERIFY(!tried.isEmpty());
        QCOMPARE(tried.removeDuplicates(), 0);
    }
};

QTEST_GUILESS_MAIN(LanesTest)
#include "lanes_test.moc"
