// The window's theme: light, dark, or as the desktop has it.
#pragma once

#include "ui/figures/paint/colours.h"

namespace scatterflow {

enum class ThemeChoice { System, Light, Dark };

[[nodiscard]] const Theme& theme();
[[nodiscard]] ThemeChoice themeChoice();
/// Sets the application's style and palette, and remembers the choice. Widgets hear of it by a palette change.
void chooseTheme(ThemeChoice choice);

} // namespace scatterflow
