// A piece of typeset mathematics: runs of text and strokes around a baseline, and the ways to put pieces together.
#pragma once

#include "core/symbolic/formula.h"
#include "ui/figures/typeset/fonts.h"

#include <QPainterPath>

#include <vector>

namespace scatterflow {

[[nodiscard]] double widthOf(const QString& text, const QFont& font);

/// The height of text that is wrapped to a width.
[[nodiscard]] double heightOf(const QString& text, const QFont& font, double width);
void drawParagraph(QPainter& painter, const QRectF& area, const QString& text, const QFont& font, const QColor& colour);

class MathBox {
public:
    MathBox() = default;
    MathBox(const QString& text, const QFont& font);

    /// Row by row, in square brackets.
    [[nodiscard]] static MathBox grid(const std::vector<MathBox>& cells, std::size_t columns, double size);

    [[nodiscard]] double width() const { return m_width; }
    [[nodiscard]] double ascent() const { return m_ascent; }
    [[nodiscard]] double descent() const { return m_descent; }
    [[nodiscard]] QSizeF size() const { return {m_width, m_ascent + m_descent}; }

    MathBox& operator<<(const MathBox& next);
    MathBox& pad(double width);

    [[nodiscard]] MathBox withScripts(const MathBox& below, const MathBox& above, double size) const;
    [[nodiscard]] MathBox inBrackets(double size) const;
    [[nodiscard]] MathBox betweenBars(double size) const;
    [[nodiscard]] MathBox underRoot(double size) const;
    [[nodiscard]] MathBox over(const MathBox& denominator, double size) const;
    [[nodiscard]] MathBox underlined(double size) const;
    /// The same box, which is written as this formula, or as `left` = that, where a drawing becomes LaTeX.
    [[nodiscard]] MathBox standingFor(const Formula& formula, std::optional<Formula> left = {}) &&;
    /// Two centred lines.
    [[nodiscard]] MathBox above(const MathBox& lower) const;

    void draw(QPainter& painter, QPointF baseline, const QColor& colour) const;
    /// From the middle of its baseline.
    void drawMiddle(QPainter& painter, QPointF baseline, const QColor& colour) const;
    void drawCentred(QPainter& painter, QPointF centre, const QColor& colour) const;

private:
    struct Run {
        QPointF at;
        QString text;
        QFont font;
    };

    void place(const MathBox& other, QPointF at);
    /// Returns false unless the painter records.
    bool record(const QPainter& painter, QPointF baseline, const QColor& colour, bool centred) const;

    double m_width = 0;
    double m_ascent = 0;
    double m_descent = 0;
    std::vector<Run> m_runs;
    QPainterPath m_strokes;
    double m_strokeWidth = 0;
    std::optional<Formula> m_formula;
    std::optional<Formula> m_left;
};

} // namespace scatterflow
