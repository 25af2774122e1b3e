// The four ideal controlled sources. Side 1 senses, and side 2 drives.
#include "core/blocks/floating.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

enum class Carries { Voltage, Current };

template <Carries Sensed, Carries Driven>
Scattering sourceScattering(const Arguments& arguments)
{
    const auto resistance = [&](std::size_t side) {
        return arguments.diagramReference() * referenceFactorOf(arguments, side);
    };
    Term through = 2.0L * arguments[u"gain"];
    if (arguments.has(u"delay"))
        through = through * exp(-imaginaryUnit * arguments.angularFrequency() * arguments[u"delay"]);
    if (Sensed == Carries::Current && Driven == Carries::Current)
        through = through * (-referenceFactorOf(arguments, 1) / referenceFactorOf(arguments, 0));
    else if (Sensed == Carries::Current)
        through = through / resistance(0);
    else if (Driven == Carries::Current)
        through = -through * resistance(1);
    const Term none = arguments.constant(0);
    Scattering scattering = withReturnPins(arguments,
                                           {arguments.constant(Sensed == Carries::Voltage ? 1 : -1), none, through,
                                            arguments.constant(Driven == Carries::Current ? 1 : -1)},
                                           floatingSidesOf(arguments.block()));
    scattering.noise.assign(scattering.s.size(), none);
    return scattering;
}

BlockType asControlledSource(BlockType type, const QString& symbol, Quantity quantity, const Value& initial)
{
    type.formatVersion = 3;
    type.parameters = {
        {.key = "gain",
         .label = Tr::tr("Gain"),
         .symbol = symbol,
         .quantity = quantity,
         .range = Range::Any,
         .initial = initial,
         .help = Tr::tr("What side 2 drives, over what side 1 senses. It may depend on the frequency f.")},
        {.key = "delay",
         .label = Tr::tr("Delay"),
         .symbol = "tau",
         .quantity = Quantity::Time,
         .range = Range::UsuallyPositive,
         .absent = Parameter::Absent::Unused,
         .help = Tr::tr("The time by which side 2 follows side 1.")}};
    return withFloatingSides(std::move(type));
}

} // namespace

BlockType vccsType()
{
    return asControlledSource(
        {.name = "vccs",
         .title = Tr::tr("Current from voltage"),
         .idPrefix = "GM",
         .help = Tr::tr("A voltage-controlled current source, as in a transistor. The current into pin 2 is the gain "
                        "times the voltage at pin 1."),
         .scattering = sourceScattering<Carries::Voltage, Carries::Current>},
        "g_m", Quantity::Admittance, "40 mS");
}

BlockType vcvsType()
{
    return asControlledSource(
        {.name = "vcvs",
         .title = Tr::tr("Voltage from voltage"),
         .idPrefix = "E",
         .help = Tr::tr("A voltage-controlled voltage source, such as an operational amplifier. The voltage at pin 2 "
                        "is the gain times that at pin 1."),
         .scattering = sourceScattering<Carries::Voltage, Carries::Voltage>},
        "mu", Quantity::Number, 10.0);
}

BlockType cccsType()
{
    return asControlledSource(
        {.name = "cccs",
         .title = Tr::tr("Current from current"),
         .idPrefix = "F",
         .help = Tr::tr("A current-controlled current source. Side 1 is a short, and the current into pin 2 is the "
                        "gain times that into pin 1."),
         .scattering = sourceScattering<Carries::Current, Carries::Current>},
        "beta", Quantity::Number, 10.0);
}

BlockType ccvsType()
{
    return asControlledSource(
        {.name = "ccvs",
         .title = Tr::tr("Voltage from current"),
         .idPrefix = "H",
         .help = Tr::tr("A current-controlled voltage source. Side 1 is a short, and the voltage at pin 2 is the gain "
                        "times the current into pin 1."),
         .scattering = sourceScattering<Carries::Current, Carries::Voltage>},
        "r_m", Quantity::Impedance, "100 Ω");
}

} // namespace scatterflow
