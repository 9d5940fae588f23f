#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/invocation.h"
#include "core/support/application.h"
#include "core/support/language.h"

#include <QGuiApplication>

namespace fasor::cli {
namespace {

/// Only a PDF needs fonts, which come with a QGuiApplication; it must not need a display as well.
std::unique_ptr<QCoreApplication> createApplication(int &argc, char **argv)
{
    const auto asksForReport = [](QByteArrayView argument) {
        return argument == "report" || argument == "study" || argument.startsWith("--report");
    };
    if (std::none_of(argv + 1, argv + argc, asksForReport))
        return std::make_unique<QCoreApplication>(argc, argv);
#ifndef Q_OS_WIN
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    return std::make_unique<QGuiApplication>(argc, argv);
}

class Program {
    Q_DECLARE_TR_FUNCTIONS(Program)

public:
    static Exit run(QStringList arguments)
    {
        const qsizetype argumentCount = arguments.size();
        if (!applyLanguage(arguments))
            return Exit::BadInput;
        const bool hasChosenLanguage = arguments.size() != argumentCount;
        Interrupt::catchSignals(tr("Stopped."));
        // Options may come before the command's name, but only those without a value.
        const auto name = std::ranges::find_if(
            arguments, [](const QString &argument) { return !argument.startsWith(u'-'); });
        if (name == arguments.end())
            return runWithoutCommand(arguments);
        if (*name == "help") {
            arguments.erase(name);
            return run(arguments << "--help");
        }

        const QList<Command> all = commands();
        const auto command = std::ranges::find(all, *name, &Command::name);
        if (command == all.end()) {
            warn(tr("There is no command “%1”. For a list: fasor-cli --help").arg(*name));
            return Exit::BadInput;
        }
        arguments.erase(name);
        const Catalog catalog = Catalog::withFolder(Catalog::userFolder());
        for (const QString &problem : catalog.problems())
            warn(tr("A descriptor was refused. %1").arg(problem));
        Invocation invocation(*command, arguments, catalog, hasChosenLanguage);
        const Exit exit = QCoro::waitFor(command->run(&invocation));
        if (outputState() != OutputState::Failed)
            return exit;
        warn(tr("Standard output could not be written, so what it holds is incomplete."));
        return exit == Exit::Done ? Exit::Failed : exit;
    }

private:
    static QList<Command> commands()
    {
        return {
            modelsCommand(),   identifyCommand(),   readCommand(),   watchCommand(),  scanCommand(),
            addressCommand(),  rawCommand(),        configCommand(), clockCommand(),  meterCommandCommand(),
            siteCommand(),     logCommand(),        exportCommand(), memoryCommand(), checkCommand(),
            verifyCommand(),   commissionCommand(), reportCommand(), studyCommand(),  uplinkCommand(),
            passwordCommand(), simulateCommand(),   demoCommand(),
        };
    }

    /// Takes --lang out of the arguments: help and errors need it before any other option is parsed.
    static bool applyLanguage(QStringList &arguments)
    {
        const auto option = std::ranges::find_if(
            arguments, [](const QString &argument) { return argument.section(u'=', 0, 0) == "--lang"; });
        if (option == arguments.end())
            return true;
        const qsizetype index = option - arguments.begin();
        const bool isJoined = option->contains(u'=');
        const QString name = isJoined ? option->section(u'=', 1) : arguments.value(index + 1);
        const QString code = language::match(name);
        if (code.isEmpty()) {
            warn(tr("--lang takes en, pt_BR or it, not “%1”.").arg(name));
            return false;
        }
        arguments.remove(index, isJoined ? 1 : 2);
        language::apply(code);
        return true;
    }

    static Exit runWithoutCommand(const QStringList &arguments)
    {
        if (arguments.contains("--version")) {
            print("fasor-cli " + QCoreApplication::applicationVersion());
            return Exit::Done;
        }
        if (!arguments.contains("--help") && !arguments.contains("-h")) {
            warn(tr("A command is missing. For a list: fasor-cli --help"));
            return Exit::BadInput;
        }
        print(tr("Usage: fasor-cli COMMAND [options]") + u'\n');
        QList<QStringList> rows;
        for (const Command &command : commands())
            rows.append({"  " + command.name, command.summary});
        printTable(rows);
        print(u'\n' + tr("For a command's options: fasor-cli COMMAND --help"));
        print(tr("Exit status: 0 done; 1 a meter failed, or a check found something; 2 bad input."));
        return Exit::Done;
    }
};

} // namespace
} // namespace fasor::cli

int main(int argc, char *argv[])
{
    fasor::cli::holdStandardStreams();
    fasor::cli::Interrupt::catchSignals({});
    const auto application = fasor::cli::createApplication(argc, argv);
    fasor::setUpApplication();
    fasor::language::apply({});
    return int(fasor::cli::Program::run(QCoreApplication::arguments().mid(1)));
}
