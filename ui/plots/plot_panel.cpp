#include "ui/plots/plot_panel.h"

#include "core/tr.h"
#include "ui/files/export_dialog.h"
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
    QToolButton* logarithmic = toolButton({}, Tr::tr("Log f"), {});
    logarithmic->setCheckable(true);
    QObject::connect(logarithmic, &QToolButton::clicked, logarithmic, [&workspace](bool on) {
        workspace.document.edit(Tr::tr("Change Plot"), [&](Diagram& diagram) { diagram.view.logFrequency = on; });
    });
    QToolButton* freeze = toolButton({}, Tr::tr("Freeze"), [&workspace] { workspace.results.freeze(); });
    freeze->setToolTip(asToolTip(Tr::tr("Keep the present curves as ghosts to compare with.")));
    QToolButton* thaw = toolButton("close", Tr::tr("Remove the ghosts"), [&workspace] { workspace.results.thaw(); });
    auto* plot = new FrequencyPlot(workspace, m_chart);
    m_traceLine = new TraceLine(workspace.document, *plot);
    const auto type = [this](const QString& trace) { m_traceLine->open(trace); };

    QVBoxLayout* column = columnIn(this, 0);
    QHBoxLayout* controls =
        rowOf({quantity,
               menuButton(Tr::tr("Traces"), [&workspace, type](QMenu& menu) { fillTraceMenu(menu, workspace, type); }),
               menuButton(Tr::tr("Markers"),
                          [this, &workspace](QMenu& menu) { fillMarkerMenu(menu, workspace, m_chart.get()); }),
               logarithmic, freeze, thaw, nullptr,
               toolButton("export", Tr::tr("Export or copy the plot"),
                          [plot, &workspace] { showExportDialog(*plot, workspace, View::Plot); }),
               toolButton("fit", Tr::tr("Reset the zoom"), [plot] { plot->resetZoom(); })});
    controls->setContentsMargins(4, 3, 4, 3);
    column->addLayout(controls);
    column->addWidget(m_traceLine);
    column->addWidget(new Legend(workspace, m_chart, type));
    column->addWidget(plot, 1);

    const auto follow = [=, &workspace] {
        const Diagram& diagram = workspace.document.diagram();
        quantity->setCurrentText(plotQuantity(diagram.view.quantity).title);
        logarithmic->setChecked(hasLogarithmicPlot(diagram));
        thaw->setVisible(std::ranges::any_of(workspace.results.companions(), [](const Companion& companion) {
            return companion.kind == Companion::Kind::Frozen;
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
