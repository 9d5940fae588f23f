#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;
class Workspace;

/// The meters' settings, their backups, and the audit log.
class SettingsFeature {
    Q_DECLARE_TR_FUNCTIONS(SettingsFeature)

public:
    static void install(Shell &shell);

private:
    static QString unwrittenText(const Workspace &workspace);
};

} // namespace fasor
