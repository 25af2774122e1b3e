#include "core/edit/calibration.h"

#include "core/blocks/error_terms.h"
#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/circuit/overrides.h"
#include "core/edit/blocks.h"
#include "core/edit/data.h"
#include "core/edit/definitions.h"
#include "core/edit/tuning.h"
#include "core/input_error.h"
#include "core/layout/arrange.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

QString correctedTitle(const NetworkData& raw)
{
    return Tr::tr("%1, corrected").arg(raw.name());
}

double referenceOhmsOf(const Diagram& diagram)
{
    return findConstant(diagram, "z0").value_or(NamedConstant()).value.real();
}

void addOnePortModel(Diagram& diagram)
{
    diagram.nodes = {
        {"a_0", QPoint(0, -18)}, {"a_1", QPoint(16, -18)}, {"b_1", QPoint(16, -10)}, {"b_0", QPoint(0, -10)}};
    diagram.branches = {{"a_0", "a_1"},
                        {"a_0", "b_0", QString("E_D")},
                        {"a_1", "b_1", QString("Gamma"), QPoint(3, 0)},
                        {"b_1", "a_1", QString("E_S"), QPoint(-3, 0)},
                        {"b_1", "b_0", QString("E_R")}};
}

/// The reverse model is the forward one turned by half a turn, with the ports' numbers exchanged.
void addPathModel(Diagram& diagram, bool isReverse)
{
    const int sign = isReverse ? -1 : 1;
    const QString mark = isReverse ? "r" : "";
    const auto node = [&](const char* letter, int number, int x, int y) {
        QString id = letter + QString::number(isReverse ? 3 - number : number) + mark;
        diagram.nodes.push_back({id, isReverse ? QPoint(90 - x, -14 - y) : QPoint(x, y - 14)});
        return id;
    };
    const auto term = [&](const char* name) { return Value(name + QString(isReverse ? "R" : "F")); };
    const auto entry = [&](int row, int column) {
        return Value(QString("S_%1%2").arg(isReverse ? 3 - row : row).arg(isReverse ? 3 - column : column));
    };
    const QString source = node("a_", 0, 0, -4);
    const QString reflected = node("b_", 0, 0, 4);
    const QString in = node("a_", 1, 13, -4);
    const QString back = node("b_", 1, 13, 4);
    const QString out = node("b_", 2, 31, -4);
    const QString echo = node("a_", 2, 31, 4);
    const QString received = node("b_", 3, 41, -4);
    const QPoint left(-2 * sign, 0);
    diagram.branches.insert(diagram.branches.end(), {{source, in},
                                                     {source, reflected, term("E_D")},
                                                     {back, reflected, term("E_R")},
                                                     {back, in, term("E_S"), left},
                                                     {in, back, entry(1, 1), -left},
                                                     {in, out, entry(2, 1)},
                                                     {echo, back, entry(1, 2)},
                                                     {echo, out, entry(2, 2), left},
                                                     {out, echo, term("E_L"), -left},
                                                     {out, received, term("E_T")},
                                                     {source, received, term("E_X"), QPoint(0, -5 * sign)}});
}

/// A data file stays a block of data. Any other diagram becomes a sub-circuit, and brings its sliders and tolerances.
Block blockOfModel(Diagram& diagram, const QString& id, Diagram model)
{
    const NetworkData* data = model.blocks.empty() ? nullptr : dataOf(model.blocks.front());
    if (const Block* first = data ? &model.blocks.front() : nullptr; first && first->params.size() == 1) {
        if (const Diagram around = diagramAround(std::get<Embedded>(first->params.begin()->second).data);
            around.blocks == model.blocks && around.wires == model.wires)
            return {id, first->type, first->params};
    }
    const QString name = model.settings.title.trimmed().isEmpty() ? id : model.settings.title;
    if (referenceOhmsOf(model) != referenceOhmsOf(diagram) || !model.branches.empty())
        throw InputError(
            Tr::tr("%1: a standard's diagram needs the readings' reference impedance, %2, and no free branches")
                .arg(name, formatEngineering(referenceOhmsOf(diagram), "Ω")));
    completeLayout(model);
    retarget(model.view, [&](const QString& target) {
        return nameIn(target) == u"z0" ? QString() : id + (blockIn(target).isEmpty() ? u'.' : u'/') + target;
    });
    std::ranges::move(model.view.sliders, std::back_inserter(diagram.view.sliders));
    std::ranges::move(model.view.tolerances, std::back_inserter(diagram.view.tolerances));
    model.view = {};
    Subcircuits offered = std::exchange(model.subcircuits, {});
    const QString fresh = freshDefinitionName(offered, name);
    offered[fresh] = asSubcircuit(std::move(model));
    std::vector<Block> blocks{{id, subcircuitType().name, {{definitionKey, Value(fresh)}}}};
    adoptDefinitions(diagram, blocks, offered);
    return blocks.front();
}

/// Beside the device, or for a one-port beside its error model.
void addStandards(Diagram& diagram, const Calibration& calibration, Block& corrected)
{
    const BlockType& type = *typeOf(corrected);
    QPoint at = type.pins == 1 ? QPoint(32, -14) : QPoint(42, 4);
    for (const Parameter& parameter : type.parameters) {
        const QString standard = parameter.key.section(u'_', 0, 0);
        const QString id = standard.left(1).toUpper() + standard.mid(1);
        const auto model = calibration.models.find(parameter.key);
        const bool isGiven = model != calibration.models.end();
        if (!parameter.namesBlock || (!isGiven && !findBlockType(standard + "_standard")))
            continue;
        Block block = isGiven ? blockOfModel(diagram, id, model->second) : Block{id, standard + "_standard"};
        diagram.blocks.push_back(std::move(block));
        linkSubcircuits(diagram);
        const QPoint half(pinCount(diagram.blocks.back()) == 1 ? 5 : 7, 0);
        diagram.blocks.back().at = at + half - QPoint(5, 0);
        diagram.blocks.back().rotation = 0;
        at += 2 * half;
        corrected.params[parameter.key] = Value(id);
    }
}

void requireFittingFiles(const Calibration& calibration, const BlockType& type)
{
    const auto requireKnown = [&](const auto& given) {
        for (const auto& [key, argument] : given) {
            if (!type.parameter(key))
                throw InputError(Tr::tr("a %1 takes no %2").arg(type.title, inQuotes(key)));
        }
    };
    requireKnown(calibration.parameters);
    requireKnown(calibration.models);
    QStringList missing;
    for (const Parameter& parameter : type.parameters) {
        const auto given = calibration.parameters.find(parameter.key);
        if (parameter.absent == Parameter::Absent::Error &&
            (given == calibration.parameters.end() || !std::holds_alternative<Embedded>(given->second)))
            missing << parameter.label;
    }
    if (!missing.isEmpty())
        throw InputError(Tr::tr("a %1 needs a file for: %2").arg(type.title, missing.join(", ")));
}

/// All of the reading that the standards cover.
void sweepReading(Diagram& diagram, const Diagram& around)
{
    diagram.settings.sweep = around.settings.sweep;
    fitSweepToData(diagram);
}

} // namespace

QStringList calibrationMethods()
{
    QStringList names;
    for (const BlockType& type : blockTypes()) {
        if (type.corrects)
            names << type.name;
    }
    return names;
}

Diagram calibratedDiagram(const Calibration& calibration)
{
    if (!calibrationMethods().contains(calibration.method))
        throw InputError(Tr::tr("%1 is not a choice here; choose %2")
                             .arg(inQuotes(calibration.method), calibrationMethods().join(Tr::tr(" or "))));
    const BlockType& type = *findBlockType(calibration.method);
    requireFittingFiles(calibration, type);
    const Embedded& raw = std::get<Embedded>(calibration.parameters.at("data"));
    const Diagram around = diagramAround(raw.data);
    Diagram diagram;
    diagram.settings.title = correctedTitle(*raw.data);
    diagram.settings.referenceImpedance = around.settings.referenceImpedance;
    diagram.view.logFrequency = around.view.logFrequency;
    diagram.view.overlays = {raw};

    const int row = type.pins == 1 ? 0 : 4;
    Block corrected{type.idPrefix + u'1', type.name, calibration.parameters, QPoint(type.pins == 1 ? 16 : 14, row), 0};
    for (int port = 1; std::cmp_less_equal(port, type.pins); ++port) {
        const QString id = u'P' + QString::number(port);
        diagram.blocks.push_back(
            {id, "port", {{"number", static_cast<double>(port)}}, QPoint(28 * (port - 1), row), 0, port == 2});
        diagram.wires.push_back({{id, 1}, {corrected.id, port}});
    }
    addStandards(diagram, calibration, corrected);
    diagram.blocks.insert(diagram.blocks.begin() + 1, corrected);
    if (type.pins == 1)
        addOnePortModel(diagram);
    else
        addPathModel(diagram, false);
    if (type.pins == 2 && !hasOnePath(corrected))
        addPathModel(diagram, true);
    sweepReading(diagram, around);
    return diagram;
}

QString calibrationIn(const Diagram& diagram)
{
    const auto found = std::ranges::find_if(diagram.blocks, isCalibration);
    if (found == diagram.blocks.end())
        throw InputError(Tr::tr("the diagram has no calibration"));
    return found->id;
}

void correctAnother(Diagram& diagram, const QString& id, const std::shared_ptr<const NetworkData>& raw,
                    const std::shared_ptr<const NetworkData>& reversed)
{
    Block& block = blockById(diagram, id);
    if (const auto* old = std::get_if<Embedded>(&block.params["data"])) {
        if (diagram.settings.title == correctedTitle(*old->data))
            diagram.settings.title = correctedTitle(*raw);
        std::ranges::replace(diagram.view.overlays, *old, Embedded{raw});
    }
    // The reversed reading is of the former device, but may have been the only sign of an analyser with one path.
    if (block.params.erase("reversed") > 0)
        block.params["paths"] = Value("one");
    if (reversed)
        block.params["reversed"] = Embedded{reversed};
    block.params["data"] = Embedded{raw};
    if (diagram.settings.sweep.followsData)
        sweepReading(diagram, diagramAround(raw));
}

} // namespace scatterflow
