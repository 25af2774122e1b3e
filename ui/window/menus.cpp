#include "ui/window/menus.h"

#include "ui/look/controls.h"
#include "ui/look/icons.h"
#include "ui/look/typed_line.h"

#include <QOperatingSystemVersion>

namespace scatterflow {

QList<QKeySequence> keysWithMac(const QKeySequence& usual, const QKeySequence& onMac)
{
    if (QOperatingSystemVersion::currentType() == QOperatingSystemVersion::MacOS)
        return {onMac, usual};
    return {usual};
}

QAction* addCommand(QMenu& menu, const QString& text, const QList<QKeySequence>& keys, std::function<void()> run,
                    const QString& iconName)
{
    QWidget* window = &outermostOf(menu);
    QAction* action = menu.addAction(text, window, [run = std::move(run)] {
        commitTypedLine();
        run();
    });
    action->setShortcuts(keys);
    // Otherwise macOS would move a command to the program's menu because of its first word.
    action->setMenuRole(QAction::NoRole);
    if (!keys.isEmpty())
        action->setToolTip(action->iconText() + " (" + keys.front().toString(QKeySequence::NativeText) + u')');
    if (!iconName.isEmpty())
        action->setIcon(icon(iconName));
    window->addAction(action);
    return action;
}

} // namespace scatterflow
