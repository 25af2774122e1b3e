#include "core/io/view_fields.h"

#include "core/edit/slider_steps.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QJsonArray>

namespace scatterflow {
namespace {

std::vector<double> numbersIn(const QJsonObject& json, const QString& key, const JsonFields& fields)
{
    std::vector<double> numbers;
    for (const auto each : json[key].toArray())
        numbers.push_back(fields.number(each, key));
    return numbers;
}

std::vector<double> circlesIn(const QJsonObject& plot, const QString& key, double least, const JsonFields& fields)
{
    std::vector<double> levels = numbersIn(plot, key, fields);
    if (levels.size() > limits::circles || std::ranges::any_of(levels, [&](double level) { return level <= least; }))
        fields.refuse(Tr::tr("%1 takes up to %2 numbers above %3").arg(inQuotes(key)).arg(limits::circles).arg(least));
    return levels;
}

} // namespace

Tuning sliderIn(const QJsonObject& json, const JsonFields& fields)
{
    Tuning slider{fields.text(json, "target"), fields.number(json["from"], "from"), fields.number(json["to"], "to"),
                  std::clamp(json["steps"].toInt(), 0, limits::familySteps)};
    if (json.contains(u"step") && json.contains(u"series"))
        fields.refuse(Tr::tr(R"(a slider has a "step" or a "series", not both)"));
    if (json.contains(u"step")) {
        slider.step = fields.number(json["step"], "step");
        if (slider.step <= 0)
            fields.refuse(Tr::tr("a step must be above 0"));
    }
    if (json.contains(u"series")) {
        slider.series = parseSeries(fields.text(json, "series"));
        if (slider.series == 0)
            fields.refuse(Tr::tr("%1 must be one of %2").arg(inQuotes("series"), seriesNames().join(", ")));
    }
    slider.locked = fields.flag(json, "locked").value_or(false);
    return slider;
}

Tolerance toleranceIn(const QJsonObject& json, const JsonFields& fields)
{
    const QString distribution = fields.text(json, "distribution", "uniform").toLower();
    const bool normal = fields.choice(distribution, "distribution", {"uniform", "normal"}) == 1;
    return {fields.text(json, "target"), fields.number(json["percent"], "percent"), normal};
}

Goal goalIn(const QJsonObject& json, const JsonFields& fields)
{
    return {fields.text(json, "trace"),      fields.valueOrNone(json, "from"),
            fields.valueOrNone(json, "to"),  fields.valueOrNone(json, "min"),
            fields.valueOrNone(json, "max"), json.contains(u"weight") ? fields.number(json["weight"], "weight") : 1};
}

TimeView timeViewIn(const QJsonObject& json, const JsonFields& fields)
{
    const QString shape = fields.text(json, "response", timeShapeKeys().front());
    return {fields.text(json, "parameter", TimeView().parameter),
            static_cast<TimeShape>(fields.choice(shape, "response", timeShapeKeys())),
            fields.valueOrNone(json, "rise"),
            fields.valueOrNone(json, "stop"),
            fields.flag(json, "distance").value_or(false),
            fields.valueOrNone(json, "velocity"),
            fields.flag(json, "bounces").value_or(true),
            numbersIn(json, "markers", fields)};
}

void readPlot(const QJsonObject& plot, const JsonFields& fields, ViewSettings& view)
{
    if (plot.contains(u"traces"))
        view.traces = plot["traces"].toVariant().toStringList();
    view.quantity = fields.text(plot, "quantity", view.quantity);
    view.logFrequency = fields.flag(plot, "log_frequency");
    view.markers = numbersIn(plot, "markers", fields);
    view.smithGrid = static_cast<SmithGrid>(
        fields.choice(fields.text(plot, "smith_grid", smithGridKeys().front()), "smith_grid", smithGridKeys()));
    view.smithChain = fields.flag(plot, "smith_chain").value_or(false);
    view.vswrCircles = circlesIn(plot, "vswr_circles", 1, fields);
    view.qCircles = circlesIn(plot, "q_circles", 0, fields);
    view.sensitivity = fields.text(plot, "sensitivity", QString(""));
    for (const auto kind : plot["circles"].toArray())
        view.amplifier.kinds.insert(
            static_cast<CircleKind>(fields.choice(kind.toString(), "circles", circleKindKeys())));
    view.amplifier.block = fields.text(plot, "circles_of", QString(""));
    view.amplifier.gains = circlesIn(plot, "gain_circles", limits::circleGain, fields);
    view.amplifier.figures = circlesIn(plot, "noise_circles", 0, fields);
}

} // namespace scatterflow
