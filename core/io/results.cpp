#include "core/io/results.h"

#include "core/blocks/block_type.h"
#include "core/blocks/registry.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

class Writer {
public:
    Writer(const SweepResult& result, const ResultOptions& options, const Sink& sink)
        : m_result(result), m_options(options), m_sink(sink), m_ports(result.ports())
    {
    }

    void touchstone()
    {
        const std::vector<double>& references = m_result.references();
        const bool version2 = std::ranges::adjacent_find(references, std::not_equal_to<>()) != references.end();
        m_text += "! Written by Scatterflow\n";
        if (!m_options.title.isEmpty())
            m_text += "! Title: " + asciiLine(m_options.title) + '\n';
        m_text += version2 ? "[Version] 2.0\n# Hz S " : "# Hz S ";
        m_text += byStyle("RI R ", "MA R ", "DB R ");
        number(references.front(), "\n");
        if (version2) {
            m_text +=
                "[Number of Ports] " + std::to_string(m_ports) + (m_ports == 2 ? "\n[Two-Port Data Order] 21_12" : "");
            m_text += "\n[Number of Frequencies] " + std::to_string(m_result.points()) + "\n[Reference] ";
            list(references, " ");
            m_text += "\n[Network Data]\n";
        }
        for (std::size_t point = 0; point < m_result.points(); ++point)
            touchstonePoint(point);
        m_text += version2 ? "[End]\n" : "";
    }

    void csv()
    {
        const char separator = m_options.decimalComma ? ';' : ',';
        m_text += "frequency_hz";
        for (std::size_t entry = 0; entry < m_ports * m_ports; ++entry) {
            const std::string name = entryName(entry / m_ports, entry % m_ports).replace(u',', u'_').toStdString();
            for (const char* part : {byStyle("_re", "_mag", "_db"), byStyle("_im", "_deg", "_deg")})
                m_text += separator + name + part;
        }
        m_text += '\n';
        for (std::size_t point = 0; point < m_result.points(); ++point) {
            const auto start = static_cast<std::ptrdiff_t>(m_text.size());
            number(m_result.frequencies()[point], "");
            for (std::size_t entry = 0; entry < m_ports * m_ports; ++entry)
                pair(m_result.trace(entry / m_ports, entry % m_ports)[point], separator);
            if (m_options.decimalComma)
                std::replace(m_text.begin() + start, m_text.end(), '.', ',');
            endLine();
        }
    }

    void json()
    {
        m_text += "{\"frequency\": [";
        list(m_result.frequencies(), ", ");
        m_text += "],\n \"z0\": [";
        list(m_result.references(), ", ");
        m_text += "],\n \"s\": [\n";
        for (std::size_t point = 0; point < m_result.points(); ++point) {
            for (std::size_t entry = 0; entry < m_ports * m_ports; ++entry) {
                const char* separator = entry % m_ports == 0 ? "], [[" : ", [";
                m_text += entry == 0 ? "  [[[" : separator;
                const Complex value = m_result.trace(entry / m_ports, entry % m_ports)[point];
                number(value.real(), ", ");
                number(value.imag(), "]");
            }
            m_text += point + 1 < m_result.points() ? "]]," : "]]";
            endLine();
        }
        m_text += "]}\n";
    }

    void flush()
    {
        m_sink(m_text);
        m_text.clear();
    }

private:
    /// Touchstone is ASCII, and a comment ends with its line.
    static std::string asciiLine(const QString& text)
    {
        std::string line;
        for (const QChar c : text.simplified())
            line += c.unicode() >= 0x20 && c.unicode() < 0x7f ? std::string(1, c.toLatin1())
                                                              : QString::asprintf("\\u%04x", c.unicode()).toStdString();
        return line;
    }

    [[nodiscard]] const char* byStyle(const char* rectangular, const char* polar, const char* logarithmic) const
    {
        if (m_options.style == ComplexStyle::RealImaginary)
            return rectangular;
        return m_options.style == ComplexStyle::MagnitudeAngle ? polar : logarithmic;
    }

    void touchstonePoint(std::size_t point)
    {
        number(m_result.frequencies()[point], "");
        for (std::size_t row = 0; row < m_ports; ++row) {
            for (std::size_t column = 0; column < m_ports; ++column) {
                if (m_ports > 2 && column % 4 == 0 && row + column > 0)
                    m_text += "\n ";
                // A two-port, and only a two-port, goes column by column.
                pair(m_result.trace(m_ports == 2 ? column : row, m_ports == 2 ? row : column)[point], ' ');
            }
        }
        endLine();
    }

    void number(double value, const char* after)
    {
        appendExact(m_text, value);
        m_text += after;
    }

    void list(const std::vector<double>& values, const char* separator)
    {
        for (std::size_t i = 0; i < values.size(); ++i)
            number(values[i], i + 1 < values.size() ? separator : "");
    }

    void pair(Complex value, char separator)
    {
        if (m_options.style != ComplexStyle::RealImaginary) {
            // Few readers take "-inf"; this level reads back as 0.
            constexpr double silence = -9999;
            const double size =
                m_options.style == ComplexStyle::MagnitudeAngle ? std::abs(value) : std::max(decibels(value), silence);
            value = {size, std::arg(value) * 180 / std::numbers::pi};
        }
        for (const double part : {value.real(), value.imag()}) {
            m_text += separator;
            appendExact(m_text, part);
        }
    }

    void endLine()
    {
        m_text += '\n';
        if (m_text.size() > 1U << 16U)
            flush();
    }

    const SweepResult& m_result;
    const ResultOptions& m_options;
    const Sink& m_sink;
    std::size_t m_ports;
    std::string m_text;
};

} // namespace

void writeResult(const SweepResult& result, const ResultOptions& options, const Sink& sink)
{
    Writer writer(result, options, sink);
    if (options.format == ResultFormat::Touchstone)
        writer.touchstone();
    else if (options.format == ResultFormat::Csv)
        writer.csv();
    else
        writer.json();
    writer.flush();
}

Problems lossesInWriting(const Diagram& diagram)
{
    const auto isPart = [](const Block& block) { return block.type != u"port"; };
    if (std::ranges::count_if(diagram.blocks, isPart) != 1)
        return {};
    const NetworkData* data = dataOf(*std::ranges::find_if(diagram.blocks, isPart));
    if (!data || data->noise.empty())
        return {};
    return {{.severity = Problem::Severity::Warning,
             .cause =
                 Tr::tr("the noise data of %1 are not written; the output holds only S-parameters").arg(data->name())}};
}

ResultFormat resultFormatOf(const QString& path)
{
    if (path.endsWith(".csv", Qt::CaseInsensitive))
        return ResultFormat::Csv;
    return path.endsWith(".json", Qt::CaseInsensitive) ? ResultFormat::Json : ResultFormat::Touchstone;
}

} // namespace scatterflow
