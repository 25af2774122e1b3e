// Shares the window out among the panels: by what each needs, as a person has dragged it, or all to one.
#pragma once

#include <QSplitter>

namespace scatterflow {

class PanelLayout : public QSplitter {
public:
    struct Panels {
        QWidget* palette;
        QWidget* inspector;
        QWidget* canvas;
        QWidget* matrix;
        QWidget* results;
    };

    /// What the panels hold at present. Each such case remembers its own sizes.
    struct Needs {
        enum class Shape { Flat, Tall, Square };

        Shape results = Shape::Flat;
        std::size_t ports = 2;
        bool presenting = false;

        bool operator==(const Needs&) const = default;
    };

    explicit PanelLayout(const Panels& panels);

    void follow(Needs needs);
    /// Forgets what has been dragged.
    void reset();
    void setMatrixShown(bool shown);

    /// Gives all the room to the panel that holds the widget. If one has it already, all come back.
    void toggleMaximised(QWidget* within);
    [[nodiscard]] bool isMaximised() const { return m_maximised != nullptr; }
    void restore();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QString settingFor(const QSplitter& splitter) const;
    void shareOut();

    Panels m_panels;
    QSplitter* m_side;
    QSplitter* m_rows;
    QSplitter* m_bottom;
    Needs m_needs;
    bool m_showsMatrix = true;
    QWidget* m_maximised = nullptr;
};

} // namespace scatterflow
