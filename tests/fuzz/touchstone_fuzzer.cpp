// Touchstone files under several names. What is read must be sound, and must survive in a saved diagram.
#include "core/blocks/registry.h"
#include "core/edit/data.h"
#include "core/io/sflow.h"
#include "core/io/touchstone.h"
#include "tests/fuzz/fuzzing.h"

using namespace scatterflow;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    std::shared_ptr<const NetworkData> data;
    const QString name = QStringList{"a.s1p", "a.s2p", "a.s3p", "a.ts"}.at(static_cast<qsizetype>(size % 4));
    mayRefuse([&] { data = parseTouchstone(asBytes(bytes, size), name); });
    if (!data)
        return 0;
    const std::vector<double>& f = data->frequencies;
    require(!f.empty() && data->s.size() == f.size() * data->entries());
    require(std::ranges::adjacent_find(f, std::greater_equal<>()) == f.end());
    require(std::ranges::all_of(data->references, [](double ohms) { return ohms > 0; }));
    for (std::size_t point = 0; point + 1 < f.size(); ++point)
        require(isFinite(data->at((f[point] + f[point + 1]) / 2, point % data->entries())));
    require(dataOf(parseSflow(printSflow(diagramAround(data))).blocks.front())->s == data->s);
    return 0;
}
