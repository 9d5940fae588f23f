#pragma once

#include "core/commissioning/report/report.h"
#include "ui/commissioning/visitdialog.h"

#include <QTimer>

namespace fasor {

class ReportForm;
class ReportMeters;
class ReportPages;
class ReportPreview;

/// Asks what the report should say, reads the meters, shows the pages and writes the PDF.
class ReportDialog : public VisitDialog {
    Q_OBJECT

public:
    /// With no `meters`, it reads those of the site.
    ReportDialog(Workspace *workspace, const QList<Inspection> &meters, QWidget *parent);

    void reject() override;

private:
    void createContent(const QList<Inspection> &given);
    /// Reads those that are chosen and have not been read. False if it was stopped, or the dialog is gone.
    QCoro::Task<bool> readChosen();
    /// Why what is typed cannot be used; empty if it can.
    QString problem() const;
    Result<Report> report() const;
    ReportPages pagesOf(Report report) const;

    QCoro::Task<> preview();
    QCoro::Task<> write();
    void keepInSite();

    ReportForm *m_form = nullptr;
    ReportMeters *m_meters = nullptr;
    ReportPreview *m_preview;
    QPushButton *m_open;
    /// By row of m_meters.
    QMap<qsizetype, Inspection> m_read;
    QDateTime m_readAt = QDateTime::currentDateTime();
    QList<AuditEntry> m_audit;
    bool m_isEdited = false;
    QTimer m_nextPreview;
    QString m_writtenPath;
};

} // namespace fasor
