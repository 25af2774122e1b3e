// scatterflow-cli trace: expressions over the results, at each frequency.
#include "app/cli/command.h"
#include "core/tr.h"

namespace scatterflow::cli {
namespace {

void runTrace(const Invocation& call)
{
    const TableOptions table = call.tableOptions();
    if (!call.has("of"))
        throw UsageError(Tr::tr("trace needs --of with an expression such as db(S21)"));
    const Study study = call.study();
    const std::optional<double> frequency = call.frequency(study);
    const auto found = call.take(study.trace(call.expressions(frequency ? study.at(*frequency) : study), frequency));
    call.output([&](const Sink& sink) { writeTraces(found->traces, found->sweep, table, sink, found->onlyPoint); });
}

QString namesForHelp()
{
    QString text = u'\n' + Tr::tr("Results and functions, beside those of typed values:") + u'\n';
    for (const TraceName& name : traceOverview())
        text += "  " + (name.isFunction ? name.name + "(x)" : name.name).leftJustified(10) +
                name.unit.leftJustified(3) + name.help + u'\n';
    return text;
}

} // namespace

Command traceCommand()
{
    return {"trace",
            Tr::tr("Write expressions such as db(S21) over frequency."),
            {{"of", Tr::tr("What to work out. May be repeated."), "EXPRESSION"},
             {"format", Tr::tr("text, csv or json. Default: by OUT's extension, else text."), "FORMAT"},
             {"decimal-comma", Tr::tr("CSV with semicolons and decimal commas.")}},
            {R"x(trace filter.sflow --of "db(S21)" --of "delay(S21)")x",
             R"x(trace coil.s1p --of "im(Zin1)/(2*pi*f)" -o inductance.csv)x"},
            runTrace,
            namesForHelp};
}

} // namespace scatterflow::cli
