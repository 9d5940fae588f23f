#pragma once

#include "core/catalog/catalog.h"
#include "core/catalog/readplanner.h"
#include "core/meter/plausibility.h"
#include "core/meter/reading.h"
#include "core/meter/refusals.h"
#include "core/modbus/bus.h"

#include <QPointer>
#include <QVarLengthArray>

namespace fasor {

class SnapshotDraft;

struct Identity {
    /// "Kron KS-3000", or the family member's own name: "Embrasul MD30".
    QString title() const;
    bool operator==(const Identity &other) const
    {
        return model == other.model && nameplate == other.nameplate && reply == other.reply;
    }

    ModelPtr model;
    Nameplate nameplate = {};
    /// The reply to function 17 as it came; empty if the meter gave none.
    QByteArray reply = {};
    /// The meter said that it is this model, which was not merely chosen for it.
    bool isRecognised = false;
};

/// One meter on a line: finds out what it is, and reads it.
class Meter : public QObject {
    Q_OBJECT

public:
    /// With no `model`, the meter is asked. With one, a meter that says it is another is refused.
    Meter(Bus *bus, int unit, Catalog catalog, ModelPtr model = {}, QObject *parent = nullptr);

    Bus *bus() const { return m_bus; }
    const Catalog &catalog() const { return m_catalog; }
    int unit() const { return m_unit; }
    /// Follows a meter that has been given another address.
    void setUnit(int unit);
    /// Null until it is given or identified.
    ModelPtr model() const { return m_identity.model; }
    const Identity &identity() const { return m_identity; }
    QVersionNumber firmware() const { return m_identity.nameplate.firmwareVersion(); }
    ByteOrder byteOrder() const { return m_byteOrder; }

    /// Asks for model, firmware and serial number.
    QCoro::Task<Result<Identity, Fault>> identify(Priority priority = Priority::User);
    /// The same for a device that is known to be there, and to keep silent at function 17.
    QCoro::Task<Result<Identity, Fault>> identifyByRegisters(Priority priority = Priority::User);
    /// Identifies the meter and learns its byte order, unless both are known and fresh.
    QCoro::Task<Result<Done, Fault>> prepare(Priority priority = Priority::User);
    /// Whether prepare() would ask nothing.
    bool isPrepared() const;
    /// Makes the next prepare() ask again, as it must after a restart or a change of byte order.
    void forget() { m_isIdentified = false; }

    /// Values that look wrong have the byte order and the serial number confirmed before they are given.
    QCoro::Task<Snapshot> read(QStringList groups, Priority priority = Priority::User);
    /// One short request, with no retry: is anything there?
    QCoro::Task<Result<Done, Fault>> ping(Priority priority = Priority::User);

    /// The same at a fraction of the cost if nothing is, for a meter that answers function 17. It may miss a
    /// slow one.
    QCoro::Task<Result<Done, Fault>> glance();

    /// Sends a request to this meter; `unit` and `probes` are filled in.
    QCoro::Task<Answer> send(Request request);
    QCoro::Task<Answer> send(QModbusRequest pdu, Priority priority = Priority::User);
    /// The registers' bytes.
    QCoro::Task<Result<QByteArray, Fault>> readSpan(Span span, Priority priority = Priority::User);

    /// The requests that reading these groups takes at present.
    QList<Block> plan(const QStringList &groups) const;

signals:
    /// The identity is new, or differs from the one before.
    void identified();

private:
    /// What to do about a block that has failed.
    enum class Remedy { Replan, SkipBlock, GiveUp };
    /// The doubts that a first look raises are settled by a second, which is taken at its word.
    enum class Look { First, Second };
    struct Doubts {
        bool ofByteOrder = false;
        bool ofIdentity = false;
    };

    QCoro::Task<Result<Done, Fault>> askForAnySign(Request request);
    QCoro::Task<Result<Identity, Fault>> identifyAfter(Answer answer, Priority priority);
    Result<Identity, Fault> interpret(const Answer &answer) const;
    QCoro::Task<Result<Identity, Fault>> askRegisters(Result<Identity, Fault> otherwise, Priority priority);
    QCoro::Task<Result<QString, Fault>> readSerial(ModelPtr model, Priority priority);
    void adopt(const Identity &identity);
    QCoro::Task<Result<Done, Fault>> learnByteOrder(Priority priority);
    QCoro::Task<Result<Done, Fault>> assumeFactoryOrder(Fault refusal, Priority priority);

    QCoro::Task<Snapshot> look(QStringList groups, Priority priority, Look which);
    Doubts weigh(const Snapshot &snapshot, const QStringList &groups);
    QCoro::Task<> dispel(Doubts doubts, Snapshot *snapshot, QStringList groups, Priority priority);
    QCoro::Task<Answer> askBusFor(const Span &span, Priority priority);
    QCoro::Task<Remedy> findRemedy(Answer *failure, const SnapshotDraft *draft, bool wasUnknown,
                                   Priority priority);
    void advance(SnapshotDraft &draft, const Answer &answer, Remedy remedy);
    Snapshot conclude(SnapshotDraft &draft, const QStringList &groups);
    QCoro::Task<> askRefusedAgain(QStringList groups, Priority priority);
    QCoro::Task<bool> learnFrom(Fault fault, Block block, Priority priority);
    QCoro::Task<std::optional<Fault>> confineToBlock(Fault fault, bool hasAnswered, Priority priority);
    bool hasWorked(const Point &point) const;
    void markRefused(Snapshot &snapshot) const;
    void noteWrite(int unit, const QModbusRequest &request);
    // Made on first use, so that a large site opens quickly. The planner needs a model.
    const QList<QModbusRequest> &probes();
    ReadPlanner &planner() const;
    void resetPlanner();

    /// A copy of it reads less memory than a new QPointer does.
    const QPointer<Meter> m_self = this;
    QPointer<Bus> m_bus;
    int m_unit;
    Catalog m_catalog;
    ModelPtr m_expectedModel;
    Identity m_identity;
    bool m_isIdentified = false;
    QList<QModbusRequest> m_probes;

    /// When to ask again, in case the meter was exchanged between two polls.
    Clock::time_point m_identityExpiry = Clock::time_point::max();
    /// That can wait while only live values are read, too often for an exchange to fit between two reads.
    Clock::time_point m_watchedUntil;

    ByteOrder m_byteOrder;
    bool m_hasToldByteOrder = false;
    /// How long the factory order is next trusted, for a meter that refuses to tell its own.
    Milliseconds m_assumptionLifetime = 1s;
    Clock::time_point m_byteOrderExpiry;
    /// Counts the writes that may have changed the byte order, so that a read under way can tell.
    int m_byteOrderWrites = 0;

    mutable std::optional<ReadPlanner> m_planner;
    mutable Clock::time_point m_plannerExpiry;
    /// Reads that have worked: silence on one of them is the line's fault, not the plan's.
    QVarLengthArray<Span, 4> m_provenSpans;
    Refusals m_refusals;
    Plausibility m_plausibility;
};

} // namespace fasor
