// A transmission line, matched to its own impedance.
#include "core/blocks/propagation.h"
#include "core/tr.h"

namespace scatterflow {

BlockType lineType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term propagation = propagationOf(arguments);
        const Term through = exp(-propagation);
        const Term none = arguments.constant(0);
        return Scattering{arguments[u"z0"], {none, through, through, none}, propagation};
    };
    return withLineParameters(
        {.name = "line",
         .title = Tr::tr("Line"),
         .idPrefix = "TL",
         .help = Tr::tr("A transmission line. It delays and damps a wave, and reflects nothing itself."),
         .scattering = scattering},
        "10 cm");
}

} // namespace scatterflow
