// Where the power goes or the noise comes from, and the waves along a line.
#pragma once

#include "ui/plots/standing_wave_plot.h"
#include "ui/state/workspace.h"

class QComboBox;
class QLabel;
class QToolButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace scatterflow {

class WavesPanel : public QWidget {
public:
    explicit WavesPanel(Workspace& workspace);

protected:
    void hideEvent(QHideEvent* /*event*/) override { m_workspace.amplifier.wantBudget(false); }

private:
    void refresh();
    void showResults();
    void choose(int item);
    QTreeWidgetItem* addRow(const QStringList& cells);
    void fitBudget();
    void showBudget(const PowerBudget& budget);
    void showNoise();
    void lightRow(int row);
    void showLine(const WaveField& field);

    Workspace& m_workspace;
    QComboBox* m_drive;
    QLabel* m_frequency;
    QTreeWidget* m_budget;
    StandingWavePlot* m_plot;
    QToolButton* m_play;
    bool m_showsNoise = false;
};

} // namespace scatterflow
