#include "core/symbolic/stages.h"

#include "core/symbolic/simplify.h"

namespace scatterflow {
namespace {

const QString provisional = QStringLiteral("#");

} // namespace

Formula Stages::add(const QString& letter, const Formula& formula, std::size_t longestLine)
{
    const Formula tidy = simplified(formula);
    if (lengthOf(tidy) == 1)
        return tidy;
    m_stages.push_back({{provisional + QString::number(m_stages.size()), letter}, tidy, longestLine});
    return Formula::symbol(m_stages.back().name);
}

Formula Stages::addNamed(const Name& name, const Formula& formula)
{
    m_stages.push_back({name, simplified(formula)});
    return Formula::symbol(name);
}

void Stages::writeOutSingleUses()
{
    QHash<QString, std::vector<std::size_t>> users;
    for (std::size_t index = m_stages.size(); index-- > 0;) {
        Stage& stage = m_stages[index];
        stage.kept = index + 1 == m_stages.size() || users.contains(stage.name.identifier);
        if (stage.kept)
            stage.formula.forEachSymbol([&](const Name& name) { users[name.identifier].push_back(index); });
    }
    for (Stage& stage : m_stages) {
        const std::vector<std::size_t> uses = users.value(stage.name.identifier);
        if (uses.size() != 1)
            continue;
        Stage& user = m_stages[uses.front()];
        const Formula whole = simplified(user.formula.substituted([&](const Name& name) {
            return name.identifier == stage.name.identifier ? std::optional(stage.formula) : std::nullopt;
        }));
        if (lengthOf(whole) <= stage.longestLine || user.formula.size() == 1) {
            user.formula = whole;
            stage.kept = false;
        }
    }
}

// They count from the source on, which is the reverse of the order in which they were worked out.
QHash<QString, Name> Stages::finalNames(const BookNames& names) const
{
    std::map<QString, std::vector<QString>> byLetter;
    for (auto stage = m_stages.rbegin() + 1; stage != m_stages.rend(); ++stage) {
        if (stage->kept && stage->name.identifier.startsWith(provisional))
            byLetter[stage->name.letter].push_back(stage->name.identifier);
    }
    QHash<QString, Name> renamed;
    for (const auto& [letter, identifiers] : byLetter) {
        for (std::size_t index = 0; index < identifiers.size(); ++index) {
            const QString number = identifiers.size() > 1 ? QString::number(index + 1) : QString();
            const QString subscript = (letter == u"H" ? "" : "in") + number;
            const QString identifier = (letter == u"r" ? "Gamma" : letter) + u'_' + subscript;
            renamed.insert(identifiers[index], names.apartFromTyped({identifier, letter, subscript}));
        }
    }
    return renamed;
}

WrittenForm Stages::finish(const Formula& result, const BookNames& names)
{
    m_stages.push_back({{provisional, {}}, simplified(result)});
    writeOutSingleUses();
    const QHash<QString, Name> renamed = finalNames(names);
    const auto withFinalNames = [&](const Formula& formula) {
        return formula.substituted([&](const Name& name) {
            return renamed.contains(name.identifier) ? std::optional(Formula::symbol(renamed[name.identifier]))
                                                     : std::nullopt;
        });
    };
    WrittenForm form{withFinalNames(m_stages.back().formula)};
    m_stages.pop_back();
    for (const Stage& stage : m_stages) {
        if (stage.kept)
            form.definitions.push_back(
                {renamed.value(stage.name.identifier, stage.name), withFinalNames(stage.formula)});
    }
    return form;
}

} // namespace scatterflow
