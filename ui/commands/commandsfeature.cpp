#include "ui/commands/commandsfeature.h"

#include "ui/commands/commandspage.h"
#include "ui/shell/shell.h"

namespace fasor {

void CommandsFeature::install(Shell &shell)
{
    Services &services = shell.services();
    shell.addPage(new CommandsPage(services.workspace, services.navigator), Page::Place::Commands);
}

} // namespace fasor
