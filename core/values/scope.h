// The variables of a diagram, and the values that are read with them.
#pragma once

#include "core/values/measure.h"
#include "core/values/value.h"

#include <QStringList>

namespace scatterflow {

/// What a value must be, beyond its unit.
enum class Range {
    Any,
    Real,
    UsuallyPositive, ///< Real; a negative value is worth a warning
    Positive,
    FixedReal,        ///< Real and the same at every frequency
    FixedPositive,    ///< Above 0 and the same at every frequency
    FixedNonNegative, ///< At least 0 and the same at every frequency
    Count,            ///< A whole number from 1
    FixedLossy,       ///< The same at every frequency, and complex with a real part above 0
};

/// A value that could be read, with what its text gives away.
struct SpeltValue {
    Term term;
    Spelling spelling{};
};

/// What was read in one way, but was likely meant in another.
[[nodiscard]] QStringList likelySlips(const Spelling& spelling, Quantity quantity);

/// Gives the term that stands in for a value that has been read. Its name is one that setByName() takes.
using Adjustment = std::function<Term(const QString& name, Term read)>;

class Scope {
public:
    /// Works out every variable onto the tape, which must outlive the scope.
    /// Those that are `given` take that value in place of their own.
    Scope(const Variables& variables, Tape& tape, const Adjustment& adjust = {},
          const std::map<QString, Measure>& given = {});

    /// Throws InputError. A term that depends on frequency is undefined wherever it leaves the range.
    [[nodiscard]] Term read(const Value& value, Quantity quantity, Range range) const;
    [[nodiscard]] SpeltValue readWithSpelling(const Value& value, Quantity quantity, Range range) const;
    /// A value of any kind, which may use more names and functions. Throws ExpressionError.
    [[nodiscard]] Measure measureWith(const QString& text, Vocabulary& more) const;
    /// As a variable with this value would have it. Throws InputError.
    [[nodiscard]] Measure measureOf(const Value& value) const;
    /// For the ranges that are fixed and real.
    [[nodiscard]] double readNumber(const Value& value, Quantity quantity, Range range) const;

    /// The variable whose name is all that a value consists of, or nothing.
    [[nodiscard]] QString variableNamedBy(const Value& value) const;
    /// A scope on the same tape in which the variables stay symbols. Those in dB or degrees do not, as their number
    /// changes with where they stand.
    [[nodiscard]] Scope withSymbols() const;
    /// A scope in which these names stand for plain numbers too.
    [[nodiscard]] Scope with(const std::map<QString, Term>& more) const;

    /// The cause, by name, for each variable that has no value.
    [[nodiscard]] const std::map<QString, QString>& errors() const { return m_errors; }
    [[nodiscard]] const std::map<QString, Measure>& variables() const { return m_measures; }

private:
    using Pending = std::map<QString, Expression>;

    void define(const QString& name, Measure value, const Adjustment& adjust);
    void defineWithDependencies(const QString& name, Pending& pending, const Adjustment& adjust);
    [[nodiscard]] Measure evaluate(const Expression& expression, Quantity quantity, Vocabulary* more = nullptr) const;
    [[nodiscard]] Expression parse(const QString& text, Quantity quantity, const Vocabulary* more = nullptr) const;
    [[nodiscard]] SpeltValue readText(const QString& text, Quantity quantity) const;

    Tape* m_tape;
    std::map<QString, Measure> m_measures;
    std::map<QString, QString> m_errors;
};

} // namespace scatterflow
