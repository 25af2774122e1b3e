#include "core/layout/rings.h"

#include "core/model/breadth_first.h"
#include "core/model/disjoint_sets.h"

#include <algorithm>
#include <unordered_map>

namespace scatterflow {
namespace {

/// A breadth-first forest over the skeleton.
struct Forest {
    BreadthFirst walk;
    std::vector<std::optional<std::size_t>> feeder; ///< By hub: the chain that led to it
    std::vector<std::size_t> roots{};
};

/// Ports first. A part without any starts at an end, and there at a pin 1, so that its blocks are not turned round.
std::vector<std::size_t> rootCandidates(const Skeleton& skeleton)
{
    std::vector<std::size_t> hubs(skeleton.hubs.size());
    std::iota(hubs.begin(), hubs.end(), 0);
    std::ranges::stable_sort(hubs, {}, [&](std::size_t index) {
        const Hub& hub = skeleton.hubs[index];
        bool atPin1 = false;
        if (hub.chains.size() == 1) {
            const TwoPortChain& chain = skeleton.chains[hub.chains.front()];
            atPin1 = !chain.entries.empty() &&
                     (chain.from.hub == index ? chain.entries.front().pin == 0 : chain.entries.back().pin == 1);
        }
        return std::tuple(hub.port, !atPin1, hub.chains.size(), hub.fingerprint);
    });
    return hubs;
}

Forest spanningForest(const Skeleton& skeleton)
{
    Forest forest{BreadthFirst(skeleton.hubs.size()), std::vector<std::optional<std::size_t>>(skeleton.hubs.size())};
    for (const std::size_t root : rootCandidates(skeleton)) {
        if (forest.walk.meet(root))
            forest.roots.push_back(root);
        forest.walk.spread([&](std::size_t hub) {
            std::vector<std::size_t> chains = skeleton.hubs[hub].chains;
            std::ranges::stable_sort(chains, {}, [&](std::size_t index) {
                const TwoPortChain& chain = skeleton.chains[index];
                return std::tuple((chain.from.hub == hub ? chain.from : chain.to).pin,
                                  skeleton.hubs[chain.otherThan(hub)].fingerprint, chain.values);
            });
            for (const std::size_t chain : chains) {
                if (const std::size_t other = skeleton.chains[chain].otherThan(hub); forest.walk.meet(other))
                    forest.feeder[other] = chain;
            }
        });
    }
    return forest;
}

/// Each chain that the forest lacks closes a ring, whose chains then belong together.
DisjointSets joinRings(const Skeleton& skeleton, const Forest& forest)
{
    DisjointSets together(skeleton.chains.size());
    for (std::size_t index = 0; index < skeleton.chains.size(); ++index) {
        std::size_t a = skeleton.chains[index].from.hub;
        std::size_t b = skeleton.chains[index].to.hub;
        while (a != b) {
            std::size_t& later = forest.walk.ranks()[a] > forest.walk.ranks()[b] ? a : b;
            const std::size_t feeder = forest.feeder[later].value();
            together.join(index, feeder);
            later = skeleton.chains[feeder].otherThan(later);
        }
    }
    return together;
}

/// Sorts a mesh's hubs into columns by how much nearer they are to the entry than to an exit. Mirror images are equally
/// near to both, so what joins them becomes a rung. Each choice of exit is tried, and the most convincing one is kept.
class ColumnSearch {
public:
    ColumnSearch(const Skeleton& skeleton, const Meshes& all, const Mesh& mesh, bool entryTakesRung)
        : m_skeleton(skeleton), m_all(all), m_mesh(mesh), m_entryTakesRung(entryTakesRung), m_links(mesh.hubs.size()),
          m_surroundings(mesh.hubs.size())
    {
        std::unordered_map<std::size_t, std::size_t> local;
        for (std::size_t i = 0; i < mesh.hubs.size(); ++i)
            local[mesh.hubs[i]] = i;
        for (const std::size_t index : mesh.chains) {
            const TwoPortChain& chain = skeleton.chains[index];
            for (const std::size_t hub : {chain.from.hub, chain.to.hub}) {
                m_links[local[hub]].push_back({local[chain.otherThan(hub)], index});
                m_surroundings[local[hub]] += chain.values;
            }
        }
        m_fromEntry = distancesFrom({0});
    }

    [[nodiscard]] std::vector<HubColumn> best() const
    {
        std::optional<Trial> best;
        for (const std::vector<std::size_t>& exits : exitChoices()) {
            if (Trial trial = tryExits(exits); !best || trial.merit > best->merit)
                best = std::move(trial);
        }
        return best.value().columns;
    }

private:
    struct Link {
        std::size_t to; ///< Like all hubs here, by its place in the mesh
        std::size_t chain;
    };

    struct Trial {
        std::vector<HubColumn> columns;
        int merit = 0;
    };

    [[nodiscard]] std::size_t portAt(std::size_t hub) const { return m_all.firstPorts[m_mesh.hubs[hub]]; }
    [[nodiscard]] bool leadsToPort(std::size_t hub) const { return hub == 0 || portAt(hub) != noPort; }
    [[nodiscard]] const Hub& hubAt(std::size_t hub) const { return m_skeleton.hubs[m_mesh.hubs[hub]]; }

    [[nodiscard]] std::vector<int> distancesFrom(std::vector<std::size_t> queue) const
    {
        std::vector<int> distances(m_links.size(), -1);
        for (const std::size_t hub : queue)
            distances[hub] = 0;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            for (const Link& link : m_links[queue[next]]) {
                if (distances[link.to] < 0) {
                    distances[link.to] = distances[queue[next]] + 1;
                    queue.push_back(link.to);
                }
            }
        }
        return distances;
    }

    /// The first few hubs that something is attached to, each alone; then all those with ports, and then all.
    [[nodiscard]] std::vector<std::vector<std::size_t>> exitChoices() const
    {
        constexpr std::size_t mostSingles = 6;
        std::vector<std::size_t> attached;
        for (std::size_t hub = 1; hub < m_links.size(); ++hub) {
            if (hubAt(hub).chains.size() > m_links[hub].size())
                attached.push_back(hub);
        }
        if (attached.empty())
            return {{m_links.size() - 1}};
        std::ranges::stable_sort(attached, {}, [this](std::size_t hub) { return portAt(hub); });
        std::vector<std::vector<std::size_t>> choices;
        for (std::size_t i = 0; i < std::min(attached.size(), mostSingles); ++i)
            choices.push_back({attached[i]});
        std::vector<std::size_t> withPorts = attached;
        std::erase_if(withPorts, [this](std::size_t hub) { return !leadsToPort(hub); });
        if (withPorts.size() > 1)
            choices.push_back(withPorts);
        if (attached.size() > withPorts.size())
            choices.push_back(attached);
        return choices;
    }

    /// Best is a rung between equal parts, like a Wilkinson's resistor. One between a port and a load, as in a bridged
    /// T, is worse than none.
    [[nodiscard]] int meritOfRung(std::size_t a, std::size_t b) const
    {
        const int ends = leadsToPort(a) == leadsToPort(b) ? 1 : -1;
        return ends + (m_surroundings[a] == m_surroundings[b] ? 3 : 0);
    }

    [[nodiscard]] std::vector<Link> rungsAt(std::size_t hub, const std::vector<int>& levels) const
    {
        const auto takesRung = [&](std::size_t each) { return !hubAt(each).block && (each != 0 || m_entryTakesRung); };
        std::vector<Link> rungs;
        for (const Link& link : m_links[hub]) {
            if (levels[link.to] == levels[hub] && takesRung(hub) && takesRung(link.to))
                rungs.push_back(link);
        }
        return rungs;
    }

    /// The hubs that rungs join to this one, from end to end. Only the hub itself, unless they are a simple row.
    [[nodiscard]] std::vector<Link> rowFrom(std::size_t end, const std::vector<int>& levels) const
    {
        std::vector<Link> row{{end, 0}};
        std::vector<Link> rungs = rungsAt(end, levels);
        while (rungs.size() == 1) {
            const Link step = rungs.front();
            row.push_back(step);
            rungs = rungsAt(step.to, levels);
            std::erase_if(rungs, [&](const Link& link) { return link.chain == step.chain; });
        }
        row.resize(rungs.empty() ? row.size() : 1);
        return row;
    }

    [[nodiscard]] Trial tryExits(const std::vector<std::size_t>& exits) const
    {
        std::vector<int> levels = distancesFrom(exits);
        for (std::size_t hub = 0; hub < levels.size(); ++hub)
            levels[hub] = m_fromEntry[hub] - levels[hub];
        Trial trial;
        std::map<std::pair<int, std::size_t>, HubColumn> columns; // By level, and by the hub nearest to the entry
        std::vector<bool> done(levels.size());
        for (const bool rowsOnly : {true, false}) {
            for (std::size_t hub = 0; hub < levels.size(); ++hub) {
                const std::vector<Link> row = done[hub] ? std::vector<Link>() : rowFrom(hub, levels);
                if (row.size() < (rowsOnly ? 2 : 1))
                    continue;
                HubColumn& column = columns[{levels[hub], std::ranges::min(row, {}, &Link::to).to}];
                int merit = row.size() > 1 ? -1 : 0;
                for (std::size_t i = 0; i < row.size(); ++i) {
                    done[row[i].to] = true;
                    column.hubs.push_back(m_mesh.hubs[row[i].to]);
                    if (i > 0) {
                        column.rungs.push_back(row[i].chain);
                        merit = std::max(merit, meritOfRung(row[i - 1].to, row[i].to));
                    }
                }
                // A long row is no accident, so each further rung counts too, unless it makes the mesh taller than
                // wide.
                const bool isLong = row.size() > 2 && row.size() * row.size() <= levels.size();
                trial.merit += merit + (isLong ? static_cast<int>(row.size()) - 2 : 0);
            }
        }
        for (auto& [place, column] : columns)
            trial.columns.push_back(std::move(column));
        return trial;
    }

    const Skeleton& m_skeleton;
    const Meshes& m_all;
    const Mesh& m_mesh;
    bool m_entryTakesRung;
    std::vector<std::vector<Link>> m_links;
    std::vector<std::uint64_t> m_surroundings; ///< A hash of the chains at each hub
    std::vector<int> m_fromEntry;
};

} // namespace

Meshes findMeshes(const Skeleton& skeleton)
{
    const Forest forest = spanningForest(skeleton);
    DisjointSets together = joinRings(skeleton, forest);
    Meshes all{forest.roots, {}, {}};
    std::vector<std::optional<std::size_t>> meshOfSet(skeleton.chains.size());
    for (const std::size_t hub : forest.walk.order()) {
        const std::optional<std::size_t> feeder = forest.feeder[hub];
        if (!feeder)
            continue;
        std::optional<std::size_t>& mesh = meshOfSet[together.find(*feeder)];
        if (!mesh) {
            mesh = all.meshes.size();
            all.meshes.push_back({{skeleton.chains[*feeder].otherThan(hub)}, {}});
        }
        all.meshes[*mesh].hubs.push_back(hub);
    }
    for (std::size_t chain = 0; chain < skeleton.chains.size(); ++chain) {
        if (const std::optional<std::size_t> mesh = meshOfSet[together.find(chain)])
            all.meshes[*mesh].chains.push_back(chain);
    }
    for (const Hub& hub : skeleton.hubs)
        all.firstPorts.push_back(hub.port);
    for (auto mesh = all.meshes.rbegin(); mesh != all.meshes.rend(); ++mesh) {
        for (std::size_t i = 1; i < mesh->hubs.size(); ++i)
            mesh->firstPort = std::min(mesh->firstPort, all.firstPorts[mesh->hubs[i]]);
        all.firstPorts[mesh->hubs.front()] = std::min(all.firstPorts[mesh->hubs.front()], mesh->firstPort);
    }
    return all;
}

std::vector<HubColumn> columnsOf(const Skeleton& skeleton, const Meshes& all, const Mesh& mesh, bool entryTakesRung)
{
    if (mesh.hubs.size() == 2)
        return {{{mesh.hubs.front()}, {}}, {{mesh.hubs.back()}, {}}};
    return ColumnSearch(skeleton, all, mesh, entryTakesRung).best();
}

} // namespace scatterflow
