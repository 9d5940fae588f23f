#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/invocation.h"
#include "app/cli/output.h"
#include "core/site/monitor.h"

namespace fasor::cli {
namespace {

class Watch {
    Q_DECLARE_TR_FUNCTIONS(Watch)

public:
    static Command command() { return {"watch", tr("Read the meters of a line over and over."), &run}; }

private:
    static QCoro::Task<Exit> run(Invocation *call)
    {
        call->addMeterArguments(true);
        call->addGroupOptions();
        call->addOption({"interval"},
                        tr("Time between cycles; 0 is as fast as the line goes (default: 1000)."), "MS");
        call->addDurationOption();
        call->parse();
        Bus bus(call->link());
        bus.setTimeout(call->timeout());
        MeterEntry entry;
        const ModelPtr model = call->model();
        entry.model = model ? model->id : QString();
        entry.interval = Milliseconds(call->integer("interval", int(entry.interval.count()), 0,
                                                    int(MeterEntry::longestInterval.count())));
        const QList<int> units = call->units();
        const QStringList groups = call->groups();
        Interrupt interrupt(call->duration());
        interrupt.alsoWhenOutputEnds();
        if (const auto exit = call->refusal())
            co_return *exit;

        QObject owner;
        QList<Monitor *> monitors;
        for (const int unit : units) {
            entry.unit = unit;
            Monitor *monitor = monitors.emplace_back(new Monitor(&bus, entry, call->catalog(), &owner));
            monitor->setGroups(groups);
            follow(call, monitor);
            monitor->start();
        }
        co_await Awaited(&interrupt, &Interrupt::happened);
        co_return verdict(*call, monitors);
    }

    static void follow(const Invocation *call, const Monitor *monitor)
    {
        QObject::connect(
            monitor, &Monitor::polled, monitor,
            [call, monitor, reported = std::optional<Fault>()](const Snapshot &snapshot) mutable {
                const Meter &meter = *monitor->meter();
                if (call->wantsJson()) {
                    print(snapshotJson(meter, snapshot));
                } else if (snapshot.hasContact) {
                    printSnapshot(meter, snapshot);
                    print();
                }
                if (std::exchange(reported, snapshot.fault) != snapshot.fault && snapshot.fault)
                    call->meterFailed(meter, *snapshot.fault);
            });
    }

    /// A meter that stumbled and came back has not failed; one that is still away has.
    static Exit verdict(const Invocation &call, const QList<Monitor *> &monitors)
    {
        Exit exit = Exit::Done;
        for (const Monitor *monitor : monitors) {
            if (monitor->state() == Monitor::State::Connecting)
                exit = call.meterFailed(*monitor->meter(), Fault{Fault::Kind::Timeout});
            else if (monitor->state() == Monitor::State::Offline)
                exit = Exit::Failed;
        }
        return exit;
    }
};

} // namespace

Command watchCommand()
{
    return Watch::command();
}

} // namespace fasor::cli
