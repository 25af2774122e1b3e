// A source of waves with a reflection of its own: b = b_s + r·a.
#include "core/blocks/immittance.h"
#include "core/tr.h"

namespace scatterflow {

BlockType generatorType()
{
    return withEndParameters(
        {.name = "generator",
         .title = Tr::tr("Generator"),
         .idPrefix = "G",
         .help = Tr::tr("Sends out a wave of its own, bs, beside what it reflects. It is no port of the S-matrix."),
         .pins = 1,
         .generates = true,
         .formatVersion = 2},
        "25 Ω", "S");
}

} // namespace scatterflow
