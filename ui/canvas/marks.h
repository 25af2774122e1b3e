// What the editor draws over a diagram and no figure should show: grid, selection, problems, free pins, the probe.
#pragma once

#include "core/edit/selection.h"
#include "ui/figures/drawing/sheet.h"
#include "ui/state/sensitivities.h"

namespace scatterflow {

void drawGrid(QPainter& painter, const DrawStyle& style);
void drawSelection(QPainter& painter, const Sheet& sheet, const DrawStyle& style, const Selection& selection,
                   bool circuit);
void drawProblems(QPainter& painter, const Sheet& sheet, const DrawStyle& style, const Problems& problems,
                  bool circuit);
void drawPinHandles(QPainter& painter, const Sheet& sheet, const DrawStyle& style, std::optional<PinIndex> pointedAt,
                    bool circuit);

/// On each block, the largest of its sliders' readings.
void drawSensitivities(QPainter& painter, const Sheet& sheet, const DrawStyle& style,
                       const std::map<QString, Sensitivities::Reading>& readings);

void markWave(QPainter& painter, const Sheet& sheet, const DrawStyle& style, Wave wave);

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
