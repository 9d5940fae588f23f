#include "core/catalog/catalog.h"
#include "core/catalog/descriptor.h"
#include "core/catalog/readplanner.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

#include <bit>
#include <charconv>

using namespace fasor;
using namespace fasor::testing;

namespace {

constexpr char ownDescriptor[] = R"({
  "format": "fasor-model", "version": 1, "id": "acme-one", "vendor": "Acme", "name": "One",
  "numbering": "modicon", "identity": { "starts_with": "AC 01" },
  "limits": [{ "read_input": 10 }],
  "points": [{ "group": "live", "type": "float", "order": "ABCD", "rows": { "30001": "voltage.{l1,l2,l3}" } }]
})";

ByteOrder randomByteOrder(QRandomGenerator &random)
{
    QString name = "ABCD";
    std::shuffle(name.begin(), name.end(), random);
    return *ByteOrder::fromName(name);
}

/// The fewest blocks that cover the points, by trying every way to cut them.
qsizetype fewestBlocks(const QList<const Point *> &points, const Model &model, const QVersionNumber &firmware)
{
    const QList<Span> readable = model.readableSpans(firmware);
    const Limits limits = model.limitsFor(firmware);
    QList<qsizetype> fewest(points.size() + 1, points.size());
    fewest[0] = 0;
    for (qsizetype first = 0; first < points.size(); ++first) {
        Span span = points[first]->span;
        for (qsizetype last = first; last < points.size() && points[last]->span.table == span.table; ++last) {
            span.count = std::max(span.count, points[last]->span.end() - span.address);
            if (span.count > limits.read(span.table)
                || std::ranges::none_of(readable, [&](const Span &run) { return run.contains(span); }))
                break;
            fewest[last + 1] = std::min(fewest[last + 1], fewest[first] + 1);
        }
    }
    return fewest.last();
}

} // namespace

class CatalogTest : public QObject {
    Q_OBJECT

private slots:
    void byteOrdersRoundTrip()
    {
        QRandomGenerator random(1);
        for (int round = 0; round < 2000; ++round) {
            const ByteOrder order = randomByteOrder(random);
            const quint32 value = random.generate();
            QCOMPARE(order.fromWire(order.toWire(value)), value);
            QCOMPARE(order.toWire(0x41424344), order.name().toLatin1());
            QCOMPARE(ByteOrder::fromNibbles(order.nibbles()), order);
        }
    }

    void onlyPermutationsAreByteOrders()
    {
        int accepted = 0;
        for (int nibbles = 0; nibbles <= 0xFFFF; ++nibbles)
            accepted += ByteOrder::fromNibbles(quint16(nibbles)).has_value();
        QCOMPARE(accepted, 24);
        for (const QString &name : QStringList{"", "ABC", "ABCC", "ABCE", "ABCDA"})
            QVERIFY(!ByteOrder::fromName(name));
    }

    void floatsKeepTheirBits()
    {
        QRandomGenerator random(2);
        const Codec codec{.type = Codec::Type::Float, .order = std::nullopt};
        for (int round = 0; round < 5000; ++round) {
            const ByteOrder order = randomByteOrder(random);
            const quint32 bits = random.generate();
            const Value value = codec.decode(order.toWire(bits), order);
            QCOMPARE(std::holds_alternative<double>(value), std::isfinite(std::bit_cast<float>(bits)));
            if (std::holds_alternative<double>(value))
                QCOMPARE(codec.encode(value, order), order.toWire(bits));
        }
    }

    void aFloatWidensToItsShortestDecimal()
    {
        QRandomGenerator random(4);
        QList<float> numbers;
        while (numbers.size() < 50'000)
            numbers.append(float(std::pow(10, random.bounded(11.0) - 4)));
        // The floats lie twice as close below a power of two, and the digits change at a power of ten.
        for (int exponent = -12; exponent < 24; ++exponent) {
            for (const float edge : {std::ldexp(1.0F, exponent), float(std::pow(10, exponent / 4))})
                numbers << edge << -edge << std::nextafter(edge, 0.0F) << std::nextafter(edge, 2 * edge);
        }
        for (const float number : std::as_const(numbers)) {
            std::array<char, 32> digits{};
            std::ignore = std::to_chars(digits.data(), &digits.back(), number);
            QVERIFY2(widen(number) == QByteArray(digits.data()).toDouble(), digits.data());
        }
    }

    void whatDecodesEncodesToTheSameValue()
    {
        QRandomGenerator random(3);
        for (const ModelPtr &model : Catalog::builtIn().models()) {
            for (const Point &point : model->points) {
                for (int round = 0; round < 20; ++round) {
                    QByteArray content(2 * point.codec.registerCount(), 0);
                    // Small bytes are often valid dates and BCD.
                    std::ranges::generate(content,
                                          [&] { return char(random.bounded(round % 2 == 0 ? 0x50 : 0x0A)); });
                    const ByteOrder order = randomByteOrder(random);
                    const Value value = point.codec.decode(content, order);
                    if (!std::holds_alternative<std::monostate>(value))
                        QVERIFY2(point.codec.decode(point.codec.encode(value, order), order) == value,
                                 qPrintable(point.id() + u' ' + QString::fromLatin1(content.toHex())));
                }
            }
        }
    }

    void impossibleValuesDecodeToNothing()
    {
        using Type = Codec::Type;
        const QList<std::pair<Type, QByteArray>> cases = {
            {Type::Bcd, "001A"},        {Type::MonthDay, "0D01"},   {Type::MonthDay, "021E"},
            {Type::HourMinute, "1800"}, {Type::HourMinute, "003C"}, {Type::BcdDate, "0230 2024"}};
        for (const auto &[type, content] : cases)
            QVERIFY2(Codec{.type = type}.decode(bytes(content), {}) == Value(), content.constData());
    }

    void plansAreCompleteLegalAndShortest()
    {
        QRandomGenerator random(4);
        for (int round = 0; round < 400; ++round) {
            const ModelPtr model = Catalog::builtIn().models()[round % 4];
            const QVersionNumber firmware(random.bounded(1, 4), random.bounded(10));
            const double share = random.generateDouble();
            QList<const Point *> asked;
            for (const Point &point : model->points) {
                if (random.generateDouble() < share)
                    asked.append(&point);
            }
            const QList<Block> blocks = ReadPlanner(model, firmware).plan(asked);

            const QList<Span> readable = model->readableSpans(firmware);
            QList<const Point *> covered;
            for (const Block &block : blocks) {
                QVERIFY(block.span.count <= model->limitsFor(firmware).read(block.span.table));
                QVERIFY(
                    std::ranges::any_of(readable, [&](const Span &run) { return run.contains(block.span); }));
                QVERIFY(std::ranges::all_of(
                    block.points, [&](const Point *point) { return block.span.contains(point->span); }));
                covered += block.points;
            }
            asked.removeIf([&](const Point *point) { return !point->firmware.contains(firmware); });
            QCOMPARE(covered, asked);
            QCOMPARE(blocks.size(), fewestBlocks(asked, *model, firmware));
        }
    }

    void loadsTheUsersFolder()
    {
        QCOMPARE(Catalog::builtIn().problems(), QStringList());
        const QTemporaryDir folder;
        writeFile(folder.filePath("acme.json"), ownDescriptor);
        writeFile(folder.filePath("broken.json"), "{");
        writeFile(folder.filePath("copy.json"), ownDescriptor);
        writeFile(
            folder.filePath("mine.json"),
            R"({"format": "fasor-model", "version": 1, "id": "kron-mbox", "extends": "kron-mbox", "name": "Mine"})");

        const Catalog catalog = Catalog::withFolder(folder.path());
        QCOMPARE(catalog.models().size(), Catalog::builtIn().models().size() + 1);
        QCOMPARE(catalog.recognise(bytes("AC 01 00"))->point("voltage.l3")->number, 30005);
        QCOMPARE((*catalog.find("kron-mbox"))->name, "Mine");
        QCOMPARE(catalog.problems().size(), 2);
        QVERIFY(catalog.problems()[0].contains("broken.json"));
        QVERIFY(catalog.problems()[1].contains("copy.json"));
    }

    void namesFileFieldAndCause_data()
    {
        QTest::addColumn<QString>("good");
        QTest::addColumn<QString>("bad");
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("cause");
        QTest::newRow("type") << "float" << "real" << "points[0].type" << "float";
        QTest::newRow("order") << "ABCD" << "ABCC" << "points[0].order" << "CDAB";
        QTest::newRow("group") << "live" << "life" << "points[0].group" << "live, energy";
        QTest::newRow("quantity") << "voltage." << "tension." << "30001" << "tension";
        QTest::newRow("twice") << "l2,l3" << "l2,l2" << "30001" << "voltage.l2";
        QTest::newRow("register") << "30001" << "20001" << "rows" << "20001";
        QTest::newRow("limit") << "10 }" << "500 }" << "limits[0].read_input" << "125";
        QTest::newRow("misspelt") << "limits" << "limts" << "limts" << "limits";
        QTest::newRow("id") << "acme-one" << "Acme One" << "id" << "lower-case";
        QTest::newRow("newer") << "\"version\": 1" << "\"version\": 3" << "version" << "newer";
    }

    void namesFileFieldAndCause()
    {
        QFETCH(QString, good);
        QFETCH(QString, bad);
        QFETCH(QString, field);
        QFETCH(QString, cause);
        const auto model = Descriptor::parse(QString(ownDescriptor).replace(good, bad), "acme.json");
        QVERIFY(!model);
        const QString &message = model.error().message;
        QVERIFY2(message.contains("acme.json") && message.contains(field) && message.contains(cause),
                 qPrintable(message));
    }

    void damagedDescriptorsAreRefusedOrSound()
    {
        QRandomGenerator random(5);
        const QString alphabet = "0123456789{},.-\"ab[]: ";
        int accepted = 0;
        for (int round = 0; round < 600; ++round) {
            QString text = round % 4 == 0 ? QString::fromUtf8(contentOf(":/models/dossena-mido3d.json"))
                                          : QString(ownDescriptor);
            text.replace(random.bounded(text.size()), random.bounded(3),
                         alphabet[random.bounded(alphabet.size())]);
            const auto model = Descriptor::parse(text, "damaged.json");
            if (!model) {
                QVERIFY2(model.error().message.contains("damaged.json"), qPrintable(model.error().message));
                continue;
            }
            ++accepted;
            for (const Block &block : ReadPlanner(*model, {}).plan((*model)->pointsIn((*model)->groupIds())))
                QVERIFY(block.span.address >= 0 && block.span.count > 0 && block.span.count <= 125
                        && block.span.end() <= 0x10000);
        }
        QVERIFY(accepted > 0);
    }
};

QTEST_GUILESS_MAIN(CatalogTest)
#include "tst_catalog.moc"
