#include "core/io/touchstone_body.h"

#include "core/io/touchstone_point.h"
#include "core/limits.h"
#include "core/tr.h"

#include <numeric>
#include <utility>

namespace scatterflow::touchstone {
namespace {

constexpr std::size_t noiseNumbers = 5;

/// What follows "Port Impedance" in a comment, which may hold another one before it.
std::optional<std::string_view> afterLabel(std::string_view comment)
{
    constexpr std::string_view label = "port impedance";
    comment.remove_prefix(comment.rfind('!') + 1);
    comment.remove_prefix(std::min(comment.find_first_not_of(" \t"), comment.size()));
    if (comment.size() < label.size() || qstrnicmp(comment.data(), label.data(), label.size()) != 0)
        return std::nullopt;
    return comment.substr(std::min(comment.find_first_not_of("s:= ", label.size()), comment.size()));
}

/// Field simulators follow each point with a comment that gives the ports' true reference impedances.
class PortImpedances {
public:
    explicit PortImpedances(std::size_t ports) : m_ports(ports) {}

    void read(std::string_view comment, std::size_t line, std::size_t points)
    {
        const std::optional<std::string_view> listed = points > 0 ? afterLabel(comment) : std::nullopt;
        const bool starts = listed.has_value();
        const auto numbers = starts || m_line > 0 ? numbersIn(listed.value_or(comment)) : std::nullopt;
        if (!numbers && listed && listed->find_first_of("0123456789") != std::string_view::npos)
            refuseLine(
                line,
                Tr::tr("these port impedances cannot be read; they need a real and an imaginary part for each port"));
        if (starts || !numbers)
            close();
        if (!numbers)
            return;
        if (starts && m_impedances.size() != (points - 1) * m_ports)
            refuseLine(line, Tr::tr("some points have a comment with port impedances, but not each has one"));
        m_line = starts ? line : m_line;
        m_numbers.insert(m_numbers.end(), numbers->begin(), numbers->end());
    }

    /// Ends a comment that may have gone on over several lines.
    void close()
    {
        const std::size_t line = std::exchange(m_line, 0);
        if (line == 0)
            return;
        const bool isMatrix = m_numbers.size() == 2 * m_ports * m_ports;
        if (!isMatrix && m_numbers.size() != 2 * m_ports)
            refuseLine(line, Tr::tr("these port impedances have %1 numbers, but %2 ports need %3")
                                 .arg(m_numbers.size())
                                 .arg(m_ports)
                                 .arg(2 * m_ports));
        for (std::size_t port = 0; port < m_ports; ++port) {
            const std::size_t at = 2 * port * (isMatrix ? m_ports + 1 : 1);
            m_impedances.emplace_back(m_numbers[at], m_numbers[at + 1]);
        }
        m_numbers.clear();
        m_lastLine = line;
    }

    void applyTo(Body& body) const
    {
        NetworkData& data = body.data;
        if (m_impedances.empty())
            return;
        if (m_impedances.size() != data.frequencies.size() * m_ports)
            refuseLine(m_lastLine, Tr::tr("some points have a comment with port impedances, but not each has one"));
        bool fixed = true;
        for (std::size_t i = 0; i < m_impedances.size(); ++i) {
            const double first = m_impedances[i % m_ports].real();
            fixed = fixed && m_impedances[i] == first && first >= 1e-12 && first <= 1e12;
        }
        for (std::size_t port = 0; port < m_ports; ++port)
            data.references[port] = fixed ? m_impedances[port].real() : 50;
        if (fixed)
            return;
        for (std::size_t point = 0; point < data.frequencies.size(); ++point) {
            if (!renormalise(std::span(data.s).subspan(point * data.entries(), data.entries()),
                             std::span(m_impedances).subspan(point * m_ports, m_ports), data.references))
                throw InputError(Tr::tr("the port impedances at %1 cannot be converted to 50 Ω")
                                     .arg(formatEngineering(data.frequencies[point], "Hz", 9)));
        }
        body.warnings.push_back({.severity = Problem::Severity::Warning,
                                 .cause = Tr::tr("the port impedances in the comments are complex or change with "
                                                 "frequency, so the data were converted to 50 Ω")});
    }

private:
    std::size_t m_ports;
    std::size_t m_line = 0; ///< Of the comment that is being read
    std::size_t m_lastLine = 0;
    std::vector<double> m_numbers;
    std::vector<Complex> m_impedances;
};

class BodyReader {
public:
    BodyReader(const LineScanner& start, std::size_t bytes, const Header& header, std::size_t ports, Body& body)
        : m_scanner(start), m_firstByte(start.bytesRead()), m_bytes(bytes), m_header(header), m_decoder(header, ports),
          m_impedances(ports), m_body(body), m_data(body.data)
    {
        m_data.references = m_decoder.references();
    }

    bool read(const ReadingOptions& options)
    {
        constexpr std::size_t bytesPerReport = 1U << 20U;
        for (std::size_t reported = 0; !m_ended && m_scanner.next();) {
            readLine();
            if (m_scanner.bytesRead() - reported < bytesPerReport)
                continue;
            reported = m_scanner.bytesRead();
            if (options.progress)
                options.progress(std::min(1.0, static_cast<double>(reported) / static_cast<double>(m_bytes)));
            if (options.stop.stop_requested())
                return false;
        }
        finish();
        return true;
    }

private:
    void warn(std::size_t line, const QString& cause)
    {
        m_body.warnings.push_back({.severity = Problem::Severity::Warning, .cause = atLine(line, cause)});
    }

    void readLine()
    {
        if (!m_scanner.content().empty()) {
            m_impedances.close();
            m_lastLine = m_scanner.line();
            if (m_scanner.startsWith('#'))
                checkRepeatedOptions(m_scanner, m_header, m_body.warnings);
            else if (m_scanner.startsWith('['))
                readKeyword();
            else
                readNumbers();
        }
        if (!m_scanner.comment().empty() && m_header.options.kind == u'S' && m_numbers.empty() && !m_inNoise)
            m_impedances.read(m_scanner.comment(), m_scanner.line(), m_data.frequencies.size());
    }

    void readKeyword()
    {
        requireWholePoint(m_numbers.size());
        const QString keyword = keywordOf(m_scanner);
        m_ended = keyword == u"end";
        if (!m_ended && (keyword != u"noisedata" || std::exchange(m_inNoise, true) || m_data.ports() != 2))
            refuseLine(m_scanner.line(),
                       Tr::tr("%1 is not a keyword that can stand here").arg(inQuotes(toText(m_scanner.content()))));
    }

    void requireWholePoint(std::size_t found) const
    {
        if (found > 0)
            refuseLine(m_pointLine, Tr::tr("the point that starts here has %1 numbers, but a %2-port needs %3")
                                        .arg(found)
                                        .arg(m_data.ports())
                                        .arg(m_decoder.numbers() + 1));
    }

    /// Version 1 has no mark for it but a line of five numbers, at which the frequency falls back.
    [[nodiscard]] bool startsNoise() const
    {
        if (m_header.version2 || m_data.ports() != 2 || m_numbers.size() != noiseNumbers || m_data.frequencies.empty())
            return false;
        LineScanner ahead = m_scanner;
        std::vector<double> following;
        if (ahead.nextContent() && !ahead.startsWith('[') && !ahead.startsWith('#'))
            NumberReader().read(ahead.content(), ahead.line(), following);
        if (following.size() == noiseNumbers)
            return true;
        // A two-port's point may be wrapped after five numbers, or cut off there.
        return following.size() != 4 && m_body.inOrder && m_numbers.front() <= m_data.frequencies.back();
    }

    void readNumbers()
    {
        const std::size_t before = m_numbers.size();
        if (before == 0)
            m_pointLine = m_scanner.line();
        m_reader.read(m_scanner.content(), m_scanner.line(), m_numbers, before == 0 ? m_header.options.powerOfTen : 0);
        m_inNoise = m_inNoise || (before == 0 && startsNoise());
        const std::size_t needed = m_decoder.numbers() + 1;
        if (m_inNoise)
            addNoise();
        else if (m_numbers.size() > needed)
            requireWholePoint(before > 0 ? before : m_numbers.size());
        else if (m_numbers.size() == needed)
            addPoint();
    }

    [[nodiscard]] double frequency() const
    {
        if (!(m_numbers.front() >= 0 && m_numbers.front() < 1e100))
            refuseLine(m_pointLine, Tr::tr("the frequency is negative, undefined or too large"));
        return m_numbers.front() + 0.0;
    }

    void addNoise()
    {
        const std::vector<double>& n = m_numbers;
        if (n.size() != noiseNumbers || !std::ranges::all_of(n, [](double x) { return std::isfinite(x); }))
            refuseLine(m_pointLine,
                       Tr::tr("a line of noise data needs 5 finite numbers, and this has %1 numbers").arg(n.size()));
        if (m_data.noise.empty() && !m_header.version2 && !m_data.frequencies.empty() &&
            frequency() > std::ranges::max(m_data.frequencies))
            warn(m_pointLine, Tr::tr("the lines of five numbers from here on were read as noise data, although they "
                                     "start above the last frequency"));
        m_data.noise.push_back(
            {frequency(), n[1], fromPolar(n[2], n[3]), n[4] * (m_header.version2 ? 1 : m_data.references.front())});
        m_numbers.clear();
    }

    void addPoint()
    {
        std::vector<double>& frequencies = m_data.frequencies;
        if (m_data.s.size() + m_data.entries() > limits::resultEntries)
            refuseLine(m_pointLine,
                       Tr::tr("the data pass the limit of %1 for ports² × points").arg(limits::resultEntries));
        // The first points tell how many the file will hold, which saves growing the lists by copying them.
        if (constexpr std::size_t sample = 16; frequencies.size() == sample) {
            const std::size_t expected = sample * m_bytes / (m_scanner.bytesRead() - m_firstByte) * 5 / 4;
            frequencies.reserve(std::min(expected, limits::resultEntries / m_data.entries()));
            m_data.s.reserve(frequencies.capacity() * m_data.entries());
        }
        if (!frequencies.empty() && frequency() < frequencies.back() && std::exchange(m_body.inOrder, false))
            warn(m_pointLine, Tr::tr("the frequencies do not rise, so the points were sorted"));
        m_data.s.resize(m_data.s.size() + m_data.entries());
        m_decoder.decode(std::span(m_numbers).subspan(1), std::span(m_data.s).last(m_data.entries()), m_pointLine);
        checkLastNumber();
        checkMagnitudes();
        frequencies.push_back(frequency());
        m_lines.push_back(static_cast<std::uint32_t>(m_pointLine));
        m_numbers.clear();
    }

    /// A file may lack its last line end. But if its last number is shorter than all those above, it was likely cut
    /// off.
    void checkLastNumber()
    {
        const std::string_view content = m_scanner.content();
        const std::size_t mark = content.find_last_of("., \t");
        const std::string_view tail = mark != std::string_view::npos && content[mark] > ' ' ? content.substr(mark) : "";
        constexpr std::size_t allDigits = 15; // Numbers that are written in full vary in length.
        const std::size_t above = m_data.frequencies.size();
        if (m_scanner.endsAbruptly() && above >= 2 && tail.size() < m_tail.size()) {
            const bool hadExponent = m_tail.find_first_of("eEdD") != std::string_view::npos;
            if (hadExponent || (above >= 16 && m_tail.size() < allDigits))
                refuseLine(m_scanner.line(), Tr::tr("the file is cut off within its last number"));
            warn(m_scanner.line(), Tr::tr("the last number is shorter than those above, so the file may be cut off"));
        }
        m_tail = above == 0 || tail.size() == m_tail.size() ? tail : "";
    }

    void checkMagnitudes()
    {
        for (std::size_t i = 1;
             m_header.options.style == ComplexStyle::MagnitudeAngle && !m_sawNegative && i < m_numbers.size(); i += 2) {
            m_sawNegative = m_numbers[i] < 0;
            if (m_sawNegative)
                warn(m_pointLine,
                     Tr::tr("a magnitude is negative; check that the option line rightly says MA, not DB or RI"));
        }
    }

    void finish()
    {
        m_impedances.close();
        if (!m_numbers.empty())
            refuseLine(m_pointLine, Tr::tr("the file is cut off: the last point has %1 numbers, but a %2-port needs %3")
                                        .arg(m_numbers.size())
                                        .arg(m_data.ports())
                                        .arg(m_decoder.numbers() + 1));
        if (m_data.frequencies.empty())
            refuseLine(m_scanner.line(), Tr::tr("the file ends here, before any data"));
        for (const auto& [announced, found] : {std::pair(m_header.points, m_data.frequencies.size()),
                                               std::pair(m_header.noisePoints, m_data.noise.size())}) {
            if (announced > 0 && announced != found)
                refuseLine(m_lastLine, Tr::tr("the data end here after %1 frequencies, but the header announces %2")
                                           .arg(found)
                                           .arg(announced));
        }
        m_impedances.applyTo(m_body);
        if (!m_body.inOrder || std::ranges::adjacent_find(m_data.frequencies) != m_data.frequencies.end())
            sort();
        m_data.survey();
    }

    /// Of points at the same frequency, the first one stays.
    void sort()
    {
        const std::vector<double> frequencies = std::exchange(m_data.frequencies, {});
        const std::vector<Complex> s = std::exchange(m_data.s, {});
        std::vector<std::uint32_t> order(frequencies.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::uint32_t point) { return frequencies[point]; });
        m_data.s.reserve(s.size());
        bool warned = false;
        for (const std::uint32_t point : order) {
            if (m_data.frequencies.empty() || frequencies[point] > m_data.frequencies.back()) {
                const std::span matrix = std::span(s).subspan(point * m_data.entries(), m_data.entries());
                m_data.frequencies.push_back(frequencies[point]);
                m_data.s.insert(m_data.s.end(), matrix.begin(), matrix.end());
            } else if (!std::exchange(warned, true)) {
                warn(m_lines[point],
                     Tr::tr("the frequency %1 is repeated; of each repeated frequency, the first point counts")
                         .arg(formatEngineering(frequencies[point], "Hz", 9)));
            }
        }
    }

    LineScanner m_scanner;
    std::size_t m_firstByte;
    std::size_t m_bytes;
    const Header& m_header;
    PointDecoder m_decoder;
    PortImpedances m_impedances;
    NumberReader m_reader;
    Body& m_body;
    NetworkData& m_data;
    std::vector<double> m_numbers;      ///< Of the point that is being read
    std::vector<std::uint32_t> m_lines; ///< Where each point starts
    std::size_t m_pointLine = 0;
    std::size_t m_lastLine = 0;
    std::string_view m_tail; ///< The decimals of the last point's last number, if all points have as many
    bool m_inNoise = false;
    bool m_ended = false;
    bool m_sawNegative = false;
};

} // namespace

bool readBody(const LineScanner& start, std::size_t bytes, const Header& header, std::size_t ports,
              const ReadingOptions& options, Body& body)
{
    return BodyReader(start, bytes, header, ports, body).read(options);
}

} // namespace scatterflow::touchstone
