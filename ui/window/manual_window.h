// The manual's window: the contents or the results of a search, beside the page.
#pragma once

#include "ui/window/manual_view.h"

#include <QDialog>

class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace scatterflow {

class ManualWindow : public QDialog {
    Q_OBJECT

public:
    /// It is a window of its own, which can lie behind `owner`.
    ManualWindow(QWidget& owner, const std::vector<ManualPage>& pages, std::function<void(const QString&)> openExample);

    void showPage(const QUrl& url);

private:
    [[nodiscard]] bool isSearching() const;
    void fillList();
    void listContents();
    void listMatches();
    void showItem(const QTreeWidgetItem* item);
    void showNextMatch();
    void markInContents(const QUrl& url);

    std::vector<ManualSection> m_sections;
    QLineEdit* m_search;
    QTreeWidget* m_list;
    ManualView* m_view;
};

} // namespace scatterflow
