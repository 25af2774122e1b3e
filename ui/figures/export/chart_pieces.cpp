#include "ui/figures/export/chart_pieces.h"

#include "ui/figures/export/pgfplots.h"
#include "ui/figures/export/pieces.h"
#include "ui/figures/typeset/typeset.h"

#include <numeric>

namespace scatterflow {
namespace {

constexpr double axisTextSize = 14;
constexpr double rowHeight = 24;
constexpr double smithRadius = 200; ///< Of the whole chart

/// In centred rows that end at `bottom`.
void drawLegend(QPainter& painter, const std::vector<Chart::Key>& legend, double middle, double bottom, double width,
                const Theme& colours)
{
    constexpr double sample = 34;
    constexpr double spacing = 20;
    struct Row {
        std::vector<std::pair<QPen, std::vector<MathBox>>> keys;
        double width = -spacing;
    };
    std::vector<Row> rows(1);
    for (const auto& [pen, before, symbol, after] : legend) {
        // The symbol is a box of its own, so that LaTeX gets it as a formula.
        const std::vector<MathBox> label =
            symbol.letter.isEmpty()
                ? std::vector{MathBox(before, labelFont(axisTextSize - 1))}
                : std::vector{MathBox(before, mathFont(18)), typeset(symbol, 18).standingFor(Formula::symbol(symbol)),
                              MathBox(after, mathFont(18))};
        double needed = spacing + sample;
        for (const MathBox& part : label)
            needed += part.width();
        if (!rows.back().keys.empty() && rows.back().width + needed > width)
            rows.emplace_back();
        rows.back().keys.emplace_back(pen, label);
        rows.back().width += needed;
    }
    double y = bottom - rowHeight * (static_cast<double>(rows.size()) - 0.5);
    for (const Row& row : rows) {
        double x = middle - row.width / 2;
        for (const auto& [pen, label] : row.keys) {
            painter.setPen(pen);
            painter.drawLine(QLineF(x, y, x + sample - 6, y));
            x += sample;
            for (const MathBox& part : label) {
                part.draw(painter, {x, y + 5}, colours.ink);
                x += part.width();
            }
            x += spacing;
        }
        y += rowHeight;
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

class PlotPainter {
public:
    PlotPainter(QPainter& painter, const PrintedChart& plot, const Theme& colours, const QRectF& area)
        : m_painter(painter), m_plot(plot), m_colours(colours), m_area(area)
    {
    }

    void draw()
    {
        for (std::size_t pane = 0; pane < m_plot.panes(); ++pane)
            drawGround(paneArea(pane));
        drawAcross();
        for (std::size_t axis = 0; axis < m_plot.y.size(); ++axis)
            drawUp(axis);
        for (const Series& series : m_plot.series)
            drawSeries(m_painter, series, [&](QPointF at) { return QPointF(xOf(at.x()), yOf(at.y(), series.axis)); });
        for (std::size_t pane = 0; pane < m_plot.panes(); ++pane)
            drawFrame(paneArea(pane));
        drawMarkerLabels();
        drawLegend(m_painter, m_plot.legend, m_area.center().x(), m_area.top() - 5, m_area.width(), m_colours);
    }

private:
    [[nodiscard]] QRectF paneArea(std::size_t pane) const
    {
        constexpr double between = 18;
        const double pitch = (m_area.height() + between) / static_cast<double>(m_plot.panes());
        return {m_area.left(), m_area.top() + static_cast<double>(pane) * pitch, m_area.width(), pitch - between};
    }

    [[nodiscard]] double xOf(double value) const { return m_area.left() + m_plot.x.shareOf(value) * m_area.width(); }

    [[nodiscard]] double yOf(double value, std::size_t axis) const
    {
        const QRectF pane = paneArea(paneOf(axis));
        return pane.bottom() - m_plot.y[axis].shareOf(value) * pane.height();
    }

    void drawGround(const QRectF& pane)
    {
        for (const auto& [stretch, colour] : m_plot.bands)
            m_painter.fillRect(QRectF(QPointF(xOf(stretch.low), pane.top()), QPointF(xOf(stretch.high), pane.bottom())),
                               colour);
        m_painter.setPen(QPen(m_colours.rule, 0.7));
        for (const double place : m_plot.x.places)
            m_painter.drawLine(QLineF(xOf(place), pane.top(), xOf(place), pane.bottom()));
    }

    void drawAcross()
    {
        double taken = -1e9;
        for (qsizetype i = 0; i < m_plot.x.labels.size(); ++i) {
            const double x = xOf(m_plot.x.places[static_cast<std::size_t>(i)]);
            if (const MathBox label(m_plot.x.labels[i], labelFont(axisTextSize)); x - label.width() / 2 > taken) {
                label.drawMiddle(m_painter, {x, m_area.bottom() + 18}, m_colours.ink);
                taken = x + label.width() / 2 + 8;
            }
        }
        MathBox(m_plot.x.title, labelFont(axisTextSize))
            .drawMiddle(m_painter, {m_area.center().x(), m_area.bottom() + 42}, m_colours.ink);
    }

    /// The left axis has the grid, and the right one has ticks.
    void drawUp(std::size_t axis)
    {
        const PrintedChart::Scale& scale = m_plot.y[axis];
        const bool right = isRightAxis(axis);
        double widest = 0;
        for (qsizetype i = 0; i < scale.labels.size(); ++i) {
            const double y = yOf(scale.places[static_cast<std::size_t>(i)], axis);
            const MathBox label(scale.labels[i], labelFont(axisTextSize));
            m_painter.setPen(QPen(right ? m_colours.ink : m_colours.rule, 0.7));
            m_painter.drawLine(QLineF(right ? m_area.right() - 5 : m_area.left(), y, m_area.right(), y));
            label.draw(m_painter, {right ? m_area.right() + 7 : m_area.left() - 7 - label.width(), y + 5},
                       m_colours.ink);
            widest = std::max(widest, label.width());
        }
        const QRectF pane = paneArea(paneOf(axis));
        const double natural = MathBox(scale.title, labelFont(axisTextSize)).width();
        const MathBox title(scale.title, labelFont(axisTextSize * std::clamp(pane.height() / natural, 0.85, 1.0)));
        drawTurned(m_painter, title,
                   {right ? pane.right() + widest + 24 : pane.left() - widest - 24, pane.center().y()}, m_colours.ink);
    }

    void drawFrame(const QRectF& pane)
    {
        m_painter.setPen(QPen(m_colours.faint, 1, Qt::DashLine));
        for (const Chart::Marker& marker : m_plot.markers)
            m_painter.drawLine(QLineF(xOf(marker.x), pane.top(), xOf(marker.x), pane.bottom()));
        m_painter.setPen(QPen(m_colours.ink, 1));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRect(pane);
    }

    void drawMarkerLabels()
    {
        const std::vector<Span> places = m_plot.markerLabels(17 / m_area.width());
        for (std::size_t index = 0; index < places.size(); ++index) {
            const MathBox label(m_plot.markers[index].caption(), labelFont(axisTextSize - 2));
            const double share = std::midpoint(places[index].low, places[index].high);
            drawTurned(m_painter, label,
                       {m_area.left() + share * m_area.width(), m_area.bottom() - label.width() / 2 - 6},
                       m_colours.faint);
        }
    }

    QPainter& m_painter;
    const PrintedChart& m_plot;
    const Theme& m_colours;
    QRectF m_area;
};

void drawSmithChart(QPainter& painter, const SmithFigure& chart)
{
    const Theme& colours = *chart.look.colours;
    drawSmithFigure(painter, chart);
    QPointF below(0, 1.2 * smithRadius);
    for (const QString& note : chart.notes) {
        below.ry() += 18;
        MathBox(note, labelFont(chart.look.labelSize)).drawMiddle(painter, below, colours.ink);
    }
    const double reach = chart.window ? 1 : chart.reach;
    drawLegend(painter, chart.legend, 0, -std::max(smithRadius + 24, reach * smithRadius + 4), 2.3 * smithRadius,
               colours);
}

} // namespace

Piece plotPiece(PrintedChart plot, const Theme& colours, double aspect, double mostHeight)
{
    const auto shared = std::make_shared<const PrintedChart>(std::move(plot));
    // The labels and the legend take about 75 pixels in each direction.
    const QRectF area(
        0, 0, 600,
        std::min(mostHeight, std::max(675 * aspect - 75, 160.0 * static_cast<double>(shared->panes()) - 60)));
    Piece piece =
        drawingPiece([=, &colours](QPainter& painter) { PlotPainter(painter, *shared, colours, area).draw(); });
    piece.latex = [=] { return pgfplotOf(*shared, aspect); };
    return piece;
}

SmithLook printedSmithLook(const Theme& colours, SmithGrid grid, const SmithZoom& zoom)
{
    const double radius = zoom.factor * smithRadius;
    const QPointF corner = smithRadius * (zoom.factor > 1 ? QPointF(1.1, 1.1) : QPointF(1.44, 1.2));
    const QPointF centre = zoom.factor > 1 ? radius * QPointF(-zoom.middle.real(), zoom.middle.imag()) : QPointF();
    return {{&colours}, {centre, radius, zoom.factor}, {-corner, corner}, grid};
}

Piece smithPiece(SmithFigure chart)
{
    if (chart.window)
        chart.series.push_back({QPen(chart.look.colours->ink, 1), {QPolygonF(*chart.window)}});
    for (Series& series : chart.series)
        series.pen = printedPen(series.pen);
    for (Chart::Key& key : chart.legend)
        key.pen = printedPen(key.pen);
    const auto shared = std::make_shared<const SmithFigure>(std::move(chart));
    Piece piece = drawingPiece([=](QPainter& painter) { drawSmithChart(painter, *shared); });
    piece.latex = [=] { return pgfSmithChartOf(*shared); };
    return piece;
}

} // namespace scatterflow
