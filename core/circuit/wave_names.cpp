#include "core/circuit/wave_names.h"

#include "core/blocks/registry.h"
#include "core/input_error.h"
#include "core/tr.h"

#include <QSet>

namespace scatterflow {
namespace {

/// "a12" is an a with the number 12. The number is 0 for any other text.
std::pair<QChar, int> letterAndNumber(QStringView text)
{
    const bool fits = text.size() > 1 && (text[0] == u'a' || text[0] == u'b') && text[1] >= u'1' && text[1] <= u'9';
    return fits ? std::pair(text[0], text.back().isDigit() ? text.mid(1).toInt() : 0) : std::pair(QChar(), 0);
}

} // namespace

WaveNames::WaveNames(const Diagram& diagram, const Nets& nets) : m_pairs(diagram.settings.pairs)
{
    m_blocks.reserve(diagram.blocks.size());
    std::vector<Wave> generated;
    for (const Block& block : diagram.blocks) {
        const std::size_t index = m_blocks.size();
        Owner& owner = m_blocks.emplace_back(Owner{block.id, nets.pinCount(index)});
        for (const BlockTerm& term : termsOf(block))
            m_terms.push_back({Observable::Kind::Term, {Wave::Kind::Incident, index}, term});
        const BlockType* type = owner.pins == 1 ? findBlockType(block.type) : nullptr;
        if (!type)
            continue;
        owner.isPort = type->isPort;
        owner.generates = type->generates;
        if (const int number = portNumberOf(block); number > 0 && !m_ports.contains(number)) {
            owner.port = number;
            m_ports.emplace(number, index);
        }
        if (owner.generates)
            generated.push_back({Wave::Kind::Generated, index});
        else if (!owner.isPort)
            m_output = {Wave::Kind::Incident, index};
    }
    for (const auto& [number, block] : m_ports)
        m_sources.push_back({Wave::Kind::Outgoing, block});
    m_sources.insert(m_sources.end(), generated.begin(), generated.end());
    // Textbooks name the wave into the load as the one that leaves the two-port, such as b2.
    for (const PinIndex pin : m_output ? nets.pins[nets.netOf({m_output->owner, 0})] : std::vector<PinIndex>()) {
        if (nets.pins[nets.netOf(pin)].size() == 2 && isMainBlock(pin.block))
            m_output = {Wave::Kind::Outgoing, pin.block, pin.pin};
    }
    if (!m_output && !generated.empty())
        m_output = {Wave::Kind::Incident, generated.back().owner};
    followBranches(diagram);
    for (const auto& [own, given] : diagram.settings.names) {
        if (const std::optional<Wave> wave = find(own);
            wave && !find(given) && !diagram.settings.variables.contains(given))
            m_given.emplace(given, *wave);
    }
}

bool WaveNames::isMainBlock(std::size_t block) const
{
    const auto passesWaves = [](const Owner& owner) { return owner.pins > 1; };
    return m_ports.empty() && m_nodes.empty() && passesWaves(m_blocks[block]) &&
           std::ranges::count_if(m_blocks, passesWaves) == 1;
}

void WaveNames::followBranches(const Diagram& diagram)
{
    QSet<QString> entered;
    QSet<QString> left;
    for (const FreeBranch& branch : diagram.branches) {
        entered.insert(branch.to);
        if (branch.from != branch.to)
            left.insert(branch.from);
    }
    std::vector<Wave> idle;
    bool hasEnd = false;
    for (const FreeNode& node : diagram.nodes) {
        const Wave wave{Wave::Kind::Free, m_nodes.size()};
        m_nodeIndex.insert(node.id, m_nodes.size());
        m_nodes.push_back(node.id);
        if (!entered.contains(node.id)) {
            (left.contains(node.id) ? m_sources : idle).push_back(wave);
        } else if (!hasEnd || !left.contains(node.id)) {
            hasEnd = !left.contains(node.id);
            m_output = wave;
        }
    }
    m_sources.insert(m_sources.end(), idle.begin(), idle.end());
}

std::optional<Wave> WaveNames::findAtBlock(const QString& name) const
{
    const qsizetype dot = name.lastIndexOf(u'.');
    const auto block = std::ranges::find(m_blocks, QStringView(name).left(dot), &Owner::id);
    if (block == m_blocks.end())
        return std::nullopt;
    const auto owner = static_cast<std::size_t>(block - m_blocks.begin());
    if (block->generates && QStringView(name).mid(dot + 1) == u"bs")
        return Wave{Wave::Kind::Generated, owner};
    const auto [letter, pin] = letterAndNumber(QStringView(name).mid(dot + 1));
    if (pin < 1 || static_cast<std::size_t>(pin) > block->pins)
        return std::nullopt;
    return Wave{letter == u'a' ? Wave::Kind::Incident : Wave::Kind::Outgoing, owner, static_cast<std::size_t>(pin - 1)};
}

std::optional<Wave> WaveNames::find(const QString& name) const
{
    if (const auto node = m_nodeIndex.constFind(name); node != m_nodeIndex.constEnd())
        return Wave{Wave::Kind::Free, *node};
    if (const auto given = m_given.find(name); given != m_given.end())
        return given->second;
    if (name.contains(u'.'))
        return findAtBlock(name);
    const auto [letter, number] = letterAndNumber(name);
    const auto port = m_ports.find(number);
    if (port == m_ports.end())
        return std::nullopt;
    return Wave{letter == u'a' ? Wave::Kind::Outgoing : Wave::Kind::Incident, port->second};
}

QString WaveNames::nameOf(Wave wave) const
{
    if (wave.kind == Wave::Kind::Free)
        return m_nodes[wave.owner];
    const Owner& block = m_blocks[wave.owner];
    if (wave.kind == Wave::Kind::Generated)
        return block.id + ".bs";
    const bool incident = wave.kind == Wave::Kind::Incident;
    if (block.port > 0)
        return (incident ? "b" : "a") + QString::number(block.port);
    return block.id + (incident ? ".a" : ".b") + QString::number(wave.pin + 1);
}

QString WaveNames::givenNameOf(Wave wave) const
{
    const auto given = std::ranges::find_if(m_given, [&](const auto& each) { return each.second == wave; });
    return given == m_given.end() ? QString() : given->first;
}

std::optional<Observable> WaveNames::findTerm(const QString& name) const
{
    const auto isIt = [&](const Observable& each) { return name == each.term.name || name == nameOf(each); };
    return std::ranges::count_if(m_terms, isIt) == 1 ? std::optional(*std::ranges::find_if(m_terms, isIt))
                                                     : std::nullopt;
}

std::vector<BlockTerm> WaveNames::terms() const
{
    std::vector<BlockTerm> all;
    for (const Observable& each : m_terms) {
        all.push_back(each.term);
        if (!findTerm(each.term.name) || find(each.term.name))
            all.back().name = nameOf(each);
    }
    return all;
}

std::optional<Observable> WaveNames::findObservable(const QString& name) const
{
    using Kind = Observable::Kind;
    if (const std::optional<Wave> wave = find(name))
        return Observable{Kind::Wave, *wave};
    if (std::optional<Observable> term = findTerm(name))
        return term;
    const QString id = name.section(u'.', 0, -2);
    const QString what = name.section(u'.', -1);
    const bool isPower = what == u"p" || what == u"pav";
    const auto into =
        id.isEmpty() || what.isEmpty() ? std::nullopt : findAtBlock(id + ".a" + (isPower ? "1" : what.mid(1)));
    if (!into)
        return std::nullopt;
    if (what == u"pav") {
        const auto source = std::ranges::find_if(
            m_sources, [&](Wave each) { return each.kind != Wave::Kind::Free && each.owner == into->owner; });
        return source == m_sources.end() ? std::nullopt : std::optional(Observable{Kind::Available, *source});
    }
    if (isPower || what.front() == u'i')
        return Observable{isPower ? Kind::Power : Kind::Current, *into};
    return what.front() == u'u' || what.front() == u'v' ? std::optional(Observable{Kind::Voltage, *into})
                                                        : std::nullopt;
}

QString WaveNames::nameOf(const Observable& observable) const
{
    if (observable.kind == Observable::Kind::Wave)
        return nameOf(observable.wave);
    if (observable.kind == Observable::Kind::Term)
        return m_blocks[observable.wave.owner].id + u'.' + observable.term.name;
    const QString pin = QString::number(observable.wave.pin + 1);
    return m_blocks[observable.wave.owner].id +
           QStringList{"", ".u" + pin, ".i" + pin, ".p", ".pav"}.at(static_cast<int>(observable.kind));
}

std::vector<Observable> WaveNames::observables() const
{
    std::vector<Observable> list;
    for (std::size_t block = 0; block < m_blocks.size(); ++block) {
        for (std::size_t pin = 0; pin < m_blocks[block].pins; ++pin) {
            for (const Observable::Kind kind : {Observable::Kind::Voltage, Observable::Kind::Current})
                list.push_back({kind, {Wave::Kind::Incident, block, pin}});
        }
        list.push_back({Observable::Kind::Power, {Wave::Kind::Incident, block}});
    }
    for (const Wave source : m_sources) {
        if (source.kind != Wave::Kind::Free)
            list.push_back({Observable::Kind::Available, source});
    }
    return list;
}

bool WaveNames::isSource(Wave wave) const
{
    if (wave.kind == Wave::Kind::Outgoing)
        return m_blocks[wave.owner].isPort;
    return std::ranges::find(m_sources, wave) != m_sources.end();
}

std::vector<Wave> WaveNames::all() const
{
    std::vector<Wave> waves;
    for (std::size_t node = 0; node < m_nodes.size(); ++node)
        waves.push_back({Wave::Kind::Free, node});
    for (const auto& [number, block] : m_ports)
        waves.insert(waves.end(), {{Wave::Kind::Outgoing, block}, {Wave::Kind::Incident, block}});
    for (std::size_t block = 0; block < m_blocks.size(); ++block) {
        if (m_blocks[block].generates)
            waves.push_back({Wave::Kind::Generated, block});
        for (std::size_t pin = 0; pin < m_blocks[block].pins && m_blocks[block].port == 0; ++pin)
            waves.insert(waves.end(), {{Wave::Kind::Incident, block, pin}, {Wave::Kind::Outgoing, block, pin}});
    }
    return waves;
}

QString describeBranch(const FreeBranch& branch)
{
    return Tr::tr("branch %1 → %2").arg(branch.from, branch.to);
}

std::optional<QString> describeLooseEnd(const WaveNames& waves, const FreeBranch& branch)
{
    for (const QString& end : {branch.from, branch.to}) {
        if (!waves.find(end))
            return Tr::tr("there is no node %1; name a free node, or a wave such as a1 or Q1.b2").arg(inQuotes(end));
    }
    return std::nullopt;
}

} // namespace scatterflow
