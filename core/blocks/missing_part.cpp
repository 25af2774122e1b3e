#include "core/blocks/missing_part.h"

#include "core/limits.h"
#include "core/translation.h"
#include "core/values/format.h"

namespace scatterflow {

const BlockType& missingPartType()
{
    return perLanguage([] {
        const auto pinsOf = [](const Block& block) {
            const Value* pins = findValue(block, "pins");
            return static_cast<std::size_t>(std::clamp<int>(pins ? typedText(*pins).toInt() : 2, 1, limits::ports));
        };
        return BlockType{.name = "missing",
                         .title = Tr::tr("Missing part"),
                         .idPrefix = "X",
                         .help = Tr::tr("It stands for a part of another program's file that could not be read."),
                         .parameters = {{.key = "cause", .label = {}, .kind = Parameter::Kind::Choice},
                                        {.key = "pins", .label = {}, .kind = Parameter::Kind::Choice}},
                         .formatVersion = 3,
                         .pinsOf = pinsOf};
    });
}

Block missingPart(const QString& id, std::size_t pins, const QString& cause)
{
    return {id, "missing", {{"cause", Value(cause)}, {"pins", Value(static_cast<double>(pins))}}};
}

bool isMissingPart(const Block& block)
{
    return block.type == u"missing";
}

QString whyMissing(const Block& block)
{
    const Value* cause = findValue(block, "cause");
    return cause ? typedText(*cause) : missingPartType().title;
}

} // namespace scatterflow
