// Edits of a diagram's substrates, and of the printed parts that lie on them.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// Returns its name, which no block or substrate has yet.
QString addSubstrate(Diagram& diagram, const Substrate& values);
/// Throws InputError for an empty name or one that is taken.
void renameSubstrate(Diagram& diagram, const QString& name, const QString& newName);
/// Throws InputError while a part lies on it.
void removeSubstrate(Diagram& diagram, const QString& name);

/// With an empty name, a microstrip gets the values of its substrate as its own.
void putOnSubstrate(Diagram& diagram, const QString& id, const QString& name);
/// For a new block. A printed part goes on the substrate of the nearest one, along the wires or else in the drawing.
/// The first gets a laminate. A line starts with the reference impedance.
void adoptSubstrate(Diagram& diagram, const QString& id);

/// Has a printed line given by its `angle` in place of its `length`, or the other way round, and keeps what it is.
void changeLengthTo(Diagram& diagram, const QString& id, const QString& key);

} // namespace scatterflow
