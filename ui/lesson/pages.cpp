#include "ui/lesson/pages.h"

#include "core/derivation/chapters.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/mason.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <numeric>

namespace scatterflow {
namespace {

using Kind = PageLine::Kind;

class Page {
public:
    explicit Page(const DerivationAtCursor& atCursor)
        : m_atCursor(atCursor), m_derivation(atCursor.derivation), m_valuation(m_derivation, atCursor.frequency)
    {
    }

    void heading(const QString& text) { lines.push_back({Kind::Heading, text}); }

    void text(const QString& words)
    {
        if (!words.isEmpty())
            lines.push_back({Kind::Text, words});
    }

    [[nodiscard]] QString valueText(const Complex& value) const
    {
        if (!m_atCursor.showsValues || !m_derivation.lacking.isEmpty() || !isFinite(value))
            return {};
        const QString number = formatRatio(value, ComplexStyle::MagnitudeAngle);
        return number.startsWith(u'≈') ? number : "= " + number;
    }

    void equation(const Name& name, const Formula& formula, const Complex& value,
                  std::vector<std::size_t> branches = {})
    {
        equation(Formula::symbol(name), formula, value, std::move(branches));
    }

    void equation(const Formula& left, const Formula& formula, const Complex& value,
                  std::vector<std::size_t> branches = {})
    {
        // A formula of thousands of terms helps nobody, and would take long to typeset.
        constexpr std::size_t longest = 400;
        const Formula shown = formula.size() > longest ? Formula::symbol({{}, "…"}) : formula;
        lines.push_back({Kind::Equation, valueText(value), {left, shown}, std::move(branches)});
    }

    /// Calls `add(index)` for the first items of a list, and says how many more there are.
    template <typename Add>
    void some(std::size_t count, Add add)
    {
        constexpr std::size_t most = 40;
        for (std::size_t index = 0; index < std::min(count, most); ++index)
            add(index);
        if (count > most)
            text(Tr::tr("… and %1 more. The command scatterflow-cli derive lists them all.").arg(count - most));
    }

    void result()
    {
        const Complex value = m_atCursor.value.value_or(Complex(undefined));
        const bool hasUnit = m_derivation.quantity != Quantity::Ratio && !valueText(value).isEmpty();
        lines.push_back({Kind::Result,
                         hasUnit ? "= " + scatterflow::valueText(m_derivation, value) : valueText(value),
                         {m_derivation.subject, m_derivation.formula}});
        const bool noData = m_derivation.network->graph.netlist.tableLacking(m_atCursor.frequency) != nullptr;
        if (!m_atCursor.value && m_derivation.lacking.isEmpty())
            text((noData ? Tr::tr("At %1 a block has no data.") : Tr::tr("At %1 the network has no solution."))
                     .arg(formatEngineering(m_atCursor.frequency, "Hz")));
        else
            text(explainIndeterminate(m_derivation, m_valuation, m_atCursor.frequency));
    }

    /// The latest first, since those are the ones that the formula names.
    void abbreviations(const Formula& user)
    {
        const std::vector<std::size_t> needed = m_derivation.definitionsFor(user);
        if (!needed.empty())
            heading(Tr::tr("Abbreviations"));
        some(needed.size(), [&](std::size_t index) {
            const Definition& definition = m_derivation.definitions[needed[needed.size() - 1 - index]];
            equation(definition.name, definition.formula, m_valuation.of(definition.name));
        });
        if (const std::optional<Equation> product = productOfCascade(m_derivation.cascade))
            lines.push_back({Kind::Equation, {}, *product});
    }

    /// What the step's new gains are made of.
    void branchesThatWent(std::size_t step)
    {
        for (const StepBranch& branch : m_derivation.branches) {
            if (branch.gone != step || branch.born == step)
                continue;
            const QString ends = namesOf(m_derivation, {branch.from}) + " → " + namesOf(m_derivation, {branch.to});
            lines.push_back(
                {Kind::Equation, {}, {Formula::symbol({.identifier = {}, .letter = ends, .real = true}), branch.gain}});
        }
    }

    [[nodiscard]] const Valuation& valuation() const { return m_valuation; }

    PageLines lines;

private:
    const DerivationAtCursor& m_atCursor;
    const Derivation& m_derivation;
    Valuation m_valuation;
};

std::vector<std::size_t> branchesOfSets(const MasonsRule& mason, const std::vector<std::size_t>& sets)
{
    std::vector<std::size_t> branches;
    for (std::size_t i = 0; i < std::min(sets.size(), mason.loops.size()); ++i) {
        for (const std::size_t loop : mason.sets[sets[i]])
            branches.insert(branches.end(), mason.loops[loop].branches.begin(), mason.loops[loop].branches.end());
    }
    return branches;
}

} // namespace

PageLines formulaPage(const DerivationAtCursor& atCursor)
{
    const Derivation& derivation = atCursor.derivation;
    Page page(atCursor);
    if (!atCursor.showsValues) {
        page.text(Tr::tr("What do you expect?\nPress H to show the results."));
    } else {
        page.result();
        page.abbreviations(derivation.formula);
    }
    page.heading(Tr::tr("Node equations"));
    page.some(derivation.nodeEquations.size(), [&](std::size_t index) {
        const Equation& equation = derivation.nodeEquations[index];
        const auto node = std::ranges::find(derivation.nodes, equation.left.name().identifier,
                                            [](const DerivationNode& each) { return each.name.identifier; });
        page.lines.push_back({Kind::Equation, node->meaning, equation});
    });
    page.heading(Tr::tr("Symbols at %1").arg(formatEngineering(atCursor.frequency, "Hz")));
    page.some(derivation.symbols.size(), [&](std::size_t index) {
        const DerivationSymbol& symbol = derivation.symbols[index];
        const Formula value = Formula::symbol(
            {{}, symbol.hasValue && !atCursor.hidesSymbols ? valueText(symbol, page.valuation()) : "?"});
        page.lines.push_back({Kind::Equation, symbol.meaning, {Formula::symbol(symbol.name), value}});
    });
    return page.lines;
}

PageLines stepPage(const DerivationAtCursor& atCursor, const Chapter& steps, bool hidesGains)
{
    const Derivation& derivation = atCursor.derivation;
    Page page(atCursor);
    Narration narration = narrate(derivation, steps);
    // What the last step leaves comes first, where a projector shows it without scrolling.
    const bool last = steps.last + 1 == derivation.steps.size() && !hidesGains && !derivation.modes;
    const bool isResult = explainFormula(derivation).isEmpty();
    if (last && isResult)
        page.result();
    else if (last)
        page.lines.push_back(
            {Kind::Result, page.valueText(page.valuation().of(derivation.reduced.right)), derivation.reduced});
    page.heading(narration.title);
    page.text(narration.text + (last ? u' ' + Tr::tr("That leaves the result above.") : QString()));
    if (hidesGains) {
        page.branchesThatWent(steps.last);
        return page.lines;
    }
    if (derivation.modes && !atCursor.showsValues) {
        page.text(Tr::tr("What do you expect?\nPress H to show the results."));
        return page.lines;
    }
    page.some(narration.equations.size(), [&](std::size_t index) {
        const Equation& equation = narration.equations[index];
        const bool hasValue =
            derivation.modes && index + 1 == narration.equations.size() && steps.last + 1 == derivation.steps.size();
        page.lines.push_back(
            {Kind::Equation, hasValue ? page.valueText(page.valuation().of(equation.right)) : QString(), equation});
    });
    const std::vector<Equation> others =
        last || derivation.modes ? std::vector<Equation>() : otherLabels(derivation, steps.last, narration);
    if (last && !isResult) {
        page.heading(Tr::tr("Result"));
        page.text(explainFormula(derivation));
        page.result();
    }
    if (last)
        page.abbreviations(derivation.formula + derivation.reduced.right);
    else if (steps.last <= derivation.setupSteps && !derivation.modes)
        page.text(Tr::tr(
            "Go on with the arrow keys, or click a node to eliminate it next. Every order ends in the same value."));
    if (!others.empty())
        page.heading(Tr::tr("The other labels"));
    page.some(others.size(), [&](std::size_t index) { page.lines.push_back({Kind::Equation, {}, others[index]}); });
    return page.lines;
}

PageLines masonPage(const DerivationAtCursor& atCursor)
{
    const Derivation& derivation = atCursor.derivation;
    const MasonsRule& mason = derivation.mason;
    Page page(atCursor);
    if (!atCursor.showsValues) {
        page.text(Tr::tr(
            "Which paths lead from the source to the result, and which loops are there?\nPress H to show them."));
        return page.lines;
    }
    const MasonValues values = evaluate(mason, page.valuation());
    page.text(explainCaps(mason));
    if (mason.isComplete()) {
        // A fraction cannot be broken into lines, so a long numerator stands alone.
        const Formula quotient = quotientOf(mason);
        const Name numerator{{}, "Σ"};
        const bool longOne = mason.paths.size() > 3 && mason.pathsToDivisor == 0;
        page.equation(derivation.reduced.left, longOne ? Formula::symbol(numerator) / quotient.parts()[1] : quotient,
                      values.result);
        if (longOne)
            page.equation(numerator, quotient.parts()[0], values.result * values.determinant);
        if (!isFinite(values.result) && derivation.lacking.isEmpty())
            page.text(Tr::tr("Here Δ is 0, since a loop has gain 1, so the rule gives 0/0."));
        page.text(explainMismatch(mason, page.valuation()));
    }
    page.heading(Tr::tr("Forward paths (point at a line to see it in the graph)"));
    page.some(mason.paths.size(), [&](std::size_t path) {
        page.equation(pathName(mason, path), mason.paths[path].gain, values.paths[path], mason.paths[path].branches);
    });
    page.heading(mason.loops.empty() ? Tr::tr("There are no loops") : Tr::tr("Loops"));
    page.some(mason.loops.size(), [&](std::size_t loop) {
        page.equation(loopName(mason, loop), mason.loops[loop].gain, values.loops[loop], mason.loops[loop].branches);
    });
    if (mason.sets.size() > mason.loops.size())
        page.heading(Tr::tr("Sets of loops that do not touch"));
    page.some(mason.sets.size() - mason.loops.size(), [&](std::size_t index) {
        const std::size_t set = mason.loops.size() + index;
        Formula product = Formula::number(1);
        Complex value = 1;
        for (const std::size_t loop : mason.sets[set]) {
            product = product * Formula::symbol(loopName(mason, loop));
            value *= values.loops[loop];
        }
        page.equation(Name{{}, "N", QString::number(index + 1)}, product, value, branchesOfSets(mason, {set}));
    });
    if (!mason.isComplete())
        return page.lines;
    page.heading(Tr::tr("Determinant, and each path's cofactor from the loops that it does not touch"));
    std::vector<std::size_t> singles(mason.loops.size());
    std::iota(singles.begin(), singles.end(), 0);
    page.equation(determinantName(mason), determinantOf(mason), values.determinant, branchesOfSets(mason, singles));
    page.some(mason.paths.size(), [&](std::size_t path) {
        page.equation(determinantName(mason, path), determinantOf(mason, path), values.cofactors[path],
                      branchesOfSets(mason, mason.cofactors[path]));
    });
    return page.lines;
}

PageLines masonPage(const DerivationAtCursor& atCursor, const MasonByHand& exercise)
{
    const Derivation& derivation = atCursor.derivation;
    const MasonsRule& mason = derivation.mason;
    Page page(atCursor);
    QStringList picked;
    for (const NodeId node : exercise.picked())
        picked << namesOf(derivation, {node});
    if (!picked.isEmpty())
        page.heading(picked.join(" → ") + " → …");
    else
        page.text(
            Tr::tr(
                "Click the nodes of each forward path from %1 to %2, and of each loop until it closes. Then type the "
                "formula in their names. H shows the solution.")
                .arg(namesOf(derivation, {derivation.source()}), namesOf(derivation, {derivation.sink()})));
    for (const std::size_t path : exercise.paths())
        page.equation(pathName(mason, path), mason.paths[path].gain, {}, mason.paths[path].branches);
    for (const std::size_t loop : exercise.loops())
        page.equation(loopName(mason, loop), mason.loops[loop].gain, {}, mason.loops[loop].branches);
    return page.lines;
}

PageLines echoPage(const DerivationAtCursor& atCursor, std::size_t loop, std::size_t roundTrips)
{
    const MasonsRule& mason = atCursor.derivation.mason;
    Page page(atCursor);
    if (loop >= mason.loops.size()) {
        page.text(
            Tr::tr("This graph has no loop, so there are no echoes. Two reflections that face each other make one."));
        return page.lines;
    }
    const Formula& gain = atCursor.derivation.mason.loops[loop].gain;
    const Complex value = page.valuation().of(gain);
    const Formula name = Formula::symbol(loopName(mason, loop));
    page.equation(loopName(mason, loop), gain, value);
    Formula sum = Formula::number(1);
    for (std::size_t trip = 1; trip <= roundTrips; ++trip) {
        if (trip <= 2 || trip == roundTrips)
            sum = sum + Formula::power(name, static_cast<int>(trip));
        else if (trip == 3)
            sum = sum + Formula::symbol({{}, "…"});
    }
    page.equation(Name{{}, "E", QString::number(roundTrips)}, sum, echoSums(value, roundTrips).back());
    if (!atCursor.derivation.lacking.isEmpty()) {
        page.equation(Name{{}, "E", "∞"}, Formula::number(1) / (Formula::number(1) - name), {});
        page.text(Tr::tr("The sum settles if each round trip is weaker than the last."));
    } else if (std::abs(value) < 1 - 1e-9) {
        page.equation(Name{{}, "E", "∞"}, Formula::number(1) / (Formula::number(1) - name), 1.0 / (1.0 - value));
        page.text(Tr::tr("Each round trip is weaker than the last, so the sum settles."));
        const MasonsRule alone{.paths = {},
                               .loops = {mason.loops[loop]},
                               .sets = {{0}},
                               .cofactors = {},
                               .determinantLetter = "(1 − " + withSubscripts(print(name, Dialect::Reading)) + u')'};
        page.text(atCursor.showsValues ? explainMismatch(alone, page.valuation()) : QString());
    } else {
        page.text(Tr::tr("No round trip is weaker than the last, so the sum runs away and never settles."));
    }
    return page.lines;
}

} // namespace scatterflow
