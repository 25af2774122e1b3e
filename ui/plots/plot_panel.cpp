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

    QVBoxLayout* column = columnIn(this, 0);
    QToolButton* markers = menuButton(
        Tr::tr("Markers"), [this, &workspace](QMenu& menu) { fillMarkerMenu(menu, workspace, m_chart.get()); });
    QHBoxLayout* controls =
        rowOf({quantity,
               menuButton(Tr::tr("Traces"), [&workspace, type](QMenu& menu) { fillTraceMenu(menu, workspace, type); }),
               markers,
               menuButton(Tr::tr("More"),
                          [plot, &workspace](QMenu& menu) {
                              fillPlotOptions(menu, workspace, [plot] { plot->editAxisLimits(); });
                          }),
               thaw, nullptr});
    quantity->setMinimumWidth(110);
    controls->setContentsMargins(4, 3, 4, 3);
    column->addWidget(settingsRow(controls));
    column->addWidget(m_traceLine);
    column->addWidget(new Legend(workspace, m_chart, type));
    column->addWidget(plot, 1);

    const auto follow = [=, &workspace] {
        const Diagram& diagram = workspace.document.diagram();
        quantity->setCurrentText(plotQuantity(diagram.view.quantity).title);
        markers->setVisible(axisSliderOf(diagram) == nullptr);
        thaw->setVisible(std::ranges::any_of(workspace.results.comparisons(), [](const Comparison& comparison) {
            return comparison.kind == Comparison::Kind::Frozen;
        }));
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
