#include "ui/window/gallery.h"

#include "core/exercise/tasks.h"
#include "core/tr.h"
#include "ui/canvas/viewport.h"
#include "ui/figures/drawing/sheet.h"
#include "ui/figures/language/language.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QListWidget>

namespace scatterflow {
namespace {

constexpr QSize previewSize(236, 104);

QIcon previewOf(Diagram diagram, double pixelRatio)
{
    diagram.notes.clear();
    const Netlist netlist = compileNetlist(diagram);
    const Routing routing = routeWires(diagram, netlist.nets);
    const Sheet sheet{diagram, netlist, routing};
    QPixmap picture(previewSize * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(theme().card);
    Viewport view;
    view.fit(boundsOf(sheet), QRectF({}, previewSize).adjusted(4, 2, -4, -2), 0.01, 0.55);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(view.origin);
    painter.scale(view.zoom, view.zoom);
    // Captions would be too small to read.
    drawCircuit(painter, sheet, {.colours = theme(), .zoom = 0.3, .weight = 0.8 / view.zoom});
    painter.end();
    QIcon preview(picture);
    preview.addPixmap(picture, QIcon::Selected);
    return preview;
}

} // namespace

QStringList exampleFiles(Shelf shelf)
{
    QStringList files;
    for (const QFileInfo& file :
         QDir(shelf == Shelf::Examples ? ":/examples" : ":/exercises").entryInfoList(QDir::Files, QDir::Name))
        files << file.filePath();
    return files;
}

void showGallery(QWidget& window, Shelf shelf, std::function<void(const QString&)> open)
{
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(shelf == Shelf::Examples ? Tr::tr("Examples") : Tr::tr("Exercises"));
    auto* list = new QListWidget;
    list->setAccessibleName(dialog->windowTitle());
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setIconSize(previewSize);
    list->setGridSize(previewSize + QSize(14, 2 * window.fontMetrics().height() + 4));
    QLabel* note = plainLabel();
    note->setWordWrap(true);
    note->setAlignment(Qt::AlignTop);
    note->setFixedHeight(3 * window.fontMetrics().lineSpacing() + 4);
    for (const QString& file : exampleFiles(shelf)) {
        const Diagram diagram = loadExample(file);
        auto* item = new QListWidgetItem(previewOf(diagram, window.devicePixelRatioF()), diagram.settings.title, list);
        QString words = diagram.notes.empty() ? QString() : diagram.notes.front().text;
        for (const Task& task : diagram.exercise.tasks)
            words += u' ' + wordingOf(diagram, task);
        item->setData(Qt::UserRole, QStringList{file, words.simplified()});
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QVBoxLayout* column = columnIn(dialog, 10);
    column->addWidget(list, 1);
    column->addWidget(note);
    column->addWidget(buttons);

    const auto current = [list](int part) { return list->currentItem()->data(Qt::UserRole).toStringList().at(part); };
    QObject::connect(list, &QListWidget::currentRowChanged, note, [=] { note->setText(current(1)); });
    QObject::connect(list, &QListWidget::itemDoubleClicked, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, &window, [current, open = std::move(open)] { open(current(0)); });
    list->setCurrentRow(0);
    dialog->resize(QSize(4 * list->gridSize().width() + 50, 690).boundedTo(window.size() - QSize(20, 40)));
    dialog->open();
}

} // namespace scatterflow
