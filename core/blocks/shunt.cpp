// An impedance from the signal path to ground.
#include "core/blocks/immittance.h"
#include "core/tr.h"

namespace scatterflow {

BlockType shuntType()
{
    const auto scattering = [](const Arguments& arguments) {
        return inShunt(impedanceOf(arguments), arguments.localReference());
    };
    return withImpedanceParameters({.name = "shunt",
                                    .title = Tr::tr("Shunt Z"),
                                    .idPrefix = "Y",
                                    .help = Tr::tr("An impedance from the signal path to ground."),
                                    .scattering = scattering},
                                   "100 Ω");
}

} // namespace scatterflow
