// The diagram's sliders. It takes no room while there are none.
#pragma once

#include "ui/state/document.h"

#include <QScrollArea>

namespace scatterflow {

class SliderPanel : public QScrollArea {
public:
    explicit SliderPanel(Document& document);

    [[nodiscard]] QSize sizeHint() const override;

private:
    class Row;

    void follow();

    Document& m_document;
    std::vector<Row*> m_rows;
    QStringList m_targets;
};

} // namespace scatterflow
