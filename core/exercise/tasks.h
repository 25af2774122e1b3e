// What a task asks, in words, and its solution.
#pragma once

#include "core/analysis/matrix_forms.h"
#include "core/symbolic/derivation.h"

namespace scatterflow {

/// Its text, with the values of the variables in it that are not hidden. readMarkedText() reads its symbols.
[[nodiscard]] QString wordingOf(const Diagram& diagram, const Task& task);
/// "S11 at 1 GHz", "the formula of S21"
[[nodiscard]] QString subjectOf(const Diagram& diagram, const Task& task);
/// "3 points"
[[nodiscard]] QString describePoints(double points);
/// Throws InputError.
[[nodiscard]] double frequencyOf(const Diagram& diagram, const Task& task);
/// What the task asks the formula of, or else the first entry or ratio that it names.
[[nodiscard]] std::optional<DerivationRequest> requestFor(const Diagram& diagram, const Task& task);

struct TaskValues {
    std::vector<Complex> values; ///< One, or a matrix row by row
    Quantity quantity = Quantity::Number;
    MatrixForm form = MatrixForm::S;
    QString design{}; ///< In place of values, one answer to a design, if the diagram has one

    /// For a value alone.
    [[nodiscard]] QString text() const;
};

/// For a formula, its value. Throws InputError where the task has no finite solution.
[[nodiscard]] TaskValues solveTask(const Diagram& diagram, const Task& task);
/// Throws InputError, which names the first task that cannot be solved.
void requireSolvable(const Diagram& diagram);

} // namespace scatterflow
