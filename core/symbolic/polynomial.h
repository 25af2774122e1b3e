// Turns GiNaC's rational functions into formulas, in an order that does not change from run to run.
#pragma once

#include "core/symbolic/formula.h"

#include <ginac/ginac.h>

namespace scatterflow {

/// What one of GiNaC's variables stands for. With these, every S-parameter is a rational function over the whole
/// numbers.
struct Atom {
    /// Also the order of the factors in a product.
    enum class Kind {
        ImaginaryUnit,
        Frequency,
        Plain,
        Reference,   ///< The diagram's Z_L
        Exponential, ///< e to the power of `formula`
    };

    GiNaC::symbol variable;
    Kind kind = Kind::Plain;
    Formula formula;
    bool isRoot = false; ///< The variable is the square root of `formula`
};

/// The ratio must be in normal form. Its numerator and denominator are grouped by their exponentials.
[[nodiscard]] Formula toFormula(const GiNaC::ex& ratio, const std::vector<Atom>& atoms);

} // namespace scatterflow
