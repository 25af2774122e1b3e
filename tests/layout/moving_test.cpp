// What a move does to the wires and to the neighbours, over all examples.
#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/edit/keeping_apart.h"
#include "core/edit/placement.h"
#include "core/edit/reordering.h"
#include "core/edit/wiring.h"
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "core/layout/room.h"
#include "core/layout/routing.h"
#include "tests/support/circuits.h"
#include "tests/support/textbook.h"

#include <QDir>

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

std::map<QString, Diagram> examples()
{
    std::map<QString, Diagram> all;
    for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList({"*.sflow"})) {
        Diagram diagram = loadDiagram(file.filePath());
        completeLayout(diagram);
        if (!diagram.wires.empty())
            all[file.baseName()] = diagram;
    }
    return all;
}

int lengthOf(const Path& path)
{
    int length = 0;
    for (std::size_t i = 1; i < path.size(); ++i)
        length += (path[i] - path[i - 1]).manhattanLength();
    return length;
}

/// Both drawings follow the same paths.
struct Wiring {
    explicit Wiring(const Diagram& diagram) : extent(bodyOf(diagram.blocks.front()))
    {
        for (const Block& block : diagram.blocks)
            extent = extent.united(bodyOf(block));
        for (const Strand& strand : routeWires(diagram, findNets(diagram)).strands) {
            length += lengthOf(strand.path);
            detour =
                std::max(detour, lengthOf(strand.path) - (strand.path.back() - strand.path.front()).manhattanLength());
            for (const QPoint point : strand.path)
                extent = extent.united(boxAt(point));
        }
    }

    Box extent;
    int length = 0;
    int detour = 0; ///< The most by which a wire is longer than the distance between its ends
};

Diagram moved(const Diagram& before, const QString& id, QPoint offset)
{
    Diagram diagram = before;
    moveBy(diagram, {{id}}, offset);
    keepApart(diagram, before);
    return diagram;
}

QString overlapIn(const Diagram& diagram)
{
    for (const Block& block : diagram.blocks) {
        for (const Block& other : diagram.blocks) {
            if (&block != &other && overlap(footprintOf(block), footprintOf(other)))
                return block.id + " lies on " + other.id;
        }
        for (const Note& note : diagram.notes) {
            if (overlap(footprintOf(block), roomOf(note)))
                return block.id + " lies on a note";
        }
    }
    return {};
}

QString rowOf(Diagram diagram)
{
    std::ranges::sort(diagram.blocks, {}, [](const Block& block) { return block.at.value().x(); });
    QStringList ids;
    std::ranges::transform(diagram.blocks, std::back_inserter(ids), &Block::id);
    return ids.join(u' ');
}

} // namespace

class MovingTest : public QObject {
    Q_OBJECT

private slots:
    void aBlockThatLeavesItsRowTakesItsWiresTheShortWay()
    {
        for (const auto& [name, diagram] : examples()) {
            if (std::ranges::any_of(diagram.blocks, [](const Block& block) { return block.at.value().y() != 0; }))
                continue;
            for (const Block& block : diagram.blocks) {
                for (int down = -14; down <= 14; ++down)
                    QVERIFY2(Wiring(moved(diagram, block.id, {0, down})).detour == 0,
                             qPrintable(name + ", " + block.id + ", " + QString::number(down)));
            }
        }
    }

    void aSmallMoveMakesASmallChange()
    {
        std::mt19937 random(1);
        for (const auto& [name, diagram] : examples()) {
            const Wiring before(diagram);
            for (int trial = 0; trial < 40; ++trial) {
                const std::size_t index = random() % diagram.blocks.size();
                const Block& block = diagram.blocks[index];
                const int right = static_cast<int>(random() % 13) - 6;
                const Diagram after = moved(diagram, block.id, {right, static_cast<int>(random() % 13) - 6});
                const QPoint offset = after.blocks[index].at.value() - block.at.value();
                const QByteArray place =
                    QString("%1, %2 by %3, %4").arg(name, block.id).arg(offset.x()).arg(offset.y()).toUtf8();
                const Wiring now(after);
                // A wire may have to turn back once, in a bow that is as wide as two wires.
                constexpr int bow = 2 * wireClearance;
                QVERIFY2(now.detour <= before.detour + 2 * offset.manhattanLength() + bow, place);
                QVERIFY2(now.length <= before.length + (pinCount(block) + 1) * offset.manhattanLength() + 2 * bow,
                         place);
                const Box allowed = widened(before.extent, std::abs(offset.x()) + blockClearance,
                                            std::abs(offset.y()) + blockClearance);
                QVERIFY2(allowed.contains({now.extent.left, now.extent.top}) &&
                             allowed.contains({now.extent.right, now.extent.bottom}),
                         place);
            }
        }
    }

    void nothingComesToLieOnAnythingElse()
    {
        std::mt19937 random(2);
        for (auto [name, diagram] : examples()) {
            for (int step = 0; step < 25; ++step) {
                QVERIFY2(overlapIn(diagram).isEmpty(), qPrintable(name + ": " + overlapIn(diagram)));
                const Diagram before = diagram;
                const Block block = diagram.blocks[random() % diagram.blocks.size()];
                const QPoint target = diagram.blocks[random() % diagram.blocks.size()].at.value();
                if (step % 4 == 0)
                    rotate(diagram, {{block.id}});
                else if (step % 4 == 1)
                    append(diagram, addBlock(diagram, paletteEntries()[random() % paletteEntries().size()], target),
                           block.id);
                else
                    moveBy(diagram, {{block.id}}, target - block.at.value() + QPoint(0, step % 9));
                keepApart(diagram, before);
            }
        }
    }

    void aTidyLayoutStaysAsItIs()
    {
        for (auto [name, diagram] : textbookCircuits()) {
            arrange(diagram);
            Diagram parted = diagram;
            keepApart(parted, {});
            QVERIFY2(parted == diagram, qPrintable(name));
        }
    }

    void aBlockChangesPlacesInItsRow()
    {
        const Block a{"A", "series", {{"l", 1e-8}}};
        const Block b{"B", "shunt", {{"c", 2e-12}}};
        const Block c{"C", "line", {{"z0", 70.0}, {"length", 0.03}}};
        Diagram diagram = twoPort({a, b, c});
        arrange(diagram);
        const Diagram before = diagram;
        const auto centreOf = [&](const char* id) { return blockById(diagram, id).at.value(); };
        QVERIFY(!placeInRow(diagram, "A", centreOf("B") - QPoint(1, 0)));
        QVERIFY(!placeInRow(diagram, "A", centreOf("B") + QPoint(6, 5)));
        reorder(diagram, "A", placeInRow(diagram, "A", centreOf("C") + QPoint(5, 1)).value());
        QCOMPARE(rowOf(diagram), "P1 B C A P2");
        VERIFY_NEAR(matrixAt(diagram, 1e9), matrixAt(twoPort({b, c, a}), 1e9), 1e-14);
        QCOMPARE(Wiring(diagram).length, Wiring(before).length);
        reorder(diagram, "A", placeInRow(diagram, "A", centreOf("B") - QPoint(3, 0)).value());
        QCOMPARE(rowOf(diagram), "P1 A B C P2");
        VERIFY_NEAR(matrixAt(diagram, 1e9), matrixAt(before, 1e9), 1e-14);
    }

    void aJunctionGetsRoomBesideAnUprightBlock()
    {
        Diagram diagram;
        diagram.blocks = {{"TL1", "line", {}, QPoint(0, 0), 0},
                          {"P2", "port", {}, QPoint(20, 0), 0, true},
                          {"R1", "series", {}, QPoint(11, 7), 90}};
        QVERIFY(connectPins(diagram, {"TL1", 2}, {"P2", 1}) && connectPins(diagram, {"R1", 1}, {"P2", 1}));
        const Routing routing = routeWires(diagram, findNets(diagram));
        for (const Block& block : diagram.blocks)
            QVERIFY2(!bodyOf(block).grown(teeLead - 1).contains(routing.tees.at(0).at), qPrintable(block.id));
    }
};

QTEST_GUILESS_MAIN(MovingTest)
#include "moving_test.moc"
