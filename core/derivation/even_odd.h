// Derives an entry of a symmetric network through its two half circuits.
#pragma once

#include "core/analysis/half_circuit.h"
#include "core/textbook/glossary.h"

namespace scatterflow {

struct Modes {
    std::vector<MirrorPlane> planes;
    std::size_t chosen = 0;
    std::array<HalfCircuit, 2> halves{}; ///< In the order of Mode

    [[nodiscard]] const MirrorPlane& plane() const { return planes[chosen]; }
    [[nodiscard]] const HalfCircuit& half(Mode mode) const { return halves.at(static_cast<std::size_t>(mode)); }
};

/// Throws InputError where there is no symmetry, or not that plane.
[[nodiscard]] Modes findModes(Diagram diagram, std::size_t plane);

/// Replaces the steps and the formula of a derivation that has its `modes`. The halves are written in the glossary's
/// symbols, which are the whole network's: θ/2 and 2Z₀.
void deriveByModes(Derivation& derivation, Glossary& glossary, const DerivationRequest& request);

} // namespace scatterflow
