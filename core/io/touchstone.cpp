#include "core/io/touchstone.h"

#include "core/io/citi_reader.h"
#include "core/io/csv_reader.h"
#include "core/io/data_points.h"
#include "core/io/files.h"
#include "core/io/touchstone_body.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace scatterflow {
namespace {

using namespace touchstone;

/// The N of .sNp, or of .yNp and its like; else 0.
std::size_t portsByName(const QString& file)
{
    static const QRegularExpression extension(R"(\.[syzhg](\d{1,4})p$)", QRegularExpression::CaseInsensitiveOption);
    return extension.match(file).captured(1).toUInt();
}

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
        : m_scanner(text), m_bytes(text.size()), m_header(readHeader(m_scanner, warnings)), m_options(options)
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
        return readBody(m_scanner, m_bytes, m_header, ports, m_options, body);
    }

    [[nodiscard]] std::optional<Body> readAs(std::size_t ports) const
    {
        Body body;
        return readInto(body, ports) ? std::optional(std::move(body)) : std::nullopt;
    }

    /// The shape outweighs the name if it holds all through the file, with rising frequencies. A single small point
    /// is more likely the start of a large one that was cut off.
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
    std::size_t m_bytes;
    Header m_header;
    const ReadingOptions& m_options;
};

std::optional<Body> readAnyFormat(std::string_view text, const QString& file, const ReadingOptions& options,
                                  Problems& headerWarnings)
{
    if (isCitiFile(text))
        return readCiti(text, options);
    if (isCsvFile(text, file))
        return readCsv(text, options);
    return FileReader(text, options, headerWarnings).read(portsByName(file));
}

} // namespace

std::shared_ptr<const NetworkData> parseTouchstone(QByteArray bytes, const QString& file, const ReadingOptions& options)
{
    bytes = toUtf8(std::move(bytes));
    Problems warnings;
    std::optional<Body> body =
        readAnyFormat({bytes.constData(), static_cast<std::size_t>(bytes.size())}, file, options, warnings);
    if (!body)
        return nullptr;
    for (const Problems* found : {&warnings, &body->warnings}) {
        if (options.warnings)
            options.warnings->insert(options.warnings->end(), found->begin(), found->end());
    }
    body->data.file = file;
    body->data.text = std::move(bytes);
    return std::make_shared<const NetworkData>(std::move(body->data));
}

std::shared_ptr<const NetworkData> loadTouchstone(const QString& path, const ReadingOptions& options)
{
    QByteArray bytes = readFile(path);
    try {
        return parseTouchstone(std::move(bytes), QFileInfo(path).absoluteFilePath(), options);
    } catch (const InputError& error) {
        throw InputError(path + ": " + error.message());
    }
}

} // namespace scatterflow
