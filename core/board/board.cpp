#include "core/board/board.h"

#include "core/blocks/substrate.h"
#include "core/board/wired_rings.h"
#include "core/circuit/hierarchy.h"
#include "core/model/disjoint_sets.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <set>

namespace scatterflow {
namespace {

using Kind = BoardPart::Kind;

/// The nets of all blocks that have a model, by flat indices, joined through the pins of sub-circuits.
std::vector<std::vector<PinIndex>> flatNetsOf(const Netlist& netlist)
{
    std::vector<std::vector<PinIndex>> all = netlist.nets.pins;
    DisjointSets joined(all.size() + netlist.innerNets.size());
    for (const std::vector<PinIndex>& net : netlist.innerNets) {
        for (const PinIndex pin : net) {
            if (pin.block < netlist.ids.size())
                joined.join(all.size(), netlist.nets.netOf(pin));
        }
        all.push_back(net);
    }
    std::vector<std::vector<PinIndex>> nets(all.size());
    for (std::size_t net = 0; net < all.size(); ++net) {
        std::ranges::copy_if(all[net], std::back_inserter(nets[joined.find(net)]), [&](PinIndex pin) {
            return netlist.modelAt(pin.block) && !netlist.modelAt(pin.block)->isUnfolded;
        });
    }
    return nets;
}

/// Calls `change` for each point, and `turn` for each direction.
template <typename Change, typename Turn>
void transformPart(BoardPart& part, Change change, Turn turn)
{
    for (Copper::End& end : part.copper.ends)
        end = {change(end.at), turn(end.outward), end.width, turn(end.partner), end.extension};
    for (Copper::Shape& shape : part.copper.shapes)
        std::ranges::transform(shape.corners, shape.corners.begin(), change);
    for (Copper::Hole& hole : part.copper.holes)
        hole.at = change(hole.at);
    std::ranges::transform(part.body, part.body.begin(), change);
}

void flipPart(BoardPart& part)
{
    const auto mirrored = [](Complex z) { return std::conj(z); };
    transformPart(part, mirrored, mirrored);
    for (Copper::Shape& shape : part.copper.shapes)
        std::ranges::reverse(shape.corners);
}

/// Where the middle of `next` belongs. A wider strip keeps to the edge that a coupled strip has at its gap, so that it
/// stays clear of the other one.
Complex placeAfter(const Copper::End& from, const Copper::End& next)
{
    const double excess = (next.width - from.width) / 2;
    return from.at - excess * (excess > 0 ? from.partner : next.partner);
}

/// Follows the wires depth first. Where a part may lie to either side, a ring turns right and all else lies outside it.
class BoardLayout {
public:
    explicit BoardLayout(const Netlist& netlist)
        : m_netlist(netlist), m_nets(flatNetsOf(netlist)), m_parts(netlist.flatCount()), m_isPlaced(m_parts.size()),
          m_isFollowed(m_nets.size())
    {
        for (std::size_t net = 0; net < m_nets.size(); ++net) {
            for (const PinIndex pin : m_nets[net])
                m_netOf[pin] = net;
        }
        for (const auto& [pin, net] : m_netOf) {
            if (pin.pin == 0)
                makePart(pin.block);
            m_parts[pin.block].nets.push_back(net);
        }
        for (const WiredRing& ring : wiredRingsOf(m_nets, m_parts.size())) {
            for (const auto& [block, in, out] : ring.steps)
                m_onRing.insert({{block, in}, {block, out}});
        }
    }

    Board run()
    {
        std::vector<std::size_t> starts = m_netlist.ports;
        for (std::size_t flat = 0; flat < m_parts.size(); ++flat)
            starts.push_back(flat);
        for (const std::size_t start : starts) {
            if (!m_isPlaced[start] && !m_parts[start].nets.empty())
                addPiece(start);
        }
        std::ranges::move(collisionsAmong(m_board.parts, m_nets.size()), std::back_inserter(m_board.faults));
        return std::move(m_board);
    }

private:
    /// A pin of a part that is placed, and the end that the next part joins.
    struct Lead {
        PinIndex pin;
        Copper::End end;
    };

    void makePart(std::size_t flat)
    {
        double beside = 0;
        for (auto own = m_netOf.find({flat, 0}); own != m_netOf.end() && own->first.block == flat; ++own) {
            for (const PinIndex pin : m_nets[own->second]) {
                if (const auto& copper = m_netlist.modelAt(pin.block)->copper)
                    beside = std::max(beside, copper->ends[pin.pin].width);
            }
        }
        m_parts[flat] = boardPartOf(*m_netlist.modelAt(flat), beside);
        m_parts[flat].path = m_netlist.pathOf(flat);
        m_parts[flat].owner = m_netlist.ownerOf(flat);
    }

    /// All that is wired to this block, below what is there.
    void addPiece(std::size_t start)
    {
        m_piece.clear();
        m_pieceFaults.clear();
        m_isPlaced[start] = true;
        m_piece.push_back(start);
        for (std::size_t pin = 0; pin < m_parts[start].nets.size(); ++pin)
            m_leads.push_back({{start, pin}, m_parts[start].copper.ends[pin]});
        while (!m_leads.empty()) {
            const Lead lead = m_leads.back();
            m_leads.pop_back();
            follow(lead);
        }
        if (std::ranges::any_of(m_piece, [&](std::size_t flat) { return m_parts[flat].kind == Kind::Printed; }))
            keepPiece();
    }

    void keepPiece()
    {
        constexpr double spacing = 5e-3;
        Complex lowest;
        Complex highest;
        const auto measure = [&](Complex z) {
            lowest = {std::min(lowest.real(), z.real()), std::min(lowest.imag(), z.imag())};
            highest = {std::max(highest.real(), z.real()), std::max(highest.imag(), z.imag())};
            return z;
        };
        for (const std::size_t flat : m_piece)
            transformPart(m_parts[flat], measure, std::identity());
        const bool isFirst = m_board.parts.empty();
        const Complex shift(-lowest.real(), isFirst ? 0 : m_board.lowest.imag() - spacing - highest.imag());
        m_board.lowest = lowest + shift;
        m_board.highest = {std::max(m_board.highest.real(), (highest + shift).real()),
                           (isFirst ? highest : m_board.highest).imag()};
        for (const std::size_t flat : m_piece) {
            transformPart(
                m_board.parts.emplace_back(m_parts[flat]), [shift](Complex z) { return z + shift; }, std::identity());
            const std::vector<FieldTerm>& fields = m_netlist.modelAt(flat)->fields;
            const auto isOfLine = [](const FieldTerm& each) { return each.field == u"length" || each.field == u"f0"; };
            if (m_parts[flat].kind == Kind::Soldered && std::ranges::any_of(fields, isOfLine))
                m_board.faults.push_back({{Problem::Severity::Warning,
                                           {m_parts[flat].path},
                                           {},
                                           Tr::tr("this line is not printed, so the board has only pads for it")}});
        }
        for (BoardFault& fault : m_pieceFaults) {
            for (Complex& place : fault.places)
                place += shift;
            m_board.faults.push_back(std::move(fault));
        }
    }

    /// The first part at a net goes straight on, and further ones to the sides.
    void follow(const Lead& lead)
    {
        const std::size_t net = m_netOf.at(lead.pin);
        if (m_isFollowed[net])
            return;
        m_isFollowed[net] = true;
        std::vector<PinIndex> others = m_nets[net];
        std::erase(others, lead.pin);
        std::ranges::stable_sort(others, {}, [&](PinIndex pin) { return m_parts[pin.block].kind; });
        const std::array<Complex, 3> turns{1, Complex(0, -1), Complex(0, 1)};
        std::size_t placed = 0;
        for (const PinIndex pin : others) {
            if (m_isPlaced[pin.block]) {
                checkClosure(lead, pin, others.size() > 1);
                continue;
            }
            Copper::End from = lead.end;
            from.outward *= turns.at(placed % turns.size());
            const bool bothSoldered =
                m_parts[pin.block].kind == Kind::Soldered && m_parts[lead.pin.block].kind == Kind::Soldered;
            from.at += from.outward * (bothSoldered ? 2 * padLength : 0);
            from.at += from.outward * (placed++ > 0 ? from.width / 2 : 0);
            if (bothSoldered)
                addLink(lead, from.at);
            place(pin, from);
        }
    }

    /// Copper from one soldered part to the next.
    void addLink(const Lead& lead, Complex to)
    {
        const Complex side = Complex(0, lead.end.width / 2) * (to - lead.end.at) / std::abs(to - lead.end.at);
        m_parts[lead.pin.block].copper.addRectangle(lead.end.at + side, to - side, {lead.pin.pin});
    }

    void checkClosure(const Lead& lead, PinIndex pin, bool isJunction)
    {
        const Copper::End& other = m_parts[pin.block].copper.ends[pin.pin];
        const double gap = std::abs(placeAfter(lead.end, other) - other.at);
        const bool hasPad = m_parts[pin.block].kind == Kind::Soldered || m_parts[lead.pin.block].kind == Kind::Soldered;
        const double slack = hasPad ? padLength / 4 : 20e-6;
        const bool faces = std::abs(lead.end.outward + other.outward) < 0.5;
        if (isJunction ? gap <= std::max(lead.end.width, other.width) / 2 + slack : faces && gap <= slack)
            return;
        const QStringList pair{m_parts[lead.pin.block].path, m_parts[pin.block].path};
        const QString message = faces || isJunction
                                    ? Tr::tr("a ring does not close: %1 ends %3 from %2; change a length in it")
                                    : Tr::tr("a ring does not close: %1 ends %3 from %2, and does not point at it; a "
                                             "ring needs four corners");
        m_pieceFaults.push_back({{Problem::Severity::Warning,
                                  pair,
                                  {},
                                  message.arg(pair.front(), pair.back(), formatEngineering(gap, "m", 3))},
                                 {lead.end.at, other.at}});
    }

    /// As seen on the way in through this pin, before the part is turned.
    [[nodiscard]] bool wantsFlip(PinIndex entry, Complex heading)
    {
        const Copper& copper = m_parts[entry.block].copper;
        if (copper.side != Copper::Side::Automatic)
            return copper.side == Copper::Side::Right;
        const Copper::End& own = copper.ends[entry.pin];
        double leftwards = 0;
        double ringLeftwards = 0;
        for (std::size_t pin = 0; pin < copper.ends.size(); ++pin) {
            const double side = ((copper.ends[pin].at - own.at) / -own.outward).imag();
            (m_onRing.contains({entry.block, pin}) ? ringLeftwards : leftwards) += side;
        }
        if (ringLeftwards != 0)
            return ringLeftwards > 0;
        const bool isShunt = copper.ends.size() == 2 && !copper.holes.empty();
        if (isShunt)
            leftwards = entry.pin == 0 ? 1 : -1;
        // Seen from its branch, a tee has pin 1 on the left.
        if (leftwards == 0 || (copper.ends.size() == 3 && entry.pin == 2))
            return entry.pin == 2;
        // A bend leads on towards the right of the board, coupled strips step down, and stubs take turns.
        bool wantsLeft = copper.ends.size() == 2 && !isShunt && heading.imag() < 0.5;
        if (m_onRing.contains(entry))
            wantsLeft = true;
        else if (isShunt || copper.ends.size() == 3)
            wantsLeft = m_stubs++ % 2 == 0;
        return wantsLeft != (leftwards > 0);
    }

    void place(PinIndex entry, const Copper::End& from)
    {
        BoardPart& part = m_parts[entry.block];
        if (wantsFlip(entry, from.outward))
            flipPart(part);
        Copper::End own = part.copper.ends[entry.pin];
        const Complex turn = -from.outward / own.outward;
        own.partner *= turn;
        // What follows a step joins what came before it.
        const bool isStep = part.isStep();
        const Complex at = isStep ? from.at : placeAfter(from, own);
        transformPart(
            part, [&](Complex z) { return at + (z - own.at) * turn; }, [turn](Complex z) { return z * turn; });
        m_isPlaced[entry.block] = true;
        m_piece.push_back(entry.block);

        std::vector<Lead> leads;
        for (std::size_t pin = 0; pin < part.nets.size(); ++pin) {
            if (pin != entry.pin)
                leads.push_back({{entry.block, pin}, isStep ? from : part.copper.ends[pin]});
        }
        // The leftmost is followed first.
        std::ranges::stable_sort(leads, {}, [&](const Lead& lead) { return (lead.end.outward / from.outward).imag(); });
        m_leads.insert(m_leads.end(), leads.begin(), leads.end());
    }

    const Netlist& m_netlist;
    std::vector<std::vector<PinIndex>> m_nets;
    std::map<PinIndex, std::size_t> m_netOf;
    std::set<PinIndex> m_onRing;
    std::vector<BoardPart> m_parts; ///< By flat index
    std::vector<bool> m_isPlaced;
    std::vector<bool> m_isFollowed; ///< By net
    std::vector<Lead> m_leads;
    std::vector<std::size_t> m_piece;
    std::vector<BoardFault> m_pieceFaults;
    std::size_t m_stubs = 0;
    Board m_board;
};

} // namespace

bool hasPrintedParts(const Diagram& diagram)
{
    return std::ranges::any_of(blocksInUse(diagram), [](const Block* block) { return canBePrinted(*block); });
}

Board layOutBoard(const Netlist& netlist)
{
    return BoardLayout(netlist).run();
}

} // namespace scatterflow
