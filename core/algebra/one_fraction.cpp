#include "core/algebra/one_fraction.h"

#include "core/algebra/algebra_lock.h"
#include "core/algebra/grouping.h"
#include "core/algebra/translator.h"
#include "core/symbolic/simplify.h"
#include <span>

namespace scatterflow {
namespace {

using GiNaC::ex;
using Kind = Formula::Kind;

constexpr double workForFraction = 60'000;

/// In the order of the factors in a product: as the symbols are listed, but reflections after what they multiply.
std::vector<Atom> inReadingOrder(std::vector<Atom> atoms, const Derivation& derivation)
{
    QHash<QString, qsizetype> places;
    for (const DerivationSymbol& symbol : derivation.symbols)
        places.insert(symbol.name.identifier, places.size());
    std::ranges::stable_sort(atoms, {}, [&](const Atom& atom) {
        const Name name = atom.formula.kind() == Kind::Symbol ? atom.formula.name() : Name();
        return std::tuple(atom.kind, name.role == SymbolRole::Reflection, places.value(name.identifier, places.size()));
    });
    return atoms;
}

/// A polynomial that is 0, and the variable whose square it replaces.
struct Identity {
    ex zero;
    ex variable;
};

/// Adds j² + 1, and (√2)² − 2.
std::vector<Identity> withNumberIdentities(std::vector<Identity> identities, const std::vector<Atom>& atoms)
{
    for (const Atom& atom : atoms) {
        if (atom.kind == Atom::Kind::ImaginaryUnit)
            identities.push_back({GiNaC::pow(atom.variable, 2) + 1, atom.variable});
        else if (atom.isRoot && atom.formula.kind() == Kind::Number &&
                 atom.formula.value() == std::round(atom.formula.value()))
            identities.push_back({GiNaC::pow(atom.variable, 2) - std::llround(atom.formula.value()), atom.variable});
    }
    return identities;
}

/// For each t = √(1 − k²): t² + k² − 1, to take away the squares of t, or else those of k.
std::vector<Identity> rootIdentities(const Derivation& derivation, GinacTranslator& translator, bool keepsRoots)
{
    std::vector<Identity> identities;
    for (const Atom& atom : std::vector(translator.atoms())) {
        const auto definition = std::ranges::find_if(derivation.definitions, [&](const Definition& each) {
            return each.formula.kind() == Kind::Sqrt && areAlike(Formula::symbol(each.name), atom.formula);
        });
        if (definition == derivation.definitions.end())
            continue;
        Formula other;
        definition->formula.forEachSymbol([&](const Name& name) { other = Formula::symbol(name); });
        if (!areAlike(definition->formula.parts()[0], Formula::number(1) - Formula::power(other, 2)))
            continue;
        const ex k = translator.translate(other).value;
        identities.push_back({GiNaC::pow(atom.variable, 2) + GiNaC::pow(k, 2) - 1, keepsRoots ? k : ex(atom.variable)});
    }
    return identities;
}

void takeRadicandsAsSquares(GinacTranslator& translator, const Formula& formula, bool underRoot = false)
{
    if (formula.kind() == Kind::Symbol && underRoot)
        translator.takeAsSquare(formula.name());
    for (const Formula& part : formula.parts())
        takeRadicandsAsSquares(translator, part,
                               formula.kind() == Kind::Sqrt || (underRoot && formula.kind() == Kind::Product));
}

using Ratio = std::pair<ex, ex>;

/// Each gain is one product, so this has no more terms than Mason's rule has.
Ratio masonsQuotient(const Derivation& derivation, GinacTranslator& translator)
{
    const MasonsRule& mason = derivation.mason;
    const auto gainOf = [&](const Walk& walk) {
        ex gain = 1;
        for (const std::size_t branch : walk.branches)
            gain *= translator.translate(derivation.branches[branch].gain).value;
        return gain;
    };
    GiNaC::exvector paths;
    std::ranges::transform(mason.paths, std::back_inserter(paths), gainOf);
    GiNaC::exvector loops;
    std::ranges::transform(mason.loops, std::back_inserter(loops), gainOf);
    GiNaC::exvector sets;
    for (const std::vector<std::size_t>& set : mason.sets) {
        ex& product = sets.emplace_back(1);
        for (const std::size_t loop : set)
            product *= -loops[loop];
    }
    Ratio ratio{0, derivation.divisor() ? ex(0) : 1 + GiNaC::add(sets)};
    for (std::size_t path = 0; path < paths.size(); ++path) {
        ex& sum = mason.leadsToDivisor(path) ? ratio.second : ratio.first;
        sum += paths[path];
        for (const std::size_t set : mason.cofactors[path])
            sum += paths[path] * sets[set];
    }
    return ratio;
}

std::size_t termsInRule(const MasonsRule& mason)
{
    std::size_t terms = mason.sets.size();
    for (const std::vector<std::size_t>& cofactor : mason.cofactors)
        terms += 1 + cofactor.size();
    return terms;
}

/// Uses the identities, and cancels what is common then, if GiNaC can afford that.
Ratio reducedBy(Ratio ratio, const std::vector<Identity>& identities, const std::vector<Atom>& atoms)
{
    ex clearing = 1;
    for (const Atom& atom : atoms)
        clearing *= GiNaC::pow(
            atom.variable, std::max({0, -ratio.first.ldegree(atom.variable), -ratio.second.ldegree(atom.variable)}));
    for (ex* polynomial : {&ratio.first, &ratio.second}) {
        *polynomial = (*polynomial * clearing).expand();
        for (const auto& [zero, variable] : identities) {
            if (polynomial->nops() > 400 || polynomial->degree(variable) > 8)
                throw TooLong();
            *polynomial = GiNaC::rem(*polynomial, zero, variable).expand();
        }
    }
    if (ratio.second.is_zero() || std::max(ratio.first.nops(), ratio.second.nops()) > 100)
        throw TooLong();
    try {
        const ex parts = Rational(atoms, workForFraction).multiply(ratio.first, 1 / ratio.second).numer_denom();
        return {parts.op(0).expand(), parts.op(1).expand()};
    } catch (const TooLong&) {
        return ratio;
    }
}

/// 1/(1 + jx), and not j/(j − x).
Ratio withRealConstant(const Ratio& ratio, const std::vector<Atom>& atoms)
{
    const auto unit = std::ranges::find(atoms, Atom::Kind::ImaginaryUnit, &Atom::kind);
    if (unit == atoms.end())
        return ratio;
    const ex j = unit->variable;
    ex constant = ratio.second;
    for (const Atom& atom : atoms)
        constant = &atom == &*unit ? constant : constant.coeff(atom.variable, 0);
    if (constant.is_zero() || !constant.coeff(j, 0).is_zero())
        return ratio;
    const ex turn = constant.coeff(j, 1).info(GiNaC::info_flags::positive) ? -j : j;
    const auto turned = [&](const ex& polynomial) {
        return GiNaC::rem((polynomial * turn).expand(), j * j + 1, j).expand();
    };
    return {turned(ratio.first), turned(ratio.second)};
}

std::vector<Formula> formsOf(const ex& value, const std::vector<Atom>& atoms)
{
    const ex parts = value.numer_denom();
    const auto [top, bottom] = withRealConstant(
        reducedBy({parts.op(0).expand(), parts.op(1).expand()}, withNumberIdentities({}, atoms), atoms), atoms);
    return {simplified(toFormula(top / bottom, atoms)), shortestQuotient(top, bottom, atoms)};
}

bool isArithmetic(const Formula& formula)
{
    return formula.kind() == Kind::Negative || formula.kind() == Kind::Sum || formula.kind() == Kind::Product ||
           formula.kind() == Kind::Quotient || formula.kind() == Kind::Power;
}

void meetAtoms(const Formula& formula, GinacTranslator& translator)
{
    if (!isArithmetic(formula))
        translator.translate(formula);
    for (const Formula& part : isArithmetic(formula) ? formula.parts() : std::vector<Formula>())
        meetAtoms(part, translator);
}

/// Each operation is reduced at once, so a formula stays affordable if its parts cancel.
ex reducedStepwise(const Formula& formula, GinacTranslator& translator, Rational& rational)
{
    if (!isArithmetic(formula))
        return translator.translate(formula).value;
    const ex first = reducedStepwise(formula.parts().front(), translator, rational);
    ex result = formula.kind() == Kind::Negative ? -first : first;
    for (int factor = 1; formula.kind() == Kind::Power && factor < formula.value(); ++factor)
        result = rational.multiply(result, first);
    for (const Formula& part : std::span(formula.parts()).subspan(1)) {
        const ex next = reducedStepwise(part, translator, rational);
        if (formula.kind() == Kind::Quotient && next.is_zero())
            throw TooLong();
        result = formula.kind() == Kind::Sum
                     ? rational.add(result, next)
                     : rational.multiply(result, formula.kind() == Kind::Quotient ? 1 / next : next);
    }
    return result;
}

} // namespace

std::vector<Formula> asOneFraction(const Formula& formula, const Derivation& derivation, const std::stop_token& stop)
{
    constexpr std::size_t mostNames = 12;
    const AlgebraLock lock(stop);
    try {
        GinacTranslator translator;
        takeRadicandsAsSquares(translator, formula);
        meetAtoms(formula, translator);
        const std::vector<Atom> atoms = inReadingOrder(translator.atoms(), derivation);
        if (atoms.size() > mostNames)
            return {};
        Rational rational(atoms, workForFraction);
        return formsOf(reducedStepwise(formula, translator, rational), atoms);
    } catch (const TooLong&) {
        return {};
    }
}

std::vector<Formula> fractionsInGains(const Derivation& derivation, const std::stop_token& stop)
{
    constexpr std::size_t mostTermsInRule = 100;
    constexpr std::size_t mostRoots = 3;
    if (!derivation.mason.isComplete() || termsInRule(derivation.mason) > mostTermsInRule ||
        derivation.order.size() > 60)
        return {};
    std::vector<Formula> forms;
    const AlgebraLock lock(stop);
    try {
        GinacTranslator translator(GinacTranslator::Sums::Atoms);
        const Ratio ratio = masonsQuotient(derivation, translator);
        std::vector<std::vector<Identity>> choices{{}};
        if (const auto roots = rootIdentities(derivation, translator, false);
            !roots.empty() && roots.size() <= mostRoots)
            choices.insert(choices.begin(), {roots, rootIdentities(derivation, translator, true)});
        const std::vector<Atom> atoms = inReadingOrder(translator.atoms(), derivation);
        for (const std::vector<Identity>& identities : choices) {
            const auto [top, bottom] = reducedBy(ratio, withNumberIdentities(identities, translator.atoms()), atoms);
            forms.push_back(shortestQuotient(top, bottom, atoms));
        }
    } catch (const TooLong&) {
        return forms;
    }
    return forms;
}

std::vector<Formula> fractionsInParts(const Derivation& derivation, const std::stop_token& stop)
{
    if (derivation.order.size() > 30 ||
        (derivation.definitions.empty() && derivation.network->graph.netlist.branches.empty()))
        return {};
    const AlgebraLock lock(stop);
    try {
        GinacTranslator translator;
        for (const Definition& definition : derivation.definitions) {
            translator.writeOut(definition);
            takeRadicandsAsSquares(translator, definition.formula);
        }
        std::vector<Bounded> gains;
        for (const StepBranch& branch : derivation.branches) {
            if (branch.livesAfter(derivation.setupSteps))
                gains.push_back(translator.translate(branch.gain));
        }
        const std::vector<Atom> atoms = inReadingOrder(translator.atoms(), derivation);
        // The root of more than one symbol could not be cancelled against its square.
        const auto isLongRoot = [](const Atom& atom) { return atom.isRoot && !atom.formula.parts().empty(); };
        if (atoms.size() > 10 || std::ranges::any_of(atoms, isLongRoot))
            return {};
        return formsOf(reducedResult(derivation, gains, atoms, workForFraction, workForFraction), atoms);
    } catch (const TooLong&) {
        return {};
    }
}

} // namespace scatterflow
