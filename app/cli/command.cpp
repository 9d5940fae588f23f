#include "app/cli/broadcast.h"
#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/invocation.h"
#include "core/meter/control/commandrunner.h"

#include <QJsonArray>

namespace fasor::cli {
namespace {

class SendCommand {
    Q_DECLARE_TR_FUNCTIONS(SendCommand)

public:
    static Command command()
    {
        return {"command", tr("Send a command to a meter, or list its commands."), &run};
    }

private:
    static QCoro::Task<Exit> run(Invocation *call)
    {
        call->addMeterArguments();
        call->addArgument("[NAME]",
                          tr("Such as restart or reset-energy. Without it, the commands are listed."));
        call->addWriteOptions();
        call->addOption({"broadcast"}, tr("Send it to every meter on the line."));
        call->parse();
        Meter *meter = call->meter();
        if (const auto exit = call->refusal())
            co_return *exit;

        const bool broadcasts = call->isSet("broadcast");
        if (!broadcasts || !meter->model()) {
            if (const auto identity = co_await meter->identify(); !identity)
                co_return call->meterFailed(*meter, identity.error());
        }
        if (call->arguments().size() < 2)
            co_return list(*call, meter->identity());
        const auto found = CommandRunner::find(meter->identity(), call->arguments().at(1));
        if (!found)
            co_return call->badInput(found.error().message);
        const MeterCommand command = **found;
        if (broadcasts && !command.canBroadcast)
            co_return call->badInput(tr("“%1” cannot be broadcast.").arg(command.label()));
        if (broadcasts) {
            const QList<Meter *> meters = {meter};
            if (const auto exit = co_await BroadcastCheck::refusal(call, meters, &command))
                co_return *exit;
        }
        if (const auto exit = ask(*call, command))
            co_return *exit;

        const Interrupt interrupt;
        const Progress progress{{}, std::bind_front(&Interrupt::hasHappened, &interrupt)};
        auto task = broadcasts ? CommandRunner::broadcast(meter->bus(), meter->model(), command)
                               : CommandRunner::run(meter, command, progress);
        const auto report = co_await task;
        co_return conclude(*call, *meter, command, report);
    }

    static Exit list(const Invocation &call, const Identity &identity)
    {
        QList<QStringList> rows;
        QJsonArray entries;
        for (const MeterCommand *command : CommandRunner::commandsOf(identity)) {
            rows.append({command->id, command->label(), command->warning()});
            entries.append(QJsonObject{{"id", command->id},
                                       {"destructive", !command->warningSource.isEmpty()},
                                       {"broadcast", command->canBroadcast}});
        }
        if (call.wantsJson())
            print(QJsonObject{{"commands", entries}});
        else
            printTable(rows);
        return Exit::Done;
    }

    /// How to end now, if the command is not to be sent.
    static std::optional<Exit> ask(const Invocation &call, const MeterCommand &command)
    {
        if (command.kind == MeterCommand::Kind::Status)
            return {};
        warn(QString("%1. %2").arg(command.label(), command.warning()).trimmed());
        if (!call.isDryRun())
            return call.confirm(tr("Send this command?")) ? std::nullopt : std::optional(Exit::BadInput);
        warn(tr("Dry run: nothing was sent."));
        if (call.wantsJson())
            print(QJsonObject{{"command", command.id}, {"result", "dry_run"}});
        return Exit::Done;
    }

    static Exit conclude(const Invocation &call, const Meter &meter, const MeterCommand &command,
                         const Result<CommandReport> &report)
    {
        const bool isDone = report && report->isConfirmed;
        if (!isDone)
            warn(Place::of(meter).text() + ": " + (report ? report->text : report.error().message));
        if (call.wantsJson()) {
            QJsonObject result{{"command", command.id}, {"result", "failed"}};
            if (report)
                result["result"] = isDone ? QString("done") : QString("unconfirmed");
            if (report && report->status)
                result["status"] = *report->status;
            print(result);
        } else if (isDone) {
            print(report->text);
        }
        return isDone ? Exit::Done : Exit::Failed;
    }
};

} // namespace

Command meterCommandCommand()
{
    return SendCommand::command();
}

} // namespace fasor::cli
