#include "ui/state/latest_job.h"

namespace scatterflow {

LatestJob::LatestJob() : m_thread([this](const std::stop_token& closing) { work(closing); }) {}

LatestJob::~LatestJob()
{
    cancel();
}

void LatestJob::start(Job job)
{
    const std::scoped_lock lock(m_mutex);
    m_running.request_stop();
    m_next = std::move(job);
    m_wake.notify_one();
}

void LatestJob::deliver(std::function<void()> result)
{
    QMetaObject::invokeMethod(&m_receiver, std::move(result), Qt::QueuedConnection);
}

void LatestJob::work(const std::stop_token& closing)
{
    std::unique_lock lock(m_mutex);
    while (m_wake.wait(lock, closing, [this] { return m_next != nullptr; })) {
        const Job job = std::exchange(m_next, nullptr);
        m_running = {};
        const std::stop_token stop = m_running.get_token();
        lock.unlock();
        job(stop);
        lock.lock();
    }
}

} // namespace scatterflow
