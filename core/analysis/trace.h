// A trace: an expression, in the language of typed values, over the results at one frequency.
#pragma once

#include "core/circuit/wave_names.h"
#include "core/solve/sweep.h"
#include "core/values/quantity.h"
#include "core/values/value.h"

namespace scatterflow {

struct TraceInput;

struct TraceError {
    QString cause;
    qsizetype position = 0; ///< The place in the text
    qsizetype length = 0;   ///< 0 where something is missing
};

/// Hints for an axis.
enum class TraceShape { Plain, Decibels, Magnitude, WrappedPhase, Vswr, WithPoles };

/// Checked against a diagram's variables and number of ports. Cheap to copy, and usable from any thread.
class Trace {
public:
    [[nodiscard]] static std::variant<Trace, TraceError> read(const QString& text, const Variables& variables,
                                                              std::size_t ports, const WaveNames& waves = {},
                                                              const Adjustment& adjust = {});

    [[nodiscard]] const QString& text() const;
    /// Number for a plain value, and Any for a dimension that has no name.
    [[nodiscard]] Quantity quantity() const;
    /// Empty for a plain value, and where a factor such as 1e9 or 1/50 may have changed the unit.
    [[nodiscard]] QString unit() const;
    /// Whether its formula is always real, as db(S21) is and S21 is not.
    [[nodiscard]] bool isReal() const;
    /// Whether it is exact only over a sweep with SweepOptions::derivatives. Over any other, it takes the differences
    /// between neighbouring points.
    [[nodiscard]] bool needsDerivatives() const;
    [[nodiscard]] bool needsNoise() const;
    /// What it needs in SweepOptions::waves.
    [[nodiscard]] const std::vector<WaveProbe>& waves() const;
    /// Whether the S-matrix at a frequency is all that it needs there.
    [[nodiscard]] bool isLocal() const;
    /// Whether its value depends on the sweep up to there, as an unwrapped phase does.
    [[nodiscard]] bool accumulates() const;
    /// Whether it holds a maximum, a minimum or a mean over a band. Then it accumulates too.
    [[nodiscard]] bool spansBand() const;
    [[nodiscard]] TraceShape shape() const;

    /// NaN where the trace does not exist, and everywhere if the result lacks its ports. Only decibels and a VSWR can
    /// be infinite. A trace that is real by its form is NaN where it turns complex, as the root of a negative number
    /// does.
    [[nodiscard]] std::vector<Complex> over(const SweepResult& result) const;
    /// The same, but such complex values stay.
    [[nodiscard]] std::vector<Complex> complexOver(const SweepResult& result) const;
    /// Its formula on another tape, on which `write` gives the results. A phase is not unwrapped there.
    [[nodiscard]] Term writtenTo(Tape& tape, const std::function<Term(const TraceInput&)>& write) const;
    /// The same for a derivation: `write` is also asked for what a book writes in its own way, such as Zin. A gain in
    /// dB gives its ratio of powers, and where there are several, one of them holds. None if it has no closed form.
    [[nodiscard]] std::vector<Term> closedFormsOn(Tape& tape,
                                                  const std::function<Term(const TraceInput&)>& write) const;
    /// Whether those are ratios of powers.
    [[nodiscard]] bool isGain() const;
    /// The source that drives its waves; empty if it has none.
    [[nodiscard]] const QString& source() const;

private:
    struct Parts;
    explicit Trace(std::shared_ptr<const Parts> parts) : m_parts(std::move(parts)) {}

    std::shared_ptr<const Parts> m_parts;
};

/// What a sweep must work out for these traces.
[[nodiscard]] SweepOptions optionsFor(const std::vector<Trace>& traces);

struct TraceName {
    QString name;    ///< "S21", "db"
    QString example; ///< "db(S21)"
    QString unit;
    QString help;
    bool isFunction = false;
};

/// Every result of a network with this many ports, and the functions that only traces have.
[[nodiscard]] std::vector<TraceName> traceNames(std::size_t ports, const WaveNames& waves = {});
/// Sdd11 and its kin, column by column. None unless the network has balanced ports.
[[nodiscard]] QStringList modeEntriesOf(std::size_t ports, const WaveNames& waves);
/// One name for each declaration, for a help text.
[[nodiscard]] std::vector<TraceName> traceOverview();

} // namespace scatterflow
