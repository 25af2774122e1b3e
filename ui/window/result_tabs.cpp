#include "ui/window/result_tabs.h"

#include "core/translation.h"
#include "ui/lesson/derivation_panel.h"
#include "ui/panels/panels.h"
#include "ui/plots/plot_panel.h"
#include "ui/plots/smith_chart.h"
#include "ui/window/main_window.h"

namespace scatterflow {
namespace {

template <typename Panel>
QWidget* makePanel(Workspace& workspace)
{
    return new Panel(workspace);
}

QWidget* derivationPanel(Workspace& workspace)
{
    return makeDerivationPanel(
        workspace, [](Diagram half) { MainWindow::openAnother().workspace().document.open(std::move(half), {}); });
}

} // namespace

const std::vector<ResultTab>& resultTabs()
{
    return perLanguage([] {
        using enum PanelLayout::Needs::Shape;
        return std::vector<ResultTab>{
            {.key = "plot", .title = Tr::tr("Plot"), .make = makePanel<PlotPanel>, .withMatrix = true},
            {.key = "smith", .title = Tr::tr("Smith"), .make = makePanel<SmithChart>, .shape = Square},
            {.key = "derivation",
             .title = Tr::tr("Derivation"),
             .make = derivationPanel,
             .shape = Tall,
             .withSliders = false,
             .isCurtained = false},
            {.key = "waves", .title = Tr::tr("Waves"), .make = makeWavesPanel},
            {.key = "time",
             .title = Tr::tr("Time"),
             .make = makeTimePanel,
             .shape = Tall,
             .suits = [](const Diagram& diagram) { return diagram.view.time != TimeView(); }},
        };
    });
}

} // namespace scatterflow
