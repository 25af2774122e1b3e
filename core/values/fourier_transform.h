// The one call of FFTW.
#pragma once

#include "core/values/complex.h"

#include <vector>

namespace scatterflow {

/// x[n] becomes Σ x[k]·e^(j2πkn/N).
void transformToTime(std::vector<Complex>& values);

} // namespace scatterflow
