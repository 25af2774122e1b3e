#include "core/blocks/propagation.h"

#include "core/tr.h"

namespace scatterflow {

BlockType withLineParameters(BlockType type, const QString& initialLength)
{
    type.forms = {Tr::tr("Length"), Tr::tr("Angle")};
    type.parameters.insert(
        type.parameters.begin(),
        {
            referenceParameter(Tr::tr("Impedance"), Tr::tr("The characteristic impedance of the line.")),
            {.key = "length",
             .label = Tr::tr("Length"),
             .quantity = Quantity::Length,
             .range = Range::UsuallyPositive,
             .initial = Value(initialLength),
             .form = 0,
             .help = Tr::tr("The physical length.")},
            {.key = "angle",
             .label = Tr::tr("Angle"),
             .quantity = Quantity::Angle,
             .range = Range::UsuallyPositive,
             .initial = Value("90°"),
             .form = 1,
             .help = Tr::tr("The electrical length, such as 90° or 0.25 λ.")},
            {.key = "f0",
             .label = Tr::tr("At frequency"),
             .quantity = Quantity::Frequency,
             .range = Range::FixedPositive,
             .initial = Value("1 GHz"),
             .form = 1,
             .help = Tr::tr("The frequency at which the line has this angle.")},
            {.key = "eps_eff",
             .label = Tr::tr("Permittivity"),
             .range = Range::Positive,
             .absent = Parameter::Absent::Initial,
             .initial = Value(1.0),
             .help = Tr::tr("The effective relative permittivity. Waves travel at c/√ε.")},
            {.key = "loss",
             .label = Tr::tr("Loss"),
             .quantity = Quantity::Attenuation,
             .range = Range::UsuallyPositive,
             .absent = Parameter::Absent::Initial,
             .initial = Value(0.0),
             .help = Tr::tr("The attenuation in dB per metre.")},
        });
    return type;
}

Term propagationOf(const Arguments& arguments)
{
    const Term velocity = speedOfLight / sqrt(arguments[u"eps_eff"]);
    const Term length =
        arguments.has(u"length") ? arguments[u"length"] : arguments[u"angle"] / 360.0L * velocity / arguments[u"f0"];
    const Term gamma = arguments[u"loss"] * nepersPerDecibel + imaginaryUnit * arguments.angularFrequency() / velocity;
    return arguments.named("gamma", gamma) * arguments.named("L", length);
}

} // namespace scatterflow
