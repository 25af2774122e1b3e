// Works out an expression together with its dimension, so that a unit of the wrong kind is noticed.
#pragma once

#include "core/values/expression.h"
#include "core/values/term.h"

#include <functional>

namespace scatterflow {

/// Which units a factor without a unit may stand for, and so cannot be checked.
enum class Doubt {
    None,
    Ohms,  ///< A factor such as 50
    AnySi, ///< A factor such as 1e-9 or 10n. Angles and decibels can still be checked.
};

/// What the text of a value, with that of its variables, gives away about how it was meant.
struct Spelling {
    bool hasUnit = false;    ///< Or at least a prefix
    bool hasLog = false;     ///< "log", which is the natural logarithm
    bool logInLevel = false; ///< That logarithm has become a number of decibels
    bool smallOmega = false; ///< ω was taken for Ω
};

struct Measure {
    Term term;
    Dimension dimension{};
    Doubt doubt = Doubt::None;
    Spelling spelling{};
};

using VariableLookup = std::function<std::optional<Measure>(const QString&)>;

/// Throws ExpressionError.
[[nodiscard]] Measure measure(const Expression& expression, Quantity expected, Tape& tape,
                              const VariableLookup& lookUp);

/// The term in the unit of `expected`, or nothing if the measure is of another kind.
[[nodiscard]] std::optional<Term> convert(const Measure& measure, Quantity expected);

/// Whether a variable may not take this name: f, j and pi.
[[nodiscard]] bool isReservedName(const QString& name);

} // namespace scatterflow
