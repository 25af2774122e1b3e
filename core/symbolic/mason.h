// Mason's rule: S = Σ P_k·Δ_k / Δ, from a graph's forward paths and loops.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

/// For the graph that is left after the derivation's setup steps. Each list stops at a cap, and says so.
[[nodiscard]] MasonsRule applyMasonsRule(const Derivation& derivation);

[[nodiscard]] Name pathName(std::size_t path);
[[nodiscard]] Name loopName(std::size_t loop);
[[nodiscard]] Name determinantName(std::optional<std::size_t> path = std::nullopt);
/// The same, in the rule's own letters.
[[nodiscard]] Name pathName(const MasonsRule& mason, std::size_t path);
[[nodiscard]] Name loopName(const MasonsRule& mason, std::size_t loop);
[[nodiscard]] Name determinantName(const MasonsRule& mason, std::optional<std::size_t> path = std::nullopt);

/// Δ, or the cofactor Δ_k of a path, in the loops' names: 1 − L1 − L2 + L1·L2.
[[nodiscard]] Formula determinantOf(const MasonsRule& mason, std::optional<std::size_t> path = std::nullopt);
/// (P1·Δ1 + P2·Δ2)/Δ. For the ratio to a divisor, Δ cancels, and the paths to that stand below.
[[nodiscard]] Formula quotientOf(const MasonsRule& mason);

struct MasonValues {
    std::vector<Complex> paths;
    std::vector<Complex> loops;
    std::vector<Complex> cofactors;
    Complex determinant;
    Complex result; ///< Undefined if a list is capped or Δ is 0
};

[[nodiscard]] MasonValues evaluate(const MasonsRule& mason, const Valuation& valuation);

/// How far, in dB, loops of these magnitudes can move 1/Δ down and up, whatever their phases are. The second is
/// infinite if they could make Δ vanish. Nothing without loops, without their values, or if a list is capped.
[[nodiscard]] std::optional<std::pair<double, double>> mismatchLimits(const MasonsRule& mason,
                                                                      const Valuation& valuation);

/// The partial sums 1, 1 + L, 1 + L + L², … of a loop's round trips, which tend to 1/(1 − L) if |L| < 1.
[[nodiscard]] std::vector<Complex> echoSums(const Complex& loopGain, std::size_t roundTrips);

} // namespace scatterflow
