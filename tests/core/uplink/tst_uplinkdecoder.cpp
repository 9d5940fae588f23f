#include "core/uplink/uplinkdecoder.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QRandomGenerator>
#include <QTimeZone>

#include <bit>

using namespace fasor;
using namespace fasor::testing;

namespace {

/// An example payload from tago-io/decoders.
const QString knownItems = "0442F8E6 09424651 0C426F66 1145AD89 2E498946 FF3F8000";
const QString knownReadings =
    "voltage.l1=124.4492 current.l1=49.5791 frequency=59.84961 power.active.l1=5553.125 energy.active.import=1124544 errors.meter=1";

Result<Uplink> decoded(const QString &text)
{
    static const UplinkDecoder decoder(Catalog::builtIn());
    return decoder.decode(text);
}

QString outline(const QString &text)
{
    const auto uplink = decoded(text);
    if (!uplink)
        return uplink.error().message;
    QStringList parts;
    for (const Uplink::Value &value : uplink->values)
        parts.append(value.quantity.id + u'='
                     + (value.number ? QString::number(*value.number, 'g', 7) : QString("none")));
    for (const auto &[key, sent] : uplink->raw)
        parts.append(key + u':' + sent);
    return parts.join(u' ');
}

QString base64Of(const QString &hex)
{
    return QString::fromLatin1(bytes(hex.toLatin1()).toBase64());
}

} // namespace

class UplinkDecoderTest : public QObject {
    Q_OBJECT

private slots:
    void takesEachFramingInEachSpelling()
    {
        for (const QString &header : QStringList{"", "F220 ", "F220FF9E7D4C68 ", "B01280 00000000 "}) {
            const QString hex = header + knownItems;
            const QString colons = QString::fromLatin1(bytes(hex.toLatin1()).toHex(':'));
            for (const QString &text : QStringList{hex, "0x" + hex.toLower() + "\r\n", colons, base64Of(hex),
                                                   u'"' + base64Of(hex).remove(u'=') + u'"'})
                QCOMPARE(outline(text), knownReadings);
        }
        QCOMPARE(decoded("F220FF9E7D4C68" + knownItems)->meterTime,
                 QDateTime({2026, 4, 6}, {14, 45, 30}, QTimeZone::utc()));
        QCOMPARE(outline("33 414000 1C 7FC000 5A 3FC000"),
                 "demand.active=12000 power_factor.total=none FK1:1.5");
    }

    void everyIdIsOneThatAKronMeterIsReadBy()
    {
        const ModelPtr mbox = *Catalog::builtIn().find("kron-mbox");
        const ModelPtr ks3000 = *Catalog::builtIn().find("kron-ks3000");
        QCOMPARE(ks3000->uplink.size(), 0x74 + 1);
        for (const UplinkItem &item : ks3000->uplink)
            QVERIFY2(!item.quantity || mbox->point(item.quantity->id) || ks3000->point(item.quantity->id),
                     qPrintable(item.key));
        QCOMPARE(
            outline("0F3F8000 233F8000 3A3F8000 473F8000 563F8000 733F8000"),
            "frequency.iec=1 power_factor.displacement.l3=1 energy.apparent=1 temperature=1 energy.apparent.l3=1 energy.apparent.delta.l3=1");
    }

    void anyPayloadComesBackAndNoCutOneIsGuessed()
    {
        QRandomGenerator random(13);
        for (int round = 0; round < 300; ++round) {
            const QByteArray header = bytes(QByteArrayList{"", "F220", "F220FF9E7D4C68"}[round % 3]);
            QByteArray payload = header;
            QList<double> numbers;
            for (int index = random.bounded(5); index < 0x24; index += 1 + random.bounded(9)) {
                const auto bits = std::bit_cast<quint32>(
                    float(numbers.emplace_back((random.bounded(2.0) - 1) * std::pow(10, random.bounded(8)))));
                payload.append(char(index))
                    .append(char(bits >> 24))
                    .append(char(bits >> 16))
                    .append(char(bits >> 8));
            }
            for (qsizetype size = 1; size <= payload.size(); ++size) {
                const auto uplink = decoded(QString::fromLatin1(
                    round % 2 == 0 ? payload.first(size).toHex() : payload.first(size).toBase64()));
                QCOMPARE(bool(uplink), size > header.size() && (size - header.size()) % 4 == 0);
                for (qsizetype place = 0; uplink && place < (size - header.size()) / 4; ++place)
                    QVERIFY(std::abs(*uplink->values[place].number / numbers[place] - 1) < 1.0 / (1 << 15));
            }
        }
    }

    void takesAnMqttMessage()
    {
        const QString message =
            R"([{"variable":"data","time":"2025-12-10 21:24:08","metadata":{"U0":215.32,"q0":-15.86,"DA":1.5,"I0":null,"F1":"60,02","XY":[7],"CE":0}}])";
        QCOMPARE(
            outline(message),
            R"(voltage.total=215.32 current.total=none power.reactive.total=-15.86 demand.active=1500 errors.meter=0 F1:"60,02" XY:[7])");
        QCOMPARE(decoded(message)->meterTime, QDateTime({2025, 12, 10}, {21, 24, 8}, QTimeZone::utc()));
        for (qsizetype size = 0; size < message.size(); ++size)
            QVERIFY(!decoded(message.first(size)));
    }

    void takesEachServersMessage_data()
    {
        QTest::addColumn<QString>("message");
        const QString things =
            R"({"end_device_ids":{"dev_eui":"70B3D57ED0000001"},"received_at":"2026-04-06T17:45:31.000000123Z","uplink_message":{"frm_payload":"%1",)"
            R"("rx_metadata":[{"rssi":-110,"snr":-9},{"rssi":-97}],"settings":{"data_rate":{"lora":{"spreading_factor":10}}}}})";
        QTest::newRow("The Things Stack") << things;
        QTest::newRow("its console") << QString(R"({"name":"as.up.data.forward","data":)" + things + u'}');
        QTest::newRow("ChirpStack 4")
            << R"({"deviceInfo":{"devEui":"70b3d57ed0000001"},"time":"2026-04-06T14:45:31-03:00","data":"%1","rxInfo":[{"rssi":-97}],)"
               R"("txInfo":{"modulation":{"lora":{"spreadingFactor":10}}}})";
        QTest::newRow("ChirpStack 3")
            << R"({"devEUI":"70b3d57ed0000001","data":"%1","rxInfo":[{"rssi":-97,"loRaSNR":0,"time":"2026-04-06T17:45:31Z"}],"txInfo":{"dr":2}})";
        QTest::newRow("its other marshaler")
            << R"({"devEUI":"cLPVftAAAAE=","data":"%1","rxInfo":[{"rssi":-97,"loRaSNR":0,"time":"2026-04-06T17:45:31Z"}],"dr":2})";
        QTest::newRow("Everynet")
            << R"({"type":"uplink","meta":{"device":"70b3d57ed0000001"},"params":{"payload":"%1","encrypted_payload":"AAAA","rx_time":1775497531,)"
               R"("radio":{"hardware":{"rssi":-97,"snr":0},"modulation":{"spreading":10}}}})";
    }

    void takesEachServersMessage()
    {
        QFETCH(QString, message);
        QCOMPARE(outline(message.arg(base64Of(knownItems))), knownReadings);
        const QJsonObject printed =
            runCli({"uplink", "decode", "-", "--json"}, message.arg(base64Of(knownItems)).toUtf8()).json();
        QCOMPARE(printed["readings"][3],
                 QJsonValue(QJsonObject{{"id", "power.active.l1"}, {"value", 5553.125}, {"unit", "W"}}));
        QCOMPARE(printed["time"], "2026-04-06T17:45:31.000Z");
        QCOMPARE(printed["device_eui"], "70B3D57ED0000001");
        QCOMPARE(QJsonArray({printed["rssi"], printed["snr"], printed["margin"]}), QJsonArray({-97, 0, 15}));
        QVERIFY(outline(message.arg(QString())).contains("has no payload"));
    }

    void refusesWithTheCause()
    {
        const QList<std::pair<QString, QString>> cases = {
            {" \n", "is empty"},
            {"0442F8E", "odd number"},
            {"0442F8E6 0942", "cut short"},
            {"0442F8E6 90424651", "byte 5, 90, names no quantity"},
            {"0442F8E6 04424651", "two values for U1"},
            {"F220FF FFFFFFFF 0442F8E6", "no time that exists"},
            {QString(1000, u'0'), "longer than 242"},
            {QString::fromLatin1(QByteArray("Hello World!").toBase64()), "would be"},
            {"what is this?", "not JSON, hexadecimal or Base64"},
            {R"({"param":"log","ID":"4002892","msg":"Connection Started"})", "log line of the meter 4002892"},
            {R"({"metadata":{"humidity":40}})", "none of the meter's readings"},
            {"[]", "none of the meter's readings"},
            {R"({"metadata":{"U0":1,"u0":2}})", "two values for U0"},
            {"[{},{}]", "one at a time"},
            {R"({"type":"uplink","meta":{},"params":{"encrypted_payload":"AAAA"}})", "still encrypted"},
            {QString(UplinkDecoder::maximumBytes + 1, u'['), "limit of 256"}};
        for (const auto &[text, cause] : cases)
            QVERIFY2(outline(text).contains(cause), qPrintable(text.left(60) + ": " + outline(text)));
        const Finished refused = runCli({"uplink", "decode", "-", "--json"}, "0442F8");
        QVERIFY(refused.status == 2 && refused.errors.contains("cut short")
                && !refused.output.contains("readings"));
        QCOMPARE(runCli({"uplink", "decode", "-", "--model", "dossena-mido3d"}, knownItems.toLatin1()).status,
                 2);
    }
};

QTEST_GUILESS_MAIN(UplinkDecoderTest)
#include "tst_uplinkdecoder.moc"
