#include "core/symbolic/mason.h"

#include "core/symbolic/naming.h"

#include <bitset>
#include <numeric>

namespace scatterflow {
namespace {

constexpr std::size_t mostPaths = 100;
constexpr std::size_t mostLoops = 256;
constexpr std::size_t mostSets = 2'000;
/// A search can wander for ever without finding anything, so its steps are capped too.
constexpr std::size_t mostSearchSteps = 2'000'000;
/// Branches in all the paths, or in all the loops; and loops in all the cofactors.
constexpr std::size_t mostBranchesOnWalks = 20'000;
constexpr std::size_t mostLoopsInCofactors = 50'000;

class WalkFinder {
public:
    explicit WalkFinder(const Derivation& derivation)
        : m_branches(derivation.branches), m_leaving(derivation.nodes.size()), m_onWalk(derivation.nodes.size())
    {
        for (std::size_t branch = 0; branch < m_branches.size(); ++branch) {
            if (m_branches[branch].livesAfter(derivation.setupSteps))
                m_leaving[m_branches[branch].from].push_back(branch);
        }
    }

    /// Adds the walks from `start` to `goal` over distinct nodes from `lowest` on. Returns false at a cap.
    bool find(NodeId start, NodeId goal, NodeId lowest, std::vector<Walk>& walks, std::size_t most)
    {
        std::vector<std::size_t> walk;
        std::vector<std::size_t> tried{0};
        while (!tried.empty()) {
            const NodeId node = walk.empty() ? start : m_branches[walk.back()].to;
            if (++m_steps > mostSearchSteps)
                return false;
            if (tried.back() == m_leaving[node].size()) {
                m_onWalk[node] = false;
                tried.pop_back();
                walk.resize(std::max<std::size_t>(tried.size(), 1) - 1);
                continue;
            }
            const std::size_t branch = m_leaving[node][tried.back()++];
            const NodeId next = m_branches[branch].to;
            if (next == goal) {
                if (walks.size() == most || m_listed > mostBranchesOnWalks)
                    return false;
                m_listed += walk.size() + 1;
                walks.push_back({walk, {}});
                walks.back().branches.push_back(branch);
            } else if (next >= lowest && !m_onWalk[next]) {
                m_onWalk[next] = true;
                walk.push_back(branch);
                tried.push_back(0);
            }
        }
        return true;
    }

private:
    const std::vector<StepBranch>& m_branches;
    std::vector<std::vector<std::size_t>> m_leaving;
    std::vector<bool> m_onWalk;
    std::size_t m_steps = 0;
    std::size_t m_listed = 0;
};

/// In halves, so that a long walk does not take quadratic time.
Formula gainOf(const Derivation& derivation, std::span<const std::size_t> branches)
{
    if (branches.size() == 1)
        return derivation.branches[branches.front()].gain;
    return gainOf(derivation, branches.first(branches.size() / 2)) *
           gainOf(derivation, branches.subspan(branches.size() / 2));
}

void findSets(const Derivation& derivation, MasonsRule& mason)
{
    using Loops = std::bitset<mostLoops>;
    std::vector<Loops> loopsAtNode(derivation.nodes.size());
    for (std::size_t loop = 0; loop < mason.loops.size(); ++loop) {
        for (const std::size_t branch : mason.loops[loop].branches)
            loopsAtNode[derivation.branches[branch].to].set(loop);
    }
    const auto touchedBy = [&](const Walk& walk) {
        Loops touched;
        for (const std::size_t branch : walk.branches)
            touched |= loopsAtNode[derivation.branches[branch].to];
        return touched;
    };

    std::vector<Loops> touchedBySet;
    for (std::size_t loop = 0; loop < mason.loops.size(); ++loop) {
        mason.sets.push_back({loop});
        touchedBySet.push_back(touchedBy(mason.loops[loop]));
    }
    for (std::size_t set = 0; set < mason.sets.size() && !mason.setsCapped; ++set) {
        for (std::size_t loop = mason.sets[set].back() + 1; loop < mason.loops.size() && !mason.setsCapped; ++loop) {
            if (touchedBySet[set][loop])
                continue;
            mason.setsCapped = mason.sets.size() == mostSets;
            if (!mason.setsCapped) {
                mason.sets.emplace_back(std::vector(mason.sets[set])).push_back(loop);
                touchedBySet.push_back(touchedBySet[set] | touchedBySet[loop]);
            }
        }
    }
    std::size_t loopsInCofactors = 0;
    for (const Walk& path : mason.paths) {
        const Loops touched = touchedBy(path);
        std::vector<std::size_t>& cofactor = mason.cofactors.emplace_back();
        for (std::size_t set = 0; set < mason.sets.size(); ++set) {
            if (std::ranges::none_of(mason.sets[set], [&](std::size_t loop) { return touched[loop]; }))
                cofactor.push_back(set);
        }
        for (const std::size_t set : cofactor)
            loopsInCofactors += mason.sets[set].size();
    }
    mason.setsCapped = mason.setsCapped || loopsInCofactors > mostLoopsInCofactors;
}

/// 1 − Σ loops + Σ pairs − …, in formulas or in numbers.
template <typename Number, typename LoopValue>
Number alternatingSum(const MasonsRule& mason, std::optional<std::size_t> path, const Number& one, LoopValue valueOf)
{
    std::vector<std::size_t> all(mason.sets.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<Number> terms{one};
    for (const std::size_t set : path ? mason.cofactors[*path] : all) {
        Number product = one;
        for (const std::size_t loop : mason.sets[set])
            product = product * -valueOf(loop);
        terms.push_back(product);
    }
    // In pairs, so that a long formula does not take quadratic time.
    for (std::size_t stride = 1; stride < terms.size(); stride *= 2) {
        for (std::size_t i = 0; i + stride < terms.size(); i += 2 * stride)
            terms[i] = terms[i] + terms[i + stride];
    }
    return terms.front();
}

} // namespace

MasonsRule applyMasonsRule(const Derivation& derivation)
{
    const auto lengthOfWalk = [](const Walk& walk) { return walk.branches.size(); };
    MasonsRule mason;
    mason.pathsCapped = !WalkFinder(derivation).find(derivation.source(), derivation.sink(), 0, mason.paths, mostPaths);
    std::ranges::stable_sort(mason.paths, {}, lengthOfWalk);
    if (const std::optional<NodeId> divisor = derivation.divisor()) {
        const std::size_t before = mason.paths.size();
        mason.pathsCapped =
            !WalkFinder(derivation).find(derivation.source(), *divisor, 0, mason.paths, mostPaths) || mason.pathsCapped;
        mason.pathsToDivisor = mason.paths.size() - before;
    }
    // Each loop is found once, from its lowest node. Starting at the highest nodes finds the short loops first.
    WalkFinder finder(derivation);
    for (auto node = static_cast<NodeId>(derivation.nodes.size()); node-- > 0 && !mason.loopsCapped;)
        mason.loopsCapped = !finder.find(node, node, node, mason.loops, mostLoops);
    std::ranges::reverse(mason.loops);
    std::ranges::stable_sort(mason.loops, {}, lengthOfWalk);
    for (std::vector<Walk>* walks : {&mason.paths, &mason.loops}) {
        for (Walk& walk : *walks)
            walk.gain = gainOf(derivation, walk.branches);
    }
    findSets(derivation, mason);
    return mason;
}

Name pathName(std::size_t path)
{
    return numberedName("P", path + 1);
}

Name loopName(std::size_t loop)
{
    return numberedName("L", loop + 1);
}

Name determinantName(std::optional<std::size_t> path)
{
    return path ? numberedName("Δ", *path + 1, "Delta") : Name{"Delta", "Δ"};
}

Name pathName(const MasonsRule& mason, std::size_t path)
{
    return numberedName(mason.pathLetter, path + 1, "P");
}

Name loopName(const MasonsRule& mason, std::size_t loop)
{
    return numberedName(mason.loopLetter, loop + 1, "L");
}

Name determinantName(const MasonsRule& mason, std::optional<std::size_t> path)
{
    Name name = determinantName(path);
    name.letter = mason.determinantLetter;
    return name;
}

Formula determinantOf(const MasonsRule& mason, std::optional<std::size_t> path)
{
    return alternatingSum(mason, path, Formula::number(1),
                          [&](std::size_t loop) { return Formula::symbol(loopName(mason, loop)); });
}

Formula quotientOf(const MasonsRule& mason)
{
    Formula sum;
    Formula divisor = mason.pathsToDivisor > 0 ? Formula() : Formula::symbol(determinantName(mason));
    for (std::size_t path = 0; path < mason.paths.size(); ++path) {
        Formula& side = mason.leadsToDivisor(path) ? divisor : sum;
        side = side + Formula::symbol(pathName(mason, path)) * Formula::symbol(determinantName(mason, path));
    }
    return sum / divisor;
}

MasonValues evaluate(const MasonsRule& mason, const Valuation& valuation)
{
    MasonValues values;
    for (const Walk& loop : mason.loops)
        values.loops.push_back(valuation.of(loop.gain));
    const auto determinant = [&](std::optional<std::size_t> path) {
        return alternatingSum(mason, path, Complex(1), [&](std::size_t loop) { return values.loops[loop]; });
    };
    values.determinant = determinant(std::nullopt);
    Complex sum;
    Complex divisor = mason.pathsToDivisor > 0 ? 0 : values.determinant;
    for (std::size_t path = 0; path < mason.paths.size(); ++path) {
        values.paths.push_back(valuation.of(mason.paths[path].gain));
        values.cofactors.push_back(determinant(path));
        (mason.leadsToDivisor(path) ? divisor : sum) += values.paths.back() * values.cofactors.back();
    }
    values.result = mason.isComplete() && std::abs(values.determinant) > 1e-12 ? sum / divisor : Complex(undefined);
    return values;
}

std::optional<std::pair<double, double>> mismatchLimits(const MasonsRule& mason, const Valuation& valuation)
{
    std::vector<double> sizes;
    for (const Walk& loop : mason.loops)
        sizes.push_back(std::abs(valuation.of(loop.gain)));
    // |Δ| is greatest where every loop is negative. It is least where every loop is positive, as long as no weaker
    // loops of that sign make it 0.
    const auto determinant = [&](double factor) {
        return alternatingSum(mason, std::nullopt, 1.0, [&](std::size_t loop) { return factor * sizes[loop]; });
    };
    if (sizes.empty() || !mason.isComplete() || mason.pathsToDivisor > 0 || !(determinant(-1) > 1 + 1e-9))
        return std::nullopt;
    constexpr int probes = 32;
    bool mayVanish = std::ranges::max(sizes) >= 1;
    for (int probe = 1; probe <= probes; ++probe)
        mayVanish = mayVanish || determinant(1.0 * probe / probes) <= 1e-9;
    return std::pair(-20 * std::log10(determinant(-1)),
                     mayVanish ? std::numeric_limits<double>::infinity() : -20 * std::log10(determinant(1)));
}

std::vector<Complex> echoSums(const Complex& loopGain, std::size_t roundTrips)
{
    std::vector<Complex> sums{1};
    while (sums.size() <= roundTrips)
        sums.push_back(1.0 + loopGain * sums.back());
    return sums;
}

} // namespace scatterflow
