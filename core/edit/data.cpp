#include "core/edit/data.h"

#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/edit/calibration.h"
#include "core/flow/netlist.h"
#include "core/input_error.h"
#include "core/layout/geometry.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

Value exactFrequency(double hertz)
{
    return editableText(hertz, Quantity::Frequency);
}

/// Over decades, with most of the points at the low end.
bool isLogarithmic(const std::vector<double>& f)
{
    return f.size() > 2 && f.back() > 100 * f.front() && f[f.size() / 2] < f.back() / 8;
}

} // namespace

Diagram diagramAround(const std::shared_ptr<const NetworkData>& data)
{
    Diagram diagram;
    const std::vector<double>& f = data->frequencies;
    diagram.settings = {data->name(),
                        data->references.front(),
                        {exactFrequency(f.front()), exactFrequency(f.back()), f.size() > 1 ? 401.0 : 1.0, false, true},
                        {}};
    if (isLogarithmic(f))
        diagram.view.logFrequency = true;
    diagram.settings.pairs = data->pairs;
    if (!data->pairs.empty()) {
        const std::vector<PortMode> modes = modesOf(data->pairs, data->ports());
        diagram.view.traces = {modeEntryName(modes[0], modes[0]), modeEntryName(modes[1], modes[0])};
    }
    const QString id = addDataBlock(diagram, data, {});
    // The pins stand in two columns. A port's card is taller than their pitch, so the ports fan out, and the outer
    // wires turn first.
    const int outermost = std::abs(placeOfPin(diagram.blocks.front(), data->ports() - 1).at.y());
    for (std::size_t pin = 0; pin < data->ports(); ++pin) {
        const PinPlace place = placeOfPin(diagram.blocks.front(), pin);
        const QString port = addBlock(diagram, *findBlockType("port"), {});
        Block& block = diagram.blocks.back();
        face(block, 0, -place.outward);
        putPinAt(block, 0, QPoint(place.at.x(), 2 * place.at.y()) + (pinGap + outermost) * place.outward);
        if (data->references[pin] != data->references.front())
            block.params["z0"] = data->references[pin];
        diagram.wires.push_back({{port, 1}, {id, static_cast<int>(pin) + 1}});
        if (place.at.y() != 0)
            diagram.wires.back().bend = {true, place.at.x() + (pinGap / 2 + 1 + outermost - std::abs(place.at.y())) *
                                                                  place.outward.x()};
    }
    return diagram;
}

QString addDataBlock(Diagram& diagram, const std::shared_ptr<const NetworkData>& data, QPoint at)
{
    QString id = addBlock(diagram, *findBlockType("touchstone"), at);
    diagram.blocks.back().params["data"] = Embedded{data};
    return id;
}

void replaceData(Diagram& diagram, const QString& id, const std::shared_ptr<const NetworkData>& data)
{
    Block block = blockById(diagram, id);
    if (isCalibration(block)) {
        // A file that is read again is of the same device, whose reversed reading still holds.
        const auto* reversed =
            block.params.contains("reversed") ? std::get_if<Embedded>(&block.params["reversed"]) : nullptr;
        const bool isSame = reversed != nullptr && dataOf(block) != nullptr && dataOf(block)->name() == data->name();
        correctAnother(diagram, id, data, isSame ? reversed->data : nullptr);
        return;
    }
    block.params["data"] = Embedded{data};
    replaceBlock(diagram, block);
}

void fitSweepToData(Diagram& diagram)
{
    const Netlist netlist = compileNetlist(diagram);
    if (netlist.tables.empty())
        return;
    double low = 0;
    double high = std::numeric_limits<double>::max();
    for (const BlockTable& table : netlist.tables) {
        low = std::max(low, table.data->frequencies.front());
        high = std::min(high, table.data->frequencies.back());
    }
    if (low > high)
        throw InputError(Tr::tr("the blocks' data have no frequency in common"));
    SweepSettings& sweep = diagram.settings.sweep;
    const bool overlaps = netlist.sweep.start < high && netlist.sweep.stop > low;
    if (!overlaps || netlist.sweep.start < low)
        sweep.start = exactFrequency(low);
    if (!overlaps || netlist.sweep.stop > high)
        sweep.stop = exactFrequency(high);
    if (low == high)
        sweep.points = 1.0;
    sweep.logarithmic = sweep.logarithmic && (overlaps || low > 0);
}

} // namespace scatterflow
