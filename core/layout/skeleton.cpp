#include "core/layout/skeleton.h"

#include "core/values/format.h"

#include <algorithm>
#include <numeric>

namespace scatterflow {
namespace {

std::uint64_t hashOfText(const QString& text)
{
    std::uint64_t hash = 0;
    for (const QChar letter : text)
        hash = mixHash(hash, letter.unicode());
    return hash;
}

std::uint64_t hashOfKind(const Block& block)
{
    return hashOfText(block.type);
}

std::uint64_t hashOfValues(const Block& block)
{
    std::uint64_t hash = hashOfKind(block);
    for (const auto& [key, argument] : block.params) {
        if (const auto* value = std::get_if<Value>(&argument))
            hash = mixHash(hash, hashOfText(key + typedText(*value)));
    }
    return hash;
}

class SkeletonBuilder {
public:
    SkeletonBuilder(const std::vector<Block>& blocks, const Nets& nets)
        : m_blocks(blocks), m_nets(nets), m_hubOfBlock(blocks.size()), m_hubOfNet(nets.pins.size()),
          m_walked(nets.netOfPin.size())
    {
    }

    Skeleton build(const std::vector<std::size_t>& ports)
    {
        findHubs();
        for (std::size_t number = 0; number < ports.size(); ++number) {
            if (const std::optional<std::size_t> hub =
                    ports[number] < m_blocks.size() ? m_hubOfBlock[ports[number]] : std::nullopt)
                m_skeleton.hubs[*hub].port = number;
        }
        for (std::size_t net = 0; net < m_nets.pins.size(); ++net)
            walkFrom(net);
        // What is left are rings of two-ports with nothing attached, which are cut open anywhere.
        for (std::size_t net = 0; net < m_nets.pins.size(); ++net) {
            if (const PinIndex pin = m_nets.pins[net].front(); !m_hubOfBlock[pin.block] && !m_walked[flat(pin)]) {
                m_hubOfNet[net] = addHub({});
                walkFrom(net);
            }
        }
        takeFingerprints();
        return std::move(m_skeleton);
    }

private:
    [[nodiscard]] std::size_t flat(PinIndex pin) const { return m_nets.firstPinOfBlock[pin.block] + pin.pin; }

    std::size_t addHub(Hub hub)
    {
        m_skeleton.hubs.push_back(std::move(hub));
        return m_skeleton.hubs.size() - 1;
    }

    void findHubs()
    {
        for (std::size_t block = 0; block < m_blocks.size(); ++block) {
            if (m_nets.pinCount(block) != 2)
                m_hubOfBlock[block] = addHub({.block = block,
                                              .kind = hashOfKind(m_blocks[block]),
                                              .fingerprint = hashOfValues(m_blocks[block])});
        }
        for (std::size_t net = 0; net < m_nets.pins.size(); ++net) {
            const std::vector<PinIndex>& pins = m_nets.pins[net];
            if (pins.size() > 2 || (pins.size() == 1 && !m_hubOfBlock[pins.front().block]))
                m_hubOfNet[net] = addHub({});
        }
    }

    void walkFrom(std::size_t net)
    {
        const std::vector<PinIndex>& pins = m_nets.pins[net];
        for (const PinIndex pin : pins) {
            if (m_walked[flat(pin)])
                continue;
            if (const std::optional<std::size_t> junction = m_hubOfNet[net]) {
                walk({*junction}, pin);
            } else if (const std::optional<std::size_t> hub = m_hubOfBlock[pin.block]; hub && pins.size() == 2) {
                m_walked[flat(pin)] = true;
                walk({*hub, pin.pin}, partnerOf(pin));
            }
        }
    }

    [[nodiscard]] PinIndex partnerOf(PinIndex pin) const
    {
        const std::vector<PinIndex>& pins = m_nets.pins[m_nets.netOf(pin)];
        return pins.front() == pin ? pins.back() : pins.front();
    }

    void walk(ChainEnd from, PinIndex next)
    {
        TwoPortChain chain{from, {}, {}, {m_nets.netOf(next)}};
        for (;;) {
            m_walked[flat(next)] = true;
            if (const std::optional<std::size_t> hub = m_hubOfBlock[next.block]) {
                chain.to = {*hub, next.pin};
                break;
            }
            const PinIndex exit{next.block, 1 - next.pin};
            m_walked[flat(exit)] = true;
            chain.entries.push_back(next);
            chain.nets.push_back(m_nets.netOf(exit));
            if (const std::optional<std::size_t> hub = m_hubOfNet[chain.nets.back()]) {
                chain.to = {*hub};
                break;
            }
            next = partnerOf(exit);
        }
        chain.kinds = hashEitherWay(chain, hashOfKind);
        chain.values = hashEitherWay(chain, hashOfValues);
        m_skeleton.hubs[chain.from.hub].chains.push_back(m_skeleton.chains.size());
        if (!chain.isLoop())
            m_skeleton.hubs[chain.to.hub].chains.push_back(m_skeleton.chains.size());
        m_skeleton.chains.push_back(std::move(chain));
    }

    [[nodiscard]] std::uint64_t hashEitherWay(const TwoPortChain& chain, std::uint64_t (*hashOf)(const Block&)) const
    {
        std::vector<std::uint64_t> hashes;
        for (const PinIndex entry : chain.entries)
            hashes.push_back(hashOf(m_blocks[entry.block]));
        return std::accumulate(hashes.begin(), hashes.end(), std::uint64_t{0}, mixHash) +
               std::accumulate(hashes.rbegin(), hashes.rend(), std::uint64_t{0}, mixHash);
    }

    /// Colour refinement: each round adds what the neighbours know.
    void takeFingerprints()
    {
        constexpr int rounds = 8;
        std::vector<Hub>& hubs = m_skeleton.hubs;
        for (int round = 0; round < rounds; ++round) {
            std::vector<std::uint64_t> around(hubs.size());
            for (const TwoPortChain& chain : m_skeleton.chains) {
                for (const auto& [here, there] : {std::pair(chain.from, chain.to), std::pair(chain.to, chain.from)})
                    around[here.hub] +=
                        mixHash(mixHash(chain.values, here.pin), mixHash(hubs[there.hub].fingerprint, there.pin));
            }
            for (std::size_t hub = 0; hub < hubs.size(); ++hub)
                hubs[hub].fingerprint = mixHash(hubs[hub].fingerprint, around[hub]);
        }
    }

    const std::vector<Block>& m_blocks;
    const Nets& m_nets;
    std::vector<std::optional<std::size_t>> m_hubOfBlock;
    std::vector<std::optional<std::size_t>> m_hubOfNet;
    std::vector<bool> m_walked; ///< By pin
    Skeleton m_skeleton;
};

} // namespace

std::uint64_t mixHash(std::uint64_t hash, std::uint64_t next)
{
    constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
    hash = (hash * goldenRatio + next + 1) * goldenRatio;
    return (hash ^ (hash >> 29U)) * goldenRatio;
}

void TwoPortChain::reverse()
{
    std::swap(from, to);
    std::ranges::reverse(entries);
    std::ranges::reverse(nets);
    for (PinIndex& entry : entries)
        entry.pin = 1 - entry.pin;
}

Skeleton skeletonOf(const std::vector<Block>& blocks, const Nets& nets, const std::vector<std::size_t>& ports)
{
    return SkeletonBuilder(blocks, nets).build(ports);
}

} // namespace scatterflow
