// What the mouse does between a press and its release. Each gesture is one undo step, or none if it is dropped.
#pragma once

#include "core/blocks/block_type.h"
#include "ui/canvas/hit.h"
#include "ui/state/document.h"

namespace scatterflow {

/// Where a drag would connect.
void markTarget(QPainter& painter, QPointF at, const DrawStyle& style);

/// One undo step, or a remark if the pins are joined already.
void wirePins(Document& document, const Pin& from, const Pin& to);

class Gesture {
public:
    explicit Gesture(Document& document) : m_document(document) {}
    virtual ~Gesture() = default;
    Q_DISABLE_COPY_MOVE(Gesture)

    virtual void moveTo(const Aim& aim) = 0;
    virtual void finish() = 0;
    virtual void paint(QPainter& /*painter*/, const DrawStyle& /*style*/) const {}
    /// Whether paint() draws anything at present.
    [[nodiscard]] virtual bool hasOverlay() const { return true; }

protected:
    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] Sheet sheet() const { return m_document.sheet(); }

private:
    Document& m_document;
};

/// Moves the selection. A block without wires may be dropped into a wire, and a free pin onto a free pin. A
/// two-port that is dropped between two others of its row changes places with them.
[[nodiscard]] std::unique_ptr<Gesture> moveGesture(Document& document, QPointF from);
/// Adds a block, with the data or the definitions that it brings. It may be dropped in the same ways.
[[nodiscard]] std::unique_ptr<Gesture> placeGesture(Document& document, const BlockType& type,
                                                    std::shared_ptr<const NetworkData> data, Subcircuits definitions);
/// Draws a wire from a pin to a pin or to a wire.
[[nodiscard]] std::unique_ptr<Gesture> wireGesture(Document& document, PinIndex from);
/// Takes a wire's end off this pin, to put it on another.
[[nodiscard]] std::unique_ptr<Gesture> rewireGesture(Document& document, PinIndex loosened);
/// These ends have handles, by which they can be dragged.
[[nodiscard]] std::vector<PinIndex> endsOfSelectedWires(const Document& document);
[[nodiscard]] std::unique_ptr<Gesture> bendGesture(Document& document, const StrandHit& grip);
/// Adds what a rubber band touches to the selection.
[[nodiscard]] std::unique_ptr<Gesture> bandGesture(Document& document, QPointF from);

/// One undo step, which selects the new branch. Returns false if it is refused.
bool joinWaves(Document& document, const QString& from, const QString& to);

/// Draws a branch from one wave to another, or back to itself. A free node that is let go on the paper moves there.
/// From a pin's wave, it is the `wire` gesture unless it can only mean a branch; without one, it is a branch always.
[[nodiscard]] std::unique_ptr<Gesture> branchGesture(Document& document, Wave from, std::unique_ptr<Gesture> wire,
                                                     std::function<void()> added);
/// Bends a branch, or moves its label.
[[nodiscard]] std::unique_ptr<Gesture> shapeGesture(Document& document, const BranchHit& grip, const Aim& from);

} // namespace scatterflow
