// Typed values, as each kind of quantity, as a variable, and as a pasted matrix.
#include "core/io/matrix_text.h"
#include "core/values/scope.h"
#include "tests/fuzz/fuzzing.h"

using namespace scatterflow;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    const QByteArray input = asBytes(bytes, size);
    const QString text = QString::fromUtf8(input.mid(1));
    const unsigned choice = size > 0 ? bytes[0] : 0;
    constexpr unsigned quantities = static_cast<unsigned>(Quantity::Temperature) + 1;
    Tape tape;
    const Scope scope({{"len", "30 mm"}, {"x", text.section(u'\n', 1)}}, tape);
    mayRefuse([&] {
        const Term term = scope.read(text.section(u'\n', 0, 0), static_cast<Quantity>(choice % quantities),
                                     static_cast<Range>(choice / quantities % 8));
        require(term.isConstant() ? isFinite(term.value()) : tape.evaluate(1e9).size() > term.id());
    });
    mayRefuse([&] { require(!parseMatrixText(text).empty()); });
    return 0;
}
