// Optimise, with what the optimiser, the tolerances and the sensitivities have to say. It takes room only while the
// diagram has goals or uses one of them.
#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/look/typed_line.h"
#include "ui/panels/design_choices.h"
#include "ui/panels/panels.h"

namespace scatterflow {
namespace {

QLabel* statusLabel(const QString& name)
{
    QLabel* label = named(name, wrappedLabel());
    label->setMinimumWidth(100);
    return label;
}

/// The tool tip has what would take too much of the sliders' room.
void showStatus(QLabel& label, const QString& text)
{
    constexpr qsizetype longest = 200;
    label.setText(text.size() > longest ? text.left(longest) + u'…' : text);
    label.setToolTip(text.size() > longest ? asToolTip(text) : QString());
    label.setHidden(text.isEmpty());
}

class DesignBar : public QWidget {
public:
    DesignBar(Workspace& workspace, SliderShape shape) : m_workspace(workspace)
    {
        m_optimise->setPopupMode(QToolButton::MenuButtonPopup);
        m_optimise->setToolTip(asToolTip(Tr::tr("Moves the unlocked sliders to meet the goals as well as they can.")));
        connect(m_optimise, &QToolButton::clicked, this, [this] {
            commitTypedLine();
            if (m_workspace.optimiser.isRunning())
                m_workspace.optimiser.stop();
            else
                askToOptimise(*this, m_workspace);
        });
        QToolButton* tolerances = menuButton(
            Tr::tr("Tolerances"), [&workspace](QMenu& menu) { fillTolerancesMenu(menu, workspace.document); });
        auto* rule = new QFrame;
        rule->setFrameStyle(QFrame::HLine | QFrame::Sunken);
        QVBoxLayout* column = columnIn(this, 0, {rule});
        column->setContentsMargins(8, 2, 8, 2);
        column->setSpacing(4);
        rule->setHidden(shape == SliderShape::Strip);
        QHBoxLayout* row = rowOf({m_optimise, tolerances});
        // The bar grows upwards, so with the texts on top, the buttons stay under the pointer.
        QBoxLayout* texts = shape == SliderShape::Strip ? static_cast<QBoxLayout*>(row) : column;
        for (QLabel* label : {m_report, m_yield, m_sensitivity})
            texts->addWidget(label, 100);
        column->addLayout(row);
        row->addStretch(1);
        tolerances->setHidden(shape == SliderShape::Strip);

        connect(&workspace.document, &Document::changed, this, &DesignBar::refresh);
        connect(&workspace.optimiser, &OptimiserRun::changed, this, &DesignBar::refresh);
        connect(&workspace.tolerances, &ToleranceAnalysis::changed, this, &DesignBar::refresh);
        connect(&workspace.sensitivities, &Sensitivities::changed, this, &DesignBar::refresh);
        connect(&workspace.display, &DisplayOptions::changed, this, &DesignBar::refresh);
        hide();
    }

private:
    [[nodiscard]] QString yieldText() const
    {
        const Outcomes* outcomes = m_workspace.tolerances.outcomes().get();
        if (!outcomes)
            return m_workspace.tolerances.isBusy() ? Tr::tr("Trying the tolerances…") : QString();
        if (!outcomes->problem.isEmpty())
            return Tr::tr("No yield: %1").arg(outcomes->problem);
        if (!outcomes->yield)
            return Tr::tr("For a yield, add a goal under Design.");
        return (describeYield(*outcomes->yield) + u'\n' + describeCosts(*outcomes->yield)).trimmed();
    }

    void refresh()
    {
        const ViewSettings& view = m_workspace.document.diagram().view;
        const OptimiserRun& optimiser = m_workspace.optimiser;
        setHidden(m_workspace.display->resultsHidden ||
                  (view.goals.empty() && view.tolerances.empty() && view.sensitivity.isEmpty()));
        m_optimise->setText(optimiser.isRunning() ? Tr::tr("Stop") : Tr::tr("Optimise"));
        showStatus(*m_report, optimiser.isRunning()
                                  ? Tr::tr("Optimising: %1 %. Esc stops it.").arg(qRound(100 * optimiser.progress()))
                                  : optimiser.report());
        setTextColour(*m_report, optimiser.hasFailed() && !optimiser.isRunning() ? theme().error : theme().ink);
        showStatus(*m_yield, yieldText());
        showStatus(*m_sensitivity, m_workspace.sensitivities.caption());
    }

    Workspace& m_workspace;
    QToolButton* m_optimise =
        menuButton(Tr::tr("Optimise"), [this](QMenu& menu) { fillSeriesMenu(menu, m_workspace); });
    QLabel* m_report = statusLabel(Tr::tr("Optimiser's report"));
    QLabel* m_yield = statusLabel(Tr::tr("Yield"));
    QLabel* m_sensitivity = statusLabel(Tr::tr("Sensitivity"));
};

} // namespace

QWidget* makeDesignBar(Workspace& workspace, SliderShape shape)
{
    return new DesignBar(workspace, shape);
}

} // namespace scatterflow
