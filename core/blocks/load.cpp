// An impedance that ends a line.
#include "core/blocks/immittance.h"
#include "core/tr.h"

namespace scatterflow {

BlockType loadType()
{
    return withEndParameters({.name = "load",
                              .title = Tr::tr("Load"),
                              .idPrefix = "ZL",
                              .help = Tr::tr("An impedance to ground that ends the signal path."),
                              .pins = 1},
                             "75 Ω", "L");
}

} // namespace scatterflow
