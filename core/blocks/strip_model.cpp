#include "core/blocks/strip_model.h"

#include "core/blocks/uniform_line.h"

namespace scatterflow {

Term stripInAir(Term u)
{
    const Term shape = 6.0 + (2 * pi - 6) * exp(-raised(30.666 / u, 0.7528));
    return vacuumImpedance / (2 * pi) * ln(shape / u + sqrt(1.0 + 4.0 / (u * u)));
}

Term permittivityOfThinStrip(Term u, Term permittivity)
{
    const Term fourth = raised(u, 4);
    const Term a =
        1.0 + ln((fourth + raised(u / 52.0, 2)) / (fourth + 0.432)) / 49.0 + ln(1.0 + raised(u / 18.1, 3)) / 18.7;
    const Term b = 0.564 * raised((permittivity - 0.9) / (permittivity + 3.0), 0.053);
    return (permittivity + 1.0) / 2.0 + (permittivity - 1.0) / 2.0 * pow(1.0 + 10.0 / u, -a * b);
}

Thickening thickeningOf(const SubstrateModel& substrate, Term u)
{
    if (substrate.thickness.id() == Tape::zero)
        return {u.constant(0), u.constant(1)};
    // A tuned thickness may pass through 0.
    const Term t = substrate.thickness / substrate.height + 1e-30;
    const Term edge = 4 * std::numbers::e * raised(call(Function::Tanh, sqrt(6.517 * u)), 2);
    const Term inAir = t / pi * ln(1.0 + edge / t);
    const Term widening = inAir * (1.0 + 1.0 / call(Function::Cosh, sqrt(substrate.permittivity - 1.0))) / 2.0;
    return {widening, raised(stripInAir(u + inAir) / stripInAir(u + widening), 2)};
}

StripWave stripAtRest(const SubstrateModel& substrate, Term u)
{
    const Thickening thick = thickeningOf(substrate, u);
    const Term thin = permittivityOfThinStrip(u + thick.widening, substrate.permittivity);
    return {stripInAir(u + thick.widening) / sqrt(thin), thin * thick.onPermittivity};
}

StripDispersion::StripDispersion(const SubstrateModel& substrate, Term u, Term angularFrequency)
    : m_u(u), m_er(substrate.permittivity), m_fn(angularFrequency * (substrate.height / (2e6L * pi)))
{
}

Term StripDispersion::permittivity(Term atRest, Term evenCorrection, Term oddCorrection) const
{
    const Term p1 = 0.27488 + (0.6315 + 0.525 * raised(1.0 + 0.0157 * m_fn, -20)) * m_u - 0.065683 * exp(-8.7513 * m_u);
    const Term p2 = 0.33622 * rising(0.03442 * m_er);
    const Term p3 = 0.0363 * exp(-4.6 * m_u) * rising(raised(m_fn / 38.7, 4.97));
    const Term p4 = 1.0 + 2.751 * rising(raised(m_er / 15.916, 8));
    const Term drawnIn = p1 * p2 * raised((p3 * p4 + 0.1844 * evenCorrection) * m_fn * oddCorrection, 1.5763);
    return m_er - (m_er - atRest) / (1.0 + drawnIn);
}

Term StripDispersion::impedanceFactor(Term atRest, Term permittivity, Term exponentShift, Term q21) const
{
    // The fit has a pole near an effective permittivity of 1.02, where a strip hardly disperses.
    if (fixedValue(atRest) < 1.1)
        return m_u.constant(1);
    const Term r3 = 4.766 * exp(-3.228 * raised(m_u, 0.641));
    const Term r4 = 0.016 + raised(0.0514 * m_er * q21, 4.524);
    const Term r5 = raised(m_fn / 28.843, 12);
    const Term r7 = 1.206 - 0.3144 * exp(-0.03891 * raised(m_er, 1.4)) * rising(0.267 * raised(m_u, 7));
    const Term r8 =
        1.0 + 1.275 * rising(0.004625 * r3 * raised(m_er, 1.674) * raised(m_fn / 18.365, 2.745)) + exponentShift;
    const Term r9 = 5.086 * r4 / (0.3838 + 0.386 * r4) * exp(-22.2 * raised(m_u, 1.92)) *
                    saturating(raised(m_er - 1.0, 6), 0.1) / 10.0 * (r5 / (1.0 + 1.2992 * r5));
    const Term r11 = saturating(raised(m_fn / 19.47, 6), 1 / 0.0962) / 0.0962;
    const Term r12 = 1.0 / (1.0 + 0.00245 * m_u * m_u);
    const Term r13 = 0.9408 * pow(permittivity, r8) - 0.9603;
    const Term r14 = (0.9408 - r9) * pow(atRest, r8) - 0.9603;
    const Term r15 = 0.707 * (0.00044 * raised(m_er, 2.136) + 0.0184) * raised(m_fn / 12.3, 1.097);
    const Term r16 = 1.0 + 0.0503 * m_er * m_er * rising(raised(m_u / 15.0, 6)) * r11;
    const Term r17 = r7 * (1.0 - 1.1241 * r12 / r16 * exp(-0.026 * raised(m_fn, 1.15656) - r15));
    return pow(abs(r13 / r14), r17);
}

StripWave StripDispersion::of(const StripWave& atRest) const
{
    const Term one = m_u.constant(1);
    const Term now = permittivity(atRest.permittivity, one, one);
    return {atRest.impedance * impedanceFactor(atRest.permittivity, now, m_u.constant(0), one), now};
}

StripWave stripAt(const SubstrateModel& substrate, Term u, Term angularFrequency)
{
    return StripDispersion(substrate, u, angularFrequency).of(stripAtRest(substrate, u));
}

Term openEndExtension(const SubstrateModel& substrate, Term u, Term effectivePermittivity)
{
    const Term er = substrate.permittivity;
    const Term e = raised(effectivePermittivity, 0.81);
    const Term w = raised(u, 0.8544);
    const Term q1 = 0.434907 * (w + 0.236) / (w + 0.87) * (e + 0.26) / (e - 0.189);
    const Term q2 = 1.0 + raised(u, 0.371) / (2.358 * er + 1.0);
    const Term q3 =
        1.0 + 0.5274 * call(Function::Atan, 0.084 * pow(u, 1.9413 / q2)) * raised(effectivePermittivity, -0.9236);
    const Term q4 =
        1.0 + 0.0377 * (6.0 - 5.0 * exp(0.036 * (1.0 - er))) * call(Function::Atan, 0.067 * raised(u, 1.456));
    const Term q5 = 1.0 - 0.218 * exp(-7.5 * u);
    return q1 * q3 * (q5 / q4);
}

Term propagationIn(const SubstrateModel& substrate, Term effectivePermittivity, Term angularFrequency)
{
    const Term er = substrate.permittivity;
    const bool isAir = fixedValue(er) <= 1 + 1e-9;
    const Term filling = isAir ? er.constant(0.5L) : (effectivePermittivity - 1.0L) / (er - 1.0L);
    const Term beta = angularFrequency * sqrt(effectivePermittivity) / speedOfLight;
    return beta * (substrate.lossTangent * filling * (er / 2.0L) / effectivePermittivity + imaginaryUnit);
}

Term surfaceResistance(const SubstrateModel& substrate, Term angularFrequency)
{
    if (!substrate.conductivity)
        return angularFrequency.constant(0);
    const Term smooth = sqrt(angularFrequency * (vacuumPermeability / 2 / *substrate.conductivity));
    if (!substrate.roughness || substrate.roughness->id() == Tape::zero)
        return smooth;
    // After Hammerstad, with the roughness in skin depths.
    const Term depths = *substrate.roughness * *substrate.conductivity * smooth;
    return smooth * (1.0L + (2 / pi) * call(Function::Atan, 1.4L * depths * depths));
}

Term halfSkinResistance(const SubstrateModel& substrate, Term u, Term impedance, Term angularFrequency)
{
    const Term crowding = exp(-1.2L * raised(impedance / vacuumImpedance, 0.7));
    return surfaceResistance(substrate, angularFrequency) * crowding / (u * substrate.height);
}

} // namespace scatterflow
