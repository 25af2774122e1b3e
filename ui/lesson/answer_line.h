// A line in which a student types an answer, with the verdict below it.
#pragma once

#include "core/exercise/answers.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace scatterflow {

class AnswerLine : public QWidget {
public:
    /// `judge` may throw InputError. That is shown as it is, and is no wrong answer.
    AnswerLine(const QString& name, std::function<Slip(const QString&)> judge);

    /// Empties the line and the verdict.
    void reset();

private:
    void check();

    std::function<Slip(const QString&)> m_judge;
    QLineEdit* m_line;
    QLabel* m_verdict;
};

} // namespace scatterflow
