#include "ui/figures/export/exhibit.h"

namespace scatterflow {
namespace {

using Role = Piece::Role;

constexpr double gap = 4;
constexpr double margin = 6;

bool isCentred(const Piece& piece)
{
    return piece.role == Role::Figure || piece.role == Role::Math;
}

double scaleOf(const Piece& piece, double pageHeight)
{
    return std::min({piece.scale, columnWidth / std::max(piece.bounds.width(), 1.0),
                     (piece.role == Role::Figure ? 0.45 : 1) * pageHeight / std::max(piece.bounds.height(), 1.0)});
}

} // namespace

void Layout::draw(QPainter& painter) const
{
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    for (const auto& [piece, at, scale] : placed) {
        if (!piece->draw)
            continue;
        painter.save();
        painter.translate(at);
        painter.scale(scale, scale);
        painter.translate(-piece->bounds.topLeft());
        piece->draw(painter);
        painter.restore();
    }
}

Layout layOut(const Exhibit& exhibit)
{
    if (exhibit.slides && exhibit.pieces.size() == 1)
        return {{{&exhibit.pieces.front(), {}, 1}}, exhibit.pieces.front().bounds.size()};
    Layout layout;
    if (exhibit.paged) {
        for (const Layout& page : paginate(exhibit, 1e9)) {
            for (const auto& [piece, at, scale] : page.placed)
                layout.placed.push_back({piece, at + QPointF(margin, margin + layout.size.height()), scale});
            layout.size = {columnWidth, std::max(0.0, layout.size.height()) + page.size.height()};
        }
    } else {
        layout.size = {0, -gap};
        for (const Piece& piece : exhibit.pieces) {
            layout.placed.push_back({&piece, {margin, margin + layout.size.height() + gap}, 1});
            layout.size = {std::max(layout.size.width(), piece.bounds.width()),
                           layout.size.height() + gap + piece.bounds.height()};
        }
    }
    layout.size += QSizeF(2 * margin, 2 * margin);
    return layout;
}

std::vector<Layout> paginate(const Exhibit& exhibit, double height)
{
    const Layout blank{{}, {columnWidth, 0}};
    std::vector<Layout> pages{blank};
    const auto roomFor = [&](const Piece& piece) {
        return scaleOf(piece, height) * piece.bounds.height() + (isCentred(piece) ? 5 : 1) * gap;
    };
    for (auto piece = exhibit.pieces.begin(); piece != exhibit.pieces.end(); ++piece) {
        double needed = roomFor(*piece);
        for (auto kept = piece; kept->role == Role::Heading && kept + 1 != exhibit.pieces.end();)
            needed += roomFor(*++kept);
        if (!pages.back().placed.empty() &&
            (piece->role == Role::PageBreak || pages.back().size.height() + needed > height))
            pages.push_back(blank);
        const double scale = scaleOf(*piece, height);
        const QPointF offset =
            isCentred(*piece) ? QPointF((columnWidth - scale * piece->bounds.width()) / 2, 2 * gap) : QPointF();
        pages.back().placed.push_back({&*piece, offset + QPointF(0, pages.back().size.height()), scale});
        pages.back().size.rheight() += roomFor(*piece);
    }
    return pages;
}

} // namespace scatterflow
