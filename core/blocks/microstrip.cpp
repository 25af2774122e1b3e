// A microstrip line after Hammerstad and Jensen (1980): strip thickness, dispersion and loss.
#include "core/blocks/uniform_line.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

template <typename Number>
Number of(Function function, Number x)
{
    if constexpr (std::is_same_v<Number, Term>) {
        return call(function, x);
    } else {
        if (function == Function::Log)
            return std::log(x);
        return function == Function::Tanh ? std::tanh(x) : std::cosh(x);
    }
}

template <typename Number>
Number toThe(Number base, double exponent)
{
    if constexpr (std::is_same_v<Number, Term>)
        return pow(base, base.constant(exponent));
    else
        return std::pow(base, exponent);
}

template <typename Number>
Number stripInAir(Number u)
{
    using std::exp, std::sqrt;
    constexpr double turn = 2 * std::numbers::pi;
    const Number shape = 6.0 + (turn - 6) * exp(-toThe(30.666 / u, 0.7528));
    return static_cast<double>(vacuumImpedance) / turn * of(Function::Log, shape / u + sqrt(1.0 + 4.0 / (u * u)));
}

template <typename Number>
Number permittivityOfThinStrip(Number u, Number permittivity)
{
    using std::pow;
    const Number fourth = toThe(u, 4);
    const Number a = 1.0 + of(Function::Log, (fourth + toThe(u / 52.0, 2)) / (fourth + 0.432)) / 49.0 +
                     of(Function::Log, 1.0 + toThe(u / 18.1, 3)) / 18.7;
    const Number b = 0.564 * toThe((permittivity - 0.9) / (permittivity + 3.0), 0.053);
    return (permittivity + 1.0) / 2.0 + (permittivity - 1.0) / 2.0 * pow(1.0 + 10.0 / u, -a * b);
}

bool isThin(double thickness)
{
    return thickness == 0;
}

bool isThin(Term thickness)
{
    return thickness.id() == Tape::zero;
}

/// Widths and thicknesses are in substrate heights. `Number` is double, or Term for measures that are tuned.
template <typename Number>
struct StripSection {
    Number thickness;
    Number permittivity;

    struct Statics {
        Number impedance;
        Number effectivePermittivity;
    };

    /// At low frequencies. A thick strip acts as a wider thin one: by `extra` in air, and by less on a dielectric.
    [[nodiscard]] Statics at(Number width) const
    {
        using std::sqrt;
        const Number edge = 4 * std::numbers::e * toThe(of(Function::Tanh, sqrt(6.517 * width)), 2);
        const Number extra =
            isThin(thickness) ? thickness : thickness / std::numbers::pi * of(Function::Log, 1.0 + edge / thickness);
        const Number onDielectric = width + extra * (1.0 + 1.0 / of(Function::Cosh, sqrt(permittivity - 1.0))) / 2.0;
        const Number thin = permittivityOfThinStrip(onDielectric, permittivity);
        const Number inAir = stripInAir(onDielectric);
        return {inAir / sqrt(thin), thin * toThe(stripInAir(width + extra) / inAir, 2)};
    }
};

using CrossSection = StripSection<double>;

/// By bisection, since the impedance falls as the strip widens.
std::optional<double> stripWidthFor(const CrossSection& section, double impedance)
{
    double narrow = 1e-4;
    double wide = 1e4;
    if (!(impedance <= section.at(narrow).impedance && impedance >= section.at(wide).impedance))
        return std::nullopt;
    for (int step = 0; step < 60; ++step) {
        const double middle = std::sqrt(narrow * wide);
        (section.at(middle).impedance > impedance ? narrow : wide) = middle;
    }
    return narrow;
}

/// The same width as it follows tuned values. `present` is the one for their present values.
/// By Newton's method in logarithms, in which the impedance is nearly a straight line.
Term stripWidthFor(const StripSection<Term>& section, Term impedance, double present)
{
    constexpr int steps = 7;
    constexpr Extended hair = 1e-5L;
    Term width = impedance.constant(present);
    for (int step = 0; step < steps; ++step) {
        const Term here = section.at(width).impedance;
        const Term slope = call(Function::Log, section.at(width * std::exp(hair)).impedance / here) / hair;
        width = width * exp(call(Function::Log, impedance / here) / slope);
    }
    return width;
}

void warnOutsideRange(const Arguments& arguments, const CrossSection& section, double u)
{
    const double height = arguments.number(u"height");
    if (u < 0.01 || u > 100)
        arguments.warn(arguments.has(u"width") ? "width" : "z0",
                       Tr::tr("the model holds for widths from 0.01 to 100 heights, and this is %1")
                           .arg(formatQuantity(u, Quantity::Number, 3)));
    if (section.permittivity > 128)
        arguments.warn("eps_r", Tr::tr("the model holds for a permittivity up to 128"));
    // From there a wide strip resonates across its width, or a surface wave couples to it.
    const auto light = static_cast<double>(speedOfLight);
    const double limit = std::min(light / (std::sqrt(section.permittivity) * (2 * u + 0.8) * height),
                                  light / (4 * height * std::sqrt(std::max(section.permittivity - 1, 1.0))));
    warnOfSecondMode(arguments, limit);
}

/// A strip's width in heights, its impedance and its effective permittivity at low frequencies.
struct StripAtRest {
    Term u;
    Term impedance;
    Term effective;
};

StripAtRest stripAtRest(const Arguments& arguments)
{
    const Term height = arguments[u"height"];
    const StripSection<Term> tuned{arguments[u"thickness"] / height, permittivityOf(arguments)};
    const CrossSection section{fixedValue(tuned.thickness), fixedValue(tuned.permittivity)};
    const bool byWidth = arguments.has(u"width");
    const Term given = byWidth ? arguments[u"width"] / height : arguments[u"z0"];
    const std::optional<double> u = byWidth ? fixedValue(given) : stripWidthFor(section, fixedValue(given));
    if (!u)
        throw Misfit("z0", Tr::tr("no strip on this substrate has this impedance"));
    const auto [resting, effective] = section.at(*u);
    if (!(resting > 0 && std::isfinite(resting) && std::isfinite(effective)))
        throw Misfit({}, Tr::tr("these measures are far outside the model's range"));
    warnOutsideRange(arguments, section, *u);
    if (given.isConstant() && tuned.thickness.isConstant() && tuned.permittivity.isConstant())
        return {arguments.constant(*u), arguments.constant(resting), arguments.constant(effective)};
    const Term width = byWidth ? given : stripWidthFor(tuned, given, *u);
    const StripSection<Term>::Statics statics = tuned.at(width);
    return {width, statics.impedance, statics.effectivePermittivity};
}

/// The model gives the loss of thick metal as an attenuation alone. Below three skin depths that turns into a series
/// resistance, which ends at the strip's own at 0 Hz. A strip without a thickness counts as thick.
Scattering withMetalLoss(const Arguments& arguments, Term gamma, Term impedance, Term width)
{
    const Term conductivity = arguments[u"conductivity"];
    const Term thickness = arguments[u"thickness"];
    const Term omega = arguments.angularFrequency();
    const Term surface = sqrt(omega * (vacuumPermeability / 2 / conductivity));
    const Term crowding = exp(-1.2L * pow(impedance / vacuumImpedance, arguments.constant(0.7L)));
    const Term halfSkin = surface * crowding / width; // Half of the skin effect's resistance per length
    const Term thickGamma = gamma + halfSkin / impedance;
    if (fixedValue(thickness) == 0)
        return lineOf(arguments, thickGamma, impedance);

    // Both joins fade so fast that from three skin depths on they change less than one part in 10⁸.
    const Term direct = inverse(conductivity * width * thickness);
    const auto fading = [](Term x) { return exp(-64.0L * x / (x + 64.0L)); }; // e^(−x), but never 0 by underflow
    const Term depthsSquared = omega * (vacuumPermeability / 2 * conductivity * thickness * thickness);
    const Term inSeries = halfSkin * fading(depthsSquared * depthsSquared / 2.5L);
    const Term x = 2.0L * halfSkin / direct;
    const Term rest = direct * fading(x * (1.0L + x * (0.5L + x * (1.0L / 3 + x / 4.0L))));
    return distributedLine(arguments, thickGamma * impedance + inSeries + rest,
                           (thickGamma - inSeries / impedance) / impedance);
}

Scattering microstripScattering(const Arguments& arguments)
{
    const auto [u, resting, effective] = stripAtRest(arguments);
    const Term height = arguments[u"height"];
    const Term relative = arguments[u"eps_r"];

    // As the frequency rises, the field draws into the substrate. In air there is nothing to draw into.
    const Term omega = arguments.angularFrequency();
    Term permittivity = effective;
    Term impedance = resting;
    Term filling = arguments.constant(0.5L);
    if (fixedValue(relative) > 1 + 1e-9 || !relative.isConstant()) {
        const Term g = pi * pi / 12 * (relative - 1.0L) / effective * sqrt(2 * pi / vacuumImpedance * resting);
        const Term scaled = omega * (vacuumPermeability / pi * height / resting);
        permittivity = relative - (relative - effective) / (1.0L + g * scaled * scaled);
        impedance = resting * sqrt(effective / permittivity) * (permittivity - 1.0L) / (effective - 1.0L);
        filling = (permittivity - 1.0L) / (relative - 1.0L);
    }
    const Term beta = omega * sqrt(permittivity) / speedOfLight;
    const Term gamma = beta * (arguments[u"tan_delta"] * filling * (relative / 2.0L) / permittivity + imaginaryUnit);
    Scattering scattering = arguments.has(u"conductivity") ? withMetalLoss(arguments, gamma, impedance, u * height)
                                                           : lineOf(arguments, gamma, impedance);
    scattering.findings = {arguments.has(u"width")
                               ? Finding{Tr::tr("Impedance", "of a line"), fixedValue(resting), Quantity::Impedance}
                               : Finding{Tr::tr("Width"), fixedValue(u * height), Quantity::Length},
                           {Tr::tr("Effective ε"), fixedValue(effective)}};
    return scattering;
}

Constants translateMicrostrip(const Block& /*block*/, const Constants& present, std::size_t form, double /*frequency*/)
{
    const auto value = [&](const char* key) { return present.contains(key) ? present.at(key).real() : 0; };
    const double height = value("height");
    if (height <= 0 || value("eps_r") < 1)
        return {};
    const CrossSection section{value("thickness") / height, value("eps_r")};
    if (form == 1 && value("width") > 0)
        return {{"z0", section.at(value("width") / height).impedance}};
    const std::optional<double> u = form == 0 ? stripWidthFor(section, value("z0")) : std::nullopt;
    return u ? Constants{{"width", *u * height}} : Constants();
}

} // namespace

BlockType microstripType()
{
    Parameter width = sizeParameter("width", Tr::tr("Width"), "w", "3 mm", Tr::tr("The width of the strip."));
    width.form = 0;
    return withMaterials(
        {.name = "microstrip",
         .title = Tr::tr("Microstrip"),
         .idPrefix = "MS",
         .help = Tr::tr("A strip on a grounded substrate, after Hammerstad and Jensen, with dispersion and loss."),
         .forms = {Tr::tr("Width"), Tr::tr("Impedance", "of a line")},
         .parameters = {lengthParameter("20 mm"),
                        width,
                        {.key = "z0",
                         .label = Tr::tr("Impedance", "of a line"),
                         .quantity = Quantity::Impedance,
                         .range = Range::FixedPositive,
                         .initial = Value("50 Ω"),
                         .form = 1,
                         .help = Tr::tr("The wanted impedance at low frequencies. The width follows from it.")},
                        sizeParameter("height", Tr::tr("Height"), "h", "1.6 mm",
                                      Tr::tr("The thickness of the substrate.")),
                        {.key = "thickness",
                         .label = Tr::tr("Metal"),
                         .quantity = Quantity::Length,
                         .range = Range::FixedNonNegative,
                         .absent = Parameter::Absent::Initial,
                         .initial = Value(0.0),
                         .help = Tr::tr("The thickness of the strip, such as 35 µm."),
                         .caption = "-"}},
         .scattering = microstripScattering,
         .translate = translateMicrostrip},
        4.4);
}

} // namespace scatterflow
