// Turns an exhibit into SVG, PDF, PNG or LaTeX, or a board into DXF or a KiCad footprint, or prints it.
#pragma once

#include "ui/figures/export/exhibit.h"

#include <QImage>

#include <optional>

class QPagedPaintDevice;

namespace scatterflow {

enum class FileFormat { Svg, Pdf, Png, Latex, Dxf, Footprint };

/// The extensions, in the order of FileFormat.
[[nodiscard]] QStringList formatKeys();

struct OutputOptions {
    FileFormat format = FileFormat::Pdf;
    /// In pixels, for PNG and SVG. Where one is 0 it follows from the other; with both, the figure is centred.
    int width = 0;
    int height = 0;
    bool fragment = false; ///< LaTeX without a preamble
};

constexpr int defaultPictureWidth = 1600;
constexpr int largestPictureSide = 30'000;

/// The shape that a plot should take: that of the picture, if both its sides are set.
[[nodiscard]] double aspectFor(const OutputOptions& options);

/// Throws InputError for a picture that would be too large, and for a board's format without a board.
[[nodiscard]] QByteArray renderExhibit(const Exhibit& exhibit, const OutputOptions& options);
[[nodiscard]] QImage pictureOf(const Layout& layout, int width = 0, int height = 0);
/// Bare, or as a file that pdflatex compiles alone.
[[nodiscard]] QString latexDocument(const Exhibit& exhibit, bool fragment);

/// The pages of a document as they come out on A4, or the one sheet of a figure.
[[nodiscard]] std::vector<Layout> sheetsOf(const Exhibit& exhibit);
/// On the device's own paper; a figure gets a page to itself. Throws InputError if the device cannot be painted on.
void printOn(QPagedPaintDevice& device, const Exhibit& exhibit);

} // namespace scatterflow
