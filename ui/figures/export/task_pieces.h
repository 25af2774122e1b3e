// A diagram's own tasks on paper: with room to write in, or with their answers.
#pragma once

#include "ui/figures/export/pieces.h"
#include "ui/figures/export/subject.h"
#include "ui/figures/paint/colours.h"

namespace scatterflow {

/// These throw InputError for a task without a solution.
void addOpenTasks(Pieces& pieces, const Subject& subject);
/// After the answers come the steps for each entry or ratio that a task is about.
void addAnswers(Pieces& pieces, const Subject& subject, const Theme& colours);

} // namespace scatterflow
