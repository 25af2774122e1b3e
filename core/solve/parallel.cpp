#include "core/solve/parallel.h"

#include <QThread>

#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace scatterflow {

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
        std::vector<std::jthread> others;
        for (std::size_t thread = 1; thread < threads && thread * piece < total; ++thread)
            others.emplace_back(takePieces);
        takePieces();
    }
    if (error)
        std::rethrow_exception(error);
}

} // namespace scatterflow
