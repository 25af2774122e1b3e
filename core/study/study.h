// The one way to a diagram's results, for the window, the command line, Python and other programs.
//
// A copy is cheap, and is a snapshot: it does not see later edits. Any number of threads may ask one study at once.
// Nothing here throws; what goes wrong comes back as problems, in the study's wording.
//
// Ports, tasks and matrix entries count from 0. Where no frequency is given, a result is that in the middle of the
// sweep. Only sensitivities, which belong to the sliders, are taken at the saved cursor first.
#pragma once

#include "core/analysis/trace.h"
#include "core/analysis/waves.h"
#include "core/design/design_results.h"
#include "core/edit/calibration.h"
#include "core/io/derivation_text.h"
#include "core/study/result.h"
#include "core/time/echoes.h"

namespace scatterflow {

struct TraceTable {
    std::vector<Trace> traces;
    SweepResult sweep;
    /// If one frequency is asked of a trace that needs the whole sweep, as a maximum does: its place in that.
    std::optional<std::size_t> onlyPoint{};
};

class Study {
public:
    /// Given the diagram's `netlist`, it does not compile that again.
    explicit Study(Diagram diagram = {}, Wording wording = {}, std::shared_ptr<const Netlist> netlist = {});
    /// A diagram, a Qucs schematic, a sub-circuit of a SPICE file, or network data of any format between ports.
    [[nodiscard]] static Result<Study> open(const QString& path, const Wording& wording = {},
                                            const QString& subcircuit = {});
    /// Data of more frequencies than a sweep may have are swept at fewer, with a warning about the sweep's points.
    [[nodiscard]] static Result<Study> ofData(const std::shared_ptr<const NetworkData>& data,
                                              const Wording& wording = {});

    /// The corrected device, with the standards and the error model. Faults of the data leave no value.
    [[nodiscard]] static Result<Study> calibrate(const Calibration& calibration, const Wording& wording = {});
    /// The same calibration with another raw reading. `reversed` is that of the device turned round, for one path.
    [[nodiscard]] Result<Study> correct(const std::shared_ptr<const NetworkData>& raw,
                                        const std::shared_ptr<const NetworkData>& reversed = {}) const;

    [[nodiscard]] const Diagram& diagram() const;
    [[nodiscard]] const Wording& wording() const { return m_wording; }
    /// The values, worked out and checked. It lists the diagram's own problems.
    [[nodiscard]] const Netlist& netlist() const;
    [[nodiscard]] Result<Network> network() const;

    // An edit that fails leaves the study as it was. A bad value is kept, and is a problem of each result.

    [[nodiscard]] Problems edit(const std::function<void(Diagram&)>& change);
    /// Gives the new block's id. The parameters are as in a file; without any, it has those of the palette.
    [[nodiscard]] Result<QString> add(const QString& type, const std::map<QString, Argument>& parameters = {},
                                      const QString& id = {});
    /// Pins are named like "TL1.2".
    [[nodiscard]] Problems connect(const QString& from, const QString& to);
    /// Wires each block's pin 2, or its only pin, to pin 1 of the next.
    [[nodiscard]] Problems chain(const QStringList& ids);
    /// A variable, or a parameter such as "TL1.length".
    [[nodiscard]] Problems set(const QString& name, const Value& value);
    [[nodiscard]] Problems save(const QString& path) const;
    /// Writes the format that the extension names: .sflow, .sch for Qucs-S, or .cir for SPICE.
    [[nodiscard]] Problems convert(const QString& path) const;
    /// The same diagram with a sweep of this one frequency.
    [[nodiscard]] Study at(double frequency) const;

    /// Reads a text such as "2.4 GHz" with the diagram's variables.
    [[nodiscard]] Result<double> frequency(const Value& value) const;
    /// For an entry such as "S21" or a ratio of waves such as "y/u". Without a name, for one that the diagram has.
    [[nodiscard]] Result<DerivationRequest> requestFor(const QString& parameter, Level level) const;

    /// The S-matrix over the sweep.
    [[nodiscard]] Result<SweepResult> solve(const SweepOptions& options = {}) const;
    /// Expressions such as "db(S21)", over the sweep or at one frequency. A gap in them is only a warning.
    [[nodiscard]] Result<TraceTable> trace(const QStringList& expressions, std::optional<double> frequency = {},
                                           const Control& control = {}) const;
    [[nodiscard]] Result<WaveField> waves(std::optional<double> frequency = {}) const;
    [[nodiscard]] Result<TimeResponse> respondInTime(const TimeView& view, std::optional<std::size_t> points = {},
                                                     const Control& control = {}) const;
    /// The strongest, in the order of their delays.
    [[nodiscard]] Result<Echoes> echoes(const TimeResponse& response, std::size_t most = SIZE_MAX,
                                        const Control& control = {}) const;
    /// It needs no values for pure symbols.
    [[nodiscard]] Result<Derivation> derive(const DerivationRequest& request) const;
    /// The derivation with the solver's value.
    [[nodiscard]] Result<QByteArray> print(const Derivation& derivation, DerivationFormat format,
                                           std::optional<double> frequency = {}) const;

    /// At least one.
    [[nodiscard]] Result<std::vector<MatchedDiagram>> match(MatchKind kind, std::size_t port,
                                                            std::optional<double> frequency = {},
                                                            const MatchOptions& options = {}) const;
    /// Those that give a two-port the wanted source or load.
    [[nodiscard]] Result<std::vector<MatchedDiagram>> match(MatchKind kind, const Termination& wanted,
                                                            std::optional<double> frequency = {},
                                                            const MatchOptions& options = {}) const;
    /// Turns ideal lines into printed ones, with their tees, steps, open ends and vias. They are retuned to meet the
    /// goals, or without goals to keep the S-matrix at the frequency. The warnings are those of the new diagram.
    [[nodiscard]] Result<Realisation> realise(const RealiseOptions& options, const Control& control = {}) const;
    /// `series` is 24 for the values of E24, or 0. `improved` sees the best diagram so far, some 30 times a second.
    /// After a stop, the value is that diagram.
    [[nodiscard]] Result<Optimum> optimise(int series = 0, std::uint64_t seed = 1, const Control& control = {},
                                           const std::function<void(const Diagram&)>& improved = {}) const;
    [[nodiscard]] Result<std::vector<Sensitivity>> sensitivity(const QString& expression,
                                                               std::optional<double> frequency = {}) const;
    [[nodiscard]] Result<Yield> estimateYield(std::size_t trials = 10'000, std::uint64_t seed = 1,
                                              const Control& control = {}) const;

private:
    struct Snapshot;

    std::shared_ptr<Snapshot> m_snapshot;
    Wording m_wording;
};

} // namespace scatterflow
