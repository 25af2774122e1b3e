// A diagram's settings and its blocks' values, as the rows of a table.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// Three columns, the first row being their heads.
/// `onlyGiven` leaves out what a task does not need: defaults, plain ports, symbols without a value, and the sweep.
[[nodiscard]] QList<QStringList> parameterTable(const Diagram& diagram, bool onlyGiven = false);

} // namespace scatterflow
