#include "ui/drawing/sheet.h"

#include "core/blocks/registry.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/typeset/math_box.h"

namespace scatterflow {
namespace {

constexpr double notePadding = 8;

QFont noteFont()
{
    return labelFont(13);
}

/// A short number stays as it was typed, and anything else that is constant shows its value.
QString textOf(const Value& value, const Parameter& parameter, const std::optional<BlockModel>& model, const Tape& tape)
{
    QString typed = typedText(value).simplified();
    const bool shortNumber = std::holds_alternative<QString>(value) && typed.size() <= 8 && !typed.isEmpty() &&
                             typed.front().isDigit() && !typed.back().isDigit() && !typed.contains(u'*') &&
                             !typed.contains(u'/');
    for (std::size_t i = 0; model && !shortNumber && i < model->fields.size(); ++i) {
        const auto& [field, term] = model->fields[i];
        if (field == parameter.key && tape.isConstant(term))
            return (isName(typed) ? typed + " = " : QString()) +
                   formatQuantity(Complex(tape.value(term)), parameter.quantity);
    }
    return typed;
}

QStringList valuesOf(const Block& block, const std::optional<BlockModel>& model, const Tape& tape)
{
    QStringList values;
    const BlockType* type = findBlockType(block.type);
    if (!type)
        return values;
    if (const NetworkData* data = dataOf(block))
        return {data->name().simplified()};
    for (const Parameter& parameter : type->parameters) {
        const auto given = block.params.find(parameter.key);
        const Value* value = given == block.params.end() ? nullptr : std::get_if<Value>(&given->second);
        if (!value || parameter.kind == Parameter::Kind::Choice || parameter.caption == u"-")
            continue;
        const QString text = textOf(*value, parameter, model, tape);
        if (parameter.range == Range::Count)
            values << Tr::tr("port %1").arg(text);
        else if (parameter.quantity == Quantity::Frequency && !values.isEmpty())
            values.back() = Tr::tr("%1 at %2").arg(values.back(), text);
        else
            values << (parameter.caption.isEmpty() ? text : parameter.caption + " = " + text);
    }
    return values;
}

QString elided(const QString& text, const QFont& font, double width)
{
    return widthOf(text, font) <= width ? text : QFontMetricsF(font).elidedText(text, Qt::ElideRight, width);
}

/// At most `most` lines.
QStringList wrapped(const QStringList& values, const QFont& font, double width, qsizetype most)
{
    QStringList lines;
    for (const QString& value : values) {
        if (!lines.isEmpty() && (lines.size() == most || widthOf(lines.back() + ", " + value, font) <= width))
            lines.back() += ", " + value;
        else
            lines << value;
    }
    for (QString& line : lines)
        line = elided(line, font, width);
    return lines;
}

} // namespace

QPolygonF toScene(const Path& path)
{
    QPolygonF points;
    for (const QPoint point : path)
        points << toScene(point);
    return points;
}

QRectF cardOf(const Block& block)
{
    const QPointF margin = isUpright(block) ? QPointF(0.45, 0.6) * unit : QPointF(0.6, 0.45) * unit;
    return toScene(bodyOf(block)).adjusted(-margin.x(), -margin.y(), margin.x(), margin.y());
}

QRectF boundsOf(const Note& note)
{
    const double width = note.width * unit;
    return {toScene(note.at),
            QSizeF(width, heightOf(note.text, noteFont(), width - 2 * notePadding) + 2 * notePadding)};
}

QRectF boundsOf(const Sheet& sheet)
{
    QRectF bounds;
    for (const Block& block : sheet.diagram.blocks)
        bounds |= toScene(footprintOf(block).grown(1));
    for (const Strand& strand : sheet.routing.strands)
        bounds |= toScene(strand.path).boundingRect().adjusted(-lane, -2 * lane, lane, 2 * lane);
    for (const Note& note : sheet.diagram.notes)
        bounds |= boundsOf(note);
    return bounds;
}

void drawNotes(QPainter& painter, const Sheet& sheet, const DrawStyle& style)
{
    for (const Note& note : sheet.diagram.notes) {
        const QRectF bounds = boundsOf(note);
        painter.fillRect(bounds, withAlpha(style.colours.faint, 0.07));
        painter.fillRect(QRectF(bounds.topLeft(), QSizeF(2.5, bounds.height())), style.colours.rule);
        drawParagraph(painter, bounds.adjusted(notePadding, notePadding, -notePadding, -notePadding), note.text,
                      noteFont(), style.colours.ink);
    }
}

void drawCaption(QPainter& painter, const Sheet& sheet, std::size_t index, const DrawStyle& style, bool aroundCard)
{
    const Block& block = sheet.diagram.blocks[index];
    if (!style.legible())
        return;
    constexpr double lineHeight = 15;
    const QFont valueFont = labelFont(12);
    const QFont idFont = labelFont(13, true);
    const bool upright = isUpright(block);
    const double width = (pinCount(block) == 1 ? 8.5 : (upright ? 7.5 : 11)) * unit;
    const QString id = elided(block.id.simplified(), idFont, width);
    QStringList values = valuesOf(block, sheet.netlist.models[index], sheet.netlist.tape);
    // A card has no symbol to say what it is.
    if (const BlockType* type = findBlockType(block.type);
        aroundCard && values.isEmpty() && type && type->forms.isEmpty())
        values << type->title;
    const QStringList lines = wrapped(values, valueFont, width, upright ? 5 : 2);
    const double height = lineHeight * static_cast<double>(lines.size());

    const bool narrow = !aroundCard && pinCount(block) <= 2;
    const QRectF body = narrow ? QRectF(toScene(block.at.value_or(QPoint())), QSizeF())
                                     .adjusted(-1.7 * unit, -1.7 * unit, 1.7 * unit, 1.7 * unit)
                               : cardOf(block);
    const auto write = [&](const QString& text, const QFont& font, const QColor& colour, double baseline) {
        const MathBox box(text, font);
        if (upright)
            box.draw(painter, {body.right() + 7, baseline}, colour);
        else
            box.drawMiddle(painter, {body.center().x(), baseline}, colour);
    };
    const double idBaseline = upright ? body.center().y() - height / 2 + 5 : body.top() - 6 - (aroundCard ? 0 : height);
    write(id, idFont, style.colours.ink, idBaseline);
    double baseline = aroundCard && !upright ? body.bottom() : idBaseline;
    for (const QString& line : lines)
        write(line, valueFont, style.colours.faint, baseline += lineHeight);
}

} // namespace scatterflow
