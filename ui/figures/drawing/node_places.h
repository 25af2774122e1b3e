// Where the nodes of a derivation stand. They stay there through all its steps.
#pragma once

#include "core/symbolic/derivation.h"

#include <QPointF>

namespace scatterflow {

struct NodePlaces {
    std::vector<QPointF> places;
    double stretch = 1;  ///< Of the diagram, in width
    double tallness = 1; ///< About how many times as high as a row of blocks it is, up to 2
};

[[nodiscard]] NodePlaces placeNodesOf(const Diagram& diagram, const Derivation& derivation);

} // namespace scatterflow
