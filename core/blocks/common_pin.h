// Makes the ground of a one-port or a two-port one more pin.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

[[nodiscard]] Parameter commonParameter();
/// Whether the block asks for that pin.
[[nodiscard]] bool hasCommonPin(const Block& block);
/// With that pin and its noise, if the block asks for it. It has the first one's reference. Throws Misfit.
[[nodiscard]] Scattering withCommonPin(const Arguments& arguments, Scattering grounded);

} // namespace scatterflow
