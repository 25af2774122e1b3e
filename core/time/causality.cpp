#include "core/time/causality.h"

#include "core/tr.h"
#include "core/values/excerpt.h"

namespace scatterflow {
namespace {

TermTrait together(const TermTrait& a, const TermTrait& b)
{
    return {a.varies || b.varies, a.isSampled || b.isSampled, a.isAnalytic && b.isAnalytic, a.isCausal && b.isCausal,
            std::max(a.delay, b.delay)};
}

bool isOneOf(const Operation& operation, std::initializer_list<Function> functions)
{
    return operation.op == Op::Function && std::ranges::count(functions, operation.function) > 0;
}

/// Causal, where it has a value at both frequencies.
bool mirrors(const Precise& value, const Precise& atNegative)
{
    return !(std::abs(atNegative - std::conj(value)) > 1e-7L * (1e-2L + std::abs(value)));
}

TermId recordAgain(Tape& tape, const Operation& operation, TermId a, TermId b)
{
    switch (operation.op) {
    case Op::Add:
        return tape.add(a, b);
    case Op::Multiply:
        return tape.multiply(a, b);
    case Op::Inverse:
        return tape.inverse(a);
    case Op::LoopFactor:
        return tape.loopFactor(a);
    case Op::Exp:
        return tape.exp(a);
    default:
        return tape.call(operation.function, a, b);
    }
}

} // namespace

std::vector<TermTrait> traitsOf(const Tape& tape, double frequency)
{
    using enum Function;
    const auto turns = [&](TermId term) {
        return tape[term].op == Op::Exp || isOneOf(tape[term], {Sin, Cos, Tan, Sinh, Cosh, Tanh});
    };
    std::vector<TermId> angles;
    for (TermId term = 0; term < tape.size(); ++term) {
        if (turns(term))
            angles.push_back(tape[term].a);
    }
    const Excerpt excerpt(tape, angles);
    const std::vector<Precise> below = excerpt.at(0.5L * frequency);
    const std::vector<Precise> above = excerpt.at(1.5L * frequency);
    // Where waves grow with time, a delay makes them smaller.
    const std::vector<Precise> slow = excerpt.at({0, -0.5L * frequency});
    const std::vector<Precise> fast = excerpt.at({0, -1.5L * frequency});
    std::vector<TermTrait> traits(tape.size());
    for (std::size_t term = 0, angle = 0; term < tape.size(); ++term) {
        const Operation& operation = tape[static_cast<TermId>(term)];
        TermTrait& trait = traits[term];
        if (hasOperands(operation.op))
            trait = together(traits[operation.a], traits[operation.op == Op::Symbol ? operation.a : operation.b]);
        else if (operation.op != Op::Constant)
            trait = {true, operation.op != Op::Frequency, operation.op == Op::Frequency};
        if (trait.varies && isOneOf(operation, {Abs, Arg, Real, Imag, Conj, RequireReal, RequirePositive}))
            trait.isAnalytic = trait.isCausal = false;
        if (!turns(static_cast<TermId>(term)))
            continue;
        const Precise turn = (above[angle] - below[angle]) / (2 * pi * frequency);
        const auto delay = static_cast<double>(isOneOf(operation, {Sin, Cos, Tan}) ? turn.real() : turn.imag());
        trait.delay = std::max(trait.delay, std::isfinite(delay) ? std::abs(delay) : 0);
        if (operation.op == Op::Exp && (fast[angle] - slow[angle]).real() > 1e-9L)
            trait.isCausal = false;
        ++angle;
    }
    // An operand may be non-causal alone, as the j in j·ω·L is. So each term is judged by its value, not its operands.
    const std::vector<Precise> ahead = tape.evaluate(0.37 * frequency);
    const std::vector<Precise> behind = tape.evaluate(-0.37 * frequency);
    for (std::size_t term = 0; term < traits.size(); ++term)
        traits[term].isCausal = traits[term].isCausal && mirrors(ahead[term], behind[term]);
    return traits;
}

TermTrait traitOf(const BlockModel& model, const std::vector<TermTrait>& traits)
{
    TermTrait all;
    for (const TermId entry : model.s)
        all = together(all, traits[entry]);
    return all;
}

void dropLateDelays(FlowGraph& graph, double latest, double frequency)
{
    Tape& tape = graph.netlist.tape;
    const std::vector<Precise> below = tape.evaluate(0.5 * frequency);
    const std::vector<Precise> above = tape.evaluate(1.5 * frequency);
    std::vector<TermId> early(tape.size());
    for (TermId term = 0; term < early.size(); ++term) {
        const Operation operation = tape[term];
        early[term] = term;
        if (!hasOperands(operation.op) || operation.op == Op::Symbol)
            continue;
        const Precise turn = (below[operation.a] - above[operation.a]) / (2 * pi * frequency);
        const TermId a = early[operation.a];
        const TermId b = early[operation.b];
        if (operation.op == Op::Exp && turn.imag() > latest)
            early[term] = Tape::zero;
        else if (isOneOf(operation, {Function::ExpQuotient}) && turn.imag() > latest)
            early[term] = tape.multiply(tape.inverse(a), tape.constant(-1));
        else if (a != operation.a || b != operation.b)
            early[term] = recordAgain(tape, operation, a, b);
    }
    for (Branch& branch : graph.branches)
        branch.gain = early[branch.gain];
    std::erase_if(graph.branches, [](const Branch& branch) { return branch.gain == Tape::zero; });
}

Problems acausalParts(const Netlist& netlist, const std::vector<TermTrait>& traits)
{
    const auto causeFor = [](const TermTrait& trait) {
        return trait.varies ? Tr::tr("it is not causal: its loss and its phase do not fit together as they do in a "
                                     "real part, so some of the response comes too early")
                            : Tr::tr("it is not causal: it has the same complex value at all frequencies, which no "
                                     "real part has. The response begins before the step and cannot be trusted; build "
                                     "the part from R, L, C or lines");
    };
    Problems warnings;
    for (std::size_t block = 0; block < netlist.flatCount(); ++block) {
        const BlockModel& model = *netlist.modelAt(block);
        const TermTrait trait = traitOf(model, traits);
        const bool isJudged = !model.isUnfolded && model.undone.empty() && !trait.isSampled;
        if ((isJudged && !trait.isCausal) || model.references.front().reactance != 0)
            warnings.push_back({Problem::Severity::Warning, {netlist.pathOf(block)}, {}, causeFor(trait)});
    }
    for (std::size_t index = 0; index < netlist.branches.size(); ++index) {
        const BranchModel branch = netlist.branches[index].value_or(BranchModel());
        if (!traits[branch.gain].isCausal)
            warnings.push_back(
                {.severity = Problem::Severity::Warning,
                 .field = describeBranch({netlist.waves.nameOf(branch.from), netlist.waves.nameOf(branch.to)}),
                 .cause = causeFor(traits[branch.gain]),
                 .branch = index});
    }
    return warnings;
}

} // namespace scatterflow
