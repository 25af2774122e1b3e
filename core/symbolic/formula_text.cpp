#include "core/symbolic/formula_text.h"

#include "core/values/format.h"

#include <QStringList>

#include <algorithm>
#include <map>

namespace scatterflow {
namespace {

using Kind = Formula::Kind;

QString inMath(const QString& text)
{
    const bool digits = std::ranges::all_of(text, [](QChar c) { return (c >= u'0' && c <= u'9') || c == u','; });
    return digits ? text : R"(\text{)" + latexText(text) + u'}';
}

class Printer {
public:
    explicit Printer(Dialect dialect) : m_dialect(dialect) {}

    [[nodiscard]] QString operator()(const Formula& formula) const
    {
        const std::vector<Formula>& parts = formula.parts();
        switch (formula.kind()) {
        case Kind::Number:
            return m_dialect == Dialect::Program ? exactText(formula.value())
                                                 : QString::number(formula.value(), 'g', 10);
        case Kind::ImaginaryUnit:
            return pick("I", "j", R"(\mathrm{j})");
        case Kind::Symbol:
            return print(formula.name(), m_dialect);
        case Kind::Negative:
            return minus() + within(parts[0], Kind::Negative);
        case Kind::Sum:
            return sum(parts);
        case Kind::Product:
            return product(parts);
        case Kind::Quotient:
            if (m_dialect == Dialect::Latex)
                return QString(R"(\frac{%1}{%2})").arg((*this)(parts[0]), (*this)(parts[1]));
            return within(parts[0], Kind::Product) + u'/' +
                   (parts[1].size() > 1 ? bracketed(parts[1]) : (*this)(parts[1]));
        case Kind::Power:
            return pick("%1**%2", "%1^%2", "{%1}^{%2}").arg(within(parts[0], Kind::Power), exactText(formula.value()));
        case Kind::Sqrt:
            return pick("sqrt(%1)", "√(%1)", R"(\sqrt{%1})").arg((*this)(parts[0]));
        case Kind::Exp:
            return pick("exp(%1)", "e^(%1)", R"(\mathrm{e}^{%1})").arg((*this)(parts[0]));
        }
        return {};
    }

private:
    [[nodiscard]] QString pick(const char* program, const char* reading, const char* latex) const
    {
        if (m_dialect == Dialect::Program)
            return program;
        return m_dialect == Dialect::Reading ? reading : latex;
    }

    [[nodiscard]] QString minus() const { return pick("-", "−", "-"); }
    [[nodiscard]] QString bracketed(const Formula& formula) const
    {
        return pick("(%1)", "(%1)", R"(\left(%1\right))").arg((*this)(formula));
    }
    [[nodiscard]] QString within(const Formula& part, Kind kind) const
    {
        return needsBrackets(part, kind) ? bracketed(part) : (*this)(part);
    }

    [[nodiscard]] QString sum(const std::vector<Formula>& terms) const
    {
        QString text = (*this)(terms.front());
        for (auto term = terms.begin() + 1; term != terms.end(); ++term)
            text += term->kind() == Kind::Negative ? u' ' + minus() + u' ' + within(term->parts()[0], Kind::Negative)
                                                   : " + " + (*this)(*term);
        return text;
    }

    [[nodiscard]] QString product(const std::vector<Formula>& factors) const
    {
        QString text = within(factors.front(), Kind::Product);
        for (std::size_t i = 1; i < factors.size(); ++i)
            text += (needsDot(factors[i - 1], factors[i]) ? pick("*", "·", R"( \cdot )") : pick("*", "", " ")) +
                    within(factors[i], Kind::Product);
        return text;
    }

    Dialect m_dialect;
};

} // namespace

bool needsBrackets(const Formula& part, Kind within)
{
    if (within == Kind::Power)
        return !part.parts().empty();
    return (within == Kind::Product || within == Kind::Negative) &&
           (part.kind() == Kind::Sum || part.kind() == Kind::Negative);
}

bool needsDot(const Formula& left, const Formula& right)
{
    const auto isLetter = [](const Formula& formula) {
        return formula.kind() == Kind::ImaginaryUnit ||
               (formula.kind() == Kind::Symbol && formula.name().subscript.isEmpty() &&
                formula.name().superscript.isEmpty());
    };
    const bool twins =
        left.kind() == Kind::Symbol && right.kind() == Kind::Symbol && left.name().letter == right.name().letter;
    return right.kind() == Kind::Number || twins || (left.kind() != Kind::Number && !isLetter(left));
}

QString print(const Name& name, Dialect dialect)
{
    if (dialect == Dialect::Program)
        return name.identifier;
    if (dialect == Dialect::Reading) {
        const bool plain = name.subscript.isEmpty() || name.subscript.front().isDigit();
        return name.letter + QStringList{"", "′", "″"}.value(name.primes) + (plain ? "" : "_") + name.subscript +
               (name.superscript.isEmpty() ? "" : u'[' + name.superscript + u']');
    }
    static const std::map<QString, QString> greek{{"γ", R"(\gamma)"}, {"ω", R"(\omega)"}, {"Δ", R"(\Delta)"}};
    QString text = (greek.contains(name.letter) ? greek.at(name.letter) : name.letter) + QString(name.primes, u'\'');
    if (!name.superscript.isEmpty())
        text += "^{" + inMath(name.superscript) + u'}';
    return name.subscript.isEmpty() ? text : text + "_{" + inMath(name.subscript) + u'}';
}

QString print(const Formula& formula, Dialect dialect)
{
    return Printer(dialect)(formula);
}

QString latexText(const QString& text)
{
    static const std::map<char32_t, QString> commands{{U'\\', R"(\textbackslash{})"},
                                                      {U'~', R"(\textasciitilde{})"},
                                                      {U'^', R"(\textasciicircum{})"},
                                                      {U'<', R"(\textless{})"},
                                                      {U'>', R"(\textgreater{})"},
                                                      {U'|', R"(\textbar{})"},
                                                      {U'"', "''"},
                                                      {U'Ω', R"(\ensuremath{\Omega})"},
                                                      {U'\u2126', R"(\ensuremath{\Omega})"},
                                                      {U'−', R"(\ensuremath{-})"},
                                                      {U'∠', R"(\ensuremath{\angle})"},
                                                      {U'λ', R"(\ensuremath{\lambda})"},
                                                      {U'γ', R"(\ensuremath{\gamma})"},
                                                      {U'μ', R"(\ensuremath{\mu})"},
                                                      {U'π', R"(\ensuremath{\pi})"},
                                                      {U'ω', R"(\ensuremath{\omega})"},
                                                      {U'…', R"(\dots{})"},
                                                      {U'∞', R"(\ensuremath{\infty})"},
                                                      {U'′', R"(\ensuremath{'})"}};
    QString result;
    for (const char32_t c : text.simplified().toStdU32String()) {
        if (const auto command = commands.find(c); command != commands.end())
            result += command->second;
        else if (std::u32string_view(U"#$%&_{}").find(c) != std::u32string_view::npos)
            result += u'\\' + QString::fromUcs4(&c, 1);
        else if (c >= U'₀' && c <= U'₉')
            result += QString(R"(\textsubscript{%1})").arg(static_cast<int>(c - U'₀'));
        else if (c >= 0x20 && c <= 0xff && QChar::isPrint(c))
            result += QString::fromUcs4(&c, 1);
        else // pdflatex stops at a character that its fonts lack
            result += QString::asprintf("{[}U+%04X{]}", static_cast<unsigned>(c));
    }
    return result;
}

} // namespace scatterflow
