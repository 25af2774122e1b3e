// A diagram's settings and its blocks' values, as the rows of a table.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// Three columns, the first row being their heads.
[[nodiscard]] QList<QStringList> parameterTable(const Diagram& diagram);

} // namespace scatterflow
