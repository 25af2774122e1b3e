// Which part of the scene a widget shows, and how large.
#pragma once

#include <QRectF>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace scatterflow {

struct Viewport {
    static constexpr double leastZoom = 0.002;

    double zoom = 1;
    QPointF origin; ///< Where the scene's (0, 0) lies in the widget

    [[nodiscard]] QPointF toScene(QPointF widget) const { return (widget - origin) / zoom; }
    [[nodiscard]] QPointF toWidget(QPointF scene) const { return origin + zoom * scene; }
    [[nodiscard]] QRectF toScene(const QRectF& widget) const
    {
        return {toScene(widget.topLeft()), toScene(widget.bottomRight())};
    }

    /// The point under `anchor` stays where it is.
    void zoomBy(double factor, QPointF anchor)
    {
        const QPointF held = toScene(anchor);
        zoom = std::clamp(zoom * factor, leastZoom, 6.0);
        origin = anchor - zoom * held;
    }

    /// A touchpad scrolls, and a wheel zooms.
    void follow(const QWheelEvent& event)
    {
        if (event.phase() != Qt::NoScrollPhase && !event.modifiers().testFlag(Qt::ControlModifier))
            origin += event.pixelDelta();
        else if (event.modifiers().testFlag(Qt::ShiftModifier) || event.angleDelta().y() == 0)
            origin.rx() += event.angleDelta().x() + event.angleDelta().y();
        else
            zoomBy(std::pow(1.2, event.angleDelta().y() / 120.0), event.position());
    }

    /// Moves as little as it must. Returns false if that part of the scene is too large at this zoom.
    bool panToShow(const QRectF& scene, const QRectF& widget)
    {
        const QPointF least = widget.topLeft() - zoom * scene.topLeft();
        const QPointF most = widget.bottomRight() - zoom * scene.bottomRight();
        if (least.x() > most.x() || least.y() > most.y())
            return false;
        origin = {std::clamp(origin.x(), least.x(), most.x()), std::clamp(origin.y(), least.y(), most.y())};
        return true;
    }

    /// What does not fit at the smallest zoom is shown from its top left corner.
    void fit(const QRectF& scene, const QRectF& widget, double smallest, double largest)
    {
        zoom = scene.isEmpty() ? 1
                               : std::clamp(std::min(widget.width() / scene.width(), widget.height() / scene.height()),
                                            smallest, largest);
        const QPointF centred = widget.center() - zoom * scene.center();
        const QPointF cornered = widget.topLeft() - zoom * scene.topLeft();
        origin = {std::max(centred.x(), cornered.x()), std::max(centred.y(), cornered.y())};
    }
};

} // namespace scatterflow
