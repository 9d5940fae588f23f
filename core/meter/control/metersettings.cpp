#include "core/meter/control/metersettings.h"

#include "core/catalog/settings/settingcodec.h"

#include <QtEndian>

namespace fasor {
namespace {

bool meansMissing(const Fault &fault)
{
    return fault.isRefusal() || (fault.kind == Fault::Kind::Ignored && fault.cause == Fault::Cause::Unknown);
}

/// Meters can refuse a read across two strings, so each is read alone.
bool isReadAlone(const Setting &setting)
{
    using Type = Setting::Type;
    return setting.type == Type::Text || setting.type == Type::Digits || setting.type == Type::Hex;
}

} // namespace

/// Fills a MeterSettings from a meter.
class SettingsReader {
    Q_DECLARE_TR_FUNCTIONS(SettingsReader)

public:
    SettingsReader(Meter *meter, Progress progress, Priority priority)
        : m_meter(meter)
        , m_progress(std::move(progress))
        , m_priority(priority)
    {
    }

    QCoro::Task<Result<MeterSettings, Fault>> read(QStringList ids)
    {
        m_progress.announce(tr("Reading the settings…"));
        const auto prepared = co_await m_meter->prepare(m_priority);
        // A float order that is nonsense must not keep anyone from setting a good one.
        if (!prepared
            && (prepared.error().kind != Fault::Kind::UnknownByteOrder
                || m_meter->model()->byteOrder->kind != ByteOrderRule::Kind::Nibbles))
            co_return prepared.error();
        m_found.identity = m_meter->identity();
        m_found.place = Place::of(*m_meter);
        m_found.byteOrder = m_meter->byteOrder();

        co_await chooseLayouts(ids);
        for (const QList<const Setting *> &run : runs()) {
            if (co_await fetch(spanOf(run), run.first()->isSecret) || run.size() == 1)
                continue;
            for (const Setting *setting : run)
                co_await fetch(setting->span, setting->isSecret);
        }
        if (m_fault)
            co_return *m_fault;
        m_found.settings.removeIf([this](const Setting *setting) { return !holds(setting->span); });
        co_return m_found;
    }

private:
    QCoro::Task<> chooseLayouts(QStringList ids)
    {
        const QVersionNumber firmware = m_meter->firmware();
        const QList<Setting> &all = m_found.model().settings;
        for (const Setting &setting : all) {
            if (ids.contains(setting.id) && !setting.swappedLike.isEmpty())
                ids.append(setting.swappedLike);
        }
        for (const Setting &setting : all) {
            const bool mayFit =
                setting.firmware.contains(firmware) || (setting.probe && setting.probe->isForAnyFirmware);
            if ((!ids.isEmpty() && !ids.contains(setting.id)) || !mayFit || m_found.find(setting.id))
                continue;
            bool fits = true;
            if (setting.probe && setting.probe->firmware.contains(firmware))
                fits = co_await fetch(setting.probe->span, false);
            if (fits)
                m_found.settings.append(&setting);
        }
    }

    /// The settings that one read can cover, with no gap between them.
    QList<QList<const Setting *>> runs() const
    {
        QList<const Setting *> sorted = m_found.settings;
        std::ranges::sort(sorted, {}, &Setting::span);
        const int limit = m_found.model().limitsFor(m_found.identity.nameplate.firmwareVersion()).readHolding;
        QList<QList<const Setting *>> runs;
        for (const Setting *setting : std::as_const(sorted)) {
            const Span run = runs.isEmpty() ? Span{} : spanOf(runs.last());
            const bool joins = run.count > 0 && setting->span.address <= run.end()
                               && setting->span.end() - run.address <= limit && !isReadAlone(*setting)
                               && !isReadAlone(*runs.last().last());
            if (!joins)
                runs.emplace_back();
            runs.last().append(setting);
        }
        return runs;
    }

    static Span spanOf(const QList<const Setting *> &run)
    {
        Span span = run.first()->span;
        for (const Setting *setting : run)
            span.count = std::max(span.count, setting->span.end() - span.address);
        return span;
    }

    bool holds(const Span &span) const
    {
        for (int address = span.address; address < span.end(); ++address) {
            if (!m_found.registers.contains(address))
                return false;
        }
        return true;
    }

    /// Whether the meter has these registers.
    QCoro::Task<bool> fetch(Span span, bool isSecret)
    {
        if (!m_fault && (!m_meter || m_progress.isCancelled()))
            m_fault = Fault{Fault::Kind::Cancelled};
        if (m_fault || holds(span) || m_missing.contains(span))
            co_return holds(span);
        auto bytes = co_await readRegisters(m_meter, span, isSecret, m_priority);
        // One passing refusal must neither pick the wrong layout nor leave a setting out of a backup.
        if (!bytes && bytes.error().isRefusal())
            bytes = co_await readRegisters(m_meter, span, isSecret, m_priority);
        if (bytes)
            m_found.setBytes(span.address, *bytes);
        else if (meansMissing(bytes.error()))
            m_missing.append(span);
        else
            m_fault = bytes.error();
        co_return bool(bytes);
    }

    QPointer<Meter> m_meter;
    Progress m_progress;
    Priority m_priority;
    MeterSettings m_found;
    QList<Span> m_missing;
    std::optional<Fault> m_fault;
};

QCoro::Task<Result<QByteArray, Fault>> readRegisters(Meter *meter, Span span, bool isSecret,
                                                     Priority priority)
{
    const int limit = meter->model()->limitsFor(meter->firmware()).readHolding;
    QByteArray bytes;
    for (int address = span.address; address < span.end(); address += limit) {
        const Request request{.pdu =
                                  pdu::read({Table::Holding, address, std::min(limit, span.end() - address)}),
                              .priority = priority,
                              .isSecret = isSecret};
        const Answer answer = co_await meter->send(request);
        if (!answer)
            co_return answer.error();
        bytes += answer->data().mid(1);
    }
    co_return bytes;
}

QCoro::Task<Result<MeterSettings, Fault>> MeterSettings::read(Meter *meter, QStringList ids,
                                                              Progress progress)
{
    meter->forget();
    SettingsReader reader(meter, progress, Priority::User);
    co_return co_await reader.read(ids);
}

QCoro::Task<Result<MeterSettings, Fault>> MeterSettings::poll(Meter *meter, QStringList ids)
{
    SettingsReader reader(meter, {}, Priority::Poll);
    co_return co_await reader.read(ids);
}

const Setting *MeterSettings::find(const QString &id) const
{
    const auto found = std::ranges::find(settings, id, &Setting::id);
    return found == settings.end() ? nullptr : *found;
}

const Setting *MeterSettings::find(Setting::Role role) const
{
    const auto found = std::ranges::find(settings, role, &Setting::role);
    return found == settings.end() ? nullptr : *found;
}

QString MeterSettings::value(const Setting &setting) const
{
    if (!setting.hasRegisters())
        return QString::number(place.unit);
    return SettingCodec(model(), setting, byteOrder, isSwapped(setting)).decode(bytes(setting.span));
}

QString MeterSettings::value(Setting::Role role) const
{
    const Setting *setting = find(role);
    return setting ? value(*setting) : QString();
}

QString MeterSettings::text(const Setting &setting) const
{
    return SettingText::display(model(), setting, value(setting));
}

bool MeterSettings::isRelevant(const Setting &setting) const
{
    const Setting *condition = find(setting.whenId);
    return !condition || value(*condition) == setting.whenValue;
}

void MeterSettings::setValue(const Setting &setting, const QString &value)
{
    if (setting.role == Setting::Role::Unit)
        place.unit = value.toInt();
    if (setting.hasRegisters()) {
        const SettingCodec codec(model(), setting, byteOrder, isSwapped(setting));
        setBytes(setting.span.address, codec.encode(value, bytes(setting.span)));
    }
}

QByteArray MeterSettings::bytes(const Span &span) const
{
    QByteArray content;
    for (int address = span.address; address < span.end(); ++address)
        content += pdu::word(registers.value(address));
    return content;
}

void MeterSettings::setBytes(int address, const QByteArray &bytes)
{
    for (qsizetype offset = 0; offset < bytes.size(); offset += 2)
        registers[address++] = pdu::wordAt(bytes, offset);
}

void MeterSettings::setBytes(const Setting &setting, const QByteArray &bytes)
{
    const quint16 own = setting.isSwapped ? qbswap(setting.mask) : setting.mask;
    for (int offset = 0; offset < setting.span.count; ++offset) {
        quint16 &word = registers[setting.span.address + offset];
        word = (word & ~own) | (pdu::wordAt(bytes, 2LL * offset) & own);
    }
}

QModbusRequest MeterSettings::writeRequest(const Span &span) const
{
    const QByteArray asRead = bytes(span);
    const bool isOneValue = span.count == 2;
    return model().writeRequest(
        span.address, isOneValue ? model().writeOrder(byteOrder).toWire(byteOrder.fromWire(asRead)) : asRead);
}

bool MeterSettings::isSwapped(const Setting &setting) const
{
    const Setting *list = find(setting.swappedLike);
    if (!list)
        return false;
    const auto isValid = [&](bool swapped) {
        return !SettingCodec(model(), *list, byteOrder, swapped).decode(bytes(list->span)).contains(rawMark);
    };
    return !isValid(false) && isValid(true);
}

} // namespace fasor
