// scatterflow-cli export as SVG, PDF and PNG, read back by other programs.
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>
#include <QXmlStreamReader>
#include <QtEndian>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

const QStringList views{"circuit", "flow", "plot", "smith", "matrix", "formula", "derivation", "report", "worksheet"};

struct Svg {
    explicit Svg(const QStringList& arguments) : outcome(run(QStringList{"export", "--format", "svg"} + arguments))
    {
        for (QXmlStreamReader reader(outcome.out); !reader.atEnd();
             error = reader.hasError() ? reader.errorString() : "") {
            if (reader.readNext() != QXmlStreamReader::StartElement)
                continue;
            const QString name = reader.name().toString();
            elements.insert(name);
            if (name == u"text" || name == u"title")
                texts << reader.readElementText();
            else if (name == u"polyline")
                lines << reader.attributes().value("points").toString();
        }
    }

    Outcome outcome;
    QString error;
    QSet<QString> elements;
    QStringList texts;
    QStringList lines;
};

QList<QPointF> pointsOf(const QString& line)
{
    QList<QPointF> points;
    for (const QString& pair : line.split(u' ', Qt::SkipEmptyParts))
        points << QPointF(pair.section(u',', 0, 0).toDouble(), pair.section(u',', 1).toDouble());
    return points;
}

QSize sizeOfPng(const QString& path)
{
    const QByteArray bytes = readFile(path);
    return {qFromBigEndian<int>(bytes.data() + 16), qFromBigEndian<int>(bytes.data() + 20)};
}

QString textOfPdf(const QString& path, const QStringList& options = {})
{
    return runProgram("pdftotext", options + QStringList{path, "-"}).out.normalized(QString::NormalizationForm_KC);
}

/// The widest white strip at any edge of a PDF's page, in pixels at 72 per inch; and whether any pixel has a colour.
std::pair<qsizetype, bool> marginAndColour(const QString& path)
{
    runProgram("pdftoppm", {"-r", "72", "-singlefile", path, path});
    const QByteArray file = readFile(path + ".ppm");
    const QByteArrayList size = file.split('\n').at(1).split(' ');
    const int width = size[0].toInt();
    const int height = size[1].toInt();
    const QByteArray pixels = file.right(qsizetype{3} * width * height);
    QRect inked;
    bool coloured = false;
    for (int i = 0; i < width * height; ++i) {
        const QByteArrayView pixel = QByteArrayView(pixels).sliced(qsizetype{3} * i, 3);
        if (pixel != "\xff\xff\xff")
            inked |= QRect(i % width, i / width, 1, 1);
        coloured = coloured || pixel[0] != pixel[1] || pixel[1] != pixel[2];
    }
    return {std::max({inked.left(), inked.top(), width - inked.right(), height - inked.bottom()}), coloured};
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void everySvgIsWellFormedVectorArt()
    {
        const QSet<QString> allowed{"svg",      "title", "desc",   "defs",    "g",   "path",
                                    "polyline", "rect",  "circle", "ellipse", "text"};
        for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList(QDir::Files)) {
            for (const QString& view :
                 file.baseName() < "04" ? views : QStringList{"circuit", "flow", "plot", "smith"}) {
                const Svg svg({file.filePath(), "--view", view});
                if (view == u"smith" && !readFile(file.filePath()).contains("\"port\"")) {
                    VERIFY_CONTAINS(svg.outcome.err, "there is no port");
                    continue;
                }
                QCOMPARE(svg.outcome.err + svg.error, "");
                QVERIFY(svg.texts.size() > 3);
                QCOMPARE(svg.elements - allowed, QSet<QString>());
            }
        }
    }

    // |S21| of a matched attenuator with 10 dB per GHz is a straight line, which crosses the grid at its ticks.
    void aCurveLiesWhereItsAxesSay()
    {
        const QTemporaryDir folder;
        saveDiagram(twoPort({{"A", "attenuator", {{"loss", "10*f/1 GHz"}}}}), folder.filePath("a.sflow"));
        const Svg svg({folder.filePath("a.sflow"), "--view", "plot", "--traces", "S21"});
        QList<double> columns;
        QList<double> rows;
        QList<QPointF> curve;
        for (const QString& line : svg.lines) {
            const QList<QPointF> points = pointsOf(line);
            if (points.size() > 2)
                curve = points;
            else if (points[0].x() == points[1].x())
                columns << points[0].x();
            else
                rows << points[0].y();
        }
        const QStringList labels = svg.texts.filter(QRegularExpression("^−?[\\d.]+$"));
        QCOMPARE(curve.size(), 3);
        QCOMPARE(curve[1], QPointF(columns.at(labels.indexOf("2")), rows.at(labels.indexOf("−20") - columns.size())));
    }

    void aNullIsClippedToTheAxes()
    {
        for (const QString& line :
             Svg({example("07-quarter-wave"), "--view", "plot", "--sweep", "0:2G:100001"}).lines) {
            QVERIFY(pointsOf(line).size() < 3100);
            for (const QPointF point : pointsOf(line))
                QVERIFY(point.y() < 344);
        }
    }

    void usersTextStaysText()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("hostile.sflow");
        saveDiagram(hostileDiagram(), file);
        for (const QString& view : views) {
            const Svg svg({file, "--view", view});
            QCOMPARE(svg.outcome.err + svg.error, "");
            QVERIFY(svg.texts.front().startsWith("=1+1 </title><b>&amp; 50% $x_1^2$") && !svg.elements.contains("b"));
        }
        QVERIFY(Svg({file, "--view", "circuit"}).texts.contains("<R&%$>"));
        QCOMPARE(run({"export", file, "--view", "report", "-o", folder.filePath("a.pdf")}).status, 0);
        VERIFY_CONTAINS(textOfPdf(folder.filePath("a.pdf")), "</title><b>&amp; 50%");
        QVERIFY(run({"solve", file, "--format", "csv"}).out.startsWith("frequency_hz,"));
        QCOMPARE(run({"solve", file, "-o", folder.filePath("a.s2p")}).status, 0);
        QCOMPARE(run({"solve", folder.filePath("a.s2p"), "--format", "json"}).out,
                 run({"solve", file, "--format", "json"}).out);
    }

    void figuresAreCroppedVectors()
    {
        const QTemporaryDir folder;
        const QString pdf = folder.filePath("a.pdf");
        for (const QString& view : views.mid(0, 6)) {
            for (const bool plain : {false, true}) {
                QCOMPARE(run(QStringList{"export", example("06-ripple"), "--view", view, "-o", pdf} +
                             QStringList(plain ? 1 : 0, "--black-and-white"))
                             .status,
                         0);
                const auto [margin, coloured] = marginAndColour(pdf);
                QVERIFY2(margin >= 2 && margin <= 12, qPrintable(view + QString::number(margin)));
                QVERIFY(plain ? !coloured : coloured || views.indexOf(view) > 3);
                QCOMPARE(runProgram("pdfimages", {"-list", pdf}).out.count(u'\n'), 2);
            }
        }
    }

    void picturesHaveTheirSize()
    {
        const QTemporaryDir folder;
        const QString png = folder.filePath("a.PNG");
        for (const QString& view : views) {
            QCOMPARE(run({"export", example("03-cascade"), "--view", view, "-o", png}).status, 0);
            QVERIFY(sizeOfPng(png).width() >= 1600);
        }
        run({"export", example("03-cascade"), "--view", "plot", "--width", "1920", "--height", "1080", "-o", png});
        QCOMPARE(sizeOfPng(png), QSize(1920, 1080));
        const Outcome huge = run({"export", example("03-cascade"), "--view", "plot", "--width", "30000", "-o", png});
        VERIFY_CONTAINS(huge.err, "too large");
        QCOMPARE(sizeOfPng(png), QSize(1920, 1080));
    }

    void aWorksheetKeepsItsAnswersForALaterPage()
    {
        const QTemporaryDir folder;
        const QString pdf = folder.filePath("a.pdf");
        run({"export", example("02-series-impedance"), "--view", "report", "--at", "0", "-o", pdf});
        for (const char* part :
             {"Series impedance", "Circuit", "Parameters", "Signal flow", "0.333", "Magnitude in dB", "Node equations"})
            VERIFY_CONTAINS(textOfPdf(pdf), part);
        run({"export", example("02-series-impedance"), "--view", "worksheet", "--at", "0", "--language", "de", "-o",
             pdf});
        const QString first = textOfPdf(pdf, {"-l", "1"});
        QVERIFY2(first.contains("Aufgaben") && !first.contains("0.333") && !first.contains("Lösungen"),
                 qUtf8Printable(first));
        QVERIFY(textOfPdf(pdf, {"-f", "2"}).startsWith("Lösungen"));
        VERIFY_CONTAINS(textOfPdf(pdf, {"-f", "2"}), "Streumatrix");
    }

    void aLongWorksheetKeepsItsTasksTogetherAndPairsShortLines()
    {
        const QTemporaryDir folder;
        const QString pdf = folder.filePath("a.pdf");
        run({"export", example("11-wilkinson"), "--view", "worksheet", "--level", "blocks", "-o", pdf});
        const QString text = textOfPdf(pdf, {"-layout"});
        VERIFY_CONTAINS(text.split(u'\f').filter("1. Draw").value(0), "4. Sketch");
        VERIFY_CONTAINS(text.split(u'\n').filter("S11 of J1").value(0), "S12 of J1");
    }

    void aWorksheetNamesTheValuesThatWereLeftAtTheirDefaults()
    {
        const QString sheet =
            run({"export", example("04-standing-waves"), "--view", "worksheet", "--format", "tex"}).out;
        VERIFY_CONTAINS(sheet.split(u'\n').filter("TL1 &").value(0), "Impedance 50");
        VERIFY_CONTAINS(sheet.split(u'\n').filter("TL1 &").value(0), "Permittivity 1");
    }

    void aHugeDerivationStopsAndSaysSo()
    {
        const QTemporaryDir folder;
        std::vector<Block> blocks;
        for (int i = 0; i < 400; ++i)
            blocks.push_back({QString("Z%1").arg(i), "series", {{"z", 1.0 + i}}});
        saveDiagram(twoPort(blocks), folder.filePath("a.sflow"));
        const Outcome outcome = run({"export", folder.filePath("a.sflow"), "--view", "derivation", "--format", "tex"});
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.out.right(300), "lists them all");
    }

    void theSmithChartShowsTheChainThatTheDiagramAsksFor()
    {
        const QTemporaryDir folder;
        Diagram diagram = loadDiagram(example("08-single-stub"));
        diagram.view.smithChain = true;
        saveDiagram(diagram, folder.filePath("a.sflow"));
        const QString chart = run({"export", folder.filePath("a.sflow"), "--view", "smith", "--format", "tex"}).out;
        VERIFY_CONTAINS(chart, "\\addlegendentry{ST1}");
        // (60 − j80 − 50)/(60 − j80 + 50)
        VERIFY_CONTAINS(chart, "(0.40541,-0.432432)");
    }

    void notationsDifferOnlyForPeople()
    {
        const auto formula = [](const QString& notation) {
            return run({"export", example("04-standing-waves"), "--view", "formula", "--level", "components",
                        "--format", "tex", "--notation", notation})
                .out;
        };
        VERIFY_CONTAINS(formula("international"), "Z - Z_{0}");
        VERIFY_CONTAINS(formula("lecture"), "\\underline{Z} - Z_{\\text{L}}");
        VERIFY_CONTAINS(formula("lecture"), "\\underline{\\gamma} L");
        const QStringList derive{
            "derive", example("04-standing-waves"), "--parameter", "S11", "--level", "components", "--format", "json"};
        QCOMPARE(run(derive + QStringList{"--language", "de"}).json()["formula"], run(derive).json()["formula"]);
        QCOMPARE(run({"solve", example("03-cascade"), "--language=de"}).out, run({"solve", example("03-cascade")}).out);
    }

    void mistakesAreNamedAndWriteNothing()
    {
        const QTemporaryDir folder;
        const QString svg = folder.filePath("a.svg");
        for (const auto& [options, status, message] : std::vector<std::tuple<QStringList, int, QString>>{
                 {{"-o", svg}, 2, "--view is missing"},
                 {{"--view", "flow", "-o", folder.filePath("a.jpg")}, 2, ".svg, .pdf, .png or .tex"},
                 {{"--view", "plot", "--width", "0", "-o", svg}, 2, "--width takes"},
                 {{"--view", "plot", "--step", "1", "-o", svg}, 2, "--step goes with"},
                 {{"--view", "flow", "--step", "6", "-o", svg}, 1, "steps 0 to 5"},
                 {{"--view", "plot", "--of", "db(S31)", "-o", svg}, 1, "no port 3"},
                 {{"--view", "plot", "--traces", "S31", "-o", svg}, 1, "has no S31"},
                 {{"--view", "circuit", "--set", "delay=x", "-o", svg}, 1, "variable delay"},
                 {{"--view", "flow", "-o", folder.filePath("no/a.svg")}, 1, "no/a.svg: cannot be written"}}) {
            const Outcome outcome = run(QStringList{"export", example("03-cascade")} + options);
            VERIFY_CONTAINS(outcome.err, message);
            QCOMPARE(outcome.status, status);
            QVERIFY(QDir(folder.path()).isEmpty());
        }
    }
};

QTEST_GUILESS_MAIN(ExportTest)
#include "export_test.moc"
