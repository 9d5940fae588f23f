#pragma once

#include "core/catalog/settings/settingtext.h"
#include "core/meter/control/place.h"

#include <QMap>

namespace fasor {

/// The settings of one meter, as its registers held them at one time.
struct MeterSettings {
    /// Reads the settings with these ids, or all. Those that the meter refuses are left out.
    static QCoro::Task<Result<MeterSettings, Fault>> read(Meter *meter, QStringList ids = {},
                                                          Progress progress = {});
    /// The same in polling's turn, and trusting what the meter last said it is.
    static QCoro::Task<Result<MeterSettings, Fault>> poll(Meter *meter, QStringList ids);

    const Model &model() const { return *identity.model; }
    /// Null if this meter lacks it.
    const Setting *find(const QString &id) const;
    const Setting *find(Setting::Role role) const;

    /// The same in every language. Secrets are not masked.
    QString value(const Setting &setting) const;
    /// Empty if this meter lacks the setting.
    QString value(Setting::Role role) const;
    /// For people; secrets are masked.
    QString text(const Setting &setting) const;
    /// False while another setting makes it pointless, as OTAA does LoRa's session keys.
    bool isRelevant(const Setting &setting) const;
    /// Changes this copy only.
    void setValue(const Setting &setting, const QString &value);

    QByteArray bytes(const Span &span) const;
    void setBytes(int address, const QByteArray &bytes);

    /// Takes the setting's own bits from `bytes`, and keeps those of its neighbours.
    void setBytes(const Setting &setting, const QByteArray &bytes);
    /// The request that gives the meter what this copy holds there.
    QModbusRequest writeRequest(const Span &span) const;

    Identity identity;
    Place place;
    ByteOrder byteOrder;
    /// In the descriptor's order, each in the layout that this firmware has.
    QList<const Setting *> settings;
    QMap<int, quint16> registers;

private:
    bool isSwapped(const Setting &setting) const;
};

/// Reads a span of any length, in as many requests as the model's limit calls for.
QCoro::Task<Result<QByteArray, Fault>> readRegisters(Meter *meter, Span span, bool isSecret,
                                                     Priority priority = Priority::User);

} // namespace fasor
