// scatterflow-cli calibrate: the diagram of a corrected measurement.
#include "app/cli/command.h"
#include "core/blocks/registry.h"
#include "core/io/sflow.h"
#include "core/io/touchstone.h"
#include "core/tr.h"

#include "core/io/results.h"
#include <QRegularExpression>

namespace scatterflow::cli {
namespace {

/// Each of the block's parameters is an option, but for the device's reading, which is FILE.
QString optionFor(const Parameter& parameter)
{
    return parameter.key == u"data" || parameter.ofNoise ? QString() : QString(parameter.key).replace(u'_', u'-');
}

QList<QCommandLineOption> optionsOfMethods()
{
    QList<QCommandLineOption> options;
    QStringList known{QString()};
    for (const QString& method : calibrationMethods()) {
        for (const Parameter& parameter : findBlockType(method)->parameters) {
            if (known.contains(optionFor(parameter)))
                continue;
            known << optionFor(parameter);
            QStringList choices;
            std::ranges::transform(parameter.choices, std::back_inserter(choices), &Choice::key);
            const QString value = parameter.kind == Parameter::Kind::Number ? "VALUE" : "FILE";
            const QString help = parameter.namesBlock
                                     ? Tr::tr("A data file or a diagram that says what the standard truly is.")
                                     : parameter.help;
            options.append({known.back(), help, choices.isEmpty() ? value : choices.join(u'|')});
        }
    }
    return options;
}

std::shared_ptr<const NetworkData> readingIn(const Invocation& call, const QString& file)
{
    if (isSameFile(file, call.value("output")))
        throw UsageError(Tr::tr("-o names the input file, which would be lost"));
    Problems warnings;
    std::shared_ptr<const NetworkData> data = loadTouchstone(file, {&warnings});
    call.report(warnings, file);
    return data;
}

/// Throws UsageError for any other option of a method.
void allowOnly(const Invocation& call, const QStringList& allowed, const QString& beside)
{
    for (const QCommandLineOption& option : optionsOfMethods()) {
        if (const QString name = option.names().front(); call.has(name) && !allowed.contains(name))
            throw UsageError(Tr::tr("--%1 does not go with %2").arg(name, beside));
    }
}

Calibration calibrationAskedFor(const Invocation& call)
{
    Calibration calibration{calibrationMethods().at(call.requiredChoice("method", calibrationMethods()))};
    const std::vector<Parameter>& parameters = findBlockType(calibration.method)->parameters;
    QStringList allowed;
    std::ranges::transform(parameters, std::back_inserter(allowed), optionFor);
    allowOnly(call, allowed, "--method " + calibration.method);
    for (const Parameter& parameter : parameters) {
        const QString option = optionFor(parameter);
        if (!option.isEmpty() && !call.has(option) && parameter.absent == Parameter::Absent::Error)
            throw UsageError(Tr::tr("--method %1 needs --%2").arg(calibration.method, option));
        if (option.isEmpty() || !call.has(option))
            continue;
        if (parameter.namesBlock)
            calibration.models[parameter.key] = call.opened(call.value(option)).diagram();
        else if (parameter.kind == Parameter::Kind::Data)
            calibration.parameters[parameter.key] = Embedded{readingIn(call, call.value(option))};
        else
            calibration.parameters[parameter.key] = Value(call.value(option));
    }
    calibration.parameters["data"] = Embedded{readingIn(call, call.files().front())};
    return calibration;
}

Result<Study> correctedLikeAnother(const Invocation& call)
{
    if (call.has("method"))
        throw UsageError(Tr::tr("--%1 does not go with %2").arg("method", "--like"));
    allowOnly(call, {"reversed"}, "--like");
    return call.opened(call.value("like"))
        .correct(readingIn(call, call.files().front()),
                 call.has("reversed") ? readingIn(call, call.value("reversed")) : nullptr);
}

/// JSON stands for the diagram, and the others for its S-matrix alone.
ResultFormat formatAskedFor(const Invocation& call)
{
    if (const auto format = call.choice("format", {"touchstone", "csv", "json"}))
        return static_cast<ResultFormat>(*format);
    static const QRegularExpression ofResult(R"(\.(s\d+p|ts|csv)$)", QRegularExpression::CaseInsensitiveOption);
    return call.value("output").contains(ofResult) ? resultFormatOf(call.value("output")) : ResultFormat::Json;
}

void runCalibrate(const Invocation& call)
{
    const ResultOptions options{.format = formatAskedFor(call)};
    Result<Study> made =
        call.has("like") ? correctedLikeAnother(call) : Study::calibrate(calibrationAskedFor(call), call.wording());
    if (!made)
        call.report(made.problems);
    // --set may give the standards their values, and so end a warning.
    const Study study = call.changed(*made.required());
    std::erase_if(made.problems, [](const Problem& problem) { return !problem.blocks.isEmpty(); });
    call.report(made.problems);
    call.report(study.netlist().problems);
    if (options.format != ResultFormat::Json) {
        const std::optional<double> frequency = call.frequency(study);
        const auto result = call.take((frequency ? study.at(*frequency) : study).solve());
        call.output([&](const Sink& sink) { writeResult(*result, options, sink); });
        return;
    }
    Diagram diagram = study.diagram();
    diagram.cursor = call.frequency(study);
    call.output(printSflow(diagram));
}

} // namespace

Command calibrateCommand()
{
    return {
        "calibrate",
        Tr::tr("Write the diagram of a raw measurement, corrected by those of standards."),
        QList<QCommandLineOption>{
            {"method", Tr::tr("sol, solt or trl."), "METHOD"},
            {"format",
             Tr::tr("json for the diagram, or touchstone or csv for the corrected data alone. Default: by OUT's "
                    "extension, else json."),
             "FORMAT"},
            {"like", Tr::tr("In place of a method and its files, take the calibration of this diagram."), "DIAGRAM"}} +
            optionsOfMethods(),
        {"calibrate raw.s1p --method sol --short s.s1p --open o.s1p --load l.s1p --set Open.c0=50fF -o dut.sflow",
         "calibrate raw.s2p --method trl --thru t.s2p --reflect r.s2p --line l.s2p --reflect-like short -o dut.sflow",
         "calibrate next.s2p --like dut.sflow -o corrected.s2p"},
        runCalibrate};
}

} // namespace scatterflow::cli
