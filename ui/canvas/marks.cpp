#include "ui/canvas/marks.h"

#include "core/analysis/waves.h"
#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/edit/tuning.h"
#include "core/layout/strand_sides.h"
#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/drawing/free_figure.h"
#include "ui/figures/paint/arrows.h"
#include "ui/figures/typeset/math_box.h"
#include "ui/look/theme.h"

namespace scatterflow {

void drawGrid(QPainter& painter, const DrawStyle& style)
{
    const double pitch = unit * (style.zoom < 0.7 ? 4 : 2);
    if (pitch * style.zoom < 14)
        return;
    const QPoint first = (style.visible.topLeft() / pitch).toPoint();
    const QPoint last = (style.visible.bottomRight() / pitch).toPoint();
    QPolygonF dots;
    for (int x = first.x(); x <= last.x(); ++x) {
        for (int y = first.y(); y <= last.y(); ++y)
            dots << pitch * QPointF(x, y);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QPen(style.colours.rule, 0));
    painter.drawPoints(dots);
    painter.restore();
}

void drawSelection(QPainter& painter, const Sheet& sheet, const DrawStyle& style, const Selection& selection,
                   bool circuit)
{
    painter.setPen(
        QPen(withAlpha(style.colours.accent, 0.2), circuit ? 9 : 2 * lane, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    for (const Strand& strand : sheet.routing.strands) {
        if (selection.wires.contains(strand.wire))
            painter.drawPolyline(toScene(strand.path));
    }
    painter.setPen(QPen(style.colours.accent, style.tiny() ? 0 : 2));
    painter.setBrush(withAlpha(style.colours.accent, 0.06));
    for (std::size_t index = 0; index < sheet.diagram.blocks.size(); ++index) {
        const Block& block = sheet.diagram.blocks[index];
        if (!selection.blocks.contains(block.id) || !style.shows(cardOf(block)))
            continue;
        // A symbol's caption is close above it, and its ground may hang below.
        const bool flat = circuit && !isUpright(block);
        const bool slim = circuit && !flat && sheet.netlist.nets.pinCount(index) <= 2;
        painter.drawRoundedRect(
            cardOf(block).adjusted(0, flat ? -2.2 * unit : 0, slim ? -1.7 * unit : 0, flat ? 2 * unit : 0), 7, 7);
    }
    for (const std::size_t note : selection.notes)
        painter.drawRect(placeOfNote(sheet.diagram, note, style.leastType / style.zoom).area);
    for (const FreeNode& node : sheet.diagram.nodes) {
        if (selection.nodes.contains(node.id))
            painter.drawEllipse(toScene(node.at.value_or(QPoint())), 0.62 * unit, 0.62 * unit);
    }
    for (const std::size_t branch : selection.branches) {
        if (const FreeFigure::Arc* arc = sheet.freeFigure(circuit).arcOf(branch))
            painter.strokePath(arc->curve.path(), QPen(withAlpha(style.colours.accent, 0.25), 9));
    }
}

QString outermostBlockOf(const Diagram& diagram, const QString& path)
{
    const auto along = path.contains(u'/') ? blocksAlong(diagram, path) : std::vector<const Block*>();
    return along.empty() ? path : along.front()->id;
}

void drawProblems(QPainter& painter, const Sheet& sheet, const DrawStyle& style, const Problems& problems, bool circuit)
{
    QHash<QString, bool> isError;
    for (const Problem& problem : problems) {
        // A free pin has its own ring.
        if (problem.remedy == Problem::Remedy::GiveValues || problem.remedy == Problem::Remedy::WirePin)
            continue;
        const QColor colour = withAlpha(problem.isError() ? style.colours.error : style.colours.warning, 0.35);
        if (const FreeFigure::Arc* arc = problem.branch ? sheet.freeFigure(circuit).arcOf(*problem.branch) : nullptr)
            painter.strokePath(arc->curve.path(), QPen(colour, 6));
        if (const std::optional<Wave> node = sheet.netlist.waves.find(problem.node))
            drawNode(painter, placeOfWave(sheet.diagram, *node, circuit), colour, 6);
        for (const QString& path : problem.blocks) {
            const QString id = outermostBlockOf(sheet.diagram, path);
            isError[id] = isError.value(id) || problem.isError();
        }
    }
    for (std::size_t index = 0; index < sheet.diagram.blocks.size() && !isError.isEmpty(); ++index) {
        const Block& block = sheet.diagram.blocks[index];
        const QRectF card = cardOf(block);
        if (!isError.contains(block.id) || !style.shows(card))
            continue;
        const QColor colour = isError[block.id] ? style.colours.error : style.colours.warning;
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(card.topRight(), 8, 8);
        MathBox(isError[block.id] ? "×" : "!", labelFont(12, true))
            .drawCentred(painter, card.topRight(), style.colours.paper);
    }
}

void drawPinHandles(QPainter& painter, const Sheet& sheet, const DrawStyle& style, std::optional<PinIndex> pointedAt,
                    bool circuit)
{
    const auto handle = [&](PinIndex pin, const QColor& colour, double radius) {
        const PinPlace place = placeOfPin(sheet.diagram.blocks[pin.block], pin.pin);
        painter.setPen(QPen(colour, 2));
        painter.setBrush(style.colours.paper);
        painter.drawEllipse(toScene(place.at) + (circuit ? 0 : 0.6 * unit) * QPointF(place.outward), radius, radius);
    };
    const QStringList standards = standardsOf(sheet.diagram);
    for (const std::vector<PinIndex>& net : sheet.netlist.nets.pins) {
        if (net.size() != 1 || !style.legible())
            continue;
        if (const Block& block = sheet.diagram.blocks[net.front().block];
            style.shows(cardOf(block)) && !standards.contains(block.id))
            handle(net.front(), style.colours.warning, 4.5);
    }
    if (pointedAt)
        handle(*pointedAt, style.colours.accent, 6);
}

void drawSensitivities(QPainter& painter, const Sheet& sheet, const DrawStyle& style,
                       const std::map<QString, Sensitivities::Reading>& readings)
{
    if (readings.empty() || style.tiny())
        return;
    for (const Block& block : sheet.diagram.blocks) {
        if (!style.shows(cardOf(block)))
            continue;
        const Sensitivities::Reading* largest = nullptr;
        for (const auto& [target, reading] : readings) {
            if ((!largest || reading.share > largest->share) && actsOn(target, block))
                largest = &reading;
        }
        if (!largest)
            continue;
        const MathBox text(largest->text, labelFont(std::max(12.0, 10 / style.zoom), largest->share >= 0.5));
        QRectF pill({}, text.size() + QSizeF(10, 4));
        pill.moveCenter({cardOf(block).center().x(), cardOf(block).bottom() + 1.7 * unit + pill.height() / 2});
        painter.setPen(QPen(style.colours.accent, 1));
        for (const QColor& fill : {style.colours.paper, withAlpha(style.colours.accent, 0.4 * largest->share)}) {
            painter.setBrush(fill);
            painter.drawRoundedRect(pill, 6, 6);
        }
        text.drawCentred(painter, pill.center(), style.colours.ink);
    }
}

namespace {

QString drivenBy(const Netlist& netlist, const QString& place, std::size_t drive)
{
    if (const Wave source = netlist.waves.sources().at(drive); source.kind == Wave::Kind::Generated)
        return Tr::tr("%1, driven by %2").arg(place.simplified(), netlist.ids[source.owner].simplified());
    if (netlist.ports.empty())
        return Tr::tr("%1, for %2 = 1").arg(place.simplified(), netlist.waves.nameOf(netlist.waves.sources().front()));
    return Tr::tr("%1, port %2 driven").arg(place.simplified(), QString::number(drive + 1));
}

Probe probeOf(const QString& title, const PinWaves& at)
{
    const auto polar = [](const Complex& value, const QString& unitName) {
        if (std::abs(value) < noiseFloor)
            return "0 " + unitName;
        return formatEngineering(std::abs(value), unitName) + " ∠ " +
               formatFixed(std::arg(value) * 180 / std::numbers::pi, 1) + u'°';
    };
    const auto watts = [](double power) { return formatEngineering(std::abs(power) < noiseFloor ? 0 : power, "W"); };
    const auto ratio = [](const Complex& value) { return formatRatio(value, ComplexStyle::MagnitudeAngle); };
    return {title,
            {{inNotation("a / √W"), ratio(at.a)},
             {inNotation("b / √W"), ratio(at.b)},
             {inNotation("r = b/a"), ratio(at.reflection())},
             {inNotation("U"), polar(at.voltage(), "V")},
             {inNotation("I"), polar(at.current(), "A")},
             {inNotation("Z = U/I"),
              isUndefined(at.impedance()) ? "—" : formatQuantity(at.impedance(), Quantity::Impedance)},
             {Tr::tr("Forward power"), watts(at.forwardPower())},
             {Tr::tr("Backward power"), watts(at.backwardPower())},
             {Tr::tr("Net power"), watts(at.power())}}};
}

/// The pin of a net that is nearest to the driven port. "Forward" is away from it, all along the net's wires.
PinIndex feederOf(const Netlist& netlist, std::size_t net, std::size_t drive)
{
    const Wave source = netlist.waves.sources().at(drive);
    const std::vector<std::size_t> ranks =
        source.kind == Wave::Kind::Free ? netlist.ranks : rankAlongWires(netlist.nets, {source.owner});
    return std::ranges::min(netlist.nets.pins[net], {}, [&](PinIndex pin) { return ranks[pin.block]; });
}

} // namespace

Probe probeAt(const Diagram& diagram, const WaveField& waves, PinIndex pin, std::size_t drive)
{
    PinWaves at = waves.at(pin, drive);
    const Netlist& netlist = waves.graph().netlist;
    const bool feeds = pin == feederOf(netlist, netlist.nets.netOf(pin), drive);
    if (feeds)
        std::swap(at.a, at.b);
    const QString place = (feeds ? Tr::tr("Out of %1") : Tr::tr("Into %1")).arg(pinAt(diagram, pin).text());
    return probeOf(drivenBy(netlist, place, drive), at);
}

Probe probeOfWave(const Sheet& sheet, const WaveField& waves, Wave wave, std::size_t drive)
{
    const QString name = sheet.netlist.waves.nameOf(wave);
    return {drivenBy(sheet.netlist, name, drive),
            {{name, formatRatio(waves.wave(waves.graph().nodeOf(wave), drive), ComplexStyle::MagnitudeAngle)}}};
}

Probe probeBetweenTees(const Sheet& sheet, const WaveField& waves, std::size_t strand, std::size_t drive)
{
    const PinIndex feeder = feederOf(waves.graph().netlist, sheet.routing.strands[strand].net, drive);
    const auto [before, beyond] = sidesOf(sheet.routing, strand);
    const std::vector<PinIndex>& fed = std::ranges::count(before, feeder) > 0 ? beyond : before;
    if (fed.empty())
        return probeAt(sheet.diagram, waves, feeder, drive);
    constexpr std::size_t mostNames = 4;
    QStringList names;
    for (const PinIndex pin : std::span(fed).first(std::min(fed.size(), mostNames)))
        names << pinAt(sheet.diagram, pin).text();
    if (fed.size() > mostNames)
        names << "…";
    const double reference = waves.at(feeder, drive).referenceImpedance;
    Probe probe = probeOf(drivenBy(sheet.netlist, Tr::tr("Into %1").arg(names.join(" + ")), drive),
                          waves.towards(fed, reference, drive));
    probe.rows.emplace_back(Tr::tr("Reference"), formatQuantity(reference, Quantity::Impedance));
    return probe;
}

void drawProbe(QPainter& painter, const Probe& probe, QPointF pointer, const QRectF& within)
{
    const QFontMetricsF metrics(painter.font());
    constexpr double padding = 8;
    double left = 0;
    double right = 0;
    for (const auto& [label, value] : probe.rows) {
        left = std::max(left, metrics.horizontalAdvance(label) + 2 * padding);
        right = std::max(right, metrics.horizontalAdvance(value));
    }
    const double width = std::max(left + right, std::min(metrics.horizontalAdvance(probe.title), 420.0)) + 1;
    const QRectF title = metrics.boundingRect(QRectF(0, 0, width, 0), Qt::TextWordWrap, probe.title);
    QRectF card(pointer + QPointF(22, 22),
                QSizeF(width + 2 * padding,
                       title.height() + metrics.height() * static_cast<double>(probe.rows.size()) + 2 * padding));
    if (card.right() > within.right())
        card.moveRight(pointer.x() - 22);
    card.moveTopLeft({std::max(card.left(), within.left()),
                      std::max(within.top(), std::min(card.top(), within.bottom() - card.height() - 2))});

    painter.setPen(theme().rule);
    painter.setBrush(withAlpha(theme().paper, 0.96));
    painter.drawRoundedRect(card, 5, 5);
    painter.setPen(theme().ink);
    painter.drawText(card.adjusted(padding, padding, -padding, 0), Qt::TextWordWrap, probe.title);
    QPointF baseline = card.topLeft() + QPointF(padding, padding + title.height() + metrics.ascent());
    for (const auto& [label, value] : probe.rows) {
        painter.setPen(theme().faint);
        painter.drawText(baseline, label);
        painter.setPen(theme().ink);
        painter.drawText(baseline + QPointF(left, 0), value);
        baseline.ry() += metrics.height();
    }
}

} // namespace scatterflow
