#include "ui/figures/export/slides.h"

#include "core/derivation/chapters.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "ui/figures/drawing/step_figure.h"
#include "ui/figures/typeset/typeset.h"

namespace scatterflow {
namespace {

constexpr QRectF slideArea(0, 0, 1280, 720);
constexpr double slideMargin = 32;
constexpr double slideWidth = slideArea.width() - 2 * slideMargin;
constexpr double figureTop = 104;

/// Equations that run on in rows, as words do.
struct EquationRows {
    struct Placed {
        MathBox box;
        QPointF baseline;
        bool isNew = false;
    };

    std::vector<Placed> placed;
    double height = 0;

    EquationRows(const std::vector<Equation>& equations, std::size_t fresh, double size)
    {
        std::size_t rowStart = 0;
        double x = 0;
        const auto endRow = [&] {
            const std::span row = std::span(placed).subspan(std::exchange(rowStart, placed.size()));
            double ascent = 0;
            double descent = 0;
            for (const Placed& each : row) {
                ascent = std::max(ascent, each.box.ascent());
                descent = std::max(descent, each.box.descent());
            }
            for (Placed& each : row)
                each.baseline.setY(height + ascent);
            height += row.empty() ? 0 : ascent + descent + 0.35 * size;
            x = 0;
        };
        for (const Equation& equation : equations) {
            const bool isNew = placed.size() < fresh;
            const MathBox box =
                typesetOneLine(equation.left, equation.right, isNew ? size : 0.9 * size, slideWidth / 1.1);
            // LaTeX sets the same formula a little wider.
            if (x + 1.1 * box.width() > slideWidth || placed.size() == fresh)
                endRow();
            placed.push_back({box, {x, 0}, isNew});
            x += 1.1 * box.width() + 1.6 * size;
        }
        endRow();
    }
};

struct SlideText {
    Narration narration;
    std::vector<Equation> equations; ///< The narration's, and then those of the other labels
    std::size_t fresh = 0;
};

SlideText textOfSlide(const Derivation& derivation, const Chapter& chapter)
{
    constexpr std::size_t mostEquations = 60;
    SlideText text{narrate(derivation, chapter), {}};
    if (chapter.last + 1 == derivation.steps.size() && !derivation.modes) {
        text.narration.equations = {{derivation.subject, derivation.formula}};
        for (const std::size_t index : derivation.definitionsFor(derivation.formula))
            text.narration.equations.push_back(derivation.definitions[index].equation());
    }
    text.equations = text.narration.equations;
    text.fresh = text.equations.size();
    if (!derivation.modes && chapter.last + 1 < derivation.steps.size())
        std::ranges::copy(otherLabels(derivation, chapter.last, text.narration), std::back_inserter(text.equations));
    // Of a long chain of abbreviations, the latest are those that the figure names.
    if (text.equations.size() > mostEquations) {
        text.equations.erase(text.equations.begin() + 1, text.equations.end() - mostEquations + 1);
        text.narration.text += u' ' + Tr::tr("The earlier slides define the other names.");
    }
    return text;
}

EquationRows rowsWithin(const SlideText& text, double height)
{
    double size = 24;
    while (size > 9 && EquationRows(text.equations, text.fresh, size).height > height)
        size -= 1;
    return {text.equations, text.fresh, size};
}

} // namespace

Pieces slidesOf(const Diagram& diagram, const Derivation& derivation, const Theme& colours)
{
    constexpr std::size_t mostNodes = 100;
    if (derivation.nodes.size() > mostNodes && !derivation.modes)
        throw InputError(Tr::tr("a graph of more than %1 nodes cannot be read on a slide").arg(mostNodes));
    std::vector<std::shared_ptr<const StepFigure>> figures;
    std::vector<SlideText> texts;
    const auto memo = std::make_shared<Sheet::Memo>();
    QRectF common;
    double below = 0;
    for (const Chapter& chapter : derivation.chapters) {
        common |= figures.emplace_back(figureOf(diagram, derivation, chapter, {}, memo))->bounds();
        const SlideText& text = texts.emplace_back(textOfSlide(derivation, chapter));
        below = std::max(
            below, std::min(EquationRows(text.equations, text.fresh, 20).height, derivation.modes ? 290.0 : 210.0));
    }
    const QRectF room(slideMargin, figureTop, slideWidth, slideArea.height() - figureTop - below - 24);
    Pieces slides;
    for (std::size_t index = 0; index < figures.size(); ++index) {
        // Half circuits are other drawings, and have no node in common.
        const QRectF shown = derivation.modes ? figures[index]->bounds() : common;
        const double zoom = std::min({room.width() / shown.width(), room.height() / shown.height(), 2.0});
        const Narration& narration = texts[index].narration;
        const QString title = index == 0 ? narration.title : Tr::tr("Step %1: %2").arg(index).arg(narration.title);
        slides.push_back(drawingPiece(
            [=, figure = figures[index], rows = rowsWithin(texts[index], below + 4), &colours,
             words = narration.text](QPainter& painter) {
                painter.fillRect(slideArea, colours.paper);
                MathBox(title, labelFont(25, true)).draw(painter, {slideMargin, 44}, colours.ink);
                drawParagraph(painter, {slideMargin, 56, slideWidth, 44}, words, labelFont(17), colours.ink);
                for (const auto& [box, baseline, isNew] : rows.placed)
                    box.draw(painter, baseline + QPointF(slideMargin, room.bottom() + 8),
                             isNew ? colours.ink : colours.faint);
                painter.translate(room.center() - zoom * shown.center());
                painter.scale(zoom, zoom);
                figure->draw(painter, {colours}, {}, {});
            },
            true));
        slides.back().bounds = slideArea;
        // Whatever LaTeX makes of a label, the picture keeps the size of the paper, which is its first path.
        slides.back().latex = [latex = slides.back().latex] {
            const QString path = R"(\path[)";
            QString picture = latex();
            return picture.insert(picture.indexOf(path) + path.size(), "use as bounding box, ");
        };
    }
    return slides;
}

} // namespace scatterflow
