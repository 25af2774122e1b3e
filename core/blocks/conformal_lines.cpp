// The printed lines that a conformal mapping solves: the coplanar line and the stripline.
#include "core/blocks/printed_part.h"
#include "core/blocks/uniform_line.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// The arithmetic-geometric mean of 1 and k, which is π/(2·K′(k)). These steps reach every digit down to k = 10⁻¹⁰⁰.
Term meanWithOne(Term k)
{
    constexpr int steps = 12;
    Term arithmetic = k.constant(1);
    for (int step = 0; step < steps; ++step)
        k = sqrt(std::exchange(arithmetic, (arithmetic + k) / 2.0L) * k);
    return arithmetic;
}

/// K(k)/K′(k), from k and √(1 − k²).
Term ellipticRatio(Term k, Term complement)
{
    return meanWithOne(k) / meanWithOne(complement);
}

/// After Gupta, Garg and Bahl, with their correction for the thickness of the metal.
StripWave coplanarAtRest(const SubstrateModel& substrate, Term u, Term g, bool isBacked)
{
    const auto ratioOf = [](Term k) { return ellipticRatio(k, sqrt(1.0L - k * k)); };
    const Term t = substrate.thickness / substrate.height;
    const Term k = u / (u + 2.0L * g);
    const Term widening = t * (1.25 / pi) * (1.0 + ln(1.0 + 4 * pi * u / (t + 1e-30)));
    const Term above = ratioOf(k);
    const Term thick = ratioOf(k + (1.0L - k * k) * widening / (2.0L * g));

    // Through e^(−x), so that nothing overflows or cancels for a wide strip.
    const Term inner = exp(-pi / 2 * u);
    const Term slot = exp(-pi * g);
    const Term outer = inner * slot;
    const Term bySines = sqrt(slot) * (1.0L - inner) / (1.0L - outer);
    const Term complement = sqrt((1.0L - slot) * (1.0L - inner * outer)) / (1.0L - outer);
    const Term byCosines = (1.0L + outer) / (1.0L + inner);
    const Term below = isBacked ? ellipticRatio(byCosines * (1.0L - inner) / (1.0L - outer),
                                                complement * 2.0L * exp(-pi / 4 * u) / (1.0L + inner))
                                : ellipticRatio(bySines, complement);

    const Term excess = (substrate.permittivity - 1.0L) * below / (above + (isBacked ? below : above));
    const Term permittivity = 1.0L + excess * above / (above + 0.7 * t / g);
    return {vacuumImpedance / 2 / (sqrt(permittivity) * (thick + (isBacked ? below : thick))), permittivity};
}

template <bool IsBacked>
Term coplanarImpedance(const SubstrateModel& substrate, Term u, Term g)
{
    return coplanarAtRest(substrate, u, g, IsBacked).impedance;
}

/// The loss of metal without a thickness has no limit. Such metal counts as a hundredth of the strip's width.
Term thicknessForLoss(const SubstrateModel& substrate, Term u)
{
    return fixedValue(substrate.thickness) > 0 ? substrate.thickness / substrate.height : u / 100.0L;
}

/// α over R_s·√ε_eff, after Owyang and Wu.
Term coplanarLossFactor(const SubstrateModel& substrate, Term u, Term g)
{
    const Term k = u / (u + 2.0L * g);
    const auto edgeAt = [&](Term x) {
        return (pi + ln(1.0 + 8 * pi * x * (1.0 - k) / (thicknessForLoss(substrate, u) * (1.0 + k)))) / x;
    };
    const Term integrals = pi * pi / 4 / (meanWithOne(k) * meanWithOne(sqrt(1.0L - k * k)));
    return (edgeAt(u / 2.0L) + edgeAt(u / 2.0L + g)) /
           (4 * vacuumImpedance * integrals * (1.0L - k * k) * substrate.height);
}

Scattering coplanarScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const SubstrateModel& substrate = part.substrate();
    const Term er = substrate.permittivity;
    const bool isBacked = arguments.chose(u"backing", u"metal");
    const PrintedPart::Size gap = part.gap();
    if (fixedValue(substrate.thickness) > 0.5 * gap.drawn)
        throw Misfit("gap", Tr::tr("the model needs a gap of at least twice the thickness of the metal"));
    const PrintedPart::Size width =
        part.widthOfLine(isBacked ? coplanarImpedance<true> : coplanarImpedance<false>, gap);
    part.warnOutside({}, "w/h", width.u, 0.1, 5);
    part.warnOutside({}, "w/s", width.u / gap.u, 0.1, 5);
    part.warnOutside("gap", "t/s", substrate.thickness / (gap.u * substrate.height), 0, 0.2);
    part.warnOutside(substrateKey, "εr", er, 1.5, 50);

    // The dispersion is after Frankel and others (1991), and scales with the cut-off of the first surface wave.
    const StripWave atRest = coplanarAtRest(substrate, width.u, gap.u, isBacked);
    const Term perCutoff = 2.0L / (pi * speedOfLight) * substrate.height * sqrt(er - 1.0L);
    warnOfSecondMode(arguments, 1 / fixedValue(perCutoff * (2 * pi)));
    const Term p = ln(width.u);
    const Term knee = pow(width.u / gap.u, 0.54 - 0.64 * p + 0.015 * p * p) * exp(0.43 - 0.86 * p + 0.54 * p * p);
    const Term indexAtRest = sqrt(atRest.permittivity);
    const auto indexAt = [&](Term omega) {
        const Term drawnIn = raised(omega * perCutoff, 1.8);
        return indexAtRest + (sqrt(er) - indexAtRest) * drawnIn / (drawnIn + knee);
    };
    part.findings.push_back({Tr::tr("Effective ε"), fixedValue(atRest.permittivity)});
    const Term length = part.length(indexAt);

    part.copper = straightCopper(width.drawn, fixedValue(length));
    const double edge = width.drawn / 2 + gap.drawn;
    for (const double side : {-1.0, 1.0})
        part.copper.addRectangle({0, side * edge}, part.copper.ends[1].at + Complex(0, side * 5 * edge), {});

    const Term omega = arguments.angularFrequency();
    const Term index = indexAt(omega);
    const Term metal = surfaceResistance(substrate, omega) * index * coplanarLossFactor(substrate, width.u, gap.u);
    return part.finished(lineOf(arguments, propagationIn(substrate, index * index, omega) + metal,
                                atRest.impedance * indexAtRest / index, length));
}

/// Cohn's exact impedance of a thin strip, with Wheeler's (1978) widening for a thick one. Measures are in spacings of
/// the ground planes.
Term striplineInAir(Term u, Term t)
{
    const Term x = t + 1e-30;
    const Term exponent = 6.0 * (1.0 - x) / (3.0 - x);
    const Term widening =
        t / pi * (1.0 - 0.5 * ln(raised(x / (2.0 - x), 2) + pow(0.0796 * x / (u + 1.1 * x), exponent)));
    const Term angle = pi / 2 * (u + widening) / (1.0L - t);
    return vacuumImpedance / 4 * ellipticRatio(inverse(call(Function::Cosh, angle)), call(Function::Tanh, angle));
}

Term striplineImpedance(const SubstrateModel& substrate, Term u, Term /*g*/)
{
    return striplineInAir(u, substrate.thickness / substrate.height) / sqrt(substrate.permittivity);
}

Scattering striplineScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const SubstrateModel& substrate = part.substrate();
    const Term h = substrate.height;
    if (fixedValue(substrate.thickness / h) >= 1)
        throw Misfit(substrateKey, Tr::tr("the metal is thicker than the substrate"));
    const PrintedPart::Size width = part.widthOfLine(striplineImpedance);
    part.warnOutside(substrateKey, "t/h", substrate.thickness / h, 0, 0.25);
    const Term index = sqrt(substrate.permittivity);
    warnOfSecondMode(arguments, fixedValue(speedOfLight / (index * h * (2.0L * width.u + pi / 2))));
    const Term length = part.length([&](Term) { return index; });
    part.copper = straightCopper(width.drawn, fixedValue(length));

    // Wheeler's rule: the loss follows from how the impedance in air grows as all the metal recedes.
    const Term t = thicknessForLoss(substrate, width.u);
    const Term step = t / 100.0L;
    const auto recededBy = [&](Term depth) {
        const Term spacing = 1.0L + 2.0L * depth;
        return striplineInAir((width.u - 2.0L * depth) / spacing, (t - 2.0L * depth) / spacing);
    };
    const Term growth = (recededBy(step) - recededBy(-step)) / (2.0L * step * h);
    const Term impedance = striplineImpedance(substrate, width.u, h);
    const Term omega = arguments.angularFrequency();
    const Term metal = surfaceResistance(substrate, omega) * (growth / (2 * vacuumImpedance * impedance));
    const Term dielectric = omega * (index / speedOfLight * (substrate.lossTangent / 2.0L + imaginaryUnit));
    return part.finished(lineOf(arguments, dielectric + metal, impedance, length));
}

} // namespace

BlockType coplanarType()
{
    return onSubstrate(
        withPrintedLine({.name = "coplanar",
                         .title = Tr::tr("Coplanar line"),
                         .idPrefix = "CPW",
                         .help = Tr::tr("A strip between two grounds on the same side of the substrate."),
                         .parameters = {gapParameter(Tr::tr("The gap between the strip and each ground.")),
                                        {.key = "backing",
                                         .label = Tr::tr("Back side"),
                                         .kind = Parameter::Kind::Choice,
                                         .absent = Parameter::Absent::Initial,
                                         .initial = Value("air"),
                                         .choices = {{"air", Tr::tr("air")}, {"metal", Tr::tr("metal")}},
                                         .help = Tr::tr("Whether a ground plane lies under the substrate.")}},
                         .scattering = coplanarScattering}));
}

BlockType striplineType()
{
    return onSubstrate(withPrintedLine(
        {.name = "stripline",
         .title = Tr::tr("Stripline"),
         .idPrefix = "SL",
         .help = Tr::tr("A strip midway between two ground planes. The substrate's height is their distance."),
         .scattering = striplineScattering}));
}

} // namespace scatterflow
