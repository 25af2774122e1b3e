// The menus above the plot over time.
#pragma once

#include "ui/plots/time_plot.h"

namespace scatterflow {

void editTimeView(Document& document, const std::function<void(TimeView&)>& change);
void fillTimeOptions(QMenu& menu, Workspace& workspace, TimePlot& plot);

} // namespace scatterflow
