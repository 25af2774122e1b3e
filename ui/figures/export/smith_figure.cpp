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
    const double least = 0.003 / figure.frame.zoom;
    QPolygonF line = spaced(reflections, least);
    for (int round = 1; round < 24 && static_cast<std::size_t>(line.size()) > mostPoints; ++round)
        line = spaced(reflections, least * std::pow(1.5, round));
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
    std::vector<Chart::Marker> marked;
    for (const Chart::Marker& marker : markersOf(view)) {
        if (marker.x >= f.front() && marker.x <= f.back())
            marked.push_back(marker);
    }
    marked.insert(marked.end(), {{f.front(), {}, {}}, {f.back(), {}, {}}});
    for (Chart::Marker& marker : marked) {
        const std::size_t point = nearestPoint(f, marker.x);
        marker.reading = formatEngineering(f[point], "Hz");
        if (const Complex r = sweep.trace(port, port)[point]; std::abs(r) <= farthest)
            figure.marks.push_back({{r.real(), r.imag()}, marker.caption()});
    }
}

QPointF inFrame(const SmithFigure& figure, QPointF reflection)
{
    return figure.frame.place({reflection.x(), reflection.y()});
}

LabelPlacer placerOn(const SmithFigure& figure, SmithGrid grid)
{
    LabelPlacer placer = figure.window ? LabelPlacer() : placerOnSmithGrid(figure.frame, grid != SmithGrid::Admittance);
    for (const Series& series : figure.series) {
        for (const QPolygonF& run : series.runs) {
            for (qsizetype i = 1; i < run.size(); ++i)
                placer.avoid(Curve::straight(inFrame(figure, run[i - 1]), inFrame(figure, run[i])));
        }
    }
    for (const SmithFigure::Mark& mark : figure.marks)
        placer.avoid(QRectF(inFrame(figure, mark.at) - QPointF(3, 3), QSizeF(6, 6)));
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
        std::vector<QPointF> centres = LabelPlacer::around(inFrame(figure, at), size, std::atan2(at.y(), -at.x()));
        std::optional<QPointF> centre = placer.place(size, {centres.begin(), centres.begin() + 8});
        if (!centre)
            centre = placer.place(size, centres);
        if (centre)
            figure.labels.push_back({text, colours.ink, figure.frame.reflectionAt(*centre)});
    }
}

void clipTo(std::vector<Series>& all, const QRectF& window)
{
    for (Series& series : all) {
        std::vector<QPolygonF> inside;
        for (const QPolygonF& run : series.runs) {
            if (!series.filled)
                std::ranges::copy(clipped(run, window), std::back_inserter(inside));
            else if (const QPolygonF part = run.intersected(QPolygonF(window)); !part.isEmpty())
                inside.push_back(part);
        }
        series.runs = std::move(inside);
    }
}

/// A line of constant resistance, or with `isReactance` of constant reactance. `side` is −1 for admittances.
QPolygonF smithGridLine(double value, bool isReactance, double side, double zoom)
{
    const int steps = qRound(60 * std::sqrt(zoom));
    QPolygonF line;
    for (int step = isReactance ? 0 : -steps; step <= steps; ++step) {
        const double along = (1 + std::abs(value)) * std::tan(std::numbers::pi / 2 * step / steps);
        const Complex point = side * reflectionOf(isReactance ? Complex(along, value) : Complex(value, along));
        line << QPointF(point.real(), point.imag());
    }
    return line;
}

/// The rim, where the whole chart has its numbers, may be out of sight. So each line has its own on it.
void addZoomedGrid(SmithFigure& figure, const QRectF& window, SmithGrid grid, LabelPlacer& placer, const Theme& colours)
{
    const double inset = window.width() / 16;
    const QRectF inner = window.adjusted(inset, inset, -inset, -inset);
    std::vector<Series> lines;
    const auto add = [&](double value, bool isReactance, double side) {
        const QPolygonF line = smithGridLine(value, isReactance, side, figure.frame.zoom);
        lines.push_back({QPen(side > 0 ? colours.rule : withAlpha(colours.good, 0.35), 1), clipped(line, window)});
        const std::vector<QPolygonF> seen = clipped(line, inner);
        if (seen.empty() || value == 0 || (side < 0 && grid == SmithGrid::Both))
            return;
        const QString unit = value < 0 ? "−j" : "j";
        const QString text = (isReactance ? unit : QString()) + formatQuantity(std::abs(value), Quantity::Number);
        std::vector<QPointF> centres;
        for (const QPointF point : seen.front())
            centres.push_back(inFrame(figure, point));
        if (const auto centre =
                placer.place(MathBox(text, labelFont(SmithFigure::labelSize)).size() + QSizeF(4, 4), centres))
            figure.labels.push_back({text, colours.faint, figure.frame.reflectionAt(*centre)});
    };
    for (const double side : {-1.0, 1.0}) {
        if (grid == (side > 0 ? SmithGrid::Admittance : SmithGrid::Impedance))
            continue;
        add(0, true, side);
        for (const double value : gridValues(figure.frame)) {
            add(value, false, side);
            add(value, true, side);
            add(-value, true, side);
        }
    }
    lines.push_back({QPen(colours.faint, 1), clipped(smithGridLine(0, false, 1, figure.frame.zoom), window)});
    lines.push_back({QPen(colours.ink, 1), {QPolygonF(window)}});
    figure.series.insert(figure.series.begin(), lines.begin(), lines.end());
}

} // namespace

SmithFigure smithFigureOf(const Diagram& diagram, const Curves& curves, const Theme& colours, const SmithZoom& zoom)
{
    SmithFigure figure;
    if (zoom.factor > 1) {
        const double radius = zoom.factor * SmithFigure::radius;
        const double half = 1.1 / zoom.factor;
        figure.frame = {radius * QPointF(-zoom.middle.real(), zoom.middle.imag()), radius, zoom.factor};
        figure.window = QRectF(zoom.middle.real() - half, zoom.middle.imag() - half, 2 * half, 2 * half);
    }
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
    const std::optional<QRectF> window = figure.window;
    if (window)
        std::erase_if(figure.marks, [&](const SmithFigure::Mark& mark) { return !window->contains(mark.at); });
    LabelPlacer placer = placerOn(figure, grid);
    const double half = reach * SmithFigure::radius;
    const QRectF room = window ? QRectF(inFrame(figure, window->bottomLeft()), inFrame(figure, window->topRight()))
                               : QRectF(-1.2 * half, -half, 2.4 * half, 2 * half);
    figure.labels = placeLabels(all, figure.frame, labelFont(SmithFigure::labelSize), room, placer);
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
    if (window) {
        clipTo(figure.series, *window);
        addZoomedGrid(figure, *window, grid, placer, colours);
    }
}

} // namespace scatterflow
