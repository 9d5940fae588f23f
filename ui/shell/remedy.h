#pragma once

#include "core/commissioning/health/meterhealth.h"

namespace fasor {

class Navigator;
class Requests;

/// The way from a check to where it is mended.
class Remedy {
    Q_DECLARE_TR_FUNCTIONS(Remedy)

public:
    Remedy(Navigator &navigator, Requests &requests);

    /// Where go() leads, for a button or a tooltip.
    static QString destination(const Check &check);
    void go(const QString &meterId, const Check &check) const;

private:
    Navigator &m_navigator;
    Requests &m_requests;
};

} // namespace fasor
