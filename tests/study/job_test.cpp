// Jobs: the newest request wins, cancelled work never arrives, and whatever is thrown arrives as a problem.
#include "core/study/job.h"
#include "tests/support/circuits.h"

#include <latch>

using namespace scatterflow;

namespace {

Result<int> resultOf(int number)
{
    return {std::make_shared<const int>(number)};
}

void waitForStop(const Control& control)
{
    while (!control.stop.stop_requested())
        std::this_thread::yield();
}

/// Keeps what arrives, with −1 for no value.
struct Receiver {
    std::vector<int> values;
    QString error;
    Job<int> job{[this](const Result<int>& result) {
        values.push_back(result ? *result : -1);
        error = hasError(result.problems) ? whyNot(result.problems) : QString();
    }};

    [[nodiscard]] bool finishes() const
    {
        return QTest::qWaitFor([this] { return !job.isBusy(); }, 60'000);
    }
};

} // namespace

class JobTest : public QObject {
    Q_OBJECT

private slots:
    void resultsArriveInOrderAndEndWithTheNewest()
    {
        Receiver receiver;
        for (int number = 1; number <= 500; ++number) {
            receiver.job.start([number](const Control&) { return resultOf(number); });
            QVERIFY(receiver.job.isBusy());
            if (number % 7 == 0)
                QCoreApplication::processEvents();
        }
        QVERIFY(receiver.finishes());
        QVERIFY(std::ranges::is_sorted(receiver.values));
        QCOMPARE(receiver.values.back(), 500);
    }

    void workThatIsReplacedArrivesOnlyWithAValue()
    {
        for (const bool hasValue : {false, true}) {
            std::latch begun(1);
            std::latch secondBegun(1);
            Receiver receiver;
            receiver.job.start([&](const Control& control) {
                begun.count_down();
                waitForStop(control);
                return hasValue ? resultOf(1) : Result<int>();
            });
            begun.wait();
            receiver.job.start([&](const Control& control) {
                secondBegun.count_down();
                waitForStop(control);
                return resultOf(2);
            });
            secondBegun.wait();
            QCoreApplication::processEvents();
            QVERIFY(receiver.job.isBusy());
            receiver.job.stop();
            QVERIFY(receiver.finishes());
            QCOMPARE(receiver.values, hasValue ? std::vector({1, 2}) : std::vector({2}));
        }
    }

    void nothingOfCancelledWorkArrives()
    {
        std::latch previewed(1);
        Receiver receiver;
        receiver.job.start([&](const Control& control, const Job<int>::Preview& preview) {
            preview(resultOf(1));
            previewed.count_down();
            waitForStop(control);
            return resultOf(2);
        });
        previewed.wait();
        receiver.job.cancel();
        QVERIFY(!receiver.job.isBusy());
        receiver.job.start([](const Control&) { return resultOf(3); });
        QVERIFY(receiver.finishes());
        QCOMPARE(receiver.values, std::vector({3}));
    }

    void previewsAndProgressComeAhead()
    {
        Receiver receiver;
        double shown = 0;
        receiver.job.onProgress([&](double share) { shown = share; });
        receiver.job.start([](const Control& control, const Job<int>::Preview& preview) {
            control.progress(0.5);
            preview(resultOf(1));
            waitForStop(control);
            return resultOf(2);
        });
        QTRY_VERIFY(shown == 0.5 && !receiver.values.empty());
        QVERIFY(receiver.job.isBusy());
        receiver.job.stop();
        QVERIFY(receiver.finishes());
        QCOMPARE(receiver.values, std::vector({1, 2}));
    }

    void anyExceptionBecomesAProblemInTheOwnersLanguage()
    {
        const auto errorOf = [](const std::function<void()>& fail) {
            Receiver receiver;
            receiver.job.start([&](const Control&) {
                fail();
                return resultOf(1);
            });
            return receiver.finishes() ? receiver.error : "it hangs";
        };
        QCOMPARE(errorOf([] { throw InputError("R1: too large"); }), "R1: too large");
        QCOMPARE(errorOf([] { throw std::bad_alloc(); }), "there is not enough memory");
        QCOMPARE(errorOf([] { throw std::out_of_range("at"); }), "the program has a fault: at");
        QCOMPARE(errorOf([] { throw 42; }), "the program has a fault: ?");
        const WordingScope german(Wording{"de"});
        VERIFY_CONTAINS(errorOf([] { throw std::bad_alloc(); }), "Speicher");
    }

    void aJobThatGoesStopsItsWork()
    {
        std::latch begun(1);
        bool ended = false;
        {
            Receiver receiver;
            receiver.job.start([&](const Control& control) {
                begun.count_down();
                waitForStop(control);
                ended = true;
                return resultOf(1);
            });
            begun.wait();
        }
        QCoreApplication::processEvents();
        QVERIFY(ended);
    }
};

QTEST_GUILESS_MAIN(JobTest)
#include "job_test.moc"
