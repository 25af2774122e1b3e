#include "core/solve/repeats.h"

#include <bit>

namespace scatterflow {
namespace {

constexpr TermId vacant = ~0U;

} // namespace

int operandCount(Op op)
{
    if (op == Op::Constant || op == Op::Frequency || op == Op::Sample || op == Op::Slope)
        return 0;
    return op == Op::Add || op == Op::Multiply || op == Op::Function ? 2 : 1;
}

std::pair<std::uint64_t, std::uint64_t> Repeats::keyOf(TermId term) const
{
    const Operation& operation = m_tape[term];
    if (operation.op == Op::Constant) {
        const Complex value(m_tape.value(term));
        return {std::bit_cast<std::uint64_t>(value.real()), std::bit_cast<std::uint64_t>(value.imag())};
    }
    TermId a = operation.a;
    TermId b = operandCount(operation.op) == 1 && operation.op != Op::Symbol ? 0 : operation.b;
    if ((operation.op == Op::Add || operation.op == Op::Multiply) && a > b)
        std::swap(a, b);
    return {std::uint64_t{a} << 32U | b, static_cast<std::uint64_t>(operation.function)};
}

TermId Repeats::findOrList(TermId term)
{
    constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
    const Op op = m_tape[term].op;
    const auto key = keyOf(term);
    const std::uint64_t half = (key.first + static_cast<std::uint64_t>(op)) * goldenRatio + key.second;
    for (std::size_t place = ((half ^ half >> 32U) * goldenRatio) >> 32U;; ++place) {
        TermId& listed = m_table[place & (m_table.size() - 1)];
        if (listed == vacant)
            listed = term;
        if (listed == term || (m_tape[listed].op == op && keyOf(listed) == key))
            return listed;
    }
}

double Repeats::merge()
{
    m_table.assign(std::bit_ceil(m_tape.size() + m_tape.size() / 2), vacant);
    for (TermId term = 0; term < m_firstOf.size(); ++term) {
        if (m_firstOf[term] == term && !m_tape.isConstant(term))
            findOrList(term);
    }
    // Most constants are unused intermediate results, so a constant is looked up only when an operation uses it.
    const auto operand = [this](TermId term) { return m_tape.isConstant(term) ? findOrList(term) : m_firstOf[term]; };
    std::size_t varying = 0;
    std::size_t repeats = 0;
    m_firstOf.reserve(m_tape.size());
    for (auto term = static_cast<TermId>(m_firstOf.size()); term < m_tape.size(); ++term) {
        m_firstOf.push_back(term);
        if (m_tape.isConstant(term))
            continue;
        ++varying;
        Operation operation = m_tape[term];
        if (operandCount(operation.op) > 0)
            operation.a = operand(operation.a);
        if (operandCount(operation.op) > 1)
            operation.b = operand(operation.b);
        m_tape.replace(term, operation);
        m_firstOf.back() = findOrList(term);
        if (m_firstOf.back() != term) {
            m_tape.replace(term, {.op = Op::Frequency});
            ++repeats;
        }
    }
    return static_cast<double>(repeats) / static_cast<double>(std::max<std::size_t>(varying, 1));
}

} // namespace scatterflow
