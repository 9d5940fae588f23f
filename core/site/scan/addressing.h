#pragma once

#include "core/meter/control/place.h"

namespace fasor {

/// Gives a meter its address by naming its serial number in a broadcast (function 42h), which works
/// even while several meters share one address.
class Addressing : public QObject {
    Q_OBJECT

public:
    static constexpr int lastUnit = 247;
    /// Meters are reported to take 6 to 23 s to restart.
    static constexpr Milliseconds defaultPatience = 35s;

    enum class Step { Checking, Sending, Waiting };
    enum class Vacancy { Free, AlreadyThere };

    struct Failure {
        enum class Kind {
            BadAddress,
            Taken,
            AnswersAnyUnit,
            Line,
            NoAuditLog,
            NotConfirmed,
            OtherMeter,
            Cancelled
        };

        /// What happened and what to try.
        QString message() const;
        /// The same in every language, for JSON.
        QString name() const;

        Kind kind = Kind::Line;
        int unit = 0;
        Fault fault = {};
        /// The device that answers at `unit`, if it said what it is; or why the audit log cannot be written.
        QString detail = {};
        /// Whether the broadcast went out, so that the meter may have moved.
        bool wasSent = false;
    };

    static bool isOfferedBy(const Model &model)
    {
        return model.functions.contains(pdu::addressBySerialFunction);
    }
    static bool hasSerial(const Identity &identity, quint32 serial);
    static Result<quint32> parseSerial(const QString &text);
    static QModbusRequest request(quint32 serial, int unit);
    static QString stepText(Step step);

    /// Deleting it cancels the work.
    Addressing(Bus *bus, Catalog catalog, QObject *parent = nullptr);

    /// How long a meter may take to answer at its new address.
    void setPatience(Milliseconds patience) { m_patience = patience; }
    /// Its pauses let others use the line during the restart. It is not asked whether to stop: a meter that
    /// has
    /// been sent an address is always looked for.
    void setProgress(Progress progress) { m_progress = std::move(progress); }
    /// Only reads. It fails if another device answers at `unit`.
    QCoro::Task<Result<Vacancy, Failure>> check(quint32 serial, int unit);
    /// Checks, sends once, waits out the restart, and confirms by serial number.
    /// The audit log records it. Nothing is sent if the meter already has the address.
    QCoro::Task<Result<Identity, Failure>> assign(quint32 serial, int unit);
    /// The same for an address that has just been found free.
    QCoro::Task<Result<Identity, Failure>> assignFree(quint32 serial, int unit);

signals:
    void stepStarted(fasor::Addressing::Step step);

private:
    QCoro::Task<Result<Identity, Fault>> identify(int unit);
    QCoro::Task<Result<Identity, Fault>> identifyIfThere(int unit);
    QCoro::Task<bool> answersAnyUnit(quint32 serial);
    QCoro::Task<Result<Identity, Failure>> move(quint32 serial, int unit);
    QCoro::Task<Result<Identity, Failure>> confirm(quint32 serial, int unit);

    QPointer<Bus> m_bus;
    Catalog m_catalog;
    Milliseconds m_patience = defaultPatience;
    Progress m_progress;
};

} // namespace fasor
