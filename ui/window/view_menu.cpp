// The View menu: the drawing, the zoom, the lesson's keys, the presentation and the look.
#include "core/tr.h"
#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/figures/language/language.h"
#include "ui/look/preferences.h"
#include "ui/look/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>

namespace scatterflow {
namespace {

QAction* addSwitch(QMenu& menu, DisplayOptions& display, bool Showing::*option, const QString& text,
                   const QList<QKeySequence>& keys, const QString& iconName = {})
{
    const auto isOn = [&display, option] { return display.operator->()->*option; };
    QAction* action = addCommand(
        menu, text, keys, [&display, option, isOn] { display.set(option, !isOn()); }, iconName);
    action->setCheckable(true);
    QObject::connect(&display, &DisplayOptions::changed, action, [action, isOn] { action->setChecked(isOn()); });
    return action;
}

void addDrawingSwitches(QMenu& menu, Workspace& workspace)
{
    DisplayOptions& display = workspace.display;
    const QAction* circuit = addSwitch(menu, display, &Showing::circuit, Tr::tr("&Circuit Drawing"), {Qt::Key_C});
    QObject::connect(circuit, &QAction::triggered, &display, [&display] { display.set(&Showing::board, false); });
    QAction* board = addSwitch(menu, display, &Showing::board, Tr::tr("Boar&d"), {QKeySequence("Ctrl+B")});
    QObject::connect(board, &QAction::triggered, &display,
                     [&workspace] { workspace.lesson.setPage(Lesson::Page::Formula); });
    QObject::connect(&workspace.document, &Document::changed, board, [board, &workspace](Changes changes) {
        if (changes.testFlag(Change::Values))
            board->setVisible(hasPrintedParts(workspace.document.diagram()));
    });
}

/// The page keys always step. The arrow keys do so while the steps are shown, and in a presentation.
void addStepKeys(MainWindow& window, QMenu& menu)
{
    Workspace& workspace = window.workspace();
    for (const int direction : {1, -1}) {
        const auto step = [&window, &lesson = workspace.lesson, direction] {
            const bool stepping = lesson.showsSteps();
            window.showDerivation();
            if (stepping)
                lesson.turn(direction);
            else
                lesson.setPage(Lesson::Page::Steps);
        };
        const QKeySequence pageKey = direction > 0 ? Qt::Key_PageDown : Qt::Key_PageUp;
        QAction* action = addCommand(
            menu, direction > 0 ? Tr::tr("&Next Reduction Step") : Tr::tr("Pre&vious Reduction Step"), {pageKey}, step);
        const auto follow = [=, &workspace] {
            QList<QKeySequence> keys{pageKey};
            if (workspace.display->presenting || (workspace.lesson.ownsCanvas() && workspace.lesson.showsSteps()))
                keys << (direction > 0 ? Qt::Key_Right : Qt::Key_Left);
            if (workspace.display->presenting)
                keys << (direction > 0 ? Qt::Key_Down : Qt::Key_Up);
            if (keys != action->shortcuts())
                action->setShortcuts(keys);
        };
        QObject::connect(&workspace.lesson, &Lesson::changed, action, follow);
        QObject::connect(&workspace.display, &DisplayOptions::changed, action, follow);
    }
}

/// Entries of which one is ticked.
void addChoices(QMenu& menu, const QString& title, const QStringList& names, std::function<int()> current,
                const std::function<void(int)>& choose)
{
    QMenu* choices = menu.addMenu(title);
    auto* group = new QActionGroup(choices);
    for (int index = 0; index < names.size(); ++index)
        group->addAction(choices->addAction(names[index], [=] { choose(index); }))->setCheckable(true);
    QObject::connect(choices, &QMenu::aboutToShow, group,
                     [group, current = std::move(current)] { group->actions().at(current())->setChecked(true); });
}

void chooseNotationEverywhere(int index)
{
    chooseNotation(static_cast<Notation>(index));
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (auto* window = dynamic_cast<MainWindow*>(widget)) {
            Workspace& workspace = window->workspace();
            emit workspace.lesson.changed();
            emit workspace.display.changed();
            emit workspace.results.cursorChanged();
        }
    }
}

void addPreferences(QMenu& menu, MainWindow& window)
{
    addChoices(
        menu, Tr::tr("&Theme"), {Tr::tr("As the &System"), Tr::tr("&Light"), Tr::tr("&Dark")},
        [] { return static_cast<int>(themeChoice()); },
        [](int index) { chooseTheme(static_cast<ThemeChoice>(index)); });
    addChoices(
        menu, Tr::tr("Not&ation"),
        {Tr::tr("&International: Z₀, Γ, V"), Tr::tr("&German lecture: Z_L, r, U, underlined")},
        [] { return static_cast<int>(notation()); }, chooseNotationEverywhere);
    // Each language is named in itself, so that it can be found from any other.
    addChoices(
        menu, Tr::tr("&Language"), {Tr::tr("As the &System"), "&English", "&Deutsch"},
        [] { return static_cast<int>(languageCodes().indexOf(chosenLanguage())) + 1; },
        [&window](int index) {
            chooseLanguage(languageCodes().value(index - 1));
            QMessageBox::information(
                &window, "Scatterflow",
                "The language changes at the next start.\nDie Sprache wechselt beim nächsten Start.");
        });
}

} // namespace

void addViewMenu(MainWindow& window, QToolBar& tools)
{
    DisplayOptions& display = window.workspace().display;
    const auto zoom = [&window, &display](double factor) {
        if (display->board)
            window.boardView().zoomBy(factor);
        else
            window.canvas().zoomBy(factor);
    };
    const auto fit = [&window] {
        window.canvas().fit();
        window.boardView().fit();
    };
    QMenu& menu = *window.menuBar()->addMenu(Tr::tr("&View"));
    addDrawingSwitches(menu, window.workspace());
    addSwitch(menu, display, &Showing::branchValues, Tr::tr("Values on &Branches"), {Qt::Key_V});
    addSwitch(menu, display, &Showing::powerWeights, Tr::tr("&Weight Branches by Power"), {Qt::Key_P});
    menu.addSeparator();
    tools.addSeparator();
    addCommand(
        menu, Tr::tr("Zoom &In"), {QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")}, [zoom] { zoom(1.25); }, "zoom-in");
    addCommand(
        menu, Tr::tr("Zoom &Out"), {QKeySequence("Ctrl+-")}, [zoom] { zoom(0.8); }, "zoom-out");
    tools.addAction(addCommand(menu, Tr::tr("&Fit"), {Qt::Key_F, QKeySequence("Ctrl+0")}, fit, "fit"));
    addCommand(menu, Tr::tr("&Maximise a Panel, or Show All"), keysWithMac(Qt::Key_F11, {"Ctrl+Shift+M"}),
               [&window] { window.toggleMaximised(); });
    menu.addSeparator();
    addCommand(menu, Tr::tr("T&ype a Trace…"), {QKeySequence("Ctrl+T")}, [&window] { window.typeTrace(); });
    addStepKeys(window, menu);
    tools.addSeparator();
    tools.addAction(
        addSwitch(menu, display, &Showing::resultsHidden, Tr::tr("&Hide the Results"), {Qt::Key_H}, "hide"));
    tools.addAction(addSwitch(menu, display, &Showing::presenting, Tr::tr("&Presentation"),
                              keysWithMac(Qt::Key_F5, {"Ctrl+Alt+P"}), "present"));
    menu.addSeparator();
    addPreferences(menu, window);
    addCommand(menu, Tr::tr("&Reset the Panel Layout"), {}, [&window] { window.resetLayout(); });
}

} // namespace scatterflow
