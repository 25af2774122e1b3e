// Sweeps and derivations on several threads: the same results as on one, progress, and stopping.
#include "core/algebra/algebra_lock.h"
#include "core/io/sflow.h"
#include "core/symbolic/derivation_lines.h"
#include "core/symbolic/formula_text.h"
#include "tests/support/circuits.h"
#include "tests/support/programs.h"
#include "tests/support/random_network.h"

#include <cstring>
#include <future>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram longSweep(std::uint64_t seed, Parts parts)
{
    Diagram diagram = randomNetwork(seed, parts, 30);
    diagram.settings.sweep = {0.0, 400e9, 4001.0};
    return diagram;
}

using Derivations = std::vector<std::pair<Diagram, DerivationRequest>>;

Derivations atAllLevels()
{
    Derivations all;
    for (const char* name : {"07-quarter-wave", "08-single-stub", "11-wilkinson"}) {
        for (const Level level : {Level::Blocks, Level::Components, Level::Textbook, Level::Exact})
            all.emplace_back(loadDiagram(example(name)), DerivationRequest{.row = 0, .level = level});
    }
    all.emplace_back(all.back().first, DerivationRequest{.level = Level::Exact, .method = Method::EvenOdd});
    return all;
}

/// Every equation of each derivation. They are worked out from number `first` on, and listed in their own order.
QStringList equationsOf(const Derivations& all, std::size_t first)
{
    QStringList texts(std::ssize(all));
    for (std::size_t count = 0; count < all.size(); ++count) {
        const std::size_t index = (first + count) % all.size();
        const Derivation derivation = derive(all[index].first, all[index].second).value_or(Derivation());
        for (const DerivationLine& line : linesOf(derivation, 1e9, 0, Detail::Whole))
            texts[index] += print(line.equation.right, Dialect::Program) + u'\n';
    }
    return texts;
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

    void derivationsAtOnceAreThoseOfOneThread()
    {
        const Derivations all = atAllLevels();
        const QStringList alone = equationsOf(all, 0);
        std::vector<std::future<QStringList>> threads;
        for (const std::size_t first : {1, 1, 6, 11})
            threads.push_back(std::async(std::launch::async, equationsOf, std::cref(all), first));
        for (std::future<QStringList>& thread : threads)
            QCOMPARE(thread.get(), alone);
    }

    void aDerivationThatWaitsForTheAlgebraCanBeStopped()
    {
        using namespace std::chrono_literals;
        const Diagram diagram = loadDiagram(example("07-quarter-wave"));
        for (const Level level : {Level::Components, Level::Textbook, Level::Exact}) {
            std::stop_source source;
            std::future<std::optional<Derivation>> waiting;
            const AlgebraLock held({});
            waiting = std::async(std::launch::async, derive, diagram,
                                 DerivationRequest{.row = 0, .level = level, .stop = source.get_token()});
            QVERIFY(waiting.wait_for(100ms) == std::future_status::timeout);
            source.request_stop();
            QVERIFY(waiting.wait_for(60s) == std::future_status::ready);
            QVERIFY(!waiting.get());
        }
    }
};

QTEST_GUILESS_MAIN(ThreadsTest)
#include "threads_test.moc"
