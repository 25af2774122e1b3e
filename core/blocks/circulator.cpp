// A matched three-port circulator.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {

BlockType circulatorType()
{
    const auto scattering = [](const Arguments& arguments) {
        const Term damping = arguments.damping(u"loss");
        const Term k = damping.id() == Tape::one ? damping : arguments.named("k", damping, {.real = true});
        const Term o = arguments.constant(0);
        const Term h =
            arguments.has(u"isolation") ? arguments.named("h", arguments.damping(u"isolation"), {.real = true}) : o;
        return Scattering{arguments[u"z0"], {o, h, k, k, o, h, h, k, o}};
    };
    return {
        .name = "circulator",
        .title = Tr::tr("Circulator"),
        .idPrefix = "CIR",
        .help = Tr::tr("Passes waves from pin 1 to 2, from 2 to 3, and from 3 to 1."),
        .pins = 3,
        .parameters = {lossParameter("0 dB", Parameter::Absent::Initial, Tr::tr("The loss from one pin to the next.")),
                       matchedParameter(),
                       {.key = "isolation",
                        .label = Tr::tr("Isolation"),
                        .quantity = Quantity::Level,
                        .range = Range::UsuallyPositive,
                        .absent = Parameter::Absent::Unused,
                        .help = Tr::tr("The loss the other way round. Leave it empty for no wave that way. "
                                       "Give a loss too, or the circulator is not passive."),
                        .formatVersion = 3}},
        .scattering = scattering,
        .cardSymbols = {{"k", 1, 0}, {"h", 0, 1}},
    };
}

} // namespace scatterflow
