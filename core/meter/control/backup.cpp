#include "core/meter/control/backup.h"

#include "core/catalog/settings/settingcodec.h"
#include "core/meter/control/restoration.h"
#include "core/support/jsonfield.h"
#include "core/support/jsonwriter.h"
#include "core/support/outputfile.h"
#include "core/support/textfile.h"
#include "core/support/typednumber.h"

#include <QSaveFile>

namespace fasor {
namespace {

constexpr int backupVersion = 2;
const QString backupFormat = QStringLiteral("fasor-settings");

/// Whether typing its value gives the very registers that the meter holds.
bool comesBackAsText(const MeterSettings &meter, const Setting &setting)
{
    using Role = Setting::Role;
    if (setting.role >= Role::Ip && setting.role <= Role::Gateway
        && !ChangePlan::checkSubnet(meter.value(Role::Ip), meter.value(Role::Mask),
                                    meter.value(Role::Gateway)))
        return false;
    // The list's own bytes tell in which order this one is written.
    if (const Setting *list = meter.find(setting.swappedLike);
        list && list != &setting && !comesBackAsText(meter, *list))
        return false;
    const QByteArray bytes = meter.bytes(setting.span);
    const auto value = SettingText::parse(meter.model(), setting, meter.value(setting));
    return value && SettingCodec(meter.model(), setting, meter.byteOrder).encode(*value, bytes) == bytes;
}

} // namespace

Backup Backup::of(const MeterSettings &settings, Secrets secrets)
{
    const Nameplate &nameplate = settings.identity.nameplate;
    Backup backup{settings.model().id, nameplate.firmware, nameplate.serial, QDateTime::currentDateTimeUtc()};
    for (const Setting *setting : settings.settings) {
        if (setting->isAlias || (setting->isSecret && secrets == Secrets::LeftOut))
            continue;
        backup.values.append({setting->id, settings.value(*setting)});
        if (setting->hasRegisters() && !setting->isReadOnly && !comesBackAsText(settings, *setting))
            backup.values.last().held = settings.bytes(setting->span);
        backup.hasSecrets |= setting->isSecret;
    }
    return backup;
}

Result<Backup> Backup::load(const QString &path)
{
    const auto text = TextFile::read(path, maximumBytes);
    if (!text)
        return text.error();
    const auto parsed = JsonField::parse(*text, path, backupFormat, backupVersion);
    if (!parsed)
        return parsed.error();
    const JsonField &root = *parsed;
    root.allowOnly(
        {"format", "version", "model", "firmware", "serial", "time", "secrets", "settings", "registers"});
    Backup backup{root["model"].text(60), root["firmware"].textOr({}, 60), root["serial"].textOr({}, 60),
                  QDateTime::fromString(root["time"].textOr({}), Qt::ISODate)};
    backup.hasSecrets = root["secrets"].flagOr(false);
    const QStringList ids = root["settings"].keys();
    if (ids.isEmpty() || ids.size() > maximumSettings)
        root["settings"].refuse(tr("expected from 1 to %1 settings").arg(maximumSettings));
    for (const QString &id : ids.mid(0, maximumSettings)) {
        const JsonField field = root["settings"][id];
        if (field.value().isDouble())
            backup.values.append({id, TypedNumber::format(field.value().toDouble())});
        else if (field.value().isBool())
            backup.values.append({id, field.value().toBool() ? QString("on") : QString("off")});
        else if (field.value().isString())
            backup.values.append({id, field.value().toString()});
        else
            field.refuse(tr("expected a number, or text in quotes"));
    }
    for (Assignment &value : backup.values)
        value.held = QByteArray::fromHex(root["registers"][value.name].textOr({}).toLatin1());
    if (const auto problem = root.problem())
        return *problem;
    return backup;
}

Result<Done> Backup::save(const QString &path) const
{
    QStringList order = {"format", "version", "model", "firmware", "serial", "time", "secrets"};
    QJsonObject settings;
    QJsonObject registers;
    for (const Assignment &value : values) {
        order.append(value.name);
        settings[value.name] = value.typed;
        if (!value.held.isEmpty())
            registers[value.name] = pdu::hex(value.held);
    }
    // A file that needs nothing of version 2 stays readable by an older Fasor.
    QJsonObject root{{"format", backupFormat}, {"version", registers.isEmpty() ? 1 : backupVersion},
                     {"model", model},         {"firmware", firmware},
                     {"serial", serial},       {"time", time.toString(Qt::ISODate)},
                     {"secrets", hasSecrets},  {"settings", settings}};
    if (!registers.isEmpty())
        root["registers"] = registers;
    const QByteArray content = readableJson(root, order << "settings");
    const auto produce = [&](QIODevice &device) {
        if (auto *file = qobject_cast<QSaveFile *>(&device); file && hasSecrets)
            file->setPermissions(QFileDevice::ReadOwner | QFileDevice::WriteOwner);
        return device.write(content) == content.size();
    };
    return OutputFile::write(path, produce, FileKind::Backup);
}

QList<Difference> Backup::differencesFrom(const MeterSettings &meter) const
{
    QList<Difference> differences;
    for (const Assignment &value : values) {
        const auto known = SettingText::find(meter.model(), value.name);
        const Setting *setting = known ? meter.find((*known)->id) : nullptr;
        if (!setting) {
            differences.append({value.name, known ? *known : nullptr, {}, value.typed});
            continue;
        }
        const QString held = meter.value(*setting);
        const auto parsed = SettingText::parse(meter.model(), *setting, value.typed);
        const QString wanted = parsed ? *parsed : value.typed;
        if (held != value.typed && !SettingText::isSame(*setting, held, wanted))
            differences.append({setting->id, setting, held, wanted});
    }
    // In the descriptor's order, which a JSON object does not keep.
    std::ranges::stable_sort(differences, {}, [&](const Difference &each) {
        return size_t(meter.settings.indexOf(each.setting));
    });
    return differences;
}

Result<Done> Backup::checkModel(const Model &other) const
{
    if (other.id == model)
        return Done{};
    return Error{tr("These settings are for the model %1, and this meter is a %2.").arg(model, other.id)};
}

Result<ChangePlan> Backup::planFor(const MeterSettings &meter, Unique unique) const
{
    if (const auto fits = checkModel(meter.model()); !fits)
        return fits.error();
    const bool isOwn = isFrom(meter);
    // Without serial numbers, what the file holds may be this meter's own, and its address another's.
    const bool mayBeOwn = isOwn || serial.isEmpty() || meter.identity.nameplate.serial.isEmpty();
    return Restoration(*this, meter,
                       {.isOwn = isOwn, .mayBeOwn = mayBeOwn, .takesUnique = unique == Unique::Included})
        .plan();
}

bool Backup::isFrom(const MeterSettings &meter) const
{
    return !serial.isEmpty() && serial == meter.identity.nameplate.serial;
}

} // namespace fasor
