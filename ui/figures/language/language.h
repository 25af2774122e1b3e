// The language of what people read. File formats never depend on it.
#pragma once

#include "core/model/diagram.h"
#include "core/wording.h"

namespace scatterflow {

/// "en" and "de".
[[nodiscard]] QStringList languageCodes();
/// The first of those that the desktop prefers, else English.
[[nodiscard]] QString systemLanguage();
/// With the notation that goes with the language.
[[nodiscard]] Wording usualWording(const QString& language);
/// Once, for a program's main thread and for Qt's own texts.
void adoptWording(const Wording& wording);
/// That of the calling thread.
[[nodiscard]] Wording currentWording();

/// Puts those of its title, notes and tasks that come with the program into the current language.
void translateExample(Diagram& diagram);
[[nodiscard]] Diagram loadExample(const QString& resource);

} // namespace scatterflow
