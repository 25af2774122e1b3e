#include "ui/figures/chart/smith_figure.h"

#include "core/analysis/curves.h"
#include "core/blocks/block_type.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/chart/comparison_look.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {
namespace {

constexpr double farthest = 2;

QPointF pointOf(const Complex& reflection)
{
    return {reflection.real(), reflection.imag()};
}

Complex complexOf(QPointF point)
{
    return {point.x(), point.y()};
}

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
void addZoomedGrid(SmithFigure& figure, const QRectF& window, LabelPlacer& placer)
{
    const SmithLook& look = figure.look;
    const Theme& colours = *look.colours;
    const double inset = std::min(window.width(), window.height()) / 16;
    const QRectF inner = window.adjusted(inset, inset, -inset, -inset);
    std::vector<Series> lines;
    const auto add = [&](double value, bool isReactance, double side) {
        const QPolygonF line = smithGridLine(value, isReactance, side, look.frame.zoom);
        lines.push_back({QPen(side > 0 ? colours.rule : withAlpha(colours.good, 0.35), 1), clipped(line, window)});
        const std::vector<QPolygonF> seen = clipped(line, inner);
        if (seen.empty() || value == 0 || (side < 0 && look.grid == SmithGrid::Both))
            return;
        const QString unit = value < 0 ? "−j" : "j";
        const QString text = (isReactance ? unit : QString()) + formatQuantity(std::abs(value), Quantity::Number);
        std::vector<QPointF> centres;
        for (const QPointF point : seen.front())
            centres.push_back(look.frame.place(complexOf(point)));
        if (const auto centre = placer.place(MathBox(text, labelFont(look.labelSize)).size() + QSizeF(4, 4), centres))
            figure.labels.push_back({text, colours.faint, look.frame.reflectionAt(*centre)});
    };
    for (const double side : {-1.0, 1.0}) {
        if (look.grid == (side > 0 ? SmithGrid::Admittance : SmithGrid::Impedance))
            continue;
        add(0, true, side);
        for (const double value : gridValues(look.frame)) {
            add(value, false, side);
            add(value, true, side);
            add(-value, true, side);
        }
    }
    lines.push_back({QPen(colours.faint, 1), clipped(smithGridLine(0, false, 1, look.frame.zoom), window)});
    figure.series.insert(figure.series.begin(), lines.begin(), lines.end());
}

class SmithDrafter {
public:
    explicit SmithDrafter(const SmithLook& look)
        : m_look(look), m_colours(*look.colours), m_figure{look},
          m_room(pointOf(look.frame.reflectionAt(look.room.bottomLeft())),
                 pointOf(look.frame.reflectionAt(look.room.topRight())))
    {
        if (look.frame.zoom > 1)
            m_figure.window = m_room;
        else
            m_placer = placerOnSmithGrid(look.frame, look.grid != SmithGrid::Admittance);
        for (const Complex& point : look.keptClear)
            keepClear(point, 5);
    }

    void addCircles(const SmithCircles& all)
    {
        m_figure.notes = all.notes;
        for (const SmithCircle& circle : all.circles) {
            if (!circle.shaded.empty())
                m_figure.series.push_back(
                    {QPen(withAlpha(circle.pen.color(), 0.14)), {spaced(circle.shaded, 0)}, 0, true});
            if (!circle.reflections.empty())
                m_figure.series.push_back({weighted(circle.pen), {spaced(circle.reflections, 0)}});
            for (const Complex& reflection : circle.reflections)
                m_figure.reach = std::max(m_figure.reach, reflection.imag());
        }
    }

    /// Beside a chain, they are thin.
    void addReflections(const ViewSettings& view, const Curves& curves, bool thin)
    {
        const std::vector<std::size_t> ports = chooseReflections(view, curves.sweep ? curves.sweep->ports() : 0);
        std::vector<Shown> shown;
        for (const std::size_t port : ports) {
            const auto over = [port](const SweepResult& result) {
                const std::span<const Complex> values =
                    port < result.ports() ? result.trace(port, port) : std::span<const Complex>();
                return std::vector(values.begin(), values.end());
            };
            shown.push_back({{{}, {}, {{}, "S", entryName(port, port).mid(1)}}, Theme::seriesOf(port, port), over});
        }
        for (const SmithTrace& each : chooseSmithTraces(view, curves))
            shown.push_back({each.plotted.key, each.plotted.colour,
                             [each](const SweepResult& result) { return each.over(result); }});
        const std::size_t lines = std::max<std::size_t>(shown.size() * (curves.comparisons.size() + 1), 1);
        const std::size_t mostPoints = std::max<std::size_t>(mostPrintedPoints / lines, 400);
        for (const auto& [key, colour, over] : shown) {
            QPen pen = tracePen(m_colours, colour, Qt::SolidLine, m_figure.legend.size());
            pen.setColor(m_look.stale ? m_colours.rule : pen.color());
            for (std::size_t index = 0; index < curves.comparisons.size(); ++index) {
                const Comparison& other = curves.comparisons[index];
                if (const std::vector<Complex> values = over(*other.result); !values.empty() && !other.turned)
                    addLine(values, lookOf(curves.comparisons, index).penBeside(pen, m_colours), mostPoints);
            }
            pen.setWidthF(thin ? 1 : pen.widthF());
            m_figure.legend.emplace_back(key).pen = pen;
        }
        for (std::size_t key = 0; key < shown.size(); ++key) {
            if (const std::vector<Complex> values = shown[key].over(*curves.sweep); !values.empty()) {
                addLine(values, m_figure.legend[key].pen, mostPoints);
                addMarkers(view, curves.sweep->frequencies(), values);
            }
        }
        addComparisonKeys(m_figure.legend, curves.comparisons, m_colours, true);
    }

    void addChain(const std::vector<ChainArc>& chain, double frequency)
    {
        constexpr std::size_t mostKeys = 12;
        for (std::size_t index = 0; index < chain.size(); ++index) {
            const std::vector<Complex>& way = chain[index].reflections;
            // A block that does not move the reflection along a circle makes it jump.
            const Qt::PenStyle style = way.size() > 2 ? Qt::SolidLine : Qt::DashLine;
            const QPen pen(m_colours.series(1 + index % 5), 2.3, style);
            addLine(way, pen, mostPrintedPoints);
            if (index < mostKeys)
                m_figure.legend.push_back({pen, chain[index].block.simplified().left(16)});
            addArrow(middleOf(way), pen.color());
            addDot(way.front(), index == 0 ? m_colours.ink : pen.color(), 3.3, true);
            keepClear(way.front(), 4);
        }
        if (!chain.empty()) {
            m_marks.insert(m_marks.begin(), {chain.back().reflections.back(), formatEngineering(frequency, "Hz")});
            m_marks.insert(m_marks.begin(), {chain.front().reflections.front(), Tr::tr("Load")});
        }
    }

    /// Comes last, when the labels know all that they should keep clear of.
    SmithFigure labelled(const SmithCircles& circles, const std::vector<ChainArc>& chain)
    {
        constexpr std::size_t mostNames = 24;
        const QRectF seen = m_figure.window.value_or(bounds());
        std::erase_if(m_marks,
                      [&](const Mark& mark) { return !isFinite(mark.at) || !seen.contains(pointOf(mark.at)); });
        for (const Mark& mark : m_marks) {
            m_figure.marks.push_back(pointOf(mark.at));
            keepClear(mark.at, 3);
        }
        m_figure.labels = placeLabels(circles, m_look.frame, labelFont(m_look.labelSize), m_look.room, m_placer);
        for (std::size_t index = 0; index < std::min(chain.size(), mostNames); ++index) {
            const QString name = chain[index].block.simplified().left(16);
            place(name, m_colours.series(1 + index % 5),
                  LabelPlacer::along(middleOf(chain[index].reflections), sizeOf(name) + QSizeF(6, 6)));
        }
        labelMarks();
        for (const SmithPoint& point : circles.points)
            addDot(point.at, point.colour, 2.8, point.isAim);
        if (const std::optional<QRectF> window = m_figure.window) {
            clipTo(m_figure.series, *window);
            addZoomedGrid(m_figure, *window, m_placer);
        }
        return std::move(m_figure);
    }

private:
    struct Shown {
        Chart::Key key;
        std::size_t colour = 0;
        std::function<std::vector<Complex>(const SweepResult&)> over;
    };

    struct Mark {
        Complex at;
        QString text;
        bool isFaint = false;
    };

    [[nodiscard]] QRectF bounds() const { return m_room.united({-farthest, -farthest, 2 * farthest, 2 * farthest}); }
    [[nodiscard]] QSizeF sizeOf(const QString& text) const { return MathBox(text, labelFont(m_look.labelSize)).size(); }

    [[nodiscard]] QPen weighted(QPen pen) const
    {
        pen.setWidthF(m_look.weight * pen.widthF());
        return pen;
    }

    /// In pixels.
    [[nodiscard]] Curve middleOf(const std::vector<Complex>& way) const
    {
        const std::size_t middle = way.size() / 2;
        return Curve::straight(m_look.frame.place(way[std::max<std::size_t>(middle, 1) - 1]),
                               m_look.frame.place(way[middle]));
    }

    void keepClear(const Complex& point, double radius)
    {
        const QPointF corner = m_look.weight * QPointF(radius, radius);
        m_placer.avoid(QRectF(m_look.frame.place(point) - corner, m_look.frame.place(point) + corner));
    }

    void addLine(std::span<const Complex> reflections, const QPen& pen, std::size_t mostPoints)
    {
        const double least = 0.6 / m_look.frame.radius;
        QPolygonF line = spaced(reflections, least);
        for (int round = 1; round < 24 && static_cast<std::size_t>(line.size()) > mostPoints; ++round)
            line = spaced(reflections, least * std::pow(1.5, round));
        for (const QPointF point : line) {
            if (const double magnitude = lengthOf(point); magnitude > m_figure.reach + 1e-3)
                m_figure.reach = std::min(magnitude, farthest);
        }
        for (QPolygonF run : m_figure.series.emplace_back(Series{weighted(pen), clipped(line, bounds())}).runs) {
            std::ranges::transform(run, run.begin(), [this](QPointF r) { return m_look.frame.place(complexOf(r)); });
            m_placer.avoid(run);
        }
    }

    void addShape(const std::vector<Complex>& outline, const QColor& colour, bool filled)
    {
        if (std::ranges::all_of(outline,
                                [&](const Complex& r) { return isFinite(r) && bounds().contains(pointOf(r)); }))
            m_figure.series.push_back({weighted(QPen(colour, 1.4)), {spaced(outline, 0)}, 0, filled});
    }

    void addDot(const Complex& at, const QColor& colour, double radius, bool filled)
    {
        constexpr int corners = 12;
        std::vector<Complex> outline;
        for (int corner = 0; corner <= corners; ++corner)
            outline.push_back(
                at + std::polar(radius * m_look.weight / m_look.frame.radius, 2 * std::numbers::pi * corner / corners));
        addShape(outline, colour, filled);
    }

    void addArrow(const Curve& stretch, const QColor& colour)
    {
        const Complex centre = m_look.frame.reflectionAt(stretch.at(0.5));
        const Complex along =
            std::conj(complexOf(stretch.directionAt(0.5))) * 6.0 * m_look.weight / m_look.frame.radius;
        addShape({centre + along, centre + along * Complex(-1, 0.68), centre - 0.55 * along,
                  centre + along * Complex(-1, -0.68)},
                 colour, true);
    }

    /// The ends of the sweep are marked too, if they lie apart: they tell which way the frequency runs.
    void addMarkers(const ViewSettings& view, const std::vector<double>& f, const std::vector<Complex>& trace)
    {
        std::vector<Chart::Marker> marked = markersOf(view);
        std::erase_if(marked, [&](const Chart::Marker& marker) { return marker.x < f.front() || marker.x > f.back(); });
        if (f.size() == 1 || !(std::abs(trace.back() - trace.front()) * m_look.frame.radius < 1))
            marked.insert(marked.end(), {{f.front(), {}, {}}, {f.back(), {}, {}}});
        for (Chart::Marker& marker : marked) {
            const std::size_t point = nearestPoint(f, marker.x);
            marker.reading = formatEngineering(f[point], "Hz");
            m_marks.push_back({trace[point], marker.caption(), marker.name.isEmpty()});
        }
    }

    bool place(const QString& text, const QColor& colour, std::vector<QPointF> centres)
    {
        const QSizeF size = sizeOf(text);
        const QRectF inner =
            m_look.room.adjusted(size.width() / 2, size.height() / 2, -size.width() / 2, -size.height() / 2);
        std::erase_if(centres, [&](QPointF centre) { return m_figure.window && !inner.contains(centre); });
        const std::optional<QPointF> centre = m_placer.place(size, centres);
        if (centre)
            m_figure.labels.push_back({text, colour, m_look.frame.reflectionAt(*centre)});
        return centre.has_value();
    }

    void labelMarks()
    {
        std::ranges::stable_sort(m_marks, {}, &Mark::isFaint);
        std::vector<Complex> done;
        for (const Mark& mark : m_marks) {
            const auto isThere = [&](const Complex& other) {
                return std::abs(other - mark.at) * m_look.frame.radius < 1;
            };
            if (mark.isFaint && std::ranges::any_of(done, isThere))
                continue;
            done.push_back(mark.at);
            // Inwards first, since the rim has labels of its own, and near before far.
            const std::vector<QPointF> centres = LabelPlacer::around(m_look.frame.place(mark.at), sizeOf(mark.text),
                                                                     std::atan2(mark.at.imag(), -mark.at.real()));
            const QColor colour = mark.isFaint ? m_colours.faint : m_colours.ink;
            if (!place(mark.text, colour, {centres.begin(), centres.begin() + 8}) && !mark.isFaint)
                place(mark.text, colour, centres);
        }
    }

    const SmithLook& m_look;
    const Theme& m_colours;
    SmithFigure m_figure;
    QRectF m_room; ///< In reflection factors
    LabelPlacer m_placer;
    std::vector<Mark> m_marks;
};

} // namespace

SmithFigure smithFigureOf(const ViewSettings& view, const Curves& curves, const SmithCircles& circles,
                          const std::vector<ChainArc>& chain, double frequency, const SmithLook& look)
{
    SmithDrafter drafter(look);
    drafter.addCircles(circles);
    drafter.addReflections(view, curves, !chain.empty());
    drafter.addChain(chain, frequency);
    return drafter.labelled(circles, chain);
}

void drawSmithFigure(QPainter& painter, const SmithFigure& figure)
{
    const SmithLook& look = figure.look;
    const auto place = [&](QPointF r) { return look.frame.place(complexOf(r)); };
    if (!figure.window)
        drawSmithGrid(painter, look.frame, *look.colours, look.grid != SmithGrid::Admittance,
                      look.grid != SmithGrid::Impedance);
    for (const Series& series : figure.series)
        drawSeries(painter, series, place);
    for (const SmithLabel& label : figure.labels)
        drawLabel(painter, label, look.frame, labelFont(look.labelSize), *look.colours);
    for (const QPointF mark : figure.marks)
        drawNode(painter, place(mark), look.colours->ink, 0.6 * look.weight);
}

} // namespace scatterflow
