// The panel that shows why an S-parameter or a ratio of waves is what it is: formula, steps, Mason's rule and echoes.
#pragma once

#include "ui/lesson/echo_view.h"
#include "ui/lesson/page_view.h"
#include "ui/lesson/parameter_choice.h"
#include "ui/lesson/step_controls.h"
#include "ui/state/workspace.h"

#include <QHBoxLayout>

class QButtonGroup;
class QComboBox;
class QSpinBox;
class QToolButton;

namespace scatterflow {

class DerivationPanel : public QWidget {
public:
    /// `open` shows a diagram in a window of its own.
    DerivationPanel(Workspace& workspace, std::function<void(Diagram)> open);

protected:
    void showEvent(QShowEvent* /*event*/) override { m_lesson.setOpen(true); }
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { fitControls(); }

private:
    /// In two rows where one is too narrow.
    void fitControls();
    void refreshControls();
    void refresh();

    Workspace& m_workspace;
    Lesson& m_lesson;
    ParameterChoice* m_parameter;
    QComboBox* m_level;
    QButtonGroup* m_pages;
    QToolButton* m_cancel;
    StepControls* m_stepControls;
    QComboBox* m_loop;
    QSpinBox* m_roundTrips;
    QWidget* m_echoControls;
    PageView* m_page;
    EchoView* m_echoes;
    QHBoxLayout* m_top = new QHBoxLayout;
    QString m_shown; ///< Differs when another page or step is turned to
};

} // namespace scatterflow
