// Names a problem's field as the inspector labels it. Files and the command line name it by its key.
#pragma once

#include "core/model/diagram.h"
#include "core/model/problem.h"

namespace scatterflow {

/// A field that has no label, such as a matrix entry or an unknown key, stays as it is.
[[nodiscard]] Problems withFieldLabels(const Diagram& diagram, Problems problems);

} // namespace scatterflow
