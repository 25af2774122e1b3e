// Makes a two-port's ground its third pin.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

[[nodiscard]] Parameter commonParameter();
/// Whether the block asks for that pin.
[[nodiscard]] bool hasCommonPin(const Block& block);
/// With the third pin and its noise, if the block asks for it. That pin has the first one's reference. Throws Misfit.
[[nodiscard]] Scattering withCommonPin(const Arguments& arguments, Scattering twoPort);

} // namespace scatterflow
