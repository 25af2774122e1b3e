#include "core/io/column_names.h"

#include "core/io/touchstone_options.h"

#include <QRegularExpression>
#include <QSet>

namespace scatterflow::touchstone {
namespace {

using Words = QSet<QString>;

Words wordSet(const QString& spaced)
{
    const QStringList list = spaced.split(u' ');
    return {list.begin(), list.end()};
}

/// In lower case, with a blank between words that only their capitals part, as in "PhaseDeg".
QString spacedName(QString name)
{
    static const QRegularExpression camel(R"((?<=\p{Ll})(?=\p{Lu}))");
    // scikit-rf's data frames put the part first: "s_db 21".
    static const QRegularExpression partFirst(R"(^([szy])_([a-z_]+) (\d+_?\d+)$)");
    name.replace("dB", "db").replace(camel, " ").replace(u'°', " deg ").replace(u'∠', " angle ");
    return name.toLower()
        .normalized(QString::NormalizationForm_KC)
        .replace(u'|', " abs ")
        .replace(partFirst, R"(\1\3 \2)");
}

std::optional<ColumnName> asFrequency(const QString& name)
{
    static const QRegularExpression others(R"(\P{L})");
    static const QRegularExpression pattern("^(?=.)(?:f|freqs?|(?:ac)?frequency|frequencies|frequenz|fr[ée]quence|"
                                            "frecuencia|stimulus)?(?:in)?([kmgt]?hz)?\\1?$");
    const QRegularExpressionMatch match = pattern.match(name.toLower().remove(others));
    if (!match.hasMatch())
        return std::nullopt;
    return ColumnName{.isFrequency = true, .powerOfTen = powerOfFrequencyUnit(match.captured(1))};
}

const QRegularExpression& entryPattern()
{
    static const QString start = "(?:(?<![a-z])|(?<=re|im|db|mag|ang|abs|deg|arg|rad|real|phase))";
    static const QString port = R"(\s*(?:port|p)?[_ ]?([1-9]\d{0,3})(?::1|_t1)?\s*)";
    static const QRegularExpression pattern(start + R"(([szy])[ _]?(?|[\[({])" + port + "," + port +
                                            R"([\])}]|([1-9]\d{0,3})[,_]([1-9]\d{0,3})|[\[({]?([1-9])([1-9]))(?!\d))");
    return pattern;
}

/// Takes the entry's name out of the text.
std::optional<Entry> takeEntry(QString& text)
{
    static const QRegularExpression portImpedance(
        R"((?<![a-z])(?:port ?z|z[ _]?(?:0|o|ref)|ref(?:erence)?[ _]impedance)(?![a-z\d])(?:[\[(_ ](?:port)?(\d{1,3}))?)");
    if (const QRegularExpressionMatch match = entryPattern().match(text); match.hasMatch()) {
        const auto kind = static_cast<Entry::Kind>(QStringView(u"szy").indexOf(match.captured(1)));
        const Entry entry{kind, match.captured(2).toUInt(), match.captured(3).toUInt()};
        text.replace(match.capturedStart(), match.capturedLength(), u' ');
        return entry;
    }
    if (const QRegularExpressionMatch match = portImpedance.match(text); match.hasMatch()) {
        const Entry entry{Entry::Kind::PortImpedance, match.captured(1).toUInt()};
        text.replace(match.capturedStart(), match.capturedLength(), u' ');
        return entry;
    }
    return std::nullopt;
}

/// Takes the words for parts out of the set. A unit outweighs a word such as "magnitude" or "phase".
std::vector<Part> takeParts(Words& words)
{
    using Choices = std::vector<std::pair<Part, Words>>;
    static const std::vector<Choices> groups{
        {{Part::Real, wordSet("re real realpart realteil")}},
        {{Part::Imaginary, wordSet("im imag imaginary imagpart imaginär imaginärteil")}},
        {{Part::Decibels, wordSet("db log logmag mlog magdb dbmag decibel decibels")},
         {Part::Linear, wordSet("lin linear linmag mlin maglin")},
         {Part::Mag, wordSet("mag abs betrag modulus")},
         {Part::Magnitude, wordSet("magnitude magn amplitude ampl amp")}},
        {{Part::Degrees, wordSet("deg degree degrees grad phasedeg angdeg")},
         {Part::Radians, wordSet("rad radian radians phaserad")},
         {Part::Angle, wordSet("phase phas pha ph ang angle cang arg phi theta winkel")}}};
    static const Choices letters{
        {Part::Real, {"r"}}, {Part::Imaginary, {"i"}}, {Part::Mag, {"m"}}, {Part::Angle, {"a"}}};
    std::vector<Part> parts;
    for (const Choices& group : groups) {
        const auto found =
            std::ranges::find_if(group, [&](const auto& choice) { return words.intersects(choice.second); });
        if (found != group.end())
            parts.push_back(found->first);
        for (const auto& [part, names] : group)
            words.subtract(names);
    }
    const auto letter = std::ranges::find(letters, words, &Choices::value_type::second);
    if (parts.empty() && letter != letters.end()) {
        words.clear();
        parts.push_back(letter->first);
    }
    return parts;
}

/// Antenna analysers name the impedance of their one port, and others its reflection, without an index.
void nameOnePort(Words& words, ColumnName& name)
{
    static const Words ohms = wordSet("ohm ohms ω");
    const Words bare = Words(words).subtract(ohms);
    const auto isOneOf = [&](const QString& choices) { return bare.size() == 1 && wordSet(choices).contains(bare); };
    const Entry impedance{Entry::Kind::Z, 1, 1};
    if (isOneOf("r rs resistance") || isOneOf("x xs reactance")) {
        name.entry = impedance;
        words = {isOneOf("r rs resistance") ? "re" : "im"};
    } else if (bare.intersects(wordSet("z impedance"))) {
        name.entry = impedance;
        words.subtract(wordSet("z impedance"));
    } else if (bare.intersects(wordSet("gamma γ reflection"))) {
        name.entry = {Entry::Kind::S, 1, 1};
        words.subtract(wordSet("gamma γ reflection coefficient"));
    }
}

/// Whether the words say that the column is computed from an entry, and is not the entry itself.
bool nameSomethingElse(const Words& words)
{
    static const Words derived =
        wordSet("z zin y impedance admittance ohm ohms ω kω siemens ms delay gd swr vswr loss rl il "
                "std dev sigma err error u unc uncertainty delta diff limit min max q x norm "
                "normalized normalised squared power dbm");
    return words.intersects(derived);
}

} // namespace

ColumnName readColumnName(const QString& name)
{
    static const QRegularExpression gap(R"(\P{L}+)");
    // "(U)" is Keysight's unit for what has none.
    static const QRegularExpression filler(R"(\(u\)|\b(?:in|of|part|value|unwrap(?:ped)?)\b)");
    static const QRegularExpression traceNumber(R"(^[a-z]+(\d{1,2})\b)");
    constexpr qsizetype longest = 200;
    if (name.size() > longest)
        return {};
    if (const std::optional<ColumnName> frequency = asFrequency(name))
        return *frequency;

    QString text = spacedName(name);
    ColumnName result{.entry = takeEntry(text)};
    if (text.contains(entryPattern()) || text.contains(u'^'))
        return {};
    const QStringList list = QString(text).replace(u'_', u' ').remove(filler).split(gap, Qt::SkipEmptyParts);
    Words words(list.begin(), list.end());
    if (!result.entry)
        nameOnePort(words, result);
    if (result.entry && result.entry->kind != Entry::Kind::S)
        words.subtract(wordSet(result.entry->kind == Entry::Kind::Y ? "s siemens" : "ohm ohms ω"));
    const std::vector<Part> parts = takeParts(words);
    result.isPlain = words.isEmpty();
    const bool mayHaveLabel = result.entry && result.entry->kind == Entry::Kind::S && !nameSomethingElse(words);
    if (!(result.isPlain || mayHaveLabel) || parts.size() > 2 || (parts.empty() && !result.entry))
        return {};
    result.part = parts.empty() ? Part::Whole : parts.front();
    if (parts.size() == 2)
        result.secondPart = parts.back();
    // Rohde & Schwarz's "ang:" is in degrees.
    if (result.part == Part::Angle && text.startsWith(u"ang:"))
        result.part = Part::Degrees;
    result.trace = traceNumber.match(text).captured(1).toUInt();
    return result;
}

} // namespace scatterflow::touchstone
