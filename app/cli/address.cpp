#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/invocation.h"
#include "app/cli/output.h"
#include "core/site/scan/addressing.h"
#include "core/site/sitefile.h"

#include <QJsonArray>
#include <QPointer>

namespace fasor::cli {
namespace {

class Address {
    Q_DECLARE_TR_FUNCTIONS(Address)

public:
    static Command command()
    {
        return {"address", tr("Give Kron meters their addresses by serial number."), &run};
    }

private:
    struct Move {
        quint32 serial = 0;
        int unit = 0;
    };

    static QCoro::Task<Exit> run(Invocation *call)
    {
        call->addArgument("LINK", tr("The line that the meters are on."));
        call->addOption({"serial"}, tr("The serial number on the meter's label, or several: 21000,21001."),
                        "N");
        call->addOption({"to"}, tr("The new address, from 1 to 247; one for each serial number."), "UNIT");
        call->addOption({"wait"}, tr("Seconds that a meter may take to restart (default: 35)."), "S");
        call->addOption({"timeout"}, tr("How long to wait for a reply (default: 500 on serial, else 1000)."),
                        "MS");
        call->addOption({"site"}, tr("A site file whose meters follow to their new addresses."), "SITE");
        call->addWriteOptions();
        call->parse();
        Bus bus(call->link());
        bus.setTimeout(call->timeout());
        bus.setReadOnly(call->isReadOnly());
        const QList<Move> moves = movesFrom(*call);
        auto *addressing = new Addressing(&bus, call->catalog(), &bus);
        addressing->setPatience(1s * call->integer("wait", int(Addressing::defaultPatience / 1s), 1, 600));
        if (call->isSet("site"))
            call->take(SiteFile::load(call->text("site")));
        if (const auto exit = call->refusal())
            co_return *exit;

        // Every address is checked before any meter moves.
        QStringList lines;
        for (const Move &move : moves) {
            if (const auto vacancy = co_await addressing->check(move.serial, move.unit); !vacancy) {
                if (call->wantsJson())
                    print(jsonOf({rowOf(move, vacancy.error().name())}));
                warn(vacancy.error().message());
                co_return Exit::Failed;
            }
            lines.append(tr("Serial number %1 takes address %2.").arg(move.serial).arg(move.unit));
        }
        if (call->isDryRun()) {
            printDryRun(moves, lines, call->wantsJson());
            co_return Exit::Done;
        }
        if (call->isReadOnly())
            co_return call->badInput(Fault{Fault::Kind::ReadOnly}.message());
        if (!call->confirm(lines.join(u'\n') + u'\n' + tr("Each meter restarts. Go on?")))
            co_return Exit::BadInput;
        co_return co_await assignAll(call, addressing, moves);
    }

    static QList<Move> movesFrom(Invocation &call)
    {
        if (!call.isSet("serial") || !call.isSet("to")) {
            call.complain(tr("Both --serial and --to are needed."));
            return {};
        }
        const QStringList serials = call.texts("serial").join(u',').split(u',');
        const QList<int> units = call.units("to");
        QList<Move> moves;
        QSet<quint32> distinct;
        for (qsizetype i = 0; i < serials.size(); ++i) {
            moves.append({call.take(Addressing::parseSerial(serials[i])), units.value(i)});
            distinct.insert(moves.last().serial);
            if (moves.last().unit > Addressing::lastUnit)
                call.complain(Addressing::Failure{Addressing::Failure::Kind::BadAddress}.message());
        }
        if (units.size() != serials.size() || distinct.size() != serials.size())
            call.complain(tr("Give as many addresses as serial numbers, each of them once."));
        return moves;
    }

    static QCoro::Task<Exit> assignAll(Invocation *call, QPointer<Addressing> addressing, QList<Move> moves)
    {
        const bool asJson = call->wantsJson();
        const Interrupt interrupt;
        QObject::connect(&interrupt, &Interrupt::happened, addressing, &QObject::deleteLater);
        announceSteps(addressing);
        QList<Move> done;
        Exit exit = Exit::Done;
        QJsonArray rows;
        for (const Move &move : moves) {
            Result<Identity, Addressing::Failure> identity =
                Addressing::Failure{Addressing::Failure::Kind::Cancelled};
            if (addressing && !interrupt.hasHappened())
                identity = co_await addressing->assign(move.serial, move.unit);
            if (identity)
                done.append(move);
            QJsonObject row = identity ? identityJson(move.unit, *identity) : rowOf(move, {});
            row["result"] = identity ? QString("done") : identity.error().name();
            rows.append(row);
            if (!identity) {
                warn(tr("Serial number %1: %2").arg(move.serial).arg(identity.error().message()));
                exit = Exit::Failed;
            } else if (!asJson) {
                print(tr("%1 with serial number %2 answers at address %3.")
                          .arg(identity->title())
                          .arg(move.serial)
                          .arg(move.unit));
            }
        }
        if (asJson)
            print(jsonOf(rows));
        co_return !call->isSet("site") || followInSite(*call, done) ? exit : Exit::Failed;
    }

    static bool followInSite(Invocation &call, const QList<Move> &moves)
    {
        const auto saved = SiteFile::update(call.text("site"), [&](Site &site) {
            QList<std::pair<Link, MeterEntry>> moved;
            for (const Move &move : moves) {
                if (const MeterEntry *entry = site.meterWithSerial(QString::number(move.serial), {}))
                    moved.emplace_back(site.lineOf(entry->id)->link, *entry).second.unit = move.unit;
                else
                    warn(tr("The site has no meter with serial number %1.").arg(move.serial));
            }
            return site.placeMeters(moved);
        });
        if (!saved)
            warn(saved.error().message);
        return bool(saved);
    }

    static void announceSteps(const Addressing *addressing)
    {
        QObject::connect(addressing, &Addressing::stepStarted, addressing,
                         [](Addressing::Step step) { warn(Addressing::stepText(step)); });
    }

    static void printDryRun(const QList<Move> &moves, const QStringList &lines, bool asJson)
    {
        QJsonArray rows;
        for (const Move &move : moves)
            rows.append(rowOf(move, "dry_run"));
        asJson ? print(jsonOf(rows)) : print(lines.join(u'\n'));
        warn(tr("Dry run: nothing was written."));
    }

    static QJsonObject rowOf(const Move &move, const QString &result)
    {
        return {{"serial", QString::number(move.serial)}, {"unit", move.unit}, {"result", result}};
    }

    static QJsonObject jsonOf(const QJsonArray &rows) { return {{"meters", rows}}; }
};

} // namespace

Command addressCommand()
{
    return Address::command();
}

} // namespace fasor::cli
