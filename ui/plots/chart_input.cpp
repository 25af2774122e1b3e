#include "core/analysis/curves.h"
#include "ui/look/theme.h"
#include "ui/plots/chart_view.h"

namespace scatterflow {

void ChartView::pointAt(std::optional<QPointF> point)
{
    std::optional<Pointed> nearest;
    double reach = 6;
    for (std::size_t index = 0; point && m_chart && index < m_chart->lines.size(); ++index) {
        const Chart::Line& line = m_chart->lines[index];
        const QCPAxis& axis = *m_valueAxes[line.axis];
        const double x = xAxis->pixelToCoord(point->x());
        if (line.name.isEmpty() || !axis.axisRect()->rect().contains(point->toPoint()) ||
            !Span{line.x->front(), line.x->back()}.contains(x))
            continue;
        const double height = axis.coordToPixel(line.at(x, std::numeric_limits<double>::infinity()));
        const std::size_t at = nearestPoint(*line.x, x);
        if (const double distance = std::abs(height - point->y()); distance < reach && std::isfinite(line.y[at])) {
            reach = distance;
            nearest = {index, at};
        }
    }
    if (std::exchange(m_pointed, nearest) != nearest)
        replot(rpQueuedReplot);
}

QString ChartView::pointedReading() const
{
    if (!m_pointed)
        return {};
    const Chart::Line& line = m_chart->lines[m_pointed->line];
    const auto rounded = [](double value, int digits) { return QString::number(value, 'g', digits).toDouble(); };
    return line.name + u'\n' + m_chart->x.labelOf(rounded((*line.x)[m_pointed->point], 5)) + ": " +
           m_chart->y[line.axis].labelOf(rounded(line.y[m_pointed->point], 4));
}

void ChartView::drawPointed(QPainter& painter) const
{
    if (!m_pointed)
        return;
    const Chart::Line& line = m_chart->lines[m_pointed->line];
    const QPointF at(xAxis->coordToPixel((*line.x)[m_pointed->point]),
                     m_valueAxes[line.axis]->coordToPixel(line.y[m_pointed->point]));
    const QString text = pointedReading();
    QRectF card(at + QPointF(12, 12), fontMetrics().size(0, text) + QSize(12, 6));
    if (card.right() > width())
        card.moveLeft(std::max(0.0, at.x() - 12 - card.width()));
    if (card.bottom() > height())
        card.moveTop(std::max(0.0, at.y() - 12 - card.height()));
    painter.setClipping(false);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().rule);
    painter.setBrush(QColor(line.pen.color().rgb()));
    painter.drawEllipse(at, 4, 4);
    painter.setBrush(theme().paper);
    painter.drawRoundedRect(card, 4, 4);
    painter.setFont(font());
    painter.setPen(theme().ink);
    painter.drawText(card, Qt::AlignCenter, text);
}

/// Those of the pane at this height. Beside the pane, only that side's.
std::vector<QCPAxis*> ChartView::valueAxesAt(QPointF point) const
{
    std::vector<QCPAxis*> axes;
    std::ranges::copy_if(m_valueAxes, std::back_inserter(axes), [&](const QCPAxis* axis) {
        const QCPAxisRect& pane = *axis->axisRect();
        const bool otherSide = axis->axisType() == QCPAxis::atLeft ? point.x() > pane.right() : point.x() < pane.left();
        return !otherSide && point.y() >= pane.outerRect().top() && point.y() <= pane.outerRect().bottom();
    });
    return axes;
}

void ChartView::mousePressEvent(QMouseEvent* event)
{
    m_grip = m_pointer = event->position();
    const bool pans = event->button() != Qt::LeftButton || event->modifiers().testFlag(Qt::ShiftModifier);
    m_drag = pans ? Drag::Pan : Drag::Undecided;
}

void ChartView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF moved = event->position() - m_pointer;
    m_pointer = event->position();
    if (m_drag == Drag::Undecided && (m_pointer - m_grip).manhattanLength() > 6)
        m_drag = Drag::Box;
    if (m_drag == Drag::Pan) {
        const auto shifted = [](const QCPAxis& axis, double pixels) {
            return QCPRange(axis.pixelToCoord(axis.coordToPixel(axis.range().lower) - pixels),
                            axis.pixelToCoord(axis.coordToPixel(axis.range().upper) - pixels));
        };
        showAcross(shifted(*xAxis, moved.x()));
        for (QCPAxis* axis : valueAxesAt(m_grip))
            axis->setRange(shifted(*axis, moved.y()));
        m_zoomed = true;
    }
    if (m_drag == Drag::Pan || m_drag == Drag::Box)
        redraw();
    pointAt(m_drag == Drag::None ? std::optional(m_pointer) : std::nullopt);
}

void ChartView::mouseReleaseEvent(QMouseEvent* event)
{
    const Drag ended = std::exchange(m_drag, Drag::None);
    if (ended == Drag::Undecided)
        clickedAt(event->position().x());
    if (ended != Drag::Box)
        return;
    // A flat box zooms the x axis alone.
    const QRectF box = QRectF(m_grip, m_pointer).normalized();
    if (box.width() > 6)
        showAcross({xAxis->pixelToCoord(box.left()), xAxis->pixelToCoord(box.right())});
    for (QCPAxis* axis : valueAxesAt(m_grip)) {
        if (box.height() > 12)
            axis->setRange(axis->pixelToCoord(box.bottom()), axis->pixelToCoord(box.top()));
    }
    m_zoomed = true;
    redraw();
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* event)
{
    m_drag = Drag::None;
    if (allPanes().contains(event->position().toPoint()))
        resetZoom();
    else
        axisDoubleClicked();
}

void ChartView::wheelEvent(QWheelEvent* event)
{
    const QPointF at = event->position();
    const double factor = std::pow(0.8, event->angleDelta().y() / 120.0);
    const bool onValueAxis = at.x() < axisRect()->left() || (at.x() > axisRect()->right() && m_valueAxes.size() > 1);
    if (onValueAxis || event->modifiers().testFlag(Qt::ControlModifier)) {
        for (QCPAxis* axis : valueAxesAt(at))
            axis->scaleRange(factor, axis->pixelToCoord(at.y()));
    } else {
        xAxis->scaleRange(factor, xAxis->pixelToCoord(at.x()));
        showAcross(xAxis->range());
    }
    m_zoomed = true;
    redraw();
}

void ChartView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && m_drag != Drag::None) {
        m_drag = Drag::None;
        redraw();
    } else if (event->key() == Qt::Key_Home) {
        resetZoom();
    } else {
        event->ignore();
    }
}

} // namespace scatterflow
