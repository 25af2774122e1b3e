// A matched attenuator.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {

BlockType attenuatorType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term through = arguments.named("k", exp(-arguments[u"loss"] * nepersPerDecibel));
        const Term none = arguments.constant(0);
        return Scattering{arguments[u"z0"], {none, through, through, none}};
    };
    return {
        .name = "attenuator",
        .title = Tr::tr("Attenuator"),
        .idPrefix = "ATT",
        .help = Tr::tr("A matched attenuator, the same in both directions."),
        .parameters = {{.key = "loss",
                        .label = Tr::tr("Loss"),
                        .quantity = Quantity::Level,
                        .range = Range::UsuallyPositive,
                        .initial = Value("3 dB"),
                        .help = Tr::tr("The attenuation in dB.")},
                       referenceParameter(Tr::tr("Reference"), Tr::tr("The impedance that it is matched to."))},
        .scattering = scattering,
    };
}

} // namespace scatterflow
