// What can be wrong with a calibration's files, and what is suspect about its result.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

/// Throws Misfit, which names the file: for the wrong number of ports, frequencies that do not overlap, and standards
/// that cannot be told apart.
void checkReadings(const Arguments& arguments);
/// Warns of standards that seem swapped and of a device that gains power, and marks where a TRL's line is unfit.
[[nodiscard]] Scattering withDoubts(const Arguments& arguments, Scattering corrected);

} // namespace scatterflow
