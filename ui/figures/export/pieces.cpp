#include "ui/figures/export/pieces.h"

#include "core/io/derivation_text.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/latex_text.h"
#include "core/symbolic/marked_text.h"
#include "ui/figures/drawing/board_figure.h"
#include "ui/figures/export/tikz.h"
#include "ui/figures/typeset/typeset.h"

#include <QRegularExpression>

#include <array>

namespace scatterflow {
namespace {

using Role = Piece::Role;

constexpr double textSize = 13;
constexpr double mathSize = 16;

Piece boxPiece(Role role, const MathBox& box, double indent)
{
    return {role, QRectF(-indent, -box.ascent() - 2, box.width() + indent, box.size().height() + 4),
            [box](QPainter& painter) { box.draw(painter, {}, Qt::black); }};
}

/// A number with its angle and its unit, for math mode.
QString latexNumber(QString text)
{
    static const QRegularExpression exponent(R"(e([+−])0*(\d+))");
    static const QRegularExpression word(R"( ([A-Za-zµ]+)\b(?![\d.]))");
    text.replace(exponent, R"(\cdot10^{\1\2})").replace("^{+", "^{").replace(word, R"(\,\mathrm{\1})");
    return text.replace(" j", R"( \mathrm{j})")
        .replace(" ∠ ", R"(\,\angle\,{)")
        .replace("°", R"(^{\circ}})")
        .replace(" Ω", R"(\,\Omega)")
        .replace(u'−', u'-')
        .replace("∞", R"(\infty)")
        .replace("µ", R"(\mu )")
        .replace("—", R"(\text{---})");
}

/// Words that each start a line or follow a space. An empty one ends a line.
std::vector<MathBox> wordsOf(const MarkedText& text)
{
    using Kind = TextRun::Kind;
    static const QRegularExpression pieces(R"(\n|[^\S\n]+|\S+)");
    constexpr double size = 15;
    std::vector<MathBox> words(1);
    for (const auto& [kind, run] : text) {
        const MathBox script(run, mathFont(0.7 * size));
        if (kind == Kind::Subscript || kind == Kind::Superscript)
            words.back() << MathBox().withScripts(kind == Kind::Subscript ? script : MathBox(),
                                                  kind == Kind::Subscript ? MathBox() : script, size);
        else if (kind != Kind::Plain)
            words.back() << MathBox(
                run, mathFont(size, kind == Kind::Letter && (run.front().isLower() || run.front().unicode() < 0x80)));
        for (const QRegularExpressionMatch& piece : pieces.globalMatch(kind == Kind::Plain ? run : QString())) {
            if (!piece.capturedView().front().isSpace())
                words.back() << MathBox(piece.captured(), labelFont(textSize));
            else
                words.resize(words.size() + (words.back().width() > 0 ? 1 : 0) +
                             (piece.capturedView() == u"\n" ? 1 : 0));
        }
    }
    return words;
}

} // namespace

Piece drawingPiece(std::function<void(QPainter&)> draw, bool isSlide)
{
    const auto recorder = std::make_shared<Recorder>();
    {
        QPainter painter(recorder.get());
        draw(painter);
    }
    return {Role::Figure, recorder->bounds(), std::move(draw), [=] { return tikzOf(*recorder, isSlide); }, 0.8};
}

Piece boardPiece(const std::shared_ptr<const Board>& board, const Theme& colours)
{
    Piece piece = drawingPiece([board, &colours](QPainter& painter) {
        const BoardStyle style{colours, 96 / 25.4e-3, 7};
        drawBoard(painter, *board, style);
        drawBoardScale(painter, *board, style, boundsOf(*board, style).bottomLeft() + QPointF(0, 12), 40);
    });
    // A sheet of whole pixels and whole points is not stretched to fit its file.
    piece.bounds.setSize(4 * QSizeF(std::ceil(piece.bounds.width() / 4), std::ceil(piece.bounds.height() / 4)));
    piece.scale = 1;
    return piece;
}

Piece headingPiece(const QString& text, Rank rank)
{
    const auto index = static_cast<std::size_t>(rank);
    const QFont font = labelFont(std::array{22, 16, 13}.at(index), true);
    const QString line = text.simplified().left(300);
    const QRectF area(0, 0, columnWidth, heightOf(line, font, columnWidth));
    const QString command =
        std::array{R"({\LARGE\bfseries %1\par}\medskip)", "\n\\section*{%1}", "\n\\subsection*{%1}"}.at(index);
    return {Role::Heading, area.adjusted(0, rank == Rank::Title ? 0 : -0.7 * font.pixelSize(), 0, 0),
            [=](QPainter& painter) { drawParagraph(painter, area, line, font, Qt::black); },
            [=] { return command.arg(latexText(line)); }};
}

Piece textPiece(const QString& text)
{
    const QFont font = labelFont(textSize);
    const QRectF area(0, 0, columnWidth, heightOf(text, font, columnWidth));
    return {Role::Text, area.adjusted(0, 0, 0, 2),
            [=](QPainter& painter) { drawParagraph(painter, area, text, font, Qt::black); },
            [=] { return latexParagraph(text) + u'\n'; }};
}

Piece markedTextPiece(const QString& text)
{
    constexpr double lineHeight = 19;
    const MarkedText marked = readMarkedText(text.trimmed());
    if (std::ranges::all_of(marked, [](const TextRun& run) { return run.kind == TextRun::Kind::Plain; }))
        return textPiece(text);
    std::vector<MathBox> lines(1);
    for (const MathBox& word : wordsOf(marked)) {
        if (word.width() == 0 || lines.back().width() + word.width() > columnWidth)
            lines.emplace_back();
        if (word.width() > 0)
            (lines.back() << word).pad(widthOf(" ", labelFont(textSize)));
    }
    const auto draw = [lines](QPainter& painter) {
        for (double baseline = textSize; const MathBox& line : lines)
            line.draw(painter, {0, std::exchange(baseline, baseline + lineHeight)}, Qt::black);
    };
    return {Role::Text, QRectF(0, 0, columnWidth, lineHeight * static_cast<double>(lines.size())), draw,
            [marked] { return latexOf(marked) + u'\n'; }};
}

Piece blankPiece(double height)
{
    return {Role::Text, QRectF(0, 0, 1, height), {}, [=] { return "\\vspace*{" + texNumber(0.75 * height) + "pt}\n"; }};
}

Piece pageBreak()
{
    return {Role::PageBreak, {}, {}, [] { return R"(\clearpage)"; }};
}

void addTable(Pieces& pieces, const QList<QStringList>& rows)
{
    static constexpr std::array<double, 4> edges{0, 0.16 * columnWidth, 0.42 * columnWidth, columnWidth};
    for (qsizetype index = 0; index < rows.size(); ++index) {
        const QFont font = labelFont(textSize - 1, index == 0);
        const QStringList& row = rows[index];
        const auto widthOfColumn = [](std::size_t column) { return edges.at(column + 1) - edges.at(column) - 8; };
        double height = 0;
        for (std::size_t column = 0; column < 3; ++column)
            height = std::max(height, heightOf(row[static_cast<qsizetype>(column)], font, widthOfColumn(column)));
        const auto draw = [=](QPainter& painter) {
            for (std::size_t column = 0; column < 3; ++column)
                drawParagraph(painter, {edges.at(column), 0, widthOfColumn(column), height},
                              row[static_cast<qsizetype>(column)], font, Qt::black);
            painter.setPen(QPen(index == 0 ? Qt::black : Qt::lightGray, 0.6));
            painter.drawLine(QLineF(0, height + 3, columnWidth, height + 3));
        };
        const auto latex = [=, last = index + 1 == rows.size()] {
            const QString line = latexParagraph(row[0]) + " & " + latexParagraph(row[1]) + " & " +
                                 latexParagraph(row[2]) + R"( \tabularnewline)";
            const QString start = "\\begin{longtable}{@{}p{0.14\\linewidth}p{0.24\\linewidth}p{0.55\\linewidth}@{}}\n";
            return (index == 0 ? start + line + R"( \hline \endhead)" : line) + (last ? "\n\\end{longtable}" : "");
        };
        pieces.push_back({index == 0 ? Role::Heading : Role::Text, QRectF(0, 0, columnWidth, height + 3), draw, latex});
    }
}

void addEquation(Pieces& pieces, const Equation& equation, bool alone)
{
    constexpr double indent = 24;
    const std::size_t first = pieces.size();
    for (const MathBox& box : alone ? typesetEquation(equation.left, equation.right, 1.5 * mathSize, 2 * columnWidth)
                                    : typesetEquation(equation.left, equation.right, mathSize, columnWidth - indent))
        pieces.push_back(boxPiece(alone ? Role::Math : Role::Text, box, alone ? 0 : indent));
    pieces[first].latex = [=] {
        return alone ? latexOf(equation) : latexOf(DerivationLine{DerivationLine::Kind::Equation, {}, equation});
    };
}

void addLine(Pieces& pieces, const DerivationLine& line)
{
    if (line.kind == DerivationLine::Kind::Heading) {
        pieces.push_back(headingPiece(line.text, Rank::Subsection));
    } else if (line.kind == DerivationLine::Kind::Sentence) {
        pieces.push_back(textPiece(line.text.simplified()));
    } else if (line.kind == DerivationLine::Kind::Equation) {
        addEquation(pieces, line.equation, false);
    } else {
        MathBox box = typeset(line.equation.left, mathSize);
        box.pad(std::max(10.0, 50 - box.width())) << MathBox(line.text.simplified().left(200), labelFont(textSize));
        pieces.push_back(boxPiece(Role::Text, box, 24));
        pieces.back().bounds.adjust(0, 2, 0, -2);
        pieces.back().latex = [line] { return latexOf(line); };
    }
}

void pairUp(Pieces& pieces, std::size_t first)
{
    constexpr std::size_t fewest = 8;
    constexpr double half = columnWidth / 2;
    if (pieces.size() - first < fewest)
        return;
    const Pieces lines(pieces.begin() + static_cast<std::ptrdiff_t>(first), pieces.end());
    pieces.resize(first);
    // The further lines of a broken equation have no LaTeX of their own.
    const auto standsAlone = [&](std::size_t line) {
        return line < lines.size() && lines[line].bounds.width() < half && lines[line].latex &&
               (line + 1 == lines.size() || lines[line + 1].latex);
    };
    for (std::size_t line = 0; line < lines.size(); ++line) {
        const Piece& left = lines[line];
        if (!standsAlone(line) || !standsAlone(line + 1)) {
            pieces.push_back(left);
            continue;
        }
        const Piece& right = lines[++line];
        const auto draw = [left, right](QPainter& painter) {
            left.draw(painter);
            painter.translate(half, 0);
            right.draw(painter);
        };
        pieces.push_back({Role::Text, left.bounds | right.bounds.translated(half, 0), draw,
                          [left, right] { return left.latex() + u'\n' + right.latex(); }});
    }
}

Piece matrixPiece(const QString& name, double frequency, const std::vector<MatrixCell>& cells)
{
    constexpr double size = 20;
    const auto rows = static_cast<std::size_t>(std::lround(std::sqrt(cells.size())));
    const QString hertz = formatEngineering(frequency, "Hz", 7);
    const Name symbol = name == u"Smm" ? Name{{}, "S", "mm"} : Name{{}, name};
    const MathBox left = typeset(symbol, size) << MathBox(u'(' + hertz + ") = ", mathFont(size));
    QSizeF cell(0, 1.5 * size);
    for (const MatrixCell& each : cells)
        cell.setWidth(std::max(cell.width(), widthOf(each.value, mathFont(size)) + 1.2 * size));
    const QRectF grid(QPointF(left.width() + 4, 0), cell * static_cast<double>(rows));
    const auto draw = [=](QPainter& painter) {
        left.drawCentred(painter, {left.width() / 2, grid.center().y()}, Qt::black);
        painter.setPen(QPen(Qt::black, 1.2));
        for (const auto& [x, inwards] : {std::pair(grid.left(), 6.0), std::pair(grid.right(), -6.0)})
            painter.drawPolyline(QPolygonF(
                {{x + inwards, grid.top()}, {x, grid.top()}, {x, grid.bottom()}, {x + inwards, grid.bottom()}}));
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const auto [row, column] = std::div(static_cast<int>(index), static_cast<int>(rows));
            MathBox(cells[index].value, mathFont(size))
                .drawCentred(painter,
                             grid.topLeft() + QPointF((column + 0.5) * cell.width(), (row + 0.5) * cell.height()),
                             Qt::black);
        }
    };
    const auto latex = [=] {
        QString body;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const char* rowEnd = index + 1 < cells.size() ? " \\\\\n" : "\n";
            body += latexNumber(cells[index].value) + ((index + 1) % rows > 0 ? " & " : rowEnd);
        }
        // A bmatrix takes ten columns at most.
        const QString matrix =
            rows <= 10 ? "\\begin{bmatrix}\n" + body + "\\end{bmatrix}"
                       : "\\left[\\begin{array}{*{" + QString::number(rows) + "}{c}}\n" + body + "\\end{array}\\right]";
        return print(symbol, Dialect::Latex) + u'(' + latexNumber(hertz) + ") = " + matrix;
    };
    return {Role::Math, QRectF(0, -1, grid.right() + 1, grid.height() + 2), draw, latex, 0.8};
}

} // namespace scatterflow
