#include "core/study/job.h"

#include <QOperatingSystemVersion>
#include <QThread>

namespace scatterflow {
namespace {

/// The limits on nesting assume a stack of 8 MB. macOS gives a thread 512 kB, and std::jthread cannot ask for more.
void runOnLargeStack(const std::function<void()>& work)
{
    if (QOperatingSystemVersion::currentType() != QOperatingSystemVersion::MacOS) {
        work();
        return;
    }
    const std::unique_ptr<QThread> thread(QThread::create(work));
    thread->setStackSize(8U << 20U);
    thread->start();
    thread->wait();
}

} // namespace

JobThread::~JobThread()
{
    cancel();
}

void JobThread::cancel()
{
    stop();
    const std::scoped_lock lock(m_mutex);
    m_waiting = nullptr;
    m_news = {};
    m_progress.reset();
    m_cancelled = m_finished = m_newest;
}

void JobThread::enqueue(Task task)
{
    std::stop_source earlier;
    {
        const std::scoped_lock lock(m_mutex);
        ++m_newest;
        m_waiting = std::move(task);
        m_wording = threadWording();
        m_progress.reset();
        m_stop.swap(earlier);
    }
    earlier.request_stop();
    m_requested.notify_one();
    if (!m_thread.joinable())
        m_thread = std::jthread([this](const std::stop_token& closing) { runOnLargeStack([&] { work(closing); }); });
}

void JobThread::work(const std::stop_token& closing)
{
    std::unique_lock lock(m_mutex);
    while (m_requested.wait(lock, closing, [this] { return m_waiting != nullptr; })) {
        Task task = std::exchange(m_waiting, nullptr);
        const quint64 request = m_newest;
        setThreadWording(m_wording);
        const auto progress = [this, request, shown = 0.0](double share) mutable {
            const std::scoped_lock posting(m_mutex);
            if (share < shown + 0.01 || request != m_newest || request <= m_cancelled)
                return;
            m_progress = shown = share;
            wakeOwner();
        };
        const Control control{m_stop.get_token(), progress};
        lock.unlock();
        task(control, [this, request](News news) {
            const std::scoped_lock posting(m_mutex);
            if (request <= m_cancelled || (request != m_newest && !news.hasValue))
                return;
            m_news = std::move(news);
            m_newsOf = request;
            wakeOwner();
        });
        task = nullptr; // Its inputs may be large, and should not go under the lock.
        lock.lock();
    }
}

void JobThread::wakeOwner()
{
    if (std::exchange(m_ownerIsWoken, true))
        return;
    // Qt's event queue hands the call over safely, but ThreadSanitizer cannot see its lock. This one it can see.
    static std::mutex handover;
    const auto call = [this] {
        std::unique_lock taking(handover);
        taking.unlock();
        collect();
    };
    const std::scoped_lock posting(handover);
    QMetaObject::invokeMethod(&m_receiver, call, Qt::QueuedConnection);
}

void JobThread::collect()
{
    std::unique_lock lock(m_mutex);
    m_ownerIsWoken = false;
    const News news = std::exchange(m_news, {});
    const std::optional<double> progress = std::exchange(m_progress, std::nullopt);
    if (news.isLast)
        m_finished = m_newsOf;
    lock.unlock();
    if (news.deliver)
        news.deliver();
    if (progress && m_showProgress && isBusy())
        m_showProgress(*progress);
}

} // namespace scatterflow
