// The area that a part of a layout takes, so that parts can be pushed together until they touch.
#pragma once

#include "core/layout/geometry.h"

namespace scatterflow {

class Silhouette {
public:
    void add(const Box& box) { m_boxes.push_back(box); }
    void add(const Silhouette& other, int down);
    void flip();
    /// Left to right, so that 0 comes to lie at `x`.
    void mirrorTo(int x);

    /// How far down `other` must go to lie below this (`side` 1) or above it (−1); at least `least` that way.
    [[nodiscard]] int pastEdge(const Silhouette& other, int side, int least) const;
    /// The shift nearest to `wanted` at which `other` covers nothing of this.
    [[nodiscard]] int nearestGap(const Silhouette& other, int wanted) const;

private:
    /// The open ranges of shifts at which the two overlap.
    [[nodiscard]] std::vector<std::pair<int, int>> clashesWith(const Silhouette& other) const;
    void coarsen();

    std::vector<Box> m_boxes;
};

} // namespace scatterflow
