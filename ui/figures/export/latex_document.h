// Puts the LaTeX of an exhibit's pieces together, bare or as a file that pdflatex compiles alone.
#pragma once

#include "ui/figures/export/exhibit.h"

namespace scatterflow {

[[nodiscard]] QString latexDocument(const Exhibit& exhibit, bool fragment);

} // namespace scatterflow
