// The part of a drawing that a move has changed, so that a drag need not repaint the rest.
#pragma once

#include "ui/figures/drawing/sheet.h"

namespace scatterflow {

class Damage {
public:
    /// In the scene, since the last call. Nothing if that cannot be told, as on the first.
    [[nodiscard]] std::optional<QRectF> update(const Sheet& sheet, double leastType);

private:
    /// A block, a net or a note.
    struct Part {
        QRectF area;
        std::size_t shape = 0; ///< A hash

        bool operator==(const Part&) const = default;
    };

    [[nodiscard]] static std::vector<Part> partsOf(const Sheet& sheet, double leastType);

    std::vector<Part> m_parts;
};

} // namespace scatterflow
