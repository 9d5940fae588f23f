#pragma once

#include "core/meter/control/backup.h"

namespace fasor {

/// Decides which of a backup's values go into a meter: all of its own, and of another's only what two
/// meters may share.
class Restoration {
    Q_DECLARE_TR_FUNCTIONS(Restoration)

public:
    struct Terms {
        bool isOwn = false;
        bool mayBeOwn = false;
        /// The user has asked for the address and the names too.
        bool takesUnique = false;
    };

    Restoration(const Backup &backup, const MeterSettings &meter, Terms terms);

    Result<ChangePlan> plan();

private:
    bool isClone() const { return !m_terms.isOwn && !m_terms.takesUnique; }
    void consider(const Setting &setting, Assignment value);
    bool staysWithMeter(const Setting &setting, const QString &value) const;
    bool lacksCompanion(const Setting &setting) const;
    QByteArray registersFor(const Setting &setting, const Assignment &value) const;
    Result<Done> takeSubnetIfItFits();

    const Backup &m_backup;
    const MeterSettings &m_meter;
    Terms m_terms;
    QList<Assignment> m_chosen;
    QList<Assignment> m_subnet;
    QStringList m_kept;
    QStringList m_warnings;
};

} // namespace fasor
