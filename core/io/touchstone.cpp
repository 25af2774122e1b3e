#include "core/io/touchstone.h"

#include "core/io/data_points.h"
#include "core/io/formats.h"
#include "core/io/touchstone_comments.h"
#include "core/io/touchstone_options.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

using namespace touchstone;

/// A point's first line has an odd count of numbers, and the lines that continue it have even counts. 0 if the first
/// point does not make a square matrix that way.
std::size_t portsByShape(LineScanner scanner)
{
    std::vector<double> numbers;
    NumberReader reader;
    while (scanner.nextContent() && !scanner.startsWith('[') && !startsWithWord(scanner.content(), "END") &&
           numbers.size() <= 4 * limits::ports * limits::ports) {
        const std::size_t before = numbers.size();
        if (scanner.startsWith('#'))
            continue;
        reader.read(scanner.content(), scanner.line(), numbers);
        if (numbers.size() % 2 == 0) {
            numbers.resize(before);
            break;
        }
    }
    const auto ports = static_cast<std::size_t>(std::sqrt(numbers.size() / 2));
    return 2 * ports * ports + 1 == numbers.size() ? ports : 0;
}

class FileReader {
public:
    FileReader(std::string_view text, const ReadingOptions& options, Problems& warnings)
        : m_scanner(text), m_header(readHeader(m_scanner, warnings)), m_options(options)
    {
    }

    /// Nothing if it is stopped.
    [[nodiscard]] std::optional<Body> read(std::size_t named) const
    {
        const std::size_t shaped = m_header.version2 ? m_header.ports : portsByShape(m_scanner);
        if (shaped == 0 && named == 0)
            refuseLine(firstLine(), Tr::tr("neither this first point nor the file's name tells the number of ports; a "
                                           "two-port's name ends in .s2p"));
        const bool differs = shaped != 0 && named != 0 && shaped != named;
        const std::size_t ports = shaped != 0 ? shaped : named;
        std::optional<Body> body = differs && !m_header.version2 ? readEither(shaped, named) : readAs(ports);
        if (body && named != 0 && body->data.ports() != named)
            addWarning(body->warnings, 0,
                       Tr::tr("the file's name says %1-port, but its data are of a %2-port")
                           .arg(named)
                           .arg(body->data.ports()));
        return body;
    }

private:
    [[nodiscard]] std::size_t firstLine() const
    {
        LineScanner ahead = m_scanner;
        ahead.nextContent();
        return ahead.line();
    }

    bool readInto(Body& body, std::size_t ports) const
    {
        if (ports > limits::ports)
            refuseLine(firstLine(), Tr::tr("%1 ports pass the limit of %2 ports").arg(ports).arg(limits::ports));
        Header header = m_header;
        if (header.modes.empty() && header.options.kind == u'S')
            readBalancedPorts(m_scanner, ports, header, body.warnings);
        return readBody(m_scanner, m_scanner.text().size(), header, ports, m_options, body);
    }

    [[nodiscard]] std::optional<Body> readAs(std::size_t ports) const
    {
        Body body;
        return readInto(body, ports) ? std::optional(std::move(body)) : std::nullopt;
    }

    /// The number of ports that the lines suggest wins over the name's, if the whole file can be read with it and has
    /// rising frequencies. A single small point is more likely the start of a large one that was cut off.
    [[nodiscard]] std::optional<Body> readEither(std::size_t shaped, std::size_t named) const
    {
        Body body;
        std::optional<InputError> fault;
        try {
            if (!readInto(body, shaped))
                return std::nullopt;
        } catch (const InputError& error) {
            fault = error;
        }
        const bool plausible = body.data.frequencies.size() > 1 || (!fault && shaped > named);
        if (plausible && !fault && body.inOrder)
            return body;
        std::optional<Body> asNamed;
        try {
            asNamed = readAs(named);
        } catch (const InputError&) {
            if (!plausible)
                throw;
            if (fault)
                throw InputError(*fault);
            return body;
        }
        if (plausible && !fault && asNamed && !asNamed->inOrder)
            refuseLine(firstLine(),
                       Tr::tr("these data could have %1 ports or, as the file's name says, %2").arg(shaped).arg(named));
        return asNamed;
    }

    LineScanner m_scanner;
    Header m_header;
    const ReadingOptions& m_options;
};

bool isTouchstoneText(std::string_view text, const QString& file)
{
    if (portsByName(file) > 0)
        return true;
    constexpr int mostTitles = 1001;
    LineScanner scanner(text);
    for (int titles = 0; titles <= mostTitles && scanner.nextContent(); titles += scanner.startsWith('#') ? 0 : 1) {
        const QString keyword = keywordOf(scanner);
        if (keyword == u"version" || keyword == u"numberofports" ||
            (scanner.startsWith('#') && classifyHashLine(scanner) != HashLine::Remark))
            return true;
    }
    return unmarkedOptions(text).has_value();
}

std::optional<Body> readTouchstone(std::string_view text, const QString& file, const ReadingOptions& options)
{
    Problems warnings;
    std::optional<Body> body = FileReader(text, options, warnings).read(portsByName(file));
    if (body)
        body->warnings.insert(body->warnings.begin(), warnings.begin(), warnings.end());
    return body;
}

} // namespace

const InputFormat touchstoneFormat{.name = "Touchstone",
                                   .writers = "Nearly every analyser, simulator and maker of parts",
                                   .ownNames = "*.s[1-9]p *.s[1-9][0-9]p",
                                   .sharedNames = "*.s1[0-9][0-9]p *.y[1-9]p *.z[1-9]p *.ts",
                                   .mimeType = "application/x-touchstone",
                                   .recognises = isTouchstoneText,
                                   .readData = readTouchstone};

} // namespace scatterflow
