#include "ui/export/chart_pieces.h"

#include "ui/drawing/arrows.h"
#include "ui/drawing/smith_grid.h"
#include "ui/export/pgfplots.h"
#include "ui/export/pieces.h"
#include "ui/typeset/typeset.h"

namespace scatterflow {
namespace {

constexpr double axisTextSize = 14;
constexpr double rowHeight = 24;

/// In centred rows that end at `bottom`.
void drawLegend(QPainter& painter, const Chart& chart, double middle, double bottom, double width, const Theme& colours)
{
    constexpr double sample = 34;
    constexpr double spacing = 20;
    struct Row {
        std::vector<std::pair<QPen, MathBox>> keys;
        double width = -spacing;
    };
    std::vector<Row> rows(1);
    for (const auto& [pen, before, symbol, after] : chart.legend) {
        const MathBox label = symbol.letter.isEmpty() ? MathBox(before, labelFont(axisTextSize - 1))
                                                      : MathBox(before, mathFont(18))
                                                            << typeset(symbol, 18) << MathBox(after, mathFont(18));
        if (!rows.back().keys.empty() && rows.back().width + spacing + sample + label.width() > width)
            rows.emplace_back();
        rows.back().keys.emplace_back(pen, label);
        rows.back().width += spacing + sample + label.width();
    }
    double y = bottom - rowHeight * (static_cast<double>(rows.size()) - 0.5);
    for (const Row& row : rows) {
        double x = middle - row.width / 2;
        for (const auto& [pen, label] : row.keys) {
            painter.setPen(pen);
            painter.drawLine(QLineF(x, y, x + sample - 6, y));
            label.draw(painter, {x + sample, y + 5}, colours.ink);
            x += sample + label.width() + spacing;
        }
        y += rowHeight;
    }
}

void drawSeries(QPainter& painter, const Chart& chart, const std::function<QPointF(QPointF)>& place)
{
    for (const auto& [pen, runs] : chart.series) {
        for (QPolygonF run : runs) {
            std::ranges::transform(run, run.begin(), place);
            painter.setPen(pen);
            if (const QRectF extent = run.boundingRect(); extent.width() + extent.height() < 0.5)
                drawNode(painter, run.front(), pen.color(), 0.5);
            else
                painter.drawPolyline(run);
        }
    }
}

void drawTurned(QPainter& painter, const MathBox& label, QPointF centre, const QColor& colour)
{
    painter.save();
    painter.translate(centre);
    painter.rotate(-90);
    label.drawCentred(painter, {}, colour);
    painter.restore();
}

void drawPlot(QPainter& painter, const Chart& plot, const Theme& colours, const QRectF& area)
{
    const auto place = [&](QPointF point) {
        return QPointF(area.left() + plot.x.shareOf(point.x()) * area.width(),
                       area.bottom() - plot.y.shareOf(point.y()) * area.height());
    };
    const QPen grid(colours.rule, 0.7);
    double taken = -1e9;
    for (qsizetype i = 0; i < plot.x.labels.size(); ++i) {
        const double x = place({plot.x.ticks[static_cast<std::size_t>(i)], 0}).x();
        painter.setPen(grid);
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        if (const MathBox label(plot.x.labels[i], labelFont(axisTextSize)); x - label.width() / 2 > taken) {
            label.drawMiddle(painter, {x, area.bottom() + 18}, colours.ink);
            taken = x + label.width() / 2 + 8;
        }
    }
    double widest = 0;
    for (qsizetype i = 0; i < plot.y.labels.size(); ++i) {
        const double y = place({plot.x.low, plot.y.ticks[static_cast<std::size_t>(i)]}).y();
        const MathBox label(plot.y.labels[i], labelFont(axisTextSize));
        painter.setPen(grid);
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
        label.draw(painter, {area.left() - 7 - label.width(), y + 5}, colours.ink);
        widest = std::max(widest, label.width());
    }
    MathBox(plot.x.title, labelFont(axisTextSize))
        .drawMiddle(painter, {area.center().x(), area.bottom() + 42}, colours.ink);
    drawTurned(painter, MathBox(plot.y.title, labelFont(axisTextSize)), {area.left() - widest - 24, area.center().y()},
               colours.ink);
    drawSeries(painter, plot, place);
    LabelPlacer placer;
    for (const auto& [at, text] : plot.marks) {
        const double x = place(at).x();
        painter.setPen(QPen(colours.faint, 1, Qt::DashLine));
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        const MathBox label(text, labelFont(axisTextSize - 2));
        const QPointF first(x + (x < area.left() + 20 ? 9 : -9), area.bottom() - label.width() / 2 - 6);
        if (const auto centre =
                placer.place(label.size().transposed(), {first, first - QPointF(0, 80), first - QPointF(0, 160)}))
            drawTurned(painter, label, *centre, colours.faint);
    }
    painter.setPen(QPen(colours.ink, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
    drawLegend(painter, plot, area.center().x(), area.top() - 5, area.width(), colours);
}

void drawSmithChart(QPainter& painter, const Chart& chart, const Theme& colours, SmithGrid grid)
{
    const SmithFrame frame{{}, 200};
    const auto place = [&](QPointF r) { return frame.place({r.x(), r.y()}); };
    drawSmithGrid(painter, frame, colours, grid != SmithGrid::Admittance, grid != SmithGrid::Impedance);
    drawSeries(painter, chart, place);
    LabelPlacer placer;
    placer.avoid(QRectF(-frame.radius, -16, 2 * frame.radius, 15));
    for (const Chart::Series& series : chart.series) {
        for (const QPolygonF& run : series.runs) {
            for (qsizetype i = 1; i < run.size(); ++i)
                placer.avoid(Curve::straight(place(run[i - 1]), place(run[i])));
        }
    }
    std::vector<QPointF> drawn;
    for (const auto& [at, text] : chart.marks) {
        if (std::ranges::find(drawn, at) != drawn.end())
            continue;
        drawn.push_back(at);
        drawNode(painter, place(at), colours.ink, 0.6);
        const MathBox label(text, labelFont(axisTextSize - 2));
        // Inwards first, since the rim has labels of its own.
        std::vector<QPointF> centres;
        for (const double gap : {6.0, 20.0}) {
            for (const double eighths : {0, 1, -1, 2, -2, 3, -3, 4}) {
                const Complex away = std::polar(1.0, std::atan2(at.y(), -at.x()) + eighths * std::numbers::pi / 4);
                centres.push_back(besides(place(at), {away.real(), away.imag()}, label.size(), gap));
            }
        }
        if (const auto centre = placer.place(label.size(), centres))
            label.drawCentred(painter, *centre, colours.ink);
    }
    drawLegend(painter, chart, 0, -std::max(frame.radius + 24, chart.reach * frame.radius + 4), 2.3 * frame.radius,
               colours);
}

} // namespace

Piece plotPiece(Chart plot, const Theme& colours, double aspect)
{
    const auto shared = std::make_shared<const Chart>(std::move(plot));
    // The labels and the legend take about 75 pixels in each direction.
    const QRectF area(0, 0, 600, std::max(675 * aspect - 75, 100.0));
    Piece piece = drawingPiece([=, &colours](QPainter& painter) { drawPlot(painter, *shared, colours, area); });
    piece.latex = [=] { return pgfplotOf(*shared, aspect); };
    return piece;
}

Piece smithPiece(Chart chart, const Theme& colours, SmithGrid grid)
{
    const auto shared = std::make_shared<const Chart>(std::move(chart));
    Piece piece = drawingPiece([=, &colours](QPainter& painter) { drawSmithChart(painter, *shared, colours, grid); });
    piece.latex = [=] { return pgfSmithChartOf(*shared, grid != SmithGrid::Admittance, grid != SmithGrid::Impedance); };
    return piece;
}

} // namespace scatterflow
