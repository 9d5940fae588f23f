#pragma once

#include "core/history/rows.h"
#include "core/meter/memorydownload.h"
#include "ui/shell/page.h"
#include "ui/widgets/theme.h"

class QLabel;
class QProgressBar;
class QPushButton;

namespace fasor {

class Banner;
class EmptyState;
class Historian;
class TextTable;

/// A meter's mass memory: how full it is, and its download, which goes on when another meter is selected.
class MemoryPage : public Page {
    Q_OBJECT

public:
    explicit MemoryPage(Historian &historian, QWidget *parent = nullptr);

    QString title() const override { return tr("Memory"); }
    QString topic() const override { return "memory"; }
    bool setScope(const Scope &scope) override;
    bool canExport() const override;
    void exportTable(TableWriter &table) const override;

signals:
    void chartRequested(const QString &meterId, const QStringList &quantities, fasor::TimeSpan span);

protected:
    void showEvent(QShowEvent *) override { readStatus(m_monitor); }

private:
    /// What is known of one meter's memory.
    struct State {
        std::optional<MemoryStatus> status;
        MemoryContent content;
        bool isBusy = false;
        bool isStored = false;
        QPointer<MemoryDownload> download;
        qint64 done = 0;
        qint64 total = 0;
        /// Follows the language.
        std::function<QString()> message;
        theme::Tone tone = theme::Tone::Good;
    };
    using StatePtr = std::shared_ptr<State>;

    QLayout *createButtons();
    QCoro::Task<> readStatus(QPointer<Monitor> monitor);
    void start(bool onlyNew);
    QCoro::Task<> download(StatePtr state, QPointer<Monitor> monitor, QString bookmark);
    void store(const StatePtr &state, const MeterEntry &meter, const MemoryContent &content);
    void say(const StatePtr &state, theme::Tone tone, const std::function<QString()> &message);
    void showState();
    void showRecords();

    Historian &m_historian;
    QPointer<Monitor> m_monitor;
    QHash<QString, StatePtr> m_states;
    /// The selected meter's.
    StatePtr m_state = std::make_shared<State>();
    QProgressBar *m_fullness;
    QLabel *m_facts;
    QPushButton *m_downloadNew;
    QPushButton *m_downloadAll;
    QPushButton *m_stop;
    QPushButton *m_chart;
    QPushButton *m_export;
    QProgressBar *m_progress;
    Banner *m_banner;
    EmptyState *m_empty;
    TextTable *m_records;
    TextTable *m_badBlocks;
};

} // namespace fasor
