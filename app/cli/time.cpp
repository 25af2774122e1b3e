// scatterflow-cli time: the response of an entry to a step, and its echoes.
#include "app/cli/command.h"
#include "core/io/time_table.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow::cli {
namespace {

void runTime(const Invocation& call)
{
    const TableOptions table = call.tableOptions();
    const std::optional<int> points = call.wholeNumber("points", 2, static_cast<int>(limits::points));
    const Study study = call.study();
    const Result<TimeResponse> responded = study.respondInTime(call.timeView(study.diagram().view.time), points);
    if (responded)
        call.reportNotes(*responded);
    const std::shared_ptr<const TimeResponse> response = call.take(responded);
    const std::vector<Echo> echoes =
        table.format == TableFormat::Csv ? std::vector<Echo>() : call.take(study.echoes(*response, listedEchoes))->all;
    call.output([&](const Sink& sink) { writeTimeResponse(*response, echoes, table, sink); });
}

} // namespace

Command timeCommand()
{
    return {
        "time",
        Tr::tr("Write the step and impulse response, the impedance along a line, and the echoes."),
        QList<QCommandLineOption>{
            {"parameter",
             Tr::tr("An entry such as S21 or Sdd11, or another complex trace. Default: the diagram's, or else S11."),
             "NAME"}} +
            timeOptions() +
            QList<QCommandLineOption>{
                {"points", Tr::tr("How many times, from 0 to the end."), "N"},
                {"format", Tr::tr("text, csv or json. Default: by OUT's extension, else text."), "FORMAT"},
                {"decimal-comma", Tr::tr("CSV with semicolons and decimal commas.")}},
        {"time cable.sflow --rise 100ps --stop 20ns", "time filter.s2p --parameter S21 -o step.csv",
         "time antenna.s1p --response envelope --velocity 0.66"},
        runTime};
}

} // namespace scatterflow::cli
