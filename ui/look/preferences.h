// The language and the notation that a person has chosen, kept from one start to the next.
#pragma once

#include "core/symbolic/notation.h"

namespace scatterflow {

/// A code of languageCodes(), or nothing to follow the system.
[[nodiscard]] QString chosenLanguage();
/// It holds from the next start.
void chooseLanguage(const QString& code);
void chooseNotation(Notation chosen);

/// At the start, before any window. Without a choice of its own, the notation follows the language.
void applyPreferences();

} // namespace scatterflow
