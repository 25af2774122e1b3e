// The derivation of one S-parameter or ratio of waves: node equations, the reduction step by step, Mason's rule and the
// closed formula.
#pragma once

#include "core/solve/sweep.h"
#include "core/symbolic/formula.h"

#include <QHash>

namespace scatterflow {

enum class Level {
    Blocks,
    Components,
    Textbook, ///< The shortest readable form
    Exact,    ///< The textbook's steps, and the value at one frequency in whole numbers and roots
};

/// As on the command line, in the order of Level.
inline QStringList levelKeys()
{
    return {"blocks", "components", "textbook", "exact"};
}

struct Equation {
    Formula left;
    Formula right;
};

/// A branch of the graph as it is reduced. The graph after step n holds the branches with born ≤ n < gone.
struct StepBranch {
    NodeId from = 0;
    NodeId to = 0;
    Formula gain;
    std::size_t born = 0;
    std::size_t gone = never;
    std::optional<std::size_t> drawn{}; ///< The index of the diagram's free branch, if it is one

    static constexpr std::size_t never = ~std::size_t{0};
    [[nodiscard]] bool livesAfter(std::size_t step) const { return born <= step && step < gone; }
};

enum class Rule {
    Start,
    Undriven,
    Unobserved,
    Trapped,
    SelfLoop,
    Series,
    Splitting,
    Parallel,
    // The four steps through even and odd modes
    Mirror,
    EvenMode,
    OddMode,
    Combination,
};

struct Step {
    Rule rule = Rule::Start;
    std::vector<NodeId> nodes{};       ///< The nodes that the step is about
    std::vector<Equation> equations{}; ///< What the step concludes, then the abbreviations that it introduces
};

/// Steps that follow each other, and are shown as one.
struct Chapter {
    std::size_t first = 0;
    std::size_t last = 0;
    bool isRoutine = false; ///< The steps only pass waves through matched parts

    [[nodiscard]] bool contains(std::size_t step) const { return first <= step && step <= last; }
};

struct DerivationNode {
    Name name;
    QString meaning;                      ///< "the wave out of TL1.2"
    std::size_t gone = StepBranch::never; ///< The step that removes it
};

/// A forward path or a loop, as indices into the derivation's branches.
struct Walk {
    std::vector<std::size_t> branches;
    Formula gain;
};

struct MasonsRule {
    std::vector<Walk> paths;
    std::vector<Walk> loops;
    /// Every set of loops that do not touch each other, smaller sets first. Single loops count as sets.
    std::vector<std::vector<std::size_t>> sets;
    /// For each path, the sets that do not touch it.
    std::vector<std::vector<std::size_t>> cofactors;
    bool pathsCapped = false;
    bool loopsCapped = false;
    bool setsCapped = false;
    std::size_t pathsToDivisor = 0; ///< How many paths, at the end of the list, lead to the divisor of a ratio
    /// Other letters where the network has these already, as an inductor's L_1.
    QString pathLetter = "P";
    QString loopLetter = "L";
    QString determinantLetter = "Δ";

    [[nodiscard]] bool leadsToDivisor(std::size_t path) const { return path + pathsToDivisor >= paths.size(); }
    [[nodiscard]] bool isComplete() const { return !pathsCapped && !loopsCapped && !setsCapped; }
};

struct Definition {
    Name name;
    Formula formula;

    [[nodiscard]] Equation equation() const { return {Formula::symbol(name), formula}; }
};

struct DerivationSymbol {
    Name name;
    TermId term = Tape::zero;
    QString meaning;
    QString unit{};
    bool hasValue = true; ///< False if it depends on a pure symbol
};

struct SolvedValue {
    Complex value;     ///< Undefined if there is none
    Problems problems; ///< Why the network has no solution
};

struct Modes;

struct Derivation {
    std::shared_ptr<const Network> network; ///< For the solver's own value, and the places of the nodes
    Tape tape;                              ///< Gives the symbols their values
    std::size_t row = 0;
    std::size_t column = 0;
    Name name; ///< Of the parameter

    std::vector<DerivationSymbol> symbols;
    std::vector<Definition> definitions; ///< Each uses only earlier ones
    std::vector<DerivationNode> nodes;
    std::vector<StepBranch> branches;
    std::vector<Step> steps;    ///< The first one is the whole graph
    std::size_t setupSteps = 0; ///< How many steps after that only take away what plays no part
    std::vector<NodeId> order;  ///< In which the remaining nodes are eliminated

    std::vector<Equation> nodeEquations;
    Formula formula;
    MasonsRule mason;

    QString parameter{}; ///< As it was asked for: "S21" or "y/u"
    Formula subject{};   ///< What stands before the formula: the name, or the ratio of the two waves
    /// The network with nothing left out: `network` lacks the blocks inside sub-circuits, and for a ratio it may lack
    /// the branches into the divisor. For a ratio, both waves are sinks here.
    std::shared_ptr<const Network> whole{};
    QStringList lacking{};           ///< The pure symbols, without whose values there is no number
    QString note{};                  ///< What a reader must know about the formula
    std::vector<Chapter> chapters{}; ///< The steps, in about a dozen groups. The first is the whole graph.
    /// Set if the steps go through even and odd modes. Nodes and branches then serve Mason's rule alone.
    std::shared_ptr<const Modes> modes{};
    /// The entry or the ratio that the steps and Mason's rule lead to, with the gain that the last step leaves.
    /// `formula` may be another form of that, or a trace that is made of it.
    Equation reduced{};
    /// If `formula` is written in an ABCD matrix: that matrix, and then those of the parts, whose product it is.
    std::vector<Formula> cascade{};
    /// Set for a trace: the solver's value of it, as a ratio of powers for a gain in dB.
    std::function<SolvedValue(double frequency)> solveTrace{};
    Quantity quantity = Quantity::Ratio; ///< Of the result. It is a level for a ratio of powers.
    bool isForOneFrequency = false; ///< Its form, or the value of a symbol, holds only at the one that was asked for

    /// The index of the chapter that has this step.
    [[nodiscard]] std::size_t chapterOf(std::size_t step) const;
    [[nodiscard]] NodeId source() const { return network->graph.ports.sources[column]; }
    [[nodiscard]] NodeId sink() const { return network->graph.ports.sinks[row]; }
    /// A second sink, if the ratio is to a wave that cannot be taken as the source.
    [[nodiscard]] std::optional<NodeId> divisor() const;
    /// The source, the sink and the divisor.
    [[nodiscard]] PortNodes ends() const;
    [[nodiscard]] SolvedValue solvedAt(double frequency) const;
    /// The indices of the definitions that a formula needs, in rising order.
    [[nodiscard]] std::vector<std::size_t> definitionsFor(const Formula& user) const;
};

enum class Method {
    Reduction,
    EvenOdd,
    Automatic, ///< Even and odd modes for a symmetric ring, as a lecturer would, and else the reduction
};

struct DerivationRequest {
    std::size_t row = 1; ///< From 0
    std::size_t column = 0;
    Level level = Level::Blocks;
    std::vector<NodeId> first{}; ///< Nodes to eliminate before the solver chooses
    std::stop_token stop{};
    /// Two waves by name, whose ratio is asked for in place of the entry.
    QString to{};
    QString from{};
    std::optional<double> frequency{}; ///< For the exact level; the middle of the sweep if there is none
    Method method = Method::Reduction; ///< Even and odd modes are written as in a book at every level
    std::size_t plane = 0;             ///< Which plane of symmetry, from 0
    /// A trace with a closed form, such as Zin1 or K, in place of the entry. It is written as in a book at every level.
    QString trace{};
    bool prefersCascade = false; ///< The formula is in ABCD matrices wherever the network has those

    [[nodiscard]] bool isRatio() const { return !to.isEmpty(); }
    /// "S21", "y/u" or "Zin1"
    [[nodiscard]] QString text() const;
    /// Whether the diagram has what it asks for.
    [[nodiscard]] bool fits(const Netlist& netlist) const;
};

/// S21, or S11 of a one-port; without ports, the last wave over the first source.
[[nodiscard]] DerivationRequest usualRequest(const Netlist& netlist, Level level);

/// For "S21", "y/u" or any other trace; the usual one for an empty text.
[[nodiscard]] DerivationRequest requestNamed(const QString& parameter, const Netlist& netlist, Level level);

/// Throws InputError for a diagram with an error, a parameter that it lacks, or a network too large to write down.
/// Gives nothing if it is stopped. Any thread may call it at any time.
[[nodiscard]] std::optional<Derivation> derive(const Diagram& diagram, const DerivationRequest& request);

/// Eliminates the nodes of a graph with other gains in the order that the derivation took.
template <typename Graph>
void eliminateAsDerived(Graph& graph, const Derivation& derivation)
{
    for (const NodeId node : derivation.order) {
        if (derivation.steps[derivation.nodes[node].gone].rule == Rule::Trapped)
            graph.remove(node);
        else
            graph.eliminate(node);
    }
}

/// A derivation's symbols and abbreviations at one frequency.
class Valuation {
public:
    Valuation(const Derivation& derivation, double frequency);
    /// From the value of each term on its tape. With `standIns`, pure symbols take those too.
    Valuation(const Derivation& derivation, const std::vector<Precise>& terms, bool standIns = false);

    void define(const std::vector<Definition>& definitions);
    [[nodiscard]] Complex of(const Formula& formula) const;
    [[nodiscard]] Complex of(const Name& name) const { return Complex(m_values.value(name.identifier, undefined)); }

private:
    [[nodiscard]] Precise precisely(const Formula& formula) const;

    QHash<QString, Precise> m_values;
};

} // namespace scatterflow
