#include "core/io/time_table.h"

#include "core/io/json_text.h"
#include "core/io/text_list.h"
#include "core/time/echo_text.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

struct TimeColumn {
    QString key;
    QString unit;
    QString title;
    std::vector<double> values;
};

std::vector<TimeColumn> columnsOf(const TimeResponse& response)
{
    std::vector<TimeColumn> columns{{"time", "s", Tr::tr("Time"), response.time},
                                    {"distance", "m", Tr::tr("Distance"), response.time}};
    for (double& distance : columns[1].values)
        distance *= response.distancePerTime();
    if (!response.envelope.empty()) {
        columns.push_back({"envelope", response.unit, Tr::tr("Envelope"), response.envelope});
        return columns;
    }
    columns.push_back({"step", response.unit, Tr::tr("Step response"), response.step});
    columns.push_back({"impulse", response.unit, Tr::tr("Impulse response"), response.impulse});
    if (response.isReflection())
        columns.push_back({"impedance", "Ω", Tr::tr("Impedance"), response.impedance()});
    return columns;
}

void writeTimeAsJson(const TimeResponse& response, const std::vector<Echo>& echoes, const Sink& sink)
{
    using json::member;
    const auto numberOrNull = [](double value) { return std::isfinite(value) ? exactText(value) : QString("null"); };
    QStringList listed;
    for (const Echo& echo : echoes)
        listed << json::object({member("delay", exactText(echo.delay)),
                                member("gain", echo.isShaped ? "null" : exactText(echo.gain)),
                                member("text", json::string(describeEcho(echo, response.network->graph)))});
    QStringList members{member("parameter", json::string(response.name())),
                        member("rise", exactText(response.window.rise)),
                        member("notes", json::array(textsOf(response.notes, json::string))),
                        member("unsure_from", numberOrNull(response.unsureFrom))};
    for (const TimeColumn& column : columnsOf(response))
        members << member(column.key, json::array(textsOf(column.values, numberOrNull)));
    sink(json::document(members << member("echoes", json::lines(listed))).toStdString());
}

void writeTimeAsText(const TimeResponse& response, const std::vector<Echo>& echoes, const Sink& sink)
{
    constexpr qsizetype width = 18;
    const std::vector<TimeColumn> columns = columnsOf(response);
    const QString heading =
        response.envelope.empty() ? Tr::tr("%1 with a rise time of %2") : Tr::tr("%1 with a resolution of %2");
    QString text = heading.arg(response.name(), formatEngineering(response.window.rise, "s")) + u'\n';
    for (const Echo& echo : echoes)
        text += describeEcho(echo, response.network->graph) + u'\n';
    text += u'\n';
    for (const TimeColumn& column : columns)
        text += column.title.rightJustified(width);
    for (std::size_t point = 0; point < response.time.size(); ++point) {
        text += u'\n';
        for (const TimeColumn& column : columns) {
            const double value = column.values[point];
            const QString cell =
                column.unit.isEmpty() ? formatFixed(value, 5) : formatEngineering(value, column.unit, 5);
            text += (std::isfinite(value) ? cell : "∞").rightJustified(width);
        }
    }
    sink(text.toStdString() + '\n');
}

} // namespace

std::vector<CsvColumn> csvColumnsOf(const TimeResponse& response)
{
    std::vector<CsvColumn> table;
    for (TimeColumn& column : columnsOf(response)) {
        const QString unit = column.unit == u"Ω" ? "ohm" : column.unit;
        table.push_back({unit.isEmpty() ? column.key : column.key + u'_' + unit, std::move(column.values)});
    }
    return table;
}

void writeTimeResponse(const TimeResponse& response, const std::vector<Echo>& echoes, const TableOptions& options,
                       const Sink& sink)
{
    if (options.format == TableFormat::Json)
        writeTimeAsJson(response, echoes, sink);
    else if (options.format == TableFormat::Csv)
        writeCsv(csvColumnsOf(response), options.decimalComma, sink);
    else
        writeTimeAsText(response, echoes, sink);
}

} // namespace scatterflow
