#include "tests/benchmarks/workloads.h"

#include "tests/support/circuits.h"

#include <sys/resource.h>

namespace scatterflow::test {

Diagram ladder(int blocks, int points)
{
    std::vector<Block> parts;
    for (int i = 0; i < blocks; ++i) {
        const QString id = "B" + QString::number(i);
        const double spread = std::sin(i);
        if (i % 2 == 0)
            parts.push_back({id, "line", {{"z0", 49 + 2 * spread}, {"length", 0.04 + 0.01 * spread}, {"loss", 0.15}}});
        else
            parts.push_back(i % 4 == 1 ? Block{id, "series", {{"r", 0.05}, {"l", 1e-10}}}
                                       : Block{id, "shunt", {{"c", 3e-14}}});
    }
    Diagram diagram = twoPort(parts);
    diagram.settings.sweep = {1e7, 3e9, 1.0 * points};
    return diagram;
}

double peakMegabytes()
{
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

} // namespace scatterflow::test
