#include "ui/state/optimising.h"

#include "core/design/margins.h"
#include "core/edit/tuning.h"
#include "core/input_error.h"
#include "core/tr.h"

#include <QElapsedTimer>
#include <QScopedValueRollback>

namespace scatterflow {

Optimising::Optimising(Document& document, Results& results) : m_document(document), m_results(results)
{
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (!m_editing && (m_running || (changes != Change::Geometry && !m_report.isEmpty())))
            abandon();
    });
    connect(&document, &Document::gestureEnded, this, [this] {
        if (!m_editing && m_running)
            abandon();
    });
}

void Optimising::start(int series, const QStringList& freed)
{
    m_document.rollBack();
    Diagram diagram = m_document.diagram();
    try {
        static_cast<void>(goalsOf(diagram));
        for (const QString& name : freed) {
            if (!hasSlider(diagram, name))
                toggleSlider(diagram, name);
        }
        static_cast<void>(freeValuesOf(diagram));
    } catch (const InputError& error) {
        emit m_document.refused(error.message());
        return;
    }
    m_results.freeze(Tr::tr("before"));
    m_running = true;
    m_progress = 0;
    m_report.clear();
    m_stop = {};
    show(diagram);
    m_job.start([this, diagram, series, run = ++m_run, source = m_stop](const std::stop_token& closing) mutable {
        const std::stop_callback link(closing, [&source] { source.request_stop(); });
        work(diagram, series, run, source.get_token());
    });
    emit changed();
}

void Optimising::work(const Diagram& diagram, int series, quint64 run, const std::stop_token& stop)
{
    constexpr qint64 pause = 30;
    const auto tell = [this, run](std::function<void()> news) {
        m_job.deliver([this, run, news = std::move(news)] {
            if (m_running && run == m_run)
                news();
        });
    };
    const auto isDue = [](QElapsedTimer& timer) {
        const bool due = !timer.isValid() || timer.elapsed() >= pause;
        if (due)
            timer.start();
        return due;
    };
    QElapsedTimer sinceProgress;
    QElapsedTimer sinceShown;
    // A slow window gets the next values only once it has shown the last.
    const auto waiting = std::make_shared<std::atomic<bool>>(false);
    OptimiseOptions options{.series = series, .stop = stop};
    options.progress = [&](double share) {
        if (!isDue(sinceProgress))
            return;
        tell([this, share] {
            m_progress = share;
            emit changed();
        });
    };
    options.improved = [&](const std::vector<FreeValue>& values, const Setting& setting) {
        if (!isDue(sinceShown) || waiting->exchange(true))
            return;
        Diagram better = diagram;
        writeSetting(better, values, setting);
        tell([this, waiting, better = std::move(better)] {
            show(better);
            *waiting = false;
        });
    };
    try {
        tell([this, optimum = optimise(diagram, options)] { finish(optimum); });
    } catch (const InputError& error) {
        tell([this, cause = error.message()] {
            m_document.rollBack();
            abandon(cause);
        });
    }
}

void Optimising::show(const Diagram& diagram)
{
    const QScopedValueRollback editing(m_editing, true);
    m_document.preview([&](Diagram& shown) {
        const std::optional<double> cursor = shown.cursor;
        shown = diagram;
        shown.cursor = cursor;
    });
}

void Optimising::finish(const Optimum& optimum)
{
    show(optimum.diagram);
    const QScopedValueRollback editing(m_editing, true);
    m_document.commit(Tr::tr("Optimise"));
    m_running = false;
    m_failed = optimum.margin < 0;
    QStringList lines{m_failed ? Tr::tr("The goals are not met:") : Tr::tr("All goals are met.")};
    if (m_stop.stop_requested())
        lines.front().prepend(Tr::tr("Stopped.") + u' ');
    for (const Problem& warning : optimum.warnings)
        lines << warning.cause;
    m_report = lines.join(u'\n');
    emit changed();
}

void Optimising::abandon(const QString& cause)
{
    m_stop.request_stop();
    m_running = false;
    m_failed = true;
    m_report = cause;
    emit changed();
}

} // namespace scatterflow
