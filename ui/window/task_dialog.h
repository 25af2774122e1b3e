// The dialog in which a lecturer writes a diagram's tasks, and says which values differ between students.
#pragma once

class QWidget;

namespace scatterflow {

class Document;

/// OK is one undo step. It is refused, and the dialog stays, while a task or a variant has no solution.
void editTasks(QWidget& window, Document& document);

} // namespace scatterflow
