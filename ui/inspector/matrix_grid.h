// Edits a block's matrix parameter as a grid.
#pragma once

#include "ui/look/typed_line.h"
#include "ui/state/document.h"

#include <QWidget>

class QLabel;
class QSpinBox;
class QToolButton;

namespace scatterflow {

class EntryTable;

class MatrixGrid : public QWidget {
public:
    MatrixGrid(Document& document, QString id, const Parameter& parameter);

    void refresh();

private:
    [[nodiscard]] TypedLine::Link linkTo(int row, int column);
    void paste();
    [[nodiscard]] ValueGrid grid() const;
    [[nodiscard]] QString currentEntry() const;
    void put(Diagram& diagram, const ValueGrid& entries) const;
    void store(const QString& label, const ValueGrid& entries);
    void explain();

    Document& m_document;
    QString m_id;
    const Parameter& m_parameter;
    QSpinBox* m_ports;
    EntryTable* m_table;
    QLabel* m_hint;
    QToolButton* m_slider;
};

} // namespace scatterflow
