// The values that a search may move, each within a range, which the search sees as running from 0 to 1.
#pragma once

#include "core/design/parametric_diagram.h"

namespace scatterflow {

struct FreeValue {
    Tuning range; ///< `from` is below `to`
    double present = 0;
    Quantity quantity = Quantity::Number;

    /// True for a positive range, except of a length or an angle, whose effect is periodic.
    [[nodiscard]] bool isLogarithmic() const;
    [[nodiscard]] double valueAt(double share) const;
    [[nodiscard]] double shareOf(double value) const;
    /// The derivative of the value by its share.
    [[nodiscard]] double slopeAt(double value) const;
};

/// Those of the unlocked sliders. Throws InputError if there is none, or if a slider has lost its value.
[[nodiscard]] std::vector<FreeValue> freeValuesOf(const Diagram& diagram);
[[nodiscard]] std::vector<DesignParameter> parametersFor(const std::vector<FreeValue>& values);
/// Writes the values that have changed, as a slider does.
void writeSetting(Diagram& diagram, const std::vector<FreeValue>& values, const Setting& setting);

} // namespace scatterflow
