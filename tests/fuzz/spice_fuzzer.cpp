// SPICE netlists.
#include "tests/fuzz/circuits.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    scatterflow::fuzzCircuit(scatterflow::spiceFormat, scatterflow::asBytes(bytes, size));
    return 0;
}
