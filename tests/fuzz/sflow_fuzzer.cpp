// Diagram files. What is read must be saved and read again to the same text, and be solved and unfolded without a
// crash.
#include "core/blocks/subcircuit.h"
#include "core/edit/fold.h"
#include "core/edit/opening.h"
#include "core/io/sflow.h"
#include "core/solve/sweep.h"
#include "tests/fuzz/fuzzing.h"

using namespace scatterflow;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    std::optional<Diagram> diagram;
    mayRefuse([&] { diagram = parseSflow(asBytes(bytes, size)); });
    if (!diagram)
        return 0;
    const QByteArray saved = printSflow(*diagram);
    require(printSflow(parseSflow(saved)) == saved);
    Problems problems;
    if (const auto network = prepareNetwork(compileNetlist(*diagram), problems))
        require(sweep(*network, {0, network->graph.netlist.sweep.middle()}, problems).points() == 2);
    if (const auto found = std::ranges::find_if(diagram->blocks, isSubcircuit); found != diagram->blocks.end()) {
        const QString id = found->id;
        mayRefuse([&] { putBack(*diagram, {id}, insideOf(*diagram, {id})); });
        mayRefuse([&] { unfold(*diagram, id); });
    }
    return 0;
}
