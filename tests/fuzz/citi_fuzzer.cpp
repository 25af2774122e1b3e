// CITIfiles. The first line is given, so that every input reaches their reader.
#include "tests/fuzz/network_data.h"

using namespace scatterflow;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    checkNetworkData("CITIFILE A.01.00\n" + asBytes(bytes, size), "a.cti");
    return 0;
}
