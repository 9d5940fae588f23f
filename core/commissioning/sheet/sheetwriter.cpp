#include "core/commissioning/sheet/sheetwriter.h"

#include "core/catalog/settings/settingtext.h"
#include "core/commissioning/sheet/sheetgrid.h"
#include "core/history/xlsxwriter.h"
#include "core/support/outputfile.h"
#include "core/support/workbook/workbook.h"

namespace fasor {
namespace {

const QStringList placeHeadings = {"name", "link", "unit", "model", "serial"};

bool belongsInSheet(const Setting &setting)
{
    return !setting.isReadOnly && !setting.isAlias && setting.role != Setting::Role::Unit;
}

QString cellFor(const MeterSettings &settings, const Setting &setting, CsvStyle style)
{
    QString value = settings.value(setting);
    const bool comesBack = bool(SettingText::parse(settings.model(), setting, value));
    if (!belongsInSheet(setting) || setting.isSecret || !settings.isRelevant(setting) || !comesBack)
        return {};
    return setting.isNumber() && style == CsvStyle::Excel ? value.replace(u'.', u',') : value;
}

/// A sheet refuses a factory IP address that several meters still have; an empty cell leaves it alone too.
bool isSharedButUnique(const Setting &setting, const QString &value, const QList<Inspection> &meters)
{
    return setting.isUnique && std::ranges::count_if(meters, [&](const Inspection &meter) {
                                   const Setting *same =
                                       meter.settings ? meter.settings->find(setting.id) : nullptr;
                                   return same && meter.settings->value(*same) == value;
                               }) > 1;
}

/// A spreadsheet leaves ="8E1" as text, and saves it as 8E1. Bare, it would become 80.
QByteArray guarded(const QString &cell)
{
    return SheetGrid::needsGuard(cell) ? QString(R"("=""%1""")").arg(cell).toUtf8()
                                       : CsvWriter::textCell(cell);
}

QStringList choicesFor(const QString &heading, const QList<ModelPtr> &models)
{
    if (heading == u"load")
        return {"consuming", "generating", "mixed"};
    QStringList choices;
    for (const ModelPtr &model : models) {
        if (heading == u"model")
            choices.append(model->id);
        const auto setting = std::ranges::find(model->settings, heading, &Setting::id);
        for (const Choice &choice : setting == model->settings.end() ? QList<Choice>() : setting->choices)
            choices.append(choice.meaning.isEmpty() ? choice.id : choice.meaning);
    }
    choices.removeDuplicates();
    return choices;
}

Result<Done> writeWorkbook(const QString &path, const QList<QStringList> &rows, const QList<ModelPtr> &models,
                           const QString &advice = {})
{
    return XlsxWriter::write(path, FileKind::Sheet, QTimeZone::utc(), [&](XlsxWriter &table) {
        table.keepAsText();
        if (!advice.isEmpty())
            table.commentOn(0, advice);
        for (int column = 0; column < rows.first().size(); ++column)
            table.offer(column, choicesFor(rows.first()[column], models));
        for (const QStringList &row : rows) {
            for (const QString &cell : row)
                table.text(cell);
            table.endRow();
        }
        return true;
    });
}

Result<Done> writeRows(const QString &path, CsvStyle style, const QList<QStringList> &rows)
{
    const auto produce = [&](QIODevice &file) {
        CsvWriter csv(file, style);
        for (const QStringList &row : rows) {
            for (const QString &cell : row)
                csv.cell(guarded(cell));
            csv.endRow();
        }
        return csv.finish();
    };
    return OutputFile::write(path, produce, FileKind::Sheet);
}

} // namespace

Result<Done> SheetWriter::writeTemplate(const QString &path, CsvStyle style, const ModelPtr &model,
                                        const Catalog &catalog)
{
    QStringList headings = placeHeadings + QStringList{"load", "pt_ratio", "ct_ratio"};
    if (model) {
        for (const Setting &setting : model->settings) {
            if (belongsInSheet(setting))
                headings.append(setting.id);
        }
    } else {
        headings += {"wiring_type", "demand_interval", "network.ip", "network.mask", "network.gateway"};
    }
    headings.removeDuplicates();
    const QString advice =
        tr("One row per meter, such as: QD-01 | rtu:COM3?baud=9600&format=8N2 | 5 | kron-ks3000 | 2100001. "
           "An empty cell leaves its setting alone.");
    headings.append("notes");
    if (Workbook::isNamedXlsx(path))
        return writeWorkbook(path, {headings}, model ? QList{model} : catalog.models(), advice);
    return writeRows(
        path, style,
        {{advice + u' ' + tr("Format the cells as text before typing ratios like 200/5.")}, headings});
}

Result<Done> SheetWriter::write(const QString &path, CsvStyle style, const QList<Inspection> &meters,
                                const Catalog &catalog)
{
    QList<QStringList> rows = {placeHeadings};
    for (const Inspection &meter : meters) {
        QStringList row = {meter.name, meter.place.link.toString(), QString::number(meter.place.unit),
                           meter.identity.model ? meter.identity.model->id : QString(),
                           meter.identity.nameplate.serial};
        const auto fill = [&](const QString &heading, const QString &cell) {
            if (!rows.first().contains(heading))
                rows.first().append(heading);
            row.resize(rows.first().size());
            row[rows.first().indexOf(heading)] = cell;
        };
        if (meter.expectation.isGenerating || meter.expectation.isMixed)
            fill("load", meter.expectation.isMixed ? QString("mixed") : QString("generating"));
        if (const auto factor = meter.expectation.powerFactor)
            fill("power factor", QString::number(std::abs(*factor)) + (*factor < 0 ? u'c' : u'i'));
        for (const Setting *setting : meter.settings ? meter.settings->settings : QList<const Setting *>()) {
            const QString cell = setting->isRatio() && meter.nameplateOf(setting->role).contains(u'/')
                                         && belongsInSheet(*setting)
                                     ? meter.nameplateOf(setting->role)
                                     : cellFor(*meter.settings, *setting, style);
            if (!cell.isEmpty() && !isSharedButUnique(*setting, meter.settings->value(*setting), meters))
                fill(setting->id, cell);
        }
        rows.append(row);
    }
    for (QStringList &row : rows)
        row.resize(rows.first().size());
    return Workbook::isNamedXlsx(path) ? writeWorkbook(path, rows, catalog.models())
                                       : writeRows(path, style, rows);
}

} // namespace fasor
