// Tasks in which a student finds the values of hidden variables, so that the diagram meets its goals.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// The unknowns of all design tasks, and the variables that follow from them.
[[nodiscard]] QStringList hiddenVariablesOf(const Diagram& diagram);
/// As a student gets it: the unknowns have no values, and variables that nothing needs any more are gone.
[[nodiscard]] Diagram withoutUnknowns(Diagram diagram);

/// Throws InputError for an unknown that is no variable, and for goals that are missing or cannot be read.
void checkDesignTask(const Diagram& diagram, const Task& task);
/// "Z_1 = 94.87 Ω", from the diagram's own values. Empty if it has none, or if they miss a goal.
[[nodiscard]] QString modelAnswerTo(const Diagram& diagram, const Task& task);
/// For an answer such as "Z_1 = 100 Ω; theta = 40°". Throws InputError if it cannot be read, or lacks an unknown.
[[nodiscard]] bool meetsGoalsWith(Diagram diagram, const Task& task, const QString& answer);

} // namespace scatterflow
