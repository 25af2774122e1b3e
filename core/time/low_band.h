// Fits a causal response to the lowest points of measured data, which gives their values down to 0 Hz.
//
// The response is a sum of sharp echoes and of tails that die away slowly, as behind a DC block or on a lossy cable.
// Far more of them are on offer than there are points. Sparse Bayesian learning (Tipping, 2001) finds the few that
// explain the points, and also tells how much the points leave open.
#pragma once

#include "core/values/complex.h"

#include <vector>

namespace scatterflow {

struct LowPoints {
    std::vector<double> frequencies;
    std::vector<std::vector<Complex>> entries; ///< Each at those frequencies. They are taken to share their echoes.
    double noise = 0;                          ///< Of each value
    double lead = 0;                           ///< The share of the period 1/Δf that lies before 0
};

struct LowBand {
    std::vector<std::vector<Complex>> entries; ///< At the frequencies that were asked for
    double sureUntil = 0;                      ///< Up to then, what is left open moves a step response by 0.01 at most
};

/// `wanted` rise from 0 Hz, closely enough to follow the response. The first `relied` of them go into a step response,
/// whose edge begins `edge` before 0.
[[nodiscard]] LowBand fitLowBand(const LowPoints& points, const std::vector<double>& wanted, std::size_t relied,
                                 double edge);

} // namespace scatterflow
