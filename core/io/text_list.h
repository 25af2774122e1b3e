// Makes a list of texts from a list of anything.
#pragma once

#include <QStringList>

namespace scatterflow {

/// Calls `textOf` for each item, in their order.
template <typename Items, typename TextOf>
[[nodiscard]] QStringList textsOf(const Items& items, TextOf textOf)
{
    QStringList texts;
    for (const auto& item : items)
        texts << textOf(item);
    return texts;
}

} // namespace scatterflow
