// The syntax of typed values: numbers with units, names, functions, operators and the polar form.
#pragma once

#include "core/values/complex.h"
#include "core/values/units.h"

#include <vector>

namespace scatterflow {

/// One step of an expression in postfix order.
struct ExpressionStep {
    enum class Kind { Number, Name, Call, WithUnit, Negate, Add, Subtract, Multiply, Divide, Power, Polar };

    Kind kind = Kind::Number;
    QString name{};                     ///< Of a Name or Call
    Precise number{};                   ///< A Number in SI units, or the factor of WithUnit
    std::optional<Quantity> quantity{}; ///< Empty where no unit was typed
    long double scale = 1;              ///< The factor that a Number's prefix and unit have put into it
};

using Expression = std::vector<ExpressionStep>;

/// `expected` only decides whether a lone "m" means metres or milli, and what "1/2 in" means. Throws InputError.
[[nodiscard]] Expression parseExpression(const QString& text, Quantity expected);

/// Whether an expression would read this text as one name.
[[nodiscard]] bool isName(const QString& text);

} // namespace scatterflow
