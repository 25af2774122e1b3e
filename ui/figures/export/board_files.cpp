#include "ui/figures/export/board_files.h"

#include <QPainterPath>
#include <QRegularExpression>

namespace scatterflow {
namespace {

/// Corners are rounded to this, so that pieces which meet do so exactly.
constexpr double stepsPerMetre = 1e7;

QString inMillimetres(double metres)
{
    return QString::number(std::round(metres * stepsPerMetre) / (stepsPerMetre / 1e3) + 0.0, 'f', 4);
}

/// The outlines of all copper together, without the edges that lie inside it. A ring has two.
std::vector<std::vector<Complex>> outlinesOf(const Board& board)
{
    QPainterPath all;
    all.setFillRule(Qt::WindingFill);
    for (const BoardPart& part : board.parts) {
        for (const Copper::Shape& shape : part.copper.shapes) {
            QPolygonF polygon;
            for (const Complex corner : shape.corners)
                polygon << QPointF(std::round(corner.real() * stepsPerMetre),
                                   std::round(corner.imag() * stepsPerMetre));
            all.addPolygon(polygon);
            all.closeSubpath();
        }
    }
    std::vector<std::vector<Complex>> outlines;
    for (QPolygonF polygon : all.simplified().toSubpathPolygons()) {
        polygon.removeLast();
        std::vector<Complex>& outline = outlines.emplace_back();
        for (qsizetype index = 0; index < polygon.size(); ++index) {
            const QPointF in = polygon[index] - polygon[(index + polygon.size() - 1) % polygon.size()];
            const QPointF out = polygon[(index + 1) % polygon.size()] - polygon[index];
            if (in.x() * out.y() != in.y() * out.x())
                outline.push_back(Complex(polygon[index].x(), polygon[index].y()) / stepsPerMetre);
        }
    }
    std::erase_if(outlines, [](const std::vector<Complex>& outline) { return outline.size() < 3; });
    return outlines;
}

QString dxfPoint(Complex point)
{
    return "10\n" + inMillimetres(point.real()) + "\n20\n" + inMillimetres(point.imag()) + "\n30\n0\n";
}

QString dxfPolygon(const QString& layer, const std::vector<Complex>& corners)
{
    QString text = "0\nPOLYLINE\n8\n" + layer + "\n66\n1\n" + dxfPoint({}) + "70\n1\n";
    for (const Complex corner : corners)
        text += "0\nVERTEX\n8\n" + layer + u'\n' + dxfPoint(corner);
    return text + "0\nSEQEND\n8\n" + layer + u'\n';
}

/// Writes the items of a footprint. KiCad's y axis points down, and the origin is the middle of the copper.
class FootprintWriter {
public:
    explicit FootprintWriter(const Board& board) : m_middle((board.lowest + board.highest) / 2.0)
    {
        for (const BoardPart& part : board.parts)
            m_lastPad = std::max(m_lastPad, part.portNumber);
        m_ground = m_lastPad + 1;
        for (const BoardPart& part : board.parts)
            m_ground += part.kind == BoardPart::Kind::Soldered ? part.pads : 0;
    }

    void addText(const QString& kind, const QString& text, Complex at, const QString& layer)
    {
        items += QString("  (fp_text %1 %2 (at %3) (layer \"%4\") (effects (font (size 1 1) (thickness 0.15))))\n")
                     .arg(kind, quoted(text), place(at), layer);
    }

    void addOutline(Complex from, Complex to, const QString& layer)
    {
        items += QString("  (fp_rect (start %1) (end %2) (layer \"%3\") (width 0.05) (fill none))\n")
                     .arg(place(from), place(to), layer);
    }

    void addPart(const BoardPart& part)
    {
        for (std::size_t index = 0; index < part.copper.shapes.size(); ++index) {
            const Copper::Shape& shape = part.copper.shapes[index];
            const bool isPad = index < part.pads || part.kind == BoardPart::Kind::Port;
            if (isPad)
                addPad(shape, part.portNumber > 0 ? part.portNumber : ++m_lastPad);
            else if (shape.pins.empty())
                addPad(shape, m_ground);
            else
                addCopper(shape);
        }
        for (const auto& [at, diameter] : part.copper.holes)
            items +=
                QString(
                    "  (pad \"%1\" thru_hole circle (at %2) (size %3 %3) (drill %4) (layers \"*.Cu\" \"*.Mask\"))\n")
                    .arg(QString::number(m_ground), place(at), inMillimetres(diameter + 0.4e-3),
                         inMillimetres(diameter));
        if (!part.body.empty())
            addOutline(part.body[0], part.body[2], "F.Fab");
    }

    static QString quoted(const QString& text)
    {
        static const QRegularExpression control(R"(\p{Cc})");
        // KiCad would put the value of a variable in place of ${…}.
        return u'"' +
               QString(text).replace(control, " ").replace(u'\\', "\\\\").replace(u'"', "\\\"").replace("${", "$ {") +
               u'"';
    }

    QString items;

private:
    [[nodiscard]] QString place(Complex point) const
    {
        return inMillimetres((point - m_middle).real()) + u' ' + inMillimetres((m_middle - point).imag());
    }

    /// The shape is a rectangle along the axes.
    void addPad(const Copper::Shape& shape, std::size_t number)
    {
        const Complex size = shape.corners[2] - shape.corners[0];
        items += QString("  (pad \"%1\" smd rect (at %2) (size %3 %4) (layers \"F.Cu\" \"F.Paste\" \"F.Mask\"))\n")
                     .arg(QString::number(number), place(shape.corners[0] + size / 2.0),
                          inMillimetres(std::abs(size.real())), inMillimetres(std::abs(size.imag())));
    }

    void addCopper(const Copper::Shape& shape)
    {
        items += "  (fp_poly (pts";
        for (const Complex corner : shape.corners)
            items += " (xy " + place(corner) + u')';
        items += ") (layer \"F.Cu\") (width 0) (fill solid))\n";
    }

    Complex m_middle;
    std::size_t m_lastPad = 0;
    std::size_t m_ground = 0;
};

} // namespace

QByteArray dxfOf(const Board& board)
{
    QString text =
        "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n";
    for (const std::vector<Complex>& outline : outlinesOf(board))
        text += dxfPolygon("COPPER", outline);
    for (const BoardPart& part : board.parts) {
        for (const auto& [at, diameter] : part.copper.holes)
            text += "0\nCIRCLE\n8\nDRILL\n" + dxfPoint(at) + "40\n" + inMillimetres(diameter / 2) + u'\n';
        if (!part.body.empty())
            text += dxfPolygon("PARTS", part.body);
    }
    return (text + "0\nENDSEC\n0\nEOF\n").toLatin1();
}

QByteArray kicadFootprintOf(const Board& board, const QString& name)
{
    static const QRegularExpression unfit(R"([^\w.+-]+)", QRegularExpression::UseUnicodePropertiesOption);
    const QString shown = name.isEmpty() ? "Scatterflow" : name;
    const Complex rim(0.5e-3, 0.5e-3);
    const double middle = (board.lowest + board.highest).real() / 2;
    FootprintWriter writer(board);
    writer.addText("reference", "REF**", {middle, board.highest.imag() + 2e-3}, "F.SilkS");
    writer.addText("value", shown, {middle, board.lowest.imag() - 2e-3}, "F.Fab");
    writer.addOutline(board.lowest - rim, board.highest + rim, "F.CrtYd");
    for (const BoardPart& part : board.parts)
        writer.addPart(part);
    // As a net tie, its copper may join pads of different nets.
    return ("(footprint " + FootprintWriter::quoted(QString(shown).replace(unfit, "_")) +
            " (version 20211014) (generator scatterflow) (layer \"F.Cu\")\n  (tags \"net tie\")\n"
            "  (attr smd exclude_from_pos_files exclude_from_bom)\n" +
            writer.items + ")\n")
        .toUtf8();
}

} // namespace scatterflow
