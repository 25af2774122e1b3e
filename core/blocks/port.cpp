// A port: where waves enter and leave the network.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

Scattering portScattering(const Arguments& arguments)
{
    const Term impedance = arguments[u"z0"];
    Scattering result{impedance, {arguments.constant(0)}};
    const Precise value = impedance.tape().valueIfFixed(impedance.id()).value_or(undefined);
    if (!impedance.isConstant() && !arguments.isSymbolic()) {
        // It is tuned, so it may turn complex.
        result.referenceImpedance = call(Function::RequirePositive, real(impedance));
        result.reactance = call(Function::Imag, impedance);
    } else if (value.imag() != 0) {
        result.referenceImpedance = arguments.reference("R", arguments.constant(value.real()));
        result.reactance = arguments.named("X", arguments.constant(value.imag()), {"Ω", true});
    }
    return result;
}

} // namespace

BlockType portType()
{
    Parameter impedance = referenceParameter(
        Tr::tr("Reference"),
        Tr::tr("The impedance that this port's waves refer to. If it is complex, they are power waves."));
    impedance.range = Range::FixedLossy;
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
                       impedance},
        .scattering = portScattering,
    };
}

} // namespace scatterflow
