#include "ui/figures/export/derivation_pieces.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "ui/figures/drawing/step_figure.h"

namespace scatterflow {
namespace {

/// How many of the lines can be typeset within a second or two, and make a file of some ten megabytes.
std::size_t affordable(const std::vector<DerivationLine>& lines)
{
    std::size_t size = 0;
    const auto beyond = std::ranges::find_if(lines, [&](const DerivationLine& line) {
        size += 4 + (line.kind == DerivationLine::Kind::Equation ? line.equation.right.size() : 0);
        return size > limits::typesetSymbols;
    });
    return static_cast<std::size_t>(beyond - lines.begin());
}

} // namespace

QString DerivationPieces::subject() const
{
    const QString& parameter = m_derivation.parameter;
    return parameter.contains(u'/') || m_derivation.solveTrace ? parameter : withSubscripts(parameter);
}

std::vector<DerivationLine> DerivationPieces::lines(Detail detail) const
{
    const SolvedValue solved = m_derivation.solvedAt(m_frequency);
    requireNoError(solved.problems);
    return linesOf(m_derivation, m_frequency, solved.value, detail);
}

Piece DerivationPieces::figure(const Chapter& steps) const
{
    return drawingPiece([figure = figureOf(m_diagram, m_derivation, steps), &colours = m_colours](QPainter& painter) {
        figure->draw(painter, {colours}, {}, {});
    });
}

void DerivationPieces::addFormula(Pieces& pieces) const
{
    const std::vector<DerivationLine> all = lines(Detail::Formula);
    if (affordable(all) < all.size())
        throw InputError(Tr::tr("the formula passes the limit of %1 typeset symbols; scatterflow-cli derive gives "
                                "it as text or LaTeX")
                             .arg(limits::typesetSymbols));
    for (const DerivationLine& line : all)
        addEquation(pieces, line.equation, true);
}

void DerivationPieces::addSection(Pieces& pieces, Detail detail) const
{
    constexpr std::size_t mostDrawnNodes = 40;
    pieces.push_back(headingPiece(Tr::tr("Derivation of %1").arg(subject()), Rank::Section));
    std::size_t listStart = pieces.size();
    const std::vector<DerivationLine> all = lines(detail);
    const std::size_t shown = affordable(all);
    for (const DerivationLine& line : std::span(all).first(shown)) {
        const bool isProse = line.kind == DerivationLine::Kind::Heading || line.kind == DerivationLine::Kind::Sentence;
        if (isProse)
            pairUp(pieces, listStart);
        addLine(pieces, line);
        listStart = isProse ? pieces.size() : listStart;
        const Chapter& chapter = m_derivation.chapters[m_derivation.chapterOf(line.endsStep.value_or(0))];
        if (line.endsStep != chapter.last || (m_derivation.nodes.size() > mostDrawnNodes && !m_derivation.modes))
            continue;
        // A step's words stay on one page with its graph.
        for (auto piece = pieces.rbegin(); piece->role == Piece::Role::Text && piece - pieces.rbegin() < 8; ++piece)
            piece->role = Piece::Role::Heading;
        pieces.push_back(figure(chapter));
        pieces.back().latex = {};
        pieces.back().scale = std::min(0.7, 260 / pieces.back().bounds.height());
        listStart = pieces.size();
    }
    pairUp(pieces, listStart);
    if (shown < all.size())
        pieces.push_back(textPiece(
            Tr::tr("… and %1 more. The command scatterflow-cli derive lists them all.").arg(all.size() - shown)));
}

} // namespace scatterflow
