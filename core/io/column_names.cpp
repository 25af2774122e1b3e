#include "core/io/column_names.h"

#include "core/io/data_points.h"
#include "core/io/touchstone_options.h"
#include "core/limits.h"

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
    name.replace("dB", "db").replace("D B", "db").replace(camel, " ").replace(u'°', " deg ").replace(u'∠', " angle ");
    return name.toLower()
        .normalized(QString::NormalizationForm_KC)
        .replace(u'|', " abs ")
        .replace("transmission", "transmission ")
        .replace(partFirst, R"(\1\3 \2)");
}

std::optional<ColumnName> asFrequency(const QString& name)
{
    static const QRegularExpression others(R"(\P{L})");
    static const QRegularExpression factor(R"([x×*]?\s*(?:10\^|1e)\+?(\d{1,2})(?=\s*[kmgt]?hz))");
    static const QRegularExpression pattern("^(?=.)(?:f|freqs?|(?:ac)?frequency|frequencies|frequenz|fr[ée]quence|"
                                            "frecuencia|stimulus)?(?:in)?([kmgt]?hz)?\\1?$");
    const QRegularExpressionMatch match = pattern.match(name.toLower().remove(factor).remove(others));
    if (!match.hasMatch())
        return std::nullopt;
    std::optional<int> power = powerOfFrequencyUnit(match.captured(1));
    if (power)
        *power += factor.match(name.toLower()).captured(1).toInt();
    return ColumnName{.isFrequency = true, .powerOfTen = power};
}

const QRegularExpression& entryPattern()
{
    static const QString start = "(?:(?<![a-z])|(?<=re|im|db|mag|ang|abs|deg|arg|rad|real|phase))";
    static const QString port = R"(\s*(?:port|p)?[_ ]?([1-9]\d{0,3})(?::1|_t1)?\s*)";
    static const QRegularExpression pattern(start + R"(([szy])(?:t(?=\())?[ _]?(?|[\[({])" + port + R"((?:,|\]\[))" +
                                            port +
                                            R"([\])}]|([1-9]\d{0,3})[,_]([1-9]\d{0,3})|[\[({]?([1-9])([1-9]))(?!\d))");
    return pattern;
}

/// Takes the entry's name out of the text.
std::optional<Entry> takeEntry(QString& text)
{
    static const QRegularExpression portImpedance(
        R"((?<![a-z])(?:port ?z|z[ _]?(?:0|ot?|ref|pi|pv|vi)|(?:ref(?:erence)?|port)[ _.]*imp(?:edance)?)(?![a-z\d]))"
        R"((?:[\[(_ ]\s*(?:port|p)?(\d{1,3})(?::1|_t1)?(?:,[^)\]]*)?)?)");
    static const QRegularExpression modeLetters(
        R"((?:(?<![a-z])|(?<=re|im|db|mag|ang|abs))s([sdc])([sdc])(?=[ _]?[\[({]?\d))");
    if (const QRegularExpressionMatch modes = modeLetters.match(text);
        modes.hasMatch() && !text.contains(entryPattern())) {
        QString plain = QString(text).remove(modes.capturedStart(1), 2);
        if (const std::optional<Entry> entry = plain.contains(entryPattern()) ? takeEntry(plain) : std::nullopt) {
            text = plain;
            return Entry{Entry::Kind::MixedMode,
                         entry->row,
                         entry->column,
                         {modes.captured(1).front().unicode(), modes.captured(2).front().unicode()}};
        }
    }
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
        {{Part::Decibels, wordSet("db log logmag mlog magdb dbmag decibel decibels logarithmic")},
         {Part::Linear, wordSet("lin linear linmag mlin maglin")},
         {Part::Mag, wordSet("mag mg abs betrag modulus")},
         {Part::Magnitude, wordSet("magnitude magn amplitude ampl amp")}},
        {{Part::Degrees, wordSet("deg degs degree degrees grad phasedeg angdeg")},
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
    } else if (bare.contains("transmission")) {
        name.entry = {Entry::Kind::S, 2, 1};
        words.remove("transmission");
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

/// Rewrites a multiple of a unit, such as % or mrad, as the unit itself, and gives the factor.
double takeScale(QString& name)
{
    static const std::vector<std::tuple<QRegularExpression, QString, double>> multiples{
        {caseless(R"(%|(?<![a-z])(?:per ?cent|pct|prozent)(?![a-z]))"), " lin ", 0.01},
        {caseless(R"(db_?20(?!\d)|(?<!\d)20\W{0,3}(?:log(?:10)?|lg))"), " db ", 1},
        // 10·log₁₀|S|, as HFSS defines it
        {caseless(R"(db_?10(?!\d)|(?<!\d)10\W{0,3}(?:log(?:10)?|lg))"), " db ", 2},
        {QRegularExpression(R"((?<![A-Za-z])mU(?![A-Za-z]))"), " lin ", 1e-3},
        {QRegularExpression(R"((?<![A-Za-z])m(?=(?:rad|deg|dB|[Oo]hms?|Ω|S|Sie|[Ss]iemens)(?![\w(\[])))"), "", 1e-3},
        {QRegularExpression(R"((?<![A-Za-z])[uµμ](?=(?:S|Sie|[Ss]iemens)(?![\w(\[])))"), "", 1e-6},
        {QRegularExpression(R"((?<![A-Za-z])[kK](?=[Oo]hm|Ω))"), "", 1e3},
        {QRegularExpression(R"((?<![A-Za-z])M(?=[Oo]hm|Ω))"), "", 1e6}};
    for (const auto& [pattern, unit, factor] : multiples) {
        if (name.contains(pattern)) {
            name.replace(pattern, unit);
            return factor;
        }
    }
    return 1;
}

/// Takes away what a simulator adds to tell its curves apart, and gives the design variables among that.
QString takeVariant(QString& name)
{
    static const QRegularExpression variant(R"(\s-\s(?:.*=.*|Setup.*)$|\([^()]*=[^()]*\))");
    static const QRegularExpression source(R"((?<=^[SZY]\d\d)\((?:[Vv]|[Ii]\d)\w*\)$)"); // LTspice's
    QString found = variant.match(name).captured().simplified();
    name.remove(variant).remove(source);
    return found;
}

/// What changes the value in a way that no word tells: a sign, a factor, a logarithm, or a port's number after Gamma,
/// which makes that a field simulator's propagation constant.
QString strangeFormIn(const QString& text)
{
    static const QRegularExpression strange(
        R"(gamma\s*[\[(]\s*(?:port|p)?\d+[^,]*$|log ?(?:10|2)\b|^\s*[-−]|[\d.]*\s*\*[\d.]*|(?<=\))\s*[-+/]\s*[\d.]+)");
    return strange.match(text).captured().trimmed();
}

/// Sorts the words that are left of a name into what stands like a unit or a function, and the rest.
void sortQualifiers(const QString& name, const Words& words, Qualifiers& qualifiers)
{
    static const Words harmless = wordSet("trc tr trace ch channel mem memory data meas measured sim simulated dut "
                                          "parameter param port format normal cal calibrated corrected complex");
    static const Words units = wordSet("np neper nepers dbv dbi dbc dbw dbfs dbuv gon turns cycles ppm ln lg mv uv "
                                       "volt volts watt mw pi conj conjugate inv inverse neg negative sqrt");
    static const QRegularExpression inUnitsPlace(R"([(\[]([^()\[\]]*)[)\]]|(?:/|\bin )(.*)|(\p{L}+)\()");
    static const QRegularExpression decibelsOfSomething(R"(dB[A-Za-zµ](?![A-Za-z\d(\[]))");
    QString places;
    for (const QRegularExpressionMatch& match : inUnitsPlace.globalMatch(name))
        places += match.captured().toLower() + u' ';
    QStringList left = Words(words).subtract(harmless).values();
    left.sort();
    for (const QString& word : left) {
        if (units.contains(word) || places.contains(QRegularExpression(R"((?<!\p{L}))" + word + R"((?!\p{L}))")))
            qualifiers.unknown = word;
    }
    if (const QString found = decibelsOfSomething.match(name).captured(); !found.isEmpty())
        qualifiers.unknown = found;
    qualifiers.label = left.join(u' ');
}

/// A return loss, an insertion loss or a VSWR gives an entry's magnitude.
std::optional<ColumnName> asLossOrVswr(const std::optional<Entry>& entry, Words words)
{
    static const Words reflected = wordSet("return returnloss rl");
    static const Words passed = wordSet("insertion transmission il");
    static const Words ratio = wordSet("swr vswr");
    const bool isRatio = words.intersects(ratio);
    const bool isPassed = words.intersects(passed) && words.intersects(wordSet("loss il"));
    if (!isRatio && !isPassed && !words.intersects(reflected))
        return std::nullopt;
    words.subtract(isRatio ? ratio : wordSet("loss db") + reflected + passed);
    const Entry named = entry.value_or(Entry{Entry::Kind::S, isPassed ? 2U : 1U, 1});
    if (!words.isEmpty() || named.kind != Entry::Kind::S || (isRatio && named.row != named.column))
        return ColumnName();
    return ColumnName{.entry = named, .part = isRatio ? Part::Vswr : Part::Loss};
}

/// Ports whose names hold numbers follow those. The others stay in their order.
void sortByNumber(QStringList& ports)
{
    static const QRegularExpression number(R"((?<!_T)(?<!\d)\d{1,4})");
    std::ranges::stable_sort(ports, {}, [](const QString& port) {
        const QRegularExpressionMatch match = number.match(port);
        return match.hasMatch() ? match.captured().toInt() : std::numeric_limits<int>::max();
    });
}

} // namespace

ColumnName readColumnName(const QString& name)
{
    static const QRegularExpression gap(R"(\P{L}+)");
    // "(U)" is Keysight's unit for what has none.
    static const QRegularExpression filler(R"(\(u\)|\b(?:in|of|part|value|unwrap(?:ped)?)\b)");
    static const QRegularExpression traceNumber(R"(^[a-z]+(\d{1,2})\b)");
    // A design variable may be called s12 or z0.
    static const QRegularExpression variable(R"(^\w+ \[(?:[mcunµ]m|mil|meter|[pnf][FH])\]$)");
    static const QRegularExpression angleUnit(R"(\[\s*(deg|rad)\s*\])");
    constexpr qsizetype longest = 200;
    QString bare = name.left(10 * longest);
    const QString variant = takeVariant(bare);
    if (bare.size() > longest || bare.contains(variable))
        return {};
    if (const std::optional<ColumnName> frequency = asFrequency(bare))
        return *frequency;

    const double scale = takeScale(bare);
    QString text = spacedName(bare);
    ColumnName result{.entry = takeEntry(text), .qualifiers = {.scale = scale, .variant = variant}};
    if (text.contains(entryPattern()) || text.contains(u'^'))
        return {};
    const QStringList list = QString(text).replace(u'_', u' ').remove(filler).split(gap, Qt::SkipEmptyParts);
    Words words(list.begin(), list.end());
    if (const std::optional<ColumnName> magnitude = asLossOrVswr(result.entry, words))
        return *magnitude;
    const bool isNumbered = result.entry.has_value();
    if (!result.entry)
        nameOnePort(words, result);
    if (result.entry && result.entry->kind != Entry::Kind::S && result.entry->kind != Entry::Kind::MixedMode)
        words.subtract(wordSet(result.entry->kind == Entry::Kind::Y ? "s siemens sie mho" : "ohm ohms ω"));
    const std::vector<Part> parts = takeParts(words);
    result.isPlain = words.isEmpty();
    const bool mayHaveLabel =
        result.entry && (isNumbered || result.entry->kind == Entry::Kind::S) && !nameSomethingElse(words);
    sortQualifiers(bare, words, result.qualifiers);
    // A part with a strange unit is refused by name, where it is needed.
    const bool isStrangePart = !result.entry && words.size() == 1 && !result.qualifiers.unknown.isEmpty();
    if (!(result.isPlain || mayHaveLabel || isStrangePart) || parts.size() > 2 || (parts.empty() && !result.entry))
        return {};
    if (const QString strange = strangeFormIn(text); !strange.isEmpty())
        result.qualifiers.unknown = strange;
    result.part = parts.empty() ? Part::Whole : parts.front();
    // The "lin" that stands for % says nothing of a real or an imaginary part.
    if (parts.size() == 2 && (scale == 1 || parts.back() != Part::Linear))
        result.secondPart = parts.back();
    // HFSS gives ang_deg() in radians if the report's unit says so.
    if (result.part == Part::Degrees && angleUnit.match(text).captured(1) == u"rad")
        result.part = Part::Radians;
    if (result.part == Part::Degrees && text.contains(u"_rad") && angleUnit.match(text).captured(1) != u"deg")
        result.qualifiers.unknown = "rad";
    // Rohde & Schwarz's "ang:" is in degrees.
    if (result.part == Part::Angle && text.startsWith(u"ang:"))
        result.part = Part::Degrees;
    result.trace = traceNumber.match(text).captured(1).toUInt();
    return result;
}

std::vector<Entry> entriesNamedIn(const QString& text)
{
    constexpr std::size_t most = 64;
    std::vector<Entry> entries;
    for (const QRegularExpressionMatch& match : entryPattern().globalMatch(text.toLower())) {
        const Entry entry{Entry::Kind::S, match.captured(2).toUInt(), match.captured(3).toUInt()};
        if (match.captured(1) == u"s" && entries.size() < most && std::ranges::count(entries, entry) == 0)
            entries.push_back(entry);
    }
    return entries;
}

QStringList numberNamedPorts(QStringList& names)
{
    static const auto call = caseless(R"(\b(?|([SZY]t?|Zot)\(([^(),]+),([^(),]+)\)|(Z(?:o|pi|pv|vi))\(([^(),]+)\)))");
    // A port's higher modes are left out.
    static const auto numbered = caseless(R"(^(?:port|p)?[_ ]?\d+(?::\d+|_t1)?$)");
    // CST writes S2(1),1(1) for the first modes of two ports.
    static const QRegularExpression withModes(R"(^([SZY])(\w+)\((\d+)\),(\w+)\((\d+)\))");
    names.replaceInStrings(withModes, R"(\1(\2:\3,\4:\5))");
    QStringList ports;
    for (const QString& name : names) {
        const QRegularExpressionMatch match = call.match(name);
        for (int side = match.lastCapturedIndex(); side >= 2; --side)
            ports << match.captured(side).trimmed();
    }
    ports.removeDuplicates();
    if (ports.filter(numbered).size() == ports.size() || ports.size() > static_cast<qsizetype>(limits::ports))
        return {};
    sortByNumber(ports);
    for (QString& name : names) {
        const QRegularExpressionMatch match = call.match(name);
        for (int side = match.lastCapturedIndex(); side >= 2; --side)
            name.replace(match.capturedStart(side), match.capturedLength(side),
                         QString::number(ports.indexOf(match.captured(side).trimmed()) + 1));
    }
    return ports;
}

} // namespace scatterflow::touchstone
