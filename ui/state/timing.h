// Keeps the response in time and its echoes up to date while they are looked at, off the GUI thread.
#pragma once

#include "core/time/echoes.h"
#include "ui/figures/chart/time_chart.h"
#include "ui/state/results.h"

namespace scatterflow {

class Timing : public QObject {
    Q_OBJECT

public:
    Timing(Document& document, Results& results);

    void want(bool wanted);
    [[nodiscard]] bool isBusy() const { return m_finished != m_requested; }

    /// Without a response if there is none, and problems() then says why.
    [[nodiscard]] const TimeCurves& curves() const { return m_curves; }
    [[nodiscard]] const Problems& problems() const { return m_problems; }
    /// They come a little after the curves, and belong to the blocks as the document has them now.
    [[nodiscard]] const Echoes& echoes() const { return m_echoes; }
    [[nodiscard]] const TimeResponse* echoedResponse() const { return m_echoed.get(); }

    [[nodiscard]] std::optional<double> cursor() const { return m_cursor; }
    void setCursor(std::optional<double> time);
    /// Echoes within about `reach` of it count as pointed at.
    void point(std::optional<double> time, double reach = 0);
    /// The one that is pointed at, or else that at the cursor. Null if there is none.
    [[nodiscard]] const Echo* litEcho() const;

signals:
    void curvesChanged();
    /// The echoes, the cursor, or which echo is lit.
    void lightChanged();

private:
    struct Inputs {
        std::shared_ptr<const Netlist> netlist;
        TimeRequest request;
        std::vector<Companion> companions;
        bool mayGrow = false; ///< The request's length is the least, and not one that was typed

        bool operator==(const Inputs&) const = default;
    };

    void follow();
    void work(const Inputs& inputs, const std::vector<Embedded>& overlays, const TimeCurves& known, quint64 number,
              const std::stop_token& stop);
    void accept(TimeCurves curves, Problems problems, quint64 number);
    void forgetEchoes();

    Document& m_document;
    Results& m_results;
    bool m_wanted = false;
    Inputs m_inputs;
    quint64 m_requested = 0;
    quint64 m_finished = 0;
    quint64 m_firstOfStructure = 0; ///< Answers to earlier requests are about other blocks
    TimeCurves m_curves;
    Problems m_problems;
    Echoes m_echoes;
    std::shared_ptr<const TimeResponse> m_echoed;
    std::optional<double> m_cursor;
    std::optional<double> m_pointed;
    double m_reach = 0;
    LatestJob m_job;
};

} // namespace scatterflow
