#include "core/simulator/demo.h"
#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/invocation.h"
#include "app/cli/output.h"
#include "core/site/livesite.h"

namespace fasor::cli {
namespace {

class Demo {
    Q_DECLARE_TR_FUNCTIONS(Demo)

public:
    static Command command()
    {
        return {"demo", tr("Serve the demo site, and print its live readings."), &run};
    }

private:
    static QCoro::Task<Exit> run(Invocation *call)
    {
        call->addOption({"duration"}, tr("Stop after this many seconds (default: 3)."), "S");
        call->parse();
        const auto end = Clock::now() + call->duration().value_or(3s);
        if (const auto exit = call->refusal())
            co_return *exit;

        Simulator simulator(call->catalog());
        const auto served = demo::serve(simulator);
        if (!served) {
            warn(served.error().message);
            co_return Exit::Failed;
        }
        LiveSite live(call->catalog());
        if (call->wantsJson()) {
            QObject::connect(&live, &LiveSite::polled, &live,
                             [](const Monitor *monitor, const Snapshot &snapshot) {
                                 print(snapshotJson(*monitor->meter(), snapshot));
                             });
        }
        live.setSite(*served);

        Interrupt interrupt;
        interrupt.alsoWhenOutputEnds();
        while (Clock::now() < end && !interrupt.hasHappened()) {
            co_await sleepFor(&live, 1250ms);
            if (!call->wantsJson())
                printOverview(live);
        }
        const bool isAllOnline = std::ranges::all_of(live.monitors(), [](const Monitor *monitor) {
            return monitor->state() == Monitor::State::Online;
        });
        co_return isAllOnline ? Exit::Done : Exit::Failed;
    }

    static void printOverview(const LiveSite &live)
    {
        const QStringList shown = {"voltage.l1", "current.l1", "power.active.total", "power_factor.total",
                                   "energy.active.import"};
        QList<QStringList> rows = {{tr("Meter"), tr("Model"), tr("Link"), tr("State")}};
        for (const QString &id : shown)
            rows.first().append(Vocabulary::standard().quantity(id)->heading());
        for (const Monitor *monitor : live.monitors()) {
            const Meter &meter = *monitor->meter();
            QStringList row = {monitor->entry().name, meter.identity().title(),
                               Link::scheme(meter.bus()->link().kind), monitor->stateText()};
            for (const QString &id : shown) {
                const Point *point = monitor->model()->point(id);
                row.append(point ? monitor->reading(*point).text(*point) : QString());
            }
            rows.append(row);
        }
        printTable(rows, {4, 5, 6, 7, 8});
        print();
    }
};

} // namespace

Command demoCommand()
{
    return Demo::command();
}

} // namespace fasor::cli
