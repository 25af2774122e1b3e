#include "core/algebra/one_fraction.h"

#include "core/algebra/bounded_algebra.h"
#include "core/algebra/grouping.h"
#include "core/flow/reducible_graph.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/simplify.h"

#include <QSet>

namespace scatterflow {
namespace {

using GiNaC::ex;
using Kind = Formula::Kind;

constexpr double workForFraction = 60'000;

/// A formula for GiNaC, with what is known of its size.
struct Translated {
    ex value;
    Extent extent{};
};

/// Turns formulas into rational functions of atoms.
class AtomTable {
public:
    /// Unless it `opens` them, a definition and a sum each count as one atom.
    AtomTable(const Derivation& derivation, bool opens) : m_opens(opens)
    {
        for (const Definition& definition : derivation.definitions) {
            m_definitions.insert(definition.name.identifier, definition.formula);
            if (opens)
                noteRoots(definition.formula, false);
        }
        for (const DerivationSymbol& symbol : derivation.symbols)
            m_order.insert(symbol.name.identifier, m_order.size());
    }

    Translated translate(const Formula& formula)
    {
        const std::vector<Formula>& parts = formula.parts();
        switch (formula.kind()) {
        case Kind::Number:
            if (formula.value() == std::round(formula.value()) && formula.value() < 1e9)
                return {std::lround(formula.value())};
            return atom(Atom::Kind::Plain, formula);
        case Kind::ImaginaryUnit:
            return atom(Atom::Kind::ImaginaryUnit, formula);
        case Kind::Symbol:
            return symbol(formula);
        case Kind::Negative:
            return times({-1}, translate(parts[0]));
        case Kind::Sum:
        case Kind::Product:
            return joined(formula);
        case Kind::Quotient: {
            const Translated top = translate(parts[0]);
            return times(top, inverse(translate(parts[1])));
        }
        case Kind::Power:
            return raised(translate(parts[0]), static_cast<int>(formula.value()));
        case Kind::Sqrt:
            return root(parts[0]);
        case Kind::Exp:
            return exponential(parts[0]);
        default:
            return atom(Atom::Kind::Plain, formula);
        }
    }

    /// In the order of the factors in a product: reflections after what they multiply.
    [[nodiscard]] std::vector<Atom> atoms() const
    {
        std::vector<Atom> sorted = m_atoms;
        std::ranges::stable_sort(sorted, {}, [this](const Atom& each) {
            const Name name = each.formula.kind() == Kind::Symbol ? each.formula.name() : Name();
            return std::tuple(each.kind, name.letter == u"r" || name.letter == u"Γ",
                              m_order.value(name.identifier, m_order.size()));
        });
        return sorted;
    }

    /// Polynomials that are 0, each with the variable whose square it gives.
    struct Identity {
        ex zero;
        ex variable;
    };

    /// j² + 1, and 2 − (√2)².
    [[nodiscard]] std::vector<Identity> numberIdentities() const
    {
        std::vector<Identity> identities;
        for (const Atom& each : m_atoms) {
            if (each.kind == Atom::Kind::ImaginaryUnit)
                identities.push_back({GiNaC::pow(each.variable, 2) + 1, each.variable});
            else if (each.isRoot && each.formula.kind() == Kind::Number &&
                     each.formula.value() == std::round(each.formula.value()))
                identities.push_back({GiNaC::pow(each.variable, 2) - std::lround(each.formula.value()), each.variable});
        }
        return identities;
    }

    /// For each t = √(1 − k²): t² + k² − 1, to take away the squares of t, or else those of k.
    std::vector<Identity> rootIdentities(bool keepsRoots)
    {
        std::vector<Identity> identities;
        for (const Atom& each : std::vector(m_atoms)) {
            const Formula meaning =
                each.formula.kind() == Kind::Symbol ? m_definitions.value(each.formula.name().identifier) : Formula();
            if (meaning.kind() != Kind::Sqrt)
                continue;
            std::vector<Name> names;
            meaning.forEachSymbol([&](const Name& name) { names.push_back(name); });
            if (names.size() != 1)
                continue;
            const Formula other = Formula::symbol(names.front());
            if (!areAlike(meaning.parts()[0], Formula::number(1) - Formula::power(other, 2)))
                continue;
            const ex k = translate(other).value;
            identities.push_back(
                {GiNaC::pow(each.variable, 2) + GiNaC::pow(k, 2) - 1, keepsRoots ? k : ex(each.variable)});
        }
        return identities;
    }

private:
    static Translated times(const Translated& a, const Translated& b)
    {
        return checked(a.value * b.value, Extent::ofProduct(a.extent, b.extent));
    }

    static Translated inverse(const Translated& a)
    {
        if (a.value.is_zero())
            throw TooLong();
        return {1 / a.value, Extent::ofInverse(a.extent)};
    }

    static Translated checked(const ex& value, const Extent& extent)
    {
        if (!extent.isSmall())
            throw TooLong();
        return {value, extent};
    }

    static Translated raised(const Translated& base, int exponent)
    {
        Translated result{1};
        for (int factor = 0; factor < exponent; ++factor)
            result = times(result, base);
        return result;
    }

    Translated joined(const Formula& formula)
    {
        const bool isSum = formula.kind() == Kind::Sum;
        if (isSum && !m_opens)
            return atom(Atom::Kind::Plain, formula);
        Translated result = translate(formula.parts().front());
        for (auto part = formula.parts().begin() + 1; part != formula.parts().end(); ++part) {
            const Translated next = translate(*part);
            result = isSum ? checked(result.value + next.value, Extent::ofSum(result.extent, next.extent))
                           : times(result, next);
        }
        return result;
    }

    /// A symbol that stands under a root of references is the square of its atom, so that such roots cancel.
    void noteRoots(const Formula& formula, bool underRoot)
    {
        if (formula.kind() == Kind::Symbol && underRoot)
            m_squares.insert(formula.name().identifier);
        for (const Formula& part : formula.parts())
            noteRoots(part, formula.kind() == Kind::Sqrt || (underRoot && formula.kind() == Kind::Product));
    }

    Translated symbol(const Formula& formula)
    {
        const QString& identifier = formula.name().identifier;
        if (m_opens && m_definitions.contains(identifier))
            return translate(m_definitions[identifier]);
        if (m_squares.contains(identifier))
            return raised(root(formula), 2);
        if (identifier == u"omega")
            return atom(Atom::Kind::Frequency, formula);
        return atom(identifier == u"Z_0" ? Atom::Kind::Reference : Atom::Kind::Plain, formula);
    }

    Translated root(const Formula& radicand)
    {
        const auto isSquare = [this](const Formula& part) {
            return part.kind() == Kind::Symbol && m_squares.contains(part.name().identifier);
        };
        if (radicand.kind() == Kind::Product && std::ranges::all_of(radicand.parts(), isSquare)) {
            Translated result{1};
            for (const Formula& factor : radicand.parts())
                result = times(result, root(factor));
            return result;
        }
        // The root of anything longer could not be cancelled against its square.
        if (m_opens && !radicand.parts().empty())
            throw TooLong();
        const bool isReference = radicand.kind() == Kind::Symbol && radicand.name().identifier == u"Z_0";
        return atom(isReference ? Atom::Kind::Reference : Atom::Kind::Plain, radicand, true);
    }

    /// e^(−2jθ) is the square of e^(−jθ).
    Translated exponential(const Formula& exponent)
    {
        const Formula size = exponent.kind() == Kind::Negative ? -exponent : exponent;
        const Formula first = size.kind() == Kind::Product ? size.parts().front() : Formula();
        const bool whole = first.kind() == Kind::Number && first.value() == std::round(first.value()) &&
                           first.value() > 1 && first.value() < 16;
        if (!whole)
            return atom(Atom::Kind::Exponential, exponent);
        return raised(atom(Atom::Kind::Exponential, exponent / first), static_cast<int>(first.value()));
    }

    Translated atom(Atom::Kind kind, const Formula& formula, bool isRoot = false)
    {
        const auto [entry, isNew] =
            m_indices.emplace(std::tuple(kind, isRoot, print(formula, Dialect::Program)), m_atoms.size());
        if (isNew)
            m_atoms.push_back({GiNaC::symbol(), kind, formula, isRoot});
        return {m_atoms[entry->second].variable, {.atoms = {entry->second}}};
    }

    bool m_opens;
    QHash<QString, Formula> m_definitions;
    QHash<QString, qsizetype> m_order;
    QSet<QString> m_squares;
    std::vector<Atom> m_atoms;
    std::map<std::tuple<Atom::Kind, bool, QString>, std::size_t> m_indices;
};

using Ratio = std::pair<ex, ex>;

/// Each gain is one product, so this has no more terms than Mason's rule has.
Ratio masonsQuotient(const Derivation& derivation, AtomTable& table)
{
    const MasonsRule& mason = derivation.mason;
    const auto gainOf = [&](const Walk& walk) {
        ex gain = 1;
        for (const std::size_t branch : walk.branches)
            gain *= table.translate(derivation.branches[branch].gain).value;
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
Ratio reducedBy(Ratio ratio, const std::vector<AtomTable::Identity>& identities, const std::vector<Atom>& atoms)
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
        const ex parts =
            Rational(atoms, Allowance(workForFraction)).multiply(ratio.first, 1 / ratio.second).numer_denom();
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

} // namespace

std::vector<Formula> fractionsInGains(const Derivation& derivation)
{
    constexpr std::size_t mostTerms = 100;
    constexpr std::size_t mostRoots = 3;
    if (!derivation.mason.isComplete() || termsInRule(derivation.mason) > mostTerms || derivation.order.size() > 60)
        return {};
    std::vector<Formula> forms;
    try {
        AtomTable table(derivation, false);
        const Ratio ratio = masonsQuotient(derivation, table);
        std::vector<std::vector<AtomTable::Identity>> choices{{}};
        if (const auto roots = table.rootIdentities(false); !roots.empty() && roots.size() <= mostRoots)
            choices.insert(choices.begin(), {roots, table.rootIdentities(true)});
        const std::vector<Atom> atoms = table.atoms();
        for (std::vector<AtomTable::Identity>& identities : choices) {
            std::ranges::copy(table.numberIdentities(), std::back_inserter(identities));
            const auto [top, bottom] = reducedBy(ratio, identities, atoms);
            forms.push_back(shortestQuotient(top, bottom, atoms));
        }
    } catch (const TooLong&) {
        return forms;
    }
    return forms;
}

std::vector<Formula> fractionsInParts(const Derivation& derivation)
{
    if (derivation.order.size() > 30 ||
        (derivation.definitions.empty() && derivation.network->graph.netlist.branches.empty()))
        return {};
    try {
        AtomTable table(derivation, true);
        std::vector<std::pair<const StepBranch*, Translated>> gains;
        for (const StepBranch& branch : derivation.branches) {
            if (branch.livesAfter(derivation.setupSteps))
                gains.emplace_back(&branch, table.translate(branch.gain));
        }
        const std::vector<Atom> atoms = table.atoms();
        if (atoms.size() > 10)
            return {};
        Rational algebra(atoms, Allowance(workForFraction));
        ReducibleGraph<Rational> graph(static_cast<NodeId>(derivation.nodes.size()), algebra);
        for (const auto& [branch, gain] : gains)
            graph.add(branch->from, branch->to, algebra.admit(gain.value, gain.extent));
        eliminateAsDerived(graph, derivation);
        ex result = graph.gain(derivation.source(), derivation.sink()).value_or(0);
        if (const std::optional<NodeId> divisor = derivation.divisor())
            result = algebra.multiply(result, 1 / graph.gain(derivation.source(), *divisor).value_or(0));
        const ex parts = result.numer_denom();
        const auto [top, bottom] = withRealConstant(
            reducedBy({parts.op(0).expand(), parts.op(1).expand()}, table.numberIdentities(), atoms), atoms);
        return {simplified(toFormula(top / bottom, atoms)), shortestQuotient(top, bottom, atoms)};
    } catch (const TooLong&) {
        return {};
    } catch (const GiNaC::pole_error&) {
        return {}; // A loop gain is identically 1.
    }
}

} // namespace scatterflow
