#include "core/blocks/printed_part.h"

#include "core/blocks/registry.h"
#include "core/blocks/uniform_line.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {

// By the secant method within a bracket, in logarithms, in which the impedance is nearly a straight line.
std::optional<double> solvedWidth(const SubstrateModel& substrate, ImpedanceLaw law, double impedance, double g)
{
    Tape tape;
    const SubstrateModel fixed = substrate.fixedOn(tape);
    const auto excessAt = [&](double logWidth) {
        return std::log(fixedValue(law(fixed, fixed.height.constant(std::exp(logWidth)), fixed.height.constant(g))) /
                        impedance);
    };
    // A model may have no value far outside its range, so the bracket grows from the middle.
    double kept = 0;
    double keptExcess = excessAt(kept);
    double last = kept;
    double lastExcess = keptExcess;
    while (lastExcess * keptExcess > 0 && std::abs(last) < std::log(1e4)) {
        kept = std::exchange(last, last + std::copysign(std::numbers::ln10 / 2, lastExcess));
        keptExcess = std::exchange(lastExcess, excessAt(last));
    }
    if (!(lastExcess * keptExcess <= 0))
        return std::nullopt;
    for (int step = 0; step < 60 && std::abs(lastExcess) > 1e-15 && last != kept; ++step) {
        const double next = last - lastExcess * (last - kept) / (lastExcess - keptExcess);
        const double excess = excessAt(next);
        if (excess * lastExcess < 0)
            std::tie(kept, keptExcess) = std::pair(last, lastExcess);
        else
            keptExcess /= 2;
        std::tie(last, lastExcess) = std::pair(next, excess);
    }
    return std::exp(last);
}

BlockType onSubstrate(BlockType type)
{
    type.parameters.insert(type.parameters.begin(), {.key = substrateKey,
                                                     .label = Tr::tr("Substrate"),
                                                     .kind = Parameter::Kind::Choice,
                                                     .help = Tr::tr("The name of the substrate that it lies on."),
                                                     .formatVersion = 3});
    type.formatVersion = 3;
    return type;
}

Parameter widthParameter(int number, std::vector<std::size_t> pins)
{
    const QString suffix = number > 0 ? QString::number(number) : QString();
    return {.key = "width" + suffix,
            .label = (Tr::tr("Width") + u' ' + suffix).trimmed(),
            .quantity = Quantity::Length,
            .range = Range::FixedPositive,
            .absent = Parameter::Absent::Neighbour,
            .help = number > 0 ? Tr::tr("The width of the strip at pin %1.").arg(number)
                               : Tr::tr("The width of the strip."),
            .caption = u'w' + withSubscripts(u'S' + suffix).mid(1),
            .widthAt = std::move(pins)};
}

Parameter gapParameter(const QString& help)
{
    return sizeParameter("gap", Tr::tr("Gap"), "s", "0.3 mm", help);
}

Parameter sideParameter(const QString& help)
{
    return {.key = "side",
            .label = Tr::tr("On the board"),
            .kind = Parameter::Kind::Choice,
            .absent = Parameter::Absent::Initial,
            .initial = Value("auto"),
            .choices = {{"auto", Tr::tr("either side")},
                        {"left", Tr::tr("to the left")},
                        {"right", Tr::tr("to the right")}},
            .help = help};
}

BlockType withPrintedLength(BlockType type)
{
    Parameter length = lengthParameter("20 mm");
    length.replacedBy = "angle";
    Parameter angle = angleParameter();
    angle.replacedBy = "length";
    Parameter frequency = angleFrequencyParameter();
    for (Parameter* each : {&angle, &frequency}) {
        each->absent = Parameter::Absent::Unused;
        each->formatVersion = 3;
    }
    type.parameters.insert(type.parameters.begin(), {length, angle, frequency});
    return type;
}

BlockType withPrintedLine(BlockType type)
{
    Parameter width = widthParameter(0, {0, 1});
    width.initial = Value("3 mm");
    width.form = 0;
    type.forms = {Tr::tr("Width"), Tr::tr("Impedance", "of a line")};
    type.parameters.insert(type.parameters.begin(),
                           {width,
                            {.key = "z0",
                             .label = Tr::tr("Impedance", "of a line"),
                             .quantity = Quantity::Impedance,
                             .range = Range::FixedPositive,
                             .initial = Value("50 Ω"),
                             .form = 1,
                             .help = Tr::tr("The wanted impedance at low frequencies. The width follows from it.")}});
    return withPrintedLength(std::move(type));
}

Term microstripImpedance(const SubstrateModel& substrate, Term u, Term /*g*/)
{
    return stripAtRest(substrate, u).impedance;
}

PrintedPart::PrintedPart(const Arguments& arguments)
    : m_arguments(arguments), m_substrate(arguments.substrate() ? *arguments.substrate() : substrateModelOf(arguments))
{
}

StripWave PrintedPart::stripOf(const Size& width) const
{
    return stripAt(m_substrate, width.u, m_arguments.angularFrequency());
}

PrintedPart::Size PrintedPart::etched(const QString& key, Term drawn, bool isGap) const
{
    const Term made = isGap ? drawn + m_substrate.etch : drawn - m_substrate.etch;
    if (!(fixedValue(made) > 0))
        throw Misfit(key, Tr::tr("the substrate's over-etch leaves nothing of it"));
    return {(made.isConstant() ? made : call(Function::RequirePositive, made)) / m_substrate.height, fixedValue(drawn)};
}

void PrintedPart::warnBelowMinimum(const QString& key, double drawn, bool isGap) const
{
    if (drawn >= m_substrate.minimum * (1 - 1e-9))
        return;
    const QString message = isGap ? Tr::tr("a gap of %1 is below the substrate's minimum of %2; a thicker substrate "
                                           "widens it, and so does a looser coupling or a filter's narrower band")
                                  : Tr::tr("a width of %1 is below the substrate's minimum of %2; a thicker substrate "
                                           "widens it, and so does a lower permittivity or impedance");
    m_arguments.warn(key,
                     message.arg(formatEngineering(drawn, "m", 3), formatEngineering(m_substrate.minimum, "m", 3)));
}

Term PrintedPart::widthFor(const QString& key, ImpedanceLaw law, Term impedance, Term g) const
{
    const std::optional<double> present = solvedWidth(m_substrate, law, fixedValue(impedance), fixedValue(g));
    if (!present)
        throw Misfit(key, Tr::tr("no strip on this substrate has this impedance"));
    Term u = impedance.constant(*present);
    if (impedance.isConstant() && law(m_substrate, u, g).isConstant())
        return u * m_substrate.height;
    // Newton's method on the tape lets the width follow tuned values.
    constexpr int steps = 7;
    constexpr Extended hair = 1e-5L;
    for (int step = 0; step < steps; ++step) {
        const Term here = law(m_substrate, u, g);
        u = u * exp(ln(impedance / here) * hair / ln(law(m_substrate, u * std::exp(hair), g) / here));
    }
    return u * m_substrate.height;
}

PrintedPart::Size PrintedPart::width(const QString& key)
{
    std::optional<Term> drawn = m_arguments.has(key) ? m_arguments[key] : m_arguments.widthBeside(key);
    if (!drawn) {
        const Term reference = m_arguments.constant(fixedValue(m_arguments.diagramReference()));
        drawn = widthFor(key, microstripImpedance, reference, m_arguments.constant(0));
        m_arguments.warn(key,
                         Tr::tr("no strip is wired here, so it takes the width of a microstrip of %1; type a width "
                                "if that is not meant")
                             .arg(formatQuantity(fixedValue(reference), Quantity::Impedance)));
    }
    if (m_arguments.has(key))
        warnBelowMinimum(key, fixedValue(*drawn), false);
    else
        findings.push_back(
            {typeOf(m_arguments.block())->parameter(key)->label, fixedValue(*drawn), Quantity::Length, key});
    return etched(key, *drawn, false);
}

PrintedPart::Size PrintedPart::widthOfLine(ImpedanceLaw law, std::optional<Size> gap)
{
    const Term g = gap ? gap->u : m_arguments.constant(0);
    if (!m_arguments.has(u"z0")) {
        const Size size = width("width");
        const double impedance = fixedValue(law(m_substrate, size.u, g));
        if (!(impedance > 0 && std::isfinite(impedance)))
            throw Misfit({}, Tr::tr("these measures are far outside the model's range"));
        findings.push_back({Tr::tr("Impedance", "of a line"), impedance, Quantity::Impedance, "z0"});
        return size;
    }
    // The width is chosen for the gap as it is drawn.
    const Term drawn = widthFor("z0", law, m_arguments[u"z0"], gap ? g - m_substrate.etch / m_substrate.height : g);
    warnBelowMinimum("z0", fixedValue(drawn), false);
    findings.push_back({Tr::tr("Width"), fixedValue(drawn), Quantity::Length, "width"});
    m_widthTerm = drawn.id();
    return etched("z0", drawn, false);
}

PrintedPart::Size PrintedPart::gap() const
{
    warnBelowMinimum("gap", m_arguments.number(u"gap"), true);
    return etched("gap", m_arguments[u"gap"], true);
}

Term PrintedPart::length(const std::function<Term(Term)>& index)
{
    if (m_arguments.has(u"angle") && !m_arguments.has(u"f0"))
        throw Misfit("f0", Tr::tr("an angle needs the frequency at which it holds"));
    const double middle = (m_arguments.lowestFrequency() + m_arguments.highestFrequency()) / 2;
    const Term frequency = m_arguments.has(u"f0") ? m_arguments[u"f0"] : m_arguments.constant(middle);
    const Term degreesPerMetre = 360.0L * frequency * index(frequency * (2 * pi)) / speedOfLight;
    if (m_arguments.has(u"angle")) {
        const Term length = m_arguments[u"angle"] / degreesPerMetre;
        if (std::isfinite(fixedValue(length)))
            findings.push_back({Tr::tr("Length"), fixedValue(length), Quantity::Length, "length"});
        return length;
    }
    if (const double angle = fixedValue(m_arguments[u"length"] * degreesPerMetre); std::isfinite(angle) && middle > 0)
        findings.push_back({Tr::tr("Angle at %1").arg(formatEngineering(fixedValue(frequency), "Hz")), angle,
                            Quantity::Angle, "angle"});
    return m_arguments[u"length"];
}

void PrintedPart::warnOutside(const QString& field, const QString& what, Term value, double least, double most) const
{
    const auto shown = [](double number) { return formatQuantity(number, Quantity::Number, 3); };
    if (const double now = fixedValue(value); now < least * (1 - 1e-9) || now > most * (1 + 1e-9))
        m_arguments.warn(field, Tr::tr("the model holds for %1 from %2 to %3, and here it is %4")
                                    .arg(what, shown(least), shown(most), shown(now)));
}

void PrintedPart::warnAbove(double frequency) const
{
    if (m_arguments.highestFrequency() > frequency)
        m_arguments.warn(
            {},
            Tr::tr("the model holds up to %1, and the sweep goes further").arg(formatEngineering(frequency, "Hz", 3)));
}

Scattering PrintedPart::finished(Scattering scattering)
{
    copper.widthTerm = m_widthTerm;
    if (m_arguments.chose(u"side", u"left") || m_arguments.chose(u"side", u"right"))
        copper.side = m_arguments.chose(u"side", u"left") ? Copper::Side::Left : Copper::Side::Right;
    scattering.findings = std::move(findings);
    scattering.copper = std::make_shared<const Copper>(std::move(copper));
    return scattering;
}

Scattering PrintedPart::withEntries(std::vector<Term> s)
{
    const std::size_t pins = copper.ends.size();
    std::map<TermId, Term> named;
    // Column by column, so that equal entries are named after the wave that enters pin 1.
    for (std::size_t column = 0; column < pins; ++column) {
        for (std::size_t row = column; row < pins; ++row) {
            const Term entry = s[row * pins + column];
            if (!named.contains(entry.id()))
                named.emplace(entry.id(),
                              m_arguments.named(entryName(row, column), entry, {.role = SymbolRole::Entry}));
            s[row * pins + column] = s[column * pins + row] = named.at(entry.id());
        }
    }
    return finished({m_arguments.diagramReference(), std::move(s)});
}

Copper straightCopper(double width, double length)
{
    // A length that depends on the frequency has no shape.
    const double drawn = length > 0 ? length : 0;
    Copper copper{{{0, -1, width}, {drawn, 1, width}}};
    copper.addRectangle({0, -width / 2}, {drawn, width / 2}, {0, 1});
    return copper;
}

} // namespace scatterflow
