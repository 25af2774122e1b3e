// The diagram's sliders. It takes no room while there are none.
#pragma once

#include "ui/state/workspace.h"

#include <QScrollArea>

namespace scatterflow {

class SliderRow;

class SliderPanel : public QScrollArea {
public:
    /// A strip has only the values and their sliders, two in a line, for a presentation.
    enum class Shape { Column, Strip };

    SliderPanel(Workspace& workspace, Shape shape);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool viewportEvent(QEvent* event) override;

private:
    void follow();
    [[nodiscard]] QWidget* makePage();

    Workspace& m_workspace;
    Shape m_shape;
    std::vector<SliderRow*> m_rows;
    QStringList m_targets;
};

} // namespace scatterflow
