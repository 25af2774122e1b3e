#include "ui/figures/chart/series.h"

#include "ui/figures/paint/arrows.h"

#include <cmath>

namespace scatterflow {
namespace {

/// On a screen, short pieces are much quicker to stroke than one long line that crosses itself.
void drawLine(QPainter& painter, const QPolygonF& line)
{
    const bool isOnScreen = painter.device()->devType() == QInternal::Widget;
    const qsizetype longest = isOnScreen ? 24 : line.size();
    for (qsizetype first = 0; first + 1 < line.size(); first += longest)
        painter.drawPolyline(&line[first], static_cast<int>(std::min(longest + 1, line.size() - first)));
}

} // namespace

std::vector<QPolygonF> clipped(const QPolygonF& line, const QRectF& box)
{
    const auto isGap = [&](qsizetype i) {
        return i < 0 || i >= line.size() || !std::isfinite(line[i].x() + line[i].y());
    };
    std::vector<QPolygonF> runs;
    bool joined = false;
    for (qsizetype i = 0; i < line.size(); ++i) {
        if (isGap(i) || isGap(i + 1)) {
            if (!isGap(i) && isGap(i - 1) && box.contains(line[i]))
                runs.push_back(QPolygonF({line[i]}));
            joined = false;
            continue;
        }
        const QPointF from = line[i];
        const QPointF step = line[i + 1] - from;
        double enter = 0;
        double leave = 1;
        for (const auto& [speed, room] :
             {std::pair(-step.x(), from.x() - box.left()), std::pair(step.x(), box.right() - from.x()),
              std::pair(-step.y(), from.y() - box.top()), std::pair(step.y(), box.bottom() - from.y())}) {
            if (speed > 0)
                leave = std::min(leave, room / speed);
            else if (speed < 0)
                enter = std::max(enter, room / speed);
            else if (room < 0)
                leave = -1;
        }
        if (enter <= leave && (!joined || enter > 0))
            runs.push_back(QPolygonF({from + enter * step}));
        if (enter <= leave)
            runs.back() << from + leave * step;
        joined = enter <= leave && leave == 1;
    }
    return runs;
}

void drawSeries(QPainter& painter, const Series& series, const std::function<QPointF(QPointF)>& place)
{
    for (QPolygonF run : series.runs) {
        std::ranges::transform(run, run.begin(), place);
        if (series.filled) {
            QPainterPath outline;
            outline.addPolygon(run);
            painter.fillPath(outline, series.pen.color());
            continue;
        }
        painter.setPen(series.pen);
        if (const QRectF extent = run.boundingRect(); extent.width() + extent.height() < 0.5)
            drawNode(painter, run.front(), series.pen.color(), 0.5);
        else
            drawLine(painter, run);
    }
}

} // namespace scatterflow
