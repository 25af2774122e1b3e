#include "ui/figures/drawing/net_cards.h"

#include "core/analysis/waves.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/naming.h"
#include "core/textbook/textbook.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/typeset/typeset.h"

namespace scatterflow {
namespace {

std::vector<std::int64_t> cellsUnder(const QRectF& area)
{
    const auto cell = [](double at) { return static_cast<std::int64_t>(std::floor(at / (16 * unit))); };
    std::vector<std::int64_t> cells;
    for (std::int64_t x = cell(area.left()); x <= cell(area.right()); ++x) {
        for (std::int64_t y = cell(area.top()); y <= cell(area.bottom()); ++y)
            cells.push_back(x * (1 << 24) + y);
    }
    return cells;
}

QString shortText(const Complex& gain)
{
    if (gain.imag() == 0)
        return formatFixed(gain.real(), 2);
    return formatFixed(std::abs(gain), 2) + u'∠' + formatFixed(std::arg(gain) * 180 / std::numbers::pi, 0) + u'°';
}

} // namespace

QPolygonF leftLane(const QPolygonF& middle)
{
    // Where a wire turns just before a pin, its two arrows run closer together, which keeps them off the block's card.
    const qsizetype last = middle.size() - 1;
    const auto offsetOf = [&](qsizetype end) {
        if (end < 1 || end > last)
            return QPointF();
        const auto isShort = [&](qsizetype other) { return lengthOf(middle[other] - middle[other - 1]) < 2.5 * unit; };
        const bool isTight = end > 1 && end < last && ((end == 2 && isShort(1)) || (end + 1 == last && isShort(last)));
        return (isTight ? 0.6 * lane : lane) * leftOf(unitVector(middle[end] - middle[end - 1]));
    };
    QPolygonF points;
    for (qsizetype i = 0; i <= last; ++i)
        points << middle[i] + offsetOf(i) + offsetOf(i + 1);
    return points;
}

Curve curveBetween(const Mouth& from, const Mouth& to)
{
    if (from.at == to.at)
        return Curve::straight(from.incident(), to.outgoing());
    const double reach = lengthOf(to.outgoing() - from.incident()) * (from.outward == to.outward ? 0.5 : 0.36);
    return {from.incident(), from.incident() - reach * from.outward, to.outgoing() - reach * to.outward, to.outgoing()};
}

void drawCard(QPainter& painter, const QRectF& area, const QColor& fill, const DrawStyle& style)
{
    painter.setPen(QPen(style.colours.rule, 1));
    painter.setBrush(fill);
    painter.drawRoundedRect(area, 7, 7);
}

void drawNodes(QPainter& painter, const std::vector<Mouth>& mouths, const QColor& colour, double weight)
{
    for (const Mouth& mouth : mouths) {
        drawNode(painter, mouth.incident(), colour, weight);
        drawNode(painter, mouth.outgoing(), colour, weight);
    }
}

QRectF StepPlace::card() const
{
    const QPointF corner = (halfLength + 0.45 * unit) * along + (lane + 0.5 * unit) * leftOf(along);
    return QRectF(centre - corner, centre + corner).normalized();
}

StepPlace placeOfStep(const Strand& strand)
{
    const Path& path = strand.path;
    const auto stretchTo = [&](std::size_t end) { return Box::between(path[end - 1], path[end]); };
    const auto merit = [&](std::size_t end) {
        const bool seats = strand.seat && stretchTo(end).contains({strand.seat->left, strand.seat->top}) &&
                           stretchTo(end).contains({strand.seat->right, strand.seat->bottom});
        return std::pair(seats, (path[end] - path[end - 1]).manhattanLength());
    };
    std::size_t best = 1;
    for (std::size_t end = 2; end < path.size(); ++end)
        best = merit(end) > merit(best) ? end : best;
    const QRectF seat = toScene(strand.seat.value_or(stretchTo(best)));
    return {static_cast<qsizetype>(best), seat.center(), directionOf(path[best] - path[best - 1]),
            std::min(0.8 * unit, (seat.width() + seat.height()) / 5)};
}

QRectF cardOf(const Tee& tee)
{
    const auto reach = [&](QPoint side) {
        return (std::ranges::count(tee.arms, side) > 0 ? teeReach : lane) + 0.45 * unit;
    };
    return {toScene(tee.at) - QPointF(reach({-1, 0}), reach({0, -1})),
            toScene(tee.at) + QPointF(reach({1, 0}), reach({0, 1}))};
}

NetCardPainter::NetCardPainter(QPainter& painter, const Sheet& sheet, const DrawStyle& style)
    : m_painter(painter), m_sheet(sheet), m_netlist(sheet.netlist), m_style(style), m_netNames(nameNets(sheet.netlist))
{
}

void NetCardPainter::keepClearOf(const QRectF& area)
{
    for (const std::int64_t cell : cellsUnder(area))
        m_taken.emplace(cell, area);
}

bool NetCardPainter::drawLabel(const MathBox& label, std::initializer_list<QPointF> centres, const QColor& colour)
{
    for (const QPointF centre : centres) {
        const QRectF area = areaAround(centre, label.size());
        const bool covers = std::ranges::any_of(cellsUnder(area), [&](std::int64_t cell) {
            const auto [first, last] = m_taken.equal_range(cell);
            return std::any_of(first, last, [&](const auto& entry) { return entry.second.intersects(area); });
        });
        if (!covers) {
            keepClearOf(area);
            label.drawCentred(m_painter, centre, colour);
            return true;
        }
    }
    return false;
}

std::optional<Complex> NetCardPainter::stepGain(std::size_t net, std::size_t row, std::size_t column) const
{
    if (!m_style.values || !m_style.waves)
        return std::nullopt;
    const FlowGraph& graph = m_style.waves->graph();
    const auto branch = std::ranges::find_if(graph.branches, [&](const Branch& each) {
        const Element& element = graph.elements[each.element];
        return element.kind == Element::Kind::Step && element.origin == net && each.row == row && each.column == column;
    });
    return branch == graph.branches.end() ? 0 : m_style.waves->valueOf(branch->gain);
}

void NetCardPainter::drawStep(const Strand& strand, const StepPlace& place)
{
    std::vector<PinIndex> pins = m_netlist.nets.pins[strand.net];
    if (m_netlist.runsBackwards(pins))
        std::ranges::reverse(pins);
    const QPointF toFirst = strand.firstPin == pins[0] ? -place.along : place.along;
    const std::vector<Mouth> mouths{{place.centre + place.halfLength * toFirst, toFirst},
                                    {place.centre - place.halfLength * toFirst, -toFirst}};
    const QRectF seat = toScene(strand.seat.value_or(Box()));
    // A reflection's label stands between the wire's two arrows, so it needs a straight piece of them.
    const bool roomAlong = place.along.y() == 0 ? seat.width() >= 7.5 * unit : seat.height() >= 7.5 * unit;
    for (std::size_t entry = 0; entry < 4; ++entry) {
        const std::size_t row = entry / 2;
        const std::size_t column = entry % 2;
        const Curve curve = curveBetween(mouths[column], mouths[row]);
        const QColor colour = m_style.colours.colourOf(row, column);
        drawBranch(m_painter, curve, colour, 1.1 * m_style.weight);
        if (!m_style.legible() || (row == column && !roomAlong))
            continue;
        const auto named = m_sheet.labels().nets.find({strand.net, row, column});
        const Formula gain = named != m_sheet.labels().nets.end()
                                 ? named->second
                                 : Formula::symbol({{}, "S", entryName(row, column).mid(1), m_netNames[strand.net]});
        const std::optional<Complex> value = stepGain(strand.net, row, column);
        const MathBox label = value ? MathBox(shortText(*value), mathFont(m_style.typeSize(12)))
                                    : typesetWithin(gain, m_style.typeSize(13), QSizeF(5, 2.4) * unit);
        const QPointF away = row == column ? mouths[row].outward : leftOf(curve.directionAt(0.5));
        drawLabel(label, {besides(curve.at(0.5), away, label.size(), row == column ? 8 : 9)}, colour);
    }
    drawNodes(m_painter, mouths, m_style.colours.ink, 0.5 * m_style.weight);
    if (!m_style.legible())
        return;
    // The step's name stands farther out than the labels of its through branches.
    const MathBox name = nameOf(strand.net);
    const QPointF side(-std::abs(place.along.y()), -std::abs(place.along.x()));
    const auto at = [&](QPointF away, double gap) { return besides(place.centre, away, name.size(), lane + gap); };
    drawLabel(name, {at(side, 9), at(side, 26), at(side, 34), at(-side, 26), at(side, 46), at(-side, 46), at(side, 84)},
              m_style.colours.faint);
}

MathBox NetCardPainter::nameOf(std::size_t net) const
{
    return {m_netNames[net], labelFont(m_style.typeSize(12))};
}

MathBox NetCardPainter::junctionLabel(std::size_t net) const
{
    MathBox label = nameOf(net);
    const QFont small = labelFont(m_style.typeSize(11));
    const BranchLabels::Entries& all = m_sheet.labels().nets;
    std::array<QStringList, 2> gains;
    for (auto entry = all.lower_bound({net}); entry != all.end() && entry->first[0] == net; ++entry)
        gains.at(entry->first[1] == entry->first[2] ? 0 : 1) << print(entry->second, Dialect::Reading);
    for (QStringList& kind : gains)
        kind.removeDuplicates();
    if (gains[0].size() != 1 || gains[1].size() != 1)
        return label;
    return label.above(MathBox(Tr::tr("back %1").arg(gains[0].front()), small))
        .above(MathBox(Tr::tr("on %1").arg(gains[1].front()), small));
}

void NetCardPainter::drawJunction(const Tee& tee)
{
    const QPointF centre = toScene(tee.at);
    const QRectF area = cardOf(tee);
    drawCard(m_painter, area, m_style.colours.netCard, m_style);
    std::vector<Mouth> mouths;
    for (const QPoint arm : tee.arms)
        mouths.push_back({centre + teeReach * QPointF(arm), arm});
    for (const Mouth& from : mouths) {
        for (const Mouth& to : mouths) {
            if (m_style.legible())
                drawBranch(m_painter, curveBetween(from, to), m_style.colours.faint, 0.75 * m_style.weight,
                           from.outward == -to.outward ? 0.33 : 0.5);
        }
    }
    drawNodes(m_painter, mouths, m_style.colours.ink, 0.5 * m_style.weight);
    if (!m_style.legible())
        return;
    for (const MathBox& name : {junctionLabel(tee.net), nameOf(tee.net)}) {
        const double left = centre.x() - lane - 6 - name.width() / 2;
        const double right = 2 * centre.x() - left;
        const double above = area.top() - 2 - name.size().height() / 2;
        const double below = area.bottom() + 2 + name.size().height() / 2;
        if (drawLabel(name, {{left, above}, {right, above}, {left, below}, {right, below}}, m_style.colours.faint))
            return;
    }
    // If no corner is free, the name goes to a side that has no arm.
    const MathBox name = nameOf(tee.net);
    for (const QPoint side : {QPoint(-1, 0), QPoint(1, 0), QPoint(0, -1), QPoint(0, 1)}) {
        if (std::ranges::count(tee.arms, side) == 0 &&
            drawLabel(name, {besides(centre, side, name.size(), lane + 0.45 * unit + 3)}, m_style.colours.faint))
            return;
    }
}

} // namespace scatterflow
