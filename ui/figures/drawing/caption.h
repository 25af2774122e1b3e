// The name and the values that are written by a block, and where each of them stands.
#pragma once

#include "ui/figures/drawing/sheet.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {

/// Around a card, above a symbol, or beside a block that stands upright. All places are in the scene.
struct Caption {
    struct Line {
        std::vector<MathBox> pieces; ///< Plain text, and the symbols between it
        QRectF area;
        double baseline = 0;
        bool isName = false;
        bool centred = false;
    };

    struct ShownValue {
        QString key; ///< Of the block's parameter
        QRectF area;
    };

    std::vector<Line> lines;
    std::vector<ShownValue> values;
    std::optional<QRectF> symbol{}; ///< Before a card's name
    bool lacksValues = false;       ///< They had no room
};

/// At a small `zoom` the type grows to `leastType` on the screen, and at last the values are left out. Without a least
/// type, as in an export, nothing is cut short.
[[nodiscard]] Caption captionOf(const Sheet& sheet, std::size_t index, bool aroundCard, double zoom,
                                double leastType = 0);
void drawCaption(QPainter& painter, const Caption& caption, const DrawStyle& style);

} // namespace scatterflow
