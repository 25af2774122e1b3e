#include "core/io/results.h"

#include "core/analysis/input_noise.h"
#include "core/blocks/block_type.h"
#include "core/blocks/registry.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/conversions.h"

namespace scatterflow {
namespace {

double realReferenceFor(const SweepResult& result)
{
    constexpr double usual = 50;
    const auto real = std::ranges::find(result.reactances(), 0.0);
    return real == result.reactances().end()
               ? usual
               : result.references()[static_cast<std::size_t>(real - result.reactances().begin())];
}

SweepResult betweenRealPorts(const SweepResult& result)
{
    const std::size_t ports = result.ports();
    SweepResult real(result.frequencies(), std::vector(ports, realReferenceFor(result)));
    std::vector<Complex> impedances;
    for (std::size_t port = 0; port < ports; ++port)
        impedances.push_back(result.impedance(port));
    std::vector<Complex> s(ports * ports);
    for (std::size_t point = 0; point < result.points(); ++point) {
        for (std::size_t entry = 0; entry < s.size(); ++entry)
            s[entry] = result.trace(entry / ports, entry % ports)[point];
        if (!renormalise(s, impedances, real.references(), WaveDefinition::Power))
            throw InputError(Tr::tr("between real ports the network has no S-matrix at %1; write CSV or JSON")
                                 .arg(formatEngineering(result.frequencies()[point], "Hz")));
        for (std::size_t entry = 0; entry < s.size(); ++entry)
            real.trace(entry / ports, entry % ports)[point] = s[entry];
    }
    return real;
}

SweepResult inMixedModes(const SweepResult& result, const std::vector<PortMode>& modes)
{
    const std::size_t ports = result.ports();
    std::vector<double> references;
    std::vector<double> reactances;
    std::vector<Complex> impedances(ports);
    for (std::size_t port = 0; port < ports; ++port)
        impedances[port] = result.impedance(port);
    for (const PortMode& mode : modes) {
        requireEqualReferences(mode, impedances);
        references.push_back(mode.reference(result.references()[mode.plus]));
        reactances.push_back(mode.reference(result.reactances()[mode.plus]));
    }
    SweepResult mixed(result.frequencies(), references, reactances);
    std::vector<Complex> s(ports * ports);
    for (std::size_t point = 0; point < result.points(); ++point) {
        for (std::size_t entry = 0; entry < s.size(); ++entry)
            s[entry] = result.trace(entry / ports, entry % ports)[point];
        toMixedModes(s, modes);
        for (std::size_t entry = 0; entry < s.size(); ++entry)
            mixed.trace(entry / ports, entry % ports)[point] = s[entry];
    }
    return mixed;
}

/// As Touchstone names them: "D1,2 C1,2 S3".
std::vector<std::string> namesOfModes(const std::vector<PortMode>& modes)
{
    std::vector<std::string> names;
    names.reserve(modes.size());
    for (const PortMode& mode : modes)
        names.push_back(mode.letter.toUpper().toLatin1() + std::to_string(mode.plus + 1) +
                        (mode.letter == u's' ? "" : ',' + std::to_string(mode.minus + 1)));
    return names;
}

/// A row says F = Fmin + N·|Γ − Γopt|²/(1 − |Γ|²), with N = 4·Rn/(R·|1 + Γopt|²). At |Γopt| = 1 that can be 0/0, as for
/// a shunt resistor, so |Γopt| is kept just below 1. A noiseless network has no Γopt, and is written with a tiny Rn.
NoisePoint noiseRowOf(const InputNoise<Complex>& noise, double frequency, double reference)
{
    constexpr double rim = 1 - 1e-6;
    constexpr double faintest = 1e-12;
    const double sum = (noise.xx + noise.yy).real();
    if (std::abs(sum) < faintest)
        return {frequency, 0, 0, faintest * reference};
    double rise = (sum + std::sqrt(std::max(sum * sum - 4 * std::norm(noise.yx), 0.0))) / 2;
    Complex best = -std::conj(noise.yx) / rise;
    double least = rise - noise.yy.real();
    if (std::abs(best) > rim) {
        best *= rim / std::abs(best);
        rise = noise.xx.real() / (rim * rim);
        least = 0;
    }
    least = std::abs(least) < faintest ? 0 : least;
    return {frequency, 10 * std::log10(1 + least), best, rise * std::norm(1.0 + best) * reference / 4};
}

/// The noise for sources whose reflections refer to the real `reference`, and not to the port's impedance.
InputNoise<Complex> referredTo(double reference, const InputNoise<Complex>& noise, const Complex& port)
{
    // The port's own Γ is (near·Γ + far)/(far*·Γ + near*).
    const double scale = 2 * std::sqrt(reference * port.real());
    const Complex near = (reference + port) / scale;
    const Complex far = (reference - port) / scale;
    const auto product = [&](const Complex& x1, const Complex& y1, const Complex& x2, const Complex& y2) {
        return x1 * std::conj(x2) * noise.xx + y1 * std::conj(y2) * noise.yy + y1 * std::conj(x2) * noise.yx +
               x1 * std::conj(y2 * noise.yx);
    };
    return {product(std::conj(near), far, std::conj(near), far), product(std::conj(far), near, std::conj(near), far),
            product(std::conj(far), near, std::conj(far), near)};
}

/// One for each frequency at which something gets through.
std::vector<NoisePoint> noiseRowsOf(const SweepResult& result, double reference)
{
    const SweepResult* waves = result.noise();
    std::vector<NoisePoint> rows;
    for (std::size_t point = 0; waves && point < result.points(); ++point) {
        const auto noise =
            InputNoise<Complex>::of(result.trace(0, 0)[point], result.trace(1, 0)[point], waves->trace(0, 0)[point],
                                    waves->trace(0, 1)[point], waves->trace(1, 1)[point]);
        const NoisePoint row =
            noiseRowOf(referredTo(reference, noise, result.impedance(0)), result.frequencies()[point], reference);
        if (isFinite(row.bestReflection + row.minimumFigure + row.resistance))
            rows.push_back(row);
    }
    return rows;
}

class Writer {
public:
    Writer(const SweepResult& singleEnded, const ResultOptions& options, const Sink& sink)
        : m_modes(options.pairs ? modesOf(*options.pairs, singleEnded.ports()) : std::vector<PortMode>()),
          m_mixed(options.pairs ? inMixedModes(singleEnded, m_modes) : SweepResult()),
          m_result(options.pairs ? m_mixed : singleEnded), m_references(singleEnded.references()), m_options(options),
          m_sink(sink), m_ports(singleEnded.ports())
    {
    }

    /// `original` is the result before it was referred to real ports.
    void touchstone(const SweepResult& original)
    {
        const std::vector<double>& references = m_references;
        const std::vector<NoisePoint> noise =
            m_options.noise && m_modes.empty() ? noiseRowsOf(original, references.front()) : std::vector<NoisePoint>();
        // In version 1, noise rows show only by a frequency that falls back.
        const bool version2 = std::ranges::adjacent_find(references, std::not_equal_to<>()) != references.end() ||
                              !m_modes.empty() ||
                              (!noise.empty() && noise.front().frequency == m_result.frequencies().back());
        m_text += "! Written by Scatterflow\n";
        if (!m_options.title.isEmpty())
            m_text += "! Title: " + asciiLine(m_options.title) + '\n';
        if (original.hasPowerWaves())
            m_text += "! Renormalised to the real reference below, since the diagram has complex terminations\n";
        m_text += version2 ? "[Version] 2.0\n# Hz S " : "# Hz S ";
        m_text += byStyle("RI R ", "MA R ", "DB R ");
        number(references.front(), "\n");
        if (version2) {
            m_text +=
                "[Number of Ports] " + std::to_string(m_ports) + (m_ports == 2 ? "\n[Two-Port Data Order] 21_12" : "");
            m_text += "\n[Number of Frequencies] " + std::to_string(m_result.points());
            if (!noise.empty())
                m_text += "\n[Number of Noise Frequencies] " + std::to_string(noise.size());
            m_text += "\n[Reference] ";
            list(references, " ");
            m_text += m_modes.empty() ? "" : "\n[Mixed-Mode Order]";
            for (const std::string& mode : namesOfModes(m_modes))
                m_text += ' ' + mode;
            m_text += "\n[Network Data]\n";
        }
        for (std::size_t point = 0; point < m_result.points(); ++point)
            touchstonePoint(point);
        if (!noise.empty())
            m_text += version2 ? "[Noise Data]\n" : "! Noise parameters\n";
        for (const auto& [frequency, figure, reflection, resistance] : noise) {
            list({frequency, figure, std::abs(reflection), std::arg(reflection) * 180 / std::numbers::pi,
                  version2 ? resistance : resistance / references.front()},
                 " ");
            endLine();
        }
        m_text += version2 ? "[End]\n" : "";
    }

    void csv()
    {
        const char separator = m_options.decimalComma ? ';' : ',';
        m_text += "frequency_hz";
        for (std::size_t entry = 0; entry < m_ports * m_ports; ++entry) {
            const std::size_t row = entry / m_ports;
            const std::size_t column = entry % m_ports;
            const std::string name = (m_modes.empty() ? entryName(row, column).replace(u',', u'_')
                                                      : modeEntryName(m_modes[row], m_modes[column]))
                                         .toStdString();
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
        const std::vector<std::string> modes = namesOfModes(m_modes);
        for (const std::string& mode : modes)
            m_text += (&mode == &modes.front() ? "],\n \"modes\": [\"" : ", \"") + mode + '"';
        m_text += "],\n \"z0\": [";
        for (std::size_t port = 0; port < m_ports; ++port) {
            const Complex own = m_result.impedance(port);
            m_text += port > 0 ? ", " : "";
            m_text += own.imag() != 0 ? "[" : "";
            number(own.real(), own.imag() != 0 ? ", " : "");
            if (own.imag() != 0)
                number(own.imag(), "]");
        }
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

    std::vector<PortMode> m_modes; ///< None for single-ended parameters
    SweepResult m_mixed;
    const SweepResult& m_result;
    const std::vector<double>& m_references; ///< Of the single-ended ports
    const ResultOptions& m_options;
    const Sink& m_sink;
    std::size_t m_ports;
    std::string m_text;
};

} // namespace

void writeResult(const SweepResult& result, const ResultOptions& options, const Sink& sink)
{
    const bool renormalises = options.format == ResultFormat::Touchstone && result.hasPowerWaves();
    const SweepResult real = renormalises ? betweenRealPorts(result) : SweepResult();
    Writer writer(renormalises ? real : result, options, sink);
    if (options.format == ResultFormat::Touchstone)
        writer.touchstone(result);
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

Problems lossesInWriting(const Diagram& diagram, const SweepResult& result, const ResultOptions& options)
{
    const bool isTouchstone = options.format == ResultFormat::Touchstone;
    Problems losses =
        isTouchstone && options.noise && !options.pairs && result.noise() ? Problems() : lossesInWriting(diagram);
    if (isTouchstone && result.hasPowerWaves())
        losses.push_back({.severity = Problem::Severity::Warning,
                          .cause = Tr::tr("Touchstone has no complex ports, so the file is renormalised to %1")
                                       .arg(formatQuantity(realReferenceFor(result), Quantity::Impedance))});
    return losses;
}

ResultFormat resultFormatOf(const QString& path)
{
    if (path.endsWith(".csv", Qt::CaseInsensitive))
        return ResultFormat::Csv;
    return path.endsWith(".json", Qt::CaseInsensitive) ? ResultFormat::Json : ResultFormat::Touchstone;
}

} // namespace scatterflow
