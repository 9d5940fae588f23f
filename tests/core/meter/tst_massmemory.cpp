#include "core/simulator/listener.h"
#include "core/simulator/virtualline.h"
#include "core/simulator/virtualmemory.h"
#include "core/site/memoryarchive.h"
#include "tests/support/historyfixture.h"
#include "tests/support/scriptedmeter.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QSignalSpy>

using namespace fasor;
using namespace fasor::testing;

class TestMassMemory : public QObject {
    Q_OBJECT

    static ModelPtr mbox() { return *Catalog::builtIn().find("kron-mbox"); }

    static QByteArray summed(const QByteArray &hex)
    {
        const QByteArray content = bytes(hex);
        return content + char(std::accumulate(content.begin(), content.end(), 0));
    }

    static MemoryContent fetch(Meter &meter, const QString &bookmark = {},
                               const QTimeZone &zone = QTimeZone::systemTimeZone())
    {
        MemoryDownload download(&meter, zone);
        return run(download.run(bookmark));
    }

    static bool isUnbroken(const MemoryContent &content)
    {
        const QList<qint64> times = memoryarchive::rowsOf(content).times;
        return std::ranges::adjacent_find(times, [](qint64 a, qint64 b) { return b - a != 900'000; })
               == times.end();
    }

    /// An M-Box of literal bytes: sectors of 2, 1 and 3 blocks, the last being the oldest, that store
    /// voltage L1 and frequency. `blocks` are by sector and record.
    struct Scripted {
        explicit Scripted(const QMap<QByteArray, QByteArray> &blocks, const QByteArray &list = "000A 001A")
        {
            device.identity = bytes("B0 FF 18 00");
            device.setInputs(0, bytes("0000 5208"));
            device.setInputs(3930,
                             bytes("0003 02 0000") + char(blocks.size()) + bytes("0002 0002 0001 0003"));
            device.setHoldings(2100, bytes("000F" + list).leftJustified(22, '\xFF'));
            device.setHoldings(2900, bytes("0123")); // It must not reorder the blocks' floats.
            device.intercept = [this, blocks](const QByteArray &request, Peer *peer) {
                if (!request.startsWith(bytes("14 07 06")) || !request.endsWith(bytes("0007")))
                    return false;
                const QByteArray block = blocks.value(request.mid(3, 4).toHex());
                peer->write(
                    device.framed(block.isEmpty() ? bytes("94 02") : bytes("14 10 0F 06") + block, 1));
                return true;
            };
            std::ignore = run(meter.prepare());
        }

        ScriptedMeter device{"rtu-tcp://127.0.0.1:0"};
        Bus bus{device.link()};
        Meter meter{&bus, 1, Catalog::builtIn()};
    };

    struct Virtual {
        explicit Virtual(const QString &listen = "tcp://127.0.0.1:0")
            : bus(*line.listen(*Link::parse(listen, Link::Role::Server)))
        {
            std::ignore = run(meter.prepare());
        }

        VirtualLine line;
        VirtualMeter &device = line.addMeter(mbox(), 1, {{}, {}, "21000"});
        std::shared_ptr<VirtualMemory> memory = VirtualMemory::attachTo(device);
        Bus bus;
        Meter meter{&bus, 1, Catalog::builtIn()};
    };

private slots:
    void decodesKnownBytesFromTheOldestSectorRound()
    {
        const QByteArray values = "00006143 00007042";
        QByteArray wrongSum = summed("45 24 54 84 22" + values);
        wrongSum[7] = 0x62;
        Scripted box({{"00020000", summed("43 24 54 84 22" + values)},
                      {"00020001", wrongSum},
                      {"00020002", summed("00 00 C0 11 23" + values)}, // 31 February
                      {"00000000", {}},
                      {"00000001", summed("59 D9 C3 91 23 0000C07F 00004842")}});
        const MemoryContent content = fetch(box.meter, {}, QTimeZone::utc());
        QCOMPARE(content.problem, QString());
        QCOMPARE(content.status.quantityIds(), QStringList({"voltage.l1", "frequency"}));
        QCOMPARE(content.status.capacity(), 6);
        QCOMPARE(content.records.size(), 2);
        QCOMPARE(content.records[0].time, msOf("2022-10-14T14:24:43Z"));
        QVERIFY(content.records[0].values == QList<Value>({225.0, 60.0}));
        QCOMPARE(content.records[1].time, msOf("2023-12-31T23:59:59Z"));
        QVERIFY(content.records[1].values == QList<Value>({Value(), 50.0}));
        QCOMPARE(content.badBlocks.size(), 3);
        QCOMPARE(content.badBlocks[0].bytes, wrongSum);
    }

    void tellsTheRepeatedHourApart()
    {
        // 02:30, 02:00, 02:30 and 03:00 on 25 October 2026.
        Scripted box({{"00020000", summed("00 30 82 85 26 00006143 00007042")},
                      {"00020001", summed("00 00 82 85 26 00006143 00007042")},
                      {"00020002", summed("00 30 82 85 26 00006143 00007042")},
                      {"00000000", summed("00 00 83 85 26 00006143 00007042")}});
        QCOMPARE(memoryarchive::rowsOf(fetch(box.meter, {}, QTimeZone("Europe/Rome"))).times,
                 rowsFrom(msOf("2026-10-25T00:30Z"), 1'800'000, {0, 0, 0, 0}).times);
    }

    void refusesBlocksThatItCannotName()
    {
        Scripted box({{"00020000", summed("43 24 54 84 22 00006143 00007042")}}, "000A");
        const MemoryContent content = fetch(box.meter);
        QVERIFY(content.problem.contains("list names 1"));
        QVERIFY(content.records.isEmpty());
        QCOMPARE(MemoryStatus::pointsOf(bytes("0A00 FFFF"), *mbox()).first().id(), "voltage.l1");
        QCOMPARE(MemoryStatus::pointsOf(bytes("000A 1234"), *mbox(), 2).last().id(), "register.34661");
    }

    void aListEndsAtItsFirstInvalidEntry()
    {
        for (const char *list : {"000A FFFF 000C", "000A 1234 000C", "000A 0000 000C", "0A00 FFFF 000C"})
            QCOMPARE(MemoryStatus::pointsOf(bytes(list), *mbox(), 1).size(), 1);
    }

    void storedDistortionIsAlreadyInPercent()
    {
        const Point &thd = *mbox()->pointsIn({"thd"}).first();
        const auto block =
            MemoryBlock::decode(summed("43 24 54 84 22 00006040"), {MemoryBlock::codecFor(thd)});
        QCOMPARE(std::get<double>(block.value().values.first()), 3.5);
    }

    void blocksRoundTripAndNoDamagedByteGetsThrough()
    {
        const QList<Codec> codecs = {MemoryBlock::codecFor(*mbox()->point("voltage.l1"))};
        QRandomGenerator random(3);
        for (int round = 0; round < 2000; ++round) {
            const MemoryBlock block{QDate(2000, 1, 1).addDays(random.bounded(36'500)),
                                    QTime(0, 0).addSecs(random.bounded(86'400)),
                                    {random.bounded(4000) / 10.0}};
            QByteArray encoded = block.encode(codecs);
            const auto decoded = MemoryBlock::decode(encoded, codecs);
            QVERIFY(decoded && decoded->date == block.date && decoded->time == block.time
                    && decoded->values == block.values);
            char &byte = encoded[random.bounded(encoded.size())];
            byte = char(byte + 1 + random.bounded(255));
            QVERIFY(!MemoryBlock::decode(encoded, codecs));
        }
    }

    void downloadsAWrappedMemory_data() { addRowPerLink(); }
    void downloadsAWrappedMemory()
    {
        QFETCH(QString, listen);
        Virtual box(listen.startsWith("rtu:") ? QString("rtu:pty?baud=115200") : listen);
        const MemoryContent content = fetch(box.meter);
        QCOMPARE(content.problem, QString());
        QVERIFY(content.status.oldestSector > 0);
        QCOMPARE(content.records.size(), content.status.blockCount);
        QVERIFY(isUnbroken(content));
    }

    void downloadsOnlyWhatIsNew()
    {
        Virtual box;
        const MemoryContent first = fetch(box.meter);
        box.memory->skipAhead(100);
        const MemoryContent second = fetch(box.meter, first.bookmark);
        // The real clock may add a block meanwhile.
        QVERIFY(second.records.size() == 100 || second.records.size() == 101);
        QCOMPARE(second.records.first().time, first.records.last().time + 900'000);
        QVERIFY(second.status.oldestSector != first.status.oldestSector);

        box.memory->skipAhead(second.status.capacity());
        const MemoryContent lapped = fetch(box.meter, second.bookmark);
        QCOMPARE(lapped.records.size(), lapped.status.blockCount);
    }

    void resumesAfterABrokenLink()
    {
        Virtual box;
        box.memory->damage(4, 10);
        MemoryDownload download(&box.meter, QTimeZone::systemTimeZone());
        // It breaks just after the bad block, which must still be counted once.
        const auto breaking = connect(&download, &MemoryDownload::progressed,
                                      [&](qint64 done) { box.device.setPowered(done != 48 + 192 + 11); });
        connect(&download, &MemoryDownload::interrupted, [&] {
            disconnect(breaking);
            box.device.setPowered(true);
        });
        const QSignalSpy interruptions(&download, &MemoryDownload::interrupted);
        const MemoryContent content = run(download.run());
        QCOMPARE(content.problem, QString());
        QVERIFY(!interruptions.isEmpty());
        QCOMPARE(content.badBlocks.size(), 1);
        QCOMPARE(content.records.size(), content.status.blockCount - 1);
    }

    void storesEachBlockOnce_data() { addRowPerStore(); }
    void storesEachBlockOnce()
    {
        QFETCH(bool, onServer);
        const HistoryFixture history(onServer);
        const MeterEntry entry{"m", "QGBT"};
        Virtual box;
        MemoryDownload download(&box.meter, QTimeZone::systemTimeZone());
        connect(&download, &MemoryDownload::progressed, [&](qint64 done) {
            if (done == 50)
                download.cancel();
        });
        const MemoryContent part = run(download.run(*memoryarchive::bookmarkOf(history.address, "m")));
        QVERIFY(!part.problem.isEmpty());
        QCOMPARE(*memoryarchive::store(history.address, entry, part), 50);

        const MemoryContent rest = fetch(box.meter, *memoryarchive::bookmarkOf(history.address, "m"));
        QCOMPARE(rest.records.size(), rest.status.blockCount - 50);
        QCOMPARE(*memoryarchive::store(history.address, entry, rest), rest.records.size());
        QCOMPARE(*memoryarchive::store(history.address, entry, part), 0);
        QCOMPARE(history.read({"m", {"voltage.total"}}).size(), rest.status.blockCount);
    }
};

QTEST_GUILESS_MAIN(TestMassMemory)
#include "tst_massmemory.moc"
