// What the fuzz targets share. Any input may be refused with an InputError; anything else that goes wrong is a finding.
#pragma once

#include "core/input_error.h"

#include <QByteArray>

#include <cstdint>
#include <cstdlib>

namespace scatterflow {

inline QByteArray asBytes(const std::uint8_t* bytes, std::size_t size)
{
    return {reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size)};
}

template <typename Run>
void mayRefuse(Run run)
{
    try {
        run();
    } catch (const InputError& error) {
        if (error.message().isEmpty())
            std::abort();
    }
}

inline void require(bool holds)
{
    if (!holds)
        std::abort();
}

} // namespace scatterflow
