#include "ui/figures/export/smith_figure.h"

#include "core/analysis/curves.h"
#include "core/blocks/block_type.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/chart/companion_look.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {
namespace {

constexpr double farthest = 2;

/// Without the points that lie within `least` of the one before.
QPolygonF spaced(std::span<const Complex> reflections, double least)
{
    QPolygonF line;
    for (const Complex& r : reflections) {
        const QPointF point(r.real(), r.imag());
        const bool same = !line.isEmpty() && ((point - line.back()).manhattanLength() < least ||
                                              (std::isnan(point.x()) && std::isnan(line.back().x())));
        if (!same || (&r == &reflections.back() && point != line.back()))
            line << point;
    }
    return line;
}

void addReflection(SmithFigure& figure, std::span<const Complex> reflections, const QPen& pen, std::size_t mostPoints)
{
    QPolygonF line = spaced(reflections, 0.003);
    for (int round = 1; round < 16 && static_cast<std::size_t>(line.size()) > mostPoints; ++round)
        line = spaced(reflections, 0.003 * std::pow(1.5, round));
    for (const Complex& r : reflections) {
        if (std::abs(r) > figure.reach + 1e-3)
            figure.reach = std::min(std::abs(r), farthest);
    }
    figure.series.push_back({printedPen(pen), clipped(line, {-farthest, -farthest, 2 * farthest, 2 * farthest})});
}

/// The markers, and the ends of the sweep, which tell which way the frequency runs.
void addMarks(SmithFigure& figure, const ViewSettings& view, const SweepResult& sweep, std::size_t port)
{
    const std::vector<double>& f = sweep.frequencies();
    std::vector<double> marked;
    for (const Chart::Marker& marker : markersOf(view)) {
        if (marker.x >= f.front() && marker.x <= f.back())
            marked.push_back(marker.x);
    }
    marked.insert(marked.end(), {f.front(), f.back()});
    for (const double frequency : marked) {
        const std::size_t point = nearestPoint(f, frequency);
        if (const Complex r = sweep.trace(port, port)[point]; std::abs(r) <= farthest)
            figure.marks.push_back({{r.real(), r.imag()}, formatEngineering(f[point], "Hz")});
    }
}

QPointF inFrame(QPointF reflection)
{
    return SmithFigure::frame.place({reflection.x(), reflection.y()});
}

LabelPlacer placerOn(const SmithFigure& figure, SmithGrid grid)
{
    LabelPlacer placer = placerOnSmithGrid(SmithFigure::frame, grid != SmithGrid::Admittance);
    for (const Series& series : figure.series) {
        for (const QPolygonF& run : series.runs) {
            for (qsizetype i = 1; i < run.size(); ++i)
                placer.avoid(Curve::straight(inFrame(run[i - 1]), inFrame(run[i])));
        }
    }
    for (const SmithFigure::Mark& mark : figure.marks)
        placer.avoid(QRectF(inFrame(mark.at) - QPointF(3, 3), QSizeF(6, 6)));
    return placer;
}

void labelMarks(SmithFigure& figure, LabelPlacer& placer, const Theme& colours)
{
    QList<QPointF> labelled;
    for (const auto& [at, text] : figure.marks) {
        if (labelled.contains(at))
            continue;
        labelled << at;
        const QSizeF size = MathBox(text, labelFont(SmithFigure::labelSize)).size();
        // Inwards first, since the rim has labels of its own.
        std::vector<QPointF> centres = LabelPlacer::around(inFrame(at), size, std::atan2(at.y(), -at.x()));
        std::optional<QPointF> centre = placer.place(size, {centres.begin(), centres.begin() + 8});
        if (!centre)
            centre = placer.place(size, centres);
        if (centre)
            figure.labels.push_back({text, colours.ink, SmithFigure::frame.reflectionAt(*centre)});
    }
}

} // namespace

SmithFigure smithFigureOf(const Diagram& diagram, const Curves& curves, const Theme& colours)
{
    SmithFigure figure;
    const SweepResult& sweep = *curves.sweep;
    const std::vector<std::size_t> ports = chooseReflections(diagram.view, sweep.ports());
    Q_ASSERT(!ports.empty());
    const std::size_t mostPoints =
        std::max<std::size_t>(mostPrintedPoints / (ports.size() * (curves.companions.size() + 1)), 400);
    for (const std::size_t port : ports) {
        const QPen pen = tracePen(colours, Theme::seriesOf(port, port), Qt::SolidLine, figure.legend.size());
        figure.legend.push_back({printedPen(pen), {}, {{}, "S", entryName(port, port).mid(1)}});
    }
    for (std::size_t index = 0; index < curves.companions.size(); ++index) {
        const SweepResult& result = *curves.companions[index].result;
        for (std::size_t key = 0; key < ports.size(); ++key) {
            if (ports[key] < result.ports() && !curves.companions[index].turned)
                addReflection(figure, result.trace(ports[key], ports[key]),
                              lookOf(curves.companions, index).penBeside(figure.legend[key].pen, colours), mostPoints);
        }
    }
    for (std::size_t key = 0; key < ports.size(); ++key) {
        addReflection(figure, sweep.trace(ports[key], ports[key]), figure.legend[key].pen, mostPoints);
        addMarks(figure, diagram.view, sweep, ports[key]);
    }
    addCompanionKeys(figure.legend, curves.companions, colours, true);
    return figure;
}

void addChain(SmithFigure& figure, const std::vector<ChainArc>& chain, double frequency, const Theme& colours)
{
    constexpr std::size_t mostKeys = 12;
    if (chain.empty())
        return;
    for (Series& series : figure.series)
        series.pen.setWidthF(1);
    for (Chart::Key& key : figure.legend)
        key.pen.setWidthF(1);
    for (std::size_t index = 0; index < chain.size(); ++index) {
        QPolygonF line;
        for (const Complex& r : chain[index].reflections)
            line << QPointF(r.real(), r.imag());
        const QPen pen(colours.series(1 + index % 5), 2.4,
                       colours.monochrome ? static_cast<Qt::PenStyle>(1 + index % 5) : Qt::SolidLine, Qt::FlatCap);
        figure.series.push_back(
            {pen, clipped(line, {-figure.reach, -figure.reach, 2 * figure.reach, 2 * figure.reach})});
        if (index < mostKeys)
            figure.legend.push_back({pen, chain[index].block.simplified().left(16)});
    }
    if (const Complex load = chain.front().reflections.front(); std::abs(load) <= figure.reach + 1e-9)
        figure.marks.push_back({{load.real(), load.imag()}, Tr::tr("Load")});
    if (const Complex end = chain.back().reflections.back(); std::abs(end) <= figure.reach + 1e-9)
        figure.marks.insert(figure.marks.begin(), {{end.real(), end.imag()}, formatEngineering(frequency, "Hz")});
}

void complete(SmithFigure& figure, const Diagram& diagram, double frequency, const Theme& colours, SmithGrid grid)
{
    constexpr double reach = 1.2;
    const SmithCircles all = circlesOf(diagram.view, circledTwoPortOf(diagram, frequency), colours, reach);
    LabelPlacer placer = placerOn(figure, grid);
    const double half = reach * SmithFigure::frame.radius;
    figure.labels = placeLabels(all, SmithFigure::frame, labelFont(SmithFigure::labelSize),
                                {-1.2 * half, -half, 2.4 * half, 2 * half}, placer);
    labelMarks(figure, placer, colours);
    figure.notes = all.notes;
    std::vector<Series> behind;
    for (const SmithCircle& circle : all.circles) {
        if (!circle.shaded.empty())
            behind.push_back({QPen(withAlpha(circle.pen.color(), 0.13)), {spaced(circle.shaded, 0)}, 0, true});
        if (!circle.reflections.empty())
            behind.push_back({printedPen(circle.pen), {spaced(circle.reflections, 0)}});
        for (const Complex& reflection : circle.reflections)
            figure.reach = std::max(figure.reach, reflection.imag());
    }
    figure.series.insert(figure.series.begin(), behind.begin(), behind.end());
    for (const SmithPoint& point : all.points)
        figure.series.push_back({QPen(point.colour), {spaced(std::span(&point.at, 1), 0)}});
}

} // namespace scatterflow
