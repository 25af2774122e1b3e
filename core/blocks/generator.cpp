// A source of waves with a reflection of its own: b = b_s + r·a.
#include "core/blocks/immittance.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// A power gives a real open-circuit voltage, so that no phase depends on the reference.
Scattering generating(const Arguments& arguments)
{
    Scattering result = asEnd(arguments);
    if (arguments.has(u"voltage") && arguments.has(u"power"))
        throw Misfit("power", Tr::tr("give a voltage or a power, not both"));
    if (!arguments.has(u"voltage") && !arguments.has(u"power"))
        return result;
    const Term reference = result.referenceImpedance;
    const Term reflection = result.s.front();
    const Term resistance =
        result.impedance ? real(*result.impedance) : reference * (1.0L - norm(reflection)) / norm(1.0L - reflection);
    if (arguments.has(u"power") && (fixedValue(resistance) <= 0 || std::isinf(fixedValue(resistance))))
        throw Misfit("power", Tr::tr("only a source with a resistance above 0 has an available power"));
    const Term voltage = arguments.has(u"voltage")
                             ? arguments[u"voltage"]
                             : sqrt(8.0L * arguments[u"power"] * call(Function::RequirePositive, resistance));
    result.sourceWave = result.impedance ? voltage * sqrt(reference) / (*result.impedance + reference)
                                         : voltage * (1.0L - reflection) / (2.0L * sqrt(reference));
    result.available = arguments.has(u"power") ? arguments[u"power"] : norm(voltage) / (8.0L * resistance);
    return result;
}

} // namespace

BlockType generatorType()
{
    BlockType type = withEndParameters(
        {.name = "generator",
         .title = Tr::tr("Generator"),
         .idPrefix = "G",
         .help = Tr::tr("Sends out a wave of its own, bs, beside what it reflects. It is no port of the S-matrix."),
         .pins = 1,
         .generates = true,
         .formatVersion = 2},
        "25 Ω", "S");
    type.scattering = generating;
    type.parameters.push_back(
        {.key = "voltage",
         .label = Tr::tr("Voltage"),
         .symbol = "U_S",
         .quantity = Quantity::Voltage,
         .range = Range::Any,
         .absent = Parameter::Absent::Unused,
         .help = Tr::tr("The peak voltage with nothing connected. Without a voltage or a power, bs is 1 √W."),
         .formatVersion = 3});
    type.parameters.push_back({.key = "power",
                               .label = Tr::tr("Available power"),
                               .symbol = "P_av",
                               .quantity = Quantity::Power,
                               .range = Range::Positive,
                               .absent = Parameter::Absent::Unused,
                               .help = Tr::tr("What a conjugate match would take, in W or dBm. It replaces a voltage."),
                               .formatVersion = 3});
    return type;
}

} // namespace scatterflow
