// A tape whose inputs are the results of a sweep, and which is worked out a whole column of frequencies at a time.
#pragma once

#include "core/solve/sweep_result.h"
#include "core/values/term.h"

#include <functional>
#include <map>

namespace scatterflow {

/// A value for each frequency, which is either its own or a part of the result.
class TraceColumn {
public:
    TraceColumn() = default;
    explicit TraceColumn(std::span<const Complex> borrowed) : m_borrowed(borrowed) {}
    explicit TraceColumn(std::vector<Complex> values) : m_own(std::move(values)) {}
    explicit TraceColumn(const std::vector<double>& values) : m_own(values.begin(), values.end()) {}

    [[nodiscard]] std::span<const Complex> values() const { return m_own.empty() ? m_borrowed : m_own; }
    [[nodiscard]] std::vector<Complex> take() &&
    {
        return m_own.empty() ? std::vector<Complex>(m_borrowed.begin(), m_borrowed.end()) : std::move(m_own);
    }

private:
    std::span<const Complex> m_borrowed;
    std::vector<Complex> m_own;
};

/// What an input of a trace is, for a tape that works it out instead of reading it off a result.
struct TraceInput {
    enum class Kind {
        Scattering,
        Impedance,
        Admittance,
        Reference,
        Wave,
        Source,
        Reactance,
        Noise,
        // These are worked out from other inputs, and only a closed form takes them as a whole.
        InputImpedance,
        Determinant,
        Rollett,
        ExcessNoise, ///< F − 1
        Power,
    };

    Kind kind = Kind::Scattering;
    std::size_t row = 0;
    std::size_t column = 0;
    QString wave{};

    [[nodiscard]] auto key() const { return std::tuple(kind, row, column, wave); }
};

/// Terms point to their tape, so it stays where it is.
class TraceTape {
public:
    using Source = std::function<TraceColumn(const SweepResult&)>;
    using Curve = std::function<std::vector<double>(std::span<const Complex>, std::span<const double> frequencies)>;

    TraceTape() = default;
    ~TraceTape() = default;
    Q_DISABLE_COPY_MOVE(TraceTape)

    [[nodiscard]] Tape& tape() { return m_tape; }
    [[nodiscard]] const Tape& tape() const { return m_tape; }

    /// A complex value that is read off the result, once for each kind. `slope` gives its derivative by frequency, and
    /// is empty for a value that is fixed.
    [[nodiscard]] Term input(const TraceInput& what, Source value, Source slope);
    /// A real term that has the derivative of `formula`, but whose values are a curve of `argument`. So they can be
    /// quicker, leave gaps, or depend on their neighbours.
    [[nodiscard]] Term curve(Term formula, Term argument, Curve values);
    /// A real term that is worked out from all of `argument`, and is the same at every frequency.
    [[nodiscard]] Term summary(Term argument, Curve values);
    /// `exact`, except over a result without derivatives, where `estimate` stands in.
    [[nodiscard]] Term exactOr(Term exact, Term estimate);
    /// Tells a closed form that it may write this term in a way of its own. Gives the term back.
    Term labelled(const TraceInput& what, Term term);
    /// Tells a closed form which ratio of powers a level in dB stands for. Where there are several, one of them holds.
    Term withPowerRatios(Term level, const std::vector<Term>& ratios);
    /// Those, also of a sum or a negative of such levels. None for any other term.
    [[nodiscard]] std::vector<Term> powerRatiosOf(TermId level);
    /// Whether a term is a power, or a product or a quotient of powers and constants.
    [[nodiscard]] bool isOfPowers(TermId term) const;
    /// The derivative by frequency. Throws InputError for a second one.
    [[nodiscard]] Term slopeOf(Term term);

    [[nodiscard]] bool needsDerivatives(TermId term) const;
    [[nodiscard]] bool reads(TraceInput::Kind kind) const;
    [[nodiscard]] bool isReal(TermId term) const;
    [[nodiscard]] std::vector<Complex> evaluate(TermId term, const SweepResult& result, bool withDerivatives) const;
    /// Writes a term's formula to another tape, on which `write` gives the inputs, and `withLabels` the labelled terms
    /// too.
    [[nodiscard]] Term copy(TermId term, Tape& target, const std::function<Term(const TraceInput&)>& write,
                            bool withLabels = false) const;

private:
    /// What a symbol on the tape stands for.
    struct Meaning {
        enum class Kind { Input, InputSlope, Curve, ExactOr };

        Kind kind = Kind::Input;
        Source value{};
        Source slope{};
        Curve curve{};
        TermId argument = Tape::zero; ///< Of the curve, the estimate, or the input whose slope it is
        TraceInput input{};
        bool isFlat = false; ///< Its derivative by frequency is 0, whatever its formula is
    };

    Term define(TermId formula, Meaning meaning);
    [[nodiscard]] std::optional<Term> slopeOfInput(TermId input);
    /// The terms whose columns it is worked out from.
    [[nodiscard]] std::vector<TermId> operandsOf(TermId term, bool withDerivatives) const;
    [[nodiscard]] TraceColumn columnOf(TermId term, const std::vector<TraceColumn>& columns, const SweepResult& result,
                                       bool withDerivatives) const;

    Tape m_tape;
    std::map<TermId, Meaning> m_meanings;
    std::map<decltype(TraceInput().key()), TermId> m_inputs;
    std::map<TermId, TraceInput> m_labels;
    std::map<TermId, std::vector<Term>> m_powerRatios;
};

} // namespace scatterflow
