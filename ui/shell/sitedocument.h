#pragma once

#include <QCoreApplication>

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
    /// Asks what to do with unsaved changes. False means that the user wants to stay.
    bool offerToSave();

private:
    bool saveTo(const QString &path);
    static QString siteFilter() { return tr("Fasor sites") + " (*.fasor)"; }

    Workspace &m_workspace;
    QWidget *m_frame;
};

} // namespace fasor
