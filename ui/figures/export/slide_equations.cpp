#include "ui/figures/export/slide_equations.h"

#include "ui/figures/drawing/step_figure.h"
#include "ui/figures/typeset/typeset.h"

namespace scatterflow {
namespace {

/// LaTeX sets the same formula wider, by up to this.
constexpr double latexWidening = 1.2;

Formula signNamed(const QString& text)
{
    return Formula::symbol({.identifier = text, .letter = text, .real = true});
}

class EquationBreaker {
public:
    EquationBreaker(double size, QSizeF room) : m_size(size), m_room(room.width() / latexWidening, room.height()) {}

    std::vector<MathBox> linesOf(const Equation& equation)
    {
        if (const std::optional<MathBox> whole = fitting(equation, 0.8 * m_size))
            return {*whole};
        const Formula& right = equation.right;
        const bool isNegative = right.kind() == Formula::Kind::Negative;
        if (const Formula size = isNegative ? -right : right; size.kind() == Formula::Kind::Quotient) {
            const Formula top = signNamed("num");
            const Formula bottom = signNamed("den");
            std::vector<MathBox> lines{
                typeset(Equation{equation.left, (isNegative ? -top : top) / bottom}, {m_size, leastSlideType})};
            for (const Equation& part : {Equation{top, size.parts()[0]}, Equation{bottom, size.parts()[1]}})
                std::ranges::copy(broken(part), std::back_inserter(lines));
            return lines;
        }
        return broken(equation);
    }

private:
    template <typename Math>
    [[nodiscard]] std::optional<MathBox> fitting(const Math& math, double smallest) const
    {
        for (const double size : {m_size, (m_size + smallest) / 2, smallest}) {
            const MathBox box = typeset(math, {size, leastSlideType});
            if (box.width() <= m_room.width() && box.size().height() <= m_room.height())
                return box;
        }
        return std::nullopt;
    }

    /// Between its terms or factors. One of those that is too large by itself is left to the derivation's text.
    [[nodiscard]] std::vector<MathBox> broken(const Equation& equation) const
    {
        const bool isSum = equation.right.kind() == Formula::Kind::Sum;
        const bool hasParts = isSum || equation.right.kind() == Formula::Kind::Product;
        std::vector<MathBox> lines;
        std::optional<Formula> line;
        const auto boxOf = [&](const Formula& formula, bool isFirst) {
            return isFirst ? fitting(Equation{equation.left, formula}, leastSlideType + 2)
                           : fitting(formula, leastSlideType + 2);
        };
        const auto joined = [&](const Formula& left, const Formula& part) { return isSum ? left + part : left * part; };
        for (const Formula& part : hasParts ? equation.right.parts() : std::vector{equation.right}) {
            if (const auto longer = line ? boxOf(joined(*line, part), lines.size() == 1) : std::nullopt) {
                line = joined(*line, part);
                lines.back() = *longer;
                continue;
            }
            line = line ? joined(signNamed(isSum ? "" : "·"), part) : part;
            const std::optional<MathBox> next = boxOf(*line, lines.empty());
            if (!next)
                return {typeset(Equation{equation.left, signNamed("…")}, {m_size, leastSlideType})};
            lines.push_back(*next);
        }
        return lines;
    }

    double m_size;
    QSizeF m_room;
};

} // namespace

std::vector<EquationRow> rowsOf(const std::vector<Equation>& equations, std::size_t firstFaint, double size,
                                QSizeF room)
{
    std::vector<EquationRow> rows;
    double x = room.width();
    for (std::size_t index = 0; index < equations.size(); ++index) {
        const bool isFaint = index >= firstFaint;
        const std::vector<MathBox> lines = EquationBreaker(isFaint ? 0.9 * size : size, room).linesOf(equations[index]);
        for (const MathBox& line : lines) {
            if (x + latexWidening * line.width() > room.width() || lines.size() > 1 || index == firstFaint) {
                rows.emplace_back();
                x = 0;
            }
            EquationRow& row = rows.back();
            row.items.push_back({line, x, isFaint});
            row.ascent = std::max(row.ascent, line.ascent() + 0.8 * std::max(0.0, size - 26));
            row.descent = std::max(row.descent, line.descent());
            x += lines.size() > 1 ? room.width() : latexWidening * line.width() + 1.4 * size;
        }
    }
    return rows;
}

double heightOf(const std::vector<EquationRow>& rows)
{
    double height = 0;
    for (const EquationRow& row : rows)
        height += row.height();
    return height;
}

} // namespace scatterflow
