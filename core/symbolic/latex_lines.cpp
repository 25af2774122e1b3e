#include "core/symbolic/latex_lines.h"

#include "core/symbolic/formula_text.h"

namespace scatterflow {
namespace {

using Kind = Formula::Kind;

// Widths are estimates, in ems.
constexpr double lineWidth = 38;
constexpr double signWidth = 1.1;

double widthOf(const Formula& formula)
{
    if (formula.kind() == Kind::Symbol) {
        const Name& name = formula.name();
        return 0.7 + 0.45 * static_cast<double>(std::max(name.subscript.size(), name.superscript.size()));
    }
    if (formula.parts().empty())
        return 0.5 * static_cast<double>(print(formula, Dialect::Reading).size());
    double sum = 0;
    double widest = 0;
    for (const Formula& part : formula.parts()) {
        const double width = widthOf(part);
        sum += width + signWidth;
        widest = std::max(widest, width);
    }
    if (formula.kind() == Kind::Quotient)
        return widest + 0.3;
    return formula.parts().size() > 1 ? sum - signWidth : sum;
}

/// Breaks before a sign. A bracket that holds more than a line opens in one line and closes in a later one.
class Lines {
public:
    explicit Lines(const Formula& formula) { add({}, formula, Kind::Sum); }

    /// `place` is the position argument of the aligned environment.
    [[nodiscard]] QString text(const char* place) const
    {
        return m_broken ? R"(\begin{aligned})" + QString(place) + "\n& " + m_text + "\n\\end{aligned}" : m_text;
    }

private:
    void start(const QString& sign, double width)
    {
        // "1 −" alone on a line would read as a row of a vector.
        if (!sign.isEmpty() && m_used > 4 * signWidth && m_used + width > lineWidth) {
            m_text += " \\\\\n& \\quad";
            m_used = 1;
            m_broken = true;
        }
        m_text += sign;
        m_used += signWidth;
    }

    void add(const QString& sign, const Formula& formula, Kind within)
    {
        const double width = widthOf(formula);
        const bool bracketed = needsBrackets(formula, within);
        const std::vector<Formula>& parts = formula.parts();
        const Kind kind = formula.kind();
        if (width <= lineWidth || (kind != Kind::Sum && kind != Kind::Product && kind != Kind::Negative)) {
            start(sign, width);
            const QString whole =
                width > lineWidth && kind == Kind::Quotient
                    ? QString(R"(\frac{%1}{%2})").arg(Lines(parts[0]).text(""), Lines(parts[1]).text(""))
                    : print(formula, Dialect::Latex);
            m_text += bracketed ? R"(\left()" + whole + R"(\right))" : whole;
            m_used += width;
            return;
        }
        start(sign, lineWidth / 2);
        m_text += bracketed ? R"(\biggl()" : "";
        m_text += kind == Kind::Negative ? "-" : "";
        add({}, parts.front(), kind);
        for (auto part = parts.begin() + 1; part != parts.end(); ++part) {
            if (kind == Kind::Sum && part->kind() == Kind::Negative)
                add(" - ", part->parts().front(), Kind::Negative);
            else
                add(kind == Kind::Sum ? " + " : R"( \cdot )", *part, kind);
        }
        m_text += bracketed ? R"(\biggr))" : "";
    }

    QString m_text;
    double m_used = 0;
    bool m_broken = false;
};

} // namespace

QString latexInLines(const Formula& formula)
{
    return Lines(formula).text("[t]");
}

} // namespace scatterflow
