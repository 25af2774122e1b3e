#include "ui/files/copy_menus.h"

#include "core/tr.h"
#include "ui/files/export_dialog.h"

namespace scatterflow {

void copyView(QWidget& parent, Workspace& workspace, const QString& view, Clip clip)
{
    if (tryExport(parent,
                  [&] { copyToClipboard(subjectOf(parent, workspace), optionsOnScreen(workspace, view), clip); }))
        emit workspace.document.remarked(Tr::tr("Copied: %1").arg(exportView(view).title));
}

void addCopyEntries(QMenu& menu, const QString& view, const std::function<void(Clip)>& copy)
{
    const QStringList titles{Tr::tr("Copy as Image"), Tr::tr("Copy as LaTeX"), Tr::tr("Copy as NumPy"),
                             Tr::tr("Copy as MATLAB")};
    for (int clip = 0; clip < (exportView(view).source ? 4 : 2); ++clip)
        menu.addAction(titles[clip], [=] { copy(static_cast<Clip>(clip)); });
}

void offerCopying(QWidget& widget, Workspace& workspace, const QString& view)
{
    auto* menu = new QMenu(&widget);
    addCopyEntries(*menu, view, [&widget, &workspace, view](Clip clip) { copyView(widget, workspace, view, clip); });
    menu->addSeparator();
    menu->addAction(Tr::tr("Export…"), [&widget, &workspace, view] { showExportDialog(widget, workspace, view); });
    widget.setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(&widget, &QWidget::customContextMenuRequested, menu,
                     [menu, &widget](QPoint at) { menu->popup(widget.mapToGlobal(at)); });
}

} // namespace scatterflow
