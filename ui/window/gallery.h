// The dialog that shows the examples with previews.
#pragma once

#include <QWidget>

#include <functional>

namespace scatterflow {

enum class Shelf { Examples, Exercises };

/// The examples' resource paths, in the order of a course.
[[nodiscard]] QStringList exampleFiles(Shelf shelf = Shelf::Examples);
void showGallery(QWidget& window, Shelf shelf, std::function<void(const QString&)> open);

} // namespace scatterflow
