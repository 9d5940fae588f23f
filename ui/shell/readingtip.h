#pragma once

#include <QCoreApplication>

namespace fasor {

class Monitor;
struct Point;

/// A reading's tooltip: its register, raw content, time, and whatever is unconfirmed.
class ReadingTip {
    Q_DECLARE_TR_FUNCTIONS(ReadingTip)

public:
    static QString of(const Monitor &monitor, const Point &point);
};

} // namespace fasor
