#include "core/layout/silhouette.h"

#include "core/layout/room.h"

#include <algorithm>

namespace scatterflow {

void Silhouette::add(const Silhouette& other, int down)
{
    constexpr std::size_t mostBoxes = 128;
    for (const Box& box : other.m_boxes)
        m_boxes.push_back(shifted(box, {0, down}));
    if (m_boxes.size() > mostBoxes)
        coarsen();
}

/// One box for each of a few upright strips, which keeps a large layout from taking quadratic time. The strips are
/// narrowest on the left, where the next parts are joined on.
void Silhouette::coarsen()
{
    const int left = std::ranges::min(m_boxes, {}, &Box::left).left;
    const int right = std::ranges::max(m_boxes, {}, &Box::right).right;
    std::vector<Box> strips;
    for (int from = left, to = left; from < right; from = to) {
        to = std::min(right, from + 4 + (from - left) / 4);
        std::optional<Box> strip;
        for (const Box& box : m_boxes) {
            const Box part{std::max(from, box.left), box.top, std::min(to, box.right), box.bottom};
            if (part.left < part.right)
                strip = strip ? strip->united(part) : part;
        }
        if (strip)
            strips.push_back(*strip);
    }
    m_boxes = std::move(strips);
}

void Silhouette::flip()
{
    for (Box& box : m_boxes)
        box = {box.left, -box.bottom, box.right, -box.top};
}

void Silhouette::mirrorTo(int x)
{
    for (Box& box : m_boxes)
        box = {x - box.right, box.top, x - box.left, box.bottom};
}

std::vector<std::pair<int, int>> Silhouette::clashesWith(const Silhouette& other) const
{
    std::vector<std::pair<int, int>> clashes;
    for (const Box& mine : m_boxes) {
        for (const Box& theirs : other.m_boxes) {
            if (mine.left < theirs.right && theirs.left < mine.right)
                clashes.emplace_back(mine.top - theirs.bottom, mine.bottom - theirs.top);
        }
    }
    return clashes;
}

int Silhouette::pastEdge(const Silhouette& other, int side, int least) const
{
    int shift = least;
    for (const auto& [low, high] : clashesWith(other))
        shift = side > 0 ? std::max(shift, high) : std::min(shift, low);
    return shift;
}

int Silhouette::nearestGap(const Silhouette& other, int wanted) const
{
    std::vector<std::pair<int, int>> clashes = clashesWith(other);
    std::ranges::sort(clashes);
    for (auto clash = clashes.begin(); clash != clashes.end();) {
        auto [low, high] = *clash;
        for (; clash != clashes.end() && clash->first < high; ++clash)
            high = std::max(high, clash->second);
        if (low < wanted && wanted < high)
            return wanted - low < high - wanted ? low : high;
    }
    return wanted;
}

} // namespace scatterflow
