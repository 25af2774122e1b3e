#include "core/exercise/typed_formula.h"

#include "core/input_error.h"
#include "core/symbolic/naming.h"
#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/scope.h"

#include <QRegularExpression>

#include <random>

namespace scatterflow {
namespace {

/// The parser knows no primes, so each becomes a "_p" at the end of its name.
QString withoutPrimes(QString text)
{
    static const QRegularExpression inside(R"(('+)(_?[0-9]+|_\w+))");
    return text.replace(u'″', "''")
        .replace(u'′', u'\'')
        .replace(u'’', u'\'')
        .replace(inside, R"(\2\1)")
        .replace(u'\'', "_p");
}

/// In a formula, 2Z0, S12 S21 and tan θ are what they are on paper, while a typed value would look for a unit.
QString withOperators(QString text)
{
    static const QRegularExpression bareArgument(
        R"(\b((?:sin|cos|tan|cot)h?|exp|sqrt)\s*(?:(\()|(?<=\s)([\p{L}\d_]+)))");
    static const QRegularExpression afterNumber(
        R"((?<![\p{L}\d_.^])(\d+(?:[.,]\d+)?)(?![eE][-+]?\d|[ΩΩ])(?=[\p{L}(]))");
    static const QRegularExpression gap(R"((?<=[\p{L}\d_)])\s+(?![ΩΩ])(?=[\p{L}(]))");
    for (QRegularExpressionMatch call = bareArgument.match(text); call.hasMatch();) {
        const QString whole = call.captured(1) + u'(' + (call.hasCaptured(3) ? call.captured(3) + u')' : QString());
        text.replace(call.capturedStart(), call.capturedLength(), whole);
        call = bareArgument.match(text, call.capturedStart() + whole.size());
    }
    return text.replace(afterNumber, R"(\1*)").replace(gap, "*");
}

QStringList spellingsOf(const Name& name)
{
    const Name shown = inNotation(name);
    QStringList letters{shown.letter};
    if (const QString spelt = name.identifier.section(u'_', 0, 0); nameAsTyped(spelt).letter == shown.letter)
        letters << spelt;
    const QString tail =
        (shown.superscript.isEmpty() ? QString() : u'^' + shown.superscript) + QString("_p").repeated(shown.primes);
    QStringList spellings;
    for (const QString& letter : std::as_const(letters))
        spellings << letter + shown.subscript + tail << letter + u'_' + shown.subscript + tail;
    return spellings;
}

class SymbolVocabulary : public Vocabulary {
public:
    SymbolVocabulary(const std::vector<Name>& names, const Valuation& valuation, Tape& tape) : m_tape(tape)
    {
        // What is shown comes first: in the lecture's notation, Z_L is not the load.
        for (const Name& name : names) {
            m_shown << typeableName(name);
            for (const QString& spelling : spellingsOf(name))
                m_values.try_emplace(spelling, valuation.of(name));
        }
        for (const Name& name : names)
            m_values.try_emplace(name.identifier, valuation.of(name));
        m_values.try_emplace("I", 0, 1);
        if (const auto omega = m_values.find("omega"); omega != m_values.end())
            m_values.try_emplace("f", omega->second / (2 * std::numbers::pi));
    }

    [[nodiscard]] bool claims(const QString& name) const override { return m_values.contains(name); }

    [[nodiscard]] Measure valueOf(const QString& name) override
    {
        if (!claims(name))
            throw InputError(
                Tr::tr("%1 is not one of the symbols %2").arg(inQuotes(name), m_shown.mid(0, 30).join(", ")));
        return {{m_tape, m_tape.constant(Precise(m_values.at(name)))}, {}, Doubt::AnySi};
    }

    [[nodiscard]] std::optional<Measure> applied(const QString& function, const Measure& argument) override
    {
        if (function != u"cot" && function != u"coth")
            return std::nullopt;
        const TermId id = argument.term.id();
        return Measure{
            {m_tape, m_tape.inverse(m_tape.call(function == u"cot" ? Function::Tan : Function::Tanh, id, id))}};
    }

private:
    Tape& m_tape;
    std::map<QString, Complex> m_values;
    QStringList m_shown;
};

} // namespace

RandomSpots::RandomSpots(const Derivation& derivation, bool mirrored)
{
    constexpr int spots = 5;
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
            const Precise other =
                size * std::polar(0.6L + 0.38L * share(), symbol.name.real ? 0 : 0.2L + 0.5L * share());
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
    for (const Valuation& valuation : m_valuations) {
        Tape tape;
        SymbolVocabulary vocabulary(names, valuation, tape);
        const Term term = Scope({}, tape).measureWith(withOperators(withoutPrimes(text)), vocabulary).term;
        values.emplace_back(term.isConstant() ? term.value() : undefined);
    }
    return values;
}

QString typeableName(const Name& name)
{
    const Name shown = inNotation(name);
    const bool plain = shown.subscript.isEmpty() || shown.subscript.front().isDigit();
    return shown.letter + QString(shown.primes, u'\'') + (plain ? "" : "_") + shown.subscript +
           (shown.superscript.isEmpty() ? QString() : u'^' + shown.superscript);
}

} // namespace scatterflow
