#include "core/blocks/calibration_roles.h"

#include "core/blocks/registry.h"
#include "core/values/data_phase.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

/// The words of each name without its extension, and without the words that all names begin with.
QStringList tellingWordsOf(const QStringList& names)
{
    static const QRegularExpression extension(R"(\.\w+$)");
    static const QRegularExpression gap(R"([^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L}))");
    QList<QStringList> words;
    for (QString name : names)
        words << name.remove(extension).split(gap, Qt::SkipEmptyParts);
    const auto sharesFirst = [&](const QStringList& each) {
        return each.size() > 1 && each.front() == words[0].front();
    };
    while (words.size() > 1 && std::ranges::all_of(words, sharesFirst)) {
        for (QStringList& each : words)
            each.removeFirst();
    }
    QStringList texts;
    for (const QStringList& each : words)
        texts << each.join(u' ').toLower();
    return texts;
}

class RoleGuesser {
public:
    RoleGuesser(const QStringList& names, const std::vector<const NetworkData*>& files, const QString& method)
        : m_names(tellingWordsOf(names)), m_files(files), m_guess{method, rolesByNames(names)}
    {
        for (qsizetype index = 0; index < names.size(); ++index) {
            QString& role = m_guess.roles[index];
            if (!file(index) && !role.endsWith("_model"))
                role = role.isEmpty() || m_guess.roles.contains(role + "_model") ? QString() : role + "_model";
            if (file(index) && file(index)->ports() == 2)
                m_mostPassed = std::max(m_mostPassed, meanMagnitudeOf(*file(index), 2));
        }
    }

    GuessedRoles run()
    {
        if (m_guess.method.isEmpty())
            chooseMethod();
        if (m_guess.method == u"trl") {
            m_guess.reflectIsOpen = has("open") && !has("short");
            if (const qsizetype end = m_guess.roles.indexOf(m_guess.reflectIsOpen ? "open" : "short");
                end >= 0 && !has("reflect"))
                m_guess.roles[end] = "reflect";
        }
        const BlockType& type = *findBlockType(m_guess.method);
        for (QString& role : m_guess.roles)
            role = type.parameter(role) ? role : QString();
        if (m_guess.method == u"trl")
            guessThruReflectLine();
        else
            guessShortOpenLoad();
        give("data", false, [](const NetworkData&) { return 0.0; });
        if (type.parameter("reversed") && has("data") && !has("reversed") && fileOf("data")->ports() == 2 &&
            fileOf("data")->alwaysZero[1])
            guessReversed();
        return m_guess;
    }

private:
    [[nodiscard]] const NetworkData* file(qsizetype index) const { return m_files.at(static_cast<std::size_t>(index)); }
    [[nodiscard]] bool has(const QString& role) const { return m_guess.roles.contains(role); }
    [[nodiscard]] const NetworkData* fileOf(const QString& role) const
    {
        return has(role) ? file(m_guess.roles.indexOf(role)) : nullptr;
    }

    [[nodiscard]] bool isEnd(const NetworkData* data) const
    {
        return data != nullptr && (data->ports() != 2 || meanMagnitudeOf(*data, 2) <= 0.02 * m_mostPassed);
    }

    void chooseMethod()
    {
        const bool hasThreeEnds =
            std::ranges::count_if(m_files, [&](const NetworkData* data) { return isEnd(data); }) >= 3;
        if (std::ranges::none_of(m_files, [](const NetworkData* data) { return data && data->ports() == 2; }))
            m_guess.method = "sol";
        else if (has("load") || (hasThreeEnds && !has("reflect") && !has("forward_switch")))
            m_guess.method = "solt";
        else
            m_guess.method = "trl";
    }

    /// The mean magnitude of something that two files give together. Infinite if they share no frequency.
    static double meanOver(const NetworkData& one, const NetworkData& other,
                           const std::function<Complex(double)>& value)
    {
        const std::vector<double> probes = thinned(sharedFrequencies({&one, &other}), 32);
        double sum = 0;
        for (const double frequency : probes)
            sum += std::abs(value(frequency));
        return probes.empty() ? std::numeric_limits<double>::infinity() : sum / static_cast<double>(probes.size());
    }

    /// Unless the role is taken, it goes to the file without one that has the least cost.
    void give(const QString& role, bool onlyEnds, const std::function<double(const NetworkData&)>& costOf)
    {
        std::optional<std::pair<double, qsizetype>> best;
        for (qsizetype index = 0; index < m_guess.roles.size() && !has(role); ++index) {
            if (!file(index) || !m_guess.roles[index].isEmpty() || (onlyEnds && !isEnd(file(index))))
                continue;
            if (const double cost = costOf(*file(index)); std::isfinite(cost) && (!best || cost < best->first))
                best = {cost, index};
        }
        if (best)
            m_guess.roles[best->second] = role;
    }

    /// A thru reflects little beside what it passes, passes alike both ways, and neither damps nor amplifies.
    [[nodiscard]] double costAsThru(const NetworkData& data) const
    {
        if (isEnd(&data))
            return std::numeric_limits<double>::infinity();
        const double forward = meanMagnitudeOf(data, 2);
        const double lopsided = data.alwaysZero[1] ? 0 : std::abs(std::log(forward / meanMagnitudeOf(data, 1)));
        return meanMagnitudeOf(data, 0) / forward + lopsided + std::abs(std::log(forward)) / 2;
    }

    // The short and the open lie on opposite sides of the load. Towards 0 Hz, the open's side is the positive one.
    void guessShortOpenLoad()
    {
        give("load", true, [](const NetworkData& data) { return meanMagnitudeOf(data, 0); });
        const NetworkData* load = fileOf("load");
        if (!load)
            return;
        const auto sideOf = [load](const NetworkData& data) {
            return [load, &data](double f) { return data.at(f, 0) - load->at(f, 0); };
        };
        const auto nearness = [&](const NetworkData& data) { return -meanOver(data, *load, sideOf(data)); };
        const bool isByName = has("short") || has("open");
        give("short", true, nearness);
        give("open", true, nearness);
        const auto turnOf = [&](const NetworkData& data) {
            return std::abs(phaseOver(sharedFrequencies({&data, load}), sideOf(data)).atZero);
        };
        if (!isByName && has("short") && has("open") && turnOf(*fileOf("short")) < turnOf(*fileOf("open")))
            m_guess.roles.swapItemsAt(m_guess.roles.indexOf("short"), m_guess.roles.indexOf("open"));
        if (m_guess.method == u"solt")
            give("thru", false, [this](const NetworkData& data) { return costAsThru(data); });
    }

    // With one path, names that end in 21 and 12 are of one device, forward and turned round.
    void guessReversed()
    {
        static const QRegularExpression ports(R"(\b(\d)(\d)$)");
        const qsizetype one = m_guess.roles.indexOf("data");
        const qsizetype other = m_names.indexOf(QString(m_names[one]).replace(ports, R"(\2\1)"));
        if (other < 0 || !file(other) || !m_guess.roles[other].isEmpty())
            return;
        m_guess.roles[other] = "reversed";
        if (m_names[one] < m_names[other])
            m_guess.roles.swapItemsAt(one, other);
    }

    // The line passes as much as the thru does, only later.
    void guessThruReflectLine()
    {
        give("reflect", true, [](const NetworkData& data) { return data.ports() == 2 ? 0 : std::nan(""); });
        const bool isByName = has("thru") || has("line");
        for (const char* role : {"thru", "line"})
            give(role, false, [this](const NetworkData& data) { return costAsThru(data); });
        const auto delayOf = [](const NetworkData& data) {
            return phaseOver(data.frequencies, [&](double f) { return data.at(f, 2); }).delay;
        };
        if (!isByName && has("line") && delayOf(*fileOf("line")) < delayOf(*fileOf("thru")))
            m_guess.roles.swapItemsAt(m_guess.roles.indexOf("thru"), m_guess.roles.indexOf("line"));
    }

    QStringList m_names;
    const std::vector<const NetworkData*>& m_files;
    GuessedRoles m_guess;
    double m_mostPassed = 0;
};

} // namespace

QStringList rolesByNames(const QStringList& names)
{
    // The first that fits a name counts.
    static const std::vector<std::pair<QString, QRegularExpression>> patterns = [] {
        const QString model = R"((?=.*\b(model|modell|ideal|ideals|def|definition)\b))";
        const QString shorted = R"((.*\b(short|kurz|kurzschluss)\b|s$))";
        const QString open = R"((.*\b(open|offen|leerlauf)\b|o$))";
        const QString load = R"((.*\b(load|match|abschluss|term|termination|50 ohms?)\b|l$|m$))";
        const QString thru = R"((.*\b(thru|through|durchgang|durchverbindung)\b|t$))";
        const QString switched = R"((?=.*\b(switch|gamma|sw)\b))";
        const std::vector<std::pair<QString, QString>> words{
            {"short_model", model + shorted},
            {"open_model", model + open},
            {"load_model", model + load},
            {"thru_model", model + thru},
            {"forward_switch", switched + R"(.*\b(forward|fwd|f)\b)"},
            {"reverse_switch", switched + R"(.*\b(reverse|rev|r)\b)"},
            {"switch_terms", R"(.*\bswitch)"},
            {"isolation", R"(.*\b(iso|isol|isolation|leakage)\b)"},
            {"reversed", R"(.*\b(reversed?|rev|flipped|turned|gedreht)\b)"},
            {"data", R"(.*\b(dut|device|messobjekt)\b)"},
            {"reflect", R"(.*\b(reflect|reflekt|refl)\b)"},
            {"short", shorted},
            {"open", open},
            {"load", load},
            {"thru", thru},
            {"line", R"(.*\b(line|leitung)\b)"},
            {"data", R"(.*\b(raw|roh|meas|measured|messung)\b)"}};
        std::vector<std::pair<QString, QRegularExpression>> all;
        all.reserve(words.size());
        for (const auto& [role, pattern] : words)
            all.emplace_back(role, QRegularExpression(u'^' + pattern));
        return all;
    }();
    const QStringList texts = tellingWordsOf(names);
    QStringList roles(names.size());
    for (qsizetype index = 0; index < texts.size(); ++index) {
        const auto fitting =
            std::ranges::find_if(patterns, [&](const auto& each) { return texts[index].contains(each.second); });
        // Of "line" and "mismatched line", the plainer name is the standard's.
        const qsizetype rival = fitting == patterns.end() ? -1 : roles.indexOf(fitting->first);
        if (fitting == patterns.end() || (rival >= 0 && texts[rival].size() <= texts[index].size()))
            continue;
        if (rival >= 0)
            roles[rival].clear();
        roles[index] = fitting->first;
    }
    return roles;
}

GuessedRoles guessRoles(const QStringList& names, const std::vector<const NetworkData*>& files, const QString& method)
{
    return RoleGuesser(names, files, method).run();
}

double meanMagnitudeOf(const NetworkData& data, std::size_t entry)
{
    const std::vector<double> probes = thinned(data.frequencies, 32);
    double sum = 0;
    for (const double frequency : probes)
        sum += std::abs(data.at(frequency, entry));
    return sum / static_cast<double>(probes.size());
}

} // namespace scatterflow
