#include "core/solve/parallel.h"

#include "core/wording.h"

#include <QThread>

#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

#if defined(__linux__) && !defined(__ANDROID__)
#define SCATTERFLOW_THREAD_AFFINITY
#include <pthread.h>
#include <sched.h>
#endif

namespace scatterflow {
namespace {

/// Linux often starts a thread on its creator's core, and takes longer to move it than a whole sweep lasts.
class OtherCores {
public:
#if defined(SCATTERFLOW_THREAD_AFFINITY)
    OtherCores()
    {
        const int own = sched_getcpu();
        if (own < 0 || sched_getaffinity(0, sizeof m_cores, &m_cores) != 0)
            return;
        CPU_CLR(static_cast<std::size_t>(own), &m_cores);
    }

    /// The thread must not have ended, or glibc moves the caller. Where it is refused, the thread stays where it is.
    void move(std::jthread& thread) const
    {
        pthread_setaffinity_np(thread.native_handle(), sizeof m_cores, &m_cores);
    }

private:
    cpu_set_t m_cores{};
#else
    void move(std::jthread& /*thread*/) const {}
#endif
};

} // namespace

unsigned availableCores()
{
    return static_cast<unsigned>(std::max(1, QThread::idealThreadCount()));
}

void shareOut(std::size_t total, std::size_t piece, unsigned threads, const std::stop_token& stop,
              const std::function<void(std::size_t, std::size_t)>& work)
{
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::exception_ptr error;
    const auto takePieces = [&] {
        try {
            for (std::size_t first = next.fetch_add(piece); first < total && !stop.stop_requested();
                 first = next.fetch_add(piece))
                work(first, std::min(piece, total - first));
        } catch (...) {
            const std::scoped_lock lock(mutex);
            error = error ? error : std::current_exception();
            next = total;
        }
    };
    {
        const OtherCores cores;
        std::vector<std::jthread> others;
        for (std::size_t thread = 1; thread < threads && thread * piece < total; ++thread) {
            // The new thread waits until it has been moved.
            const std::scoped_lock moving(mutex);
            cores.move(others.emplace_back([&, wording = threadWording()] {
                setThreadWording(wording);
                std::unique_lock(mutex).unlock();
                takePieces();
            }));
        }
        takePieces();
    }
    if (error)
        std::rethrow_exception(error);
}

} // namespace scatterflow
