// A microstrip line, on one of the diagram's substrates or with measures of its own.
#include "core/blocks/printed_part.h"
#include "core/blocks/uniform_line.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// Hammerstad and Jensen's dispersion, which a strip with measures of its own has.
StripWave withSimpleDispersion(const SubstrateModel& substrate, const StripWave& atRest, Term omega)
{
    const Term relative = substrate.permittivity;
    // In air there is nothing for the field to draw into.
    if (fixedValue(relative) <= 1 + 1e-9 && relative.isConstant())
        return atRest;
    const Term g =
        pi * pi / 12 * (relative - 1.0L) / atRest.permittivity * sqrt(2 * pi / vacuumImpedance * atRest.impedance);
    const Term scaled = omega * (vacuumPermeability / pi * substrate.height / atRest.impedance);
    const Term now = relative - (relative - atRest.permittivity) / (1.0L + g * scaled * scaled);
    return {atRest.impedance * sqrt(atRest.permittivity / now) * (now - 1.0L) / (atRest.permittivity - 1.0L), now};
}

void warnOutsideRange(const Arguments& arguments, const PrintedPart& part, Term width)
{
    const double height = fixedValue(part.substrate().height);
    const double permittivity = fixedValue(part.substrate().permittivity);
    const double u = fixedValue(width);
    const QString field = arguments.has(u"z0") ? "z0" : "width";
    if (arguments.substrate()) {
        part.warnOutside(field, "w/h", width, 0.1, 100);
        part.warnOutside(substrateKey, "εr", part.substrate().permittivity, 1, 18);
    } else if (u < 0.01 || u > 100) {
        arguments.warn(field, Tr::tr("the model holds for widths from 0.01 to 100 heights, and this is %1")
                                  .arg(formatQuantity(u, Quantity::Number, 3)));
    }
    if (!arguments.substrate() && permittivity > 128)
        arguments.warn("eps_r", Tr::tr("the model holds for a permittivity up to 128"));
    // From there a wide strip resonates across its width, or a surface wave couples to it.
    const auto light = static_cast<double>(speedOfLight);
    const double limit = std::min(light / (std::sqrt(permittivity) * (2 * u + 0.8) * height),
                                  light / (4 * height * std::sqrt(std::max(permittivity - 1, 1.0))));
    if (arguments.substrate() && limit * height > 30e6)
        part.warnAboveScaled(30);
    else
        warnOfSecondMode(arguments, limit);
}

/// The model gives the loss of thick metal as an attenuation alone. Below three skin depths that turns into a series
/// resistance, which ends at the strip's own at 0 Hz. A strip without a thickness counts as thick.
Scattering withLosses(const Arguments& arguments, const SubstrateModel& substrate, const StripWave& wave, Term u,
                      Term length)
{
    const Term omega = arguments.angularFrequency();
    const Term impedance = wave.impedance;
    const Term thickness = substrate.thickness;
    const Term halfSkin = halfSkinResistance(substrate, u, impedance, omega);
    const Term thickGamma = propagationIn(substrate, wave.permittivity, omega) + halfSkin / impedance;
    if (!substrate.conductivity || fixedValue(thickness) == 0)
        return lineOf(arguments, thickGamma, impedance, length);

    // Both joins fade so fast that from three skin depths on they change less than one part in 10⁸.
    const Term conductivity = *substrate.conductivity;
    const Term direct = inverse(conductivity * u * substrate.height * thickness);
    const auto fading = [](Term x) { return exp(-64.0L * x / (x + 64.0L)); }; // e^(−x), but never 0 by underflow
    const Term depthsSquared = omega * (vacuumPermeability / 2 * conductivity * thickness * thickness);
    const Term inSeries = halfSkin * fading(depthsSquared * depthsSquared / 2.5L);
    const Term x = 2.0L * halfSkin / direct;
    const Term rest = direct * fading(x * (1.0L + x * (0.5L + x * (1.0L / 3 + x / 4.0L))));
    return distributedLine(arguments, thickGamma * impedance + inSeries + rest,
                           (thickGamma - inSeries / impedance) / impedance, length);
}

Scattering microstripScattering(const Arguments& arguments)
{
    if (!arguments.substrate() && !arguments.has(u"width") && !arguments.has(u"z0"))
        throw Misfit("width", Tr::tr("the value is missing; %1").arg(adviceFor(Quantity::Length)));
    PrintedPart part(arguments);
    const SubstrateModel& substrate = part.substrate();
    const PrintedPart::Size width = part.widthOfLine(microstripImpedance);
    warnOutsideRange(arguments, part, width.u);
    const StripWave atRest = stripAtRest(substrate, width.u);
    const auto waveAt = [&](Term omega) {
        return arguments.substrate() ? StripDispersion(substrate, width.u, omega).of(atRest)
                                     : withSimpleDispersion(substrate, atRest, omega);
    };
    part.findings.push_back({Tr::tr("Effective ε"), fixedValue(atRest.permittivity)});
    const Term length = part.length([&](Term omega) { return sqrt(waveAt(omega).permittivity); });
    part.copper = straightCopper(width.drawn, fixedValue(length));
    return part.finished(withLosses(arguments, substrate, waveAt(arguments.angularFrequency()), width.u, length));
}

} // namespace

BlockType microstripType()
{
    BlockType type =
        onSubstrate(withPrintedLine({.name = "microstrip",
                                     .title = Tr::tr("Microstrip"),
                                     .idPrefix = "MS",
                                     .help = Tr::tr("A strip on a grounded substrate, with dispersion and loss."),
                                     .scattering = microstripScattering}));
    type.formatVersion = 1;
    type.parameters.front().absent = Parameter::Absent::Unused;
    for (const char* key : {"height", "thickness", "eps_r", "tan_delta", "conductivity"})
        type.parameters.emplace_back(*substrateType().parameter(key)).replacedBy = substrateKey;
    return type;
}

} // namespace scatterflow
