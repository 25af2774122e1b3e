// Where the power goes, and the waves along a line.
#pragma once

#include "ui/plots/standing_wave_plot.h"
#include "ui/state/workspace.h"

class QComboBox;
class QLabel;
class QToolButton;
class QTreeWidget;

namespace scatterflow {

class WavesPanel : public QWidget {
public:
    explicit WavesPanel(Workspace& workspace);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showBudget(const PowerBudget& budget);
    void showLine(const WaveField& field);

    Workspace& m_workspace;
    QComboBox* m_drive;
    QLabel* m_frequency;
    QTreeWidget* m_budget;
    StandingWavePlot* m_plot;
    QToolButton* m_play;
};

} // namespace scatterflow
