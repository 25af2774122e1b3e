// Where microstrips meet: the step, the bend, the tee and the cross. None of them has a loss.
#include "core/blocks/printed_part.h"
#include "core/blocks/uniform_line.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// What lies between a pin and the middle of a junction, as an ABCD matrix.
struct JunctionArm {
    Term a;
    Term b;
    Term c;
    Term d;
};

/// An impedance in series, behind an admittance at the pin.
JunctionArm lumpedArm(Term impedance, Term admittance)
{
    return {impedance.constant(1), impedance, admittance, 1.0L + admittance * impedance};
}

/// The entries of arms that meet at a node with `shunt` to ground. With a `link`, the arms of even pins meet at a
/// second node, and that impedance joins the two.
std::vector<Term> starOf(const std::vector<JunctionArm>& arms, Term shunt, Term link, Term reference)
{
    // With its pin terminated, each arm is a current source with an admittance.
    std::vector<Term> feeds;
    std::array admittances{shunt, shunt.constant(0)};
    for (std::size_t pin = 0; pin < arms.size(); ++pin) {
        feeds.push_back(inverse(arms[pin].b + reference * arms[pin].d));
        admittances.at(pin % 2) = admittances.at(pin % 2) + (arms[pin].a + reference * arms[pin].c) * feeds.back();
    }
    const Term across = 2.0L * reference / (admittances[0] + admittances[1] + link * admittances[0] * admittances[1]);
    std::vector<Term> s;
    for (std::size_t row = 0; row < arms.size(); ++row) {
        for (std::size_t column = 0; column < arms.size(); ++column) {
            const Term transfer = row % 2 == column % 2 ? across * (1.0L + link * admittances.at(1 - row % 2)) : across;
            const Term entry = transfer * feeds[row] * feeds[column];
            s.push_back(row == column ? entry + (arms[row].b - reference * arms[row].d) * feeds[row] : entry);
        }
    }
    return s;
}

/// Two inductors with a capacitor between them.
Scattering asLowPass(const Arguments& arguments, PrintedPart& part, Term first, Term capacitance, Term second)
{
    const Term none = arguments.constant(0);
    part.findings.push_back({Tr::tr("Capacitance"), fixedValue(capacitance), Quantity::Capacitance});
    return part.withEntries(starOf({lumpedArm(part.jOmega() * first, none), lumpedArm(part.jOmega() * second, none)},
                                   part.jOmega() * capacitance, none, arguments.diagramReference()));
}

Term commonLog(Term x)
{
    return ln(x) / std::numbers::ln10_v<Extended>;
}

/// After Gupta, Garg and Bahl.
Scattering stepScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const SubstrateModel& substrate = part.substrate();
    const PrintedPart::Size first = part.width("width1");
    const PrintedPart::Size second = part.width("width2");
    const Term wide = larger(first.u, second.u);
    const Term ratio = wide * wide / (first.u * second.u);
    part.warnOutside({}, Tr::tr("a ratio of the widths"), ratio, 1, 3.5);
    part.warnOutside(substrateKey, "εr", substrate.permittivity, 1, 10);
    part.copper.ends = {{0, -1, first.drawn}, {0, 1, second.drawn}};

    // The fit begins at a ratio of 1.5. From there it goes straight down to nothing for equal widths.
    const Term slope = 10.1 * commonLog(substrate.permittivity) + 2.33;
    const Term offset = 12.6 * commonLog(substrate.permittivity) + 3.17;
    const Term fitted =
        slope * ratio - offset + (offset - slope) * (larger(4.0 - 2.0 * ratio, ratio.constant(1)) - 1.0);
    const Term capacitance = 1e-12L * sqrt(first.u * second.u) * substrate.height * fitted;
    const Term excess = ratio - 1.0;
    const Term inductance =
        1e-9L * substrate.height * (40.5 * excess - 75.0 * commonLog(ratio) + 0.2 * excess * excess);
    part.findings.push_back({Tr::tr("Inductance"), fixedValue(inductance), Quantity::Inductance});

    const auto perLength = [&](const PrintedPart::Size& width) {
        const StripWave wave = stripAtRest(substrate, width.u);
        return wave.impedance * sqrt(wave.permittivity);
    };
    const Term share = 1.0L / (1.0L + perLength(second) / perLength(first));
    return asLowPass(arguments, part, inductance * share, capacitance, inductance * (1.0L - share));
}

/// After Kirschning, Jansen and Koster (1983).
Scattering bendScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const Term h = part.substrate().height;
    const Term er = part.substrate().permittivity;
    const auto [u, w] = part.width("width");
    part.warnOutside("width", "w/h", u, 0.2, 6);
    part.warnOutside(substrateKey, "εr", er, 2.36, 10.4);
    part.warnAbove(14e9);

    const bool mitred = arguments.chose(u"mitre", u"half");
    part.copper.ends = {{0, -1, w}, {{w / 2, w / 2}, {0, 1}, w}};
    part.copper.addRectangle({0, -w / 2}, {w, w / 2}, {0, 1});
    if (std::vector<Complex>& corners = part.copper.shapes.front().corners; mitred)
        corners.erase(corners.begin() + 1);

    const Term capacitance =
        1e-12L * u * h * (mitred ? (3.93 * er + 0.62) * u + 7.6 * er + 3.8 : (10.35 * er + 2.5) * u + 2.6 * er + 5.64);
    const Term inductance = 1e-9L * h *
                            (mitred ? 440.0 * (1.0 - 1.062 * exp(-0.177 * raised(u, 0.947)))
                                    : 220.0 * (1.0 - 1.35 * exp(-0.18 * raised(u, 1.39))));
    part.findings.push_back({Tr::tr("Inductance"), 2 * fixedValue(inductance), Quantity::Inductance});
    return asLowPass(arguments, part, inductance, capacitance, inductance);
}

/// A strip as the parallel plates that carry the same wave.
struct TeeStrip {
    Term impedance;
    Term beta;
    Term plates;   ///< Their width
    Term nearness; ///< The frequency over that of their second mode

    TeeStrip(const SubstrateModel& substrate, Term u, Term omega)
        : TeeStrip(substrate.height, stripAt(substrate, u, omega), omega)
    {
    }

    TeeStrip(Term height, const StripWave& wave, Term omega)
        : impedance(wave.impedance), beta(omega * sqrt(wave.permittivity) / speedOfLight),
          plates(vacuumImpedance * height / (sqrt(wave.permittivity) * impedance)),
          nearness(omega * (height / (8e5L * pi)) / impedance)
    {
    }

    /// A piece of it, and then a transformer.
    [[nodiscard]] JunctionArm arm(Term length, Term turns) const
    {
        const Term cosine = call(Function::Cos, beta * length);
        const Term sine = imaginaryUnit * call(Function::Sin, beta * length);
        return {cosine / turns, sine * impedance * turns, sine / impedance / turns, cosine * turns};
    }
};

/// After Hammerstad (1981): a piece of line in each arm, a transformer in the two main ones, and a susceptance.
struct TeeCircuit {
    std::vector<JunctionArm> arms;
    std::array<Term, 3> lengths;
    Term susceptance;
};

TeeCircuit teeCircuitOf(const SubstrateModel& substrate, const std::array<PrintedPart::Size, 3>& widths, Term omega)
{
    const TeeStrip a(substrate, widths[0].u, omega);
    const TeeStrip b(substrate, widths[1].u, omega);
    const TeeStrip branch(substrate, widths[2].u, omega);
    const Term r = sqrt(a.impedance * b.impedance) / branch.impedance;
    const Term rq = r * a.nearness * b.nearness;
    const Term plates = sqrt(a.plates * b.plates);
    const Term branchShift = plates * (0.5 - r * (0.05 + 0.7 * exp(-1.6 * r) + 0.25 * rq - 0.17 * ln(r)));
    const auto shiftOf = [&](const TeeStrip& main) {
        const Term ratio = main.impedance / branch.impedance;
        return 0.055 * branch.plates * ratio * (1.0 - 2.0 * ratio * main.nearness * main.nearness);
    };
    const auto turnsOf = [&](const TeeStrip& main) {
        const Term ratio = main.impedance / branch.impedance;
        const Term depth = 0.5 - branchShift / main.plates;
        const Term square = 1.0 - pi * main.nearness * main.nearness * (ratio * ratio / 12.0 + depth * depth);
        // Far beyond the model's range, the square would turn negative.
        return sqrt(larger(square, square.constant(1e-3)));
    };
    const Term turnsA = turnsOf(a);
    const Term turnsB = turnsOf(b);
    const Term shiftA = shiftOf(a);
    const Term shiftB = shiftOf(b);
    const Term shape = 1.0 + 0.9 * ln(r) + 4.5 * rq - 4.4 * exp(-1.3 * r) -
                       20.0 / (vacuumImpedance * vacuumImpedance) * branch.impedance * branch.impedance;
    const Term susceptance = 5.5 / (2 * pi) * (1.0 + 2.0 / substrate.permittivity) * plates * sqrt(a.beta * b.beta) *
                             sqrt(abs(shiftA * shiftB)) * shape / (branch.impedance * turnsA * turnsB * branch.plates);
    const Term half = substrate.height / 2.0L;
    const std::array lengths{widths[2].u * half - shiftA, widths[2].u * half - shiftB,
                             larger(widths[0].u, widths[1].u) * half - branchShift};
    return {{a.arm(lengths[0], turnsA), b.arm(lengths[1], turnsB), branch.arm(lengths[2], half.constant(1))},
            lengths,
            susceptance};
}

Scattering teeScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const SubstrateModel& substrate = part.substrate();
    const std::array widths{part.width("width1"), part.width("width2"), part.width("width3")};
    std::array<double, 3> ohms{};
    std::ranges::transform(widths, ohms.begin(), [&](const PrintedPart::Size& width) {
        return fixedValue(stripAtRest(substrate, width.u).impedance);
    });
    part.warnOutside({}, Tr::tr("a ratio of the impedances"),
                     arguments.constant(std::sqrt(ohms[0] * ohms[1]) / ohms[2]), 0.2, 5);
    part.warnAboveScaled(0.2 * std::ranges::min(ohms));

    const Complex corner(widths[2].drawn, std::max(widths[0].drawn, widths[1].drawn) / 2);
    part.copper.ends = {{0, -1, widths[0].drawn},
                        {corner.real(), 1, widths[1].drawn},
                        {corner - corner.real() / 2, {0, 1}, widths[2].drawn}};
    part.copper.addRectangle({0, -corner.imag()}, corner, {0, 1, 2});
    const TeeCircuit atRest = teeCircuitOf(substrate, widths, arguments.constant(0));
    for (std::size_t pin = 0; pin < widths.size(); ++pin)
        part.copper.ends[pin].extension = fixedValue(atRest.lengths.at(pin));

    const TeeCircuit tee = teeCircuitOf(substrate, widths, arguments.angularFrequency());
    return part.withEntries(
        starOf(tee.arms, imaginaryUnit * tee.susceptance, arguments.constant(0), arguments.diagramReference()));
}

/// After Gupta, Garg and Bahl, whose fit is for ε_r = 9.9. The capacitances are scaled as those of the strips are.
Scattering crossScattering(const Arguments& arguments)
{
    PrintedPart part(arguments);
    const SubstrateModel& substrate = part.substrate();
    const Term h = substrate.height;
    const std::array widths{part.width("width1"), part.width("width2"), part.width("width3"), part.width("width4")};
    const std::array means{(widths[0].u + widths[2].u) / 2.0L, (widths[1].u + widths[3].u) / 2.0L};
    const Complex half(std::max(widths[1].drawn, widths[3].drawn) / 2, std::max(widths[0].drawn, widths[2].drawn) / 2);
    part.copper.addRectangle({0, -half.imag()}, half + half.real(), {0, 1, 2, 3});

    std::vector<JunctionArm> arms;
    for (Complex outward = -1; const auto& [u, drawn] : widths) {
        const Term v = means.at(1 - arms.size() % 2);
        part.warnOutside("width" + QString::number(arms.size() + 1), "w/h", u, 0.5, 2);
        part.copper.ends.push_back(
            {{half.real() * (1 + outward.real()), half.imag() * outward.imag()}, outward, drawn});
        outward *= Complex(0, -1);

        const Term x = commonLog(u) * (86.6 * v - 30.9 * sqrt(v) + 367.0) + raised(v, 3) + 74.0 * v + 130.0;
        const Term scale =
            permittivityOfThinStrip(u, substrate.permittivity) / permittivityOfThinStrip(u, h.constant(9.9));
        const Term capacitance =
            1e-12L * u * h * scale * (0.25 * x * raised(u, -1.0 / 3) - 60.0 + 0.5 / v - 0.375 * u * (1.0 - v));
        const Term y = 165.6 * v + 31.2 * sqrt(v) - 11.8 * v * v;
        const Term inductance = 1e-9L * h * (y * u - 32.0 * v + 3.0) * raised(u, -1.5);
        arms.push_back(lumpedArm(part.jOmega() * inductance, part.jOmega() * capacitance));
    }
    const Term link =
        0.8e-9L * h *
        (5.0 * means[1] * call(Function::Cos, pi / 2 * (1.5 - means[0])) - (1.0 + 7.0 / means[0]) / means[1] - 337.5);
    return part.withEntries(starOf(arms, h.constant(0), part.jOmega() * link, arguments.diagramReference()));
}

} // namespace

BlockType microstripStepType()
{
    return onSubstrate({.name = "microstrip_step",
                        .title = Tr::tr("Step in width"),
                        .idPrefix = "SW",
                        .help = Tr::tr("Where a microstrip changes its width."),
                        .parameters = {widthParameter(1, {0}), widthParameter(2, {1})},
                        .scattering = stepScattering});
}

BlockType microstripBendType()
{
    return onSubstrate({.name = "microstrip_bend",
                        .title = Tr::tr("Bend"),
                        .idPrefix = "BD",
                        .help = Tr::tr("A right angle in a microstrip."),
                        .parameters = {widthParameter(0, {0, 1}),
                                       {.key = "mitre",
                                        .label = Tr::tr("Mitre"),
                                        .kind = Parameter::Kind::Choice,
                                        .absent = Parameter::Absent::Initial,
                                        .initial = Value("none"),
                                        .choices = {{"none", Tr::tr("none")}, {"half", Tr::tr("half")}},
                                        .help = Tr::tr("With half of the corner cut off, a bend reflects less.")},
                                       sideParameter(Tr::tr("Which way it turns, as seen from pin 1."))},
                        .scattering = bendScattering});
}

BlockType microstripTeeType()
{
    return onSubstrate({.name = "microstrip_tee",
                        .title = Tr::tr("Tee"),
                        .idPrefix = "TE",
                        .help = Tr::tr("A microstrip from pin 1 to pin 2, with a branch at pin 3."),
                        .pins = 3,
                        .parameters = {widthParameter(1, {0}), widthParameter(2, {1}), widthParameter(3, {2}),
                                       sideParameter(Tr::tr("Where the branch lies, as seen from pin 1."))},
                        .scattering = teeScattering});
}

BlockType microstripCrossType()
{
    return onSubstrate(
        {.name = "microstrip_cross",
         .title = Tr::tr("Cross"),
         .idPrefix = "CR",
         .help = Tr::tr("Four microstrips that meet. Pin 1 lies opposite pin 3, and pin 2 opposite pin 4."),
         .pins = 4,
         .pinPlaces = {0, 2, 3, 1},
         .parameters = {widthParameter(1, {0}), widthParameter(2, {1}), widthParameter(3, {2}), widthParameter(4, {3}),
                        sideParameter(Tr::tr("Where pin 2 lies, as seen from pin 1."))},
         .scattering = crossScattering});
}

} // namespace scatterflow
