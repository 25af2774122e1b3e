#include "core/symbolic/latex_text.h"

#include <QRegularExpression>
#include <QStringList>

#include <map>

namespace scatterflow {
namespace {

/// A Latin letter with one of the accents that TeX can build.
bool isComposable(char32_t c)
{
    const QString parts = QChar::decompositionTag(c) == QChar::Canonical ? QChar::decomposition(c) : QString();
    return c < 0x180 && parts.size() == 2 && parts[0].unicode() < 0x80 &&
           QStringView(u"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327").contains(parts[1]);
}

QString inTextMode(char32_t c)
{
    static const std::map<char32_t, const char*> commands{{U'\\', R"(\textbackslash{})"},
                                                          {U'~', R"(\textasciitilde{})"},
                                                          {U'^', R"(\textasciicircum{})"},
                                                          {U'<', R"(\textless{})"},
                                                          {U'>', R"(\textgreater{})"},
                                                          {U'|', R"(\textbar{})"},
                                                          {U'[', "{[}"},
                                                          {U']', "{]}"},
                                                          {U'*', "{*}"},
                                                          {U'`', R"(\`{})"},
                                                          {U'"', "{''}"},
                                                          {U'„', "{,,}"},
                                                          {U'“', "{``}"},
                                                          {U'”', "{''}"},
                                                          {U'‘', "{`}"},
                                                          {U'’', "{'}"},
                                                          {U'‚', ","},
                                                          {U'–', "{--}"},
                                                          {U'—', "{---}"},
                                                          {U'…', R"(\dots{})"},
                                                          {U'²', R"(\textsuperscript{2})"},
                                                          {U'³', R"(\textsuperscript{3})"},
                                                          {U'\u0332', ""}};
    if (const auto command = commands.find(c); command != commands.end())
        return command->second;
    if (const QString symbol = latexSymbol(c); !symbol.isEmpty())
        return R"(\ensuremath{)" + symbol + u'}';
    if (std::u32string_view(U"#%&_{}").find(c) != std::u32string_view::npos)
        return u'\\' + QString::fromUcs4(&c, 1);
    if (c >= U'₀' && c <= U'₉')
        return QString(R"(\textsubscript{%1})").arg(static_cast<int>(c - U'₀'));
    if ((c >= 0x20 && c < 0x7f) || isComposable(c) ||
        std::u32string_view(U"ßæÆøØœŒłŁ").find(c) != std::u32string_view::npos)
        return QString::fromUcs4(&c, 1);
    return QString::asprintf("{[}U+%04X{]}", static_cast<unsigned>(c));
}

} // namespace

QString latexSymbol(char32_t character)
{
    static const std::map<char32_t, QString> symbols = [] {
        const std::u32string characters = U"αβγδεζηθικλμµνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ\u2126∠∞±×·≈≤≥≠→←↔$";
        const QStringList names =
            QString("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu mu nu xi pi rho "
                    "sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega "
                    "Omega angle infty pm times cdot approx leq geq neq rightarrow leftarrow leftrightarrow $")
                .split(u' ');
        std::map<char32_t, QString> all{
            {U'−', "-"}, {U'°', R"({}^{\circ})"}, {U'′', "{}'"}, {U'″', "{}''"}, {U'√', R"(\surd)"}};
        for (qsizetype i = 0; i < names.size(); ++i)
            all.emplace(characters.at(static_cast<std::size_t>(i)), u'\\' + names[i]);
        return all;
    }();
    const auto found = symbols.find(character);
    return found == symbols.end() ? QString() : found->second;
}

QString latexText(const QString& text)
{
    QString result;
    for (const char32_t c : text.simplified().normalized(QString::NormalizationForm_C).toStdU32String()) {
        // Two hyphens or two apostrophes would melt into one sign.
        if ((c == U'-' || c == U'\'') && result.endsWith(QChar(c)))
            result += "{}";
        result += inTextMode(c);
    }
    return result;
}

QString latexParagraph(const QString& text)
{
    static const QRegularExpression lineEnd(R"(\R)");
    QStringList lines;
    for (const QString& line : text.trimmed().split(lineEnd))
        lines << (line.trimmed().isEmpty() ? R"(\mbox{})" : latexText(line));
    return lines.join("\\newline\n");
}

} // namespace scatterflow
