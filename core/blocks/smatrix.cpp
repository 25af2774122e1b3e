// Any N-port, given by its S-matrix.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {

BlockType smatrixType()
{
    return {
        .name = "smatrix",
        .title = Tr::tr("S-matrix"),
        .idPrefix = "S",
        .help = Tr::tr("Any network, given by its S-matrix. It may be active or non-reciprocal."),
        .parameters = {{.key = "s",
                        .label = Tr::tr("S-matrix"),
                        .kind = Parameter::Kind::Matrix,
                        .quantity = Quantity::Ratio,
                        .range = Range::Any,
                        .initial = ValueGrid{{0.2, 0.8}, {0.8, -0.2}},
                        .help = Tr::tr(
                            "Entries such as 0.1+j0.2, 0.5∠30° or -3 dB∠90°. They may depend on the frequency f.")},
                       referenceParameter(Tr::tr("Reference"), Tr::tr("The impedance that the entries refer to."))},
        .scattering =
            [](const Arguments& arguments) {
                return Scattering{arguments[u"z0"], arguments.matrix()};
            },
    };
}

} // namespace scatterflow
