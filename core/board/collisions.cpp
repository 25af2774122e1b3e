// Finds copper that lies where other copper does.
#include "core/board/board.h"
#include "core/model/disjoint_sets.h"
#include "core/tr.h"

#include <set>

namespace scatterflow {
namespace {

struct CopperPiece {
    const BoardPart* part;
    const Copper::Shape* shape;
    double left;
    double right;
};

std::pair<double, double> shadowOf(const Copper::Shape& shape, Complex axis)
{
    const auto along = [axis](Complex corner) { return (corner * std::conj(axis)).real(); };
    const auto [least, most] = std::ranges::minmax(shape.corners, {}, along);
    return {along(least), along(most)};
}

/// How deep two convex shapes lie in each other. It is negative if a line runs between them.
double overlapOf(const Copper::Shape& a, const Copper::Shape& b)
{
    double depth = std::numeric_limits<double>::infinity();
    for (const Copper::Shape* shape : {&a, &b}) {
        for (Complex before = shape->corners.back(); const Complex corner : shape->corners) {
            const Complex edge = corner - std::exchange(before, corner);
            if (edge == 0.0)
                continue;
            const Complex normal = Complex(0, 1) * edge / std::abs(edge);
            const auto [lowA, highA] = shadowOf(a, normal);
            const auto [lowB, highB] = shadowOf(b, normal);
            depth = std::min(depth, std::min(highA, highB) - std::max(lowA, lowB));
        }
    }
    return depth;
}

Complex middleOfOverlap(const Copper::Shape& a, const Copper::Shape& b)
{
    Complex middle;
    for (const Complex axis : {Complex(1), Complex(0, 1)}) {
        const auto [lowA, highA] = shadowOf(a, axis);
        const auto [lowB, highB] = shadowOf(b, axis);
        middle += axis * (std::min(highA, highB) + std::max(lowA, lowB)) / 2.0;
    }
    return middle;
}

/// A pad is meant to lie on its own conductor, and so are the parts that meet at one place.
bool mayOverlap(const CopperPiece& a, const CopperPiece& b, DisjointSets& places)
{
    const auto meetsOther = [&](std::size_t pin) {
        return std::ranges::any_of(b.part->nets,
                                   [&](std::size_t net) { return places.find(net) == places.find(a.part->nets[pin]); });
    };
    return a.part->kind == BoardPart::Kind::Soldered || b.part->kind == BoardPart::Kind::Soldered ||
           std::ranges::any_of(a.shape->pins, meetsOther);
}

} // namespace

std::vector<BoardFault> collisionsAmong(const std::vector<BoardPart>& parts, std::size_t nets)
{
    constexpr double hair = 1e-6;
    constexpr std::size_t mostListed = 50;
    DisjointSets places(nets + 1);
    for (const BoardPart& part : parts) {
        if (part.isStep())
            places.join(part.nets[0], part.nets[1]);
    }
    DisjointSets conductors = places;
    std::vector<CopperPiece> pieces;
    for (const BoardPart& part : parts) {
        for (const Copper::Shape& shape : part.copper.shapes) {
            const auto [left, right] = shadowOf(shape, 1);
            pieces.push_back({&part, &shape, left, right});
            for (const std::size_t pin : shape.pins)
                conductors.join(part.nets[shape.pins.front()], part.nets[pin]);
        }
    }
    const auto conductorOf = [&](const CopperPiece& piece) {
        return conductors.find(piece.shape->pins.empty() ? nets : piece.part->nets[piece.shape->pins.front()]);
    };
    std::ranges::stable_sort(pieces, {}, &CopperPiece::left);

    std::vector<BoardFault> faults;
    std::set<QStringList> listed;
    for (auto a = pieces.begin(); a != pieces.end(); ++a) {
        for (auto b = a + 1; b != pieces.end() && b->left < a->right + hair && faults.size() < mostListed; ++b) {
            const bool isOne = conductorOf(*a) == conductorOf(*b);
            if (a->part == b->part || (isOne && (a->shape->pins.empty() || mayOverlap(*a, *b, places))))
                continue;
            // Different conductors must not even touch.
            const QStringList pair{std::min(a->part->path, b->part->path), std::max(a->part->path, b->part->path)};
            if (overlapOf(*a->shape, *b->shape) > (isOne ? hair : -hair) && listed.insert(pair).second)
                faults.push_back({{Problem::Severity::Warning,
                                   pair,
                                   {},
                                   Tr::tr("the copper of %1 and %2 collides").arg(pair.front(), pair.back())},
                                  {middleOfOverlap(*a->shape, *b->shape)}});
        }
    }
    return faults;
}

} // namespace scatterflow
