// The three ideal ends of a line: match, open and short.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

template <int Reflection>
Scattering reflecting(const Arguments& arguments)
{
    return {arguments.localReference(), {arguments.constant(Reflection)}};
}

} // namespace

BlockType matchType()
{
    return {
        .name = "match",
        .title = Tr::tr("Match"),
        .idPrefix = "M",
        .help = Tr::tr("Absorbs the whole wave."),
        .pins = 1,
        .parameters = {matchedParameter()},
        .scattering =
            [](const Arguments& arguments) {
                return Scattering{arguments[u"z0"], {arguments.constant(0)}};
            },
    };
}

BlockType openType()
{
    return {.name = "open",
            .title = Tr::tr("Open end"),
            .idPrefix = "OC",
            .help = Tr::tr("An open circuit, which reflects the whole wave in phase."),
            .pins = 1,
            .scattering = reflecting<1>,
            .takesLocalReference = true};
}

BlockType shortType()
{
    return {.name = "short",
            .title = Tr::tr("Short"),
            .idPrefix = "SC",
            .help = Tr::tr("A short circuit, which reflects the whole wave with the opposite sign."),
            .pins = 1,
            .scattering = reflecting<-1>,
            .takesLocalReference = true};
}

} // namespace scatterflow
