// The choices for optimising, sensitivities and tolerances, which the sliders and the Design menu both offer.
#pragma once

#include "ui/state/workspace.h"

#include <QMenu>

namespace scatterflow {

/// With no sliders yet, it first offers the likely values.
void askToOptimise(QWidget& parent, Workspace& workspace, int series = 0);
void fillSeriesMenu(QMenu& menu, Workspace& workspace);
void fillSensitivityMenu(QMenu& menu, Workspace& workspace);
/// Sets one tolerance for all these values.
void fillToleranceMenu(QMenu& menu, Document& document, const QStringList& targets);
/// A submenu for each value that is selected, has a slider or a tolerance, or is likely to want one.
void fillTolerancesMenu(QMenu& menu, Document& document);
/// "±5 %", "±0.1 pF"
[[nodiscard]] QString describeTolerance(const Tolerance& tolerance);

} // namespace scatterflow
