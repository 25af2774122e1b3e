#include "core/edit/keeping_apart.h"

#include "core/blocks/registry.h"
#include "core/edit/placement.h"
#include "core/layout/room.h"

#include <algorithm>
#include <array>

namespace scatterflow {
namespace {

/// An edit that changes more blocks than this is taken for a new layout, and left as it is.
constexpr std::size_t mostChanged = 200;

/// The body with its caption, and with half the gap that a bent wire needs. No two blocks' claims may overlap.
std::vector<Box> claimsOf(const Block& block)
{
    const Box body = bodyOf(block);
    // The wires of an upright two-port may have to pass it on either side, and a two-port has up to two lines of
    // values.
    const bool isTwoPort = pinCount(block) == 2;
    if (isUpright(block))
        return {widened(body, 1, 2),
                isTwoPort ? Box{body.left - 4, body.top, body.right + captionWidth, body.bottom} : footprintOf(block)};
    return {body.grown(2), {body.left, body.top, body.right, body.bottom + (isTwoPort ? captionHeight : 0)}};
}

/// The shifts after which `box` just touches `other`: downwards, upwards, to the right and to the left.
std::array<QPoint, 4> waysOut(const Box& box, const Box& other)
{
    return {{{0, other.bottom - box.top},
             {0, other.top - box.bottom},
             {other.right - box.left, 0},
             {other.left - box.right, 0}}};
}

/// The shortest shift after which none of the `moving` overlaps any that is `fixed`.
QPoint nearestFreeShift(const std::vector<Box>& moving, const std::vector<Box>& fixed)
{
    constexpr std::size_t mostTries = 300;
    const auto isShorter = [](QPoint a, QPoint b) {
        return std::tuple(a.manhattanLength(), -a.y(), -a.x()) < std::tuple(b.manhattanLength(), -b.y(), -b.x());
    };
    std::set<QPoint, decltype(isShorter)> open({QPoint()}, isShorter);
    int below = 0;
    auto shift = open.begin();
    for (std::size_t tries = 0; tries < mostTries && shift != open.end(); ++tries, ++shift) {
        const auto isBlocked = [&](const Box& box) {
            const Box there = shifted(box, *shift);
            const auto other = std::ranges::find_if(fixed, [&](const Box& each) { return overlap(there, each); });
            if (other == fixed.end())
                return false;
            for (const QPoint way : waysOut(there, *other))
                open.insert(*shift + way);
            return true;
        };
        if (std::ranges::none_of(moving, isBlocked))
            return *shift;
    }
    for (const Box& other : fixed)
        below = std::max(below, other.bottom - std::ranges::min(moving, {}, &Box::top).top);
    return {0, below};
}

/// How each block's footprint lay before the edit. Nothing for a new block.
std::vector<std::optional<Box>> footprintsBefore(const Diagram& diagram, const Diagram& before)
{
    const bool sameCount = diagram.blocks.size() == before.blocks.size();
    const QHash<QString, std::size_t> indices = sameCount ? QHash<QString, std::size_t>() : indexBlocks(before);
    std::vector<std::optional<Box>> claims;
    for (std::size_t index = 0; index < diagram.blocks.size(); ++index) {
        const std::size_t old = sameCount ? index : indices.value(diagram.blocks[index].id, before.blocks.size());
        claims.push_back(old < before.blocks.size() ? std::optional(footprintOf(before.blocks[old])) : std::nullopt);
    }
    return claims;
}

class Parting {
public:
    Parting(Diagram& diagram, const Diagram& before) : m_diagram(diagram), m_before(footprintsBefore(diagram, before))
    {
        for (std::size_t index = 0; index < diagram.blocks.size(); ++index) {
            if (const std::optional<QPoint> shift = shiftOf(index); !shift)
                m_reshaped.push_back(index);
            else if (!shift->isNull())
                m_moved.push_back(index);
        }
    }

    [[nodiscard]] bool onlyMoves() const
    {
        const auto isNew = [this](std::size_t index) { return !m_before[index]; };
        const auto goesAlong = [this](std::size_t index) { return shiftOf(index) == shiftOf(m_moved.front()); };
        return m_moved.empty() ? m_reshaped.size() == 1 && isNew(m_reshaped.front())
                               : m_reshaped.empty() && std::ranges::all_of(m_moved, goesAlong);
    }

    void moveOn()
    {
        const std::vector<std::size_t>& changed = m_moved.empty() ? m_reshaped : m_moved;
        if (changed.size() > mostChanged)
            return;
        Selection moved;
        std::vector<Box> moving;
        std::vector<Box> fixed;
        for (std::size_t index = 0; index < m_diagram.blocks.size(); ++index) {
            const bool moves = std::ranges::binary_search(changed, index);
            std::ranges::copy(claimsAt(index), std::back_inserter(moves ? moving : fixed));
            if (moves)
                moved.blocks.insert(m_diagram.blocks[index].id);
        }
        moveBy(m_diagram, moved, nearestFreeShift(moving, fixed));
    }

    void pushOthers()
    {
        if (m_reshaped.size() > mostChanged)
            return;
        std::vector<std::size_t> changed = m_reshaped;
        if (m_moved.size() <= mostChanged)
            changed.insert(changed.end(), m_moved.begin(), m_moved.end());
        for (const std::size_t index : changed) {
            const Box reach = footprintOf(m_diagram.blocks[index]).grown(8);
            for (std::size_t other = 0; other < m_diagram.blocks.size(); ++other) {
                if (other != index && overlap(reach, footprintOf(m_diagram.blocks[other])) && !layAlike(index, other))
                    part(other, index);
            }
        }
    }

    /// The claims that are not as they were.
    [[nodiscard]] std::vector<Box> changedClaims() const
    {
        std::vector<Box> claims;
        for (const std::vector<std::size_t>* list : {&m_reshaped, &m_moved}) {
            for (const std::size_t index : *list)
                std::ranges::copy(claimsAt(index), std::back_inserter(claims));
        }
        return claims;
    }

private:
    [[nodiscard]] std::vector<Box> claimsAt(std::size_t index) const { return claimsOf(m_diagram.blocks[index]); }

    /// Nothing for a block that is new, or has another shape.
    [[nodiscard]] std::optional<QPoint> shiftOf(std::size_t index) const
    {
        const std::optional<Box>& old = m_before[index];
        const Box now = footprintOf(m_diagram.blocks[index]);
        if (!old || old->right - old->left != now.right - now.left || old->bottom - old->top != now.bottom - now.top)
            return std::nullopt;
        return QPoint(now.left - old->left, now.top - old->top);
    }

    [[nodiscard]] bool layAlike(std::size_t a, std::size_t b) const { return shiftOf(a) && shiftOf(a) == shiftOf(b); }

    void part(std::size_t pushed, std::size_t pusher)
    {
        for (const Box& claim : claimsAt(pusher)) {
            for (std::size_t each = 0; each < claimsAt(pushed).size(); ++each) {
                if (const Box box = claimsAt(pushed)[each]; overlap(box, claim))
                    push(pushed, pusher, waysOut(box, claim));
            }
        }
    }

    /// All that lies as far out goes along, so that no other two blocks come closer, and straight wires stay straight.
    void push(std::size_t pushed, std::size_t pusher, const std::array<QPoint, 4>& ways)
    {
        const QPoint from = m_diagram.blocks[pusher].at.value_or(QPoint());
        const QPoint centre = m_diagram.blocks[pushed].at.value_or(QPoint());
        const QPoint way = std::ranges::min(ways, {}, [&](QPoint each) {
            const int ahead = QPoint::dotProduct(centre - from, each);
            return std::tuple(ahead < 0, ahead == 0, each.manhattanLength());
        });
        Selection beyond;
        for (const Block& block : m_diagram.blocks) {
            const QPoint offset = block.at.value_or(QPoint()) - centre;
            if (&block != &m_diagram.blocks[pusher] && QPoint::dotProduct(offset, directionOf(way)) >= 0)
                beyond.blocks.insert(block.id);
        }
        moveBy(m_diagram, beyond, way);
    }

    Diagram& m_diagram;
    std::vector<std::optional<Box>> m_before;
    std::vector<std::size_t> m_reshaped;
    std::vector<std::size_t> m_moved;
};

} // namespace

void clearNotes(Diagram& diagram, const Diagram& before)
{
    if (diagram.notes.empty() || diagram.notes.size() > mostChanged)
        return;
    const std::vector<Box> changed = Parting(diagram, before).changedClaims();
    for (std::size_t index = 0; index < diagram.notes.size(); ++index) {
        Note& note = diagram.notes[index];
        const Box claim = roomOf(note);
        const bool isAsBefore = std::ranges::count(before.notes, note) > 0;
        if (isAsBefore && std::ranges::none_of(changed, [&](const Box& other) { return overlap(claim, other); }))
            continue;
        std::vector<Box> taken;
        for (const Block& block : diagram.blocks)
            std::ranges::copy(claimsOf(block), std::back_inserter(taken));
        for (const Note& other : diagram.notes) {
            if (&other != &note)
                taken.push_back(roomOf(other));
        }
        moveBy(diagram, {.notes = {index}}, nearestFreeShift({claim}, taken));
    }
}

void keepApart(Diagram& diagram, const Diagram& before)
{
    Parting parting(diagram, before);
    if (parting.onlyMoves() && diagram.wires.size() == before.wires.size())
        parting.moveOn();
    else
        parting.pushOthers();
    clearNotes(diagram, before);
}

} // namespace scatterflow
