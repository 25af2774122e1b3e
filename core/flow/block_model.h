// From one block as it was typed to its S(f) on the tape.
#pragma once

#include "core/flow/netlist.h"

namespace scatterflow {

/// Nothing for a block with an error, which is added to `problems`. `temperature` is the diagram's.
[[nodiscard]] std::optional<BlockModel> modelOf(const Block& block, const BlockContext& context, Term temperature,
                                                Problems& problems);
[[nodiscard]] Reference referenceOf(Term ohms, const BlockContext& context);

/// Checks a temperature that names a variable: in a variable, the K of "77 K" reads as kilo and not as kelvin.
void checkKelvin(const Value& value, const Variables& variables, Problem place, Problems& problems);
void checkKelvin(const Block& block, const Variables& variables, Problems& problems);
/// `pin` counts from 0.
[[nodiscard]] Problem unwiredPinWarning(const QString& path, std::size_t pin);
/// Warns of each de-embedded block that lets little through somewhere in the sweep.
void checkFixtures(Netlist& netlist);

} // namespace scatterflow
