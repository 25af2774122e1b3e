#include "core/io/touchstone_header.h"

#include "core/io/data_points.h"
#include "core/io/touchstone_comments.h"
#include "core/io/touchstone_options.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

#include <set>

namespace scatterflow::touchstone {
namespace {

/// The line without the empty cells that a spreadsheet puts after it.
QString withoutEmptyCells(std::string_view content)
{
    return toText(content.substr(0, content.find_last_not_of(",;\" \t") + 1)).simplified();
}

/// What follows a keyword's name, after the bracket or within it.
QString valueOfKeyword(const LineScanner& scanner)
{
    static const auto name = caseless(R"(^\[(?:\s*version(?=[\s:=]*\d)|[^\]]*\])[\s:=,;]*|\]$)");
    return withoutEmptyCells(scanner.content()).remove(name).trimmed();
}

/// Between references a comma parts them only before a blank, since it may be a decimal mark.
QStringList wordsOfList(const QString& text)
{
    static const auto gap = caseless(R"(,?[\s;]+|\bohms?\b|Ω)");
    return text.split(gap, Qt::SkipEmptyParts);
}

class HeaderReader {
public:
    HeaderReader(LineScanner& scanner, Problems& warnings) : m_scanner(scanner), m_warnings(warnings) {}

    Header read()
    {
        for (LineScanner before = m_scanner; m_scanner.nextContent(); before = m_scanner) {
            if (m_scanner.startsWith('#')) {
                readHashLine();
            } else if (m_scanner.startsWith('[') && keywordOf(m_scanner) == u"networkdata") {
                readKeyword();
                check();
                return m_header;
            } else if (m_scanner.startsWith('[')) {
                readKeyword();
            } else if (startsData()) {
                check();
                m_scanner = before;
                return m_header;
            } else {
                skipText();
            }
        }
        if (m_scanner.line() == 0)
            throw InputError(Tr::tr("the file is empty"));
        if (m_header.optionLine == 0 && m_firstText > 0)
            refuseUnknownFormat(m_firstText);
        refuse(Tr::tr("the file ends here, before any data"));
    }

private:
    [[noreturn]] void refuse(const QString& cause) const { refuseLine(m_scanner.line(), cause); }

    void readHashLine()
    {
        const HashLine kind = classifyHashLine(m_scanner);
        if (kind == HashLine::Remark) {
            m_sawRemark = true;
            return;
        }
        // Among remarks, a # alone is an empty line, and gives way to a real option line.
        const bool replaces = m_optionsAreBare && m_sawRemark && kind == HashLine::Options;
        if (m_header.optionLine > 0 && !replaces) {
            checkRepeatedOptions(m_scanner, m_header, m_warnings);
            return;
        }
        m_header.options = readOptions(m_scanner, m_warnings);
        m_header.optionLine = m_scanner.line();
        m_optionsAreBare = kind == HashLine::Bare;
    }

    /// Above the option line only a row of numbers does, so that a title may start with a date.
    [[nodiscard]] bool startsData() const
    {
        const std::string_view content = m_scanner.content();
        if (m_header.optionLine == 0)
            return isDataRow(content) && numbersIn(content).has_value();
        // A line with % lists the columns of an MDIF file, whose order may be any.
        return isDataRow(content) || startsLikeNumber(content) || content.starts_with('%');
    }

    void skipText()
    {
        constexpr std::size_t mostLines = 1000;
        if (m_firstText == 0)
            m_firstText = m_scanner.line();
        ++m_textLines;
        if (m_textLines > mostLines)
            refuseUnknownFormat(m_firstText);
        if (m_header.optionLine == 0 || startsWithWord(m_scanner.content(), "BEGIN") || m_warnedOfText)
            return;
        addWarning(m_warnings, m_scanner.line(),
                   Tr::tr("%1 is not data, and was skipped").arg(inQuotes(toText(m_scanner.content()))));
        m_warnedOfText = true;
    }

    [[noreturn]] static void refuseUnknownFormat(std::size_t line)
    {
        refuseLine(line, Tr::tr("no option line such as # GHz S MA R 50 comes before this, so this is not Touchstone "
                                "data, or its units are unknown"));
    }

    void takeUnmarkedOptions()
    {
        const std::optional<UnmarkedOptions> found = unmarkedOptions(m_scanner.text());
        if (!found)
            refuseUnknownFormat(m_scanner.line());
        m_header.options = found->options;
        m_header.optionLine = found->line;
        addWarning(m_warnings, found->line, Tr::tr("this line lacks its #, but was taken for the option line"));
    }

    void check()
    {
        if (m_header.optionLine == 0)
            takeUnmarkedOptions();
        if (m_optionsAreBare && m_sawRemark)
            addWarning(m_warnings, m_header.optionLine,
                       Tr::tr("this # was taken for the option line, and stands for # GHz S MA R 50"));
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
        QStringList words = wordsOfList(text);
        for (LineScanner ahead = m_scanner; words.size() < static_cast<qsizetype>(m_header.ports) &&
                                            ahead.nextContent() && !ahead.startsWith('[') && !ahead.startsWith('#');
             m_scanner = ahead)
            words += wordsOfList(withoutEmptyCells(ahead.content()));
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

    void readVersion(const QString& value)
    {
        const double version = numberIn(value).value_or(0);
        if (version < 1 || version >= 3)
            refuse(Tr::tr("the Touchstone version %1 is unknown; versions 1 and 2 are read").arg(inQuotes(value)));
        m_header.version2 = version >= 2;
        m_hasVersion = true;
    }

    void requireVersion2(const QString& keyword)
    {
        if (m_header.version2)
            return;
        if (m_hasVersion || keyword != u"numberofports")
            refuse(Tr::tr("%1 is not Touchstone data; a keyword needs the line [Version] 2.0 before it")
                       .arg(inQuotes(toText(m_scanner.content()))));
        addWarning(m_warnings, m_scanner.line(), Tr::tr("the line [Version] is missing; 2.0 is assumed"));
        m_header.version2 = true;
    }

    void readKeyword()
    {
        const QString keyword = keywordOf(m_scanner);
        const QString value = valueOfKeyword(m_scanner);
        if (keyword == u"version") {
            readVersion(value);
            return;
        }
        requireVersion2(keyword);
        if (keyword == u"begininformation") {
            skipInformation();
            return;
        }
        if (m_keywords.contains(keyword))
            refuse(Tr::tr("the keyword in %1 stands twice").arg(inQuotes(toText(m_scanner.content()))));
        m_keywords.insert(keyword);
        if (keyword != u"networkdata" || !value.isEmpty())
            readSetting(keyword, value);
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
            static const QRegularExpression loose(R"(^[Ss]?(\d\d)[-_,/ ]*[Ss]?(\d\d)$)");
            m_header.twoPortByRows = choice(QString(value).replace(loose, R"(\1_\2)"), {"21_12", "12_21"}) == 1;
            m_header.hasDataOrder = true;
        } else if (keyword == u"matrixformat") {
            m_header.triangle = static_cast<Triangle>(choice(value.section(u' ', 0, 0), {"full", "lower", "upper"}));
        } else if (keyword == u"reference") {
            const QStringList words = wordPerPort(value);
            for (const QString& word : words)
                m_header.references.push_back(referenceIn(word, m_scanner.line()));
            if (words.size() > 1 || words.isEmpty())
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
    std::size_t m_firstText = 0; ///< The first line that is neither data nor marked as anything else
    std::size_t m_textLines = 0;
    bool m_warnedOfText = false;
    bool m_sawRemark = false;
    bool m_optionsAreBare = false;
    bool m_hasVersion = false;
};

} // namespace

Header readHeader(LineScanner& scanner, Problems& warnings)
{
    return HeaderReader(scanner, warnings).read();
}

void checkRepeatedOptions(const LineScanner& scanner, const Header& header, Problems& warnings)
{
    constexpr std::size_t enough = 10;
    if (warnings.size() >= enough || classifyHashLine(scanner) != HashLine::Options)
        return;
    try {
        Problems aside;
        if (readOptions(scanner, aside) == header.options)
            return;
    } catch (const InputError&) {
        // What cannot be read differs too.
    }
    addWarning(
        warnings, scanner.line(),
        Tr::tr("this option line differs from the one in line %1, and only that one counts").arg(header.optionLine));
}

QString keywordOf(const LineScanner& scanner)
{
    static const QRegularExpression filler(R"([^\p{L}\d])");
    static const QString count = "(number|num|no|nr|n)?(of)?";
    static const QString points = "(freq(uency|uencies|s)?(points?)?|(data)?points)";
    const auto spelling = [](const QString& pattern) { return QRegularExpression("^(" + pattern + ")$"); };
    static const std::vector<std::pair<QString, QRegularExpression>> keywords{
        {"version", spelling(R"((touchstone|file)?version\d*)")},
        {"numberofports", spelling(count + "ports?|portcount")},
        {"numberoffrequencies", spelling(count + points)},
        {"numberofnoisefrequencies", spelling(count + "noise" + points)},
        {"twoportdataorder", spelling("((two|2)ports?)?(data)?order(ing)?")},
        {"reference", spelling("(port)?ref(erence)?(impedance|resistance)?s?")},
        {"matrixformat", spelling("matrix(format|form|type)?")},
        {"mixedmodeorder", spelling("mix(ed)?modes?(data|port)?order(ing)?")},
        {"networkdata", spelling("(begin)?(network(data)?|data)")},
        {"noisedata", spelling("(begin)?noise(data|parameters)?")},
        {"begininformation", spelling("(begin)?info(rmation)?")},
        {"endinformation", spelling("end(of)?info(rmation)?")},
        {"end", spelling("end(of)?(file|data)?")}};
    if (!scanner.startsWith('['))
        return {};
    constexpr std::size_t longest = 100;
    const QString written = toText(scanner.content().substr(1, longest)).section(u']', 0, 0).toLower().remove(filler);
    const auto found =
        std::ranges::find_if(keywords, [&](const auto& known) { return written.contains(known.second); });
    return found == keywords.end() ? written : found->first;
}

} // namespace scatterflow::touchstone
