#include "core/blocks/floating.h"

#include "core/blocks/registry.h"
#include "core/tr.h"

namespace scatterflow {

BlockType withFloatingSides(BlockType type)
{
    type.pinPlaces = {0, 2, 1, 3};
    type.placesOnLeft = 2;
    type.pinsOf = [](const Block& block) { return 2 + floatingSidesOf(block); };
    type.parameters.push_back(
        {.key = floatingKey,
         .label = Tr::tr("Floating"),
         .kind = Parameter::Kind::Choice,
         .absent = Parameter::Absent::Initial,
         .initial = Value("none"),
         .choices = {{"none", Tr::tr("neither side")}, {"first", Tr::tr("side 1")}, {"both", Tr::tr("both sides")}},
         .help =
             Tr::tr("A side that floats returns to a pin of its own, and not to ground: side 1 to pin 3, and side 2 "
                    "to pin 4."),
         .formatVersion = 3});
    return type;
}

std::size_t floatingSidesOf(const Block& block)
{
    if (chooses(block, floatingKey, u"both"))
        return 2;
    return chooses(block, floatingKey, u"first") ? 1 : 0;
}

Extended referenceFactorOf(const Arguments& arguments, std::size_t side)
{
    return side < floatingSidesOf(arguments.block()) ? 2 : 1;
}

// The difference of a floating port's two waves meets T, and their sum meets an open end.
Scattering withReturnPins(const Arguments& arguments, const std::vector<Term>& t, std::size_t floating)
{
    const auto ports = static_cast<std::size_t>(std::lround(std::sqrt(t.size())));
    Scattering scattering{arguments.diagramReference(), {}};
    for (std::size_t row = 0; row < ports + floating; ++row) {
        for (std::size_t column = 0; column < ports + floating; ++column) {
            const Term own = t[row % ports * ports + column % ports];
            const Term entry = (row < ports) == (column < ports) ? own : -own;
            const Extended common = row % ports == column % ports ? 1 : 0;
            scattering.s.push_back(row % ports < floating ? (entry + common) / 2.0L : entry);
        }
    }
    return scattering;
}

} // namespace scatterflow
