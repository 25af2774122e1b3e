// The list of block types, to click or drag onto the canvas.
#pragma once

#include "core/blocks/block_type.h"
#include "ui/state/document.h"

#include <QListWidget>

namespace scatterflow {

/// The types in groups that fold, or those that the text in `search` finds. Its arrow keys and Enter act on the list.
class BlockList : public QListWidget {
    Q_OBJECT

public:
    /// The document's definitions come first.
    BlockList(QLineEdit& search, Document& document);

signals:
    /// By the keyboard or a double click: add it at once.
    void chosen(const scatterflow::BlockType& type);
    /// By a press of the mouse, which may go on as a drag.
    void picked(const scatterflow::BlockType& type);
    void dragged(QPoint global);
    void dropped(QPoint global);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void followDefinitions();
    void sizeItems();
    void filter(const QString& text);
    void addEntry(std::size_t entry);
    void listGroups();
    void showFolds();
    void setOpen(const QListWidgetItem& heading, bool open);
    void toggle(const QListWidgetItem& heading);
    [[nodiscard]] const BlockType* currentType() const;

    QLineEdit& m_search;
    Document& m_document;
    std::vector<BlockType> m_entries;
    QStringList m_signatures; ///< Of the definitions among them
    QSet<QString> m_openGroups;
    bool m_holding = false;
};

class Palette : public QWidget {
public:
    explicit Palette(Document& document);

    [[nodiscard]] QLineEdit& search() const { return *m_search; }
    [[nodiscard]] BlockList& list() const { return *m_list; }

private:
    QLineEdit* m_search;
    BlockList* m_list;
};

} // namespace scatterflow
