// Optimise, with what the optimiser, the tolerances and the sensitivities have to say. It takes room only while the
// diagram has goals or uses one of them.
#pragma once

#include "ui/panels/slider_panel.h"

class QLabel;
class QToolButton;

namespace scatterflow {

class DesignBar : public QWidget {
public:
    DesignBar(Workspace& workspace, SliderPanel::Shape shape);

private:
    void refresh();
    [[nodiscard]] QString yieldText() const;

    Workspace& m_workspace;
    QToolButton* m_optimise;
    QLabel* m_report;
    QLabel* m_yield;
    QLabel* m_sensitivity;
};

} // namespace scatterflow
