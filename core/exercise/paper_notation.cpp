#include "core/exercise/paper_notation.h"

#include <QRegularExpression>

#include <vector>

namespace scatterflow {
namespace {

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

PaperTokens tokensOf(const QString& text, const QStringList& symbols, const std::function<QString(qsizetype)>& nameOf,
                     const std::function<void(const QString&)>& refuse)
{
    static const QRegularExpression number(R"(^\d+([.,]\d+)?([eE][-+]?\d+)?(\s*[°ΩΩ])?)");
    static const QRegularExpression word(R"(^[\p{L}\d_']+)");
    static const QStringList constants{"j", "I", "e", "pi", "π"};
    static const QStringList functions =
        QString("sin cos tan cot sinh cosh tanh coth exp sqrt √ abs conj re im ln").split(u' ');
    const QStringList words = symbols + constants + functions;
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
            const bool isFunction = known >= symbols.size() + constants.size();
            const QString spelt = words[known] == u"I" ? "j" : QString(words[known]).replace(u'√', "sqrt");
            tokens.push_back({isFunction ? TokenKind::Function : TokenKind::Name,
                              known < symbols.size() ? nameOf(known) : spelt, tight});
            at += words[known].size();
        } else if (word.match(rest).hasMatch()) {
            refuse(word.match(text.mid(wordStart, 200)).captured());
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

} // namespace

QString fromPaperNotation(const QString& text, const QStringList& symbols,
                          const std::function<QString(qsizetype)>& nameOf,
                          const std::function<void(const QString&)>& refuse)
{
    PaperTokens tokens =
        tokensOf(QString(text).replace(u'″', "''").replace(u'′', u'\'').replace(u'’', u'\'').replace("**", "^"),
                 symbols, nameOf, refuse);
    bracketRuns(tokens);
    QString typed;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const bool isFactor = at > 0 && tokens[at].startsOperand() &&
                              (tokens[at - 1].endsOperand() || QStringView(u"²³").contains(tokens[at - 1].text));
        typed += (isFactor ? "*" : "") + tokens[at].text;
    }
    return typed;
}

} // namespace scatterflow
