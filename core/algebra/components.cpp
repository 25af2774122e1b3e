#include "core/symbolic/components.h"

#include "core/algebra/bounded_algebra.h"
#include "core/flow/reducible_graph.h"
#include "core/symbolic/fractions.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

using GiNaC::ex;

constexpr std::size_t mostNodes = 40;
constexpr std::size_t mostAtoms = 14;
constexpr std::size_t longestFormula = 130;
/// Multiplied out, a junction's entry names each impedance once for each of the others.
constexpr std::size_t mostAtomsInJunction = 5;
constexpr double workForGains = 30'000;
constexpr double workForClosedForm = 120'000;

std::optional<ex> asFraction(long double number)
{
    const std::optional<SmallFraction> fraction = asSmallFraction(number);
    return fraction ? std::optional<ex>(GiNaC::numeric(fraction->top, fraction->bottom)) : std::nullopt;
}

/// As a subscript, an id such as 0 or L would make a block's Z read like another quantity.
bool looksLikeIndex(const QString& id)
{
    return id.size() == 1 || std::ranges::all_of(id, [](QChar c) { return c.isDigit(); });
}

} // namespace

class ComponentAlgebra::Translator {
public:
    Translator(const FlowGraph& graph, const Naming& naming, std::vector<DerivationSymbol>& symbols)
        : m_tape(graph.netlist.tape), m_elements(graph.elements), m_naming(naming), m_symbols(symbols)
    {
        for (std::size_t block = 0; block < graph.netlist.ids.size(); ++block)
            m_blocks.insert(graph.netlist.ids[block], block);
        // Equal reference impedances are joined without a step, so formulas must give them one name.
        std::map<double, TermId> firstOfValue;
        for (const std::optional<BlockModel>& model : graph.netlist.models) {
            for (const Reference& reference : model ? model->references : std::vector<Reference>())
                m_references[reference.term] = firstOfValue.emplace(reference.ohms, reference.term).first->second;
        }
        findEqualLines();
        for (TermId term = 0; term < m_tape.size(); ++term) {
            const bool alias = (m_references.contains(term) && m_references[term] != term) ||
                               (m_lineSymbols.contains(term) && m_lineSymbols[term] != term);
            if (m_tape[term].op == Op::Symbol && !m_tape.name(term).owner.isEmpty() && !alias)
                ++m_owners[m_tape.name(term).base];
        }
    }

    Formula gainOf(const Branch& branch)
    {
        const bool wideJunction = m_elements[branch.element].kind == Element::Kind::Junction &&
                                  extentOf(branch.gain).atoms.size() > mostAtomsInJunction;
        return wideJunction ? asRecorded(branch.gain) : formulaOf(branch.gain);
    }

    /// Translates only the term's leaves.
    const Extent& extentOf(TermId term)
    {
        if (const auto known = m_extents.find(term); known != m_extents.end())
            return known->second;
        Extent extent = measure(term);
        return m_extents.emplace(term, std::move(extent)).first->second;
    }

    /// The term must be a leaf, or of a small extent.
    const ex& translate(TermId term)
    {
        if (const auto known = m_known.find(term); known != m_known.end())
            return known->second;
        ex value = translateAnew(term);
        return m_known.emplace(term, std::move(value)).first->second;
    }

    [[nodiscard]] std::vector<Atom> atomsIn(const ex& value) const
    {
        std::vector<Atom> atoms;
        for (const std::size_t index : atomIndicesIn(value))
            atoms.push_back(m_atoms[index]);
        return atoms;
    }

    [[nodiscard]] Formula write(const ex& value) const { return toFormula(value, atomsIn(value)); }

private:
    /// Whether the term is built from others by +, · or 1/. A leaf is any other.
    [[nodiscard]] bool isArithmetic(TermId term) const
    {
        const Op op = m_tape[term].op;
        return op == Op::Add || op == Op::Multiply || op == Op::Inverse;
    }

    Extent measure(TermId term)
    {
        const Operation& operation = m_tape[term];
        if (!isArithmetic(term)) {
            const ex& leaf = translate(term);
            return {.topTerms = GiNaC::is_a<GiNaC::add>(leaf) ? 2.0 : 1.0, .atoms = atomIndicesIn(leaf)};
        }
        const Extent& a = extentOf(operation.a);
        if (operation.op == Op::Inverse)
            return Extent::ofInverse(a);
        const Extent& b = extentOf(operation.b);
        return operation.op == Op::Add ? Extent::ofSum(a, b) : Extent::ofProduct(a, b);
    }

    [[nodiscard]] std::set<std::size_t> atomIndicesIn(const ex& value) const
    {
        std::set<std::size_t> indices;
        for (auto part = value.preorder_begin(); part != value.preorder_end(); ++part) {
            if (GiNaC::is_a<GiNaC::symbol>(*part))
                indices.insert(m_atomIndex.at(*part));
        }
        return indices;
    }

    /// As one reduced fraction where GiNaC can afford that.
    Formula formulaOf(TermId term)
    {
        if (const auto known = m_reduced.find(term); known != m_reduced.end())
            return known->second;
        const Extent& extent = extentOf(term);
        if (!isArithmetic(term) || !extent.isSmall() || !m_allowance.covers(extent.work()))
            return asRecorded(term);
        m_allowance.spend(extent.work());
        return m_reduced.emplace(term, write(translate(term))).first->second;
    }

    /// As the block's model has it, with nothing multiplied out.
    Formula asRecorded(TermId term)
    {
        if (const auto known = m_recorded.find(term); known != m_recorded.end())
            return known->second;
        return m_recorded.emplace(term, recordAnew(term)).first->second;
    }

    Formula recordAnew(TermId term)
    {
        const Operation& operation = m_tape[term];
        if (!isArithmetic(term))
            return writeLeaf(translate(term));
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

    Formula writeLeaf(const ex& leaf)
    {
        if (const auto known = m_leaves.find(leaf); known != m_leaves.end())
            return known->second;
        return m_leaves.emplace(leaf, write(leaf)).first->second;
    }

    /// Lines in one medium share their γ, and lines of one length their L. Only then does a symmetric circuit come out
    /// short.
    void findEqualLines()
    {
        const std::vector<Precise> low = m_tape.evaluate(std::numbers::e * 1e8);
        const std::vector<Precise> high = m_tape.evaluate(std::numbers::pi * 1e9);
        std::map<std::array<long double, 4>, TermId> firstOfValue;
        for (TermId term = 0; term < m_tape.size(); ++term) {
            const Operation& product = m_tape[term];
            if (product.op != Op::Multiply || m_tape[product.a].op != Op::Symbol ||
                m_tape[product.b].op != Op::Symbol || m_tape.name(product.a).base != u"gamma")
                continue;
            for (const TermId factor : {product.a, product.b}) {
                const std::array key{low[factor].real(), low[factor].imag(), high[factor].real(), high[factor].imag()};
                m_lineSymbols[factor] =
                    isFinite(low[factor] + high[factor]) ? firstOfValue.emplace(key, factor).first->second : factor;
            }
        }
    }

    ex newAtom(Atom::Kind kind, const Formula& formula, bool isRoot = false)
    {
        m_atoms.push_back({GiNaC::symbol(), kind, formula, isRoot});
        m_atomIndex.emplace(m_atoms.back().variable, m_atoms.size() - 1);
        return m_atoms.back().variable;
    }

    /// Each operand is translated in a statement of its own, since the order decides that of the symbols.
    ex translateAnew(TermId term)
    {
        const Operation& operation = m_tape[term];
        if (operation.op == Op::Constant)
            return constant(m_tape.value(term));
        if (m_lineSymbols.contains(term) && m_lineSymbols[term] != term)
            return translate(m_lineSymbols[term]);
        if (operation.op == Op::Symbol)
            return m_references.contains(term) ? GiNaC::pow(rootOf(term), 2) : symbol(term, false);
        if (operation.op == Op::Function && operation.function == Function::Sqrt)
            return rootOf(operation.a);
        if (operation.op == Op::Frequency || operation.op == Op::Sample || operation.op == Op::Function ||
            operation.op == Op::LoopFactor)
            return unnamed(term);
        if (operation.op == Op::Exp)
            return exponential(operation.a);
        const ex a = translate(operation.a);
        if (operation.op == Op::Inverse)
            return 1 / a;
        return operation.op == Op::Add ? a + translate(operation.b) : a * translate(operation.b);
    }

    ex real(long double number)
    {
        if (const std::optional<ex> fraction = asFraction(number))
            return *fraction;
        auto [entry, isNew] = m_irrationals.try_emplace(std::abs(number));
        if (isNew) {
            const std::optional<ex> square = asFraction(number * number);
            entry->second = newAtom(Atom::Kind::Plain,
                                    square ? write(*square) : Formula::number(static_cast<double>(std::abs(number))),
                                    square.has_value());
        }
        return number < 0 ? -entry->second : entry->second;
    }

    ex constant(const Precise& value)
    {
        if (value.imag() != 0 && m_imaginary.is_zero())
            m_imaginary = newAtom(Atom::Kind::ImaginaryUnit, Formula::imaginary());
        const ex realPart = real(value.real());
        return realPart + m_imaginary * real(value.imag());
    }

    [[nodiscard]] DerivationSymbol describe(TermId term) const
    {
        const Symbol& symbol = m_tape.name(term);
        const QString& base = symbol.base;
        const QString& owner = symbol.owner;
        if (!symbol.variable.isEmpty())
            return {nameAsTyped(symbol.variable), term, Tr::tr("a variable")};
        const bool isEntry = base.size() > 2 && base[1].isDigit();
        Name name{base, isEntry ? base.left(1) : nameAsTyped(base.section(u'_', 0, 0)).letter,
                  isEntry ? base.mid(1) : base.section(u'_', 1)};
        const std::map<QString, QString> meanings{{"omega", Tr::tr("the angular frequency 2πf")},
                                                  {"Z_L", Tr::tr("the reference impedance")}};
        QString meaning = meanings.contains(base) ? meanings.at(base) : Tr::tr("the gain of a branch");
        if (!owner.isEmpty()) {
            meaning = Tr::tr("%1 of %2").arg(describeQuantity(name), owner);
            name.identifier = m_naming.identifier(base, m_blocks[owner]);
            if (const auto entry = parseEntryName(base))
                name = m_naming.entry(m_blocks[owner], entry->first, entry->second);
            else if (m_owners.at(base) > 1 && name.subscript.isEmpty() && !looksLikeIndex(owner))
                name.subscript = owner;
            else if (m_owners.at(base) > 1)
                name.superscript = owner;
        }
        name.real = symbol.real;
        return {name, term, meaning, symbol.unit};
    }

    ex symbol(TermId term, bool asRoot)
    {
        const Symbol& declared = m_tape.name(term);
        Atom::Kind kind = Atom::Kind::Plain;
        if (declared.owner.isEmpty() && declared.real)
            kind = declared.base == u"omega" ? Atom::Kind::Frequency : Atom::Kind::Reference;
        return newAtom(kind, Formula::symbol(m_symbols.emplace_back(describe(term)).name), asRoot);
    }

    /// A part of a block's model that has no algebraic form gets a name of its own.
    ex unnamed(TermId term)
    {
        m_symbols.push_back({numberedName("q", ++m_unnamed), term, Tr::tr("a factor from a block's model")});
        return newAtom(Atom::Kind::Plain, Formula::symbol(m_symbols.back().name));
    }

    /// A reference impedance is the square of a variable, so that the roots in steps and junctions cancel.
    ex rootOf(TermId term)
    {
        const Operation& operation = m_tape[term];
        if (operation.op == Op::Constant)
            return constant(applyFunction(Function::Sqrt, m_tape.value(term)));
        if (operation.op == Op::Inverse)
            return 1 / rootOf(operation.a);
        const auto isReferenceProduct = [&](TermId a) {
            return m_references.contains(m_tape[a].op == Op::Inverse ? m_tape[a].a : a) || m_tape.isConstant(a);
        };
        if (operation.op == Op::Multiply && isReferenceProduct(operation.a) && isReferenceProduct(operation.b)) {
            const ex first = rootOf(operation.a);
            return first * rootOf(operation.b);
        }
        const bool isReference = m_references.contains(term);
        const TermId key = isReference ? m_references[term] : term;
        if (!m_roots.contains(key)) {
            const ex root = isReference ? symbol(key, true) : newAtom(Atom::Kind::Plain, formulaOf(term), true);
            m_roots.emplace(key, root);
        }
        return m_roots[key];
    }

    /// e^(−2γL) is the square of e^(−γL).
    ex exponential(TermId term)
    {
        if (!extentOf(term).isSmall())
            return newAtom(Atom::Kind::Exponential, asRecorded(term));
        const ex exponent = translate(term).expand();
        const GiNaC::numeric content = exponent.integer_content();
        const bool whole = content.is_pos_integer() && content < 16;
        const ex unit = whole ? exponent / content : exponent;
        if (!m_exponentials.contains(unit))
            m_exponentials.emplace(unit, newAtom(Atom::Kind::Exponential, write(unit)));
        return GiNaC::pow(m_exponentials[unit], whole ? content : GiNaC::numeric(1));
    }

    const Tape& m_tape;
    const std::vector<Element>& m_elements;
    const Naming& m_naming;
    std::vector<DerivationSymbol>& m_symbols;
    QHash<QString, std::size_t> m_blocks;
    std::map<QString, int> m_owners;        ///< How many blocks have a quantity of each name
    std::map<TermId, TermId> m_references;  ///< From each reference impedance to the first one of its value
    std::map<TermId, TermId> m_lineSymbols; ///< The same for each line's γ and L
    std::map<TermId, ex> m_known;
    std::map<TermId, Extent> m_extents;
    std::map<TermId, Formula> m_reduced;
    std::map<TermId, Formula> m_recorded;
    std::map<ex, Formula, GiNaC::ex_is_less> m_leaves;
    Allowance m_allowance{workForGains};
    std::map<TermId, ex> m_roots;
    std::map<long double, ex> m_irrationals;
    GiNaC::exmap m_exponentials;
    std::vector<Atom> m_atoms;
    std::map<ex, std::size_t, GiNaC::ex_is_less> m_atomIndex;
    ex m_imaginary;
    std::size_t m_unnamed = 0;
};

ComponentAlgebra::ComponentAlgebra(const FlowGraph& graph, const Naming& naming, std::vector<DerivationSymbol>& symbols)
    : m_translator(std::make_unique<Translator>(graph, naming, symbols))
{
}

ComponentAlgebra::~ComponentAlgebra() = default;

Formula ComponentAlgebra::gainOf(const Branch& branch)
{
    return m_translator->gainOf(branch);
}

std::optional<Formula> ComponentAlgebra::closedForm(const Derivation& derivation, const std::vector<Branch>& branches)
{
    if (derivation.order.size() > mostNodes)
        return std::nullopt;
    try {
        std::vector<Branch> live;
        GiNaC::lst gains;
        for (std::size_t i = 0; i < branches.size(); ++i) {
            if (!derivation.branches[i].livesAfter(derivation.setupSteps))
                continue;
            if (!m_translator->extentOf(branches[i].gain).isSmall())
                return std::nullopt;
            live.push_back(branches[i]);
            gains.append(m_translator->translate(branches[i].gain));
        }
        const std::vector<Atom> atoms = m_translator->atomsIn(gains);
        if (atoms.size() > mostAtoms)
            return std::nullopt;
        Rational admission(atoms, Allowance(workForGains));
        ReducibleGraph<Rational> graph(static_cast<NodeId>(derivation.nodes.size()),
                                       Rational(atoms, Allowance(workForClosedForm)));
        for (const Branch& branch : live)
            graph.add(branch.from, branch.to,
                      admission.admit(m_translator->translate(branch.gain), m_translator->extentOf(branch.gain)));
        eliminateAsDerived(graph, derivation);
        const Formula formula = m_translator->write(graph.gain(derivation.source(), derivation.sink()).value_or(0));
        return formula.size() <= longestFormula ? std::optional(formula) : std::nullopt;
    } catch (const TooLong&) {
        return std::nullopt;
    } catch (const GiNaC::pole_error&) {
        return std::nullopt; // A loop gain is identically 1, which the valuation will explain.
    }
}

} // namespace scatterflow
