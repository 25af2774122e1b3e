// scatterflow-cli match, filter and realise: write a diagram that has been worked out.
#include "app/cli/command.h"
#include "core/blocks/substrate.h"
#include "core/design/filter.h"
#include "core/design/matching.h"
#include "core/io/sflow.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/scope.h"

namespace scatterflow::cli {
namespace {

double numberFor(const QString& option, const QString& text, Quantity quantity)
{
    try {
        Tape tape;
        return Scope({}, tape).readNumber(text, quantity, Range::FixedPositive);
    } catch (const InputError& error) {
        throw InputError("--" + option + ": " + error.message());
    }
}

/// Leaves the value as it is if the option is not given.
void readInto(double& value, const Invocation& call, const QString& option, Quantity quantity)
{
    if (call.has(option))
        value = numberFor(option, call.value(option), quantity);
}

std::vector<double> frequenciesIn(const Invocation& call, const QString& option)
{
    std::vector<double> frequencies;
    for (const QString& edge : call.value(option).split(u':'))
        frequencies.push_back(numberFor(option, edge, Quantity::Frequency));
    return frequencies;
}

MatchOptions matchOptions(const Invocation& call, MatchKind kind)
{
    MatchOptions options{.series = call.series()};
    if (call.has("q") && kind != MatchKind::Pi && kind != MatchKind::Tee)
        throw UsageError(Tr::tr("--q goes with --kind pi or t"));
    if ((kind == MatchKind::Band) != call.has("band") || (call.has("band") && call.value("band").count(u':') != 1))
        throw UsageError(Tr::tr("--kind band goes with --band and its two edges, such as 2.3GHz:2.5GHz"));
    if (call.has("band")) {
        options.from = frequenciesIn(call, "band").front();
        options.to = frequenciesIn(call, "band").back();
    }
    readInto(options.loadedQ, call, "q", Quantity::Number);
    readInto(options.inductorQ, call, "q-l", Quantity::Number);
    readInto(options.capacitorQ, call, "q-c", Quantity::Number);
    return options;
}

void runMatch(const Invocation& call)
{
    const auto kind = static_cast<MatchKind>(call.requiredChoice("kind", matchKindKeys()));
    const auto port =
        static_cast<std::size_t>(call.wholeNumber("port", 1, static_cast<int>(limits::ports)).value_or(1) - 1);
    const MatchOptions options = matchOptions(call, kind);
    const Study study = call.study();
    const auto matches = call.take(study.match(kind, port, call.frequency(study), options));
    const int solution = call.wholeNumber("solution", 1, static_cast<int>(matches->size())).value_or(1);
    call.output(printSflow(matches->at(static_cast<std::size_t>(solution) - 1).diagram));
}

void runFilter(const Invocation& call)
{
    FilterSpec spec{.response = static_cast<FilterSpec::Response>(
                        call.requiredChoice("response", {"butterworth", "chebyshev", "elliptic", "bessel"})),
                    .pass = static_cast<FilterSpec::Pass>(call.requiredChoice("pass", {"low", "high", "band", "stop"})),
                    .order = call.wholeNumber("order", 1, limits::filterOrder).value_or(0),
                    .edges = {},
                    .form = static_cast<FilterSpec::Form>(
                        call.choice("form", {"lumped", "stepped", "stubs", "coupled-lines"}).value_or(0))};
    if (call.has("order") == call.has("stop-edge") || !call.has("edges"))
        throw UsageError(Tr::tr("a filter needs --edges, and either --order or --stop-edge"));
    if (call.has("ripple") && !spec.ripples())
        throw UsageError(Tr::tr("--ripple goes with --response chebyshev or elliptic"));
    if (call.has("attenuation") && !call.has("stop-edge") && spec.response != FilterSpec::Response::Elliptic)
        throw UsageError(Tr::tr("--attenuation goes with --stop-edge, or with --response elliptic"));
    if ((call.has("z-low") || call.has("z-high")) && spec.form != FilterSpec::Form::Stepped)
        throw UsageError(Tr::tr("--z-low and --z-high go with --form stepped"));
    readInto(spec.ripple, call, "ripple", Quantity::Level);
    readInto(spec.attenuation, call, "attenuation", Quantity::Level);
    readInto(spec.stopEdge, call, "stop-edge", Quantity::Frequency);
    readInto(spec.reference, call, "z0", Quantity::Impedance);
    readInto(spec.lowImpedance, call, "z-low", Quantity::Impedance);
    readInto(spec.highImpedance, call, "z-high", Quantity::Impedance);
    spec.edges = frequenciesIn(call, "edges");
    const Study study = call.changed(Study(designFilter(spec), call.wording()));
    Diagram diagram = study.diagram();
    diagram.cursor = call.frequency(study);
    for (const Note& note : diagram.notes)
        printError(Tr::tr("warning") + ": " + note.text);
    call.output(printSflow(diagram));
}

void runRealise(const Invocation& call)
{
    static_cast<void>(call.choice("format", {"json"}));
    RealiseOptions options{.substrate = call.value("substrate")};
    if (!call.has("substrate") && !(call.has("height") && call.has("eps-r")))
        throw UsageError(Tr::tr("realise needs --height and --eps-r, or --substrate"));
    for (const char* option : {"height", "eps-r", "tan-delta", "thickness", "conductivity", "minimum"}) {
        if (call.has(option))
            options.values[QString(option).replace(u'-', u'_')] = call.value(option);
    }
    const Study study = call.study();
    for (const QString& id : call.values("only").join(u',').split(u',', Qt::SkipEmptyParts))
        options.blocks.insert(id.trimmed());
    options.frequency = call.frequency(study);
    call.output(printSflow(call.take(study.realise(options))->diagram));
}

} // namespace

Command matchCommand()
{
    return {"match",
            Tr::tr("Write the diagram with a matching network behind a port."),
            {{"kind", Tr::tr("l, pi, t, stub, double-stub, quarter-wave or band."), "KIND"},
             {"port", Tr::tr("The port to match. Default: 1."), "N"},
             {"solution", Tr::tr("Which of the up to four solutions. Default: 1."), "N"},
             {"q", Tr::tr("The loaded Q of a π or T section. Default: 5."), "Q"},
             {"band", Tr::tr("The edges for --kind band."), "F:F"},
             {"q-l", Tr::tr("The Q of the inductors. Default: no loss."), "Q"},
             {"q-c", Tr::tr("The Q of the capacitors. Default: no loss."), "Q"},
             {"series", Tr::tr("Standard values for inductors and capacitors, such as E24."), "SERIES"}},
            {"match antenna.s1p --kind l --at 868MHz -o matched.sflow",
             "match antenna.s1p --kind band --band 850MHz:900MHz --q-l 60 --series E24 -o matched.sflow"},
            runMatch};
}

Command filterCommand()
{
    return {
        .name = "filter",
        .summary = Tr::tr("Write a filter of lumped parts or of ideal lines. It takes no FILE."),
        .options = {{"response", Tr::tr("butterworth, chebyshev, elliptic or bessel."), "NAME"},
                    {"order", Tr::tr("The number of parts, or of resonators."), "N"},
                    {"stop-edge", Tr::tr("In place of --order: where the attenuation must be reached."), "F"},
                    {"attenuation", Tr::tr("In the stop band, in dB. Default: 40."), "DB"},
                    {"ripple", Tr::tr("For Chebyshev and elliptic, in dB. Default: 0.1."), "DB"},
                    {"pass", Tr::tr("low, high, band or stop."), "KIND"},
                    {"edges", Tr::tr("At the ripple where there is one, and else at 3 dB."), "F[:F]"},
                    {"form", Tr::tr("lumped (default), stepped, stubs or coupled-lines."), "FORM"},
                    {"z0", Tr::tr("The impedance of port 1. Default: 50 Ω."), "OHMS"},
                    {"z-low", Tr::tr("Of a stepped filter's wide lines. Default: 0.4 times z0."), "OHMS"},
                    {"z-high", Tr::tr("Of its narrow lines. Default: 2.2 times z0."), "OHMS"}},
        .examples = {"filter --response chebyshev --order 3 --pass band --edges 0.9GHz:1.1GHz -o filter.sflow",
                     "filter --response chebyshev --pass low --edges 2GHz --stop-edge 3GHz --form stubs -o low.sflow"},
        .run = runFilter,
        .takesFile = false};
}

Command realiseCommand()
{
    QStringList names;
    for (const Laminate& laminate : laminates())
        names << laminate.name;
    return {"realise",
            Tr::tr("Write the diagram with its ideal lines turned into microstrip, and retuned."),
            {{"substrate", Tr::tr("One of the diagram's, or one of %1.").arg(names.join(", ")), "NAME"},
             {"height", Tr::tr("The thickness of the substrate."), "LENGTH"},
             {"eps-r", Tr::tr("The relative permittivity of the dielectric."), "NUMBER"},
             {"tan-delta", Tr::tr("tan δ of the dielectric."), "NUMBER"},
             {"thickness", Tr::tr("The thickness of the strip, such as 35 µm."), "LENGTH"},
             {"conductivity", Tr::tr("Default: that of copper if there is a thickness, and else no loss."), "VALUE"},
             {"minimum", Tr::tr("The narrowest strip or gap that can be made. Default: 0.1 mm."), "LENGTH"},
             {"format", Tr::tr("json, which a diagram always is."), "FORMAT"},
             {"only", Tr::tr("The lines to print, such as TL1,ST1. Default: all."), "LIST"}},
            {"realise filter.sflow --substrate RO4003C -o board.sflow",
             "realise divider.sflow --height 1.6mm --eps-r 4.4 --at 2.4GHz -o board.sflow"},
            runRealise};
}

} // namespace scatterflow::cli
