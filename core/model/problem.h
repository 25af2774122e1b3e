// Something wrong with a diagram, as data: where it is and why.
#pragma once

#include "core/input_error.h"

#include <QStringList>

#include <algorithm>
#include <optional>
#include <vector>

namespace scatterflow {

struct Problem {
    enum class Severity { Warning, Error };
    /// What mends it, where the editor offers that or shows the problem in a way of its own.
    enum class Remedy { None, FitSweepToData, GiveValues, WirePin };

    Severity severity = Severity::Error;
    QStringList blocks{}; ///< The blocks to mark; none for the diagram's settings
    QString field{};      ///< A parameter's key, a matrix entry such as "S21", or a setting such as "sweep start"
    QString cause{};
    Remedy remedy = Remedy::None;
    std::optional<std::size_t> branch{}; ///< The free branch to mark
    QString node{};                      ///< The free node to mark

    bool operator==(const Problem&) const = default;
    [[nodiscard]] bool isError() const { return severity == Severity::Error; }

    /// "TL1, length: the cause". A problem of several blocks names them in its cause.
    [[nodiscard]] QString text() const
    {
        QStringList place = blocks.size() == 1 ? blocks : QStringList();
        if (!field.isEmpty())
            place << field;
        return place.isEmpty() ? cause : place.join(", ") + ": " + cause;
    }
};

using Problems = std::vector<Problem>;

inline bool hasError(const Problems& problems)
{
    return std::ranges::any_of(problems, &Problem::isError);
}

/// The `field` of problems in the diagram's settings.
namespace setting {
inline const QString referenceImpedance = QStringLiteral("z0");
inline const QString temperature = QStringLiteral("temperature");
inline const QString sweepStart = QStringLiteral("sweep start");
inline const QString sweepStop = QStringLiteral("sweep stop");
inline const QString sweepPoints = QStringLiteral("sweep points");
inline QString ofSubstrate(const QString& name, const QString& key)
{
    return "substrate " + name + u'.' + key;
}

inline QString variable(const QString& name)
{
    return "variable " + name;
}
} // namespace setting

/// Throws InputError with the first error. With `butForValues`, a pure symbol is none.
inline void requireNoError(const Problems& problems, bool butForValues = false)
{
    for (const Problem& problem : problems) {
        if (problem.isError() && (!butForValues || problem.remedy != Problem::Remedy::GiveValues))
            throw InputError(problem.text());
    }
}

} // namespace scatterflow
