// scatterflow-cli derive: one S-parameter as a formula, with the steps that lead to it.
#include "app/cli/command.h"
#include "core/analysis/waves.h"
#include "core/io/derivation_text.h"
#include "core/tr.h"

namespace scatterflow::cli {
namespace {

void runDerive(const Invocation& call)
{
    const auto format =
        static_cast<DerivationFormat>(call.format({"text", "latex", "json"}, {"txt", "tex", "json"}).value_or(0));
    const std::optional<DerivationRequest> request = call.derivationRequest();
    if (!request)
        throw UsageError(Tr::tr("--parameter takes an entry such as S21, or S12,3 beyond nine ports"));

    const Diagram diagram = call.diagram();
    // Deriving comes before solving, since it refuses a network that is too large sooner than that is solved.
    call.report(compileNetlist(diagram).problems);
    const std::optional<double> cursor = call.cursor(diagram);
    const std::optional<Derivation> derivation = derive(diagram, *request);
    if (!derivation)
        return;
    const WaveField field(derivation->network, cursor.value_or(derivation->network->graph.netlist.sweep.middle()));
    if (!field.isSolved())
        call.report(field.problems());
    call.output(printDerivation(*derivation, field.frequency(),
                                field.matrix()[request->row * field.ports() + request->column], format));
}

} // namespace

Command deriveCommand()
{
    return {"derive",
            Tr::tr("Derive one S-parameter as a formula, step by step."),
            {{"parameter", Tr::tr("The entry to derive, such as S21."), "SIJ"},
             {"level", Tr::tr("blocks (default): in the blocks' entries. components: in Z, L, γ and so on."), "LEVEL"},
             {"format", Tr::tr("text, latex or json. Default: by OUT's extension, else text."), "FORMAT"}},
            {"derive cascade.sflow --parameter S21",
             "derive filter.sflow --parameter S11 --level components --format latex"},
            runDerive};
}

} // namespace scatterflow::cli
