// Seeded random graphs that mix blocks with free nodes and branches, and their waves from one dense system.
// That system shares no model, parser or elimination with the product.
#pragma once

#include "core/model/diagram.h"
#include "core/values/complex.h"

namespace scatterflow::test {

struct MixedGraph {
    Diagram diagram;
    QStringList sources;
    /// Every wave by name, for each source that drives alone.
    std::map<QString, std::map<QString, Complex>> waves;
};

[[nodiscard]] MixedGraph randomGraph(std::uint64_t seed);

} // namespace scatterflow::test
