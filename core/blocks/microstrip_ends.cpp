// Where a microstrip ends: the open end, the gap, the via and the radial stub.
#include "core/blocks/printed_part.h"
#include "core/blocks/uniform_line.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// That of the length which the field adds to the strip.
Term openEndCapacitance(const PrintedPart& part, const PrintedPart::Size& width)
{
    const StripWave wave = part.stripOf(width);
    return openEndExtension(part.substrate(), width.u, wave.permittivity) * sqrt(wave.permittivity) / wave.impedance *
           (part.substrate().height / speedOfLight);
}

Scattering openEndScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const SubstrateModel& substrate = part.substrate();
    const PrintedPart::Size width = part.width("width");
    part.warnOutside("width", "w/h", width.u, 0.01, 100);
    part.warnOutside(substrateKey, "εr", substrate.permittivity, 1, 50);
    part.copper.ends = {{0, -1, width.drawn}};
    const Term extension = openEndExtension(substrate, width.u, stripAtRest(substrate, width.u).permittivity);
    part.copper.ends.front().extension = fixedValue(extension * substrate.height);
    part.findings.push_back({Tr::tr("Longer by"), part.copper.ends.front().extension, Quantity::Length});
    const Term admittance = part.jOmega() * openEndCapacitance(part, width) * arguments.diagramReference();
    return part.withEntries({2.0L / (1.0L + admittance) - 1.0L});
}

/// Three capacitors, after Kirschning, Jansen and Koster (1983).
Scattering gapScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const Term er = part.substrate().permittivity;
    const PrintedPart::Size first = part.width("width1");
    const PrintedPart::Size second = part.width("width2");
    const auto [g, drawn] = part.gap();
    const Term narrow = first.u * second.u / larger(first.u, second.u);
    const Term ratio = first.u * second.u / (narrow * narrow);
    part.warnOutside("width1", "w/h", first.u, 0.1, 3);
    part.warnOutside("width2", "w/h", second.u, 0.1, 3);
    part.warnOutside({}, Tr::tr("a ratio of the widths"), ratio, 1, 3);
    part.warnOutside("gap", "s/h", g, 0.2, 1000);
    part.warnOutside(substrateKey, "εr", er, 6, 13);
    part.warnAbove(18e9);
    part.copper.ends = {{0, -1, first.drawn}, {drawn, 1, second.drawn}};

    const Term q5 = 1.23 / (1.0 + 0.12 * raised(ratio - 1.0, 0.9));
    const Term q1 = 0.04598 * (0.03 + pow(narrow, q5)) * (0.272 + 0.07 * er);
    const Term q2 =
        0.107 * (narrow + 9.0) * raised(g, 3.23) + 2.09 * raised(g, 1.05) * (1.5 + 0.3 * narrow) / (1.0 + 0.6 * narrow);
    const Term series =
        500e-12L * part.substrate().height * exp(-1.86 * g) * q1 * (1.0 + 4.19 * rising(0.785 * ratio / sqrt(narrow)));
    part.findings.push_back({Tr::tr("Capacitance"), fixedValue(series), Quantity::Capacitance});

    const Term perFarad = part.jOmega() * arguments.diagramReference();
    const auto withPort = [&](const PrintedPart::Size& own, const PrintedPart::Size& other) {
        const Term share = (q2 + exp(-0.5978 * raised(other.u / own.u, 1.35)) - 0.55) / (q2 + 1.0);
        return 1.0L + perFarad * openEndCapacitance(part, own) * share;
    };
    const Term y1 = withPort(first, second);
    const Term y2 = withPort(second, first);
    const Term across = perFarad * series;
    const Term scale = 2.0L / (y1 * y2 + across * (y1 + y2));
    return part.withEntries(
        {(y2 + across) * scale - 1.0L, across * scale, across * scale, (y1 + across) * scale - 1.0L});
}

/// After Goldfarb and Pucel (1991). Its wall is as thick as the substrate's metal.
Scattering viaScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const SubstrateModel& substrate = part.substrate();
    const Term h = substrate.height;
    const Term r = arguments[u"diameter"] / 2.0L;
    part.warnAboveScaled(9);
    part.copper.ends = {{0, -1, 2 * fixedValue(r)}};
    part.copper.addVia(0, 2 * fixedValue(r), {0});

    const Term slant = sqrt(r * r + h * h);
    const Term inductance = vacuumPermeability / (2 * pi) * (h * ln((h + slant) / r) + 1.5 * (r - slant));
    part.findings.push_back({Tr::tr("Inductance"), fixedValue(inductance), Quantity::Inductance});
    Term impedance = part.jOmega() * inductance;
    if (substrate.conductivity) {
        const Term wall = fixedValue(substrate.thickness) < fixedValue(r) ? substrate.thickness : r;
        const Term direct = fixedValue(wall) > 0 ? inverse(*substrate.conductivity * wall) : h.constant(0);
        const Term skin = surfaceResistance(substrate, arguments.angularFrequency());
        impedance = impedance + sqrt(direct * direct + skin * skin) * (h / (pi * (2.0L * r - wall)));
    }
    return part.withEntries({(impedance - arguments.diagramReference()) / (impedance + arguments.diagramReference())});
}

/// The pin lies on the chord at the inner radius.
Copper sectorCopper(double inner, double outer, double angle)
{
    constexpr int facets = 36;
    const Complex corner = std::polar(inner, angle / 2);
    Copper copper{{{0, -1, 2 * corner.imag()}}, {{{{0, corner.imag()}, {0, -corner.imag()}}, {0}}}};
    for (int facet = 0; facet <= facets; ++facet)
        copper.shapes.front().corners.push_back(std::polar(outer, angle * (1.0 * facet / facets - 0.5)) -
                                                corner.real());
    return copper;
}

/// A radial line with an open rim, and the effective permittivity of a strip of its mean width, after Atwater (1983).
Scattering radialStubScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const Term h = part.substrate().height;
    const Term er = part.substrate().permittivity;
    const Term inner = arguments[u"inner"];
    const Term outer = arguments[u"outer"];
    const Term angle = arguments[u"angle"] * (pi / 180);
    if (fixedValue(outer) <= fixedValue(inner))
        throw Misfit(
            "outer",
            Tr::tr("this must be larger than the inner radius, %1").arg(formatEngineering(fixedValue(inner), "m")));
    if (arguments.number(u"angle") > 180)
        throw Misfit("angle", Tr::tr("a radial stub opens by 180° at most"));
    const Term meanWidth = (inner + outer) / 2.0L * angle / h;
    part.warnOutside({}, Tr::tr("a mean width over the height"), meanWidth, 2, 100);
    part.copper = sectorCopper(fixedValue(inner), fixedValue(outer), fixedValue(angle));
    const Term index = sqrt((er + 1.0) / 2.0 + (er - 1.0) / (2.0 * sqrt(1.0 + 10.0 / meanWidth)));
    part.warnAbove(fixedValue(speedOfLight / (index * outer)));

    // The tape has no Bessel functions. So the sector is cut into rings, each a line with its own L and C, and the
    // voltage and the current are carried from the rim inwards.
    constexpr int rings = 32;
    Term voltage = h.constant(1);
    Term current = h.constant(0);
    Term from = outer;
    for (int ring = 1; ring <= rings; ++ring) {
        const Term root = sqrt(outer) + (sqrt(inner) - sqrt(outer)) * (1.0L * ring / rings);
        const Term to = root * root;
        const Term inductive = ln(from / to);
        const Term capacitive = (from * from - to * to) / 2.0L;
        const Term impedance = vacuumImpedance * h / (angle * index) * sqrt(inductive / capacitive);
        const Term turn = arguments.angularFrequency() * (index / speedOfLight * sqrt(inductive * capacitive));
        const Term cosine = call(Function::Cos, turn);
        const Term sine = imaginaryUnit * call(Function::Sin, turn);
        const Term before = std::exchange(voltage, cosine * voltage + sine * impedance * current);
        current = cosine * current + sine / impedance * before;
        from = to;
    }
    const Term drop = current * arguments.diagramReference();
    return part.withEntries({(voltage - drop) / (voltage + drop)});
}

} // namespace

BlockType microstripOpenType()
{
    return onSubstrate({.name = "microstrip_open",
                        .title = Tr::tr("Open strip end"),
                        .idPrefix = "OE",
                        .help = Tr::tr("The open end of a microstrip, whose field makes the strip a little longer."),
                        .pins = 1,
                        .parameters = {widthParameter(0, {0})},
                        .scattering = openEndScattering});
}

BlockType microstripGapType()
{
    return onSubstrate({.name = "microstrip_gap",
                        .title = Tr::tr("Gap in a strip"),
                        .idPrefix = "GP",
                        .help = Tr::tr("A gap across a microstrip, which couples its two ends weakly."),
                        .parameters = {widthParameter(1, {0}), widthParameter(2, {1}),
                                       gapParameter(Tr::tr("The gap between the strips."))},
                        .scattering = gapScattering});
}

BlockType viaType()
{
    return onSubstrate({.name = "via",
                        .title = Tr::tr("Via"),
                        .idPrefix = "V",
                        .help = Tr::tr("A plated hole to the ground plane, with its inductance and resistance."),
                        .pins = 1,
                        .parameters = {sizeParameter("diameter", Tr::tr("Diameter"), "d", "0.5 mm",
                                                     Tr::tr("The diameter of the hole."))},
                        .scattering = viaScattering});
}

BlockType radialStubType()
{
    return onSubstrate({.name = "radial_stub",
                        .title = Tr::tr("Radial stub"),
                        .idPrefix = "RS",
                        .help = Tr::tr("An open stub in the shape of a fan, which is a short over a wide band."),
                        .pins = 1,
                        .parameters = {sizeParameter("outer", Tr::tr("Outer radius"), "r", "12 mm",
                                                     Tr::tr("From the tip of the fan to its rim.")),
                                       sizeParameter("inner", Tr::tr("Inner radius"), "-", "1 mm",
                                                     Tr::tr("From the tip of the fan to where it is fed.")),
                                       {.key = "angle",
                                        .label = Tr::tr("Opening"),
                                        .quantity = Quantity::Angle,
                                        .range = Range::FixedPositive,
                                        .initial = Value("70°"),
                                        .help = Tr::tr("The angle between the sides of the fan.")}},
                        .scattering = radialStubScattering});
}

} // namespace scatterflow
