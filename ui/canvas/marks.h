// What the editor draws over a diagram and no figure should show: grid, selection, problems, free pins, the ways
// of noise and echoes, and the probe.
#pragma once

#include "core/edit/selection.h"
#include "core/time/echoes.h"
#include "ui/figures/drawing/sheet.h"
#include "ui/state/sensitivities.h"

namespace scatterflow {

void drawGrid(QPainter& painter, const DrawStyle& style);
void drawSelection(QPainter& painter, const Sheet& sheet, const DrawStyle& style, const Selection& selection,
                   bool circuit);
void drawProblems(QPainter& painter, const Sheet& sheet, const DrawStyle& style, const Problems& problems,
                  bool circuit);
/// The block of this diagram that a path such as U1/U2/R1 starts with.
[[nodiscard]] QString outermostBlockOf(const Diagram& diagram, const QString& path);
void drawPinHandles(QPainter& painter, const Sheet& sheet, const DrawStyle& style, std::optional<PinIndex> pointedAt,
                    bool circuit);

/// On each block, the largest of its sliders' readings.
void drawSensitivities(QPainter& painter, const Sheet& sheet, const DrawStyle& style,
                       const std::map<QString, Sensitivities::Reading>& readings);

/// Rings the waves by which the block's noise leaves it, and lights their ways to port 2.
void drawNoiseWays(QPainter& painter, const Sheet& sheet, const DrawStyle& style, std::size_t source, bool circuit);
/// The graph must be that of the sheet's blocks. Rings the places where the echo turns round.
void drawEchoPath(QPainter& painter, const Sheet& sheet, const DrawStyle& style, const FlowGraph& graph,
                  const Echo& echo, bool circuit);

/// A card of labelled values beside the pointer.
struct Probe {
    QString title;
    std::vector<std::pair<QString, QString>> rows{};
};

[[nodiscard]] Probe probeAt(const Diagram& diagram, const WaveField& waves, PinIndex pin, std::size_t drive);
[[nodiscard]] Probe probeOfWave(const Sheet& sheet, const WaveField& waves, Wave wave, std::size_t drive);
/// The waves there count in the reference impedance of the pin that feeds the junction.
[[nodiscard]] Probe probeBetweenTees(const Sheet& sheet, const WaveField& waves, std::size_t strand, std::size_t drive);
/// In the painter's own font, kept inside `within`.
void drawProbe(QPainter& painter, const Probe& probe, QPointF pointer, const QRectF& within);

} // namespace scatterflow
