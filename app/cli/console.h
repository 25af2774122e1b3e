// Arguments and standard streams in UTF-8, on every system and under every locale.
#pragma once

#include <QStringList>

#include <cstdio>
#include <string_view>

namespace scatterflow::cli {

[[nodiscard]] QStringList argumentsOf(int count, char** words);
[[nodiscard]] bool isTerminal(std::FILE* stream);
/// A file or a pipe gets the bytes as they are. On failure, errno has the cause.
bool put(std::FILE* stream, std::string_view bytes);

} // namespace scatterflow::cli
