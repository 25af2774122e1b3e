// Makes the pieces of an exhibit: drawings, text, equations, tables and matrices.
#pragma once

#include "core/symbolic/derivation_lines.h"
#include "ui/figures/drawing/matrix_cells.h"
#include "ui/figures/export/exhibit.h"
#include "ui/figures/paint/colours.h"

namespace scatterflow {

using Pieces = std::vector<Piece>;

/// Cropped to what it draws. Its LaTeX is a TikZ or circuitikz picture.
[[nodiscard]] Piece drawingPiece(std::function<void(QPainter&)> draw, bool isSlide = false);

/// To scale, with a bar that shows it.
[[nodiscard]] Piece boardPiece(const std::shared_ptr<const Board>& board, const Theme& colours);

enum class Rank { Title, Section, Subsection };

[[nodiscard]] Piece headingPiece(const QString& text, Rank rank);
[[nodiscard]] Piece textPiece(const QString& text);
/// The same, with the symbols and formulas in it typeset.
[[nodiscard]] Piece markedTextPiece(const QString& text);
/// Room to write in.
[[nodiscard]] Piece blankPiece(double height);
[[nodiscard]] Piece pageBreak();

/// Three columns, the first row being their heads.
void addTable(Pieces& pieces, const QList<QStringList>& rows);
/// An equation that stands alone is not broken for a page, and its LaTeX is for math mode.
void addEquation(Pieces& pieces, const Equation& equation, bool alone);
void addLine(Pieces& pieces, const DerivationLine& line);
/// Puts the narrow ones among the lines from `first` on side by side, in pairs, if there are many of them.
void pairUp(Pieces& pieces, std::size_t first);
/// "S(1 GHz) = [ … ]", from the cells row by row.
[[nodiscard]] Piece matrixPiece(const QString& name, double frequency, const std::vector<MatrixCell>& cells);

} // namespace scatterflow
