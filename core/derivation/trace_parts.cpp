#include "core/derivation/trace_parts.h"

#include "core/algebra/one_fraction.h"
#include "core/analysis/immittance_term.h"
#include "core/analysis/noise_budget.h"
#include "core/derivation/node_names.h"
#include "core/symbolic/magnitudes.h"
#include "core/symbolic/simplify.h"
#include "core/textbook/cascade.h"
#include "core/textbook/spot_check.h"
#include "core/textbook/textbook.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

using Replacements = QHash<QString, Formula>;

constexpr std::size_t longestWrittenOut = 600;

Formula replaced(const Formula& formula, const Replacements& replacements)
{
    return formula.substituted([&](const Name& name) {
        const auto found = replacements.constFind(name.identifier);
        return found == replacements.constEnd() ? std::nullopt : std::optional(*found);
    });
}

/// With the chosen definitions in place of their names, for as long as that stays of a size that can be worked with.
Formula writtenOut(Formula formula, const std::vector<Definition>& definitions,
                   const std::function<bool(const Name&)>& isChosen)
{
    for (auto each = definitions.rbegin(); each != definitions.rend() && formula.size() <= longestWrittenOut; ++each) {
        if (isChosen(each->name))
            formula = formula.substituted(each->name, each->formula);
    }
    return formula;
}

Formula squareOf(const Formula& formula)
{
    return Formula::power(Formula::call("abs", formula), 2);
}

const Formula& unity()
{
    static const Formula one = Formula::number(1);
    return one;
}

} // namespace

TraceParts::TraceParts(Derivation& derivation, const FlowGraph& graph, Glossary& glossary, Derive derive,
                       const Trace& trace, const DerivationRequest& request)
    : m_derivation(derivation), m_graph(graph), m_glossary(glossary), m_derive(std::move(derive)),
      m_source(trace.source()), m_probes(trace.waves().size()), m_request(request)
{
    noteSteps();
}

void TraceParts::noteSteps()
{
    std::map<std::size_t, Replacements> steps;
    std::map<std::size_t, std::pair<QString, Formula>> throughAndInner;
    for (const Branch& branch : m_graph.branches) {
        const Element& step = m_graph.elements[branch.element];
        const Formula gain =
            step.kind == Element::Kind::Step && step.hasPowerWaves() ? m_glossary.gainOf(branch) : Formula();
        if (gain.kind() != Formula::Kind::Symbol)
            continue;
        steps[branch.element].insert(gain.name().identifier, Formula::number(branch.row == branch.column ? 0 : 1));
        if (branch.row != branch.column)
            throughAndInner[branch.element].first = gain.name().identifier;
        else if (step.terminals[branch.row].reactance == 0)
            throughAndInner[branch.element].second = gain;
    }
    for (const auto& [element, replacements] : steps) {
        m_matchedPorts.push_back(replacements);
        if (const auto& [through, inner] = throughAndInner[element]; !inner.is(0))
            m_squares.insert(through, unity() - squareOf(inner));
    }
}

Term TraceParts::write(const Formula& formula)
{
    if (formula.kind() == Formula::Kind::Number)
        return {m_tape, m_tape.constant(formula.value())};
    const TermId symbol = m_tape.symbol({}, Tape::one);
    m_written.emplace(symbol, formula);
    return {m_tape, symbol};
}

Formula TraceParts::formulaOf(Term term)
{
    const auto leaves = [this](TermId leaf, Numerals /*numerals*/) -> std::optional<Formula> {
        if (leaf == Tape::frequency)
            return m_glossary.formulaOf(leaf);
        return m_written.contains(leaf) ? std::optional(m_written.at(leaf)) : std::nullopt;
    };
    const std::optional<Formula> formula = TermWriter(m_tape, leaves, longestWrittenOut).formulaOf(term.id());
    if (!formula)
        throw NoClosedForm();
    return *formula;
}

Formula TraceParts::formulaOf(const TraceInput& input)
{
    if (!m_known.contains(input.key()))
        m_known.emplace(input.key(), formulaAnew(input));
    return m_known.at(input.key());
}

Formula TraceParts::formulaAnew(const TraceInput& input)
{
    using Kind = TraceInput::Kind;
    const Netlist& netlist = m_graph.netlist;
    const auto reference = [&] { return netlist.modelAt(netlist.ports[input.row])->references.front(); };
    switch (input.kind) {
    case Kind::Scattering:
        return derived({input.row, input.column}, Name());
    case Kind::Impedance:
    case Kind::Admittance:
        return immittance(input);
    case Kind::Reference:
        return readable(reference().term);
    case Kind::Reactance:
        return readable(reference().reactanceTerm);
    case Kind::Source:
        return unity();
    case Kind::Wave:
    case Kind::Power:
        return observed(netlist.waves.findObservable(input.wave).value_or(Observable()));
    case Kind::InputImpedance:
        return inputImpedance(input.row);
    case Kind::Determinant: {
        const Formula diagonal = entry(0, 0) * entry(1, 1);
        return defined({"Delta_S", "Δ", "S"}, diagonal - entry(0, 1) * entry(1, 0));
    }
    case Kind::Rollett: {
        const Formula sum =
            unity() - squareOf(entry(0, 0)) - squareOf(entry(1, 1)) + squareOf(formulaOf({Kind::Determinant}));
        const Formula cross = entry(0, 1) * entry(1, 0);
        return defined({.identifier = "K", .letter = "K", .real = true},
                       sum / (Formula::number(2) * Formula::call("abs", cross)));
    }
    case Kind::ExcessNoise:
        return excessNoise();
    case Kind::Noise:
        break;
    }
    throw NoClosedForm();
}

Formula TraceParts::readable(TermId term)
{
    const std::optional<Formula> formula = m_glossary.formulaOf(term);
    if (!formula)
        throw NoClosedForm();
    return *formula;
}

Formula TraceParts::defined(Name name, const Formula& formula)
{
    Formula tidy = tidied(formula);
    if (lengthOf(tidy) == 1)
        return tidy;
    const auto isTaken = [&](const auto& each) { return each.name.identifier == name.identifier; };
    while (std::ranges::any_of(m_derivation.definitions, isTaken) || std::ranges::any_of(m_glossary.symbols(), isTaken))
        name.identifier += u'_';
    name.customary = true;
    const auto isSame = [&](const Definition& each) {
        return m_results.contains(each.name.identifier) && areAlike(each.formula, tidy);
    };
    if (const auto twin = std::ranges::find_if(m_derivation.definitions, isSame);
        twin != m_derivation.definitions.end())
        tidy = Formula::symbol(twin->name);
    m_derivation.definitions.push_back({name, tidy});
    tidy.forEachSymbol([&](const Name& used) {
        if (m_results.contains(used.identifier))
            m_composites.insert(name.identifier);
    });
    return Formula::symbol(name);
}

// A definition that the derivation has already is shared, and one whose name it uses otherwise gets the mark.
Formula TraceParts::adopted(const WrittenForm& form, const QString& mark)
{
    Replacements renamed;
    for (const auto& [original, meaning] : form.definitions) {
        const Formula formula = replaced(meaning, renamed);
        Name name = original;
        const auto find = [&] {
            return std::ranges::find(m_derivation.definitions, name.identifier,
                                     [](const Definition& each) { return each.name.identifier; });
        };
        while (find() != m_derivation.definitions.end() && !areAlike(find()->formula, formula)) {
            name.identifier += u'_' + asAscii(mark);
            name.superscript += mark;
        }
        if (find() == m_derivation.definitions.end())
            m_derivation.definitions.push_back({name, formula});
        renamed.insert(original.identifier, Formula::symbol(name));
    }
    return replaced(form.formula, renamed);
}

// An empty name stands for the derivation's own. Without one, the formula is given as it is.
Formula TraceParts::derived(const DerivationRequest& request, std::optional<Name> name)
{
    const Derivation part = m_derive(request);
    for (const DerivationSymbol& symbol : part.symbols)
        m_glossary.use(symbol);
    WrittenForm form{part.formula};
    for (const std::size_t index : part.definitionsFor(part.formula))
        form.definitions.push_back(part.definitions[index]);
    const QString mark = request.isRatio() ? QString::number(m_known.size() + 1) : request.text().mid(1);
    Formula formula = adopted(form, u'(' + mark + u')');
    if (name)
        formula = defined(name->identifier.isEmpty() ? part.name : *name, formula);
    if (name && formula.kind() == Formula::Kind::Symbol && !areAlike(formula, part.formula))
        m_results.insert(formula.name().identifier);
    return formula;
}

Formula TraceParts::immittance(const TraceInput& input)
{
    constexpr std::size_t mostPorts = 3;
    const std::size_t ports = m_graph.netlist.ports.size();
    if (ports > mostPorts)
        throw NoClosedForm(Tr::tr("beyond %1 ports, it would be too long to read").arg(mostPorts));
    std::vector<Term> s;
    std::vector<Term> resistances;
    std::vector<Term> reactances;
    for (std::size_t row = 0; row < ports; ++row) {
        for (std::size_t column = 0; column < ports; ++column)
            s.push_back(write(entry(row, column)));
        resistances.push_back(write(formulaOf({TraceInput::Kind::Reference, row})));
        reactances.push_back(write(formulaOf({TraceInput::Kind::Reactance, row})));
    }
    const bool isImpedance = input.kind == TraceInput::Kind::Impedance;
    const Formula inEntries =
        formulaOf(ImmittanceTerms(isImpedance, s, resistances, reactances).entry(input.row, input.column));
    const auto cascade =
        ports == 2 ? Cascade::between(m_graph, input.column, 1 - input.column, m_glossary) : std::nullopt;
    const auto inCascade = cascade ? cascade->immittance(isImpedance, input.row == input.column) : std::nullopt;
    if (cascade && !inCascade)
        throw NoClosedForm(Tr::tr("this network has no such matrix"));
    return shortest(inEntries, inCascade ? std::vector{*inCascade} : std::vector<WrittenForm>());
}

Formula TraceParts::inputImpedance(std::size_t port)
{
    const Formula reflection = entry(port, port);
    const Formula resistance = formulaOf({TraceInput::Kind::Reference, port});
    const Formula inEntry = resistance * (unity() + reflection) / (unity() - reflection) -
                            Formula::imaginary() * formulaOf({TraceInput::Kind::Reactance, port});
    const NodeId source = m_graph.elements[m_graph.netlist.ports[port]].terminals.front().outgoing;
    // The way from the far end is the book's, even where a shorter formula hides its length in definitions.
    if (const std::optional<WrittenForm> direct = impedanceFromFarEnd(m_graph, source, m_glossary)) {
        m_derivation.symbols = m_glossary.symbols();
        Formula formula = adopted(*direct, u'(' + QString::number(port + 1) + u')');
        if (SpotCheck(m_derivation, inEntry).confirms(formula).value_or(false))
            return formula;
    }
    return shortest(inEntry);
}

Formula TraceParts::sourceWave()
{
    const WaveNames& waves = m_graph.netlist.waves;
    const Wave source = waves.find(m_source).value_or(Wave());
    const TermId own =
        source.kind == Wave::Kind::Generated ? m_graph.netlist.modelAt(source.owner)->sourceWave : Tape::one;
    const TraceInput key{.kind = TraceInput::Kind::Source, .wave = m_source};
    if (!m_known.contains(key.key()))
        m_known.emplace(key.key(), own == Tape::one ? unity() : defined(nameOfWave(waves, source), readable(own)));
    return m_known.at(key.key());
}

Formula TraceParts::wave(Wave wave)
{
    constexpr std::size_t longestUnnamed = 26;
    const WaveNames& waves = m_graph.netlist.waves;
    const TraceInput key{.kind = TraceInput::Kind::Source, .row = 1, .wave = waves.nameOf(wave)};
    if (waves.isSource(wave))
        return waves.nameOf(wave) == m_source ? sourceWave() : Formula();
    if (!m_known.contains(key.key())) {
        const Formula ratio = derived({.to = waves.nameOf(wave), .from = m_source}, std::nullopt);
        m_known.emplace(key.key(), lengthOf(ratio) <= longestUnnamed
                                       ? ratio
                                       : defined(numberedName("H", m_known.size() + 1, "H_wave"), ratio));
    }
    const Formula ratio = m_known.at(key.key());
    return sourceWave() * ratio;
}

std::optional<Formula> TraceParts::reflectionOfEnd(std::size_t block)
{
    if (m_graph.elements[block].terminals.size() != 1)
        return std::nullopt;
    const auto own = std::ranges::find(m_graph.branches, block, &Branch::element);
    return own == m_graph.branches.end() ? Formula() : m_glossary.gainOf(*own);
}

Formula TraceParts::observed(const Observable& observable)
{
    using Kind = Observable::Kind;
    const Netlist& netlist = m_graph.netlist;
    const std::size_t block = observable.wave.owner;
    if (observable.kind == Kind::Wave)
        return wave(observable.wave);
    if (observable.kind == Kind::Term)
        return readable(netlist.modelAt(block)->terms.at(observable.term.name));
    const Formula two = Formula::number(2);
    const std::optional<Formula> end = reflectionOfEnd(block);
    // Beside waves, it is written in the source's wave, which then cancels.
    const std::optional<TermId> available = netlist.modelAt(block)->available;
    if (observable.kind == Kind::Available && available && m_probes == 1)
        return readable(*available);
    if (observable.kind == Kind::Available)
        return squareOf(sourceWave()) / (two * (unity() - (end && !end->is(0) ? squareOf(*end) : Formula())));
    // What leaves a load is its reflection of what enters it.
    const bool isPassiveEnd =
        end && netlist.branches.empty() && netlist.waves.find(m_source).value_or(Wave()).owner != block;
    const auto both = [&](std::size_t pin, const std::function<Formula(const Formula&, const Formula&)>& combine,
                          bool squared) {
        const Formula in = wave({Wave::Kind::Incident, block, pin});
        if (!isPassiveEnd)
            return combine(in, wave({Wave::Kind::Outgoing, block, pin}));
        return (squared ? squareOf(in) : in) * combine(unity(), *end);
    };
    if (observable.kind == Kind::Power) {
        const auto net = [](const Formula& a, const Formula& b) { return squareOf(a) - (b.is(0) ? b : squareOf(b)); };
        Formula sum;
        for (std::size_t pin = 0; pin < netlist.nets.pinCount(block); ++pin)
            sum = sum + both(pin, net, true);
        return tidied(sum / two);
    }
    const Reference reference = netlist.modelAt(block)->references[observable.wave.pin];
    const Formula root = Formula::root(readable(reference.term));
    Formula current = both(observable.wave.pin, std::minus<>(), false) / root;
    if (observable.kind == Kind::Current)
        return current;
    return root * both(observable.wave.pin, std::plus<>(), false) +
           Formula::imaginary() * readable(reference.reactanceTerm) * current;
}

// The stages' figures and gains are numbers at one frequency.
Formula TraceParts::excessNoise()
{
    const Netlist& netlist = m_graph.netlist;
    const NoiseBudget budget =
        noiseBudgetOf(WaveField(m_derivation.whole, m_request.frequency.value_or(netlist.sweep.middle())));
    if (!budget.isMatchedChain)
        throw NoClosedForm(Tr::tr("Friis's formula needs a chain of matched stages"));
    const auto symbol = [&](const char* letter, std::size_t stage, double value, const QString& meaning) {
        Name name = m_glossary.names().apartFromTyped(numberedName(letter, stage, letter + QString("_stage")));
        name.real = true;
        return m_glossary.use({name, m_derivation.tape.constant(value), meaning});
    };
    Formula sum;
    Formula gain = unity();
    double before = 1;
    for (std::size_t stage = 0; stage < budget.shares.size(); ++stage) {
        const auto& [block, excess, gainBefore] = budget.shares[stage];
        if (stage > 0 || std::abs(gainBefore - 1) > 1e-9)
            gain =
                gain * symbol("G", stage, gainBefore / before,
                              Tr::tr("the power gain from %1 up to %2")
                                  .arg(netlist.ids[stage > 0 ? budget.shares[stage - 1].block : netlist.ports.front()],
                                       netlist.ids[block]));
        before = gainBefore;
        sum = sum + (symbol("F", stage + 1, 1 + excess * gainBefore,
                            Tr::tr("the noise factor of %1").arg(netlist.ids[block])) -
                     unity()) /
                        gain;
    }
    return sum;
}

Formula TraceParts::tidied(const Formula& formula) const
{
    return withMagnitudesApart(formula, [this](const Name& name) {
        return m_squares.contains(name.identifier) ? std::optional(m_squares.value(name.identifier)) : std::nullopt;
    });
}

// In the entries; with those written out; without any abbreviation; and in the symbols alone.
std::vector<Formula> TraceParts::rearrangements(const Formula& formula) const
{
    const auto isResult = [&](const Name& name) { return m_results.contains(name.identifier); };
    const std::vector<std::function<bool(const Name&)>> choices{
        [](const Name&) { return false; }, isResult,
        [&](const Name& name) { return isResult(name) || !name.customary || m_composites.contains(name.identifier); },
        [](const Name&) { return true; }};
    std::vector<Formula> formulas;
    for (const auto& isChosen : choices) {
        const Formula plain = writtenOut(formula, m_derivation.definitions, isChosen);
        if (plain.size() > longestWrittenOut)
            continue;
        formulas.push_back(tidied(plain));
        for (const Formula& fraction : asOneFraction(formulas.back(), m_derivation, m_request.stop))
            formulas.push_back(fraction);
        // A gain such as G_A does not depend on one of the ports, which may as well be matched.
        Formula allMatched = plain;
        for (const Replacements& matched : m_matchedPorts) {
            formulas.push_back(tidied(replaced(plain, matched)));
            formulas.push_back(tidied(allMatched = replaced(allMatched, matched)));
        }
    }
    return formulas;
}

// With the other port matched, S11 and S22 are what a book calls Γ_in and Γ_out.
std::vector<WrittenForm> TraceParts::inLoadedReflections(const Formula& formula)
{
    std::vector<WrittenForm> forms;
    for (std::size_t port = 0; port < 2 && m_graph.netlist.ports.size() == 2; ++port) {
        const auto known = m_known.find(TraceInput{TraceInput::Kind::Scattering, port, port}.key());
        if (known == m_known.end() ||
            !m_results.contains(known->second.kind() == Formula::Kind::Symbol ? known->second.name().identifier
                                                                              : QString()))
            continue;
        const auto isResult = [this](const Name& name) { return m_results.contains(name.identifier); };
        const Formula whole = writtenOut(known->second, m_derivation.definitions, isResult);
        Name name = m_glossary.names().apartFromTyped({.identifier = port == 0 ? "Gamma_input" : "Gamma_output",
                                                       .letter = "r",
                                                       .subscript = port == 0 ? "in" : "out"});
        name.customary = true;
        const Formula named = writtenOut(formula.substituted(known->second.name(), Formula::symbol(name)),
                                         m_derivation.definitions, isResult);
        for (const Replacements& matched : m_matchedPorts) {
            std::vector<Formula> loaded = asOneFraction(replaced(whole, matched), m_derivation, m_request.stop);
            loaded.push_back(tidied(replaced(whole, matched)));
            forms.push_back(
                {tidied(replaced(named, matched)),
                 {{name, std::ranges::min(loaded, {}, [](const Formula& each) { return lengthOf(each); })}}});
        }
    }
    return forms;
}

Formula TraceParts::settled(const Formula& formula)
{
    m_derivation.symbols = m_glossary.symbols();
    return formula.kind() != Formula::Kind::Symbol
               ? formula
               : writtenOut(formula, m_derivation.definitions,
                            [&](const Name& name) { return name.identifier == formula.name().identifier; });
}

Definition TraceParts::solutionOf(const Observable& term)
{
    const TermId symbol = m_graph.netlist.modelAt(term.wave.owner)->terms.at(term.term.name);
    const std::optional<Formula> solution = m_glossary.solutionOf(symbol, m_derivation.definitions);
    const Formula formula = solution ? *solution : readable(symbol);
    m_derivation.symbols = m_glossary.symbols();
    const std::vector<Formula> fractions = m_derivation.definitionsFor(formula).empty()
                                               ? asOneFraction(formula, m_derivation, m_request.stop)
                                               : std::vector<Formula>();
    const auto shorter = std::ranges::min_element(fractions, {}, [](const Formula& each) { return lengthOf(each); });
    return {m_glossary.names().of(symbol).name,
            shorter != fractions.end() && lengthOf(*shorter) < lengthOf(formula) ? *shorter : formula};
}

Formula TraceParts::shortest(const Formula& formula, std::vector<WrittenForm> offered)
{
    m_derivation.symbols = m_glossary.symbols();
    for (WrittenForm& form : offered)
        form = {adopted(form, "c")};
    offered.push_back({formula});
    // An entry's definition must be read like any other. Beside complex ports, a book has Γ_S and Γ_L and no T.
    Derivation weighing;
    weighing.definitions = m_derivation.definitions;
    for (Definition& definition : weighing.definitions) {
        const QString& identifier = definition.name.identifier;
        definition.name.customary = definition.name.customary && !m_results.contains(identifier) &&
                                    !m_squares.contains(identifier) && !identifier.contains("_chain");
    }
    std::vector<std::pair<WrittenForm, double>> forms;
    for (const WrittenForm& form : offered) {
        for (const Formula& other : rearrangements(form.formula))
            forms.emplace_back(WrittenForm{other}, readingEffortOf({other}, weighing));
    }
    for (const WrittenForm& form : inLoadedReflections(formula))
        forms.emplace_back(form, readingEffortOf(form, weighing));
    std::ranges::stable_sort(forms, {}, &std::pair<WrittenForm, double>::second);
    const SpotCheck check(m_derivation, formula);
    for (const auto& [form, effort] : forms) {
        if (check.confirms(form.formula, form.definitions).value_or(false))
            return adopted(form, "m");
    }
    return formula;
}

} // namespace scatterflow
