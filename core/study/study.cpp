// A study's diagram: opening, building, editing and saving it.
#include "core/study/study.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/overrides.h"
#include "core/edit/blocks.h"
#include "core/edit/data.h"
#include "core/exchange/writers.h"
#include "core/io/any_file.h"
#include "core/io/formats.h"
#include "core/io/sflow.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <mutex>

namespace scatterflow {
namespace {

Problems problemsOfDoing(const Wording& wording, const std::function<void()>& work)
{
    const auto run = [&](Problems&) {
        work();
        return true;
    };
    return attempt<bool>(wording, run).problems;
}

Pin pinNamed(Diagram& diagram, const QString& name)
{
    const qsizetype dot = name.lastIndexOf(u'.');
    if (dot < 1)
        throw InputError(Tr::tr("%1 is not a pin such as TL1.2").arg(inQuotes(name)));
    Pin pin{name.left(dot), name.mid(dot + 1).toInt()};
    if (pin.number < 1 || std::cmp_greater(pin.number, pinCount(blockById(diagram, pin.block))))
        throw InputError(Tr::tr("%1 has no pin %2").arg(pin.block, inQuotes(name.mid(dot + 1))));
    return pin;
}

void addWire(Diagram& diagram, const Pin& from, const Pin& to)
{
    if (from == to)
        throw InputError(Tr::tr("a wire cannot lead from %1 to the same pin").arg(from.text()));
    diagram.wires.push_back({from, to});
}

std::optional<Study> checkedCalibration(const Study& study, Problems& problems)
{
    const Netlist& netlist = study.netlist();
    problems = netlist.problems;
    if (hasError(problems))
        return std::nullopt;
    const Diagram& diagram = study.diagram();
    const NetworkData& raw = *dataOf(*std::ranges::find_if(diagram.blocks, isCalibration));
    if (diagram.settings.sweep.followsData && netlist.sweep.points < raw.frequencies.size())
        problems.push_back({.severity = Problem::Severity::Warning,
                            .cause = Tr::tr("the standards cover only a part of %1, so the sweep goes from %2 to %3")
                                         .arg(raw.name(), formatEngineering(netlist.sweep.start, "Hz"),
                                              formatEngineering(netlist.sweep.stop, "Hz"))});
    return study;
}

} // namespace

QString whyNot(const Problems& problems)
{
    const auto error = std::ranges::find_if(problems, &Problem::isError);
    return error == problems.end() ? Tr::tr("it was cancelled") : error->text();
}

Problem problemOfException()
{
    try {
        throw;
    } catch (const InputError& error) {
        return {.cause = error.message()};
    } catch (const std::bad_alloc&) {
        return {.cause = Tr::tr("there is not enough memory")};
    } catch (const std::exception& error) {
        return {.cause = Tr::tr("the program has a fault: %1").arg(QString::fromUtf8(error.what()))};
    } catch (...) {
        return {.cause = Tr::tr("the program has a fault: %1").arg("?")};
    }
}

/// The netlist and the network are made when they are first asked for. Each has its own lock, so that nobody waits for
/// a long plan who only wants the netlist.
struct Study::Snapshot {
    const Diagram diagram;
    std::shared_ptr<const Netlist> netlist;
    Result<Network> network{};
    std::mutex compiling{};
    std::mutex planning{};

    Snapshot(Diagram given, std::shared_ptr<const Netlist> compiled)
        : diagram(std::move(given)), netlist(std::move(compiled))
    {
    }
};

Study::Study(Diagram diagram, Wording wording, std::shared_ptr<const Netlist> netlist)
    : m_snapshot(std::make_shared<Snapshot>(std::move(diagram), std::move(netlist))), m_wording(std::move(wording))
{
}

Result<Study> Study::open(const QString& path, const Wording& wording, const QString& subcircuit)
{
    return attempt<Study>(wording, [&](Problems& problems) {
        if (!isTouchstoneFile(path) || !subcircuit.isEmpty())
            return Study(openAnyFile({path, &problems, subcircuit}), wording);
        const Result<Study> around = ofData(loadTouchstone(path, {&problems}), wording);
        const std::shared_ptr<const Study> study = around.required();
        std::ranges::copy(around.problems, std::back_inserter(problems));
        return *study;
    });
}

Result<Study> Study::ofData(const std::shared_ptr<const NetworkData>& data, const Wording& wording)
{
    return attempt<Study>(wording, [&](Problems& problems) {
        Diagram diagram = diagramAround(data);
        if (data->frequencies.size() > limits::points) {
            diagram.settings.sweep.followsData = false;
            diagram.settings.sweep.points = 100'001.0;
            problems.push_back({.severity = Problem::Severity::Warning,
                                .field = setting::sweepPoints,
                                .cause = Tr::tr("its frequencies pass the limit of %1 points, so the sweep takes fewer")
                                             .arg(limits::points)});
        }
        return Study(std::move(diagram), wording);
    });
}

Result<Study> Study::calibrate(const Calibration& calibration, const Wording& wording)
{
    return attempt<Study>(wording, [&](Problems& problems) {
        return checkedCalibration(Study(calibratedDiagram(calibration), wording), problems);
    });
}

Result<Study> Study::correct(const std::shared_ptr<const NetworkData>& raw,
                             const std::shared_ptr<const NetworkData>& reversed) const
{
    return attempt<Study>(m_wording, [&](Problems& problems) {
        Diagram another = diagram();
        correctAnother(another, calibrationIn(another), raw, reversed);
        return checkedCalibration(Study(std::move(another), m_wording), problems);
    });
}

const Diagram& Study::diagram() const
{
    return m_snapshot->diagram;
}

const Netlist& Study::netlist() const
{
    const WordingScope scope(m_wording);
    const std::scoped_lock lock(m_snapshot->compiling);
    if (!m_snapshot->netlist)
        m_snapshot->netlist = std::make_shared<const Netlist>(compileNetlist(diagram()));
    return *m_snapshot->netlist;
}

Result<Network> Study::network() const
{
    const WordingScope scope(m_wording);
    const std::scoped_lock lock(m_snapshot->planning);
    Result<Network>& network = m_snapshot->network;
    if (!network && network.problems.empty()) {
        std::unique_lock compiling(m_snapshot->compiling);
        const std::shared_ptr<const Netlist> known = m_snapshot->netlist;
        compiling.unlock();
        try {
            network.value = prepareNetwork(known ? *known : compileNetlist(diagram()), network.problems);
        } catch (...) {
            network.problems.push_back(problemOfException());
        }
    }
    return network;
}

Problems Study::edit(const std::function<void(Diagram&)>& change)
{
    return problemsOfDoing(m_wording, [&] {
        Diagram edited = diagram();
        change(edited);
        *this = Study(std::move(edited), m_wording);
    });
}

Result<QString> Study::add(const QString& type, const std::map<QString, Argument>& parameters, const QString& id)
{
    QString given;
    Problems problems = edit([&](Diagram& diagram) {
        const BlockType* declared = findBlockType(type);
        if (!declared)
            throw InputError(describeUnknownType(type));
        const Substrates substrates = diagram.settings.substrates;
        given = addBlock(diagram, *declared, {});
        // Only a block with the palette's values gets the palette's laminate.
        if (!parameters.empty())
            diagram.settings.substrates = substrates;
        if (!id.isEmpty() && id != given)
            renameBlock(diagram, std::exchange(given, id), id);
        Block& block = diagram.blocks.back();
        block.at.reset();
        block.rotation.reset();
        if (!parameters.empty())
            std::erase_if(block.params, [](const auto& initial) { return initial.first != u"number"; });
        for (const auto& [key, argument] : parameters)
            block.params[key] = argument;
        linkSubcircuits(diagram);
        if (declared == &subcircuitType() && !definitionOf(block, diagram.subcircuits))
            throw InputError(Tr::tr("there is no definition %1").arg(inQuotes(definitionNameOf(block))));
        for (const auto& [key, argument] : parameters) {
            if (!typeOf(block)->parameter(key))
                throw InputError(Tr::tr("%1 has no parameter %2").arg(block.id, inQuotes(key)));
        }
    });
    return {problems.empty() ? std::make_shared<const QString>(given) : nullptr, std::move(problems)};
}

Problems Study::connect(const QString& from, const QString& to)
{
    return edit([&](Diagram& diagram) { addWire(diagram, pinNamed(diagram, from), pinNamed(diagram, to)); });
}

Problems Study::chain(const QStringList& ids)
{
    return edit([&](Diagram& diagram) {
        for (qsizetype next = 1; next < ids.size(); ++next) {
            const Block& block = blockById(diagram, ids[next - 1]);
            addWire(diagram, {block.id, pinCount(block) > 1 ? 2 : 1}, {blockById(diagram, ids[next]).id, 1});
        }
    });
}

Problems Study::set(const QString& name, const Value& value)
{
    return edit([&](Diagram& diagram) { setByName(diagram, name, value); });
}

Problems Study::save(const QString& path) const
{
    return problemsOfDoing(m_wording, [&] { saveDiagram(diagram(), path); });
}

Problems Study::convert(const QString& path) const
{
    const auto write = [&](Problems& problems) {
        convertTo(diagram(), path, problems);
        return true;
    };
    return attempt<bool>(m_wording, write).problems;
}

Study Study::at(double frequency) const
{
    Diagram narrowed = diagram();
    narrowed.settings.sweep = {frequency, frequency, 1.0};
    return Study(std::move(narrowed), m_wording);
}

} // namespace scatterflow
