// The intermediate results of a long formula. Each gets a name, and keeps it only if the formula reads better so.
#pragma once

#include "core/textbook/far_end.h"

namespace scatterflow {

class Stages {
public:
    /// A symbol for the formula. If it is used once, it is written out in lines of up to `longestLine`.
    /// Those with one letter are numbered in the end.
    [[nodiscard]] Formula add(const QString& letter, const Formula& formula, std::size_t longestLine);
    /// One that keeps this name.
    [[nodiscard]] Formula addNamed(const Name& name, const Formula& formula);
    [[nodiscard]] WrittenForm finish(const Formula& result, const BookNames& names);
    /// That one is called Z_in, and those further on Z_in2 and so on.
    void markAsInput(const Formula& stage);

private:
    struct Stage {
        Name name;
        Formula formula;
        std::size_t longestLine = 0;
        bool kept = true;
    };

    void writeOutSingleUses();
    [[nodiscard]] QHash<QString, Name> finalNames(const BookNames& names) const;

    std::vector<Stage> m_stages;
    QStringList m_atInput;
};

} // namespace scatterflow
