#include "core/values/term_matrix.h"

#include <utility>

namespace scatterflow {

std::vector<Term> inverted(std::vector<Term> m, std::size_t size)
{
    if (size == 1)
        return {inverse(m[0])};
    if (size == 2) {
        const Term scale = inverse(m[0] * m[3] - m[1] * m[2]);
        return {m[3] * scale, -m[1] * scale, -m[2] * scale, m[0] * scale};
    }
    for (std::size_t k = 0; k < size; ++k) {
        Term& pivot = m[k * size + k];
        const Term scale(pivot.tape(), pivot.tape().loopFactor((1.0L - pivot).id()));
        pivot = pivot.constant(1);
        for (std::size_t column = 0; column < size; ++column)
            m[k * size + column] = m[k * size + column] * scale;
        for (std::size_t row = 0; row < size; ++row) {
            if (row == k)
                continue;
            const Term factor = std::exchange(m[row * size + k], scale.constant(0));
            for (std::size_t column = 0; column < size; ++column)
                m[row * size + column] = m[row * size + column] - factor * m[k * size + column];
        }
    }
    return m;
}

} // namespace scatterflow
