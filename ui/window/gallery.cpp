#include "ui/window/gallery.h"

#include "core/exercise/tasks.h"
#include "core/tr.h"
#include "ui/canvas/viewport.h"
#include "ui/figures/drawing/sheet.h"
#include "ui/figures/language/language.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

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

struct ChapterOfCourse {
    QString title;
    QStringList files;
};

/// The examples by the numbers that their files begin with. The exercises are one chapter without a title.
std::vector<ChapterOfCourse> chaptersOn(Shelf shelf)
{
    const std::vector<std::pair<QString, QList<int>>> course{
        {Tr::tr("Waves and lines"), {1, 2, 3, 4, 6, 17, 16}},
        {Tr::tr("Flow graphs"), {20, 21, 23}},
        {Tr::tr("Matching"), {5, 7, 8, 24}},
        {Tr::tr("Attenuators, filters and resonators"), {9, 10, 19}},
        {Tr::tr("Dividers, couplers and isolators"), {11, 12, 14, 33}},
        {Tr::tr("Amplifiers and noise"), {13, 39, 18, 15, 28, 27, 29}},
        {Tr::tr("Optimising and tolerances"), {25, 26}},
        {Tr::tr("Boards"), {38, 37}},
        {Tr::tr("Time"), {31, 30}},
        {Tr::tr("Measurement"), {22, 34, 35, 32, 36}}};
    QStringList rest = exampleFiles(shelf);
    std::vector<ChapterOfCourse> chapters;
    for (const auto& [title, numbers] : shelf == Shelf::Examples ? course : decltype(course)()) {
        chapters.push_back({title, {}});
        for (const int number : numbers) {
            const auto isIt = [&](const QString& file) { return QFileInfo(file).fileName().left(2).toInt() == number; };
            std::ranges::copy_if(rest, std::back_inserter(chapters.back().files), isIt);
            rest.removeIf(isIt);
        }
    }
    chapters.push_back({{}, rest});
    return chapters;
}

/// A heading is as wide as the list, and so begins a row.
class GalleryList : public QListWidget {
public:
    void addChapter(const QString& title)
    {
        auto* heading = new QListWidgetItem(this);
        heading->setFlags(Qt::NoItemFlags);
        QLabel* label = headingLabel(title);
        label->setContentsMargins(6, 6, 0, 0);
        setItemWidget(heading, label);
    }

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        for (int row = 0; row < count(); ++row) {
            if (item(row)->flags() == Qt::NoItemFlags)
                item(row)->setSizeHint({viewport()->width() - 8, fontMetrics().height() + 10});
        }
        QListWidget::resizeEvent(event);
    }
};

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
    const QString title = shelf == Shelf::Examples ? Tr::tr("Examples") : Tr::tr("Exercises");
    auto* list = named(title, new GalleryList);
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setIconSize(previewSize);
    list->setVerticalScrollMode(QListView::ScrollPerPixel);
    list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    const QSize cell = previewSize + QSize(14, window.fontMetrics().height() + 14);
    QLabel* note = wrappedLabel();
    note->setAlignment(Qt::AlignTop);
    note->setFixedHeight(3 * window.fontMetrics().lineSpacing() + 4);
    const auto addExample = [&](const QString& file) {
        const Diagram diagram = loadExample(file);
        auto* item = new QListWidgetItem(previewOf(diagram, window.devicePixelRatioF()), diagram.settings.title, list);
        QString words = diagram.notes.empty() ? QString() : diagram.notes.front().text;
        for (const Task& task : diagram.exercise.tasks)
            words += u' ' + wordingOf(diagram, task);
        item->setData(Qt::UserRole, QStringList{file, words.simplified()});
        item->setSizeHint(cell);
    };
    for (const ChapterOfCourse& chapter : chaptersOn(shelf)) {
        if (!chapter.title.isEmpty())
            list->addChapter(chapter.title);
        std::ranges::for_each(chapter.files, addExample);
    }
    columnIn(dialog, 10, {{list, 1}, note, setUpDialog(*dialog, title, {}, QDialogButtonBox::Open)});

    const auto current = [list](int part) {
        return list->currentItem()->data(Qt::UserRole).toStringList().value(part);
    };
    QObject::connect(list, &QListWidget::currentRowChanged, note, [=] { note->setText(current(1)); });
    QObject::connect(list, &QListWidget::itemDoubleClicked, dialog, &QDialog::accept);
    QObject::connect(dialog, &QDialog::accepted, &window, [current, open = std::move(open)] { open(current(0)); });
    list->setCurrentRow(shelf == Shelf::Examples ? 1 : 0);
    dialog->resize(QSize(4 * cell.width() + 50, 690).boundedTo(window.size() - QSize(20, 40)));
    dialog->open();
}

} // namespace scatterflow
