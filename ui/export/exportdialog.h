#pragma once

#include "core/history/exporter.h"

#include <QDialog>

class QComboBox;
class QListWidget;
class QProgressBar;
class QPushButton;

namespace fasor {

class Banner;
class Historian;
class MomentEdit;
struct SharedProgress;

/// Picks meters, quantities and a span of the history, and writes them as CSV.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// The meters of `meterIds` start out chosen; all of them if it is empty. The site has a history.
    ExportDialog(const Historian &historian, const QStringList &meterIds, QWidget *parent = nullptr);
    ~ExportDialog() override;
    Q_DISABLE_COPY_MOVE(ExportDialog)

    /// Cancels an export that is running; otherwise closes.
    void reject() override;

private:
    QLayout *createChoiceList(const QString &title, QListWidget *list);
    QLayout *createForm();
    void offer(const QList<RecordedMeter> &meters, const QStringList &meterIds);
    Exporter::Request request() const;
    void start();
    void warnOfWaitingRows();
    void finish(const Result<qint64> &rows, const QString &path);

    const Historian &m_historian;
    QList<RecordedMeter> m_recorded;
    /// One for each entry of `m_content`.
    QList<Exporter::Request> m_contents;
    /// Null unless an export is running.
    std::shared_ptr<SharedProgress> m_run;
    QWidget *m_choices;
    QListWidget *m_meters;
    QListWidget *m_quantities;
    MomentEdit *m_from = nullptr;
    MomentEdit *m_to = nullptr;
    QComboBox *m_content;
    QProgressBar *m_progress;
    Banner *m_banner;
    QPushButton *m_start = nullptr;
    QPushButton *m_close = nullptr;
};

} // namespace fasor
