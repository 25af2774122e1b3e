// scatterflow-cli export: figures, derivations and reports, without a display.
#include "app/cli/command.h"
#include "core/layout/arrange.h"
#include "core/limits.h"
#include "core/tr.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/figures/export/file_sets.h"
#include "ui/figures/export/slides.h"
#include "ui/figures/export/views.h"
#include "ui/figures/language/language.h"

namespace scatterflow::cli {
namespace {

ViewOptions viewOptions(const Invocation& call, const OutputOptions& output)
{
    const std::optional<int> view = call.choice("view", viewKeys());
    if (!view)
        throw UsageError(Tr::tr("--view is missing; it takes one of %1").arg(viewKeys().join(", ")));
    ViewOptions options{
        .view = viewKeys().at(*view),
        .monochrome = call.has("black-and-white"),
        .notes = !call.has("no-notes"),
        .values = call.has("values"),
        .step = call.wholeNumber("step", 0, std::numeric_limits<int>::max()),
        .form = static_cast<MatrixForm>(call.choice("matrix", {"s", "z", "y", "abcd", "t", "mixed"}).value_or(0)),
        .style = static_cast<ComplexStyle>(call.choice("numbers", {"ma", "db", "ri"}).value_or(0))};
    if (options.step && !exportView(options.view).has(ExportView::Steps))
        throw UsageError(Tr::tr("--step goes with --view flow"));
    if (output.format >= FileFormat::Dxf && !exportView(options.view).has(ExportView::Copper))
        throw UsageError(Tr::tr("only the board can be written as DXF or as a footprint"));
    if (call.has("parts") && exportView(options.view).form != ExportView::Form::Slides)
        throw UsageError(Tr::tr("--parts goes with --view slides"));
    SlideParts parts;
    for (const QString& key :
         call.has("parts") ? call.values("parts").join(u',').toLower().split(u',') : QStringList()) {
        if (!slidePartKeys().contains(key.trimmed()))
            throw UsageError(
                Tr::tr("--%1 takes one of %2, not %3").arg("parts", slidePartKeys().join(", "), inQuotes(key)));
        parts.insert(static_cast<SlidePart>(slidePartKeys().indexOf(key.trimmed())));
    }
    options.slideParts = parts.empty() ? std::nullopt : std::optional(parts);
    if (call.files().size() > 1 && exportView(options.view).form == ExportView::Form::Figure)
        throw UsageError(Tr::tr("several files make one deck or one document, but not one figure"));
    options.aspect = aspectFor(output);
    return options;
}

OutputOptions outputOptions(const Invocation& call)
{
    const std::optional<int> format = call.format(formatKeys(), formatKeys());
    if (!format)
        throw UsageError(Tr::tr("give -o a name that ends in .svg, .pdf, .png or .tex, for a board also .dxf or "
                                ".kicad_mod, or use --format"));
    return {static_cast<FileFormat>(*format), call.wholeNumber("width", 16, largestPictureSide).value_or(0),
            call.wholeNumber("height", 16, largestPictureSide).value_or(0), call.has("fragment")};
}

void choosePlot(const Invocation& call, const Study& study, ViewSettings& view)
{
    const std::size_t ports = study.netlist().ports.size();
    QStringList quantities;
    for (const PlotQuantity& quantity : plotQuantities())
        quantities << quantity.key;
    if (const std::optional<int> quantity = call.choice("quantity", quantities))
        view.quantity = quantities[*quantity];
    if (call.has("traces"))
        view.traces = call.value("traces").split(u',');
    for (const QString& name : call.has("traces") ? view.traces : QStringList()) {
        const auto entry = parseEntryName(name);
        if (isModeEntryName(name)) {
            static_cast<void>(modesOfEntry(name, study.diagram().settings.pairs, ports));
            continue;
        }
        if (!entry)
            throw UsageError(Tr::tr("--traces takes entries such as S11,S21, or S12_3 beyond nine ports"));
        if (std::max(entry->first, entry->second) >= ports)
            throw InputError(Tr::tr("a %1-port has no %2").arg(ports).arg(name));
    }
    if (!call.has("of"))
        return;
    if (!call.has("traces"))
        view.traces.clear();
    const QStringList typed = call.expressions(study);
    if (std::cmp_greater(typed.size(), mostTraces))
        throw UsageError(Tr::tr("a plot has room for %1 traces; remove some first").arg(mostTraces));
    view.traces << typed;
}

/// The others are still plotted.
void warnOfBadTraces(const Invocation& call, const Diagram& diagram, const Curves& curves)
{
    Problems warnings;
    const FrequencyChart plot = chartOverFrequency(diagram, curves, {});
    for (const auto& [source, error] : plot.traces.bad)
        warnings.push_back({.severity = Problem::Severity::Warning, .field = source, .cause = error.cause});
    for (const FrequencyChart::Verdict& verdict : plot.verdicts) {
        if (!verdict.isJudged)
            warnings.push_back({.severity = Problem::Severity::Warning, .cause = verdict.text});
    }
    call.report(warnings);
}

/// Translated and laid out, with the plots that the options ask for.
Study preparedFor(const Invocation& call, const ExportView& view, const Study& study)
{
    call.reportButForValues(study.netlist().problems);
    Diagram diagram = study.diagram();
    translateExample(diagram);
    completeLayout(diagram);
    choosePlot(call, study, diagram.view);
    if (view.has(ExportView::Time))
        diagram.view.time = call.timeView(diagram.view.time);
    else if (const std::optional<int> shape = call.choice("response", timeShapeKeys()))
        diagram.view.time.shape = static_cast<TimeShape>(*shape);
    for (const QString& trace : view.has(ExportView::Grid) ? call.values("of") : QStringList())
        diagram.view.traceStyles[trace].onSmithChart = true;
    return Study(std::move(diagram), study.wording());
}

void runExport(const Invocation& call)
{
    const OutputOptions output = outputOptions(call);
    ViewOptions options = viewOptions(call, output);
    const ExportView& view = exportView(options.view);
    const std::optional<int> grid = call.choice("grid", smithGridKeys());
    call.checkDerivationOptions();

    const std::optional<int> variants = call.wholeNumber("variants", 1, static_cast<int>(limits::variants));
    if (variants && !view.has(ExportView::Variants))
        throw UsageError(Tr::tr("--variants goes with --view worksheet"));
    const QString path = call.value("output");
    const bool isSeveral = variants || isNumbered(view.form == ExportView::Form::Slides, output);
    if (isSeveral && (path.isEmpty() || path == u"-"))
        throw UsageError(Tr::tr("this makes several files, so it needs a name after -o"));

    const Study study = preparedFor(call, view, variants ? call.study() : call.variant(call.study()));
    options.grid = grid ? static_cast<SmithGrid>(*grid) : study.diagram().view.smithGrid;
    DerivationRequest request = call.derivationRequest(study);
    request.level = call.has("level") ? request.level : view.level;
    if (view.form == ExportView::Form::Slides && !call.has("method"))
        request.method = Method::Automatic;
    Subject subject(study, request.frequency.value_or(study.netlist().sweep.middle()), request);
    for (const QString& file : call.files().mid(1)) {
        const Study other = call.opened(file);
        Diagram diagram = (variants ? other : call.variant(other)).diagram();
        translateExample(diagram);
        completeLayout(diagram);
        subject.more.emplace_back(std::move(diagram), study.wording());
    }
    subject.seed = call.has("seed") ? std::optional(call.firstSeed()) : std::nullopt;
    subject.onCurves = [&](const Result<Curves>& swept) { warnOfBadTraces(call, study.diagram(), *call.take(swept)); };
    subject.onBoardFaults = [&](const Problems& faults) { call.report(faults); };
    // A document prints the warnings and notes itself.
    if (view.has(ExportView::Time))
        subject.onTimeCurves = [&](const Result<TimeCurves>& found) {
            if (found)
                call.reportNotes(*found->response);
            call.report(found.problems);
        };
    if (variants)
        writeFiles(variantFiles(subject, options, output, path, call.firstSeed(), *variants));
    else if (isSeveral)
        writeFiles(filesOf(compose(subject, options), output, path));
    else
        call.output(renderExhibit(compose(subject, options), output));
}

} // namespace

Command exportCommand()
{
    return {
        "export",
        Tr::tr("Write a figure, a derivation or a report as SVG, PDF, PNG or LaTeX."),
        QList<QCommandLineOption>{
            {"view", viewKeys().join(", ") + u'.', "VIEW"},
            {"format", Tr::tr("svg, pdf, png or tex, and for the board dxf or kicad_mod. Default: by OUT's extension."),
             "FORMAT"},
            {"width", Tr::tr("In pixels, for PNG and SVG. A PNG is at least 1600 wide without it."), "PIXELS"},
            {"height", Tr::tr("The same for the height. With both, a plot takes that shape."), "PIXELS"},
            {"black-and-white", Tr::tr("Tell curves apart by dashes, not by colours.")},
            {"fragment", Tr::tr("LaTeX without a preamble, for \\input.")},
            {"no-notes", Tr::tr("Leave out the diagram's notes.")},
            {"values", Tr::tr("Label the branches with their values at the cursor.")},
            {"step", Tr::tr("The flow graph after this step of the reduction, from 0."), "N"},
            {"parts", Tr::tr("Of the slides, some of %1. Default: those that suit.").arg(slidePartKeys().join(u',')),
             "LIST"},
            {"seed", Tr::tr("The variant of the exercise. Default: the values in the file."), "N"},
            {"variants", Tr::tr("Write this many worksheets, each with other values and a file of answers."), "N"},
            {"traces", Tr::tr("The entries to plot, such as S11,S21. Default: the diagram's."), "LIST"},
            {"of", Tr::tr("A trace to plot, such as deg(S21/S31). It can be repeated."), "EXPRESSION"},
            {"quantity", Tr::tr("db, magnitude, phase, unwrapped_phase, group_delay, vswr or impedance."), "QUANTITY"},
            {"grid", Tr::tr("impedance, admittance or both, for the Smith chart. Default: the diagram's."), "GRID"},
            {"matrix", Tr::tr("s (default), z, y, abcd, t or mixed."), "FORM"},
            {"numbers", Tr::tr("ma (default), db or ri, for the matrix."), "STYLE"}} +
            timeOptions() + derivationOptions(),
        {"export filter.sflow --view flow -o flow.svg", "export filter.sflow --view plot --width 2400 -o plot.png",
         "export board.sflow --view board -o filter.kicad_mod",
         "export filter.sflow --view flow --step 3 --fragment -o step3.tex",
         "export divider.sflow --view slides --method even-odd -o slides.tex",
         "export line.sflow stub.sflow --view slides --parts circuit,steps,result -o lecture.pdf",
         "export exercise.sflow --view worksheet --variants 30 --language de -o blatt.pdf"},
        runExport,
        nullptr,
        true,
        true};
}

} // namespace scatterflow::cli
