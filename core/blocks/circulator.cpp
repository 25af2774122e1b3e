// A matched three-port circulator.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {

BlockType circulatorType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term damping = arguments.damping(u"loss");
        const Term k = damping.id() == Tape::one ? damping : arguments.named("k", damping, {.real = true});
        const Term o = arguments.constant(0);
        return Scattering{arguments[u"z0"], {o, o, k, k, o, o, o, k, o}};
    };
    return {
        .name = "circulator",
        .title = Tr::tr("Circulator"),
        .idPrefix = "CIR",
        .help = Tr::tr("Passes waves from pin 1 to 2, from 2 to 3, and from 3 to 1."),
        .pins = 3,
        .parameters = {lossParameter("0 dB", Parameter::Absent::Initial, Tr::tr("The loss from one pin to the next.")),
                       matchedParameter()},
        .scattering = scattering,
    };
}

} // namespace scatterflow
