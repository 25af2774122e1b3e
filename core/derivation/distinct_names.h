// Sees to it that no two quantities of a derivation read alike, in either notation.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

/// A name that a person has typed stays. Of two others, the one that cards show too stays, and the other gets a mark.
/// Mason's paths and loops take letters that are free.
void keepNamesApart(Derivation& derivation);

} // namespace scatterflow
