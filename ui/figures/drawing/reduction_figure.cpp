#include "ui/figures/drawing/reduction_figure.h"

#include "ui/figures/drawing/free_figure.h"
#include "ui/figures/typeset/typeset.h"

#include <numeric>

namespace scatterflow {
namespace {

/// Beyond this, curves and labels go where they would be without neighbours, since weighing them takes quadratic time.
constexpr std::size_t mostArrangedArcs = 160;

std::vector<Curve> candidatesFor(QPointF from, QPointF to, bool selfLoop, double scale)
{
    std::vector<Curve> curves;
    if (selfLoop) {
        for (const QPointF out : {QPointF(0, -1), QPointF(0, 1), QPointF(-1, 0), QPointF(1, 0), QPointF(0.7, -0.7),
                                  QPointF(-0.7, 0.7), QPointF(-0.7, -0.7), QPointF(0.7, 0.7)})
            curves.push_back({from, from + scale * (58 * out + 36 * leftOf(out)),
                              from + scale * (58 * out - 36 * leftOf(out)), from});
        return curves;
    }
    const QPointF side = leftOf(unitVector(to - from)) * std::clamp(lengthOf(to - from) / 5, 24.0, 44.0);
    for (const double bow : {0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0}) {
        const Curve line = Curve::straight(from, to);
        curves.push_back({from, line.startHandle + bow * side, line.endHandle + bow * side, to});
    }
    return curves;
}

/// Maps one coordinate of a diagram onto a slide. It keeps the order of the nodes, and can even out their gaps.
class AxisMap {
public:
    /// `middle` and `most` are of the range that the nodes may take, and `margin` lies beyond that for the cards.
    AxisMap(std::vector<double> nodes, double middle, double most, double margin, bool evensOut) : m_margin(margin)
    {
        constexpr double mostStretch = 4;
        std::ranges::sort(nodes);
        for (const double at : nodes) {
            if (m_from.empty() || at > m_from.back() + 4) {
                m_to.push_back(m_from.empty() ? 0 : m_to.back() + std::pow(at - m_from.back(), evensOut ? 0.35 : 1));
                m_from.push_back(at);
            }
        }
        const double width = std::min(most, mostStretch * (m_from.back() - m_from.front()));
        stretch = m_from.size() > 1 ? width / (m_from.back() - m_from.front()) : mostStretch;
        for (const double whole = m_to.back(); double& at : m_to)
            at = middle - width / 2 + (whole > 0 ? at / whole * width : 0);
    }

    [[nodiscard]] double operator()(double at) const
    {
        const auto next = static_cast<std::size_t>(std::ranges::upper_bound(m_from, at) - m_from.begin());
        if (next > 0 && next < m_from.size())
            return std::lerp(m_to[next - 1], m_to[next], (at - m_from[next - 1]) / (m_from[next] - m_from[next - 1]));
        const std::size_t end = next == 0 ? 0 : next - 1;
        return m_to[end] + m_margin * std::tanh((at - m_from[end]) / (4 * unit));
    }

    double stretch = 1;

private:
    std::vector<double> m_from;
    std::vector<double> m_to;
    double m_margin;
};

} // namespace

ReductionFigure::ReductionFigure(const Diagram& diagram, const Derivation& derivation, const Chapter& steps,
                                 const StepMarks& marks, const std::shared_ptr<Sheet::Memo>& memo)
    : m_room(marks.room)
{
    const NodePlaces nodes = placeNodesOf(diagram, derivation);
    m_places = nodes.places;
    for (const Block& block : diagram.blocks) {
        m_cards.emplace_back(QTransform::fromScale(nodes.stretch, 1).mapRect(cardOf(block)),
                             block.id.simplified().left(16));
        m_bounds |= m_cards.back().first.adjusted(-2 * unit, -3.5 * unit * std::sqrt(nodes.tallness), 2 * unit,
                                                  3 * unit * std::sqrt(nodes.tallness));
    }
    for (const QPointF place : m_places)
        m_bounds |= QRectF(place - QPointF(2, 2) * unit, QSizeF(4, 4) * unit);
    chooseParts(derivation, steps, marks.changes && steps.last > 0);
    // A tall figure is shown small, so its type grows as far as the branches leave room.
    m_scale = m_room.isNull() ? nodes.tallness : 1.6;
    m_typeSize *= m_scale;
    const double bow = m_room.isNull() ? 1 : fillRoom();
    shapeArcs({diagram, derivation.network->graph.netlist, Routing(), memo}, derivation, bow);
    const std::vector<Formula> gains = gainsToShow(derivation, steps, marks);
    for (int tries = m_room.isNull() ? 0 : 7; !placeLabels(derivation, gains, tries < 8); ++tries)
        m_scale *= m_room.isNull() ? 0.9 : 0.8;
    if (!m_room.isNull())
        dropCrossingGoneArcs();
    const auto include = [this](const QRectF& area, Role role) {
        m_bounds |= area;
        m_focus |= role == Role::Kept ? QRectF() : area;
    };
    for (const Arc& arc : m_arcs)
        include(arc.curve.path().boundingRect() | arc.label.place.area, arc.role);
    for (const Dot& dot : m_dots)
        include(QRectF(m_places[dot.node] - QPointF(unit, unit), QSizeF(2, 2) * unit) | dot.label.place.area, dot.role);
}

double ReductionFigure::fillRoom()
{
    const double above = std::min(80.0, m_room.height() / 4);
    const QRectF inner = m_room.adjusted(90, above, -90, -above);
    std::vector<double> xs;
    std::vector<double> ys;
    for (const QPointF place : m_places) {
        xs.push_back(place.x());
        ys.push_back(place.y());
    }
    // A graph of free nodes keeps the proportions in which it was drawn.
    const AxisMap across(xs, inner.center().x(), inner.width(), 90, !m_cards.empty());
    const AxisMap down(ys, inner.center().y(), inner.height(), 0.6 * above, !m_cards.empty());
    const auto onSlide = [&](QPointF at) { return QPointF(across(at.x()), down(at.y())); };
    std::ranges::transform(m_places, m_places.begin(), onSlide);
    const double share = std::sqrt(inner.width() * inner.height() / static_cast<double>(m_places.size()));
    keepNodesApart(m_places, m_cards.empty() ? 24 : std::clamp(0.6 * share, 24.0, 100.0),
                   inner.adjusted(-40, -20, 40, 20));
    for (auto& [card, id] : m_cards)
        card = {onSlide(card.topLeft()), onSlide(card.bottomRight())};
    m_bounds = m_room;
    return std::min({across.stretch, down.stretch, 1.5});
}

void ReductionFigure::dropCrossingGoneArcs()
{
    std::vector<QRectF> labels;
    for (const Arc& arc : m_arcs)
        labels.push_back(arc.label.place.area);
    for (const Dot& dot : m_dots)
        labels.push_back(dot.label.place.area);
    for (std::size_t card = 0; card < m_named.size(); ++card)
        labels.push_back(m_named[card] ? areaOfName(card) : QRectF());
    std::erase_if(m_arcs, [&](const Arc& arc) {
        const QPainterPath line =
            arc.role == Role::Gone ? QPainterPathStroker().createStroke(arc.curve.path()) : QPainterPath();
        return std::ranges::any_of(labels,
                                   [&](const QRectF& label) { return !label.isEmpty() && line.intersects(label); });
    });
}

QFont ReductionFigure::fontOfNames() const
{
    return labelFont(m_room.isNull() ? 12 * m_scale : leastSlideType + 1);
}

QRectF ReductionFigure::areaOfName(std::size_t card) const
{
    const auto& [area, id] = m_cards[card];
    const QSizeF size = MathBox(id, fontOfNames()).size();
    return areaAround(besides({area.center().x(), area.bottom()}, {0, 1}, size, m_room.isNull() ? 18 : 8), size);
}

void ReductionFigure::chooseParts(const Derivation& derivation, const Chapter& steps, bool marks)
{
    constexpr std::size_t mostWithGone = 14;
    std::vector<Arc> gone;
    for (std::size_t index = 0; index < derivation.branches.size(); ++index) {
        const StepBranch& branch = derivation.branches[index];
        if (branch.livesAfter(steps.last))
            m_arcs.push_back({index, marks && steps.contains(branch.born) ? Role::New : Role::Kept, {}});
        else if (marks && steps.contains(branch.gone) && branch.born < steps.first &&
                 steps.contains(std::min(derivation.nodes[branch.from].gone, derivation.nodes[branch.to].gone)))
            gone.push_back({index, Role::Gone, {}});
    }
    // A crowded figure marks only the nodes that were removed, and not their branches.
    if (m_arcs.size() + gone.size() <= mostWithGone || m_arcs.size() > mostArrangedArcs ||
        steps.last <= derivation.setupSteps)
        m_arcs.insert(m_arcs.end(), gone.begin(), gone.end());
    const Step& step = derivation.steps[steps.last];
    for (NodeId node = 0; node < derivation.nodes.size(); ++node) {
        const bool isSubject = marks && steps.first == steps.last && std::ranges::count(step.nodes, node) > 0;
        if (derivation.nodes[node].gone > steps.last)
            m_dots.push_back({node, isSubject ? Role::New : Role::Kept});
        else if (marks && steps.contains(derivation.nodes[node].gone))
            m_dots.push_back({node, Role::Gone});
    }
}

std::vector<Formula> ReductionFigure::gainsToShow(const Derivation& derivation, const Chapter& steps,
                                                  const StepMarks& marks) const
{
    constexpr std::size_t longestResult = 45;
    const bool showsResult = steps.last > 0 && steps.last + 1 == derivation.steps.size() && !derivation.divisor() &&
                             derivation.reduced.right.size() <= longestResult && !derivation.modes;
    std::vector<Formula> gains;
    for (const Arc& arc : m_arcs) {
        gains.push_back(showsResult ? derivation.reduced.right : derivation.branches[arc.branch].gain);
        if (marks.hiddenGains.contains(arc.branch))
            gains.back() = Formula::symbol({{}, "?"});
    }
    return gains;
}

double ReductionFigure::crowding(const Curve& curve, const StepBranch& branch, std::size_t arcsSoFar) const
{
    double cost = 0;
    // A self-loop needs room for its label too.
    const double margin = branch.from == branch.to ? 44 : 4;
    for (const double t : {0.25, 0.5, 0.75})
        cost += m_room.isNull() || m_room.adjusted(margin, margin, -margin, -margin).contains(curve.at(t)) ? 0 : 1e4;
    // A self-loop turns away from the branches at its node.
    for (std::size_t other = 0; other < arcsSoFar && branch.from == branch.to; ++other) {
        const Curve& near = m_arcs[other].curve;
        for (const auto& [end, t] : {std::pair(near.start, 0.15), std::pair(near.end, 0.85)})
            cost += end == curve.start ? 60 * std::max(0.0, QPointF::dotProduct(unitVector(near.at(t) - end),
                                                                                unitVector(curve.at(0.5) - end)) -
                                                                0.3)
                                       : 0;
    }
    for (const Dot& dot : m_dots) {
        for (int i = 2; i <= 22 && dot.node != branch.from && dot.node != branch.to; ++i)
            cost += std::max(0.0, 20 - (curve.at(i / 24.0) - m_places[dot.node]).manhattanLength());
    }
    for (std::size_t other = 0; other < arcsSoFar; ++other) {
        for (const double t : {0.25, 0.375, 0.5, 0.625, 0.75}) {
            for (const double s : {0.25, 0.5, 0.75})
                cost += std::max(0.0, (s == 0.5 && t == 0.5 ? 26 : 12) -
                                          (curve.at(s) - m_arcs[other].curve.at(t)).manhattanLength()) *
                        (m_arcs[other].role == Role::Gone ? 0.3 : 1);
        }
    }
    return cost;
}

// Older branches are shaped first, so that they keep their shape from step to step, and self-loops last.
void ReductionFigure::shapeArcs(const Sheet& sheet, const Derivation& derivation, double bow)
{
    std::ranges::stable_sort(m_arcs, {}, [&](const Arc& arc) {
        return std::pair(derivation.branches[arc.branch].from == derivation.branches[arc.branch].to, arc.branch);
    });
    for (std::size_t index = 0; index < m_arcs.size(); ++index) {
        const StepBranch& branch = derivation.branches[m_arcs[index].branch];
        // A graph of free nodes alone stands as it was drawn, so its branches keep their curves too.
        if (const FreeFigure::Arc* drawn =
                branch.drawn && sheet.diagram.blocks.empty() ? sheet.freeFigure(false).arcOf(*branch.drawn) : nullptr) {
            // On a slide, a curve keeps its bow at the size of the type, however far its ends are stretched.
            const Curve& own = drawn->curve;
            const Curve line = Curve::straight(own.start, own.end);
            const Curve wide = Curve::straight(m_places[branch.from], m_places[branch.to]);
            m_arcs[index].curve = m_room.isNull()
                                      ? own
                                      : Curve{wide.start, wide.startHandle + bow * (own.startHandle - line.startHandle),
                                              wide.endHandle + bow * (own.endHandle - line.endHandle), wide.end};
            if (m_room.isNull() || m_room.contains(m_arcs[index].curve.path().boundingRect().adjusted(-1, -1, 1, 1)))
                continue;
        }
        const std::vector<Curve> curves =
            candidatesFor(m_places[branch.from], m_places[branch.to], branch.from == branch.to, std::sqrt(m_scale));
        m_arcs[index].curve = curves[m_arcs.size() > mostArrangedArcs && branch.born > 0 ? 1 : 0];
        double least = std::numeric_limits<double>::max();
        // Two branches that run against each other both bow to their left, and make an even loop.
        const bool opposed = branch.from != branch.to && m_arcs.size() <= mostArrangedArcs &&
                             std::ranges::any_of(m_arcs, [&](const Arc& arc) {
                                 return derivation.branches[arc.branch].from == branch.to &&
                                        derivation.branches[arc.branch].to == branch.from;
                             });
        for (std::size_t i = opposed ? 1 : 0;
             i < curves.size() && m_arcs.size() <= mostArrangedArcs && least > 2.0 * static_cast<double>(i); ++i) {
            if (const double cost = crowding(curves[i], branch, index) + 2.0 * static_cast<double>(i); cost < least) {
                least = cost;
                m_arcs[index].curve = curves[i];
            }
        }
    }
}

bool ReductionFigure::placeLabels(const Derivation& derivation, const std::vector<Formula>& gains, bool onlyClear)
{
    if (m_arcs.size() > 30 * mostArrangedArcs)
        return true;
    const bool arranged = m_arcs.size() <= mostArrangedArcs;
    std::vector<Curve> curves;
    std::vector<std::size_t> labelled;
    for (std::size_t index = 0; index < m_arcs.size(); ++index) {
        if (m_arcs[index].role != Role::Gone) {
            curves.push_back(m_arcs[index].curve);
            labelled.push_back(index);
        }
    }
    std::vector<QPointF> points;
    std::ranges::transform(m_dots, std::back_inserter(points), [this](const Dot& dot) { return m_places[dot.node]; });
    StepLabeller all = arranged ? StepLabeller(curves, points) : StepLabeller({}, {});
    const bool isOnSlide = !m_room.isNull();
    if (isOnSlide)
        all.keepWithin(m_room);
    constexpr double smallest = 0.64;
    const bool givesUp = onlyClear && arranged;
    const double least = isOnSlide ? leastSlideType : 0;
    const auto fit = [&](Label& label, const Formula& formula, double size, const auto& placeFor) {
        for (const double share : {1.0, 0.86, 0.74, smallest}) {
            label.box = typeset(formula, {std::max(size * m_scale * share, 1.2 * least), least});
            // LaTeX sets the same formula a little wider.
            const QSizeF room = label.box.size() + QSizeF(isOnSlide ? 0.12 * label.box.width() : 0, 0);
            label.place = placeFor(room, givesUp || isOnSlide || share > smallest);
            if (label.place.isClear)
                break;
        }
        if (isOnSlide && !arranged)
            label.place = {};
        if (arranged && !label.place.area.isEmpty())
            all.take(label.place);
        return label.place.isClear || !givesUp;
    };
    for (Dot& dot : m_dots) {
        const QPointF at = m_places[dot.node];
        const double outwards = (at.y() > m_bounds.center().y() ? 1 : -1) * std::numbers::pi / 2;
        const auto byNode = [&](QSizeF size, bool clear) { return all.placeBy(at, size, outwards, clear); };
        if (!fit(dot.label, Formula::symbol(derivation.nodes[dot.node].name), 17, byNode))
            return false;
    }
    // Short branches go first, since they have the fewest places for a label. On a slide, new ones go before those.
    std::vector<std::size_t> order(curves.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t curve) {
        return std::pair(isOnSlide && m_arcs[labelled[curve]].role != Role::New,
                         lengthOf(curves[curve].end - curves[curve].start));
    });
    for (const std::size_t curve : order) {
        const auto atCurve = [&](QSizeF size, bool clear) {
            return arranged ? all.placeAt(curve, size, clear)
                            : StepLabeller({curves[curve]}, {}).placeAt(0, size, clear);
        };
        if (!fit(m_arcs[labelled[curve]].label, gains[labelled[curve]], 16, atCurve))
            return false;
    }
    // The blocks' names give way to everything else.
    m_named.clear();
    for (std::size_t card = 0; card < m_cards.size(); ++card)
        m_named.push_back(arranged ? all.takeIfFree(areaOfName(card)) : !isOnSlide);
    return true;
}

void ReductionFigure::draw(QPainter& painter, const DrawStyle& style, const std::vector<std::size_t>& highlight,
                           std::optional<NodeId> pointedAt) const
{
    const Theme& colours = style.colours;
    const QColor fresh = colours.series(1);
    const QColor gone = colours.series(0);
    for (std::size_t index = 0; index < m_cards.size(); ++index) {
        const auto& [card, id] = m_cards[index];
        if (!style.shows(card))
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(colours.card, 0.7));
        painter.drawRoundedRect(card, 7, 7);
        if (index < m_named.size() && m_named[index])
            MathBox(id, fontOfNames()).drawCentred(painter, areaOfName(index).center(), withAlpha(colours.faint, 0.8));
    }
    // Labels go on top. One that stands on its curve has a patch of paper.
    std::vector<std::pair<const Label*, QColor>> labels;
    const double weight = style.weight * std::sqrt(m_scale);
    // In a crowded graph, what the step does not change is drawn fainter.
    const bool hasNew = std::ranges::count(m_arcs, Role::New, &Arc::role) > 0;
    const bool crowded = m_arcs.size() > 16 && hasNew;
    const QColor unlit = withAlpha(colours.ink, (highlight.empty() || hasNew ? 1 : 0.35) * (crowded ? 0.6 : 1));
    for (const Arc& arc : m_arcs) {
        if (!style.shows(QRectF(arc.curve.start, arc.curve.end).normalized()))
            continue;
        if (arc.role == Role::Gone) {
            painter.strokePath(arc.curve.path(), QPen(withAlpha(gone, 0.5), 1.2 * weight, Qt::DashLine));
            continue;
        }
        const bool lit = arc.role == Role::New || std::ranges::find(highlight, arc.branch) != highlight.end();
        const QColor colour = lit ? fresh : unlit;
        drawBranch(painter, arc.curve, colour, (lit ? 2.3 : 1.3) * weight, arc.label.place.arrowAt);
        labels.emplace_back(&arc.label, colour);
    }
    for (const Dot& dot : m_dots) {
        const QColor changed = dot.role == Role::Gone ? gone : fresh;
        const QColor colour = dot.role == Role::Kept ? colours.ink : changed;
        if (!style.shows(QRectF(m_places[dot.node], QSizeF())))
            continue;
        if (dot.role != Role::Kept || dot.node == pointedAt)
            drawNode(painter, m_places[dot.node], withAlpha(dot.node == pointedAt ? colours.accent : colour, 0.25), 6);
        drawNode(painter, m_places[dot.node], colour, 1.3 * weight);
        if (dot.role == Role::Gone)
            drawNode(painter, m_places[dot.node], colours.paper, 0.1);
        labels.emplace_back(&dot.label, colour);
    }
    for (const auto& [label, colour] : labels) {
        const StepLabeller::Place& place = label->place;
        if (place.area.isEmpty() || style.zoom * m_typeSize < 16 * smallestLegibleZoom)
            continue;
        if (place.isOnCurve || !place.isClear)
            painter.fillRect(place.area.adjusted(-1.5, -0.5, 1.5, 0.5), colours.paper);
        label->box.drawCentred(painter, place.area.center(), colour);
    }
}

std::optional<NodeId> ReductionFigure::nodeAt(QPointF point, double reach) const
{
    std::optional<NodeId> nearest;
    for (const Dot& dot : m_dots) {
        if (const double distance = lengthOf(m_places[dot.node] - point); dot.role != Role::Gone && distance < reach) {
            reach = distance;
            nearest = dot.node;
        }
    }
    return nearest;
}

} // namespace scatterflow
