// The part of the facade that only our own plots, panels and documents ask for. It is not installed.
#pragma once

#include "core/analysis/comparisons.h"
#include "core/analysis/goals.h"
#include "core/analysis/noise_budget.h"
#include "core/analysis/two_port.h"
#include "core/board/board.h"
#include "core/design/outcomes.h"
#include "core/design/parameter_sweep.h"
#include "core/edit/measured.h"
#include "core/exercise/answers.h"
#include "core/study/study.h"

namespace scatterflow {

/// The sweep, with what `needs` asks for beside S. It has no comparisons yet, and needs no ports.
[[nodiscard]] Result<Curves> curvesOf(const Study& study, const SweepOptions& needs, const Control& control = {});
/// The `frozen` curves, each with all that `needs` asks for, and then the sliders' families.
[[nodiscard]] Result<std::vector<Comparison>> comparisonsOf(const Study& study, std::vector<Comparison> frozen,
                                                            const SweepOptions& needs, const Control& control = {});
[[nodiscard]] Result<ParameterSweep> sweepOfSlider(const Study& study, const Tuning& slider,
                                                   const std::vector<Trace>& traces, double frequency,
                                                   const Control& control = {});
/// `sharpened` is told of each round of trials but the last.
[[nodiscard]] Result<Outcomes> outcomesOf(const Study& study, const std::vector<Trace>& traces, const Control& control,
                                          const std::function<void(const Outcomes&)>& sharpened = {});

/// Its warnings are the board's own faults. An error if nothing is printed.
[[nodiscard]] Result<Board> boardOf(const Study& study);

struct JudgedGoal {
    GoalLimits limits;
    GoalOutcome outcome;
};

/// The curves must have their network.
[[nodiscard]] Result<JudgedGoal> judgeGoal(const Goal& goal, const Curves& curves);

struct TimeCurves {
    std::shared_ptr<const TimeResponse> response{};
    std::vector<Comparison> comparisons{};
    std::vector<std::shared_ptr<const TimeResponse>> beside{}; ///< By comparison, at the same times
    std::optional<Gate> gate{}; ///< If one is set. The response without it is then the first of the comparisons.
};

/// With `mayGrow`, the request's length is only the least. What is `known` is not worked out again.
[[nodiscard]] Result<TimeCurves> timeCurvesOf(const Study& study, TimeRequest request, bool mayGrow,
                                              const std::vector<Comparison>& comparisons, const TimeCurves& known,
                                              const Control& control);

/// Whether a circle lies in the plane of the source (0) or of the load (1).
[[nodiscard]] bool showsPlane(const AmplifierCircles& asked, std::size_t side);
/// The two-port whose circles the diagram asks for; no value and no problem if it asks for none. Doubtful noise is left
/// out unless its circles are asked for.
[[nodiscard]] Result<TwoPort> circledTwoPortOf(const Study& study, double frequency);
[[nodiscard]] Result<NoiseBudget> noiseBudgetAt(const Study& study, double frequency);

/// "Asked for: S11 at 1 GHz.", and for a formula the symbols that it may use. An error if the task has no solution.
[[nodiscard]] Result<QString> describeTask(const Study& study, const Task& task, const Control& control = {});
[[nodiscard]] Result<TaskValues> solutionOf(const Study& study, const Task& task);
[[nodiscard]] Result<Slip> judgeAnswer(const Study& study, const Task& task, const QString& answer,
                                       const Control& control = {});

} // namespace scatterflow
