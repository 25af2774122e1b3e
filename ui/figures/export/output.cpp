#include "ui/figures/export/output.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "ui/figures/export/board_files.h"
#include "ui/figures/export/view_options.h"
#include "ui/figures/typeset/math_box.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace scatterflow {
namespace {

constexpr double pixelsPerMillimetre = 96 / 25.4;
constexpr double footer = 28;
constexpr QMarginsF pageMargins(20, 18, 20, 14);

QSize sizeFor(QSizeF natural, int width, int height)
{
    const double aspect = natural.height() / natural.width();
    const auto whole = [](double pixels) { return static_cast<int>(std::clamp(std::round(pixels), 1.0, 1e9)); };
    if (width == 0 && height == 0)
        return natural.toSize();
    return {width > 0 ? width : whole(height / aspect), height > 0 ? height : whole(width * aspect)};
}

/// As large as fits, in the middle.
void drawWithin(QPainter& painter, const Layout& layout, QSizeF room)
{
    const double scale = std::min(room.width() / layout.size.width(), room.height() / layout.size.height());
    const QSizeF rest = (room - scale * layout.size) / 2;
    painter.translate(rest.width(), rest.height());
    painter.scale(scale, scale);
    layout.draw(painter);
}

QByteArray svgOf(const Exhibit& exhibit, const OutputOptions& options)
{
    const Layout layout = layOut(exhibit);
    const QSize size = sizeFor(layout.size, options.width, options.height);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size);
    generator.setViewBox(QRect({}, size));
    generator.setTitle("TITLE");
    generator.setDescription("Scatterflow");
    {
        QPainter painter(&generator);
        painter.fillRect(QRect({}, size), Qt::white);
        drawWithin(painter, layout, size);
    }
    // Qt 6.4 does not escape the title, lets through characters that XML forbids, and names a font without a fallback.
    static const QRegularExpression forbidden(R"([\x{0}-\x{8}\x{b}\x{c}\x{e}-\x{1f}\x{fffe}\x{ffff}])");
    static const QRegularExpression emptyGroup(R"(<g [^<>]*>\s*</g>\s*)");
    QString text = QString::fromUtf8(buffer.data()).remove(emptyGroup);
    text.replace("font-family=\"" + mathFont(10).family() + u'"',
                 R"(font-family="STIXGeneral, 'Times New Roman', 'Liberation Serif', serif")");
    text.replace("font-family=\"" + labelFont(10).family() + u'"',
                 "font-family=\"'" + QFontInfo(labelFont(10)).family().toHtmlEscaped() + "', Verdana, sans-serif\"");
    text.replace("<title>TITLE<", "<title>" + exhibit.title.toHtmlEscaped() + u'<');
    return QString::fromUtf8(text.toUtf8()).remove(forbidden).toUtf8();
}

QByteArray pdfOf(const Exhibit& exhibit)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(exhibit.title);
    writer.setCreator("Scatterflow");
    writer.setResolution(96);
    if (exhibit.paged) {
        writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, pageMargins, QPageLayout::Millimeter});
        printOn(writer, exhibit);
        return buffer.data();
    }
    // Readers take pages of up to 200 inches.
    const std::vector<Layout> sheets = sheetsOf(exhibit);
    const Layout& layout = sheets.front();
    const QSizeF points = layout.size * std::min(0.75, 14'000 / std::max(layout.size.width(), layout.size.height()));
    writer.setPageLayout(
        {QPageSize(points.toSize().expandedTo({3, 3}), {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    QPainter painter(&writer);
    for (const Layout& sheet : sheets) {
        if (&sheet != &layout)
            writer.newPage();
        painter.resetTransform();
        painter.fillRect(QRectF(-1, -1, writer.width() + 2, writer.height() + 2), Qt::white);
        drawWithin(painter, sheet, QSizeF(writer.width(), writer.height()));
    }
    painter.end();
    return buffer.data();
}

QByteArray pngOf(const Exhibit& exhibit, const OutputOptions& options)
{
    QBuffer buffer;
    // The quality sets only how hard PNG is compressed. A whole document would take seconds otherwise.
    if (!pictureOf(layOut(exhibit), options.width, options.height).save(&buffer, "PNG", exhibit.paged ? 85 : 60))
        throw std::bad_alloc();
    return buffer.data();
}

} // namespace

QStringList formatKeys()
{
    return {"svg", "pdf", "png", "tex", "dxf", "kicad_mod"};
}

double aspectFor(const OutputOptions& options)
{
    return options.width > 0 && options.height > 0 ? std::clamp(1.0 * options.height / options.width, 0.2, 3.0)
                                                   : ViewOptions().aspect;
}

QByteArray renderExhibit(const Exhibit& exhibit, const OutputOptions& options)
{
    switch (options.format) {
    case FileFormat::Svg:
        return svgOf(exhibit, options);
    case FileFormat::Pdf:
        return pdfOf(exhibit);
    case FileFormat::Png:
        return pngOf(exhibit, options);
    case FileFormat::Dxf:
    case FileFormat::Footprint:
        if (!exhibit.board)
            throw InputError(Tr::tr("only the board can be written as DXF or as a footprint"));
        return options.format == FileFormat::Dxf ? dxfOf(*exhibit.board)
                                                 : kicadFootprintOf(*exhibit.board, exhibit.title);
    default:
        return latexDocument(exhibit, options.fragment).toUtf8();
    }
}

QImage pictureOf(const Layout& layout, int width, int height)
{
    constexpr double mostPixels = 1.2e8;
    if (width == 0 && height == 0) {
        // A large diagram gets enough pixels for its labels to be read.
        const double affordable = std::sqrt(mostPixels / 4 * layout.size.width() / layout.size.height());
        width = static_cast<int>(std::clamp<double>(std::min(1.5 * layout.size.width(), affordable),
                                                    defaultPictureWidth, largestPictureSide));
        // A long sheet gets narrower, as long as its text stays legible.
        const double fitting = (largestPictureSide - 1) * layout.size.width() / layout.size.height();
        if (fitting >= layout.size.width())
            width = static_cast<int>(std::min<double>(width, fitting));
        if (width < 0.25 * layout.size.width())
            throw InputError(Tr::tr("this is too large to be read in a picture; choose SVG or PDF, or set a width"));
    }
    const QSize size = sizeFor(layout.size, width, height);
    if (std::max(size.width(), size.height()) > largestPictureSide || 1.0 * size.width() * size.height() > mostPixels)
        throw InputError(Tr::tr("a picture of %1 × %2 pixels is too large; choose SVG or PDF, or a smaller size")
                             .arg(size.width())
                             .arg(size.height()));
    QImage picture(size, QImage::Format_RGB32);
    if (picture.isNull())
        throw std::bad_alloc();
    picture.fill(Qt::white);
    // Without subpixel colours, which belong to one screen.
    picture.reinterpretAsFormat(QImage::Format_ARGB32_Premultiplied);
    {
        QPainter painter(&picture);
        drawWithin(painter, layout, size);
    }
    picture.reinterpretAsFormat(QImage::Format_RGB32);
    const int dotsPerMetre = qRound(1000 * pixelsPerMillimetre * size.width() / layout.size.width());
    picture.setDotsPerMeterX(dotsPerMetre);
    picture.setDotsPerMeterY(dotsPerMetre);
    return picture;
}

std::vector<Layout> sheetsOf(const Exhibit& exhibit)
{
    if (exhibit.slides) {
        std::vector<Layout> slides;
        for (const Piece& slide : exhibit.pieces)
            slides.push_back({{{&slide, {}, 1}}, slide.bounds.size()});
        return slides;
    }
    if (!exhibit.paged)
        return {layOut(exhibit)};
    const QSizeF paper = QPageSize(QPageSize::A4).size(QPageSize::Millimeter) * pixelsPerMillimetre;
    const QMarginsF margins = pageMargins * pixelsPerMillimetre;
    std::vector<Layout> pages = paginate(exhibit, paper.shrunkBy(margins).height() - footer);
    for (Layout& page : pages) {
        page.size = paper;
        for (Layout::Placed& placed : page.placed)
            placed.at += QPointF(margins.left(), margins.top());
    }
    return pages;
}

void printOn(QPagedPaintDevice& device, const Exhibit& exhibit)
{
    QPainter painter;
    if (!painter.begin(&device))
        throw InputError(Tr::tr("the printer cannot be started"));
    if (exhibit.board) {
        painter.scale(device.logicalDpiX() / 96.0, device.logicalDpiY() / 96.0);
        layOut(exhibit).draw(painter);
        return;
    }
    const double scale = device.width() / columnWidth;
    const double height = device.height() / scale;
    painter.scale(scale, scale);
    const std::vector<Layout> pages = paginate(exhibit, height - footer);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0)
            device.newPage();
        pages[page].draw(painter);
        if (pages.size() > 1)
            MathBox(QString("%1 / %2").arg(page + 1).arg(pages.size()), labelFont(11))
                .drawMiddle(painter, {columnWidth / 2, height - 4}, Qt::darkGray);
    }
}

} // namespace scatterflow
