// scatterflow-cli optimise, sensitivity and yield: what a diagram does when its values move.
#include "app/cli/command.h"
#include "core/design/yield.h"
#include "core/io/json_text.h"
#include "core/io/sflow.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow::cli {
namespace {

std::uint64_t seedOf(const Invocation& call)
{
    return static_cast<std::uint64_t>(call.wholeNumber("seed", 0, std::numeric_limits<int>::max()).value_or(1));
}

QCommandLineOption formatOption()
{
    return {"format", Tr::tr("json or text. Default: by OUT's extension, else json."), "FORMAT"};
}

bool wantsJson(const Invocation& call)
{
    return call.format({"json", "text"}, {"json", "txt"}).value_or(0) == 0;
}

void runOptimise(const Invocation& call)
{
    const int series = call.series();
    const std::uint64_t seed = seedOf(call);
    const Result<Optimum> optimum =
        call.study().optimise(series, seed, {.progress = progressOnTerminal(Tr::tr("optimising: %1 %"))});
    call.output(printSflow(call.take(optimum)->diagram));
}

void runSensitivity(const Invocation& call)
{
    if (call.values("of").size() != 1)
        throw UsageError(Tr::tr("sensitivity needs one --of with an expression such as db(S21)"));
    const bool asJson = wantsJson(call);
    QStringList members;
    QString text;
    const Study study = call.study();
    const auto found = call.take(study.sensitivity(call.expressions(study).front(), call.frequency(study)));
    for (const Sensitivity& each : *found) {
        members << json::member(each.target, json::complex(each.perPercent));
        text += each.target + '\t' + formatQuantity(each.perPercent, each.quantity, 6) + '\n';
    }
    call.output(asJson ? json::document({json::member("per_percent", json::lines(members, "{}"))}) : text.toUtf8());
}

void runYield(const Invocation& call)
{
    const auto trials = static_cast<std::size_t>(call.wholeNumber("trials", 1, limits::trials).value_or(10'000));
    const std::uint64_t seed = seedOf(call);
    const bool asJson = wantsJson(call);
    const Result<Yield> estimate =
        call.study().estimateYield(trials, seed, {.progress = progressOnTerminal(Tr::tr("trials: %1 %"))});
    const Yield yield = *call.take(estimate);
    if (!asJson) {
        call.output((describeYield(yield) + '\n' + describeCosts(yield)).trimmed().toUtf8() + '\n');
        return;
    }
    QStringList costs;
    for (const PartCost& part : yield.costliest)
        costs << json::object(
            {json::member("target", json::string(part.target)), json::member("cost", json::value(part.cost))});
    call.output(json::document(
        {json::member("yield", json::value(yield.share)),
         json::member("interval", json::array({json::value(yield.low), json::value(yield.high)})),
         json::member("trials", QString::number(yield.trials)), json::member("costliest", json::lines(costs))}));
}

} // namespace

Command optimiseCommand()
{
    return {"optimise",
            Tr::tr("Write the diagram with its sliders where they meet the goals best."),
            {{"series", Tr::tr("E6 to E96: resistances, inductances and capacitances take standard values."), "NAME"},
             {"seed", Tr::tr("For the random numbers. Default: 1."), "N"}},
            {"optimise filter.sflow --series E24 -o best.sflow"},
            runOptimise};
}

Command sensitivityCommand()
{
    return {"sensitivity",
            Tr::tr("Write how much 1 % of each slider changes an expression."),
            {{"of", Tr::tr("What to work out."), "EXPRESSION"}, formatOption()},
            {R"x(sensitivity filter.sflow --of "db(S21)" --at 1GHz)x"},
            runSensitivity};
}

Command yieldCommand()
{
    return {"yield",
            Tr::tr("Write the share of trials within the tolerances that meet the goals."),
            {{"trials", Tr::tr("How many. Default: 10000."), "N"},
             formatOption(),
             {"seed", Tr::tr("For the random numbers. Default: 1."), "N"}},
            {"yield filter.sflow --trials 100000"},
            runYield};
}

} // namespace scatterflow::cli
