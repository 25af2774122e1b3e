// Which view of a diagram is exported, and how it looks.
#pragma once

#include "core/analysis/matrix_forms.h"
#include "core/model/diagram.h"
#include "core/values/format.h"
#include "ui/figures/chart/chart.h"

#include <optional>

namespace scatterflow {

/// The part of a Smith chart that is looked at.
struct SmithZoom {
    Complex middle{};
    double factor = 1;
};

enum class SlidePart { Title, Circuit, Flow, Steps, Mason, Result, Plot };
using SlideParts = std::set<SlidePart>;

struct ViewOptions {
    QString view = "flow"; ///< The key of one of exportViews()
    bool monochrome = false;
    bool notes = true;
    bool values = false;               ///< Branches show their gains at the cursor
    std::optional<std::size_t> step{}; ///< Of the derivation, for the flow graph after it
    bool wholeChapter = false;         ///< That figure marks what the step's whole chapter has changed
    SmithGrid grid = SmithGrid::Impedance;
    std::size_t drive = 0; ///< The port, from 0, whose waves are shown
    MatrixForm form = MatrixForm::S;
    ComplexStyle style = ComplexStyle::MagnitudeAngle;
    double aspect = 0.62;       ///< A plot's height over its width
    std::optional<Zoom> zoom{}; ///< The part of the plot to show
    std::optional<Zoom> timeZoom{};
    SmithZoom smithZoom{};
    std::optional<SlideParts> slideParts{}; ///< Empty for the usual ones
};

} // namespace scatterflow
