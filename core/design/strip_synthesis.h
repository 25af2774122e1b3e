// The measures of the strips that stand in for an ideal line.
#pragma once

#include "core/blocks/substrate.h"

namespace scatterflow {

/// In metres. Each function throws InputError if the substrate cannot give what is asked.
struct StripMeasures {
    double width = 0;
    double gap = 0;
    double wavelength = 0;
};

[[nodiscard]] StripMeasures stripFor(const SubstrateModel& substrate, double impedance, double frequency);
[[nodiscard]] StripMeasures coupledStripsFor(const SubstrateModel& substrate, double even, double odd,
                                             double frequency);

} // namespace scatterflow
