// scatterflow-cli derive: one S-parameter as a formula, with the steps that lead to it.
#include "app/cli/command.h"
#include "core/tr.h"

namespace scatterflow::cli {
namespace {

void runDerive(const Invocation& call)
{
    const auto format =
        static_cast<DerivationFormat>(call.format({"text", "latex", "json"}, {"txt", "tex", "json"}).value_or(0));
    call.checkDerivationOptions();
    const Study study = call.study();
    const DerivationRequest request = call.derivationRequest(study);
    call.output(*call.take(study.print(*call.take(study.derive(request)), format, request.frequency)));
}

} // namespace

Command deriveCommand()
{
    return {"derive",
            Tr::tr("Derive an S-parameter, a ratio of waves or another trace as a formula, step by step."),
            derivationOptions() << QCommandLineOption(
                "format", Tr::tr("text, latex or json. Default: by OUT's extension, else text."), "FORMAT"),
            {"derive cascade.sflow --parameter S21", "derive graph.sflow --parameter y/u --level textbook",
             "derive coupler.sflow --method even-odd --level exact --format latex"},
            runDerive};
}

} // namespace scatterflow::cli
