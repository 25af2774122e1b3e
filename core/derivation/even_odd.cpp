#include "core/derivation/even_odd.h"

#include "core/algebra/exact.h"
#include "core/input_error.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/fractions.h"
#include "core/symbolic/magnitudes.h"
#include "core/textbook/poles.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

Name inMode(Name name, Mode mode)
{
    const QChar letter = mode == Mode::Even ? u'e' : u'o';
    name.identifier += QString(u'_') + letter;
    name.superscript += letter;
    name.typed = false;
    return name;
}

/// Says what each symbol of a half circuit is in those of the whole network.
class HalfTranslation {
public:
    HalfTranslation(const Derivation& whole, Glossary& glossary, const Derivation& half)
        : m_tape(whole.tape), m_glossary(glossary), m_half(half)
    {
        for (const double share : {0.31, 0.83}) {
            const double frequency = whole.network->graph.netlist.ordinaryFrequency(share);
            m_spots.emplace_back(m_tape.evaluate(frequency), half.tape.evaluate(frequency));
        }
    }

    Formula operator()(const Formula& formula, Mode mode)
    {
        return withMagnitudesApart(formula.substituted([&](const Name& name) -> std::optional<Formula> {
            const auto symbol = std::ranges::find(m_half.symbols, name.identifier,
                                                  [](const DerivationSymbol& each) { return each.name.identifier; });
            if (symbol != m_half.symbols.end())
                return meaningOf(*symbol);
            return name.role == SymbolRole::Pi ? std::nullopt : std::optional(Formula::symbol(inMode(name, mode)));
        }));
    }

private:
    /// What a half's symbol may be in one or two symbols of the whole network. "0" and "1" are placeholders for those.
    static std::vector<Formula> relations(bool ofTwo)
    {
        const Formula a = Formula::symbol({"0", {}});
        const Formula b = Formula::symbol({"1", {}});
        const Formula two = Formula::number(2);
        return ofTwo ? std::vector{a + b, a - b} : std::vector{a, a / two, two * a, Formula::root(a)};
    }

    std::optional<Formula> related(TermId term, const std::vector<TermId>& terms)
    {
        const auto termOf = [&](const Name& name) { return terms[name.identifier.toUInt()]; };
        for (const Formula& relation : relations(terms.size() > 1)) {
            const bool holds = std::ranges::all_of(m_spots, [&](const auto& spot) {
                const Precise value = relation.evaluate([&](const Name& name) { return spot.first[termOf(name)]; });
                return std::abs(value - spot.second[term]) <= 1e-12L * std::abs(value);
            });
            if (holds)
                return relation.substituted([&](const Name& name) { return m_glossary.formulaOf(termOf(name)); });
        }
        return std::nullopt;
    }

    /// The whole network's symbols that this one may be made of: those of its block, and then the reference impedance.
    [[nodiscard]] std::vector<TermId> candidatesFor(const Symbol& symbol) const
    {
        std::vector<TermId> candidates;
        for (TermId term = 0; term < m_tape.size(); ++term) {
            if (m_tape[term].op == Op::Symbol && m_tape.name(term).unit == symbol.unit &&
                (m_tape.name(term).owner == symbol.owner || m_tape.name(term).role == SymbolRole::Reference))
                candidates.push_back(term);
        }
        std::ranges::stable_sort(candidates, {}, [&](TermId term) {
            const Symbol& other = m_tape.name(term);
            return std::tuple(other.owner != symbol.owner, other.base != symbol.base, other.variable != symbol.variable,
                              other.role != SymbolRole::Reference);
        });
        return candidates;
    }

    Formula meaningOf(const DerivationSymbol& symbol)
    {
        const Operation& operation = m_half.tape[symbol.term];
        if (operation.op == Op::Frequency)
            return m_glossary.formulaOf(Tape::frequency).value_or(Formula());
        const std::vector<TermId> candidates =
            operation.op == Op::Symbol ? candidatesFor(m_half.tape.name(symbol.term)) : std::vector<TermId>();
        for (const TermId term : candidates) {
            const bool isOwn = m_tape.name(term) == m_half.tape.name(symbol.term);
            const bool isEntry = m_glossary.names().isEntrySymbol(term);
            if (const auto formula = isOwn || !isEntry ? related(symbol.term, {term}) : std::nullopt)
                return *formula;
        }
        for (std::size_t pair = 0; pair < candidates.size() * candidates.size() && candidates.size() <= 64; ++pair) {
            if (const auto formula =
                    related(symbol.term, {candidates[pair / candidates.size()], candidates[pair % candidates.size()]}))
                return *formula;
        }
        // What is left is a number of the ideal parts that excite the mode, or has no name in the whole network.
        const Precise value = m_spots.front().second[symbol.term];
        if (value == m_spots.back().second[symbol.term])
            return writeNumber(value, Numerals::Fractions).value_or(inDecimals(Complex(value), 15));
        for (TermId term = 0; term < m_tape.size(); ++term) {
            const auto isSame = [&](const auto& spot) { return spot.first[term] == spot.second[symbol.term]; };
            if (std::ranges::all_of(m_spots, isSame))
                return m_glossary.use({inMode(symbol.name, Mode::Even), term, symbol.meaning, symbol.unit});
        }
        throw InputError(Tr::tr("%1 cannot be written in the symbols of the whole network").arg(symbol.meaning));
    }

    const Tape& m_tape;
    Glossary& m_glossary;
    const Derivation& m_half;
    std::vector<std::pair<std::vector<Precise>, std::vector<Precise>>> m_spots; ///< The whole's terms, and the half's
};

/// The half's entry by its name, which is defined along with all that it needs. 0 if the mode plays no part.
Formula deriveHalf(Derivation& whole, Glossary& glossary, const DerivationRequest& request, Mode mode)
{
    const HalfCircuit& half = whole.modes->half(mode);
    Step& step = whole.steps.emplace_back(Step{mode == Mode::Even ? Rule::EvenMode : Rule::OddMode});
    const std::optional<std::size_t> row = half.portFor(whole.modes->plane(), request.row);
    const std::optional<std::size_t> column = half.portFor(whole.modes->plane(), request.column);
    const std::optional<Derivation> derived = row && column ? derive(half.diagram, {.row = *row,
                                                                                    .column = *column,
                                                                                    .level = Level::Textbook,
                                                                                    .stop = request.stop,
                                                                                    .prefersCascade = true})
                                                            : std::nullopt;
    if (!derived)
        return {};
    HalfTranslation translated(whole, glossary, *derived);
    const QString entry = entryName(*row, *column);
    const Name name = inMode({QString(entry).replace(u',', u'x'), "S", entry.mid(1)}, mode);
    for (const std::size_t index : derived->definitionsFor(derived->formula)) {
        const Definition& definition = derived->definitions[index];
        whole.definitions.push_back({inMode(definition.name, mode), translated(definition.formula, mode)});
        step.equations.push_back(whole.definitions.back().equation());
    }
    // A block's own entry may be called the same.
    Name own = name;
    while (std::ranges::any_of(whole.definitions,
                               [&](const auto& each) { return each.name.identifier == own.identifier; }))
        own.identifier += u'_';
    own.customary = true;
    whole.definitions.push_back({own, translated(derived->formula, mode)});
    step.equations.insert(step.equations.begin(), whole.definitions.back().equation());
    std::vector<Formula> cascade;
    for (const Formula& matrix : derived->cascade) {
        std::vector<Formula> entries;
        for (const Formula& each : std::span(matrix.parts()).first(4))
            entries.push_back(translated(each, mode));
        cascade.push_back(Formula::matrix(entries));
    }
    if (const std::optional<Equation> product = productOfCascade(cascade))
        step.equations.insert(step.equations.begin(), *product);
    return Formula::symbol(own);
}

Formula combined(const MirrorPlane& plane, const DerivationRequest& request, const Formula& even, const Formula& odd)
{
    const auto weight = [&](Mode mode) {
        return squaredWeightOf(plane, request.row, mode) * squaredWeightOf(plane, request.column, mode);
    };
    if (weight(Mode::Odd) != 0)
        return (weight(Mode::Odd) > 0 ? even + odd : even - odd) / Formula::number(2);
    return weight(Mode::Even) == 1 ? even : even / Formula::root(Formula::number(2));
}

} // namespace

Modes findModes(Diagram diagram, std::size_t plane)
{
    // Mirror images must agree in their S-matrices, whichever line each of them stands beside.
    diagram.settings.localReferences = false;
    diagram.settings.names.clear();
    Modes modes{findMirrorPlanes(diagram), plane};
    if (plane >= modes.planes.size())
        throw InputError(
            Tr::tr("there is no plane %1; the planes of symmetry are 1 to %2").arg(plane + 1).arg(modes.planes.size()));
    modes.halves = {halfCircuitOf(diagram, modes.plane(), Mode::Even),
                    halfCircuitOf(diagram, modes.plane(), Mode::Odd)};
    return modes;
}

void deriveByModes(Derivation& derivation, Glossary& glossary, const DerivationRequest& request)
{
    derivation.steps = {{Rule::Mirror}};
    const Formula even = deriveHalf(derivation, glossary, request, Mode::Even);
    const Formula odd = deriveHalf(derivation, glossary, request, Mode::Odd);
    derivation.symbols = glossary.symbols();
    derivation.formula = combined(derivation.modes->plane(), request, even, odd);
    derivation.steps.push_back({Rule::Combination, {}, {{derivation.subject, derivation.formula}}});
    derivation.reduced.right = derivation.formula;
    derivation.chapters = {{0, 0}, {1, 1}, {2, 2}, {3, 3}};
    derivation.setupSteps = 0;
    if (request.level != Level::Exact)
        return;
    const double frequency = request.frequency.value_or(derivation.network->graph.netlist.sweep.middle());
    const Valuation valuation(derivation, frequency);
    for (const Mode mode : {Mode::Even, Mode::Odd}) {
        std::vector<Equation>& equations = derivation.steps[mode == Mode::Even ? 1 : 2].equations;
        const std::optional<Formula> matrix =
            exactMatrix(derivation.modes->half(mode).diagram, frequency, request.stop);
        if (!matrix)
            continue;
        if (std::ranges::any_of(equations, [&](const Equation& each) { return meetsPole(each.right, valuation); }))
            equations.clear();
        equations.push_back({Formula::symbol(inMode({"S", "S"}, mode)), *matrix});
    }
}

} // namespace scatterflow
