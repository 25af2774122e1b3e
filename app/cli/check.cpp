// scatterflow-cli check: judges an answer to one of a diagram's tasks.
#include "app/cli/command.h"
#include "core/io/json_text.h"
#include "core/study/displays.h"
#include "core/tr.h"

namespace scatterflow::cli {
namespace {

void runCheck(const Invocation& call)
{
    const bool asJson = call.format({"text", "json"}, {"txt", "json"}).value_or(0) == 1;
    if (!call.has("answer"))
        throw UsageError(Tr::tr("--answer is missing"));
    const Study study = call.variant(call.study());
    call.reportButForValues(study.netlist().problems);
    const std::vector<Task>& tasks = study.diagram().exercise.tasks;
    if (tasks.empty())
        throw InputError(Tr::tr("the diagram has no tasks"));
    const int number = call.wholeNumber("task", 1, static_cast<int>(tasks.size())).value_or(1);
    requireSolvable(study.diagram());
    const Task& task = tasks[static_cast<std::size_t>(number) - 1];
    const Result<Slip> judged = judgeAnswer(study, task, call.value("answer"));
    if (!judged)
        throw InputError("--answer: " + whyNot(judged.problems));
    const Slip slip = *judged;
    if (!asJson) {
        call.output((verdictOn(slip) + u'\n').toUtf8());
        return;
    }
    call.output(json::document({json::member("task", QString::number(number)),
                                json::member("right", slip == Slip::None ? "true" : "false"),
                                json::member("slip", slip == Slip::None ? "null" : json::string(keyOf(slip))),
                                json::member("verdict", json::string(verdictOn(slip))),
                                json::member("points", json::value(slip == Slip::None ? task.points : 0.0))}));
}

} // namespace

Command checkCommand()
{
    return {
        "check",
        Tr::tr("Judge an answer to one of the diagram's tasks."),
        {{"task", Tr::tr("The task's number. Default: 1."), "N"},
         {"answer", Tr::tr("A number, a matrix, a formula, or a design such as \"Z_1 = 70 Ω; theta = 90°\"."), "TEXT"},
         {"seed", Tr::tr("The variant of the exercise. Default: the values in the file."), "N"},
         {"format", Tr::tr("text (default) or json."), "FORMAT"}},
        {"check exercise.sflow --task 2 --answer \"Z/(Z+2Z0)\"",
         "check exercise.sflow --seed 17 --answer \"0.5∠30°\" --format json"},
        runCheck};
}

} // namespace scatterflow::cli
