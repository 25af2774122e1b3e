// Pieces of the rich text that legends are made of.
#pragma once

#include <QColor>
#include <QString>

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

} // namespace scatterflow
