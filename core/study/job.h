// Work on a thread of its own, where the newest request wins. Results arrive through the owner's event loop.
#pragma once

#include "core/study/result.h"

#include <QObject>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace scatterflow {

/// What a Job does whatever its result is. Only the thread that made it may call it.
class JobThread {
public:
    /// Stops the work, and waits for it.
    ~JobThread();
    Q_DISABLE_COPY_MOVE(JobThread)

    /// Asks the work to end early. What it has by then still arrives.
    void stop() { m_stop.request_stop(); }
    /// The same, but nothing of it arrives, nor of any work before it.
    void cancel();
    /// Whether the last result of the newest request is still to come.
    [[nodiscard]] bool isBusy() const { return m_finished != m_newest; }
    /// The function is told the finished share of the newest request, from 0 to 1.
    void onProgress(std::function<void(double)> show) { m_showProgress = std::move(show); }

protected:
    struct News {
        std::function<void()> deliver{};
        bool hasValue = false;
        bool isLast = false;
    };
    using Post = std::function<void(News)>;
    using Task = std::function<void(const Control&, const Post&)>;

    JobThread() = default;
    void enqueue(Task task);

private:
    void work(const std::stop_token& closing);
    void wakeOwner();
    void collect();

    QObject m_receiver;
    std::function<void(double)> m_showProgress;
    quint64 m_finished = 0;

    // The mutex guards these.
    std::mutex m_mutex;
    std::condition_variable_any m_requested;
    Task m_waiting;
    std::optional<Wording> m_wording;
    std::stop_source m_stop;
    quint64 m_newest = 0;
    quint64 m_cancelled = 0; ///< The requests up to this one
    News m_news;             ///< Newer news replace those that a slow owner has not collected yet
    quint64 m_newsOf = 0;
    std::optional<double> m_progress;
    bool m_ownerIsWoken = false;

    std::jthread m_thread; ///< Last, so that it ends before anything else goes
};

template <typename T>
class Job : public JobThread {
public:
    /// Sends a result ahead, which a later one will replace.
    using Preview = std::function<void(Result<T>)>;
    /// It runs in the wording of the thread that starts it. It must own its inputs, and touch nothing of its owner.
    using Work = std::function<Result<T>(const Control&, const Preview&)>;

    explicit Job(std::function<void(const Result<T>&)> receive) : m_receive(std::move(receive)) {}

    /// Asks earlier work to stop. If that has a value all the same, it still arrives, so that curves follow a slider
    /// however fast it moves; cancel() first where that is not wanted. Whatever the work throws arrives as an error.
    void start(Work work)
    {
        enqueue([receive = &m_receive, work = std::move(work)](const Control& control, const Post& post) {
            const auto send = [&](Result<T> result, bool isLast) {
                const bool hasValue = result.value != nullptr;
                post({[receive, result = std::move(result)] { (*receive)(result); }, hasValue, isLast});
            };
            try {
                send(work(control, [&](Result<T> early) { send(std::move(early), false); }), true);
            } catch (...) {
                send({nullptr, {problemOfException()}}, true);
            }
        });
    }

    /// For work that sends nothing ahead.
    void start(std::function<Result<T>(const Control&)> work)
    {
        start(Work([work = std::move(work)](const Control& control, const Preview&) { return work(control); }));
    }

private:
    std::function<void(const Result<T>&)> m_receive;
};

} // namespace scatterflow
