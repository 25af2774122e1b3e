// What is exported: a study, and those of its results that views have asked for so far.
#pragma once

#include "core/study/displays.h"
#include "ui/figures/chart/frequency_chart.h"

namespace scatterflow {

/// Each result is worked out once. Asking for one that does not exist throws InputError.
class Subject {
public:
    /// The diagram must be laid out. Without a frequency of its own, the request takes the cursor's.
    Subject(Study given, double frequency, DerivationRequest request = {});

    Study study;
    double cursor;
    std::optional<int> seed{};        ///< If the diagram is a variant of an exercise
    std::vector<Comparison> ghosts{}; ///< Frozen curves
    /// Further diagrams, which follow this one in the same deck or document.
    std::vector<Study> more{};
    /// Does a piece of work and waits for it. The editor has it done on another thread.
    std::function<void(const std::function<void(const Control&)>&)> run = [](const auto& work) { work({}); };
    /// For a caller who shows warnings: these are told of the sweep and of a response in time.
    std::function<void(const Result<Curves>&)> onCurves{};
    std::function<void(const Result<TimeCurves>&)> onTimeCurves{};
    std::function<void(const Problems&)> onBoardFaults{};

    [[nodiscard]] const Diagram& diagram() const { return study.diagram(); }
    [[nodiscard]] const DerivationRequest& request() const { return m_request; }
    /// One of `more`. It is asked for the same as this one if it has that, and else for its usual result.
    [[nodiscard]] Subject following(std::size_t index) const;
    /// The same for another derivation, or for the exercise's variant with this seed.
    [[nodiscard]] Subject asking(DerivationRequest request) const;
    [[nodiscard]] Subject variant(int number) const;

    [[nodiscard]] const std::shared_ptr<const WaveField>& field() const;
    /// With the ghosts, the families and the data to compare with.
    [[nodiscard]] const Curves& curves() const;
    /// Over frequency with the tolerances' bands, or over a slider.
    [[nodiscard]] FrequencyChart chart(const ChartLook& look) const;
    [[nodiscard]] const TimeCurves& timeCurves() const;
    [[nodiscard]] const Derivation& derivation() const;
    [[nodiscard]] const std::shared_ptr<const Board>& board() const;

    /// What `question(control)` gives, through run(). It is not kept.
    template <typename Question>
    [[nodiscard]] auto ask(Question question) const
    {
        std::invoke_result_t<Question, const Control&> result;
        run([&](const Control& control) { result = question(control); });
        return result;
    }
    [[nodiscard]] std::shared_ptr<const Derivation> derivationFor(DerivationRequest request) const;

private:
    struct Known {
        std::shared_ptr<const WaveField> field;
        Curves curves;
        std::shared_ptr<const Outcomes> outcomes;
        std::shared_ptr<const TimeCurves> timeCurves;
        std::shared_ptr<const Derivation> derivation;
        std::shared_ptr<const Board> board;
    };

    [[nodiscard]] std::vector<Comparison> comparisons(const SweepOptions& needs, const SweepResult* like) const;

    DerivationRequest m_request;
    mutable Known m_known;
};

} // namespace scatterflow
