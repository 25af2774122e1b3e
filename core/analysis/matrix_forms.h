// An S-matrix as a Z, Y, ABCD, T or mixed-mode matrix, and the stability factors of a two-port.
#pragma once

#include "core/values/mixed_modes.h"

#include <QString>

#include <span>
#include <vector>

namespace scatterflow {

/// T is defined by (b1, a1) = T·(a2, b2), so that a cascade is the product of its T matrices.
enum class MatrixForm { S, Z, Y, ABCD, T, MixedMode };

struct ConvertedMatrix {
    std::vector<Complex> entries; ///< Row by row; empty if the form does not exist
    QString whyNot;
    std::vector<PortMode> modes{}; ///< Of its rows and columns, in the mixed-mode form
};

[[nodiscard]] ConvertedMatrix convertMatrix(std::span<const Complex> s, std::span<const double> references,
                                            MatrixForm form, std::span<const double> reactances = {},
                                            const PortPairs& pairs = {});

/// No passive source or load can make the two-port oscillate if μ > 1. Either may be infinite.
struct Stability {
    double k = 0;
    double mu = 0;
};

[[nodiscard]] Stability stabilityOf(std::span<const Complex> s);

} // namespace scatterflow
