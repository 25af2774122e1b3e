// Touchstone files under several names.
#include "tests/fuzz/network_data.h"

using namespace scatterflow;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    const QString name = QStringList{"a.s1p", "a.s2p", "a.s3p", "a.ts"}.at(static_cast<qsizetype>(size % 4));
    checkNetworkData(asBytes(bytes, size), name);
    return 0;
}
