// A matched attenuator.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {

BlockType attenuatorType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term through = arguments.named("k", arguments.damping(u"loss"), {.real = true});
        const Term none = arguments.constant(0);
        return Scattering{arguments[u"z0"], {none, through, through, none}};
    };
    return {
        .name = "attenuator",
        .title = Tr::tr("Attenuator"),
        .idPrefix = "ATT",
        .help = Tr::tr("A matched attenuator, the same in both directions."),
        .parameters = {lossParameter("3 dB", Parameter::Absent::Error, Tr::tr("The attenuation in dB.")),
                       matchedParameter()},
        .scattering = scattering,
        .cardSymbols = {{"k", 1, 0}},
    };
}

} // namespace scatterflow
