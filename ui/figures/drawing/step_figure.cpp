#include "ui/figures/drawing/step_figure.h"

#include "ui/figures/drawing/mode_figure.h"
#include "ui/figures/drawing/reduction_figure.h"

namespace scatterflow {

std::shared_ptr<const StepFigure> figureOf(const Diagram& diagram, const Derivation& derivation, const Chapter& steps,
                                           const StepMarks& marks, const std::shared_ptr<Sheet::Memo>& memo)
{
    if (derivation.modes)
        return std::make_shared<const ModeFigure>(diagram, *derivation.modes, derivation.steps[steps.last].rule);
    return std::make_shared<const ReductionFigure>(diagram, derivation, steps, marks, memo);
}

} // namespace scatterflow
