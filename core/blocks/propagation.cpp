#include "core/blocks/propagation.h"

#include "core/tr.h"

namespace scatterflow {

namespace {

Constants translateLine(const Block& /*block*/, const Constants& present, std::size_t form, double frequency)
{
    if (!present.contains("eps_eff"))
        return {};
    const Complex velocity = static_cast<double>(speedOfLight) / std::sqrt(present.at("eps_eff"));
    if (form == 1 && present.contains("length"))
        return {{"angle", 360.0 * present.at("length") * frequency / velocity}, {"f0", frequency}};
    if (form == 1)
        return {{"f0", frequency}};
    if (present.contains("angle") && present.contains("f0"))
        return {{"length", present.at("angle") / 360.0 * velocity / present.at("f0")}};
    return {};
}

Parameter inForm(std::size_t form, Parameter parameter)
{
    parameter.form = form;
    return parameter;
}

} // namespace

Parameter lengthParameter(const QString& initial)
{
    return {.key = "length",
            .label = Tr::tr("Length"),
            .quantity = Quantity::Length,
            .range = Range::UsuallyPositive,
            .initial = Value(initial),
            .help = Tr::tr("The physical length.")};
}

Parameter angleParameter()
{
    return {.key = "angle",
            .label = Tr::tr("Angle"),
            .quantity = Quantity::Angle,
            .range = Range::UsuallyPositive,
            .initial = Value("90°"),
            .help = Tr::tr("The electrical length, such as 90° or 0.25 λ.")};
}

Parameter angleFrequencyParameter()
{
    return {.key = "f0",
            .label = Tr::tr("At frequency"),
            .quantity = Quantity::Frequency,
            .range = Range::FixedPositive,
            .initial = Value("1 GHz"),
            .help = Tr::tr("The frequency at which the line has this angle.")};
}

BlockType withLineParameters(BlockType type, const QString& initialLength)
{
    type.translate = translateLine;
    type.forms = {Tr::tr("Length"), Tr::tr("Angle")};
    type.parameters.insert(
        type.parameters.begin(),
        {
            referenceParameter(Tr::tr("Impedance", "of a line"), Tr::tr("The characteristic impedance of the line.")),
            inForm(0, lengthParameter(initialLength)),
            inForm(1, angleParameter()),
            inForm(1, angleFrequencyParameter()),
            {.key = "eps_eff",
             .label = Tr::tr("Permittivity"),
             .range = Range::Positive,
             .absent = Parameter::Absent::Initial,
             .initial = Value(1.0),
             .help = Tr::tr("The effective relative permittivity. Waves travel at c/√ε."),
             .caption = "ε"},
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

Term namedPropagation(const Arguments& arguments, Term gamma, Term length)
{
    if (!arguments.isSymbolic())
        return gamma * length;
    const Term namedGamma = arguments.named("gamma", gamma, {"1/m", false, true, SymbolRole::Propagation});
    return namedGamma * arguments.named(arguments.isTextbook() ? "l" : "L", length, {"m", true, true});
}

Term propagationOf(const Arguments& arguments)
{
    const Term velocity = speedOfLight / sqrt(arguments[u"eps_eff"]);
    const Term length =
        arguments.has(u"length") ? arguments[u"length"] : arguments[u"angle"] / 360.0L * velocity / arguments[u"f0"];
    const Term gamma = arguments[u"loss"] * nepersPerDecibel + imaginaryUnit * arguments.angularFrequency() / velocity;
    if (arguments.isTextbook() && arguments[u"loss"].id() == Tape::zero)
        return imaginaryUnit *
               arguments.named("theta", arguments.angularFrequency() * (length / velocity), {"rad", true, true});
    return namedPropagation(arguments, gamma, length);
}

} // namespace scatterflow
