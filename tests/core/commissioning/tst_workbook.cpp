#include "core/commissioning/sheet/sheet.h"
#include "core/support/workbook/workbook.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

#include <zip.h>

using namespace fasor;
using namespace fasor::testing;

namespace {

using Parts = QMap<QByteArray, QByteArray>;

const QByteArray headings =
    R"(<row r="3"><c r="A3" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is><t>unit</t></is></c>)"
    R"(<c r="E3" t="inlineStr"><is><t>ct_ratio</t></is></c></row>)";

/// A worksheet is its attributes in the workbook, and its rows. Style 1 is a date, 2 a fraction, 3 a time.
Parts xlsxOf(const QList<std::pair<QByteArray, QByteArray>> &sheets)
{
    Parts parts = {
        {"xl/strings.xml",
         "<sst><si><t>name</t></si><si><r><t>li</t></r><r><t>nk</t></r><rPh><t>x</t></rPh></si><si><t>rtu:COM3</t></si></sst>"},
        {"xl/styles.xml",
         R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mmm"/></numFmts><cellXfs><xf numFmtId="0"/>)"
         R"(<xf numFmtId="164"/><xf numFmtId="12"/><xf numFmtId="20"/></cellXfs></styleSheet>)"}};
    QByteArray listed;
    QByteArray relations =
        R"(<R Id="s" Type="x/sharedStrings" Target="strings.xml"/><R Id="y" Type="x/styles" Target="/xl/styles.xml"/>)";
    for (const auto &[attributes, rows] : sheets) {
        const QByteArray id = QByteArray::number(parts.size());
        listed += "<sheet " + attributes + " r:id='" + id + "'/>";
        relations += "<R Id='" + id + "' Type='x/worksheet' Target='" + id + ".xml'/>";
        parts["xl/" + id + ".xml"] = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    }
    parts["xl/workbook.xml"] = "<workbook xmlns:r='r'><sheets>" + listed + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    return parts;
}

QByteArray meterWithRatio(const QByteArray &cell)
{
    return R"(<row r="1"><c r="B1" t="inlineStr"><is><t>Plant</t></is></c></row>)" + headings
           + R"(<row r="5"><c r="A5" t="str"><f>"QD-"&amp;1</f><v>QD-1</v></c><c t="s"><v>2</v></c><c><f>2+3</f><v>5</v></c><c r="E5" )"
           + cell + "</c></row>";
}

Parts odsOf(const QByteArray &rows)
{
    QByteArray content = "<o:document-content";
    for (const QByteArray &space : QByteArrayList{"office", "table", "text"})
        content += " xmlns:" + (space == "text" ? "x" : space.first(1))
                   + "='urn:oasis:names:tc:opendocument:xmlns:" + space + ":1.0'";
    return {
        {"content.xml", content + "><t:table t:name='Panel'>" + rows + "</t:table></o:document-content>"}};
}

} // namespace

/// Workbooks that are put together by hand, to hold what one spreadsheet or another writes.
class WorkbookTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString saved(const Parts &parts) const
    {
        QString path = m_folder.filePath("sheet");
        zip_t *archive = zip_open(path.toUtf8().constData(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (auto part = parts.begin(); part != parts.end(); ++part)
            zip_file_add(archive, part.key().constData(),
                         zip_source_buffer(archive, part->constData(), part->size(), 0), 0);
        zip_close(archive);
        return path;
    }

    static QString outline(const QString &path, const QString &worksheet = {})
    {
        const auto sheet = Sheet::load(path, Catalog::builtIn(), worksheet);
        if (!sheet)
            return sheet.error().message;
        QStringList parts;
        for (const SheetRow &row : sheet->rows) {
            parts << QString("%1 %2 %3 %4").arg(row.number).arg(row.name, row.link.endpoint()).arg(row.unit);
            for (const Assignment &assignment : row.assignments)
                parts << assignment.name + u'=' + assignment.typed;
        }
        return parts.join(u' ');
    }

private slots:
    void readsXlsxCells_data()
    {
        QTest::addColumn<QByteArray>("cell");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *cell, const QString &expected) {
            QTest::newRow(cell) << QByteArray(cell) << expected;
        };
        row("t='inlineStr'><is><t>200/5</t></is>", "5 QD-1 COM3 5 ct_ratio=200/5");
        row("><f>200/5</f><v>40</v>", "ct_ratio=40");
        row("><v>2.4999999999999996</v>", "ct_ratio=2.5");
        row("s='1'><v>46147</v>",
            "Row 5, column E (ct_ratio): A spreadsheet has turned this ratio into a date");
        row("s='2'><v>1500</v>", "read this ratio as a fraction");
        row("s='3'><v>8.3368</v>", "into a date or time");
        row("><f>200/5</f>", "no result for this formula");
        row("t='e'><f>1/0</f><v>#DIV/0!</v>", "error code");
        row("t='s'><v>99</v>", "is damaged");
    }

    void readsXlsxCells()
    {
        QFETCH(QByteArray, cell);
        QFETCH(QString, expected);
        const QString found = outline(saved(xlsxOf({{"name='Panel'", meterWithRatio(cell)}})));
        QVERIFY2(found.contains(expected), qPrintable(found));
    }

    void takesTheWorksheetThatListsMeters()
    {
        QList<std::pair<QByteArray, QByteArray>> sheets = {
            {"name='Cover'", "<row><c><v>1</v></c></row>"},
            {"name='Old' state='hidden'", meterWithRatio("><v>10</v>")},
            {"name='East'", meterWithRatio("><v>20</v>")}};
        QVERIFY(outline(saved(xlsxOf(sheets))).endsWith("ct_ratio=20"));
        sheets.emplace_back("name='West'", meterWithRatio("><v>30</v>"));
        const QString path = saved(xlsxOf(sheets));
        QVERIFY(outline(path).endsWith("--worksheet: “East”, “West”."));
        QVERIFY(outline(path, "west").endsWith("ct_ratio=30"));
    }

    void readsRepeatedOdsCells()
    {
        const auto text = [](const QByteArray &shown) -> QByteArray {
            return "<t:table-cell o:value-type='string'><o:annotation><x:p>no</x:p></o:annotation><x:p>"
                   + shown + "</x:p></t:table-cell>";
        };
        const QByteArray rows =
            "<t:table-row t:number-rows-repeated='2'><t:table-cell/></t:table-row><t:table-row>"
            + text("name") + text("link") + "<t:table-cell t:number-columns-repeated='2'/>" + text("unit")
            + text("ct_ratio") + "</t:table-row><t:table-row>" + text("QD<x:s/><x:span>1</x:span>")
            + text("rtu:COM3")
            + "<t:covered-table-cell t:number-columns-repeated='2'/><t:table-cell t:number-columns-repeated='2' o:value-type='float' o:value='5'><x:p>5,00</x:p></t:table-cell>"
              "<t:table-cell t:number-columns-repeated='16000'/></t:table-row>"
              "<t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>";
        QCOMPARE(outline(saved(odsOf(rows))), "4 QD 1 COM3 5 ct_ratio=5");
        const QByteArray endless =
            "<t:table-row t:number-rows-repeated='2000000000'>" + text("x") + "</t:table-row>";
        QVERIFY(outline(saved(odsOf(rows + endless))).contains("has more than"));
    }

    void refusesWhatItCannotRead()
    {
        Parts swollen = xlsxOf({{"name='Panel'", meterWithRatio("><v>20</v>")}});
        swollen["xl/media/zeros"] = QByteArray(Workbook::maximumUnpackedBytes, '\0');
        QVERIFY(outline(saved(swollen)).contains("unpacks to more than the limit of 64"));
        QVERIFY(outline(saved({{"content.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"}}))
                    .contains("is damaged"));
        QVERIFY(outline(saved({{"word/document.xml", "<a/>"}})).contains("Save it as .xlsx, .ods or CSV"));
        writeFile(m_folder.filePath("old.xls"), bytes("D0CF11E0 A1B11AE1"));
        QVERIFY(outline(m_folder.filePath("old.xls")).contains("is an .xls workbook"));
    }

    void aDamagedFileNeverGivesAnotherValue()
    {
        const QString path = saved(xlsxOf({{"name='Panel'", meterWithRatio("><v>20</v>")}}));
        const QByteArray whole = contentOf(path);
        const QString right = outline(path);
        QRandomGenerator random(5);
        for (int round = 0; round < 1500; ++round) {
            QByteArray damaged = whole;
            const qsizetype place = random.bounded(whole.size());
            damaged[place] = char(damaged[place] ^ 1 << random.bounded(8));
            writeFile(path, round % 10 == 0 ? whole.first(place) : damaged);
            if (Sheet::load(path, Catalog::builtIn()))
                QCOMPARE(outline(path), right);
        }
    }
};

QTEST_GUILESS_MAIN(WorkbookTest)
#include "tst_workbook.moc"
