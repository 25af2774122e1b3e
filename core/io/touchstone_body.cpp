#include "core/io/touchstone_body.h"

#include "core/io/data_points.h"
#include "core/io/touchstone_impedances.h"
#include "core/io/touchstone_point.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow::touchstone {
namespace {

constexpr std::size_t noiseNumbers = 5;

class BodyReader : DataReader {
public:
    BodyReader(const LineScanner& start, std::size_t bytes, const Header& header, std::size_t ports,
               const ReadingOptions& options, Body& body)
        : DataReader(start.text(), options), m_firstByte(start.bytesRead()), m_header(header), m_decoder(header, ports),
          m_impedances(ports), m_body(body), m_data(body.data)
    {
        m_scanner = start;
        m_bytes = bytes;
        m_data.references = m_decoder.references();
        m_data.pairs = m_decoder.pairs();
    }

    bool read()
    {
        while (!m_ended && m_scanner.next()) {
            readLine();
            reportProgress();
            if (isStopped())
                return false;
        }
        finish();
        return true;
    }

private:
    void warn(std::size_t line, const QString& cause) { addWarning(m_body.warnings, line, cause); }

    void readLine()
    {
        if (!m_scanner.content().empty()) {
            m_impedances.close();
            m_lastLine = m_scanner.line();
            if (m_scanner.startsWith('#'))
                checkRepeatedOptions(m_scanner, m_header, m_body.warnings);
            else if (m_scanner.startsWith('['))
                readKeyword();
            else if (startsWithWord(m_scanner.content(), "END"))
                endBlock();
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
        if (keyword == u"end")
            m_ended = true;
        else if (keyword == u"noisedata" && !m_inNoise && m_data.ports() == 2)
            m_inNoise = true;
        else if (keyword != u"endnetworkdata" && keyword != u"endnoisedata")
            refuse(Tr::tr("%1 is not a keyword that can stand here").arg(inQuotes(toText(m_scanner.content()))));
    }

    /// Some analysers put the data between BEGIN and END. A further block is another measurement.
    void endBlock()
    {
        m_ended = true;
        LineScanner ahead = m_scanner;
        while (ahead.nextContent()) {
            if (!ahead.startsWith('#') && isDataRow(ahead.content())) {
                warn(ahead.line(),
                     Tr::tr("more data follow the END in line %1; only the first block counts").arg(m_scanner.line()));
                return;
            }
        }
    }

    /// Analysers that measure S11 and S21 may write both into a one-port file, on every line.
    void dropSecondPair()
    {
        constexpr std::size_t withSecondPair = 5;
        if (m_data.frequencies.empty() && m_numbers.size() == withSecondPair) {
            m_hasSecondPair = true;
            warn(m_pointLine, Tr::tr("the lines have five numbers, but a one-port needs three; the last two, "
                                     "perhaps S21, were left out"));
        }
        if (!m_hasSecondPair)
            return;
        if (m_numbers.size() != withSecondPair)
            refuseLine(m_pointLine, Tr::tr("this line has %1 numbers, but the first has 5").arg(m_numbers.size()));
        m_numbers.resize(3);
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
        if (ahead.nextContent() && !ahead.startsWith('[') && !ahead.startsWith('#') &&
            !startsWithWord(ahead.content(), "END"))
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
        if (before == 0 && m_data.ports() == 1)
            dropSecondPair();
        const std::size_t needed = m_decoder.numbers() + 1;
        if (m_inNoise)
            addNoise();
        else if (m_numbers.size() > needed)
            requireWholePoint(before > 0 ? before : m_numbers.size());
        else if (m_numbers.size() == needed)
            addPoint();
    }

    [[nodiscard]] double frequency() const { return checkedFrequency(m_numbers.front(), m_pointLine); }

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
        requireRoomFor(m_data.s.size() + m_data.entries(), m_pointLine);
        // The first points tell how many the file will hold, which saves growing the lists by copying them.
        if (constexpr std::size_t sample = 16; frequencies.size() == sample) {
            const std::size_t expected = sample * m_bytes / (m_scanner.bytesRead() - m_firstByte) * 5 / 4;
            frequencies.reserve(std::min(expected, limits::resultEntries / m_data.entries()));
            m_data.s.reserve(frequencies.capacity() * m_data.entries());
        }
        if (!frequencies.empty() && frequency() < frequencies.back())
            m_body.inOrder = false;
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
                refuse(Tr::tr("the file is cut off within its last number"));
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
            refuse(Tr::tr("the file ends here, before any data"));
        for (const auto& [announced, found] : {std::pair(m_header.points, m_data.frequencies.size()),
                                               std::pair(m_header.noisePoints, m_data.noise.size())}) {
            if (announced > 0 && announced != found)
                refuseLine(m_lastLine, Tr::tr("the data end here after %1 frequencies, but the header announces %2")
                                           .arg(found)
                                           .arg(announced));
        }
        checkAssumptions();
        m_impedances.applyTo(m_body, m_scanner);
        referNoiseToPort();
        sortPoints(m_body, m_lines);
        m_data.survey();
    }

    /// A file refers Γopt to the option line's R, even where port 1 has another reference.
    void referNoiseToPort()
    {
        const double stated = m_header.options.references.front();
        const double step = (stated - m_data.references.front()) / (stated + m_data.references.front());
        if (step == 0 || m_header.options.bareR)
            return;
        for (NoisePoint& row : m_data.noise)
            row.bestReflection = (row.bestReflection + step) / (1.0 + step * row.bestReflection);
    }

    /// Warns of what the header left open, where it makes a difference.
    void checkAssumptions()
    {
        if (m_header.options.bareR && m_header.references.empty() && m_impedances.isEmpty())
            warn(m_header.optionLine, Tr::tr("R has no value, and no comments give port impedances; 50 Ω is assumed"));
        if (m_header.version2 && m_data.ports() == 2 && !m_header.hasDataOrder && !isReciprocal())
            warn(0, Tr::tr("[Two-Port Data Order] is missing, so the order 21_12 is assumed; if that is wrong, S21 and "
                           "S12 are swapped"));
    }

    [[nodiscard]] bool isReciprocal() const
    {
        for (std::size_t first = 0; first < m_data.s.size(); first += 4) {
            if (std::abs(m_data.s[first + 1] - m_data.s[first + 2]) > 1e-12 * std::abs(m_data.s[first + 1]))
                return false;
        }
        return true;
    }

    std::size_t m_firstByte;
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
    bool m_hasSecondPair = false;
};

} // namespace

bool readBody(const LineScanner& start, std::size_t bytes, const Header& header, std::size_t ports,
              const ReadingOptions& options, Body& body)
{
    return BodyReader(start, bytes, header, ports, options, body).read();
}

} // namespace scatterflow::touchstone
