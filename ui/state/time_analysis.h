// Keeps the response in time and its echoes up to date while they are looked at, off the GUI thread.
#pragma once

#include "ui/figures/chart/time_chart.h"
#include "ui/state/results.h"

namespace scatterflow {

class TimeAnalysis : public QObject {
    Q_OBJECT

public:
    TimeAnalysis(Document& document, Results& results);

    void want(bool wanted);
    [[nodiscard]] bool isBusy() const { return m_curveJob.isBusy() || m_echoJob.isBusy(); }

    /// Without a response if there is none, and problems() then says why.
    [[nodiscard]] const TimeCurves& curves() const { return m_curves; }
    [[nodiscard]] const Problems& problems() const { return m_problems; }
    /// They come a little after the curves, and belong to the blocks as the document has them now.
    [[nodiscard]] const Echoes& echoes() const { return *m_echoes; }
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
    using EchoedResponse = std::pair<std::shared_ptr<const Echoes>, std::shared_ptr<const TimeResponse>>;

    struct Inputs {
        std::shared_ptr<const Netlist> netlist;
        TimeRequest request;
        std::vector<Comparison> comparisons;
        bool mayGrow = false; ///< The request's length is the least, and not one that was typed

        bool operator==(const Inputs&) const = default;
    };

    void follow();
    void accept(const Result<TimeCurves>& curves);
    void forgetEchoes();

    Document& m_document;
    Results& m_results;
    bool m_wanted = false;
    Inputs m_inputs;
    TimeCurves m_curves;
    Problems m_problems;
    std::shared_ptr<const Echoes> m_echoes = std::make_shared<const Echoes>();
    std::shared_ptr<const TimeResponse> m_echoed;
    std::optional<double> m_cursor;
    std::optional<double> m_pointed;
    double m_reach = 0;
    Job<TimeCurves> m_curveJob{[this](const auto& curves) { accept(curves); }};
    Job<EchoedResponse> m_echoJob;
};

} // namespace scatterflow
