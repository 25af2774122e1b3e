// What the panels of one window share. A panel talks to these, never to another panel.
#pragma once

#include "ui/figures/export/view_options.h"
#include "ui/state/amplifier_analysis.h"
#include "ui/state/lesson.h"
#include "ui/state/optimiser_run.h"
#include "ui/state/results.h"
#include "ui/state/sensitivities.h"
#include "ui/state/slider_sweep.h"
#include "ui/state/time_analysis.h"
#include "ui/state/tolerance_analysis.h"

namespace scatterflow {

/// How one window shows its diagram. None of it is saved with the diagram.
struct Showing {
    bool circuit = false;      ///< Else the signal flow
    bool branchValues = false; ///< Else symbols
    bool powerWeights = false;
    bool resultsHidden = false;
    bool presenting = false;
    bool board = false; ///< In place of both other drawings

    /// The factor on line widths.
    [[nodiscard]] double weight() const { return presenting ? 1.7 : 1; }
};

class DisplayOptions : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const Showing* operator->() const { return &m_showing; }

    void set(bool Showing::*option, bool on)
    {
        if (m_showing.*option == on)
            return;
        m_showing.*option = on;
        emit changed();
    }

signals:
    void changed();

private:
    Showing m_showing;
};

struct Workspace {
    Document document;
    Results results{document};
    Lesson lesson{document};
    OptimiserRun optimiser{document, results};
    Sensitivities sensitivities{document, results};
    ToleranceAnalysis tolerances{document};
    SliderSweep sliderSweep{document, results};
    AmplifierAnalysis amplifier{document, results};
    TimeAnalysis timeAnalysis{document, results};
    DisplayOptions display;
    /// The panels note here how they show their results, so that an export starts from what is seen.
    ViewOptions onScreen;
};

} // namespace scatterflow
