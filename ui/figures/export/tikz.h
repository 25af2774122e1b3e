// Writes a recorded drawing as a picture for TikZ, or for circuitikz if it has circuit parts.
#pragma once

#include "ui/figures/paint/recorder.h"

namespace scatterflow {

/// Nodes get names, and a branch is one path between two of them, so that the picture can be edited.
/// On a slide, no type is set too small to project.
[[nodiscard]] QString tikzOf(const Recorder& drawing, bool isSlide = false);

/// The colours of one picture, each with a name.
class TikzColours {
public:
    [[nodiscard]] QString nameOf(const QColor& colour);
    /// "c1, line width=0.8pt, dashed"
    [[nodiscard]] QString optionsOf(const QPen& pen);
    /// A line for each colour that was named.
    [[nodiscard]] QString definitions() const;

private:
    QList<QRgb> m_colours;
};

/// With a decimal point under every locale, and without an exponent.
[[nodiscard]] QString texNumber(double number, int decimals = 2);

} // namespace scatterflow
