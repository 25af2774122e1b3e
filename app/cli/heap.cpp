#include "app/cli/heap.h"

#include <cstdint>
#include <cstdlib>

#if defined(__GLIBC__) && defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace scatterflow {

void keepHeapOnHugePages()
{
#if defined(__GLIBC__) && defined(__linux__)
    constexpr int reserve = 512 << 20;
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, 2 * reserve);
    // The reserve is address space only, until it is used. The part before its first huge page stays taken.
    auto* heap = static_cast<char*>(std::malloc(reserve));
    if (!heap)
        return;
    const std::size_t lead = hugePage - reinterpret_cast<std::uintptr_t>(heap) % hugePage;
    madvise(heap + lead, (reserve - lead) / hugePage * hugePage, MADV_HUGEPAGE);
    [[maybe_unused]] static void* const taken = std::realloc(heap, lead);
#endif
}

} // namespace scatterflow
