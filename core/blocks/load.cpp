// An impedance that ends a line.
#include "core/blocks/immittance.h"
#include "core/tr.h"

namespace scatterflow {

BlockType loadType()
{
    const auto scattering = [](const Arguments& arguments) {
        return asLoad(impedanceOf(arguments), arguments.diagramReference());
    };
    return withImpedanceParameters({.name = "load",
                                    .title = Tr::tr("Load"),
                                    .idPrefix = "ZL",
                                    .help = Tr::tr("An impedance to ground that ends the signal path."),
                                    .pins = 1,
                                    .scattering = scattering},
                                   "75 Ω");
}

} // namespace scatterflow
