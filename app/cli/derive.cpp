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
            {{"parameter", Tr::tr("An entry such as S21, or a ratio of waves such as y/u. Default: one that exists."),
              "NAME"},
             {"level",
              Tr::tr("blocks (default): in the blocks' entries. components: in Z, L, γ and so on. textbook: the "
                     "shortest form. exact: the value in whole numbers and roots."),
              "LEVEL"},
             {"format", Tr::tr("text, latex or json. Default: by OUT's extension, else text."), "FORMAT"}},
            {"derive cascade.sflow --parameter S21", "derive graph.sflow --parameter y/u --level textbook",
             "derive filter.sflow --parameter S11 --level components --format latex"},
            runDerive};
}

} // namespace scatterflow::cli
