#include "core/exchange/author_layout.h"

#include "core/blocks/registry.h"
#include "core/layout/arrange.h"
#include "core/layout/room.h"
#include "core/layout/routing.h"

#include <numeric>

#include <array>

namespace scatterflow {
namespace {

/// In the author's units: what lies this near is in line.
constexpr int inLine = 10;

/// Keeps the order of the blocks in each direction, and the wires that were straight.
class Redrawing {
public:
    Redrawing(std::vector<Block>& blocks, const Nets& nets, std::vector<AuthorPlace> places, int slack)
        : m_blocks(blocks), m_nets(nets), m_places(std::move(places)), m_slack(slack)
    {
    }

    void run()
    {
        std::vector<std::size_t> loose;
        for (std::size_t block = 0; block < m_blocks.size(); ++block) {
            m_blocks[block].at = QPoint();
            if (m_blocks[block].type == u"shunt" || isPort(m_blocks[block]))
                loose.push_back(block);
            else
                turnAsDrawn(block);
        }
        putOnRails(loose);
        for (std::size_t block = 0; block < m_blocks.size(); ++block)
            putBeforeItsPin(block);
        spread(true);
        spread(false);
    }

private:
    [[nodiscard]] QPoint drawn(PinIndex pin) const { return m_places[pin.block].pins[pin.pin]; }
    [[nodiscard]] PinPlace placed(PinIndex pin) const { return placeOfPin(m_blocks[pin.block], pin.pin); }
    [[nodiscard]] static int along(QPoint point, bool isY) { return isY ? point.y() : point.x(); }

    [[nodiscard]] std::vector<PinIndex> neighboursOf(PinIndex pin) const
    {
        std::vector<PinIndex> others = m_nets.pins[m_nets.netOf(pin)];
        std::erase_if(others, [&](PinIndex other) { return other.block == pin.block; });
        return others;
    }

    void turnAsDrawn(std::size_t index)
    {
        Block& block = m_blocks[index];
        const AuthorPlace& place = m_places[index];
        if (place.pins.size() <= 2) {
            face(block, 0, directionOf(place.pins.front() - (place.pins.size() == 2 ? place.pins.back() : place.at)));
            return;
        }
        const auto likeness = [&](int pose) {
            block.rotation = pose / 2 * 90;
            block.mirrored = pose % 2 == 1;
            int sum = 0;
            for (std::size_t pin = 0; pin < place.pins.size(); ++pin)
                sum += QPoint::dotProduct(placeOfPin(block, pin).at, place.pins[pin] - place.at);
            return sum;
        };
        likeness(std::ranges::max(std::array{0, 1, 4, 5, 2, 3, 6, 7}, {}, likeness));
    }

    /// Ports and parts to ground hang below a wire in a schematic. Here they lie in it.
    void putOnRails(std::vector<std::size_t> loose)
    {
        for (const std::size_t index : loose) {
            const auto meanX = [&](std::size_t pin) {
                const std::vector<PinIndex> others = neighboursOf({index, pin});
                double sum = 0;
                for (const PinIndex other : others)
                    sum += m_places[other.block].at.x() / static_cast<double>(others.size());
                return others.empty() ? m_places[index].at.x() : sum;
            };
            const bool isEnd = m_nets.pinCount(index) == 1;
            const double rightwards = isEnd ? m_places[index].at.x() - meanX(0) : meanX(1) - meanX(0);
            face(m_blocks[index], 0, {rightwards > 0 || (rightwards == 0 && !isEnd) ? -1 : 1, 0});
            m_places[index].at.ry() = m_places[index].pins.front().y();
            m_places[index].pins.resize(m_nets.pinCount(index));
        }
        while (!loose.empty()) {
            std::optional<int> rail;
            const auto next = std::ranges::find_if(
                loose, [&](std::size_t index) { return (rail = railOf(index, loose)).has_value(); });
            const std::size_t index = next == loose.end() ? loose.front() : *next;
            AuthorPlace& place = m_places[index];
            place.at.ry() = rail.value_or(place.at.y());
            for (std::size_t pin = 0; pin < place.pins.size(); ++pin)
                place.pins[pin] = place.at + inLine * placed({index, pin}).outward;
            std::erase(loose, index);
        }
    }

    /// A port or a short stands right before the one pin that it is wired to, however the author's wire wanders.
    void putBeforeItsPin(std::size_t index)
    {
        const std::vector<PinIndex> others = neighboursOf({index, 0});
        const bool isEnd = isPort(m_blocks[index]) || m_blocks[index].type == u"short";
        if (!isEnd || others.size() != 1 || m_nets.pinCount(others.front().block) == 1)
            return;
        const QPoint outward = placed(others.front()).outward;
        face(m_blocks[index], 0, -outward);
        m_places[index] = {drawn(others.front()) + 2 * inLine * outward, {drawn(others.front()) + inLine * outward}};
    }

    /// The height of the nearest pin that looks towards the block, among those that have their place.
    [[nodiscard]] std::optional<int> railOf(std::size_t index, const std::vector<std::size_t>& loose) const
    {
        std::optional<int> rail;
        const int own = m_places[index].at.y();
        for (std::size_t pin = 0; pin < m_nets.pinCount(index); ++pin) {
            for (const PinIndex other : neighboursOf({index, pin})) {
                const bool faces = placed(other).outward == -placed({index, pin}).outward;
                if (faces && std::ranges::count(loose, other.block) == 0 &&
                    (!rail || std::abs(drawn(other).y() - own) < std::abs(*rail - own)))
                    rail = drawn(other).y();
            }
        }
        return rail;
    }

    /// The blocks that straight wires hold in line with this one. It moves them there.
    std::vector<std::size_t> lineThrough(std::size_t first, bool isY, std::vector<bool>& isDone)
    {
        std::vector line{first};
        isDone[first] = true;
        for (std::size_t next = 0; next < line.size(); ++next) {
            for (std::size_t number = 0; number < m_nets.pinCount(line[next]); ++number) {
                const PinIndex pin{line[next], number};
                for (const PinIndex other : neighboursOf(pin)) {
                    const QPoint outward = placed(pin).outward;
                    const QPoint apart = drawn(other) - drawn(pin);
                    if (isDone[other.block] || along(outward, isY) != 0 || placed(other).outward != -outward ||
                        std::abs(along(apart, isY)) > inLine)
                        continue;
                    move(other.block, isY, along(placed(pin).at - placed(other).at, isY));
                    isDone[other.block] = true;
                    line.push_back(other.block);
                }
            }
        }
        return line;
    }

    void move(std::size_t block, bool isY, int steps)
    {
        m_blocks[block].at = m_blocks[block].at.value_or(QPoint()) + (isY ? QPoint(0, steps) : QPoint(steps, 0));
    }

    /// How far block `b` must still move on, to keep its distance from `a`.
    [[nodiscard]] int shortfall(std::size_t a, std::size_t b, bool isY) const
    {
        constexpr int sameColumn = 60;
        const QPoint apart = m_places[b].at - m_places[a].at;
        const Box first = isY ? transposed(roomOf(m_blocks[a])) : roomOf(m_blocks[a]);
        const Box second = isY ? transposed(roomOf(m_blocks[b])) : roomOf(m_blocks[b]);
        const bool isBeyond = along(apart, isY) > inLine;
        const bool collide =
            isY ? isBeyond && std::abs(apart.x()) < sameColumn : first.top < second.bottom && second.top < first.bottom;
        int most = collide ? first.right + (isY ? 2 : 0) + m_slack - second.left : INT_MIN;
        if (along(apart, isY) >= -inLine)
            most = std::max(most, along(m_blocks[a].at.value_or(QPoint()) - m_blocks[b].at.value_or(QPoint()), isY));
        for (std::size_t number = 0; number < m_nets.pinCount(b) && along(apart, isY) > 0; ++number) {
            const PinIndex pin{b, number};
            const std::vector<PinIndex> others = neighboursOf(pin);
            for (const PinIndex other : others) {
                const int facing = along(placed(other).outward - placed(pin).outward, isY);
                const int lead = others.size() == 1 ? pinGap / 2 : junctionGap / 2;
                if (other.block == a && facing > 0)
                    most = std::max(most, facing * lead + m_slack + along(placed(other).at - placed(pin).at, isY));
            }
        }
        return most;
    }

    void spread(bool isY)
    {
        std::vector<std::size_t> order(m_blocks.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t block) { return along(m_places[block].at, isY); });
        std::vector<bool> isDone(m_blocks.size());
        std::vector<std::size_t> earlier;
        for (const std::size_t first : order) {
            const std::vector<std::size_t> line =
                isDone[first] ? std::vector<std::size_t>() : lineThrough(first, isY, isDone);
            int steps = earlier.empty() ? 0 : INT_MIN;
            for (const std::size_t block : line) {
                for (const std::size_t other : earlier)
                    steps = std::max(steps, shortfall(other, block, isY));
            }
            for (const std::size_t block : line)
                move(block, isY, steps);
            earlier.insert(earlier.end(), line.begin(), line.end());
        }
    }

    std::vector<Block>& m_blocks;
    const Nets& m_nets;
    std::vector<AuthorPlace> m_places;
    int m_slack; ///< More room between any two blocks
};

/// The length of the wires, with a toll for each corner and a heavy one for whatever is not clear.
int untidinessOf(const Diagram& diagram, const Nets& nets)
{
    constexpr int corner = 4;
    constexpr int fault = 1'000;
    const Routing routing = routeWires(diagram, nets);
    std::vector<Box> captions;
    for (const Block& block : diagram.blocks)
        std::ranges::copy(captionRoomOf(block), std::back_inserter(captions));
    auto sum = fault * (std::ssize(routing.clearances) - std::ranges::count(routing.clearances, Clearance::Clear));
    for (const Strand& strand : routing.strands) {
        for (std::size_t end = 1; end < strand.path.size(); ++end) {
            const Box piece = Box::between(strand.path[end - 1], strand.path[end]).grown(1);
            sum += (strand.path[end] - strand.path[end - 1]).manhattanLength() + corner +
                   fault * std::ranges::count_if(captions, [&](const Box& caption) { return overlap(caption, piece); });
        }
    }
    for (auto block = diagram.blocks.begin(); block != diagram.blocks.end(); ++block)
        sum += fault * std::count_if(diagram.blocks.begin(), block, [&](const Block& other) {
                   return overlap(footprintOf(other), footprintOf(*block));
               });
    return static_cast<int>(sum);
}

/// In rows below a flat drawing, or beside a tall one. The canvas is wide, and keeps notes legible when it zooms out,
/// so they need more room the larger the drawing is.
void placeNotes(Diagram& diagram, std::vector<Note> notes, bool isRouted)
{
    constexpr double canvasShape = 2.7;
    constexpr double stepsAtFullSize = 70;
    Box drawing = diagram.blocks.empty() ? Box() : roomOf(diagram.blocks.front());
    for (const Block& block : diagram.blocks)
        drawing = drawing.united(roomOf(block));
    for (const Strand& strand :
         isRouted && !notes.empty() ? routeWires(diagram, findNets(diagram)).strands : std::vector<Strand>()) {
        for (const QPoint point : strand.path)
            drawing = drawing.united(boxAt(point).grown(2));
    }
    const int width = drawing.right - drawing.left;
    const int asHigh = qRound(canvasShape * (drawing.bottom - drawing.top));
    const bool isWordy = std::ranges::any_of(notes, [](const Note& note) { return note.text.size() > 600; });
    const bool isTall = 4 * width < (isWordy ? 6 : 3) * asHigh;
    const int shown = std::max({isTall ? 7 * width / 4 : width, 60, asHigh});
    const double growth = std::max(1.0, shown / stepsAtFullSize);
    const int left = isTall ? drawing.right + 4 : drawing.left;
    const int right = drawing.left + shown;
    QPoint next(left, isTall ? drawing.top : drawing.bottom + 3);
    int bottom = next.y();
    for (Note& note : notes) {
        qsizetype longest = 0;
        for (const QString& line : note.text.split(u'\n'))
            longest = std::max(longest, line.size());
        note.width = qRound(std::min<double>(right - left, growth * (0.6 * static_cast<double>(longest) + 5)));
        if (next.x() + note.width > right)
            next = {left, bottom + 1};
        note.at = next;
        next.rx() += note.width + 2;
        bottom = std::max(bottom, note.at.y() +
                                      qRound(growth * roomOf(Note{note.text, {}, qRound(note.width / growth)}).bottom));
    }
    diagram.notes = std::move(notes);
}

} // namespace

void layOutAsDrawn(Diagram& diagram, const std::vector<std::optional<AuthorPlace>>& places)
{
    constexpr std::size_t mostBlocks = 120;
    std::vector<Note> notes = std::exchange(diagram.notes, {});
    completeLayout(diagram);
    const Nets nets = findNets(diagram);
    std::vector<AuthorPlace> known;
    for (const std::optional<AuthorPlace>& place : places) {
        if (place)
            known.push_back(*place);
    }
    const bool isSmall = places.size() <= mostBlocks;
    if (known.size() == places.size() && isSmall) {
        const int tidy = untidinessOf(diagram, nets);
        const auto readsWell = [&](int slack) {
            Redrawing(diagram.blocks, nets, known, slack).run();
            return untidinessOf(diagram, nets) <= tidy + std::min(tidy / 2, 400);
        };
        std::vector<Block> tidied = diagram.blocks;
        if (!readsWell(0) && !readsWell(4) && !readsWell(9))
            diagram.blocks = std::move(tidied);
    }
    placeNotes(diagram, std::move(notes), isSmall);
}

} // namespace scatterflow
