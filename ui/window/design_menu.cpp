#include "core/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/look/controls.h"
#include "ui/panels/design_choices.h"
#include "ui/plots/live_chart.h"
#include "ui/plots/plot_dialogs.h"
#include "ui/window/dialogs.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QMenuBar>

namespace scatterflow {

void addDesignMenu(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    QMenu& menu = *window.menuBar()->addMenu(Tr::tr("&Design"));
    addCommand(menu, Tr::tr("&Match a Port…"), {}, [&window] { askForMatch(window); });
    addCommand(menu, Tr::tr("Match &Both Ports at Once"), {}, [&] {
        takeTypedText(window);
        const double frequency = workspace.results.cursor();
        if (workspace.document.edit(Tr::tr("Match Both Ports"),
                                    [&](Diagram& diagram) { matchBothPorts(diagram, frequency); }))
            window.canvas().fit();
    });
    addCommand(menu, Tr::tr("&Realise in Microstrip…"), {QKeySequence("Ctrl+Shift+R")},
               [&window] { askToRealise(window); });
    QObject::connect(&workspace.amplifier, &AmplifierAnalysis::matchRequested, &window,
                     [&window](const Termination& wanted) { askForMatch(window, wanted); });
    menu.addSeparator();
    QMenu& goals = *menu.addMenu(Tr::tr("Add a &Goal"));
    QObject::connect(&goals, &QMenu::triggered, &window, &MainWindow::showPlot);
    fillWhenShown(goals, [&workspace](QMenu& traces) {
        const std::shared_ptr<const FrequencyChart> plot = LiveChart(workspace).get();
        for (std::size_t trace = 0; trace < plot->traces.plotted.size() && !plot->chart.lines.empty(); ++trace)
            addLimitActions(*traces.addMenu(QString(plot->traces.plotted[trace].label).replace(u'&', "&&")), workspace,
                            plot, trace);
        if (traces.isEmpty())
            traces.addAction(Tr::tr("No results yet."))->setEnabled(false);
    });
    addCommand(menu, Tr::tr("&Optimise"), {Qt::Key_O}, [&] { askToOptimise(window, workspace); });
    fillSeriesMenu(*menu.addMenu(Tr::tr("Optimise to Standard &Values")), workspace);
    QAction* stop = addCommand(menu, Tr::tr("Sto&p Optimising"), {Qt::Key_Escape}, [&] { workspace.optimiser.stop(); });
    stop->setEnabled(false);
    QObject::connect(&workspace.optimiser, &OptimiserRun::changed, stop,
                     [&workspace, stop] { stop->setEnabled(workspace.optimiser.isRunning()); });
    menu.addSeparator();
    fillWhenShown(*menu.addMenu(Tr::tr("&Sensitivity")),
                  [&workspace](QMenu& traces) { fillSensitivityMenu(traces, workspace); });
    fillWhenShown(*menu.addMenu(Tr::tr("&Tolerances")),
                  [&workspace](QMenu& values) { fillTolerancesMenu(values, workspace.document); });
}

} // namespace scatterflow
