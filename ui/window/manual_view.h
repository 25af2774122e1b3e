// Shows one page of the manual, and follows its links.
#pragma once

#include "ui/window/manual.h"

#include <QTextBrowser>

#include <functional>

namespace scatterflow {

class ManualView : public QTextBrowser {
public:
    /// `openExample` gets the resource of an example whose link was clicked.
    ManualView(std::vector<ManualPage> pages, std::function<void(const QString&)> openExample);

    /// Marks these words on the page, and selects the first of them in the section that is shown.
    void markWords(const QString& text);
    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void typesetPage();
    void fitPictures();
    /// Where the section that the source names begins.
    [[nodiscard]] int sectionStart() const;

    std::vector<ManualPage> m_pages;
};

} // namespace scatterflow
