// A port: where waves enter and leave the network.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {

BlockType portType()
{
    return {
        .name = "port",
        .title = Tr::tr("Port"),
        .idPrefix = "P",
        .help = Tr::tr("Where waves enter and leave the network. Each port is a row and a column of the S-matrix."),
        .pins = 1,
        .isPort = true,
        .parameters = {{.key = "number",
                        .label = Tr::tr("Number"),
                        .range = Range::Count,
                        .initial = Value(1.0),
                        .help = Tr::tr("Ports are numbered 1, 2, 3 and so on, without gaps.")},
                       referenceParameter(Tr::tr("Reference"),
                                          Tr::tr("The impedance that this port's waves refer to."))},
        .scattering =
            [](const Arguments& arguments) {
                return Scattering{arguments[u"z0"], {arguments.constant(0)}};
            },
    };
}

} // namespace scatterflow
