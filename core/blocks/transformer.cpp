// An ideal transformer.
#include "core/blocks/floating.h"
#include "core/tr.h"

namespace scatterflow {

BlockType transformerType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term n = arguments[u"n"];
        const Extended ratio = referenceFactorOf(arguments, 0) / referenceFactorOf(arguments, 1);
        const Term back = (n * n - ratio) / (n * n + ratio);
        const Term through = 2.0L * n / (n * n + ratio);
        return withReturnPins(arguments, {back, ratio * through, through, -back}, floatingSidesOf(arguments.block()));
    };
    return withFloatingSides({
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
    });
}

} // namespace scatterflow
