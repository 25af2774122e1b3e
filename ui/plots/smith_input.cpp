#include "core/input_error.h"
#include "core/tr.h"
#include "ui/figures/paint/arrows.h"
#include "ui/plots/circle_choices.h"
#include "ui/plots/smith_chart.h"

#include <QMouseEvent>
#include <QToolButton>

namespace scatterflow {

std::vector<SmithChart::Handle> SmithChart::handlesAt(QPointF point, Qt::KeyboardModifiers keys) const
{
    std::vector<Handle> handles;
    const WaveField* field = m_workspace.results.liveField();
    if (!field || keys.testFlag(Qt::ControlModifier))
        return handles;
    for (const ChainArc& arc : m_chain) {
        if (!keys.testFlag(Qt::ShiftModifier))
            handles.push_back({arc.reflections.back(), arc.block});
    }
    const bool free = !std::ranges::all_of(m_workspace.document.diagram().view.sliders, &Tuning::locked);
    for (const std::size_t port : m_ports) {
        // With Shift, the point is meant, and the person then learns why it stays.
        if ((free || keys.testFlag(Qt::ShiftModifier)) && port < field->ports())
            handles.push_back({field->matrix()[port * (field->ports() + 1)], {}, port});
    }
    // In whole pixels, so that the last arc goes before the trace's point, on which it ends.
    const auto distance = [&](const Handle& handle) { return std::round(lengthOf(frame().place(handle.at) - point)); };
    std::erase_if(handles,
                  [&](const Handle& handle) { return !(distance(handle) <= 9 * m_workspace.display->weight()); });
    std::ranges::stable_sort(handles, {}, distance);
    return handles;
}

std::unique_ptr<Steering> SmithChart::steeringOf(const Handle& handle)
{
    const Diagram& diagram = m_workspace.document.diagram();
    const Results& results = m_workspace.results;
    try {
        return handle.block.isEmpty()
                   ? Steering::ofTrace(diagram, entryName(handle.port, handle.port), results.cursor())
                   : Steering::ofArc(diagram, handle.block, results.drive(), results.cursor());
    } catch (const InputError& error) {
        emit m_workspace.document.remarked(error.message());
        return nullptr;
    }
}

std::optional<double> SmithChart::frequencyNear(QPointF point) const
{
    const SweepResult* sweep = m_workspace.results.sweep().get();
    const SmithFrame chart = frame();
    std::optional<double> frequency;
    // A zoomed chart leaves more of its room to panning.
    double nearest = m_zoom > 1 && m_drag != Drag::Frequency ? 16 : 40;
    for (const std::size_t port : m_ports) {
        for (std::size_t index = 0; sweep && port < sweep->ports() && index < sweep->points(); ++index) {
            if (const double distance = lengthOf(chart.place(sweep->trace(port, port)[index]) - point);
                distance < nearest) {
                nearest = distance;
                frequency = sweep->frequencies()[index];
            }
        }
    }
    return frequency;
}

bool SmithChart::offersMatches() const
{
    return !m_workspace.document.diagram().view.amplifier.kinds.empty() && m_workspace.amplifier.circled();
}

std::optional<Complex> SmithChart::aimAt(QPointF point) const
{
    if (!offersMatches() || !QRectF({}, chartRoom()).contains(point))
        return std::nullopt;
    const SmithFrame chart = frame();
    Complex aim = chart.reflectionAt(point);
    double nearest = 5 * m_workspace.display->weight();
    for (const SmithPoint& marked : m_circles.points) {
        if (const double distance = lengthOf(chart.place(marked.at) - point); distance < nearest)
            std::tie(aim, nearest) = std::pair(marked.at, distance);
    }
    return std::abs(aim) < 1 ? std::optional(aim) : std::nullopt;
}

void SmithChart::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    update();
}

void SmithChart::lookAt(Complex middle, double zoom)
{
    constexpr double farthest = 3;
    m_zoom = zoom;
    m_middle = middle * std::min(1.0, farthest / std::abs(middle));
    m_workspace.onScreen.smithZoom = {m_middle, m_zoom};
    m_fit->setVisible(m_zoom != 1 || m_middle != 0.0);
    update();
}

void SmithChart::mousePressEvent(QMouseEvent* event)
{
    const QPointF point = event->position();
    if (m_drag != Drag::None || !QRectF({}, chartRoom()).contains(point) || event->button() == Qt::RightButton)
        return;
    m_grip = frame().reflectionAt(point);
    m_drag = Drag::Pan;
    if (event->button() != Qt::LeftButton)
        return;
    m_pointer.reset();
    const std::vector<Handle> handles = handlesAt(point, event->modifiers());
    for (const Handle& handle : handles) {
        m_steering = steeringOf(handle);
        if (m_steering) {
            m_drag = Drag::Values;
            m_grip = handle.at - m_grip;
            return;
        }
    }
    if (!handles.empty() && event->modifiers().testFlag(Qt::ShiftModifier))
        m_drag = Drag::None;
    else if (aimAt(point))
        m_drag = Drag::Click;
    else
        beginDragAt(point);
}

void SmithChart::beginDragAt(QPointF point)
{
    m_drag = Drag::Pan;
    if (const std::optional<double> frequency = frequencyNear(point)) {
        m_drag = Drag::Frequency;
        m_workspace.results.setCursor(*frequency);
    } else if (m_zoom == 1) {
        m_drag = Drag::Frequency;
    }
}

void SmithChart::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF point = event->position();
    if (m_drag == Drag::Click && lengthOf(frame().place(m_grip) - point) > 4)
        beginDragAt(frame().place(m_grip));
    if (m_drag == Drag::Values) {
        m_steering->moveTo(frame().reflectionAt(point) + m_grip);
        m_workspace.document.preview([this](Diagram& diagram) { m_steering->write(diagram); });
    } else if (m_drag == Drag::Pan) {
        lookAt(m_middle + m_grip - frame().reflectionAt(point), m_zoom);
    } else if (m_drag == Drag::Frequency) {
        if (const std::optional<double> frequency = frequencyNear(point))
            m_workspace.results.setCursor(*frequency);
    } else {
        setCursor(handlesAt(point, event->modifiers()).empty() ? Qt::ArrowCursor : Qt::SizeAllCursor);
        m_pointer = point;
        if (offersMatches())
            update();
    }
}

void SmithChart::mouseReleaseEvent(QMouseEvent* event)
{
    const Drag ended = std::exchange(m_drag, Drag::None);
    if (ended == Drag::Values)
        m_workspace.document.commit(Tr::tr("Drag on the Smith Chart"));
    m_steering.reset();
    if (const std::optional<Complex> aim = aimAt(frame().place(m_grip)); aim && ended == Drag::Click)
        offerMatches(*this, event->globalPosition().toPoint(), m_workspace, *aim);
}

void SmithChart::mouseDoubleClickEvent(QMouseEvent* event)
{
    // A quick second grip of a handle is no double click.
    if (handlesAt(event->position(), event->modifiers()).empty() && !frequencyNear(event->position()))
        lookAt(0, 1);
    else
        mousePressEvent(event);
}

void SmithChart::wheelEvent(QWheelEvent* event)
{
    constexpr double closest = 32;
    if (!QRectF({}, chartRoom()).contains(event->position()))
        return;
    const double zoom = std::clamp(m_zoom * std::pow(1.25, event->angleDelta().y() / 120.0), 1.0, closest);
    const Complex held = frame().reflectionAt(event->position());
    if (zoom < 1.001)
        lookAt(0, 1);
    else
        lookAt(held + (m_middle - held) * m_zoom / zoom, zoom);
}

void SmithChart::nudge(Complex direction)
{
    const WaveField* field = m_workspace.results.liveField();
    if (!field || m_ports.empty() || m_ports.front() >= field->ports())
        return;
    const Handle handle{field->matrix()[m_ports.front() * (field->ports() + 1)], {}, m_ports.front()};
    if (const std::unique_ptr<Steering> steering = steeringOf(handle)) {
        steering->moveTo(steering->point() + 0.02 * direction / m_zoom);
        m_workspace.document.edit(
            Tr::tr("Drag on the Smith Chart"), [&](Diagram& diagram) { steering->write(diagram); }, "smith point");
    }
}

void SmithChart::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, Complex> arrows{
        {Qt::Key_Right, 1}, {Qt::Key_Left, -1}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    const int key = event->key();
    const auto arrow = arrows.find(key);
    if (key == Qt::Key_Escape && m_drag == Drag::Values) {
        m_drag = Drag::None;
        m_workspace.document.rollBack();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal) {
        lookAt(m_middle, std::min(m_zoom * 2, 32.0));
    } else if (key == Qt::Key_Minus && m_zoom > 2) {
        lookAt(m_middle, m_zoom / 2);
    } else if (key == Qt::Key_Minus || key == Qt::Key_Home) {
        lookAt(0, 1);
    } else if (arrow == arrows.end() || m_drag != Drag::None || m_workspace.display->presenting) {
        QWidget::keyPressEvent(event);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        lookAt(m_middle + 0.2 * arrow->second / m_zoom, m_zoom);
    } else {
        nudge(arrow->second);
    }
}

} // namespace scatterflow
