#include "core/values/mixed_modes.h"

#include "core/input_error.h"
#include "core/tr.h"

#include <QRegularExpression>

#include <set>

namespace scatterflow {
namespace {

QRegularExpressionMatch matchModeEntry(const QString& name)
{
    static const QRegularExpression pattern(R"(^s([sdc])([sdc])(?|([1-9])([1-9])|([1-9]\d{0,2})_([1-9]\d{0,2}))$)");
    return pattern.match(name.trimmed().toLower());
}

/// Calls `visit` with each entry of the mixed-mode matrix, each single-ended entry that has a part in it, and that
/// part.
template <typename Visit>
void forEachShare(std::span<const PortMode> modes, Visit visit)
{
    std::vector<std::vector<std::pair<std::size_t, double>>> shares;
    std::ranges::transform(modes, std::back_inserter(shares), &PortMode::shares);
    const std::size_t size = modes.size();
    for (std::size_t entry = 0; entry < size * size; ++entry) {
        for (const auto& [row, out] : shares[entry / size]) {
            for (const auto& [column, in] : shares[entry % size])
                visit(entry, row * size + column, out * in);
        }
    }
}

} // namespace

PortPairs parsePairs(const QString& text)
{
    static const QRegularExpression between(R"([,\s]+)");
    PortPairs pairs;
    for (const QString& pair : text.trimmed().split(u';', Qt::SkipEmptyParts)) {
        pairs.emplace_back();
        for (const QString& number : pair.split(between, Qt::SkipEmptyParts))
            pairs.back().push_back(number.toInt());
    }
    checkPairs(pairs);
    return pairs;
}

QString pairsText(const PortPairs& pairs)
{
    QStringList texts;
    for (const std::vector<int>& pair : pairs)
        texts << QString::number(pair.front()) + (pair.size() > 1 ? u',' + QString::number(pair.back()) : QString());
    return texts.join("; ");
}

void checkPairs(const PortPairs& pairs)
{
    std::set<int> named;
    for (const std::vector<int>& pair : pairs) {
        if (pair.empty() || pair.size() > 2 || std::ranges::min(pair) < 1)
            throw InputError(Tr::tr("a pair is the numbers of its plus and its minus port, as in 1,3; 2,4"));
        for (const int port : pair) {
            if (!named.insert(port).second)
                throw InputError(Tr::tr("the pairs name port %1 twice").arg(port));
        }
    }
}

std::vector<std::pair<std::size_t, double>> PortMode::shares() const
{
    if (letter == u's')
        return {{plus, 1}};
    const double half = std::sqrt(0.5);
    return {{plus, half}, {minus, letter == u'd' ? -half : half}};
}

double PortMode::reference(double ohms) const
{
    if (letter == u's')
        return ohms;
    return letter == u'd' ? 2 * ohms : ohms / 2;
}

std::vector<PortMode> modesOf(const PortPairs& pairs, std::size_t ports)
{
    checkPairs(pairs);
    PortPairs all = pairs;
    for (int plus = 1; pairs.empty() && std::cmp_less(plus, ports); plus += 2)
        all.push_back({plus, plus + 1});
    std::vector<bool> named(ports);
    for (const std::vector<int>& pair : all) {
        if (const int highest = std::ranges::max(pair); std::cmp_greater(highest, ports))
            throw InputError(Tr::tr("the pairs name port %1, which the diagram does not have").arg(highest));
        for (const int port : pair)
            named[static_cast<std::size_t>(port - 1)] = true;
    }
    for (std::size_t port = 0; port < ports; ++port) {
        if (!named[port])
            all.push_back({static_cast<int>(port) + 1});
    }
    std::vector<PortMode> modes;
    for (const QChar letter : QStringView(u"sdc")) {
        for (std::size_t port = 0; port < all.size(); ++port) {
            if ((all[port].size() == 1) == (letter == u's'))
                modes.push_back({letter, port, static_cast<std::size_t>(all[port].front() - 1),
                                 static_cast<std::size_t>(all[port].back() - 1)});
        }
    }
    return modes;
}

PortPairs pairsOf(std::span<const PortMode> modes)
{
    PortPairs pairs;
    for (const PortMode& mode : modes) {
        const int plus = static_cast<int>(mode.plus) + 1;
        if (mode.letter == u's')
            pairs.push_back({plus});
        else if (mode.letter == u'd')
            pairs.push_back({plus, static_cast<int>(mode.minus) + 1});
    }
    return pairs;
}

QString modeEntryName(const PortMode& out, const PortMode& in)
{
    return QString("S") + out.letter + in.letter + QString::number(out.port + 1) +
           (std::max(out.port, in.port) < 9 ? "" : "_") + QString::number(in.port + 1);
}

bool isModeEntryName(const QString& name)
{
    return matchModeEntry(name).hasMatch();
}

std::pair<PortMode, PortMode> modesOfEntry(const QString& name, const PortPairs& pairs, std::size_t ports)
{
    const QRegularExpressionMatch match = matchModeEntry(name);
    const std::vector<PortMode> modes = modesOf(pairs, ports);
    const auto modeAt = [&](int side) {
        const QString letter = match.captured(1 + side);
        const std::size_t number = match.captured(3 + side).toUInt();
        const auto found = std::ranges::find_if(
            modes, [&](const PortMode& mode) { return mode.letter == letter && mode.port + 1 == number; });
        if (found != modes.end())
            return *found;
        const QString cause = letter == u"s" ? Tr::tr("there is no %1, since the pairs leave no single-ended port %2")
                                             : Tr::tr("there is no %1, since the diagram has no balanced port %2");
        throw InputError(cause.arg(name.trimmed()).arg(number));
    };
    return {modeAt(0), modeAt(1)};
}

void requireEqualReferences(const PortMode& mode, std::span<const Complex> impedances)
{
    if (std::max(mode.plus, mode.minus) < impedances.size() && impedances[mode.plus] != impedances[mode.minus])
        throw InputError(Tr::tr("the two ports of the mixed-mode pair %1 have different references")
                             .arg(QString("%1,%2").arg(mode.plus + 1).arg(mode.minus + 1)));
}

void toMixedModes(std::span<Complex> s, std::span<const PortMode> modes)
{
    const std::vector<Complex> given(s.begin(), s.end());
    std::ranges::fill(s, 0);
    forEachShare(modes, [&](std::size_t mixed, std::size_t single, double part) { s[mixed] += part * given[single]; });
}

void toSingleEnded(std::span<Complex> s, std::span<const PortMode> modes)
{
    const std::vector<Complex> given(s.begin(), s.end());
    std::ranges::fill(s, 0);
    forEachShare(modes, [&](std::size_t mixed, std::size_t single, double part) { s[single] += part * given[mixed]; });
}

} // namespace scatterflow
