// scatterflow-cli time: the response of an entry to a step, and its echoes.
#include "app/cli/command.h"
#include "core/io/time_table.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow::cli {
namespace {

/// The strongest, in their order.
std::vector<Echo> mainEchoesOf(const TimeResponse& response)
{
    constexpr std::size_t most = 20;
    std::vector<Echo> echoes = echoesOf(response).all;
    std::ranges::stable_sort(echoes, std::greater<>(), &Echo::strength);
    echoes.resize(std::min(echoes.size(), most));
    std::ranges::sort(echoes, {}, &Echo::delay);
    return echoes;
}

void runTime(const Invocation& call)
{
    const TableOptions table = call.tableOptions();
    const std::optional<int> points = call.wholeNumber("points", 2, static_cast<int>(limits::points));
    Diagram diagram = call.diagram();
    diagram.view.time = call.timeView(diagram.view.time);
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    call.report(problems);
    TimeRequest request = timeRequestOf(diagram.view.time, diagram.settings.variables, network->graph.netlist);
    if (points)
        request.points = static_cast<std::size_t>(*points);
    const TimeResponse response = respondInTime(*network, request);
    call.report(response);
    const std::vector<Echo> echoes = table.format == TableFormat::Csv ? std::vector<Echo>() : mainEchoesOf(response);
    call.output([&](const Sink& sink) { writeTimeResponse(response, echoes, table, sink); });
}

} // namespace

Command timeCommand()
{
    return {"time",
            Tr::tr("Write the step and impulse response, the impedance along a line, and the echoes."),
            QList<QCommandLineOption>{
                {"parameter", Tr::tr("An entry such as S21. Default: the diagram's, or else S11."), "NAME"}} +
                timeOptions() +
                QList<QCommandLineOption>{
                    {"points", Tr::tr("How many times, from 0 to the end."), "N"},
                    {"format", Tr::tr("text, csv or json. Default: by OUT's extension, else text."), "FORMAT"},
                    {"decimal-comma", Tr::tr("CSV with semicolons and decimal commas.")}},
            {"time cable.sflow --rise 100ps --stop 20ns", "time filter.s2p --parameter S21 -o step.csv"},
            runTime};
}

} // namespace scatterflow::cli
