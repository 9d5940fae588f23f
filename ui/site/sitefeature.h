#pragma once

#include "core/site/site.h"

class QWidget;

namespace fasor {

class Navigator;
class Shell;
class Workspace;

/// The actions that change what the site holds: adding, editing and removing meters and lines.
class SiteFeature : public QObject {
    Q_OBJECT

public:
    static void install(Shell &shell);

private:
    SiteFeature(Workspace &workspace, Navigator &navigator, QWidget *frame);

    void addActions(Shell &shell);
    void addMeter();
    void editSelection();
    void removeSelection();
    void acceptMeter();
    void openMeterDialog(const MeterEntry &meter, const Link &link);

    Workspace &m_workspace;
    Navigator &m_navigator;
    QWidget *m_frame;
};

} // namespace fasor
