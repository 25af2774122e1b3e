// Makes a two-port, or a 2N-port with N pins on each side, the network that cancels it.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

[[nodiscard]] Parameter useParameter();
[[nodiscard]] bool isDeembedded(const Block& block);
/// The inverse, if the block asks for it. It is undefined wherever the original lets nothing through. Throws Misfit.
[[nodiscard]] Scattering asUsed(const Arguments& arguments, Scattering original);

} // namespace scatterflow
