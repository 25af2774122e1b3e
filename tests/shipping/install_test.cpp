// What `cmake --install` puts in place works from there.
#include "core/io/files.h"
#include "tests/support/programs.h"

#include <QDirIterator>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace scatterflow;
using namespace scatterflow::test;

class InstallTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QCOMPARE(runProgram("cmake", {"--install", buildFolder(), "--prefix", m_prefix.path()}).status, 0);
    }

    void theProgramsRunWithTheirFiles()
    {
        const Outcome solved =
            runProgram(m_prefix.filePath("bin/scatterflow-cli"),
                       {"solve", "share/scatterflow/examples/09-t-attenuator.sflow", "--at", "1GHz"}, m_prefix.path());
        VERIFY_CONTAINS(solved.out, "# Hz S RI R 50");
        for (const QString program : {"scatterflow", "scatterflow-cli"}) {
            VERIFY_CONTAINS(runProgram(m_prefix.filePath("bin/" + program), {"--help"}).out, "Examples:");
            QVERIFY(runProgram(m_prefix.filePath("bin/" + program), {"--version"}).out.startsWith(program + " 0."));
        }
    }

    void figuresNeedNoFontOfTheSystem()
    {
        const QString noFonts = m_prefix.filePath("no-fonts.conf");
        writeFile(noFonts, "<fontconfig><cachedir>" + m_prefix.filePath("cache").toUtf8() + "</cachedir></fontconfig>");
        const QStringList call{m_prefix.filePath("bin/scatterflow-cli"),
                               "export",
                               example("05-l-section"),
                               "--view",
                               "report",
                               "--format",
                               "svg"};
        const Outcome usual = runProgram("env", call);
        VERIFY_CONTAINS(usual.out, "DejaVu Sans");
        // The place of each text follows from the widths of those before it.
        QVERIFY(runProgram("env", QStringList{"FONTCONFIG_FILE=" + noFonts} + call).out == usual.out);
    }

    void theDesktopKnowsIt()
    {
        const QString id = "org.scatterflow.Scatterflow";
        const Outcome entry =
            runProgram("desktop-file-validate", {m_prefix.filePath("share/applications/" + id + ".desktop")});
        QVERIFY2(entry.status == 0 && entry.out.isEmpty(), qUtf8Printable(entry.out));
        QCOMPARE(runProgram("update-mime-database", {m_prefix.filePath("share/mime")}).status, 0);
        VERIFY_CONTAINS(readFile(m_prefix.filePath("share/mime/globs")), "application/x-scatterflow:*.sflow");
        VERIFY_CONTAINS(readFile(m_prefix.filePath("share/mime/globs")), "application/x-citifile:*.cti");
        for (const QString& file :
             {"share/metainfo/" + id + ".metainfo.xml", "share/icons/hicolor/scalable/apps/" + id + ".svg"}) {
            QXmlStreamReader reader(readFile(m_prefix.filePath(file)));
            while (!reader.atEnd())
                reader.readNext();
            QVERIFY(!reader.hasError());
        }
    }

    void theManPageAndTheManualHaveEveryOption()
    {
        const QString page = readFile(m_prefix.filePath("share/man/man1/scatterflow-cli.1")).replace("\\-", "-");
        const QString manual =
            readFile(m_prefix.filePath("share/doc/scatterflow/docs/command-line.md")) + " --help --output";
        for (const QString command : {"solve", "derive", "waves", "export"}) {
            for (const QRegularExpressionMatch& option :
                 QRegularExpression("--[a-z-]+").globalMatch(run({command, "--help"}).out))
                QVERIFY2(page.contains(option.captured()) && manual.contains(option.captured()),
                         qPrintable(option.captured()));
        }
    }

    void everyReleasedHeaderIsStillInstalled()
    {
        const QStringList released =
            QString(readFile(sourceFile("tests/data/headers-0.1.0.txt"))).split(u'\n', Qt::SkipEmptyParts);
        QVERIFY(released.contains("core/solve/sweep.h"));
        for (const QString& header : released)
            QVERIFY2(headers().exists(header), qPrintable(header));
    }

    void installedHeadersIncludeOnlyInstalledOnes()
    {
        const QRegularExpression include("#\\s*include\\s*(?|\"([^\"]+)\"|<((?:core|Eigen|fast_float)/[^>]+)>)");
        int includes = 0;
        for (QDirIterator files(headers().path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString header = files.next();
            const QString text = readFile(header);
            for (const QRegularExpressionMatch& match : include.globalMatch(text)) {
                QVERIFY2(headers().exists(match.captured(1)), qPrintable(header + ": " + match.captured()));
                ++includes;
            }
        }
        QVERIFY(includes > 0);
    }

    void aProgramBuildsAgainstTheLibrary()
    {
        const QString build = m_prefix.filePath("example");
        for (const QStringList& step : {QStringList{"-G", "Ninja", "-S", sourceFile("tests/package"), "-B", build,
                                                    "-DCMAKE_PREFIX_PATH=" + m_prefix.path()},
                                        QStringList{"--build", build}}) {
            const Outcome outcome = runProgram("cmake", step);
            QVERIFY2(outcome.status == 0, qUtf8Printable(outcome.out.right(600) + outcome.err));
        }
        QCOMPARE(runProgram(build + "/quarter_wave", {}).out, "|S11| = 0.333333\n|S11| = 0.000000\n");
        const QString studied = runProgram(build + "/study", {}).out;
        VERIFY_CONTAINS(studied, "Welle");
        VERIFY_CONTAINS(studied, "Zin = 50\n");
    }

private:
    [[nodiscard]] QDir headers() const { return {m_prefix.filePath("include/scatterflow")}; }

    QTemporaryDir m_prefix;
};

QTEST_GUILESS_MAIN(InstallTest)
#include "install_test.moc"
