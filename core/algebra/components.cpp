#include "core/symbolic/components.h"

#include "core/algebra/algebra_lock.h"
#include "core/algebra/translator.h"
#include "core/symbolic/fractions.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

constexpr std::size_t mostNodes = 40;
constexpr std::size_t mostAtoms = 14;
constexpr std::size_t longestFormula = 130;
/// Multiplied out, a junction's entry names each impedance once for each of the others.
constexpr std::size_t mostAtomsInJunction = 5;
constexpr double workForGains = 30'000;
constexpr double workForClosedForm = 120'000;

/// A small fraction, the root of one, or else decimals.
Formula realNumber(Extended number)
{
    if (const std::optional<SmallFraction> fraction = asSmallFraction(number))
        return fraction->written();
    const std::optional<SmallFraction> square = asSmallFraction(number * number);
    if (!square)
        return Formula::number(static_cast<double>(number));
    return number < 0 ? -Formula::root(square->written()) : Formula::root(square->written());
}

Formula complexNumber(const Precise& number)
{
    return realNumber(number.real()) + Formula::imaginary() * realNumber(number.imag());
}

/// As a subscript, an id such as 0 or L would make a block's Z read like another quantity.
bool looksLikeIndex(const QString& id)
{
    return id.size() == 1 || std::ranges::all_of(id, [](QChar c) { return c.isDigit(); });
}

} // namespace

class ComponentAlgebra::Gains {
public:
    Gains(const FlowGraph& graph, const Naming& naming, std::vector<DerivationSymbol>& symbols,
          const std::stop_token& stop)
        : m_lock(stop), m_tape(graph.netlist.tape), m_elements(graph.elements), m_naming(naming), m_symbols(symbols)
    {
        for (std::size_t block = 0; block < graph.netlist.ids.size(); ++block)
            m_blocks.insert(graph.netlist.ids[block], block);
        // Equal reference impedances are joined without a step, so formulas must give them one name.
        std::map<double, TermId> firstOfValue;
        for (const std::optional<BlockModel>& model : graph.netlist.models) {
            for (const Reference& reference : model ? model->references : std::vector<Reference>()) {
                m_references.insert(reference.term);
                m_firstEqual[reference.term] = firstOfValue.emplace(reference.ohms, reference.term).first->second;
            }
        }
        findEqualLines();
        for (TermId term = 0; term < m_tape.size(); ++term) {
            if (m_tape[term].op == Op::Symbol && !m_tape.name(term).owner.isEmpty() && firstEqual(term) == term)
                ++m_owners[m_tape.name(term).base];
        }
    }

    Formula gainOf(const Branch& branch)
    {
        const std::optional<Bounded>& value = valueOf(branch.gain);
        const bool wideJunction = m_elements[branch.element].kind == Element::Kind::Junction && value &&
                                  value->atoms.size() > mostAtomsInJunction;
        return wideJunction ? asRecorded(branch.gain) : formulaOf(branch.gain);
    }

    std::optional<Formula> closedForm(const Derivation& derivation, const std::vector<Branch>& branches)
    {
        std::vector<Bounded> gains;
        GiNaC::lst values;
        std::set<std::size_t> used;
        for (std::size_t i = 0; i < branches.size(); ++i) {
            if (!derivation.branches[i].livesAfter(derivation.setupSteps))
                continue;
            const std::optional<Bounded>& gain = valueOf(branches[i].gain);
            if (!gain)
                return std::nullopt;
            values.append(gains.emplace_back(*gain).value);
            used.insert(gain->atoms.begin(), gain->atoms.end());
        }
        const std::vector<Atom> atoms = m_translator.atomsIn(values, used);
        if (atoms.size() > mostAtoms)
            return std::nullopt;
        try {
            const Formula formula =
                toFormula(reducedResult(derivation, gains, atoms, workForGains, workForClosedForm), atoms);
            return formula.size() <= longestFormula ? std::optional(formula) : std::nullopt;
        } catch (const TooLong&) {
            return std::nullopt;
        }
    }

private:
    /// Whether the term is built from others by +, · or 1/. A leaf is any other.
    [[nodiscard]] bool isArithmetic(TermId term) const
    {
        const Op op = m_tape[term].op;
        return op == Op::Add || op == Op::Multiply || op == Op::Inverse;
    }

    [[nodiscard]] TermId firstEqual(TermId term) const
    {
        return m_tape[term].op == Op::Symbol && m_firstEqual.contains(term) ? m_firstEqual.at(term) : term;
    }

    /// Nothing if the term is too long for GiNaC.
    const std::optional<Bounded>& valueOf(TermId term)
    {
        term = firstEqual(term);
        if (const auto known = m_values.find(term); known != m_values.end())
            return known->second;
        try {
            return m_values.emplace(term, valueAnew(term)).first->second;
        } catch (const TooLong&) {
            return m_values[term];
        }
    }

    std::optional<Bounded> valueAnew(TermId term)
    {
        const Operation& operation = m_tape[term];
        if (!isArithmetic(term)) {
            Bounded value = m_translator.translate(leaf(term));
            value.leaves = 1;
            return value;
        }
        const std::optional<Bounded>& a = valueOf(operation.a);
        if (operation.op == Op::Inverse)
            return a ? std::optional(a->inverse()) : std::nullopt;
        const std::optional<Bounded>& b = valueOf(operation.b);
        if (!a || !b)
            return std::nullopt;
        return operation.op == Op::Add ? *a + *b : *a * *b;
    }

    [[nodiscard]] Formula write(const Bounded& bounded) const
    {
        return toFormula(bounded.value, m_translator.atomsIn(bounded.value, bounded.atoms));
    }

    /// As one reduced fraction where GiNaC can afford that.
    Formula formulaOf(TermId term)
    {
        if (const auto known = m_reduced.find(term); known != m_reduced.end())
            return known->second;
        const std::optional<Bounded>& value = valueOf(term);
        if (!isArithmetic(term) || !value || value->work() > m_allowance)
            return asRecorded(term);
        m_allowance -= value->work();
        return m_reduced.emplace(term, write(*value)).first->second;
    }

    /// As the block's model has it, with nothing multiplied out.
    Formula asRecorded(TermId term)
    {
        term = firstEqual(term);
        if (const auto known = m_recorded.find(term); known != m_recorded.end())
            return known->second;
        return m_recorded.emplace(term, recordAnew(term)).first->second;
    }

    Formula recordAnew(TermId term)
    {
        const Operation& operation = m_tape[term];
        if (!isArithmetic(term)) {
            const std::optional<Bounded>& value = valueOf(term);
            return value ? write(*value) : leaf(term);
        }
        const Formula a = asRecorded(operation.a);
        if (operation.op == Op::Inverse)
            return Formula::number(1) / a;
        const Formula b = asRecorded(operation.b);
        if (!m_tape.isConstant(operation.b))
            return operation.op == Op::Add ? a + b : a * b;
        if (operation.op == Op::Multiply)
            return b * a;
        return b.kind() == Formula::Kind::Negative ? a + b : b + a;
    }

    /// Lines in one medium share their γ, and lines of one length their L. Only then does a symmetric circuit come out
    /// short.
    void findEqualLines()
    {
        const std::vector<Precise> low = m_tape.evaluate(std::numbers::e * 1e8);
        const std::vector<Precise> high = m_tape.evaluate(std::numbers::pi * 1e9);
        std::map<std::array<Extended, 4>, TermId> firstOfValue;
        for (TermId term = 0; term < m_tape.size(); ++term) {
            const Operation& product = m_tape[term];
            if (product.op != Op::Multiply || m_tape[product.a].op != Op::Symbol ||
                m_tape[product.b].op != Op::Symbol || m_tape.name(product.a).role != SymbolRole::Propagation)
                continue;
            for (const TermId factor : {product.a, product.b}) {
                const std::array key{low[factor].real(), low[factor].imag(), high[factor].real(), high[factor].imag()};
                if (isFinite(low[factor] + high[factor]))
                    m_firstEqual[factor] = firstOfValue.emplace(key, factor).first->second;
            }
        }
    }

    /// Lists the symbol, if the leaf is one.
    Formula leaf(TermId term)
    {
        const Operation& operation = m_tape[term];
        if (operation.op == Op::Constant)
            return complexNumber(m_tape.value(term));
        if (operation.op == Op::Function && operation.function == Function::Sqrt)
            return rootOf(operation.a);
        if (operation.op == Op::Exp) {
            const std::optional<Bounded>& exponent = valueOf(operation.a);
            return Formula::exponential(exponent ? write(*exponent) : asRecorded(operation.a));
        }
        // A part of a block's model that has no algebraic form gets a name of its own.
        m_symbols.push_back(operation.op == Op::Symbol ? describe(term)
                                                       : DerivationSymbol{numberedName("q", ++m_unnamed), term,
                                                                          Tr::tr("a factor from a block's model")});
        if (m_references.contains(term))
            m_translator.takeAsSquare(m_symbols.back().name);
        return Formula::symbol(m_symbols.back().name);
    }

    /// The root of a product of references is the product of their roots.
    Formula rootOf(TermId term)
    {
        const Operation& operation = m_tape[term];
        if (operation.op == Op::Constant)
            return complexNumber(applyFunction(Function::Sqrt, m_tape.value(term)));
        if (operation.op == Op::Inverse)
            return Formula::number(1) / rootOf(operation.a);
        const auto isReference = [&](TermId a) {
            return m_references.contains(m_tape[a].op == Op::Inverse ? m_tape[a].a : a) || m_tape.isConstant(a);
        };
        if (operation.op != Op::Multiply || !isReference(operation.a) || !isReference(operation.b))
            return Formula::root(formulaOf(term));
        const Formula first = rootOf(operation.a);
        return first * rootOf(operation.b);
    }

    [[nodiscard]] DerivationSymbol describe(TermId term) const
    {
        const Symbol& symbol = m_tape.name(term);
        const QString& base = symbol.base;
        const QString& owner = symbol.owner;
        if (!symbol.variable.isEmpty())
            return {nameAsTyped(symbol.variable), term, describeShared(symbol)};
        const bool isEntry = symbol.role == SymbolRole::Entry;
        Name name{base, isEntry ? base.left(1) : nameAsTyped(base.section(u'_', 0, 0)).letter,
                  isEntry ? base.mid(1) : base.section(u'_', 1)};
        const QString meaning =
            owner.isEmpty() ? describeShared(symbol) : Tr::tr("%1 of %2").arg(describeQuantity(name), owner);
        if (!owner.isEmpty()) {
            name.identifier = m_naming.identifier(base, m_blocks[owner]);
            if (const auto entry = parseEntryName(base))
                name = m_naming.entry(m_blocks[owner], entry->first, entry->second);
            else if (m_owners.at(base) > 1 && name.subscript.isEmpty() && !looksLikeIndex(owner))
                name.subscript = owner;
            else if (m_owners.at(base) > 1)
                name.superscript = owner;
        }
        name.real = symbol.real;
        name.role = symbol.role;
        return {name, term, symbol.meaning.isEmpty() ? meaning : symbol.meaning, symbol.unit};
    }

    const AlgebraLock m_lock; ///< First, so that it outlives the members that hold GiNaC's objects
    const Tape& m_tape;
    const std::vector<Element>& m_elements;
    const Naming& m_naming;
    std::vector<DerivationSymbol>& m_symbols;
    GinacTranslator m_translator;
    QHash<QString, std::size_t> m_blocks;
    std::map<QString, int> m_owners; ///< How many blocks have a quantity of each name
    std::set<TermId> m_references;
    std::map<TermId, TermId> m_firstEqual; ///< From each reference, and each line's γ and L, to the first of its value
    std::map<TermId, std::optional<Bounded>> m_values;
    std::map<TermId, Formula> m_reduced;
    std::map<TermId, Formula> m_recorded;
    double m_allowance = workForGains;
    std::size_t m_unnamed = 0;
};

ComponentAlgebra::ComponentAlgebra(const FlowGraph& graph, const Naming& naming, std::vector<DerivationSymbol>& symbols,
                                   const std::stop_token& stop)
    : m_gains(std::make_unique<Gains>(graph, naming, symbols, stop))
{
}

ComponentAlgebra::~ComponentAlgebra() = default;

Formula ComponentAlgebra::gainOf(const Branch& branch)
{
    return m_gains->gainOf(branch);
}

std::optional<Formula> ComponentAlgebra::closedForm(const Derivation& derivation, const std::vector<Branch>& branches)
{
    return derivation.order.size() > mostNodes ? std::nullopt : m_gains->closedForm(derivation, branches);
}

} // namespace scatterflow
