// What a student needs beside the canvas to do Mason's rule by hand.
#pragma once

#include "ui/state/workspace.h"

class QWidget;

namespace scatterflow {

/// A line for a walk or the formula, with a hint at hand. It shows itself while the lesson has that exercise.
[[nodiscard]] QWidget* makeMasonControls(Lesson& lesson);

} // namespace scatterflow
