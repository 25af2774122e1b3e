// Keeps the sliders' sensitivities at the cursor up to date, off the GUI thread.
#pragma once

#include "ui/state/results.h"

namespace scatterflow {

class Sensitivities : public QObject {
    Q_OBJECT

public:
    struct Reading {
        QString text;     ///< What 1 % more does to the trace: "+0.12 dB"
        double share = 0; ///< Of the largest one
    };

    Sensitivities(Document& document, Results& results);

    /// By the slider's target.
    [[nodiscard]] const std::map<QString, Reading>& readings() const { return m_readings; }
    /// What the readings mean, or why there are none. Empty while none are asked for.
    [[nodiscard]] const QString& caption() const { return m_caption; }

signals:
    void changed();

private:
    void follow();
    void accept(const Result<std::vector<Sensitivity>>& found);

    Document& m_document;
    Results& m_results;
    std::map<QString, Reading> m_readings;
    QString m_caption;
    Job<std::vector<Sensitivity>> m_job{[this](const auto& found) { accept(found); }};
};

} // namespace scatterflow
