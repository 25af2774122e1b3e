// Automatic layout and wire routing.
#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "core/layout/routing.h"
#include "tests/support/circuits.h"
#include "tests/support/random_network.h"
#include "tests/support/textbook.h"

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

Diagram tidied(Diagram diagram)
{
    arrange(diagram);
    return diagram;
}

Diagram withOtherIds(Diagram diagram)
{
    for (std::size_t index = 0; index < diagram.blocks.size(); ++index)
        renameBlock(diagram, QString(diagram.blocks[index].id), "x" + QString::number(index));
    return diagram;
}

/// The blocks' ids as they stand, row by row. A bar marks one that is upright.
QString rowsOf(const Diagram& diagram)
{
    std::map<int, std::map<int, QString>> rows;
    for (const Block& block : diagram.blocks)
        rows[block.at->y()][block.at->x()] = (isUpright(block) ? "|" : "") + block.id;
    QStringList lines;
    for (const auto& [y, row] : rows) {
        QStringList ids;
        for (const auto& [x, id] : row)
            ids << id;
        lines << ids.join(u' ');
    }
    return lines.join(" / ");
}

/// Each grid point that a wire passes or a block covers, with the kind of what is there.
using Drawing = std::set<std::tuple<int, int, std::size_t>>;

Drawing drawingOf(const Diagram& diagram)
{
    Drawing drawing;
    const auto fill = [&](const Box& box, std::size_t kind) {
        for (int x = box.left; x <= box.right; ++x) {
            for (int y = box.top; y <= box.bottom; ++y)
                drawing.emplace(x, y, kind);
        }
    };
    for (const Block& block : diagram.blocks)
        fill(bodyOf(block), pinCount(block));
    for (const Strand& strand : routeWires(diagram, findNets(diagram)).strands) {
        for (std::size_t i = 1; i < strand.path.size(); ++i)
            fill(Box::between(strand.path[i - 1], strand.path[i]), 0);
    }
    return drawing;
}

bool isItsOwnMirrorImage(const Drawing& drawing, Qt::Orientation axis)
{
    const auto across = [&](const auto& point) { return axis == Qt::Vertical ? get<0>(point) : get<1>(point); };
    const auto [first, last] = std::ranges::minmax(drawing, {}, across);
    const int sum = across(first) + across(last);
    return std::ranges::all_of(drawing, [&](auto point) {
        (axis == Qt::Vertical ? get<0>(point) : get<1>(point)) = sum - across(point);
        return drawing.contains(point);
    });
}

int cornersOf(const Diagram& diagram)
{
    int corners = 0;
    for (const Strand& strand : routeWires(diagram, findNets(diagram)).strands)
        corners += static_cast<int>(strand.path.size()) - 2;
    return corners;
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

    void ringsAndDividersComeOutAsInABook_data()
    {
        QTest::addColumn<QString>("rows");
        QTest::addColumn<int>("corners");
        QTest::addColumn<Qt::Orientation>("axis");
        const auto add = [](const char* name, const char* rows, int corners, Qt::Orientation axis = Qt::Horizontal) {
            QTest::newRow(name) << rows << corners << axis;
        };
        add("branch-line", "P1 T P2 / |L |R / P4 B P3", 0);
        add("branch-line-terminated", "P1 T P2 / |L |R / M B P3", 0);
        add("branch-line-2", "P1 T T2 P2 / |L |R |R2 / P4 B B2 P3", 0);
        add("rat-race", "P1 A P2 / |D |B / P4 C P3", 0);
        add("rat-race-6", "P1 A P2 / |F / |E |B / |D / P4 C P3", 0);
        add("wilkinson", "U P2 / P1 |R / D P3", 2);
        add("wilkinson-2", "U U2 P2 / P1 |R |R2 / D D2 P3", 2);
        add("wilkinson-tree", "U1 P2 / U |R1 / D1 P3 / P1 |R / U2 P4 / D |R2 / D2 P5", 6);
        add("divider-tree", "P2 / D1 / P3 / P1 D / P4 / D2 / P5", 12);
        add("arms-with-stubs", "|EU / |SU / U U2 P2 / P1 F / D D2 P3 / |SD / |ED", 2);
        add("balanced", "P1 A1 M2 / H1 H2 / M1 A2 P2", 16);
        add("balanced-lines", "P1 T1 A1 T2 M2 / |L1 |R1 |L2 |R2 / M1 B1 A2 B2 P2", 0);
        add("bridged-t", "R3 / P1 R1 R2 P2 / |Z", 2, Qt::Vertical);
        add("coupled-ring", "P1 P2 / K / L", 4, Qt::Vertical);
        add("ring", "U / P1 C1 C2 P2 / D", 4);
    }

    void ringsAndDividersComeOutAsInABook()
    {
        QFETCH(QString, rows);
        QFETCH(int, corners);
        QFETCH(Qt::Orientation, axis);
        const Diagram wiring = textbookCircuits().at(QTest::currentDataTag());
        const Diagram diagram = tidied(wiring);
        QCOMPARE(rowsOf(diagram), rows);
        QCOMPARE(cornersOf(diagram), corners);
        const Drawing drawing = drawingOf(diagram);
        QVERIFY(isItsOwnMirrorImage(drawing, axis));
        std::mt19937 random(1);
        for (int round = 0; round < 12; ++round) {
            const Diagram other = tidied(withOtherIds(scrambled(wiring, random)));
            QVERIFY2(drawingOf(other) == drawing, printSflow(other));
        }
    }

    void aMeshComesOutAsAGrid()
    {
        constexpr int size = 5;
        Diagram diagram;
        std::map<int, QStringList> nets;
        for (int node = 0; node < size * size; ++node) {
            for (const int next : {node % size < size - 1 ? node + 1 : size * size, node + size}) {
                if (next >= size * size)
                    continue;
                const QString id = QString("L%1_%2").arg(node).arg(next);
                diagram.blocks.push_back({id, "line", {{"length", 0.01 * next}}});
                nets[node] << id + ".1";
                nets[next] << id + ".2";
            }
        }
        for (int number = 0; const int corner : {0, size * size - 1, size - 1, size * (size - 1)})
            nets[corner] << diagram.blocks.emplace_back(port(++number)).id + ".1";
        for (const auto& [node, pins] : nets)
            join(diagram, pins.join(u' '));
        arrange(diagram);
        QCOMPARE(cornersOf(diagram), 0);
        QVERIFY(isItsOwnMirrorImage(drawingOf(diagram), Qt::Vertical));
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
