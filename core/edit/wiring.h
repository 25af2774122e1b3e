// Edits that make and break connections.
#pragma once

#include "core/edit/selection.h"
#include "core/layout/geometry.h"

namespace scatterflow {

/// Does nothing, and returns false, if the pins are joined already. An unwired port or load that looks the other way
/// turns round. A straight wire that gets a junction makes room for it.
bool connectPins(Diagram& diagram, const Pin& from, const Pin& to);
/// Takes the pin's wires away while the rest of its net stays joined. Returns one of those other pins.
std::optional<Pin> detach(Diagram& diagram, const Pin& pin);
/// Takes the wire's end off one pin and puts it on another. Does nothing, and returns false, if it leads there already.
bool rewire(Diagram& diagram, const Pin& from, const Pin& to);

void removeSelected(Diagram& diagram, const Selection& selection);
/// Removes the blocks; where one is a two-port, joins its neighbours and moves them together.
void removeAndClose(Diagram& diagram, const Selection& selection);

/// Puts an unwired two-port into the wire that leaves `pin`, near `at`, and makes room for it.
/// `direction` is that of the wire there, going away from the pin.
void splice(Diagram& diagram, const QString& id, const Pin& pin, QPoint at, QPoint direction);
/// The same for an unwired port or load, which goes beside the wire and gets a junction.
void branchOff(Diagram& diagram, const QString& id, const Pin& pin, QPoint at, QPoint direction);
/// Puts an unwired block after another: on a two-port's last free pin or a multiport's first, or else into the wire at
/// its last pin.
void append(Diagram& diagram, const QString& id, const QString& afterId);
/// Puts an unwired two-port into the wire that leaves a pin. Another block branches off from it.
void insertAt(Diagram& diagram, const QString& id, const Pin& pin);

/// A free pin of the block that lies on, or next to, a free pin of another block; and that other pin.
[[nodiscard]] std::optional<std::pair<Pin, Pin>> findTouchingPins(const Diagram& diagram, const QString& id);
/// Connects the two, and moves the first one's block back to leave room for the wire.
void dock(Diagram& diagram, const Pin& moving, const Pin& fixed);

[[nodiscard]] bool hasWires(const Diagram& diagram, const QString& id);

} // namespace scatterflow
