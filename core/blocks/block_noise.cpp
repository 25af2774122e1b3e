#include "core/blocks/block_noise.h"

#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// F − 1
Term excessOf(Term figure)
{
    return exp(figure * (2 * nepersPerDecibel)) - 1.0L;
}

/// The terms' values: one set if they are fixed, and else a set for each end of the sweep and for its middle.
std::vector<std::vector<Complex>> samplesOf(const Arguments& arguments, const std::vector<Term>& terms)
{
    const Tape& tape = terms.front().tape();
    std::vector<std::vector<Complex>> samples(1);
    for (const Term& term : terms) {
        if (const std::optional<Precise> fixed = tape.valueIfFixed(term.id()))
            samples.front().emplace_back(*fixed);
    }
    if (samples.front().size() == terms.size())
        return samples;
    samples.clear();
    for (const double share : {0.0, 0.5, 1.0}) {
        const std::vector<Precise> values =
            tape.evaluate(std::lerp(arguments.lowestFrequency(), arguments.highestFrequency(), share));
        samples.emplace_back();
        for (const Term& term : terms)
            samples.back().emplace_back(values[term.id()]);
    }
    return samples;
}

Parameter noiseParameter(const QString& key, const QString& label, Quantity quantity, const QString& help)
{
    return {.key = key,
            .label = label,
            .quantity = quantity,
            .range = quantity == Quantity::Ratio ? Range::Any : Range::Real,
            .absent = Parameter::Absent::Unused,
            .help = help,
            .caption = "-",
            .formatVersion = 2,
            .ofNoise = true,
            .fold = Tr::tr("Noise")};
}

} // namespace

Parameter temperatureParameter()
{
    Parameter parameter = noiseParameter("temperature", Tr::tr("Temperature"), Quantity::Temperature,
                                         Tr::tr("The temperature for the noise of its losses. Leave it empty for the "
                                                "diagram's. A block with noise data ignores it."));
    parameter.range = Range::FixedNonNegative;
    parameter.caption.clear();
    return parameter;
}

std::vector<Parameter> noiseParameters()
{
    return {noiseParameter("nf_min", "NFmin", Quantity::Level, Tr::tr("The least noise figure of a two-port.")),
            noiseParameter("gamma_opt", "Γopt", Quantity::Ratio,
                           Tr::tr("The reflection of the source that gives the least noise figure.")),
            noiseParameter("rn", "Rn", Quantity::Impedance,
                           Tr::tr("The noise resistance: how fast the noise figure rises for another source."))};
}

std::optional<QString> faultInNoise(double leastFigure, const Complex& bestReflection, double resistance)
{
    constexpr double rounding = 1.002;
    if (leastFigure < 0)
        return Tr::tr("a noise figure cannot be below 0 dB");
    if (std::abs(bestReflection) > 1)
        return Tr::tr("Γopt must lie within the Smith chart");
    if (resistance < 0)
        return Tr::tr("Rn must not be negative");
    const double most = 4 * resistance * (1 - std::norm(bestReflection)) / std::norm(1.0 + bestReflection);
    if (std::pow(10, leastFigure / 10) - 1 > rounding * most + 1e-9)
        return Tr::tr("Fmin − 1 must not pass 4·Rn·Gopt, so with this Rn and Γopt, NFmin can be %1 at most")
            .arg(formatQuantity(10 * std::log10(1 + most), Quantity::Level, 3));
    return std::nullopt;
}

// A source of reflection Γ sees the noise wave x + Γ·y, where the pins send out y + S11·x and S21·x.
std::vector<Term> noiseOfTwoPort(const std::vector<Term>& s, Term leastFigure, Term bestReflection, Term resistance)
{
    const Term least = excessOf(leastFigure);
    const Term rise = 4.0L * resistance / norm(1.0L + bestReflection);
    const Term xx = least + rise * norm(bestReflection);
    const Term yx = -rise * conj(bestReflection);
    const Term between = (yx + s[0] * xx) * conj(s[2]);
    return {rise - least + norm(s[0]) * xx + 2.0L * real(conj(s[0]) * yx), between, conj(between), norm(s[2]) * xx};
}

std::vector<Term> typedNoise(const Arguments& arguments, const std::vector<Term>& s)
{
    const QStringList keys{"nf_min", "gamma_opt", "rn"};
    const auto isGiven = [&](const QString& key) { return arguments.has(key); };
    if (std::ranges::none_of(keys, isGiven))
        return {};
    if (s.size() != 4)
        throw Misfit(*std::ranges::find_if(keys, isGiven), Tr::tr("only a two-port has noise parameters"));
    if (!std::ranges::all_of(keys, isGiven))
        throw Misfit(*std::ranges::find_if_not(keys, isGiven), Tr::tr("noise needs all of NFmin, Γopt and Rn"));
    if (arguments.isSymbolic())
        return {};
    const std::vector terms{arguments[u"nf_min"], arguments[u"gamma_opt"], arguments[u"rn"] / arguments[u"z0"]};
    for (const std::vector<Complex>& at : samplesOf(arguments, terms)) {
        if (const std::optional<QString> fault = faultInNoise(at[0].real(), at[1], at[2].real()))
            throw Misfit(std::abs(at[1]) > 1 ? keys[1] : keys[at[2].real() < 0 ? 2 : 0], *fault);
    }
    return noiseOfTwoPort(s, terms[0], terms[1], terms[2]);
}

std::vector<Term> amplifierNoise(const Arguments& arguments, Term gain)
{
    if (!arguments.has(u"nf") || arguments.isSymbolic())
        return {};
    for (const std::vector<Complex>& at : samplesOf(arguments, {arguments[u"nf"]})) {
        if (at.front().real() < 0)
            throw Misfit("nf", Tr::tr("a noise figure cannot be below 0 dB"));
    }
    const Term none = arguments.constant(0);
    return {none, none, none, norm(gain) * excessOf(arguments[u"nf"])};
}

} // namespace scatterflow
