// The window and the command line give the same answers on every example. tests/python holds Python to them too.
#include "core/values/format.h"
#include "tests/support/editor.h"
#include "tests/support/programs.h"
#include "ui/files/waiting.h"

#include <QDir>
#include <QJsonArray>
#include <QProgressDialog>
#include <QPushButton>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Complex complexIn(const QJsonValue& pair)
{
    return {pair[0].toDouble(), pair[1].toDouble()};
}

} // namespace

class ClientsTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowAgreesWithTheCommandLine_data()
    {
        QTest::addColumn<QString>("name");
        for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList({"*.sflow"}))
            QTest::newRow(qPrintable(file.baseName())) << file.baseName();
    }

    void theWindowAgreesWithTheCommandLine()
    {
        QFETCH(QString, name);
        Editor editor(name);
        const Results& results = editor.workspace.results;
        const QString at = "--at=" + exactText(results.cursor());
        const auto asked = [&](QStringList arguments) {
            return run(arguments << example(name) << "--format=json").json();
        };

        editor.showTab("Derivation");
        const Derivation& derivation = *editor.workspace.lesson.derivation();
        const QByteArray derived =
            *editor.document.study().print(derivation, DerivationFormat::Json, results.cursor()).required();
        QCOMPARE(QJsonDocument::fromJson(derived), asked({"derive", "--level=textbook", at}));
        if (!results.sweep() || results.sweep()->ports() == 0)
            return;

        std::vector<Complex> shown;
        std::vector<Complex> written;
        const QJsonArray points = asked({"solve"})["s"].toArray();
        for (qsizetype point = 0; point < points.size(); ++point) {
            std::ranges::copy(matrixOf(*results.sweep(), point), std::back_inserter(shown));
            for (const QJsonValue row : points[point].toArray())
                std::ranges::transform(row.toArray().toVariantList(), std::back_inserter(written),
                                       [](const QVariant& pair) { return complexIn(pair.toJsonValue()); });
        }
        QCOMPARE(points.size(), results.sweep()->points());
        QVERIFY(shown == written);
        QCOMPARE(results.field()->budget(0).reflected, asked({"waves", at})["budget"]["reflected"].toDouble());

        editor.showTab("Time");
        const std::shared_ptr<const TimeResponse> response = editor.workspace.timeAnalysis.curves().response;
        std::vector<double> step;
        for (const QJsonValue value : asked({"time"})["step"].toArray())
            step.push_back(value.toDouble());
        QVERIFY(step == (response ? response->step : std::vector<double>()));
    }

    void longWorkLeavesTheWindowAliveAndCanBeCancelled()
    {
        Editor editor;
        QTimer looking;
        connect(&looking, &QTimer::timeout, this, [&] {
            if (const auto* dialog = editor.window.findChild<QProgressDialog*>(); dialog && dialog->isVisible())
                QTest::mouseClick(dialog->findChild<QPushButton*>(), Qt::LeftButton);
        });
        looking.start(20);
        const auto untilStopped = [](const Control& control) {
            while (!control.stop.stop_requested())
                QThread::msleep(1);
        };
        QCOMPARE(refusalOf([&] { waitFor(editor.window, untilStopped); }), "it was cancelled");
    }
};

QTEST_MAIN(ClientsTest)
#include "clients_test.moc"
