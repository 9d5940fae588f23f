#pragma once

#include "core/history/rows.h"
#include "core/modbus/bus.h"

namespace fasor {

/// What one feature asks of another, without naming it. One connects its own signal to these, and the other a
/// slot. Without that other feature, nothing happens.
class Requests : public QObject {
    Q_OBJECT

signals:
    void addMeter();
    /// The selected one, in the place of the one that the site expects.
    void acceptMeter();
    void startRecording();
    /// Starts it, or opens its settings if it is on.
    void arrangeRecording();
    void editAlarms();
    /// Among the selected meter's settings.
    void showRatios();
    void addToChart(const QString &meterId, const QStringList &quantities);
    /// In the place of what is charted.
    void chartSpan(const QString &meterId, const QStringList &quantities, fasor::TimeSpan span);
    void openConsole();
    void showTraffic();
    /// Of a line outside the site, for as long as its bus lives.
    void followTraffic(fasor::Bus *bus);
};

} // namespace fasor
