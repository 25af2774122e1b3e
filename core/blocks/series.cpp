// An impedance in the signal path.
#include "core/blocks/immittance.h"
#include "core/tr.h"

namespace scatterflow {

BlockType seriesType()
{
    const auto scattering = [](const Arguments& arguments) {
        return inSeries(impedanceOf(arguments), arguments.localReference());
    };
    return withImpedanceParameters({.name = "series",
                                    .title = Tr::tr("Series Z"),
                                    .idPrefix = "Z",
                                    .help = Tr::tr("An impedance in the signal path."),
                                    .scattering = scattering},
                                   "50 Ω");
}

} // namespace scatterflow
