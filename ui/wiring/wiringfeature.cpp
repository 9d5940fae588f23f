#include "ui/wiring/wiringfeature.h"

#include "ui/shell/shell.h"
#include "ui/wiring/wiringpage.h"

namespace fasor {

void WiringFeature::install(Shell &shell)
{
    shell.addPage(new WiringPage(shell.services().workspace, shell.services().health.setups()),
                  Page::Place::Wiring);
}

} // namespace fasor
