#include "ui/canvas/board_view.h"

#include "core/blocks/registry.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QMouseEvent>
#include <QPainterPath>
#include <QToolTip>

namespace scatterflow {
namespace {

/// At a zoom of 1.
constexpr double boardPixelsPerMetre = 100e3;

} // namespace

BoardView::BoardView(Workspace& workspace) : m_workspace(workspace), m_document(workspace.document)
{
    setAccessibleName(Tr::tr("Board"));
    setFocusPolicy(Qt::StrongFocus);
    connect(&m_document, &Document::changed, this, &BoardView::follow);
    connect(&m_document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace.display, &DisplayOptions::changed, this, qOverload<>(&QWidget::update));
}

void BoardView::follow(Changes changes)
{
    if (!isVisible() || !changes.testFlag(Change::Values))
        return;
    if (changes.testFlag(Change::Opened)) {
        m_board = {};
        m_followsSize = true;
    }
    const Result<Board> found = boardOf(m_document.study());
    m_isStale = !found;
    if (found)
        m_board = *found;
    // Under a slider the scale stays, so that the change can be seen.
    const bool sticksOut = !QRectF(rect()).contains(boundsOf(m_board, style()).translated(m_view.origin));
    if (m_followsSize && (changes.testFlag(Change::Structure) || sticksOut))
        fit();
    update();
}

BoardStyle BoardView::style() const
{
    BoardStyle style{theme(), boardPixelsPerMetre * m_view.zoom, m_workspace.display->presenting ? 18.0 : 12.0};
    const std::vector<Block>& blocks = m_document.diagram().blocks;
    for (std::size_t index = 0; index < blocks.size() && !m_isStale; ++index) {
        if (m_document.selection().blocks.contains(blocks[index].id))
            style.selected.insert(index);
    }
    return style;
}

QRectF BoardView::room() const
{
    return QRectF(rect()).adjusted(24, 28, -24, -2.8 * style().type);
}

void BoardView::fit()
{
    m_view.fit(boundsOf(m_board, {theme(), boardPixelsPerMetre}), room(), Viewport::leastZoom, 1);
    m_followsSize = true;
    update();
}

void BoardView::zoomBy(double factor)
{
    m_view.zoomBy(factor, rect().center());
    m_followsSize = false;
    update();
}

const BoardPart* BoardView::partAt(QPointF point) const
{
    const BoardStyle shown = style();
    const BoardPart* nearest = nullptr;
    double smallest = std::numeric_limits<double>::infinity();
    // A small part that lies on a large one is the one that is meant.
    for (const BoardPart& part : m_board.parts) {
        const QPainterPath area = areaOf(part, shown).translated(m_view.origin);
        const double size = area.boundingRect().width() * area.boundingRect().height();
        if (!m_isStale && size < smallest && area.intersects(QRectF(point - QPointF(2, 2), QSizeF(4, 4))))
            std::tie(nearest, smallest) = std::pair(&part, size);
    }
    return nearest;
}

QStringList BoardView::remarks() const
{
    constexpr qsizetype most = 3;
    if (m_isStale)
        return {Tr::tr("The board follows again once the diagram has no error.")};
    QStringList lines;
    for (const BoardFault& fault : m_board.faults)
        lines << fault.problem.text();
    if (lines.size() > most)
        lines = lines.first(most - 1) << Tr::tr("and %1 more").arg(lines.size() - most + 1);
    return lines;
}

bool BoardView::event(QEvent* event)
{
    if (event->type() == QEvent::Show)
        follow(Change::Values | Change::Structure);
    if (event->type() == QEvent::Resize && m_followsSize)
        fit();
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto& help = static_cast<QHelpEvent&>(*event);
    QStringList lines;
    if (const BoardPart* part = partAt(help.pos())) {
        const BlockType* type = typeOf(m_document.diagram().blocks[part->owner]);
        lines << part->path + ": " + (type ? type->title : QString());
        const std::vector<Copper::End>& ends = part->copper.ends;
        if (part->kind == BoardPart::Kind::Printed && !part->isJoint && ends.size() > 1)
            lines << formatEngineering(std::abs(ends[1].at - ends[0].at), "m") + " × " +
                         formatEngineering(ends[0].width, "m");
    }
    QToolTip::showText(help.globalPos(), asToolTip(lines.join(u'\n')), this);
    return true;
}

void BoardView::paintEvent(QPaintEvent* /*event*/)
{
    const BoardStyle shown = style();
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    painter.setRenderHint(QPainter::Antialiasing);
    if (!m_board.parts.empty()) {
        painter.save();
        painter.setOpacity(m_isStale ? 0.35 : 1);
        painter.translate(m_view.origin);
        drawBoard(painter, m_board, shown);
        painter.restore();
        drawBoardScale(painter, m_board, shown, {16, height() - shown.type}, 140);
    }
    painter.setPen(m_isStale ? theme().faint : theme().error);
    painter.drawText(rect().adjusted(12, 6, -12, 0), Qt::TextWordWrap, remarks().join(u'\n'));
}

void BoardView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::RightButton)
        m_pressedAt = event->position();
}

void BoardView::mouseMoveEvent(QMouseEvent* event)
{
    constexpr double leastDrag = 4;
    if (m_pressedAt && !m_panGrip && (event->position() - *m_pressedAt).manhattanLength() > leastDrag)
        m_panGrip = *m_pressedAt - m_view.origin;
    if (!m_panGrip)
        return;
    m_view.origin = event->position() - *m_panGrip;
    m_followsSize = false;
    update();
}

void BoardView::mouseReleaseEvent(QMouseEvent* event)
{
    const bool isClick = m_pressedAt && !m_panGrip && event->button() == Qt::LeftButton;
    m_pressedAt.reset();
    m_panGrip.reset();
    if (!isClick)
        return;
    const bool extends = event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    Selection selection = extends ? m_document.selection() : Selection();
    if (const BoardPart* part = partAt(event->position())) {
        const QString& id = m_document.diagram().blocks[part->owner].id;
        if (selection.blocks.erase(id) == 0)
            selection.blocks.insert(id);
    }
    m_document.select(selection);
}

void BoardView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (partAt(event->position()))
        emit editRequested();
    else
        fit();
}

void BoardView::wheelEvent(QWheelEvent* event)
{
    m_view.follow(*event);
    m_followsSize = false;
    update();
}

void BoardView::keyPressEvent(QKeyEvent* event)
{
    const int way = static_cast<int>(event->key() == Qt::Key_Right) - static_cast<int>(event->key() == Qt::Key_Left);
    if (way != 0 && !m_isStale && !m_board.parts.empty()) {
        // The arrow keys go from part to part.
        const std::vector<Block>& blocks = m_document.diagram().blocks;
        std::vector<QString> ids;
        for (const BoardPart& part : m_board.parts) {
            if (std::ranges::count(ids, blocks[part.owner].id) == 0)
                ids.push_back(blocks[part.owner].id);
        }
        const auto present = std::ranges::find(ids, m_document.selection().onlyBlock().value_or(QString()));
        const auto next = present == ids.end() ? 0 : (present - ids.begin() + way + std::ssize(ids)) % std::ssize(ids);
        m_document.select({{ids[static_cast<std::size_t>(next)]}});
    } else if (event->key() == Qt::Key_Escape && !m_document.selection().isEmpty()) {
        m_document.select({});
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace scatterflow
