// The menus above the plot, which choose its traces, set its markers, and hold its other options.
#pragma once

#include "ui/figures/chart/frequency_chart.h"
#include "ui/state/workspace.h"

#include <QMenu>

namespace scatterflow {

void editView(Document& document, const QString& label, const std::function<void(ViewSettings&)>& change);
/// A marker that is there already moves to the end of the list. Throws InputError if there is no room.
void appendMarkers(std::vector<double>& markers, const std::vector<double>& places);

/// `type` opens the line for a new trace, or for the one that it is given.
void fillTraceMenu(QMenu& menu, Workspace& workspace, const std::function<void(const QString&)>& type);
/// `editAxes` asks for the axis limits.
void fillPlotOptions(QMenu& menu, Workspace& workspace, const std::function<void()>& editAxes);
/// Freeze, and its opposite.
void addGhostEntries(QMenu& menu, Results& results);
void fillMarkerMenu(QMenu& menu, Workspace& workspace, const std::shared_ptr<const FrequencyChart>& plot);

} // namespace scatterflow
