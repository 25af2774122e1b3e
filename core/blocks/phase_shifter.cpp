// A matched phase shifter.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {

BlockType phaseShifterType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term through =
            exp(-imaginaryUnit * arguments.named("phi", arguments[u"angle"] * (pi / 180), {"rad", true}));
        const Term none = arguments.constant(0);
        return Scattering{arguments[u"z0"], {none, through, through, none}};
    };
    return {
        .name = "phase_shifter",
        .title = Tr::tr("Phase shifter"),
        .idPrefix = "PS",
        .help = Tr::tr("Delays the phase by the same angle at every frequency, in both directions."),
        .parameters = {{.key = "angle",
                        .label = Tr::tr("Angle"),
                        .quantity = Quantity::Angle,
                        .initial = Value("45°"),
                        .help = Tr::tr("The lag of the outgoing wave. A negative angle leads.")},
                       matchedParameter()},
        .scattering = scattering,
    };
}

} // namespace scatterflow
