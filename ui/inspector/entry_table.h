// A table of typed values, in which every key goes to the present cell at once.
#pragma once

#include "ui/look/typed_line.h"

#include <QTableWidget>

namespace scatterflow {

/// Its items only show the values. What is typed in a cell goes through that cell's link.
class EntryTable : public QTableWidget {
public:
    using Links = std::function<TypedLine::Link(int row, int column)>;

    EntryTable(Links links, std::function<void()> paste);

    /// Qt would jump to the cell that starts with a key which opens no editor.
    void keyboardSearch(const QString& /*search*/) override {}

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Links m_links;
    std::function<void()> m_paste;
};

} // namespace scatterflow
