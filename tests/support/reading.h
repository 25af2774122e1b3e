// Short ways to read a text as network data.
#pragma once

#include "core/io/touchstone.h"

namespace scatterflow::test {

struct Reading {
    std::shared_ptr<const NetworkData> data;
    QString warnings; ///< A line each
};

inline Reading readText(const QByteArray& text, const QString& name = "a.txt")
{
    Problems warnings;
    Reading result{parseTouchstone(text, name, {&warnings}), {}};
    for (const Problem& warning : warnings)
        result.warnings += warning.cause + u'\n';
    return result;
}

} // namespace scatterflow::test
