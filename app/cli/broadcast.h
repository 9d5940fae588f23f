#pragma once

#include "app/cli/invocation.h"

namespace fasor::cli {

/// The same bytes mean something else to each model, so a broadcast needs a line of one.
class BroadcastCheck {
    Q_DECLARE_TR_FUNCTIONS(BroadcastCheck)

public:
    /// Identifies the meters, and with no --unit also whatever answers at the likely addresses. Gives how to
    /// end now, if nothing may be sent. Another model may be there if it takes `command` in the same way, or
    /// not at all.
    static QCoro::Task<std::optional<Exit>> refusal(Invocation *call, QList<Meter *> meters,
                                                    const MeterCommand *command = nullptr);

private:
    static Exit mixed(const Invocation &call);
};

} // namespace fasor::cli
