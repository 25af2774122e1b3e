// scatterflow-cli export: figures, derivations and reports, without a display.
#include "app/cli/command.h"
#include "core/edit/families.h"
#include "core/layout/arrange.h"
#include "core/limits.h"
#include "core/tr.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/figures/export/file_sets.h"
#include "ui/figures/export/views.h"
#include "ui/figures/language/language.h"

namespace scatterflow::cli {
namespace {

ViewOptions viewOptions(const Invocation& call, const OutputOptions& output)
{
    const std::optional<int> view = call.choice("view", viewKeys());
    if (!view)
        throw UsageError(Tr::tr("--view is missing; it takes one of %1").arg(viewKeys().join(", ")));
    ViewOptions options{.view = static_cast<View>(*view),
                        .monochrome = call.has("black-and-white"),
                        .notes = !call.has("no-notes"),
                        .values = call.has("values"),
                        .step = call.wholeNumber("step", 0, std::numeric_limits<int>::max()),
                        .form =
                            static_cast<MatrixForm>(call.choice("matrix", {"s", "z", "y", "abcd", "t"}).value_or(0)),
                        .style = static_cast<ComplexStyle>(call.choice("numbers", {"ma", "db", "ri"}).value_or(0))};
    if (options.step && options.view != View::Flow)
        throw UsageError(Tr::tr("--step goes with --view flow"));
    options.aspect = aspectFor(output);
    return options;
}

OutputOptions outputOptions(const Invocation& call)
{
    const std::optional<int> format = call.format(formatKeys(), formatKeys());
    if (!format)
        throw UsageError(Tr::tr("give -o a name that ends in .svg, .pdf, .png or .tex, or use --format"));
    return {static_cast<FileFormat>(*format), call.wholeNumber("width", 16, largestPictureSide).value_or(0),
            call.wholeNumber("height", 16, largestPictureSide).value_or(0), call.has("fragment")};
}

void choosePlot(const Invocation& call, Diagram& diagram, const Netlist& netlist)
{
    const std::size_t ports = netlist.ports.size();
    ViewSettings& view = diagram.view;
    QStringList quantities;
    for (const PlotQuantity& quantity : plotQuantities())
        quantities << quantity.key;
    if (const std::optional<int> quantity = call.choice("quantity", quantities))
        view.quantity = quantities[*quantity];
    if (call.has("traces"))
        view.traces = call.value("traces").split(u',');
    for (const QString& name : call.has("traces") ? view.traces : QStringList()) {
        const auto entry = parseEntryName(name);
        if (!entry)
            throw UsageError(Tr::tr("--traces takes entries such as S11,S21, or S12_3 beyond nine ports"));
        if (std::max(entry->first, entry->second) >= ports)
            throw InputError(Tr::tr("a %1-port has no %2").arg(ports).arg(name));
    }
    if (!call.has("of"))
        return;
    if (!call.has("traces"))
        view.traces.clear();
    const std::vector<Trace> typed = call.traces(diagram.settings.variables, netlist);
    if (typed.size() > mostTraces)
        throw UsageError(Tr::tr("a plot has room for %1 traces; remove some first").arg(mostTraces));
    for (const Trace& trace : typed)
        view.traces << trace.text();
}

/// The others are still plotted.
void warnOfBadTraces(const Invocation& call, const Diagram& diagram, const Curves& curves)
{
    Problems warnings;
    const FrequencyChart plot = chartOverFrequency(diagram, {curves.sweep, curves.variables, {}, curves.network}, {});
    for (const auto& [source, error] : plot.traces.bad)
        warnings.push_back({.severity = Problem::Severity::Warning, .field = source, .cause = error.cause});
    for (const FrequencyChart::Verdict& verdict : plot.verdicts) {
        if (!verdict.isJudged)
            warnings.push_back({.severity = Problem::Severity::Warning, .cause = verdict.text});
    }
    call.report(warnings);
}

void runExport(const Invocation& call)
{
    const OutputOptions output = outputOptions(call);
    ViewOptions options = viewOptions(call, output);
    const std::optional<int> grid = call.choice("grid", smithGridKeys());
    call.checkDerivationOptions();

    const std::optional<int> variants = call.wholeNumber("variants", 1, static_cast<int>(limits::variants));
    if (variants && options.view != View::Worksheet)
        throw UsageError(Tr::tr("--variants goes with --view worksheet"));
    const QString path = call.value("output");
    const bool isSeveral = variants || isNumbered(options.view, output);
    if (isSeveral && (path.isEmpty() || path == u"-"))
        throw UsageError(Tr::tr("this makes several files, so it needs a name after -o"));

    Subject subject{variants ? call.diagram() : call.variant(call.diagram()), 0, {}, {}};
    subject.seed = call.has("seed") ? std::optional(call.firstSeed()) : std::nullopt;
    Diagram& diagram = subject.diagram;
    translateExample(diagram);
    const Netlist netlist = compileNetlist(diagram);
    call.reportButForValues(netlist.problems);
    completeLayout(diagram);
    choosePlot(call, diagram, netlist);
    if (options.view == View::Time || options.view == View::Bounces)
        diagram.view.time = call.timeView(diagram.view.time);
    if (const std::optional<int> shape = call.choice("response", timeShapeKeys()))
        diagram.view.time.shape = static_cast<TimeShape>(*shape);
    options.grid = grid ? static_cast<SmithGrid>(*grid) : diagram.view.smithGrid;
    subject.cursor = call.cursor(diagram).value_or(netlist.sweep.middle());
    subject.curves = [&] {
        if (!netlist.lacking.isEmpty())
            call.report(netlist.problems);
        const SweepOptions sweeping = optionsForPlot(diagram, netlist);
        Solution solution = solve(netlist, sweeping);
        call.report({solution.problems.begin() + std::ssize(netlist.problems), solution.problems.end()});
        Curves curves{std::make_shared<const SweepResult>(std::move(solution.result)), diagram.settings.variables,
                      solveFamilies(diagram, sweeping), solution.network};
        warnOfBadTraces(call, diagram, curves);
        std::ranges::copy(overlaysOf(diagram, curves.sweep->references(), curves.sweep->reactances()),
                          std::back_inserter(curves.companions));
        return curves;
    };
    subject.companions = [&] {
        std::vector<Companion> companions = solveFamilies(diagram, {});
        std::ranges::copy(overlaysOf(diagram, {}), std::back_inserter(companions));
        return companions;
    };
    subject.onTimeResponse = [&](const TimeResponse& response) { call.report(response); };
    subject.derivation = [&] {
        DerivationRequest request = call.derivationRequest(netlist);
        request.frequency = subject.cursor;
        // Beside a figure of the diagram, a formula has the symbols that the figure has.
        if (!call.has("level") && options.view >= View::Report)
            request.level = Level::Textbook;
        return deriveHere(diagram, request);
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
            {"view",
             Tr::tr("circuit, flow, plot, smith, time, bounces, matrix, formula, derivation, slides, report, "
                    "worksheet or answers."),
             "VIEW"},
            {"format", Tr::tr("svg, pdf, png or tex. Default: by OUT's extension."), "FORMAT"},
            {"width", Tr::tr("In pixels, for PNG and SVG. A PNG is at least 1600 wide without it."), "PIXELS"},
            {"height", Tr::tr("The same for the height. With both, a plot takes that shape."), "PIXELS"},
            {"black-and-white", Tr::tr("Tell curves apart by dashes, not by colours.")},
            {"fragment", Tr::tr("LaTeX without a preamble, for \\input.")},
            {"no-notes", Tr::tr("Leave out the diagram's notes.")},
            {"values", Tr::tr("Label the branches with their values at the cursor.")},
            {"step", Tr::tr("The flow graph after this step of the reduction, from 0."), "N"},
            {"seed", Tr::tr("The variant of the exercise. Default: the values in the file."), "N"},
            {"variants", Tr::tr("Write this many worksheets, each with other values and a file of answers."), "N"},
            {"traces", Tr::tr("The entries to plot, such as S11,S21. Default: the diagram's."), "LIST"},
            {"of", Tr::tr("A trace to plot, such as deg(S21/S31). It can be repeated."), "EXPRESSION"},
            {"quantity", Tr::tr("db, magnitude, phase, unwrapped_phase, group_delay, vswr or impedance."), "QUANTITY"},
            {"response", Tr::tr("step, impulse or impedance, for the view time. Default: the diagram's."), "KIND"},
            {"grid", Tr::tr("impedance, admittance or both, for the Smith chart. Default: the diagram's."), "GRID"},
            {"matrix", Tr::tr("s (default), z, y, abcd or t."), "FORM"},
            {"numbers", Tr::tr("ma (default), db or ri, for the matrix."), "STYLE"}} +
            timeOptions() + derivationOptions(),
        {"export filter.sflow --view flow -o flow.svg", "export filter.sflow --view plot --width 2400 -o plot.png",
         "export filter.sflow --view flow --step 3 --fragment -o step3.tex",
         "export divider.sflow --view slides --method even-odd -o slides.tex",
         "export exercise.sflow --view worksheet --variants 30 --language de -o blatt.pdf"},
        runExport};
}

} // namespace scatterflow::cli
