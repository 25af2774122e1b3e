// Datasets of Qucs.
#include "tests/fuzz/network_data.h"

using namespace scatterflow;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    checkNetworkData(asBytes(bytes, size), "a.dat");
    return 0;
}
