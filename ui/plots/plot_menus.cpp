#include "ui/plots/plot_menus.h"

#include "core/analysis/curves.h"
#include "core/edit/tuning.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/files/data_files.h"
#include "ui/files/export_dialog.h"
#include "ui/files/exporting.h"
#include "ui/look/controls.h"
#include "ui/plots/trace_line.h"

#include <QInputDialog>

namespace scatterflow {
namespace {

bool addMarkers(Workspace& workspace, const QString& label, const std::vector<double>& frequencies)
{
    return workspace.document.edit(label, [&](Diagram& diagram) { appendMarkers(diagram.view.markers, frequencies); });
}

/// Markers on both sides of the curve's peak, 3 dB down; or of its dip, where it crosses −10 dB.
void markBand(Workspace& workspace, const Curves& curves, PlottedTrace level, bool aroundPeak)
{
    const SweepResult& sweep = *curves.sweep;
    const Variables variables = level.isTyped ? curves.variables : Variables();
    const WaveNames waves = level.isTyped ? curves.waves() : WaveNames();
    level.trace = std::get<Trace>(Trace::read(level.inDecibels, variables, sweep.ports(), waves));
    const std::vector<double> curve = level.over(sweep, variables, waves);
    const std::optional<std::size_t> extreme =
        findExtreme(curve, aroundPeak, nearestPoint(sweep.frequencies(), workspace.results.cursor()));
    Band band;
    if (extreme && (aroundPeak || curve[*extreme] < -10))
        band = findBand(curve, sweep.frequencies(), *extreme, aroundPeak ? curve[*extreme] - 10 * std::log10(2) : -10);
    std::vector<double> edges;
    for (const std::optional<double>& edge : {band.low, band.high}) {
        if (edge)
            edges.push_back(*edge);
    }
    if (!addMarkers(workspace, Tr::tr("Mark Bandwidth"), edges))
        return;
    if (edges.size() == 2)
        emit workspace.document.remarked(
            Tr::tr("The bandwidth is %1, around %2.")
                .arg(formatEngineering(edges[1] - edges[0], "Hz"), formatEngineering((edges[0] + edges[1]) / 2, "Hz")));
    else
        emit workspace.document.remarked(edges.empty() ? Tr::tr("The curve does not cross that level within the sweep.")
                                                       : Tr::tr("Only one edge of the band lies within the sweep."));
}

QString asMenuText(const QString& text)
{
    return text.simplified().left(60).replace("&", "&&");
}

void addTraceSwitch(QMenu& menu, Workspace& workspace, const QString& text, const QString& trace)
{
    addChoice(menu, text, workspace.document.diagram().view.traces.contains(trace), [&workspace, trace] {
        editView(workspace.document, Tr::tr("Choose Traces"), [&](ViewSettings& view) { toggleTrace(view, trace); });
    });
}

void setTraceStyle(Document& document, const QString& trace, const TraceStyle& style)
{
    editView(document, Tr::tr("Change Trace"), [&](ViewSettings& view) {
        view.traceStyles.erase(trace);
        if (style != TraceStyle())
            view.traceStyles[trace] = style;
    });
}

void addTraceChanges(QMenu& menu, QWidget& window, Document& document, const QString& trace,
                     const std::function<void(const QString&)>& type)
{
    const std::map<QString, TraceStyle>& styles = document.diagram().view.traceStyles;
    const TraceStyle style = styles.contains(trace) ? styles.at(trace) : TraceStyle();
    const bool isEntry = parseEntryName(trace).has_value();
    const QString text = isEntry ? withSubscripts(trace) : trace;
    QMenu& changes = *menu.addMenu(asMenuText(style.name.isEmpty() ? text : style.name + ": " + text));
    if (!isEntry)
        changes.addAction(Tr::tr("Change the Expression…"), [type, trace] { type(trace); });
    changes.addAction(Tr::tr("Name It…"), [=, &window, &document] {
        bool given = false;
        const QString name =
            QInputDialog::getText(&window, Tr::tr("Trace"), Tr::tr("Its name in the legend. Leave it empty for none."),
                                  QLineEdit::Normal, style.name, &given);
        if (given)
            setTraceStyle(document, trace, {name.simplified(), style.onSecondAxis, style.onSmithChart});
    });
    addChoice(changes, Tr::tr("On the Other Axis"), style.onSecondAxis, [=, &document] {
        setTraceStyle(document, trace, {style.name, !style.onSecondAxis, style.onSmithChart});
    });
    const Diagram& diagram = document.diagram();
    const bool isComplex =
        complexTracesOf(diagram.view, diagram.settings.variables, portsOfTraces(document), document.netlist().waves)
            .contains(trace);
    addChoice(changes, Tr::tr("On the Smith Chart"), style.onSmithChart || isReflectionName(trace), [=, &document] {
        setTraceStyle(document, trace, {style.name, style.onSecondAxis, !style.onSmithChart});
    })->setEnabled(isComplex && !isReflectionName(trace));
}

void addAxisChoices(QMenu& menu, Document& document)
{
    const Diagram& diagram = document.diagram();
    const Tuning* present = axisSliderOf(diagram);
    const auto add = [&](const QString& text, const QString& target) {
        addChoice(menu, text, target == (present ? present->target : QString()), [&document, target] {
            editView(document, Tr::tr("Change Plot"), [&](ViewSettings& view) {
                for (Tuning& slider : view.sliders)
                    slider.isAxis = slider.target == target;
            });
        });
    };
    add(Tr::tr("Frequency"), {});
    for (const Tuning& slider : diagram.view.sliders) {
        if (slider.from != slider.to && tunedValue(diagram, slider.target))
            add(describeTarget(diagram, slider.target), slider.target);
    }
    if (diagram.view.sliders.empty())
        menu.addAction(Tr::tr("Give a value a slider to see it here."))->setEnabled(false);
}

void addModesAndTerms(QMenu& menu, Workspace& workspace, std::size_t ports)
{
    constexpr std::size_t mostPorts = 16;
    const WaveNames& waves = workspace.document.netlist().waves;
    if (const QStringList entries = ports > mostPorts ? QStringList() : modeEntriesOf(ports, waves);
        !entries.isEmpty()) {
        QMenu& list = *menu.addMenu(Tr::tr("Mixed Modes"));
        for (const QString& entry : entries)
            addTraceSwitch(list, workspace, withSubscripts(entry), entry);
    }
    if (const std::vector<BlockTerm> terms = waves.terms(); !terms.empty()) {
        QMenu& list = *menu.addMenu(Tr::tr("Error Terms"));
        for (const BlockTerm& term : terms)
            addTraceSwitch(list, workspace, term.name + u'\t' + term.help, term.name);
    }
}

void addExpressions(QMenu& menu, Workspace& workspace, std::size_t ports,
                    const std::function<void(const QString&)>& type)
{
    QStringList typed = workspace.document.diagram().view.traces;
    typed.removeIf([](const QString& trace) { return parseEntryName(trace).has_value(); });
    QStringList own = typed;
    for (const auto& [title, trace] : commonTraces(ports)) {
        addTraceSwitch(menu, workspace, title + u'\t' + trace, trace);
        own.removeAll(trace);
    }
    for (const QString& trace : own)
        addTraceSwitch(menu, workspace, trace.simplified().left(60), trace);
    menu.addSeparator();
    menu.addAction(Tr::tr("Type a Trace…") + u'\t' + QKeySequence("Ctrl+T").toString(QKeySequence::NativeText),
                   [type] { type({}); });
    const QStringList& all = workspace.document.diagram().view.traces;
    QMenu* changes = all.isEmpty() ? nullptr : menu.addMenu(Tr::tr("Change a Trace"));
    for (const QString& trace : all) {
        if (const auto entry = parseEntryName(trace); !entry || std::max(entry->first, entry->second) < ports)
            addTraceChanges(*changes, *menu.parentWidget(), workspace.document, trace, type);
    }
}

} // namespace

void appendMarkers(std::vector<double>& markers, const std::vector<double>& places)
{
    std::erase_if(markers, [&](double marker) { return std::ranges::count(places, marker) > 0; });
    markers.insert(markers.end(), places.begin(), places.end());
    if (markers.size() > limits::markers)
        throw InputError(Tr::tr("a plot has room for %1 markers; remove some first").arg(limits::markers));
}

void editView(Document& document, const QString& label, const std::function<void(ViewSettings&)>& change)
{
    document.edit(label, [&](Diagram& diagram) { change(diagram.view); });
}

void fillTraceMenu(QMenu& menu, Workspace& workspace, const std::function<void(const QString&)>& type)
{
    const std::size_t ports = portsOfTraces(workspace.document);
    for (std::size_t column = 0; column < ports; ++column) {
        QMenu* list = ports > 3 ? menu.addMenu(Tr::tr("From port %1").arg(column + 1)) : &menu;
        for (std::size_t row = 0; row < ports; ++row)
            addTraceSwitch(*list, workspace, withSubscripts(entryName(row, column)), entryName(row, column));
    }
    addModesAndTerms(menu, workspace, ports);
    menu.addSeparator();
    addExpressions(menu, workspace, ports, type);
    menu.addAction(Tr::tr("Compare with a Touchstone File…"), [&workspace, window = menu.parentWidget()] {
        addOverlay(workspace.document, chooseData(*window, workspace.document, DataUse::Overlay));
    });
    for (const Embedded& overlay : workspace.document.diagram().view.overlays) {
        const QString name = overlay.data->name().simplified().replace("&", "&&");
        menu.addAction(Tr::tr("Remove %1").arg(name), [&document = workspace.document, overlay] {
            editView(document, Tr::tr("Remove Data"), [&](ViewSettings& view) { std::erase(view.overlays, overlay); });
        });
    }
}

QAction* addGhostsAndExports(QMenu& menu, Workspace& workspace, const QString& view, std::function<void()> exportData)
{
    Results& results = workspace.results;
    menu.addSeparator();
    menu.addAction(Tr::tr("Freeze"), [&results] { results.freeze(); })
        ->setStatusTip(Tr::tr("Keep the present curves as ghosts to compare with."));
    menu.addAction(Tr::tr("Remove the Ghosts"), [&results] { results.thaw(); })
        ->setEnabled(std::ranges::count(results.comparisons(), Comparison::Kind::Frozen, &Comparison::kind) > 0);
    menu.addSeparator();
    menu.addAction(Tr::tr("Export or Copy the Plot…"),
                   [&window = *menu.parentWidget(), &workspace, view] { showExportDialog(window, workspace, view); });
    return menu.addAction(Tr::tr("Export the Data") + u'…', std::move(exportData));
}

void addMarkerRemoval(QMenu& menu, Document& document, PlotDomain domain)
{
    const bool overTime = domain == PlotDomain::Time;
    const ViewSettings& shown = document.diagram().view;
    const std::size_t count = (overTime ? shown.time.markers : shown.markers).size();
    menu.addSeparator();
    for (const bool all : {false, true}) {
        const auto remove = [=, &document] {
            editView(document, all ? Tr::tr("Remove Markers") : Tr::tr("Remove Marker"), [&](ViewSettings& view) {
                (overTime ? view.time.markers : view.markers).resize(all ? 0 : count - 1);
            });
        };
        menu.addAction(all ? Tr::tr("Remove All") : Tr::tr("Remove the Last"), remove)->setEnabled(count > 0);
    }
}

void fillPlotOptions(QMenu& menu, Workspace& workspace, const std::function<void()>& editAxes)
{
    Document& document = workspace.document;
    QWidget& window = *menu.parentWidget();
    const bool logarithmic = hasLogarithmicPlot(document.diagram());
    menu.addAction(Tr::tr("Axis Limits") + u'…', editAxes);
    addChoice(menu, Tr::tr("Logarithmic Frequency"), logarithmic, [&document, logarithmic] {
        editView(document, Tr::tr("Change Plot"), [&](ViewSettings& view) { view.logFrequency = !logarithmic; });
    })->setEnabled(axisSliderOf(document.diagram()) == nullptr);
    addAxisChoices(*menu.addMenu(Tr::tr("Plot Against")), document);
    addGhostsAndExports(menu, workspace, "plot", [&] {
        exportAsCsv(window, workspace, [&](const QString& path, bool decimalComma) {
            writePlottedTraces(path, subjectOf(window, workspace), decimalComma);
        });
    })->setEnabled(workspace.results.sweep() != nullptr);
}

void fillMarkerMenu(QMenu& menu, Workspace& workspace, const std::shared_ptr<const FrequencyChart>& plot)
{
    const auto addMarker = [&workspace](double frequency) { addMarkers(workspace, Tr::tr("Add Marker"), {frequency}); };
    const ViewSettings& settings = workspace.document.diagram().view;
    const Curves curves = workspace.results.curves();
    menu.addAction(Tr::tr("Add at the Cursor"), [=, &workspace] { addMarker(workspace.results.cursor()); });
    for (std::size_t index = 0; index < plot->traces.plotted.size(); ++index) {
        const PlottedTrace& trace = plot->traces.plotted[index];
        QMenu* search = menu.addMenu(asMenuText(trace.label));
        for (const bool highest : {true, false}) {
            search->addAction(highest ? Tr::tr("Mark the Peak") : Tr::tr("Mark the Dip"), [=, &workspace] {
                const Chart::Line& line = plot->chart.lines[index];
                if (const auto point = findExtreme(line.y, highest, nearestPoint(*line.x, workspace.results.cursor())))
                    addMarker((*line.x)[*point]);
            });
        }
        if (!trace.inDecibels.isEmpty()) {
            search->addAction(Tr::tr("Bandwidth, 3 dB Below the Peak"),
                              [=, &workspace] { markBand(workspace, curves, trace, true); });
            search->addAction(Tr::tr("Bandwidth Below −10 dB"),
                              [=, &workspace] { markBand(workspace, curves, trace, false); });
        }
        search->addSeparator();
        addLimitActions(*search, workspace, plot, index);
    }
    for (std::size_t goal = 0; goal < settings.goals.size(); ++goal)
        menu.addAction(
            asMenuText(describeGoal(settings.goals[goal])) + u'…',
            [goal, &workspace, window = menu.parentWidget()] { editGoal(*window, workspace.document, goal); });
    addMarkerRemoval(menu, workspace.document, PlotDomain::Frequency);
}

} // namespace scatterflow
