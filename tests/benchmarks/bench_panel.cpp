// How long a sheet takes to commission a line of factory-fresh KS-3000s, beside the least that it could:
// two restarts, and the time that its answered exchanges take on the wire.

#include "core/catalog/catalog.h"
#include "core/simulator/virtualline.h"
#include "core/support/outputfile.h"

#include <QEventLoop>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>

using namespace fasor;

namespace {

void measurePanel(int meters, int baud, Milliseconds restart)
{
    using Seconds = std::chrono::duration<double>;
    const ModelPtr model = *Catalog::builtIn().find("kron-ks3000");
    VirtualLine line;
    for (int unit = 1; unit <= meters; ++unit) {
        VirtualMeter &meter = line.addMeter(model, 254, {.serial = QString::number(2'100'000 + unit)});
        meter.setRestartTime(restart);
        meter.setClockDrift(-1h);
    }
    const Link link = *line.listen(*Link::parse(QString("rtu:pty?baud=%1&format=8N2").arg(baud)));
    line.setPaced(true);
    line.setTurnaround(10ms);

    QString sheet = "name,link,unit,serial,ct_ratio,demand_interval,sntp.timezone\n";
    for (int unit = 1; unit <= meters; ++unit)
        sheet += QString("M%1,%2,%1,%3,200/5,5,1\n").arg(unit).arg(link.toString()).arg(2'100'000 + unit);
    const QTemporaryDir folder;
    qputenv("FASOR_DATA", folder.path().toLocal8Bit());
    if (!OutputFile::write(folder.filePath("panel.csv"), sheet.toUtf8()))
        qFatal("The sheet could not be written");

    QProcess fasor;
    QEventLoop loop;
    QObject::connect(&fasor, &QProcess::finished, &loop, &QEventLoop::quit);
    const auto start = Clock::now();
    fasor.start(FASOR_BIN_DIR "/fasor-cli", {"commission", folder.filePath("panel.csv"), "--yes", "--json"});
    loop.exec();
    const Seconds taken = Clock::now() - start;
    if (fasor.readAllStandardOutput().count("\"configured\"") != meters)
        qFatal("Not every meter was configured: %s", fasor.readAllStandardError().right(2000).constData());

    const Seconds limit = 2 * restart + line.timeOnWire();
    std::printf("%6d %6d %9.0f %7.1f %7.1f %7.1f %6.2f\n", meters, baud, Seconds(restart).count(),
                Seconds(line.timeOnWire()).count(), limit.count(), taken.count(), taken / limit);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    std::puts("meters   baud restart s  wire s limit s taken s  ratio");
    measurePanel(8, 38'400, 6s);
    measurePanel(32, 9600, 15s);
    return 0;
}
