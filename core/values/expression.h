// The syntax of typed values: numbers with units, names, functions, operators and the polar form.
#pragma once

#include "core/input_error.h"
#include "core/values/complex.h"
#include "core/values/units.h"

#include <functional>
#include <vector>

namespace scatterflow {

/// One step of an expression in postfix order.
struct ExpressionStep {
    enum class Kind { Number, Name, Call, WithUnit, Negate, Add, Subtract, Multiply, Divide, Power, Polar };

    Kind kind = Kind::Number;
    QString name{};                     ///< Of a Name or Call
    Precise number{};                   ///< A Number in SI units, or the factor of WithUnit
    std::optional<Quantity> quantity{}; ///< Empty where no unit was typed
    Extended scale = 1;                 ///< The factor that a Number's prefix and unit have put into it
    bool smallOmega = false; ///< Its unit Ω was typed as ω, which may have been meant as the angular frequency
    qsizetype position = 0;  ///< Of its text, with that of its operands
    qsizetype length = 0;
    std::size_t listed = 0; ///< How many arguments a Call has, if its function takes a list
};

/// A fault at a place in the text of an expression.
class ExpressionError : public InputError {
public:
    ExpressionError(const QString& cause, qsizetype position, qsizetype length)
        : InputError(cause), m_position(position), m_length(length)
    {
    }

    [[nodiscard]] qsizetype position() const { return m_position; }
    [[nodiscard]] qsizetype length() const { return m_length; }

private:
    qsizetype m_position;
    qsizetype m_length;
};

using Expression = std::vector<ExpressionStep>;
using NameTest = std::function<bool(const QString&)>;

/// `expected` only decides whether a lone "m" means metres or milli, and what "1/2 in" means.
/// `isVariable` decides whether a word such as jωL is one name or a product. `takesList` tells the functions whose
/// arguments are parted by commas or semicolons. Throws ExpressionError.
[[nodiscard]] Expression parseExpression(const QString& text, Quantity expected, const NameTest& isVariable = {},
                                         const NameTest& takesList = {});

/// Whether an expression would read this text as one name.
[[nodiscard]] bool isName(const QString& text);
/// The same, or a name with a superscript, such as S_21^A. That is one name where it has been defined.
[[nodiscard]] bool isVariableName(const QString& text);

} // namespace scatterflow
