#include "ui/typeset/math_box.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>

namespace scatterflow {
namespace {

/// The height of a fraction bar and of a minus sign, in em.
constexpr double axis = 0.26;

QFont sized(QFont font, double size)
{
    font.setPixelSize(std::max(1, qRound(size)));
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double strokeFor(double size)
{
    return std::max(0.9, size / 17);
}

} // namespace

QFont mathFont(double size, bool italic)
{
    static const QFont serif(
        QStringList{"STIXGeneral", "STIX Two Text", "Times New Roman", "Liberation Serif", "DejaVu Serif"});
    QFont font = sized(serif, size);
    font.setItalic(italic);
    return font;
}

QFont labelFont(double size, bool bold)
{
    QFont font = sized(QFont(), size);
    font.setBold(bold);
    return font;
}

double widthOf(const QString& text, const QFont& font)
{
    // Measuring shapes the text, and a diagram repeats the same few labels in every frame.
    static QHash<std::pair<QString, std::size_t>, double> widths;
    if (widths.size() > 20'000)
        widths.clear();
    double& width = widths[{text, qHash(font)}];
    if (width == 0)
        width = QFontMetricsF(font).horizontalAdvance(text);
    return width;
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

MathBox MathBox::above(const MathBox& lower) const
{
    const double width = std::max(m_width, lower.m_width);
    MathBox box;
    box.place(*this, {(width - m_width) / 2, 0});
    box.place(lower, {(width - lower.m_width) / 2, m_descent + 1.25 * lower.m_ascent});
    return box;
}

void MathBox::draw(QPainter& painter, QPointF baseline, const QColor& colour) const
{
    painter.setPen(colour);
    for (const Run& run : m_runs) {
        painter.setFont(run.font);
        painter.drawText(baseline + run.at, run.text);
    }
    if (!m_strokes.isEmpty())
        painter.strokePath(m_strokes.translated(baseline),
                           QPen(colour, m_strokeWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void MathBox::drawCentred(QPainter& painter, QPointF centre, const QColor& colour) const
{
    draw(painter, centre + QPointF(-m_width / 2, (m_ascent - m_descent) / 2), colour);
}

} // namespace scatterflow
