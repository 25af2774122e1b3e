// The solver's speed: how it scales on ladders, and its time on each .sflow file given as an argument.
#include "app/cli/heap.h"
#include "core/design/filter.h"
#include "core/design/optimiser.h"
#include "core/design/yield.h"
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

void optimiseTransformer(benchmark::State& state)
{
    const Diagram diagram = test::transformer(static_cast<int>(state.range(0)));
    for ([[maybe_unused]] auto round : state)
        state.counters["margin_dB"] = optimise(diagram).margin;
}

void optimiseLoadedLine(benchmark::State& state)
{
    const Diagram diagram = test::loadedLine(static_cast<int>(state.range(0)));
    for ([[maybe_unused]] auto round : state)
        state.counters["margin_dB"] = optimise(diagram).margin;
}

void optimiseFilterOnSeries(benchmark::State& state)
{
    const Diagram diagram = designFilter({.response = FilterSpec::Response::Chebyshev, .order = 5, .edges = {1e9}});
    for ([[maybe_unused]] auto round : state)
        state.counters["margin_dB"] = optimise(diagram, {.series = 24}).margin;
}

/// The values of db(S11) at 1001 frequencies, or its gradient there by every section's impedance.
void sweepOrGradient(benchmark::State& state)
{
    const Diagram diagram = test::transformer(static_cast<int>(state.range(0)));
    const ParametricDiagram parametric(diagram, parametersFor(freeValuesOf(diagram)));
    const TunedTrace trace(parametric, goalsOf(diagram).front().trace, FrequencyRange{0.5e9, 1.5e9, 1001}.all(),
                           TunedTrace::Gradient::Keep);
    const Setting setting = parametric.present();
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(state.range(1) == 0 ? trace.values(setting)
                                                     : trace.gradients(setting, trace.frequencies()));
}

void yieldOfFilter(benchmark::State& state)
{
    Diagram diagram = designFilter({.response = FilterSpec::Response::Chebyshev, .order = 5, .edges = {1e9}});
    diagram.settings.sweep = {1e7, 9.7e8, 97.0};
    diagram.view.goals = {{.trace = "db(S21)", .min = -0.2}};
    for (const Tuning& slider : diagram.view.sliders)
        diagram.view.tolerances.push_back({slider.target});
    for ([[maybe_unused]] auto round : state)
        state.counters["yield"] = Trials(diagram, {}).judgeUpTo(100'000).share;
}

void sweepWithNoise(benchmark::State& state)
{
    const Diagram diagram = test::ladder(static_cast<int>(state.range(0)), 10'001);
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(solve(diagram, {.noise = state.range(1) != 0}));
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
BENCHMARK(optimiseTransformer)->ArgName("sections")->Arg(3)->Arg(8)->UseRealTime();
BENCHMARK(optimiseLoadedLine)->ArgName("capacitors")->Arg(20)->Arg(100)->UseRealTime();
BENCHMARK(optimiseFilterOnSeries)->UseRealTime();
BENCHMARK(sweepOrGradient)->ArgNames({"sliders", "gradient"})->ArgsProduct({{4, 20, 100}, {0, 1}})->UseRealTime();
BENCHMARK(yieldOfFilter)->UseRealTime();
BENCHMARK(sweepWithNoise)->ArgNames({"blocks", "noise"})->ArgsProduct({{20, 200, 2000}, {0, 1}})->UseRealTime();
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
