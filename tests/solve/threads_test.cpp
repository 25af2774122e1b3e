// The threaded sweep: the same bits on any number of threads, progress, and stopping.
#include "tests/support/circuits.h"
#include "tests/support/random_network.h"

#include <cstring>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram longSweep(std::uint64_t seed, Parts parts)
{
    Diagram diagram = randomNetwork(seed, parts, 30);
    diagram.settings.sweep = {0.0, 400e9, 4001.0};
    return diagram;
}

} // namespace

class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    void theResultDoesNotDependOnTheThreads()
    {
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            const Diagram diagram = longSweep(seed, seed % 2 == 0 ? Parts::Any : Parts::Degenerate);
            const Solution alone = solve(diagram, {.threads = 1});
            const std::size_t bytes =
                alone.result.points() * alone.result.ports() * alone.result.ports() * sizeof(Complex);
            for (const unsigned threads : {2U, 7U}) {
                const Solution shared = solve(diagram, {.threads = threads});
                QCOMPARE(std::memcmp(alone.result.trace(0, 0).data(), shared.result.trace(0, 0).data(), bytes), 0);
                QVERIFY(alone.problems == shared.problems);
            }
        }
    }

    void progressRisesToOne()
    {
        std::vector<double> shares;
        const Solution solution = solve(longSweep(1, Parts::Degenerate),
                                        {.threads = 4, .progress = [&](double share) { shares.push_back(share); }});
        QCOMPARE(solution.result.points(), 4001);
        QVERIFY(std::ranges::is_sorted(shares));
        QCOMPARE(shares.back(), 1.0);
    }

    void aStoppedSweepGivesNoResult()
    {
        Diagram diagram = longSweep(2, Parts::Any);
        diagram.settings.sweep.points = 1e6;
        std::stop_source source;
        double reached = 0;
        const auto stopAtOnce = [&](double share) {
            reached = share;
            source.request_stop();
        };
        QCOMPARE(solve(diagram, {.threads = 3, .stop = source.get_token(), .progress = stopAtOnce}).result.points(), 0);
        QVERIFY(reached < 0.5);
    }
};

QTEST_GUILESS_MAIN(ThreadsTest)
#include "threads_test.moc"
