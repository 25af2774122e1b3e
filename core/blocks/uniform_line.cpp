#include "core/blocks/uniform_line.h"

#include "core/blocks/propagation.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {

Scattering mismatchedLine(Term propagation, Term impedance, Term reference)
{
    const Term r = (impedance - reference) / (impedance + reference);
    const Term pass = exp(-propagation);
    const Term echoes = inverse(1.0L - r * r * pass * pass);
    const Term back = r * (1.0L - pass * pass) * echoes;
    const Term through = pass * (1.0L - r * r) * echoes;
    return {reference, {back, through, through, back}, propagation, impedance};
}

Scattering lineOf(const Arguments& arguments, Term gamma, Term impedance, std::optional<Term> length)
{
    const Term propagation = namedPropagation(arguments, gamma, length ? *length : arguments[u"length"]);
    if (!impedance.isConstant() || impedance.value().imag() != 0)
        return mismatchedLine(propagation, arguments.named("Z_c", impedance, {"Ω"}), arguments.diagramReference());
    // An impedance that misses the reference only by rounding needs no step.
    const double shared = fixedValue(arguments.diagramReference());
    const bool mayMatch = arguments.isSymbolic() || arguments.diagramReference().isConstant();
    const bool matched = mayMatch && std::abs(fixedValue(impedance) - shared) < 1e-13 * shared;
    const Term none = arguments.constant(0);
    const Term through = exp(-propagation);
    return {arguments.reference("Z", matched ? arguments.constant(shared) : impedance),
            {none, through, through, none},
            propagation};
}

Scattering lineSection(Term series, Term shunt, Term length, Term reference)
{
    // The two roots are taken apart, since on a line of low loss the product lies next to the root's branch cut.
    const Term propagation = sqrt(series) * sqrt(shunt) * length;
    // The ABCD matrix times e^(−γL), which stays finite where the impedance does not.
    const Term pass = exp(-propagation);
    const Term reach = length * call(Function::ExpQuotient, -2.0L * propagation);
    const Term b = series * reach / reference;
    const Term c = shunt * reach * reference;
    const Term scale = inverse(1.0L + pass * pass + b + c);
    const Term back = (b - c) * scale;
    const Term through = 2.0L * pass * scale;
    return {reference, {back, through, through, back}, propagation, sqrt(series) / sqrt(shunt)};
}

Scattering distributedLine(const Arguments& arguments, Term series, Term shunt, std::optional<Term> length)
{
    return arguments.isSymbolic()
               ? lineOf(arguments, sqrt(series) * sqrt(shunt), sqrt(series) / sqrt(shunt), length)
               : lineSection(series, shunt, length ? *length : arguments[u"length"], arguments.diagramReference());
}

std::vector<Term> fromEvenAndOdd(const std::vector<Term>& even, const std::vector<Term>& odd)
{
    const Term r = (even[0] + odd[0]) / 2.0L;
    const Term t = (even[2] + odd[2]) / 2.0L;
    const Term c = (even[0] - odd[0]) / 2.0L;
    const Term i = (even[2] - odd[2]) / 2.0L;
    return {r, t, c, i, t, r, i, c, c, i, r, t, i, c, t, r};
}

void warnOfSecondMode(const Arguments& arguments, double cutoff)
{
    if (arguments.highestFrequency() > cutoff)
        arguments.warn({}, Tr::tr("above about %1 a second mode travels on this line, which the model leaves out")
                               .arg(formatEngineering(cutoff, "Hz", 3)));
}

Parameter sizeParameter(const QString& key, const QString& label, const QString& caption, const QString& initial,
                        const QString& help)
{
    return {.key = key,
            .label = label,
            .quantity = Quantity::Length,
            .range = Range::FixedPositive,
            .initial = Value(initial),
            .help = help,
            .caption = caption};
}

BlockType withMaterials(BlockType type, double permittivity)
{
    type.parameters.insert(
        type.parameters.end(),
        {{.key = "eps_r",
          .label = Tr::tr("Permittivity"),
          .range = Range::FixedPositive,
          .initial = Value(permittivity),
          .help = Tr::tr("The relative permittivity of the dielectric."),
          .caption = "-"},
         {.key = "tan_delta",
          .label = Tr::tr("Loss tangent"),
          .range = Range::UsuallyPositive,
          .absent = Parameter::Absent::Initial,
          .initial = Value(0.0),
          .help = Tr::tr("tan δ of the dielectric."),
          .caption = "-"},
         {.key = "conductivity",
          .label = Tr::tr("Conductivity"),
          .quantity = Quantity::Conductivity,
          .range = Range::FixedPositive,
          .absent = Parameter::Absent::Unused,
          .help = Tr::tr("Of the metal, such as 58 MS/m for copper. Leave it empty for a metal without loss."),
          .caption = "-"}});
    return type;
}

Term permittivityOf(const Arguments& arguments)
{
    if (arguments.number(u"eps_r") < 1)
        throw Misfit("eps_r", Tr::tr("a dielectric has a relative permittivity of 1 or more"));
    return arguments[u"eps_r"];
}

} // namespace scatterflow
