#include "core/analysis/trace_registry.h"

#include "core/analysis/amplifier_terms.h"
#include "core/analysis/curves.h"
#include "core/analysis/immittance_entry.h"
#include "core/tr.h"

#include <array>

namespace scatterflow {
namespace {

using Takes = TraceResult::Takes;

template <MatrixForm Form>
Term immittanceEntry(TraceTape& tape, NamedPorts ports)
{
    const ImmittanceEntry entry{Form, ports.first, ports.second};
    return tape.input(
        {Form == MatrixForm::Z ? TraceInput::Kind::Impedance : TraceInput::Kind::Admittance, ports.first, ports.second},
        [=](const SweepResult& result) { return TraceColumn(entry.over(result)); },
        [=](const SweepResult& result) { return TraceColumn(entry.slopeOver(result)); });
}

Term inputImpedance(TraceTape& tape, NamedPorts ports)
{
    const Term own = portImpedance(tape, ports.first);
    const Term reflection = scatteringEntry(tape, {ports.first, ports.first});
    return tape.labelled({TraceInput::Kind::InputImpedance, ports.first, ports.first},
                         real(own) * (1.0L + reflection) / (1.0L - reflection) -
                             call(Function::Imag, own) * imaginaryUnit);
}

/// The formula's values come from the plots' fixed curves. The noise that leaves gaps in their phases is that of a wave
/// ratio, so a value with a unit, which may be as small as a femtofarad, is scaled to 1 first.
Term asCurve(TraceTape& tape, Term formula, const Measure& x, CurveKind kind)
{
    const bool ofPhase = kind != CurveKind::Decibels && kind != CurveKind::Vswr;
    const Term argument = ofPhase && x.dimension != Dimension{} ? x.term / abs(x.term) : x.term;
    return tape.curve(formula, argument, [kind](std::span<const Complex> values, std::span<const double> frequencies) {
        return curveOf(values, frequencies, kind, 0);
    });
}

Term inDecibels(TraceTape& tape, const Measure& x)
{
    if (x.dimension.decibel != 0)
        throw InputError(Tr::tr("the value is in dB already"));
    if (tape.isOfPowers(x.term.id()))
        return powerLevel(tape, x.term);
    return tape.withPowerRatios(asCurve(tape, nepersOf(abs(x.term)) / nepersPerDecibel, x, CurveKind::Decibels),
                                {norm(x.term)});
}

Term inDegrees(TraceTape& tape, const Measure& x)
{
    return asCurve(tape, call(Function::Arg, x.term) * (180 / pi), x, CurveKind::Phase);
}

/// A real value is a phase already, as in unwrap(deg(S21)) and unwrap(arg(S21)).
Term unwrappedPhase(TraceTape& tape, const Measure& x)
{
    const Extended toRadians = x.dimension == dimensionOf(Quantity::Angle) ? pi / 180 : 1;
    const Measure turning = tape.isReal(x.term.id()) ? Measure{exp(x.term * (imaginaryUnit * toRadians))} : x;
    return asCurve(tape, call(Function::Arg, turning.term) * (180 / pi), turning, CurveKind::UnwrappedPhase);
}

Term standingWaveRatio(TraceTape& tape, const Measure& x)
{
    if (x.dimension != Dimension{} && !x.spelling.rescaled)
        throw InputError(Tr::tr("vswr takes a reflection such as S11, not a value with a unit"));
    const Term size = abs(x.term);
    return asCurve(tape, (1.0L + size) / call(Function::RequirePositive, 1.0L - size), x, CurveKind::Vswr);
}

/// 0 where a wave ratio has a phase, and a gap elsewhere.
std::vector<double> gapsInPhase(std::span<const Complex> ratios, std::span<const double> /*frequencies*/)
{
    std::vector<double> zeros(ratios.size());
    std::ranges::transform(ratios, zeros.begin(),
                           [](const Complex& ratio) { return hasPhase(ratio) ? 0 : std::nan(""); });
    return zeros;
}

Term groupDelay(TraceTape& tape, const Measure& x)
{
    const Term exact = call(Function::Imag, tape.slopeOf(x.term) / x.term) / (-2 * pi);
    const Term none = x.term.constant(0);
    const Term gaps = x.dimension == Dimension{} ? tape.curve(none, x.term, gapsInPhase) : none;
    return tape.exactOr(exact + gaps, asCurve(tape, exact, x, CurveKind::GroupDelay));
}

constexpr auto declaredResults = std::to_array<TraceResult>({
    {.name = "S",
     .takes = Takes::Entry,
     .example = "db(S21)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "An entry of the S-matrix; S12_3 beyond nine ports."),
     .formula = scatteringEntry},
    {.name = "Sdd",
     .takes = Takes::Modes,
     .example = "db(Sdd21)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr",
                               "A mixed-mode entry between pairs of ports: d is the differential mode, c the common "
                               "mode, and s a single port.")},
    {.name = "Z",
     .takes = Takes::Entry,
     .quantity = Quantity::Impedance,
     .shape = TraceShape::WithPoles,
     .example = "im(Z21)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "An entry of the Z-matrix, with the other ports open."),
     .formula = immittanceEntry<MatrixForm::Z>},
    {.name = "Y",
     .takes = Takes::Entry,
     .quantity = Quantity::Admittance,
     .shape = TraceShape::WithPoles,
     .example = "im(Y21)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "An entry of the Y-matrix, with the other ports shorted."),
     .formula = immittanceEntry<MatrixForm::Y>},
    {.name = "Zin",
     .takes = Takes::Port,
     .quantity = Quantity::Impedance,
     .shape = TraceShape::WithPoles,
     .example = "re(Zin1)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The impedance into a port, with the others terminated."),
     .formula = inputImpedance},
    {.name = "K",
     .shape = TraceShape::WithPoles,
     .needsTwoPort = true,
     .example = "K",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "Rollett's stability factor of a two-port."),
     .formula = rollettFactor},
    {.name = "mu",
     .shape = TraceShape::WithPoles,
     .needsTwoPort = true,
     .example = "mu",
     .help = QT_TRANSLATE_NOOP(
         "scatterflow::Tr",
         "The stability factor μ of a two-port. Above 1, no passive source or load makes it oscillate."),
     .formula = muFactor},
    {.name = "GT",
     .quantity = Quantity::Level,
     .shape = TraceShape::Decibels,
     .needsTwoPort = true,
     .example = "GT",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The transducer gain between the ports' own impedances: |S21|²."),
     .formula = transducerGain},
    {.name = "GA",
     .quantity = Quantity::Level,
     .shape = TraceShape::Decibels,
     .needsTwoPort = true,
     .example = "GA",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The available gain, into a matched load: |S21|²/(1 − |S22|²)."),
     .formula = availableGain},
    {.name = "GP",
     .quantity = Quantity::Level,
     .shape = TraceShape::Decibels,
     .needsTwoPort = true,
     .example = "GP",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The operating gain, from a matched source: |S21|²/(1 − |S11|²)."),
     .formula = operatingGain},
    {.name = "Gmax",
     .quantity = Quantity::Level,
     .shape = TraceShape::Decibels,
     .needsTwoPort = true,
     .example = "Gmax",
     .help = QT_TRANSLATE_NOOP(
         "scatterflow::Tr",
         "The greatest gain of an unconditionally stable two-port, |S21/S12|·(K − √(K² − 1)). For any other, the "
         "maximum stable gain |S21/S12|."),
     .formula = greatestGain},
    {.name = "NF",
     .quantity = Quantity::Level,
     .needsTwoPort = true,
     .example = "NF",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr",
                               "The noise figure from port 1 to port 2, with port 1's impedance as the source."),
     .formula = noiseFigure},
    {.name = "NFmin",
     .quantity = Quantity::Level,
     .needsTwoPort = true,
     .example = "NFmin",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The least noise figure that any source gives."),
     .formula = leastNoiseFigure},
    {.name = "Te",
     .quantity = Quantity::Temperature,
     .needsTwoPort = true,
     .example = "Te",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The noise temperature, (F − 1)·290 K."),
     .formula = noiseTemperature},
    {.name = "GammaOpt",
     .needsTwoPort = true,
     .example = "GammaOpt",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The reflection of the source that gives NFmin."),
     .formula = bestReflection},
    {.name = "Rn",
     .quantity = Quantity::Impedance,
     .needsTwoPort = true,
     .example = "Rn",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The noise resistance."),
     .formula = noiseResistance},
});

constexpr auto declaredFunctions = std::to_array<TraceFunction>({
    {.name = "db",
     .quantity = Quantity::Level,
     .shape = TraceShape::Decibels,
     .example = "db(S21)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr",
                               "The magnitude in decibels: 20·log10(abs(x)), or 10·log10(x) of a power such as ZL1.p."),
     .formula = inDecibels},
    {.name = "deg",
     .quantity = Quantity::Angle,
     .shape = TraceShape::WrappedPhase,
     .example = "deg(S21)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The phase in degrees, from −180° to 180°."),
     .formula = inDegrees},
    {.name = "unwrap",
     .quantity = Quantity::Angle,
     .example = "unwrap(S21)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The phase in degrees, without jumps of 360° along the sweep."),
     .formula = unwrappedPhase,
     .isLocal = false,
     .accumulates = true},
    {.name = "vswr",
     .shape = TraceShape::Vswr,
     .example = "vswr(S11)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The standing-wave ratio of a reflection."),
     .formula = standingWaveRatio},
    {.name = "delay",
     .quantity = Quantity::Time,
     .example = "delay(S21)",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The group delay −d(arg x)/dω, exact on any sweep."),
     .formula = groupDelay,
     .isLocal = false},
    {.name = "max",
     .example = "max(db(S21))",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr",
                               "The greatest value over the sweep, or over a band: max(x, 1 GHz, 2 GHz)."),
     .summary = greatestInBand},
    {.name = "min",
     .example = "min(db(S21))",
     .help =
         QT_TRANSLATE_NOOP("scatterflow::Tr", "The least value over the sweep, or over a band: min(x, 1 GHz, 2 GHz)."),
     .summary = leastInBand},
    {.name = "mean",
     .example = "mean(db(S21))",
     .help = QT_TRANSLATE_NOOP("scatterflow::Tr", "The average over the sweep, or over a band: mean(x, 1 GHz, 2 GHz)."),
     .summary = meanInBand},
});

} // namespace

Term mixedModeEntry(TraceTape& tape, const PortMode& out, const PortMode& in)
{
    // The factors stay outside the sum, as a book has them.
    Term sum(tape.tape(), Tape::zero);
    for (const auto& [row, leaving] : out.shares()) {
        for (const auto& [column, entering] : in.shares()) {
            const Term entry = scatteringEntry(tape, {row, column});
            sum = leaving * entering > 0 ? sum + entry : sum - entry;
        }
    }
    return sum / std::sqrt(static_cast<Extended>(out.shares().size() * in.shares().size()));
}

std::span<const TraceResult> traceResults()
{
    return declaredResults;
}

std::span<const TraceFunction> traceFunctions()
{
    return declaredFunctions;
}

} // namespace scatterflow
