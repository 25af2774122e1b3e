#include "core/symbolic/commentary.h"

#include "core/derivation/even_odd.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/mason.h"
#include "core/symbolic/simplify.h"
#include "core/textbook/cascade.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {

namespace {

/// Empty where the half circuit's ports have the whole network's numbers.
QString portsOfHalf(const Derivation& derivation, Mode mode)
{
    const std::vector<std::size_t>& ports = derivation.modes->half(mode).ports;
    QString text;
    for (std::size_t port = 0; port < ports.size(); ++port) {
        if (ports[port] != port)
            text += u' ' + Tr::tr("Its port %1 is the network's port %2.").arg(port + 1).arg(ports[port] + 1);
    }
    return text;
}

} // namespace

QString namesOf(const Derivation& derivation, const std::vector<NodeId>& nodes)
{
    constexpr std::size_t most = 6;
    QStringList names;
    for (std::size_t i = 0; i < std::min(nodes.size(), most); ++i)
        names << withSubscripts(print(derivation.nodes[nodes[i]].name, Dialect::Reading));
    return names.join(", ") + (nodes.size() > most ? ", …" : "");
}

QString keyOf(Rule rule)
{
    return QStringList{"start",     "undriven", "unobserved", "trapped", "self-loop", "series",
                       "splitting", "parallel", "mirror",     "even",    "odd",       "combination"}
        .at(static_cast<int>(rule));
}

QString titleOf(Rule rule)
{
    return QStringList{Tr::tr("The whole graph"), Tr::tr("Undriven sources"), Tr::tr("Waves not asked for"),
                       Tr::tr("Trapped wave"),    Tr::tr("Self-loop rule"),   Tr::tr("Series rule"),
                       Tr::tr("Node splitting"),  Tr::tr("Parallel rule"),    Tr::tr("The plane of symmetry"),
                       Tr::tr("Even mode"),       Tr::tr("Odd mode"),         Tr::tr("Both modes together")}
        .at(static_cast<int>(rule));
}

QString explain(const Derivation& derivation, const Step& step)
{
    const QString nodes = namesOf(derivation, step.nodes);
    const QString source = namesOf(derivation, {derivation.source()});
    const FlowGraph& graph = derivation.network->graph;
    const QString sink = namesOf(derivation, {graph.untapped(derivation.sink())});
    switch (step.rule) {
    case Rule::Start:
        return Tr::tr("Each node is a wave, the sum of what arrives at it. We want %1/%2.")
            .arg(sink, namesOf(derivation, {graph.untapped(derivation.divisor().value_or(derivation.source()))}));
    case Rule::Undriven:
        return Tr::tr("Only %1 is driven. Nothing reaches %2. A wave that is 0 is removed, with its branches.")
            .arg(source, nodes);
    case Rule::Unobserved:
        return Tr::tr("No path leads from %1 to %2. What cannot reach it plays no part.").arg(nodes, sink);
    case Rule::Trapped:
        return Tr::tr("The loop at %1 has gain 1 at every frequency, but nothing excites it and no port sees it. Its "
                      "wave may as well be 0.")
            .arg(nodes);
    case Rule::SelfLoop:
        return Tr::tr("%1 feeds itself. Solving its equation for %1 divides all that arrives by (1 − loop gain).")
            .arg(nodes);
    case Rule::Series:
        return Tr::tr("%1 has one way in and one way out. The two branches become one, and their gains multiply.")
            .arg(nodes);
    case Rule::Splitting:
        return Tr::tr("%1 is replaced by its equation: each way in is joined to each way out.").arg(nodes);
    case Rule::Parallel:
        return Tr::tr("Branches between the same two nodes become one, and their gains add.");
    case Rule::Mirror:
        return Tr::tr("The network is its own mirror image (%1). Any drive is the sum of an even one, alike on both "
                      "sides, and an odd one, with opposite signs.")
            .arg(derivation.modes->plane().title);
    case Rule::EvenMode:
        return Tr::tr("No current crosses the plane, so the cut is open. What lies in the plane is shared by the two "
                      "halves, and has twice its impedance in each.") +
               portsOfHalf(derivation, Mode::Even);
    case Rule::OddMode:
        return Tr::tr("The voltage in the plane is 0, so the cut is shorted, and what lies in the plane carries no "
                      "wave.") +
               portsOfHalf(derivation, Mode::Odd) +
               (step.equations.empty() ? u' ' + Tr::tr("So this mode adds nothing to this entry.") : QString());
    case Rule::Combination:
        return Tr::tr("A wave into one port is half even and half odd. On the side of that port the two modes' results "
                      "add, and on the other side they subtract.") +
               (std::ranges::count(derivation.modes->plane().portSides, MirrorPlane::Side::Plane) > 0
                    ? u' ' + Tr::tr("A port in the plane shares its power between the halves.")
                    : QString());
    }
    return {};
}

QString explainIndeterminate(const Derivation& derivation, const Valuation& valuation, double frequency)
{
    if (!derivation.lacking.isEmpty())
        return Tr::tr("For a number, give a value to %1.")
            .arg(derivation.lacking.mid(0, 12).join(", ") + (derivation.lacking.size() > 12 ? ", …" : ""));
    if (isFinite(valuation.of(derivation.formula)))
        return derivation.note;
    const QString hertz = formatEngineering(frequency, "Hz");
    for (const DerivationSymbol& symbol : derivation.symbols) {
        if (!isFinite(valuation.of(symbol.name)))
            return Tr::tr("At %1, %2 is infinite, so the formula is ∞/∞. The value shown is its limit.")
                .arg(hertz, symbol.meaning);
    }
    return Tr::tr("At %1 the formula is 0/0: a loop's gain is exactly 1, so a denominator vanishes. A wave could "
                  "circle in that loop "
                  "for ever, but the ports either do not excite it or hold it in check. The value shown comes from "
                  "solving the "
                  "node equations together.")
        .arg(hertz);
}

QString valueText(const Derivation& derivation, const Complex& value)
{
    if (!derivation.solveTrace || derivation.quantity == Quantity::Ratio)
        return formatRatio(value, ComplexStyle::MagnitudeAngle, 0);
    const Complex clean = std::abs(value.imag()) > 1e-12 * std::abs(value) ? value : value.real();
    if (derivation.quantity != Quantity::Level)
        return formatQuantity(clean, derivation.quantity);
    return formatQuantity(clean, Quantity::Number) + " = " +
           formatQuantity(10 * std::log10(clean.real()), Quantity::Level);
}

QString valueText(const DerivationSymbol& symbol, const Valuation& valuation)
{
    if (!symbol.hasValue)
        return "—";
    const Complex value = valuation.of(symbol.name);
    if (value.imag() == 0 && symbol.unit == u"rad")
        return formatQuantity(value.real() * 180 / std::numbers::pi, Quantity::Angle);
    if (value.imag() == 0 && symbol.unit == u"rad/s")
        return "2π·" + formatEngineering(value.real() / (2 * std::numbers::pi), "Hz");
    if (value.imag() == 0 && !symbol.unit.isEmpty())
        return formatEngineering(value.real(), symbol.unit);
    // A matched sub-circuit's reflection is 0 only to within rounding.
    if (symbol.name.role == SymbolRole::Entry && symbol.unit.isEmpty() && std::abs(value) < 100 * foldingError)
        return "0";
    return (formatQuantity(value, Quantity::Number) + u' ' + symbol.unit).trimmed();
}

QString explainMismatch(const MasonsRule& mason, const Valuation& valuation)
{
    const std::optional<std::pair<double, double>> limits = mismatchLimits(mason, valuation);
    if (!limits)
        return {};
    const auto level = [](double decibels) { return formatQuantity(decibels, Quantity::Level, 3); };
    const QString subject = u'/' + mason.determinantLetter;
    if (std::isinf(limits->second))
        return Tr::tr(
                   "If the loops' phases are unknown, the mismatch factor 1%1 is at least %2, and has no upper limit.")
            .arg(subject, level(limits->first));
    return Tr::tr("If the loops' phases are unknown, the mismatch factor 1%1 lies between %2 and +%3.")
        .arg(subject, level(limits->first), level(limits->second));
}

QString explainFormula(const Derivation& derivation)
{
    if (derivation.solveTrace)
        return Tr::tr("The result is made of %1, and of whatever else it needs in the same way.")
            .arg(withSubscripts(print(derivation.reduced.left, Dialect::Reading)));
    if (addsWays(derivation.formula))
        return Tr::tr("The same follows from the Y matrices of the parallel ways, which add.");
    if (!derivation.cascade.empty())
        return Tr::tr("The same follows from the product of the parts' ABCD matrices.");
    return derivation.modes || areAlike(derivation.reduced.right, derivation.formula)
               ? QString()
               : Tr::tr("The last step's gain can be rearranged to this.");
}

std::optional<Equation> productOfCascade(const std::vector<Formula>& cascade)
{
    constexpr std::size_t mostFactors = 7;
    if (cascade.size() < 2 || cascade.size() > mostFactors + 1)
        return std::nullopt;
    Formula product = Formula::number(1);
    for (const Formula& matrix : std::span(cascade).subspan(1))
        product = product * matrix;
    return Equation{cascade.front(), product};
}

QString explainCaps(const MasonsRule& mason)
{
    QStringList lists;
    if (mason.pathsCapped)
        lists << Tr::tr("%1 forward paths").arg(mason.paths.size());
    if (mason.loopsCapped)
        lists << Tr::tr("%1 loops").arg(mason.loops.size());
    if (mason.setsCapped)
        lists << Tr::tr("%1 non-touching sets").arg(mason.sets.size());
    return lists.isEmpty()
               ? QString()
               : Tr::tr("The lists are capped at %1, so Mason's rule gives no value here. The reduction does.")
                     .arg(lists.join(", "));
}

} // namespace scatterflow
