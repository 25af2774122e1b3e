// A line of text that stands for something in the document. Every field that is typed in is one.
#pragma once

#include <QLineEdit>

#include <functional>

namespace scatterflow {

/// What is typed counts on Enter, on leaving the field, and before any command. Esc takes it back. While nothing is
/// typed, Undo and Redo are the document's.
class TypedLine : public QLineEdit {
public:
    struct Link {
        std::function<QString()> read;
        std::function<void(const QString&)> write;
        /// What typed text stands for, such as a number with the unit that it was typed over.
        std::function<QString(const QString&)> complete{};
    };

    /// `name` is the accessible name.
    TypedLine(const QString& name, Link link);

    /// Shows the document's text, unless another one is being typed.
    void refresh();
    /// What commit() would write.
    [[nodiscard]] QString meant() const;
    void commit();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Link m_link;
};

/// Commits the line that has the focus, if any, and leaves the focus there.
void commitTypedLine();

} // namespace scatterflow
