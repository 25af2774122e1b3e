// Guesses which file of a calibration is which. A role is the key of a parameter, such as "open" or "open_model".
#pragma once

#include "core/values/network_data.h"

#include <QStringList>

namespace scatterflow {

/// By file. Each role is given once at most, and a name that tells nothing gets none.
[[nodiscard]] QStringList rolesByNames(const QStringList& names);

struct GuessedRoles {
    QString method;
    QStringList roles; ///< By file; empty for one that is left over
    bool reflectIsOpen = false;
};

/// By the names first, and then by what the files hold. A file without data is a diagram, and so a model. The method is
/// guessed too, unless it is given.
[[nodiscard]] GuessedRoles guessRoles(const QStringList& names, const std::vector<const NetworkData*>& files,
                                      const QString& method = {});

/// Over some of the frequencies.
[[nodiscard]] double meanMagnitudeOf(const NetworkData& data, std::size_t entry);

} // namespace scatterflow
