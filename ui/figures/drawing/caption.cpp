#include "ui/figures/drawing/caption.h"

#include "core/blocks/de_embedding.h"
#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/circuit/pure_symbols.h"
#include "core/symbolic/naming.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/typeset/typeset.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

constexpr double nameSize = 13;
constexpr double valueSize = 12;
constexpr QSizeF cardSymbol(2.9 * unit, 2.1 * unit);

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
    static const QRegularExpression pi(R"(\bpi\b)");
    return typed.replace(u'*', u'·').replace(pi, "π");
}

struct Wording {
    Phrase name;
    std::vector<Phrase> values{};
};

/// A port is called by its number. An id such as P2 is left out, since it would repeat or contradict that number.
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
    if (block.type == u"stub")
        wording.values.push_back({chooses(block, "end", u"short") ? Tr::tr("shorted") : Tr::tr("open", "of a stub")});
    if (chooses(block, "half", u"left") || chooses(block, "half", u"right"))
        wording.values.push_back({chooses(block, "half", u"left") ? Tr::tr("left half") : Tr::tr("right half")});
    if (const NetworkData* data = dataOf(block)) {
        if (block.params.contains("gate_start") || block.params.contains("gate_stop"))
            wording.values.push_back({Tr::tr("gated")});
        if (type->corrects)
            wording.values.push_back({block.type.toUpper()});
        wording.values.push_back({data->name().simplified()});
        return wording;
    }
    for (const Parameter& parameter : type->parameters) {
        const auto given = block.params.find(parameter.key);
        const Value* value = given == block.params.end() ? nullptr : std::get_if<Value>(&given->second);
        if (!value || parameter.kind == Parameter::Kind::Choice || parameter.caption == u"-")
            continue;
        // Beside a length, the frequency only says where the inspector shows the angle.
        if (parameter.key == u"f0" && block.params.contains("length"))
            continue;
        // What the tape holds for a pure symbol is only a stand-in.
        const Variables& variables = sheet.diagram.settings.variables;
        const auto isHidden = [&](const QString& name) { return sheet.hidden.contains(name); };
        const bool isKnown = (sheet.netlist.lacking.isEmpty() || pureSymbolsIn(*value, variables).isEmpty()) &&
                             (sheet.hidden.isEmpty() || std::ranges::none_of(variablesIn(*value, variables), isHidden));
        QString text = isKnown ? textOf(*value, parameter, sheet.netlist.models[index], sheet.netlist.tape)
                               : typedText(*value).simplified();
        const QString lead = parameter.caption.isEmpty() ? QString() : parameter.caption + " = ";
        // The card's branch has the variable's name already.
        if (isSubcircuit(block) && text == parameter.key)
            continue;
        if (pinCount(block) == 1 && !lead.isEmpty() && text.contains(" = "))
            text = text.section(" = ", -1);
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

/// Sets a line of a caption, in which the diagram's variables become symbols: Z_L, or θ for theta.
class CaptionType {
public:
    CaptionType(const QFont& font, const Variables& variables, double least = 0)
        : m_font(font), m_variables(variables), m_least(least)
    {
    }

    [[nodiscard]] double size() const { return m_font.pixelSize(); }

    [[nodiscard]] std::vector<MathBox> piecesOf(const QString& text) const
    {
        // A word after a number is its unit.
        static const QRegularExpression word(R"((?<![\p{L}\d_])(?<!\d )\p{L}[\p{L}\d_]*)");
        std::vector<MathBox> pieces;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : word.globalMatch(m_variables.empty() ? QString() : text)) {
            if (!m_variables.contains(match.captured()))
                continue;
            pieces.emplace_back(text.mid(done, match.capturedStart() - done), m_font);
            pieces.push_back(typeset(nameAsTyped(match.captured()), {std::round(1.2 * size()), m_least}));
            done = match.capturedEnd();
        }
        pieces.emplace_back(text.mid(done), m_font);
        std::erase_if(pieces, [](const MathBox& piece) { return piece.width() == 0; });
        return pieces;
    }

    [[nodiscard]] double widthOf(const QString& text) const
    {
        double width = 0;
        for (const MathBox& piece : piecesOf(text))
            width += piece.width();
        return width;
    }

    [[nodiscard]] QString elided(const QString& text, double width) const
    {
        return widthOf(text) <= width ? text : QFontMetricsF(m_font).elidedText(text, Qt::ElideRight, width);
    }

    /// At most `most` lines.
    [[nodiscard]] std::vector<Phrase> wrapped(const std::vector<Phrase>& values, double width, std::size_t most) const
    {
        std::vector<Phrase> lines;
        for (const Phrase& value : values) {
            if (!lines.empty() && (lines.size() == most || widthOf(lines.back().text + ", " + value.text) <= width))
                lines.back().append(", ", value);
            else
                lines.push_back(value);
        }
        return lines;
    }

private:
    QFont m_font;
    const Variables& m_variables;
    double m_least;
};

/// Lines that start at one x or are centred on it.
class CaptionColumn {
public:
    /// What is wider than `width` is cut short.
    CaptionColumn(double x, double width, bool centred) : m_x(x), m_width(width), m_centred(centred) {}

    /// `indent` is left free before the text.
    void write(const Phrase& phrase, const CaptionType& type, double baseline, bool isName, double indent = 0)
    {
        const QString text = type.elided(phrase.text, m_width - indent);
        const double width = type.widthOf(text);
        const QRectF area(m_centred ? m_x + (indent - width) / 2 : m_x + indent, baseline - 0.74 * type.size(), width,
                          0.96 * type.size());
        caption.lines.push_back({type.piecesOf(text), area, baseline, isName, m_centred});
        for (const Phrase::Span& span : phrase.spans) {
            if (span.start < text.size())
                caption.values.push_back({span.key, area.adjusted(type.widthOf(text.left(span.start)), 0,
                                                                  type.widthOf(text.left(span.end)) - width, 0)});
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

/// The wanted size, or a smaller one at which the name fits the width.
QFont nameFont(const QString& name, double wanted, double width)
{
    const double fitting = nameSize * width / std::max(1.0, widthOf(name, labelFont(nameSize, true)));
    return labelFont(std::max(nameSize, std::min(std::ceil(wanted), std::floor(0.97 * fitting))), true);
}

/// The largest size, from the wanted one down, at which the values fit into so many lines.
double valueSizeFor(const std::vector<Phrase>& values, const Variables& variables, double wanted, double width,
                    std::size_t lines)
{
    constexpr int smallest = 10;
    int size = static_cast<int>(std::max(valueSize, std::ceil(wanted)));
    for (; size > smallest; --size) {
        const CaptionType type(labelFont(size), variables);
        if (std::ranges::all_of(type.wrapped(values, width, lines),
                                [&](const Phrase& line) { return type.widthOf(line.text) <= width; }))
            break;
    }
    return size;
}

/// Whether the block has a symbol of its own, and not just a box.
bool hasTellingSymbol(const Block& block)
{
    static const QStringList boxes{"port", "smatrix", "touchstone", "subcircuit", "phase_shifter", "missing"};
    return !boxes.contains(block.type);
}

} // namespace

Caption captionOf(const Sheet& sheet, std::size_t index, bool aroundCard, double zoom, double leastType)
{
    const Block& block = sheet.diagram.blocks[index];
    const bool isLegible = zoom >= smallestLegibleZoom;
    Wording wording = wordingOf(sheet, index);
    if (const BlockType* type = findBlockType(block.type);
        aroundCard && wording.values.empty() && type && type->forms.isEmpty() && !type->isPort)
        wording.values.push_back({type->title});
    if (!isLegible)
        wording.values.clear();
    // On the screen, a long formula is cut short, since the inspector shows all of it.
    constexpr qsizetype longestFormula = 28;
    for (Phrase& value : wording.values) {
        if (leastType > 0 && value.spans.size() == 1 && value.text.size() > longestFormula)
            value = Phrase::value(Tr::tr("a formula"), value.spans.front().key);
    }

    const bool upright = isUpright(block);
    const bool isWhole = leastType == 0;
    const double width = widestLine(block);
    const std::size_t mostLines = upright ? 5 : 2;
    const Variables& variables = sheet.diagram.settings.variables;
    const double least = sheet.isOnSlide ? std::ceil(leastType / zoom) : 0;
    const CaptionType values(
        labelFont(std::max(
            least, valueSizeFor(wording.values, variables, std::min(leastType / zoom, 18.0), width, mostLines))),
        variables, least);
    const auto isTooWide = [&](const Phrase& line) { return values.widthOf(line.text) > width; };
    const bool lacksValues =
        sheet.isOnSlide && std::ranges::any_of(values.wrapped(wording.values, width, mostLines), isTooWide);
    if (lacksValues)
        wording.values.clear();
    const std::vector<Phrase> lines =
        values.wrapped(wording.values, width, isWhole ? wording.values.size() : mostLines);
    const double lineHeight = values.size() + 3;
    const double height = lineHeight * static_cast<double>(lines.size());
    const double indent = aroundCard && isLegible && hasTellingSymbol(block) ? cardSymbol.width() + 5 : 0;
    const Variables none;
    const CaptionType name(nameFont(wording.name.text,
                                    std::min(leastType / zoom, isLegible && !sheet.isOnSlide ? 21.0 : 40),
                                    width - indent),
                           none);

    const QPointF reach(1.7 * unit, 1.7 * unit);
    const QPointF centre = toScene(block.at.value_or(QPoint()));
    const QRectF body = !aroundCard && pinCount(block) <= 2 ? QRectF(centre - reach, centre + reach) : cardOf(block);
    double baseline = body.top() - 6 - (aroundCard ? 0 : height);
    if (upright)
        baseline = centre.y() - height / 2 + 0.38 * name.size();
    CaptionColumn column(upright ? body.right() + 7 : centre.x(), isWhole ? 1e9 : width, !upright);
    column.caption.lacksValues = lacksValues || !isLegible;
    if (name.size() < least)
        return column.caption;
    column.write(wording.name, name, baseline, true, indent);
    if (indent > 0)
        column.caption.symbol = {
            {column.caption.lines.front().area.left() - indent, baseline + 3 - cardSymbol.height()}, cardSymbol};
    if (aroundCard && !upright)
        baseline = body.bottom();
    for (const Phrase& line : lines) {
        baseline += lineHeight;
        column.write(line, values, baseline, false);
    }
    return column.caption;
}

void drawCaption(QPainter& painter, const Caption& caption, const DrawStyle& style)
{
    for (const Caption::Line& line : caption.lines) {
        const QColor& colour = line.isName ? style.colours.ink : style.colours.faint;
        QPointF at(line.area.left(), line.baseline);
        for (const MathBox& piece : line.pieces) {
            if (line.centred && line.pieces.size() == 1)
                piece.drawMiddle(painter, {line.area.center().x(), line.baseline}, colour);
            else
                piece.draw(painter, at, colour);
            at.rx() += piece.width();
        }
    }
}

} // namespace scatterflow
