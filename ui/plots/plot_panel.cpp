#include "ui/plots/plot_panel.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/files/data_files.h"
#include "ui/files/export_dialog.h"
#include "ui/look/controls.h"
#include "ui/plots/frequency_plot.h"
#include "ui/plots/legend.h"

namespace scatterflow {
namespace {

void editView(Workspace& workspace, const QString& label, const std::function<void(ViewSettings&)>& change)
{
    workspace.document.edit(label, [&](Diagram& diagram) { change(diagram.view); });
}

/// A marker that is there already moves to the end of the list.
bool addMarkers(Workspace& workspace, const QString& label, const std::vector<double>& frequencies)
{
    return workspace.document.edit(label, [&](Diagram& diagram) {
        std::vector<double>& markers = diagram.view.markers;
        std::erase_if(markers, [&](double marker) { return std::ranges::count(frequencies, marker) > 0; });
        markers.insert(markers.end(), frequencies.begin(), frequencies.end());
        if (markers.size() > limits::markers)
            throw InputError(Tr::tr("a plot has room for %1 markers; remove some first").arg(limits::markers));
    });
}

/// The menu is filled each time it opens.
QToolButton* menuButton(const QString& name, Workspace& workspace, void (*fill)(QMenu&, Workspace&))
{
    QToolButton* button = toolButton({}, name, {});
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    button->setText(name + "  ");
    button->setPopupMode(QToolButton::InstantPopup);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill, &workspace] {
        menu->clear();
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        fill(*menu, workspace);
    });
    return button;
}

void fillTraces(QMenu& menu, Workspace& workspace)
{
    const std::size_t ports = std::max<std::size_t>(1, workspace.document.netlist().ports.size());
    for (std::size_t column = 0; column < ports; ++column) {
        QMenu* list = ports > 4 ? menu.addMenu(Tr::tr("From port %1").arg(column + 1)) : &menu;
        for (std::size_t row = 0; row < ports; ++row) {
            const QString name = entryName(row, column);
            QAction* action = list->addAction(withSubscripts(name), [&workspace, name] {
                editView(workspace, Tr::tr("Choose Traces"), [&](ViewSettings& view) {
                    if (view.traces.removeAll(name) == 0)
                        view.traces << name;
                });
            });
            action->setCheckable(true);
            action->setChecked(workspace.document.diagram().view.traces.contains(name));
        }
    }
    menu.addSeparator();
    menu.addAction(Tr::tr("Compare with a Touchstone File…"), [&workspace, window = menu.parentWidget()] {
        addOverlay(workspace.document, chooseData(*window, workspace.document));
    });
    for (const Embedded& overlay : workspace.document.diagram().view.overlays) {
        menu.addAction(Tr::tr("Remove %1").arg(overlay.data->name().simplified().replace("&", "&&")), [&workspace,
                                                                                                       overlay] {
            editView(workspace, Tr::tr("Remove Data"), [&](ViewSettings& view) { std::erase(view.overlays, overlay); });
        });
    }
}

/// Markers on both sides of the curve's peak, 3 dB down; or of its dip, where it crosses −10 dB.
void markBand(Workspace& workspace, const SweepResult& sweep, const EntryCurve& trace, bool aroundPeak)
{
    const std::vector<double> curve = EntryCurve{trace.row, trace.column}.curve(sweep);
    const std::optional<std::size_t> extreme =
        findExtreme(curve, aroundPeak, nearestPoint(sweep.frequencies(), workspace.results.cursor()));
    const bool deep = extreme && (aroundPeak || curve[*extreme] < -10);
    const Band band = deep && extreme ? findBand(curve, sweep.frequencies(), *extreme,
                                                 aroundPeak ? curve[*extreme] - 10 * std::log10(2) : -10)
                                      : Band();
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

void fillMarkers(QMenu& menu, Workspace& workspace)
{
    const auto addMarker = [&workspace](double frequency) { addMarkers(workspace, Tr::tr("Add Marker"), {frequency}); };
    const ViewSettings& settings = workspace.document.diagram().view;
    const std::shared_ptr<const SweepResult> sweep = workspace.results.sweep();
    menu.addAction(Tr::tr("Add at the Cursor"), [=, &workspace] { addMarker(workspace.results.cursor()); });
    for (const EntryCurve& trace : tracesOf(settings, plotQuantity(settings.quantity), sweep ? sweep->ports() : 0)) {
        QMenu* search = menu.addMenu(trace.label());
        for (const bool highest : {true, false}) {
            search->addAction(highest ? Tr::tr("Mark the Peak") : Tr::tr("Mark the Dip"), [=, &workspace] {
                if (const auto point = findExtreme(trace.curve(*sweep), highest,
                                                   nearestPoint(sweep->frequencies(), workspace.results.cursor())))
                    addMarker(sweep->frequencies()[*point]);
            });
        }
        search->addAction(Tr::tr("Bandwidth, 3 dB Below the Peak"),
                          [=, &workspace] { markBand(workspace, *sweep, trace, true); });
        search->addAction(Tr::tr("Bandwidth Below −10 dB"),
                          [=, &workspace] { markBand(workspace, *sweep, trace, false); });
    }
    menu.addSeparator();
    menu.addAction(Tr::tr("Remove the Last"),
                   [&workspace] {
                       editView(workspace, Tr::tr("Remove Marker"),
                                [](ViewSettings& view) { view.markers.pop_back(); });
                   })
        ->setDisabled(settings.markers.empty());
    menu.addAction(Tr::tr("Remove All"),
                   [&workspace] {
                       editView(workspace, Tr::tr("Remove Markers"), [](ViewSettings& view) { view.markers.clear(); });
                   })
        ->setDisabled(settings.markers.empty());
}

} // namespace

QWidget* makePlotPanel(Workspace& workspace)
{
    QStringList titles;
    for (const PlotQuantity& quantity : plotQuantities())
        titles << quantity.title;
    QComboBox* quantity = choiceBox(Tr::tr("Plotted quantity"), titles, [&workspace](int index) {
        editView(workspace, Tr::tr("Change Plot"),
                 [&](ViewSettings& view) { view.quantity = plotQuantities()[static_cast<std::size_t>(index)].key; });
    });
    QToolButton* logarithmic = toolButton({}, Tr::tr("Log f"), {});
    logarithmic->setCheckable(true);
    QObject::connect(logarithmic, &QToolButton::clicked, logarithmic, [&workspace](bool on) {
        editView(workspace, Tr::tr("Change Plot"), [&](ViewSettings& view) { view.logFrequency = on; });
    });
    QToolButton* freeze = toolButton({}, Tr::tr("Freeze"), [&workspace] { workspace.results.freeze(); });
    freeze->setToolTip(asToolTip(Tr::tr("Keep the present curves as ghosts to compare with.")));
    QToolButton* thaw = toolButton("close", Tr::tr("Remove the ghosts"), [&workspace] { workspace.results.thaw(); });
    auto* plot = new FrequencyPlot(workspace);

    auto* panel = new QWidget;
    QVBoxLayout* column = columnIn(panel, 0);
    QHBoxLayout* controls =
        rowOf({quantity, menuButton(Tr::tr("Traces"), workspace, fillTraces),
               menuButton(Tr::tr("Markers"), workspace, fillMarkers), logarithmic, freeze, thaw, nullptr,
               toolButton("export", Tr::tr("Export or copy the plot"),
                          [plot, &workspace] { showExportDialog(*plot, workspace, View::Plot); }),
               toolButton("fit", Tr::tr("Reset the zoom"), [plot] { plot->resetZoom(); })});
    controls->setContentsMargins(4, 3, 4, 3);
    column->addLayout(controls);
    column->addWidget(new Legend(workspace));
    column->addWidget(plot, 1);

    const auto follow = [=, &workspace] {
        const Diagram& diagram = workspace.document.diagram();
        quantity->setCurrentText(plotQuantity(diagram.view.quantity).title);
        logarithmic->setChecked(diagram.view.logFrequency.value_or(diagram.settings.sweep.logarithmic));
        thaw->setVisible(std::ranges::any_of(workspace.results.companions(), [](const Companion& companion) {
            return companion.kind == Companion::Kind::Frozen;
        }));
    };
    QObject::connect(&workspace.document, &Document::changed, panel, follow);
    QObject::connect(&workspace.results, &Results::sweepChanged, panel, follow);
    follow();
    return panel;
}

} // namespace scatterflow
