#include "ui/inspector/entry_table.h"

#include "core/tr.h"

#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace scatterflow {
namespace {

bool isEnter(const QKeyEvent& key)
{
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

bool erases(const QKeyEvent& key)
{
    return key.key() == Qt::Key_Delete || key.key() == Qt::Key_Backspace;
}

class EntryDelegate : public QStyledItemDelegate {
public:
    EntryDelegate(QObject* parent, EntryTable::Links links) : QStyledItemDelegate(parent), m_links(std::move(links)) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        auto* line = new TypedLine(Tr::tr("Matrix entry"), m_links(index.row(), index.column()));
        line->setParent(parent);
        line->setFrame(false);
        return line;
    }

    void setEditorData(QWidget* editor, const QModelIndex& /*index*/) const override
    {
        static_cast<TypedLine*>(editor)->refresh();
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& /*index*/) const override
    {
        static_cast<TypedLine*>(editor)->commit();
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        auto* line = dynamic_cast<TypedLine*>(watched);
        const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
        if (line && key && key->key() == Qt::Key_Escape)
            line->setModified(false);
        if (!line || !key || !isEnter(*key))
            return QStyledItemDelegate::eventFilter(watched, event);
        // Qt would close the editor only after the keys that are already waiting.
        emit commitData(line);
        emit closeEditor(line);
        return true;
    }

private:
    EntryTable::Links m_links;
};

} // namespace

EntryTable::EntryTable(Links links, std::function<void()> paste) : m_links(std::move(links)), m_paste(std::move(paste))
{
    setItemDelegate(new EntryDelegate(this, m_links));
    // Not on a click of the selected cell: Qt then waits for a double click, and drops the keys meanwhile.
    setEditTriggers(AnyKeyPressed | DoubleClicked | EditKeyPressed);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
}

// The window's own keys would turn or delete the block, or paste others.
bool EntryTable::event(QEvent* event)
{
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (!key)
        return QTableWidget::event(event);
    const bool plain = !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    const bool types = plain && !key->text().isEmpty() && key->text().front().isPrint();
    if (!types && !erases(*key) && key->key() != Qt::Key_F2 && !key->matches(QKeySequence::Paste))
        return QTableWidget::event(event);
    event->accept();
    return true;
}

void EntryTable::keyPressEvent(QKeyEvent* event)
{
    const bool onCell = state() != EditingState && currentIndex().isValid();
    if (onCell && event->matches(QKeySequence::Paste))
        m_paste();
    else if (onCell && erases(*event))
        m_links(currentRow(), currentColumn()).write({});
    else if (onCell && isEnter(*event))
        edit(currentIndex());
    else
        QTableWidget::keyPressEvent(event);
}

} // namespace scatterflow
