// Adds goals to the plot, and changes them by typing.
#pragma once

#include "ui/figures/chart/frequency_chart.h"
#include "ui/state/workspace.h"

class QMenu;

namespace scatterflow {

/// For one plotted trace: the dialog for a new limit. It offers a band round the cursor, and the curve's level there.
void addLimitActions(QMenu& menu, Workspace& workspace, const std::shared_ptr<const FrequencyChart>& plot,
                     std::size_t trace);
/// A dialog with the goal's trace, band and levels, which can also remove it.
void editGoal(QWidget& parent, Document& document, std::size_t index);

/// With the three digits that a hand can set, and its unit.
[[nodiscard]] Value draggedValue(double value, Quantity quantity);

} // namespace scatterflow
