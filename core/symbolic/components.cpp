#include "core/symbolic/components.h"

#include "core/flow/reducible_graph.h"
#include "core/symbolic/polynomial.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

using GiNaC::ex;

// GiNaC cannot be interrupted, so it is only given what it is sure to finish soon. The bounds are sizes, not times,
// so that the output is the same on every machine.
constexpr std::size_t mostNodes = 40;
constexpr std::size_t mostAtoms = 14;
constexpr std::size_t mostTerms = 96;
constexpr double mostWork = 30'000;
constexpr std::size_t longestFormula = 130;

struct TooLong : std::exception {};

ex bounded(const ex& value)
{
    const ex parts = value.numer_denom().expand();
    for (const ex& polynomial : parts) {
        if (GiNaC::is_a<GiNaC::add>(polynomial) && polynomial.nops() > mostTerms)
            throw TooLong();
    }
    return parts.op(0) / parts.op(1);
}

/// The time for a greatest common divisor grows with the product of the degrees in each variable, however few terms
/// there are.
class Rational {
public:
    using Gain = ex;

    explicit Rational(std::vector<Atom> atoms) : m_atoms(std::move(atoms)) {}

    Gain add(const ex& a, const ex& b) { return reduced(a + b, a, b); }
    Gain multiply(const ex& a, const ex& b) { return reduced(a * b, a, b); }
    Gain loopFactor(const ex& loop) { return reduced(1 / reduced(1 - loop, loop, 1), loop, 1); }

private:
    ex reduced(const ex& result, const ex& a, const ex& b)
    {
        double work = 1;
        for (const Atom& atom : m_atoms)
            work *= 1 + degreeIn(a, atom.variable) + degreeIn(b, atom.variable);
        if (work > mostWork)
            throw TooLong();
        return bounded(result);
    }

    /// The higher of the numerator's and the denominator's.
    static int degreeIn(const ex& ratio, const ex& variable)
    {
        int top = 0;
        int bottom = 0;
        for (const ex& factor : GiNaC::is_a<GiNaC::mul>(ratio) ? ratio : ex(GiNaC::lst{ratio})) {
            const int degree = factor.degree(variable);
            (degree > 0 ? top : bottom) += std::abs(degree);
        }
        return std::max(top, bottom);
    }

    std::vector<Atom> m_atoms;
};

std::optional<ex> asFraction(long double number)
{
    constexpr long largestDenominator = 720;
    for (long denominator = 1; denominator <= largestDenominator && std::abs(number) < 1e9L; ++denominator) {
        const long double numerator = number * static_cast<long double>(denominator);
        if (std::abs(numerator - std::round(numerator)) <= 1e-17L * std::abs(numerator))
            return GiNaC::numeric(std::lround(numerator), denominator);
    }
    return std::nullopt;
}

/// What the letters mean that textbooks do not agree on.
QString inWords(const Name& name)
{
    const std::map<QString, QString> words{{"k", Tr::tr("the wave ratio")},
                                           {"h", Tr::tr("the backward wave ratio")},
                                           {"g", Tr::tr("the gain")},
                                           {"n", Tr::tr("the turns ratio")},
                                           {"m", Tr::tr("the normalised even-mode impedance")}};
    return words.contains(name.letter) ? words.at(name.letter) : name.letter + name.subscript;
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
        : m_tape(graph.netlist.tape), m_models(graph.netlist.models), m_naming(naming), m_symbols(symbols)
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

    const ex& translate(TermId term)
    {
        if (const auto known = m_known.find(term); known != m_known.end())
            return known->second;
        ex value = translateAnew(term);
        return m_known.emplace(term, std::move(value)).first->second;
    }

    [[nodiscard]] std::vector<Atom> atomsIn(const ex& value) const
    {
        std::map<std::size_t, Atom> found;
        for (auto part = value.preorder_begin(); part != value.preorder_end(); ++part) {
            if (const auto index = GiNaC::is_a<GiNaC::symbol>(*part) ? m_atomIndex.find(*part) : m_atomIndex.end();
                index != m_atomIndex.end())
                found.emplace(index->second, m_atoms[index->second]);
        }
        std::vector<Atom> atoms;
        atoms.reserve(found.size());
        for (const auto& [index, atom] : found)
            atoms.push_back(atom);
        return atoms;
    }

    [[nodiscard]] Formula write(const ex& value) const { return toFormula(value, atomsIn(value)); }

private:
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
        const ex a = translate(operation.a);
        if (operation.op == Op::Exp)
            return exponential(a.expand());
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

    ex symbol(TermId term, bool asRoot)
    {
        const auto& [base, owner] = m_tape.name(term);
        static const std::map<QString, QString> greek{{"gamma", "γ"}, {"omega", "ω"}, {"phi", "φ"}, {"theta", "θ"}};
        const QString written = greek.contains(base) ? greek.at(base) : base;
        const bool isEntry = base.size() > 2 && base[1].isDigit();
        Name name{base, isEntry ? base.left(1) : written.section(u'_', 0, 0),
                  isEntry ? base.mid(1) : written.section(u'_', 1)};
        QString meaning = base == u"omega" ? Tr::tr("the angular frequency 2πf") : Tr::tr("the reference impedance");
        if (!owner.isEmpty()) {
            meaning = Tr::tr("%1 of %2").arg(inWords(name), owner);
            name.identifier = m_naming.identifier(base, m_blocks[owner]);
            if (const auto entry = parseEntryName(base))
                name = m_naming.entry(m_blocks[owner], entry->first, entry->second);
            else if (m_owners[base] > 1)
                (name.subscript.isEmpty() && !looksLikeIndex(owner) ? name.subscript : name.superscript) = owner;
        }
        name.real = m_references.contains(term) || base == u"Z_e" || base == u"Z_o" ||
                    (QStringView(u"RLCQkhmnωφθ").contains(name.letter) && !isChainEntry(term));
        static const std::map<QString, QString> units{{"Z", "Ω"},   {"R", "Ω"},  {"B", "Ω"},     {"Y", "S"},
                                                      {"L", "H"},   {"C", "F"},  {"ω", "rad/s"}, {"γ", "1/m"},
                                                      {"φ", "rad"}, {"θ", "rad"}};
        QString unit = units.contains(name.letter) ? units.at(name.letter) : QString();
        if (base == u"L" && m_lineSymbols.contains(term))
            unit = "m";
        m_symbols.push_back({name, term, meaning, isChainEntry(term) ? "S" : unit});
        const Atom::Kind shared = base == u"omega" ? Atom::Kind::Frequency : Atom::Kind::Reference;
        return newAtom(owner.isEmpty() ? shared : Atom::Kind::Plain, Formula::symbol(name), asRoot);
    }

    /// The C of an ABCD matrix, which is no capacitance: its block has no parameter `c`.
    [[nodiscard]] bool isChainEntry(TermId term) const
    {
        const auto& [base, owner] = m_tape.name(term);
        if (base != u"C")
            return false;
        const std::optional<BlockModel>& model = m_models[m_blocks[owner]];
        return model && std::ranges::count(model->fields, term, &FieldTerm::term) == 0;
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
            const ex root = isReference ? symbol(key, true) : newAtom(Atom::Kind::Plain, write(translate(term)), true);
            m_roots.emplace(key, root);
        }
        return m_roots[key];
    }

    /// e^(−2γL) is the square of e^(−γL).
    ex exponential(const ex& exponent)
    {
        const GiNaC::numeric content = exponent.integer_content();
        const bool whole = content.is_pos_integer() && content < 16;
        const ex unit = whole ? exponent / content : exponent;
        if (!m_exponentials.contains(unit))
            m_exponentials.emplace(unit, newAtom(Atom::Kind::Exponential, write(unit)));
        return GiNaC::pow(m_exponentials[unit], whole ? content : GiNaC::numeric(1));
    }

    const Tape& m_tape;
    const std::vector<std::optional<BlockModel>>& m_models;
    const Naming& m_naming;
    std::vector<DerivationSymbol>& m_symbols;
    QHash<QString, std::size_t> m_blocks;
    std::map<QString, int> m_owners;        ///< How many blocks have a quantity of each name
    std::map<TermId, TermId> m_references;  ///< From each reference impedance to the first one of its value
    std::map<TermId, TermId> m_lineSymbols; ///< The same for each line's γ and L
    std::map<TermId, ex> m_known;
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
    return m_translator->write(m_translator->translate(branch.gain));
}

std::optional<Formula> ComponentAlgebra::closedForm(const Derivation& derivation, const std::vector<Branch>& branches)
{
    if (derivation.order.size() > mostNodes)
        return std::nullopt;
    try {
        GiNaC::lst gains;
        std::vector<Branch> live;
        for (std::size_t i = 0; i < branches.size(); ++i) {
            if (derivation.branches[i].livesAfter(derivation.setupSteps))
                gains.append(bounded(m_translator->translate(live.emplace_back(branches[i]).gain)));
        }
        const std::vector<Atom> atoms = m_translator->atomsIn(gains);
        if (atoms.size() > mostAtoms)
            return std::nullopt;
        ReducibleGraph<Rational> graph(static_cast<NodeId>(derivation.nodes.size()), Rational(atoms));
        for (std::size_t i = 0; i < live.size(); ++i)
            graph.add(live[i].from, live[i].to, gains.op(i));
        for (const NodeId node : derivation.order) {
            if (derivation.steps[derivation.nodes[node].gone].rule == Rule::Trapped)
                graph.remove(node);
            else
                graph.eliminate(node);
        }
        const Formula formula = m_translator->write(graph.gain(derivation.source(), derivation.sink()).value_or(0));
        return formula.size() <= longestFormula ? std::optional(formula) : std::nullopt;
    } catch (const TooLong&) {
        return std::nullopt;
    } catch (const GiNaC::pole_error&) {
        return std::nullopt; // A loop gain is identically 1, which the valuation will explain.
    }
}

} // namespace scatterflow
