// The menus above the plots, which choose their traces, set their markers, and hold their other options.
#pragma once

#include "ui/figures/chart/frequency_chart.h"
#include "ui/plots/plot_dialogs.h"
#include "ui/state/workspace.h"

#include <QMenu>

namespace scatterflow {

class TimePlot;

void editView(Document& document, const QString& label, const std::function<void(ViewSettings&)>& change);
/// A marker that is there already moves to the end of the list. Throws InputError if there is no room.
void appendMarkers(std::vector<double>& markers, const std::vector<double>& places);

/// `type` opens the line for a new trace, or for the one that it is given.
void fillTraceMenu(QMenu& menu, Workspace& workspace, const std::function<void(const QString&)>& type);
/// `editAxes` asks for the axis limits.
void fillPlotOptions(QMenu& menu, Workspace& workspace, const std::function<void()>& editAxes);
/// The last entries of both plots' options. Returns the one that calls `exportData`.
QAction* addGhostsAndExports(QMenu& menu, Workspace& workspace, const QString& view, std::function<void()> exportData);
/// The last entries of both plots' menus for markers.
void addMarkerRemoval(QMenu& menu, Document& document, PlotDomain domain);
void fillMarkerMenu(QMenu& menu, Workspace& workspace, const std::shared_ptr<const FrequencyChart>& plot);

void editTimeView(Document& document, const std::function<void(TimeView&)>& change);
void fillTimeOptions(QMenu& menu, Workspace& workspace, TimePlot& plot);

} // namespace scatterflow
