// A worker thread on which the newest request wins.
#pragma once

#include <QObject>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace scatterflow {

class LatestJob {
public:
    using Job = std::function<void(const std::stop_token&)>;

    LatestJob();
    /// Stops the running job and waits for it.
    ~LatestJob();
    Q_DISABLE_COPY_MOVE(LatestJob)

    /// Asks the running job to stop, and replaces the one that waits.
    void start(Job job);
    void cancel() { start({}); }
    /// For a job: runs `result` on the thread that made this object, unless the object is gone by then.
    void deliver(std::function<void()> result);

private:
    void work(const std::stop_token& closing);

    QObject m_receiver;
    std::mutex m_mutex;
    std::condition_variable_any m_wake;
    Job m_next;
    std::stop_source m_running;
    std::jthread m_thread;
};

} // namespace scatterflow
