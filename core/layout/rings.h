// Finds the rings in a skeleton, and which of their chains stand upright between two rows, like a ladder's rungs.
#pragma once

#include "core/layout/skeleton.h"

namespace scatterflow {

/// Chains of which any two lie on a common ring; or one chain that lies on none.
struct Mesh {
    std::vector<std::size_t> hubs; ///< The first is its entry: the one nearest to the root
    std::vector<std::size_t> chains;
    std::size_t firstPort = noPort; ///< The lowest of those beyond it
};

struct Meshes {
    std::vector<std::size_t> roots;      ///< One for each connected part, by port
    std::vector<Mesh> meshes;            ///< Each after the one that leads to its entry
    std::vector<std::size_t> firstPorts; ///< By hub: the lowest port at it, or beyond it by later meshes
};

[[nodiscard]] Meshes findMeshes(const Skeleton& skeleton);

/// Hubs that stand above each other, in order, with the rungs between them. Most columns are one hub.
struct HubColumn {
    std::vector<std::size_t> hubs;
    std::vector<std::size_t> rungs;
};

/// From left to right, starting with the entry's. Without `entryTakesRung`, the entry stands alone.
[[nodiscard]] std::vector<HubColumn> columnsOf(const Skeleton& skeleton, const Meshes& all, const Mesh& mesh,
                                               bool entryTakesRung);

} // namespace scatterflow
