#include "ui/files/waiting.h"

#include "core/study/job.h"
#include "core/tr.h"

#include <QEventLoop>
#include <QProgressDialog>
#include <QTimer>

namespace scatterflow {

void waitFor(QWidget& parent, const std::function<void(const Control&)>& work)
{
    constexpr int patience = 500;
    Result<bool> outcome;
    std::function<void()> onEnd;
    Job<bool> job([&](const Result<bool>& result) {
        outcome = result;
        onEnd();
    });
    job.start([&work](const Control& control) {
        work(control);
        return Result<bool>{std::make_shared<const bool>(true)};
    });
    QEventLoop loop;
    onEnd = [&loop] { loop.quit(); };
    QTimer::singleShot(patience, &loop, &QEventLoop::quit);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (job.isBusy()) {
        QProgressDialog dialog(Tr::tr("Working it out…"), Tr::tr("Cancel"), 0, 0, parent.window());
        dialog.setObjectName("waiting");
        dialog.setWindowTitle("Scatterflow");
        QObject::connect(&dialog, &QProgressDialog::canceled, &dialog, &QDialog::reject);
        onEnd = [&dialog] { dialog.accept(); };
        dialog.exec();
    }
    static_cast<void>(outcome.required());
}

} // namespace scatterflow
