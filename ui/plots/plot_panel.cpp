#include "ui/plots/plot_panel.h"

#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/plots/frequency_plot.h"
#include "ui/plots/legend.h"
#include "ui/plots/plot_menus.h"
#include "ui/plots/trace_line.h"

namespace scatterflow {

PlotPanel::PlotPanel(Workspace& workspace) : m_chart(workspace)
{
    QStringList titles;
    for (const PlotQuantity& quantity : plotQuantities())
        titles << quantity.title;
    QComboBox* quantity = choiceBox(Tr::tr("Plotted quantity"), titles, [&workspace](int index) {
        workspace.document.edit(Tr::tr("Change Plot"), [&](Diagram& diagram) {
            diagram.view.quantity = plotQuantities()[static_cast<std::size_t>(index)].key;
        });
    });
    QToolButton* thaw = toolButton("close", Tr::tr("Remove the ghosts"), [&workspace] { workspace.results.thaw(); });
    auto* plot = new FrequencyPlot(workspace, m_chart);
    m_traceLine = new TraceLine(workspace.document, *plot);
    const auto type = [this](const QString& trace) { m_traceLine->open(trace); };

    QToolButton* markers = menuButton(
        Tr::tr("Markers"), [this, &workspace](QMenu& menu) { fillMarkerMenu(menu, workspace, m_chart.get()); });
    const auto fillTraces = [&workspace, type](QMenu& menu) { fillTraceMenu(menu, workspace, type); };
    const auto fillMore = [plot, &workspace](QMenu& menu) {
        fillPlotOptions(menu, workspace, [plot] { plot->editAxisLimits(); });
    };
    QHBoxLayout* controls = rowOf({quantity, menuButton(Tr::tr("Traces"), fillTraces), markers,
                                   menuButton(Tr::tr("More"), fillMore), thaw, nullptr});
    quantity->setMinimumWidth(110);
    controls->setContentsMargins(4, 3, 4, 3);
    columnIn(this, 0, {settingsRow(controls), m_traceLine, new Legend(workspace, m_chart, type), {plot, 1}});

    const auto follow = [=, &workspace] {
        const Diagram& diagram = workspace.document.diagram();
        quantity->setCurrentText(plotQuantity(diagram.view.quantity).title);
        markers->setVisible(axisSliderOf(diagram) == nullptr);
        thaw->setVisible(
            std::ranges::count(workspace.results.comparisons(), Comparison::Kind::Frozen, &Comparison::kind) > 0);
    };
    QObject::connect(&workspace.document, &Document::changed, this, follow);
    QObject::connect(&workspace.results, &Results::sweepChanged, this, follow);
    follow();
}

void PlotPanel::typeTrace()
{
    m_traceLine->open();
}

} // namespace scatterflow
