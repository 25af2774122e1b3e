#include "ui/panels/palette.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/edit/definitions.h"
#include "core/tr.h"
#include "ui/figures/drawing/symbols.h"
#include "ui/look/controls.h"
#include "ui/look/icons.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>

namespace scatterflow {
namespace {

constexpr int entryRole = Qt::UserRole;
/// Of a heading that folds: the name of its group.
constexpr int groupRole = Qt::UserRole + 1;

QString groupFoldedBy(const QListWidgetItem* item)
{
    return item ? item->data(groupRole).toString() : QString();
}

/// From the best to the worst.
enum class Likeness { Beginning, Synonym, InTitle, InSynonyms, InHelp, None };

Likeness likenessOf(const BlockType& type, const QString& text)
{
    const QStringList words = text.split(u' ');
    const auto hasAllWords = [&](const QString& names) {
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return names.contains(word, Qt::CaseInsensitive); });
    };
    if (type.title.startsWith(text, Qt::CaseInsensitive) ||
        (type.preset.empty() && type.name.startsWith(text, Qt::CaseInsensitive)))
        return Likeness::Beginning;
    if (type.synonyms.split(u' ').contains(text, Qt::CaseInsensitive))
        return Likeness::Synonym;
    if (hasAllWords(type.title))
        return Likeness::InTitle;
    if (hasAllWords(type.title + u' ' + type.synonyms))
        return Likeness::InSynonyms;
    const auto mentions = [&](const QString& help) { return help.contains(text, Qt::CaseInsensitive); };
    const bool mentioned = mentions(type.help) || std::ranges::any_of(type.parameters, mentions, &Parameter::help);
    // A preset has the help of its type, which is listed too.
    return mentioned && type.preset.empty() ? Likeness::InHelp : Likeness::None;
}

/// The indices of the types that the text finds by their titles, synonyms or help, best matches first.
std::vector<std::size_t> searchBlockTypes(const std::vector<BlockType>& types, const QString& text)
{
    std::vector<Likeness> likeness;
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < types.size(); ++index) {
        likeness.push_back(likenessOf(types[index], text.simplified()));
        if (likeness.back() != Likeness::None)
            found.push_back(index);
    }
    std::ranges::stable_sort(found, {}, [&](std::size_t index) { return likeness[index]; });
    return found;
}

} // namespace

BlockList::BlockList(QLineEdit& search, Document& document) : m_search(search), m_document(document)
{
    setAccessibleName(Tr::tr("Blocks"));
    setIconSize({34, 22});
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWordWrap(true);
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    search.installEventFilter(this);
    connect(&search, &QLineEdit::textChanged, this, &BlockList::filter);
    connect(&document, &Document::changed, this, &BlockList::followDefinitions);
    followDefinitions();
}

void BlockList::followDefinitions()
{
    constexpr qsizetype mostListed = 200;
    std::vector<BlockType> entries;
    QStringList signatures;
    for (const auto& [name, definition] : m_document.diagram().subcircuits) {
        if (signatures.size() < mostListed)
            signatures << entries.emplace_back(subcircuitType(name, definition)).signature;
    }
    if (!m_entries.empty() && signatures == m_signatures)
        return;
    m_signatures = signatures;
    m_entries = std::move(entries);
    m_entries.insert(m_entries.end(), paletteEntries().begin(), paletteEntries().end());
    filter(m_search.text());
}

void BlockList::contextMenuEvent(QContextMenuEvent* event)
{
    const QString name = currentType() ? definitionNameOf(currentType()->newBlock()) : QString();
    if (name.isEmpty())
        return;
    QMenu menu;
    menu.addAction(Tr::tr("Remove the Definition"), [&] {
        m_document.editWhole(Tr::tr("Remove the Definition"),
                             [&](Diagram& diagram) { removeDefinition(diagram, name); });
    });
    menu.exec(event->globalPos());
}

void BlockList::filter(const QString& text)
{
    clear();
    if (text.trimmed().isEmpty()) {
        listGroups();
    } else {
        for (const std::size_t entry : searchBlockTypes(m_entries, text))
            addEntry(entry);
        if (count() > 0)
            setCurrentRow(0);
        else
            (new QListWidgetItem(Tr::tr("Nothing found"), this))->setFlags(Qt::NoItemFlags);
    }
    sizeItems();
}

// The basic blocks have short names, and stand in two columns where there is room.
void BlockList::sizeItems()
{
    const int whole = width() - style()->pixelMetric(QStyle::PM_ScrollBarExtent) - 2;
    const int margins = iconSize().width() + 12;
    std::vector<bool> isBasic;
    int widest = 0;
    for (int row = 0; row < count(); ++row) {
        const QVariant entry = item(row)->data(entryRole);
        isBasic.push_back(entry.isValid() && m_entries[entry.toUInt()].family == paletteEntries().front().family);
        widest = std::max(widest, isBasic.back() ? fontMetrics().horizontalAdvance(item(row)->text()) : 0);
    }
    const bool pairs = m_search.text().trimmed().isEmpty() && widest + margins <= whole / 2;
    for (int row = 0; row < count(); ++row) {
        const bool hasIcon = !item(row)->icon().isNull();
        const QRect text = fontMetrics().boundingRect({0, 0, whole - margins, 0}, Qt::TextWordWrap, item(row)->text());
        item(row)->setSizeHint(
            {pairs && isBasic[static_cast<std::size_t>(row)] ? whole / 2 : whole,
             hasIcon ? std::max(text.height(), iconSize().height()) + 2 : fontMetrics().height() + 3});
    }
}

void BlockList::resizeEvent(QResizeEvent* event)
{
    sizeItems();
    QListWidget::resizeEvent(event);
}

void BlockList::addEntry(std::size_t entry)
{
    const BlockType& type = m_entries[entry];
    const QIcon symbol =
        paintedIcon([block = type.newBlock()](QPainter& painter, const QRectF& rect, const QColor& ink) {
            drawSymbolIcon(painter, block, rect, ink);
        });
    auto* item = new QListWidgetItem(symbol, type.title, this);
    item->setData(entryRole, static_cast<uint>(entry));
    item->setToolTip(asToolTip(type.help));
}

// The diagram's definitions and the basic blocks are always open.
void BlockList::listGroups()
{
    const QString& basic = paletteEntries().front().family;
    for (std::size_t entry = 0; entry < m_entries.size(); ++entry) {
        const QString& group = m_entries[entry].family;
        const bool begins = entry == 0 || group != m_entries[entry - 1].family;
        const bool folds = group != basic && std::cmp_greater_equal(entry, m_signatures.size());
        if (begins && folds) {
            auto* heading = new QListWidgetItem(this);
            heading->setData(groupRole, group);
        } else if (begins && !m_signatures.isEmpty()) {
            (new QListWidgetItem(group, this))->setFlags(Qt::NoItemFlags);
        }
        addEntry(entry);
    }
    showFolds();
}

void BlockList::showFolds()
{
    bool open = true;
    for (int row = 0; row < count(); ++row) {
        const QString group = groupFoldedBy(item(row));
        if (group.isEmpty()) {
            setRowHidden(row, !open);
            continue;
        }
        open = m_openGroups.contains(group);
        item(row)->setText((open ? "▾\u00a0" : "▸\u00a0") + group);
    }
}

void BlockList::setOpen(const QListWidgetItem& heading, bool open)
{
    const QString group = groupFoldedBy(&heading);
    if (open)
        m_openGroups.insert(group);
    else
        m_openGroups.remove(group);
    showFolds();
    int last = row(&heading);
    while (open && last + 1 < count() && groupFoldedBy(item(last + 1)).isEmpty())
        ++last;
    scrollToItem(item(last));
    scrollToItem(&heading);
}

void BlockList::toggle(const QListWidgetItem& heading)
{
    setOpen(heading, !m_openGroups.contains(groupFoldedBy(&heading)));
}

const BlockType* BlockList::currentType() const
{
    const QVariant entry = currentItem() ? currentItem()->data(entryRole) : QVariant();
    return entry.isValid() ? &m_entries.at(entry.toUInt()) : nullptr;
}

bool BlockList::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || !qobject_cast<QLineEdit*>(watched))
        return QListWidget::eventFilter(watched, event);
    auto* key = static_cast<QKeyEvent*>(event);
    const bool forList = QList<int>{Qt::Key_Up, Qt::Key_Down, Qt::Key_Return, Qt::Key_Enter}.contains(key->key());
    if (forList)
        keyPressEvent(key);
    return forList;
}

void BlockList::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool enters = key == Qt::Key_Return || key == Qt::Key_Enter;
    const bool onHeading = !groupFoldedBy(currentItem()).isEmpty();
    if (onHeading && (enters || key == Qt::Key_Space))
        toggle(*currentItem());
    else if (onHeading && (key == Qt::Key_Left || key == Qt::Key_Right))
        setOpen(*currentItem(), key == Qt::Key_Right);
    else if (!enters)
        QListWidget::keyPressEvent(event);
    else if (const BlockType* type = currentType())
        emit chosen(*type);
}

void BlockList::mousePressEvent(QMouseEvent* event)
{
    const QListWidgetItem* pressed = event->button() == Qt::LeftButton ? itemAt(event->pos()) : nullptr;
    QListWidget::mousePressEvent(event);
    m_holding = pressed == currentItem() && currentType() != nullptr;
    if (m_holding) {
        emit picked(*currentType());
    } else if (!groupFoldedBy(pressed).isEmpty()) {
        clearSelection();
        toggle(*pressed);
    }
}

void BlockList::mouseMoveEvent(QMouseEvent* event)
{
    if (m_holding && !rect().contains(event->pos()))
        emit dragged(event->globalPosition().toPoint());
}

void BlockList::mouseReleaseEvent(QMouseEvent* event)
{
    const bool drops = m_holding && !rect().contains(event->pos());
    m_holding = false;
    if (drops)
        emit dropped(event->globalPosition().toPoint());
}

void BlockList::mouseDoubleClickEvent(QMouseEvent* event)
{
    // The first click has opened a group and may have scrolled it, so that another row is under the pointer.
    if (!groupFoldedBy(currentItem()).isEmpty())
        return;
    if (const BlockType* type = currentType(); type && itemAt(event->pos()) == currentItem())
        emit chosen(*type);
    else
        mousePressEvent(event);
}

Palette::Palette(Document& document) : m_search(new QLineEdit), m_list(new BlockList(*m_search, document))
{
    m_search->setAccessibleName(Tr::tr("Search blocks"));
    m_search->setPlaceholderText(Tr::tr("Search blocks"));
    m_search->setClearButtonEnabled(true);
    setMinimumWidth(130);
    columnIn(this, 4, {m_search, m_list});
}

} // namespace scatterflow
