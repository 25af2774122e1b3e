// The two ways to write the field's symbols. The choice holds for all that people read; identifiers never change.
#pragma once

#include "core/symbolic/formula.h"
#include "core/wording.h"

namespace scatterflow {

/// That of threadWording().
[[nodiscard]] Notation notation();
/// For threads without a wording.
void setNotation(Notation chosen);

/// Names are made in the lecture's letters. This gives them the chosen ones.
[[nodiscard]] Name inNotation(Name name);
[[nodiscard]] Name inNotation(Name name, Notation chosen);
/// How it reads in the international notation, and in the lecture's. Two names that share one of these cannot be told
/// apart.
[[nodiscard]] QStringList readingsOf(const Name& name);
[[nodiscard]] bool isUnderlined(const Name& name);
/// For a short label in plain text, such as "r = b/a", in which each lone letter is a complex quantity.
[[nodiscard]] QString inNotation(const QString& label);

} // namespace scatterflow
