// The ideal four-ports that are the same at every frequency: the directional coupler and the two hybrids.
// Their pins go round clockwise from the top left.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

const Precise halfPowerLagging = -imaginaryUnit * std::sqrt(0.5L);

BlockType fourPort(BlockType type)
{
    type.pins = 4;
    type.pinPlaces = {0, 2, 3, 1};
    type.parameters.push_back(matchedParameter());
    return type;
}

/// Through, coupled and isolated.
Scattering symmetricFourPort(const Arguments& arguments, Term t, Term c, Term i)
{
    const Term o = arguments.constant(0);
    return {arguments[u"z0"], {o, t, c, i, t, o, i, c, c, i, o, t, i, c, t, o}};
}

} // namespace

BlockType couplerType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term k = arguments.named("k", arguments.damping(u"coupling"), {.real = true, .shared = true});
        const Term leak =
            arguments.has(u"directivity")
                ? k / arguments.named("D", inverse(arguments.damping(u"directivity")), {.real = true, .shared = true})
                : arguments.constant(0);
        // Waves into pins 3 and 4 can add up at pin 1, so this is the most that a passive coupler passes on.
        const Term through = sqrt(1.0L - (k + leak) * (k + leak));
        return symmetricFourPort(arguments, through, imaginaryUnit * k, imaginaryUnit * leak);
    };
    return fourPort(
        {.name = "coupler",
         .title = Tr::tr("Directional coupler"),
         .idPrefix = "DC",
         .help =
             Tr::tr("A wave into pin 1 goes on to pin 2, and a part of it, 90° ahead, to pin 3. Pin 4 is isolated."),
         .parameters =
             {{.key = "coupling",
               .label = Tr::tr("Coupling"),
               .quantity = Quantity::Level,
               .range = Range::Positive,
               .initial = Value("10 dB"),
               .help = Tr::tr("How far the coupled wave lies below the incident one.")},
              {.key = "directivity",
               .label = Tr::tr("Directivity"),
               .quantity = Quantity::Level,
               .range = Range::UsuallyPositive,
               .absent = Parameter::Absent::Unused,
               .help =
                   Tr::tr("How far the wave at the isolated pin lies below the coupled one. Leave it empty for none. "
                          "The through wave drops a little with it, so that the coupler stays passive."),
               .caption = "D",
               .formatVersion = 3}},
         .scattering = scattering,
         .cardSymbols = {{"t", 1, 0}, {"k", 2, 0, {0, -1}}}});
}

BlockType quadratureHybridType()
{
    const auto scattering = [](const Arguments& arguments) {
        return symmetricFourPort(arguments, arguments.constant(halfPowerLagging), arguments.constant(-std::sqrt(0.5L)),
                                 arguments.constant(0));
    };
    return fourPort(
        {.name = "hybrid90",
         .title = Tr::tr("90° hybrid"),
         .idPrefix = "HY",
         .help = Tr::tr("Splits the wave at pin 1 equally: to pin 2 at −90° and to pin 3 at −180°. Pin 4 is isolated."),
         .scattering = scattering});
}

BlockType ringHybridType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term o = arguments.constant(0);
        const Term t = arguments.constant(halfPowerLagging);
        return Scattering{arguments[u"z0"], {o, t, t, o, t, o, o, -t, t, o, o, t, o, -t, t, o}};
    };
    return fourPort(
        {.name = "hybrid180",
         .title = Tr::tr("180° hybrid"),
         .idPrefix = "HY",
         .help = Tr::tr("Feeds pins 2 and 3 in phase from pin 1 (Σ), and in opposite phase from pin 4 (Δ)."),
         .scattering = scattering});
}

} // namespace scatterflow
