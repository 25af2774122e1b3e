#include "ui/canvas/canvas.h"

#include "core/circuit/hierarchy.h"
#include "core/layout/strand_sides.h"
#include "core/symbolic/formula_text.h"
#include "core/tr.h"
#include "ui/canvas/marks.h"
#include "ui/figures/drawing/free_figure.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QResizeEvent>

namespace scatterflow {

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
        const bool otherDrive = std::exchange(m_drive, m_workspace.results.drive()) != m_workspace.results.drive();
        if (m_workspace.display->branchValues || m_workspace.display->powerWeights || m_probe || otherDrive)
            hover(m_pointer);
    });
    connect(&workspace.display, &DisplayOptions::changed, this, [this] { hover(m_pointer); });
    connect(&workspace.sensitivities, &Sensitivities::changed, this, qOverload<>(&QWidget::update));
    connect(&workspace.amplifier, &AmplifierAnalysis::lightChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace.timeAnalysis, &TimeAnalysis::lightChanged, this, [this, wasLit = false]() mutable {
        const bool isLit = m_workspace.timeAnalysis.litEcho() != nullptr;
        if (std::exchange(wasLit, isLit) || isLit)
            update();
    });
    connect(&workspace.lesson, &Lesson::changed, this, &Canvas::updateFigure);
    connect(&workspace.lesson, &Lesson::highlightChanged, this, qOverload<>(&QWidget::update));
}

void Canvas::onChanged(Changes changes)
{
    m_pickedStrand.reset();
    // A gesture holds indices, which an edit from elsewhere has just made wrong.
    if (changes.testFlag(Change::Structure)) {
        m_press.reset();
        m_pointedPin.reset();
        m_pointedWave.reset();
        m_source.reset();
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
        m_extent = boundsAt(m_view.zoom).adjusted(unit, unit, -unit, -unit);
        if (sawAll)
            keepAllInView();
    }
    if (changes.testFlag(Change::Opened))
        fitLegibly();
    if (changes != Change::Geometry)
        m_damage = {};
    repaintChanges();
}

void Canvas::repaintChanges()
{
    const bool onlyMoves = m_gesture && !m_gesture->hasOverlay() && !m_panGrip;
    if (!onlyMoves)
        m_damage = {};
    const std::optional<QRectF> changed =
        onlyMoves ? m_damage.update(m_document.sheet(), leastType() / m_view.zoom) : std::nullopt;
    if (changed)
        update(QRectF(m_view.toWidget(changed->topLeft()), m_view.toWidget(changed->bottomRight())).toAlignedRect());
    else
        update();
}

void Canvas::keepAllInView()
{
    if (m_figure || !m_document.diagram().hasParts() || m_view.toScene(QRectF(rect())).contains(m_extent))
        return;
    const QRectF room = QRectF(rect()).adjusted(24, 16, -24, -16);
    if (!m_view.panToShow(m_extent, room))
        m_view.fit(m_extent, room, std::min(m_view.zoom, smallestLegibleZoom), m_view.zoom);
}

void Canvas::updateFigure()
{
    const Lesson& lesson = m_workspace.lesson;
    const bool had = std::exchange(m_figure, {}) != nullptr;
    if (lesson.ownsCanvas())
        m_figure = figureOf(m_document.diagram(), *lesson.derivation(), lesson.steps(),
                            {lesson.showsSteps(), lesson.hiddenGains()});
    if (!had && !m_figure)
        return;
    if (had != (m_figure != nullptr) || (m_figure && lesson.derivation()->modes))
        fitLegibly();
    if (m_figure && m_followsSize)
        followFigure();
    else if (m_figure && lesson.showsSteps())
        m_view.panToShow(m_figure->focus(), QRectF(rect()).adjusted(12, 8, -12, -8));
    hover(m_pointer);
}

void Canvas::followFigure()
{
    const double legibleType = m_workspace.display->presenting ? 15 : 12;
    const double legible = legibleType / m_figure->typeSize();
    const QRectF room = QRectF(rect()).adjusted(12, 8, -12, -8);
    const QRectF all = m_figure->bounds();
    // A view that is legible and shows all stays, so that the nodes do not move from step to step.
    if (m_view.zoom >= legible && m_view.toScene(QRectF(rect())).contains(all))
        return;
    const double least = 16 * smallestLegibleZoom / m_figure->typeSize();
    Viewport whole;
    whole.fit(all, room, Viewport::leastZoom, largestZoom());
    const QRectF focus = m_workspace.lesson.showsSteps() ? m_figure->focus() : all;
    if (whole.zoom >= legible || (focus == all && whole.zoom >= least)) {
        m_view = whole;
    } else if (m_view.zoom < 0.9 * legible || !m_view.panToShow(focus, room)) {
        m_view.fit(focus, room, least, legible);
        // As much of the rest as there is room for
        const QRectF seen = m_view.toScene(room);
        const QRectF across = all.width() <= seen.width() ? all : focus;
        const QRectF down = all.height() <= seen.height() ? all : focus;
        m_view.panToShow(QRectF(across.left(), down.top(), across.width(), down.height()), room);
    }
}

double Canvas::leastType() const
{
    return m_workspace.display->presenting ? 17 : 11;
}

QRectF Canvas::boundsAt(double zoom) const
{
    return boundsOf(m_document.sheet(), leastType() / zoom);
}

double Canvas::largestZoom() const
{
    const double largestAtDesk = m_figure ? 1.9 : 1.45;
    return m_workspace.display->presenting ? 4 : largestAtDesk;
}

void Canvas::fitWithin(double smallestZoom)
{
    m_smallestZoom = smallestZoom;
    const QRectF room = QRectF(rect()).adjusted(12, 8, -12, -8);
    m_view.fit(m_figure ? m_figure->bounds() : boundsOf(m_document.sheet()), room, smallestZoom, largestZoom());
    // A note keeps its type legible, and so takes more of the scene the further out the view is.
    for (int round = 0; round < 6 && !m_figure && !m_document.diagram().notes.empty(); ++round)
        m_view.fit(boundsAt(m_view.zoom), room, smallestZoom, m_view.zoom);
    if (!m_figure)
        m_extent = boundsAt(m_view.zoom).adjusted(unit, unit, -unit, -unit);
    // Of a diagram that is too tall, the row of port 1 is shown.
    const std::vector<std::size_t>& ports = m_document.netlist().ports;
    if (!m_figure && !ports.empty() && m_view.zoom * m_extent.height() > height())
        m_view.origin.ry() =
            height() / 2.0 - m_view.zoom * cardOf(m_document.diagram().blocks[ports.front()]).center().y();
    m_followsSize = m_document.diagram().hasParts();
    update();
}

// A large diagram is shown in part at a legible zoom, rather than whole.
void Canvas::fitLegibly()
{
    constexpr std::size_t mostFittedBlocks = 40;
    fitWithin(m_document.diagram().blocks.size() <= mostFittedBlocks ? Viewport::leastZoom : smallestLegibleZoom);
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
    fitWithin(Viewport::leastZoom);
    if (m_view.zoom < std::min(before.zoom, 0.55)) {
        m_view = {before.zoom, QRectF(rect()).center() - before.zoom * area.center()};
        m_followsSize = false;
    }
}

QPoint Canvas::insertionPoint() const
{
    return toGrid(m_view.toScene(m_pointer.value_or(rect().center())));
}

std::vector<Caption::ShownValue> Canvas::valuesShownAt(const QString& id) const
{
    const auto index = findBlock(m_document.diagram(), id);
    if (!index || m_figure || m_view.zoom < smallestDrawnZoom)
        return {};
    Caption caption = captionOf(m_document.sheet(), *index, !m_workspace.display->circuit, m_view.zoom, leastType());
    for (Caption::ShownValue& value : caption.values)
        value.area = {m_view.toWidget(value.area.topLeft()), m_view.toWidget(value.area.bottomRight())};
    return caption.values;
}

void Canvas::resizeEvent(QResizeEvent* event)
{
    if (m_followsSize) {
        fitWithin(m_smallestZoom);
        if (m_figure)
            followFigure();
    } else if (!m_gesture && m_view.toScene(QRectF({}, event->oldSize())).contains(m_extent)) {
        keepAllInView();
    }
}

void Canvas::paintDiagram(QPainter& painter, const DrawStyle& style)
{
    const Sheet sheet = m_document.sheet();
    const bool circuit = m_workspace.display->circuit;
    if (!m_workspace.display->presenting)
        drawGrid(painter, style);
    drawNotes(painter, sheet, style);
    (circuit ? drawCircuit : drawSignalFlow)(painter, sheet, style);
    if (const std::optional<std::size_t> noisy = m_workspace.amplifier.litBlock(); noisy && style.waves)
        drawNoiseWays(painter, sheet, style, *noisy, circuit);
    if (const Echo* echo = m_workspace.timeAnalysis.litEcho())
        drawEchoPath(painter, sheet, style, m_workspace.timeAnalysis.echoedResponse()->network->graph, *echo, circuit);
    drawSelection(painter, sheet, style, m_document.selection(), circuit);
    drawProblems(painter, sheet, style, m_problems, circuit);
    if (!m_workspace.display->resultsHidden)
        drawSensitivities(painter, sheet, style, m_workspace.sensitivities.readings());
    drawPinHandles(painter, sheet, style, m_pointedPin, circuit);
    painter.setPen(QPen(style.colours.paper, 1.5));
    painter.setBrush(style.colours.accent);
    for (const PinIndex end : m_gesture ? std::vector<PinIndex>() : endsOfSelectedWires(m_document))
        painter.drawEllipse(toScene(placeOfPin(sheet.diagram.blocks[end.block], end.pin).at), 6.5, 6.5);
    for (const std::optional<Wave>& wave : {m_pointedWave, m_source}) {
        if (wave && (!circuit || wave->kind == Wave::Kind::Free))
            drawNode(painter, placeOfWave(sheet.diagram, *wave), withAlpha(style.colours.accent, 0.25), 6);
    }
    if (m_gesture)
        m_gesture->paint(painter, style);
}

void Canvas::paintEvent(QPaintEvent* event)
{
    const DisplayOptions& display = m_workspace.display;
    const WaveField* waves = display->resultsHidden ? nullptr : m_workspace.results.liveField();
    const DrawStyle style{.colours = theme(),
                          .visible = m_view.toScene(QRectF(event->rect())),
                          .zoom = m_view.zoom,
                          .weight = display->weight(),
                          .waves = waves,
                          .drive = m_workspace.results.drive(),
                          .values = display->branchValues,
                          .powerWeights = display->powerWeights,
                          .leastType = leastType(),
                          .pointedPin = m_pointedPin,
                          .namesNets = m_workspace.timeAnalysis.litEcho() != nullptr};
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
    if (!m_document.diagram().hasParts() && m_document.diagram().notes.empty() && !m_gesture)
        painter.drawText(
            rect(), Qt::AlignCenter | Qt::TextWordWrap,
            Tr::tr("Drag blocks here from the palette, or press A to add one by name.\nThen drag from pin "
                   "to pin to wire them.") +
                "\n\n" +
                Tr::tr("For a flow graph of your own, double-click to place nodes, and drag from one to another."));
    if (m_probe && m_pointer)
        drawProbe(painter, *m_probe, *m_pointer, rect());
}

Aim Canvas::aimAt(QPointF widget) const
{
    return {m_view.toScene(widget), 6 / m_view.zoom, m_workspace.display->circuit, m_view.zoom, leastType()};
}

void Canvas::hover(std::optional<QPointF> pointer)
{
    m_pointer = pointer;
    m_pointedPin.reset();
    m_pointedWave.reset();
    m_pointedNode.reset();
    m_probe.reset();
    setToolTip({});
    repaintChanges();
    if (!pointer || m_gesture || m_panGrip)
        return;
    if (m_figure) {
        const std::optional<NodeId> node = m_figure->nodeAt(m_view.toScene(*pointer), 14 / m_view.zoom);
        m_pointedNode = node && m_workspace.lesson.canClick(*node) ? node : std::nullopt;
        if (const DerivationNode* found = node ? &m_workspace.lesson.derivation()->nodes[*node] : nullptr)
            m_probe = {print(found->name, Dialect::Reading) + ": " + found->meaning +
                       (m_pointedNode && !m_workspace.lesson.masonByHand()
                            ? u'\n' + Tr::tr("Click to eliminate it next.")
                            : QString())};
        setCursor(m_pointedNode ? Qt::PointingHandCursor : Qt::ArrowCursor);
    } else {
        hoverOverDiagram(*pointer);
    }
}

void Canvas::hoverOverDiagram(QPointF pointer)
{
    const WaveField* waves = m_workspace.display->resultsHidden ? nullptr : m_workspace.results.liveField();
    const Sheet sheet = m_document.sheet();
    const Hit hit = hitTest(sheet, aimAt(pointer));
    m_pointedWave = hit.wave;
    m_pointedPin = hit.pin;
    const bool isTooSmall =
        hit.note && m_view.zoom * placeOfNote(sheet.diagram, *hit.note, leastType() / m_view.zoom).type < 9;
    setToolTip(isTooSmall ? asToolTip(sheet.diagram.notes[hit.note.value_or(0)].text.left(2000)) : QString());
    setCursor(hit.pin || hit.wave ? Qt::CrossCursor : Qt::ArrowCursor);
    if (hit.wave && !hit.pin) {
        if (waves)
            m_probe = probeOfWave(sheet, *waves, *hit.wave, m_workspace.results.drive());
    } else if (waves && hit.strand && joinsTwoTees(sheet.routing.strands[hit.strand->strand])) {
        m_probe = probeBetweenTees(sheet, *waves, hit.strand->strand, m_workspace.results.drive());
    } else if (const std::optional<PinIndex> pin = pinFor(sheet, hit);
               pin && waves && sheet.netlist.nets.isWired(*pin)) {
        m_probe = probeAt(sheet.diagram, *waves, *pin, m_workspace.results.drive());
    } else if (hit.block && !hit.pin) {
        const auto isIts = [&block = sheet.diagram.blocks[*hit.block]](const QString& path) {
            return leadsInto(path, block);
        };
        const auto problem = std::ranges::find_if(
            m_problems, [&](const Problem& each) { return std::ranges::any_of(each.blocks, isIts); });
        if (problem != m_problems.end())
            m_probe = {problem->text()};
    }
}

} // namespace scatterflow
