// The Help menu: the manual, the list of keys and gestures, and the version.
#include "core/io/files.h"
#include "core/tr.h"
#include "ui/figures/language/language.h"
#include "ui/look/controls.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QShortcut>
#include <QTextBrowser>
#include <QToolTip>

namespace scatterflow {
namespace {

/// Enter finds the next place, and starts again from the top.
QLineEdit* findField(QTextBrowser& browser)
{
    auto* field = new QLineEdit;
    field->setAccessibleName(Tr::tr("Find on this page"));
    field->setPlaceholderText(field->accessibleName());
    new QShortcut(QKeySequence::Find, &browser, [field] {
        field->setFocus();
        field->selectAll();
    });
    QObject::connect(field, &QLineEdit::returnPressed, &browser, [field, &browser] {
        if (browser.find(field->text()))
            return;
        if (const QTextCursor first = browser.document()->find(field->text()); !first.isNull())
            browser.setTextCursor(first);
        else
            QToolTip::showText(field->mapToGlobal(field->rect().bottomLeft()), Tr::tr("Not found"), field);
    });
    return field;
}

QTextBrowser* openPage(MainWindow& window, const QString& title)
{
    if (auto* open = window.findChild<QDialog*>(title)) {
        open->raise();
        open->activateWindow();
        return open->findChild<QTextBrowser*>();
    }
    auto* dialog = new QDialog(&window);
    dialog->setObjectName(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* browser = new QTextBrowser;
    browser->setAccessibleName(title);
    browser->document()->setDocumentMargin(16);
    QToolButton* back = toolButton({}, Tr::tr("Back"), [browser] { browser->backward(); });
    back->setEnabled(false);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QVBoxLayout* column = columnIn(dialog, 4);
    column->addLayout(rowOf({back, nullptr, findField(*browser)}));
    column->addWidget(browser);
    browser->setFocus();
    dialog->resize(QSize(820, 700).boundedTo(window.size()));
    dialog->show();
    return browser;
}

/// Made from the menus themselves, so that it cannot go out of date.
QString keysPage(const MainWindow& window)
{
    QString html = "<table cellspacing='3'>";
    const auto heading = [&](const QString& text) {
        html += "<tr><td colspan='2'><br><b>" + text.toHtmlEscaped() + "</b></td></tr>";
    };
    const auto row = [&](const QString& keys, const QString& text) {
        html += "<tr><td>" + keys.toHtmlEscaped() + "&emsp;</td><td>" + text.toHtmlEscaped() + "</td></tr>";
    };
    heading(Tr::tr("Canvas"));
    row(Tr::tr("Drag from a pin"), Tr::tr("Draw a wire to a pin, or to a wire for a junction"));
    row(Tr::tr("Drag a block"),
        Tr::tr("Move it. Dropped on a wire, an unwired block is spliced in; a free pin on a free pin connects"));
    row(Tr::tr("Drag a wire"), Tr::tr("Move its bend"));
    row(Tr::tr("Drag on the paper"), Tr::tr("Select with a rubber band; Shift or Ctrl adds to the selection"));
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
    row(Tr::tr("Drag along the curve"), Tr::tr("Move the cursor; with Ctrl, also from the point"));
    row(Tr::tr("Wheel, +, −, Home"), Tr::tr("Zoom; then drag the paper, or press Shift and an arrow, to pan"));
    heading(Tr::tr("Plot"));
    row(Tr::tr("Click, Left, Right"), Tr::tr("Move the cursor; it and the markers can be dragged too"));
    row(Tr::tr("Drag, wheel"),
        Tr::tr("Zoom to a box, or along the frequency; with Ctrl the wheel zooms the other axis"));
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
    return html + "</table>";
}

} // namespace

void addHelpMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Tr::tr("&Help"));
    addCommand(menu, Tr::tr("&Manual"), {Qt::Key_F1},
               [&window] { openPage(window, Tr::tr("Manual"))->setSource(QUrl("qrc:/docs/editor.md")); });
    addCommand(menu, Tr::tr("A First &Lesson"), {}, [&window] {
        openPage(window, Tr::tr("Manual"))
            ->setSource(QUrl(installedLanguage() == u"de" ? "qrc:/docs/lesson.de.md" : "qrc:/docs/lesson.md"));
    });
    addCommand(menu, Tr::tr("&Keys and Gestures"), {QKeySequence("Shift+F1")},
               [&window] { openPage(window, Tr::tr("Keys and Gestures"))->setHtml(keysPage(window)); });
    addCommand(menu, Tr::tr("&About Scatterflow"), {}, [&window] {
        QMessageBox::about(&window, Tr::tr("About Scatterflow"),
                           Tr::tr("Scatterflow %1\nA signal-flow editor for microwave networks.\n\nFree software under "
                                  "the GNU General Public License, version 3 or later.")
                               .arg(QApplication::applicationVersion()));
    });
}

} // namespace scatterflow
