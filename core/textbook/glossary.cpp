#include "core/textbook/glossary.h"

#include "core/symbolic/simplify.h"
#include "core/tr.h"

#include <numeric>

namespace scatterflow {
namespace {

constexpr std::size_t longestReadable = 30;

bool hasOnlyWholeNumbers(const Formula& formula)
{
    return formula.value() == std::round(formula.value()) && std::ranges::all_of(formula.parts(), hasOnlyWholeNumbers);
}

std::multiset<double> referencesOf(const Element& element)
{
    std::multiset<double> references;
    for (const Terminal& pin : element.terminals)
        references.insert(pin.referenceImpedance);
    return references;
}

bool hasTypedName(const Formula& formula)
{
    bool found = false;
    formula.forEachSymbol([&](const Name& name) { found = found || name.typed; });
    return found;
}

} // namespace

Glossary::Glossary(const FlowGraph& graph)
    : m_graph(graph), m_tape(graph.netlist.tape), m_names(graph),
      m_writer(
          m_tape, [this](TermId term, Numerals numerals) { return leafOf(term, numerals); }, longestReadable)
{
    std::vector<std::size_t> elements(graph.elements.size());
    std::iota(elements.begin(), elements.end(), 0);
    std::ranges::stable_sort(elements, {}, [&](std::size_t element) {
        const QString& title = m_names.naming().titleOf(element);
        return std::pair(title.size(), title);
    });
    for (const std::size_t element : elements) {
        const Element::Kind kind = graph.elements[element].kind;
        if ((kind == Element::Kind::Step || kind == Element::Kind::Junction) &&
            !graph.elements[element].hasPowerWaves())
            m_firstAlike.try_emplace(referencesOf(graph.elements[element]), element);
    }
}

Formula Glossary::use(const DerivationSymbol& symbol)
{
    if (!m_listed.contains(symbol.name.identifier))
        m_symbols.push_back(symbol);
    m_listed.insert(symbol.name.identifier);
    return Formula::symbol(symbol.name);
}

Formula Glossary::define(Name name, const Formula& formula, bool customary)
{
    Formula tidy = simplified(formula);
    if (lengthOf(tidy) == 1)
        return tidy;
    name.customary = customary;
    if (!m_listed.contains(name.identifier))
        m_definitions.push_back({name, tidy});
    m_listed.insert(name.identifier);
    return Formula::symbol(std::move(name));
}

Formula Glossary::referenceOf(double ohms)
{
    return use(m_names.of(m_names.referenceOf(ohms)));
}

std::optional<Formula> Glossary::leafOf(TermId term, Numerals numerals)
{
    if (m_tape[term].op == Op::Symbol)
        return use(m_names.of(term));
    if (term == Tape::frequency)
        return use({{.identifier = "f", .letter = "f", .real = true}, term, Tr::tr("the frequency"), "Hz"});
    // A free branch, whose numbers are decimals, may use a card's Γ_L or t.
    if (numerals != Numerals::Decimals || !m_names.bookNameOf(term))
        return std::nullopt;
    const auto own = std::ranges::find(m_graph.branches, term, &Branch::gain);
    return own != m_graph.branches.end() && m_graph.elements[own->element].kind == Element::Kind::Block
               ? std::optional(entryOfBlock(*own))
               : std::nullopt;
}

std::optional<Formula> Glossary::solutionOf(TermId term, std::vector<Definition>& definitions)
{
    constexpr std::size_t longestSolution = 200;
    const auto hasRole = [this](TermId each, SymbolRole role) {
        return m_tape[each].op == Op::Symbol && m_tape.name(each).role == role;
    };
    std::optional<TermWriter> writer;
    const auto leaves = [&](TermId leaf, Numerals numerals) -> std::optional<Formula> {
        if (const Operation& own = m_tape[leaf]; own.op == Op::Function && own.function == Function::Log) {
            const std::optional<Formula> argument = writer->formulaOf(own.a);
            return argument ? std::optional(Formula::call("ln", *argument)) : std::nullopt;
        }
        const auto step = hasRole(leaf, SymbolRole::Abbreviation) ? writer->formulaOf(m_tape[leaf].a) : std::nullopt;
        if (!step)
            return leafOf(leaf, numerals);
        Name name = m_names.of(leaf).name;
        name.customary = true;
        if (std::ranges::none_of(definitions,
                                 [&](const Definition& each) { return each.name.identifier == name.identifier; }))
            definitions.push_back({name, *step});
        return Formula::symbol(name);
    };
    return hasRole(term, SymbolRole::Solved) ? writer.emplace(m_tape, leaves, longestSolution).formulaOf(m_tape[term].a)
                                             : std::nullopt;
}

std::optional<Formula> Glossary::impedanceOf(std::size_t block)
{
    const std::optional<BlockModel>& model = m_graph.netlist.models[block];
    return model && model->impedance ? formulaOf(*model->impedance) : std::nullopt;
}

std::optional<Formula> Glossary::entryOfImpedance(const Branch& branch)
{
    const std::optional<Formula> z = impedanceOf(branch.element);
    if (!z)
        return std::nullopt;
    const Formula z0 = referenceOf(m_graph.elements[branch.element].terminals.front().referenceImpedance);
    const Formula two = Formula::number(2);
    const Connection connection = m_graph.netlist.models[branch.element].value_or(BlockModel()).connection;
    if (connection == Connection::End)
        return (*z - z0) / (*z + z0);
    const bool passes = branch.row != branch.column;
    if (connection == Connection::Series)
        return (passes ? two * z0 : *z) / (*z + two * z0);
    const Formula load = simplified(z0 / *z);
    if (load.kind() != Formula::Kind::Quotient && load.kind() != Formula::Kind::Negative)
        return (passes ? two : -load) / (two + load);
    const Formula normalised = simplified(*z / z0);
    const bool cancels = lengthOf(normalised) < lengthOf(*z);
    const Formula unit = cancels ? Formula::number(1) : z0;
    const Formula twice = two * (cancels ? normalised : *z);
    return (passes ? twice : -unit) / (unit + twice);
}

Formula Glossary::entryOfBlock(const Branch& branch)
{
    if (m_names.isEntrySymbol(branch.gain)) {
        // An entry such as −H or G·H is shown as it was typed, but not 0.8·turn².
        const Operation& inner = m_tape[m_tape[branch.gain].a];
        const bool mayBeShort =
            inner.op == Op::Multiply && m_tape[inner.a].op == Op::Symbol &&
            (m_tape[inner.b].op == Op::Symbol || (m_tape.isConstant(inner.b) && m_tape.value(inner.b) == -1.0L));
        const std::optional<Formula> typed = mayBeShort ? formulaOf(m_tape[branch.gain].a) : std::nullopt;
        return typed && hasTypedName(*typed) && hasOnlyWholeNumbers(*typed) ? *typed : use(m_names.of(branch.gain));
    }
    // Entries that are worked out from a two-port's stay names, since the two-port's own are called the same.
    if (const std::optional<BlockModel>& own = m_graph.netlist.models[branch.element]; own && own->isDerived)
        return use(m_names.entry(branch.element, branch.row, branch.column, branch.gain));
    std::optional<Formula> formula = entryOfImpedance(branch);
    if (!formula)
        formula = formulaOf(branch.gain);
    if (formula && m_names.isShort(branch.gain))
        return simplified(*formula);
    // Entries that are one term, as S12 and S21 of a reciprocal block, have the name of the first in its column.
    const BlockModel model = m_graph.netlist.models[branch.element].value_or(BlockModel());
    const std::size_t pins = model.references.size();
    std::size_t first = 0;
    while (model.entry(first % pins, first / pins) != branch.gain)
        ++first;
    DerivationSymbol symbol = m_names.entry(branch.element, first % pins, first / pins, branch.gain);
    const Name* customary = m_names.bookNameOf(branch.gain);
    if (customary)
        symbol.name = *customary;
    return formula ? define(symbol.name, *formula, customary != nullptr) : use(symbol);
}

Formula Glossary::entryOfStep(const Branch& branch)
{
    const std::vector<Terminal>& own = m_graph.elements[branch.element].terminals;
    const std::size_t first = m_firstAlike.at(referencesOf(m_graph.elements[branch.element]));
    const std::vector<Terminal>& sides = m_graph.elements[first].terminals;
    const Formula before = referenceOf(sides[0].referenceImpedance);
    const Formula after = referenceOf(sides[1].referenceImpedance);
    const QString number = m_names.naming().titleOf(first).mid(1);
    const auto named = [&](const char* identifier, const char* letter, SymbolRole role = SymbolRole::Other) {
        return m_names.apartFromTyped(
            {.identifier = identifier + number, .letter = letter, .subscript = number, .real = true, .role = role});
    };
    const Formula back =
        define(named("Gamma_", "r", SymbolRole::Reflection), (after - before) / (after + before), true);
    if (branch.row != branch.column)
        return define(named("T_", "T"), Formula::root(Formula::number(1) - Formula::power(back, 2)), true);
    return own[branch.row].referenceImpedance == sides[0].referenceImpedance ? back : -back;
}

std::optional<Formula> Glossary::entryAtComplexPort(const Branch& branch)
{
    const Netlist& netlist = m_graph.netlist;
    const Element& step = m_graph.elements[branch.element];
    if (step.kind != Element::Kind::Step || (step.terminals[0].reactance == 0) == (step.terminals[1].reactance == 0))
        return std::nullopt;
    const std::size_t outer = step.terminals[0].reactance != 0 ? 0 : 1;
    const auto port = std::ranges::find(netlist.ports, step.terminals[outer].incident, [&](std::size_t block) {
        return m_graph.elements[block].terminals.front().outgoing;
    });
    if (port == netlist.ports.end())
        return std::nullopt;
    const Reference own = netlist.models[*port].value_or(BlockModel()).references.at(0);
    const std::optional<Formula> resistance = formulaOf(own.term);
    const std::optional<Formula> reactance = formulaOf(own.reactanceTerm);
    const std::optional<Formula> j = writeNumber(Precise(0, 1), Numerals::Fractions);
    if (!resistance || !reactance || !j)
        return std::nullopt;
    // The two ports get the names Γ_S and Γ_L only if no generator or load needs them.
    const bool isAmplifier =
        netlist.ports.size() == 2 && std::ranges::none_of(m_graph.elements, [](const Element& each) {
            return each.kind == Element::Kind::Block && each.terminals.size() == 1;
        });
    const auto number = port - netlist.ports.begin();
    const QString title = u'P' + QString::number(number + 1);
    const QString end = isAmplifier ? QString("SL").mid(number, 1) : title;
    const auto named = [&](const char* identifier, const char* letter, const QString& subscript,
                           SymbolRole role = SymbolRole::Other) {
        return m_names.apartFromTyped(
            {.identifier = identifier + subscript, .letter = letter, .subscript = subscript, .role = role});
    };
    const Formula inner = referenceOf(step.terminals[1 - outer].referenceImpedance);
    const Formula impedance = define(named("Z_", "Z", title), *resistance + *j * *reactance, true);
    if (branch.row != branch.column)
        return define(named("T_", "T", end),
                      Formula::number(2) * Formula::root(*resistance * inner) / (impedance + inner), true);
    if (branch.row != outer)
        return define(named("Gamma_", "r", end, SymbolRole::Reflection), (impedance - inner) / (impedance + inner),
                      true);
    return define(m_names.entry(branch.element, outer, outer, branch.gain).name,
                  (inner - *resistance + *j * *reactance) / (impedance + inner), false);
}

/// With Z the references in parallel, S_ij = 2Z/√(Z_i·Z_j) − δ_ij.
Formula Glossary::entryOfJunction(const Branch& branch)
{
    if (const std::optional<Formula> plain = m_tape.isConstant(branch.gain) ? formulaOf(branch.gain) : std::nullopt)
        return *plain;
    const std::vector<Terminal>& own = m_graph.elements[branch.element].terminals;
    const std::size_t model = m_firstAlike.at(referencesOf(m_graph.elements[branch.element]));
    const std::vector<Terminal>& pins = m_graph.elements[model].terminals;
    Formula admittance;
    for (const Terminal& pin : pins)
        admittance = admittance + Formula::number(1) / referenceOf(pin.referenceImpedance);
    const QString& title = m_names.naming().titleOf(model);
    const Formula parallel =
        define(m_names.apartFromTyped({.identifier = "Z_" + title, .letter = "Z", .subscript = title, .real = true}),
               Formula::number(1) / admittance, false);
    // Pins of one reference are alike, so each entry has the name of the first of its kind.
    const auto firstLike = [&](std::size_t pin, std::size_t from = 0) {
        while (pins[from].referenceImpedance != own[pin].referenceImpedance)
            ++from;
        return from;
    };
    std::size_t column = std::min(firstLike(branch.row), firstLike(branch.column));
    std::size_t row = std::max(firstLike(branch.row), firstLike(branch.column));
    if (row == column && branch.row != branch.column)
        row = firstLike(branch.row, row + 1);
    const Formula first = referenceOf(pins[row].referenceImpedance);
    const Formula second = referenceOf(pins[column].referenceImpedance);
    const Formula through =
        Formula::number(2) * parallel / (areAlike(first, second) ? first : Formula::root(first * second));
    Name name = m_names.entry(model, row, column, branch.gain).name;
    name.real = true;
    return define(name, row == column ? through - Formula::number(1) : through, false);
}

Formula Glossary::freeGain(TermId gain)
{
    if (m_tape.isConstant(gain))
        return Formula::number(1);
    const bool isVariable = !m_tape.name(gain).variable.isEmpty();
    const std::optional<Formula> typed = formulaOf(isVariable ? gain : m_tape[gain].a, Numerals::Decimals);
    return typed ? *typed : use(m_names.of(gain));
}

Formula Glossary::gainOf(const Branch& branch)
{
    if (m_graph.elements[branch.element].hasPowerWaves()) {
        if (const std::optional<Formula> entry = entryAtComplexPort(branch))
            return *entry;
        const DerivationSymbol symbol = m_names.entry(branch.element, branch.row, branch.column, branch.gain);
        const std::optional<Formula> formula = formulaOf(branch.gain);
        return formula ? define(symbol.name, *formula, false) : use(symbol);
    }
    switch (m_graph.elements[branch.element].kind) {
    case Element::Kind::Block:
    case Element::Kind::Port:
        return entryOfBlock(branch);
    case Element::Kind::Step:
        return entryOfStep(branch);
    case Element::Kind::Junction:
        return entryOfJunction(branch);
    case Element::Kind::Free:
        return freeGain(branch.gain);
    default:
        return Formula::number(1);
    }
}

} // namespace scatterflow
