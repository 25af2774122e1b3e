#include "ui/lesson/echo_view.h"

#include "core/symbolic/mason.h"
#include "core/tr.h"
#include "ui/canvas/viewport.h"
#include "ui/figures/paint/arrows.h"
#include "ui/figures/typeset/typeset.h"
#include "ui/look/theme.h"

namespace scatterflow {

EchoView::EchoView()
{
    setAccessibleName(Tr::tr("Echo phasors"));
    setMinimumWidth(160);
}

void EchoView::showEchoes(const Complex& loopGain, std::size_t roundTrips)
{
    m_gain = isFinite(loopGain) ? loopGain : 0;
    m_roundTrips = roundTrips;
    update();
}

void EchoView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    painter.setRenderHint(QPainter::Antialiasing);
    // A sum that settles is framed as a whole, so that the picture holds still while echoes are added.
    const bool settles = std::abs(m_gain) < 1 - 1e-9;
    std::vector<Complex> sums = echoSums(m_gain, settles ? std::max<std::size_t>(m_roundTrips, 60) : m_roundTrips);
    std::erase_if(sums, [](const Complex& sum) { return !(std::abs(sum) < 1e100); });
    QPolygonF points{QPointF()};
    for (const Complex& sum : sums)
        points << QPointF(sum.real(), -sum.imag());
    const Complex limit = settles ? 1.0 / (1.0 - m_gain) : 0;
    const double size = fontMetrics().height();
    Viewport view;
    view.fit(QPolygonF(QPolygonF(points) << QPointF(limit.real(), -limit.imag()))
                 .boundingRect()
                 .adjusted(-0.02, -0.1, 0.02, 0.1),
             QRectF(rect()).adjusted(size, size, -2.5 * size, -size), 0, 1e4);

    painter.setPen(theme().rule);
    painter.drawLine(QLineF(0, view.origin.y(), width(), view.origin.y()));
    painter.drawLine(QLineF(view.origin.x(), 0, view.origin.x(), height()));
    const qsizetype last = std::min(static_cast<qsizetype>(m_roundTrips) + 1, points.size() - 1);
    for (qsizetype i = 1; i <= last; ++i) {
        const Curve phasor = Curve::straight(view.toWidget(points[i - 1]), view.toWidget(points[i]));
        const QColor colour = i == last ? theme().series(0) : theme().series(1);
        painter.strokePath(phasor.path(), QPen(colour, size / 8));
        if (lengthOf(phasor.end - phasor.start) > size)
            drawArrowHead(painter, phasor.end - 0.3 * size * phasor.directionAt(1), phasor.directionAt(1), colour,
                          size / 8);
    }
    if (settles) {
        const QPointF at = view.toWidget({limit.real(), -limit.imag()});
        painter.setPen(QPen(theme().ink, 1.2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(at, 0.3 * size, 0.3 * size);
        typeset(Name{{}, "E", "∞"}, 1.1 * size).draw(painter, at + QPointF(0.5 * size, -0.3 * size), theme().ink);
    }
}

} // namespace scatterflow
