// What is exported, as pieces that can each be painted or written as LaTeX. Sizes are in pixels at 96 per inch.
#pragma once

#include <QPainter>

#include <functional>
#include <memory>
#include <vector>

namespace scatterflow {

struct Board;

struct Piece {
    enum class Role {
        Text,
        Heading, ///< Stays with the next piece
        Figure,  ///< Centred, and shrunk to fit; its LaTeX is one box
        Math,    ///< The same, but its LaTeX is for math mode
        PageBreak,
    };

    Role role = Role::Text;
    QRectF bounds{};
    std::function<void(QPainter&)> draw{};
    /// Empty for a piece that LaTeX output leaves out, or has in the piece before it.
    std::function<QString()> latex{};
    double scale = 1; ///< On a page
};

struct Exhibit {
    QString title;
    std::vector<Piece> pieces;
    bool paged = false;                   ///< A document on A4 pages; else it is cropped to its content
    bool slides = false;                  ///< Each piece is one, and all have the same bounds
    std::shared_ptr<const Board> board{}; ///< If it shows one, which is then to scale in SVG, in PDF and in print
};

/// The width of the text on a page.
constexpr double columnWidth = 642;

/// Pieces that stand together on one sheet.
struct Layout {
    struct Placed {
        const Piece* piece;
        QPointF at;
        double scale;
    };

    std::vector<Placed> placed;
    QSizeF size;

    /// With the top left corner at the origin.
    void draw(QPainter& painter) const;
};

/// All of it on one sheet, with a narrow margin. It refers to the exhibit.
[[nodiscard]] Layout layOut(const Exhibit& exhibit);
/// On pages whose text is `columnWidth` wide and this high.
[[nodiscard]] std::vector<Layout> paginate(const Exhibit& exhibit, double height);

} // namespace scatterflow
