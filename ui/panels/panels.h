// The panels round the canvas that follow the workspace by themselves, so that the window only has to place them.
#pragma once

#include "ui/state/workspace.h"

#include <QTabBar>

namespace scatterflow {

/// A strip has only the values and their sliders, two in a line, for a presentation.
enum class SliderShape { Column, Strip };

[[nodiscard]] QWidget* makeSliderPanel(Workspace& workspace, SliderShape shape);
[[nodiscard]] QWidget* makeDesignBar(Workspace& workspace, SliderShape shape);
[[nodiscard]] QWidget* makeMatrixPanel(Workspace& workspace);
[[nodiscard]] QWidget* makeWavesPanel(Workspace& workspace);
[[nodiscard]] QWidget* makeProblemList(Workspace& workspace);
/// Offers the edit that mends a problem, and is hidden while there is none.
[[nodiscard]] QWidget* makeRemedyButton(Workspace& workspace);
/// Chooses the drawing. It offers the board only while the diagram has printed parts.
[[nodiscard]] QTabBar* makeDrawingTabs(Workspace& workspace);
[[nodiscard]] QWidget* makeTrailBar(Document& document);
/// Covers a panel while the results are hidden from the class. Takes ownership of it.
[[nodiscard]] QWidget* behindCurtain(QWidget* panel, DisplayOptions& display);
/// The same for a panel that would give away the unknowns of a design task.
[[nodiscard]] QWidget* behindCurtainOfDesign(QWidget* panel, Workspace& workspace);

} // namespace scatterflow
