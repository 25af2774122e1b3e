// The stability factors of a two-port. They serve numbers and terms alike.
#pragma once

namespace scatterflow {

template <typename Number>
struct StabilityFactors {
    Number s11;
    Number s22;
    Number cross; ///< S12·S21
    Number determinant = s11 * s22 - cross;

    /// K times 2·|S12·S21|, which stays finite for a one-way device.
    [[nodiscard]] auto numeratorOfK() const { return 1.0 - norm(s11) - norm(s22) + norm(determinant); }
    /// After Rollett.
    [[nodiscard]] auto k() const { return numeratorOfK() / (2.0 * abs(cross)); }
    /// After Edwards and Sinsky.
    [[nodiscard]] auto mu() const { return (1.0 - norm(s11)) / (abs(s22 - determinant * conj(s11)) + abs(cross)); }
};

} // namespace scatterflow
