#include "core/modbus/linetimer.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QSignalSpy>
#include <QTimer>

#include <deque>

using namespace fasor;

class LineTimerTest : public QObject {
    Q_OBJECT

private slots:
    void manyComeOnceEachInOrderAndNeverEarly()
    {
        QRandomGenerator random(7);
        std::deque<LineTimer> timers;
        QList<Clock::time_point> expected;
        QList<Clock::time_point> fired;
        // Far enough ahead that no deadline passes while they are being started.
        const auto start = Clock::now() + 500ms;
        for (int i = 0; i < 500; ++i) {
            LineTimer &timer = timers.emplace_back(nullptr);
            const auto deadline = start + std::chrono::microseconds(random.bounded(100'000));
            connect(&timer, &LineTimer::due, this, [&fired, deadline] {
                QVERIFY(Clock::now() >= deadline);
                fired.append(deadline);
            });
            timer.startUntil(start + Milliseconds(random.bounded(100)));
            timer.startUntil(deadline);
            if (random.bounded(4) == 0)
                timer.stop();
            else
                expected.append(deadline);
        }
        QTRY_VERIFY(std::ranges::none_of(timers, &LineTimer::isActive));
        std::ranges::sort(expected);
        QVERIFY(fired == expected);
    }

    void thoseThatShareAMillisecondAllCome()
    {
        const auto millisecond = std::chrono::floor<Milliseconds>(Clock::now() + 100ms);
        std::deque<LineTimer> timers;
        QList<int> fired;
        for (int i = 0; i < 6; ++i) {
            const auto deadline = millisecond + std::chrono::microseconds(1 + 150 * i);
            const auto onDue = [&, i, deadline] {
                QVERIFY(Clock::now() >= deadline);
                fired.append(i);
                timers[3].stop();
            };
            timers.emplace_back(nullptr, onDue).startUntil(deadline);
        }
        timers[0].stop();
        QTRY_VERIFY(std::ranges::none_of(timers, &LineTimer::isActive));
        QCOMPARE(fired, QList({1, 2, 4, 5}));
    }

    void aSleepOutlastsATimerThatFiresEarly()
    {
        QObject owner;
        const auto deadline = Clock::now() + 200ms;
        const Awaited sleep = sleepUntil(&owner, deadline);
        auto *timer = owner.findChild<QTimer *>();
        QTimerEvent early(timer->timerId());
        QCoreApplication::sendEvent(timer, &early);
        QTRY_VERIFY(sleep.await_ready());
        QVERIFY(Clock::now() >= deadline);
    }

    void aReceiverMayDeleteTimersThatAreDue()
    {
        auto first = std::make_unique<LineTimer>(nullptr);
        auto second = std::make_unique<LineTimer>(nullptr);
        LineTimer third(nullptr);
        connect(first.get(), &LineTimer::due, this, [&] {
            first.reset();
            second.reset();
        });
        const QSignalSpy secondDue(second.get(), &LineTimer::due);
        QSignalSpy thirdDue(&third, &LineTimer::due);
        for (LineTimer *timer : {first.get(), second.get(), &third})
            timer->startUntil({});
        QVERIFY(thirdDue.wait());
        QVERIFY(secondDue.isEmpty());
    }

    void othersGoOnWhileAReceiverRunsAnEventLoop()
    {
        LineTimer first(nullptr);
        LineTimer second(nullptr);
        QSignalSpy secondDue(&second, &LineTimer::due);
        bool hasSeenSecond = false;
        connect(&first, &LineTimer::due, this, [&] { hasSeenSecond = secondDue.wait(); });
        first.startUntil(Clock::now());
        second.startUntil(Clock::now() + 20ms);
        QTRY_VERIFY(hasSeenSecond);
    }

    void oneThatKeepsRestartingLeavesTheEventLoopFree()
    {
        LineTimer timer(nullptr);
        int turns = 0;
        int dues = 0;
        connect(&timer, &LineTimer::due, this, [&] {
            QCOMPARE(turns, dues++);
            QMetaObject::invokeMethod(&timer, [&] { ++turns; }, Qt::QueuedConnection);
            timer.startUntil({});
        });
        timer.startUntil({});
        QTRY_VERIFY(dues > 10);
    }
};

QTEST_GUILESS_MAIN(LineTimerTest)
#include "tst_linetimer.moc"
