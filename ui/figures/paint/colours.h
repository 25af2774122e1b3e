// The colours of the themes, and the one colour that each S-parameter has everywhere.
#pragma once

#include <QColor>

namespace scatterflow {

struct Theme {
    bool dark = false;
    QColor paper;
    QColor ink;
    QColor faint; ///< Second-rank text
    QColor rule;  ///< Grid lines and borders
    QColor card;
    QColor portCard;
    QColor netCard; ///< Junctions and steps
    QColor accent;
    QColor error;
    QColor warning;
    QColor good;
    bool monochrome = false; ///< Every series is black

    static constexpr std::size_t seriesCount = 9;

    /// The first four are from the Okabe–Ito set, which colour-blind readers tell apart.
    [[nodiscard]] QColor series(std::size_t index) const;
    [[nodiscard]] static std::size_t seriesOf(std::size_t row, std::size_t column);
    [[nodiscard]] QColor colourOf(std::size_t row, std::size_t column) const { return series(seriesOf(row, column)); }
};

[[nodiscard]] const Theme& lightTheme();
[[nodiscard]] const Theme& darkTheme();
/// For print in black and white.
[[nodiscard]] const Theme& monochromeTheme();

[[nodiscard]] QColor withAlpha(QColor colour, double alpha);

} // namespace scatterflow
