#include "core/analysis/mirror.h"

#include "core/flow/netlist.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/model/disjoint_sets.h"
#include "core/tr.h"

#include <numeric>

namespace scatterflow {
namespace {

using Permutation = std::vector<std::size_t>;
constexpr std::size_t unmapped = ~std::size_t{0};

/// Pairs each block with its mirror image along the wires, and backtracks where that fails.
class MirrorSearch {
public:
    MirrorSearch(const Diagram& diagram, const Netlist& netlist)
        : m_diagram(diagram), m_netlist(netlist), m_nets(netlist.nets), m_order(diagram.blocks.size()),
          m_images(diagram.blocks.size(), unmapped), m_pins(diagram.blocks.size()),
          m_netImages(m_nets.pins.size(), unmapped)
    {
        std::iota(m_order.begin(), m_order.end(), 0);
        std::ranges::sort(m_order, {}, [&](std::size_t block) { return netlist.ranks[block]; });
        for (const double share : {0.31, 0.83})
            m_values.push_back(netlist.tape.evaluate(netlist.ordinaryFrequency(share)));
    }

    /// Finds the planes for which at most `mostFlaws` blocks differ from their images.
    std::vector<MirrorPlane> run(std::size_t mostFlaws)
    {
        m_mostFlaws = mostFlaws;
        m_effort = 100'000;
        m_planes.clear();
        place(0);
        return m_planes;
    }

    [[nodiscard]] QString flaw() const
    {
        if (!m_firstFlaw)
            return Tr::tr("the wiring has no mirror symmetry: %1 has no counterpart").arg(idOf(m_order[m_deepest]));
        const auto [block, image] = *m_firstFlaw;
        return block == image
                   ? Tr::tr("%1 breaks the symmetry, since it is not the same from both sides").arg(idOf(block))
                   : Tr::tr("%1 breaks the symmetry, since it differs from %2").arg(idOf(image), idOf(block));
    }

private:
    [[nodiscard]] QString idOf(std::size_t block) const { return inQuotes(m_netlist.ids[block]); }
    [[nodiscard]] const BlockModel& modelOf(std::size_t block) const
    {
        static const BlockModel none;
        const std::optional<BlockModel>& model = m_netlist.models[block];
        return model ? *model : none;
    }

    [[nodiscard]] bool isAlike(std::size_t block, std::size_t image, const Permutation& pins) const
    {
        const auto near = [](const Precise& a, const Precise& b) {
            return a == b || std::abs(a - b) <= 1e-12L * (std::abs(a) + 1e-3L);
        };
        const BlockModel& own = modelOf(block);
        const BlockModel& other = modelOf(image);
        bool alike = m_diagram.blocks[block].type == m_diagram.blocks[image].type;
        for (std::size_t row = 0; alike && row < pins.size(); ++row) {
            alike = near(own.references[row].impedance(), other.references[pins[row]].impedance());
            for (std::size_t column = 0; column < pins.size() && own.portNumber == 0; ++column) {
                for (const std::vector<Precise>& values : m_values)
                    alike = alike && near(values[own.entry(row, column)], values[other.entry(pins[row], pins[column])]);
            }
        }
        return alike;
    }

    /// The block's possible images. The block itself comes first, to prefer planes that swap few blocks.
    [[nodiscard]] std::vector<std::size_t> candidatesFor(std::size_t block) const
    {
        std::vector<std::size_t> candidates = m_order;
        for (std::size_t pin = 0; pin < m_nets.pinCount(block); ++pin) {
            if (const std::size_t net = m_netImages[m_nets.netOf({block, pin})]; net != unmapped) {
                candidates.clear();
                std::ranges::transform(m_nets.pins[net], std::back_inserter(candidates), &PinIndex::block);
                candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
            }
        }
        std::erase_if(candidates, [&](std::size_t other) {
            return m_images[other] != unmapped || m_nets.pinCount(other) != m_nets.pinCount(block) ||
                   (modelOf(other).portNumber > 0) != (modelOf(block).portNumber > 0);
        });
        std::ranges::stable_sort(candidates, {}, [block](std::size_t other) { return other != block; });
        return candidates;
    }

    /// Lists the nets that it has mapped, also where it fails.
    bool mapNets(std::size_t block, std::size_t image, const Permutation& pins, std::vector<std::size_t>& mapped)
    {
        for (std::size_t pin = 0; pin < pins.size(); ++pin) {
            const std::size_t own = m_nets.netOf({block, pin});
            const std::size_t other = m_nets.netOf({image, pins[pin]});
            if (block == image && pins[pins[pin]] != pin)
                return false;
            if (m_netImages[own] == other)
                continue;
            if (m_netImages[own] != unmapped || m_netImages[other] != unmapped ||
                m_nets.pins[own].size() != m_nets.pins[other].size())
                return false;
            m_netImages[own] = other;
            m_netImages[other] = own;
            mapped.insert(mapped.end(), {own, other});
        }
        return true;
    }

    void tryPair(std::size_t depth, std::size_t image, const Permutation& pins)
    {
        const std::size_t block = m_order[depth];
        std::vector<std::size_t> mapped;
        if (mapNets(block, image, pins, mapped)) {
            const bool alike = isAlike(block, image, pins);
            if (!alike)
                m_flaws.emplace_back(block, image);
            m_images[block] = image;
            m_images[image] = block;
            m_pins[block] = m_pins[image] = pins;
            for (std::size_t pin = 0; pin < pins.size(); ++pin)
                m_pins[image][pins[pin]] = pin;
            if (m_flaws.size() <= m_mostFlaws)
                place(depth + 1);
            m_images[block] = m_images[image] = unmapped;
            if (!alike)
                m_flaws.pop_back();
        }
        for (const std::size_t net : mapped)
            m_netImages[net] = unmapped;
    }

    void place(std::size_t depth)
    {
        constexpr std::size_t mostPermutedPins = 6;
        while (depth < m_order.size() && m_images[m_order[depth]] != unmapped)
            ++depth;
        if (depth == m_order.size()) {
            keep();
            return;
        }
        if (hasMoved())
            m_deepest = std::max(m_deepest, depth);
        for (const std::size_t image : candidatesFor(m_order[depth])) {
            Permutation pins(m_nets.pinCount(image));
            std::iota(pins.begin(), pins.end(), 0);
            for (bool more = true; more && --m_effort > 0;) {
                tryPair(depth, image, pins);
                more = pins.size() <= mostPermutedPins && std::next_permutation(pins.begin(), pins.end());
            }
        }
    }

    [[nodiscard]] bool hasMoved() const
    {
        return std::ranges::any_of(
            m_order, [this](std::size_t block) { return m_images[block] != unmapped && m_images[block] != block; });
    }

    /// A rotation by 180° also maps blocks onto each other, but does not split the network into halves along a plane.
    bool findSides(MirrorPlane& plane) const
    {
        using Side = MirrorPlane::Side;
        const std::size_t blocks = m_images.size();
        const auto imageOf = [&](std::size_t part) {
            return part < blocks ? m_images[part] : blocks + m_netImages[part - blocks];
        };
        DisjointSets halves(blocks + m_netImages.size());
        std::vector<std::size_t> parts = m_netlist.ports;
        parts.insert(parts.end(), m_order.begin(), m_order.end());
        for (std::size_t net = 0; net < m_netImages.size(); ++net) {
            parts.push_back(blocks + net);
            for (const PinIndex pin : m_nets.pins[net]) {
                if (m_netImages[net] != net && m_images[pin.block] != pin.block)
                    halves.join(pin.block, blocks + net);
            }
        }
        std::vector<Side> sides(blocks + m_netImages.size(), Side::Plane);
        for (const std::size_t part : parts) {
            if (imageOf(part) == part || sides[halves.find(part)] != Side::Plane)
                continue;
            if (halves.find(part) == halves.find(imageOf(part)))
                return false;
            sides[halves.find(part)] = Side::Kept;
            sides[halves.find(imageOf(part))] = Side::Image;
        }
        for (std::size_t part = 0; part < sides.size(); ++part)
            (part < blocks ? plane.blockSides : plane.netSides).push_back(sides[halves.find(part)]);
        return true;
    }

    void keep()
    {
        MirrorPlane plane{m_images, m_pins, {}, {}, {}, {}, {}};
        const auto moved =
            std::ranges::find_if(m_order, [this](std::size_t block) { return m_images[block] != block; });
        if (moved == m_order.end())
            return;
        QStringList pairs;
        for (const std::size_t port : m_netlist.ports) {
            plane.portImages.push_back(modelOf(m_images[port]).portNumber - 1);
            if (plane.portImages.back() >= plane.portImages.size())
                pairs << QString("%1 ↔ %2").arg(plane.portImages.size()).arg(plane.portImages.back() + 1);
        }
        if (std::ranges::count(m_planes, plane.portImages, &MirrorPlane::portImages) > 0 || !findSides(plane))
            return;
        for (const std::size_t port : m_netlist.ports)
            plane.portSides.push_back(plane.blockSides[port]);
        plane.title =
            pairs.isEmpty() ? m_netlist.ids[*moved] + " ↔ " + m_netlist.ids[m_images[*moved]] : pairs.join(", ");
        if (!m_firstFlaw && !m_flaws.empty())
            m_firstFlaw = m_flaws.front();
        m_planes.push_back(std::move(plane));
    }

    const Diagram& m_diagram;
    const Netlist& m_netlist;
    const Nets& m_nets;
    std::vector<std::vector<Precise>> m_values; ///< Of the tape, at two frequencies
    std::vector<std::size_t> m_order;
    std::vector<std::size_t> m_images;
    std::vector<Permutation> m_pins;
    std::vector<std::size_t> m_netImages;
    std::vector<std::pair<std::size_t, std::size_t>> m_flaws;
    std::optional<std::pair<std::size_t, std::size_t>> m_firstFlaw;
    std::vector<MirrorPlane> m_planes;
    std::size_t m_mostFlaws = 0;
    std::size_t m_deepest = 0;
    int m_effort = 0;
};

} // namespace

std::vector<MirrorPlane> findMirrorPlanes(const Diagram& diagram)
{
    if (diagram.blocks.size() > limits::mirroredBlocks)
        throw InputError(Tr::tr("symmetry is looked for in up to %1 blocks").arg(limits::mirroredBlocks));
    const Netlist netlist = compileNetlist(diagram);
    requireNoError(netlist.problems, true);
    if (!diagram.branches.empty() || netlist.waves.sources().size() > netlist.ports.size())
        throw InputError(Tr::tr("symmetry is looked for only in blocks between ports, without generators, free nodes "
                                "or free branches"));
    MirrorSearch search(diagram, netlist);
    std::vector<MirrorPlane> planes = search.run(0);
    if (planes.empty()) {
        for (const std::size_t flaws : {std::size_t{1}, std::size_t{2}, diagram.blocks.size()}) {
            if (!search.run(flaws).empty())
                break;
        }
        throw InputError(search.flaw());
    }
    // First the one that parts most ports, and then the one that leaves port 2 beside port 1, as a book does.
    std::ranges::stable_sort(planes, std::greater<>(), [](const MirrorPlane& plane) {
        return std::pair(std::ranges::count(plane.portSides, MirrorPlane::Side::Kept), plane.portImages);
    });
    return planes;
}

} // namespace scatterflow
