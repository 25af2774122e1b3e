#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/panels/panels.h"

namespace scatterflow {

QTabBar* makeDrawingTabs(Workspace& workspace)
{
    constexpr int boardTab = 2;
    DisplayOptions& display = workspace.display;
    auto* tabs = named(Tr::tr("Drawing"), new QTabBar);
    tabs->setExpanding(false);
    tabs->setDocumentMode(true);
    tabs->setDrawBase(false);
    tabs->setFocusPolicy(Qt::TabFocus);
    tabs->addTab(Tr::tr("Signal flow"));
    tabs->addTab(Tr::tr("Circuit"));
    const auto follow = [tabs, &display, &document = workspace.document] {
        const bool hasBoard = hasPrintedParts(document.diagram());
        if (!hasBoard)
            display.set(&Showing::board, false);
        const QSignalBlocker quiet(tabs);
        if (hasBoard && tabs->count() == boardTab)
            tabs->addTab(Tr::tr("Board"));
        if (!hasBoard)
            tabs->removeTab(boardTab);
        tabs->setCurrentIndex(display->board ? boardTab : static_cast<int>(display->circuit));
    };
    QObject::connect(&display, &DisplayOptions::changed, tabs, follow);
    QObject::connect(&workspace.document, &Document::changed, tabs, [follow](Changes changes) {
        if (changes.testFlag(Change::Values))
            follow();
    });
    QObject::connect(tabs, &QTabBar::currentChanged, tabs, [&display](int tab) {
        display.set(&Showing::board, tab == boardTab);
        if (tab != boardTab)
            display.set(&Showing::circuit, tab == 1);
    });
    QObject::connect(tabs, &QTabBar::tabBarClicked, tabs,
                     [&workspace] { workspace.lesson.setPage(Lesson::Page::Formula); });
    return tabs;
}

} // namespace scatterflow
