#include "ui/history/historyfeature.h"

#include "ui/charts/chartpage.h"
#include "ui/events/alarmdialog.h"
#include "ui/events/eventlist.h"
#include "ui/history/chartarchive.h"
#include "ui/history/chartexport.h"
#include "ui/history/consumptionpage.h"
#include "ui/history/earlierhistorybutton.h"
#include "ui/history/exportdialog.h"
#include "ui/history/historian.h"
#include "ui/history/recordingdialog.h"
#include "ui/history/tariffpage.h"
#include "ui/mainwindow.h"
#include "ui/memory/memorypage.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QAction>
#include <QStatusBar>

namespace fasor {
namespace {

class HistoryFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(HistoryFeature)

public:
    explicit HistoryFeature(MainWindow &window)
        : QObject(&window)
        , m_window(window)
        , m_historian(new Historian(window.workspace(), this))
        , m_stateIcon(new QLabel)
        , m_state(plainLabel())
    {
        addActions();
        addPages();
        m_state->setObjectName("recordingState");
        m_state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        window.statusBar()->addWidget(m_stateIcon);
        window.statusBar()->addWidget(m_state, 1);
        auto *earlier = new EarlierHistoryButton(*m_historian);
        window.statusBar()->addPermanentWidget(earlier);
        connect(earlier, &EarlierHistoryButton::savingRequested, &window, &MainWindow::save);
        connect(m_historian, &Historian::stateChanged, m_state, [this] { showState(); });
        keepTranslated(m_state, [this] { showState(); });
        keepThemed(m_state, [this] { showState(); });
    }

private:
    void addActions()
    {
        using Menu = MainWindow::Menu;
        m_record = m_window.addMenuAction(
            Menu::Site, "record", [] { return tr("&Record"); }, "record", QKeySequence("Ctrl+Shift+R"));
        m_record->setCheckable(true);
        connect(m_record, &QAction::triggered, this, [this](bool isOn) { setRecording(isOn); });
        m_settings = m_window.addMenuAction(Menu::Site, "recordingSettings",
                                            [] { return tr("Recording se&ttings…"); });
        connect(m_settings, &QAction::triggered, this, [this] { editRecording(); });
        m_alarms = m_window.addMenuAction(Menu::Site, "alarms", [] { return tr("A&larms…"); }, "bell");
        connect(m_alarms, &QAction::triggered, this, [this] { editAlarms(); });
        m_export = m_window.addMenuAction(
            Menu::File, "exportHistory", [] { return tr("Export &history…"); }, "export",
            QKeySequence("Ctrl+Shift+E"));
        connect(m_export, &QAction::triggered, this, [this] { exportHistory(); });
    }

    void addPages()
    {
        auto *consumption = new ConsumptionPage(*m_historian);
        connect(consumption, &ConsumptionPage::recordingRequested, this, [this] { setRecording(true); });
        m_window.addPage(consumption, Page::Place::Consumption);
        m_window.addPage(new TariffPage, Page::Place::Tariffs);
        auto *memory = new MemoryPage(*m_historian);
        m_window.addPage(memory, Page::Place::Memory);
        extendCharts(*m_window.findChild<ChartPage *>(), *memory);
        auto *events = new EventList(*m_historian);
        connect(events, &EventList::alarmsRequested, this, [this] { editAlarms(); });
        connect(events, &EventList::meterRequested, &m_window, &MainWindow::selectMeter);
        m_window.addDock("events", events, [] { return tr("Events"); }, QKeySequence("Ctrl+Shift+V"));
    }

    void extendCharts(ChartPage &charts, const MemoryPage &memory)
    {
        auto *archive = new ChartArchive(*m_historian, &charts);
        charts.setArchive([archive](const TraceKey &key, TimeSpan span, int columns) {
            return archive->samples(key, span, columns);
        });
        connect(archive, &ChartArchive::loaded, &charts, [&charts, archive] {
            charts.setArchiveProblem(archive->problem());
            charts.redraw();
        });
        connect(m_historian, &Historian::recordedMetersChanged, &charts,
                [this, &charts] { charts.setRecordedMeters(m_historian->recordedMeters()); });
        connect(&charts, &ChartPage::recordedExportRequested, this,
                [this](const QList<ChartColumn> &columns, TimeSpan span, const QString &name) {
                    ChartExport::start(*m_historian, columns, span, name, &m_window);
                });
        connect(&memory, &MemoryPage::chartRequested, &charts,
                [this, &charts](const QString &meterId, const QStringList &quantities, TimeSpan span) {
                    QList<TraceKey> traces;
                    for (const QString &quantity : quantities)
                        traces.append({meterId, quantity});
                    charts.setTraces(traces.mid(0, ChartPage::mostTraces));
                    m_window.showPage(Page::Place::Charts);
                    charts.showSpan({std::min(span.from, span.to - 60'000), span.to});
                });
    }

    void setRecording(bool isOn)
    {
        Workspace &workspace = m_window.workspace();
        // The history lies beside the site's file, and follows the meters' ids in it.
        if (!isOn || workspace.isDemo() || m_window.save()) {
            const bool wasSaved = !workspace.isModified() && !workspace.path().isEmpty();
            Site site = workspace.site();
            site.recording.isOn = isOn;
            workspace.setSite(site);
            if (wasSaved)
                m_window.save();
        }
        showState();
    }

    void editRecording()
    {
        Workspace &workspace = m_window.workspace();
        RecordingDialog dialog(workspace.site().recording, m_historian->password(), &m_window);
        if (dialog.exec() != QDialog::Accepted)
            return;
        Site site = workspace.site();
        site.setRecording(dialog.settings());
        workspace.setSite(site);
        m_historian->setPassword(dialog.password());
    }

    void editAlarms()
    {
        Workspace &workspace = m_window.workspace();
        if (!workspace.isOpen())
            return;
        const Monitor *selected = m_window.scope().monitor();
        AlarmDialog dialog(workspace.live(), selected ? selected->entry().id : QString(), &m_window);
        if (dialog.exec() != QDialog::Accepted)
            return;
        Site site = workspace.site();
        site.alarms = dialog.rules();
        workspace.setSite(site);
    }

    void exportHistory()
    {
        if (!m_historian->hasHistory()) {
            showError(&m_window, tr("Nothing has been recorded yet."),
                      tr("Turn on Site > Record, or download a meter's memory."));
            return;
        }
        QStringList meterIds;
        for (const Monitor *monitor : m_window.scope().monitors) {
            if (monitor && m_window.scope().kind != Scope::Kind::Site)
                meterIds.append(monitor->entry().id);
        }
        ExportDialog(*m_historian, meterIds, &m_window).exec();
    }

    void showState()
    {
        const Workspace &workspace = m_window.workspace();
        for (QAction *action : {m_record, m_settings, m_alarms, m_export})
            action->setEnabled(workspace.isOpen());
        m_record->setChecked(workspace.site().recording.isOn);

        const QString problem = m_historian->problem();
        QIcon icon;
        QString text = workspace.isOpen() ? tr("Not recording") : QString();
        if (!problem.isEmpty()) {
            icon = m_historian->isRecordedElsewhere() ? theme::icon("info", theme::Tone::Accent)
                                                      : theme::icon("error", theme::Tone::Bad);
            text = problem;
        } else if (!m_historian->notice().isEmpty()) {
            icon = theme::icon("warning", theme::Tone::Warning);
            text = m_historian->notice();
        } else if (m_historian->isRecording()) {
            icon = theme::icon("record", theme::Tone::Bad);
            text = workspace.isDemo() ? tr("Recording until the demo is closed")
                                      : tr("Recording to %1").arg(m_historian->address()->title());
        }
        m_stateIcon->setPixmap(icon.pixmap(QSize(14, 14), m_state->devicePixelRatio()));
        m_state->setText(text);
        m_state->setToolTip(text.isEmpty() ? QString() : toolTipText(text));
    }

    MainWindow &m_window;
    Historian *m_historian;
    QLabel *m_stateIcon;
    QLabel *m_state;
    QAction *m_record = nullptr;
    QAction *m_settings = nullptr;
    QAction *m_alarms = nullptr;
    QAction *m_export = nullptr;
};

} // namespace

void installHistory(MainWindow &window)
{
    new HistoryFeature(window);
}

} // namespace fasor
