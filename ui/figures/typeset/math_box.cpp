#include "ui/figures/typeset/math_box.h"

#include "core/symbolic/formula_text.h"
#include "core/symbolic/latex_text.h"
#include "ui/figures/paint/recorder.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>

namespace scatterflow {
namespace {

/// The height of a fraction bar and of a minus sign, in em.
constexpr double axis = 0.26;

constexpr int wrapping = Qt::TextWordWrap | Qt::TextDontClip | Qt::AlignLeft | Qt::AlignTop;

double strokeFor(double size)
{
    return std::max(0.9, size / 17);
}

} // namespace

double widthOf(const QString& text, const QFont& font)
{
    // Measuring shapes the text, and a diagram repeats the same few labels in every frame.
    thread_local QHash<std::pair<QString, std::size_t>, double> widths;
    if (widths.size() > 20'000)
        widths.clear();
    double& width = widths[{text, qHash(font)}];
    if (width == 0)
        width = QFontMetricsF(font).horizontalAdvance(text);
    return width;
}

double heightOf(const QString& text, const QFont& font, double width)
{
    return QFontMetricsF(font).boundingRect(QRectF(0, 0, width, 0), wrapping, text.isEmpty() ? " " : text).height();
}

void drawParagraph(QPainter& painter, const QRectF& area, const QString& text, const QFont& font, const QColor& colour)
{
    if (text.isEmpty())
        return;
    if (Recorder* recorder = Recorder::of(painter)) {
        recorder->add(
            painter,
            {latexParagraph(text), area.topLeft(), Recorder::Label::Anchor::TopLeft, font, colour, area.width()},
            QFontMetricsF(font).boundingRect(area, wrapping, text));
        return;
    }
    painter.setPen(colour);
    painter.setFont(font);
    painter.drawText(area, wrapping, text);
}

MathBox::MathBox(const QString& text, const QFont& font)
{
    if (text.isEmpty())
        return;
    // A font's own ascent leaves room for accents, which would push fractions apart.
    m_width = widthOf(text, font) + (font.italic() ? 0.04 * font.pixelSize() : 0);
    m_ascent = 0.74 * font.pixelSize();
    m_descent = 0.22 * font.pixelSize();
    m_runs.push_back({{}, text, font});
}

void MathBox::place(const MathBox& other, QPointF at)
{
    if (other.m_width == 0)
        return;
    m_formula.reset();
    for (const Run& run : other.m_runs)
        m_runs.push_back({run.at + at, run.text, run.font});
    m_strokes.addPath(other.m_strokes.translated(at));
    m_strokeWidth = std::max(m_strokeWidth, other.m_strokeWidth);
    m_width = std::max(m_width, at.x() + other.m_width);
    m_ascent = std::max(m_ascent, other.m_ascent - at.y());
    m_descent = std::max(m_descent, other.m_descent + at.y());
}

MathBox& MathBox::operator<<(const MathBox& next)
{
    place(next, {m_width, 0});
    return *this;
}

MathBox& MathBox::pad(double width)
{
    m_width += width;
    return *this;
}

MathBox MathBox::withScripts(const MathBox& below, const MathBox& above, double size) const
{
    MathBox box = *this;
    box.place(below, {m_width, (above.m_width > 0 ? 0.27 : 0.2) * size});
    box.place(above,
              {m_width + 0.04 * size, -std::max({0.42 * size, m_ascent - 0.4 * size, above.m_descent + 0.2 * size})});
    return box;
}

MathBox MathBox::inBrackets(double size) const
{
    MathBox box;
    if (m_ascent + m_descent < 1.5 * size)
        return box << MathBox("(", mathFont(size)) << *this << MathBox(")", mathFont(size));
    const double bow = 0.42 * size;
    box.place(*this, {bow + 0.05 * size, 0});
    box.pad(bow + 0.05 * size);
    for (const auto& [tip, belly] :
         {std::pair(bow, -0.1 * size), std::pair(box.m_width - bow, box.m_width + 0.1 * size)}) {
        box.m_strokes.moveTo(tip, -m_ascent);
        box.m_strokes.quadTo(belly, (m_descent - m_ascent) / 2, tip, m_descent);
    }
    box.m_strokeWidth = std::max(box.m_strokeWidth, strokeFor(size));
    return box;
}

MathBox MathBox::betweenBars(double size) const
{
    MathBox box;
    box.place(*this, {0.25 * size, 0});
    box.pad(0.25 * size);
    for (const double x : {0.12 * size, box.m_width - 0.12 * size}) {
        box.m_strokes.moveTo(x, -m_ascent);
        box.m_strokes.lineTo(x, m_descent);
    }
    box.m_strokeWidth = std::max(box.m_strokeWidth, strokeFor(size));
    return box;
}

MathBox MathBox::grid(const std::vector<MathBox>& cells, std::size_t columns, double size)
{
    QSizeF cell(0, 0);
    for (const MathBox& each : cells)
        cell = cell.expandedTo({each.m_width + 0.7 * size,
                                2 * std::max(each.m_ascent - axis * size, each.m_descent + axis * size) + 0.2 * size});
    const QRectF area(0.1 * size, -axis * size - cell.height() * static_cast<double>(columns) / 2,
                      cell.width() * static_cast<double>(columns) + 0.2 * size,
                      cell.height() * static_cast<double>(columns));
    MathBox box;
    for (std::size_t index = 0; index < cells.size(); ++index) {
        const auto [row, column] = std::div(static_cast<int>(index), static_cast<int>(columns));
        box.place(cells[index],
                  area.topLeft() + QPointF(0.1 * size + (column + 0.5) * cell.width() - cells[index].m_width / 2,
                                           (row + 0.5) * cell.height() + axis * size));
    }
    for (const auto& [x, inwards] : {std::pair(area.left(), 0.25 * size), std::pair(area.right(), -0.25 * size)})
        box.m_strokes.addPolygon(QList<QPointF>{
            {x + inwards, area.top()}, {x, area.top()}, {x, area.bottom()}, {x + inwards, area.bottom()}});
    box.m_width = area.right() + 0.1 * size;
    box.m_ascent = -area.top();
    box.m_descent = area.bottom();
    box.m_strokeWidth = std::max(box.m_strokeWidth, strokeFor(size));
    return box;
}

MathBox MathBox::underRoot(double size) const
{
    MathBox box;
    box.place(*this, {0.7 * size, 0});
    box.pad(0.1 * size);
    const double top = -m_ascent - 0.12 * size;
    box.m_strokes.addPolygon(QList<QPointF>{{0.06 * size, m_descent - 0.42 * size},
                                            {0.17 * size, m_descent - 0.5 * size},
                                            {0.36 * size, m_descent},
                                            {0.62 * size, top},
                                            {box.m_width, top}});
    box.m_ascent = -top + 0.06 * size;
    box.m_strokeWidth = std::max(box.m_strokeWidth, strokeFor(size));
    return box;
}

MathBox MathBox::over(const MathBox& denominator, double size) const
{
    const double width = std::max(m_width, denominator.m_width) + 0.4 * size;
    const double bar = -axis * size;
    const double gap = 0.13 * size;
    MathBox box;
    box.place(*this, {(width - m_width) / 2, bar - gap - m_descent});
    box.place(denominator, {(width - denominator.m_width) / 2, bar + gap + denominator.m_ascent});
    box.m_width = width;
    box.m_strokes.moveTo(0.1 * size, bar);
    box.m_strokes.lineTo(width - 0.1 * size, bar);
    box.m_strokeWidth = std::max(box.m_strokeWidth, strokeFor(size));
    return box;
}

MathBox MathBox::underlined(double size) const
{
    MathBox box = *this;
    const double depth = (QStringView(u"gγφ").contains(m_runs.front().text) ? 0.3 : 0.12) * size;
    box.m_strokes.moveTo(0.03 * size, depth);
    box.m_strokes.lineTo(m_width - 0.1 * size, depth);
    box.m_strokeWidth = std::max(box.m_strokeWidth, 0.8 * strokeFor(size));
    return box;
}

MathBox MathBox::standingFor(const Formula& formula, std::optional<Formula> left) &&
{
    m_left = std::move(left);
    m_formula = formula;
    return std::move(*this);
}

MathBox MathBox::above(const MathBox& lower) const
{
    const double width = std::max(m_width, lower.m_width);
    MathBox box;
    box.place(*this, {(width - m_width) / 2, 0});
    box.place(lower, {(width - lower.m_width) / 2, m_descent + 1.25 * lower.m_ascent});
    return box;
}

bool MathBox::record(const QPainter& painter, QPointF baseline, const QColor& colour, bool centred) const
{
    Recorder* recorder = Recorder::of(painter);
    if (!recorder || m_runs.empty())
        return recorder != nullptr;
    const QRectF area(baseline - QPointF(0, m_ascent), size());
    const auto add = [&](const QString& latex, const Run& first) {
        recorder->add(painter,
                      {latex, baseline + QPointF(centred ? m_width / 2 : 0, m_formula ? 0 : first.at.y()),
                       centred ? Recorder::Label::Anchor::BaseMiddle : Recorder::Label::Anchor::BaseLeft, first.font,
                       colour},
                      area);
    };
    const QString left = m_formula && m_left ? print(*m_left, Dialect::Latex) + " = " : QString();
    if (const QString latex = m_formula ? left + print(*m_formula, Dialect::Latex) : QString(); m_formula)
        add((latex.contains("\\frac") ? "$\\displaystyle " : "$") + latex + u'$', m_runs.front());
    for (auto run = m_runs.begin(); run != m_runs.end() && !m_formula;) {
        const Run& first = *run;
        QString line;
        for (; run != m_runs.end() && run->at.y() == first.at.y(); ++run)
            line += run->text;
        add(latexText(line), first);
    }
    return true;
}

void MathBox::draw(QPainter& painter, QPointF baseline, const QColor& colour) const
{
    if (record(painter, baseline, colour, false))
        return;
    painter.setPen(colour);
    for (const Run& run : m_runs) {
        painter.setFont(run.font);
        painter.drawText(baseline + run.at, run.text);
    }
    if (!m_strokes.isEmpty())
        painter.strokePath(m_strokes.translated(baseline),
                           QPen(colour, m_strokeWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void MathBox::drawMiddle(QPainter& painter, QPointF baseline, const QColor& colour) const
{
    baseline.rx() -= m_width / 2;
    if (!record(painter, baseline, colour, true))
        draw(painter, baseline, colour);
}

void MathBox::drawCentred(QPainter& painter, QPointF centre, const QColor& colour) const
{
    drawMiddle(painter, centre + QPointF(0, (m_ascent - m_descent) / 2), colour);
}

} // namespace scatterflow
