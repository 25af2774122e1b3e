#include "core/textbook/stages.h"

#include "core/symbolic/simplify.h"

namespace scatterflow {

Formula Stages::add(const Name& stem, const Formula& formula, std::size_t longestLine)
{
    Formula tidy = simplified(formula);
    if (lengthOf(tidy) == 1)
        return tidy;
    m_stages.push_back({{u'#' + QString::number(m_stages.size()), stem.letter}, tidy, longestLine, stem});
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
        const Formula whole = simplified(user.formula.substituted(stage.name, stage.formula));
        if (lengthOf(whole) <= stage.longestLine || user.formula.size() == 1) {
            user.formula = whole;
            stage.kept = false;
        }
    }
}

// The indices count from the source on, which is the reverse of the order in which they were worked out.
QHash<QString, Name> Stages::finalNames(const std::vector<Formula>& atInput, const BookNames& names) const
{
    QHash<QString, Name> renamed;
    int planes = 1;
    int transfers = 0;
    for (auto stage = m_stages.rbegin() + 1; stage != m_stages.rend(); ++stage) {
        const std::optional<Name>& stem = stage->stem;
        if (!stage->kept || !stem)
            continue;
        Name name = *stem;
        name.subscript = name.role == SymbolRole::Transfer ? QString::number(++transfers) : "in";
        const auto isThis = [&](const Formula& each) { return areAlike(each, Formula::symbol(stage->name)); };
        if (name.role != SymbolRole::Transfer && std::ranges::none_of(atInput, isThis))
            name.subscript += QString::number(++planes);
        name.identifier += u'_' + name.subscript;
        renamed.insert(stage->name.identifier, names.apartFromTyped(name));
    }
    return renamed;
}

WrittenForm Stages::finish(const Formula& result, const std::vector<Formula>& atInput, const BookNames& names)
{
    m_stages.push_back({{}, simplified(result)});
    writeOutSingleUses();
    const QHash<QString, Name> renamed = finalNames(atInput, names);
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
