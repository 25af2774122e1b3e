// Lights the ways that waves take through the drawing.
#pragma once

#include "core/time/echoes.h"
#include "ui/figures/drawing/sheet.h"

namespace scatterflow {

/// Rings the waves by which the block's noise leaves it, and lights their ways to port 2.
void drawNoiseWays(QPainter& painter, const Sheet& sheet, const DrawStyle& style, std::size_t source, bool circuit);
/// The graph must be that of the sheet's blocks. Rings the places where the echo turns round.
void drawEchoPath(QPainter& painter, const Sheet& sheet, const DrawStyle& style, const FlowGraph& graph,
                  const Echo& echo, bool circuit);

} // namespace scatterflow
