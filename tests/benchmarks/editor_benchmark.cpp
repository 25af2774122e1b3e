// The window's speed: each round is one real event, until the window has repainted.
#include "core/blocks/registry.h"
#include "core/design/filter.h"
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "tests/benchmarks/workloads.h"
#include "tests/support/analyser.h"
#include "tests/support/derivations.h"
#include "tests/support/editor.h"
#include "ui/figures/export/output.h"
#include "ui/figures/export/slides.h"
#include "ui/plots/smith_chart.h"
#include "ui/window/gallery.h"

#include <QSlider>
#include <benchmark/benchmark.h>
#include <qcustomplot.h>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// Moves the pointer to and fro around a point, with a button held.
void shake(benchmark::State& state, Editor& editor, QPoint at, Qt::MouseButton button)
{
    editor.press(at, button);
    int round = 0;
    for ([[maybe_unused]] auto each : state) {
        editor.moveTo(at + (++round % 2 == 0 ? QPoint(40, 6) : QPoint(-20, 22)));
        editor.settle();
    }
    editor.release(at, button);
    state.counters["peak_MB"] = peakMegabytes();
}

void shakeSlider(benchmark::State& state, Diagram diagram, const QString& target)
{
    toggleSlider(diagram, target);
    Editor editor(diagram);
    const auto& slider = editor.find<QSlider>(target);
    shake(state, editor, editor.in(slider, {slider.width() * slider.value() / 1000.0, slider.height() / 2.0}),
          Qt::LeftButton);
}

void openWindow(benchmark::State& state)
{
    for ([[maybe_unused]] auto each : state)
        const Editor editor;
}

Block microstrip(const QString& id, double width)
{
    return {id,
            "microstrip",
            {{"length", 0.02},
             {"width", width},
             {"height", 8e-4},
             {"eps_r", 3.55},
             {"tan_delta", 0.003},
             {"conductivity", 58e6}}};
}

void sliderToPlot(benchmark::State& state)
{
    Diagram diagram = ladder(20, 1001);
    for (Block& block : diagram.blocks) {
        if (state.range(0) != 0 && !isPort(block))
            block = microstrip(block.id, 1e-3 + 1e-4 * block.id.mid(1).toInt());
    }
    shakeSlider(state, diagram, "B4.length");
}

void standardToPlot(benchmark::State& state)
{
    const Analyser analyser(1, evenly(1e9, 3e9, 1001));
    Diagram diagram = calibratedDiagram(analyser.calibration("solt", fixedDevice({0.1, 0.5, 0.5, -0.2})));
    tune(diagram, "Open.c0", 80e-15);
    shakeSlider(state, diagram, "Open.c0");
}

Diagram coupledFilter()
{
    Diagram filter =
        designFilter({.pass = FilterSpec::Pass::Band, .edges = {2.3e9, 2.5e9}, .form = FilterSpec::Form::CoupledLines});
    filter.settings.sweep.points = 1001.0;
    return filter;
}

void realiseFilter(benchmark::State& state)
{
    const Diagram filter = coupledFilter();
    for ([[maybe_unused]] auto each : state)
        benchmark::DoNotOptimize(Study(filter).realise({"RO4003C"}).required());
}

void sliderToBoard(benchmark::State& state)
{
    Editor editor(Study(coupledFilter()).realise({"RO4003C"})->diagram);
    editor.keys("Ctrl+B");
    const auto& slider = editor.find<QSlider>("l2");
    shake(state, editor, editor.in(slider, slider.rect().center()), Qt::LeftButton);
}

/// Until the curve is there. Its echoes follow once the slider rests.
void sliderToTime(benchmark::State& state, const Diagram& diagram)
{
    Editor editor(diagram);
    editor.showTab("Time");
    auto& slider = editor.find<QSlider>(diagram.view.sliders.front().target);
    const TimeAnalysis& timeAnalysis = editor.workspace.timeAnalysis;
    const int middle = std::clamp(slider.value(), 200, 800);
    slider.setSliderDown(true);
    int round = 0;
    for ([[maybe_unused]] auto each : state) {
        const auto before = timeAnalysis.curves().response;
        slider.setSliderPosition(middle + (++round % 2 == 0 ? 100 : -100));
        while (timeAnalysis.isBusy() && timeAnalysis.curves().response == before)
            QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    }
    slider.setSliderDown(false);
}

/// The trace's point with a slider on each of 20 lines, or the end of the tenth arc.
void dragOnSmithChart(benchmark::State& state)
{
    Diagram diagram = transformer(20);
    diagram.view.smithChain = state.range(0) != 0;
    diagram.cursor = 0.63e9;
    Editor editor(diagram);
    editor.showTab("Smith");
    const auto& chart = editor.find<SmithChart>();
    const Complex held =
        diagram.view.smithChain ? chart.chain().at(9).reflections.back() : matrixAt(diagram, 0.63e9)[0];
    shake(state, editor, editor.in(chart, chart.frame().place(held)), Qt::LeftButton);
    state.counters["edits"] = editor.document.history().count();
}

void dragBlock(benchmark::State& state)
{
    Editor editor(ladder(static_cast<int>(state.range(0)), 1001));
    shake(state, editor, editor.block("B3"), Qt::LeftButton);
}

void pan(benchmark::State& state)
{
    Editor editor(ladder(static_cast<int>(state.range(0)), 1001));
    if (state.range(1) != 0)
        editor.keys("F");
    shake(state, editor, editor.in(editor.canvas, {300, 30}), Qt::MiddleButton);
}

/// The worst case for painting: the ladder folded into rows that fill the view, at the smallest zoom that has labels,
/// or four steps further out.
void dragAmongRows(benchmark::State& state)
{
    constexpr int perRow = 13;
    Diagram diagram = ladder(static_cast<int>(state.range(0)), 1001);
    for (int index = 0; Block & block : diagram.blocks) {
        const auto [row, column] = std::div(index++, perRow);
        block.at = {16 * (row % 2 == 0 ? column : perRow - 1 - column), 12 * row};
        block.rotation = 0;
        block.mirrored = row % 2 == 1;
    }
    Editor editor(diagram);
    editor.wheel(editor.block("P1"), -static_cast<int>(state.range(1)));
    editor.drag(editor.block("P1"), editor.in(editor.canvas, {30, 20}), Qt::MiddleButton);
    shake(state, editor, editor.block("B30"), Qt::LeftButton);
}

/// As it opens, with as much in view as can be read.
void dragInFile(benchmark::State& state, const Diagram& diagram, Qt::MouseButton button)
{
    Editor editor(diagram);
    const QPoint centre = editor.in(editor.canvas, editor.canvas.rect().center());
    const Block nearest = std::ranges::min(editor.diagram().blocks, {}, [&](const Block& block) {
        return (editor.grid(block.at.value()) - centre).manhattanLength();
    });
    shake(state, editor, editor.block(nearest.id), button);
}

void zoomLongTrace(benchmark::State& state)
{
    Editor editor(ladder(200, 100'001));
    const QPoint at = editor.in(editor.find<QCustomPlot>(), {300, 100});
    int round = 0;
    for ([[maybe_unused]] auto each : state)
        editor.wheel(at, ++round % 2 == 0 ? -1 : 1);
}

/// From the diagram to the bytes of the file.
void exportSlides(benchmark::State& state, FileFormat format)
{
    const Diagram diagram = tangledGraph(30);
    for ([[maybe_unused]] auto each : state) {
        const Subject subject(Study(diagram), 1e9, usualRequest(compileNetlist(diagram), Level::Textbook));
        const Exhibit slides{.title = {},
                             .pieces = slidesOf(subject, {SlidePart::Flow, SlidePart::Steps}, lightTheme()),
                             .slides = true};
        benchmark::DoNotOptimize(renderExhibit(slides, {.format = format}));
    }
}

} // namespace

BENCHMARK(openWindow)->Iterations(1)->UseRealTime();
BENCHMARK(sliderToPlot)->ArgName("microstrips")->Arg(0)->Arg(1)->UseRealTime();
BENCHMARK(standardToPlot)->UseRealTime();
BENCHMARK(realiseFilter)->UseRealTime();
BENCHMARK(sliderToBoard)->UseRealTime();
BENCHMARK(dragOnSmithChart)->ArgName("arc")->Arg(0)->Arg(1)->UseRealTime();
BENCHMARK(dragBlock)->ArgName("blocks")->Arg(200)->Arg(2000)->UseRealTime();
BENCHMARK(dragAmongRows)->ArgNames({"blocks", "out"})->ArgsProduct({{200, 2000}, {0, 4}})->UseRealTime();
BENCHMARK(pan)->ArgNames({"blocks", "fitted"})->ArgsProduct({{200, 2000}, {0, 1}})->UseRealTime();
BENCHMARK(zoomLongTrace)->UseRealTime();
BENCHMARK_CAPTURE(exportSlides, pdf, FileFormat::Pdf);
BENCHMARK_CAPTURE(exportSlides, tex, FileFormat::Latex);

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::Initialize(&argc, argv);
    for (const QString& file : exampleFiles(Shelf::Examples)) {
        if (const Diagram diagram = loadDiagram(file);
            !diagram.view.sliders.empty() && std::ranges::any_of(diagram.blocks, isPort))
            benchmark::RegisterBenchmark(qPrintable("sliderToTime/" + QFileInfo(file).baseName()), sliderToTime,
                                         diagram)
                ->UseRealTime();
    }
    for (int i = 1; i < argc; ++i) {
        for (const auto& [name, button] : {std::pair("drag/", Qt::LeftButton), std::pair("pan/", Qt::MiddleButton)})
            benchmark::RegisterBenchmark(qPrintable(name + QFileInfo(argv[i]).baseName()), dragInFile,
                                         loadDiagram(argv[i]), button)
                ->UseRealTime();
    }
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
