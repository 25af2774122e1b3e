// The parts of a filter in each of its forms.
#pragma once

#include "core/design/filter_prototype.h"
#include "core/design/ladder.h"

namespace scatterflow {

/// The one or two frequencies at which a lumped filter does what its prototype does at this one, and the way back.
[[nodiscard]] std::vector<double> frequenciesAt(const FilterSpec& spec, double prototype);
[[nodiscard]] double prototypeFrequencyOf(const FilterSpec& spec, double frequency);

struct FilterParts {
    std::vector<LadderPart> parts;
    double load = 0;     ///< The impedance that port 2 must have
    bool isExact = true; ///< Else the formulas only come near to the edges
};

/// `widening` is a factor on the width of the pass band, for the formulas that are not exact. Throws InputError if the
/// form cannot make this filter.
[[nodiscard]] FilterParts partsOf(const FilterSpec& spec, const FilterPrototype& prototype, double widening = 1);

} // namespace scatterflow
