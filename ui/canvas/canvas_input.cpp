// The canvas's mouse and keys: what is selected, and which gesture begins and ends.
#include "core/edit/free_graph.h"
#include "core/edit/placement.h"
#include "core/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/gestures.h"

#include <QMouseEvent>

namespace scatterflow {
namespace {

template <typename Item>
void pick(std::set<Item>& items, const Item& item, bool toggles)
{
    if (!items.insert(item).second && toggles)
        items.erase(item);
}

} // namespace

void Canvas::startPlacing(const BlockType& type, std::shared_ptr<const NetworkData> table, Subcircuits definitions)
{
    m_workspace.lesson.setPage(Lesson::Page::Formula);
    m_document.rollBack();
    m_clickedPin.reset();
    m_gesture = placeGesture(m_document, type, std::move(table), std::move(definitions));
    m_placing = true;
    setCursor(Qt::CrossCursor);
    setFocus();
    emit m_document.remarked(
        Tr::tr("Click on the canvas to place the block, or on a wire to splice it in. Esc cancels."));
}

void Canvas::dragTo(QPoint global)
{
    if (m_gesture)
        m_gesture->moveTo(aimAt(mapFromGlobal(global)));
    update();
}

void Canvas::dropAt(QPoint global)
{
    dragTo(global);
    endGesture(rect().contains(mapFromGlobal(global)));
}

void Canvas::endGesture(bool keep)
{
    const std::unique_ptr<Gesture> gesture = std::move(m_gesture);
    m_press.reset();
    m_damage = {};
    if (std::exchange(m_clickedPin, {}))
        emit m_document.remarked({});
    if (m_placing) {
        m_placing = false;
        emit m_document.remarked({});
        emit placingEnded();
    }
    if (gesture && keep)
        gesture->finish();
    else
        m_document.rollBack();
    unsetCursor();
    update();
}

void Canvas::selectAt(const Hit& hit, bool extends)
{
    m_pickedStrand = hit.strand;
    const Selection& present = m_document.selection();
    const auto with = [&](Selection selection) {
        if (hit.block)
            pick(selection.blocks, m_document.diagram().blocks[*hit.block].id, extends);
        else if (hit.strand)
            pick(selection.wires, m_document.routing().strands[hit.strand->strand].wire, extends);
        else if (hit.note)
            pick(selection.notes, *hit.note, extends);
        else if (hit.node)
            pick(selection.nodes, m_document.diagram().nodes[*hit.node].id, extends);
        else if (hit.branch)
            pick(selection.branches, hit.branch->branch, extends);
        return selection;
    };
    // A press on something selected keeps the rest, so that all of it can be dragged.
    const bool keeps = extends || ((hit.block || hit.note || hit.node) && with(present) == present);
    m_document.select(with(keeps ? present : Selection()));
}

void Canvas::addNodeAt(QPoint at)
{
    QString id;
    if (m_document.edit(Tr::tr("Add Node"),
                        [&](Diagram& diagram) { id = addNode(diagram, inLineWithNodes(diagram, at)); }))
        m_document.select({.nodes = {id}});
}

void Canvas::clickWave(const std::optional<Wave>& wave)
{
    const WaveNames& waves = m_document.netlist().waves;
    const std::optional<Wave> source = std::exchange(m_source, {});
    const std::vector<FreeBranch>& branches = m_document.diagram().branches;
    const bool drives =
        wave && waves.isSource(*wave) &&
        (wave->kind != Wave::Kind::Free || std::ranges::count(branches, waves.nameOf(*wave), &FreeBranch::from) > 0);
    if (drives) {
        m_source = wave;
        emit m_document.remarked(Tr::tr("Now click another node for its ratio to %1.").arg(waves.nameOf(*wave)));
    } else if (source) {
        emit m_document.remarked({});
        if (wave)
            emit ratioRequested(waves.nameOf(*wave), waves.nameOf(*source));
    }
    update();
}

std::unique_ptr<Gesture> Canvas::gestureFromWave(const Press& press, Wave wave)
{
    std::unique_ptr<Gesture> wire = press.hit.pin && !press.extends ? wireGesture(m_document, *press.hit.pin) : nullptr;
    return branchGesture(m_document, wave, std::move(wire), [this] { emit gainRequested(); });
}

std::optional<PinIndex> Canvas::wireEndAt(const Press& press) const
{
    const Hit& hit = press.hit;
    if (hit.pin)
        return std::ranges::count(endsOfSelectedWires(m_document), *hit.pin) > 0 ? hit.pin : std::nullopt;
    if (!hit.strand)
        return std::nullopt;
    const Strand& strand = m_document.routing().strands[hit.strand->strand];
    const QPointF at = m_view.toScene(press.at);
    const double toFirst = lengthOf(toScene(strand.path.front()) - at);
    const double toLast = lengthOf(toScene(strand.path.back()) - at);
    if (std::min(toFirst, toLast) > 2.6 * unit)
        return std::nullopt;
    return toFirst < toLast ? strand.firstPin : strand.lastPin;
}

void Canvas::clickPin(const Hit& hit)
{
    if (!hit.pin || (m_source && m_document.netlist().nets.isWired(*hit.pin)))
        return;
    m_source.reset();
    m_gesture = wireGesture(m_document, *hit.pin);
    m_clickedPin = hit.pin;
    emit m_document.remarked(Tr::tr("Click another pin to wire the two. Esc cancels."));
}

// In the signal flow, a click on a wired pin is as likely meant for its node, so one of the two must be free.
bool Canvas::endClickedWire(const Hit& hit, QPointF at)
{
    const Nets& nets = m_document.netlist().nets;
    const bool isFree = m_clickedPin && !nets.isWired(*m_clickedPin);
    const bool wires =
        hit.pin ? hit.pin != m_clickedPin && (isFree || !nets.isWired(*hit.pin) || m_workspace.display->circuit)
                : isFree && hit.strand;
    m_gesture->moveTo(aimAt(at));
    endGesture(wires);
    return wires;
}

void Canvas::beginGesture(const Press& press)
{
    const Hit& hit = press.hit;
    m_source.reset();
    if (const std::optional<PinIndex> end = wireEndAt(press))
        m_gesture = rewireGesture(m_document, *end);
    else if (hit.wave && (!hit.node || m_document.selection().size() <= 1))
        m_gesture = gestureFromWave(press, *hit.wave);
    else if (hit.branch)
        m_gesture = shapeGesture(m_document, *hit.branch, aimAt(press.at));
    else if (hit.pin)
        m_gesture = wireGesture(m_document, *hit.pin);
    else if (hit.block || hit.note || hit.node)
        m_gesture = moveGesture(m_document, m_view.toScene(press.at));
    else if (hit.strand)
        m_gesture = bendGesture(m_document, *hit.strand);
    else
        m_gesture = bandGesture(m_document, m_view.toScene(press.at));
    hover(m_pointer);
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    const bool left = event->button() == Qt::LeftButton;
    hover(event->position());
    if (m_pointedNode && left) {
        m_workspace.lesson.click(*m_pointedNode);
    } else if (event->button() == Qt::MiddleButton || (left && (m_spaceHeld || m_figure))) {
        m_panGrip = event->position();
        setCursor(Qt::ClosedHandCursor);
    } else if (left && m_placing) {
        dropAt(event->globalPosition().toPoint());
    } else if (left) {
        const Press press{event->position(), hitTest(m_document.sheet(), aimAt(event->position())),
                          event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)};
        if (m_clickedPin && endClickedWire(press.hit, press.at))
            return;
        if (!press.hit.pin)
            selectAt(press.hit, press.extends);
        m_press = press;
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    if (m_panGrip) {
        m_view.origin += event->position() - *m_panGrip;
        m_panGrip = event->position();
        m_followsSize = false;
    } else if (m_press && !m_gesture && (event->position() - m_press->at).manhattanLength() >= 5) {
        beginGesture(*m_press);
    }
    if (m_gesture)
        m_gesture->moveTo(aimAt(event->position()));
    hover(event->position());
}

void Canvas::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (m_panGrip) {
        m_panGrip.reset();
        unsetCursor();
    } else if (m_gesture && !m_placing && !m_clickedPin) {
        endGesture(true);
    } else if (m_press) {
        const Press click = *m_press;
        m_press.reset();
        if (click.hit.block && !click.extends)
            m_document.select({{m_document.diagram().blocks[*click.hit.block].id}});
        else if (click.hit.pin)
            selectAt(click.hit, true);
        else if (click.hit.node && !click.extends)
            m_document.select({.nodes = {m_document.diagram().nodes[*click.hit.node].id}});
        const bool endsRatio = m_source.has_value();
        clickWave(click.extends ? std::nullopt : click.hit.wave);
        if (!click.extends && !endsRatio)
            clickPin(click.hit);
    }
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    const Hit hit = hitTest(m_document.sheet(), aimAt(event->position()));
    if (m_figure || m_placing || event->button() != Qt::LeftButton || hit.pin || hit.strand) {
        mousePressEvent(event);
        return;
    }
    if (!hit.block && !hit.note && !hit.node && !hit.branch) {
        if (!m_workspace.display->circuit || m_document.diagram().blocks.empty())
            addNodeAt(toGrid(m_view.toScene(event->position())));
        return;
    }
    if (m_clickedPin)
        endGesture(false);
    clickWave(std::nullopt);
    m_document.select({});
    selectAt(hit, false);
    emit editRequested(hit.value ? hit.value->key : QString());
}

void Canvas::contextMenuEvent(QContextMenuEvent* event)
{
    if (m_gesture) {
        endGesture(false);
    } else if (!m_figure) {
        if (event->reason() == QContextMenuEvent::Mouse)
            selectAt(hitTest(m_document.sheet(), aimAt(event->pos())), false);
        emit menuRequested(event->globalPos());
    }
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    m_view.follow(*event);
    m_followsSize = false;
    m_damage = {};
    hover(event->position());
}

void Canvas::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, QPoint> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const Selection selection = m_document.selection();
    if (m_clickedPin && arrows.contains(event->key()))
        endGesture(false);
    if (event->key() == Qt::Key_Escape && m_gesture) {
        endGesture(false);
    } else if (event->key() == Qt::Key_Escape && selection.isEmpty() && !m_figure && !m_document.trail().isEmpty()) {
        m_document.goTo(m_document.trail().first(m_document.trail().size() - 1));
    } else if (event->key() == Qt::Key_Escape && !m_workspace.display->presenting) {
        // With nothing to end here, the window may have a use for it.
        event->setAccepted(!selection.isEmpty() || m_source || m_figure);
        m_document.select({});
        clickWave(std::nullopt);
        m_workspace.lesson.setPage(Lesson::Page::Formula);
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && !m_figure) {
        emit editRequested({});
    } else if (event->key() == Qt::Key_Space) {
        m_spaceHeld = true;
    } else if (arrows.contains(event->key()) && !m_gesture && !event->modifiers().testFlag(Qt::ControlModifier)) {
        const QPoint step = arrows.at(event->key()) * (event->modifiers().testFlag(Qt::ShiftModifier) ? 4 : 1);
        if (selection.isEmpty() || m_figure)
            m_view.origin -= 40 * QPointF(step);
        else
            m_document.edit(
                Tr::tr("Move"), [&](Diagram& diagram) { moveBy(diagram, selection, step); },
                "move " + QStringList(selection.blocks.begin(), selection.blocks.end()).join(u' ') +
                    QStringList(selection.nodes.begin(), selection.nodes.end()).join(u' '));
        m_followsSize = false;
        update();
    } else {
        event->ignore();
    }
}

void Canvas::keyReleaseEvent(QKeyEvent* event)
{
    m_spaceHeld = m_spaceHeld && (event->key() != Qt::Key_Space || event->isAutoRepeat());
}

} // namespace scatterflow
