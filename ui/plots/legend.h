// The legend above a plot, with each curve's value at the cursor and at the markers.
#pragma once

#include "ui/drawing/traces.h"
#include "ui/state/workspace.h"

#include <QLabel>

namespace scatterflow {

class Legend : public QLabel {
public:
    explicit Legend(Workspace& workspace);

    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    [[nodiscard]] QString companions(const std::vector<EntryCurve>& traces) const;

    Workspace& m_workspace;
};

} // namespace scatterflow
