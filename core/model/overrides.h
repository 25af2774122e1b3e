// Sets a value by the name that a person would give it: "len", "TL1.length" or "S1.S21".
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// Throws InputError if the diagram has no such variable, block or parameter.
/// A parameter of another form switches the block to that form: an `angle` replaces a `length`.
void setByName(Diagram& diagram, const QString& name, const Value& value);
void setField(Block& block, const QString& field, const Value& value);

} // namespace scatterflow
