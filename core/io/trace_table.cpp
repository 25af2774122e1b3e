#include "core/io/trace_table.h"

#include "core/io/json_text.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

struct TraceValues {
    const Trace* trace = nullptr;
    std::vector<Complex> values;
    bool isReal = false; ///< By its form, and at every point
};

/// Passes text on in pieces, so that a long table is never held whole.
void passOnIfLong(std::string& text, const Sink& sink)
{
    constexpr std::size_t pieceBytes = 1U << 16U;
    if (text.size() < pieceBytes)
        return;
    sink(text);
    text.clear();
}

void writeTracesAsJson(const std::vector<TraceValues>& columns, const std::vector<double>& frequencies,
                       const Sink& sink)
{
    std::string text = "{\"frequency\": [";
    for (std::size_t point = 0; point < frequencies.size(); ++point) {
        text += point > 0 ? ", " : "";
        appendExact(text, frequencies[point]);
        passOnIfLong(text, sink);
    }
    text += "],\n \"traces\": {";
    for (const TraceValues& column : columns) {
        text +=
            (&column == columns.data() ? "\n  " : ",\n  ") + json::string(column.trace->text()).toStdString() + ": [";
        for (std::size_t point = 0; point < frequencies.size(); ++point) {
            text += (point > 0 ? ", " : "") + json::complex(column.values[point]).toStdString();
            passOnIfLong(text, sink);
        }
        text += ']';
    }
    sink(text + "}}\n");
}

/// In quotes if need be. An apostrophe keeps a spreadsheet from taking "-db(S21)" for a formula.
std::string csvHeading(QString heading)
{
    heading = heading.simplified();
    if (!heading.isEmpty() && QStringView(u"-+=@").contains(heading.front()))
        heading.prepend(u'\'');
    const bool plain = !heading.contains(u',') && !heading.contains(u';') && !heading.contains(u'"');
    return (plain ? heading : u'"' + heading.replace(u'"', "\"\"") + u'"').toStdString();
}

void writeTracesAsCsv(const std::vector<TraceValues>& columns, const std::vector<double>& frequencies,
                      bool decimalComma, const Sink& sink)
{
    std::vector<CsvColumn> table{{"frequency_hz", frequencies}};
    for (const TraceValues& column : columns) {
        for (const QString& part : column.isReal ? QStringList{""} : QStringList{"_re", "_im"}) {
            const bool imaginary = part == u"_im";
            std::vector<double> values(column.values.size());
            std::ranges::transform(column.values, values.begin(),
                                   [=](const Complex& value) { return imaginary ? value.imag() : value.real(); });
            table.push_back({column.trace->text() + part, std::move(values)});
        }
    }
    writeCsv(table, decimalComma, sink);
}

QString readableValue(const Complex& value, const Trace& trace)
{
    constexpr int digits = 6;
    if (isUndefined(value))
        return "—";
    if (!isFinite(value))
        return (value.real() < 0 ? "−" : "") + formatQuantity(value, trace.quantity());
    const QString text = formatQuantity(value + Complex(), trace.quantity(), digits); // Adding 0 turns −0 into 0.
    return trace.quantity() == Quantity::Any ? text + u' ' + trace.unit() : text;
}

void writeTracesAsText(const std::vector<TraceValues>& columns, const std::vector<double>& frequencies,
                       const Sink& sink)
{
    constexpr qsizetype realWidth = 16;
    constexpr qsizetype complexWidth = 28;
    QString heading = Tr::tr("Frequency").rightJustified(realWidth);
    std::vector<qsizetype> widths;
    for (const TraceValues& column : columns) {
        const QString name = column.trace->text().simplified();
        widths.push_back(std::max(name.size(), column.isReal ? realWidth : complexWidth));
        heading += "  " + name.rightJustified(widths.back());
    }
    std::string text = heading.toStdString() + '\n';
    for (std::size_t point = 0; point < frequencies.size(); ++point) {
        QString line = formatEngineering(frequencies[point], "Hz", 10).rightJustified(realWidth);
        for (std::size_t i = 0; i < columns.size(); ++i)
            line += "  " + readableValue(columns[i].values[point], *columns[i].trace).rightJustified(widths[i]);
        text += line.toStdString() + '\n';
        passOnIfLong(text, sink);
    }
    sink(text);
}

} // namespace

void writeCsv(const std::vector<CsvColumn>& columns, bool decimalComma, const Sink& sink)
{
    const char separator = decimalComma ? ';' : ',';
    std::string text;
    for (const CsvColumn& column : columns)
        text += csvHeading(column.heading) + (&column == &columns.back() ? '\n' : separator);
    for (std::size_t row = 0; row < columns.front().values.size(); ++row) {
        const auto start = static_cast<std::ptrdiff_t>(text.size());
        for (const CsvColumn& column : columns) {
            if (!std::isnan(column.values[row]))
                appendExact(text, column.values[row]);
            text += &column == &columns.back() ? '\n' : separator;
        }
        if (decimalComma)
            std::replace(text.begin() + start, text.end(), '.', ',');
        passOnIfLong(text, sink);
    }
    sink(text);
}

void writeTraces(std::span<const Trace> traces, const SweepResult& result, const TableOptions& options,
                 const Sink& sink, std::optional<std::size_t> onlyPoint)
{
    const std::vector<double> frequencies =
        onlyPoint ? std::vector{result.frequencies().at(*onlyPoint)} : result.frequencies();
    std::vector<TraceValues> columns;
    for (const Trace& trace : traces) {
        std::vector<Complex> values = trace.complexOver(result);
        if (onlyPoint)
            values = std::vector{values.at(*onlyPoint)};
        const bool isReal =
            trace.isReal() && std::ranges::none_of(values, [](const Complex& z) { return std::abs(z.imag()) > 0; });
        columns.push_back({&trace, std::move(values), isReal});
    }
    if (options.format == TableFormat::Json)
        writeTracesAsJson(columns, frequencies, sink);
    else if (options.format == TableFormat::Csv)
        writeTracesAsCsv(columns, frequencies, options.decimalComma, sink);
    else
        writeTracesAsText(columns, frequencies, sink);
}

} // namespace scatterflow
