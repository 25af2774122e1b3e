// The network's matrix at the cursor, with badges for its properties.
#pragma once

#include "ui/panels/matrix_view.h"
#include "ui/state/workspace.h"

class QComboBox;
class QLabel;
class QToolButton;

namespace scatterflow {

class TypedLine;

class MatrixPanel : public QWidget {
public:
    explicit MatrixPanel(Workspace& workspace);

private:
    void refresh();
    void showBadges(const std::vector<Complex>& s, std::size_t ports);
    [[nodiscard]] QString cursorText() const;
    void takeCursor(const QString& text);

    Workspace& m_workspace;
    QComboBox* m_form;
    TypedLine* m_cursor;
    QComboBox* m_style;
    MatrixView* m_view;
    std::vector<QToolButton*> m_badges;
    QLabel* m_stability;
    QLabel* m_definition;
};

} // namespace scatterflow
