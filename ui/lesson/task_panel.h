// Sets a student the diagram's tasks, one at a time, and judges the answers.
#pragma once

#include "ui/lesson/answer_line.h"
#include "ui/state/workspace.h"

class QSpinBox;
class QToolButton;

namespace scatterflow {

class TaskPanel : public QWidget {
public:
    explicit TaskPanel(Workspace& workspace);

    /// While it works out what the task asks for.
    [[nodiscard]] bool isBusy() const { return m_describing.isBusy(); }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    [[nodiscard]] const std::vector<Task>& tasks() const { return m_document.diagram().exercise.tasks; }
    void onChanged(Changes changes);
    void turn(std::ptrdiff_t distance);
    void takeVariant(int seed);
    Slip judge(const QString& answer);
    void refresh();

    Document& m_document;
    QLabel* m_heading;
    QToolButton* m_previous;
    QToolButton* m_next;
    QSpinBox* m_variant;
    QLabel* m_wording;
    QLabel* m_wanted;
    QLabel* m_points;
    AnswerLine* m_answer;
    Exercise m_exercise; ///< For which the variant's number and the ticks hold
    std::size_t m_task = 0;
    std::set<std::size_t> m_solved;
    Job<QString> m_describing;
};

/// The matrix, or the tasks in its place while the results of a diagram with tasks are hidden.
[[nodiscard]] QWidget* withTasks(QWidget* matrix, Workspace& workspace);

} // namespace scatterflow
