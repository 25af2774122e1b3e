#include "ui/panels/block_search.h"

namespace scatterflow {
namespace {

/// From the best to the worst.
enum class Likeness { Beginning, Synonym, InTitle, InSynonyms, InHelp, None };

Likeness likenessOf(const BlockType& type, const QString& text)
{
    const QStringList words = text.split(u' ');
    const auto hasAllWords = [&](const QString& names) {
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return names.contains(word, Qt::CaseInsensitive); });
    };
    if (type.title.startsWith(text, Qt::CaseInsensitive) ||
        (type.preset.empty() && type.name.startsWith(text, Qt::CaseInsensitive)))
        return Likeness::Beginning;
    if (type.synonyms.split(u' ').contains(text, Qt::CaseInsensitive))
        return Likeness::Synonym;
    if (hasAllWords(type.title))
        return Likeness::InTitle;
    if (hasAllWords(type.title + u' ' + type.synonyms))
        return Likeness::InSynonyms;
    const auto mentions = [&](const QString& help) { return help.contains(text, Qt::CaseInsensitive); };
    const bool mentioned = mentions(type.help) || std::ranges::any_of(type.parameters, mentions, &Parameter::help);
    // A preset has the help of its type, which is listed too.
    return mentioned && type.preset.empty() ? Likeness::InHelp : Likeness::None;
}

} // namespace

std::vector<std::size_t> searchBlockTypes(const std::vector<BlockType>& types, const QString& text)
{
    std::vector<Likeness> likeness;
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < types.size(); ++index) {
        likeness.push_back(likenessOf(types[index], text.simplified()));
        if (likeness.back() != Likeness::None)
            found.push_back(index);
    }
    std::ranges::stable_sort(found, {}, [&](std::size_t index) { return likeness[index]; });
    return found;
}

} // namespace scatterflow
