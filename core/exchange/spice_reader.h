// Opens SPICE files: one of their sub-circuits as a diagram, or as a block for another diagram.
#pragma once

#include "core/exchange/importing.h"

namespace scatterflow {

struct LibraryPart {
    QString name;
    QStringList pins;
    QString comment;
};

/// The sub-circuits among which a person must choose. None for a whole netlist with ports. Throws InputError.
[[nodiscard]] std::vector<LibraryPart> partsOfSpiceFile(const QString& path);
/// One block, whose definition is that diagram.
[[nodiscard]] Diagram asOneBlock(Diagram diagram);

} // namespace scatterflow
