// The edit that describes a block in another of its type's forms.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// The new values equal the old ones at the diagram's cursor. If parameters with sliders go, the new form's first one
/// gets a slider. Throws InputError if a matrix has no equivalent in that form.
void changeForm(Diagram& diagram, const QString& id, std::size_t form);

} // namespace scatterflow
