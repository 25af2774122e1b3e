#include "ui/window/manual_view.h"

#include "ui/look/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QResizeEvent>
#include <QTextBlock>
#include <QTextTable>

namespace scatterflow {
namespace {

/// Each run of characters with one format, as a selection. Unlike fragments, these outlive a change of formats.
std::vector<QTextCursor> runsOf(QTextDocument& page, const std::function<bool(const QTextCharFormat&)>& isWanted)
{
    std::vector<QTextCursor> runs;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        for (auto at = block.begin(); !at.atEnd(); ++at) {
            const QTextFragment run = at.fragment();
            if (!isWanted(run.charFormat()))
                continue;
            runs.emplace_back(&page).setPosition(run.position());
            runs.back().setPosition(run.position() + run.length(), QTextCursor::KeepAnchor);
        }
    }
    return runs;
}

void nameHeadings(QTextDocument& page)
{
    for (const auto& [heading, name] : headingsOf(page)) {
        QTextCursor cursor(heading);
        QTextBlockFormat spacing;
        spacing.setTopMargin(heading.position() == 0 ? 0 : 20);
        spacing.setBottomMargin(6);
        cursor.mergeBlockFormat(spacing);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({name});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
}

/// After a block of code, Qt begins a table with an empty line, and forgets that its first cell is a header.
void mendFirstCell(const QTextTable& table)
{
    const QTextTableCell cell = table.cellAt(0, 0);
    QTextCursor cursor = cell.firstCursorPosition();
    if (cursor.atBlockEnd() && cursor.position() < cell.lastPosition())
        cursor.deleteChar();
    QTextCharFormat header;
    header.setFontWeight(QFont::Bold);
    cursor.setPosition(cell.lastPosition(), QTextCursor::KeepAnchor);
    cursor.setCharFormat(header);
}

void ruleTable(QTextTable& table)
{
    mendFirstCell(table);
    QTextTableFormat frame = table.format();
    // At the full width, rounding would bring a scroll bar.
    frame.setWidth(QTextLength(QTextLength::PercentageLength, 99));
    frame.setBorder(0);
    frame.setBorderCollapse(true);
    frame.setCellSpacing(0);
    frame.setCellPadding(5);
    frame.setTopMargin(6);
    frame.setBottomMargin(10);
    table.setFormat(frame);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            // Qt joins an empty cell to its neighbour.
            table.splitCell(row, column, 1, 1);
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat look = cell.format().toTableCellFormat();
            look.setBottomBorder(1);
            look.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            look.setBottomBorderBrush(theme().rule);
            if (row == 0)
                look.setBackground(theme().card);
            cell.setFormat(look);
            QTextBlockFormat plain;
            plain.setAlignment(Qt::AlignLeft);
            cell.firstCursorPosition().setBlockFormat(plain);
        }
    }
}

/// Qt gives code the size of the system's fixed font, and lets its long lines run off the page.
void fitCode(QTextDocument& page)
{
    const QStringList prose = page.defaultFont().families();
    const auto isCode = [&](const QTextCharFormat& format) {
        return format.hasProperty(QTextFormat::FontFamilies) && format.fontFamilies().toStringList() != prose;
    };
    for (QTextCursor& code : runsOf(page, isCode)) {
        QTextCharFormat look;
        look.setFontPointSize(page.defaultFont().pointSizeF());
        if (!code.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage))
            look.setBackground(withAlpha(theme().faint, 0.12));
        code.mergeCharFormat(look);
        // Qt keeps the backslash that a bar needs in a table.
        if (code.currentTable() && code.selectedText().contains("\\|"))
            code.insertText(code.selectedText().replace("\\|", "|"), code.charFormat());
    }
    QTextBlockFormat indented;
    indented.setNonBreakableLines(false);
    indented.setLeftMargin(20);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage))
            QTextCursor(block).mergeBlockFormat(indented);
    }
}

} // namespace

ManualView::ManualView(std::vector<ManualPage> pages, std::function<void(const QString&)> openExample)
    : m_pages(std::move(pages))
{
    document()->setDocumentMargin(18);
    setFrameShape(QFrame::NoFrame);
    // A scroll bar that came and went would change the pictures' sizes, and those the scroll bar.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this, [this, openExample = std::move(openExample)](const QUrl& link) {
        const QUrl target = source().resolved(link);
        if (target.scheme() != u"qrc")
            QDesktopServices::openUrl(target);
        else if (target.path().endsWith(".sflow"))
            openExample(u':' + target.path().section("/resources", 1));
        else
            setSource(target);
    });
    connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
        setExtraSelections({});
        typesetPage();
        scrollToAnchor(url.fragment());
    });
}

QVariant ManualView::loadResource(int type, const QUrl& name)
{
    const auto page = std::ranges::find(m_pages, name.adjusted(QUrl::RemoveFragment), &ManualPage::url);
    // Until the page is typeset. Qt would lay it out again after each word that it reads.
    if (type == QTextDocument::MarkdownResource)
        document()->setLayoutEnabled(false);
    return page == m_pages.end() ? QTextBrowser::loadResource(type, name) : page->markdown;
}

void ManualView::typesetPage()
{
    QTextCursor batch(document());
    batch.beginEditBlock();
    nameHeadings(*document());
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame))
            ruleTable(*table);
    }
    fitCode(*document());
    QTextCharFormat linkLook;
    linkLook.setForeground(theme().accent);
    for (QTextCursor& link :
         runsOf(*document(), [](const QTextCharFormat& format) { return !format.anchorHref().isEmpty(); }))
        link.mergeCharFormat(linkLook);
    fitPictures();
    batch.endEditBlock();
    document()->setLayoutEnabled(true);
    // This finishes the layout, so that the view can scroll to any place at once.
    document()->documentLayout()->documentSize();
}

// Qt would scale them without smoothing, which makes their text illegible.
void ManualView::fitPictures()
{
    const int room = std::max(100, viewport()->width() - 2 * qRound(document()->documentMargin()) - 2);
    for (QTextCursor& place : runsOf(*document(), &QTextFormat::isImageFormat)) {
        QTextImageFormat format = place.charFormat().toImageFormat();
        const QUrl url = document()->baseUrl().resolved(QUrl(format.name()));
        const QImage whole(u':' + url.path());
        const int width = std::min(whole.width(), room);
        QImage fitted = whole.scaledToWidth(qRound(width * devicePixelRatioF()), Qt::SmoothTransformation);
        fitted.setDevicePixelRatio(devicePixelRatioF());
        document()->addResource(QTextDocument::ImageResource, url, fitted);
        format.setWidth(width);
        format.setHeight(fitted.deviceIndependentSize().height());
        place.setCharFormat(format);
    }
}

int ManualView::sectionStart() const
{
    const std::vector<std::pair<QTextBlock, QString>> headings = headingsOf(*document());
    const auto found = std::ranges::find(headings, source().fragment(), &std::pair<QTextBlock, QString>::second);
    return found == headings.end() ? 0 : found->first.position();
}

void ManualView::markWords(const QString& text)
{
    const QString phrase = text.simplified();
    const int start = sectionStart();
    QTextCursor first = document()->find(phrase, start);
    const QStringList words = first.isNull() ? phrase.split(u' ') : QStringList{phrase};
    QTextCharFormat marked;
    marked.setBackground(withAlpha(theme().warning, 0.3));
    QList<ExtraSelection> marks;
    for (const QString& word : words) {
        for (QTextCursor at = document()->find(word); !at.isNull(); at = document()->find(word, at))
            marks.push_back({at, marked});
    }
    setExtraSelections(marks);
    if (first.isNull())
        first = document()->find(words.front(), start);
    if (!first.isNull())
        setTextCursor(first);
}

void ManualView::changeEvent(QEvent* event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        typesetPage();
}

void ManualView::resizeEvent(QResizeEvent* event)
{
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitPictures();
}

} // namespace scatterflow
