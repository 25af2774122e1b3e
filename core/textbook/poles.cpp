#include "core/textbook/poles.h"

#include "core/algebra/one_fraction.h"
#include "core/symbolic/simplify.h"

namespace scatterflow {
namespace {

bool isTangentAtPole(const Formula& formula, const Valuation& valuation)
{
    return formula.kind() == Formula::Kind::Call && formula.name().identifier == u"tan" &&
           std::abs(std::cos(valuation.of(formula.parts()[0]))) < 1e-9;
}

Formula inSineAndCosine(const Formula& formula, const Valuation& valuation)
{
    if (isTangentAtPole(formula, valuation))
        return Formula::call("sin", formula.parts()[0]) / Formula::call("cos", formula.parts()[0]);
    std::vector<Formula> parts;
    for (const Formula& part : formula.parts())
        parts.push_back(inSineAndCosine(part, valuation));
    return parts.empty() ? formula : formula.withParts(parts);
}

} // namespace

bool meetsPole(const Formula& formula, const Valuation& valuation)
{
    return isTangentAtPole(formula, valuation) ||
           std::ranges::any_of(formula.parts(), [&](const Formula& part) { return meetsPole(part, valuation); });
}

void avoidPoles(Derivation& derivation, double frequency, const std::stop_token& stop)
{
    const Valuation valuation(derivation, frequency);
    const auto rewrite = [&](Formula& formula) {
        if (!meetsPole(formula, valuation))
            return;
        formula = inSineAndCosine(formula, valuation);
        const std::vector<Formula> fractions = asOneFraction(formula, derivation, stop);
        formula = fractions.empty() ? formula : std::ranges::min(fractions, {}, lengthOf);
    };
    std::ranges::for_each(derivation.definitions, rewrite, &Definition::formula);
    std::ranges::for_each(derivation.branches, rewrite, &StepBranch::gain);
    for (Step& step : derivation.steps)
        std::ranges::for_each(step.equations, rewrite, &Equation::right);
    rewrite(derivation.reduced.right);
}

} // namespace scatterflow
