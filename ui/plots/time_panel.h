// The Time tab: its controls, its plot and bounce diagram, and what is read off them.
#pragma once

#include "ui/plots/time_plot.h"

#include <QComboBox>
#include <QLabel>

class QScrollArea;

namespace scatterflow {

class TypedLine;

class TimePanel : public QWidget {
public:
    explicit TimePanel(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] TypedLine* timeField(const QString& name, Value TimeView::*value, const QString& help);
    void followSettings();
    void followReadings();
    [[nodiscard]] QString readings() const;
    [[nodiscard]] QString remarks() const;

    Workspace& m_workspace;
    QComboBox* m_parameter;
    QComboBox* m_shape;
    TypedLine* m_rise;
    TypedLine* m_stop;
    TimePlot* m_plot;
    QLabel* m_legend;
    QLabel* m_remarks;
    QScrollArea* m_remarksArea;
    QLabel* m_riseLabel;
    QLabel* m_stopLabel;
};

} // namespace scatterflow
