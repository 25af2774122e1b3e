// scatterflow-cli solve: the S-matrix over frequency.
#include "app/cli/command.h"
#include "core/io/results.h"
#include "core/tr.h"

#include <QElapsedTimer>
#include <QFileInfo>

namespace scatterflow::cli {
namespace {

void runSolve(const Invocation& call)
{
    ResultOptions options{.format = resultFormatOf(call.value("output")), .decimalComma = call.has("decimal-comma")};
    if (const auto format = call.choice("format", {"touchstone", "csv", "json"}))
        options.format = static_cast<ResultFormat>(*format);
    if (const auto style = call.choice("numbers", {"ma", "db", "ri"}))
        options.style = static_cast<ComplexStyle>(*style);
    if (options.decimalComma && options.format != ResultFormat::Csv)
        throw UsageError(Tr::tr("--decimal-comma goes with CSV"));

    if (call.has("noise") && options.format != ResultFormat::Touchstone)
        throw UsageError(Tr::tr("--noise goes with Touchstone; for other formats, use trace"));

    if (call.has("noise") && call.has("mixed-mode"))
        throw UsageError(Tr::tr("--noise does not go with --mixed-mode"));

    Study study = call.study();
    options.title = study.diagram().settings.title;
    if (call.has("mixed-mode"))
        options.pairs = study.diagram().settings.pairs;
    if (const std::optional<double> frequency = call.frequency(study))
        study = study.at(*frequency);

    QElapsedTimer timer;
    timer.start();
    const Result<SweepResult> solved =
        study.solve({.progress = progressOnTerminal(Tr::tr("solving: %1 %")), .noise = call.has("noise")});
    if (call.has("timing"))
        printError("solve: " + QString::number(static_cast<double>(timer.nsecsElapsed()) * 1e-9, 'f', 6));
    const std::shared_ptr<const SweepResult> result = call.take(solved);
    call.report(lossesInWriting(study.diagram(), *result, options));
    // Other programs take a Touchstone file's number of ports from its name.
    const QString suffix = QFileInfo(call.value("output")).suffix().toLower();
    const QString fitting = QString("s%1p").arg(result->ports());
    if (suffix != fitting && suffix.size() > 2 && suffix == QString("s%1p").arg(suffix.mid(1).chopped(1).toInt()))
        call.report({{.severity = Problem::Severity::Warning,
                      .cause = Tr::tr("the output's name ends in .%1, but its data need .%2").arg(suffix, fitting)}});
    call.output([&](const Sink& sink) { writeResult(*result, options, sink); });
}

} // namespace

Command solveCommand()
{
    return {"solve",
            Tr::tr("Write the S-matrix over frequency."),
            {{"format", Tr::tr("touchstone, csv or json. Default: by OUT's extension, else touchstone."), "FORMAT"},
             {"numbers", Tr::tr("ri (default), ma or db, for Touchstone and CSV."), "STYLE"},
             {"decimal-comma", Tr::tr("CSV with semicolons and decimal commas.")},
             {"noise", Tr::tr("Add a two-port's noise parameters to Touchstone.")},
             {"mixed-mode",
              Tr::tr("Write Sdd21 and its kin, for the diagram's pairs or those of --set pairs=\"1,3; 2,4\".")},
             {"timing", Tr::tr("Print the seconds for graph, plan and sweep on standard error.")}},
            {"solve filter.sflow -o filter.s2p", "solve filter.sflow --set TL1.length=30mm --at 2.4GHz --format json"},
            runSolve};
}

} // namespace scatterflow::cli
