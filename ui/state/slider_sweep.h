// Keeps the traces over a slider's range up to date while the plot shows them, off the GUI thread.
#pragma once

#include "ui/state/results.h"

namespace scatterflow {

class SliderSweep : public QObject {
    Q_OBJECT

public:
    SliderSweep(Document& document, Results& results);

    /// Null while the plot is over frequency. While the diagram has an error, it is the last one without.
    [[nodiscard]] const std::shared_ptr<const ParameterSweep>& sweep() const { return m_sweep; }

signals:
    void changed();

private:
    struct Inputs {
        std::shared_ptr<const Netlist> netlist;
        Tuning slider;
        QStringList traces;
        QString quantity;
        double frequency = 0;

        bool operator==(const Inputs&) const = default;
    };

    void follow();

    Document& m_document;
    Results& m_results;
    Inputs m_inputs;
    std::shared_ptr<const ParameterSweep> m_sweep;
    // The list of problems has its errors from the ordinary sweep.
    Job<ParameterSweep> m_job{[this](const auto& swept) {
        m_sweep = swept ? swept.value : m_sweep;
        emit changed();
    }};
};

} // namespace scatterflow
