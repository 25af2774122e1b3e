#include "core/symbolic/formula_text.h"

#include "core/symbolic/latex_text.h"
#include "core/symbolic/notation.h"
#include "core/values/format.h"

#include <QStringList>

#include <QMap>
#include <algorithm>
#include <array>

namespace scatterflow {
namespace {

using Kind = Formula::Kind;

QString inMath(const QString& text)
{
    const bool digits = std::ranges::all_of(text, [](QChar c) { return (c >= u'0' && c <= u'9') || c == u','; });
    return digits ? text : R"(\text{)" + latexText(text) + u'}';
}

QString printForPeople(const Name& name, Dialect dialect)
{
    if (dialect == Dialect::Reading) {
        const bool plain = name.subscript.isEmpty() || name.subscript.front().isDigit();
        return name.letter + QStringList{"", "′", "″"}.value(name.primes) + (plain ? "" : "_") + name.subscript +
               (name.superscript.isEmpty() ? "" : u'[' + name.superscript + u']');
    }
    const char32_t first = name.letter.size() == 1 ? name.letter.front().unicode() : 0;
    QString text = first > 0 && first < 0x80 && QChar::isLetter(first) ? name.letter : latexSymbol(first);
    if (text.isEmpty())
        text = inMath(name.letter);
    if (isUnderlined(name))
        text = R"(\underline{)" + text + u'}';
    text += QString(name.primes, u'\'');
    if (!name.superscript.isEmpty())
        text += "^{" + inMath(name.superscript) + u'}';
    return name.subscript.isEmpty() ? text : text + "_{" + inMath(name.subscript) + u'}';
}

class Printer {
public:
    explicit Printer(Dialect dialect) : m_dialect(dialect) {}

    [[nodiscard]] QString operator()(const Formula& formula) const
    {
        const std::vector<Formula>& parts = formula.parts();
        switch (formula.kind()) {
        case Kind::Number:
            return isSource() ? exactText(formula.value()) : QString::number(formula.value(), 'g', 10);
        case Kind::ImaginaryUnit:
            return pick("I", "j", R"(\mathrm{j})", "1j", "1i");
        case Kind::Call:
            return call(formula.name().identifier, parts[0]);
        case Kind::Matrix:
            return matrix(parts, static_cast<std::size_t>(formula.value()));
        case Kind::Symbol:
            if (m_dialect == Dialect::NumPy && formula.name().role == SymbolRole::Pi)
                return "np.pi";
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
                   (parts[1].size() > 1 && parts[1].kind() != Kind::Call ? bracketed(parts[1]) : (*this)(parts[1]));
        case Kind::Power:
            return pick("%1**%2", "%1^%2", "{%1}^{%2}", nullptr, "%1^%2")
                .arg(within(parts[0], Kind::Power), exactText(formula.value()));
        case Kind::Sqrt:
            return pick("sqrt(%1)", "√(%1)", R"(\sqrt{%1})", "np.emath.sqrt(%1)").arg((*this)(parts[0]));
        case Kind::Exp:
            return pick("exp(%1)", "e^(%1)", R"(\mathrm{e}^{%1})", "np.exp(%1)").arg((*this)(parts[0]));
        }
        return {};
    }

private:
    [[nodiscard]] bool isSource() const { return m_dialect != Dialect::Reading && m_dialect != Dialect::Latex; }

    /// NumPy and MATLAB take the program dialect's text where they are given none.
    [[nodiscard]] QString pick(const char* program, const char* reading, const char* latex, const char* numPy = nullptr,
                               const char* matlab = nullptr) const
    {
        const char* own = std::array{program, reading, latex, numPy, matlab}.at(static_cast<std::size_t>(m_dialect));
        return own ? own : program;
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

    [[nodiscard]] QString call(const QString& function, const Formula& argument) const
    {
        const bool isPart = function == u"re" || function == u"im";
        // A program that evaluates the formula needs to know no more than conj for these.
        if (isPart && m_dialect == Dialect::Program)
            return QString(function == u"re" ? "((%1 + conj%1)/2)" : "((%1 - conj%1)/(2*I))").arg(bracketed(argument));
        if (isPart && !isSource())
            return pick("", "%1", R"(\operatorname{%1})").arg(function == u"re" ? "Re" : "Im") + bracketed(argument);
        static const QMap<QString, QString> inPrograms{{"re", "real"}, {"im", "imag"}, {"ln", "log"}};
        if (isSource())
            return (m_dialect == Dialect::NumPy ? "np." : "") + inPrograms.value(function, function) +
                   bracketed(argument);
        if (function == u"abs")
            return pick("", "|%1|", R"(\left|%1\right|)").arg((*this)(argument));
        if (function == u"conj")
            return pick("", "%1*", "{%1}^{*}").arg(within(argument, Kind::Power));
        const bool bare = m_dialect == Dialect::Latex && argument.parts().empty();
        return pick("", "", "\\") + function + (bare ? u' ' + (*this)(argument) : bracketed(argument));
    }

    [[nodiscard]] QString matrix(const std::vector<Formula>& parts, std::size_t size) const
    {
        QStringList rows;
        for (std::size_t row = 0; row < size; ++row) {
            QStringList cells;
            for (std::size_t column = 0; column < size; ++column)
                cells << (*this)(parts[row * size + column]);
            rows << pick("[%1]", "%1", "%1").arg(cells.join(pick(", ", ", ", " & ")));
        }
        const Formula& factor = parts.back();
        const QString before = factor.kind() == Kind::Sum ? bracketed(factor) : (*this)(factor);
        return (factor.is(1) ? QString() : before + pick("*", "·", " ")) +
               pick("[%1]", "[%1]", R"(\begin{bmatrix} %1 \end{bmatrix})").arg(rows.join(pick(", ", "; ", R"( \\ )")));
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
        return !part.parts().empty() && (part.kind() != Kind::Call || part.name().identifier != u"abs");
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
    if (right.kind() == Kind::Call && left.kind() != Kind::Number)
        return true;
    if (left.kind() == Kind::Symbol && left.name().letter.size() > 1)
        return true;
    return right.kind() == Kind::Number || twins || (left.kind() != Kind::Number && !isLetter(left));
}

QString print(const Name& name, Dialect dialect)
{
    if (dialect != Dialect::Reading && dialect != Dialect::Latex)
        return name.identifier;
    return printForPeople(inNotation(name), dialect);
}

QString print(const Formula& formula, Dialect dialect)
{
    return Printer(dialect)(formula);
}

} // namespace scatterflow
