#include "ui/window/manual.h"

#include "core/io/files.h"
#include "ui/figures/language/language.h"

#include <QDir>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace scatterflow {

QUrl manualUrl(const QString& name)
{
    const QString translated = "/docs/" + name + u'.' + currentWording().language + ".md";
    return {"qrc:" + (QFile::exists(u':' + translated) ? translated : "/docs/" + name + ".md")};
}

std::vector<ManualPage> manualPages()
{
    // Any other page follows these.
    const QStringList order{"first-circuit", "editor",       "lesson", "graphs",      "teaching",    "designing",
                            "boards",        "amplifiers",   "time",   "measurement", "subcircuits", "conventions",
                            "values",        "traces",       "blocks", "models",      "touchstone",  "qucs-and-spice",
                            "export",        "command-line", "python", "library",     "file-format", "installing"};
    QStringList names;
    for (const QFileInfo& file : QDir(":/docs").entryInfoList({"*.md"}, QDir::Files, QDir::Name))
        names << file.baseName();
    names.removeDuplicates();
    std::stable_sort(names.begin(), names.end(), [&](const QString& a, const QString& b) {
        return std::ranges::find(order, a) < std::ranges::find(order, b);
    });
    std::vector<ManualPage> pages;
    for (const QString& name : names) {
        const QUrl url = manualUrl(name);
        pages.push_back({url, QString::fromUtf8(readFile(u':' + url.path()))});
    }
    return pages;
}

std::vector<std::pair<QTextBlock, QString>> headingsOf(const QTextDocument& page)
{
    static const QRegularExpression punctuation(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    std::vector<std::pair<QTextBlock, QString>> headings;
    QHash<QString, int> uses;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 0 || block.text().isEmpty())
            continue;
        const QString name = block.text().toLower().remove(punctuation).replace(u' ', u'-');
        const int earlier = uses[name]++;
        headings.emplace_back(block, earlier == 0 ? name : name + u'-' + QString::number(earlier));
    }
    return headings;
}

std::vector<ManualSection> sectionsOf(const std::vector<ManualPage>& pages)
{
    std::vector<ManualSection> sections;
    for (const ManualPage& page : pages) {
        QTextDocument document;
        document.setMarkdown(page.markdown);
        const std::vector<std::pair<QTextBlock, QString>> headings = headingsOf(document);
        for (std::size_t index = 0; index < headings.size(); ++index) {
            const auto& [heading, name] = headings[index];
            const QTextBlock end = index + 1 < headings.size() ? headings[index + 1].first : document.end();
            ManualSection section{
                page.url, heading.blockFormat().headingLevel(), heading.text(), headings.front().first.text(), {}};
            if (index > 0)
                section.url.setFragment(name);
            for (QTextBlock block = heading.next(); block.isValid() && block != end; block = block.next())
                section.text += block.text().remove(QChar::ObjectReplacementCharacter) + u' ';
            section.text = section.text.simplified();
            sections.push_back(std::move(section));
        }
    }
    return sections;
}

std::vector<ManualSection> searchManual(const std::vector<ManualSection>& sections, const QString& text)
{
    const QString phrase = text.simplified();
    std::vector<ManualSection> found;
    std::ranges::copy_if(sections, std::back_inserter(found),
                         [words = phrase.split(u' ')](const ManualSection& section) {
                             return std::ranges::all_of(words, [&](const QString& word) {
                                 return section.title.contains(word, Qt::CaseInsensitive) ||
                                        section.text.contains(word, Qt::CaseInsensitive);
                             });
                         });
    std::ranges::stable_sort(found, std::greater(), [&](const ManualSection& section) {
        return std::pair(section.title.contains(phrase, Qt::CaseInsensitive),
                         section.text.count(phrase, Qt::CaseInsensitive));
    });
    return found;
}

} // namespace scatterflow
