// Automatic layout and wire routing.
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "core/layout/routing.h"
#include "tests/support/circuits.h"
#include "tests/support/random_network.h"

#include <set>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

bool crossesABlock(const Diagram& diagram, const Path& path)
{
    for (std::size_t i = 1; i < path.size(); ++i) {
        if (std::ranges::any_of(diagram.blocks, [&](const Block& block) {
                return bodyOf(block).grown(-1).meets(Box::between(path[i - 1], path[i]));
            }))
            return true;
    }
    return false;
}

Diagram laidOut(const QString& name)
{
    Diagram diagram = loadDiagram(sourceFile("tests/data/reference/" + name + ".sflow"));
    completeLayout(diagram);
    return diagram;
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void aChainRunsLeftToRightFromPort1()
    {
        const Diagram diagram = laidOut("reversed");
        const PinPlace first = placeOfPin(diagram.blocks[0], 0);
        QCOMPARE(first.outward, QPoint(1, 0));
        QCOMPARE(placeOfPin(diagram.blocks[2], 1).at, first.at + QPoint(4, 0));
        QCOMPARE(placeOfPin(diagram.blocks[1], 0).at, placeOfPin(diagram.blocks[2], 0).at + QPoint(4, 0));
    }

    void textbookCircuitsAreDrawnClear()
    {
        for (const char* name : {"cascade", "wilkinson", "branch-line", "singular-parallel-lines", "chebyshev"}) {
            const Diagram diagram = laidOut(name);
            const Routing routing = routeWires(diagram, findNets(diagram));
            QVERIFY2(std::ranges::none_of(routing.strands,
                                          [&](const Strand& strand) { return crossesABlock(diagram, strand.path); }),
                     name);
            QVERIFY2(std::ranges::all_of(routing.tees, [](const Tee& tee) { return tee.arms.size() >= 3; }), name);
        }
    }

    void wiresRunAtRightAnglesFromPinToPinOrTee()
    {
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Diagram diagram = randomNetwork(seed, Parts::Any);
            completeLayout(diagram);
            for (const Block& block : diagram.blocks)
                QCOMPARE(std::ranges::count_if(diagram.blocks,
                                               [&](const Block& other) { return bodyOf(block).meets(bodyOf(other)); }),
                         1);
            const Routing routing = routeWires(diagram, findNets(diagram));
            std::set<std::size_t> drawn;
            for (const Strand& strand : routing.strands) {
                drawn.insert(strand.wire);
                for (std::size_t i = 1; i < strand.path.size(); ++i)
                    QVERIFY(strand.path[i].x() == strand.path[i - 1].x() ||
                            strand.path[i].y() == strand.path[i - 1].y());
                for (const auto& [pin, end] :
                     {std::pair(strand.firstPin, strand.path.front()), std::pair(strand.lastPin, strand.path.back())})
                    QVERIFY(pin ? placeOfPin(diagram.blocks[pin->block], pin->pin).at == end
                                : std::ranges::count(routing.tees, end, &Tee::at) > 0);
            }
            QCOMPARE(drawn.size(), diagram.wires.size());
        }
    }

    void aWireGoesRoundABlockInItsWay()
    {
        Diagram diagram = twoPort({});
        diagram.blocks.push_back({"Z1", "series", {}, QPoint(20, 0)});
        diagram.blocks[0].at = {0, 0};
        diagram.blocks[1].at = {40, 0};
        completeLayout(diagram);
        QVERIFY(diagram.blocks[1].mirrored);
        QVERIFY(!crossesABlock(diagram, routeWires(diagram, findNets(diagram)).strands.at(0).path));
        diagram.wires[0].bend = {false, 17};
        QCOMPARE(routeWires(diagram, findNets(diagram)).strands.at(0).path.at(2).y(), 17);
    }
};

QTEST_GUILESS_MAIN(LayoutTest)
#include "layout_test.moc"
