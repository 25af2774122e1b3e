#include "core/values/excerpt.h"

#include <algorithm>
#include <unordered_set>

namespace scatterflow {

Excerpt::Excerpt(const Tape& tape, const std::vector<TermId>& wanted) : m_tape(&tape)
{
    const auto secondOf = [](const Operation& operation) {
        return operation.op == Op::Symbol ? operation.a : operation.b;
    };
    std::unordered_set<TermId> seen;
    for (std::vector<TermId> open = wanted; !open.empty();) {
        const TermId term = open.back();
        open.pop_back();
        if (seen.insert(term).second && hasOperands(tape[term].op))
            open.insert(open.end(), {tape[term].a, secondOf(tape[term])});
    }
    m_terms.assign(seen.begin(), seen.end());
    std::ranges::sort(m_terms);
    const auto indexOf = [this](TermId term) {
        return static_cast<std::size_t>(std::ranges::lower_bound(m_terms, term) - m_terms.begin());
    };
    for (const TermId term : m_terms) {
        const Operation& operation = tape[term];
        m_operands.emplace_back();
        if (hasOperands(operation.op))
            m_operands.back() = {indexOf(operation.a), indexOf(secondOf(operation))};
    }
    std::ranges::transform(wanted, std::back_inserter(m_wanted), indexOf);
}

std::vector<Precise> Excerpt::at(const Precise& hertz) const
{
    std::vector<Precise> values(m_terms.size());
    for (std::size_t index = 0; index < m_terms.size(); ++index) {
        const Operation& operation = (*m_tape)[m_terms[index]];
        const auto [a, b] = m_operands[index];
        values[index] = operation.op == Op::Frequency
                            ? hertz
                            : m_tape->valueOf(operation, values[a], values[b], static_cast<double>(hertz.real()));
    }
    std::vector<Precise> wanted;
    wanted.reserve(m_wanted.size());
    for (const std::size_t index : m_wanted)
        wanted.push_back(values[index]);
    return wanted;
}

} // namespace scatterflow
