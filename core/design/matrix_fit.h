// Moves a diagram's sliders as little as it takes to bring its S-matrix close to another's, by least squares.
#pragma once

#include "core/model/diagram.h"

#include <stop_token>

namespace scatterflow {

/// Two things are not held against it: its own loss, and a delay at each port, which only moves a reference plane. Over
/// several frequencies, those at which the ports reflect count for less. Returns the largest difference that is left.
double fitMatrix(Diagram& diagram, const Diagram& wanted, const std::vector<double>& frequencies,
                 const std::stop_token& stop);

} // namespace scatterflow
