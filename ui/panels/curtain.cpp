#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/panels/panels.h"

#include <QStackedWidget>

namespace scatterflow {

QWidget* behindCurtain(QWidget* panel, DisplayOptions& display)
{
    QLabel* curtain = wrappedLabel(Tr::tr("What do you expect?\nPress H to show the results."));
    curtain->setAlignment(Qt::AlignCenter);
    curtain->setForegroundRole(QPalette::PlaceholderText);
    auto* stack = new QStackedWidget;
    stack->addWidget(panel);
    stack->addWidget(curtain);
    QObject::connect(&display, &DisplayOptions::changed, stack,
                     [stack, &display] { stack->setCurrentIndex(display->resultsHidden ? 1 : 0); });
    return stack;
}

} // namespace scatterflow
