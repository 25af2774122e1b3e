// The dialogs for a plot's axis limits and for its goals.
#pragma once

#include "ui/figures/chart/frequency_chart.h"
#include "ui/state/workspace.h"

class QMenu;
class QWidget;

namespace scatterflow {

class ChartView;

/// Which plot of a diagram the limits belong to.
enum class PlotDomain { Frequency, Slider, Time };

/// Over a slider it leaves out the x axis, which has the slider's range.
void askForAxisLimits(ChartView& plot, Document& document, PlotDomain domain);

/// For one plotted trace: the dialog for a new limit. It offers a band round the cursor, and the curve's level there.
void addLimitActions(QMenu& menu, Workspace& workspace, const std::shared_ptr<const FrequencyChart>& plot,
                     std::size_t trace);
/// A dialog with the goal's trace, band and levels, which can also remove it.
void editGoal(QWidget& parent, Document& document, std::size_t index);

/// With the three digits that a hand can set, and its unit.
[[nodiscard]] Value draggedValue(double value, Quantity quantity);

} // namespace scatterflow
