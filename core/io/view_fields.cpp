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

std::set<CircleKind> circleKindsIn(const QJsonArray& names, const JsonFields& fields)
{
    std::set<CircleKind> kinds;
    for (const auto name : names)
        kinds.insert(static_cast<CircleKind>(fields.choice(name.toString(), "circles", circleKindKeys())));
    return kinds;
}

/// Refuses a list with anything but objects of these keys, so that an older file's own data are told from ours.
std::vector<QJsonObject> objectsIn(const QJsonObject& json, const QString& key, const QStringList& known,
                                   const JsonFields& fields)
{
    if (!json[key].isArray())
        fields.refuse(Tr::tr("%1 must be a list in square brackets").arg(inQuotes(key)));
    std::vector<QJsonObject> objects;
    for (const auto item : json[key].toArray()) {
        if (!item.isObject())
            fields.refuse(
                Tr::tr("item %1 of %2 must be an object in curly brackets").arg(objects.size() + 1).arg(inQuotes(key)));
        for (const QString& inner : objects.emplace_back(item.toObject()).keys())
            static_cast<void>(fields.choice(inner, key, known));
    }
    return objects;
}

std::map<QString, TraceStyle> traceStylesIn(const QJsonObject& plot, const JsonFields& fields)
{
    std::map<QString, TraceStyle> styles;
    for (const QJsonObject& json : objectsIn(plot, "trace_styles", {"trace", "name", "axis", "smith"}, fields)) {
        const QString trace = fields.text(json, "trace");
        const TraceStyle style{fields.text(json, "name", QString()),
                               fields.choice(fields.text(json, "axis", "y"), "axis", {"y", "y2"}) == 1,
                               fields.flag(json, "smith").value_or(false)};
        if (style != TraceStyle())
            styles[trace] = style;
    }
    return styles;
}

} // namespace

std::vector<AxisLimits> axisLimitsIn(const QJsonObject& json, const JsonFields& fields)
{
    std::vector<AxisLimits> all;
    for (const QJsonObject& axis : objectsIn(json, "axes", {"axis", "unit", "min", "max"}, fields)) {
        const auto end = [&](const QString& key) {
            return axis.contains(key) ? std::optional(fields.number(axis[key], key)) : std::nullopt;
        };
        const AxisLimits typed{static_cast<AxisRole>(fields.choice(fields.text(axis, "axis"), "axis", axisRoleKeys())),
                               fields.text(axis, "unit", QString()), end("min"), end("max")};
        if (typed.min && typed.max && *typed.min >= *typed.max)
            fields.refuse(Tr::tr("an axis must end above its start"));
        all.push_back(typed);
    }
    return all;
}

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
    slider.isAxis = fields.flag(json, "x_axis").value_or(false);
    return slider;
}

Tolerance toleranceIn(const QJsonObject& json, const JsonFields& fields)
{
    const QString distribution = fields.text(json, "distribution", "uniform").toLower();
    const bool normal = fields.choice(distribution, "distribution", {"uniform", "normal"}) == 1;
    if (json.contains(u"absolute") && json.contains(u"percent"))
        fields.refuse(Tr::tr(R"(a tolerance has "percent" or "absolute", not both)"));
    if (json.contains(u"absolute"))
        return {fields.text(json, "target"), 0, normal, fields.value(json["absolute"], "absolute")};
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

void readPlotKey(const QString& key, const QJsonObject& plot, const JsonFields& fields, ViewSettings& view)
{
    if (key == u"traces")
        view.traces = plot[key].toVariant().toStringList();
    else if (key == u"quantity")
        view.quantity = fields.text(plot, key);
    else if (key == u"log_frequency")
        view.logFrequency = fields.flag(plot, key);
    else if (key == u"markers")
        view.markers = numbersIn(plot, key, fields);
    else if (key == u"smith_grid")
        view.smithGrid = static_cast<SmithGrid>(fields.choice(fields.text(plot, key), key, smithGridKeys()));
    else if (key == u"smith_chain")
        view.smithChain = fields.flag(plot, key).value_or(false);
    else if (key == u"vswr_circles")
        view.vswrCircles = circlesIn(plot, key, limits::circleVswr, fields);
    else if (key == u"q_circles")
        view.qCircles = circlesIn(plot, key, limits::circleQ, fields);
    else if (key == u"sensitivity")
        view.sensitivity = fields.text(plot, key);
    else if (key == u"circles")
        view.amplifier.kinds = circleKindsIn(plot[key].toArray(), fields);
    else if (key == u"circles_of")
        view.amplifier.block = fields.text(plot, key);
    else if (key == u"gain_circles")
        view.amplifier.gains = circlesIn(plot, key, limits::circleGain, fields);
    else if (key == u"noise_circles")
        view.amplifier.figures = circlesIn(plot, key, limits::circleNoiseFigure, fields);
    else if (key == u"axes")
        view.axes = axisLimitsIn(plot, fields);
    else if (key == u"trace_styles")
        view.traceStyles = traceStylesIn(plot, fields);
}

} // namespace scatterflow
