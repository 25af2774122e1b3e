// Chooses what is derived: an S-parameter by its two ports, or the ratio of two waves.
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
    void chooseKind(bool ratio);
    void choose();
    void togglePlot();

    Document& m_document;
    Lesson& m_lesson;
    QComboBox* m_kind;
    QComboBox* m_to;
    QLabel* m_slash;
    QComboBox* m_from;
    QToolButton* m_plot;
};

} // namespace scatterflow
