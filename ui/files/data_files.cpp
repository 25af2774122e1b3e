#include "ui/files/data_files.h"

#include "core/blocks/registry.h"
#include "core/edit/data.h"
#include "core/input_error.h"
#include "core/io/formats.h"
#include "core/tr.h"
#include "ui/look/controls.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QProgressDialog>
#include <QSettings>
#include <QTimer>

#include <atomic>
#include <future>

namespace scatterflow {
namespace {

void setData(Document& document, const QString& id, const SharedData& data)
{
    if (data && document.edit(Tr::tr("Load Data"), [&](Diagram& diagram) { replaceData(diagram, id, data); }))
        emit document.remarked(Tr::tr("Read %1").arg(data->file));
}

} // namespace

SharedData readData(QWidget& parent, const QString& path, Problems& warnings, DataUse use)
{
    using namespace std::chrono_literals;
    std::stop_source stop;
    std::atomic<double> finished = 0;
    std::future<SharedData> reading = std::async(std::launch::async, [&] {
        return loadTouchstone(
            path, {&warnings, stop.get_token(), [&](double share) { finished = share; }, use == DataUse::Overlay});
    });
    if (reading.wait_for(100ms) != std::future_status::ready) {
        QProgressDialog dialog({}, Tr::tr("Cancel"), 0, 101, parent.window());
        dialog.setWindowTitle(Tr::tr("Reading Data"));
        dialog.setLabel(plainLabel(Tr::tr("Reading %1").arg(QFileInfo(path).fileName())));
        QTimer timer;
        QObject::connect(&timer, &QTimer::timeout, &dialog, [&] {
            dialog.setValue(qRound(100 * finished));
            if (reading.wait_for(0ms) == std::future_status::ready)
                dialog.accept();
        });
        timer.start(30);
        if (dialog.exec() != QDialog::Accepted || dialog.wasCanceled()) {
            stop.request_stop();
            return nullptr;
        }
    }
    try {
        return reading.get();
    } catch (const InputError& error) {
        complain(*parent.window(), Tr::tr("Cannot Open"), error.message());
    } catch (const std::bad_alloc&) {
        complain(*parent.window(), Tr::tr("Cannot Open"), Tr::tr("there is not enough memory"));
    }
    return nullptr;
}

SharedData readDataFor(QWidget& parent, Document& document, const QString& path, DataUse use)
{
    Problems warnings;
    SharedData data = readData(parent, path, warnings, use);
    if (data)
        document.setFileWarnings(data->name(), std::move(warnings));
    return data;
}

SharedData chooseData(QWidget& parent, Document& document, DataUse use, const QString& title)
{
    const QString folder = QSettings().value("data folder", QFileInfo(document.path()).path()).toString();
    const QString path =
        QFileDialog::getOpenFileName(parent.window(), title.isEmpty() ? Tr::tr("Choose a Data File") : title, folder,
                                     Tr::tr("Data files (%1);;All files (*)").arg(namePatterns(false)));
    if (path.isEmpty())
        return nullptr;
    QSettings().setValue("data folder", QFileInfo(path).path());
    return readDataFor(parent, document, path, use);
}

void chooseDataOf(QWidget& parent, Document& document, const QString& id)
{
    setData(document, id, chooseData(parent, document));
}

void reloadData(QWidget& parent, Document& document, const QString& id)
{
    const auto index = findBlock(document.diagram(), id);
    const NetworkData* data = index ? dataOf(document.diagram().blocks[*index]) : nullptr;
    if (!data)
        return;
    const QDir beside = QFileInfo(document.path()).dir();
    for (const QString& path : {beside.filePath(data->file), beside.filePath(data->name())}) {
        if (QFileInfo(path).isFile()) {
            setData(document, id, readDataFor(parent, document, path));
            return;
        }
    }
    complain(*parent.window(), Tr::tr("File Not Found"),
             Tr::tr("%1 is not there any more. The block keeps its data; choose the file anew to replace them.")
                 .arg(data->file));
}

void addOverlay(Document& document, const SharedData& data)
{
    if (!data)
        return;
    document.edit(Tr::tr("Compare with Data"), [&](Diagram& diagram) {
        std::erase_if(diagram.view.overlays, [&](const Embedded& old) { return old.data->file == data->file; });
        diagram.view.overlays.push_back({data});
    });
    if (const FrequencyRange& sweep = document.netlist().sweep;
        data->frequencies.back() < sweep.start || data->frequencies.front() > sweep.stop)
        emit document.refused(
            Tr::tr("%1 covers %2, which lies outside the sweep").arg(data->name(), data->rangeText()));
    else if (!data->hasPhases)
        emit document.remarked(Tr::tr("%1 has magnitudes alone, so it shows only beside traces that need no phase, and "
                                      "keeps its own reference of %2")
                                   .arg(data->name(), formatEngineering(data->references.front(), "Ω", 6)));
    else if (data->ports() != document.netlist().ports.size())
        emit document.refused(Tr::tr("%1 is a %2-port; its ports are compared with those of the same numbers")
                                  .arg(data->name(), QString::number(data->ports())));
}

void acceptDroppedFiles(QWidget& widget, std::function<void(const QString&, std::optional<QPoint>)> take)
{
    widget.setAcceptDrops(true);
    filterEvents(widget, [&widget, take = std::move(take)](QEvent& event) {
        if (event.type() != QEvent::DragEnter && event.type() != QEvent::DragMove && event.type() != QEvent::Drop)
            return false;
        auto& drop = static_cast<QDropEvent&>(event);
        const QList<QUrl> urls = drop.mimeData()->urls();
        if (urls.isEmpty() || !std::ranges::all_of(urls, &QUrl::isLocalFile))
            return false;
        drop.setDropAction(Qt::CopyAction);
        drop.accept();
        // Later, so that the program that the files came from does not wait for a dialog here.
        if (event.type() == QEvent::Drop)
            QTimer::singleShot(0, &widget, [take, urls, at = widget.mapToGlobal(drop.position().toPoint())] {
                for (const QUrl& url : urls)
                    take(url.toLocalFile(), &url == &urls.front() ? std::optional(at) : std::nullopt);
            });
        return true;
    });
}

} // namespace scatterflow
