// The curves that plots show beside the present ones: frozen ones, a family, and measured data.
#pragma once

#include "core/model/diagram.h"
#include "core/solve/sweep_result.h"

#include <stop_token>

namespace scatterflow {

struct Companion {
    enum class Kind { Frozen, Family, Overlay };

    Kind kind = Kind::Frozen;
    QString label;
    std::shared_ptr<const SweepResult> result;
};

/// How a companion's curves differ from the present ones.
struct CompanionLook {
    Qt::PenStyle style = Qt::SolidLine;
    double strength = 1; ///< Of the colour
    double width = 1;    ///< Where the present curves have 2
    QString sample;      ///< The line in characters, for a legend
};

[[nodiscard]] CompanionLook lookOf(const std::vector<Companion>& companions, std::size_t index);

/// The sliders that step through a family of curves.
[[nodiscard]] std::vector<Tuning> familiesOf(const Diagram& diagram);
[[nodiscard]] std::vector<Companion> solveFamilies(const Diagram& diagram, const std::stop_token& stop = {});
/// The data, referred to these impedances.
[[nodiscard]] std::vector<Companion> overlaysOf(const Diagram& diagram, const std::vector<double>& references);
/// "thin: L = 1 nH (pale) to L = 5 nH", or nothing without a family.
[[nodiscard]] QString describeFamily(const std::vector<Companion>& companions);

} // namespace scatterflow
