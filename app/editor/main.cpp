// scatterflow: the editor.
#include "core/tr.h"
#include "ui/look/preferences.h"
#include "ui/look/theme.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"
#include "ui/window/recovery.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QScreen>
#include <QSettings>
#include <QTimer>

int main(int argc, char** argv)
{
    using namespace scatterflow;
    // Help and the version need no display.
    for (int i = 1; i < argc; ++i) {
        if (QByteArrayList{"-h", "--help", "-v", "--version"}.contains(argv[i]))
            qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("scatterflow");
    QApplication::setApplicationName("scatterflow");
    QApplication::setApplicationVersion(SCATTERFLOW_VERSION);
    QApplication::setWindowIcon(QIcon(":/icons/scatterflow.svg"));

    QGuiApplication::setDesktopFileName("org.scatterflow.Scatterflow");
    applyPreferences();

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("A signal-flow editor for microwave networks.\n\nExamples:\n  scatterflow "
                                            "filter.sflow\n  scatterflow transistor.s2p"));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", Tr::tr("Diagrams or data files to open, each in a window. Without any, the last one opens."),
        "[FILE...]");
    parser.process(application);

    chooseTheme(themeChoice());
    MainWindow window;
    // A laptop's screen has no room to spare.
    if (!QSettings().contains("window/geometry") && window.screen()->availableSize().height() < 900)
        window.setWindowState(Qt::WindowMaximized);
    window.show();
    QTimer::singleShot(0, &window, [&] {
        const QStringList paths = parser.positionalArguments();
        for (qsizetype i = 0; i < paths.size(); ++i)
            (i == 0 ? window : MainWindow::openAnother()).files().open(paths[i]);
        if (paths.isEmpty())
            window.files().reopenLast();
        offerRecovery(window);
    });
    return QApplication::exec();
}
