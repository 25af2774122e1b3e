#include "ui/window/recovery.h"

#include "core/tr.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>

namespace scatterflow {

void offerRecovery(MainWindow& window)
{
    const std::vector<Orphan> orphans = findOrphans();
    if (orphans.empty())
        return;
    QStringList lines{Tr::tr("Scatterflow ended before this work was saved:"), ""};
    for (const Orphan& orphan : orphans) {
        const QString title =
            orphan.diagram.settings.title.isEmpty() ? Tr::tr("Untitled") : orphan.diagram.settings.title.simplified();
        lines << Tr::tr("%1, last changed %2")
                     .arg(orphan.path.isEmpty() ? title : QDir::toNativeSeparators(orphan.path),
                          orphan.written.toString("yyyy-MM-dd HH:mm"));
    }
    QMessageBox box(QMessageBox::Question, Tr::tr("Recover Work"), lines.join(u'\n'), {}, &window);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(box.addButton(Tr::tr("Restore"), QMessageBox::AcceptRole));
    box.setEscapeButton(box.addButton(Tr::tr("Ask Next Time"), QMessageBox::RejectRole));
    const QPushButton* discard = box.addButton(Tr::tr("Discard"), QMessageBox::DestructiveRole);
    box.exec();
    for (const Orphan& orphan : orphans) {
        if (box.clickedButton() == discard)
            discardOrphan(orphan);
        else if (box.clickedButton() == box.defaultButton())
            window.windowFor(orphan.path).files().restore(orphan);
    }
}

} // namespace scatterflow
