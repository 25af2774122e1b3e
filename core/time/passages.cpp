#include "core/time/passages.h"

#include <set>

namespace scatterflow {
namespace {

bool isInstant(const Hop& hop)
{
    return hop.tap.delay == 0 && !hop.tap.isShaped;
}

} // namespace

std::vector<Passage> Passages::along(const std::vector<Hop>& path)
{
    std::vector<Passage> passages;
    for (auto first = std::ranges::find_if(path, isInstant); first != path.end();) {
        const auto end = std::find_if_not(first, path.end(), isInstant);
        const std::pair ends(m_graph.branches[first->branch].from, m_graph.branches[end[-1].branch].to);
        if (!m_known.contains(ends))
            m_known[ends] = between(ends.first, ends.second);
        if (const Passage& all = m_known[ends]; std::ssize(all.branches) > end - first)
            passages.push_back({static_cast<std::size_t>(first - path.begin()), static_cast<std::size_t>(end - first),
                                all.gain, all.branches});
        first = std::find_if(end, path.end(), isInstant);
    }
    return passages;
}

Passage Passages::between(NodeId from, NodeId to) const
{
    constexpr std::size_t mostBranches = 48;
    constexpr int mostRounds = 400;
    Passage passage;
    std::vector<std::size_t> met;
    std::map<NodeId, double> waves{{from, 1}};
    for (int round = 0; !waves.empty(); ++round) {
        if (round == mostRounds || met.size() > mostBranches)
            return {};
        for (const auto& [node, wave] : std::exchange(waves, {})) {
            passage.gain += node == to ? wave : 0;
            for (const Hop& hop : m_hops[node]) {
                if (!isInstant(hop) || std::abs(wave * hop.tap.gain) < 1e-9)
                    continue;
                waves[m_graph.branches[hop.branch].to] += wave * hop.tap.gain;
                if (std::ranges::count(met, hop.branch) == 0)
                    met.push_back(hop.branch);
            }
        }
    }
    std::set<NodeId> leading{to};
    for (std::size_t before = 0; std::exchange(before, leading.size()) != leading.size();) {
        for (const std::size_t branch : met) {
            if (leading.contains(m_graph.branches[branch].to))
                leading.insert(m_graph.branches[branch].from);
        }
    }
    std::ranges::copy_if(met, std::back_inserter(passage.branches),
                         [&](std::size_t branch) { return leading.contains(m_graph.branches[branch].to); });
    return passage;
}

} // namespace scatterflow
