// What a person adds to a Smith chart, as plain data for the window and for exports. Points are reflection factors.
#pragma once

#include "core/study/displays.h"
#include "ui/figures/drawing/smith_grid.h"

namespace scatterflow {

struct SmithCircle {
    QString label;
    QPen pen;
    std::vector<Complex> reflections{}; ///< The label belongs near the first
    std::vector<Complex> shaded{};      ///< An outline
};

struct SmithPoint {
    QString label;
    QColor colour;
    Complex at;
    std::size_t side = 0; ///< Of the two-port
    bool isAim = true;    ///< Else the two-port sees it now
};

struct SmithCircles {
    std::vector<SmithCircle> circles;
    std::vector<SmithPoint> points;
    QStringList notes; ///< What they belong to, and what is asked for but cannot be seen
};

[[nodiscard]] QString vswrLabel(double ratio);
[[nodiscard]] QString qLabel(double q);
/// Stability circles go as far as |Γ| = `reach`.
[[nodiscard]] SmithCircles circlesOf(const ViewSettings& view, const Result<TwoPort>& subject, const Theme& colours,
                                     double reach);

struct SmithLabel {
    QString text;
    QColor colour;
    Complex centre;
};

/// Clear of each other, and of what the placer knows. One that finds no room is left out.
[[nodiscard]] std::vector<SmithLabel> placeLabels(const SmithCircles& circles, const SmithFrame& frame,
                                                  const QFont& font, const QRectF& room, LabelPlacer& placer);
/// On a ground that hides the line beneath.
void drawLabel(QPainter& painter, const SmithLabel& label, const SmithFrame& frame, const QFont& font,
               const Theme& colours);

} // namespace scatterflow
