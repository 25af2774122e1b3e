#include "core/exercise/typed_formula.h"

#include "core/exercise/paper_notation.h"
#include "core/input_error.h"
#include "core/symbolic/naming.h"
#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/scope.h"

#include <random>

namespace scatterflow {
namespace {

QStringList spellingsOf(const Name& name)
{
    const Name shown = inNotation(name);
    QStringList letters{shown.letter};
    if (const QString spelt = name.identifier.section(u'_', 0, 0); nameAsTyped(spelt).letter == shown.letter)
        letters << spelt;
    const QString primes(shown.primes, u'\'');
    const QString above = shown.superscript.isEmpty() ? QString() : u'^' + shown.superscript;
    QStringList spellings;
    for (const QString& letter : std::as_const(letters)) {
        for (const QString& index : {shown.subscript, shown.subscript.isEmpty() ? QString() : u'_' + shown.subscript})
            spellings << letter + primes + index + above << letter + index + above + primes;
    }
    return spellings;
}

/// The symbols under their identifiers, which the parser takes as they are.
class SymbolVocabulary : public Vocabulary {
public:
    SymbolVocabulary(const std::vector<Name>& names, const Valuation& valuation, Tape& tape) : m_tape(tape)
    {
        for (const Name& name : names) {
            m_values.try_emplace(name.identifier, valuation.of(name));
            if (name.role == SymbolRole::AngularFrequency)
                m_values.try_emplace("f", valuation.of(name) / (2 * std::numbers::pi));
        }
    }

    [[nodiscard]] bool claims(const QString& name) const override { return m_values.contains(name); }

    [[nodiscard]] Measure valueOf(const QString& name) override
    {
        return {{m_tape, m_tape.constant(claims(name) ? Precise(m_values.at(name)) : undefined)}, {}, Doubt::AnySi};
    }

    [[nodiscard]] std::optional<Measure> applied(const QString& function, const Measure& argument) override
    {
        const TermId id = argument.term.id();
        const long double radians = argument.dimension.degree == 1 ? pi / 180 : 1;
        if (function == u"cis")
            return Measure{{m_tape, m_tape.exp(m_tape.multiply(id, m_tape.constant({0, radians})))}};
        if (function != u"cot" && function != u"coth")
            return std::nullopt;
        const TermId angle = m_tape.multiply(id, m_tape.constant(radians));
        return Measure{
            {m_tape, m_tape.inverse(m_tape.call(function == u"cot" ? Function::Tan : Function::Tanh, angle, angle))}};
    }

private:
    Tape& m_tape;
    std::map<QString, Complex> m_values;
};

QString inIdentifiers(const QString& text, const std::vector<Name>& names)
{
    QStringList spellings;
    QStringList identifiers;
    QStringList shown;
    // Shown names win over identifiers: in the lecture's notation, Z_L is the reference and not the load.
    for (const Name& name : names) {
        shown << typeableName(name);
        spellings << spellingsOf(name);
        identifiers.resize(spellings.size(), name.identifier);
    }
    for (const Name& name : names) {
        const QStringList own = name.role == SymbolRole::AngularFrequency ? QStringList{name.identifier, "f"}
                                                                          : QStringList{name.identifier};
        spellings << own;
        identifiers << own;
    }
    return fromPaperNotation(
        text, spellings, [&](qsizetype index) { return identifiers[index]; },
        [&](const QString& word) {
            throw InputError(
                Tr::tr("%1 is not one of the symbols %2").arg(inQuotes(word), shown.mid(0, 30).join(", ")));
        });
}

} // namespace

RandomSpots::RandomSpots(const Derivation& derivation, bool mirrored)
{
    constexpr int spots = 8;
    const std::vector<Precise> nominal =
        derivation.tape.evaluate(derivation.network->graph.netlist.ordinaryFrequency(std::numbers::inv_sqrtpi));
    std::mt19937_64 random(derivation.symbols.size());
    const auto share = [&random] { return std::ldexp(static_cast<long double>(random() >> 11U), -53); };
    for (int spot = 0; spot < spots; ++spot) {
        std::vector<Precise> terms = nominal;
        for (const DerivationSymbol& symbol : derivation.symbols) {
            const Precise value = nominal[symbol.term];
            // A symbol that happens to be tiny must still show in the result.
            const bool isPlain = symbol.unit.isEmpty() && !symbol.name.real;
            const Precise size = isPlain || !isFinite(value) || value == 0.0L ? 0.6L : value;
            // Impedances range widely, so that a reflection takes both signs.
            const long double spread = symbol.unit == u"Ω" ? std::pow(8.0L, 2 * share() - 1) : 1;
            const Precise other =
                spread * size * std::polar(0.6L + 0.38L * share(), symbol.name.real ? 0 : 0.2L + 0.5L * share());
            terms[symbol.term] = mirrored ? std::conj(other) : other;
        }
        m_valuations.emplace_back(derivation, terms, true);
    }
}

std::vector<Complex> RandomSpots::of(const Formula& formula) const
{
    std::vector<Complex> values;
    for (const Valuation& valuation : m_valuations)
        values.push_back(valuation.of(formula));
    return values;
}

std::vector<Complex> RandomSpots::of(const QString& text, const std::vector<Name>& names) const
{
    std::vector<Complex> values;
    for (const Valuation& valuation : m_valuations)
        values.push_back(valueOfTyped(text, names, valuation));
    return values;
}

Complex valueOfTyped(const QString& text, const std::vector<Name>& names, const Valuation& valuation)
{
    Tape tape;
    SymbolVocabulary vocabulary(names, valuation, tape);
    const Term term = Scope({}, tape).measureWith(inIdentifiers(text, names), vocabulary).term;
    return Complex(term.isConstant() ? term.value() : undefined);
}

QString typeableName(const Name& name)
{
    const Name shown = inNotation(name);
    const bool plain = shown.subscript.isEmpty() || shown.subscript.front().isDigit();
    return shown.letter + QString(shown.primes, u'\'') + (plain ? "" : "_") + shown.subscript +
           (shown.superscript.isEmpty() ? QString() : u'^' + shown.superscript);
}

} // namespace scatterflow
