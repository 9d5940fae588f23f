#include "core/history/packing.h"
#include "core/history/schema.h"
#include "tests/support/historyfixture.h"
#include "tests/support/postgres.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QTimeZone>

#include <bit>
#include <cmath>

using namespace fasor;
using namespace fasor::testing;

/// `fasor.readings`, as any SQL client sees it.
class ReadingsViewTest : public QObject {
    Q_OBJECT

    static constexpr qint64 dayMs = 86'400'000;

    /// A line for each row, with its columns as text; or the error.
    QStringList ask(const QString &sql)
    {
        QStringList lines;
        m_client->begin(Database::Access::Write);
        m_client->runOnce("SELECT row::text FROM (" + sql + ") row",
                          [&](const QSqlQuery &row) { lines.append(row.value(0).toString()); });
        const auto done = m_client->commit();
        return done ? lines : QStringList{done.error().message};
    }

    void execute(const QString &sql)
    {
        m_client->begin(Database::Access::Write);
        m_client->runOnce(sql);
        const auto done = m_client->commit();
        VERIFY_OK(done);
    }

    const qint64 m_start = msOf("2026-03-01T00:00:00Z");
    std::unique_ptr<HistoryFixture> m_history;
    std::unique_ptr<StoreWriter> m_writer;
    std::unique_ptr<Database> m_client;

private slots:
    void init()
    {
        if (!Postgres::shared())
            QSKIP("PostgreSQL is not installed.");
        m_history = std::make_unique<HistoryFixture>(true);
        m_writer = std::make_unique<StoreWriter>();
        m_client = std::make_unique<Database>();
        QVERIFY(m_writer->open(m_history->address));
        QVERIFY(schema::open(*m_client, m_history->address, Database::Access::Read));
        execute("SET search_path = public; SET timezone = 'UTC'; SET client_min_messages = warning");
    }

    void cleanup()
    {
        m_client.reset();
        m_writer.reset();
    }

    void givesEveryValueExactly()
    {
        QRandomGenerator random(3);
        Rows rows{{}, {{}}};
        QList<double> &values =
            rows.columns[0] = {0, -0.001, 1e300, -1.0 / 3, 5e-324, 999'999'999'999'999, noValue, 1e-18};
        while (values.size() < 3000) {
            const std::array kinds = {noValue, double(random.bounded(-9999, 9999)) / 100,
                                      std::bit_cast<double>(random.generate64() >> 1 & ~(1ULL << 52))};
            values.append(kinds.at(random.bounded(3)));
        }
        QStringList expected;
        for (const double value : std::as_const(values)) {
            rows.times.append((rows.times.isEmpty() ? m_start : rows.times.last()) + 1
                              + random.bounded(100'000));
            if (!std::isnan(value))
                expected.append(QString("(%1,%2)").arg(rows.times.last()).arg(std::bit_cast<qint64>(value)));
        }
        const Stream stream{"m1", "Main", "voltage.l1"};
        QVERIFY(m_writer->import(stream, rows.mid(0, 2800)));
        QVERIFY(m_writer->append({batchOf(stream, rows.mid(2800, 200))}));
        QCOMPARE(
            ask("SELECT (extract(epoch FROM time) * 1000)::bigint, ('x' || encode(float8send(value), 'hex'))::bit(64)::bigint "
                "FROM fasor.readings ORDER BY time"),
            expected);
    }

    void namesMetersAndQuantities()
    {
        const QString quantities = "voltage.l1 voltage.l2 current.l1";
        QVERIFY(m_writer->import({"a", "O'Hara; --", quantities}, {{m_start}, {{220.4}, {noValue}, {5}}}));
        QVERIFY(m_writer->append(
            {{"run",
              1,
              {{{"b", "Pump", quantities}, m_start + 1, packing::packRow({noValue, 221, noValue})},
               {{"c", "Pump", quantities}, m_start + 2, packing::packRow({1, noValue, noValue})}}}}));
        QCOMPARE(ask("SELECT * FROM fasor.readings ORDER BY time, quantity"),
                 QStringList({R"(("2026-03-01 00:00:00+00","O'Hara; --",current.l1,5))",
                              R"(("2026-03-01 00:00:00+00","O'Hara; --",voltage.l1,220.4))",
                              R"x(("2026-03-01 00:00:00.001+00","Pump (b)",voltage.l2,221))x",
                              R"x(("2026-03-01 00:00:00.002+00","Pump (c)",voltage.l1,1))x"}));
    }

    /// What must not be unpacked is damaged, so that unpacking it would fail.
    void oneMeterAndOneDayLeaveTheRestPacked()
    {
        for (const QString &meter : QStringList{"A", "B"}) {
            for (int day = 0; day < 5; ++day) {
                Rows rows = rowsFrom(m_start + day * dayMs, 60'000, QList<double>(1440, 220));
                rows.columns.resize(3, QList<double>(1440, 220));
                QVERIFY(m_writer->import({meter, meter, "voltage.l1 voltage.l2 voltage.l3"}, rows));
            }
        }
        const QString damage =
            "UPDATE fasor.columns v SET data = '\\xff' FROM fasor.chunks c WHERE (v.stream, v.chunk) = (c.stream, c.chunk) AND "
            "(c.stream = 2 OR place >= %1 AND first_ms / 86400000 NOT IN (%2)); ANALYZE";
        const auto askOfA = [this](const QString &source) {
            return ask("SELECT count(*), avg(value) FROM fasor.readings" + source + " meter = 'A'");
        };
        // Bounds that the planner cannot work out leave the values packed, but for its look at the first
        // ones.
        execute(damage.arg(1).arg(QString("%1, %2").arg(m_start / dayMs).arg(m_start / dayMs + 2)));
        QCOMPARE(askOfA(" WHERE time::date = '2026-03-03' AND"), {"(4320,220)"});
        execute(damage.arg(0).arg(m_start / dayMs + 2));
        QCOMPARE(askOfA(" WHERE time >= '2026-03-03' AND time < '2026-03-04' AND"), {"(4320,220)"});
        QCOMPARE(askOfA(" WHERE time BETWEEN '2026-03-03T10:00Z' AND '2026-03-03T11:00Z' AND"),
                 {"(183,220)"});
        QCOMPARE(askOfA("('2026-03-03', '2026-03-04') WHERE"), {"(4320,220)"});
        QVERIFY(
            !ask("SELECT sum(value) FROM fasor.readings('-infinity', 'infinity')").value(0).startsWith(u'('));
    }

    /// The view reaches a chunk by its days, which must neither lose nor repeat a reading.
    void anySpanHasEachReadingOnce()
    {
        QRandomGenerator random(5);
        QList<qint64> times;
        // Around the ends of the tree of days, an edge between its largest branches, and far beyond it.
        for (const qint64 day : {0, 5 * 4096, 32768, 2'000'000}) {
            QList<qint64> around = {day * dayMs - 1, day * dayMs, day * dayMs + 1};
            while (around.size() < 60)
                around.append(day * dayMs + random.bounded(-20 * dayMs, 20 * dayMs));
            QVERIFY(m_writer->import({"a", "A", "voltage.l1"}, {around, {QList<double>(around.size(), 1)}}));
            times += around;
        }
        std::ranges::sort(times);
        execute("SET jit = off"); // Compiling would take seconds for each span.
        const auto timesWhere = [this](const QString &condition) {
            return ask("SELECT round(extract(epoch FROM time) * 1000) FROM fasor.readings WHERE " + condition
                       + " ORDER BY time");
        };
        const auto linesOf = [&](qsizetype first, qsizetype last) {
            QStringList lines;
            for (const qint64 time : times.mid(first, last - first + 1))
                lines.append(QString("(%1)").arg(time));
            return lines;
        };
        const auto literal = [&](qsizetype index) {
            return QDateTime::fromMSecsSinceEpoch(times[index], QTimeZone::utc()).toString(Qt::ISODateWithMs);
        };
        QCOMPARE(timesWhere("true"), linesOf(0, times.size() - 1));
        for (int round = 0; round < 20; ++round) {
            // So far ahead, a double no longer holds a time to the microsecond.
            const auto [first, last] = std::minmax({random.bounded(180), random.bounded(180)});
            QCOMPARE(timesWhere(QString("time BETWEEN '%1' AND '%2'").arg(literal(first), literal(last))),
                     linesOf(first, last));
        }
    }

    void anEarlierViewIsRenewedWithWhatRestsOnIt()
    {
        QVERIFY(m_writer->import({"a", "A", "voltage.l1"}, rowsFrom(m_start, 1000, {220})));
        const QString reader = "reader_" + m_history->address.server.path().mid(1);
        execute(
            "DROP VIEW fasor.named_streams CASCADE; DROP FUNCTION fasor.times_in_32768; "
            "CREATE VIEW fasor.readings AS SELECT now() AS time, '' AS meter, '' AS quantity, 0::float8 AS value; "
            "CREATE VIEW volts AS SELECT value FROM fasor.readings");
        execute(
            QString(
                "CREATE ROLE %1; GRANT USAGE ON SCHEMA fasor TO %1; GRANT SELECT ON fasor.readings, volts TO %1; "
                "SET ROLE %1")
                .arg(reader));
        QVERIFY(StoreWriter().open(m_history->address));
        QCOMPARE(
            ask("SELECT value FROM volts UNION ALL SELECT value FROM fasor.readings WHERE time < '2027-01-01'"),
            QStringList({"(220)", "(220)"}));
    }

    void needsNoSuperuser()
    {
        const QString owner = "plain_" + m_history->address.server.path().mid(1);
        execute(
            QString(
                "DROP SCHEMA fasor CASCADE; CREATE ROLE %1 LOGIN PASSWORD 'x'; CREATE ROLE %1_reader; GRANT CREATE ON DATABASE %2 TO %1")
                .arg(owner, m_history->address.server.path().mid(1)));
        StoreAddress address = m_history->address;
        address.server.setUserName(owner);
        address.password = "x";
        StoreWriter writer;
        QVERIFY(writer.open(address));
        QVERIFY(writer.import({"a", "A", "voltage.l1"}, rowsFrom(m_start, 1000, {220})));
        execute(
            QString(
                "GRANT USAGE ON SCHEMA fasor TO %1; GRANT SELECT ON ALL TABLES IN SCHEMA fasor TO %1; SET ROLE %1")
                .arg(owner + "_reader"));
        QCOMPARE(
            ask("SELECT value FROM fasor.readings UNION ALL SELECT value FROM fasor.readings('-infinity', 'infinity')"),
            QStringList({"(220)", "(220)"}));
    }

    void theManualsQueriesRun()
    {
        Rows rows{{}, {{}, {}, {}}};
        for (int minute = 0; minute <= 2 * 1440; ++minute) {
            rows.times.append(m_start + 60'000LL * minute);
            rows.columns[0].append(minute % 2 == 0 ? 219 : 221);
            rows.columns[1].append(6000 + minute);
            // 6 kW, on a counter that is reset at noon of the first day.
            rows.columns[2].append((minute < 720 ? 10'000 + minute : minute - 720) / 10.0);
        }
        QVERIFY(m_writer->import({"a", "QGBT", "voltage.l1 power.active.total energy.active.import"}, rows));
        static const QRegularExpression block("```sql\n(SELECT[^`]*\\$__[^`]*)```");
        QList<QStringList> answers;
        for (auto found = block.globalMatch(QString::fromUtf8(contentOf(FASOR_SOURCE_DIR "/docs/sql.md")));
             found.hasNext();) {
            answers.append(ask(found.next()
                                   .captured(1)
                                   .replace("$__timeFrom()", "'2026-03-01T00:00:00Z'")
                                   .replace("$__timeTo()", "'2026-03-03T00:00:00Z'")
                                   .replace("$__interval_ms", "3600000")));
        }
        QCOMPARE(answers.size(), 3);
        QCOMPARE(answers[0].value(0), R"(("2026-03-01 00:00:00+00",voltage.l1,220))");
        QCOMPARE(answers[0].size(), 48);
        QCOMPARE(answers[1].value(0), R"(("2026-03-01 00:00:00+00",QGBT,6.007))");
        QCOMPARE(answers[2], QStringList({R"(("2026-03-01 00:00:00+00",QGBT,143.80))",
                                          R"(("2026-03-02 00:00:00+00",QGBT,144.00))"}));
    }
};

QTEST_GUILESS_MAIN(ReadingsViewTest)
#include "tst_readingsview.moc"
