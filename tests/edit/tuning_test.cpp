// Edits of values: bare numbers, sliders' stops, and ports.
#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/edit/patch.h"
#include "core/edit/ports.h"
#include "core/edit/slider_steps.h"
#include "core/edit/typed_over.h"
#include "core/edit/wiring.h"
#include "core/io/sflow.h"
#include "tests/support/circuits.h"
#include "tests/support/random_network.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// Adds each type after the one before, as the A key does.
Diagram typedIn(const QStringList& types)
{
    Diagram diagram;
    QString last;
    for (const QString& type : types) {
        const QString id = addBlock(diagram, *findBlockType(type), {});
        append(diagram, id, last);
        last = id;
    }
    return diagram;
}

QString pinOf(const Diagram& diagram, const QString& port)
{
    const auto wire = std::ranges::find(diagram.wires, Pin{port, 1}, &Wire::to);
    return wire == diagram.wires.end() ? QString() : wire->from.text();
}

/// With every member that a file holds set at random.
Diagram furnished(std::uint64_t seed)
{
    std::mt19937 random(seed);
    const auto coin = [&] { return random() % 2 == 0; };
    const auto small = [&] { return static_cast<int>(4 + random() % 9); };
    Diagram diagram = randomNetwork(seed, Parts::Any, 3);
    diagram.settings.title = QString::number(seed);
    diagram.settings.referenceImpedance = 1.0 * small();
    diagram.settings.variables["x"] = 1.0 * small();
    diagram.settings.sweep.logarithmic = coin();
    diagram.view = {{"S11", coin() ? "S12" : "deg(S11)"},
                    coin() ? "db" : "phase",
                    coin(),
                    {1e9 * small()},
                    static_cast<SmithGrid>(random() % 3),
                    coin(),
                    {{"x", 0, 1.0 * small(), small(), 0.1 * small()}, {"z0", 1, 99, 0, 0, coin() ? 12 : 96}},
                    {}};
    for (Block& block : diagram.blocks) {
        block.at = QPoint(small(), small());
        block.rotation = 90 * (small() % 4);
        block.mirrored = coin();
    }
    for (Wire& wire : diagram.wires)
        wire.bend = Bend{coin(), small()};
    diagram.notes = {{"note", {small(), small()}, small()}};
    diagram.foreignKeys[""] = {{"later", small()}};
    return diagram;
}

} // namespace

class TuningTest : public QObject {
    Q_OBJECT

private slots:
    void aBareNumberKeepsTheUnit()
    {
        using enum Quantity;
        const Variables variables{{"len", QString("30 mm")}};
        for (const auto& [before, quantity, typed, wanted] :
             std::vector<std::tuple<QString, Quantity, QString, QString>>{{"1 pF", Capacitance, "3.3", "3.3 pF"},
                                                                          {"1pF", Capacitance, "3,3", "3,3 pF"},
                                                                          {"10n", Inductance, ".5", ".5n"},
                                                                          {"4n7", Inductance, "5", "5 nH"},
                                                                          {"1e-12", Capacitance, "2", "2 pF"},
                                                                          {"0 F", Capacitance, "2", "2 pF"},
                                                                          {"", Inductance, "2", "2 nH"},
                                                                          {"20 mil", Length, "-5", "-5 mil"},
                                                                          {"len/2", Length, "12", "12 mm"},
                                                                          {"1 m", Length, "2", "2 m"},
                                                                          {"0.3", Length, "0.4", "0.4"},
                                                                          {"900 MHz", Frequency, "0", "0 MHz"},
                                                                          {"1/4 λ", Angle, "1/8", "1/8 λ"},
                                                                          {"90°", Angle, "45", "45°"},
                                                                          {"3 dB/100m", Attenuation, "5", "5 dB/100m"},
                                                                          {"20 mS", Admittance, "10", "10 mS"},
                                                                          {"0.02-j0.01", Admittance, "0.03", "0.03"},
                                                                          {"30 mm", Any, "12", "12 mm"},
                                                                          {"1 kΩ", Any, "50", "50 Ω"},
                                                                          {"7", Any, "8", "8"},
                                                                          {"2pi", Any, "3", "3"},
                                                                          {"1 kΩ", Impedance, "50", "50"},
                                                                          {"-3 dB", Ratio, "0.5", "0.5"},
                                                                          {"1 pF", Capacitance, "3.3e-12", "3.3e-12"},
                                                                          {"1 pF", Capacitance, "2 nF", "2 nF"},
                                                                          {"1 pF", Capacitance, "1,000", "1,000"}})
            QCOMPARE(typedOver(typed, before, quantity, variables), wanted);
    }

    // The values are those of IEC 60063.
    void aSeriesHasItsStandardValues()
    {
        const auto decade = [](int series) {
            QStringList values;
            for (double value = 1e-12; value < 9.999e-12;
                 value = nextStop({.target = {}, .series = series}, value, true))
                values << QString::number(value * 1e12);
            return values;
        };
        QCOMPARE(decade(12).join(u' '), "1 1.2 1.5 1.8 2.2 2.7 3.3 3.9 4.7 5.6 6.8 8.2");
        QCOMPARE(decade(24).mid(9, 6).join(u' '), "2.4 2.7 3 3.3 3.6 3.9");
        QCOMPARE(decade(96).size(), 96);
        QCOMPARE(decade(96).mid(65, 4).join(u' '), "4.75 4.87 4.99 5.11");
        QCOMPARE(nextStop({.target = {}, .series = 24}, 100, false), 91.0);
        QCOMPARE(nextStop({.target = {}, .series = 24}, -100, true), -91.0);
    }

    void aStopLiesWithinTheRange()
    {
        QCOMPARE(nearestStop({"x", 0.3, 2.9, 0, 0.5}, 1.7), 1.5);
        QCOMPARE(nearestStop({"x", 0.3, 2.9, 0, 0.5}, 2.9), 2.5);
        QCOMPARE(nearestStop({"x", 2.9, 0.1, 0, 0.5}, 0.1), 0.5);
        QCOMPARE(nearestStop({"x", 1, 2, 0, 5}, 1.2), 1.2);
        QCOMPARE(nearestStop({"x", 0, 50, 0, 0, 24}, 50), 47.0);
        QCOMPARE(nearestStop({"x", 0, 50, 0, 0, 24}, 0), 0.0);
    }

    void theFirstPortTakesTheInput()
    {
        const Diagram chain = typedIn({"line", "series", "port", "port"});
        QCOMPARE(pinOf(chain, "P1") + u' ' + pinOf(chain, "P2"), "TL1.1 Z1.2");
        QCOMPARE(pinOf(typedIn({"line", "load", "port"}), "P1"), "TL1.1");
        QCOMPARE(pinOf(typedIn({"port", "line", "port"}), "P2"), "TL1.2");
        const Diagram star = typedIn({"circulator", "port", "port", "port"});
        QCOMPARE(pinOf(star, "P1").right(1) + pinOf(star, "P2").right(1) + pinOf(star, "P3").right(1), "123");
    }

    void aPortNumberIsSwappedAlsoAfterASlip()
    {
        Diagram diagram = twoPort({});
        renumberPort(diagram, "P2", 11.0);
        renumberPort(diagram, "P2", 1.0);
        QCOMPARE(portNumberOf(blockById(diagram, "P1")), 2);
        QCOMPARE(portNumberOf(blockById(diagram, "P2")), 1);
    }

    void everyMemberIsSavedAndUndone()
    {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const Diagram before = furnished(seed);
            const Diagram after = furnished(seed + 1);
            QVERIFY(parseSflow(printSflow(before)) == before);
            Diagram diagram = before;
            const Patch patch(before, after);
            patch.apply(diagram);
            QCOMPARE(printSflow(diagram), printSflow(after));
            patch.revert(diagram);
            QCOMPARE(printSflow(diagram), printSflow(before));
        }
    }
};

QTEST_GUILESS_MAIN(TuningTest)
#include "tuning_test.moc"
