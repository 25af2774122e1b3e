// A scrolling page of text and typeset equations.
#pragma once

#include "ui/figures/typeset/math_box.h"
#include "ui/lesson/pages.h"

#include <QAbstractScrollArea>

#include <span>

namespace scatterflow {

class PageView : public QAbstractScrollArea {
    Q_OBJECT

public:
    PageView();

    void showLines(PageLines lines);
    [[nodiscard]] const PageLines& lines() const { return m_lines; }
    /// In the viewport.
    [[nodiscard]] QRectF areaOf(std::size_t line) const;

signals:
    void pointedAt(const std::vector<std::size_t>& branches);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* /*event*/) override { point(std::nullopt); }

private:
    struct Row {
        QRectF area;
        std::vector<MathBox> boxes;
    };

    void arrange();
    bool joinLine(Row& row, std::span<Row> line) const;
    [[nodiscard]] std::vector<MathBox> typesetLine(const PageLine& line, double width) const;
    [[nodiscard]] QFont fontFor(const PageLine& line) const;
    void point(std::optional<std::size_t> line);

    PageLines m_lines;
    std::vector<Row> m_rows;
    std::optional<std::size_t> m_pointed;
};

} // namespace scatterflow
