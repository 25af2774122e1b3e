#include "ui/files/part_chooser.h"

#include "core/tr.h"
#include "ui/look/controls.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace scatterflow {

QString choosePart(QWidget& window, const QString& library, const std::vector<LibraryPart>& parts)
{
    QDialog dialog(&window);
    QDialogButtonBox* buttons = setUpDialog(dialog, Tr::tr("Parts of %1").arg(library));
    dialog.setAttribute(Qt::WA_DeleteOnClose, false);
    auto* search = named(Tr::tr("Search by name"), new QLineEdit);
    search->setPlaceholderText(Tr::tr("Search by name"));
    search->setClearButtonEnabled(true);
    auto* list = named(Tr::tr("Parts"), new QTreeWidget);
    list->setHeaderLabels({Tr::tr("Name"), Tr::tr("Pins"), Tr::tr("Comment")});
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    QLabel* count = plainLabel();
    columnIn(&dialog, 10, {search, {list, 1}, rowOf({count, nullptr, buttons})});

    const auto fill = [&, search, list, count, buttons] {
        const QStringList words = search->text().split(u' ', Qt::SkipEmptyParts);
        QList<QTreeWidgetItem*> rows;
        for (const LibraryPart& part : parts) {
            const QString all = part.name + u' ' + part.comment;
            if (!std::ranges::all_of(words,
                                     [&](const QString& word) { return all.contains(word, Qt::CaseInsensitive); }))
                continue;
            const bool isExact = part.name.compare(search->text().trimmed(), Qt::CaseInsensitive) == 0;
            rows.insert(isExact ? 0 : rows.size(),
                        new QTreeWidgetItem({part.name, part.pins.join(u' '), part.comment}));
        }
        list->clear();
        list->addTopLevelItems(rows);
        list->setCurrentItem(rows.value(0));
        count->setText(Tr::tr("%1 of %2").arg(rows.size()).arg(parts.size()));
        buttons->button(QDialogButtonBox::Ok)->setEnabled(!rows.isEmpty());
    };
    fill();
    list->setColumnWidth(0, 230);
    list->setColumnWidth(1, 100);
    QObject::connect(search, &QLineEdit::textChanged, &dialog, fill);
    QObject::connect(list, &QTreeWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    filterEvents(*search, [list](QEvent& event) {
        const int key = event.type() == QEvent::KeyPress ? static_cast<QKeyEvent&>(event).key() : 0;
        const bool moves = key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
        return moves && QCoreApplication::sendEvent(list, &event);
    });
    dialog.resize(680, 420);
    return dialog.exec() == QDialog::Accepted && list->currentItem() ? list->currentItem()->text(0) : QString();
}

} // namespace scatterflow
