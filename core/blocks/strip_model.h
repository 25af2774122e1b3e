// The wave on a microstrip: at rest after Hammerstad and Jensen (1980), and its dispersion after Kirschning and Jansen
// (1982, 1983). A width u or a gap g is in heights of the substrate.
#pragma once

#include "core/blocks/substrate.h"

namespace scatterflow {

// The words of fitted formulas.
inline Term raised(Term base, double exponent)
{
    return pow(base, base.constant(exponent));
}

/// The lanes distrust a logarithm near 1, where it loses its relative precision. A fit needs only the absolute one.
inline Term ln(Term x)
{
    constexpr Extended shift = 1024 * 1024;
    return call(Function::Log, x * shift) - std::log(shift);
}

/// 1 − e^(−x)
inline Term rising(Term x)
{
    return 1.0 - exp(-x);
}

/// x/(half + x)
inline Term saturating(Term x, double half)
{
    return x / (half + x);
}

/// Of two positive numbers. It is rounded off by a millionth, so that it has a slope where they are equal.
inline Term larger(Term a, Term b)
{
    return (a + b + sqrt((a - b) * (a - b) + 1e-12 * b * b)) / 2.0;
}

/// A wave on a line without loss.
struct StripWave {
    Term impedance;
    Term permittivity; ///< The effective one
};

/// For a strip without a thickness.
[[nodiscard]] Term stripInAir(Term u);
[[nodiscard]] Term permittivityOfThinStrip(Term u, Term permittivity);

/// A thick strip acts as a wider thin one, and a little more of its field runs in the air.
struct Thickening {
    Term widening;
    Term onPermittivity; ///< A factor
};

[[nodiscard]] Thickening thickeningOf(const SubstrateModel& substrate, Term u);
/// At low frequencies.
[[nodiscard]] StripWave stripAtRest(const SubstrateModel& substrate, Term u);

/// As the frequency rises, the field draws into the substrate. Coupled strips use the same formulas with corrections.
class StripDispersion {
public:
    StripDispersion(const SubstrateModel& substrate, Term u, Term angularFrequency);

    /// Frequency times height, in GHz·mm.
    [[nodiscard]] Term frequency() const { return m_fn; }
    /// The corrections are P7 and P15 of the papers, and are 1 for a single strip.
    [[nodiscard]] Term permittivity(Term atRest, Term evenCorrection, Term oddCorrection) const;
    /// The factor on the impedance. For a single strip, `exponentShift` is 0 and `q21` is 1.
    [[nodiscard]] Term impedanceFactor(Term atRest, Term permittivity, Term exponentShift, Term q21) const;
    [[nodiscard]] StripWave of(const StripWave& atRest) const;

private:
    Term m_u;
    Term m_er;
    Term m_fn;
};

[[nodiscard]] StripWave stripAt(const SubstrateModel& substrate, Term u, Term angularFrequency);

/// By how many heights the field at an open end lengthens a strip, after Kirschning, Jansen and Koster (1981).
[[nodiscard]] Term openEndExtension(const SubstrateModel& substrate, Term u, Term effectivePermittivity);

/// jβ, and the loss in the part of the field that runs in the dielectric.
[[nodiscard]] Term propagationIn(const SubstrateModel& substrate, Term effectivePermittivity, Term angularFrequency);
/// 0 for a metal without loss.
[[nodiscard]] Term surfaceResistance(const SubstrateModel& substrate, Term angularFrequency);
/// Half of the skin effect's resistance per length, with Hammerstad and Jensen's crowding of the current.
[[nodiscard]] Term halfSkinResistance(const SubstrateModel& substrate, Term u, Term impedance, Term angularFrequency);

} // namespace scatterflow
