// A coaxial line, from its diameters and materials.
#include "core/blocks/uniform_line.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// Z′ of both conductors. The outer one is thick, and the inner one ends in its resistance at 0 Hz.
Term metalImpedance(const Arguments& arguments, Term inner, Term outer)
{
    if (!arguments.has(u"conductivity"))
        return arguments.constant(0);
    const Term conductivity = arguments[u"conductivity"];
    const Term surfaceSquared = arguments.angularFrequency() * (imaginaryUnit * vacuumPermeability / conductivity);
    const Term direct = 4.0L / (conductivity * pi * inner * inner);
    // At high frequencies a wire has a quarter of its direct resistance on top of the skin effect.
    const Term rest = 0.75L * direct;
    return direct / 4.0L + sqrt(rest * rest + surfaceSquared / (pi * pi * inner * inner)) +
           sqrt(surfaceSquared) / (pi * outer);
}

Scattering coaxScattering(const Arguments& arguments)
{
    const Term inner = arguments[u"inner"];
    const Term outer = arguments[u"outer"];
    if (fixedValue(outer) <= fixedValue(inner))
        throw Misfit(
            "outer",
            Tr::tr("this must be larger than the inner diameter, %1").arg(formatEngineering(fixedValue(inner), "m")));
    const Term velocity = speedOfLight / sqrt(permittivityOf(arguments));
    const Term impedance = call(Function::RequirePositive,
                                velocity * call(Function::Log, outer / inner) * (vacuumPermeability / (2 * pi)));
    const double cutoff = fixedValue(2.0L * velocity / (pi * (inner + outer)));
    warnOfSecondMode(arguments, cutoff);

    const Term jBeta = imaginaryUnit * arguments.angularFrequency() / velocity;
    const bool lossless = !arguments.has(u"conductivity") && arguments[u"tan_delta"].id() == Tape::zero;
    const Term metal = metalImpedance(arguments, inner, outer);
    const Term lag = imaginaryUnit * arguments[u"tan_delta"];
    Scattering scattering =
        lossless || arguments.chose(u"losses", u"attenuation")
            ? lineOf(arguments, jBeta * (1.0L - lag / 2.0L) + real(metal) / (2.0L * impedance), impedance)
            : distributedLine(arguments, jBeta * impedance + metal, jBeta / impedance * (1.0L - lag));
    scattering.findings = {{Tr::tr("Impedance", "of a line"), fixedValue(impedance), Quantity::Impedance},
                           {Tr::tr("Second mode"), cutoff, Quantity::Frequency}};
    return scattering;
}

} // namespace

BlockType coaxType()
{
    BlockType type = withMaterials(
        {.name = "coax",
         .title = Tr::tr("Coaxial line"),
         .idPrefix = "CX",
         .help = Tr::tr("A coaxial line, with skin effect and dielectric loss."),
         .parameters = {lengthParameter("10 cm"),
                        sizeParameter("inner", Tr::tr("Inner Ø"), "d", "0.9 mm",
                                      Tr::tr("The diameter of the inner conductor.")),
                        sizeParameter("outer", Tr::tr("Outer Ø"), "D", "3 mm",
                                      Tr::tr("The diameter of the dielectric, inside the outer conductor."))},
         .scattering = coaxScattering},
        2.1);
    type.parameters.push_back(
        {.key = "losses",
         .label = Tr::tr("Losses only damp"),
         .kind = Parameter::Kind::Choice,
         .absent = Parameter::Absent::Initial,
         .initial = Value("full"),
         .choices = {{"full", {}}, {"attenuation", {}}},
         .help = Tr::tr("As in Qucs and in many books, the losses then change neither the impedance nor the speed."),
         .formatVersion = 3,
         .isSwitch = true});
    return type;
}

} // namespace scatterflow
