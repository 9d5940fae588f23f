#include "ui/export/exportdialog.h"

#include "core/history/spool.h"
#include "ui/shell/historian.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/files.h"
#include "ui/widgets/momentedit.h"
#include "ui/widgets/screenfit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

namespace fasor {
namespace {

void addChoice(QListWidget *list, const QString &label, const QString &id, bool isChosen)
{
    auto *item = new QListWidgetItem(label, list);
    item->setData(Qt::UserRole, id);
    item->setCheckState(isChosen ? Qt::Checked : Qt::Unchecked);
}

QSet<QString> chosenIn(const QListWidget *list)
{
    QSet<QString> ids;
    for (int row = 0; row < list->count(); ++row) {
        if (list->item(row)->checkState() == Qt::Checked)
            ids.insert(list->item(row)->data(Qt::UserRole).toString());
    }
    return ids;
}

} // namespace

ExportDialog::ExportDialog(const Historian &historian, const QStringList &meterIds, QWidget *parent)
    : QDialog(parent)
    , m_historian(historian)
    , m_choices(new QWidget)
    , m_meters(new QListWidget)
    , m_quantities(new QListWidget)
    , m_content(new QComboBox)
    , m_progress(new QProgressBar)
    , m_banner(new Banner)
{
    setWindowTitle(tr("Export history"));
    m_meters->setObjectName("exportMeters");
    m_quantities->setObjectName("exportQuantities");
    auto *grid = new QGridLayout(m_choices);
    grid->setContentsMargins({});
    grid->addLayout(createChoiceList(tr("All &meters"), m_meters), 0, 0);
    grid->addLayout(createChoiceList(tr("All &quantities"), m_quantities), 0, 1);
    grid->addLayout(createForm(), 1, 0, 1, 2);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_close = buttons->button(QDialogButtonBox::Close);
    m_start = buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);
    m_start->setObjectName("startExport");
    m_start->setEnabled(false);
    m_progress->setAccessibleName(windowTitle());
    m_progress->hide();
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_choices, 1);
    layout->addWidget(m_banner);
    layout->addWidget(m_progress);
    layout->addWidget(buttons);
    resizeWithinScreen(this, 680, 520);

    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &ExportDialog::reject);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this,
            [this] { m_progress->setValue(m_run ? int(100 * m_run->share) : 0); });
    timer->start(100ms);
    historian.read(
        this, [](StoreReader &store) { return store.meters(); },
        [this, meterIds](const Result<QList<RecordedMeter>> &meters) {
            if (meters)
                offer(*meters, meterIds);
            else
                m_banner->setMessage(meters.error().message);
        });
}

ExportDialog::~ExportDialog()
{
    if (m_run)
        m_run->isCancelled = true;
}

QLayout *ExportDialog::createChoiceList(const QString &title, QListWidget *list)
{
    auto *all = new QCheckBox(title);
    list->setAccessibleName(QString(title).remove(u'&'));
    connect(all, &QCheckBox::clicked, list, [list](bool isChosen) {
        const QSignalBlocker quiet(list);
        for (int row = 0; row < list->count(); ++row)
            list->item(row)->setCheckState(isChosen ? Qt::Checked : Qt::Unchecked);
    });
    connect(list, &QListWidget::itemChanged, all,
            [list, all] { all->setChecked(chosenIn(list).size() == list->count()); });
    auto *column = new QVBoxLayout;
    column->addWidget(all);
    column->addWidget(list);
    return column;
}

QLayout *ExportDialog::createForm()
{
    const QTimeZone zone = m_historian.workspace().site().zone();
    const QDate today = QDateTime::currentDateTime().toTimeZone(zone).date();
    m_from = new MomentEdit("exportFrom", today.addDays(-30).startOfDay(zone).toMSecsSinceEpoch(), zone);
    m_to = new MomentEdit("exportTo", today.addDays(1).startOfDay(zone).toMSecsSinceEpoch(), zone);
    using Content = Exporter::Content;
    using Period = Consumption::Period;
    const auto add = [this](const QString &label, Milliseconds interval, Content content = Content::Readings,
                            Period period = Period::Day) {
        m_content->addItem(label);
        m_contents.append({{}, {}, interval, content, period});
    };
    m_content->setObjectName("exportContent");
    add(tr("Every reading"), 0ms);
    for (const int minutes : {1, 5, 15, 60})
        add(tr("Minimum, mean and maximum per %1 min").arg(minutes), minutes * 1min);
    add(tr("Minimum, mean and maximum per day"), 24h);
    add(tr("Consumption per hour"), 0ms, Content::Consumption, Period::Hour);
    add(tr("Consumption per day"), 0ms, Content::Consumption, Period::Day);
    add(tr("Consumption per month"), 0ms, Content::Consumption, Period::Month);
    add(tr("Events"), 0ms, Content::Events);
    m_content->setMaxVisibleItems(m_content->count());

    auto *form = new QFormLayout;
    form->addRow(tr("&From:"), m_from);
    form->addRow(tr("&To:"), m_to);
    form->addRow(tr("&Rows:"), m_content);
    return form;
}

void ExportDialog::offer(const QList<RecordedMeter> &meters, const QStringList &meterIds)
{
    m_recorded = meters;
    QStringList quantities;
    {
        const QSignalBlocker quiet(m_meters);
        for (const RecordedMeter &meter : meters) {
            addChoice(m_meters, m_historian.workspace().names().of(meter.id, meter.name), meter.id,
                      meterIds.isEmpty() || meterIds.contains(meter.id));
            quantities += meter.quantities;
        }
    }
    emit m_meters->itemChanged(m_meters->item(0)); // Once for all, as there may be thousands.
    quantities.removeDuplicates();
    for (const QString &id : std::as_const(quantities))
        addChoice(m_quantities, quantityNamed(id, m_historian.workspace().catalog()).heading(), id, true);
    m_start->setEnabled(!meters.isEmpty());
    if (meters.isEmpty())
        m_banner->setMessage(tr("Nothing has been recorded yet."), theme::Tone::Warning);
}

Exporter::Request ExportDialog::request() const
{
    Exporter::Request request = m_contents[m_content->currentIndex()];
    request.span = {m_from->moment(), m_to->moment()};
    const QSet<QString> meterIds = chosenIn(m_meters);
    const QSet<QString> quantities = chosenIn(m_quantities);
    for (RecordedMeter meter : m_recorded) {
        meter.quantities.removeIf([&](const QString &id) { return !quantities.contains(id); });
        if (meterIds.contains(meter.id)
            && (!meter.quantities.isEmpty() || request.content == Exporter::Content::Events))
            request.meters.append(meter);
    }
    return request;
}

void ExportDialog::start()
{
    const Exporter::Request wanted = request();
    if (wanted.meters.isEmpty() || wanted.span.length() <= 0) {
        m_banner->setMessage(wanted.meters.isEmpty() ? tr("Choose a meter, and a quantity that it has.")
                                                     : tr("The end must come after the start."));
        return;
    }
    const Workspace &workspace = m_historian.workspace();
    const TableFile target = Files::toSaveTable(this, workspace.title());
    if (target.path.isEmpty())
        return;
    m_run = std::make_shared<SharedProgress>();
    const Exporter exporter(target.path, target.style, workspace.site().zone(), workspace.catalog(),
                            [run = m_run](double share) {
                                run->share = share;
                                return !run->isCancelled;
                            });
    m_historian.read(
        this, [exporter, wanted](StoreReader &store) { return Exporter(exporter).write(store, wanted); },
        [this, target](const Result<qint64> &rows) { finish(rows, target.path); });
    m_banner->setMessage({});
    m_progress->show();
    m_choices->setEnabled(false);
    m_start->setEnabled(false);
    m_close->setText(tr("Cancel"));
}

void ExportDialog::finish(const Result<qint64> &rows, const QString &path)
{
    const bool wasCancelled = std::exchange(m_run, {})->isCancelled;
    m_progress->hide();
    m_choices->setEnabled(true);
    m_start->setEnabled(true);
    m_close->setText(tr("Close"));
    if (!rows)
        m_banner->setMessage(rows.error().message, wasCancelled ? theme::Tone::Warning : theme::Tone::Bad);
    else if (*rows > Exporter::excelRows)
        m_banner->setMessage(Exporter::excelWarning(*rows, path), theme::Tone::Warning);
    else
        m_banner->setMessage(tr("Rows written to %1: %L2").arg(QFileInfo(path).fileName()).arg(*rows),
                             *rows > 0 ? theme::Tone::Good : theme::Tone::Warning);
    if (rows)
        warnOfWaitingRows();
}

void ExportDialog::warnOfWaitingRows()
{
    // A sound recording has half a second's rows there at any time.
    if (!m_historian.address() || (m_historian.isRecording() && m_historian.problem().isEmpty()))
        return;
    inBackground(
        this, [path = m_historian.address()->spoolPath()] { return Spool::waitingRows(path); },
        [this](qint64 rows) {
            if (rows > 0)
                m_banner->setMessage(m_banner->text() + u'\n' + Exporter::spoolWarning(rows),
                                     theme::Tone::Warning);
        });
}

void ExportDialog::reject()
{
    if (m_run)
        m_run->isCancelled = true;
    else
        QDialog::reject();
}

} // namespace fasor
