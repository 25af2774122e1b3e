#include "ui/lesson/page_view.h"

#include "core/symbolic/formula_text.h"
#include "core/tr.h"
#include "ui/figures/typeset/typeset.h"
#include "ui/look/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace scatterflow {
namespace {

constexpr double margin = 12;
constexpr double leading = 5;

bool isEquation(const PageLine& line)
{
    return line.kind == PageLine::Kind::Equation || line.kind == PageLine::Kind::Result;
}

} // namespace

PageView::PageView()
{
    setAccessibleName(Tr::tr("Derivation page"));
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setMouseTracking(true);
    horizontalScrollBar()->setSingleStep(24);
    verticalScrollBar()->setSingleStep(24);
}

void PageView::showLines(PageLines lines)
{
    m_lines = std::move(lines);
    m_pointed.reset();
    QStringList spoken;
    for (std::size_t i = 0; i < std::min<std::size_t>(m_lines.size(), 12); ++i) {
        const PageLine& line = m_lines[i];
        spoken << (isEquation(line) ? print(line.equation.left, Dialect::Reading) + " = " +
                                          print(line.equation.right, Dialect::Reading) + u' '
                                    : QString()) +
                      line.text;
    }
    setAccessibleDescription(spoken.join(u'\n'));
    arrange();
}

QFont PageView::fontFor(const PageLine& line) const
{
    QFont type = font();
    type.setBold(line.kind == PageLine::Kind::Heading);
    return type;
}

std::vector<MathBox> PageView::typesetLine(const PageLine& line, double width) const
{
    const double usual = fontMetrics().height() * (line.kind == PageLine::Kind::Result ? 1.7 : 1.4);
    const auto widest = [](const std::vector<MathBox>& boxes) {
        return std::ranges::max(boxes, {}, &MathBox::width).width();
    };
    std::vector<MathBox> boxes = typesetEquation(line.equation.left, line.equation.right, usual, width);
    // A fraction cannot be broken, so it shrinks a little before the page has to scroll sideways.
    const double size =
        std::max(0.9 * fontMetrics().height(), std::floor(usual * std::min(1.0, width / widest(boxes))));
    if (size < usual)
        boxes = typesetEquation(line.equation.left, line.equation.right, size, width);
    const bool isValue = line.text.startsWith(u'=');
    const MathBox after =
        MathBox().pad(isValue ? 0.28 * size : 1.5 * size)
        << MathBox(line.text.simplified(), isValue ? mathFont(size) : labelFont(0.75 * fontMetrics().height()));
    if (!line.text.isEmpty() && boxes.back().width() + after.width() > width)
        boxes.push_back(MathBox().pad(typeset(line.equation.left, size).width()));
    boxes.back() << after;
    return boxes;
}

/// Moves `row` to the next free column of `line`, on one baseline with it, if it fits there.
bool PageView::joinLine(Row& row, std::span<Row> line) const
{
    if (line.empty())
        return false;
    const double column = 4.0 * fontMetrics().height();
    const double end = line.back().area.left() + line.back().boxes.front().width();
    const double left = margin + column * std::ceil((end - margin) / column + 0.5);
    if (left + row.boxes.front().width() > row.area.right())
        return false;
    const double baseline = line.back().area.top() + line.back().boxes.front().ascent();
    const double top = std::ranges::min(line, {}, [](const Row& each) { return each.area.top(); }).area.top();
    const double lowering = std::max(0.0, top + row.boxes.front().ascent() - baseline);
    for (Row& each : line)
        each.area.translate(0, lowering);
    row.area.setLeft(left);
    row.area.moveTop(baseline + lowering - row.boxes.front().ascent());
    return true;
}

void PageView::arrange()
{
    const double width = viewport()->width() - 2 * margin;
    double bottom = 4;
    double widest = 0;
    std::size_t sharing = 0; // How many bare equations the last line holds
    m_rows.clear();
    for (const PageLine& line : m_lines) {
        Row row{{margin, bottom + (line.kind == PageLine::Kind::Heading && !m_rows.empty() ? 8 : 0), width, 0}, {}};
        if (isEquation(line))
            row.boxes = typesetLine(line, width);
        else
            row.area.setHeight(
                QFontMetricsF(fontFor(line)).boundingRect(row.area, Qt::TextWordWrap, line.text).height() + 3);
        for (const MathBox& box : row.boxes) {
            row.area.adjust(0, 0, 0, box.size().height() + (line.kind == PageLine::Kind::Result ? 3 : 1.5) * leading);
            widest = std::max(widest, box.width());
        }
        // Bare equations share a line where they fit, so that a step can be seen whole.
        const bool bare = line.kind == PageLine::Kind::Equation && line.text.isEmpty() && line.branches.empty() &&
                          row.boxes.size() == 1;
        if (!bare || !joinLine(row, std::span(m_rows).last(sharing)))
            sharing = 0;
        m_rows.push_back(std::move(row));
        for (const Row& each : std::span(m_rows).last(sharing + 1))
            bottom = std::max(bottom, each.area.bottom());
        sharing += bare ? 1 : 0;
    }
    horizontalScrollBar()->setRange(0, std::max(0, qRound(widest - width)));
    verticalScrollBar()->setRange(0, std::max(0, qRound(bottom + 4) - viewport()->height()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

QRectF PageView::areaOf(std::size_t line) const
{
    return m_rows[line].area.translated(0, -verticalScrollBar()->value());
}

void PageView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        const QRectF area = areaOf(index);
        if (!area.intersects(viewport()->rect()))
            continue;
        if (index == m_pointed)
            painter.fillRect(area.adjusted(-margin, 0, margin, 0), withAlpha(theme().accent, 0.12));
        const PageLine& line = m_lines[index];
        if (!isEquation(line)) {
            painter.setFont(fontFor(line));
            painter.setPen(line.kind == PageLine::Kind::Heading ? theme().ink : theme().faint);
            painter.drawText(area, Qt::TextWordWrap, line.text);
        }
        const double gap = (line.kind == PageLine::Kind::Result ? 1.5 : 0.75) * leading;
        QPointF at = area.topLeft() - QPointF(horizontalScrollBar()->value(), 0);
        for (const MathBox& box : m_rows[index].boxes) {
            box.draw(painter, at + QPointF(0, gap + box.ascent()), theme().ink);
            at.ry() += box.size().height() + 2 * gap;
        }
    }
}

void PageView::point(std::optional<std::size_t> line)
{
    if (m_pointed == line)
        return;
    m_pointed = line;
    emit pointedAt(line ? m_lines[*line].branches : std::vector<std::size_t>());
    viewport()->update();
}

void PageView::mouseMoveEvent(QMouseEvent* event)
{
    std::optional<std::size_t> line;
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        if (!m_lines[index].branches.empty() && areaOf(index).contains(event->position()))
            line = index;
    }
    point(line);
}

} // namespace scatterflow
