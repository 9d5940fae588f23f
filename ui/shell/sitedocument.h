#pragma once

#include <QCoreApplication>

#include <functional>

class QWidget;

namespace fasor {

class Workspace;

/// Opens, saves and closes the site, with the questions and the error messages that go with that.
class SiteDocument {
    Q_DECLARE_TR_FUNCTIONS(SiteDocument)

public:
    SiteDocument(Workspace &workspace, QWidget *frame);

    void create();
    void chooseAndOpen();
    void open(const QString &path);
    void openDemo();
    void close();

    /// These ask where if need be, and return false if the site was not saved.
    bool save();
    bool saveAs();
    /// `loss` says what leaving the site would drop or end; nothing, if it is empty.
    void warnBeforeLeaving(const std::function<QString()> &loss) { m_losses.append(loss); }
    /// Asks about those, and about unsaved changes. False means that the user wants to stay.
    bool mayLeave();

private:
    bool offerToSave();
    bool saveTo(const QString &path);
    static QString siteFilter() { return tr("Fasor sites") + " (*.fasor)"; }

    Workspace &m_workspace;
    QWidget *m_frame;
    QList<std::function<QString()>> m_losses;
};

} // namespace fasor
