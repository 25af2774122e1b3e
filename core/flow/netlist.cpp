#include "core/flow/netlist.h"

#include "core/blocks/block_noise.h"
#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/pure_symbols.h"
#include "core/flow/block_model.h"
#include "core/flow/free_branches.h"
#include "core/flow/local_references.h"
#include "core/flow/neighbour_widths.h"
#include "core/flow/unfolding.h"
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

Term readTemperature(const Diagram& diagram, const Scope& scope, Tape& tape, Problems& problems)
{
    const Settings& settings = diagram.settings;
    checkKelvin(settings.temperature, settings.variables, {.field = setting::temperature, .cause = {}}, problems);
    for (const Block& block : diagram.blocks)
        checkKelvin(block, settings.variables, problems);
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

/// Adds the frequencies of the data from `start` to `stop`. One that differs from a known one only by rounding, and by
/// far less than the data's own spacing, is the same.
void mergeFrequencies(const NetworkData& data, double start, double stop, std::vector<double>& all)
{
    const std::vector<double>& f = data.frequencies;
    const auto known = std::ssize(all);
    for (auto at = std::ranges::lower_bound(f, start * (1 - frequencyTolerance));
         at != f.end() && *at <= stop * (1 + frequencyTolerance); ++at) {
        const double spacing = std::min(at == f.begin() ? *at : *at - at[-1], at + 1 == f.end() ? *at : at[1] - *at);
        const double rounding = std::clamp(1e-2 * spacing, frequencyTolerance * *at, 1e-6 * *at);
        const auto twin = std::lower_bound(all.begin(), all.begin() + known, *at - rounding);
        if (twin == all.begin() + known || *twin > *at + rounding)
            all.push_back(*at);
        else if (!data.covers(*twin))
            *twin = *at;
    }
    std::inplace_merge(all.begin(), all.begin() + known, all.end());
    all.erase(std::unique(all.begin(), all.end(), [](double a, double b) { return b - a <= frequencyTolerance * b; }),
              all.end());
}

/// The frequencies from `start` to `stop` at which any block has data.
std::vector<double> dataFrequencies(const Diagram& diagram, double start, double stop)
{
    std::vector<double> all;
    std::set<const NetworkData*> merged;
    // The model of a standard is only interpolated.
    for (const QString& id : standardsOf(diagram)) {
        if (const std::optional<std::size_t> index = findBlock(diagram, id))
            merged.insert(dataOf(diagram.blocks[*index]));
    }
    for (const Block* block : blocksInUse(diagram)) {
        if (const NetworkData* data = dataOf(*block);
            data && all.size() <= limits::points && merged.insert(data).second)
            mergeFrequencies(*data, start, stop, all);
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
    std::vector<Complex> impedances;
    std::size_t missing = 1;
    while (blockOfNumber.contains(missing))
        ++missing;
    for (const auto& [number, block] : blockOfNumber) {
        netlist.ports.push_back(block);
        impedances.push_back(netlist.modelAt(block)->references.front().impedance());
        if (number > count) {
            netlist.problems.push_back(
                {.blocks = {netlist.ids[block]},
                 .field = "number",
                 .cause = Tr::tr("there is a port %1 but no port %2; number the ports without gaps")
                              .arg(number)
                              .arg(missing)});
        }
    }
    netlist.waves.setPortImpedances(std::move(impedances));
}

void checkTables(Netlist& netlist)
{
    std::set<std::size_t> warned;
    for (const BlockTable& table : netlist.tables) {
        const NetworkData* data = table.data;
        const std::vector<double>& f = data->frequencies;
        const auto gap = std::ranges::find_if(
            data->sparse, [&](std::size_t point) { return netlist.sweep.hasPointBetween(f[point], f[point + 1]); });
        if (gap != data->sparse.end() && warned.insert(table.block).second)
            netlist.problems.push_back(
                {Problem::Severity::Warning,
                 {netlist.pathOf(table.block)},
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
    const QStringList standards = standardsOf(diagram);
    for (const std::vector<PinIndex>& net : netlist.nets.pins) {
        if (net.size() == 1 && !standards.contains(netlist.ids[net.front().block]))
            netlist.problems.push_back(unwiredPinWarning(netlist.ids[net.front().block], net.front().pin));
    }
}

std::optional<QString> objectionToSize(const Diagram& diagram)
{
    if (diagram.blocks.size() > limits::blocks)
        return Tr::tr("%1 blocks pass the limit of %2 blocks").arg(diagram.blocks.size()).arg(limits::blocks);
    return objectionToNesting(diagram);
}

/// They come last, since they read the entries of their standards.
void compileCalibrations(const Diagram& diagram, const std::vector<std::size_t>& calibrations, BlockContext context,
                         Term temperature, Netlist& netlist)
{
    context.blockNamed = [&](const QString& id) -> std::optional<Scattering> {
        const std::optional<std::size_t> index = findBlock(diagram, id);
        const BlockModel* model = index && !isCalibration(diagram.blocks[*index]) ? netlist.modelAt(*index) : nullptr;
        if (!model)
            return std::nullopt;
        Scattering scattering{context.referenceImpedance, {}};
        for (const TermId entry : model->s)
            scattering.s.emplace_back(netlist.tape, entry);
        for (const Reference& reference : model->references)
            scattering.pinReferences.emplace_back(netlist.tape, reference.term);
        return scattering;
    };
    for (const std::size_t index : calibrations) {
        netlist.models[index] = modelOf(diagram.blocks[index], context, temperature, netlist.problems);
        netlist.addTablesOf(index);
    }
}

/// `inNumbers` is for what is inside sub-circuits, which formulas do not show.
void compileBlocks(const Diagram& diagram, const BlockContext& context, const BlockContext& inNumbers, Netlist& netlist)
{
    const Term temperature = readTemperature(diagram, context.scope, netlist.tape, netlist.problems);
    Unfolding unfolding(diagram.subcircuits, inNumbers, temperature, netlist);
    std::vector<bool> waiting(diagram.blocks.size());
    std::vector<std::size_t> calibrations;
    for (std::size_t index = 0; index < diagram.blocks.size(); ++index) {
        const Block& block = diagram.blocks[index];
        waiting[index] = diagram.settings.localReferences && takesLocalReference(block);
        if (isCalibration(block))
            calibrations.push_back(index);
        if (waiting[index] || isCalibration(block))
            continue;
        netlist.models[index] = isSubcircuit(block) ? unfolding.modelOf(block, index, context)
                                                    : modelOf(block, context, temperature, netlist.problems);
        netlist.addTablesOf(index);
    }
    const std::vector<std::optional<TermId>> references =
        diagram.settings.localReferences ? localReferencesOf(netlist, waiting) : std::vector<std::optional<TermId>>();
    BlockContext beside = context;
    for (std::size_t index = 0; index < references.size(); ++index) {
        beside.localReference = Term(netlist.tape, references[index].value_or(context.referenceImpedance.id()));
        if (waiting[index])
            netlist.models[index] = modelOf(diagram.blocks[index], beside, temperature, netlist.problems);
    }
    compileCalibrations(diagram, calibrations, context, temperature, netlist);
    checkTables(netlist);
    checkFixtures(netlist);
}

} // namespace

const BlockModel* Netlist::modelAt(std::size_t flat) const
{
    if (flat >= models.size())
        return &inner[flat - models.size()].model;
    const std::optional<BlockModel>& model = models[flat];
    return model ? &*model : nullptr;
}

const QString& Netlist::pathOf(std::size_t flat) const
{
    return flat < ids.size() ? ids[flat] : inner[flat - ids.size()].path;
}

std::size_t Netlist::ownerOf(std::size_t flat) const
{
    return flat < ids.size() ? flat : inner[flat - ids.size()].owner;
}

void Netlist::foldSubcircuits()
{
    for (BlockTable& table : tables)
        table.block = ownerOf(table.block);
    for (std::optional<BlockModel>& model : models) {
        if (model)
            model->isUnfolded = false;
    }
    inner.clear();
    innerNets.clear();
}

void Netlist::addTablesOf(std::size_t flat)
{
    if (const BlockModel* model = modelAt(flat)) {
        for (const std::shared_ptr<const NetworkData>& data : model->tables)
            tables.push_back({flat, data.get()});
    }
}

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
    const BlockModel* first = modelAt(net.front().block);
    const BlockModel* second = modelAt(net.back().block);
    return net.size() == 2 && first && second &&
           !first->references[net.front().pin].matches(second->references[net.back().pin]);
}

Netlist compileNetlist(const Diagram& diagram, Quantities quantities, const Adjustment& adjust)
{
    if (!diagram.subcircuits.empty() && !isLinked(diagram)) {
        Diagram linked = diagram;
        linkSubcircuits(linked);
        return compileNetlist(linked, quantities, adjust);
    }
    Netlist netlist;
    Problems& problems = netlist.problems;
    netlist.nets = findNets(diagram);
    netlist.waves = WaveNames(diagram, netlist.nets);
    netlist.branches.resize(diagram.branches.size());
    netlist.models.resize(diagram.blocks.size());
    for (const Block& block : diagram.blocks)
        netlist.ids.push_back(block.id);
    if (const std::optional<QString> objection = objectionToSize(diagram)) {
        problems.push_back({.cause = *objection});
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
    BlockContext inNumbers{.scope = scope,
                           .referenceImpedance = readReference(settings, scope, adjust, tape, problems),
                           .angularFrequency = Term(tape, Tape::frequency) * (2 * pi),
                           .lowestFrequency = netlist.sweep.start,
                           .highestFrequency = netlist.sweep.stop,
                           .adjust = adjust};
    const SubstrateModels substrates = readSubstrates(settings.substrates, inNumbers, problems);
    inNumbers.substrates = &substrates;
    BlockContext context = inNumbers;
    context.widthBeside = widthsAmong(diagram.blocks, netlist.nets, inNumbers);
    context.referenceImpedance =
        shared({"Z_L", {}, "Ω", true, false, typedReference, SymbolRole::Reference}, inNumbers.referenceImpedance);
    context.angularFrequency =
        shared({"omega", {}, "rad/s", true, false, {}, SymbolRole::AngularFrequency}, inNumbers.angularFrequency);
    context.symbolic = symbolic;
    context.textbook = textbook ? &*textbook : nullptr;
    compileBlocks(diagram, context, inNumbers, netlist);
    if (quantities != Quantities::Numbers)
        netlist.foldSubcircuits();
    numberPorts(diagram, netlist);
    netlist.ranks = rankAlongWires(netlist.nets, drivingBlocks(netlist));
    checkWiring(diagram, netlist);
    compileFreeGraph(diagram, context, netlist);
    noteLacking(standIns.lacking, netlist);
    return netlist;
}

} // namespace scatterflow
