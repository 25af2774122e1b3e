#include "ui/state/optimiser_run.h"

#include "core/design/free_values.h"
#include "core/design/margins.h"
#include "core/edit/tuning.h"
#include "core/input_error.h"
#include "core/tr.h"

#include <QScopedValueRollback>

namespace scatterflow {

OptimiserRun::OptimiserRun(Document& document, Results& results) : m_document(document), m_results(results)
{
    m_job.onProgress([this](double share) {
        m_progress = share;
        emit changed();
    });
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (!m_editing && (isRunning() || (changes != Change::Geometry && !m_report.isEmpty())))
            abandon();
    });
    connect(&document, &Document::gestureEnded, this, [this] {
        if (!m_editing && isRunning())
            abandon();
    });
}

void OptimiserRun::start(int series, const QStringList& freed)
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
    m_job.cancel();
    m_wasStopped = false;
    m_progress = 0;
    m_report.clear();
    show(diagram);
    m_job.start([study = m_document.study(), series](const Control& control, const Job<Optimum>::Preview& preview) {
        return study.optimise(series, 1, control,
                              [&](const Diagram& better) { preview({std::make_shared<Optimum>(Optimum{better})}); });
    });
    emit changed();
}

void OptimiserRun::stop()
{
    m_wasStopped = true;
    m_job.stop();
}

void OptimiserRun::accept(const Result<Optimum>& optimum)
{
    if (isRunning()) {
        show(optimum->diagram);
    } else if (optimum) {
        finish(*optimum);
    } else {
        m_document.rollBack();
        abandon(whyNot(optimum.problems));
    }
}

void OptimiserRun::show(const Diagram& diagram)
{
    const QScopedValueRollback editing(m_editing, true);
    m_document.preview([&](Diagram& shown) {
        const std::optional<double> cursor = shown.cursor;
        shown = diagram;
        shown.cursor = cursor;
    });
}

void OptimiserRun::finish(const Optimum& optimum)
{
    show(optimum.diagram);
    const QScopedValueRollback editing(m_editing, true);
    m_document.commit(Tr::tr("Optimise"));
    m_failed = optimum.margin < 0;
    QStringList lines{m_failed ? Tr::tr("The goals are not met:") : Tr::tr("All goals are met.")};
    if (m_wasStopped)
        lines.front().prepend(Tr::tr("Stopped.") + u' ');
    for (const Problem& warning : optimum.warnings)
        lines << warning.cause;
    m_report = lines.join(u'\n');
    emit changed();
}

void OptimiserRun::abandon(const QString& cause)
{
    m_job.cancel();
    m_failed = true;
    m_report = cause;
    emit changed();
}

} // namespace scatterflow
