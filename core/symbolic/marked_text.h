// Text with symbols and short formulas in it, as Γ_in or $1-|\Gamma|^2$. It is read into plain runs, so no command of
// LaTeX or HTML in it ever reaches an output.
#pragma once

#include <QString>

#include <vector>

namespace scatterflow {

struct TextRun {
    enum class Kind { Plain, Math, Letter, Subscript, Superscript };

    Kind kind = Kind::Plain;
    QString text;

    bool operator==(const TextRun&) const = default;
};

using MarkedText = std::vector<TextRun>;

/// A command that it does not know stays as it was typed.
[[nodiscard]] MarkedText readMarkedText(const QString& text);
[[nodiscard]] QString htmlOf(const MarkedText& text);
/// For text mode.
[[nodiscard]] QString latexOf(const MarkedText& text);

} // namespace scatterflow
