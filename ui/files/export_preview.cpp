#include "ui/files/export_preview.h"

#include "core/tr.h"
#include "ui/figures/export/output.h"
#include "ui/look/controls.h"

#include <QAbstractScrollArea>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace scatterflow {

/// The pages below each other, as wide as the view; a lone figure fits into it whole.
class ExportPreview::Sheets : public QAbstractScrollArea {
public:
    Sheets()
    {
        setAccessibleName(Tr::tr("Preview"));
        viewport()->setBackgroundRole(QPalette::Mid);
        verticalScrollBar()->setSingleStep(40);
    }

    void present(Exhibit exhibit)
    {
        m_exhibit = std::move(exhibit);
        m_pages = sheetsOf(m_exhibit);
        setVerticalScrollBarPolicy(scrolls() ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
        arrange();
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(viewport());
        for (std::size_t page = 0; page < m_pages.size(); ++page) {
            const QSizeF size = m_scale * m_pages[page].size;
            const double top =
                scrolls() ? gap + static_cast<double>(page) * (size.height() + gap) - verticalScrollBar()->value()
                          : (viewport()->height() - size.height()) / 2;
            const QRectF paper(QPointF((viewport()->width() - size.width()) / 2, top), size);
            if (!paper.intersects(viewport()->rect()))
                continue;
            painter.fillRect(paper, Qt::white);
            painter.save();
            painter.translate(paper.topLeft());
            painter.scale(m_scale, m_scale);
            m_pages[page].draw(painter);
            painter.restore();
        }
    }

private:
    static constexpr double gap = 12;

    [[nodiscard]] bool scrolls() const { return m_exhibit.paged || m_pages.size() > 1; }

    void arrange()
    {
        if (m_pages.empty())
            return;
        const QSizeF size = m_pages.front().size;
        m_scale = std::min({(viewport()->width() - 2 * gap) / size.width(),
                            scrolls() ? 2 : (viewport()->height() - 2 * gap) / size.height(), 2.0});
        const double height = gap + static_cast<double>(m_pages.size()) * (m_scale * size.height() + gap);
        verticalScrollBar()->setRange(0, scrolls() ? std::max(0, qRound(height) - viewport()->height()) : 0);
        verticalScrollBar()->setPageStep(viewport()->height());
        viewport()->update();
    }

    Exhibit m_exhibit;
    std::vector<Layout> m_pages;
    double m_scale = 1;
};

ExportPreview::ExportPreview() : m_sheets(new Sheets), m_text(named(Tr::tr("Preview"), textArea()))
{
    m_text->setReadOnly(true);
    addWidget(m_sheets);
    addWidget(m_text);
    setMinimumSize(360, 280);
}

void ExportPreview::showExhibit(Exhibit exhibit)
{
    setCurrentWidget(m_sheets);
    m_sheets->present(std::move(exhibit));
}

void ExportPreview::showText(const QString& text, bool isCode)
{
    constexpr qsizetype longest = 200'000;
    m_text->setFont(isCode ? QFontDatabase::systemFont(QFontDatabase::FixedFont) : font());
    m_text->setLineWrapMode(isCode ? QPlainTextEdit::NoWrap : QPlainTextEdit::WidgetWidth);
    m_text->setPlainText(text.size() > longest ? text.left(longest) + "\n…" : text);
    setCurrentWidget(m_text);
}

} // namespace scatterflow
