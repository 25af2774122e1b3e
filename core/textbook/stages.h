// The intermediate results of a long formula. Each gets a name, and keeps it only if the formula reads better so.
#pragma once

#include "core/textbook/far_end.h"

namespace scatterflow {

class Stages {
public:
    /// A symbol for the formula, which finish() calls by the stem and an index. One that is used only once is written
    /// out instead, if the line that uses it then stays within `longestLine`.
    [[nodiscard]] Formula add(const Name& stem, const Formula& formula, std::size_t longestLine);
    /// A stage that keeps this name.
    [[nodiscard]] Formula addNamed(const Name& name, const Formula& formula);
    /// The stages that are among `atInput` get the index "in", and those further on "in2" and so on.
    [[nodiscard]] WrittenForm finish(const Formula& result, const std::vector<Formula>& atInput,
                                     const BookNames& names);

private:
    struct Stage {
        Name name;
        Formula formula;
        std::size_t longestLine = 0;
        std::optional<Name> stem{};
        bool kept = true;
    };

    void writeOutSingleUses();
    [[nodiscard]] QHash<QString, Name> finalNames(const std::vector<Formula>& atInput, const BookNames& names) const;

    std::vector<Stage> m_stages;
};

} // namespace scatterflow
