// Makes the diagram of a calibration: the corrected device between ports, its standards, and its error model.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

struct Calibration {
    QString method; ///< The type of its block: sol, solt or trl
    /// That block's: the raw reading as "data", those of the standards as "short", "open" and so on, and its choices.
    std::map<QString, Argument> parameters{};
    /// What the standards truly are, by keys such as "open_model". A data file is the diagram around it. A standard
    /// without one gets a kit's block with ideal values.
    std::map<QString, Diagram> models{};
};

[[nodiscard]] QStringList calibrationMethods();

/// Throws InputError for a missing file, or one that the method does not take. Whatever is wrong with the data is a
/// problem of the diagram.
[[nodiscard]] Diagram calibratedDiagram(const Calibration& calibration);

/// The id of the first calibration. Throws InputError if there is none.
[[nodiscard]] QString calibrationIn(const Diagram& diagram);
/// Gives a calibration another raw reading, and the one of the device turned round or else none. The raw curves, the
/// title and the sweep follow.
void correctAnother(Diagram& diagram, const QString& id, const std::shared_ptr<const NetworkData>& raw,
                    const std::shared_ptr<const NetworkData>& reversed = {});

} // namespace scatterflow
