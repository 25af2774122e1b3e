// The legend above a plot, with each curve's value at the cursor and at the markers.
#pragma once

#include "ui/plots/live_chart.h"

#include <QLabel>

namespace scatterflow {

class Legend : public QLabel {
public:
    /// `change` is told the typed trace that is clicked.
    Legend(Workspace& workspace, LiveChart& chart, const std::function<void(const QString&)>& change);

    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    [[nodiscard]] QString traces(const FrequencyChart& plot) const;
    [[nodiscard]] QString comparisons(const FrequencyChart& plot) const;
    [[nodiscard]] QString markers(const FrequencyChart& plot) const;
    [[nodiscard]] double valueAtCursor(const FrequencyChart& plot, std::size_t trace) const;
    [[nodiscard]] QString linked(const QString& html, const QString& source, const QColor& colour) const;

    Workspace& m_workspace;
    LiveChart& m_chart;
};

} // namespace scatterflow
