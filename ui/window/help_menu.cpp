// The Help menu: the manual, the list of keys and gestures, and the version.
#include "core/tr.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"
#include "ui/window/manual_window.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>
#include <QRegularExpression>

namespace scatterflow {
namespace {

/// Made from the menus themselves, so that it cannot go out of date.
QString keysPage(const MainWindow& window)
{
    const auto escaped = [](QString text) { return text.replace(QRegularExpression(R"(([\\|*_<\[`]))"), R"(\\1)"); };
    QString page = "# " + Tr::tr("Keys and Gestures") + u'\n';
    QString tableHead;
    const auto heading = [&](const QString& text) {
        tableHead =
            QString("\n## %1\n\n| %2 | %3 |\n|---|---|\n").arg(text, Tr::tr("Key or gesture"), Tr::tr("What it does"));
    };
    const auto row = [&](const QString& keys, const QString& text) {
        page += std::exchange(tableHead, {}) + QString("| %1 | %2 |\n").arg(escaped(keys), escaped(text));
    };
    // Ctrl, Strg or ⌘
    const QString control = QKeySequence("Ctrl+A").toString(QKeySequence::NativeText).chopped(1).remove(u'+');
    heading(Tr::tr("Canvas"));
    row(Tr::tr("Drag from a pin"), Tr::tr("Draw a wire to a pin, or to a wire for a junction"));
    row(Tr::tr("Click a pin, then another"), Tr::tr("Wire them"));
    row(Tr::tr("Drag a block"),
        Tr::tr("Move it. Dropped on a wire, an unwired block is spliced in; a free pin on a free pin connects"));
    row(Tr::tr("Drag a block along its row"), Tr::tr("Put it between two others"));
    row(Tr::tr("Drag a wire"), Tr::tr("Move its bend, or near a pin take its end to another pin"));
    row(Tr::tr("Drag on the paper"),
        Tr::tr("Select with a rubber band; Shift or %1 adds to the selection").arg(control));
    row(Tr::tr("Double click, Enter"), Tr::tr("Edit the block's main value"));
    row(Tr::tr("Double click on the paper"), Tr::tr("Place a node"));
    row(Tr::tr("Drag from a node"),
        Tr::tr("Draw a branch to a node, or out and back for a self-loop; on the paper, move the node"));
    row(Tr::tr("Shift + drag from a pin's dot"), Tr::tr("Draw a branch where it could also be a wire"));
    row(Tr::tr("Drag a branch or its label"), Tr::tr("Bend it, or move the label"));
    row(Tr::tr("Click a source, then a node"), Tr::tr("Derive their ratio"));
    row(Tr::tr("Arrows"), Tr::tr("Move the selection, further with Shift; pan if nothing is selected"));
    row(Tr::tr("Wheel"), Tr::tr("Zoom; with Shift, pan sideways"));
    row(Tr::tr("Middle drag, Space + drag"), Tr::tr("Pan"));
    row(Tr::tr("Esc"), Tr::tr("Take back the gesture, or select nothing; from a panel, go to the canvas"));
    heading(Tr::tr("Fields"));
    row(Tr::tr("Up, Down, wheel"), Tr::tr("Step the value, ten times as far with Shift"));
    heading(Tr::tr("Smith chart"));
    row(Tr::tr("Drag the end of an arc"), Tr::tr("Change that block's value"));
    row(Tr::tr("Drag the point, arrows"),
        Tr::tr("Move the unlocked sliders; with Shift, also where an arc ends on it"));
    row(Tr::tr("Drag along the curve"), Tr::tr("Move the cursor; with %1, also from the point").arg(control));
    row(Tr::tr("Wheel, +, −, Home"), Tr::tr("Zoom; then drag the paper, or press Shift and an arrow, to pan"));
    heading(Tr::tr("Plot"));
    row(Tr::tr("Click, Left, Right"), Tr::tr("Move the cursor; it and the markers can be dragged too"));
    row(Tr::tr("Drag, wheel"),
        Tr::tr("Zoom to a box, or along the frequency; with %1 the wheel zooms the other axis").arg(control));
    row(Tr::tr("Right drag, Shift + drag"), Tr::tr("Pan"));
    row(Tr::tr("Double click, Home"), Tr::tr("Reset the zoom"));
    row(Tr::tr("Up, Down"), Tr::tr("In time, go from echo to echo"));
    for (const QAction* title : window.menuBar()->actions()) {
        heading(title->iconText());
        for (QList<QAction*> open = QMenu::menuInAction(title)->actions(); !open.isEmpty();) {
            const QAction* action = open.takeFirst();
            if (const QMenu* submenu = QMenu::menuInAction(action))
                open = submenu->actions() + open;
            if (!action->shortcut().isEmpty())
                row(QKeySequence::listToString(action->shortcuts(), QKeySequence::NativeText), action->iconText());
        }
    }
    return page;
}

void showManual(MainWindow& window, const QString& name)
{
    auto* manual = window.findChild<ManualWindow*>();
    if (!manual) {
        std::vector<ManualPage> pages = manualPages();
        pages.insert(pages.begin() + 2, {manualUrl("keys"), keysPage(window)});
        manual = new ManualWindow(window, pages, [&window](const QString& resource) {
            window.show();
            window.raise();
            window.activateWindow();
            window.files().openExample(resource);
        });
    }
    manual->showPage(manualUrl(name));
}

} // namespace

void addHelpMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Tr::tr("&Help"));
    addCommand(menu, Tr::tr("&Manual"), keysWithMac(Qt::Key_F1, QKeySequence::HelpContents),
               [&window] { showManual(window, "editor"); });
    addCommand(menu, Tr::tr("Your First &Circuit"), {}, [&window] { showManual(window, "first-circuit"); });
    addCommand(menu, Tr::tr("A First &Lesson"), {}, [&window] { showManual(window, "lesson"); });
    addCommand(menu, Tr::tr("&Keys and Gestures"), keysWithMac({"Shift+F1"}, {"Ctrl+/"}),
               [&window] { showManual(window, "keys"); });
    QAction* about = addCommand(menu, Tr::tr("&About Scatterflow"), {}, [&window] {
        QMessageBox::about(&window, Tr::tr("About Scatterflow"),
                           Tr::tr("Scatterflow %1\nA signal-flow editor for microwave networks.\n\nFree software under "
                                  "the GNU General Public License, version 3 or later.")
                               .arg(QApplication::applicationVersion()));
    });
    about->setMenuRole(QAction::AboutRole);
}

} // namespace scatterflow
