// The controls above the steps of a derivation: turning, opening, the plane of symmetry, and the question
// for a hidden gain.
#pragma once

#include "ui/lesson/answer_line.h"
#include "ui/state/workspace.h"

class QComboBox;
class QToolButton;

namespace scatterflow {

class StepControls : public QWidget {
public:
    /// `open` shows a diagram in a window of its own.
    StepControls(Workspace& workspace, std::function<void(Diagram)> open);

    void refresh();

private:
    void refreshQuestion();
    void openHalf();
    Slip judge(const QString& answer);

    Document& m_document;
    Lesson& m_lesson;
    std::function<void(Diagram)> m_open;
    QLabel* m_label;
    QToolButton* m_details;
    QToolButton* m_solversOrder;
    QComboBox* m_plane;
    QToolButton* m_half;
    QWidget* m_questionRow;
    QLabel* m_question;
    AnswerLine* m_answer;
    std::optional<std::size_t> m_asked; ///< The branch
};

} // namespace scatterflow
