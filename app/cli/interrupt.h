#pragma once

#include <QObject>
#include <QTimer>

#include <chrono>
#include <optional>

namespace fasor::cli {

/// Lets a command end in order: after a duration, on Ctrl+C, on SIGTERM, or when its terminal closes,
/// whichever is first. While there is none, nothing is under way that needs finishing, and those signals
/// end the program at once.
class Interrupt : public QObject {
    Q_OBJECT

public:
    /// From now on. `farewell` is what the program says when it ends at once.
    static void catchSignals(const QString &farewell);
    /// Whether a signal has come at any time, so that no new work should start.
    static bool wasSignalled();

    explicit Interrupt(std::optional<std::chrono::milliseconds> duration = {});
    ~Interrupt() override;
    Q_DISABLE_COPY_MOVE(Interrupt)

    /// For a command whose only purpose is what it prints.
    void alsoWhenOutputEnds();
    bool hasHappened() const { return m_hasHappened || wasSignalled(); }

signals:
    void happened();

private:
    void trigger();

    QTimer m_signalCheck;
    bool m_watchesOutput = false;
    bool m_hasHappened = false;
};

} // namespace fasor::cli
