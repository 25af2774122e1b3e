// Chooses what is derived: an S-parameter by its two ports, the ratio of two waves, or another trace.
#pragma once

#include "ui/state/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;

namespace scatterflow {

class ParameterChoice : public QWidget {
public:
    explicit ParameterChoice(Workspace& workspace);

    /// Shows what the lesson derives.
    void refresh();

private:
    void chooseKind(int kind);
    void choose();
    void togglePlot();

    Document& m_document;
    Lesson& m_lesson;
    QComboBox* m_kind;
    QComboBox* m_to;
    QLabel* m_slash;
    QComboBox* m_from;
    QComboBox* m_trace;
    QToolButton* m_plot;
};

} // namespace scatterflow
