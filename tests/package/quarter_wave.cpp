// Matches 100 Ω to 50 Ω with a quarter-wave line, and prints the reflection at 0 and at 1 GHz.
#include "core/solve/sweep.h"

#include <iostream>

int main()
{
    scatterflow::Diagram diagram;
    diagram.settings.sweep = {0.0, "1 GHz", 2.0};
    diagram.blocks = {{"P1", "port", {{"number", 1.0}}},
                      {"TL1", "line", {{"z0", "sqrt(50*100)"}, {"angle", 90.0}, {"f0", 1e9}}},
                      {"ZL1", "load", {{"z", 100.0}}}};
    diagram.wires = {{{"P1", 1}, {"TL1", 1}}, {{"TL1", 2}, {"ZL1", 1}}};

    const scatterflow::Solution solution = scatterflow::solve(diagram);
    for (const scatterflow::Problem& problem : solution.problems)
        std::cerr << problem.text().toStdString() << '\n';
    if (scatterflow::hasError(solution.problems))
        return 1;
    for (const std::complex<double> reflection : solution.result.trace(0, 0))
        std::cout << std::fixed << "|S11| = " << std::abs(reflection) << '\n';
}
