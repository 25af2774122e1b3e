// Where the nodes of a derivation stand. They stay there through all its steps.
#pragma once

#include "core/symbolic/derivation.h"

#include <QPointF>

namespace scatterflow {

struct NodePlaces {
    std::vector<QPointF> places;
    double stretch = 1;  ///< The factor by which the diagram is widened
    double tallness = 1; ///< Its height in rows of blocks, roughly, and at most 2
};

[[nodiscard]] NodePlaces placeNodesOf(const Diagram& diagram, const Derivation& derivation);

} // namespace scatterflow
