// What must hold for every network, tried on seeded random ones.
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "tests/support/circuits.h"
#include "tests/support/random_network.h"

#include <rapidcheck.h>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

rc::Gen<Diagram> networksOf(Parts parts)
{
    return rc::gen::map(rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>())),
                        [parts](std::uint64_t seed) { return randomNetwork(seed, parts, 14); });
}

std::size_t portsOf(const std::vector<Complex>& s)
{
    return static_cast<std::size_t>(std::lround(std::sqrt(s.size())));
}

} // namespace

class PropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { qputenv("RC_PARAMS", "seed=1 max_success=300"); }

    void reciprocalPartsGiveAReciprocalWhole()
    {
        QVERIFY(rc::check([] {
            const std::vector<Complex> s = matrixAt(*networksOf(Parts::Reciprocal), 1.3e9);
            const std::size_t n = portsOf(s);
            for (std::size_t entry = 0; entry < s.size(); ++entry)
                RC_ASSERT(std::abs(s[entry] - s[entry % n * n + entry / n]) < 1e-11);
        }));
    }

    void losslessPartsGiveAUnitaryMatrix()
    {
        QVERIFY(rc::check([] {
            const std::vector<Complex> s = matrixAt(*networksOf(Parts::Lossless), 1.3e9);
            const std::size_t n = portsOf(s);
            for (std::size_t entry = 0; entry < s.size(); ++entry) {
                Complex product = entry / n == entry % n ? -1 : 0;
                for (std::size_t k = 0; k < n; ++k)
                    product += std::conj(s[k * n + entry / n]) * s[k * n + entry % n];
                RC_ASSERT(std::abs(product) < 1e-10);
            }
        }));
    }

    void theOrderOfBlocksAndWiresDoesNotMatter()
    {
        QVERIFY(rc::check([](std::uint32_t shuffleSeed) {
            const Diagram diagram = *networksOf(Parts::Any);
            Diagram shuffled = diagram;
            std::mt19937 random(shuffleSeed);
            std::ranges::shuffle(shuffled.blocks, random);
            std::ranges::shuffle(shuffled.wires, random);
            RC_ASSERT(distance(matrixAt(shuffled, 1.3e9), matrixAt(diagram, 1.3e9)) < 1e-10);
        }));
    }

    void savingAndLoadingChangesNothing()
    {
        QVERIFY(rc::check([](bool laidOut) {
            Diagram diagram = *networksOf(Parts::Any);
            if (laidOut)
                completeLayout(diagram);
            const Diagram loaded = parseSflow(printSflow(diagram));
            const bool same = loaded == diagram && printSflow(loaded) == printSflow(diagram);
            RC_ASSERT(same);
        }));
    }
};

QTEST_GUILESS_MAIN(PropertiesTest)
#include "properties_test.moc"
