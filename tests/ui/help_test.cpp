// The manual in the window: contents, search, links, and the first circuit.
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "tests/support/first_circuit.h"
#include "ui/look/theme.h"
#include "ui/window/manual_window.h"

#include <QLineEdit>
#include <QScrollBar>
#include <QSlider>
#include <QTextTable>
#include <QTreeWidget>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

ManualView& openManual(Editor& editor, const char* key = "F1")
{
    // QTest's own wait takes a window for active while the one that it belongs to is.
    const auto waitFor = [](const QWidget& window) {
        static_cast<void>(QTest::qWaitFor([&] { return QApplication::activeWindow() == &window; }));
    };
    editor.window.activateWindow();
    waitFor(editor.window);
    editor.keys(key);
    waitFor(editor.find<ManualWindow>());
    return editor.find<ManualView>();
}

/// A place in the first character of each link on the page, with the link's address.
std::vector<std::pair<QTextCursor, QString>> linksOn(const ManualView& view)
{
    std::vector<std::pair<QTextCursor, QString>> links;
    for (QTextBlock block = view.document()->begin(); block.isValid(); block = block.next()) {
        for (auto at = block.begin(); !at.atEnd(); ++at) {
            if (const QString address = at.fragment().charFormat().anchorHref(); !address.isEmpty())
                links.emplace_back(QTextCursor(block), address).first.setPosition(at.fragment().position() + 1);
        }
    }
    return links;
}

void clickLink(ManualView& view, std::size_t index)
{
    const QTextCursor place = linksOn(view).at(index).first;
    view.setTextCursor(place);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.cursorRect(place).center() - QPoint(2, 0));
    QApplication::processEvents();
}

/// Whether the heading of this name is at the top of the view, or as near to it as the page scrolls.
bool showsSection(const ManualView& view, const QString& name)
{
    for (const auto& [heading, its] : headingsOf(*view.document())) {
        const int top = view.cursorRect(QTextCursor(heading)).top();
        const bool atEnd = view.verticalScrollBar()->value() == view.verticalScrollBar()->maximum();
        if (its == name)
            return top >= -2 && top < (atEnd ? view.height() : 30);
    }
    return false;
}

} // namespace

class HelpTest : public QObject {
    Q_OBJECT

private slots:
    void everyLinkOfEveryPageArrives()
    {
        Editor editor;
        ManualView& view = openManual(editor);
        int toSections = 0;
        int toExamples = 0;
        for (const QString& file : QDir(sourceFile("docs")).entryList({"*.md"})) {
            const QUrl page("qrc:/docs/" + file);
            view.setSource(page);
            QVERIFY2(!headingsOf(*view.document()).empty(), qPrintable(file));
            const auto links = linksOn(view);
            for (std::size_t index = 0; index < links.size(); ++index) {
                const QUrl address(links[index].second);
                const QByteArray place = (file + ": " + address.toString()).toUtf8();
                if (!address.isRelative())
                    continue;
                const QString source = sourceFile("docs/" + (address.path().isEmpty() ? file : address.path()));
                QVERIFY2(QFile::exists(source), place);
                if (view.source().path() != page.path())
                    view.setSource(page);
                clickLink(view, index);
                if (source.endsWith(".sflow")) {
                    QVERIFY2(editor.diagram().settings.title == loadDiagram(source).settings.title, place);
                    ++toExamples;
                    continue;
                }
                QVERIFY2(view.source().fileName() == QFileInfo(source).fileName(), place);
                QVERIFY2(!address.hasFragment() || showsSection(view, address.fragment()), place);
                toSections += address.hasFragment() ? 1 : 0;
            }
        }
        QVERIFY(toSections >= 37 && toExamples >= 30);
    }

    void everyPictureIsThereAndEveryTableIsRegular()
    {
        Editor editor;
        ManualView& view = openManual(editor);
        for (const QFileInfo& page : QDir(":/docs").entryInfoList(QDir::Files)) {
            for (const auto& link :
                 QRegularExpression(R"(\]\(([\w/.-]+\.(md|png)))").globalMatch(readFile(page.filePath())))
                QVERIFY2(QFile::exists(":/docs/" + link.captured(1)), qPrintable(link.captured(1)));
            view.setSource(QUrl("qrc" + page.filePath()));
            QVERIFY2(!view.toPlainText().contains("\\|"), qPrintable(page.fileName()));
            QVERIFY2(view.document()->size().width() <= view.viewport()->width(), qPrintable(page.fileName()));
            for (const QTextFrame* frame : view.document()->rootFrame()->childFrames()) {
                const auto* table = qobject_cast<const QTextTable*>(frame);
                QVERIFY(!table || table->cellAt(0, 0).firstCursorPosition().block() ==
                                      table->cellAt(0, 0).lastCursorPosition().block());
                for (int cell = 0; table && cell < table->rows() * table->columns(); ++cell)
                    QCOMPARE(table->cellAt(cell / table->columns(), cell % table->columns()).columnSpan(), 1);
            }
        }
    }

    void theContentsListEachTopicAndFollowThePage()
    {
        Editor editor;
        openManual(editor);
        ManualView& view = openManual(editor);
        QCOMPARE(editor.window.findChildren<QTextBrowser*>().size(), 1);
        auto& contents = editor.find<QTreeWidget>("Contents");
        QCOMPARE(contents.topLevelItem(0)->text(0), "Your first circuit");
        QVERIFY(contents.currentItem());
        QCOMPARE(contents.currentItem()->text(0), "The editor");
        const QDir docs(sourceFile("docs"));
        const qsizetype topics = docs.entryList({"*.md"}).size() - docs.entryList({"*.de.md"}).size();
        QCOMPARE(contents.topLevelItemCount(), topics + 1);
        contents.setFocus();
        editor.keys("Right Down Down");
        QVERIFY(showsSection(view, view.source().fragment()));
        QCOMPARE(view.source().fileName(), "editor.md");

        openManual(editor, "Shift+F1");
        QCOMPARE(contents.currentItem()->text(0), "Keys and Gestures");
        VERIFY_CONTAINS(view.toPlainText(), "Ctrl+Shift+G");
        QTest::mouseClick(&editor.find("Back"), Qt::LeftButton);
        QCOMPARE(view.source().fileName(), "editor.md");
        QVERIFY(showsSection(view, view.source().fragment()));
    }

    void theSearchGoesThroughAllPages()
    {
        Editor editor;
        ManualView& view = openManual(editor);
        auto& list = editor.find<QTreeWidget>("Contents");
        editor.keys("Ctrl+F");
        editor.type("rubber BAND");
        editor.keys("Return");
        QCOMPARE(view.textCursor().selectedText(), "rubber band");

        editor.keys("Ctrl+A");
        editor.type("citifile");
        editor.keys("Return");
        QCOMPARE(view.source(), QUrl("qrc:/docs/touchstone.md#citifile"));
        QVERIFY(showsSection(view, "citifile"));
        editor.keys("Return");
        QVERIFY(view.source().fragment() != u"citifile");
        QCOMPARE(view.textCursor().selectedText(), "CITIfile");

        editor.type("zzz");
        editor.keys("Return");
        QCOMPARE(list.topLevelItem(0)->text(0), "Nothing found");
        editor.keys("Ctrl+A Del");
        QCOMPARE(list.topLevelItem(0)->text(0), "Your first circuit");
    }

    void linksFollowTheTheme()
    {
        Editor editor;
        const ManualView& view = openManual(editor);
        chooseTheme(ThemeChoice::Dark);
        editor.settle();
        QCOMPARE(linksOn(view).front().first.charFormat().foreground().color(), darkTheme().accent);
    }

    void theFirstCircuitComesOutAsThePageSays()
    {
        Editor editor;
        drawFirstCircuit(editor, [](const QString&, QWidget&) {});
        QCOMPARE(editor.wires(), "C1.1-L1.2 C1.2-P2.1 L1.1-P1.1");
        QCOMPARE(editor.workspace.results.cursor(), 1e9);
        QVERIFY2(editor.matrix().at(2).startsWith("0.707"), qPrintable(editor.matrix().at(2)));
        editor.click(editor.block("C1"));
        editor.click("Slider for Capacitance");
        QCOMPARE(editor.diagram().view.sliders.size(), 1);
    }
};

QTEST_MAIN(HelpTest)
#include "help_test.moc"
