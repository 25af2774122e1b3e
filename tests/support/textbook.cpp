#include "tests/support/textbook.h"

#include "core/blocks/registry.h"
#include "core/circuit/nets.h"
#include "tests/support/circuits.h"

namespace scatterflow::test {
namespace {

/// Blocks are given as in SPICE: with the name of the net at each pin.
class NetNames {
public:
    NetNames& add(Block block, const QString& nets)
    {
        int pin = 0;
        for (const QString& net : nets.split(u' ')) {
            const Pin here{block.id, ++pin};
            if (const auto [first, isNew] = m_nets.emplace(net, here); !isNew)
                diagram.wires.push_back({first->second, here});
        }
        diagram.blocks.push_back(std::move(block));
        return *this;
    }

    NetNames& part(const QString& id, const QString& type, const QString& nets)
    {
        Block block = findBlockType(type)->newBlock();
        block.id = id;
        return add(block, nets);
    }

    NetNames& line(const QString& id, const QString& nets, double ohms = 50, double degrees = 90)
    {
        return add({id, "line", {{"z0", ohms}, {"angle", degrees}, {"f0", 1e9}}}, nets);
    }

    NetNames& resistor(const QString& id, const QString& nets, double ohms)
    {
        return add({id, "series", {{"r", ohms}}}, nets);
    }

    NetNames& ports(const QString& nets)
    {
        int number = 0;
        for (const QString& net : nets.split(u' '))
            add(port(++number), net);
        return *this;
    }

    NetNames& wilkinson(const QString& name, const QString& in, const QString& upper, const QString& lower)
    {
        return line("U" + name, in + u' ' + upper, 70.7)
            .line("D" + name, in + u' ' + lower, 70.7)
            .resistor("R" + name, upper + u' ' + lower, 100);
    }

    NetNames& branchLine(const QString& name, const QStringList& corners)
    {
        return line("T" + name, corners[0] + u' ' + corners[1], 35.4)
            .line("R" + name, corners[1] + u' ' + corners[2])
            .line("B" + name, corners[2] + u' ' + corners[3], 35.4)
            .line("L" + name, corners[3] + u' ' + corners[0]);
    }

    Diagram diagram;

private:
    std::map<QString, Pin> m_nets;
};

NetNames ratRace()
{
    return NetNames().ports("a b c d").line("A", "a b", 70.7).line("B", "b c", 70.7).line("C", "c d", 70.7);
}

void addRings(std::map<QString, Diagram>& all)
{
    all["branch-line"] = NetNames().ports("a b c d").branchLine("", {"a", "b", "c", "d"}).diagram;
    all["branch-line-terminated"] =
        NetNames().ports("a b c").part("M", "match", "d").branchLine("", {"a", "b", "c", "d"}).diagram;
    NetNames sections = NetNames().ports("a b c d").branchLine("", {"a", "m", "n", "d"});
    all["branch-line-2"] = sections.line("T2", "m b", 35.4).line("B2", "n c", 35.4).line("R2", "b c").diagram;
    all["rat-race"] = ratRace().line("D", "d a", 70.7, 270).diagram;
    all["rat-race-6"] = ratRace().line("D", "d e", 70.7).line("E", "e f", 70.7).line("F", "f a", 70.7).diagram;
    NetNames bridged = NetNames().ports("a b").resistor("R1", "a m", 50).resistor("R2", "m b", 50);
    all["bridged-t"] = bridged.resistor("R3", "a b", 108).part("Z", "load", "m").diagram;
    NetNames ring = NetNames().ports("a b").resistor("C1", "a m", 900).resistor("C2", "n b", 900);
    all["ring"] = ring.line("U", "m n", 50, 180).line("D", "m n", 50, 180).diagram;
    all["coupled-ring"] = NetNames().ports("a b").part("K", "coupler", "a b m n").line("L", "m n", 50, 360).diagram;
}

void addDividers(std::map<QString, Diagram>& all)
{
    all["wilkinson"] = NetNames().ports("a b c").wilkinson("", "a", "b", "c").diagram;
    NetNames sections = NetNames().ports("a b c").wilkinson("", "a", "m", "n");
    all["wilkinson-2"] = sections.line("U2", "m b", 60).line("D2", "n c", 60).resistor("R2", "b c", 240).diagram;
    NetNames tree = NetNames().ports("a b c d e").wilkinson("", "a", "m", "n");
    all["wilkinson-tree"] = tree.wilkinson("1", "m", "b", "c").wilkinson("2", "n", "d", "e").diagram;
    NetNames dividers = NetNames().ports("a b c d e").part("D", "divider", "a m n");
    all["divider-tree"] = dividers.part("D1", "divider", "m b c").part("D2", "divider", "n d e").diagram;
    NetNames stubs = NetNames().ports("a b c").line("F", "a j").line("U", "j m").line("D", "j n");
    stubs.line("U2", "m b").line("D2", "n c").line("SU", "m s").line("SD", "n t");
    all["arms-with-stubs"] = stubs.part("EU", "short", "s").part("ED", "short", "t").diagram;
    NetNames balanced = NetNames().ports("a b").part("H1", "hybrid90", "a m n i").part("H2", "hybrid90", "p o b q");
    balanced.part("A1", "amplifier", "m p").part("A2", "amplifier", "n q");
    all["balanced"] = balanced.part("M1", "match", "i").part("M2", "match", "o").diagram;
    NetNames lines =
        NetNames().ports("a b").branchLine("1", {"a", "m", "n", "i"}).branchLine("2", {"p", "o", "b", "q"});
    lines.part("A1", "amplifier", "m p").part("A2", "amplifier", "n q");
    all["balanced-lines"] = lines.part("M1", "match", "i").part("M2", "match", "o").diagram;
}

} // namespace

std::map<QString, Diagram> textbookCircuits()
{
    std::map<QString, Diagram> all;
    addRings(all);
    addDividers(all);
    return all;
}

Diagram scrambled(Diagram diagram, std::mt19937& random)
{
    const Nets nets = findNets(diagram);
    std::vector<bool> turned;
    for (const Block& block : diagram.blocks)
        turned.push_back((block.type == u"line" || block.type == u"series") && random() % 2 == 0);
    diagram.wires.clear();
    for (std::vector<PinIndex> pins : nets.pins) {
        std::ranges::shuffle(pins, random);
        for (PinIndex& pin : pins)
            pin.pin = turned[pin.block] ? 1 - pin.pin : pin.pin;
        for (std::size_t i = 1; i < pins.size(); ++i)
            diagram.wires.push_back({pinAt(diagram, pins[random() % i]), pinAt(diagram, pins[i])});
    }
    std::ranges::shuffle(diagram.wires, random);
    std::ranges::shuffle(diagram.blocks, random);
    return diagram;
}

} // namespace scatterflow::test
