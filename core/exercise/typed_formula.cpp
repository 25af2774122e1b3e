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
        const Extended radians = argument.dimension.degree == 1 ? pi / 180 : 1;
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

/// The ways in which symbols may be written.
struct Spellings {
    QStringList written;
    QStringList identifiers; ///< What each of those stands for
    QStringList shown;       ///< Each symbol once, for a message

    explicit Spellings(const std::vector<Name>& names)
    {
        // Shown names win over identifiers: in the lecture's notation, Z_L is the reference and not the load.
        for (const Name& name : names) {
            shown << typeableName(name);
            written << spellingsOf(name);
            identifiers.resize(written.size(), name.identifier);
        }
        for (const Name& name : names) {
            const QStringList own = name.role == SymbolRole::AngularFrequency ? QStringList{name.identifier, "f"}
                                                                              : QStringList{name.identifier};
            written << own;
            identifiers << own;
        }
    }
};

struct PaperToken {
    enum class Kind { Number, Name, Function, Open, Close, Sign };

    Kind kind = Kind::Sign;
    QString text;
    bool isTight = false; ///< No space stands before it

    [[nodiscard]] bool isSimple() const { return kind == Kind::Number || kind == Kind::Name; }
    [[nodiscard]] bool endsOperand() const { return isSimple() || kind == Kind::Close; }
    [[nodiscard]] bool startsOperand() const { return isSimple() || kind == Kind::Function || kind == Kind::Open; }
};

using PaperTokens = std::vector<PaperToken>;
using TokenKind = PaperToken::Kind;

/// The index of the longest word that the text starts with, or −1.
qsizetype longestAt(QStringView text, const QStringList& words)
{
    qsizetype best = -1;
    for (qsizetype index = 0; index < words.size(); ++index) {
        if (text.startsWith(words[index]) && (best < 0 || words[index].size() > words[best].size()))
            best = index;
    }
    return best;
}

PaperTokens tokensOf(const QString& text, const Spellings& symbols)
{
    static const QRegularExpression number(R"(^\d+([.,]\d+)?([eE][-+]?\d+)?(\s*[°ΩΩ])?)");
    static const QRegularExpression word(R"(^[\p{L}\d_']+)");
    static const QStringList constants{"j", "I", "e", "pi", "π"};
    static const QStringList functions =
        QString("sin cos tan cot sinh cosh tanh coth exp sqrt √ abs conj re im ln").split(u' ');
    const QStringList words = symbols.written + constants + functions;
    PaperTokens tokens;
    qsizetype wordStart = 0;
    for (qsizetype at = 0; at < text.size();) {
        const bool tight = at > 0 && !text[at - 1].isSpace();
        const QString rest = text.mid(at, 200);
        const qsizetype known = longestAt(rest, words);
        const bool followsName = tight && tokens.back().kind == TokenKind::Name && tokens.back().text != u"j";
        wordStart = followsName ? wordStart : at;
        if (const QRegularExpressionMatch digits = number.match(rest); digits.hasMatch() && !followsName) {
            tokens.push_back({TokenKind::Number, digits.captured(), tight});
            at += digits.capturedLength();
        } else if (known >= 0) {
            const bool isFunction = known >= symbols.written.size() + constants.size();
            const QString spelt = words[known] == u"I" ? "j" : QString(words[known]).replace(u'√', "sqrt");
            tokens.push_back({isFunction ? TokenKind::Function : TokenKind::Name,
                              known < symbols.written.size() ? symbols.identifiers[known] : spelt, tight});
            at += words[known].size();
        } else if (word.match(rest).hasMatch()) {
            const QString unknown = word.match(text.mid(wordStart, 200)).captured();
            throw InputError(
                Tr::tr("%1 is not one of the symbols %2").arg(inQuotes(unknown), symbols.shown.mid(0, 30).join(", ")));
        } else if (const QChar sign = text[at++]; QStringView(u"([{").contains(sign)) {
            tokens.push_back({TokenKind::Open, "(", tight});
        } else if (QStringView(u")]}").contains(sign)) {
            tokens.push_back({TokenKind::Close, ")", tight});
        } else if (!sign.isSpace()) {
            tokens.push_back({TokenKind::Sign, sign == u'−' ? "-" : QString(sign), tight});
        }
    }
    return tokens;
}

/// One past the numbers and names that stand close together from `first` on, after a minus sign if there is one.
std::size_t endOfRun(const PaperTokens& tokens, std::size_t first)
{
    const std::size_t start = first + (first < tokens.size() && tokens[first].text == u"-" ? 1 : 0);
    std::size_t end = start;
    while (end < tokens.size() && tokens[end].isSimple() && (end == start || tokens[end].isTight))
        ++end;
    return end == start ? first : end;
}

/// Brackets the numbers and names that stand close together behind a function, e^, ∠ or a slash: 1/jωC is 1/(jωC).
void bracketRuns(PaperTokens& tokens)
{
    for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
        const std::size_t end = endOfRun(tokens, at + 1);
        if (tokens[at].text == u"∠" && (end == at + 1 || tokens[end - 1].kind == TokenKind::Name))
            tokens[at] = {TokenKind::Function, "cis"};
        const bool isRaised = end < tokens.size() && QStringView(u"^²³").contains(tokens[end].text);
        const bool binds = tokens[at].kind == TokenKind::Function || (tokens[at].text == u"/" && !isRaised) ||
                           (tokens[at].text == u"^" && at > 0 && tokens[at - 1].text == u"e");
        if (!binds || end == at + 1)
            continue;
        tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(end), {TokenKind::Close, ")"});
        tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(at) + 1, {TokenKind::Open, "("});
    }
}

/// Reads 2Z0, S12S21, (1+a)(1+b), tan θ, e^-2jθ, 1/jωC and Γ∠θ as a person would, and gives that in the language of
/// typed values. ∠ before a symbol becomes the function cis. Throws InputError for an unknown word.
QString fromPaperNotation(const QString& text, const Spellings& symbols)
{
    // Bars that hold no others are a magnitude.
    static const QRegularExpression bars(R"(\|([^|]+)\|)");
    PaperTokens tokens = tokensOf(QString(text)
                                      .replace(bars, R"( abs(\1))")
                                      .replace(u'″', "''")
                                      .replace(u'′', u'\'')
                                      .replace(u'’', u'\'')
                                      .replace("**", "^"),
                                  symbols);
    bracketRuns(tokens);
    QString typed;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const bool isFactor = at > 0 && tokens[at].startsOperand() &&
                              (tokens[at - 1].endsOperand() || QStringView(u"²³").contains(tokens[at - 1].text));
        typed += (isFactor ? "*" : "") + tokens[at].text;
    }
    return typed;
}

} // namespace

RandomSpots::RandomSpots(const Derivation& derivation, bool mirrored)
{
    constexpr int spots = 8;
    const std::vector<Precise> nominal =
        derivation.tape.evaluate(derivation.network->graph.netlist.ordinaryFrequency(std::numbers::inv_sqrtpi));
    std::mt19937_64 random(derivation.symbols.size());
    const auto share = [&random] { return std::ldexp(static_cast<Extended>(random() >> 11U), -53); };
    for (int spot = 0; spot < spots; ++spot) {
        std::vector<Precise> terms = nominal;
        for (const DerivationSymbol& symbol : derivation.symbols) {
            const Precise value = nominal[symbol.term];
            // A symbol that happens to be tiny must still show in the result.
            const bool isPlain = symbol.unit.isEmpty() && !symbol.name.real;
            const Precise size = isPlain || !isFinite(value) || value == 0.0L ? 0.6L : value;
            // Impedances range widely, so that a reflection takes both signs.
            const Extended spread = symbol.unit == u"Ω" ? std::pow(8.0L, 2 * share() - 1) : 1;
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
    const Term term = Scope({}, tape).measureWith(fromPaperNotation(text, Spellings(names)), vocabulary).term;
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
