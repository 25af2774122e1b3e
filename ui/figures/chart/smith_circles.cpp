#include "ui/figures/chart/smith_circles.h"

#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {
namespace {

void addGuides(SmithCircles& all, const ViewSettings& view, const Theme& colours)
{
    constexpr int steps = 120;
    constexpr double turn = 2 * std::numbers::pi;
    for (const double ratio : view.vswrCircles) {
        SmithCircle circle{vswrLabel(ratio), QPen(colours.faint, 1.2, Qt::DashLine)};
        for (int step = 0; step <= steps; ++step)
            circle.reflections.push_back(reflectionOf(ratio) * std::polar(1.0, turn * (0.75 + 1.0 * step / steps)));
        all.circles.push_back(circle);
    }
    for (const double q : view.qCircles) {
        SmithCircle circle{qLabel(q), QPen(colours.faint, 1.2, Qt::DotLine)};
        for (int step = 0; step <= steps; ++step) {
            // |z| runs from 1 over ∞ and 0 back to 1, and the reactance changes its sign at those two.
            const double size = std::tan(turn * (0.125 + 0.5 * step / steps));
            circle.reflections.push_back(reflectionOf(std::polar(std::abs(size), std::copysign(std::atan(q), size))));
        }
        all.circles.push_back(circle);
    }
}

QString levelLabel(const QString& name, double decibels)
{
    return name + u' ' + formatQuantity(std::round(100 * decibels) / 100, Quantity::Level);
}

double powerRatioOf(double decibels)
{
    return std::pow(10, decibels / 10);
}

class AmplifierDrafter {
public:
    AmplifierDrafter(SmithCircles& all, const AmplifierCircles& asked, const TwoPort& twoPort, const Theme& colours)
        : m_all(all), m_asked(asked), m_twoPort(twoPort), m_colours(colours)
    {
    }

    void addStability(std::size_t side, double reach)
    {
        const CircleForm form = m_twoPort.stability(side);
        const SmithCircle circle{
            side == 0 ? Tr::tr("source stability") : Tr::tr("load stability"),
            QPen(side == 0 ? m_colours.error : m_colours.series(4), 1.4, side == 0 ? Qt::SolidLine : Qt::DashLine),
            form.line(reach), form.negativePart()};
        if (circle.shaded.empty())
            m_all.notes << (side == 0 ? Tr::tr("No passive source makes it unstable.")
                                      : Tr::tr("No passive load makes it unstable."));
        else if (form.line(1).empty())
            m_all.notes << (side == 0 ? Tr::tr("Every passive source makes it unstable.")
                                      : Tr::tr("Every passive load makes it unstable."));
        else if (!m_all.notes.contains(Tr::tr("Shaded places are unstable.")))
            m_all.notes << Tr::tr("Shaded places are unstable.");
        m_all.circles.push_back(circle);
    }

    void addGains(std::size_t side)
    {
        const QColor colour = m_colours.series(side == 0 ? 2 : 5);
        std::vector<double> levels = m_asked.gains;
        const double greatest = m_twoPort.greatestGain;
        if (levels.empty() && std::isfinite(greatest)) {
            const double top = std::floor(greatest - 0.25);
            levels = {top, top - 1, top - 2};
        }
        if (levels.empty())
            m_all.notes << Tr::tr("It has no greatest gain, so choose the gains for its circles.");
        for (const double level : levels)
            addLevel(levelLabel(side == 0 ? "GA" : "GP", level), m_twoPort.gainCircle(side, powerRatioOf(level)),
                     QPen(colour, 1.2, side == 0 ? Qt::SolidLine : Qt::DashLine));
        if (m_twoPort.isStable()) {
            m_all.points.push_back({side == 0 ? "ΓMS" : "ΓML", colour, m_twoPort.conjugateMatch().at(side), side});
            m_all.notes << Tr::tr("%1 gives %2.").arg(m_all.points.back().label, levelLabel("Gmax", greatest));
        }
    }

    void addNoise()
    {
        for (const Problem& problem : m_twoPort.problems)
            m_all.notes << problem.text();
        if (!m_twoPort.noise)
            return;
        if (m_twoPort.leastFigure < 1e-9 && std::abs(m_twoPort.noise->xx + m_twoPort.noise->yy) < 1e-12) {
            m_all.notes << Tr::tr("It makes no noise.");
            return;
        }
        std::vector<double> levels = m_asked.figures;
        if (const double least = std::ceil(10 * m_twoPort.leastFigure + 0.9) / 10; levels.empty())
            levels = {least, least + 0.3, least + 1};
        const QColor colour = m_colours.series(1);
        for (const double level : levels)
            addLevel(levelLabel("NF", level), noiseCircle(*m_twoPort.noise, powerRatioOf(level)),
                     QPen(colour, 1.2, m_colours.monochrome ? Qt::DashDotLine : Qt::SolidLine));
        if (isFinite(m_twoPort.bestReflection)) {
            m_all.points.push_back({"Γopt", colour, m_twoPort.bestReflection});
            m_all.notes << Tr::tr("%1 gives %2.").arg("Γopt", levelLabel("NFmin", m_twoPort.leastFigure));
        }
    }

    void addTerminations()
    {
        if (!m_twoPort.terminations)
            m_all.notes << Tr::tr("They leave out the feedback round it.");
        else if (const Complex source = m_twoPort.terminations->front();
                 showsPlane(m_asked, 0) && m_twoPort.gain(0, source) > 0)
            m_all.notes << Tr::tr("Its source gives %1.").arg(describeSource(source));
        for (std::size_t side = 0; side < 2 && m_twoPort.terminations && !m_asked.block.isEmpty(); ++side) {
            if (const Complex seen = m_twoPort.terminations->at(side);
                showsPlane(m_asked, side) && std::abs(seen) < 1.1)
                m_all.points.push_back({side == 0 ? "ΓS" : "ΓL", m_colours.ink, seen, side, false});
        }
    }

private:
    [[nodiscard]] QString describeSource(const Complex& source) const
    {
        QString text = levelLabel("GA", 10 * std::log10(m_twoPort.gain(0, source)));
        if (m_twoPort.noise)
            text += ", " + levelLabel("NF", 10 * std::log10(noiseFactor(*m_twoPort.noise, source)));
        return text;
    }

    void addLevel(const QString& label, const CircleForm& form, const QPen& pen)
    {
        if (const std::vector<Complex> line = form.line(1); line.empty())
            m_all.notes << Tr::tr("%1 is out of reach.").arg(label);
        else
            m_all.circles.push_back({label, pen, line});
    }

    SmithCircles& m_all;
    const AmplifierCircles& m_asked;
    const TwoPort& m_twoPort;
    const Theme& m_colours;
};

/// As on a contour map, a label stands on its line. The places within the chart go first.
std::vector<QPointF> placesOn(const SmithCircle& circle, const SmithFrame& frame)
{
    std::vector<Complex> line = circle.reflections;
    if (!circle.shaded.empty())
        std::ranges::stable_sort(line, {}, [](const Complex& each) { return std::norm(each); });
    std::stable_partition(line.begin(), line.end(), [](const Complex& each) { return std::norm(each) < 0.9; });
    std::vector<QPointF> centres;
    for (std::size_t point = 0; point < line.size(); point += 3)
        centres.push_back(frame.place(line[point]));
    return centres;
}

} // namespace

QString vswrLabel(double ratio)
{
    return Tr::tr("VSWR %1").arg(formatQuantity(ratio, Quantity::Number));
}

QString qLabel(double q)
{
    return "Q = " + formatQuantity(q, Quantity::Number);
}

SmithCircles circlesOf(const ViewSettings& view, const Result<TwoPort>& subject, const Theme& colours, double reach)
{
    SmithCircles all;
    const AmplifierCircles& asked = view.amplifier;
    if (!asked.kinds.empty() && hasError(subject.problems))
        all.notes << Tr::tr("No circles: %1").arg(whyNot(subject.problems));
    if (!asked.kinds.empty() && subject) {
        const QString at = formatEngineering(subject->frequency, "Hz", 5);
        all.notes << (asked.block.isEmpty() ? Tr::tr("Circles of the whole network at %1.").arg(at)
                                            : Tr::tr("Circles of %1 at %2.").arg(asked.block.simplified(), at));
        AmplifierDrafter drafter(all, asked, *subject, colours);
        for (const CircleKind kind : asked.kinds) {
            if (kind == CircleKind::Noise)
                drafter.addNoise();
            else if (kind == CircleKind::SourceStability || kind == CircleKind::LoadStability)
                drafter.addStability(kind == CircleKind::LoadStability ? 1 : 0, reach);
            else
                drafter.addGains(kind == CircleKind::OperatingGain ? 1 : 0);
        }
        drafter.addTerminations();
    }
    addGuides(all, view, colours);
    return all;
}

std::vector<SmithLabel> placeLabels(const SmithCircles& circles, const SmithFrame& frame, const QFont& font,
                                    const QRectF& room, LabelPlacer& placer)
{
    for (const SmithPoint& point : circles.points)
        placer.avoid(QRectF(frame.place(point.at) - QPointF(3, 3), QSizeF(6, 6)));
    std::vector<QPolygonF> lines;
    for (const SmithCircle& circle : circles.circles) {
        lines.emplace_back();
        for (const Complex& reflection : circle.reflections)
            lines.back() << frame.place(reflection);
    }
    std::vector<SmithLabel> labels;
    const auto add = [&](const QString& text, const QColor& colour, std::vector<QPointF> centres,
                         const SmithCircle* own) {
        const QSizeF size = MathBox(text, font).size();
        const QRectF inner = room.adjusted(size.width() / 2, size.height() / 2, -size.width() / 2, -size.height() / 2);
        std::erase_if(centres, [&](QPointF centre) { return !inner.contains(centre); });
        LabelPlacer amongOthers = placer;
        for (std::size_t other = 0; other < lines.size(); ++other) {
            if (&circles.circles[other] != own)
                amongOthers.avoid(lines[other]);
        }
        if (const std::optional<QPointF> centre = amongOthers.place(size, centres)) {
            labels.push_back({text, colour, frame.reflectionAt(*centre)});
            std::ignore = placer.place(size, {*centre});
        }
    };
    for (const SmithPoint& point : circles.points) {
        std::vector<QPointF> centres =
            LabelPlacer::around(frame.place(point.at), MathBox(point.label, font).size(), -std::numbers::pi / 2);
        // Further off, it would pass for a circle's label.
        centres.resize(8);
        add(point.label, point.colour, centres, nullptr);
    }
    for (const SmithCircle& circle : circles.circles)
        add(circle.label, circle.pen.color(), placesOn(circle, frame), &circle);
    return labels;
}

void drawLabel(QPainter& painter, const SmithLabel& label, const SmithFrame& frame, const QFont& font,
               const Theme& colours)
{
    const MathBox text(label.text, font);
    QRectF ground({}, text.size() + QSizeF(3, 3));
    ground.moveCenter(frame.place(label.centre));
    painter.fillRect(ground, withAlpha(colours.paper, 0.85));
    text.drawCentred(painter, ground.center(), label.colour);
}

} // namespace scatterflow
