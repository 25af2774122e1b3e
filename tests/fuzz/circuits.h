// Circuits of other programs. What is read must be saved, solved and written for both programs without a crash.
#pragma once

#include "core/exchange/writers.h"
#include "core/io/formats.h"
#include "core/io/sflow.h"
#include "core/solve/sweep.h"
#include "tests/fuzz/fuzzing.h"

namespace scatterflow {

inline void fuzzCircuit(const InputFormat& format, const QByteArray& bytes)
{
    constexpr std::size_t mostPoints = 300;
    std::optional<Diagram> diagram;
    Problems problems;
    mayRefuse([&] { diagram = format.readDiagram(bytes, {"no such folder/fuzzed", &problems}); });
    if (!diagram)
        return;
    const QByteArray saved = printSflow(*diagram);
    require(printSflow(parseSflow(saved)) == saved);
    const auto network = prepareNetwork(compileNetlist(*diagram), problems);
    if (!network)
        return;
    require(sweep(*network, {0, network->graph.netlist.sweep.middle()}, problems).points() == 2);
    mayRefuse([&] { static_cast<void>(printSpice(*diagram, "fuzzed", problems)); });
    if (&format == &qucsSchematicFormat && network->graph.netlist.sweep.points <= mostPoints)
        mayRefuse([&] { static_cast<void>(printQucs(*diagram, "fuzzed.sch", problems)); });
}

} // namespace scatterflow
