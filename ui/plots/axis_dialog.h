// The dialog in which the ends of a plot's axes are typed.
#pragma once

#include "ui/plots/chart_view.h"
#include "ui/state/document.h"

namespace scatterflow {

/// Which plot of a diagram the limits belong to.
enum class PlotDomain { Frequency, Slider, Time };

/// Over a slider it leaves out the x axis, which has the slider's range.
void askForAxisLimits(ChartView& plot, Document& document, PlotDomain domain);

} // namespace scatterflow
