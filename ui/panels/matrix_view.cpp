#include "ui/panels/matrix_view.h"

#include "core/tr.h"
#include "ui/figures/typeset/typeset.h"
#include "ui/look/theme.h"

#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>

namespace scatterflow {
namespace {

constexpr double margin = 12;

} // namespace

MatrixView::MatrixView()
{
    setAccessibleName(Tr::tr("Matrix"));
    setFrameShape(QFrame::NoFrame);
    setMinimumHeight(70);
    horizontalScrollBar()->setSingleStep(20);
    verticalScrollBar()->setSingleStep(20);
}

void MatrixView::showMatrix(std::vector<MatrixCell> cells, const QString& message, bool stale)
{
    m_cells = std::move(cells);
    m_message = message;
    m_stale = stale;
    m_size = qRound(std::sqrt(static_cast<double>(m_cells.size())));
    QStringList spoken;
    for (std::size_t i = 0; i < std::min<std::size_t>(m_cells.size(), 16); ++i)
        spoken << m_cells[i].letter + m_cells[i].subscript + " = " + m_cells[i].value;
    setAccessibleDescription(spoken.isEmpty() ? message : spoken.join("; "));
    arrange();
}

// The type is as large as fits. Sizes go by the number of characters, so that they hold still while values change.
void MatrixView::arrange()
{
    qsizetype longest = 0;
    for (const MatrixCell& cell : m_cells)
        longest = std::max(longest, cell.value.size());
    const QSizeF room = (QSizeF(size()) - QSizeF(2 * margin + 4, margin)) / std::max(1, m_size);
    const auto typeFor = [&](QSizeF cell) {
        return std::min(room.width() / cell.width(), room.height() / cell.height());
    };
    const auto characters = static_cast<double>(std::max<qsizetype>(longest, 15));
    const QSizeF wide(0.47 * characters + 0.9, 2.75);
    const QSizeF narrow(0.47 * (characters - 6) + 0.6, 3.8);
    m_twoLines = typeFor(wide) < 13 && typeFor(narrow) > typeFor(wide);
    const QSizeF perType = m_twoLines ? narrow : wide;
    m_type = std::floor(std::clamp(typeFor(perType), 11.0, std::max(1.35 * fontMetrics().height(), height() / 17.0)));
    m_cellSize = perType * m_type;
    const QSize excess = (m_cellSize * m_size + QSizeF(2 * margin, margin)).toSize() - viewport()->size();
    horizontalScrollBar()->setRange(0, std::max(0, excess.width()));
    verticalScrollBar()->setRange(0, std::max(0, excess.height()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

void MatrixView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF view = viewport()->rect();
    if (m_cells.empty()) {
        painter.setPen(theme().faint);
        painter.drawText(view.adjusted(margin, 0, -margin, 0), Qt::AlignCenter | Qt::TextWordWrap, m_message);
        return;
    }
    QRectF whole(QPointF(), m_cellSize * m_size);
    whole.moveCenter(view.center());
    whole.moveTopLeft({std::max(whole.left(), margin) - horizontalScrollBar()->value(),
                       std::max(whole.top(), margin / 2) - verticalScrollBar()->value()});
    const QColor ink = m_stale ? withAlpha(theme().faint, 0.5) : theme().ink;
    painter.setPen(QPen(ink, m_type / 13));
    for (const auto& [x, inwards] : {std::pair(whole.left() - 4, 7.0), std::pair(whole.right() + 4, -7.0)})
        painter.drawPolyline(QPolygonF(
            {{x + inwards, whole.top()}, {x, whole.top()}, {x, whole.bottom()}, {x + inwards, whole.bottom()}}));
    for (std::size_t index = 0; index < m_cells.size(); ++index) {
        const auto [row, column] = std::div(static_cast<int>(index), m_size);
        const QRectF area(whole.topLeft() + QPointF(column * m_cellSize.width(), row * m_cellSize.height()),
                          m_cellSize);
        if (!area.intersects(view))
            continue;
        const MatrixCell& cell = m_cells[index];
        const QColor colour = theme().colourOf(static_cast<std::size_t>(row), static_cast<std::size_t>(column));
        const QPointF top = area.center() - QPointF(0, (m_twoLines ? 1.15 : 0.62) * m_type);
        typeset(Name{{}, cell.letter, cell.subscript}, m_type).drawCentred(painter, top, m_stale ? ink : colour);
        // The second line starts with the angle, or with the imaginary part.
        static const QRegularExpression secondPart(" (?=∠|[+−] j)");
        QPointF at = top + QPointF(0, 1.22 * m_type);
        for (const QString& line : m_twoLines ? cell.value.split(secondPart) : QStringList(cell.value)) {
            MathBox(line, mathFont(m_type)).drawCentred(painter, at, ink);
            at.ry() += 1.08 * m_type;
        }
    }
}

} // namespace scatterflow
