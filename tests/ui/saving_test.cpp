// Never losing work: saving, questions, failures and crashes.
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/window/recovery.h"

#include <QLineEdit>
#include <QProcess>
#include <QTemporaryDir>
#include <csignal>
#include <sys/resource.h>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

QString sampleIn(const QTemporaryDir& folder)
{
    QString path = folder.filePath("sample.sflow");
    saveDiagram(twoPort({{"Z1", "series", {{"z", 100.0}}}}), path);
    return path;
}

/// While it lives, no file can grow beyond a few bytes, as on a full disk.
class FullDisk {
public:
    FullDisk()
    {
        std::signal(SIGXFSZ, SIG_IGN);
        getrlimit(RLIMIT_FSIZE, &m_usual);
        const rlimit tight{100, m_usual.rlim_max};
        setrlimit(RLIMIT_FSIZE, &tight);
    }
    ~FullDisk() { setrlimit(RLIMIT_FSIZE, &m_usual); }
    Q_DISABLE_COPY_MOVE(FullDisk)

private:
    rlimit m_usual{};
};

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    void saveAlwaysWritesPositionsAndWhatIsBeingTyped()
    {
        const QTemporaryDir folder;
        const QString path = sampleIn(folder);
        Editor editor;
        QVERIFY(editor.window.files().open(path));
        editor.keys("Ctrl+S");
        VERIFY_CONTAINS(readFile(path), "\"at\": [10, 0]");
        editor.click("Title");
        editor.type("half typed");
        editor.keys("Ctrl+S");
        QCOMPARE(loadDiagram(path).settings.title, "half typed");
        QCOMPARE(editor.window.windowTitle(), "sample.sflow – Scatterflow");
        QCOMPARE(FileCommands::recentFiles().value(0), path);
    }

    void anUntitledDiagramAsksForAName()
    {
        const QTemporaryDir folder;
        Editor editor;
        editor.onNextDialog([&](QWidget& dialog) {
            auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
            name->setText(folder.filePath("new"));
            QTest::keyClick(name, Qt::Key_Return);
        });
        editor.keys("Ctrl+S");
        QVERIFY(loadDiagram(folder.filePath("new.sflow")) == editor.diagram());
    }

    void unsavedWorkIsAskedAbout()
    {
        Editor editor;
        editor.keys("N R");
        editor.answerNext("Cancel");
        QVERIFY(!editor.window.close());
        VERIFY_CONTAINS(editor.lastQuestion, "Save the changes");
        editor.settle();
        editor.answerNext("Discard");
        editor.keys("Ctrl+N");
        QVERIFY(editor.diagram().blocks.empty());
    }

    void aFileThatFailsToOpenChangesNothing()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("broken.sflow"), "{\n\"format\": oops");
        Editor editor;
        editor.keys("N R");
        const Diagram before = editor.diagram();
        editor.answerNext("OK");
        QVERIFY(!editor.window.files().open(folder.filePath("broken.sflow")));
        VERIFY_CONTAINS(editor.lastQuestion, "broken.sflow: line 2");
        QVERIFY(editor.diagram() == before && editor.document.history().canUndo());
    }

    void aFailedSaveKeepsTheFileAndTheDocument()
    {
        const QTemporaryDir folder;
        const QString path = sampleIn(folder);
        const QByteArray old = readFile(path);
        Editor editor;
        editor.window.files().open(path);
        editor.keys("N R");
        editor.answerNext("OK");
        {
            const FullDisk full;
            editor.keys("Ctrl+S");
        }
        VERIFY_CONTAINS(editor.lastQuestion, "cannot be written: File too large");
        QCOMPARE(readFile(path), old);
        QVERIFY(editor.document.isModified());
    }

    void aChangeByAnotherProgramIsNoticed()
    {
        const QTemporaryDir folder;
        const QString path = sampleIn(folder);
        Editor editor;
        editor.window.files().open(path);
        writeFile(path, "theirs");
        editor.answerNext("Cancel");
        editor.keys("Ctrl+S");
        VERIFY_CONTAINS(editor.lastQuestion, "Another program has changed");
        QCOMPARE(readFile(path), "theirs");
        editor.answerNext("Overwrite");
        editor.keys("Ctrl+S");
        QVERIFY(loadDiagram(path) == editor.diagram());
    }

    void workSurvivesAKilledEditor_data()
    {
        QTest::addColumn<bool>("hasReopenedTheFile");
        QTest::newRow("the next start shows an example") << false;
        QTest::newRow("the next start shows the saved file") << true;
    }

    // The test runs itself again as the editor that is killed, with two windows: one untitled and one with a file.
    void workSurvivesAKilledEditor()
    {
        if (const QString path = qEnvironmentVariable("SCATTERFLOW_DOOMED"); !path.isEmpty()) {
            Editor untitled;
            untitled.enter("Title", "never saved");
            Editor named;
            named.window.files().open(path);
            named.enter("Title", "saved before");
            QTest::qWait(60'000);
            return;
        }
        const QTemporaryDir folder;
        qputenv("SCATTERFLOW_HOME", folder.path().toLocal8Bit());
        Editor editor;
        const QString sample = sampleIn(folder);
        QFETCH(bool, hasReopenedTheFile);
        if (hasReopenedTheFile)
            QVERIFY(editor.window.files().open(sample));
        qputenv("SCATTERFLOW_DOOMED", sample.toLocal8Bit());
        QProcess doomed;
        doomed.start(QCoreApplication::applicationFilePath(), {"workSurvivesAKilledEditor"});
        qunsetenv("SCATTERFLOW_DOOMED");
        const QString recovery = folder.filePath("scatterflow/scatterflow/recovery");
        QTRY_COMPARE_WITH_TIMEOUT(QDir(recovery).entryList({"*.sflow"}).size(), 2, 40'000);
        QVERIFY(findOrphans().empty());
        doomed.kill();
        doomed.waitForFinished();

        editor.answerNext("Restore");
        offerRecovery(editor.window);
        QStringList restored;
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            if (auto* window = dynamic_cast<MainWindow*>(widget)) {
                restored << window->windowTitle() + ": " + window->workspace().document.diagram().settings.title;
                if (window != &editor.window)
                    window->deleteLater();
            }
        }
        restored.sort();
        QCOMPARE(restored,
                 QStringList({"never saved* – Scatterflow: never saved", "sample.sflow* – Scatterflow: saved before"}));
        QVERIFY(findOrphans().empty());
        editor.settle();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void theNextStartReopensTheLastDiagram()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("mine.sflow");
        saveDiagram(twoPort({}), path);
        const auto reopened = [] {
            Editor next;
            next.window.files().reopenLast();
            return next.window.files().displayName();
        };
        Editor("11-wilkinson").settle();
        QCOMPARE(reopened(), "Wilkinson divider");
        QVERIFY(Editor().window.files().open(path));
        QCOMPARE(reopened(), "mine.sflow");
        QVERIFY(QFile::remove(path));
        QCOMPARE(reopened(), "Cascade of two two-ports");
    }
};

QTEST_MAIN(SavingTest)
#include "saving_test.moc"
