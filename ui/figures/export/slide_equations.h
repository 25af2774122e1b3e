// Sets equations in rows for a slide, in type that can be projected. What is too wide is broken, never shrunk below
// that.
#pragma once

#include "core/symbolic/derivation.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {

struct EquationRow {
    struct Item {
        MathBox box;
        double x = 0;
        bool isFaint = false;
    };

    std::vector<Item> items{};
    double ascent = 0;
    double descent = 0;

    [[nodiscard]] double height() const { return ascent + descent + 10; }
};

/// The equations run on as words do. Those from `firstFaint` on are reminders, and start a row of their own.
[[nodiscard]] std::vector<EquationRow> rowsOf(const std::vector<Equation>& equations, std::size_t firstFaint,
                                              double size, QSizeF room);
[[nodiscard]] double heightOf(const std::vector<EquationRow>& rows);

} // namespace scatterflow
