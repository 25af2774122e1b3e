#include "core/exercise/mason_by_hand.h"

#include "core/exercise/typed_formula.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/mason.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

/// The rule with an arbitrary number for each gain, and the ways to get it wrong.
class NumberedRule {
public:
    explicit NumberedRule(const Derivation& derivation) : m_rule(derivation.mason), m_valuation(derivation, 0)
    {
        const auto number = [this](Walk& walk, const Name& name) {
            names.push_back(name);
            walk.gain =
                Formula::number(0.1 + std::fmod(std::sqrt(2.0 + 1.37 * static_cast<double>(names.size())) * 7.3, 0.3));
            m_valuation.define({{name, walk.gain}});
        };
        for (std::size_t path = 0; path < m_rule.paths.size(); ++path)
            number(m_rule.paths[path], pathName(m_rule, path));
        for (std::size_t loop = 0; loop < m_rule.loops.size(); ++loop)
            number(m_rule.loops[loop], loopName(m_rule, loop));
    }

    [[nodiscard]] Complex valueOf(const QString& typed) const { return valueOfTyped(typed, names, m_valuation); }

    [[nodiscard]] Complex valueAfter(const std::function<void(MasonsRule&)>& change) const
    {
        MasonsRule changed = m_rule;
        change(changed);
        return evaluate(changed, m_valuation).result;
    }

    std::vector<Name> names;

private:
    MasonsRule m_rule;
    Valuation m_valuation;
};

using Mistake = std::pair<Slip, std::function<void(MasonsRule&)>>;

void keepSets(MasonsRule& rule, const std::function<bool(std::size_t)>& keeps)
{
    rule.loops.push_back({{}, Formula()});
    for (std::size_t set = 0; set < rule.sets.size(); ++set) {
        if (!keeps(set))
            rule.sets[set].push_back(rule.loops.size() - 1);
    }
}

std::vector<Mistake> mistakesIn(const MasonsRule& mason)
{
    std::vector<Mistake> mistakes{
        {Slip::None, [](MasonsRule&) {}},
        {Slip::ForgottenCofactor, [](MasonsRule& rule) { rule.cofactors.assign(rule.paths.size(), {}); }},
        {Slip::ForgottenProduct,
         [](MasonsRule& rule) { keepSets(rule, [&](std::size_t set) { return rule.sets[set].size() == 1; }); }},
        {Slip::LoopSign,
         [](MasonsRule& rule) {
             for (Walk& loop : rule.loops)
                 loop.gain = -loop.gain;
         }},
        // A further loop of gain 1 turns the sign of each product.
        {Slip::LoopSign, [](MasonsRule& rule) {
             rule.loops.push_back({{}, Formula::number(1)});
             for (std::vector<std::size_t>& set : rule.sets) {
                 if (set.size() % 2 == 0)
                     set.push_back(rule.loops.size() - 1);
             }
         }}};
    for (std::size_t path = 0; path < mason.paths.size(); ++path) {
        mistakes.emplace_back(Slip::ForgottenPath, [=](MasonsRule& rule) { rule.paths[path].gain = {}; });
        mistakes.emplace_back(Slip::ForgottenCofactor, [=](MasonsRule& rule) { rule.cofactors[path].clear(); });
        mistakes.emplace_back(Slip::Sign, [=](MasonsRule& rule) { rule.paths[path].gain = -rule.paths[path].gain; });
    }
    constexpr std::size_t mostPaired = 12;
    for (std::size_t loop = 0; loop < std::min(mason.loops.size(), mostPaired); ++loop) {
        mistakes.emplace_back(Slip::ForgottenLoop, [=](MasonsRule& rule) { rule.loops[loop].gain = {}; });
        mistakes.emplace_back(Slip::LoopSign,
                              [=](MasonsRule& rule) { rule.loops[loop].gain = -rule.loops[loop].gain; });
        for (std::size_t other = 0; other < loop; ++other)
            mistakes.emplace_back(Slip::TouchingProduct, [=](MasonsRule& rule) { rule.sets.push_back({other, loop}); });
        for (std::size_t path = 0; path < std::min(mason.paths.size(), mostPaired); ++path)
            mistakes.emplace_back(Slip::TouchingProduct,
                                  [=](MasonsRule& rule) { rule.cofactors[path].push_back(loop); });
    }
    mistakes.emplace_back(Slip::ForgottenProduct, [](MasonsRule& rule) {
        rule.cofactors.assign(rule.paths.size(), {});
        keepSets(rule, [&](std::size_t set) { return rule.sets[set].size() == 1; });
    });
    for (std::size_t set = mason.loops.size(); set < std::min(mason.sets.size(), 4 * mostPaired); ++set)
        mistakes.emplace_back(Slip::ForgottenProduct,
                              [=](MasonsRule& rule) { keepSets(rule, [=](std::size_t each) { return each != set; }); });
    return mistakes;
}

} // namespace

std::vector<std::size_t> MasonByHand::branchesBetween(NodeId from, NodeId to) const
{
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < m_derivation->branches.size(); ++index) {
        const StepBranch& branch = m_derivation->branches[index];
        if (branch.from == from && branch.to == to && branch.livesAfter(m_derivation->setupSteps))
            found.push_back(index);
    }
    return found;
}

std::vector<std::size_t> MasonByHand::pickedBranches() const
{
    std::vector<std::size_t> branches;
    for (std::size_t next = 1; next < m_picked.size(); ++next)
        std::ranges::copy(branchesBetween(m_picked[next - 1], m_picked[next]), std::back_inserter(branches));
    return branches;
}

bool MasonByHand::canPick(NodeId node) const
{
    return m_derivation->nodes[node].gone > m_derivation->setupSteps;
}

QString MasonByHand::pick(NodeId node)
{
    const Derivation& derivation = *m_derivation;
    if (!m_picked.empty() && branchesBetween(m_picked.back(), node).empty()) {
        const QString from = namesOf(derivation, {m_picked.back()});
        m_picked = {node};
        return Tr::tr("No branch leads from %1 to %2, so this starts anew at %2.")
            .arg(from, namesOf(derivation, {node}));
    }
    const auto again = std::ranges::find(m_picked, node);
    if (again != m_picked.end())
        return take(true, {again, m_picked.end()});
    m_picked.push_back(node);
    if (std::ranges::count(derivation.ends().sinks, node) == 0)
        return {};
    if (m_picked.front() == derivation.source())
        return take(false, std::vector(m_picked.begin() + 1, m_picked.end()));
    m_picked.clear();
    return Tr::tr("A forward path starts at %1.").arg(namesOf(derivation, {derivation.source()}));
}

// Parallel branches make several walks through the same nodes, which are all found at once.
QString MasonByHand::take(bool isLoop, const std::vector<NodeId>& nodes)
{
    const MasonsRule& mason = m_derivation->mason;
    const std::vector<Walk>& walks = isLoop ? mason.loops : mason.paths;
    QStringList names;
    bool isNew = false;
    for (std::size_t index = 0; index < walks.size(); ++index) {
        std::vector<NodeId> own;
        for (const std::size_t branch : walks[index].branches)
            own.push_back(m_derivation->branches[branch].to);
        if (isLoop)
            std::rotate(own.begin(), std::ranges::find(own, nodes.front()), own.end());
        if (own != nodes)
            continue;
        isNew = (isLoop ? m_loops : m_paths).insert(index).second || isNew;
        names << withSubscripts(print(isLoop ? loopName(mason, index) : pathName(mason, index), Dialect::Reading));
    }
    m_picked.clear();
    return (isNew ? Tr::tr("Found: %1.") : Tr::tr("That is %1 again.")).arg(names.join(", "));
}

std::optional<QString> MasonByHand::pickNamed(const QString& text)
{
    static const QRegularExpression between(R"(\s*(?:->|→|[,\s])\s*)");
    std::vector<NodeId> nodes;
    for (const QString& word : text.split(between, Qt::SkipEmptyParts)) {
        const auto isIt = [&](const DerivationNode& node) {
            return word == node.name.identifier || word == typeableName(node.name);
        };
        const auto found = std::ranges::find_if(m_derivation->nodes, isIt);
        nodes.push_back(static_cast<NodeId>(found - m_derivation->nodes.begin()));
        if (found == m_derivation->nodes.end() || !canPick(nodes.back()))
            return std::nullopt;
    }
    if (nodes.size() < 2)
        return std::nullopt;
    m_picked.clear();
    QString remark;
    for (auto node = nodes.begin(); node != nodes.end() && remark.isEmpty(); ++node)
        remark = pick(*node);
    return remark;
}

QString MasonByHand::hint() const
{
    const Derivation& derivation = *m_derivation;
    for (const bool isLoop : {false, true}) {
        const std::vector<Walk>& walks = isLoop ? derivation.mason.loops : derivation.mason.paths;
        const std::set<std::size_t>& found = isLoop ? m_loops : m_paths;
        std::set<std::size_t> used;
        for (const std::size_t index : found)
            used.insert(walks[index].branches.begin(), walks[index].branches.end());
        for (std::size_t index = 0; index < walks.size(); ++index) {
            const std::vector<std::size_t>& branches = walks[index].branches;
            if (found.contains(index) || branches.empty())
                continue;
            const StepBranch& telling =
                derivation
                    .branches[std::ranges::min(branches, {}, [&](std::size_t each) { return used.contains(each); })];
            return (isLoop ? Tr::tr("A loop is missing. It takes the branch from %1 to %2.")
                           : Tr::tr("A forward path is missing. It takes the branch from %1 to %2."))
                .arg(namesOf(derivation, {telling.from}), namesOf(derivation, {telling.to}));
        }
    }
    return Tr::tr("You have found all paths and loops. Now type the formula.");
}

Slip MasonByHand::check(const QString& formula) const
{
    if (formula.size() > limits::answerLength)
        throw InputError(Tr::tr("the answer passes the limit of %1 characters").arg(limits::answerLength));
    const NumberedRule rule(*m_derivation);
    const Complex given = rule.valueOf(formula.section(u'=', -1));
    const auto isGivenBy = [&](const std::function<void(MasonsRule&)>& change) {
        return std::abs(rule.valueAfter(change) - given) <= 1e-9 * std::abs(given);
    };
    const MasonsRule& mason = m_derivation->mason;
    for (const auto& [slip, change] : mistakesIn(mason)) {
        if (isGivenBy(change))
            return slip;
    }
    if (m_paths.size() < mason.paths.size())
        return Slip::ForgottenPath;
    return m_loops.size() < mason.loops.size() ? Slip::ForgottenLoop : Slip::Unknown;
}

} // namespace scatterflow
