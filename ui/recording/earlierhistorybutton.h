#pragma once

#include "core/site/earlierhistory.h"

#include <QToolButton>

namespace fasor {

class Historian;

/// Appears when the site's meters have readings that its history does not show, and brings them back.
class EarlierHistoryButton : public QToolButton {
    Q_OBJECT

public:
    explicit EarlierHistoryButton(Historian &historian);

signals:
    void savingRequested();

private:
    void look();
    void take();

    Historian &m_historian;
    /// Where the site's history was before it was saved under another name.
    QStringList m_formerFiles;
    QList<EarlierHistory> m_found;
    int m_lookCount = 0;
};

} // namespace fasor
