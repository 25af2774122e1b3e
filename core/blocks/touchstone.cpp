// An N-port from measured or simulated data.
#include "core/blocks/block_noise.h"
#include "core/blocks/common_pin.h"
#include "core/blocks/de_embedding.h"
#include "core/tr.h"
#include "core/values/fixture_halves.h"
#include "core/values/time_gate.h"

namespace scatterflow {
namespace {

std::shared_ptr<const NetworkData> chosenHalf(const Arguments& arguments)
{
    if (arguments.chose(u"half", u"whole"))
        return arguments.data();
    try {
        const std::shared_ptr<const FixtureHalves> halves = halvesOf(arguments.data());
        if (halves->assumption == FixtureHalves::Assumption::Symmetry)
            arguments.warn("half", Tr::tr("the echoes of %1 cannot be told apart in time, so each half is taken to "
                                          "reflect alike at both its ends")
                                       .arg(arguments.data()->name()));
        if (halves->assumption == FixtureHalves::Assumption::MiddleLine)
            arguments.warn("half", Tr::tr("%1 starts too high to tell the impedance of the line in its middle, so that "
                                          "is taken to be the reference")
                                       .arg(arguments.data()->name()));
        return arguments.chose(u"half", u"left") ? halves->left : halves->right;
    } catch (const InputError& error) {
        throw Misfit("half", error.message());
    }
}

std::shared_ptr<const NetworkData> dataInUse(const Arguments& arguments)
{
    const auto edge = [&](const QString& key) -> std::optional<double> {
        // The data are gated before they are on the tape, so an edge cannot stay a symbol there.
        if (arguments.has(key) && !arguments[key].isConstant())
            throw Misfit(key, Tr::tr("a gate's edge must be a fixed time"));
        return arguments.has(key) ? std::optional(arguments.number(key)) : std::nullopt;
    };
    const std::optional<double> start = edge("gate_start");
    const std::optional<double> stop = edge("gate_stop");
    try {
        return start || stop ? gated(chosenHalf(arguments), start, stop) : chosenHalf(arguments);
    } catch (const InputError& error) {
        throw Misfit(stop ? "gate_stop" : "gate_start", error.message());
    }
}

std::vector<Parameter> gateAndHalves()
{
    const auto edge = [](const QString& key, const QString& label, const QString& help) {
        return Parameter{.key = key,
                         .label = label,
                         .quantity = Quantity::Time,
                         .range = Range::FixedReal,
                         .absent = Parameter::Absent::Unused,
                         .help = help};
    };
    std::vector<Parameter> parameters{
        edge("gate_start", Tr::tr("Gate start"), Tr::tr("What arrives before this time is taken out of the data.")),
        edge("gate_stop", Tr::tr("Gate stop"), Tr::tr("What arrives after this time is taken out of the data.")),
        {.key = "half",
         .label = Tr::tr("2x-thru"),
         .kind = Parameter::Kind::Choice,
         .absent = Parameter::Absent::Initial,
         .initial = Value("whole"),
         .choices = {{"whole", Tr::tr("whole")}, {"left", Tr::tr("left half")}, {"right", Tr::tr("right half")}},
         .help = Tr::tr("Of two fixtures that were measured back to back, the one at port 1 or the one at port 2.")}};
    for (Parameter& parameter : parameters) {
        parameter.formatVersion = 3;
        parameter.fold = Tr::tr("Gate and halves");
    }
    return parameters;
}

} // namespace

BlockType touchstoneType()
{
    const auto scattering = [](const Arguments& arguments) {
        const std::shared_ptr<const NetworkData> table = dataInUse(arguments);
        const NetworkData& data = *table;
        Tape& tape = arguments.diagramReference().tape();
        Scattering result{arguments.diagramReference(), {}};
        result.tables = {table};
        for (std::size_t port = 0; port < data.ports(); ++port) {
            const bool repeats = port > 0 && data.references[port] == data.references[port - 1];
            result.pinReferences.push_back(repeats ? result.pinReferences.back()
                                                   : arguments.reference("Z_" + QString::number(port + 1),
                                                                         arguments.constant(data.references[port])));
        }
        for (std::size_t entry = 0; entry < data.entries(); ++entry) {
            const Term sample(tape, tape.sample(table, entry));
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
    BlockType type{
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
    std::ranges::copy(gateAndHalves(), std::back_inserter(type.parameters));
    return type;
}

} // namespace scatterflow
