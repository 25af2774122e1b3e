// The keys that a version of .sflow after the first has taken. An older file may use such a name for data of its own.
#pragma once

#include <QString>

#include <array>

namespace scatterflow {

/// The version since which a key means something. `place` is as in Diagram::foreignKeys.
[[nodiscard]] inline int versionOfKey(const QString& place, const QString& key)
{
    struct LaterKeys {
        const char* place;
        int version;
        const char* keys;
    };
    static constexpr std::array all{
        LaterKeys{"", 2, " temperature nodes branches tasks variants goals tolerances time subcircuits "},
        LaterKeys{"plot", 2, " vswr_circles q_circles sensitivity circles circles_of gain_circles noise_circles "},
        LaterKeys{"", 3, " references names pairs substrates "}, LaterKeys{"plot", 3, " axes trace_styles "},
        LaterKeys{"time", 3, " axes "}};
    for (const auto& [where, version, keys] : all) {
        if (place == QLatin1String(where) && QString::fromLatin1(keys).contains(u' ' + key + u' '))
            return version;
    }
    return 1;
}

} // namespace scatterflow
