// Gradients by tuned values, against differences of sweeps and of Kirchhoff's laws.
#include "core/blocks/registry.h"
#include "core/design/sensitivity.h"
#include "core/design/tuned_trace.h"
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "tests/support/kirchhoff.h"
#include "tests/support/programs.h"
#include "tests/support/random_network.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Solver = std::function<Complex(const Diagram&)>;
constexpr double frequency = 1.37e9;

Trace traceOf(const QString& text, const Diagram& diagram)
{
    return std::get<Trace>(Trace::read(text, diagram.settings.variables, compileNetlist(diagram).ports.size()));
}

/// The change for 1 % of a real value.
Complex byDifferences(const Diagram& diagram, const QString& target, const Solver& solver, double step = 1e-5)
{
    const auto at = [&](double factor) {
        Diagram moved = diagram;
        moved.blocks[findBlock(moved, target.section(u'.', 0, 0)).value()].params[target.section(u'.', 1)] =
            Value(factor * tunedValue(diagram, target).value().value.real());
        return solver(moved);
    };
    return (at(1 + step) - at(1 - step)) / (200 * step);
}

void giveSliders(Diagram& diagram, const Block& block)
{
    for (const Parameter& parameter : findBlockType(block.type)->parameters) {
        const QString name = block.id + u'.' + parameter.key;
        const auto value = tunedValue(diagram, name);
        // A value at the end of its range has no difference to both sides.
        if (value && !isPort(block) && value->value.imag() == 0 && value->value != 0.0 && value->value != 1.0)
            diagram.view.sliders.push_back({name});
    }
}

bool isOnTape(const Diagram& diagram, const Trace& trace)
{
    std::vector<DesignParameter> factors;
    for (const Tuning& slider : diagram.view.sliders)
        factors.push_back({slider.target, 1, true});
    const ParametricDiagram parametric(diagram, factors);
    return TunedTrace(parametric, trace, {frequency}, TunedTrace::Gradient::Keep).isOnTape();
}

} // namespace

class GradientsTest : public QObject {
    Q_OBJECT

private slots:
    void everyBlockTypeAgreesWithDifferences()
    {
        int compared = 0;
        for (const BlockType& type : blockTypes()) {
            Block block = type.newBlock();
            block.id = "X1";
            if (isFeed(block) || type.name == u"touchstone")
                continue;
            Diagram diagram = withPorts(block);
            // Mismatched, so that no value is without effect.
            for (Block& each : diagram.blocks) {
                if (isPort(each))
                    each.params["z0"] = Value(31.0 + 17 * portNumberOf(each));
            }
            giveSliders(diagram, block);
            const std::size_t ports = pinCount(block);
            for (std::size_t row = 0; row < ports && !diagram.view.sliders.empty(); ++row) {
                const Trace trace = traceOf(QString("S%1_1").arg(row + 1), diagram);
                QVERIFY2(isOnTape(diagram, trace), qPrintable(type.name));
                const Solver solver = [&](const Diagram& moved) { return matrixAt(moved, frequency)[row * ports]; };
                for (const auto& [target, got, quantity] : sensitivitiesOf(diagram, trace, frequency)) {
                    const Complex wanted = byDifferences(diagram, target, solver);
                    QVERIFY2(std::abs(got - wanted) < 1e-8,
                             qPrintable(type.name + u' ' + target + u' ' + describe({got}, {wanted})));
                    compared += std::abs(wanted) > 1e-7 ? 1 : 0;
                }
            }
        }
        QVERIFY2(compared > 60, qPrintable(QString::number(compared)));
    }

    void randomNetworksWithLoopsFollowKirchhoff()
    {
        int compared = 0;
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Diagram diagram = randomNetwork(seed, seed % 2 == 0 ? Parts::Any : Parts::Lossless);
            for (const Block& block : diagram.blocks)
                giveSliders(diagram, block);
            if (diagram.view.sliders.empty() || hasError(solve(diagram).problems))
                continue;
            const Solver solver = [](const Diagram& moved) { return solveByKirchhoff(moved, frequency).front(); };
            for (const auto& [target, got, quantity] : sensitivitiesOf(diagram, traceOf("S11", diagram), frequency)) {
                const Complex wanted = byDifferences(diagram, target, solver);
                // Beside a very sharp resonance, differences are no answer.
                if (std::abs(wanted - byDifferences(diagram, target, solver, 2e-5)) > 1e-8)
                    continue;
                ++compared;
                QVERIFY2(std::abs(got - wanted) < 1e-7,
                         qPrintable(QString::number(seed) + u' ' + target + u' ' + describe({got}, {wanted})));
            }
        }
        QVERIFY2(compared > 200, qPrintable(QString::number(compared)));
    }

    void tracesOfEveryKindAgreeWithDifferences()
    {
        Diagram diagram = loadDiagram(example("26-yield"));
        diagram.settings.sweep = {frequency, frequency, 1.0};
        for (const char* text : {"db(S21)", "deg(S21)", "vswr(S11)", "delay(S21)*1e9", "im(Zin1)", "Z21", "Y11*50",
                                 "1-abs(S11)^2", "unwrap(deg(S21))"}) {
            const Trace trace = traceOf(text, diagram);
            const Solver solver = [&](const Diagram& moved) {
                return trace.over(solve(moved, {.derivatives = true}).result).front();
            };
            for (const auto& [target, got, quantity] : sensitivitiesOf(diagram, trace, frequency))
                VERIFY_NEAR(got, byDifferences(diagram, target, solver), 1e-7);
        }
    }

    void aVariableActsThroughEveryBlock()
    {
        // S21 = 100/(100 + 3R)
        Diagram diagram = twoPort({{"Z1", "series", {{"r", QString("R")}}}, {"Z2", "series", {{"r", QString("2*R")}}}});
        diagram.settings.variables["R"] = 20.0;
        diagram.view.sliders = {{"R"}};
        VERIFY_NEAR(sensitivitiesOf(diagram, traceOf("S21", diagram), 1e9).front().perPercent, -60.0 / 160 / 160,
                    1e-14);
        QVERIFY(actsOn("R", diagram.blocks[2]) && !actsOn("R2", diagram.blocks[2]) && !actsOn("R", diagram.blocks[0]));
    }
};

QTEST_GUILESS_MAIN(GradientsTest)
#include "gradients_test.moc"
