#include "core/textbook/stages.h"

#include "core/symbolic/simplify.h"

namespace scatterflow {
namespace {

const QString provisional = QStringLiteral("#");

} // namespace

Formula Stages::add(const QString& letter, const Formula& formula, std::size_t longestLine)
{
    Formula tidy = simplified(formula);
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

void Stages::markAsInput(const Formula& stage)
{
    if (stage.kind() == Formula::Kind::Symbol)
        m_atInput << stage.name().identifier;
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
    QHash<QString, Name> renamed;
    int planes = 1;
    int transfers = 0;
    for (auto stage = m_stages.rbegin() + 1; stage != m_stages.rend(); ++stage) {
        const Name& name = stage->name;
        if (!stage->kept || !name.identifier.startsWith(provisional))
            continue;
        QString subscript = "in";
        if (name.letter == u"H")
            subscript = QString::number(++transfers);
        else if (!m_atInput.contains(name.identifier))
            subscript += QString::number(++planes);
        const QString identifier = (name.letter == u"r" ? "Gamma" : name.letter) + u'_' + subscript;
        renamed.insert(name.identifier, names.apartFromTyped({identifier, name.letter, subscript}));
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
