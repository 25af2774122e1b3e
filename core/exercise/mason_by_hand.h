// Mason's rule as an exercise: a student finds the paths and loops node by node, and then puts the formula together.
#pragma once

#include "core/exercise/answers.h"

#include <set>

namespace scatterflow {

class MasonByHand {
public:
    /// The derivation's lists must be complete.
    explicit MasonByHand(std::shared_ptr<const Derivation> derivation) : m_derivation(std::move(derivation)) {}

    /// By their indices in the rule.
    [[nodiscard]] const std::set<std::size_t>& paths() const { return m_paths; }
    [[nodiscard]] const std::set<std::size_t>& loops() const { return m_loops; }
    /// The nodes that have been picked since the last path or loop, and the branches between them.
    [[nodiscard]] const std::vector<NodeId>& picked() const { return m_picked; }
    [[nodiscard]] std::vector<std::size_t> pickedBranches() const;

    [[nodiscard]] bool canPick(NodeId node) const;
    /// Goes on to this node, and says what came of it. A path ends at the result, and a loop where it meets itself.
    QString pick(NodeId node);
    void startAnew() { m_picked.clear(); }
    /// Picks the nodes that a text such as "a1 x1 b2" names. Nothing if it is no such list.
    std::optional<QString> pickNamed(const QString& text);
    /// Where to look for a path or a loop that has not been found.
    [[nodiscard]] QString hint() const;
    /// For a formula in P1, L1 and so on. Throws InputError if it cannot be read.
    [[nodiscard]] Slip check(const QString& formula) const;

private:
    [[nodiscard]] std::vector<std::size_t> branchesBetween(NodeId from, NodeId to) const;
    [[nodiscard]] QString take(bool isLoop, const std::vector<NodeId>& nodes);

    std::shared_ptr<const Derivation> m_derivation;
    std::set<std::size_t> m_paths;
    std::set<std::size_t> m_loops;
    std::vector<NodeId> m_picked;
};

} // namespace scatterflow
