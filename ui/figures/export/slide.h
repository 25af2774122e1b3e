// One 16:9 slide: a heading, a sentence, a figure and equations. Equations without room go on to further slides.
#pragma once

#include "ui/figures/drawing/step_figure.h"
#include "ui/figures/export/pieces.h"

namespace scatterflow {

struct Slide {
    QString title;
    QString text{};
    std::vector<Equation> equations{};
    std::size_t firstFaint = SIZE_MAX; ///< The equations from here on only remind of earlier ones
    double size = 26;                  ///< Of the equations
    QString remark{};                  ///< In small type, above the heading

    /// What is left for a figure, between the text and the equations. It is at least `leastHeight` high.
    [[nodiscard]] QRectF roomForFigure(double leastHeight) const;
};

using FigurePainter = std::function<void(QPainter&)>;

/// The figure must keep within `room`, below which the equations start. Without one, they start below the text.
void addSlide(Pieces& pieces, const Slide& slide, const Theme& colours, const QRectF& room = {},
              const FigurePainter& figure = {});
void addTitleSlide(Pieces& pieces, const QString& title, const QString& subtitle, const Theme& colours);
/// Paints as large as fits, up to `mostZoom`, in the middle of the room. `paint` is told the zoom, since its type may
/// depend on that.
[[nodiscard]] FigurePainter fitted(const QRectF& room, double mostZoom,
                                   const std::function<void(QPainter&, double zoom)>& paint,
                                   double* zoomTaken = nullptr);

} // namespace scatterflow
