// Puts worked-out parts into a diagram as ordinary blocks in a row, with sliders.
#pragma once

#include "core/model/diagram.h"
#include "core/values/quantity.h"

namespace scatterflow {

struct LadderPart {
    struct Tuned {
        QString key;
        double value = 0;
        Quantity quantity = Quantity::Number;
    };

    QString type;
    QString idPrefix;
    std::vector<Tuned> tuned;
    std::map<QString, Argument> fixed{};
    int exit = 2; ///< The pin at which the row goes on. Pins off the row get an open end.
};

/// In series, or across the line.
[[nodiscard]] LadderPart inductorPart(double henries, bool inSeries);
[[nodiscard]] LadderPart capacitorPart(double farads, bool inSeries);

/// A line, or with `end` a stub across the row. `angle` is in degrees.
[[nodiscard]] LadderPart linePart(double impedance, double angle, double frequency, const QString& end = {});

/// From the pin `first` to the pin `last`. The new blocks have no place yet.
void insertLadder(Diagram& diagram, const std::vector<LadderPart>& parts, Pin first, const Pin& last);
/// The same, and then lays the whole diagram out.
void addLadder(Diagram& diagram, const std::vector<LadderPart>& parts, const Pin& first, const Pin& last);

} // namespace scatterflow
