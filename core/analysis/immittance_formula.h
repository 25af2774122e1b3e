// The Z or Y matrix from the S-matrix, between ports of any impedance. It serves numbers and terms alike.
#pragma once

#include <cstddef>
#include <vector>

namespace scatterflow {

/// With the diagonal matrix z of each port's impedance over its resistance, and normalised to those resistances,
/// Z = 2·(1 − S)⁻¹ − z and Y = z⁻¹·(2·(z*/z + S)⁻¹ − z)·z⁻¹.
template <typename Number>
struct ImmittanceFormula {
    bool isImpedance = true;
    std::vector<Number> resistances{};
    std::vector<Number> z{};

    /// An entry of the matrix to invert, from that of S.
    [[nodiscard]] Number toInvert(Number s, std::size_t row, std::size_t column) const
    {
        if (row != column)
            return isImpedance ? -s : s;
        return isImpedance ? 1.0 - s : conj(z[row]) / z[row] + s;
    }

    /// What turns a normalised entry into ohms or siemens.
    [[nodiscard]] Number scale(std::size_t row, std::size_t column) const
    {
        const Number ohms = sqrt(resistances[row] * resistances[column]);
        return isImpedance ? ohms : 1.0 / (ohms * z[row] * z[column]);
    }

    /// A normalised entry, from that of the inverse.
    [[nodiscard]] Number normalised(Number inverse, std::size_t row, std::size_t column) const
    {
        return row == column ? 2.0 * inverse - z[row] : 2.0 * inverse;
    }
};

} // namespace scatterflow
