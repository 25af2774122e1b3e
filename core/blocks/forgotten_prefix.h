// Notices an inductance or capacitance whose prefix was left out, such as 3.3 for 3.3 pF.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

/// A warning that suggests the likely unit, or nothing if the value is plausible or was plainly meant.
[[nodiscard]] std::optional<QString> forgottenPrefix(const Value& value, const SpeltValue& reading, Quantity quantity,
                                                     const BlockContext& context);

} // namespace scatterflow
