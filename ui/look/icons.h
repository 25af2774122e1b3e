// Vector icons in the colour of the theme's text, sharp at every scale.
#pragma once

#include <QIcon>

#include <functional>

namespace scatterflow {

/// One of resources/icons.
[[nodiscard]] QIcon icon(const QString& name);
[[nodiscard]] QIcon paintedIcon(std::function<void(QPainter&, const QRectF&, const QColor&)> paint);

} // namespace scatterflow
