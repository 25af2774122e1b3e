// One quick pass over JSON text for what QJsonDocument does not tell: lines, doubled keys and sizes.
#pragma once

#include <QByteArray>
#include <QString>

#include <map>
#include <vector>

namespace scatterflow {

/// The line on which each object of a top-level list starts, by the list's key. A list of a sub-circuit has the
/// definition's name and a slash before that.
using JsonOutline = std::map<QString, std::vector<int>>;

/// Throws InputError for a key given twice in one object, for nesting beyond the limit and for too many blocks,
/// before the document takes any memory. Broken syntax is left to the parser. No-break spaces between the tokens, as in
/// text from a web page, are replaced by plain ones.
[[nodiscard]] JsonOutline outlineJson(QByteArray& text);

} // namespace scatterflow
