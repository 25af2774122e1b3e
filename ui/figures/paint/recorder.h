// A paint device that keeps what is drawn on it as a list, so that a drawing can be measured, or written as LaTeX.
//
// Code that draws a label, a node or a circuit part asks for the recorder, and tells it the thing instead of its
// strokes.
#pragma once

#include <QPaintDevice>
#include <QPainter>
#include <QPainterPath>

#include <memory>
#include <optional>
#include <variant>
#include <vector>

namespace scatterflow {

class Recorder : public QPaintDevice {
public:
    struct Arrow {
        int segment = 0;  ///< The index of the path's element that begins it
        double share = 0; ///< The parameter along that segment
    };

    struct Shape {
        QPainterPath path;
        QPen pen;
        QBrush brush;
        std::optional<Arrow> arrow{};
    };

    struct Dot {
        QPointF at;
        double radius = 0;
        QColor colour;
    };

    struct Label {
        enum class Anchor { BaseLeft, BaseMiddle, TopLeft };

        QString latex;
        QPointF at;
        Anchor anchor = Anchor::BaseLeft;
        QFont font;
        QColor colour;
        double wrapWidth = 0;
        double degrees = 0; ///< Clockwise
        QRectF area{};      ///< Set by add()
    };

    /// A bipole by its name in circuitikz, or "ground".
    struct Part {
        QString kind;
        QPointF from;
        QPointF to;
    };

    using Item = std::variant<Shape, Dot, Label, Part>;

    Recorder();
    ~Recorder() override;
    Q_DISABLE_COPY_MOVE(Recorder)

    /// Null if the painter draws on anything else.
    [[nodiscard]] static Recorder* of(const QPainter& painter) { return dynamic_cast<Recorder*>(painter.device()); }

    // These take places in the painter's coordinates.
    void add(const QPainter& painter, Dot dot);
    void add(const QPainter& painter, Label label, const QRectF& area);
    void add(const QPainter& painter, Part part, const QRectF& area);
    /// Puts an arrow head on the line that was drawn last.
    void addArrow(const QPainter& painter, QPointF centre, double size);

    [[nodiscard]] const std::vector<Item>& items() const { return m_items; }
    /// Of all that has left a mark.
    [[nodiscard]] QRectF bounds() const { return m_bounds; }

    [[nodiscard]] QPaintEngine* paintEngine() const override;

protected:
    [[nodiscard]] int metric(PaintDeviceMetric which) const override;

private:
    class Engine;

    std::unique_ptr<Engine> m_engine;
    std::vector<Item> m_items;
    QRectF m_bounds;
};

} // namespace scatterflow
