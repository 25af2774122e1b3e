// Arithmetic operators that write to a tape, so that S(f) is coded as it stands in a textbook.
#pragma once

#include "core/values/tape.h"

namespace scatterflow {

/// A handle to one term of a tape, valid while that tape stays where it is.
class Term {
public:
    Term(Tape& tape, TermId id) : m_tape(&tape), m_id(id) {}

    [[nodiscard]] Tape& tape() const { return *m_tape; }
    [[nodiscard]] TermId id() const { return m_id; }
    [[nodiscard]] bool isConstant() const { return m_tape->isConstant(m_id); }
    [[nodiscard]] Precise value() const { return m_tape->value(m_id); }
    /// A constant on the same tape.
    [[nodiscard]] Term constant(const Precise& value) const { return {*m_tape, m_tape->constant(value)}; }

    friend Term operator+(Term a, Term b) { return {a.tape(), a.tape().add(a.id(), b.id())}; }
    friend Term operator*(Term a, Term b) { return {a.tape(), a.tape().multiply(a.id(), b.id())}; }
    friend Term inverse(Term a) { return {a.tape(), a.tape().inverse(a.id())}; }
    friend Term exp(Term a) { return {a.tape(), a.tape().exp(a.id())}; }
    friend Term call(Function function, Term a) { return {a.tape(), a.tape().call(function, a.id(), a.id())}; }
    friend Term pow(Term a, Term b) { return {a.tape(), a.tape().call(Function::Power, a.id(), b.id())}; }
    friend Term sqrt(Term a) { return call(Function::Sqrt, a); }
    friend Term abs(Term a) { return call(Function::Abs, a); }
    friend Term conj(Term a) { return call(Function::Conj, a); }
    friend Term real(Term a) { return call(Function::Real, a); }
    /// The squared magnitude.
    friend Term norm(Term a) { return real(a * conj(a)); }

    friend Term operator-(Term a) { return a * a.constant(-1); }
    friend Term operator-(Term a, Term b) { return a + -b; }
    friend Term operator/(Term a, Term b) { return a * inverse(b); }

    friend Term operator+(Term a, const Precise& b) { return a + a.constant(b); }
    friend Term operator+(const Precise& a, Term b) { return b + a; }
    friend Term operator-(Term a, const Precise& b) { return a + -b; }
    friend Term operator-(const Precise& a, Term b) { return -b + a; }
    friend Term operator*(Term a, const Precise& b) { return a * a.constant(b); }
    friend Term operator*(const Precise& a, Term b) { return b * a; }
    friend Term operator/(Term a, const Precise& b) { return a * projective::inverse(b); }
    friend Term operator/(const Precise& a, Term b) { return inverse(b) * a; }

private:
    Tape* m_tape;
    TermId m_id;
};

} // namespace scatterflow
