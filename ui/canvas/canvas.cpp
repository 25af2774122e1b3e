#include "ui/canvas/canvas.h"

#include "core/edit/placement.h"
#include "core/symbolic/formula_text.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QApplication>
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

Canvas::Canvas(Workspace& workspace) : m_workspace(workspace), m_document(workspace.document)
{
    setAccessibleName(Tr::tr("Canvas"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 140);
    connect(&m_document, &Document::changed, this, &Canvas::onChanged);
    connect(&m_document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace.results, &Results::problemsChanged, this, [this] {
        if (Problems problems = m_workspace.results.problems(); problems != m_problems) {
            m_problems = std::move(problems);
            update();
        }
    });
    connect(&workspace.results, &Results::cursorChanged, this, [this] {
        if (m_workspace.display->branchValues || m_workspace.display->powerWeights || m_probe)
            hover(m_pointer);
    });
    connect(&workspace.display, &DisplayOptions::changed, this, [this] { hover(m_pointer); });
    connect(&workspace.lesson, &Lesson::changed, this, &Canvas::updateFigure);
    connect(&workspace.lesson, &Lesson::highlightChanged, this, qOverload<>(&QWidget::update));
}

void Canvas::onChanged(Changes changes)
{
    // A gesture holds indices, which an edit from elsewhere has just made wrong.
    if (changes.testFlag(Change::Structure)) {
        m_press.reset();
        m_pointedPin.reset();
        m_probe.reset();
        if (m_gesture)
            endGesture(false);
    }
    if (changes.testFlag(Change::Geometry)) {
        m_followsSize = false;
        updateFigure();
    }
    if (changes.testFlag(Change::Geometry) && !m_document.inGesture()) {
        const bool sawAll = m_view.toScene(QRectF(rect())).contains(m_extent);
        m_extent = boundsOf(sheetOf(m_document)).adjusted(unit, unit, -unit, -unit);
        if (sawAll && changes.testFlag(Change::Structure))
            keepAllInView();
    }
    if (changes.testFlag(Change::Opened))
        fitWithin(smallestLegibleZoom);
    update();
}

void Canvas::keepAllInView()
{
    if (!m_figure && !m_document.diagram().blocks.empty() && !m_view.toScene(QRectF(rect())).contains(m_extent))
        m_view.fit(m_extent, QRectF(rect()).adjusted(24, 16, -24, -16), std::min(m_view.zoom, smallestLegibleZoom),
                   m_view.zoom);
}

void Canvas::updateFigure()
{
    const Lesson& lesson = m_workspace.lesson;
    const bool had = m_figure.has_value();
    m_figure.reset();
    if (lesson.ownsCanvas())
        m_figure.emplace(m_document.diagram(), *lesson.derivation(), lesson.step(),
                         lesson.page() == Lesson::Page::Steps);
    if (!had && !m_figure)
        return;
    const QRectF seen = m_view.toScene(QRectF(rect()));
    if (had != m_figure.has_value() ||
        (m_figure && m_followsSize && m_view.zoom > smallestLegibleZoom && !seen.contains(m_figure->bounds())))
        fitWithin(smallestLegibleZoom);
    if (m_figure && lesson.page() == Lesson::Page::Steps) {
        const std::vector<NodeId>& nodes = lesson.derivation()->steps[lesson.step()].nodes;
        if (const QPointF at = nodes.empty() ? QPointF() : m_figure->placeOf(nodes.front());
            !nodes.empty() && !rect().contains(m_view.toWidget(at).toPoint()))
            m_view.origin += rect().center() - m_view.toWidget(at);
    }
    hover(m_pointer);
}

void Canvas::fitWithin(double smallestZoom)
{
    const double largest = m_workspace.display->presenting ? 4 : (m_figure ? 1.9 : 1.45);
    m_view.fit(m_figure ? m_figure->bounds() : boundsOf(sheetOf(m_document)), QRectF(rect()).adjusted(12, 8, -12, -8),
               smallestZoom, largest);
    // Of a diagram that is too tall, the row of port 1 is shown.
    const std::vector<std::size_t>& ports = m_document.netlist().ports;
    if (!m_figure && !ports.empty() && m_view.zoom * m_extent.height() > height())
        m_view.origin.ry() =
            height() / 2.0 - m_view.zoom * cardOf(m_document.diagram().blocks[ports.front()]).center().y();
    m_followsSize = !m_document.diagram().blocks.empty();
    update();
}

void Canvas::fit()
{
    fitWithin(0.002);
}

void Canvas::zoomBy(double factor)
{
    m_view.zoomBy(factor, rect().center());
    m_followsSize = false;
    update();
}

void Canvas::reveal(const QString& id)
{
    const auto index = findBlock(m_document.diagram(), id);
    const QRectF area = index ? toScene(footprintOf(m_document.diagram().blocks[*index])) : QRectF();
    if (!index || m_view.toScene(QRectF(rect())).contains(area))
        return;
    const Viewport before = m_view;
    fitWithin(0.002);
    if (m_view.zoom < std::min(before.zoom, 0.55)) {
        m_view = {before.zoom, QRectF(rect()).center() - before.zoom * area.center()};
        m_followsSize = false;
    }
}

QPoint Canvas::insertionPoint() const
{
    return toGrid(m_view.toScene(m_pointer.value_or(rect().center())));
}

void Canvas::resizeEvent(QResizeEvent* event)
{
    if (m_followsSize)
        fitWithin(std::min(m_view.zoom, smallestLegibleZoom));
    else if (!m_gesture && m_view.toScene(QRectF({}, event->oldSize())).contains(m_extent))
        keepAllInView();
}

void Canvas::paintDiagram(QPainter& painter, const DrawStyle& style)
{
    const Sheet sheet = sheetOf(m_document);
    const bool circuit = m_workspace.display->circuit;
    if (!m_workspace.display->presenting)
        drawGrid(painter, style);
    drawNotes(painter, sheet, style);
    (circuit ? drawCircuit : drawSignalFlow)(painter, sheet, style);
    drawSelection(painter, sheet, style, m_document.selection(), circuit);
    drawProblems(painter, sheet, style, m_problems);
    drawPinHandles(painter, sheet, style, m_pointedPin, circuit);
    if (m_gesture)
        m_gesture->paint(painter, style);
}

void Canvas::paintEvent(QPaintEvent* /*event*/)
{
    const DisplayOptions& display = m_workspace.display;
    const WaveField* waves = display->resultsHidden ? nullptr : m_workspace.results.liveField();
    const DrawStyle style{theme(), m_view.toScene(QRectF(rect())), m_view.zoom,           display->weight(),
                          waves,   m_workspace.results.drive(),    display->branchValues, display->powerWeights};
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    painter.setRenderHint(QPainter::Antialiasing, !style.tiny());
    painter.save();
    painter.translate(m_view.origin);
    painter.scale(m_view.zoom, m_view.zoom);
    if (m_figure)
        m_figure->draw(painter, style, m_workspace.lesson.highlight(), m_pointedNode);
    else
        paintDiagram(painter, style);
    painter.restore();

    painter.setPen(theme().faint);
    if (m_document.diagram().blocks.empty() && m_document.diagram().notes.empty() && !m_gesture)
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         Tr::tr("Drag blocks here from the palette, or press A to add one by name.\nThen drag from pin "
                                "to pin to wire them."));
    if (m_probe && m_pointer)
        drawProbe(painter, *m_probe, *m_pointer, rect());
}

Aim Canvas::aimAt(QPointF widget) const
{
    return {m_view.toScene(widget), 6 / m_view.zoom, m_workspace.display->circuit};
}

void Canvas::hover(std::optional<QPointF> pointer)
{
    m_pointer = pointer;
    m_pointedPin.reset();
    m_pointedNode.reset();
    m_probe.reset();
    update();
    if (!pointer || m_gesture || m_panGrip)
        return;
    const WaveField* waves = m_workspace.display->resultsHidden ? nullptr : m_workspace.results.liveField();
    if (m_figure) {
        const std::optional<NodeId> node = m_figure->nodeAt(m_view.toScene(*pointer), 14 / m_view.zoom);
        m_pointedNode = node && m_workspace.lesson.canEliminate(*node) ? node : std::nullopt;
        if (const DerivationNode* found = node ? &m_workspace.lesson.derivation()->nodes[*node] : nullptr)
            m_probe = {print(found->name, Dialect::Reading) + ": " + found->meaning +
                       (m_pointedNode ? u'\n' + Tr::tr("Click to eliminate it next.") : QString())};
        setCursor(m_pointedNode ? Qt::PointingHandCursor : Qt::ArrowCursor);
        return;
    }
    const Sheet sheet = sheetOf(m_document);
    const Hit hit = hitTest(sheet, aimAt(*pointer));
    m_pointedPin = hit.pin;
    setCursor(hit.pin ? Qt::CrossCursor : Qt::ArrowCursor);
    if (const std::optional<PinIndex> pin = pinFor(sheet, hit); pin && waves && sheet.netlist.nets.isWired(*pin)) {
        m_probe = probeAt(sheet.diagram, *waves, *pin, m_workspace.results.drive());
    } else if (hit.block && !hit.pin) {
        const auto problem = std::ranges::find_if(
            m_problems, [&](const Problem& each) { return each.blocks.contains(sheet.diagram.blocks[*hit.block].id); });
        if (problem != m_problems.end())
            m_probe = {problem->text()};
    }
}

void Canvas::startPlacing(const BlockType& type)
{
    m_workspace.lesson.setPage(Lesson::Page::Formula);
    m_document.rollBack();
    m_gesture = placeGesture(m_document, type);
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
    if (std::exchange(m_placing, false)) {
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
    const Selection& present = m_document.selection();
    const auto with = [&](Selection selection) {
        if (hit.block)
            pick(selection.blocks, m_document.diagram().blocks[*hit.block].id, extends);
        else if (hit.strand)
            pick(selection.wires, m_document.routing().strands[hit.strand->strand].wire, extends);
        else if (hit.note)
            pick(selection.notes, *hit.note, extends);
        return selection;
    };
    // A press on something selected keeps the rest, so that all of it can be dragged.
    const bool keeps = extends || ((hit.block || hit.note) && with(present) == present);
    m_document.select(with(keeps ? present : Selection()));
}

void Canvas::beginGesture(const Press& press)
{
    const Hit& hit = press.hit;
    if (hit.pin)
        m_gesture = wireGesture(m_document, *hit.pin);
    else if (hit.block || hit.note)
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
        m_workspace.lesson.eliminateNext(*m_pointedNode);
    } else if (event->button() == Qt::MiddleButton || (left && (m_spaceHeld || m_figure))) {
        m_panGrip = event->position();
        setCursor(Qt::ClosedHandCursor);
    } else if (left && m_placing) {
        dropAt(event->globalPosition().toPoint());
    } else if (left) {
        const Press press{event->position(), hitTest(sheetOf(m_document), aimAt(event->position())),
                          event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)};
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
    if (std::exchange(m_panGrip, std::nullopt)) {
        unsetCursor();
    } else if (m_gesture && !m_placing) {
        endGesture(true);
    } else if (const std::optional<Press> press = std::exchange(m_press, std::nullopt); press && press->hit.block) {
        if (!press->extends)
            m_document.select({{m_document.diagram().blocks[*press->hit.block].id}});
        else if (press->hit.pin)
            selectAt(press->hit, true);
    }
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    const Hit hit = hitTest(sheetOf(m_document), aimAt(event->position()));
    if (m_figure || m_placing || event->button() != Qt::LeftButton || hit.pin || !(hit.block || hit.note)) {
        mousePressEvent(event);
        return;
    }
    selectAt(hit, false);
    emit editRequested();
}

void Canvas::contextMenuEvent(QContextMenuEvent* event)
{
    if (m_gesture) {
        endGesture(false);
    } else if (!m_figure) {
        if (event->reason() == QContextMenuEvent::Mouse)
            selectAt(hitTest(sheetOf(m_document), aimAt(event->pos())), false);
        emit menuRequested(event->globalPos());
    }
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    // A touchpad scrolls, and a wheel zooms.
    const bool scrolls = event->phase() != Qt::NoScrollPhase && !event->modifiers().testFlag(Qt::ControlModifier);
    if (scrolls)
        m_view.origin += event->pixelDelta();
    else if (event->modifiers().testFlag(Qt::ShiftModifier) || event->angleDelta().y() == 0)
        m_view.origin.rx() += event->angleDelta().x() + event->angleDelta().y();
    else
        m_view.zoomBy(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
    m_followsSize = false;
    hover(event->position());
}

void Canvas::leaveEvent(QEvent* /*event*/)
{
    hover(std::nullopt);
}

void Canvas::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, QPoint> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const Selection selection = m_document.selection();
    if (event->key() == Qt::Key_Escape && m_gesture) {
        endGesture(false);
    } else if (event->key() == Qt::Key_Escape && !m_workspace.display->presenting) {
        m_document.select({});
        m_workspace.lesson.setPage(Lesson::Page::Formula);
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && !m_figure) {
        emit editRequested();
    } else if (event->key() == Qt::Key_Space) {
        m_spaceHeld = true;
    } else if (arrows.contains(event->key()) && !m_gesture) {
        const QPoint step = arrows.at(event->key()) * (event->modifiers().testFlag(Qt::ShiftModifier) ? 4 : 1);
        if (selection.isEmpty() || m_figure)
            m_view.origin -= 40 * QPointF(step);
        else
            m_document.edit(
                Tr::tr("Move"), [&](Diagram& diagram) { moveBy(diagram, selection, step); },
                "move " + QStringList(selection.blocks.begin(), selection.blocks.end()).join(u' '));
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
