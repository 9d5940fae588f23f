#include "ui/memory/memorypage.h"

#include "core/site/memoryarchive.h"
#include "ui/shell/historian.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/texttable.h"
#include "ui/widgets/translated.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace fasor {

MemoryPage::MemoryPage(Historian &historian, QWidget *parent)
    : Page(parent)
    , m_historian(historian)
    , m_fullness(new QProgressBar)
    , m_facts(plainLabel())
    , m_downloadNew(new QPushButton(theme::icon("download"), {}))
    , m_downloadAll(new QPushButton)
    , m_stop(new QPushButton(theme::icon("stop"), {}))
    , m_chart(new QPushButton(theme::icon("chart"), {}))
    , m_export(new QPushButton(theme::icon("export"), {}))
    , m_progress(new QProgressBar)
    , m_banner(new Banner)
    , m_empty(new EmptyState)
    , m_records(new TextTable("memoryRecords", 1))
    , m_badBlocks(new TextTable("badBlocks"))
{
    m_fullness->setObjectName("memoryFullness");
    m_fullness->setFixedWidth(fontMetrics().averageCharWidth() * 28);
    m_facts->setWordWrap(true);
    m_banner->setObjectName("memoryMessage");
    auto *status = new QHBoxLayout;
    status->addWidget(m_fullness);
    status->addWidget(m_facts, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(status);
    layout->addLayout(createButtons());
    layout->addWidget(m_banner);
    layout->addWidget(m_empty, 4);
    layout->addWidget(m_records, 4);
    layout->addWidget(m_badBlocks, 1);

    keepTranslated(this, [this] {
        m_downloadNew->setText(tr("Download new"));
        m_downloadAll->setText(tr("Download all"));
        m_empty->setTexts(
            tr("Nothing has been downloaded yet"),
            tr("The meter records by itself, even with no computer. “Download new” fetches what the site's history lacks."));
        m_stop->setText(tr("Stop"));
        m_chart->setText(tr("Show in chart"));
        m_export->setText(tr("Export…"));
        m_fullness->setFormat(tr("%p % full"));
        m_fullness->setAccessibleName(title());
        m_progress->setAccessibleName(tr("Download"));
        m_records->setAccessibleName(m_progress->accessibleName());
        m_badBlocks->setAccessibleName(tr("Bad block"));
        showState();
        showRecords();
    });
    connect(&historian.workspace(), &Workspace::replaced, this, [this] { m_states.clear(); });
}

QLayout *MemoryPage::createButtons()
{
    m_downloadNew->setObjectName("downloadNew");
    m_downloadAll->setObjectName("downloadAll");
    m_chart->setObjectName("chartMemory");
    m_export->setObjectName("exportMemory");
    auto *bar = new QHBoxLayout;
    bar->addWidget(m_downloadNew);
    bar->addWidget(m_downloadAll);
    bar->addWidget(m_progress, 100);
    bar->addWidget(m_stop);
    bar->addStretch(1);
    bar->addWidget(m_chart);
    bar->addWidget(m_export);
    connect(m_downloadNew, &QPushButton::clicked, this, [this] { start(true); });
    connect(m_downloadAll, &QPushButton::clicked, this, [this] { start(false); });
    connect(m_stop, &QPushButton::clicked, this, [this] {
        if (m_state->download)
            m_state->download->cancel();
    });
    connect(m_chart, &QPushButton::clicked, this, [this] {
        const auto [first, last] =
            std::ranges::minmax(m_state->content.records, {}, &MemoryContent::Record::time);
        emit chartRequested(m_monitor->entry().id, m_state->content.status.quantityIds(),
                            {first.time, last.time + 1});
    });
    connect(m_export, &QPushButton::clicked, this, [this] {
        Files::exportTable(this, m_monitor->entry().name + u' ' + title(),
                           m_historian.workspace().site().zone(),
                           [this](TableWriter &table) { exportTable(table); });
    });
    return bar;
}

bool MemoryPage::setScope(const Scope &scope)
{
    m_monitor = scope.model && scope.model->memory ? scope.monitor() : nullptr;
    if (!m_monitor)
        return false;
    StatePtr &state = m_states[m_monitor->entry().id];
    if (!state)
        state = std::make_shared<State>();
    m_state = state;
    showState();
    showRecords();
    if (isVisible())
        readStatus(m_monitor);
    return true;
}

QCoro::Task<> MemoryPage::readStatus(QPointer<Monitor> monitor)
{
    const QPointer self(this);
    const StatePtr state = m_state;
    if (!monitor || state->isBusy)
        co_return;
    const auto status = co_await MemoryStatus::read(monitor->meter());
    if (!self || state->isBusy)
        co_return;
    if (status)
        state->status = *status;
    if (!status)
        say(state, theme::Tone::Bad, [fault = status.error()] { return fault.message(); });
    else if (status->problem())
        say(state, theme::Tone::Bad, [faulty = *status] { return faulty.problem()->message; });
    else
        say(state, state->tone, state->content.records.isEmpty() ? nullptr : state->message);
}

void MemoryPage::start(bool onlyNew)
{
    m_state->isBusy = true;
    m_state->done = m_state->total = 0;
    say(m_state, theme::Tone::Good, {});
    if (!onlyNew || !m_historian.address()) {
        download(m_state, m_monitor, onlyNew ? m_state->content.bookmark : QString());
        return;
    }
    inBackground(
        this,
        [address = *m_historian.address(), id = m_monitor->entry().id] {
            return memoryarchive::bookmarkOf(address, id);
        },
        [this, state = m_state, monitor = m_monitor](const Result<QString> &bookmark) {
            state->isBusy = bookmark && monitor;
            if (state->isBusy)
                download(state, monitor, *bookmark);
            else if (!bookmark)
                say(state, theme::Tone::Bad, [problem = bookmark.error()] { return problem.message; });
        });
}

QCoro::Task<> MemoryPage::download(StatePtr state, QPointer<Monitor> monitor, QString bookmark)
{
    const QPointer self(this);
    auto *job = new MemoryDownload(monitor->meter(), m_historian.workspace().site().zone(), monitor);
    state->download = job;
    connect(job, &MemoryDownload::progressed, this, [this, state](qint64 done, qint64 total) {
        state->done = done;
        state->total = total;
        say(state, theme::Tone::Good, {});
    });
    connect(job, &MemoryDownload::interrupted, this, [this, state](const Fault &fault) {
        say(state, theme::Tone::Warning, [fault] { return tr("%1. Trying again…").arg(fault.summary()); });
    });
    const MemoryContent content = co_await job->run(bookmark);
    delete state->download;
    state->isBusy = false;
    if (!self || !monitor)
        co_return;
    // A download that brings nothing leaves the last one on show.
    if (!content.records.isEmpty() || !content.badBlocks.isEmpty()) {
        state->content = content;
        state->isStored = false;
    }
    if (content.status.sectorCount > 0)
        state->status = content.status;
    showRecords();
    store(state, monitor->entry(), content);
}

void MemoryPage::store(const StatePtr &state, const MeterEntry &meter, const MemoryContent &content)
{
    const auto tone =
        content.problem.isEmpty() && content.badBlocks.isEmpty() ? theme::Tone::Good : theme::Tone::Warning;
    const auto outcome = [problem = content.problem, good = content.records.size(),
                          bad = content.badBlocks.size()] {
        return (problem + u' ' + tr("Good blocks: %L1. Bad blocks: %L2.").arg(good).arg(bad)).trimmed()
               + u' ';
    };
    if (!m_historian.address()) {
        say(state, tone, [outcome] {
            return outcome() + tr("Save the site to keep downloads in its history, and to chart them.");
        });
        return;
    }
    state->isBusy = true;
    inBackground(
        this,
        [address = *m_historian.address(), meter, content] {
            return memoryarchive::store(address, meter, content);
        },
        [this, state, tone, outcome, isOnShow = !content.records.isEmpty()](const Result<qsizetype> &added) {
            state->isBusy = false;
            if (isOnShow)
                state->isStored = bool(added);
            say(state, added ? tone : theme::Tone::Bad, [outcome, added] {
                return outcome()
                       + (added ? tr("New in the history: %L1.").arg(*added) : added.error().message);
            });
            m_historian.noteImport();
        });
}

void MemoryPage::say(const StatePtr &state, theme::Tone tone, const std::function<QString()> &message)
{
    state->tone = tone;
    state->message = message;
    showState();
}

void MemoryPage::showState()
{
    const State &state = *m_state;
    m_fullness->setVisible(state.status.has_value());
    m_facts->setText(state.message ? QString() : tr("Asking the meter…"));
    if (const auto &status = state.status) {
        m_fullness->setValue(std::min(qRound(100 * status->fullness()), 100));
        m_facts->setText(
            tr("%L1 of %L2 blocks, one every %3 min. When full, it holds the last %L4 days.")
                .arg(status->blockCount)
                .arg(status->capacity())
                .arg(status->intervalMinutes)
                .arg(double(status->capacity() * status->intervalMinutes) / (24 * 60), 0, 'f', 1));
    }
    m_downloadNew->setEnabled(!state.isBusy);
    m_downloadAll->setEnabled(!state.isBusy);
    m_stop->setVisible(state.isBusy);
    m_progress->setVisible(state.isBusy);
    m_progress->setMaximum(int(state.total));
    m_progress->setValue(int(state.done));
    m_chart->setEnabled(state.isStored && canExport());
    m_export->setEnabled(canExport());
    m_banner->setMessage(state.message ? state.message() : QString(), state.tone);
}

void MemoryPage::showRecords()
{
    const MemoryContent content = m_state->content;
    QStringList headings = {tr("Time")};
    for (const Point &point : content.status.points)
        headings.append(point.quantity.heading());
    m_records->setContent(headings, int(content.records.size()),
                          [content, zone = m_historian.workspace().site().zone()](int row, int column) {
                              const MemoryContent::Record &record =
                                  content.records[content.records.size() - 1 - row];
                              if (column == 0)
                                  return dateTimeText(QDateTime::fromMSecsSinceEpoch(record.time, zone));
                              return Reading{record.values[column - 1], record.time, Quality::Good}.text(
                                  content.status.points[column - 1]);
                          });
    m_records->setHidden(content.records.isEmpty());
    m_empty->setVisible(content.records.isEmpty());

    QList<QStringList> rows = {{tr("Bad block"), tr("Content")}};
    for (const auto &[place, bytes] : content.badBlocks)
        rows.append({tr("Sector %1, record %2").arg(place.sector).arg(place.record),
                     bytes.isEmpty() ? tr("refused by the meter") : pdu::hex(bytes)});
    m_badBlocks->setContent(rows);
    m_badBlocks->setHidden(content.badBlocks.isEmpty());
    emit canExportChanged();
}

bool MemoryPage::canExport() const
{
    return !m_state->content.records.isEmpty();
}

void MemoryPage::exportTable(TableWriter &table) const
{
    table.timeHeadings();
    for (const Point &point : std::as_const(m_state->content.status.points))
        table.text(point.quantity.heading());
    table.endRow();
    for (const MemoryContent::Record &record : std::as_const(m_state->content.records)) {
        table.time(record.time);
        for (const Value &value : record.values)
            table.number(Reading{value, record.time, Quality::Good}.number());
        table.endRow();
    }
}

} // namespace fasor
