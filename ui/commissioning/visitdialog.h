#pragma once

#include "core/commissioning/visit.h"

#include <QDialog>

class QDialogButtonBox;
class QProgressBar;
class QVBoxLayout;

namespace fasor {

class Banner;
class Workspace;

/// A dialog whose work goes from meter to meter, with progress and a Stop button. It stays open until
/// the work has stopped, and deletes itself once closed.
class VisitDialog : public QDialog {
    Q_OBJECT

public:
    VisitDialog(Workspace *workspace, QWidget *parent);
    ~VisitDialog() override;
    Q_DISABLE_COPY_MOVE(VisitDialog)

    void reject() override;

signals:
    void busyChanged();

protected:
    Workspace &workspace() const { return *m_workspace; }
    QVBoxLayout *body() const { return m_body; }
    Banner *banner() const { return m_banner; }
    QPushButton *addButton(const QString &name, const QString &text);

    /// For work that shares the open site's lines.
    Visit::Options visitOptions() const;
    bool isBusy() const { return m_visit != nullptr; }
    /// With no `steps`, the progress bar only shows that something goes on.
    void beginWork(const std::shared_ptr<Visit> &visit, qsizetype steps = 0);
    void setProgress(qsizetype steps, const QString &text = {});
    void endWork();
    /// Reads the site's meters. Gives nothing if it was stopped, or the dialog is gone.
    QCoro::Task<std::optional<QList<Inspection>>> inspect(Site site);

private:
    Workspace *m_workspace;
    std::shared_ptr<Visit> m_visit;
    QVBoxLayout *m_body;
    Banner *m_banner;
    QProgressBar *m_progress;
    QDialogButtonBox *m_buttons;
    QPushButton *m_close;
};

} // namespace fasor
