// A board as files for other tools, in millimetres.
#pragma once

#include "core/board/board.h"

namespace scatterflow {

/// DXF R12, with the outline of the copper on the layer COPPER, the holes on DRILL and the soldered parts on PARTS.
[[nodiscard]] QByteArray dxfOf(const Board& board);
/// A footprint for KiCad 6 or later. Each port's pad has its number. The pads of soldered parts follow, and ground has
/// the last number.
[[nodiscard]] QByteArray kicadFootprintOf(const Board& board, const QString& name);

} // namespace scatterflow
