// A coaxial line, from its diameters and materials.
#include "core/blocks/uniform_line.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// Z′ of both conductors. The outer one is thick, and the inner one ends in its resistance at 0 Hz.
Term metalImpedance(const Arguments& arguments, long double inner, long double outer)
{
    if (!arguments.has(u"conductivity"))
        return arguments.constant(0);
    const long double conductivity = arguments.number(u"conductivity");
    const Term surfaceSquared = arguments.angularFrequency() * (imaginaryUnit * (vacuumPermeability / conductivity));
    const long double direct = 4 / (conductivity * pi * inner * inner);
    // At high frequencies a wire has a quarter of its direct resistance on top of the skin effect.
    return direct / 4 + sqrt(std::pow(0.75L * direct, 2) + surfaceSquared / std::pow(pi * inner, 2)) +
           sqrt(surfaceSquared) / (pi * outer);
}

Scattering coaxScattering(const Arguments& arguments)
{
    const double inner = arguments.number(u"inner");
    const double outer = arguments.number(u"outer");
    if (outer <= inner)
        throw Misfit("outer",
                     Tr::tr("this must be larger than the inner diameter, %1").arg(formatEngineering(inner, "m")));
    const long double velocity = speedOfLight / std::sqrt(static_cast<long double>(permittivityOf(arguments)));
    const long double impedance =
        vacuumPermeability * velocity * std::log(static_cast<long double>(outer) / inner) / (2 * pi);
    const auto cutoff = static_cast<double>(2 * velocity / (pi * (inner + outer)));
    warnOfSecondMode(arguments, cutoff);

    const Term jBeta = imaginaryUnit * arguments.angularFrequency() / velocity;
    const bool lossless = !arguments.has(u"conductivity") && arguments[u"tan_delta"].id() == Tape::zero;
    Scattering scattering =
        lossless ? lineOf(arguments, jBeta, arguments.constant(impedance))
                 : distributedLine(arguments, jBeta * impedance + metalImpedance(arguments, inner, outer),
                                   jBeta / impedance * (1.0L - imaginaryUnit * arguments[u"tan_delta"]));
    scattering.findings = {{Tr::tr("Impedance", "of a line"), static_cast<double>(impedance), Quantity::Impedance},
                           {Tr::tr("Second mode"), cutoff, Quantity::Frequency}};
    return scattering;
}

} // namespace

BlockType coaxType()
{
    return withMaterials(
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
}

} // namespace scatterflow
