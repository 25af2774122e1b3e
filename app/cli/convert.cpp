// scatterflow-cli convert: a diagram in the format of another program, or in our own.
#include "app/cli/command.h"
#include "core/tr.h"

namespace scatterflow::cli {
namespace {

void runConvert(const Invocation& call)
{
    if (!call.has("output"))
        throw UsageError(Tr::tr("convert needs -o OUT, whose extension names the format: .sflow, .sch or .cir"));
    const Study study = call.study();
    call.reportButForValues(study.netlist().problems);
    call.report(study.convert(call.value("output")));
}

} // namespace

Command convertCommand()
{
    return {"convert",
            Tr::tr("Write the circuit as a diagram, a Qucs-S schematic or a SPICE sub-circuit."),
            {},
            {"convert filter.sch -o filter.sflow", "convert coils.lib --subcircuit 0402_12n -o coil.sflow",
             "convert filter.sflow -o filter.cir"},
            runConvert};
}

} // namespace scatterflow::cli
