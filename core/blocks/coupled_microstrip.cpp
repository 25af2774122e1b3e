// The names p and q, with their numbers, are those of the papers.
#include "core/blocks/coupled_microstrip.h"

#include "core/blocks/printed_part.h"
#include "core/blocks/uniform_line.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// ln(g¹⁰/(1 + (g/knee)¹⁰))
Term logOfTenth(Term g, double knee)
{
    return 10.0 * ln(g / raised(1.0 + raised(g / knee, 10), 0.1));
}

Term couplingQ2(Term g)
{
    return 1.0 + 0.7519 * g + 0.189 * raised(g, 2.31);
}

Term couplingQ4(Term u, Term g)
{
    const Term q3 = 0.1975 + raised(16.6 + raised(8.4 / g, 6), -0.387) + logOfTenth(g, 3.4) / 241.0;
    return 2 * 0.8695 * raised(u, 0.194) / couplingQ2(g) / (exp(-g) * pow(u, q3) + (2.0 - exp(-g)) * pow(u, -q3));
}

/// `coupling` is the share of a single strip's capacitance that its partner takes away.
StripWave coupledWave(Term u, Term permittivity, Term coupling)
{
    const Term inAir = stripInAir(u);
    return {inAir / sqrt(permittivity) / (1.0 - inAir / 377.0 * coupling), permittivity};
}

StripWave evenAtRest(Term u, Term g, Term er)
{
    const Term v = u * (20.0 + g * g) / (10.0 + g * g) + g * exp(-g);
    return coupledWave(u, permittivityOfThinStrip(v, er), couplingQ4(u, g));
}

StripWave oddAtRest(Term u, Term g, Term er)
{
    const Term single = permittivityOfThinStrip(u, er);
    const Term mean = (er + 1.0) / 2.0;
    const Term a = 0.7287 * (single - mean) * rising(0.179 * u);
    const Term b = 0.747 * saturating(er, 0.15);
    const Term c = b - (b - 0.207) * exp(-0.414 * u);
    const Term d = 0.593 + 0.694 * exp(-0.562 * u);
    const Term q5 = 1.794 + 1.14 * ln(1.0 + 0.638 / (g + 0.517 * raised(g, 2.43)));
    const Term q6 = 0.2305 + logOfTenth(g, 5.8) / 281.3 + ln(1.0 + 0.598 * raised(g, 1.154)) / 5.1;
    const Term q7 = (10.0 + 190.0 * g * g) / (1.0 + 82.3 * raised(g, 3));
    const Term q8 = exp(-6.5 - raised(g / 0.15, 5)) * raised(g, -0.95);
    const Term q9 = ln(q7) * (q8 + 1 / 16.5);
    const Term q10 = couplingQ4(u, g) - q5 / couplingQ2(g) * pow(u, q6 * pow(u, -q9));
    return coupledWave(u, (mean + a - single) * exp(-c * pow(g, d)) + single, q10);
}

StripWave dispersedEven(const StripDispersion& dispersion, const StripWave& atRest, const StripWave& singleAtRest,
                        Term u, Term g, Term er)
{
    const Term fn = dispersion.frequency();
    const Term one = u.constant(1);
    const Term p5 = 0.334 * exp(-3.3 * raised(er / 15.0, 3)) + 0.746;
    const Term p7 = 1.0 + 4.069 * p5 * raised(g, 0.479) * exp(-1.347 * raised(g, 0.595) - 0.17 * raised(g, 2.5)) *
                              exp(-raised(fn / 18.0, 0.368));

    const Term q11 = 0.893 * (1.0 - 0.3 / (1.0 + 0.7 * (er - 1.0)));
    const Term steep = raised(fn / 20.0, 4.91);
    const Term q12 = 2.121 * exp(-2.87 * g) * raised(g, 0.902) * (steep / (1.0 + q11 * steep));
    const Term q13 = 1.0 + 0.038 * raised(er / 8.0, 5.1);
    const Term q14 = 1.0 + 1.203 * saturating(raised(er / 15.0, 4), 1);
    const Term q15 = 1.887 * exp(-1.5 * raised(g, 0.84)) * pow(g, q14) /
                     (1.0 + 0.41 * pow(u, 2.0 / q13) / (0.125 + pow(u, 1.626 / q13)) * raised(fn / 15.0, 3));
    const Term q16 = q15 * (1.0 + 9.0 / (1.0 + 0.403 * (er - 1.0) * (er - 1.0)));
    const Term q17 = 0.394 * rising(1.47 * raised(u / 7.0, 0.672)) * rising(4.25 * raised(fn / 20.0, 1.87));
    const Term q18 = 0.61 * rising(2.13 * raised(u / 8.0, 1.593)) / (1.0 + 6.544 * raised(g, 4.17));
    const Term q19 =
        0.21 * raised(g, 4) / ((1.0 + 0.18 * raised(g, 4.9)) * (1.0 + 0.1 * u * u)) / (1.0 + raised(fn / 24.0, 3));
    const Term q20 = q19 * (0.09 + 1.0 / (1.0 + 0.1 * raised(er - 1.0, 2.7)));
    const Term q21 =
        abs(1.0 - 42.54 / 0.033 * raised(g, 0.133) * exp(-0.812 * g) * saturating(raised(u, 2.5), 1 / 0.033));
    const Term single = dispersion.permittivity(singleAtRest.permittivity, one, one);
    return {atRest.impedance *
                dispersion.impedanceFactor(singleAtRest.permittivity, single, q16 - q12 - q17 + q18 + q20, q21),
            dispersion.permittivity(atRest.permittivity, p7, one)};
}

StripWave dispersedOdd(const StripDispersion& dispersion, const StripWave& atRest, const StripWave& singleAtRest,
                       Term u, Term g, Term er)
{
    const Term fn = dispersion.frequency();
    const Term excess = er - 1.0;
    const Term p8 = 0.7168 * (1.0 + 1.076 / (1.0 + 0.0576 * excess));
    const Term p9 =
        p8 - 0.7913 * call(Function::Atan, 2.481 * raised(er / 8.0, 0.946)) * rising(raised(fn / 20.0, 1.424));
    const Term p10 = 0.242 * raised(excess, 0.55);
    const Term p11 = -0.6366 * call(Function::Atan, 1.263 * raised(u / 3.0, 1.629)) * rising(0.3401 * fn);
    const Term p12 = p9 + (1.0 - p9) / (1.0 + 1.183 * raised(u, 1.376));
    const Term p13 = 1.695 * p10 / (0.414 + 1.605 * p10);
    const Term p14 = 0.8928 + 0.1072 * rising(0.42 * raised(fn / 20.0, 3.215));
    const Term p15 = abs(1.0 - 0.8928 * exp(-p13 * raised(g, 1.092)) * (1.0 + p11) * p12 / p14);
    const Term permittivity = dispersion.permittivity(atRest.permittivity, u.constant(1), p15);

    const Term q29 = 15.16 / (1.0 + 0.196 * excess * excess);
    const Term q28 = 0.149 / 0.038 * saturating(raised(excess, 3), 94.5 / 0.038);
    const Term q27 = 0.4 * raised(g, 0.84) * (1.0 + 2.5 * saturating(raised(excess, 1.5), 5));
    const Term q26 = 30.0 - 22.2 / 3 * saturating(raised(excess / 13.0, 12), 1.0 / 3) - q29;
    const Term q25 = 0.3 * (1.0 + 2.333 * saturating(excess * excess, 5)) * saturating(fn * fn, 10);
    const Term q24 =
        2.506 * q28 * saturating(raised(u, 0.894), 3.575) * raised(1.0 + 1.3 * u, 4.29) * raised(fn / 99.25, 4.29);
    const Term q23 = 1.0 + 0.005 * q27 / (1.0 + 0.025 * u * u) * (fn / (1.0 + 0.812 * raised(fn / 15.0, 1.9)));
    const Term q22 = 0.925 * raised(30.0 / q26, 1.536) / 0.3 * saturating(raised(fn / 30.0, 1.536), 1 / 0.3);
    const Term single = dispersion.of(singleAtRest).impedance;
    const Term own = atRest.impedance * pow(permittivity / atRest.permittivity, q22);
    return {single + (own - single * q23) / (1.0 + q24 + raised(0.46 * g, 2.2) * q25), permittivity};
}

Copper coupledCopper(double width, double gap, double length)
{
    Copper copper = straightCopper(width, length);
    const Complex left(0, 1);
    const Complex across = left * (width + gap);
    for (std::size_t pin = 0; pin < 2; ++pin) {
        copper.ends[pin].partner = left;
        copper.ends.push_back({copper.ends[pin].at + across, copper.ends[pin].outward, width, -left});
    }
    copper.addRectangle(across - left * width / 2.0, copper.ends[3].at + left * width / 2.0, {2, 3});
    return copper;
}

Scattering coupledMicrostripScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const SubstrateModel& substrate = part.substrate();
    const PrintedPart::Size width = part.width("width");
    const PrintedPart::Size gap = part.gap();
    part.warnOutside("width", "w/h", width.u, 0.1, 10);
    part.warnOutside("gap", "s/h", gap.u, 0.1, 10);
    part.warnOutside(substrateKey, "εr", substrate.permittivity, 1, 18);
    part.warnAboveScaled(20);
    const bool onlyWidens = arguments.chose(u"thick_metal", u"widens");

    const Term length = part.length([&](Term omega) {
        const CoupledWaves waves = coupledStripsAt(substrate, width.u, gap.u, omega, onlyWidens);
        const double even = fixedValue(waves.even.impedance);
        const double odd = fixedValue(waves.odd.impedance);
        if (!(odd > 0 && even > 0 && std::isfinite(even + odd)))
            throw Misfit({}, Tr::tr("these measures are far outside the model's range"));
        part.findings.push_back({Tr::tr("Even mode"), even, Quantity::Impedance});
        part.findings.push_back({Tr::tr("Odd mode"), odd, Quantity::Impedance});
        return (sqrt(waves.even.permittivity) + sqrt(waves.odd.permittivity)) / 2.0L;
    });
    part.copper = coupledCopper(width.drawn, gap.drawn, fixedValue(length));

    const Term omega = arguments.angularFrequency();
    const CoupledWaves waves = coupledStripsAt(substrate, width.u, gap.u, omega, onlyWidens);
    const Term halfSkin =
        halfSkinResistance(substrate, width.u, (waves.even.impedance + waves.odd.impedance) / 2.0L, omega);
    const auto lineFor = [&](const StripWave& wave) {
        const Term gamma = propagationIn(substrate, wave.permittivity, omega) + halfSkin / wave.impedance;
        return mismatchedLine(gamma * length, wave.impedance, arguments.diagramReference()).s;
    };
    return part.withEntries(fromEvenAndOdd(lineFor(waves.even), lineFor(waves.odd)));
}

} // namespace

CoupledWaves coupledStripsAt(const SubstrateModel& substrate, Term u, Term g, Term angularFrequency, bool onlyWidens)
{
    // After Jansen (1978): thick strips are wider, and the odd mode also has the field between their flanks.
    const Term er = substrate.permittivity;
    const Thickening thick = thickeningOf(substrate, u);
    const Term flanks = 2.0 * substrate.thickness / (substrate.height * g * er);
    const Term evenWidth = u + thick.widening * (1.0 - 0.5 * exp(-0.69 * thick.widening / (flanks + 1e-30)));
    StripWave even = evenAtRest(evenWidth, g, er);
    StripWave odd = oddAtRest(evenWidth + flanks, g, er);
    if (!onlyWidens) {
        even.permittivity = even.permittivity * thick.onPermittivity;
        odd.permittivity = odd.permittivity * thick.onPermittivity;
    }

    const StripDispersion dispersion(substrate, u, angularFrequency);
    const StripWave single = stripAtRest(substrate, u);
    return {dispersedEven(dispersion, even, single, u, g, er), dispersedOdd(dispersion, odd, single, u, g, er)};
}

BlockType coupledMicrostripType()
{
    Parameter width = widthParameter(0, {0, 1, 2, 3});
    width.initial = Value("2.5 mm");
    return onSubstrate(
        withPrintedLength({.name = "coupled_microstrip",
                           .title = Tr::tr("Coupled microstrip"),
                           .idPrefix = "CL",
                           .help = Tr::tr("Two strips side by side, from pin 1 to 2 and from pin 3 to 4."),
                           .pins = 4,
                           .pinPlaces = {0, 2, 1, 3},
                           .parameters = {width,
                                          gapParameter(Tr::tr("The gap between the strips.")),
                                          sideParameter(Tr::tr("Where the second strip lies, as seen from pin 1.")),
                                          {.key = "thick_metal",
                                           .label = Tr::tr("Thickness only widens"),
                                           .kind = Parameter::Kind::Choice,
                                           .absent = Parameter::Absent::Initial,
                                           .initial = Value("full"),
                                           .choices = {{"full", {}}, {"widens", {}}},
                                           .help = Tr::tr("As in Qucs, thick metal then makes the strips wider, but "
                                                          "does not lower their effective permittivity."),
                                           .isSwitch = true}},
                           .scattering = coupledMicrostripScattering}));
}

} // namespace scatterflow
