// The dialog that shows the examples with previews.
#pragma once

#include <QWidget>

#include <functional>

namespace scatterflow {

/// The examples' resource paths, in the order of a course.
[[nodiscard]] QStringList exampleFiles();
void showGallery(QWidget& window, std::function<void(const QString&)> open);

} // namespace scatterflow
