// Judges a typed answer, and says what went wrong where that can be told.
#pragma once

#include "core/exercise/tasks.h"

namespace scatterflow {

enum class Slip {
    None,
    Unknown,
    Sign,
    Conjugate,
    Phase,
    Reciprocal,
    SwappedIndices,
    TenLog,
    TwentyLog,
    Radians,
    Power,
    Prefix,
    ForgottenLoop,
    NumberForFormula,
    Rounding,
    GoalMissed,
    ForgottenPath,
    ForgottenCofactor,
    ForgottenProduct, ///< Of loops that do not touch
    TouchingProduct,
    LoopSign,
};

/// As in JSON; empty for None.
[[nodiscard]] QString keyOf(Slip slip);
/// "Right.", or what to look at.
[[nodiscard]] QString verdictOn(Slip slip);

/// A number counts within 1.5 %, and a formula in any equivalent form. Throws InputError for an answer that cannot be
/// read, for a task without a solution, and after a stop.
[[nodiscard]] Slip checkAnswer(const Diagram& diagram, const Task& task, const QString& answer,
                               const std::stop_token& stop = {});
/// The same for the gain of a branch, which may also use the names on the branches before its step.
[[nodiscard]] Slip checkGain(const Derivation& derivation, std::size_t branch, const QString& answer);

/// "Asked for: S11 at 1 GHz.", and for a formula the symbols that it may use. Throws InputError.
[[nodiscard]] QString describeAnswer(const Diagram& diagram, const Task& task, const std::stop_token& stop = {});
/// What a typed formula may be written in.
[[nodiscard]] std::vector<Name> namesForAnswer(const Derivation& derivation);
/// Those without the reflections that the formula does not use.
[[nodiscard]] std::vector<Name> namesToListFor(const Derivation& derivation);

} // namespace scatterflow
