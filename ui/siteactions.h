#pragma once

#include "core/site/site.h"

namespace fasor {

class MainWindow;

/// The actions that change what the site holds: adding, editing and removing meters and lines.
class SiteActions : public QObject {
    Q_OBJECT

public:
    explicit SiteActions(MainWindow &window);

    void addMeter();

private:
    void editSelection();
    void removeSelection();
    void acceptMeter();
    void openMeterDialog(const MeterEntry &meter, const Link &link);

    MainWindow &m_window;
};

} // namespace fasor
