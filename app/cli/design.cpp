// scatterflow-cli match and filter: write a diagram that has been worked out.
#include "app/cli/command.h"
#include "core/design/filter.h"
#include "core/design/matching.h"
#include "core/io/sflow.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/scope.h"

namespace scatterflow::cli {
namespace {

void runMatch(const Invocation& call)
{
    const auto kind = static_cast<MatchKind>(call.requiredChoice("kind", matchKindKeys()));
    const auto port =
        static_cast<std::size_t>(call.wholeNumber("port", 1, static_cast<int>(limits::ports)).value_or(1) - 1);
    const Study study = call.study();
    const auto matches = call.take(study.match(kind, port, call.frequency(study)));
    const int solution = call.wholeNumber("solution", 1, static_cast<int>(matches->size())).value_or(1);
    call.output(printSflow(matches->at(static_cast<std::size_t>(solution) - 1).diagram));
}

double numberFor(const QString& option, const QString& text, Quantity quantity)
{
    try {
        Tape tape;
        return Scope({}, tape).readNumber(text, quantity, Range::FixedPositive);
    } catch (const InputError& error) {
        throw InputError("--" + option + ": " + error.message());
    }
}

void runFilter(const Invocation& call)
{
    FilterSpec spec{
        .response = static_cast<FilterSpec::Response>(call.requiredChoice("response", {"butterworth", "chebyshev"})),
        .pass = static_cast<FilterSpec::Pass>(call.requiredChoice("pass", {"low", "high", "band", "stop"})),
        .order = call.wholeNumber("order", 1, limits::filterOrder).value_or(0),
        .edges = {}};
    if (!call.has("order") || !call.has("edges"))
        throw UsageError(Tr::tr("a filter needs --order and --edges"));
    if (call.has("ripple") && spec.response == FilterSpec::Response::Butterworth)
        throw UsageError(Tr::tr("--ripple goes with --response chebyshev"));
    if (call.has("ripple"))
        spec.ripple = numberFor("ripple", call.value("ripple"), Quantity::Level);
    if (call.has("z0"))
        spec.reference = numberFor("z0", call.value("z0"), Quantity::Impedance);
    for (const QString& edge : call.value("edges").split(u':'))
        spec.edges.push_back(numberFor("edges", edge, Quantity::Frequency));
    const Study study = call.changed(Study(designFilter(spec), call.wording()));
    Diagram diagram = study.diagram();
    diagram.cursor = call.frequency(study);
    for (const Note& note : diagram.notes)
        printError(Tr::tr("warning") + ": " + note.text);
    call.output(printSflow(diagram));
}

} // namespace

Command matchCommand()
{
    return {"match",
            Tr::tr("Write the diagram with a matching network behind a port."),
            {{"kind", Tr::tr("l, stub, double-stub or quarter-wave."), "KIND"},
             {"port", Tr::tr("The port to match. Default: 1."), "N"},
             {"solution", Tr::tr("Which of the up to four solutions. Default: 1."), "N"}},
            {"match antenna.s1p --kind l --at 868MHz -o matched.sflow"},
            runMatch};
}

Command filterCommand()
{
    return {.name = "filter",
            .summary = Tr::tr("Write an LC ladder filter. It takes no FILE."),
            .options = {{"response", Tr::tr("butterworth or chebyshev."), "NAME"},
                        {"order", Tr::tr("The number of parts, or of resonators."), "N"},
                        {"ripple", Tr::tr("For Chebyshev, in dB. Default: 0.1."), "DB"},
                        {"pass", Tr::tr("low, high, band or stop."), "KIND"},
                        {"edges", Tr::tr("At 3 dB for Butterworth, and at the ripple for Chebyshev."), "F[:F]"},
                        {"z0", Tr::tr("The impedance of port 1. Default: 50 Ω."), "OHMS"}},
            .examples = {"filter --response chebyshev --order 3 --pass band --edges 0.9GHz:1.1GHz -o filter.sflow"},
            .run = runFilter,
            .takesFile = false};
}

} // namespace scatterflow::cli
