// The standards of a calibration kit, by the coefficients of its data sheet: a short line, and what ends it.
#include "core/blocks/uniform_line.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// The offset's loss is that of the skin effect, given at 1 GHz, and has a reactance as large.
std::vector<Term> offsetOf(const Arguments& arguments)
{
    const Term delay = arguments[u"delay"];
    const Term jOmega = imaginaryUnit * arguments.angularFrequency();
    if (delay.id() == Tape::zero)
        return {delay, arguments.constant(1), arguments.constant(1), delay};
    if (arguments[u"loss"].id() == Tape::zero)
        return mismatchedLine(jOmega * delay, arguments[u"z0"], arguments.diagramReference()).s;
    const Term skin = arguments[u"loss"] * 1e9L * sqrt(jOmega / (pi * 1e9L));
    return lineSection(skin + jOmega * arguments[u"z0"], jOmega / arguments[u"z0"], delay, arguments.diagramReference())
        .s;
}

/// In formulas, its entries are names. A one-port's is its reflection, with this letter.
Scattering asStandard(const Arguments& arguments, std::vector<Term> s, QChar letter = {})
{
    for (std::size_t entry = 0; entry < s.size(); ++entry) {
        if (s[entry].isConstant())
            continue;
        s[entry] =
            s.size() == 1
                ? arguments.named(QString("r_") + letter, s[entry], {.meaning = Tr::tr("the true value of a standard")})
                : arguments.named(entryName(entry / 2, entry % 2), s[entry], {.role = SymbolRole::Entry});
    }
    return {arguments.diagramReference(), std::move(s)};
}

/// `ratio` is the end's impedance over the reference, or for the sign −1 the reference over that.
Scattering behindOffset(const Arguments& arguments, Term ratio, Extended sign, QChar letter)
{
    const Term end = sign * (ratio - 1.0L) / (ratio + 1.0L);
    const std::vector<Term> s = offsetOf(arguments);
    return asStandard(arguments, {s[0] + s[1] * s[2] * end / (1.0L - s[3] * end)}, letter);
}

/// jω times the polynomial in f of the coefficients with this letter. `unit` is that of the first order, per GHz.
Term immittanceOfKit(const Arguments& arguments, QChar letter, Extended unit)
{
    const Term gigahertz = arguments.angularFrequency() / (2e9L * pi);
    Term sum = arguments.constant(0);
    for (int order = 3; order > 0; --order)
        sum = (sum + arguments[QString(letter + QString::number(order))] * unit) * gigahertz;
    return imaginaryUnit * arguments.angularFrequency() * (sum + arguments[QString(letter + QString("0"))]);
}

Parameter kitParameter(const QString& key, const QString& label, Quantity quantity, double sliderEnd,
                       const QString& help)
{
    return {.key = key,
            .label = label,
            .quantity = quantity,
            .absent = Parameter::Absent::Initial,
            .initial = Value(0.0),
            .help = help,
            .caption = quantity == Quantity::Number ? "-" : "",
            .sliderEnd = sliderEnd};
}

/// C0 to C3, or L0 to L3. `exponent` is that of the first order's unit, which falls by 9 with each order.
std::vector<Parameter> kitPolynomial(const QString& letter, Quantity quantity, const QString& end, int exponent)
{
    const bool isOpen = quantity == Quantity::Capacitance;
    std::vector<Parameter> parameters{
        kitParameter(letter.toLower() + u'0', letter + u'0', quantity, isOpen ? 200e-15 : 100e-12, end)};
    parameters.front().initial = Value(isOpen ? "0 fF" : "0 pH");
    for (int order = 1; order <= 3; ++order) {
        const QString power = order == 1 ? QString() : QString("²³").mid(order - 2, 1);
        const QString unit = QString("1e%1 %2/Hz%3").arg(exponent - 9 * (order - 1)).arg(unitOf(quantity), power);
        parameters.push_back(kitParameter(
            letter.toLower() + QString::number(order), letter + QString::number(order), Quantity::Number, 100,
            Tr::tr("The factor of %1, in %2, as the kit's data sheet lists it.").arg(u'f' + power, unit)));
    }
    return parameters;
}

BlockType withOffset(BlockType type)
{
    Parameter delay = kitParameter("delay", Tr::tr("Delay"), Quantity::Time, 100e-12, Tr::tr("Of its line, one way."));
    delay.initial = Value("0 ps");
    type.parameters.insert(
        type.parameters.end(),
        {delay, kitParameter("loss", Tr::tr("Loss"), Quantity::Number, 10, Tr::tr("Of its line, in GΩ/s at 1 GHz.")),
         referenceParameter(Tr::tr("Impedance"), Tr::tr("Of its line, without the loss."))});
    type.idPrefix = "ST";
    type.formatVersion = 3;
    return type;
}

} // namespace

BlockType shortStandardType()
{
    return withOffset(
        {.name = "short_standard",
         .title = Tr::tr("Kit short"),
         .idPrefix = {},
         .help = Tr::tr("A calibration kit's short: an inductance behind a line. With all values 0 it is ideal."),
         .pins = 1,
         .parameters = kitPolynomial("L", Quantity::Inductance, Tr::tr("The inductance at 0 Hz."), -24),
         .scattering = [](const Arguments& arguments) {
             return behindOffset(arguments, immittanceOfKit(arguments, u'l', 1e-15L) / arguments.diagramReference(), 1,
                                 u'S');
         }});
}

BlockType openStandardType()
{
    return withOffset(
        {.name = "open_standard",
         .title = Tr::tr("Kit open"),
         .idPrefix = {},
         .help = Tr::tr("A calibration kit's open: a capacitance behind a line. With all values 0 it is ideal."),
         .pins = 1,
         .parameters = kitPolynomial("C", Quantity::Capacitance, Tr::tr("The capacitance at 0 Hz."), -27),
         .scattering = [](const Arguments& arguments) {
             return behindOffset(arguments, immittanceOfKit(arguments, u'c', 1e-18L) * arguments.diagramReference(), -1,
                                 u'O');
         }});
}

BlockType loadStandardType()
{
    Parameter resistance = referenceParameter(Tr::tr("Resistance"), Tr::tr("As it is measured at 0 Hz."));
    resistance.key = "r";
    resistance.symbol.clear();
    Parameter inductance =
        kitParameter("l0", "L0", Quantity::Inductance, 200e-12, Tr::tr("The inductance in series with it."));
    inductance.initial = Value("0 pH");
    return withOffset({.name = "load_standard",
                       .title = Tr::tr("Kit load"),
                       .idPrefix = {},
                       .help = Tr::tr("A calibration kit's load: a resistor behind a line."),
                       .pins = 1,
                       .parameters = {resistance, inductance},
                       .scattering = [](const Arguments& arguments) {
                           const Term reference = arguments.diagramReference();
                           const Term share = arguments[u"r"].id() == reference.id() ? arguments.constant(1)
                                                                                     : arguments[u"r"] / reference;
                           const Term reactance = imaginaryUnit * arguments.angularFrequency() * arguments[u"l0"];
                           return behindOffset(arguments, share + reactance / reference, 1, u'L');
                       }});
}

BlockType thruStandardType()
{
    return withOffset(
        {.name = "thru_standard",
         .title = Tr::tr("Kit thru"),
         .idPrefix = {},
         .help = Tr::tr("A calibration kit's thru: a line given by its delay. With all values 0 it is ideal."),
         .scattering = [](const Arguments& arguments) { return asStandard(arguments, offsetOf(arguments)); }});
}

} // namespace scatterflow
