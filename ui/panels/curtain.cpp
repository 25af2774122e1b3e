#include "core/exercise/design_tasks.h"
#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/panels/panels.h"

#include <QStackedWidget>

namespace scatterflow {

namespace {

QStackedWidget* stackedBehind(QWidget* panel, const QString& words)
{
    QLabel* curtain = wrappedLabel(words);
    curtain->setAlignment(Qt::AlignCenter);
    curtain->setForegroundRole(QPalette::PlaceholderText);
    auto* stack = new QStackedWidget;
    stack->addWidget(panel);
    stack->addWidget(curtain);
    return stack;
}

} // namespace

QWidget* behindCurtainOfDesign(QWidget* panel, Workspace& workspace)
{
    QStackedWidget* stack = stackedBehind(panel, Tr::tr("The values are yours to find.\nPress H to show them."));
    const auto follow = [stack, &workspace] {
        const bool hides =
            workspace.display->resultsHidden && !hiddenVariablesOf(workspace.document.diagram()).isEmpty();
        stack->setCurrentIndex(hides ? 1 : 0);
    };
    QObject::connect(&workspace.display, &DisplayOptions::changed, stack, follow);
    QObject::connect(&workspace.document, &Document::changed, stack, follow);
    return stack;
}

QWidget* behindCurtain(QWidget* panel, DisplayOptions& display)
{
    QStackedWidget* stack = stackedBehind(panel, Tr::tr("What do you expect?\nPress H to show the results."));
    QObject::connect(&display, &DisplayOptions::changed, stack,
                     [stack, &display] { stack->setCurrentIndex(display->resultsHidden ? 1 : 0); });
    return stack;
}

} // namespace scatterflow
