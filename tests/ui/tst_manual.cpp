#include "core/catalog/descriptor.h"
#include "tests/ui/support/windowdriver.h"

#include <QDirIterator>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTextBrowser>

using namespace fasor;
using namespace fasor::testing;

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void opensOnTheQuickStartOfTheLanguage()
    {
        WindowDriver driver;
        driver.trigger("manual");
        const auto *browser = driver.find<QTextBrowser>();
        QVERIFY(browser->toPlainText().startsWith("Quick start"));
        driver.screenshot("manual", WindowDriver::dialog());
        driver.trigger("language-it");
        QTRY_VERIFY(browser->toPlainText().startsWith("Primi passi"));

        auto *contents = WindowDriver::dialog()->findChild<QListWidget *>();
        contents->setCurrentItem(contents->findItems("The command line", Qt::MatchExactly).value(0));
        QVERIFY(browser->toPlainText().contains("fasor-cli identify"));
        driver.screenshot("manual-page", WindowDriver::dialog());
    }

    void opensOnThePagesTopic()
    {
        WindowDriver driver;
        QVERIFY(driver.openDemo());
        for (const Page *page : driver.window().findChildren<Page *>())
            QVERIFY2(QFile::exists(":/docs/" + page->topic() + ".md"), qPrintable(page->title()));
        driver.selectModel("kron-mbox");
        driver.navigator().showPage(Page::Place::Memory);
        driver.trigger("manual");
        QVERIFY(driver.find<QTextBrowser>()->toPlainText().startsWith("Mass memory"));
    }

    void searchesTheUsersPages()
    {
        WindowDriver driver;
        driver.trigger("manual");
        const auto *browser = driver.find<QTextBrowser>();
        QVERIFY(WindowDriver::dialog()
                    ->findChild<QListWidget *>()
                    ->findItems("Architecture", Qt::MatchExactly)
                    .isEmpty());
        driver.find<QLineEdit>("manualSearch")->setText("ROLLOVER burst");
        QVERIFY(browser->toPlainText().startsWith("Consumption"));
        QVERIFY(browser->extraSelections().size() >= 2);
        WindowDriver::savePicture("manual-search", WindowDriver::dialog());
        QVERIFY(!driver.find<QLabel>("noMatch")->isVisible());
        driver.find<QLineEdit>("manualSearch")->setText("xyzzy");
        QVERIFY(driver.find<QLabel>("noMatch")->isVisible());
    }

    void everyLinkAndPictureIsBuiltIn()
    {
        static const QRegularExpression link(R"(\]\((?!https?:)([^)#]+))");
        int links = 0;
        for (QDirIterator pages(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             pages.hasNext();) {
            const QFileInfo page = pages.nextFileInfo();
            for (const auto &match : link.globalMatch(QString::fromUtf8(contentOf(page.filePath())))) {
                ++links;
                QVERIFY2(QFile::exists(QDir::cleanPath(page.dir().filePath(match.captured(1)))),
                         qPrintable(page.fileName() + " names " + match.captured(1)));
            }
        }
        QVERIFY(links > 20);
    }

    void theExampleDescriptorLoads()
    {
        const QString page = QString::fromUtf8(contentOf(":/docs/descriptors.md"));
        const auto model = Descriptor::parse(page.section("```json", 1).section("```", 0, 0), "example.json");
        QVERIFY2(model, model ? "" : qPrintable(model.error().message));
        QCOMPARE((*model)->point("current.l3")->number, 30011);
    }
};

QTEST_MAIN(ManualTest)
#include "tst_manual.moc"
