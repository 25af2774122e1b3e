// GiNaC and CLN share objects between all their numbers, and count references to them without atomics. So only one
// thread at a time may use them.
#pragma once

#include <QtGlobal>

#include <condition_variable>
#include <mutex>
#include <stop_token>
#include <thread>

namespace scatterflow {

/// Ends a derivation that was asked to stop. `derive` catches it.
struct Stopped : std::exception {};

/// Must be made before any object of GiNaC's, and outlive it. A thread that holds the lock may take it again.
class AlgebraLock {
public:
    /// Waits for its turn. Throws Stopped as soon as a stop is requested.
    explicit AlgebraLock(const std::stop_token& stop)
    {
        std::unique_lock guard(mutex);
        released.wait(guard, stop, [] { return depth == 0 || holder == std::this_thread::get_id(); });
        if (stop.stop_requested())
            throw Stopped();
        holder = std::this_thread::get_id();
        ++depth;
    }

    ~AlgebraLock()
    {
        const std::lock_guard guard(mutex);
        if (--depth == 0)
            released.notify_all();
    }

    Q_DISABLE_COPY_MOVE(AlgebraLock)

private:
    // A recursive mutex would do, but waiting for one cannot be stopped.
    static inline std::mutex mutex;
    static inline std::condition_variable_any released;
    static inline std::thread::id holder;
    static inline int depth = 0;
};

} // namespace scatterflow
