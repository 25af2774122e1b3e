// Slides that are fit to project, as properties over the examples and seeded networks.
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "tests/support/circuits.h"
#include "tests/support/programs.h"
#include "tests/support/random_network.h"
#include "ui/figures/export/output.h"
#include "ui/figures/export/views.h"
#include "ui/figures/paint/recorder.h"

#include <QRegularExpression>
#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Subject subjectOf(Diagram diagram, Method method = Method::Automatic)
{
    completeLayout(diagram);
    const Study study(diagram);
    DerivationRequest request = usualRequest(study.netlist(), Level::Textbook);
    request.method = method;
    return {study, study.netlist().sweep.middle(), request};
}

/// Two ports of a four-port, joined by a line.
Diagram loopedFourPort()
{
    Diagram diagram = chain({port(1)});
    diagram.blocks.insert(
        diagram.blocks.end(),
        {port(2),
         matrixBlock("N", {{0.2, 0.0, 0.0, 0.4}, {0.0, 0.6, 0.7, 0.0}, {0.0, 0.7, 0.6, 0.0}, {0.4, 0.0, 0.0, 0.5}}),
         {"TL1", "line", {{"length", 0.03}}}});
    for (const char* pins : {"P1.1 N.1", "P2.1 N.2", "N.3 TL1.1", "TL1.2 N.4"})
        join(diagram, pins);
    return diagram;
}

std::map<QString, Subject> subjects()
{
    std::map<QString, Subject> all{
        {"four-port", subjectOf(loopedFourPort())},
        {"a ring by reduction", subjectOf(loadDiagram(example("11-wilkinson")), Method::Reduction)}};
    for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList(QDir::Files))
        all.emplace(file.baseName(), subjectOf(loadDiagram(file.filePath())));
    for (std::uint64_t seed = 0; seed < 12; ++seed)
        all.emplace("seed " + QString::number(seed), subjectOf(randomNetwork(seed, Parts::Any, 4),
                                                               seed % 2 == 0 ? Method::Automatic : Method::Reduction));
    return all;
}

/// As a share of the page's height, read from the file by Poppler.
double leastTypeIn(const QString& pdf)
{
    const QString xml = runProgram("pdftohtml", {"-xml", "-stdout", "-i", "-zoom", "3", pdf}).out;
    const double height = QRegularExpression(R"re(<page [^>]*height="(\d+)")re").match(xml).captured(1).toDouble();
    double least = height;
    for (const QRegularExpressionMatch& font :
         QRegularExpression(R"re(<fontspec [^>]*size="(\d+)")re").globalMatch(xml))
        least = std::min(least, font.captured(1).toDouble());
    return least < height ? least / height : 0;
}

/// Whether a line is drawn through the label, and not covered by paper afterwards.
bool isCrossed(const Recorder& slide, std::size_t label)
{
    const std::vector<Recorder::Item>& items = slide.items();
    const QRectF area = std::get<Recorder::Label>(items[label]).area.adjusted(1.5, 1.5, -1.5, -1.5);
    bool crossed = false;
    for (const Recorder::Item& item : items) {
        const auto* shape = std::get_if<Recorder::Shape>(&item);
        if (!shape || !shape->path.boundingRect().adjusted(-1, -1, 1, 1).intersects(area))
            continue;
        if (shape->pen.style() != Qt::NoPen)
            crossed = crossed || QPainterPathStroker().createStroke(shape->path).intersects(area);
        else if (shape->brush.color() == lightTheme().paper && shape->path.contains(area))
            crossed = false;
    }
    return crossed;
}

QString faultOf(const Piece& piece)
{
    Recorder slide;
    {
        QPainter painter(&slide);
        piece.draw(painter);
    }
    const std::vector<Recorder::Item>& items = slide.items();
    const auto isPlot = [](const Recorder::Item& item) {
        return std::holds_alternative<Recorder::Label>(item) &&
               std::get<Recorder::Label>(item).latex == "Frequency response";
    };
    for (std::size_t index = 0; index < items.size(); ++index) {
        const auto* label = std::get_if<Recorder::Label>(&items[index]);
        const auto* dot = std::get_if<Recorder::Dot>(&items[index]);
        if (label && !piece.bounds.contains(label->area))
            return label->latex + " leaves the slide";
        // A marker's label stands on the plot's grid.
        if (label && std::ranges::none_of(items, isPlot) && isCrossed(slide, index))
            return label->latex + " is crossed";
        for (const Recorder::Item& item : std::span(items).first(index)) {
            const auto* other = std::get_if<Recorder::Label>(&item);
            const auto* twin = std::get_if<Recorder::Dot>(&item);
            if (label && other && label->area.adjusted(1, 1, -1, -1).intersects(other->area))
                return label->latex + " covers " + other->latex;
            const bool areBothInk = dot && twin && dot->colour == twin->colour && dot->radius == twin->radius;
            if (areBothInk && QLineF(dot->at, twin->at).length() < 3 * dot->radius)
                return "two nodes share a place";
        }
    }
    return {};
}

} // namespace

class SlidesTest : public QObject {
    Q_OBJECT

private slots:
    void typeIsLargeAndNothingIsCrossed()
    {
        const QTemporaryDir folder;
        QStringList faults;
        for (const auto& [name, subject] : subjects()) {
            const Exhibit deck = compose(subject, {.view = "slides"});
            for (const Piece& slide : deck.pieces) {
                if (const QString fault = faultOf(slide); !fault.isEmpty())
                    faults << QString("%1, slide %2: %3").arg(name).arg(&slide - deck.pieces.data() + 1).arg(fault);
            }
            writeFile(folder.filePath("deck.pdf"), renderExhibit(deck, {.format = FileFormat::Pdf}));
            if (leastTypeIn(folder.filePath("deck.pdf")) < 0.02)
                faults << name + " has small type";
        }
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join(u'\n')));
    }

    void typeIsLargeInBeamerToo()
    {
        const QTemporaryDir folder;
        Subject subject = subjectOf(loadDiagram(example("31-bounce-diagram")));
        for (const Diagram& more : {loopedFourPort(), loadDiagram(example("12-branch-line")),
                                    loadDiagram(example("20-mason")), randomNetwork(3, Parts::Any, 4)})
            subject.more.push_back(subjectOf(more).study);
        writeFile(folder.filePath("deck.tex"),
                  renderExhibit(compose(subject, {.view = "slides"}), {.format = FileFormat::Latex}));
        const Outcome latex =
            runProgram("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "deck.tex"}, folder.path());
        QVERIFY2(latex.status == 0, qUtf8Printable(latex.out.right(1500)));
        QVERIFY(leastTypeIn(folder.filePath("deck.pdf")) >= 0.02);
    }

    void aDefaultDeckHasFewAbbreviationsAndTakesModesForASymmetricRing()
    {
        static const QRegularExpression abbreviation(R"(\{\$(?:\\displaystyle )?([ABKMFWQG]_\{\d+\}) = )");
        for (const auto& [name, subject] : subjects()) {
            if (subject.request().method != Method::Automatic)
                continue;
            const QString latex = renderExhibit(compose(subject, {.view = "slides"}), {.format = FileFormat::Latex});
            QSet<QString> defined;
            for (const QRegularExpressionMatch& match : abbreviation.globalMatch(latex))
                defined << match.captured(1);
            QVERIFY2(defined.size() <= 8, qUtf8Printable(name));
            QCOMPARE(latex.contains("Even mode"), name == "11-wilkinson" || name == "12-branch-line");
        }
    }
};

QTEST_MAIN(SlidesTest)
#include "slides_test.moc"
