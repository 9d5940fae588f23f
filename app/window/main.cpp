#include "core/support/application.h"
#include "core/support/language.h"
#include "ui/features.h"
#include "ui/preferences/preferencesfeature.h"
#include "ui/window/mainwindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>
#include <QSettings>
#include <QTextStream>

namespace fasor {
namespace {

class Launcher {
    Q_DECLARE_TR_FUNCTIONS(Launcher)

public:
    /// Call it before the application object exists.
    static void preparePlatform()
    {
#ifdef Q_OS_WIN
        // Preferences go beside the user's other files in %APPDATA%\fasor, and not into the registry.
        QSettings::setDefaultFormat(QSettings::IniFormat);
#elif defined(Q_OS_LINUX)
        // Qt aborts without a display, before it can answer --help or say what to use instead.
        if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                                &qEnvironmentVariableIsEmpty))
            qputenv("QT_QPA_PLATFORM", "minimal");
#endif
    }

    static int run()
    {
        const QString wanted = wantedLanguage();
        const QString code = language::match(wanted);
        if (!code.isEmpty())
            language::apply(code);

        QCommandLineParser parser;
        declareOptions(parser);
        parser.process(QCoreApplication::arguments());
        if (parser.isSet("help"))
            parser.showHelp();
        if (parser.isSet("version"))
            parser.showVersion();
        const QStringList sites = parser.positionalArguments();
        if (parser.isSet("lang") && code.isEmpty())
            return refuse(tr("--lang takes en, pt_BR or it, not “%1”.").arg(wanted));
        if (sites.size() + (parser.isSet("demo") ? 1 : 0) > 1)
            return refuse(tr("A window opens one site: give one file, or --demo."));
        if (QGuiApplication::platformName() == "minimal")
            return refuse(tr("There is no display for the window. Without one, use fasor-cli."));

        MainWindow window(Catalog::withFolder(Catalog::userFolder()), allFeatures());
        window.show();
        if (parser.isSet("demo"))
            window.services().document.openDemo();
        else if (!sites.isEmpty())
            window.services().document.open(sites.first());
        return QApplication::exec();
    }

private:
    static void declareOptions(QCommandLineParser &parser)
    {
        parser.setApplicationDescription(tr("Commission and monitor Modbus power meters"));
        parser.addOption({"demo", tr("Open the demo site.")});
        parser.addOption({"lang", tr("Language for this run."), "en|pt_BR|it"});
        // Qt 6.4's own help option has no Italian or Portuguese.
        parser.addOption({{"v", "version"}, tr("Show the version.")});
        parser.addOption({{"h", "help"}, tr("Show this help.")});
        parser.addPositionalArgument("SITE", tr("A site file to open."), "[SITE]");
    }

    /// The help is translated as it is declared, so --lang is read in a pass of its own.
    static QString wantedLanguage()
    {
        QCommandLineParser parser;
        declareOptions(parser);
        parser.parse(QCoreApplication::arguments());
        return parser.value("lang");
    }

    static int refuse(const QString &message)
    {
#ifdef Q_OS_WIN
        // A window program has no console there.
        QMessageBox box(QMessageBox::Warning, "Fasor", message);
        box.setTextFormat(Qt::PlainText);
        box.exec();
#else
        QTextStream(stderr) << "fasor: " << message << '\n';
#endif
        return 2;
    }
};

} // namespace
} // namespace fasor

int main(int argc, char *argv[])
{
    fasor::Launcher::preparePlatform();
    const QApplication application(argc, argv);
    fasor::setUpApplication();
    QGuiApplication::setDesktopFileName("fasor");
    fasor::PreferencesFeature::applySaved();
    return fasor::Launcher::run();
}
