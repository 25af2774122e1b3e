#include "core/io/touchstone_header.h"

#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

#include <set>

namespace scatterflow::touchstone {
namespace {

std::optional<double> numberIn(const QString& word)
{
    const auto numbers = numbersIn(word.toStdString());
    return numbers && numbers->size() == 1 ? std::optional(numbers->front()) : std::nullopt;
}

double referenceIn(const QString& word, std::size_t line)
{
    static const QRegularExpression complex(R"(^[-+(\d.,eE]*[ij][-+)\d.,eE]*$|^\()",
                                            QRegularExpression::CaseInsensitiveOption);
    const std::optional<double> ohms = numberIn(word);
    if (!ohms && word.contains(complex))
        refuseLine(
            line,
            Tr::tr(
                "%1 is a complex reference impedance, which Touchstone does not define; export the data for a real one")
                .arg(inQuotes(word)));
    if (!ohms || !(*ohms >= 1e-12 && *ohms <= 1e12))
        refuseLine(line, Tr::tr("%1 is not a reference impedance; that is a number above 0").arg(inQuotes(word)));
    return *ohms;
}

// With std::size_t as its written type, lupdate would file its texts under a wrong context.
auto countIn(const QString& text, std::size_t limit, std::size_t line)
{
    const double number = numberIn(text).value_or(0);
    if (number < 1 || number != std::round(number))
        refuseLine(line, Tr::tr("%1 must be a whole number, 1 or more").arg(inQuotes(text)));
    if (number > static_cast<double>(limit))
        refuseLine(line, Tr::tr("%1 passes the limit of %2").arg(inQuotes(text), QString::number(limit)));
    return static_cast<std::size_t>(number);
}

Options readOptions(const LineScanner& scanner)
{
    static const QStringList units{"HZ", "KHZ", "MHZ", "GHZ", "THZ"};
    static const QStringList kinds{"S", "Y", "Z", "H", "G"};
    static const QStringList styles{"MA", "DB", "RI"};
    static const QRegularExpression glued(R"(\bR\s*=?\s*(?=[-+.\d(]))");
    const QStringList words =
        toText(scanner.content().substr(1)).toUpper().replace(glued, "R ").simplified().split(u' ', Qt::SkipEmptyParts);
    Options options;
    std::map<const QStringList*, QString> seen;
    const auto is = [&](const QStringList& choices, const QString& word) {
        if (choices.contains(word) && seen.try_emplace(&choices, word).first->second != word)
            refuseLine(scanner.line(), Tr::tr("the option line says both %1 and %2").arg(seen[&choices], word));
        return choices.contains(word);
    };
    std::optional<std::vector<double>> references;
    for (const QString& word : words) {
        if (is(units, word))
            options.powerOfTen = 3 * static_cast<int>(units.indexOf(word));
        else if (is(kinds, word))
            options.kind = word.front();
        else if (is(styles, word))
            options.style = static_cast<ComplexStyle>(styles.indexOf(word));
        else if (word == u"R" && !references)
            references.emplace();
        else if (references && (references->empty() || !word.front().isLetter() || word.front() == u'J'))
            references->push_back(referenceIn(word, scanner.line()));
        else if (!references || !QStringList{"OHM", "OHMS", "Ω"}.contains(word))
            refuseLine(scanner.line(),
                       Tr::tr("%1 is not an option; an option line reads like # GHz S MA R 50").arg(inQuotes(word)));
    }
    if (references && references->empty())
        refuseLine(scanner.line(), Tr::tr("R has no value"));
    options.references = references.value_or(options.references);
    return options;
}

class HeaderReader {
public:
    HeaderReader(LineScanner& scanner, Problems& warnings) : m_scanner(scanner), m_warnings(warnings) {}

    Header read()
    {
        for (LineScanner before = m_scanner; m_scanner.nextContent(); before = m_scanner) {
            if (m_scanner.startsWith('#') && m_header.optionLine > 0) {
                checkRepeatedOptions(m_scanner, m_header, m_warnings);
            } else if (m_scanner.startsWith('#')) {
                m_header.options = readOptions(m_scanner);
                m_header.optionLine = m_scanner.line();
            } else if (!m_scanner.startsWith('[')) {
                check();
                m_scanner = before;
                return m_header;
            } else if (readKeyword()) {
                check();
                return m_header;
            }
        }
        if (m_scanner.line() == 0)
            throw InputError(Tr::tr("the file is empty"));
        refuse(Tr::tr("the file ends here, before any data"));
    }

private:
    [[noreturn]] void refuse(const QString& cause) const { refuseLine(m_scanner.line(), cause); }

    void check() const
    {
        if (m_header.optionLine == 0)
            refuse(Tr::tr("no option line such as # GHz S MA R 50 comes before this, so this is not Touchstone data, "
                          "or its units are unknown"));
        if (m_header.version2 && m_header.ports == 0)
            refuse(Tr::tr("the keyword [Number of Ports] is missing before the data"));
    }

    [[nodiscard]] qsizetype choice(const QString& text, const QStringList& choices) const
    {
        const qsizetype index = choices.indexOf(text.toLower());
        if (index < 0)
            refuse(Tr::tr("%1 is not a choice here; choose %2").arg(inQuotes(text), choices.join(Tr::tr(" or "))));
        return index;
    }

    /// A word for each port, on the keyword's line and on those after it.
    QStringList wordPerPort(const QString& text)
    {
        if (m_header.ports == 0)
            refuse(Tr::tr("[Number of Ports] must come before this keyword"));
        QStringList words = text.split(u' ', Qt::SkipEmptyParts);
        for (LineScanner ahead = m_scanner; words.size() < static_cast<qsizetype>(m_header.ports) &&
                                            ahead.nextContent() && !ahead.startsWith('[') && !ahead.startsWith('#');
             m_scanner = ahead)
            words += toText(ahead.content()).simplified().split(u' ');
        return words;
    }

    void requireOnePerPort(const QStringList& words) const
    {
        if (words.size() != static_cast<qsizetype>(m_header.ports))
            refuse(
                Tr::tr("a %2-port needs one value for each port here, not %1").arg(words.size()).arg(m_header.ports));
    }

    void skipInformation()
    {
        const std::size_t first = m_scanner.line();
        while (keywordOf(m_scanner) != u"endinformation") {
            if (!m_scanner.nextContent())
                refuseLine(first, Tr::tr("[Begin Information] has no [End Information]"));
        }
    }

    /// Returns true at the keyword after which the data begin.
    bool readKeyword()
    {
        const QString keyword = keywordOf(m_scanner);
        const QString whole = toText(m_scanner.content()).simplified();
        const QString value = whole.section(u']', 1).trimmed();
        if (keyword == u"version") {
            const double version = numberIn(value).value_or(0);
            if (version < 1 || version >= 3)
                refuse(Tr::tr("the Touchstone version %1 is unknown; versions 1 and 2 are read").arg(inQuotes(value)));
            m_header.version2 = version >= 2;
        } else if (!m_header.version2) {
            refuse(Tr::tr("%1 is not Touchstone data; a keyword needs the line [Version] 2.0 before it")
                       .arg(inQuotes(whole)));
        } else if (keyword == u"begininformation") {
            skipInformation();
        } else if (!m_keywords.insert(keyword).second) {
            refuse(Tr::tr("the keyword in %1 stands twice").arg(inQuotes(whole)));
        } else if (keyword != u"networkdata" || !value.isEmpty()) {
            readSetting(keyword, value);
        }
        return keyword == u"networkdata";
    }

    void readSetting(const QString& keyword, const QString& value)
    {
        if (keyword == u"numberofports") {
            m_header.ports = countIn(value, limits::ports, m_scanner.line());
        } else if (keyword == u"numberoffrequencies") {
            m_header.points = countIn(value, limits::resultEntries, m_scanner.line());
        } else if (keyword == u"numberofnoisefrequencies") {
            m_header.noisePoints = value == u"0" ? 0 : countIn(value, limits::resultEntries, m_scanner.line());
        } else if (keyword == u"twoportdataorder") {
            m_header.twoPortByRows = choice(value, {"21_12", "12_21"}) == 1;
        } else if (keyword == u"matrixformat") {
            m_header.triangle = static_cast<Triangle>(choice(value, {"full", "lower", "upper"}));
        } else if (keyword == u"reference") {
            const QStringList words = wordPerPort(value);
            for (const QString& word : words)
                m_header.references.push_back(referenceIn(word, m_scanner.line()));
            requireOnePerPort(words);
        } else if (keyword == u"mixedmodeorder") {
            m_header.modeLine = m_scanner.line();
            m_header.modes = wordPerPort(value);
            requireOnePerPort(m_header.modes);
        } else {
            refuse(Tr::tr("%1 is not a keyword that can stand here").arg(inQuotes(toText(m_scanner.content()))));
        }
    }

    LineScanner& m_scanner;
    Problems& m_warnings;
    Header m_header;
    std::set<QString> m_keywords;
};

} // namespace

Header readHeader(LineScanner& scanner, Problems& warnings)
{
    return HeaderReader(scanner, warnings).read();
}

void checkRepeatedOptions(const LineScanner& scanner, const Header& header, Problems& warnings)
{
    constexpr std::size_t enough = 10;
    try {
        if (warnings.size() >= enough || readOptions(scanner) == header.options)
            return;
    } catch (const InputError&) {
        // What cannot be read differs too.
    }
    warnings.push_back(
        {.severity = Problem::Severity::Warning,
         .cause =
             atLine(scanner.line(), Tr::tr("this option line differs from the one in line %1, and only that one counts")
                                        .arg(header.optionLine))});
}

QString keywordOf(const LineScanner& scanner)
{
    static const QRegularExpression filler(R"([\s_-])");
    return scanner.startsWith('[') ? toText(scanner.content().substr(1)).section(u']', 0, 0).toLower().remove(filler)
                                   : QString();
}

} // namespace scatterflow::touchstone
