// Breaks a long formula into lines of LaTeX.
#pragma once

#include "core/symbolic/formula.h"

namespace scatterflow {

/// For math mode. The first line is level with what stands before it.
[[nodiscard]] QString latexInLines(const Formula& formula);

} // namespace scatterflow
