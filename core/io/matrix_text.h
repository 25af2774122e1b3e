// A matrix as the text that other programs put on the clipboard, or take from it.
#pragma once

#include "core/values/complex.h"
#include "core/values/value.h"

#include <span>

namespace scatterflow {

/// From the cells of a spreadsheet, or from MATLAB or NumPy, as source or as they print it. Entries stay text.
/// Throws InputError unless the rows are equally long.
[[nodiscard]] ValueGrid parseMatrixText(const QString& text);

enum class Language { NumPy, Matlab };

/// With every digit: "(0.5-0.25j)" or "(0.5-0.25i)".
[[nodiscard]] QString complexSource(const Complex& number, Language language);
/// An assignment of a square matrix, given row by row.
[[nodiscard]] QString matrixSource(const QString& name, std::span<const Complex> entries, Language language);

} // namespace scatterflow
