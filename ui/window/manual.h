// The manual as text: its pages, their sections, and the search over them.
#pragma once

#include <QUrl>

#include <vector>

class QTextBlock;
class QTextDocument;

namespace scatterflow {

struct ManualPage {
    QUrl url;
    QString markdown;
};

/// A heading with the text up to the next one.
struct ManualSection {
    QUrl url;
    int level = 1; ///< 1 for the beginning of a page
    QString title;
    QString pageTitle;
    QString text;
};

/// The address of a page such as "editor": in the program's language if there is such a page, and else in English.
[[nodiscard]] QUrl manualUrl(const QString& name);
/// One for each topic, in the order of the contents.
[[nodiscard]] std::vector<ManualPage> manualPages();
/// The headings, each with the name that a link to it has after its #. The names are those that GitHub gives.
[[nodiscard]] std::vector<std::pair<QTextBlock, QString>> headingsOf(const QTextDocument& page);
[[nodiscard]] std::vector<ManualSection> sectionsOf(const std::vector<ManualPage>& pages);
/// The sections that hold all words of the text: first those with it in their title, then by how often they hold it
/// whole.
[[nodiscard]] std::vector<ManualSection> searchManual(const std::vector<ManualSection>& sections, const QString& text);

} // namespace scatterflow
