// Edits that tune a value: sliders, and steps of the wheel or the arrow keys.
#pragma once

#include "core/circuit/overrides.h"

namespace scatterflow {

/// A slider's target is a name, followed by ":re", ":im", ":abs" or ":arg" where it tunes one part of a complex value.
[[nodiscard]] std::optional<NamedConstant> tunedValue(const Diagram& diagram, const QString& target);
/// Writes the value as a person would type it. Throws InputError if the target is gone.
void tune(Diagram& diagram, const QString& target, double value);

/// A target without its part, and that part alone, which is empty for a whole value.
[[nodiscard]] QString nameIn(const QString& target);
[[nodiscard]] QString partIn(const QString& target);
/// The id or the path of the target's block. Empty for a variable.
[[nodiscard]] QString blockIn(const QString& target);
/// Gives each slider and tolerance another target, or with an empty one removes it.
void retarget(ViewSettings& view, const std::function<QString(const QString&)>& targetFor);

/// For people: "TL1: Length", "∠S1.S21".
[[nodiscard]] QString describeTarget(const Diagram& diagram, const QString& target);

/// Whether the target is a value of this block, or a variable that one of its values names.
[[nodiscard]] bool actsOn(const QString& target, const Block& block);

[[nodiscard]] bool hasSlider(const Diagram& diagram, const QString& name);
/// Adds a slider with a range around the present value, or two for a complex value, polar for a wave ratio; or removes
/// those that are there. Throws InputError for a value that cannot be tuned.
void toggleSlider(Diagram& diagram, const QString& name);

/// Null if the target has none.
[[nodiscard]] const Tolerance* findTolerance(const Diagram& diagram, const QString& target);
/// Replaces the target's tolerance, or with 0 % removes it. Throws InputError for a value that is no fixed number.
void setTolerance(Diagram& diagram, const Tolerance& tolerance);
/// The tolerance with the width that is typed: "2 %" or "2" is a share, and "±0.1 pF" is absolute. So is a bare number
/// that is typed over an absolute one. Throws InputError.
[[nodiscard]] Tolerance withTypedWidth(const Diagram& diagram, Tolerance tolerance, const QString& typed);
/// The width of an absolute tolerance in its value's unit. Throws InputError.
[[nodiscard]] double absoluteWidthOf(const Diagram& diagram, const Tolerance& tolerance);
/// The values that a designer would choose first: inductances, capacitances, and the measures of lines.
[[nodiscard]] QStringList likelyFreeValues(const Diagram& diagram);

/// A typed number, stepped in its second digit. Nothing if the text is more than one real number.
[[nodiscard]] std::optional<QString> nudged(const QString& text, Quantity quantity, double steps);

} // namespace scatterflow
