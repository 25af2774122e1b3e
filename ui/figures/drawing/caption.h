// The name and the values that are written by a block, and where each of them stands.
#pragma once

#include "ui/figures/drawing/sheet.h"

namespace scatterflow {

/// Around a card, above a symbol, or beside a block that stands upright. All places are in the scene.
struct Caption {
    struct Line {
        QString text;
        QFont font;
        QRectF area;
        bool isName = false;
        bool centred = false;
    };

    struct ShownValue {
        QString key; ///< Of the block's parameter
        QRectF area;
    };

    std::vector<Line> lines;
    std::vector<ShownValue> values;
};

/// At a small `zoom` the name grows so that it can still be read, and then the values are left out.
[[nodiscard]] Caption captionOf(const Sheet& sheet, std::size_t index, bool aroundCard, double zoom);
void drawCaption(QPainter& painter, const Caption& caption, const DrawStyle& style);

} // namespace scatterflow
