// Variables without a value. They get stand-ins, so that the graph can be built, drawn and reduced as any other.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

[[nodiscard]] bool isPureSymbol(const Value& value);

/// The variables that a value uses, also through other variables.
[[nodiscard]] QStringList variablesIn(const Value& value, const Variables& variables);
/// Those of them that have no value.
[[nodiscard]] QStringList pureSymbolsIn(const Value& value, const Variables& variables);
/// The names in a text that mean nothing yet, and could be made variables.
[[nodiscard]] QStringList unknownNamesIn(const QString& text, const Variables& variables);

struct StandIns {
    /// The diagram's, with an ordinary but arbitrary number for each pure symbol. One that is a card's own is left out.
    Variables variables;
    QStringList lacking; ///< The pure symbols that the diagram uses
};

/// Each `seed` gives other numbers.
[[nodiscard]] StandIns standInsFor(const Diagram& diagram, unsigned seed = 0);

} // namespace scatterflow
