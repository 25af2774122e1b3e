// Two coupled TEM lines, from their even and odd modes.
#include "core/blocks/uniform_line.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// Matched lines have Z_even = Z·ratio and Z_odd = Z/ratio.
double ratioFor(double couplingInDecibels)
{
    const double k = std::pow(10, -couplingInDecibels / 20);
    return std::sqrt((1 + k) / (1 - k));
}

Scattering coupledScattering(const Arguments& arguments)
{
    const Term reference = arguments[u"z0"];
    const auto thetaOf = [&](const QString& symbol, QStringView key) {
        return arguments.named(symbol, arguments.angularFrequency() * arguments[key] / (360.0L * arguments[u"f0"]),
                               {"rad", true, true});
    };
    const Term theta = thetaOf("theta", u"angle");
    if (arguments.has(u"coupling")) {
        const double ratio = ratioFor(arguments.number(u"coupling"));
        const Term k = arguments.named("k", arguments.damping(u"coupling"), {.real = true, .shared = true});
        const Term root = sqrt(1.0L - k * k);
        const Term sine = imaginaryUnit * call(Function::Sin, theta);
        const Term below = root * call(Function::Cos, theta) + sine;
        const Term t = root / below;
        const Term c = k * sine / below;
        const Term none = arguments.constant(0);
        Scattering scattering{reference, {none, t, c, none, t, none, none, c, c, none, none, t, none, c, t, none}};
        scattering.findings = {{Tr::tr("Even mode"), fixedValue(reference) * ratio, Quantity::Impedance},
                               {Tr::tr("Odd mode"), fixedValue(reference) / ratio, Quantity::Impedance}};
        return scattering;
    }
    if (arguments.number(u"z_odd") > arguments.number(u"z_even"))
        arguments.warn("z_odd", Tr::tr("on real coupled lines, the odd mode's impedance is below the even mode's"));
    const auto mode = [&](const QString& name, Term angle) {
        const Term loss = arguments.has("loss_" + name) ? arguments["loss_" + name] : arguments.constant(0);
        return mismatchedLine(imaginaryUnit * angle + loss * nepersPerDecibel, arguments["z_" + name], reference).s;
    };
    const Term oddTheta = arguments.has(u"angle_odd") ? thetaOf("theta_o", u"angle_odd") : theta;
    return {reference, fromEvenAndOdd(mode("even", theta), mode("odd", oddTheta))};
}

Constants translateCoupling(const Block& /*block*/, const Constants& present, std::size_t form, double /*frequency*/)
{
    const auto value = [&](const char* key) { return present.contains(key) ? present.at(key).real() : 0; };
    const double even = value("z_even");
    const double odd = value("z_odd");
    if (form == 1 && value("coupling") > 0 && value("z0") > 0)
        return {{"z_even", value("z0") * ratioFor(value("coupling"))},
                {"z_odd", value("z0") / ratioFor(value("coupling"))}};
    if (form == 0 && odd > 0 && even > odd)
        return {{"coupling", 20 * std::log10((even + odd) / (even - odd))}, {"z0", std::sqrt(even * odd)}};
    return {};
}

} // namespace

BlockType coupledLinesType()
{
    const auto mode = [](const QString& key, const QString& label, const QString& initial, const QString& help) {
        return Parameter{.key = key,
                         .label = label,
                         .symbol = "Z_" + key.mid(2, 1),
                         .quantity = Quantity::Impedance,
                         .range = Range::FixedPositive,
                         .initial = Value(initial),
                         .form = 1,
                         .help = help};
    };
    const auto ofMode = [](const QString& key, const QString& label, Quantity quantity, const QString& help) {
        return Parameter{.key = key,
                         .label = label,
                         .quantity = quantity,
                         .range = Range::UsuallyPositive,
                         .absent = Parameter::Absent::Unused,
                         .form = 1,
                         .help = help,
                         .caption = "-",
                         .formatVersion = 3,
                         .fold = Tr::tr("Unequal modes")};
    };
    const QString lossHelp = Tr::tr("The loss of this mode over the whole length.");
    return {
        .name = "coupled_lines",
        .title = Tr::tr("Coupled lines"),
        .idPrefix = "CL",
        .help = Tr::tr(
            "Two lines side by side, from pin 1 to 2 and from pin 3 to 4. A wave into pin 1 couples back to pin 3."),
        .pins = 4,
        .pinPlaces = {0, 2, 1, 3},
        .forms = {Tr::tr("Coupling"), Tr::tr("Mode impedances")},
        .parameters = {{.key = "coupling",
                        .label = Tr::tr("Coupling"),
                        .quantity = Quantity::Level,
                        .range = Range::FixedPositive,
                        .initial = Value("10 dB"),
                        .form = 0,
                        .help = Tr::tr("The coupling at 90°, for lines that are matched to the reference.")},
                       mode("z_even", Tr::tr("Even mode"), "70 Ω",
                            Tr::tr("The impedance of one line when both are driven in phase.")),
                       mode("z_odd", Tr::tr("Odd mode"), "35 Ω",
                            Tr::tr("The impedance of one line when they are driven in opposite phase.")),
                       angleParameter(),
                       angleFrequencyParameter(),
                       matchedParameter(),
                       ofMode("angle_odd", Tr::tr("Odd angle"), Quantity::Angle,
                              Tr::tr("The electrical length of the odd mode, if it travels at another speed.")),
                       ofMode("loss_even", Tr::tr("Even loss"), Quantity::Level, lossHelp),
                       ofMode("loss_odd", Tr::tr("Odd loss"), Quantity::Level, lossHelp)},
        .scattering = coupledScattering,
        .translate = translateCoupling,
    };
}

} // namespace scatterflow
