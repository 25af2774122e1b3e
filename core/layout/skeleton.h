// A diagram's wiring as a graph: hubs, where wires end or part, and the chains of two-ports between them.
#pragma once

#include "core/circuit/nets.h"

#include <limits>

namespace scatterflow {

constexpr std::size_t noPort = std::numeric_limits<std::size_t>::max();

/// A block that is no two-port; or without a block, a junction or a loose end.
struct Hub {
    std::optional<std::size_t> block{};
    std::size_t port = noPort;
    std::vector<std::size_t> chains{}; ///< A chain from the hub to itself is listed once
    std::uint64_t kind = 0;            ///< Equal for hubs that look alike
    /// Tells hubs apart by what is around them, so that no choice depends on ids or on the order in the file.
    std::uint64_t fingerprint = 0;
};

struct ChainEnd {
    std::size_t hub = 0;
    std::size_t pin = 0; ///< If the hub is a block
};

struct TwoPortChain {
    ChainEnd from;
    ChainEnd to;
    std::vector<PinIndex> entries{}; ///< The two-ports, each with its pin that lies towards `from`
    std::vector<std::size_t> nets{}; ///< Before, between and after them
    std::uint64_t kinds = 0;         ///< Equal for chains of the same types, in either direction
    std::uint64_t values = 0;        ///< The same with their values

    [[nodiscard]] std::size_t otherThan(std::size_t hub) const { return from.hub == hub ? to.hub : from.hub; }
    [[nodiscard]] bool isLoop() const { return from.hub == to.hub; }
    void reverse();
};

struct Skeleton {
    std::vector<Hub> hubs;
    std::vector<TwoPortChain> chains;
};

/// `ports` are the ports' blocks in the order of their numbers.
[[nodiscard]] Skeleton skeletonOf(const std::vector<Block>& blocks, const Nets& nets,
                                  const std::vector<std::size_t>& ports);

/// A hash of a sequence, one member at a time. A sum of these is a hash of a set.
[[nodiscard]] std::uint64_t mixHash(std::uint64_t hash, std::uint64_t next);

} // namespace scatterflow
