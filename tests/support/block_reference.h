// Writes docs/blocks.md from the blocks' declarations, with the formulas that the derivation finds for them.
#pragma once

#include <QString>

namespace scatterflow::test {

[[nodiscard]] QString blockReference();

} // namespace scatterflow::test
