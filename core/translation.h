// Texts in the language of the calling thread, beyond those of Tr.
#pragma once

#include "core/tr.h"
#include "core/wording.h"

#include <array>
#include <mutex>

namespace scatterflow {

[[nodiscard]] bool speaksGerman();
[[nodiscard]] QString translated(const char* context, const char* text, const char* disambiguation = nullptr,
                                 int count = -1);

/// A table with translated texts in it. `make` is a lambda, and is called once for each language.
template <typename Make>
[[nodiscard]] const std::invoke_result_t<Make>& perLanguage(Make make)
{
    static std::array<std::optional<std::invoke_result_t<Make>>, 2> tables;
    static std::array<std::once_flag, 2> made;
    const std::size_t language = speaksGerman() ? 1 : 0;
    std::call_once(made[language], [&] { tables[language] = make(); });
    return *tables[language];
}

} // namespace scatterflow
