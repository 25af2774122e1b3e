// scatterflow-cli derive: one S-parameter as a formula, with the steps that lead to it.
#include "app/cli/command.h"
#include "core/io/derivation_text.h"
#include "core/tr.h"

namespace scatterflow::cli {
namespace {

void runDerive(const Invocation& call)
{
    const auto format =
        static_cast<DerivationFormat>(call.format({"text", "latex", "json"}, {"txt", "tex", "json"}).value_or(0));
    call.checkDerivationOptions();

    const Diagram diagram = call.diagram();
    // Deriving comes before solving, since it refuses a network that is too large sooner than that is solved.
    const Netlist netlist = compileNetlist(diagram);
    call.reportButForValues(netlist.problems);
    DerivationRequest request = call.derivationRequest(netlist);
    const double frequency = call.cursor(diagram).value_or(netlist.sweep.middle());
    request.frequency = frequency;
    const std::optional<Derivation> derivation = derive(diagram, request);
    if (!derivation)
        return;
    const SolvedValue solved = derivation->solvedAt(frequency);
    call.report(solved.problems);
    call.output(printDerivation(*derivation, frequency, solved.value, format));
}

} // namespace

Command deriveCommand()
{
    return {"derive",
            Tr::tr("Derive an S-parameter or a ratio of waves as a formula, step by step."),
            derivationOptions() << QCommandLineOption(
                "format", Tr::tr("text, latex or json. Default: by OUT's extension, else text."), "FORMAT"),
            {"derive cascade.sflow --parameter S21", "derive graph.sflow --parameter y/u --level textbook",
             "derive coupler.sflow --method even-odd --level exact --format latex"},
            runDerive};
}

} // namespace scatterflow::cli
