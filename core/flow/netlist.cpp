#include "core/flow/netlist.h"

#include "core/blocks/block_noise.h"
#include "core/blocks/common_pin.h"
#include "core/blocks/registry.h"
#include "core/circuit/pure_symbols.h"
#include "core/flow/free_branches.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

std::optional<double> readSetting(const Scope& scope, const QString& field, const Value& value, Quantity quantity,
                                  Range range, Problems& problems)
{
    try {
        return scope.readNumber(value, quantity, range);
    } catch (const InputError& error) {
        problems.push_back({.field = field, .cause = error.message()});
        return std::nullopt;
    }
}

/// Without a reference the blocks are still checked, against the usual one.
Term readReference(const Settings& settings, const Scope& scope, const Adjustment& adjust, Tape& tape,
                   Problems& problems)
{
    const std::optional<double> ohms = readSetting(scope, setting::referenceImpedance, settings.referenceImpedance,
                                                   Quantity::Impedance, Range::FixedPositive, problems);
    if (!ohms || !adjust)
        return {tape, tape.constant(ohms.value_or(50))};
    const Term typed = scope.read(settings.referenceImpedance, Quantity::Impedance, Range::FixedPositive);
    return settings.variables.contains("z0") ? typed : adjust("z0", typed);
}

/// A variable does not know what it is for, and there "77 K" has always been 77 000.
void checkKelvin(const Value& value, const Variables& variables, Problem place, Problems& problems)
{
    const auto variable = variables.find(typedText(value).trimmed());
    if (variable == variables.end() || !typedText(variable->second).trimmed().endsWith(u'K'))
        return;
    place.cause =
        Tr::tr("in the variable %1, K means a thousand; give it the kelvins as a plain number").arg(variable->first);
    problems.push_back(place);
}

Term readTemperature(const Diagram& diagram, const Scope& scope, Tape& tape, Problems& problems)
{
    const Settings& settings = diagram.settings;
    checkKelvin(settings.temperature, settings.variables, {.field = setting::temperature, .cause = {}}, problems);
    for (const Block& block : diagram.blocks) {
        const auto own = block.params.find(setting::temperature);
        if (const Value* value = own == block.params.end() ? nullptr : std::get_if<Value>(&own->second))
            checkKelvin(*value, settings.variables, {.blocks = {block.id}, .field = own->first, .cause = {}}, problems);
    }
    if (isPureSymbol(settings.temperature) || !readSetting(scope, setting::temperature, settings.temperature,
                                                           Quantity::Temperature, Range::FixedNonNegative, problems))
        return {tape, tape.constant(standardTemperature)};
    return scope.read(settings.temperature, Quantity::Temperature, Range::FixedNonNegative);
}

void noteLacking(const QStringList& symbols, Netlist& netlist)
{
    constexpr qsizetype mostNamed = 12;
    netlist.lacking = symbols;
    if (!symbols.isEmpty())
        netlist.problems.push_back(
            {.cause = Tr::tr("numbers need a value for %1; formulas and steps do not")
                          .arg(symbols.mid(0, mostNamed).join(", ") + (symbols.size() > mostNamed ? ", …" : "")),
             .remedy = Problem::Remedy::GiveValues});
}

/// The frequencies from `start` to `stop` at which any block has data.
std::vector<double> dataFrequencies(const Diagram& diagram, double start, double stop)
{
    std::vector<double> all;
    for (const Block& block : diagram.blocks) {
        const NetworkData* data = dataOf(block);
        if (!data || all.size() > limits::points)
            continue;
        const auto first = std::ranges::lower_bound(data->frequencies, start * (1 - frequencyTolerance));
        const auto last = std::upper_bound(first, data->frequencies.end(), stop * (1 + frequencyTolerance));
        const auto added = all.insert(all.end(), first, last);
        std::inplace_merge(all.begin(), added, all.end());
        all.erase(std::unique(all.begin(), all.end()), all.end());
    }
    return all;
}

FrequencyRange readSweep(const Diagram& diagram, const Scope& scope, Problems& problems)
{
    const SweepSettings& sweep = diagram.settings.sweep;
    const auto start =
        readSetting(scope, setting::sweepStart, sweep.start, Quantity::Frequency, Range::FixedNonNegative, problems);
    const auto stop =
        readSetting(scope, setting::sweepStop, sweep.stop, Quantity::Frequency, Range::FixedNonNegative, problems);
    const auto points = sweep.followsData ? 1
                                          : readSetting(scope, setting::sweepPoints, sweep.points, Quantity::Number,
                                                        Range::Count, problems);
    if (!start || !stop || !points)
        return {};
    const auto refuse = [&](const QString& field, const QString& cause) {
        problems.push_back({.field = field, .cause = cause});
        return FrequencyRange{};
    };
    if (sweep.followsData) {
        const auto listed = std::make_shared<const std::vector<double>>(dataFrequencies(diagram, *start, *stop));
        if (listed->empty())
            return refuse({},
                          Tr::tr("the sweep follows the data, but no block has data between its start and its stop"));
        if (listed->size() > limits::points)
            return refuse({}, Tr::tr("the data's %1 frequencies pass the limit of %2 points; sweep linearly, or a part")
                                  .arg(listed->size())
                                  .arg(limits::points));
        return {listed->front(), listed->back(), listed->size(), false, listed};
    }
    if (*points > limits::points)
        return refuse(setting::sweepPoints,
                      Tr::tr("%1 passes the limit of %2 points").arg(exactText(*points)).arg(limits::points));
    if (*points > 1 && *stop <= *start)
        return refuse(setting::sweepStop,
                      Tr::tr("the sweep must stop above its start, %1").arg(formatEngineering(*start, "Hz")));
    if (sweep.logarithmic && *start == 0)
        return refuse(setting::sweepStart, Tr::tr("a logarithmic sweep cannot start at 0 Hz"));
    return {*start, *points > 1 ? *stop : *start, static_cast<std::size_t>(*points), sweep.logarithmic};
}

std::optional<Scattering> scatteringOf(const BlockType& type, const Block& block, const Arguments& arguments,
                                       Problems& problems)
{
    try {
        return arguments.isComplete() ? std::optional(type.scattering(arguments)) : std::nullopt;
    } catch (const Misfit& misfit) {
        problems.push_back({.blocks = {block.id}, .field = misfit.field, .cause = misfit.cause});
        return std::nullopt;
    }
}

std::optional<BlockModel> modelOf(const Block& block, const BlockContext& context, Term temperature, Problems& problems)
{
    const BlockType* type = findBlockType(block.type);
    if (!type) {
        problems.push_back({.blocks = {block.id}, .cause = describeUnknownType(block.type)});
        return std::nullopt;
    }
    const Arguments arguments(*type, block, context, problems);
    std::optional<Scattering> found = scatteringOf(*type, block, arguments, problems);
    if (!found)
        return std::nullopt;
    Scattering& scattering = *found;
    const auto referenceOf = [&](Term term) {
        return Reference{fixedValue(term), term.id(), context.adjust && !term.isConstant()};
    };
    BlockModel model{{pinCount(block), referenceOf(scattering.referenceImpedance)}, {}, arguments.fields()};
    std::ranges::transform(scattering.pinReferences, model.references.begin(), referenceOf);
    if (scattering.reactance) {
        model.references.front().reactance = fixedValue(*scattering.reactance);
        model.references.front().reactanceTerm = scattering.reactance->id();
    }
    std::ranges::transform(scattering.noise, std::back_inserter(model.noise), &Term::id);
    model.temperature = (arguments.has(u"temperature") ? arguments[u"temperature"] : temperature).id();
    model.hasCommonPin = hasCommonPin(block);
    model.findings = std::move(scattering.findings);
    model.s.reserve(scattering.s.size());
    for (const Term& entry : scattering.s) {
        if (entry.isConstant() && !isFinite(Complex(entry.value()))) {
            problems.push_back({.blocks = {block.id}, .cause = Tr::tr("with these values its S-matrix is infinite")});
            return std::nullopt;
        }
        model.s.push_back(entry.id());
    }
    if (scattering.propagation)
        model.propagation = scattering.propagation->id();
    if (scattering.lineImpedance)
        model.lineImpedance = scattering.lineImpedance->id();
    if (scattering.impedance)
        model.impedance = scattering.impedance->id();
    model.connection = scattering.connection;
    model.generates = type->generates;
    if (type->isPort)
        model.portNumber = static_cast<std::size_t>(std::min(arguments.number(u"number"), 1e9));
    return model;
}

void numberPorts(const Diagram& diagram, Netlist& netlist)
{
    const auto count = static_cast<std::size_t>(std::ranges::count_if(diagram.blocks, isPort));
    if (count == 0 && netlist.waves.sources().empty())
        netlist.problems.push_back(
            {.cause =
                 diagram.nodes.empty()
                     ? Tr::tr("there is no port; add one where the waves enter")
                     : Tr::tr("a branch enters every node, so there is no source; add a node that feeds the graph")});
    if (count > limits::ports) {
        netlist.problems.push_back(
            {.cause = Tr::tr("%1 ports pass the limit of %2 ports").arg(count).arg(limits::ports)});
        return;
    }
    if (count * count * netlist.sweep.points > limits::resultEntries) {
        netlist.problems.push_back({.field = setting::sweepPoints,
                                    .cause = Tr::tr("%1 ports at %2 points pass the limit of %3 for ports² × points")
                                                 .arg(count)
                                                 .arg(netlist.sweep.points)
                                                 .arg(limits::resultEntries)});
    }
    std::map<std::size_t, std::size_t> blockOfNumber;
    for (std::size_t block = 0; block < netlist.models.size(); ++block) {
        const auto& model = netlist.models[block];
        if (!model || model->portNumber == 0)
            continue;
        const auto [first, isNew] = blockOfNumber.emplace(model->portNumber, block);
        if (!isNew) {
            netlist.problems.push_back({.blocks = {netlist.ids[block]},
                                        .field = "number",
                                        .cause = Tr::tr("%1 has the port number %2 as well; give each port its own")
                                                     .arg(netlist.ids[first->second], QString::number(first->first))});
        }
    }
    std::size_t missing = 1;
    while (blockOfNumber.contains(missing))
        ++missing;
    for (const auto& [number, block] : blockOfNumber) {
        netlist.ports.push_back(block);
        if (number > count) {
            netlist.problems.push_back(
                {.blocks = {netlist.ids[block]},
                 .field = "number",
                 .cause = Tr::tr("there is a port %1 but no port %2; number the ports without gaps")
                              .arg(number)
                              .arg(missing)});
        }
    }
}

void listTables(const Diagram& diagram, Netlist& netlist)
{
    for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
        const NetworkData* data = netlist.models[block] ? dataOf(diagram.blocks[block]) : nullptr;
        if (!data)
            continue;
        netlist.tables.push_back({block, data});
        const std::vector<double>& f = data->frequencies;
        const auto gap = std::ranges::find_if(
            data->sparse, [&](std::size_t point) { return netlist.sweep.hasPointBetween(f[point], f[point + 1]); });
        if (gap != data->sparse.end())
            netlist.problems.push_back(
                {Problem::Severity::Warning,
                 {netlist.ids[block]},
                 {},
                 Tr::tr("the data are too sparse to interpolate safely: from %1 to %2 a phase turns by more than 60°")
                     .arg(formatEngineering(f[*gap], "Hz", 6), formatEngineering(f[*gap + 1], "Hz", 6))});
    }
}

std::vector<std::size_t> drivingBlocks(const Netlist& netlist)
{
    std::vector<std::size_t> blocks = netlist.ports;
    for (const Wave source : netlist.waves.sources()) {
        if (source.kind == Wave::Kind::Generated)
            blocks.push_back(source.owner);
    }
    return blocks;
}

void checkWiring(const Diagram& diagram, Netlist& netlist)
{
    for (std::size_t wire = 0; wire < diagram.wires.size(); ++wire) {
        if (!netlist.nets.wireEnds[wire])
            netlist.problems.push_back({.cause = describeLooseWire(diagram, diagram.wires[wire])});
    }
    for (const std::vector<PinIndex>& net : netlist.nets.pins) {
        if (net.size() == 1) {
            netlist.problems.push_back({Problem::Severity::Warning,
                                        {netlist.ids[net.front().block]},
                                        {},
                                        Tr::tr("pin %1 is not wired, so it is an open end").arg(net.front().pin + 1)});
        }
    }
}

} // namespace

const BlockTable* Netlist::tableLacking(double frequency) const
{
    const auto found =
        std::ranges::find_if(tables, [&](const BlockTable& table) { return !table.data->covers(frequency); });
    return found == tables.end() ? nullptr : &*found;
}

double Netlist::ordinaryFrequency(double share) const
{
    const double stop = sweep.stop > sweep.start ? sweep.stop : std::max(1e6, 1.01 * sweep.start);
    double ordinary = std::lerp(sweep.start, stop, share);
    for (const BlockTable& table : tables)
        ordinary = std::clamp(ordinary, table.data->frequencies.front(), table.data->frequencies.back());
    return ordinary;
}

bool Netlist::isStep(const std::vector<PinIndex>& net) const
{
    const std::optional<BlockModel>& first = models[net.front().block];
    const std::optional<BlockModel>& second = models[net.back().block];
    return net.size() == 2 && first && second &&
           !first->references[net.front().pin].matches(second->references[net.back().pin]);
}

Netlist compileNetlist(const Diagram& diagram, Quantities quantities, const Adjustment& adjust)
{
    Netlist netlist;
    Problems& problems = netlist.problems;
    netlist.nets = findNets(diagram);
    netlist.waves = WaveNames(diagram, netlist.nets);
    netlist.branches.resize(diagram.branches.size());
    netlist.models.resize(diagram.blocks.size());
    for (const Block& block : diagram.blocks)
        netlist.ids.push_back(block.id);
    if (diagram.blocks.size() > limits::blocks) {
        problems.push_back(
            {.cause = Tr::tr("%1 blocks pass the limit of %2 blocks").arg(diagram.blocks.size()).arg(limits::blocks)});
        netlist.ranks = rankAlongWires(netlist.nets, {});
        return netlist;
    }

    Tape& tape = netlist.tape;
    const Settings& settings = diagram.settings;
    if (quantities == Quantities::Exact)
        tape.keepOrigins();
    const StandIns standIns = standInsFor(diagram);
    const Scope scope(standIns.variables, tape, adjust);
    for (const auto& [name, cause] : scope.errors())
        problems.push_back({.field = setting::variable(name), .cause = cause});
    netlist.sweep = readSweep(diagram, scope, problems);
    const bool symbolic = quantities == Quantities::Symbols || quantities == Quantities::Textbook;
    const auto textbook = quantities == Quantities::Textbook ? std::optional(scope.withSymbols()) : std::nullopt;
    const auto shared = [&](const Symbol& name, Term term) {
        return symbolic ? Term(tape, tape.symbol(name, term.id())) : term;
    };
    const QString typedReference = textbook ? scope.variableNamedBy(settings.referenceImpedance) : QString();
    const BlockContext context{
        scope,
        shared({"Z_L", {}, "Ω", true, false, typedReference}, readReference(settings, scope, adjust, tape, problems)),
        shared({"omega", {}, "rad/s", true}, Term(tape, Tape::frequency) * (2 * pi)),
        symbolic,
        netlist.sweep.start,
        netlist.sweep.stop,
        textbook ? &*textbook : nullptr,
        adjust};
    const Term temperature = readTemperature(diagram, scope, tape, problems);
    for (std::size_t block = 0; block < diagram.blocks.size(); ++block)
        netlist.models[block] = modelOf(diagram.blocks[block], context, temperature, problems);
    listTables(diagram, netlist);
    numberPorts(diagram, netlist);
    netlist.ranks = rankAlongWires(netlist.nets, drivingBlocks(netlist));
    checkWiring(diagram, netlist);
    compileFreeGraph(diagram, context, netlist);
    noteLacking(standIns.lacking, netlist);
    return netlist;
}

} // namespace scatterflow
