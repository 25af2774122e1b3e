#include "ui/window/result_tabs.h"

#include "core/translation.h"
#include "ui/lesson/derivation_panel.h"
#include "ui/panels/curtain.h"
#include "ui/panels/waves_panel.h"
#include "ui/plots/plot_panel.h"
#include "ui/plots/smith_chart.h"
#include "ui/plots/time_panel.h"
#include "ui/window/main_window.h"

namespace scatterflow {
namespace {

/// Hide Results covers it.
template <typename Panel>
QWidget* curtained(Workspace& workspace)
{
    return behindCurtain(new Panel(workspace), workspace.display);
}

QWidget* derivationPanel(Workspace& workspace)
{
    return new DerivationPanel(
        workspace, [](Diagram half) { MainWindow::openAnother().workspace().document.open(std::move(half), {}); });
}

} // namespace

const std::vector<ResultTab>& resultTabs()
{
    return perLanguage([] {
        using enum PanelLayout::Needs::Shape;
        return std::vector<ResultTab>{
            {.key = "plot", .title = Tr::tr("Plot"), .make = curtained<PlotPanel>, .withMatrix = true},
            {.key = "smith", .title = Tr::tr("Smith"), .make = curtained<SmithChart>, .shape = Square},
            {.key = "derivation",
             .title = Tr::tr("Derivation"),
             .make = derivationPanel,
             .shape = Tall,
             .withSliders = false},
            {.key = "waves", .title = Tr::tr("Waves"), .make = curtained<WavesPanel>},
            {.key = "time",
             .title = Tr::tr("Time"),
             .make = curtained<TimePanel>,
             .shape = Tall,
             .suits = [](const Diagram& diagram) { return diagram.view.time != TimeView(); }},
        };
    });
}

} // namespace scatterflow
