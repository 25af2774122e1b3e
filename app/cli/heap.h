// Tunes the allocator for a process that does one job and ends.
#pragma once

namespace scatterflow {

/// Faulting in the heap, 4 kB at a time and again after each free, would take longer than planning and solving.
/// With glibc the heap is therefore kept once it has grown, and put on huge pages. Elsewhere this does nothing.
void keepHeapOnHugePages();

} // namespace scatterflow
