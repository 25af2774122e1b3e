// An N-port from measured or simulated data.
#include "core/blocks/block_noise.h"
#include "core/blocks/common_pin.h"
#include "core/blocks/de_embedding.h"
#include "core/tr.h"

namespace scatterflow {

BlockType touchstoneType()
{
    const auto scattering = [](const Arguments& arguments) {
        const NetworkData& data = *arguments.data();
        Tape& tape = arguments.diagramReference().tape();
        Scattering result{arguments.diagramReference(), {}};
        for (std::size_t port = 0; port < data.ports(); ++port) {
            const bool repeats = port > 0 && data.references[port] == data.references[port - 1];
            result.pinReferences.push_back(repeats ? result.pinReferences.back()
                                                   : arguments.reference("Z_" + QString::number(port + 1),
                                                                         arguments.constant(data.references[port])));
        }
        for (std::size_t entry = 0; entry < data.entries(); ++entry) {
            const Term sample(tape, tape.sample(arguments.data(), entry));
            if (data.alwaysZero[entry])
                result.s.push_back(arguments.constant(0));
            else
                result.s.push_back(arguments.isSymbolic()
                                       ? arguments.named(entryName(entry / data.ports(), entry % data.ports()), sample,
                                                         {.role = SymbolRole::Entry})
                                       : sample);
        }
        if (data.ports() == 2 && !data.noiseColumns.empty() && !arguments.isSymbolic()) {
            const auto column = [&](std::size_t index) { return Term(tape, tape.sample(data.noiseColumns[index], 0)); };
            result.noise = noiseOfTwoPort(result.s, column(0), column(1), column(2) / data.references.front());
        }
        return withCommonPin(arguments, asUsed(arguments, std::move(result)));
    };
    return {
        .name = "touchstone",
        .title = Tr::tr("Touchstone"),
        .idPrefix = "TS",
        .help = Tr::tr("A measured or simulated part. The diagram keeps a copy of the file's data."),
        .parameters = {{.key = "data",
                        .label = Tr::tr("File"),
                        .kind = Parameter::Kind::Data,
                        .help = Tr::tr("A Touchstone file such as amplifier.s2p, a CITIfile or CSV. It can also be "
                                       "dropped on the canvas.")},
                       useParameter(),
                       commonParameter()},
        .scattering = scattering,
    };
}

} // namespace scatterflow
