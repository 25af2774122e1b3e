#include "core/values/term_matrix.h"

#include <bit>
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

// Laplace's expansion, with the minor of the first rows kept for each set of columns.
Term determinantOf(const std::vector<Term>& m, std::size_t size)
{
    std::vector<Term> minors{m.front().constant(1)};
    for (std::size_t columns = 1; columns < std::size_t{1} << size; ++columns) {
        const auto row = static_cast<std::size_t>(std::popcount(columns) - 1);
        Term sum = m.front().constant(0);
        for (std::size_t column = 0; column < size; ++column) {
            if (const std::size_t bit = std::size_t{1} << column; (columns & bit) != 0)
                sum = m[row * size + column] * minors[columns ^ bit] - sum;
        }
        minors.push_back(sum);
    }
    return minors.back();
}

std::vector<Term> productOf(const std::vector<Term>& a, const std::vector<Term>& b, std::size_t size)
{
    std::vector<Term> product(a.size(), a.front().constant(0));
    for (std::size_t entry = 0; entry < product.size(); ++entry) {
        for (std::size_t k = 0; k < size; ++k)
            product[entry] = product[entry] + a[entry / size * size + k] * b[k * size + entry % size];
    }
    return product;
}

} // namespace scatterflow
