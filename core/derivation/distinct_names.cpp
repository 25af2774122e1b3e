#include "core/derivation/distinct_names.h"

#include "core/symbolic/notation.h"

#include <QSet>

namespace scatterflow {
namespace {

/// The typed ones first.
std::vector<Name*> allNamesOf(Derivation& derivation)
{
    std::vector<Name*> names;
    for (DerivationSymbol& symbol : derivation.symbols)
        names.push_back(&symbol.name);
    for (Definition& definition : derivation.definitions)
        names.push_back(&definition.name);
    for (DerivationNode& node : derivation.nodes)
        names.push_back(&node.name);
    names.push_back(&derivation.name);
    std::ranges::stable_sort(names, std::greater(), &Name::typed);
    return names;
}

void renameInFormulas(Derivation& derivation, const QHash<QString, Name>& renamed)
{
    const auto rename = [&](Formula& formula) {
        formula = formula.substituted([&](const Name& name) {
            const auto found = renamed.constFind(name.identifier);
            return found == renamed.constEnd() ? std::nullopt : std::optional(Formula::symbol(*found));
        });
    };
    const auto renameBoth = [&](Equation& equation) {
        rename(equation.left);
        rename(equation.right);
    };
    for (Definition& definition : derivation.definitions)
        rename(definition.formula);
    for (StepBranch& branch : derivation.branches)
        rename(branch.gain);
    for (Step& step : derivation.steps)
        std::ranges::for_each(step.equations, renameBoth);
    for (std::vector<Walk>* walks : {&derivation.mason.paths, &derivation.mason.loops})
        std::ranges::for_each(*walks, rename, &Walk::gain);
    std::ranges::for_each(derivation.nodeEquations, renameBoth);
    std::ranges::for_each(derivation.cascade, rename);
    renameBoth(derivation.reduced);
    rename(derivation.formula);
    rename(derivation.subject);
}

/// The first of the letters that no name has with a number, or alone.
QString freeLetterAmong(const QString& letters, const std::vector<Name*>& names)
{
    for (const QChar letter : letters) {
        const auto hasIt = [letter](const Name* name) {
            return name->letter == letter && (name->subscript.isEmpty() || name->subscript.toInt() > 0);
        };
        if (std::ranges::none_of(names, hasIt))
            return letter;
    }
    return letters.left(1).repeated(2);
}

} // namespace

void keepNamesApart(Derivation& derivation)
{
    const std::vector<Name*> names = allNamesOf(derivation);
    QHash<QString, QString> owners; // The identifier that has each reading
    QHash<QString, Name> renamed;
    for (Name* name : names) {
        const auto isTaken = [&](const QString& reading) {
            return owners.value(reading, name->identifier) != name->identifier;
        };
        for (int tries = 1; std::ranges::any_of(readingsOf(*name), isTaken); ++tries) {
            if (name == &derivation.name && name->superscript.isEmpty())
                name->superscript = "tot";
            else if (name->primes < 2 && name->superscript.isEmpty())
                ++name->primes;
            else
                name->superscript = name->superscript.section(u',', 0, 0) + u',' + QString::number(tries);
            renamed.insert(name->identifier, *name);
        }
        for (const QString& reading : readingsOf(*name))
            owners.insert(reading, name->identifier);
    }
    if (!renamed.isEmpty())
        renameInFormulas(derivation, renamed);
    derivation.mason.pathLetter = freeLetterAmong("PFV", names);
    derivation.mason.loopLetter = freeLetterAmong("LMKW", names);
    derivation.mason.determinantLetter = freeLetterAmong("ΔDΞ", names);
}

} // namespace scatterflow
