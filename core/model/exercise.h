// What a diagram asks of a student, and which of its values differ from one student to the next.
#pragma once

#include "core/values/value.h"

#include <QStringList>

namespace scatterflow {

struct Task {
    enum class Kind { Number, Matrix, Formula, Design };

    QString text; ///< {R} stands for the value of the variable R
    Kind kind = Kind::Number;
    QString of{};           ///< A trace; S, Z, Y, ABCD or T; or an entry or a ratio of waves
    Value at = QString();   ///< The frequency. Empty for the middle of the sweep.
    QStringList unknowns{}; ///< Of a design: the variables that a student must find, so that the goals are met
    double points = 0;

    bool operator==(const Task&) const = default;
};

/// As in files, in the order of Task::Kind.
inline QStringList taskKindKeys()
{
    return {"value", "matrix", "formula", "design"};
}

/// One of the `choices`, or without any, a value of the range.
struct Variation {
    QString variable;
    std::vector<Value> choices{};
    Value from = QString();
    Value to = QString();
    Value step = QString(); ///< Empty for three digits

    bool operator==(const Variation&) const = default;
};

struct Exercise {
    std::vector<Task> tasks{};
    std::vector<Variation> variations{};

    bool operator==(const Exercise&) const = default;
};

} // namespace scatterflow
