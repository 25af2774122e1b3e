#include "ui/plots/chart_view.h"

#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

namespace scatterflow {
namespace {

/// Has the ticks of a chart's axis, so that they are those of an export.
class AxisTicker : public QCPAxisTicker {
public:
    explicit AxisTicker(Axis axis) : m_axis(std::move(axis)) {}

protected:
    QVector<double> createTickVector(double /*step*/, const QCPRange& range) override
    {
        m_axis.span = {range.lower, range.upper};
        const std::vector<double> ticks = m_axis.ticks(tickCount() + 1);
        return {ticks.begin(), ticks.end()};
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        return m_axis.labelOf(tick);
    }

private:
    Axis m_axis;
};

void takeScale(QCPAxis& shown, const Axis& axis)
{
    shown.setVisible(true);
    shown.setScaleType(axis.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    shown.setTicker(QSharedPointer<AxisTicker>::create(axis));
}

} // namespace

/// Paints on a layer once the axes have their places.
class ChartView::Sketch : public QCPLayerable {
public:
    Sketch(ChartView& view, const QString& layerName, void (ChartView::*paint)(QPainter&) const)
        : QCPLayerable(&view, layerName), m_view(view), m_paint(paint)
    {
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override
    {
        if (m_view.m_chart)
            (m_view.*m_paint)(*painter);
    }

private:
    ChartView& m_view;
    void (ChartView::*m_paint)(QPainter&) const;
};

ChartView::ChartView()
    : m_margins(new QCPMarginGroup(this)),
      m_resetZoom(toolButton("fit", Tr::tr("Reset the zoom"), [this] { resetZoom(); }))
{
    m_resetZoom->setParent(this);
    m_resetZoom->setCursor(Qt::ArrowCursor);
    m_resetZoom->setAutoRaise(false);
    m_resetZoom->hide();
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(240, 120);
    setPlottingHint(QCP::phFastPolylines);
    plotLayout()->setRowSpacing(0);
    addLayer("behind", layer("main"), limBelow);
    new Sketch(*this, "grid", &ChartView::drawBands);
    new Sketch(*this, "legend", &ChartView::drawMarks);
    new Sketch(*this, "legend", &ChartView::drawPointed);
    restyle();
}

bool ChartView::hasAxesOf(const Chart& chart) const
{
    const auto alike = [](const Axis& a, const Axis& b) { return a.unit == b.unit && a.logarithmic == b.logarithmic; };
    return m_chart && alike(m_chart->x, chart.x) && std::ranges::equal(m_chart->y, chart.y, alike);
}

void ChartView::buildAxes()
{
    const auto panes = static_cast<int>(paneOf(m_chart->y.size() - 1)) + 1;
    while (axisRectCount() > panes)
        plotLayout()->remove(axisRect(axisRectCount() - 1));
    plotLayout()->simplify();
    while (axisRectCount() < panes)
        plotLayout()->addElement(axisRectCount(), 0, new QCPAxisRect(this));
    for (QCPAxisRect* pane : axisRects()) {
        const bool last = pane == axisRect(panes - 1);
        pane->setMinimumSize(50, 10);
        pane->setMarginGroup({QCP::msLeft, QCP::msRight}, m_margins);
        pane->axis(QCPAxis::atRight)->setVisible(false);
        takeScale(*pane->axis(QCPAxis::atBottom), m_chart->x);
        pane->axis(QCPAxis::atBottom)->setTickLabels(last);
    }
    m_valueAxes.clear();
    for (std::size_t axis = 0; axis < m_chart->y.size(); ++axis) {
        m_valueAxes.push_back(
            axisRect(static_cast<int>(paneOf(axis)))->axis(isRightAxis(axis) ? QCPAxis::atRight : QCPAxis::atLeft));
        takeScale(*m_valueAxes.back(), m_chart->y[axis]);
    }
    restyle();
}

void ChartView::restyle()
{
    setBackground(theme().paper);
    for (QCPAxisRect* pane : axisRects()) {
        // QCustomPlot leaves out a label that would stick out at the top.
        pane->setMinimumMargins({10, fontMetrics().height() / 2 + 1, 24, pane == axisRects().back() ? 10 : 4});
        for (QCPAxis* axis : pane->axes()) {
            axis->setLayer("axes");
            axis->setBasePen(theme().faint);
            axis->setTickPen(theme().faint);
            axis->setSubTicks(false);
            axis->setTickLabelColor(theme().ink);
            axis->setTickLabelFont(font());
            axis->grid()->setLayer("grid");
            axis->grid()->setPen(QPen(withAlpha(theme().rule, 0.6), 0));
            axis->grid()->setZeroLinePen(QPen(theme().rule, 0));
        }
    }
}

QCPGraph* ChartView::addLine(const Chart::Line& line)
{
    // An infinite value, such as a perfect match in dB, runs off the axis.
    const Span span = m_chart->y[line.axis].span;
    const double far = 200 * span.size();
    QVector<QCPGraphData> points;
    points.reserve(std::ssize(line.y));
    for (std::size_t i = 0; i < line.y.size(); ++i) {
        if (!m_chart->x.logarithmic || (*line.x)[i] > 0)
            points.append({(*line.x)[i], std::clamp(line.y[i], span.low - far, span.high + far)});
    }
    QCPAxis* values = m_valueAxes[line.axis];
    QCPGraph* graph = addGraph(values->axisRect()->axis(QCPAxis::atBottom), values);
    graph->setLayer(line.behind ? "behind" : "main");
    graph->data()->set(points, true);
    graph->setPen(line.pen);
    // Thinning out the points would close a gap, and a point between two gaps has no line to show it.
    const bool gaps = std::ranges::any_of(line.y, [](double value) { return std::isnan(value); });
    graph->setAdaptiveSampling(!gaps || line.y.size() > 20'000);
    if (line.y.size() <= (gaps ? 30 : 1))
        graph->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 6));
    return graph;
}

void ChartView::addArea(const Chart::Area& area)
{
    const auto x = std::make_shared<const std::vector<double>>(area.x);
    QCPGraph* low = addLine({Qt::NoPen, area.axis, x, area.low, true});
    QCPGraph* high = addLine({Qt::NoPen, area.axis, x, area.high, true});
    high->setBrush(area.colour);
    high->setAntialiasedFill(false);
    high->setChannelFillGraph(low);
}

void ChartView::showChart(std::shared_ptr<const Chart> chart, Fit fit)
{
    Q_ASSERT(chart && !chart->y.empty());
    const bool otherAxes = !hasAxesOf(*chart);
    const bool otherRange = otherAxes || m_chart->x.span != chart->x.span;
    const bool otherLines = chart != m_chart;
    m_chart = std::move(chart);
    if (otherLines) {
        clearGraphs();
        m_pointed.reset();
    }
    if (otherAxes)
        buildAxes();
    if (otherLines) {
        for (const Chart::Area& area : m_chart->areas)
            addArea(area);
        for (const Chart::Line& line : m_chart->lines)
            addLine(line);
        // With several axes, one that has a single colour's curves takes that colour.
        for (std::size_t axis = 0; axis < m_valueAxes.size(); ++axis) {
            QList<QColor> colours;
            for (const Chart::Line& line : m_chart->lines) {
                if (line.axis == axis && !line.behind && !colours.contains(line.pen.color()))
                    colours << line.pen.color();
            }
            m_valueAxes[axis]->setTickLabelColor(m_valueAxes.size() > 1 && colours.size() == 1 ? colours.front()
                                                                                               : theme().ink);
        }
    }
    if (fit == Fit::Grow && !otherAxes && !m_zoomed) {
        showAcross({m_chart->x.span.low, m_chart->x.span.high});
        for (std::size_t axis = 0; axis < m_valueAxes.size(); ++axis) {
            const Span wanted = m_chart->y[axis].span;
            m_valueAxes[axis]->setRange(m_valueAxes[axis]->range().expanded(QCPRange(wanted.low, wanted.high)));
        }
    } else if (otherRange || fit == Fit::Always || (fit == Fit::UnlessZoomed && !m_zoomed)) {
        fitAxes();
    }
    redraw();
}

void ChartView::showMarks(std::vector<Chart::Marker> markers, std::optional<double> cursor, double weight)
{
    m_markers = std::move(markers);
    m_cursor = cursor;
    m_weight = weight;
    replot(rpQueuedReplot);
}

void ChartView::showAcross(QCPRange range)
{
    for (const QCPAxisRect* pane : axisRects())
        pane->axis(QCPAxis::atBottom)->setRange(range);
}

void ChartView::fitAxes()
{
    m_zoomed = false;
    showAcross({m_chart->x.span.low, m_chart->x.span.high});
    for (std::size_t axis = 0; axis < m_valueAxes.size(); ++axis)
        m_valueAxes[axis]->setRange(m_chart->y[axis].span.low, m_chart->y[axis].span.high);
}

void ChartView::resetZoom()
{
    if (m_chart)
        fitAxes();
    redraw();
}

std::optional<Zoom> ChartView::zoom() const
{
    if (!m_zoomed)
        return std::nullopt;
    Zoom seen{{xAxis->range().lower, xAxis->range().upper}, {}};
    for (const QCPAxis* axis : m_valueAxes)
        seen.y.push_back({axis->range().lower, axis->range().upper});
    return seen;
}

void ChartView::redraw()
{
    const int line = fontMetrics().height();
    for (const QCPAxisRect* pane : axisRects())
        pane->axis(QCPAxis::atBottom)->ticker()->setTickCount(std::clamp(width() / (6 * line), 2, 7));
    for (const QCPAxis* axis : m_valueAxes)
        axis->ticker()->setTickCount(std::clamp(height() / axisRectCount() / (2 * line) - 1, 2, 7));
    m_resetZoom->resize(m_resetZoom->sizeHint());
    m_resetZoom->move(width() - m_resetZoom->width() - 2, 2);
    m_resetZoom->setVisible(m_zoomed);
    zoomChanged();
    replot(rpQueuedReplot);
}

void ChartView::drawBands(QPainter& painter) const
{
    for (const QCPAxisRect* pane : axisRects()) {
        for (const auto& [stretch, colour] : m_chart->bands) {
            const QRectF area(QPointF(xAxis->coordToPixel(stretch.low), pane->top()),
                              QPointF(xAxis->coordToPixel(stretch.high), pane->bottom()));
            painter.fillRect(area & pane->rect(), colour);
        }
    }
}

std::vector<Span> ChartView::markerLabels() const
{
    std::vector<Span> labels;
    for (const Chart::Marker& marker : m_markers) {
        const double x = xAxis->coordToPixel(marker.x);
        if (xAxis->range().contains(marker.x))
            labels.push_back({x, x + fontMetrics().horizontalAdvance(marker.name) + 5});
    }
    return spreadApart(labels, {1.0 * axisRect()->left(), 1.0 * axisRect()->right()});
}

void ChartView::drawMarks(QPainter& painter) const
{
    for (const auto& [pen, axis, stretch, level] : m_chart->limits) {
        const double y = m_valueAxes[axis]->coordToPixel(level);
        painter.setClipRect(m_valueAxes[axis]->axisRect()->rect());
        painter.setPen(pen);
        painter.drawLine(QLineF(xAxis->coordToPixel(stretch.low), y, xAxis->coordToPixel(stretch.high), y));
    }
    painter.setClipping(false);
    painter.setFont(font());
    const QRectF area = allPanes();
    const auto drawUpright = [&](double place) {
        const double x = xAxis->coordToPixel(place);
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    };
    const std::vector<Span> labels = markerLabels();
    auto label = labels.begin();
    painter.setPen(QPen(theme().faint, 1, Qt::DashLine));
    for (const Chart::Marker& marker : m_markers) {
        if (!xAxis->range().contains(marker.x))
            continue;
        drawUpright(marker.x);
        painter.drawText(QPointF(label->low + 3, area.bottom() - fontMetrics().descent() - 1), marker.name);
        ++label;
    }
    if (m_cursor && xAxis->range().contains(*m_cursor)) {
        painter.setPen(QPen(theme().ink, m_weight));
        drawUpright(*m_cursor);
        painter.drawText(QRectF(xAxis->coordToPixel(*m_cursor) - 20, area.top(), 40, 40),
                         Qt::AlignHCenter | Qt::AlignTop, "▼");
    }
    if (m_drag == Drag::Box) {
        painter.setPen(theme().accent);
        painter.setBrush(withAlpha(theme().accent, 0.1));
        painter.drawRect(QRectF(m_grip, m_pointer).normalized());
    }
}

// QCustomPlot asks for the pixel ratio only once, when it is made.
void ChartView::paintEvent(QPaintEvent* event)
{
    if (!qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF())) {
        setBufferDevicePixelRatio(devicePixelRatioF());
        replot(rpQueuedRefresh);
    }
    QCustomPlot::paintEvent(event);
}

void ChartView::resizeEvent(QResizeEvent* event)
{
    QCustomPlot::resizeEvent(event);
    redraw();
}

void ChartView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        restyle();
        redraw();
    }
    if (event->type() == QEvent::PaletteChange)
        follow();
}

} // namespace scatterflow
