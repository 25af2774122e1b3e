// The language of what people read. File formats never depend on it.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// "en" and "de".
[[nodiscard]] QStringList languageCodes();
/// The first of those that the desktop prefers, else English.
[[nodiscard]] QString systemLanguage();
/// Once, before any text is made: tables of texts are filled at their first use.
void installLanguage(const QString& code);
[[nodiscard]] QString installedLanguage();

/// Puts those of its title, notes and tasks that come with the program into the installed language.
void translateExample(Diagram& diagram);
[[nodiscard]] Diagram loadExample(const QString& resource);

} // namespace scatterflow
