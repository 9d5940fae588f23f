#pragma once

#include <QDateTimeEdit>
#include <QTimeZone>

namespace fasor {

/// A date and a minute on a site's clock, which need not be this computer's.
class MomentEdit : public QDateTimeEdit {
    Q_OBJECT

public:
    MomentEdit(const QString &name, qint64 moment, const QTimeZone &zone, QWidget *parent = nullptr);

    /// Milliseconds since the epoch.
    qint64 moment() const { return QDateTime(date(), time(), m_zone).toMSecsSinceEpoch(); }

private:
    QTimeZone m_zone;
};

} // namespace fasor
