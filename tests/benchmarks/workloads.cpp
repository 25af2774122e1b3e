#include "tests/benchmarks/workloads.h"

#include "core/layout/arrange.h"
#include "tests/support/circuits.h"

#include <random>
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

Diagram transformer(int sections)
{
    std::vector<Block> blocks{port(1)};
    std::vector<Tuning> sliders;
    for (int section = 1; section <= sections; ++section) {
        blocks.push_back({"TL" + QString::number(section), "line", {{"z0", 100.0}, {"angle", 90.0}, {"f0", 1e9}}});
        sliders.push_back({blocks.back().id + ".z0", 20, 600});
    }
    blocks.push_back({"ZL1", "load", {{"z", 500.0}}});
    Diagram diagram = chain(blocks);
    diagram.settings.sweep = {0.5e9, 1.5e9, 201.0};
    diagram.view.sliders = sliders;
    diagram.view.goals = {{.trace = "db(S11)", .max = -10.0}};
    return diagram;
}

Diagram tangledGraph(int nodes)
{
    const auto id = [](auto node) { return "x" + QString::number(node); };
    Diagram diagram;
    for (int node = 0; node < nodes; ++node)
        diagram.nodes.push_back({id(node)});
    for (int node = 1; node < nodes; ++node)
        diagram.branches.push_back({id(node - 1), id(node), 0.9});
    std::mt19937 random(1);
    for (int branch = 0; branch < 2 * nodes; ++branch)
        diagram.branches.push_back({id(random() % nodes), id(1 + random() % (nodes - 1)), 0.1});
    completeLayout(diagram);
    return diagram;
}

Diagram loadedLine(int capacitors)
{
    std::vector<Block> parts;
    std::vector<Tuning> sliders;
    for (int i = 0; i < capacitors; ++i) {
        const QString number = QString::number(i);
        parts.push_back({"Y" + number, "shunt", {{"c", 3e-13}}});
        parts.push_back(
            {"TL" + number, "line", {{"z0", 55 + 15 * std::sin(2 * i)}, {"length", 0.016 + 0.006 * std::cos(i)}}});
        sliders.push_back({"Y" + number + ".c", 1e-14, 1e-12});
    }
    Diagram diagram = twoPort(parts);
    diagram.settings.sweep = {0.5e9, 1.5e9, 101.0};
    diagram.view.sliders = sliders;
    diagram.view.goals = {{.trace = "db(S11)", .max = -25.0}};
    return diagram;
}

double peakMegabytes()
{
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

} // namespace scatterflow::test
