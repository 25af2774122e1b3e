// An ideal transformer.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {

BlockType transformerType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term n = arguments[u"n"];
        const Term back = (n * n - 1.0L) / (n * n + 1.0L);
        const Term through = 2.0L * n / (n * n + 1.0L);
        return Scattering{arguments.diagramReference(), {back, through, through, -back}};
    };
    return {
        .name = "transformer",
        .title = Tr::tr("Transformer"),
        .idPrefix = "TR",
        .help = Tr::tr("An ideal transformer n : 1. Pin 1 sees n² times the impedance at pin 2."),
        .parameters = {{.key = "n",
                        .label = Tr::tr("Turns ratio"),
                        .symbol = "n",
                        .initial = Value(2.0),
                        .help = Tr::tr("The voltage at pin 1 over that at pin 2. A negative ratio inverts."),
                        .caption = "n"}},
        .scattering = scattering,
    };
}

} // namespace scatterflow
