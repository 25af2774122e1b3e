// Puts a block into a wire, at any point of the wire's drawing.
#pragma once

#include "core/layout/routing.h"

namespace scatterflow {

/// A point on a straight stretch of wire, and the pins that a cut there would part.
struct Cut {
    QPoint at;
    QPoint start; ///< Of the stretch
    QPoint end;
    std::vector<Pin> before; ///< On the side of `start`
    std::vector<Pin> beyond;
};

/// At the strand's point that is nearest to `near`. Nothing if the strand has no length, or parts nothing.
[[nodiscard]] std::optional<Cut> cutAt(const Diagram& diagram, const Routing& routing, std::size_t strand, QPoint near);
/// Splices an unwired two-port in, or lets a port or a load branch off, and makes room for it.
void insertInto(Diagram& diagram, const QString& id, Cut cut);

} // namespace scatterflow
