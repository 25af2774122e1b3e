// Edits a block's matrix parameter as a grid.
#include "core/edit/blocks.h"
#include "core/edit/free_graph.h"
#include "core/edit/tuning.h"
#include "core/edit/typed_over.h"
#include "core/input_error.h"
#include "core/io/matrix_text.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/inspector/form.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/look/typed_line.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>
#include <QSpinBox>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace scatterflow {
namespace {

using CellLink = TypedLine::Link;
using CellLinks = std::function<CellLink(int row, int column)>;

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
    EntryDelegate(QObject* parent, CellLinks links) : QStyledItemDelegate(parent), m_links(std::move(links)) {}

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
    CellLinks m_links;
};

/// Every key goes to the present cell at once. The items only show the values: what is typed in a cell goes through
/// that cell's link.
class EntryTable : public QTableWidget {
public:
    EntryTable(CellLinks links, std::function<void()> paste) : m_links(std::move(links)), m_paste(std::move(paste))
    {
        setItemDelegate(new EntryDelegate(this, m_links));
        // Not on a click of the selected cell: Qt then waits for a double click, and drops the keys meanwhile.
        setEditTriggers(AnyKeyPressed | DoubleClicked | EditKeyPressed);
        setSelectionMode(SingleSelection);
        setTabKeyNavigation(false);
        setWordWrap(false);
    }

    /// Qt would jump to the cell that starts with a key which opens no editor.
    void keyboardSearch(const QString& /*search*/) override {}

protected:
    // The window's own keys would turn or delete the block, or paste others.
    bool event(QEvent* event) override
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

    void keyPressEvent(QKeyEvent* event) override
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

private:
    CellLinks m_links;
    std::function<void()> m_paste;
};

ValueGrid resized(ValueGrid grid, std::size_t size)
{
    grid.resize(size);
    for (std::vector<Value>& row : grid)
        row.resize(size, 0.0);
    return grid;
}

class MatrixGrid : public QWidget {
public:
    MatrixGrid(Document& document, QString id, const Parameter& parameter)
        : m_document(document), m_id(std::move(id)), m_parameter(parameter)
    {
        m_ports->setRange(1, limits::ports);
        m_ports->setKeyboardTracking(false);
        passOnWheelAndUndo(*m_ports);
        m_table->setAccessibleName(parameter.label);
        m_table->setToolTip(asToolTip(parameter.help));
        m_table->horizontalHeader()->setMinimumSectionSize(58);
        m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        m_slider->setCheckable(true);
        m_ports->setEnabled(parameter.entries.empty());
        setFocusProxy(m_table);
        QToolButton* pasteButton = toolButton({}, Tr::tr("Paste"), [this] { paste(); });
        pasteButton->setToolTip(asToolTip(Tr::tr("Fill the grid with a matrix from a spreadsheet, MATLAB or NumPy.")));

        const QString rows = parameter.quantity == Quantity::Inductance ? Tr::tr("Coils") : Tr::tr("Ports");
        m_ports->setAccessibleName(rows);
        QHBoxLayout* controls = rowOf({plainLabel(rows), m_ports, nullptr, pasteButton, m_slider});
        columnIn(this, 0, {controls, m_table, m_hint})->setSpacing(4);

        connect(m_ports, &QSpinBox::valueChanged, this,
                [this](int ports) { store(Tr::tr("Change Ports"), resized(grid(), static_cast<std::size_t>(ports))); });
        connect(m_table, &QTableWidget::currentCellChanged, this, &MatrixGrid::explain);
    }

    void refresh()
    {
        const QSignalBlocker quietPorts(m_ports);
        const QSignalBlocker quietTable(m_table);
        const std::size_t size = std::clamp<std::size_t>(grid().empty() ? 2 : grid().size(), 1, limits::ports);
        const ValueGrid entries = resized(grid(), size);
        const auto ports = static_cast<int>(size);
        QStringList faulty;
        for (const Problem& problem : m_document.netlist().problems) {
            if (problem.blocks.contains(m_id))
                faulty << problem.field;
        }
        if (m_ports->value() != ports)
            m_ports->setValue(ports);
        m_table->setRowCount(ports);
        m_table->setColumnCount(ports);
        m_table->horizontalHeader()->resizeSections(QHeaderView::Stretch);
        for (std::size_t entry = 0; entry < size * size; ++entry) {
            const auto [row, column] = std::div(static_cast<int>(entry), ports);
            if (!m_table->item(row, column))
                m_table->setItem(row, column, new QTableWidgetItem);
            m_table->item(row, column)->setText(typedText(entries[entry / size][entry % size]));
            m_table->item(row, column)
                ->setData(Qt::ForegroundRole, faulty.contains(m_parameter.entryName(entry / size, entry % size))
                                                  ? QVariant(theme().error)
                                                  : QVariant());
        }
        if (m_table->currentRow() < 0)
            m_table->setCurrentCell(0, 0, QItemSelectionModel::NoUpdate);
        m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() +
                                std::min(ports, 6) * m_table->rowHeight(0) + 4 +
                                (ports > 3 ? m_table->horizontalScrollBar()->sizeHint().height() : 0));
        explain();
    }

private:
    [[nodiscard]] CellLink linkTo(int row, int column)
    {
        const auto i = static_cast<std::size_t>(row);
        const auto j = static_cast<std::size_t>(column);
        const auto exists = [=, this] { return std::max(row, column) < m_table->rowCount(); };
        const auto entries = [this] { return resized(grid(), static_cast<std::size_t>(m_table->rowCount())); };
        const auto read = [=] { return exists() ? typedText(entries()[i][j]) : QString(); };
        const auto write = [=, this](const QString& text) {
            if (!exists())
                return;
            m_document.edit(Tr::tr("Change %1").arg(m_parameter.label), [&](Diagram& diagram) {
                storeWithSymbols(diagram, text, [&](const QString& stored) {
                    ValueGrid changed = entries();
                    changed[i][j] = stored.isEmpty() ? Value(0.0) : Value(stored);
                    put(diagram, changed);
                });
            });
        };
        const auto complete = [=, this](const QString& typed) {
            if (const std::optional<Reading> offer = offerSymbols(m_document.diagram(), typed))
                emit m_document.remarked(offer->text);
            return typedOver(typed, read(), m_parameter.quantityAt(i, j), m_document.diagram().settings.variables);
        };
        return {read, write, complete};
    }

    [[nodiscard]] ValueGrid grid() const
    {
        const auto index = findBlock(m_document.diagram(), m_id);
        if (!index || !m_document.diagram().blocks[*index].params.contains(m_parameter.key))
            return {};
        const auto* entries = std::get_if<ValueGrid>(&m_document.diagram().blocks[*index].params.at(m_parameter.key));
        return entries ? *entries : ValueGrid();
    }

    [[nodiscard]] QString currentEntry() const
    {
        return m_parameter.entryName(static_cast<std::size_t>(std::max(0, m_table->currentRow())),
                                     static_cast<std::size_t>(std::max(0, m_table->currentColumn())));
    }

    void put(Diagram& diagram, const ValueGrid& entries) const
    {
        Block block = blockById(diagram, m_id);
        block.params[m_parameter.key] = entries;
        replaceBlock(diagram, block);
    }

    void store(const QString& label, const ValueGrid& entries)
    {
        m_document.edit(label, [&](Diagram& diagram) { put(diagram, entries); });
    }

    // One value goes into the present cell, and a square matrix replaces the whole.
    void paste()
    {
        try {
            ValueGrid entries = parseMatrixText(QApplication::clipboard()->text());
            if (entries.size() != entries.front().size())
                throw InputError(Tr::tr("the matrix must be square, but it has %1 rows and %2 columns")
                                     .arg(entries.size())
                                     .arg(entries.front().size()));
            if (entries.size() > 2 && !m_parameter.entries.empty())
                throw InputError(Tr::tr("only a two-port has this matrix, so it needs two rows"));
            if (entries.size() == 1 && m_table->currentItem())
                linkTo(m_table->currentRow(), m_table->currentColumn()).write(typedText(entries[0][0]));
            else
                store(Tr::tr("Paste Matrix"), entries);
            emit m_document.remarked({});
        } catch (const InputError& error) {
            emit m_document.refused(Tr::tr("Not pasted: %1").arg(error.message()));
        }
    }

    void toggleItsSlider()
    {
        m_document.edit(Tr::tr("Slider"),
                        [this](Diagram& diagram) { toggleSlider(diagram, m_id + u'.' + currentEntry()); });
        explain();
    }

    void explain()
    {
        Reading reading;
        if (const QTableWidgetItem* item = m_table->currentItem()) {
            const Quantity quantity =
                m_parameter.quantityAt(static_cast<std::size_t>(item->row()), static_cast<std::size_t>(item->column()));
            reading = understand(m_document.diagram(), item->text(), quantity, m_parameter.range);
        }
        showInColour(*m_hint, withSubscripts(currentEntry()) + (reading.valid ? " " : ": ") + reading.text,
                     reading.valid ? theme().faint : theme().error);
        m_slider->setChecked(hasSlider(m_document.diagram(), m_id + u'.' + currentEntry()));
    }

    Document& m_document;
    QString m_id;
    const Parameter& m_parameter;
    QSpinBox* m_ports = new QSpinBox;
    EntryTable* m_table =
        new EntryTable([this](int row, int column) { return linkTo(row, column); }, [this] { paste(); });
    QLabel* m_hint = hintLabel();
    QToolButton* m_slider = toolButton("slider", Tr::tr("Slider for this entry"), [this] { toggleItsSlider(); });
};

} // namespace

void addMatrixGrid(Form& form, const QString& id, const Parameter& parameter)
{
    auto* grid = new MatrixGrid(form.document(), id, parameter);
    form.addRow(grid);
    form.onRefresh([grid] { grid->refresh(); });
    form.setMainField(grid);
}

} // namespace scatterflow
