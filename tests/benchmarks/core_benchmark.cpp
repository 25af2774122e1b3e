// The solver's speed: how it scales on ladders, and its time on each .sflow file given as an argument.
#include "app/cli/heap.h"
#include "core/io/sflow.h"
#include "core/io/touchstone.h"
#include "core/solve/lanes.h"
#include "core/symbolic/derivation.h"
#include "tests/benchmarks/workloads.h"

#include <QFileInfo>
#include <benchmark/benchmark.h>

using namespace scatterflow;

namespace {

void loadAndSolve(benchmark::State& state)
{
    const QByteArray text =
        printSflow(test::ladder(static_cast<int>(state.range(0)), static_cast<int>(state.range(1))));
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(solve(parseSflow(text)));
}

void deriveLadder(benchmark::State& state)
{
    const Diagram diagram = test::ladder(200, 3);
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(derive(diagram, {1, 0, static_cast<Level>(state.range(0))}));
}

/// A two-port file of 100 MB in one of the three number formats, with this many decimals.
void readTouchstone(benchmark::State& state)
{
    QByteArray text = "# MHz S " + QByteArrayList{"RI", "MA", "DB"}.at(state.range(0)) + " R 50\n";
    for (int point = 0; text.size() < 100'000'000; ++point) {
        text += QByteArray::number(point / 100.0, 'f', 2);
        for (int number = 1; number <= 8; ++number)
            text += ' ' + QByteArray::number(std::fmod(0.7071067811865 * number * point, number % 2 == 0 ? 180 : 1),
                                             'f', static_cast<int>(state.range(1)));
        text += '\n';
    }
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(parseTouchstone(text, "large.s2p"));
    state.SetBytesProcessed(state.iterations() * text.size());
}

void solveFile(benchmark::State& state, const Diagram& diagram)
{
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(solve(diagram));
}

} // namespace

BENCHMARK(loadAndSolve)
    ->ArgNames({"blocks", "points"})
    ->ArgsProduct({{20, 200, 2000, 19'998}, {1001}})
    ->ArgsProduct({{200}, {10'001, 100'001, 1'000'001}})
    ->UseRealTime();
BENCHMARK(readTouchstone)->ArgNames({"format", "decimals"})->ArgsProduct({{0, 1, 2}, {4, 9}})->UseRealTime();
BENCHMARK(deriveLadder)->ArgName("level")->Arg(0)->Arg(1)->UseRealTime();

int main(int argc, char** argv)
{
    keepHeapOnHugePages();
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::Initialize(&argc, argv);
    benchmark::AddCustomContext("SIMD target", laneTargetName());
    for (int i = 1; i < argc; ++i)
        benchmark::RegisterBenchmark(qPrintable("solve/" + QFileInfo(argv[i]).baseName()), solveFile,
                                     loadDiagram(argv[i]))
            ->UseRealTime();
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
