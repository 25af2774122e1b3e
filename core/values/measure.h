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
    bool rescaled = false;   ///< A factor such as 1e9 or 1/50 may have changed its unit
};

struct Measure {
    Term term;
    Dimension dimension{};
    Doubt doubt = Doubt::None;
    Spelling spelling{};
};

using VariableLookup = std::function<std::optional<Measure>(const QString&)>;

/// The names and functions that an expression has beyond those of every value. Both may throw InputError.
class Vocabulary {
public:
    Vocabulary() = default;
    virtual ~Vocabulary() = default;
    Q_DISABLE_COPY_MOVE(Vocabulary)

    /// Whether it has this name, even if a built-in one is the same.
    [[nodiscard]] virtual bool claims(const QString& /*name*/) const { return false; }
    /// For a name that it claims, or that is neither a variable nor built in.
    [[nodiscard]] virtual Measure valueOf(const QString& name) = 0;
    /// Nothing if it has no such function.
    [[nodiscard]] virtual std::optional<Measure> applied(const QString& function, const Measure& argument) = 0;
    /// Whether a function may have several arguments. Only such a one is given to appliedToList().
    [[nodiscard]] virtual bool takesList(const QString& /*function*/) const { return false; }
    [[nodiscard]] virtual Measure appliedToList(const QString& function, const std::vector<Measure>& arguments)
    {
        return applied(function, arguments.front()).value_or(arguments.front());
    }
};

/// Throws ExpressionError.
[[nodiscard]] Measure measure(const Expression& expression, Quantity expected, Tape& tape, const VariableLookup& lookUp,
                              Vocabulary* more = nullptr);

/// The term in the unit of `expected`, or nothing if the measure is of another kind.
[[nodiscard]] std::optional<Term> convert(const Measure& measure, Quantity expected);

/// Whether a variable may not take this name: f, j and pi.
[[nodiscard]] bool isReservedName(const QString& name);
/// Whether a name has a meaning without being defined, as those and e, c0 and ω have.
[[nodiscard]] bool isBuiltInName(const QString& name);

} // namespace scatterflow
