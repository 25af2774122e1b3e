// A two-port's noise, referred to its input. It serves numbers and terms alike.
#pragma once

namespace scatterflow {

/// A source of reflection Γ sees the noise wave x + Γ·y, so (F − 1)·(1 − |Γ|²) = xx + |Γ|²·yy + 2·Re(Γ·yx).
template <typename Number>
struct InputNoise {
    Number xx;
    Number yx;
    Number yy;

    /// From the correlation of the noise waves that leave the two ports.
    [[nodiscard]] static InputNoise of(Number s11, Number s21, Number c11, Number c12, Number c22)
    {
        const Number xx = real(c22) / norm(s21);
        const Number scaled = c12 / conj(s21);
        const Number cross = real(conj(s11) * scaled);
        return {xx, scaled - s11 * xx, real(c11) - cross - cross + norm(s11) * xx};
    }

    [[nodiscard]] Number seenBy(Number source) const
    {
        const Number cross = real(source * yx);
        return xx + norm(source) * yy + cross + cross;
    }
};

} // namespace scatterflow
