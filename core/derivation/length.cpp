#include "core/derivation/length.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

// The time that each of these takes to write, counted in symbols.
constexpr std::size_t lengthOfLine = 2;
constexpr std::size_t lengthOfSentence = 8;
constexpr std::size_t lengthOfComponentGain = 24;

} // namespace

std::size_t lengthOf(const Step& step)
{
    std::size_t length = lengthOfSentence;
    for (const Equation& equation : step.equations)
        length += lengthOfLine + equation.right.size();
    return length;
}

void requireShort(const FlowGraph& graph, Level level, std::size_t more)
{
    const std::size_t ofGain = level == Level::Blocks ? lengthOfSentence : lengthOfComponentGain;
    if (graph.nodeCount * lengthOfSentence + graph.branches.size() * ofGain + more > limits::derivationSymbols)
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
