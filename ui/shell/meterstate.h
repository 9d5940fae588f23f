#pragma once

#include "ui/widgets/theme.h"

#include <QCoreApplication>

namespace fasor {

class Monitor;
struct Point;

/// A meter's state as it is shown everywhere: an icon, a tone and words.
struct MeterState {
    Q_DECLARE_TR_FUNCTIONS(MeterState)

public:
    /// `alarms` are the site's own, besides the meter's error bits.
    static MeterState of(const Monitor &monitor, const QStringList &alarms = {});
    /// A reading's tooltip: its register, raw content, time, and whatever is unconfirmed.
    static QString describe(const Monitor &monitor, const Point &point);

    QIcon icon() const { return theme::icon(iconName, tone); }
    bool operator==(const MeterState &) const = default;

    QString iconName;
    theme::Tone tone = theme::Tone::Muted;
    QString text;
    /// What went wrong and what to try.
    QString problem;
    QStringList alarms;
};

} // namespace fasor
