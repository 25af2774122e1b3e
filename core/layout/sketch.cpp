#include "core/layout/sketch.h"

#include "core/blocks/registry.h"

#include <algorithm>

namespace scatterflow {
namespace {

enum Weight { DeadEnd, Branching, ToPort, RingArm };

class Sketcher {
public:
    Sketcher(Skeleton skeleton, const std::vector<Block>& blocks)
        : m_blocks(blocks), m_meshes(findMeshes(skeleton)), m_depths(skeleton.hubs.size()),
          m_facesLeft(skeleton.hubs.size()), m_places(skeleton.hubs.size())
    {
        m_sketch.hubs.resize(skeleton.hubs.size());
        m_sketch.weights.resize(skeleton.chains.size());
        m_sketch.roots = m_meshes.roots;
        m_sketch.skeleton = std::move(skeleton);
    }

    Sketch draw()
    {
        for (const std::size_t root : m_sketch.roots)
            addRoot(root);
        for (const Mesh& mesh : m_meshes.meshes)
            addMesh(mesh);
        for (std::size_t index = 0; index < m_sketch.weights.size(); ++index) {
            if (chain(index).isLoop())
                hub(chain(index).from.hub).loops.push_back(index);
        }
        for (auto each = m_sketch.order.rbegin(); each != m_sketch.order.rend(); ++each) {
            summarise(*each);
            hangDeadEnds(*each);
        }
        return std::move(m_sketch);
    }

private:
    SketchHub& hub(std::size_t index) { return m_sketch.hubs[index]; }
    TwoPortChain& chain(std::size_t index) { return m_sketch.skeleton.chains[index]; }

    [[nodiscard]] const Block* blockAt(std::size_t index) const
    {
        const std::optional<std::size_t> block = m_sketch.skeleton.hubs[index].block;
        return block ? &m_blocks[*block] : nullptr;
    }

    [[nodiscard]] bool isOnLeft(const ChainEnd& end) const
    {
        const Block* block = blockAt(end.hub);
        return block ? pinOffset(*block, end.pin, m_sketch.hubs[end.hub].mirrored).x() < 0 : m_facesLeft[end.hub];
    }

    void addAlone(std::size_t index)
    {
        hub(index).column = m_sketch.columns.size();
        m_sketch.columns.push_back({{index}, {}});
        m_sketch.order.push_back(index);
    }

    void addRoot(std::size_t root)
    {
        hub(root).frame = root;
        addAlone(root);
        const std::vector<std::size_t>& chains = m_sketch.skeleton.hubs[root].chains;
        if (chains.size() == 1) {
            const TwoPortChain& only = chain(chains.front());
            hub(root).mirrored = isOnLeft(only.from.hub == root ? only.from : only.to);
        }
    }

    /// Moves the start of a chain to a new frame on its hub's left.
    std::size_t anchor(std::size_t index)
    {
        const ChainEnd end = chain(index).from;
        const std::size_t added = m_sketch.hubs.size();
        m_sketch.skeleton.hubs.push_back({.chains = {index}});
        SketchHub& fresh = m_sketch.hubs.emplace_back();
        fresh.parent = end.hub;
        fresh.frame = added;
        fresh.anchoredAt = end.pin;
        m_depths.push_back(m_depths[end.hub] + 1);
        m_facesLeft.push_back(false);
        m_places.push_back(0);
        hub(end.hub).anchors.push_back(added);
        chain(index).from = {added};
        addAlone(added);
        return added;
    }

    void addMesh(const Mesh& mesh)
    {
        std::size_t entry = mesh.hubs.front();
        const std::vector<HubColumn> columns = columnsOf(m_sketch.skeleton, m_meshes, mesh, hub(entry).rungs.empty());
        direct(mesh, columns);
        if (mesh.chains.size() == 1 && isOnLeft(chain(mesh.chains.front()).from))
            entry = anchor(mesh.chains.front());
        for (const std::size_t index : mesh.chains) {
            const TwoPortChain& each = chain(index);
            if (mesh.chains.size() > 1 && m_places[each.from.hub] == m_places[each.to.hub]) {
                hub(each.from.hub).rungs.push_back(index);
                hub(each.to.hub).rungs.push_back(index);
                continue;
            }
            hub(each.from.hub).out.push_back(index);
            hub(each.to.hub).in.push_back(index);
            m_sketch.weights[index] = weightOf(mesh, each);
        }
        for (const HubColumn& column : columns)
            addColumn(column, entry, &column == &columns.front());
    }

    void direct(const Mesh& mesh, const std::vector<HubColumn>& columns)
    {
        for (std::size_t place = 0; place < columns.size(); ++place) {
            for (const std::size_t each : columns[place].hubs)
                m_places[each] = place;
        }
        for (const std::size_t index : mesh.chains) {
            if (m_places[chain(index).from.hub] > m_places[chain(index).to.hub])
                chain(index).reverse();
        }
    }

    [[nodiscard]] Weight weightOf(const Mesh& mesh, const TwoPortChain& each) const
    {
        const bool toPort = mesh.firstPort != noPort;
        if (mesh.chains.size() > 1)
            return toPort || each.from.hub != mesh.hubs.front() ? RingArm : Branching;
        if (toPort)
            return ToPort;
        return isDeadEnd(each.to.hub) ? DeadEnd : Branching;
    }

    /// A one-port, or a wire that leads nowhere.
    [[nodiscard]] bool isDeadEnd(std::size_t index) const
    {
        const Block* block = blockAt(index);
        return m_sketch.skeleton.hubs[index].chains.size() == 1 && (!block || pinCount(*block) == 1);
    }

    /// The hubs that a chain leads to come first. The others follow along the rungs.
    void addColumn(const HubColumn& column, std::size_t entry, bool isFirst)
    {
        if (isFirst && column.rungs.empty())
            return;
        const std::vector<std::size_t>& hubs = column.hubs;
        std::vector<std::size_t> queue; // Places in the column
        for (std::size_t place = 0; place < hubs.size(); ++place) {
            hub(hubs[place]).column = m_sketch.columns.size();
            if (!hub(hubs[place]).in.empty() || hubs[place] == entry)
                queue.push_back(place);
        }
        m_sketch.columns.push_back(column);
        if (queue.empty()) {
            queue.push_back(0);
            adopt(hubs.front(), entry);
        }
        std::vector<bool> done(hubs.size());
        for (const std::size_t place : queue) {
            done[place] = true;
            if (hubs[place] != entry && !hub(hubs[place]).in.empty())
                adopt(hubs[place], commonParent(hub(hubs[place]).in));
        }
        for (std::size_t next = 0; next < queue.size(); ++next) {
            for (const std::size_t place : {queue[next] + 1, queue[next] - 1}) {
                if (place >= hubs.size() || done[place])
                    continue;
                done[place] = true;
                queue.push_back(place);
                adopt(hubs[place], hubs[queue[next]]);
                m_facesLeft[hubs[place]] = isFirst;
            }
        }
    }

    std::size_t commonParent(const std::vector<std::size_t>& chains)
    {
        std::size_t common = chain(chains.front()).from.hub;
        for (const std::size_t index : chains) {
            for (std::size_t other = chain(index).from.hub; other != common;) {
                std::size_t& deeper = m_depths[other] > m_depths[common] ? other : common;
                deeper = hub(deeper).parent.value();
            }
        }
        return common;
    }

    void adopt(std::size_t child, std::size_t parent)
    {
        SketchHub& added = hub(child);
        added.parent = parent;
        added.frame = hub(parent).frame;
        m_depths[child] = m_depths[parent] + 1;
        m_sketch.order.push_back(child);
        if (added.in.empty())
            hub(parent).beside.push_back(child);
        else if (added.in.size() > 1)
            hub(parent).joins.push_back(child);
        // A block turns so that most chains come in on its left and leave on its right.
        int votes = 0;
        for (const std::size_t index : added.in)
            votes += isOnLeft(chain(index).to) ? 2 : -2;
        for (const std::size_t index : added.out)
            votes += isOnLeft(chain(index).from) ? -1 : 1;
        added.mirrored = blockAt(child) != nullptr && votes < 0;
    }

    void summarise(std::size_t index)
    {
        SketchHub& summed = hub(index);
        summed.firstPort = m_sketch.skeleton.hubs[index].port;
        std::uint64_t branches = 0;
        for (const std::size_t each : summed.out) {
            const SketchHub& next = hub(chain(each).to.hub);
            summed.firstPort = std::min(summed.firstPort, next.firstPort);
            branches += mixHash(chain(each).kinds, next.outline);
        }
        for (const std::size_t each : summed.anchors) {
            summed.firstPort = std::min(summed.firstPort, hub(each).firstPort);
            branches += hub(each).outline;
        }
        summed.outline = mixHash(m_sketch.skeleton.hubs[index].kind, branches);
    }

    /// Beside a junction's one way on, a stub or a tap goes straight up or down, where no rung does.
    void hangDeadEnds(std::size_t index)
    {
        constexpr std::size_t longest = 3;
        SketchHub& junction = hub(index);
        if (blockAt(index) || junction.out.empty())
            return;
        std::ranges::stable_sort(junction.out, {}, [&](std::size_t each) {
            const Hub& next = m_sketch.skeleton.hubs[chain(each).to.hub];
            return std::tuple(-m_sketch.weights[each], next.port, chain(each).values, next.fingerprint);
        });
        const auto weight = [&](std::size_t place) { return m_sketch.weights[junction.out[place]]; };
        if (junction.out.size() < 2 || weight(0) == weight(1))
            return;
        for (const std::size_t each : std::vector(junction.out.begin() + 1, junction.out.end())) {
            const bool fits = isDeadEnd(chain(each).to.hub) && chain(each).entries.size() <= longest;
            if (fits && junction.hanging.size() + junction.rungs.size() < 2)
                junction.hanging.push_back(each);
        }
        // Where something else must branch off too, it needs the way up or down.
        if (junction.hanging.size() + 1 < junction.out.size())
            junction.hanging.clear();
        else
            junction.out.resize(1);
    }

    const std::vector<Block>& m_blocks;
    const Meshes m_meshes;
    Sketch m_sketch;
    // By hub
    std::vector<int> m_depths;
    std::vector<bool> m_facesLeft;     ///< A junction on the left edge of a ring, whose attachments go that way
    std::vector<std::size_t> m_places; ///< Its column within the mesh at hand
};

} // namespace

QPoint pinOffset(const Block& block, std::size_t pin, bool mirrored)
{
    return placeOfPin({block.id, block.type, block.params, QPoint(), 0, mirrored, block.declaration}, pin).at;
}

Sketch sketchOf(Skeleton skeleton, const std::vector<Block>& blocks)
{
    return Sketcher(std::move(skeleton), blocks).draw();
}

} // namespace scatterflow
