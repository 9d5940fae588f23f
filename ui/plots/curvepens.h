#pragma once

#include <QList>
#include <QPen>

namespace fasor {

/// A pen for each curve, given its phase (0 for none). A phase keeps its hue; curves that share one
/// differ in shade and in dashes.
QList<QPen> curvePens(const QList<int> &phases);

} // namespace fasor
