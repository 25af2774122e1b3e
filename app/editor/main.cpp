// scatterflow: the editor.
#include "core/tr.h"
#include "ui/figures/typeset/fonts.h"
#include "ui/look/preferences.h"
#include "ui/look/theme.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"
#include "ui/window/recovery.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
#include <QFileOpenEvent>
#include <QFontDatabase>
#include <QScreen>
#include <QSettings>
#include <QStandardPaths>
#include <QTimer>

namespace scatterflow {
namespace {

/// macOS does not pass a file as an argument, but tells the running program about it.
class FilesFromFinder : public QObject {
public:
    explicit FilesFromFinder(MainWindow& first) : m_first(first) { QApplication::instance()->installEventFilter(this); }

    bool eventFilter(QObject* /*receiver*/, QEvent* event) override
    {
        if (event->type() != QEvent::FileOpen)
            return false;
        const QString path = static_cast<QFileOpenEvent*>(event)->file();
        (m_first.isVisible() ? m_first.windowFor(path) : MainWindow::openAnother()).files().open(path);
        return true;
    }

private:
    MainWindow& m_first;
};

/// A system without the font that it names, such as Wine, would get any other, even one with serifs.
void replaceMissingFont()
{
    QFont font = QApplication::font();
    if (!QFontDatabase::hasFamily(font.family())) {
        font.setFamilies(labelFont(1).families());
        QApplication::setFont(font);
    }
}

/// A double click starts the program in its own folder, or on a Mac at the root. File dialogs should offer neither.
void moveToDocuments()
{
    if (QDir::current() == QDir(QApplication::applicationDirPath()) || QDir::current().isRoot())
        QDir::setCurrent(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
}

} // namespace
} // namespace scatterflow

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

    addShippedFonts();
    replaceMissingFont();
    chooseTheme(themeChoice());
    MainWindow window;
    FilesFromFinder filesFromFinder(window);
    // A laptop's screen has no room to spare.
    if (!QSettings().contains("window/geometry") && window.screen()->availableSize().height() < 900)
        window.setWindowState(Qt::WindowMaximized);
    window.show();
    QTimer::singleShot(0, &window, [&] {
        const QStringList paths = parser.positionalArguments();
        for (qsizetype i = 0; i < paths.size(); ++i)
            (i == 0 ? window : MainWindow::openAnother()).files().open(paths[i]);
        moveToDocuments();
        if (paths.isEmpty() && window.workspace().document.path().isEmpty())
            window.files().reopenLast();
        offerRecovery(window);
    });
    return QApplication::exec();
}
