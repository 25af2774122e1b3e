// Makes any text harmless for LaTeX, so that it is printed as it stands and pdflatex needs no further font.
#pragma once

#include <QString>

namespace scatterflow {

/// For text mode, on one line. A character that LaTeX's own fonts lack is printed as its code point.
[[nodiscard]] QString latexText(const QString& text);
/// The same, with the text's line breaks.
[[nodiscard]] QString latexParagraph(const QString& text);
/// The command for a character that only math mode has, such as \gamma; else nothing.
[[nodiscard]] QString latexSymbol(char32_t character);

} // namespace scatterflow
