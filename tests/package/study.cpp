// Builds a quarter-wave transformer through the facade, derives its reflection, and has the optimiser find its
// impedance.
#include "core/study/study.h"

#include <iostream>

int main()
{
    using namespace scatterflow;
    Diagram diagram;
    diagram.settings.sweep = {"1 GHz", "1 GHz", 1.0};
    diagram.view.sliders = {{"TL1.z0", 30, 120}};
    diagram.view.goals = {{.trace = "abs(S11)", .max = 0.01}};
    Study study(diagram, {"de", Notation::Lecture});
    requireNoError(study.chain({*study.add("port").required(),
                                *study.add("line", {{"z0", 60.0}, {"angle", 90.0}, {"f0", 1e9}}).required(),
                                *study.add("load", {{"z", 100.0}}).required()}));

    const auto derivation = study.derive(*study.requestFor("S11", Level::Textbook).required()).required();
    std::cout << study.print(*derivation, DerivationFormat::Text).required()->toStdString();

    const Study best(study.optimise().required()->diagram);
    std::cout << "Zin = " << std::lround(best.waves().required()->matrixAs(MatrixForm::Z).entries.front().real())
              << '\n';
}
