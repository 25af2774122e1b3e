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
};

/// In series, or across the line.
[[nodiscard]] LadderPart inductorPart(double henries, bool inSeries);
[[nodiscard]] LadderPart capacitorPart(double farads, bool inSeries);

/// From the pin `first` to the pin `last`. Then lays the whole diagram out.
void addLadder(Diagram& diagram, const std::vector<LadderPart>& parts, Pin first, const Pin& last);

} // namespace scatterflow
