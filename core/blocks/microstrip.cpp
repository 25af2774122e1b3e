// A microstrip line after Hammerstad and Jensen (1980): strip thickness, dispersion and loss.
#include "core/blocks/uniform_line.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

constexpr auto freeSpace = static_cast<double>(vacuumImpedance);
constexpr auto permeability = static_cast<double>(vacuumPermeability);
constexpr double piAsDouble = std::numbers::pi;

/// Widths and thicknesses are in substrate heights.
struct CrossSection {
    double thickness = 0;
    double permittivity = 1;

    struct Statics {
        double impedance;
        double effectivePermittivity;
    };

    [[nodiscard]] static double impedanceInAir(double u)
    {
        const double shape = 6 + (2 * piAsDouble - 6) * std::exp(-std::pow(30.666 / u, 0.7528));
        return freeSpace / (2 * piAsDouble) * std::log(shape / u + std::hypot(1, 2 / u));
    }

    [[nodiscard]] double permittivityOfThinStrip(double u) const
    {
        const double a = 1 + std::log((std::pow(u, 4) + std::pow(u / 52, 2)) / (std::pow(u, 4) + 0.432)) / 49 +
                         std::log1p(std::pow(u / 18.1, 3)) / 18.7;
        const double b = 0.564 * std::pow((permittivity - 0.9) / (permittivity + 3), 0.053);
        return (permittivity + 1) / 2 + (permittivity - 1) / 2 * std::pow(1 + 10 / u, -a * b);
    }

    /// A thick strip acts as a wider thin one: by `extra` in air, and by less on a dielectric.
    [[nodiscard]] Statics at(double u) const
    {
        const double edge = 4 * std::numbers::e * std::pow(std::tanh(std::sqrt(6.517 * u)), 2);
        const double extra = thickness > 0 ? thickness / piAsDouble * std::log1p(edge / thickness) : 0;
        const double onDielectric = u + extra * (1 + 1 / std::cosh(std::sqrt(permittivity - 1))) / 2;
        const double thin = permittivityOfThinStrip(onDielectric);
        return {impedanceInAir(onDielectric) / std::sqrt(thin),
                thin * std::pow(impedanceInAir(u + extra) / impedanceInAir(onDielectric), 2)};
    }

    /// By bisection, since the impedance falls as the strip widens.
    [[nodiscard]] std::optional<double> widthFor(double impedance) const
    {
        double narrow = 1e-4;
        double wide = 1e4;
        if (!(impedance <= at(narrow).impedance && impedance >= at(wide).impedance))
            return std::nullopt;
        for (int step = 0; step < 60; ++step) {
            const double middle = std::sqrt(narrow * wide);
            (at(middle).impedance > impedance ? narrow : wide) = middle;
        }
        return narrow;
    }
};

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
    if (!arguments.has(u"conductivity") || section.thickness == 0)
        return;
    const double thickFrom =
        9 / (piAsDouble * permeability * arguments.number(u"conductivity") * std::pow(section.thickness * height, 2));
    if (arguments.lowestFrequency() < thickFrom)
        arguments.warn("thickness",
                       Tr::tr("below %1 the metal is thinner than three skin depths, so its loss comes out too low")
                           .arg(formatEngineering(thickFrom, "Hz", 3)));
}

Scattering microstripScattering(const Arguments& arguments)
{
    const double height = arguments.number(u"height");
    const double relative = permittivityOf(arguments);
    const CrossSection section{arguments.number(u"thickness") / height, relative};
    const std::optional<double> u =
        arguments.has(u"width") ? arguments.number(u"width") / height : section.widthFor(arguments.number(u"z0"));
    if (!u)
        throw Misfit("z0", Tr::tr("no strip on this substrate has this impedance"));
    const auto [resting, effective] = section.at(*u);
    if (!(resting > 0 && std::isfinite(resting) && std::isfinite(effective)))
        throw Misfit({}, Tr::tr("these measures are far outside the model's range"));
    warnOutsideRange(arguments, section, *u);

    // As the frequency rises, the field draws into the substrate. In air there is nothing to draw into.
    const Term omega = arguments.angularFrequency();
    Term permittivity = arguments.constant(1);
    Term impedance = arguments.constant(resting);
    Term filling = arguments.constant(0.5L);
    if (relative > 1 + 1e-9) {
        const double g =
            piAsDouble * piAsDouble / 12 * (relative - 1) / effective * std::sqrt(2 * piAsDouble * resting / freeSpace);
        const Term scaled = omega * (permeability * height / (piAsDouble * resting));
        permittivity = relative - (relative - effective) / (1.0L + g * scaled * scaled);
        impedance = resting * sqrt(effective / permittivity) * (permittivity - 1.0L) / (effective - 1);
        filling = (permittivity - 1.0L) / (relative - 1);
    }
    const Term beta = omega * sqrt(permittivity) / speedOfLight;
    Term alpha = beta * arguments[u"tan_delta"] * filling * (relative / 2) / permittivity;
    if (arguments.has(u"conductivity")) {
        const Term surface = sqrt(omega * (permeability / (2 * arguments.number(u"conductivity"))));
        const Term crowding = exp(-1.2L * pow(impedance / freeSpace, arguments.constant(0.7L)));
        alpha = alpha + surface * crowding / (impedance * (*u * height));
    }
    Scattering scattering = lineOf(arguments, alpha + imaginaryUnit * beta, impedance);
    scattering.findings = {arguments.has(u"width")
                               ? Finding{Tr::tr("Impedance", "of a line"), resting, Quantity::Impedance}
                               : Finding{Tr::tr("Width"), *u * height, Quantity::Length},
                           {Tr::tr("Effective ε"), effective}};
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
    const std::optional<double> u = form == 0 ? section.widthFor(value("z0")) : std::nullopt;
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
