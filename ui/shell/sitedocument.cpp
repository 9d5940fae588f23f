#include "ui/shell/sitedocument.h"

#include "core/site/sitefile.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QTimer>

namespace fasor {

SiteDocument::SiteDocument(Workspace &workspace, QWidget *frame)
    : m_workspace(workspace)
    , m_frame(frame)
{
}

void SiteDocument::create()
{
    if (!mayLeave())
        return;
    m_workspace.close();
    m_workspace.setSite({});
}

void SiteDocument::chooseAndOpen()
{
    if (const QString path = Files::toOpen(m_frame, tr("Open a site"), siteFilter()); !path.isEmpty())
        open(path);
}

void SiteDocument::open(const QString &path)
{
    if (!mayLeave())
        return;
    const auto openNow = [this, path] {
        if (const auto opened = m_workspace.open(path); !opened)
            showError(m_frame, tr("The site cannot be opened"), opened.error().message);
    };
    // Closing a large site and opening another would together hold the window for too long.
    constexpr qsizetype largeSite = 300;
    if (m_workspace.site().meterCount() < largeSite || !SiteFile::load(path))
        return openNow();
    QTimer::singleShot(0ms, m_frame, [this, openNow] {
        m_workspace.close();
        QTimer::singleShot(0ms, m_frame, openNow);
    });
}

void SiteDocument::openDemo()
{
    if (!mayLeave())
        return;
    if (const auto opened = m_workspace.openDemo(); !opened)
        showError(m_frame, tr("The site cannot be opened"), opened.error().message);
}

void SiteDocument::close()
{
    if (mayLeave())
        m_workspace.close();
}

bool SiteDocument::save()
{
    const QString path = m_workspace.path();
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool SiteDocument::saveAs()
{
    const QString path =
        Files::toSave(m_frame, tr("Save the site"), siteFilter(), m_workspace.title() + ".fasor");
    return !path.isEmpty() && saveTo(path);
}

bool SiteDocument::saveTo(const QString &path)
{
    const bool isSameFile = QFileInfo(path) == QFileInfo(m_workspace.path());
    if (const QStringList conflicts = isSameFile ? m_workspace.conflicts() : QStringList();
        !conflicts.isEmpty()
        && !confirm(
            m_frame, tr("Someone else has changed this site too"),
            tr("Both of you changed: %1. Saving keeps your version of these, and their other changes. To keep both versions, cancel and use Save as.")
                .arg(conflicts.mid(0, 10).join(", ")),
            tr("Keep mine")))
        return false;
    const auto saved = m_workspace.saveAs(path);
    if (!saved)
        showError(m_frame, tr("The site was not saved"), saved.error().message);
    return bool(saved);
}

bool SiteDocument::mayLeave()
{
    QStringList losses;
    for (const auto &loss : std::as_const(m_losses))
        losses.append(loss());
    losses.removeAll(QString());
    return (losses.isEmpty()
            || confirm(m_frame, tr("Close “%1”?").arg(m_workspace.title()), losses.join("\n\n"),
                       tr("Close the site")))
           && offerToSave();
}

bool SiteDocument::offerToSave()
{
    if (!m_workspace.isModified())
        return true;
    QMessageBox box(QMessageBox::Question, tr("Save the site"), {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_frame);
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("“%1” has changes that are not saved.").arg(m_workspace.title()));
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace fasor
