// Lists what is wrong with the diagram, and takes no room when nothing is.
#pragma once

#include "ui/state/workspace.h"

#include <QListWidget>

namespace scatterflow {

class ProblemList : public QListWidget {
public:
    explicit ProblemList(Workspace& workspace);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fill();
    void fitRows();

    Workspace& m_workspace;
    Problems m_problems;
};

/// Offers the edit that mends a problem, and is hidden while there is none.
[[nodiscard]] QWidget* makeRemedyButton(Workspace& workspace);

} // namespace scatterflow
