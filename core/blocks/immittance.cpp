#include "core/blocks/immittance.h"

#include "core/tr.h"

namespace scatterflow {
namespace {

Parameter part(const QString& key, const QString& label, Quantity quantity, const QString& help)
{
    return {.key = key,
            .label = label,
            .symbol = key.toUpper(),
            .quantity = quantity,
            .range = quantity == Quantity::Impedance ? Range::Real : Range::UsuallyPositive,
            .absent = Parameter::Absent::Unused,
            .form = 1,
            .help = help};
}

Parameter quality(const QString& part, const QString& help)
{
    return {.key = "q_" + part,
            .label = Tr::tr("Q of %1").arg(part.toUpper()),
            .symbol = "Q_" + part.toUpper(),
            .range = Range::Positive,
            .absent = Parameter::Absent::Unused,
            .form = 1,
            .help = help,
            .caption = "Q"};
}

/// j, or with a quality factor j + 1/Q: times ω, what makes L an impedance and C an admittance.
Term reactiveUnit(const Arguments& arguments, const QString& part)
{
    const QString key = "q_" + part;
    if (arguments.has(key) && !arguments.has(part))
        throw Misfit(key, Tr::tr("there is no %1 for this Q; give one, or remove the Q").arg(part.toUpper()));
    return arguments.has(key) ? imaginaryUnit + inverse(arguments[key]) : arguments.constant(imaginaryUnit);
}

Constants translateImpedance(const Block& block, const Constants& present, std::size_t form, double frequency)
{
    const Complex jOmega(0, 2 * std::numbers::pi * frequency);
    Constants values;
    if (form == 1 && present.contains("z")) {
        const Complex z = present.at("z");
        if (z.real() != 0 || z.imag() == 0)
            values["r"] = z.real();
        if (z.imag() != 0)
            values[z.imag() > 0 ? "l" : "c"] = (z.imag() > 0 ? z.imag() : -1 / z.imag()) / jOmega.imag();
    } else if (form == 0) {
        const bool parallel =
            block.params.contains("topology") && block.params.at("topology") == Argument(Value("parallel"));
        Complex sum;
        for (const auto& [key, value] : present) {
            if (key != u"r" && key != u"l" && key != u"c")
                continue;
            const Complex lossy =
                jOmega + (present.contains("q_" + key) ? jOmega.imag() / present.at("q_" + key) : 0.0);
            const Complex reactive = key == u"l" ? lossy * value : 1.0 / (lossy * value);
            const Complex part = key == u"r" ? value : reactive;
            sum += parallel ? 1.0 / part : part;
        }
        if (const Complex z = parallel ? 1.0 / sum : sum; present.size() > present.count("reference") && isFinite(z))
            values["z"] = z;
    }
    return values;
}

constexpr std::size_t reflectionForm = 2;

/// By way of the impedance.
Constants translateEnd(const Block& block, const Constants& present, std::size_t form, double frequency)
{
    const Complex reference = present.contains("reference") ? present.at("reference") : 50;
    if (present.contains("gamma")) {
        const Constants impedance{{"z", reference * (1.0 + present.at("gamma")) / (1.0 - present.at("gamma"))}};
        if (!isFinite(impedance.at("z")))
            return {};
        return form == 0 ? impedance : translateImpedance(block, impedance, form, frequency);
    }
    if (form != reflectionForm)
        return translateImpedance(block, present, form, frequency);
    const Constants impedance = present.contains("z") ? present : translateImpedance(block, present, 0, frequency);
    if (!impedance.contains("z") || impedance.at("z") == -reference)
        return {};
    return {{"gamma", (impedance.at("z") - reference) / (impedance.at("z") + reference)}};
}

} // namespace

BlockType withImpedanceParameters(BlockType type, const QString& initialImpedance)
{
    type.translate = translateImpedance;
    type.takesLocalReference = true;
    type.forms = {Tr::tr("Impedance"), Tr::tr("R, L and C")};
    type.parameters = {
        {.key = "z",
         .label = Tr::tr("Impedance"),
         .symbol = "Z",
         .quantity = Quantity::Impedance,
         .range = Range::Any,
         .initial = Value(initialImpedance),
         .form = 0,
         .help = Tr::tr("A complex impedance such as 30+j40 or 50∠30°. It may depend on the frequency f.")},
        part("r", Tr::tr("Resistance"), Quantity::Impedance, Tr::tr("Leave it empty for no resistor.")),
        part("l", Tr::tr("Inductance"), Quantity::Inductance, Tr::tr("Leave it empty for no inductor.")),
        part("c", Tr::tr("Capacitance"), Quantity::Capacitance, Tr::tr("Leave it empty for no capacitor.")),
        quality("l", Tr::tr("ωL over the inductor's series resistance. Leave it empty for no loss.")),
        quality("c", Tr::tr("ωC over the capacitor's parallel conductance. Leave it empty for no loss.")),
        {.key = "topology",
         .label = Tr::tr("Parts in"),
         .kind = Parameter::Kind::Choice,
         .absent = Parameter::Absent::Initial,
         .initial = Value("series"),
         .form = 1,
         .choices = {{"series", Tr::tr("series")}, {"parallel", Tr::tr("parallel")}},
         .help = Tr::tr("How R, L and C are joined to each other.")},
    };
    type.parameters[1].initial = Value("50 Ω");
    return type;
}

Term impedanceOf(const Arguments& arguments)
{
    if (arguments.has(u"z"))
        return arguments[u"z"];
    const bool parallel = arguments.chose(u"topology", u"parallel");
    const Term inductive = reactiveUnit(arguments, "l");
    const Term capacitive = reactiveUnit(arguments, "c");
    Term sum = arguments.constant(0);
    const auto join = [&](Term impedance) { sum = sum + (parallel ? inverse(impedance) : impedance); };
    if (arguments.has(u"r"))
        join(arguments[u"r"]);
    if (arguments.has(u"l"))
        join(inductive * arguments.angularFrequency() * arguments[u"l"]);
    if (arguments.has(u"c"))
        join(inverse(capacitive * arguments.angularFrequency() * arguments[u"c"]));
    return parallel ? inverse(sum) : sum;
}

Scattering inSeries(Term impedance, Term reference)
{
    const Term through = inverse(1.0L + impedance / (2.0L * reference));
    const Term back = 1.0L - through;
    return {.referenceImpedance = reference, .s = {back, through, through, back}, .impedance = impedance};
}

Scattering inShunt(Term impedance, Term reference)
{
    const Term through = inverse(1.0L + inverse(impedance) * (reference / 2.0L));
    const Term back = through - 1.0L;
    return {.referenceImpedance = reference,
            .s = {back, through, through, back},
            .impedance = impedance,
            .connection = Connection::Shunt};
}

Scattering asLoad(Term impedance, Term reference)
{
    // A constant match must fold to exactly 0, so that its branch is left out.
    const bool fixed = impedance.isConstant() && isFinite(impedance.value());
    const Term back =
        fixed ? (impedance - reference) / (impedance + reference) : 1.0L - 2.0L * reference / (impedance + reference);
    return {.referenceImpedance = reference, .s = {back}, .impedance = impedance, .connection = Connection::End};
}

Scattering asEnd(const Arguments& arguments)
{
    if (arguments.has(u"gamma"))
        return {arguments.diagramReference(), {arguments[u"gamma"]}};
    return asLoad(impedanceOf(arguments), arguments.localReference());
}

BlockType withEndParameters(BlockType type, const QString& initialImpedance, const QString& index)
{
    type = withImpedanceParameters(std::move(type), initialImpedance);
    type.translate = translateEnd;
    type.scattering = asEnd;
    type.cardSymbols = {{"Gamma_" + index}};
    type.forms << Tr::tr("Reflection");
    for (Parameter& parameter : type.parameters) {
        if (parameter.key == u"z" || parameter.key == u"r")
            parameter.bookSymbol = parameter.symbol + u'_' + index;
    }
    type.parameters.push_back({.key = "gamma",
                               .label = Tr::tr("Reflection"),
                               .symbol = "r_" + index,
                               .quantity = Quantity::Ratio,
                               .range = Range::Any,
                               .initial = Value(0.2),
                               .form = reflectionForm,
                               .help = Tr::tr("Γ against the diagram's reference impedance, such as 0.3∠40°."),
                               .caption = "Γ",
                               .formatVersion = 2,
                               .role = SymbolRole::Reflection});
    return type;
}

} // namespace scatterflow
