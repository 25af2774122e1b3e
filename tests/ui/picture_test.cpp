// What is painted shows the circuit that is wired. Both drawings are recorded, and read as a person would read them.
#include "core/edit/placement.h"
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "core/model/disjoint_sets.h"
#include "tests/support/circuits.h"
#include "tests/support/random_graph.h"
#include "tests/support/random_network.h"
#include "tests/support/textbook.h"
#include "ui/figures/drawing/sheet.h"
#include "ui/figures/paint/recorder.h"
#include "ui/look/theme.h"

#include <QDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

struct Picture {
    std::vector<QPolygonF> wires; ///< In the signal flow, each arrow
    std::vector<QPointF> dots;
    std::vector<QRectF> cards; ///< In the circuit, the symbols' parts
    std::vector<Recorder::Label> labels;
};

Picture paint(const Sheet& sheet, bool circuit)
{
    Recorder recorder;
    QPainter painter(&recorder);
    const DrawStyle style{theme()};
    (circuit ? drawCircuit : drawSignalFlow)(painter, sheet, style);
    drawNotes(painter, sheet, style);
    Picture picture;
    for (const Recorder::Item& item : recorder.items()) {
        if (const auto* dot = std::get_if<Recorder::Dot>(&item))
            picture.dots.push_back(dot->at);
        if (const auto* label = std::get_if<Recorder::Label>(&item))
            picture.labels.push_back(*label);
        const auto* shape = std::get_if<Recorder::Shape>(&item);
        // A card's small symbol is the only thing with round ends.
        if (!shape || shape->pen.style() == Qt::NoPen || (!circuit && shape->pen.capStyle() == Qt::RoundCap))
            continue;
        // The circuit's wires are painted first. In the signal flow, only branches are curves.
        const bool isWire =
            circuit ? picture.wires.size() < sheet.routing.strands.size() : shape->path.elementAt(1).isLineTo();
        if (shape->brush != Qt::NoBrush || (circuit && !isWire))
            picture.cards.push_back(shape->path.boundingRect());
        else if (isWire)
            picture.wires.push_back(shape->path.toSubpathPolygons().front());
    }
    return picture;
}

QString at(QPointF scene)
{
    return QString(" at %1, %2").arg(scene.x() / unit).arg(scene.y() / unit);
}

QRectF stretchOf(const QPolygonF& wire, qsizetype end)
{
    return QRectF(wire[end - 1], wire[end]).normalized().adjusted(-0.01, -0.01, 0.01, 0.01);
}

QString wireThroughBlock(const Picture& picture, const Diagram& diagram)
{
    for (const Block& block : diagram.blocks) {
        const QRectF body = toScene(bodyOf(block)).adjusted(1, 1, -1, -1);
        for (const QPolygonF& wire : picture.wires) {
            for (qsizetype i = 1; i < wire.size(); ++i) {
                if (body.intersects(stretchOf(wire, i)))
                    return "a wire runs through " + block.id;
            }
        }
    }
    return {};
}

/// The circuit's wires, one grid step at a time.
class Tracks {
public:
    using Place = std::pair<int, int>;

    QString read(const Picture& picture)
    {
        for (const QPolygonF& wire : picture.wires) {
            for (qsizetype i = 1; i < wire.size(); ++i) {
                const QPoint end = toGrid(wire[i]);
                const QPoint step = directionOf(end - toGrid(wire[i - 1]));
                if (wire[i].x() != wire[i - 1].x() && wire[i].y() != wire[i - 1].y())
                    return "a wire slants" + at(wire[i]);
                for (QPoint point = toGrid(wire[i - 1]); point != end; point += step, ++count) {
                    if (!arms[placeOf(point)].emplace(placeOf(step), count).second ||
                        !arms[placeOf(point + step)].emplace(placeOf(-step), count).second)
                        return "two wires share a segment" + at(toScene(point));
                }
            }
            for (const QPointF corner : wire)
                corners.insert(placeOf(toGrid(corner)));
        }
        return {};
    }

    static Place placeOf(QPoint point) { return {point.x(), point.y()}; }

    std::map<Place, std::map<Place, std::size_t>> arms; ///< The numbers of the steps at each point, by direction
    std::set<Place> corners;
    std::size_t count = 0;
};

/// Wires join where there is a dot, and else only run on or cross. That must give the diagram's nets.
QString misreadingOfCircuit(const Picture& picture, const Sheet& sheet)
{
    Tracks tracks;
    if (QString fault = tracks.read(picture); !fault.isEmpty())
        return fault;
    std::set<Tracks::Place> dots;
    for (const QPointF dot : picture.dots) {
        const auto isOwn = [&](const Block& block) { return bodyOf(block).grown(-1).contains(toGrid(dot)); };
        if (std::ranges::any_of(sheet.diagram.blocks, isOwn))
            continue;
        if (tracks.arms[Tracks::placeOf(toGrid(dot))].size() < 3 || !dots.insert(Tracks::placeOf(toGrid(dot))).second)
            return "a dot joins nothing" + at(dot);
    }
    DisjointSets joined(tracks.count);
    std::vector<std::pair<std::size_t, std::size_t>> crossings;
    for (auto& [place, arms] : tracks.arms) {
        if (arms.size() <= 2 || dots.contains(place)) {
            for (const auto& [direction, step] : arms)
                joined.join(step, arms.begin()->second);
        } else if (tracks.corners.contains(place)) {
            return "wires meet without a dot" + at(toScene(QPoint(place.first, place.second)));
        } else {
            joined.join(arms[{-1, 0}], arms[{1, 0}]);
            joined.join(arms[{0, -1}], arms[{0, 1}]);
            crossings.emplace_back(arms[{1, 0}], arms[{0, 1}]);
        }
    }
    if (std::ranges::any_of(crossings, [&](auto both) { return joined.find(both.first) == joined.find(both.second); }))
        return "a net crosses itself";
    std::set<std::size_t> seen;
    for (const std::vector<PinIndex>& net : sheet.netlist.nets.pins) {
        std::set<std::size_t> parts;
        for (const PinIndex pin : net) {
            const auto& arms = tracks.arms[Tracks::placeOf(placeOfPin(sheet.diagram.blocks[pin.block], pin.pin).at)];
            if (arms.size() != (net.size() > 1 ? 1 : 0))
                return "wrong wires at " + pinAt(sheet.diagram, pin).text();
            if (!arms.empty())
                parts.insert(joined.find(arms.begin()->second));
        }
        if (parts.size() > 1 || (!parts.empty() && !seen.insert(*parts.begin()).second))
            return "another net is shown at " + pinAt(sheet.diagram, net.front()).text();
    }
    return {};
}

/// The net of each arrow of the signal flow. A strand has two, or four with an impedance step.
std::vector<std::size_t> netsOfArrows(const Sheet& sheet)
{
    std::vector<std::size_t> nets;
    for (const Strand& strand : sheet.routing.strands)
        nets.insert(nets.end(), sheet.netlist.isStep(sheet.netlist.nets.pins[strand.net]) ? 4 : 2, strand.net);
    return nets;
}

/// Arrows of different groups may cross, but not run along each other or meet at a corner or an end.
QString arrowsThatMeet(const Picture& picture, const std::vector<std::size_t>& groups)
{
    if (groups.size() != picture.wires.size())
        return "an arrow is missing";
    for (const QPolygonF& wire : picture.wires) {
        for (const QPolygonF& other : picture.wires) {
            if (groups[&wire - picture.wires.data()] == groups[&other - picture.wires.data()] ||
                !wire.boundingRect().adjusted(-1, -1, 1, 1).intersects(other.boundingRect().adjusted(-1, -1, 1, 1)))
                continue;
            for (qsizetype i = 1; i < wire.size(); ++i) {
                for (const QPointF corner : other) {
                    if (stretchOf(wire, i).contains(corner))
                        return "two arrows meet" + at(corner);
                }
            }
        }
    }
    return {};
}

QString coveredCardOrLabel(const Picture& picture, bool circuit)
{
    for (const QRectF& card : picture.cards) {
        for (const QRectF& other : picture.cards) {
            if (&card != &other && card.intersects(other))
                return "two cards overlap" + at(card.center());
        }
    }
    for (const Recorder::Label& label : picture.labels) {
        // The two lines of one label are recorded with the same area.
        for (const Recorder::Label& other : picture.labels) {
            if (label.area != other.area && label.area.intersects(other.area))
                return label.latex + " covers " + other.latex + at(label.at);
        }
        for (const QRectF& card : picture.cards) {
            if (!circuit && card.intersects(label.area) && !card.contains(label.area))
                return label.latex + " covers a card" + at(label.at);
        }
    }
    return {};
}

enum class Demand { Circuit, BothDrawings, NothingCovered };

QString faultOf(const Diagram& diagram, const Routing& routing, Demand demand)
{
    const Netlist netlist = compileNetlist(diagram);
    const Sheet sheet{diagram, netlist, routing};
    const Picture circuit = paint(sheet, true);
    QStringList faults{misreadingOfCircuit(circuit, sheet), wireThroughBlock(circuit, diagram)};
    if (demand != Demand::Circuit) {
        const Picture flow = paint(sheet, false);
        // A block that is moved close to a junction may leave that junction's own arrows no room.
        std::vector<std::size_t> groups = netsOfArrows(sheet);
        if (demand == Demand::NothingCovered)
            std::iota(groups.begin(), groups.end(), 0);
        faults << arrowsThatMeet(flow, groups) << wireThroughBlock(flow, diagram);
        const auto steps =
            std::ranges::count_if(netlist.nets.pins, [&](const auto& net) { return netlist.isStep(net); });
        if (flow.cards.size() != diagram.blocks.size() + routing.tees.size() + steps)
            faults << "a card is missing";
        if (demand == Demand::NothingCovered)
            faults << coveredCardOrLabel(circuit, true) << coveredCardOrLabel(flow, false);
    }
    faults.removeAll(QString());
    return faults.join("; ");
}

/// Free branches may cross anything, so only their labels are held to the rules.
QString faultOfLayout(Diagram diagram)
{
    const Routing routing = routeWires(diagram, findNets(diagram));
    Picture whole = paint({diagram, compileNetlist(diagram), routing}, false);
    whole.cards.clear();
    diagram.nodes.clear();
    diagram.branches.clear();
    return coveredCardOrLabel(whole, false) + faultOf(diagram, routing, Demand::NothingCovered);
}

/// Turns, mirrors and moves a block to a place where `gap` steps are free around it.
void moveAtRandom(Diagram& diagram, std::mt19937& random, int gap)
{
    const auto pick = [&]() -> Block& { return diagram.blocks[random() % diagram.blocks.size()]; };
    Block& block = pick();
    block.rotation = random() % 4 * 90;
    block.mirrored = random() % 2 == 0;
    const auto isTooNear = [&](const Block& other) {
        return &other != &block && bodyOf(block).grown(gap - 1).meets(bodyOf(other));
    };
    do {
        block.at =
            pick().at.value() + QPoint(static_cast<int>(random() % 61) - 30, static_cast<int>(random() % 61) - 30);
    } while (std::ranges::any_of(diagram.blocks, isTooNear));
}

void bendAtRandom(Diagram& diagram, const Routing& routing, std::mt19937& random)
{
    const Strand& strand = routing.strands[random() % routing.strands.size()];
    const bool vertical = random() % 2 == 0;
    const QPoint grip = strand.path[random() % strand.path.size()];
    diagram.wires[strand.wire].bend = {vertical,
                                       (vertical ? grip.x() : grip.y()) + static_cast<int>(random() % 41) - 20};
}

constexpr int seeds = 60;

} // namespace

#define VERIFY_NO_FAULT(fault, name)                                                                                   \
    do {                                                                                                               \
        const QString found = fault;                                                                                   \
        QVERIFY2(found.isEmpty(), qUtf8Printable(QVariant(name).toString() + ": " + found));                           \
    } while (false)

class PictureTest : public QObject {
    Q_OBJECT

private slots:
    void labelsOfFreeGraphsAreClear()
    {
        for (int seed = 0; seed < seeds; ++seed) {
            Diagram diagram = randomGraph(seed).diagram;
            arrange(diagram);
            VERIFY_NO_FAULT(faultOfLayout(diagram), seed);
        }
    }

    void examplesAndReferencesAreClearAsTheyComeAndTidied()
    {
        int files = 0;
        for (const char* folder : {"resources/examples", "tests/data/reference"}) {
            for (const QFileInfo& file : QDir(sourceFile(folder)).entryInfoList({"*.sflow"})) {
                Diagram diagram = loadDiagram(file.filePath());
                completeLayout(diagram);
                VERIFY_NO_FAULT(faultOfLayout(diagram), file.fileName());
                arrange(diagram);
                VERIFY_NO_FAULT(faultOfLayout(diagram), file.fileName());
                ++files;
            }
        }
        QVERIFY(files >= 40);
    }

    void textbookCircuitsAreClear()
    {
        for (auto [name, diagram] : textbookCircuits()) {
            arrange(diagram);
            VERIFY_NO_FAULT(faultOfLayout(diagram), name);
        }
    }

    void automaticLayoutsOfRandomNetworksAreClear()
    {
        for (int seed = 0; seed < 2 * seeds; ++seed) {
            Diagram diagram = randomNetwork(seed, Parts::Any, seed % 10 == 0 ? 24 : 10);
            arrange(diagram);
            VERIFY_NO_FAULT(faultOfLayout(diagram), seed);
        }
    }

    void randomMovesKeepTheCircuit_data()
    {
        // A single wire fits between any blocks that leave their pins free. Its two arrows need more room.
        QTest::addColumn<int>("gap");
        QTest::newRow("close") << 3;
        QTest::newRow("with room for arrows") << 8;
    }

    void randomMovesKeepTheCircuit()
    {
        QFETCH(int, gap);
        const Demand demand = gap < 8 ? Demand::Circuit : Demand::BothDrawings;
        for (int seed = 0; seed < seeds; ++seed) {
            std::mt19937 random(seed);
            Diagram diagram = randomNetwork(1000 + seed, Parts::Any, 7);
            arrange(diagram);
            const Nets nets = findNets(diagram);
            Routing dragged = routeWires(diagram, nets);
            for (int move = 0; move < 6 && !diagram.wires.empty(); ++move) {
                if (move % 3 == 2)
                    bendAtRandom(diagram, dragged, random);
                else
                    moveAtRandom(diagram, random, gap);
                dragged = routeWires(diagram, nets, &dragged);
                VERIFY_NO_FAULT(faultOf(diagram, dragged, demand), seed);
            }
            VERIFY_NO_FAULT(faultOf(diagram, routeWires(diagram, nets), demand), seed);
        }
    }

    void aPortHasOneLabel()
    {
        Diagram diagram = twoPort({});
        std::swap(diagram.blocks[0].params, diagram.blocks[1].params);
        diagram.blocks.push_back(port(3));
        diagram.blocks.back().id = "antenna";
        completeLayout(diagram);
        const Netlist netlist = compileNetlist(diagram);
        QStringList texts;
        for (const Recorder::Label& label : paint({diagram, netlist, routeWires(diagram, netlist.nets)}, true).labels)
            texts << label.latex;
        QCOMPARE(texts, QStringList({"Port 2", "Port 1", "3: antenna"}));
    }
};

QTEST_MAIN(PictureTest)
#include "picture_test.moc"
