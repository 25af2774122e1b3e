#include "ui/panels/palette.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/edit/definitions.h"
#include "core/tr.h"
#include "ui/figures/drawing/symbols.h"
#include "ui/look/controls.h"
#include "ui/look/icons.h"
#include <QMenu>

#include <QKeyEvent>
#include <QLineEdit>

namespace scatterflow {
namespace {

/// Lower is better.
std::optional<int> rankOf(const BlockType& type, const QString& text)
{
    if (type.title.startsWith(text, Qt::CaseInsensitive) ||
        (type.preset.empty() && type.name.startsWith(text, Qt::CaseInsensitive)))
        return 0;
    if (std::ranges::all_of(text.split(u' '),
                            [&](const QString& word) { return type.title.contains(word, Qt::CaseInsensitive); }))
        return 1;
    if (!type.preset.empty())
        return std::nullopt;
    const bool mentioned = type.help.contains(text, Qt::CaseInsensitive) ||
                           std::ranges::any_of(type.parameters, [&](const Parameter& parameter) {
                               return parameter.help.contains(text, Qt::CaseInsensitive);
                           });
    return mentioned ? std::optional(2) : std::nullopt;
}

void addHeading(QListWidget& list, const QString& family)
{
    auto* heading = new QListWidgetItem(family, &list);
    heading->setFlags(Qt::NoItemFlags);
    heading->setTextAlignment(Qt::AlignBottom);
    heading->setSizeHint({0, list.fontMetrics().height() + 8});
}

} // namespace

BlockList::BlockList(QLineEdit& search, Document& document) : m_search(search), m_document(document)
{
    setAccessibleName(Tr::tr("Blocks"));
    setIconSize({44, 26});
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSpacing(1);
    setWordWrap(true);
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
    QString family;
    for (const int rank : {0, 1, 2}) {
        for (const BlockType& type : m_entries) {
            if (rankOf(type, text.trimmed()) != rank)
                continue;
            if (family != type.family && text.isEmpty() && (count() > 0 || !m_signatures.isEmpty()))
                addHeading(*this, type.family);
            family = type.family;
            const QIcon symbol =
                paintedIcon([block = type.newBlock()](QPainter& painter, const QRectF& rect, const QColor& ink) {
                    drawSymbolIcon(painter, block, rect, ink);
                });
            auto* item = new QListWidgetItem(symbol, type.title, this);
            item->setData(Qt::UserRole, static_cast<uint>(&type - m_entries.data()));
            item->setToolTip(asToolTip(type.help));
        }
    }
    if (!text.isEmpty())
        setCurrentRow(0);
}

const BlockType* BlockList::currentType() const
{
    const QVariant entry = currentItem() ? currentItem()->data(Qt::UserRole) : QVariant();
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
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QListWidget::keyPressEvent(event);
    else if (const BlockType* type = currentType())
        emit chosen(*type);
}

void BlockList::mousePressEvent(QMouseEvent* event)
{
    QListWidget::mousePressEvent(event);
    m_holding = event->button() == Qt::LeftButton && currentItem() != nullptr && itemAt(event->pos()) == currentItem();
    if (m_holding)
        emit picked(*currentType());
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
    if (const QListWidgetItem* item = itemAt(event->pos()); item && item == currentItem())
        emit chosen(*currentType());
    else
        mousePressEvent(event);
}

Palette::Palette(Document& document) : m_search(new QLineEdit), m_list(new BlockList(*m_search, document))
{
    m_search->setAccessibleName(Tr::tr("Search blocks"));
    m_search->setPlaceholderText(Tr::tr("Search blocks"));
    m_search->setClearButtonEnabled(true);
    setMinimumWidth(130);
    QVBoxLayout* column = columnIn(this, 4);
    column->addWidget(m_search);
    column->addWidget(m_list);
}

int Palette::wantedWidth() const
{
    int longest = 0;
    for (const BlockType& type : paletteEntries()) {
        for (const QString& word : type.title.split(u' '))
            longest = std::max(longest, fontMetrics().horizontalAdvance(word));
    }
    constexpr int marginsAndScrollBar = 42;
    return longest + m_list->iconSize().width() + marginsAndScrollBar;
}

} // namespace scatterflow
