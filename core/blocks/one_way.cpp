// The matched two-ports that pass waves in one direction: the isolator and the amplifier.
#include "core/blocks/block_noise.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

Parameter isolationParameter()
{
    return {.key = "isolation",
            .label = Tr::tr("Isolation"),
            .quantity = Quantity::Level,
            .range = Range::UsuallyPositive,
            .absent = Parameter::Absent::Unused,
            .help = Tr::tr("The loss from pin 2 back to pin 1. Leave it empty if nothing comes back."),
            .caption = "iso"};
}

Scattering oneWay(const Arguments& arguments, Term through)
{
    const Term none = arguments.constant(0);
    const Term back = arguments.has(u"isolation") ? arguments.named("h", arguments.damping(u"isolation")) : none;
    return {arguments[u"z0"], {none, back, through, none}};
}

} // namespace

BlockType isolatorType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term through = arguments.damping(u"loss");
        return oneWay(arguments, through.id() == Tape::one ? through : arguments.named("k", through, {.real = true}));
    };
    return {
        .name = "isolator",
        .title = Tr::tr("Isolator"),
        .idPrefix = "ISO",
        .help = Tr::tr("Passes waves from pin 1 to pin 2, and absorbs those that come back."),
        .parameters = {lossParameter("0 dB", Parameter::Absent::Initial, Tr::tr("The loss from pin 1 to pin 2.")),
                       isolationParameter(), matchedParameter()},
        .scattering = scattering,
        .cardSymbols = {{"k", 1, 0}, {"h", 0, 1}},
    };
}

BlockType amplifierType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term turn = exp(arguments[u"phase"] * (imaginaryUnit * (pi / 180)));
        Scattering result = oneWay(arguments, arguments.named("g", turn / arguments.damping(u"gain")));
        result.noise = amplifierNoise(arguments, result.s[2]);
        return result;
    };
    return {
        .name = "amplifier",
        .title = Tr::tr("Amplifier"),
        .idPrefix = "AMP",
        .help = Tr::tr("A matched, linear amplifier from pin 1 to pin 2."),
        .parameters = {{.key = "gain",
                        .label = Tr::tr("Gain"),
                        .quantity = Quantity::Level,
                        .initial = Value("10 dB"),
                        .help = Tr::tr("The magnitude of S21 in dB. It may depend on the frequency f.")},
                       {.key = "phase",
                        .label = Tr::tr("Phase"),
                        .quantity = Quantity::Angle,
                        .absent = Parameter::Absent::Initial,
                        .initial = Value(0.0),
                        .help = Tr::tr("The angle of S21; 180° for an amplifier that inverts.")},
                       isolationParameter(),
                       matchedParameter(),
                       {.key = "nf",
                        .label = Tr::tr("Noise figure"),
                        .quantity = Quantity::Level,
                        .absent = Parameter::Absent::Unused,
                        .help = Tr::tr("The noise figure with a matched source. The noise leaves by pin 2."),
                        .caption = "NF",
                        .formatVersion = 2,
                        .ofNoise = true}},
        .scattering = scattering,
        .cardSymbols = {{"g", 1, 0}, {"h", 0, 1}},
    };
}

} // namespace scatterflow
