// A lecture on one result, as 16:9 slides.
#pragma once

#include "ui/figures/export/pieces.h"
#include "ui/figures/export/subject.h"
#include "ui/figures/export/view_options.h"

namespace scatterflow {

/// As on the command line, and as people read them, in the order of SlidePart.
[[nodiscard]] QStringList slidePartKeys();
[[nodiscard]] QStringList slidePartTitles();

/// All that the subject has to show. Where the method is left open, a part is left out if it would take more
/// abbreviations than a class can follow. Throws InputError.
[[nodiscard]] SlideParts usualSlideParts(const Subject& subject);
/// A node is at the same place on all slides of the steps. Throws InputError.
[[nodiscard]] Pieces slidesOf(const Subject& subject, const SlideParts& parts, const Theme& colours);

} // namespace scatterflow
