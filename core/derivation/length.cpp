#include "core/derivation/length.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

// What takes as long as writing so many symbols.
constexpr std::size_t lengthOfLine = 2;
constexpr std::size_t lengthOfSentence = 8;
constexpr std::size_t lengthOfComponentGain = 24;

} // namespace

DerivationLength::DerivationLength(const FlowGraph& graph, Level level)
{
    const std::size_t ofGain = level == Level::Blocks ? lengthOfSentence : lengthOfComponentGain;
    add(graph.nodeCount * lengthOfSentence + graph.branches.size() * ofGain);
}

void DerivationLength::catchUp(const Derivation& derivation)
{
    add(derivation.branches.size() - m_branches);
    m_branches = derivation.branches.size();
    for (; m_steps < derivation.steps.size(); ++m_steps) {
        add(lengthOfSentence);
        for (const Equation& equation : derivation.steps[m_steps].equations)
            add(lengthOfLine + equation.right.size());
    }
}

void DerivationLength::add(std::size_t symbols)
{
    m_symbols += symbols;
    if (m_symbols > limits::derivationSymbols)
        throw InputError(Tr::tr("the network is too large to write down: it passes the limit of %1 symbols for a "
                                "derivation; derive a part of it")
                             .arg(limits::derivationSymbols));
}

void requireWritable(const Plan& plan, std::size_t most)
{
    if (plan.updates > most)
        throw InputError(Tr::tr("the network is too densely connected to write down: it passes the limit of %1 "
                                "branch updates for a derivation")
                             .arg(limits::derivationUpdates));
}

} // namespace scatterflow
