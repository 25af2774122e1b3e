// The gestures on free nodes and branches.
#pragma once

#include "ui/canvas/gestures.h"

namespace scatterflow {

/// One undo step, which selects the new branch. Returns false if it is refused.
bool joinWaves(Document& document, const QString& from, const QString& to);

/// Draws a branch from one wave to another, or back to itself. A free node that is let go on the paper moves there.
/// From a pin's wave, it is the `wire` gesture unless it can only mean a branch; without one, it is a branch always.
[[nodiscard]] std::unique_ptr<Gesture> branchGesture(Document& document, Wave from, std::unique_ptr<Gesture> wire,
                                                     std::function<void()> added);
/// Bends a branch, or moves its label.
[[nodiscard]] std::unique_ptr<Gesture> shapeGesture(Document& document, const BranchHit& grip, const Aim& from);

} // namespace scatterflow
