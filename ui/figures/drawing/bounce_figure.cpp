#include "ui/figures/drawing/bounce_figure.h"

#include "core/values/format.h"
#include "ui/figures/paint/arrows.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {
namespace {

QRectF latticeIn(const QRectF& area, double typeSize)
{
    return area.adjusted(4.2 * typeSize, 1.7 * typeSize, -0.6 * typeSize, -0.9 * typeSize);
}

class BouncePainter {
public:
    BouncePainter(QPainter& painter, const QRectF& area, const BounceDiagram& bounces, const BounceStyle& style)
        : m_painter(painter), m_lattice(latticeIn(area, style.typeSize)), m_bounces(bounces), m_stop(bounces.end),
          m_style(style), m_font(labelFont(style.typeSize))
    {
    }

    void draw()
    {
        constexpr std::size_t mostLegs = 400;
        drawTimes();
        drawSections();
        std::vector<BounceDiagram::Leg> legs = m_bounces.legs;
        std::erase_if(legs, [this](const BounceDiagram::Leg& leg) { return leg.start >= m_stop; });
        std::ranges::stable_sort(legs, std::greater<>(),
                                 [](const BounceDiagram::Leg& leg) { return std::abs(leg.height); });
        legs.resize(std::min(legs.size(), mostLegs));
        drawLitPath();
        for (const BounceDiagram::Leg& leg : legs) {
            const QLineF line = lineOf(leg.from, leg.to, leg.start);
            const double strength = std::min(1.0, std::sqrt(std::abs(leg.height)));
            const QColor colour = withAlpha(colourOf(leg), 0.3 + 0.7 * strength);
            const double width = m_style.weight * (0.5 + 1.5 * strength);
            m_painter.setPen(QPen(colour, width, leg.isShaped ? Qt::DashLine : Qt::SolidLine));
            m_painter.drawLine(line);
            if (line.length() > 3 * m_style.typeSize && strength > 0.1)
                drawArrowHead(m_painter, line.pointAt(0.8), unitVector(line.p2() - line.p1()), colour, 0.6 * width);
        }
        for (const BounceDiagram::Leg& leg : legs)
            drawHeight(leg);
    }

private:
    [[nodiscard]] QPointF pointAt(double place, double time) const
    {
        return {m_lattice.left() + m_lattice.width() * place / m_bounces.sections.back().to,
                m_lattice.top() + m_lattice.height() * time / m_stop};
    }

    /// A wave's line from one place towards another, cut off where the time shown ends.
    [[nodiscard]] QLineF lineOf(double from, double to, double start) const
    {
        const double duration = std::clamp(m_stop - start, 0.0, std::abs(to - from));
        return {pointAt(from, start), pointAt(from + std::copysign(duration, to - from), start + duration)};
    }

    [[nodiscard]] QColor colourOf(const BounceDiagram::Leg& leg) const
    {
        return m_style.colours.colourOf(leg.to > leg.from ? 1 : 0, 0);
    }

    void drawTimes()
    {
        const double roughly = m_stop / std::clamp(m_lattice.height() / (3 * m_style.typeSize), 1.0, 8.0);
        double step = std::pow(10.0, std::floor(std::log10(roughly)));
        for (const double factor : {2.0, 2.5, 2.0})
            step *= step < roughly ? factor : 1;
        for (int tick = 0; tick * step <= m_stop * (1 + 1e-9); ++tick) {
            const QPointF at = pointAt(0, tick * step);
            m_painter.setPen(QPen(withAlpha(m_style.colours.rule, 0.6), 0.7));
            m_painter.drawLine(at, {m_lattice.right(), at.y()});
            const MathBox label(tick == 0 ? "0" : formatEngineering(tick * step, "s"), m_font);
            label.drawCentred(m_painter, besides(at, {-1, 0}, label.size(), 5), m_style.colours.ink);
        }
    }

    void drawSections()
    {
        m_painter.setPen(QPen(m_style.colours.faint, 1));
        m_painter.drawLine(pointAt(0, 0), pointAt(0, m_stop));
        for (const auto& [name, from, to] : m_bounces.sections) {
            m_painter.setPen(QPen(m_style.colours.faint, 1));
            m_painter.drawLine(pointAt(to, 0), pointAt(to, m_stop));
            const MathBox label(name.simplified(), m_font);
            if (label.width() + 2 < pointAt(to, 0).x() - pointAt(from, 0).x())
                label.drawCentred(m_painter, besides(pointAt((from + to) / 2, 0), {0, -1}, label.size(), 3),
                                  m_style.colours.ink);
        }
    }

    void drawLitPath()
    {
        if (!m_style.lit)
            return;
        m_painter.setPen(
            QPen(withAlpha(m_style.colours.warning, 0.45), 7 * m_style.weight, Qt::SolidLine, Qt::RoundCap));
        double time = 0;
        for (const Hop& hop : m_style.lit->path) {
            if (const auto leg = std::ranges::find(m_bounces.legs, hop.branch, &BounceDiagram::Leg::branch);
                leg != m_bounces.legs.end() && time < m_stop)
                m_painter.drawLine(lineOf(leg->from, leg->to, time));
            time += hop.tap.delay;
        }
    }

    /// Writes a wave's height beside its line, if there is room.
    void drawHeight(const BounceDiagram::Leg& leg)
    {
        const QLineF line = lineOf(leg.from, leg.to, leg.start);
        if (leg.isShaped || std::abs(leg.height) < 0.005)
            return;
        const MathBox label(formatFixed(leg.height, 2), m_font);
        const QRectF room = areaAround(line.pointAt(0.42), label.size() + QSizeF(3, -2));
        const auto covers = [&](const QRectF& other) { return other.intersects(room); };
        if (std::abs(line.dx()) < room.width() + 6 || room.bottom() > m_lattice.bottom() ||
            room.top() < m_lattice.top() - 0.3 * m_style.typeSize || std::ranges::any_of(m_taken, covers))
            return;
        m_taken.push_back(room);
        m_painter.fillRect(room, m_style.colours.paper);
        label.drawCentred(m_painter, room.center(), colourOf(leg));
    }

    QPainter& m_painter;
    QRectF m_lattice;
    const BounceDiagram& m_bounces;
    double m_stop;
    const BounceStyle& m_style;
    QFont m_font;
    std::vector<QRectF> m_taken;
};

} // namespace

void drawBounces(QPainter& painter, const QRectF& area, const BounceDiagram& bounces, const BounceStyle& style)
{
    if (!bounces.sections.empty())
        BouncePainter(painter, area, bounces, style).draw();
}

double timeInBounces(double y, const QRectF& area, double stop, double typeSize)
{
    const QRectF lattice = latticeIn(area, typeSize);
    return stop * (y - lattice.top()) / lattice.height();
}

} // namespace scatterflow
