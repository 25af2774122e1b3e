#include "ui/canvas/gestures.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/edit/blocks.h"
#include "core/edit/cutting.h"
#include "core/edit/data.h"
#include "core/edit/definitions.h"
#include "core/edit/keeping_apart.h"
#include "core/edit/placement.h"
#include "core/edit/reordering.h"
#include "core/edit/substrates.h"
#include "core/edit/wiring.h"
#include "core/tr.h"
#include "ui/figures/drawing/free_figure.h"
#include "ui/figures/drawing/symbols.h"
#include "ui/figures/paint/arrows.h"

namespace scatterflow {
namespace {

/// What letting go of a block would connect it to.
class Landing {
public:
    /// `trial` is the sheet's diagram with the block where it would land.
    void aim(const Sheet& sheet, const Diagram& trial, const Block& block, const Aim& pointer)
    {
        *this = {};
        m_id = block.id;
        m_touch = findTouchingPins(trial, m_id);
        if (m_touch) {
            m_mark = toScene(placeOfPin(block, static_cast<std::size_t>(m_touch->first.number - 1)).at);
            return;
        }
        if (pinCount(block) > 2 || hasWires(trial, m_id))
            return;
        std::optional<StrandHit> hit =
            strandAt(sheet, {toScene(block.at.value_or(QPoint())), 1.1 * unit, pointer.circuit});
        if (!hit && pinCount(block) == 1)
            hit = strandAt(sheet, {toScene(placeOfPin(block, 0).at), 0.5 * unit, pointer.circuit});
        if (hit)
            m_cut = cutAt(sheet.diagram, sheet.routing, hit->strand, hit->at);
        if (hit && m_cut)
            m_line = toScene(sheet.routing.strands[hit->strand].path);
    }

    /// For a block that is wired. `row` is the diagram before the move.
    void aimInRow(const Diagram& row, const Block& block)
    {
        m_after = m_touch || m_cut ? std::nullopt : placeInRow(row, block.id, block.at.value_or(QPoint()));
        if (!m_after)
            return;
        const Block& neighbour = row.blocks[findBlock(row, m_after->block).value_or(0)];
        const auto [at, outward] = placeOfPin(neighbour, static_cast<std::size_t>(m_after->number - 1));
        const QPointF across = 4.5 * unit * leftOf(outward);
        m_line = {toScene(at + 2 * outward) - across, toScene(at + 2 * outward) + across};
    }

    [[nodiscard]] bool connects() const { return m_touch || m_cut || m_after; }
    [[nodiscard]] const std::optional<Pin>& placeAfter() const { return m_after; }

    void land(Diagram& diagram) const
    {
        if (m_touch)
            dock(diagram, m_touch->first, m_touch->second);
        else if (m_cut)
            insertInto(diagram, m_id, *m_cut);
    }

    void paint(QPainter& painter, const DrawStyle& style) const
    {
        if (m_touch)
            markTarget(painter, m_mark, style);
        painter.setPen(QPen(withAlpha(style.colours.good, 0.4), unit, Qt::SolidLine, Qt::RoundCap));
        painter.drawPolyline(m_line);
    }

private:
    QString m_id;
    std::optional<std::pair<Pin, Pin>> m_touch;
    std::optional<Cut> m_cut;
    std::optional<Pin> m_after;
    QPointF m_mark;
    QPolygonF m_line;
};

class Move : public Gesture {
public:
    Move(Document& document, QPointF from)
        : Gesture(document), m_from(from), m_selection(document.selection()), m_before(document.diagram())
    {
    }

    void moveTo(const Aim& aim) override
    {
        if (m_offset == toGrid(aim.point - m_from))
            return;
        m_offset = toGrid(aim.point - m_from);
        document().preview([this](Diagram& diagram) {
            moveBy(diagram, m_selection, m_offset);
            if (m_selection.notes.empty())
                clearNotes(diagram, m_before);
        });
        const std::optional<QString> id = m_selection.onlyBlock();
        if (const auto index = id ? findBlock(document().diagram(), *id) : std::nullopt) {
            m_landing.aim(sheet(), document().diagram(), document().diagram().blocks[*index], aim);
            m_landing.aimInRow(m_before, document().diagram().blocks[*index]);
        }
    }

    void finish() override
    {
        const std::optional<Pin>& after = m_landing.placeAfter();
        document().preview([&](Diagram& diagram) {
            if (after) {
                reorder(diagram, *m_selection.blocks.begin(), *after);
            } else {
                moveBy(diagram, m_selection, m_offset);
                m_landing.land(diagram);
            }
        });
        document().commit(after ? Tr::tr("Reorder") : Tr::tr("Move"));
    }

    void paint(QPainter& painter, const DrawStyle& style) const override { m_landing.paint(painter, style); }
    [[nodiscard]] bool hasOverlay() const override { return m_landing.connects(); }

private:
    QPointF m_from;
    QPoint m_offset;
    Selection m_selection;
    Diagram m_before;
    Landing m_landing;
};

class Place : public Gesture {
public:
    Place(Document& document, BlockType type, std::shared_ptr<const NetworkData> data, Subcircuits definitions)
        : Gesture(document), m_type(std::move(type)), m_data(std::move(data)), m_definitions(std::move(definitions))
    {
    }

    void moveTo(const Aim& aim) override
    {
        // A block that is nearly in line with another one is put in line, which saves a wire two bends.
        QPoint at = toGrid(aim.point);
        for (const Block& other : document().diagram().blocks) {
            if (other.at && std::abs(other.at->y() - toGrid(aim.point).y()) <= 1)
                at.ry() = other.at->y();
        }
        Diagram trial = document().diagram();
        try {
            addTo(trial, at);
            m_landing.aim(sheet(), trial, trial.blocks.back(), aim);
            m_block = trial.blocks.back();
        } catch (const std::runtime_error&) {
            m_block = Block{{}, m_type.name, {}, at}; // finish() says why it is refused.
        }
    }

    void finish() override
    {
        if (!m_block)
            return;
        const bool added = document().edit(Tr::tr("Add %1").arg(m_type.title), [&, at = m_block->at](Diagram& diagram) {
            addTo(diagram, at.value_or(QPoint()));
            m_landing.land(diagram);
            adoptSubstrate(diagram, diagram.blocks.back().id);
        });
        if (added)
            document().select({{m_block->id}});
    }

    void paint(QPainter& painter, const DrawStyle& style) const override
    {
        if (!m_block)
            return;
        m_landing.paint(painter, style);
        painter.setPen(QPen(style.colours.accent, 1, Qt::DashLine));
        painter.setBrush(withAlpha(style.colours.card, 0.7));
        painter.drawRoundedRect(cardOf(*m_block), 7, 7);
        drawSymbol(painter, *m_block, style.colours.accent, 1.5);
    }

private:
    void addTo(Diagram& diagram, QPoint at) const
    {
        if (m_data)
            addDataBlock(diagram, m_data, at);
        else
            addBlock(diagram, m_type, at);
        if (m_definitions.empty())
            return;
        std::vector added{diagram.blocks.back()};
        adoptDefinitions(diagram, added, m_definitions);
        diagram.blocks.back() = added.front();
        linkSubcircuits(diagram);
    }

    BlockType m_type;
    std::shared_ptr<const NetworkData> m_data;
    Subcircuits m_definitions;
    std::optional<Block> m_block;
    Landing m_landing;
};

class DrawWire : public Gesture {
public:
    /// With `loosened`, it is the wire between the two pins, whose end is taken off that one.
    DrawWire(Document& document, PinIndex from, std::optional<PinIndex> loosened)
        : Gesture(document), m_from(from), m_loosened(loosened), m_end(placeOf(loosened.value_or(from)))
    {
    }

    void moveTo(const Aim& aim) override
    {
        const Sheet now = sheet();
        const Hit hit = hitTest(now, aim);
        m_to = pinFor(now, hit);
        // Anywhere on another block will do: it means the nearest pin.
        const auto distance = [&](PinIndex pin) { return lengthOf(placeOf(pin) - aim.point); };
        for (std::size_t pin = 0;
             hit.block && !hit.pin && hit.block != m_from.block && pin < now.netlist.nets.pinCount(*hit.block); ++pin) {
            if (!m_to || distance({*hit.block, pin}) < distance(*m_to))
                m_to = {*hit.block, pin};
        }
        if (m_to == m_from && !hit.strand)
            m_to.reset();
        m_end = m_to ? placeOf(*m_to) : aim.point;
        if (hit.strand)
            m_end = toScene(hit.strand->at);
    }

    void finish() override
    {
        const Diagram& shown = document().diagram();
        if (!m_to)
            emit document().remarked(Tr::tr("To make a wire, let go on a pin or on another wire."));
        else if (!m_loosened)
            wirePins(document(), pinAt(shown, m_from), pinAt(shown, *m_to));
        else if (m_to != m_loosened)
            document().edit(Tr::tr("Move Wire"), [from = pinAt(shown, *m_loosened), to = pinAt(shown, *m_to)](
                                                     Diagram& diagram) { rewire(diagram, from, to); });
    }

    void paint(QPainter& painter, const DrawStyle& style) const override
    {
        const QPointF start = placeOf(m_from);
        const QPointF middle = (start + m_end) / 2;
        painter.setPen(QPen(style.colours.accent, 2, Qt::DashLine));
        if (isUpright(document().diagram().blocks[m_from.block]))
            painter.drawPolyline(QPolygonF({start, {start.x(), middle.y()}, {m_end.x(), middle.y()}, m_end}));
        else
            painter.drawPolyline(QPolygonF({start, {middle.x(), start.y()}, {middle.x(), m_end.y()}, m_end}));
        if (m_to)
            markTarget(painter, m_end, style);
    }

private:
    [[nodiscard]] QPointF placeOf(PinIndex pin) const
    {
        return toScene(placeOfPin(document().diagram().blocks[pin.block], pin.pin).at);
    }

    PinIndex m_from;
    std::optional<PinIndex> m_loosened;
    std::optional<PinIndex> m_to;
    QPointF m_end;
};

class MoveBend : public Gesture {
public:
    MoveBend(Document& document, const StrandHit& grip)
        : Gesture(document), m_wire(document.routing().strands[grip.strand].wire), m_vertical(grip.direction.x() == 0),
          m_before(document.routing().strands)
    {
    }

    void moveTo(const Aim& aim) override
    {
        const QPoint at = toGrid(aim.point);
        document().preview([&](Diagram& diagram) {
            diagram.wires[m_wire].bend = {m_vertical, m_vertical ? at.x() : at.y()};
        });
    }

    // A straight wire has no bend to move, and an undo step for it would seem to do nothing.
    void finish() override
    {
        if (std::ranges::equal(m_before, document().routing().strands, {}, &Strand::path, &Strand::path))
            document().rollBack();
        else
            document().commit(Tr::tr("Move Wire"));
    }

    [[nodiscard]] bool hasOverlay() const override { return false; }

private:
    std::size_t m_wire;
    bool m_vertical;
    std::vector<Strand> m_before;
};

class RubberBand : public Gesture {
public:
    RubberBand(Document& document, QPointF from) : Gesture(document), m_from(from), m_before(document.selection()) {}

    void moveTo(const Aim& aim) override
    {
        m_band = QRectF(m_from, aim.point).normalized();
        const Diagram& diagram = document().diagram();
        Selection selection = m_before;
        for (const Block& block : diagram.blocks) {
            if (m_band.intersects(toScene(bodyOf(block))))
                selection.blocks.insert(block.id);
        }
        for (std::size_t note = 0; note < diagram.notes.size(); ++note) {
            if (m_band.intersects(boundsOf(diagram.notes[note])))
                selection.notes.insert(note);
        }
        for (const FreeNode& node : diagram.nodes) {
            if (m_band.contains(toScene(node.at.value_or(QPoint()))))
                selection.nodes.insert(node.id);
        }
        for (const FreeFigure::Arc& arc : sheet().freeFigure(aim.circuit).arcs()) {
            if (m_band.contains(arc.curve.at(0.5)))
                selection.branches.insert(arc.branch);
        }
        document().select(selection);
    }

    void finish() override {}

    void paint(QPainter& painter, const DrawStyle& style) const override
    {
        painter.setPen(QPen(style.colours.accent, 0));
        painter.setBrush(withAlpha(style.colours.accent, 0.1));
        painter.drawRect(m_band);
    }

private:
    QPointF m_from;
    Selection m_before;
    QRectF m_band;
};

} // namespace

void markTarget(QPainter& painter, QPointF at, const DrawStyle& style)
{
    painter.setPen(QPen(style.colours.good, 2));
    painter.setBrush(withAlpha(style.colours.good, 0.25));
    painter.drawEllipse(at, 0.8 * unit, 0.8 * unit);
}

void wirePins(Document& document, const Pin& from, const Pin& to)
{
    bool joined = false;
    document.edit(Tr::tr("Wire"), [&](Diagram& diagram) { joined = connectPins(diagram, from, to); });
    if (!joined)
        emit document.remarked(Tr::tr("These pins are connected already."));
}

std::unique_ptr<Gesture> moveGesture(Document& document, QPointF from)
{
    return std::make_unique<Move>(document, from);
}

std::unique_ptr<Gesture> placeGesture(Document& document, const BlockType& type,
                                      std::shared_ptr<const NetworkData> data, Subcircuits definitions)
{
    return std::make_unique<Place>(document, type, std::move(data), std::move(definitions));
}

std::unique_ptr<Gesture> wireGesture(Document& document, PinIndex from)
{
    return std::make_unique<DrawWire>(document, from, std::nullopt);
}

std::unique_ptr<Gesture> rewireGesture(Document& document, PinIndex loosened)
{
    const Nets& nets = document.netlist().nets;
    const std::vector<PinIndex>& net = nets.pins[nets.netOf(loosened)];
    return std::make_unique<DrawWire>(document, net.front() == loosened ? net.back() : net.front(), loosened);
}

std::vector<PinIndex> endsOfSelectedWires(const Document& document)
{
    std::vector<PinIndex> ends;
    for (const Strand& strand : document.routing().strands) {
        for (const std::optional<PinIndex>& pin : {strand.firstPin, strand.lastPin}) {
            if (pin && document.selection().wires.contains(strand.wire))
                ends.push_back(*pin);
        }
    }
    return ends;
}

std::unique_ptr<Gesture> bendGesture(Document& document, const StrandHit& grip)
{
    return std::make_unique<MoveBend>(document, grip);
}

std::unique_ptr<Gesture> bandGesture(Document& document, QPointF from)
{
    return std::make_unique<RubberBand>(document, from);
}

} // namespace scatterflow
