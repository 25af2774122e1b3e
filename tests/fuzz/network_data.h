// What the fuzz targets of the data formats check: what is read must be sound, and must survive in a saved diagram.
#pragma once

#include "core/blocks/registry.h"
#include "core/edit/data.h"
#include "core/io/sflow.h"
#include "core/io/touchstone.h"
#include "tests/fuzz/fuzzing.h"

namespace scatterflow {

inline void checkNetworkData(const QByteArray& text, const QString& name)
{
    std::shared_ptr<const NetworkData> data;
    mayRefuse([&] { data = parseTouchstone(text, name, {.magnitudesSuffice = true}); });
    if (!data)
        return;
    const std::vector<double>& f = data->frequencies;
    require(!f.empty() && data->s.size() == f.size() * data->entries());
    require(std::ranges::adjacent_find(f, std::greater_equal<>()) == f.end());
    require(std::ranges::all_of(data->references, [](double ohms) { return ohms > 0; }));
    for (std::size_t point = 0; point + 1 < f.size(); ++point)
        require(isFinite(data->at((f[point] + f[point + 1]) / 2, point % data->entries())));
    Diagram diagram = data->hasPhases ? diagramAround(data) : Diagram();
    diagram.view.overlays = {{data}};
    const Diagram again = parseSflow(printSflow(diagram));
    require(again.view.overlays.front().data->s == data->s);
    require(!data->hasPhases || dataOf(again.blocks.front())->s == data->s);
}

} // namespace scatterflow
