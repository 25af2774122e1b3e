#include "core/io/sflow.h"

#include "core/blocks/registry.h"
#include "core/input_error.h"
#include "core/io/files.h"
#include "core/io/json_text.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

using json::member;

QStringList foreignKeys(const Diagram& diagram, const QString& place)
{
    const auto found = diagram.foreignKeys.find(place);
    return found == diagram.foreignKeys.end() ? QStringList() : json::members(found->second);
}

QString print(QPoint point)
{
    return json::array({QString::number(point.x()), QString::number(point.y())});
}

/// Embedded files may be large, so their bytes join the document last, in place of a mark that JSON never holds.
class EmbeddedTexts {
public:
    QString print(const Embedded& embedded)
    {
        m_texts.push_back(embedded.data->text);
        return json::object({member("file", json::string(embedded.data->file)), member("text", QString(mark))});
    }

    [[nodiscard]] QByteArray fillInto(const QByteArray& document) const
    {
        const QByteArrayList parts = document.split(mark);
        QByteArray whole = parts.front();
        for (qsizetype i = 0; i < m_texts.size(); ++i) {
            json::appendString(whole, m_texts[i]);
            whole += parts[i + 1];
        }
        return whole;
    }

private:
    static constexpr char mark = '\1';
    QByteArrayList m_texts;
};

QString print(const Argument& argument, EmbeddedTexts& texts)
{
    if (const auto* embedded = std::get_if<Embedded>(&argument))
        return texts.print(*embedded);
    if (const auto* value = std::get_if<Value>(&argument))
        return json::value(*value);
    QStringList rows;
    for (const std::vector<Value>& row : std::get<ValueGrid>(argument)) {
        QStringList entries;
        for (const Value& entry : row)
            entries << json::value(entry);
        rows << json::array(entries);
    }
    return json::array(rows);
}

/// In the order of the type's declaration, then any that it does not know.
QString printParams(const Block& block, EmbeddedTexts& texts)
{
    QStringList members;
    std::map<QString, Argument> rest = block.params;
    if (const BlockType* type = findBlockType(block.type)) {
        for (const Parameter& parameter : type->parameters) {
            if (const auto entry = rest.extract(parameter.key))
                members << member(parameter.key, print(entry.mapped(), texts));
        }
    }
    for (const auto& [key, argument] : rest)
        members << member(key, print(argument, texts));
    return json::object(members);
}

QStringList printBlocks(const Diagram& diagram, EmbeddedTexts& texts)
{
    QStringList lines;
    for (const Block& block : diagram.blocks) {
        QStringList members{member("id", json::string(block.id)), member("type", json::string(block.type)),
                            member("params", printParams(block, texts))};
        if (block.at)
            members << member("at", print(*block.at));
        if (block.rotation)
            members << member("rotation", QString::number(*block.rotation));
        if (block.mirrored)
            members << member("mirrored", "true");
        lines << json::object(members + foreignKeys(diagram, placeOf(block)));
    }
    return lines;
}

QStringList printWires(const Diagram& diagram)
{
    QStringList lines;
    for (const Wire& wire : diagram.wires) {
        QStringList members{member("from", json::string(wire.from.text())), member("to", json::string(wire.to.text()))};
        if (wire.bend)
            members << member(wire.bend->vertical ? "x" : "y", QString::number(wire.bend->at));
        lines << json::object(members + foreignKeys(diagram, placeOf(wire)));
    }
    return lines;
}

QStringList printNotes(const Diagram& diagram)
{
    QStringList lines;
    for (const Note& note : diagram.notes)
        lines << json::object({member("text", json::string(note.text)), member("at", print(note.at)),
                               member("width", QString::number(note.width))});
    return lines;
}

QStringList printSliders(const ViewSettings& view)
{
    QStringList lines;
    for (const Tuning& slider : view.sliders) {
        QStringList members{member("target", json::string(slider.target)), member("from", json::value(slider.from)),
                            member("to", json::value(slider.to))};
        if (slider.steps > 0)
            members << member("steps", QString::number(slider.steps));
        lines << json::object(members);
    }
    return lines;
}

/// What differs from the default plot.
QStringList printPlot(const Diagram& diagram)
{
    const ViewSettings& view = diagram.view;
    QStringList members;
    QStringList traces;
    for (const QString& trace : view.traces)
        traces << json::string(trace);
    QStringList markers;
    for (const double marker : view.markers)
        markers << json::value(marker);
    if (view.traces != ViewSettings().traces)
        members << member("traces", json::array(traces));
    if (view.quantity != ViewSettings().quantity)
        members << member("quantity", json::string(view.quantity));
    if (view.logFrequency)
        members << member("log_frequency", *view.logFrequency ? "true" : "false");
    if (!markers.isEmpty())
        members << member("markers", json::array(markers));
    if (diagram.cursor)
        members << member("cursor", json::value(*diagram.cursor));
    if (view.smithGrid != ViewSettings().smithGrid)
        members << member("smith_grid", json::string(smithGridKeys().at(static_cast<int>(view.smithGrid))));
    if (view.smithChain)
        members << member("smith_chain", "true");
    return members;
}

} // namespace

QByteArray printSflow(const Diagram& diagram)
{
    const Settings& settings = diagram.settings;
    const QString spacing = settings.sweep.logarithmic ? "log" : "linear";
    const QString scale = settings.sweep.followsData ? "data" : spacing;
    const QStringList sweep{member("start", json::value(settings.sweep.start)),
                            member("stop", json::value(settings.sweep.stop)),
                            member("points", json::value(settings.sweep.points)), member("scale", json::string(scale))};
    QStringList variables;
    for (const auto& [name, value] : settings.variables)
        variables << member(name, json::value(value));

    EmbeddedTexts texts;
    QStringList members{member("format", json::string("scatterflow")),
                        member("version", QString::number(sflowVersion)),
                        member("title", json::string(settings.title)),
                        member("z0", json::value(settings.referenceImpedance)),
                        member("sweep", json::object(sweep + foreignKeys(diagram, "sweep"))),
                        member("variables", json::object(variables)),
                        member("blocks", json::lines(printBlocks(diagram, texts))),
                        member("wires", json::lines(printWires(diagram)))};
    if (!diagram.notes.empty())
        members << member("notes", json::lines(printNotes(diagram)));
    if (!diagram.view.sliders.empty())
        members << member("sliders", json::lines(printSliders(diagram.view)));
    if (const QStringList plot = printPlot(diagram) + foreignKeys(diagram, "plot"); !plot.isEmpty())
        members << member("plot", json::object(plot));
    QStringList overlays;
    for (const Embedded& overlay : diagram.view.overlays)
        overlays << texts.print(overlay);
    if (!overlays.isEmpty())
        members << member("overlays", json::lines(overlays));
    return texts.fillInto(json::document(members + foreignKeys(diagram, {})));
}

void saveDiagram(const Diagram& diagram, const QString& path)
{
    const QByteArray content = printSflow(diagram);
    if (static_cast<std::size_t>(content.size()) > limits::fileBytes)
        throw InputError(
            Tr::tr("%1: with its data the diagram passes the size limit of %2 MB, and would not open again")
                .arg(path, QString::number(limits::fileBytes >> 20U)));
    writeFile(path, content);
}

} // namespace scatterflow
