#include "ui/figures/drawing/caption.h"

#include "core/blocks/de_embedding.h"
#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/circuit/pure_symbols.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/naming.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/typeset/math_box.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

constexpr double captionLineHeight = 15;
constexpr double nameSize = 13;
constexpr double smallestNameOnScreen = 9;

/// Text in which some stretches are the values of parameters.
struct Phrase {
    struct Span {
        QString key;
        qsizetype start;
        qsizetype end;
    };

    QString text;
    std::vector<Span> spans{};

    [[nodiscard]] static Phrase value(const QString& text, const QString& key)
    {
        return {text, {{key, 0, text.size()}}};
    }

    void append(const QString& separator, const Phrase& next)
    {
        text += separator;
        for (const Span& span : next.spans)
            spans.push_back({span.key, span.start + text.size(), span.end + text.size()});
        text += next.text;
    }
};

/// A short number stays as it was typed, and anything else that is constant shows its value.
QString textOf(const Value& value, const Parameter& parameter, const std::optional<BlockModel>& model, const Tape& tape)
{
    QString typed = typedText(value).simplified();
    const bool shortNumber = std::holds_alternative<QString>(value) && typed.size() <= 8 && !typed.isEmpty() &&
                             typed.front().isDigit() && !typed.back().isDigit() && !typed.contains(u'*') &&
                             !typed.contains(u'/');
    for (std::size_t i = 0; model && !shortNumber && i < model->fields.size(); ++i) {
        const auto& [field, term] = model->fields[i];
        if (field != parameter.key || !tape.isConstant(term))
            continue;
        const Complex number(tape.value(term));
        const QString polar = formatQuantity(std::abs(number), Quantity::Number, 3) + u'∠' +
                              formatFixed(std::arg(number) * 180 / std::numbers::pi, 0) + u'°';
        return (isName(typed) ? typed + " = " : QString()) +
               (parameter.quantity == Quantity::Ratio && number.imag() != 0
                    ? polar
                    : formatQuantity(number, parameter.quantity));
    }
    return typed;
}

struct Wording {
    Phrase name;
    std::vector<Phrase> values{};
};

/// A port goes by its number. An id that only counts the ports would say the same, or seem to say something else.
Phrase portName(const Block& block, const QString& number, const QString& key)
{
    static const QRegularExpression counting("^(p|port|tor)[ _]?\\d*$", QRegularExpression::CaseInsensitiveOption);
    if (counting.match(block.id).hasMatch())
        return Phrase::value(Tr::tr("Port %1").arg(number), key);
    Phrase name = Phrase::value(number, key);
    name.append(": ", {block.id.simplified()});
    return name;
}

Wording wordingOf(const Sheet& sheet, std::size_t index)
{
    const Block& block = sheet.diagram.blocks[index];
    Wording wording{{block.id.simplified()}};
    const BlockType* type = typeOf(block);
    if (!type)
        return wording;
    if (isSubcircuit(block) || isDeembedded(block))
        wording.values.push_back({isSubcircuit(block) ? type->title : Tr::tr("de-embeds")});
    if (const NetworkData* data = dataOf(block)) {
        wording.values.push_back({data->name().simplified()});
        return wording;
    }
    for (const Parameter& parameter : type->parameters) {
        const auto given = block.params.find(parameter.key);
        const Value* value = given == block.params.end() ? nullptr : std::get_if<Value>(&given->second);
        if (!value || parameter.kind == Parameter::Kind::Choice || parameter.caption == u"-")
            continue;
        // What the tape holds for a pure symbol is only a stand-in.
        const bool isKnown =
            sheet.netlist.lacking.isEmpty() || pureSymbolsIn(*value, sheet.diagram.settings.variables).isEmpty();
        QString text = isKnown ? textOf(*value, parameter, sheet.netlist.models[index], sheet.netlist.tape)
                               : typedText(*value).simplified();
        const QString lead = parameter.caption.isEmpty() ? QString() : parameter.caption + " = ";
        // The card's branch has the variable's name already.
        if (isSubcircuit(block) && text == parameter.key)
            continue;
        if (pinCount(block) == 1 && !lead.isEmpty() && text.contains(" = "))
            text = text.section(" = ", -1);
        if (pinCount(block) == 1 && !lead.isEmpty() && !isKnown && isName(text))
            text = print(nameAsTyped(text), Dialect::Reading);
        if (type->isPort && parameter.range == Range::Count)
            wording.name = portName(block, text, parameter.key);
        else if (parameter.quantity == Quantity::Frequency && !wording.values.empty())
            wording.values.back().append(Tr::tr("%1 at %2").arg(QString(), QString()),
                                         Phrase::value(text, parameter.key));
        else
            wording.values.push_back(Phrase::value(lead + text, parameter.key));
    }
    return wording;
}

/// At most `most` lines.
std::vector<Phrase> wrapped(const std::vector<Phrase>& values, const QFont& font, double width, std::size_t most)
{
    std::vector<Phrase> lines;
    for (const Phrase& value : values) {
        if (!lines.empty() && (lines.size() == most || widthOf(lines.back().text + ", " + value.text, font) <= width))
            lines.back().append(", ", value);
        else
            lines.push_back(value);
    }
    return lines;
}

/// Lines of at most one width, which start at one x or are centred on it.
class CaptionColumn {
public:
    CaptionColumn(double x, double width, bool centred) : m_x(x), m_width(width), m_centred(centred) {}

    void write(const Phrase& phrase, const QFont& font, double baseline, bool isName)
    {
        const QString text = widthOf(phrase.text, font) <= m_width
                                 ? phrase.text
                                 : QFontMetricsF(font).elidedText(phrase.text, Qt::ElideRight, m_width);
        const MathBox box(text, font);
        const QRectF area({m_centred ? m_x - box.width() / 2 : m_x, baseline - box.ascent()}, box.size());
        caption.lines.push_back({text, font, area, isName, m_centred});
        for (const Phrase::Span& span : phrase.spans) {
            if (span.start >= text.size())
                continue;
            const double before = span.start == 0 ? 0 : widthOf(text.left(span.start), font);
            caption.values.push_back(
                {span.key, area.adjusted(before, 0, widthOf(text.left(span.end), font) - area.width(), 0)});
        }
    }

    Caption caption;

private:
    double m_x;
    double m_width;
    bool m_centred;
};

double widestLine(const Block& block)
{
    if (isUpright(block))
        return 7.5 * unit;
    return (pinCount(block) == 1 ? 7.8 : 11) * unit;
}

/// As large as the zoom asks for and the room allows.
QFont nameFont(const QString& name, double zoom, double width, double largest)
{
    const double fitting = nameSize * width / std::max(1.0, widthOf(name, labelFont(nameSize, true)));
    const double size = std::min({smallestNameOnScreen / zoom, std::floor(0.97 * fitting), largest});
    return labelFont(std::max(nameSize, size), true);
}

} // namespace

Caption captionOf(const Sheet& sheet, std::size_t index, bool aroundCard, double zoom)
{
    const Block& block = sheet.diagram.blocks[index];
    Wording wording = wordingOf(sheet, index);
    // A card has no symbol to say what it is.
    if (const BlockType* type = findBlockType(block.type);
        aroundCard && wording.values.empty() && type && type->forms.isEmpty() && !type->isPort)
        wording.values.push_back({type->title});
    if (zoom < smallestLegibleZoom)
        wording.values.clear();

    const bool upright = isUpright(block);
    const double width = widestLine(block);
    const QFont valueFont = labelFont(12);
    const std::vector<Phrase> lines = wrapped(wording.values, valueFont, width, upright ? 5 : 2);
    const double height = captionLineHeight * static_cast<double>(lines.size());
    const QFont font = nameFont(wording.name.text, zoom, width, zoom < smallestLegibleZoom ? 40 : 21);

    const QPointF reach(1.7 * unit, 1.7 * unit);
    const QPointF centre = toScene(block.at.value_or(QPoint()));
    const QRectF body = !aroundCard && pinCount(block) <= 2 ? QRectF(centre - reach, centre + reach) : cardOf(block);
    double baseline = body.top() - 6 - (aroundCard ? 0 : height);
    if (upright)
        baseline = centre.y() - height / 2 + 0.38 * font.pixelSize();
    CaptionColumn column(upright ? body.right() + 7 : centre.x(), width, !upright);
    column.write(wording.name, font, baseline, true);
    if (aroundCard && !upright)
        baseline = body.bottom();
    for (const Phrase& line : lines) {
        baseline += captionLineHeight;
        column.write(line, valueFont, baseline, false);
    }
    return column.caption;
}

void drawCaption(QPainter& painter, const Caption& caption, const DrawStyle& style)
{
    for (const Caption::Line& line : caption.lines) {
        const MathBox box(line.text, line.font);
        const double baseline = line.area.top() + box.ascent();
        const QColor& colour = line.isName ? style.colours.ink : style.colours.faint;
        if (line.centred)
            box.drawMiddle(painter, {line.area.center().x(), baseline}, colour);
        else
            box.draw(painter, {line.area.left(), baseline}, colour);
    }
}

} // namespace scatterflow
