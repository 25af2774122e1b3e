#include "core/io/touchstone_options.h"

#include "core/io/data_points.h"
#include "core/tr.h"

#include <QRegularExpression>

#include <map>

namespace scatterflow::touchstone {
namespace {

enum class OptionWord { Unit, Kind, Style, R, Ohms, Other };

qsizetype styleCalled(const QString& word)
{
    static const QStringList styles{"MA", "DB", "RI"};
    return styles.indexOf(word);
}

OptionWord roleOf(const QString& word)
{
    if (word.size() == 1 && QStringView(u"SYZHG").contains(word.front()))
        return OptionWord::Kind;
    if (powerOfFrequencyUnit(word))
        return OptionWord::Unit;
    if (styleCalled(word) >= 0)
        return OptionWord::Style;
    if (word == u"OHM" || word == u"OHMS" || word == u"Ω")
        return OptionWord::Ohms;
    return word == u"R" ? OptionWord::R : OptionWord::Other;
}

QStringList optionWords(const LineScanner& scanner)
{
    // An analyser that sends a file as an IEEE 488 block puts # and the block's length in front of it.
    static const QRegularExpression marks(R"(^#(\d+#)?)");
    static const QRegularExpression separators(R"([;"]|(?<!\d),|,(?!\d))");
    static const QRegularExpression glued(R"(\bR\s*=?\s*(?=[-+.\d(]))");
    static const QRegularExpression gluedOhms(R"((?<=\d)(?=OHM|Ω))");
    constexpr std::size_t longest = 1U << 14U;
    QString text = toText(scanner.content().substr(0, longest)).toUpper().remove(marks);
    text.replace(separators, " ").replace(glued, "R ").replace(gluedOhms, " ");
    return text.simplified().split(u' ', Qt::SkipEmptyParts);
}

bool mayBeNumber(const QString& word)
{
    static const QRegularExpression start(R"(^[-+(.J]*(\d|$))");
    return word.contains(start);
}

} // namespace

HashLine classifyHashLine(const LineScanner& scanner)
{
    requireNoFailedCell(scanner.content(), scanner.line());
    const QStringList words = optionWords(scanner);
    if (words.isEmpty())
        return HashLine::Bare;
    qsizetype leading = 0;
    qsizetype known = 0;
    bool afterR = false;
    for (qsizetype i = 0; i < words.size(); ++i) {
        const OptionWord role = roleOf(words[i]);
        const bool fits = role != OptionWord::Other || (afterR && mayBeNumber(words[i]));
        afterR = afterR || role == OptionWord::R;
        known += fits ? 1 : 0;
        leading += known == i + 1 ? 1 : 0;
    }
    return leading >= 3 || 2 * known > words.size() ? HashLine::Options : HashLine::Remark;
}

Options readOptions(const LineScanner& scanner, Problems& warnings)
{
    const QStringList words = optionWords(scanner);
    Options options;
    std::map<OptionWord, QString> said;
    std::vector<double> references;
    for (const QString& word : words) {
        const OptionWord role = roleOf(word);
        const bool afterR = said.contains(OptionWord::R);
        if (role == OptionWord::Other && afterR && (references.empty() || mayBeNumber(word))) {
            references.push_back(referenceIn(word, scanner.line()));
            continue;
        }
        const bool complete = said.contains(OptionWord::Unit) && said.contains(OptionWord::Kind) &&
                              said.contains(OptionWord::Style) && !references.empty();
        if (role == OptionWord::Other && complete) {
            addWarning(warnings, scanner.line(),
                       Tr::tr("the option line was read up to %1, and the rest as a comment").arg(inQuotes(word)));
            break;
        }
        if (role == OptionWord::Other || (role == OptionWord::R && afterR) || (role == OptionWord::Ohms && !afterR))
            refuseLine(scanner.line(),
                       Tr::tr("%1 is not an option; an option line reads like # GHz S MA R 50").arg(inQuotes(word)));
        if (role != OptionWord::Ohms && said.contains(role) && said[role] != word)
            refuseLine(scanner.line(), Tr::tr("the option line says both %1 and %2").arg(said[role], word));
        said[role] = word;
    }
    if (said.contains(OptionWord::Unit))
        options.powerOfTen = powerOfFrequencyUnit(said[OptionWord::Unit]).value_or(0);
    if (said.contains(OptionWord::Kind))
        options.kind = said[OptionWord::Kind].front();
    if (said.contains(OptionWord::Style))
        options.style = static_cast<ComplexStyle>(styleCalled(said[OptionWord::Style]));
    options.bareR = said.contains(OptionWord::R) && references.empty();
    if (!references.empty())
        options.references = references;
    return options;
}

std::optional<Options> optionsIn(const QString& text)
{
    const std::string line = "# " + text.toStdString();
    LineScanner scanner(line);
    scanner.next();
    try {
        Problems warnings;
        const Options options = readOptions(scanner, warnings);
        return warnings.empty() ? std::optional(options) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::optional<int> powerOfFrequencyUnit(const QString& unit)
{
    static const QStringList units{"HZ", "KHZ", "MHZ", "GHZ", "THZ"};
    const qsizetype index = units.indexOf(unit.toUpper());
    return index < 0 ? std::nullopt : std::optional(3 * static_cast<int>(index));
}

std::optional<double> numberIn(const QString& word)
{
    const auto numbers = numbersIn(word.toStdString());
    return numbers && numbers->size() == 1 ? std::optional(numbers->front()) : std::nullopt;
}

double referenceIn(const QString& word, std::size_t line)
{
    static const auto complex = caseless(R"(^[-+(\d.,eE]*[ij][-+)\d.,eE]*$|^\()");
    static const auto real = caseless(R"(^\(?([\d.]+)[-+](?:0\.?0*[ij]|[ij]0\.?0*)\)?$)");
    const std::optional<double> ohms = numberIn(QString(word).replace(real, "\\1"));
    if (!ohms && word.contains(complex))
        refuseLine(
            line,
            Tr::tr(
                "%1 is a complex reference impedance, which Touchstone does not define; export the data for a real one")
                .arg(inQuotes(word)));
    if (!ohms || !isReference(*ohms))
        refuseLine(line, Tr::tr("%1 is not a reference impedance; that is a number above 0").arg(inQuotes(word)));
    return *ohms;
}

std::vector<double> referencesIn(const QString& text)
{
    static const QRegularExpression withUnit(R"(^(.*?)\s*([kKMm]?)\s*(?i:ohms?|Ω|Ω)?$)");
    const QRegularExpressionMatch match = withUnit.match(text.trimmed());
    static const std::map<QString, double> factors{{"", 1}, {"m", 1e-3}, {"k", 1e3}, {"K", 1e3}, {"M", 1e6}};
    std::vector<double> values = numbersIn(match.captured(1).toStdString()).value_or(std::vector<double>());
    for (double& ohms : values)
        ohms *= factors.at(match.captured(2));
    return std::ranges::all_of(values, isReference) ? values : std::vector<double>();
}

// With std::size_t as its written type, lupdate would file its texts under a wrong context.
Count countIn(const QString& word, std::size_t limit, std::size_t line)
{
    const double number = numberIn(word).value_or(0);
    if (number < 1 || number != std::round(number))
        refuseLine(line, Tr::tr("%1 must be a whole number, 1 or more").arg(inQuotes(word)));
    if (number > static_cast<double>(limit))
        refuseLine(line, Tr::tr("%1 passes the limit of %2").arg(inQuotes(word), QString::number(limit)));
    return static_cast<std::size_t>(number);
}

} // namespace scatterflow::touchstone
