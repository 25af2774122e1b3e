#include "ui/figures/export/tikz.h"

#include "ui/figures/drawing/sheet.h"
#include "ui/figures/typeset/math_box.h"
#include <array>

#include <QRegularExpression>

#include <map>

namespace scatterflow {
namespace {

constexpr double millimetresPerStep = 3;
constexpr double pointsPerPixel = millimetresPerStep / unit * 72.27 / 25.4;

QString sizeOf(const QFont& font)
{
    static const std::map<int, const char*> sizes{{10, R"(\tiny)"},  {12, R"(\scriptsize)"}, {14, R"(\footnotesize)"},
                                                  {16, R"(\small)"}, {18, R"(\normalsize)"}, {21, R"(\large)"},
                                                  {25, R"(\Large)"}, {30, R"(\LARGE)"}};
    const auto size = sizes.lower_bound(font.pixelSize());
    const bool serif = font.families() == mathFont(10).families();
    return (size == sizes.end() ? R"(\huge)" : size->second) + QString(serif ? "" : R"(\sffamily)") +
           (font.bold() ? R"(\bfseries)" : "");
}

/// On a slide, type has a size that LaTeX's own fonts have, and its scripts stay large enough to project. Only a size
/// that LaTeX does not know by name takes these ratios for its scripts, so each is a hundredth off.
QString sizeOnSlide(const QFont& font)
{
    static constexpr std::array sizes{10.0, 10.95, 12.0, 14.4, 17.28, 20.74, 24.88};
    const double size = std::ranges::min(
        sizes, {}, [&](double each) { return std::abs(each - 0.97 * font.pixelSize() * pointsPerPixel); });
    const QString ratio = texNumber(std::max(0.7, sizes.front() / size), 3);
    return QString(R"(\def\defaultscriptratio{%1}\def\defaultscriptscriptratio{%1}\fontsize{%2}{%3}\selectfont)")
               .arg(ratio, texNumber(size + 0.01), texNumber(1.2 * size)) +
           (font.families() == mathFont(10).families() ? R"(\rmfamily)" : R"(\sffamily)") +
           (font.bold() ? R"(\bfseries)" : "");
}

class Writer {
public:
    Writer(const Recorder& drawing, bool isSlide) : m_origin(drawing.bounds().bottomLeft()), m_isSlide(isSlide)
    {
        // TeX cannot measure more than about five metres.
        const double longest =
            std::max(drawing.bounds().width(), drawing.bounds().height()) / unit * millimetresPerStep;
        m_shrink = std::min(1.0, 4000 / std::max(longest, 1.0));
        for (const Recorder::Item& item : drawing.items()) {
            const auto* dot = std::get_if<Recorder::Dot>(&item);
            if (dot && m_nodes.try_emplace(numbers(dot->at), "n" + QString::number(m_nodes.size() + 1)).second)
                m_body += QString("\\coordinate (%1) at (%2);\n").arg(m_nodes[numbers(dot->at)], numbers(dot->at));
        }
        for (const Recorder::Item& item : drawing.items())
            std::visit([this](const auto& each) { write(each); }, item);
    }

    [[nodiscard]] QString picture() const
    {
        const QString environment = m_hasParts ? "circuitikz" : "tikzpicture";
        QStringList options{
            QString("x=%1mm, y=%1mm, line join=round, inner sep=0").arg(texNumber(millimetresPerStep * m_shrink, 4))};
        if (m_shrink < 1)
            options << "every node/.append style={scale=" + texNumber(m_shrink, 4) + u'}';
        if (m_hasParts)
            options << "european resistors, american inductors, line cap=round";
        if (!m_hasParts || m_body.contains("{head}"))
            options << R"(head/.pic={\fill (2.9pt,0) -- (-2.9pt,2pt) -- (-1.6pt,0) -- (-2.9pt,-2pt) -- cycle;})"
                    << "along/.style={pos=#1, sloped, allow upside down}";
        return "\\begin{" + environment + "}[" + options.join(",\n  ") + "]\n" +
               (m_hasParts ? "\\ctikzset{bipoles/thickness=1, monopoles/ground/thickness=1, bipoles/tline/width=0.72, "
                             "bipoles/tline/height=0.2}\n"
                           : "") +
               m_colours.definitions() + m_body + "\\end{" + environment + u'}';
    }

private:
    [[nodiscard]] QString numbers(QPointF at) const
    {
        return texNumber((at.x() - m_origin.x()) / unit) + u',' + texNumber((m_origin.y() - at.y()) / unit);
    }

    [[nodiscard]] QString point(QPointF at) const
    {
        const auto node = m_nodes.find(numbers(at));
        return u'(' + (node == m_nodes.end() ? numbers(at) : node->second) + u')';
    }

    [[nodiscard]] QString length(double pixels) const { return texNumber(pixels * pointsPerPixel * m_shrink) + "pt"; }

    /// Rectangles and circles are written as such.
    [[nodiscard]] QString figureOf(const QPainterPath& path) const
    {
        const QRectF box = path.boundingRect();
        constexpr double corner = 7;
        QPainterPath plain;
        QPainterPath rounded;
        plain.addRect(box);
        rounded.addRoundedRect(box, corner, corner);
        const auto resembles = [&](const QPainterPath& other) {
            bool same = path.elementCount() == other.elementCount();
            for (int i = 0; same && i < path.elementCount(); ++i)
                same = (QPointF(path.elementAt(i)) - other.elementAt(i)).manhattanLength() < 0.01;
            return same;
        };
        const QString corners = u'(' + numbers(box.topLeft()) + ") rectangle (" + numbers(box.bottomRight()) + u')';
        if (resembles(rounded))
            return "[rounded corners=" + length(corner) + "] " + corners;
        return resembles(plain) ? corners : QString();
    }

    [[nodiscard]] QString pathOf(const Recorder::Shape& shape) const
    {
        const QPainterPath& path = shape.path;
        QString text = figureOf(path);
        for (int i = text.isEmpty() ? 0 : path.elementCount(); i < path.elementCount(); ++i) {
            const int segment = i;
            if (path.elementAt(i).isCurveTo()) {
                const QPointF start = path.elementAt(i - 1);
                const QPointF first = path.elementAt(i++);
                const QPointF second = path.elementAt(i++);
                const QPointF third = (path.elementAt(i) - start) / 3;
                const bool straight =
                    (start + third - first).manhattanLength() + (start + 2 * third - second).manhattanLength() < 0.01;
                text += straight ? " -- " : " .. controls (" + numbers(first) + ") and (" + numbers(second) + ") .. ";
            } else if (i > 0) {
                text += path.elementAt(i).isLineTo() ? " -- " : "\n  ";
            }
            text += point(path.elementAt(i));
            if (shape.arrow && shape.arrow->segment == segment) {
                const double size = m_shrink * (2.4 + 1.6 * shape.pen.widthF()) / 4.64;
                text += " pic[along=" + texNumber(shape.arrow->share) +
                        (std::abs(size - 1) > 0.05 ? ", scale=" + texNumber(size) : "") + "] {head}";
            }
        }
        return text;
    }

    void write(const Recorder::Shape& shape)
    {
        const bool stroked = shape.pen.style() != Qt::NoPen;
        QStringList options;
        QPen pen = shape.pen;
        pen.setWidthF(pen.widthF() * m_shrink);
        if (stroked)
            options << m_colours.optionsOf(pen);
        if (shape.brush.style() != Qt::NoBrush)
            options << "fill=" + m_colours.nameOf(shape.brush.color());
        m_body += (stroked ? "\\draw[" : "\\path[") + options.join(", ") + "] " + pathOf(shape) + ";\n";
    }

    void write(const Recorder::Dot& dot)
    {
        m_body += QString("\\fill[%1] %2 circle[radius=%3];\n")
                      .arg(m_colours.nameOf(dot.colour), point(dot.at), length(dot.radius));
    }

    void write(const Recorder::Label& label)
    {
        QStringList options{m_colours.nameOf(label.colour),
                            "anchor=" +
                                QStringList{"base west", "base", "north west"}.at(static_cast<int>(label.anchor)),
                            "font=" + (m_isSlide ? u'{' + sizeOnSlide(label.font) + u'}' : sizeOf(label.font))};
        if (label.wrapWidth > 0)
            options << "align=flush left, text width=" + texNumber(std::min(label.wrapWidth * pointsPerPixel, 9000.0)) +
                           "pt";
        if (std::abs(label.degrees) > 0.1)
            options << "rotate=" + texNumber(-label.degrees);
        QString latex = label.latex;
        if (m_isSlide && latex.startsWith(u'$'))
            latex.replace(R"( \cdot )", R"(\,)");
        m_body += QString("\\node[%1] at (%2) {%3};\n").arg(options.join(", "), numbers(label.at), latex);
    }

    void write(const Recorder::Part& part)
    {
        m_hasParts = true;
        const QString line = "\\draw[line width=" + length(1.5) + "] " + point(part.from);
        const double span = (part.to - part.from).manhattanLength();
        if (part.kind == u"ground") {
            m_body +=
                line + (part.to.x() == part.from.x() ? " node[tlground] {};\n" : " node[tlground, rotate=-90] {};\n");
            return;
        }
        double usual = part.kind.size() > 1 && part.kind != u"generic" ? 4.2 : 3.4;
        if (part.kind == u"TL")
            usual = 7;
        else if (part.kind == u"C")
            usual = 2.2;
        m_body += line + QString(" to[%1, /tikz/circuitikz/bipoles/length=%2] %3;\n")
                             .arg(part.kind, length(std::min(span, usual * unit)), point(part.to));
    }

    QPointF m_origin;
    bool m_isSlide;
    double m_shrink = 1;
    std::map<QString, QString> m_nodes; ///< Their names, by their coordinates
    TikzColours m_colours;
    QString m_body;
    bool m_hasParts = false;
};

} // namespace

QString tikzOf(const Recorder& drawing, bool isSlide)
{
    return Writer(drawing, isSlide).picture();
}

// A colour that lets the white paper through becomes the paler one that is seen.
QString TikzColours::nameOf(const QColor& colour)
{
    const auto onWhite = [&](int part) { return 255 - (255 - part) * colour.alpha() / 255; };
    const QRgb seen = qRgb(onWhite(colour.red()), onWhite(colour.green()), onWhite(colour.blue()));
    if (qGray(seen) < 48 || seen == qRgb(255, 255, 255))
        return qGray(seen) < 48 ? "black" : "white";
    if (!m_colours.contains(seen))
        m_colours << seen;
    return "c" + QString::number(m_colours.indexOf(seen) + 1);
}

QString TikzColours::optionsOf(const QPen& pen)
{
    static const QStringList dashes{"", "", ", dashed", ", dotted", ", dashdotted", ", dashdotdotted"};
    const auto lengthOfDash = [&](qsizetype part) {
        return texNumber(pen.dashPattern().value(part) * pen.widthF() * pointsPerPixel);
    };
    const QString pattern = pen.style() == Qt::CustomDashLine
                                ? QString(", dash pattern=on %1pt off %2pt").arg(lengthOfDash(0), lengthOfDash(1))
                                : dashes.value(pen.style());
    return nameOf(pen.color()) + ", line width=" + texNumber(pen.widthF() * pointsPerPixel) + "pt" + pattern;
}

QString TikzColours::definitions() const
{
    QString text;
    for (qsizetype i = 0; i < m_colours.size(); ++i)
        text += QString("\\definecolor{c%1}{HTML}{%2}\n").arg(i + 1).arg(QColor(m_colours[i]).name().mid(1).toUpper());
    return text;
}

QString texNumber(double number, int decimals)
{
    static const QRegularExpression trailingZeros(R"(\.?0+$)");
    const QString text = QString::number(number, 'f', std::max(decimals, 1)).remove(trailingZeros);
    return text == u"-0" ? "0" : text;
}

} // namespace scatterflow
