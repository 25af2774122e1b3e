// The legend above a plot, with each curve's value at the cursor and at the markers.
#pragma once

#include "ui/plots/live_chart.h"

#include <QLabel>

namespace scatterflow {

inline const QString wideGap = "&nbsp;&nbsp;&nbsp; ";

[[nodiscard]] inline QString unbroken(const QString& text)
{
    return "<nobr>" + text.toHtmlEscaped().replace(u' ', "&nbsp;") + "</nobr>";
}

[[nodiscard]] inline QString coloured(const QString& html, const QColor& colour)
{
    return "<span style='color:" + colour.name() + "'>" + html + "</span>";
}

/// Rich text that wraps, on the colour of the plot below it.
void styleAsLegend(QLabel& label, int topMargin);

class Legend : public QLabel {
public:
    /// `change` is told the typed trace that is clicked.
    Legend(Workspace& workspace, LiveChart& chart, const std::function<void(const QString&)>& change);

    [[nodiscard]] int heightForWidth(int width) const override;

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
