#pragma once

#include "core/commissioning/inspection.h"
#include "core/commissioning/sheet/sheet.h"

namespace fasor {

/// One row of a sheet on its way to a configured meter.
struct Job {
    Q_DECLARE_TR_FUNCTIONS(Job)

public:
    enum class State { Waiting, Planned, Configured, Unchanged, Failed, Cancelled };
    /// How far a planned job has come.
    enum class Stage { Addressing, Configuring, Restarting, Checking };

    bool isDone() const { return state == State::Configured || state == State::Unchanged; }
    /// The same in every language.
    QString stateName() const;
    QString stateText() const;
    /// What will be done, or was: a line for the address, for each setting and for the clock.
    QStringList actions() const;
    bool needsRestart() const;
    void enter(Stage next);

    SheetRow row;
    State state = State::Waiting;
    /// What is being done to it now.
    QString step = {};
    /// It is not at its address, and will be given it by serial number.
    bool needsAddress = false;
    bool wasAddressed = false;
    bool wasClockSet = false;
    /// Empty until the meter has been read.
    std::optional<ChangePlan> plan = {};
    /// Those that were attempted, each with its outcome.
    QList<Change> changes = {};
    /// Its name, place and problem hold at every stage; the rest once it is done.
    Inspection inspection = {};

    Stage stage = Stage::Configuring;
    Clock::time_point stageBeganAt = {};
    /// The serial number of the sheet's meter that must leave the address first.
    QString occupant = {};
    /// Earlier writes were still waiting for a restart when the meter was read.
    bool wasOwedRestart = false;
    bool hasRestarted = false;
};

} // namespace fasor
